"""The section that looks for hidden costs: how each program of `growth` grows, and how it compares with its rewrite."""

from dataclasses import dataclass

from .contestants import GROWTH, Settings
from .measure import BenchmarkError, Command, Cost, execute, interleave, processor_seconds
from .report import Target, print_table, progress, ratio

# The programs with arrays of a fixed size have room for ten times this.
SIZE = 5_000
# A process starts in a few milliseconds, which must be a small part of what is timed.
LEAST_SECONDS = 0.05
MOST_INTERPRETER_RUNS = 3


@dataclass(frozen=True)
class Growth:
    """Multiples of time: ten times the size against the size, and the program against its rewrite."""

    compiled: float
    against_rewrite: float
    interpreted: float


def run_growth(settings: Settings) -> list[Target]:
    results = {folder.name: examine(folder.name, settings) for folder in sorted(GROWTH.iterdir())}
    columns = {
        "ten times the input": ({kind: it.compiled for kind, it in results.items()}, 15),
        "against the rewrite": ({kind: it.against_rewrite for kind, it in results.items()}, 2),
        "ten times the input, interpreted": ({kind: it.interpreted for kind, it in results.items()}, 15),
    }
    rows = [[kind, *(ratio(values[kind]) for values, _ in columns.values())] for kind in results]
    print_table("Hidden costs, in multiples of time", ["program", *columns], rows)
    targets = []
    for title, (values, limit) in columns.items():
        worst, kind = max((value, kind) for kind, value in values.items())
        found = f"{ratio(worst)} ({kind})"
        targets.append(Target(f"worst hidden cost, {title}", f"at most {limit}×", found, worst <= limit))
    return targets


def examine(kind: str, settings: Settings) -> Growth:
    progress(kind)
    natural, rewrite = (build(kind, stem, settings) for stem in ["natural", "rewrite"])
    compiled = compare(natural, {"rewrite": rewrite}, settings.runs, settings)
    interpreter: Command = [settings.tpdc, "interpret", GROWTH / kind / "natural.tpd"]
    interpreted = compare(interpreter, {}, min(settings.runs, MOST_INTERPRETER_RUNS), settings)
    return Growth(
        compiled=compiled["large"] / compiled["small"],
        against_rewrite=compiled["large"] / compiled["rewrite"],
        interpreted=interpreted["large"] / interpreted["small"],
    )


def build(kind: str, stem: str, settings: Settings) -> Command:
    built = settings.scratch / f"{kind}-{stem}"
    execute([settings.tpdc, GROWTH / kind / f"{stem}.tpd", "-o", built])
    return [built]


def compare(command: Command, rivals: dict[str, Command], runs: int, settings: Settings) -> dict[str, float]:
    """The median seconds of a command on the `small` and the `large` size, and of each rival on the large one."""
    size, rounds = (SIZE // 100, 1) if settings.small else (SIZE, enough_rounds(command, settings))
    jobs = {"small": (command, size), "large": (command, 10 * size)}
    jobs |= {name: (rival, 10 * size) for name, rival in rivals.items()}
    outputs: dict[int, bytes] = {}

    def run_once(name: str) -> Cost:
        command, size = jobs[name]
        seconds, output = run(command, size, rounds, settings)
        if output != outputs.setdefault(size, output):
            raise BenchmarkError(f"{command[-1]} prints something other than the program that it rewrites")
        return Cost(seconds, megabytes=0)

    return {name: cost.seconds for name, cost in interleave(dict.fromkeys(jobs, runs), run_once).items()}


def enough_rounds(command: Command, settings: Settings) -> int:
    """A fixed number would be either too few for a linear program or far too many for a quadratic one."""
    rounds = 1
    while (seconds := run(command, SIZE, rounds, settings)[0]) < LEAST_SECONDS:
        rounds = int(rounds * 1.1 * LEAST_SECONDS / seconds) + 1
    return rounds


def run(command: Command, size: int, rounds: int, settings: Settings) -> tuple[float, bytes]:
    """The processor seconds and the output of one run."""
    stdin = settings.scratch / "growth.input"
    stdin.write_text(f"{size} {rounds}\n", encoding="utf-8")
    before = processor_seconds()
    _, output = execute(command, stdin)
    return processor_seconds() - before, output
