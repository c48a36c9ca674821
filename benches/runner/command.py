"""The command line of `benches/run`."""

import json
import sys
import tempfile
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Collection
from pathlib import Path

from .compiling import run_build, run_scaling, run_start
from .contestants import REPOSITORY, TITLES, Settings, program_names
from .growth import run_growth
from .library import run_library
from .marking import run_marking
from .measure import BenchmarkError, execute
from .report import print_targets, progress
from .speed import run_programs

SECTIONS = {
    "programs": run_programs,
    "library": run_library,
    "growth": run_growth,
    "build": run_build,
    "start": run_start,
    "scaling": run_scaling,
    "marking": run_marking,
}


def some_of(choices: Collection[str]) -> Callable[[str], list[str]]:
    """A parser of comma-separated choices, which it returns in their usual order."""

    def parse(text: str) -> list[str]:
        chosen = text.split(",")
        for word in chosen:
            if word not in choices:
                raise ArgumentTypeError(f"'{word}' is not one of {', '.join(choices)}")
        return [choice for choice in choices if choice in chosen]

    return parse


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise ArgumentTypeError(f"'{text}' is not a positive integer")
    return int(text)


def parse_arguments() -> Namespace:
    parser = ArgumentParser(description="Measures tpdc against C, Java and Python, and prints Markdown tables.")
    add = parser.add_argument
    add("programs", nargs="*", metavar="PROGRAM", type=some_of(program_names()), help="the programs to run")
    add("--only", metavar="LIST", type=some_of(TITLES), help=f"the contestants, from {','.join(TITLES)}")
    add(
        "--sections",
        metavar="LIST",
        type=some_of(SECTIONS),
        help=f"from {','.join(SECTIONS)} (default: all; programs,library with PROGRAM; programs with --only)",
    )
    add("--runs", metavar="N", type=positive, default=5, help="runs of tpd, c and java (default: 5)")
    add("--slow-runs", metavar="N", type=positive, default=1, help="runs of the slow measurements (default: 1)")
    add("--jobs", metavar="N", type=positive, default=2, help="runs of python and interpret at once (default: 2)")
    add("--small", action="store_true", help="use tiny sizes, to check that everything runs and agrees")
    add("--processor-time", action="store_true", help="time the programs by the processor, for a busy machine")
    add("--tpdc", metavar="PATH", type=Path, help="measure this tpdc instead of building one in release mode")
    add("--keep", metavar="FOLDER", type=Path, help="leave executables and generated files in this folder")
    return parser.parse_args()


def build_tpdc() -> Path:
    progress("Building tpdc")
    cargo = ["cargo", "build", "--release", "--bin", "tpdc", "--message-format=json-render-diagnostics"]
    _, output = execute([*cargo, "--manifest-path", REPOSITORY / "Cargo.toml"])
    messages = map(json.loads, output.splitlines())
    return next(Path(message["executable"]) for message in messages if message.get("executable"))


def run(arguments: Namespace, scratch: Path) -> None:
    scratch.mkdir(parents=True, exist_ok=True)
    settings = Settings(
        tpdc=arguments.tpdc.resolve() if arguments.tpdc else build_tpdc(),
        scratch=scratch.resolve(),
        programs=[name for names in arguments.programs for name in names] or program_names(),
        contestants=arguments.only or list(TITLES),
        runs=arguments.runs,
        slow_runs=arguments.slow_runs,
        jobs=arguments.jobs,
        small=arguments.small,
        processor_time=arguments.processor_time,
    )
    implied = ["programs"] if arguments.only else ["programs", "library"] if arguments.programs else SECTIONS
    sections = arguments.sections or implied
    targets = [target for section in sections for target in SECTIONS[section](settings)]
    if targets and not settings.small:
        print_targets(targets)


def main() -> int:
    arguments = parse_arguments()
    try:
        with tempfile.TemporaryDirectory(prefix="tpdc-bench-") as scratch:
            run(arguments, arguments.keep or Path(scratch))
    except (BenchmarkError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    return 0
