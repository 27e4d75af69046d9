"""A pair solved and its outlines fitted: against importing ezdxf, and as the teeth grow in number."""

from collections.abc import Iterator
from functools import partial

from benchmarks.timing import Figure, best_beside_import, ratio
from drafting import solving
from drafting.part.finishing import finished


def solve_and_fit(pinion: int, wheel: int) -> None:
    document = {"kind": "gears", "module": 2, "pinion": {"teeth": pinion}, "wheel": {"teeth": wheel}}
    problem, solution = solving.solve(solving.load(document))
    for part in solution.parts():
        finished(part, problem.case)


def run() -> Iterator[Figure]:
    works = (partial(solve_and_fit, *teeth) for teeth in ((20, 40), (400, 400), (40, 40)))
    usual, large, small, ezdxf = best_beside_import("ezdxf", *works)
    yield ratio("20 and 40 teeth solved and fitted, against importing ezdxf", usual, ezdxf, 0.2)
    yield ratio("two gears of 400 teeth, against two of 40", large, small, 10)
