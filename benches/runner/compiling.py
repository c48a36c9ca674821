"""The sections that time tpdc itself: building, starting, and growth with the size of a program."""

import sys
from collections.abc import Mapping

from . import long_programs
from .contestants import Settings, build_and_run_commands, source
from .measure import BenchmarkError, Command, Cost, execute, interleave, measure
from .report import Target, print_table, progress, ratio

HUNDRED_LINE_PROGRAM = "nbody"
# Commands that take milliseconds need more runs for a steady median.
SHORT_RUN_FACTOR = 5


def run_build(settings: Settings) -> list[Target]:
    commands = {}
    for title, contestant in [("tpdc", "tpd"), ("gcc -O2", "c")]:
        build, _ = build_and_run_commands(contestant, HUNDRED_LINE_PROGRAM, settings)
        assert build is not None
        commands[title] = build
    lines = len(source(HUNDRED_LINE_PROGRAM, "tpd").read_bytes().splitlines())
    found = duel(f"Building {HUNDRED_LINE_PROGRAM} ({lines} lines)", commands, settings)
    return [Target("time to build against `gcc -O2`", "at most 1×", ratio(found), found <= 1)]


def run_start(settings: Settings) -> list[Target]:
    program = settings.scratch / "one_line.tpd"
    program.write_text('başla "Merhaba!".\n', encoding="utf-8")
    commands: dict[str, Command] = {
        "tpdc run": [settings.tpdc, "run", program],
        "python3 -c pass": [sys.executable, "-c", "pass"],
    }
    found = duel("Running a one-line program", commands, settings)
    return [Target("time of `tpdc run` against `python3 -c pass`", "under 1×", ratio(found), found < 1)]


def duel(title: str, commands: Mapping[str, Command], settings: Settings) -> float:
    """Prints the times of two short commands, and returns the first's as a multiple of the second's."""
    progress(title)
    runs = dict.fromkeys(commands, settings.runs * SHORT_RUN_FACTOR)
    # Memory is not measured, because starting GNU time would be a visible part of these times.
    costs = interleave(runs, lambda name: Cost(execute(commands[name])[0], megabytes=0))
    rows = [[f"`{name}`", f"{cost.seconds * 1000:.1f} ms"] for name, cost in costs.items()]
    print_table(title, ["command", "median time"], rows)
    ours, theirs = costs.values()
    return ours.seconds / theirs.seconds


def run_scaling(settings: Settings) -> list[Target]:
    sizes = [100, 1_000] if settings.small else [10_000, 100_000]
    rows, targets = [], []
    for shape in long_programs.SHAPES:
        costs = compile_costs(shape, sizes, settings)
        rows += [[shape, lines, f"{cost.seconds:.2f} s", f"{cost.megabytes:.0f} MB"] for lines, cost in costs.items()]
        short, long = costs.values()
        for what, growth in [("time", long.seconds / short.seconds), ("memory", long.megabytes / short.megabytes)]:
            title = f"compile {what}, {sizes[1]:,} against {sizes[0]:,} lines, {shape}"
            targets.append(Target(title, "at most 15×", ratio(growth), growth <= 15))
    print_table("Compiling long programs", ["shape", "lines", "median time", "peak memory"], rows)
    return targets


def compile_costs(shape: str, sizes: list[int], settings: Settings) -> dict[str, Cost]:
    """The cost of building a program of each size. Its executable must then agree with the interpreter."""
    progress(f"Compiling long programs as {shape}")
    sources = {}
    for lines in sizes:
        path = sources[f"{lines:,}"] = settings.scratch / f"{shape.replace(' ', '_')}_{lines}.tpd"
        path.write_text(long_programs.SHAPES[shape](lines), encoding="utf-8")

    def build(size: str) -> Cost:
        return measure([settings.tpdc, sources[size], "-o", sources[size].with_suffix("")])[0]

    costs = interleave(dict.fromkeys(sources, settings.slow_runs), build)
    stdin = settings.scratch / "long_program.input"
    stdin.write_text(long_programs.INPUT, encoding="utf-8")
    for path in sources.values():
        if execute([path.with_suffix("")], stdin)[1] != execute([settings.tpdc, "interpret", path], stdin)[1]:
            raise BenchmarkError(f"{path.name}: the executable and the interpreter print different things")
    return costs
