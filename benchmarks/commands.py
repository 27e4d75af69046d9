"""Whole processes: drawing the four-bar, beside the `mechanism` package and beside bare imports."""

import sys
import tempfile
from collections.abc import Iterator

from benchmarks.timing import DRAFTING, Figure, best_processes, ratio

# The same four-bar: one position solved, and one figure saved.
PEER = """
import sys
import matplotlib
matplotlib.use("Agg")
import matplotlib.pyplot as plt
import numpy as np
from mechanism import Mechanism, Vector, get_joints

A, B, C, D = get_joints("A B C D")
crank, coupler = Vector((A, B), r=40), Vector((B, C), r=150)
frame, rocker = Vector((A, D), r=150, theta=0), Vector((D, C), r=80)
chain = Mechanism(
    vectors=(crank, coupler, frame, rocker),
    origin=A,
    loops=lambda x, given: crank(given) + coupler(x[0]) - frame() - rocker(x[1]),
    pos=np.radians(60), vel=-4 * np.pi, acc=0,
    guess=(np.radians([20, 80]), np.array([1, -5]), np.array([30, 50])),
)
chain.calculate()
chain.plot(velocity=True, acceleration=True)
plt.savefig(sys.argv[1] + "/peer.svg")
"""
WRITERS = "import ezdxf, fpdf"  # the four-bar has no parts, and so no use for svgwrite


def run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        draw = [*DRAFTING, "draw", "cases/linkage/four_bar.toml", "-o", folder]
        svg, peer = best_processes([*draw, "--format", "svg"], [sys.executable, "-c", PEER, folder])
        yield ratio("draw --format svg, against the mechanism package", svg.seconds, peer.seconds, 0.45)
        usual, imports = best_processes(draw, [sys.executable, "-c", WRITERS])
    yield ratio("draw, against importing ezdxf and fpdf2", usual.seconds, imports.seconds, 1.6)
    yield Figure("draw, peak memory", usual.megabytes, 250, unit=" MB")
