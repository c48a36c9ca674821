"""The section that times `tpdc test` on a large class."""

import os
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import product
from pathlib import Path

from .contestants import Settings, source
from .measure import BenchmarkError, Cost, execute, interleave
from .report import Target, print_table, progress, ratio

HOMEWORK = "nbody"
CORES = 2
CASES = 10
ENDLESS = "fonksiyon ana() { n tamsayı olsun. klavyeden n oku. n > 0 oldukça { } } başla ana().\n"
ALONE, WITH_ENDLESS, BY_HAND = "`tpdc test`", "the same, with one more that never ends", "`tpdc run` for each case"


def run_marking(settings: Settings) -> list[Target]:
    count = 4 if settings.small else 200
    title = f"Marking {count} submissions by {CASES} cases"
    progress(title)
    homework, cases = write_class(count, settings)
    endless = settings.scratch / "endless.tpd"
    endless.write_text(ENDLESS, encoding="utf-8")

    def run_once(way: str) -> Cost:
        if way == BY_HAND:
            return Cost(run_each(homework, cases, settings), megabytes=0)
        more = [endless] if way == WITH_ENDLESS else []
        seconds, shown = execute([settings.tpdc, "test", homework, *more, "--cases", cases], status=len(more))
        if shown.decode().count("✓") != count:
            raise BenchmarkError("`tpdc test` failed a submission that is right")
        return Cost(seconds, megabytes=0)

    with two_cores():
        costs = interleave(dict.fromkeys([ALONE, WITH_ENDLESS, BY_HAND], settings.slow_runs), run_once)
    seconds = costs[ALONE].seconds
    rows = [[way, f"{cost.seconds:.1f} s", ratio(cost.seconds / seconds)] for way, cost in costs.items()]
    print_table(title, ["way", "median time", "ratio"], rows)
    return [Target(title.lower(), "under 20 s", f"{seconds:.1f} s", seconds < 20)]


def write_class(count: int, settings: Settings) -> tuple[Path, Path]:
    """The folder of submissions, and that of cases, whose outputs come from the interpreter."""
    homework, cases = settings.scratch / "homework", settings.scratch / "cases"
    homework.mkdir(exist_ok=True)
    cases.mkdir(exist_ok=True)
    program = source(HOMEWORK, "tpd")
    for number in range(count):
        (homework / f"{number}.tpd").write_bytes(f"! {number}\n".encode() + program.read_bytes())
    for number in range(1, CASES + 1):
        typed = cases / f"{number}.in"
        typed.write_text(f"{number + 1} {100 * number}\n", encoding="utf-8")
        typed.with_suffix(".out").write_bytes(execute([settings.tpdc, "interpret", program], typed)[1])
    return homework, cases


def run_each(homework: Path, cases: Path, settings: Settings) -> float:
    """The seconds that a teacher's own script would take, with no limits and no scratch folders."""
    start = time.perf_counter()
    with ThreadPoolExecutor(CORES) as pool:
        pairs = product(homework.iterdir(), cases.glob("*.in"))
        for run in [pool.submit(execute, [settings.tpdc, "run", program], typed) for program, typed in pairs]:
            run.result()
    return time.perf_counter() - start


@contextmanager
def two_cores() -> Iterator[None]:
    allowed = os.sched_getaffinity(0)
    os.sched_setaffinity(0, sorted(allowed)[:CORES])
    try:
        yield
    finally:
        os.sched_setaffinity(0, allowed)
