"""The library's functions against their counterparts in C. Each has a target of its own."""

from dataclasses import replace

from .contestants import LIBRARY, Settings
from .report import Target, print_table, progress, ratio
from .speed import Race, run_fast_contestants


def run_library(settings: Settings) -> list[Target]:
    settings = replace(settings, contestants=["c", "tpd"])
    rows, targets = [], []
    for program in settings.programs:
        if program not in LIBRARY:
            continue
        progress(program)
        costs = run_fast_contestants(Race(program, settings), settings)
        c, tpd, limit = costs["c"].seconds, costs["tpd"].seconds, LIBRARY[program]
        rows.append([program, f"{c:.3f} s", f"{tpd:.3f} s", ratio(tpd / c)])
        targets.append(Target(f"time against C, {program}", f"at most {limit}×", ratio(tpd / c), tpd <= limit * c))
    if rows:
        print_table("The library, median time", ["program", "C", "tpdc", "ratio"], rows)
    return targets
