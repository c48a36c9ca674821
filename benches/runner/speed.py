"""The main section: the time and memory of every program under every contestant."""

from collections.abc import Callable
from statistics import geometric_mean

from .contestants import SLOW, TITLES, Settings, build_and_run_commands, input_file
from .measure import BenchmarkError, Command, Cost, execute, interleave, measure
from .report import Target, print_table, progress, ratio

# By program, then by contestant.
Results = dict[str, dict[str, Cost]]


def run_programs(settings: Settings) -> list[Target]:
    results = {program: race(program, settings) for program in settings.programs}
    print_ratios("Median time", "s", results, settings.contestants, lambda cost: cost.seconds)
    print_ratios("Peak memory", "MB", results, settings.contestants, lambda cost: cost.megabytes)
    return targets(results, set(settings.contestants))


def race(program: str, settings: Settings) -> dict[str, Cost]:
    progress(program)
    stdin = input_file(program, settings)
    commands: dict[str, Command] = {}
    for contestant in settings.contestants:
        build, commands[contestant] = build_and_run_commands(contestant, program, settings)
        if build is not None:
            execute(build)

    first = settings.contestants[0]
    outputs: dict[str, bytes] = {}

    def run_once(contestant: str) -> Cost:
        cost, output = measure(commands[contestant], stdin, processor_time=settings.processor_time)
        if output != outputs.setdefault(first, output):
            raise BenchmarkError(f"{program}: the output of {TITLES[contestant]} differs from that of {TITLES[first]}")
        return cost

    return interleave({name: settings.slow_runs if name in SLOW else settings.runs for name in commands}, run_once)


def print_ratios(
    title: str, unit: str, results: Results, contestants: list[str], figure: Callable[[Cost], float]
) -> None:
    """Shows the first contestant's own figures, and the others' as multiples of them."""
    base, *others = contestants
    lines = {
        program: [figure(costs[base]), *(figure(costs[other]) / figure(costs[base]) for other in others)]
        for program, costs in results.items()
    }
    lines["geometric mean"] = [geometric_mean(column) for column in zip(*lines.values(), strict=True)]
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
        mean = mean_ratio("tpd", "c")
        found.append(Target("time against C, geometric mean", "at most 1.3×", ratio(mean), mean <= 1.3))
        worst, program = max((value, program) for program, value in time_ratios("tpd", "c").items())
        found.append(Target("worst time against C", "at most 2.5×", f"{ratio(worst)} ({program})", worst <= 2.5))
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
