"""Prints results as Markdown on standard output, and progress on standard error."""

import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Target:
    measure: str
    goal: str
    found: str
    met: bool


def ratio(value: float) -> str:
    return f"{value:.2f}×" if value < 10 else f"{value:.1f}×"


def progress(text: str) -> None:
    print(f"{text}...", file=sys.stderr, flush=True)


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """The first column is aligned to the left, and the others to the right."""
    lines = [header, *rows]
    widths = [max(4, *map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])])
    print(f"## {title}\n")
    for first, *rest in lines:
        cells = [first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])]
        print(f"| {' | '.join(cells)} |")
    print(flush=True)


def print_targets(targets: Sequence[Target]) -> None:
    rows = [[target.measure, target.goal, target.found, "met" if target.met else "missed"] for target in targets]
    print_table("Targets", ["measure", "target", "measured", "verdict"], rows)
