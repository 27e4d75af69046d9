"""A cam solved and its outline fitted with arcs, warm, against the time that ezdxf takes to import."""

from collections.abc import Iterator
from functools import partial

from benchmarks.timing import ROOT, Figure, best_beside_import, ratio
from drafting import solving
from drafting.part.finishing import finished

CASES = ("roller_cycloidal", "flat_face", "oscillating_roller", "timed_unequal", "undercut")


def solve_and_fit(name: str) -> None:
    problem, solution = solving.solve(solving.load(ROOT / "tests" / "reference" / "cam" / f"{name}.toml"))
    for part in solution.parts():
        finished(part, problem.case)


def run() -> Iterator[Figure]:
    *taken, ezdxf = best_beside_import("ezdxf", *(partial(solve_and_fit, name) for name in CASES))
    for name, seconds in zip(CASES, taken, strict=True):
        yield ratio(f"{name}: read, solved and fitted / import ezdxf", seconds, ezdxf, 0.2)
