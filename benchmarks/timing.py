"""What the benchmarks share."""

import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
DRAFTING = [sys.executable, str(ROOT / "cli.py")]


class Figure(NamedTuple):
    """A measured ratio or size, and the most that it should be."""

    what: str
    value: float
    most: float
    detail: str = ""
    unit: str = "×"


class Usage(NamedTuple):
    seconds: float
    megabytes: float


def _timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best_times(*works: Callable[[], object], repeats: int = 15) -> list[float]:
    """The least time of each, after a run to warm up. They take turns, so that a slow spell meets them all."""
    rounds = [[_timed(work) for work in works] for _ in range(repeats + 1)]
    return [min(times) for times in zip(*rounds[1:], strict=True)]


def best_time(work: Callable[[], object], repeats: int = 7) -> float:
    return best_times(work, repeats=repeats)[0]


# A child's peak memory starts from its parent's, so each is started from a small launcher.
_LAUNCHER = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status))
"""


def run_process(command: Sequence[str | Path], statuses: Sequence[int] = (0,)) -> Usage:
    seconds, peak, status = subprocess.check_output([sys.executable, "-c", _LAUNCHER, *command], cwd=ROOT).split()
    if int(status) not in statuses:
        raise subprocess.CalledProcessError(int(status), command)
    return Usage(float(seconds), int(peak) / (2**20 if sys.platform == "darwin" else 2**10))


def best_processes(*commands: Sequence[str | Path], repeats: int = 30) -> list[Usage]:
    """The quickest run of each. They take turns, so that a slow spell of the machine meets them all."""
    rounds = [[run_process(command) for command in commands] for _ in range(repeats)]
    return [min(runs) for runs in zip(*rounds, strict=True)]


def best_beside_import(module: str, *works: Callable[[], object], repeats: int = 15) -> list[float]:
    """The least time of each work, warm, and last that of importing a module in a new interpreter. They take turns."""
    script = f"import time; start = time.perf_counter(); import {module}; print(time.perf_counter() - start)"
    rounds = [
        [*map(_timed, works), float(subprocess.check_output([sys.executable, "-c", script]))]
        for _ in range(repeats + 1)
    ]
    return [min(times) for times in zip(*rounds[1:], strict=True)]


def ratio(what: str, ours: float, theirs: float, most: float) -> Figure:
    return Figure(what, ours / theirs, most, f"{1000 * ours:.0f} ms against {1000 * theirs:.0f} ms")
