"""The main section: the time and memory of every program under every contestant."""

from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from statistics import geometric_mean

from .contestants import SLOW, TITLES, Settings, build_and_run_commands, groups, input_file
from .measure import BenchmarkError, Command, Cost, execute, interleave, measure, median_cost
from .report import Target, print_table, progress, ratio

# By program, then by contestant.
Results = dict[str, dict[str, Cost]]


class Race:
    """One program, built for every contestant. They must all print the same."""

    def __init__(self, program: str, settings: Settings) -> None:
        self.program = program
        self.stdin = input_file(program, settings)
        self.commands: dict[str, Command] = {}
        self.first_output: tuple[str, bytes] | None = None
        for contestant in settings.contestants:
            build, self.commands[contestant] = build_and_run_commands(contestant, program, settings)
            if build is not None:
                execute(build)

    def checked(self, contestant: str, cost: Cost, output: bytes) -> Cost:
        first, expected = self.first_output = self.first_output or (contestant, output)
        if output != expected:
            raise BenchmarkError(
                f"{self.program}: the output of {TITLES[contestant]} differs from that of {TITLES[first]}"
            )
        return cost


def run_programs(settings: Settings) -> list[Target]:
    races, results = [], {}
    for members in groups(settings.programs).values():
        for program in members:
            progress(program)
            races.append(Race(program, settings))
            results[program] = run_fast_contestants(races[-1], settings)
    if not results:
        return []
    for program, contestant, cost in run_slow_contestants(races, settings):
        results[program][contestant] = cost
    print_ratios("Median time", "s", results, settings.contestants, lambda cost: cost.seconds)
    print_ratios("Peak memory", "MB", results, settings.contestants, lambda cost: cost.megabytes)
    return targets(results, set(settings.contestants))


def run_fast_contestants(race: Race, settings: Settings) -> dict[str, Cost]:
    """These have the machine to themselves."""

    def run_once(contestant: str) -> Cost:
        command = race.commands[contestant]
        return race.checked(contestant, *measure(command, race.stdin, processor_time=settings.processor_time))

    return interleave({name: settings.runs for name in race.commands if name not in SLOW}, run_once)


def run_slow_contestants(races: list[Race], settings: Settings) -> Iterator[tuple[str, str, Cost]]:
    """These run side by side, so they are timed by the processor."""
    entries = [(race, name) for race in races for name in race.commands if name in SLOW]
    # Threads would not do, since processor time is counted for all the children of a process together.
    pool = ProcessPoolExecutor(settings.jobs)
    try:
        runs = [
            [
                pool.submit(measure, race.commands[name], race.stdin, processor_time=True)
                for _ in range(settings.slow_runs)
            ]
            for race, name in entries
        ]
        for (race, name), futures in zip(entries, runs, strict=True):
            progress(f"{race.program} in {TITLES[name]}")
            yield race.program, name, median_cost([race.checked(name, *future.result()) for future in futures])
    finally:
        pool.shutdown(cancel_futures=True)


def averaged_groups(results: Results) -> dict[str, list[str]]:
    """Each group of programs, and then all of them if that is something else."""
    found = groups(results)
    return found | {"all": list(results)} if len(found) > 1 else found


def print_ratios(
    title: str, unit: str, results: Results, contestants: list[str], figure: Callable[[Cost], float]
) -> None:
    """Shows the first contestant's own figures, and the others' as multiples of them."""
    base, *others = contestants
    lines = {
        program: [figure(costs[base]), *(figure(costs[other]) / figure(costs[base]) for other in others)]
        for program, costs in results.items()
    }
    for group, members in averaged_groups(results).items():
        columns = zip(*(lines[program] for program in members), strict=True)
        lines[f"geometric mean, {group}"] = [geometric_mean(column) for column in columns]
    digits = 3 if unit == "s" else 1
    print_table(
        f"{title}, against {TITLES[base]}",
        ["program", *(TITLES[contestant] for contestant in contestants)],
        [[name, f"{own:.{digits}f} {unit}", *map(ratio, ratios)] for name, (own, *ratios) in lines.items()],
    )


def targets(results: Results, contestants: set[str]) -> list[Target]:
    """The targets that these contestants can decide."""

    def time_ratios(contestant: str, base: str) -> dict[str, float]:
        return {program: costs[contestant].seconds / costs[base].seconds for program, costs in results.items()}

    def mean_ratio(contestant: str, base: str) -> float:
        return geometric_mean(time_ratios(contestant, base).values())

    found = []
    if {"tpd", "c"} <= contestants:
        against_c = time_ratios("tpd", "c")
        for group, members in averaged_groups(results).items():
            mean = geometric_mean(against_c[program] for program in members)
            found.append(Target(f"time against C, geometric mean, {group}", "at most 1.2×", ratio(mean), mean <= 1.2))
        worst, program = max((value, program) for program, value in against_c.items())
        found.append(Target("worst time against C", "at most 2×", f"{ratio(worst)} ({program})", worst <= 2))
        found.append(memory_target(results))
    if {"tpd", "java"} <= contestants:
        mean = mean_ratio("java", "tpd")
        found.append(Target("speed against Java, geometric mean", "over 1×", ratio(mean), mean > 1))
    if {"tpd", "python"} <= contestants:
        mean = mean_ratio("python", "tpd")
        found.append(Target("speed against Python, geometric mean", "at least 30×", ratio(mean), mean >= 30))
    if {"interpret", "python"} <= contestants:
        mean = mean_ratio("python", "interpret")
        found.append(
            Target("interpreter's speed against Python, geometric mean", "at least 1×", ratio(mean), mean >= 1)
        )
    return found


def memory_target(results: Results) -> Target:
    allowed = {program: 2 * costs["c"].megabytes + 4 for program, costs in results.items()}
    worst = max(results, key=lambda program: results[program]["tpd"].megabytes / allowed[program])
    used = results[worst]["tpd"].megabytes
    found = f"{used:.1f} of {allowed[worst]:.1f} MB ({worst})"
    return Target("worst peak memory", "at most 2× C's plus 4 MB", found, used <= allowed[worst])
