"""Distances to segments, against shapely."""

import numpy as np
import pytest
from shapely import LineString, Point

from drafting.board.geometry import gap_to_segment, gaps_to_segments


def by_shapely(point, start, end):
    return Point(point.real, point.imag).distance(LineString([(start.real, start.imag), (end.real, end.imag)]))


def test_the_gap_is_to_the_nearest_place_on_the_nearest_segment():
    points, starts, ends = np.random.default_rng(3).uniform(-50, 50, (3, 12, 2)) @ [1, 1j]
    gaps = [[by_shapely(point, *segment) for segment in zip(starts, ends, strict=True)] for point in points]
    assert gaps_to_segments(points.reshape(3, 4), starts, ends).ravel() == pytest.approx(np.min(gaps, axis=1))
    assert list(map(gap_to_segment, points, starts, ends)) == pytest.approx(np.diagonal(gaps))


def test_a_segment_of_no_length_is_a_point_and_none_is_infinitely_far():
    point, spot = np.array([4 + 5j]), np.array([1 + 1j])
    assert gaps_to_segments(point, spot, spot) == [5]
    assert gaps_to_segments(point, spot[:0], spot[:0]) == [np.inf]
