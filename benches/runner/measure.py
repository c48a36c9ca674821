"""Runs commands, and measures their time and peak memory."""

import os
import resource
import shlex
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

Command = Sequence[str | Path]

NO_INPUT = Path(os.devnull)


class BenchmarkError(Exception):
    """Something that makes the figures meaningless, such as a failed command or a wrong output."""


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def execute(command: Command, stdin: Path = NO_INPUT, *, status: int = 0) -> tuple[float, bytes]:
    """The wall-clock seconds and the output of a command that must end with `status`."""
    # The output goes to a file, because a pipe would make the command wait for this process.
    with stdin.open("rb") as source, tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        try:
            process = subprocess.run(command, stdin=source, stdout=output, stderr=subprocess.PIPE, check=False)
        except OSError as error:
            raise BenchmarkError(f"cannot run {command[0]}: {error.strerror}") from error
        seconds = time.perf_counter() - start
        if process.returncode != status:
            messages = process.stderr.decode(errors="replace")
            raise BenchmarkError(f"`{shlex.join(map(str, command))}` gave status {process.returncode}\n{messages}")
        output.seek(0)
        return seconds, output.read()


def processor_seconds() -> float:
    """What all the commands so far have used."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(command: Command, stdin: Path = NO_INPUT, *, processor_time: bool = False) -> tuple[Cost, bytes]:
    """The cost and the output of a command. GNU time starts it, since a child's peak begins at its parent's size."""
    gnu_time = shutil.which("gtime") or shutil.which("time")
    if gnu_time is None:
        raise BenchmarkError("measuring memory needs GNU time (the package `time`)")
    with tempfile.NamedTemporaryFile("r") as kilobytes:
        before = processor_seconds()
        seconds, output = execute([gnu_time, "--format=%M", f"--output={kilobytes.name}", *command], stdin)
        if processor_time:
            seconds = processor_seconds() - before
        return Cost(seconds, int(kilobytes.read()) / 1024), output


def interleave(runs: Mapping[str, int], run_once: Callable[[str], Cost]) -> dict[str, Cost]:
    """The median cost of each name over its runs. The names take turns, so a busy spell hurts them alike."""
    costs: dict[str, list[Cost]] = {name: [] for name in runs}
    for turn in range(max(runs.values(), default=0)):
        for name, count in runs.items():
            if turn < count:
                costs[name].append(run_once(name))
    return {name: median_cost(samples) for name, samples in costs.items()}


def median_cost(samples: Sequence[Cost]) -> Cost:
    return Cost(median(cost.seconds for cost in samples), median(cost.megabytes for cost in samples))
