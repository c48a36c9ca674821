"""The benchmark programs, and how each contestant builds and runs one."""

import sys
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from .measure import Command, execute

REPOSITORY = Path(__file__).resolve().parents[2]
PROGRAMS = REPOSITORY / "benches" / "programs"
GROWTH = REPOSITORY / "benches" / "growth"

TITLES = {"c": "C", "tpd": "tpdc", "java": "Java", "python": "Python", "interpret": "tpdc interpret"}
SLOW = {"python", "interpret"}

# These only race C, in a section of their own. Each may take this many times as long.
LIBRARY = {"appending": 2, "dice": 2, "sines": 2, "sort_integers": 1, "sort_strings": 1}

# Each of these exercises one feature. Every other program is an application.
KERNELS = {
    "collatz",
    "fibonacci",
    "function_values",
    "insertion_sort",
    "knapsack",
    "lists",
    "mandelbrot",
    "matrix",
    "merge_sort",
    "nbody",
    "primes",
    "queens",
    "receipts",
    "search_tree",
    "sieve",
    "strings",
    "vectors",
}


@dataclass(frozen=True)
class Settings:
    tpdc: Path
    scratch: Path
    programs: list[str]
    contestants: list[str]
    runs: int
    slow_runs: int
    jobs: int
    small: bool
    processor_time: bool


def program_names() -> list[str]:
    return sorted(path.parent.name for path in PROGRAMS.glob("*/*.tpd"))


def groups(programs: Collection[str]) -> dict[str, list[str]]:
    """The kernels and the applications among these programs. An empty group is left out."""
    found = {
        "kernels": [program for program in programs if program in KERNELS],
        "applications": [program for program in programs if program not in KERNELS and program not in LIBRARY],
    }
    return {title: members for title, members in found.items() if members}


def source(program: str, extension: str) -> Path:
    return PROGRAMS / program / f"{program}.{extension}"


def input_file(program: str, settings: Settings) -> Path:
    kept = PROGRAMS / program / ("small-input" if settings.small else "input")
    if kept.exists():
        return kept
    generated = settings.scratch / f"{program}.input"
    generated.write_bytes(execute([sys.executable, PROGRAMS / program / "make_input.py"])[1])
    return generated


def build_and_run_commands(contestant: str, program: str, settings: Settings) -> tuple[Command | None, Command]:
    """The command that builds the program, if the contestant needs one, and the command that then runs it."""
    built = settings.scratch / f"{program}-{contestant}"
    commands: dict[str, tuple[Command | None, Command]] = {
        # Fused multiply-add, gcc's default on some processors, would round differently from the other contestants.
        "c": (["gcc", "-O2", "-ffp-contract=off", source(program, "c"), "-o", built, "-lm"], [built]),
        "tpd": ([settings.tpdc, source(program, "tpd"), "-o", built], [built]),
        "java": (["javac", "-d", built, PROGRAMS / program / "Main.java"], ["java", "-cp", built, "Main"]),
        # -E ignores variables such as PYTHONUNBUFFERED.
        "python": (None, [sys.executable, "-E", source(program, "py")]),
        "interpret": (None, [settings.tpdc, "interpret", source(program, "tpd")]),
    }
    return commands[contestant]
