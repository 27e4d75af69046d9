"""The tree of boxes against trying every pair, and the spline against scipy's."""

import numpy as np
import pytest
from scipy.interpolate import BSpline

from drafting.part.arcs import Arcs
from drafting.part.nearness import Neighbours, close_pairs
from drafting.part.splines import as_splines


def scattered(count, seed):
    return np.random.default_rng(seed).uniform(0, 10, (count, 2)) @ [1, 1j]


@pytest.mark.parametrize("count", [1, 4, 5, 17, 300])
def test_the_nearest_arc_is_found(count):
    starts = scattered(count, 0)
    arcs = Arcs(starts, starts + scattered(count, 1) / 10, np.linspace(-1.5, 1.5, count))
    points = np.append(scattered(200, 2), starts)
    least = arcs.distance(points[:, None]).min(axis=1)
    assert Neighbours(arcs).distance(points) == pytest.approx(least, abs=1e-12)
    reach = float(np.median(least))
    assert np.minimum(Neighbours(arcs).distance(points, reach), reach) == pytest.approx(np.minimum(least, reach))


@pytest.mark.parametrize("count", [0, 3, 300])
def test_every_close_pair_is_found(count):
    ones, others = scattered(count, 3), scattered(count, 4)
    assert np.array_equal(close_pairs(ones, others, 0.7), np.nonzero(abs(ones[:, None] - others) <= 0.7))


def test_a_spline_read_by_scipy_keeps_to_its_arcs():
    ends = np.array([0, 10, 10 + 4j, 4j])
    slot = Arcs(ends, np.roll(ends, -1), np.array([0, np.pi / 2, 0, np.pi / 2]))
    [spline], error = as_splines(slot, 1e-4)
    points = BSpline(spline.knots, spline.control, 3)(np.linspace(0, 1, 2000))
    assert 0.5 * error < Neighbours(slot).distance(points).max() <= 1.05 * error <= 1.05e-4
