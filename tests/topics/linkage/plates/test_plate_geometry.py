import random
from itertools import product

import numpy as np
import pytest
import shapely

from drafting.board.geometry import Circle
from drafting.topics.linkage.plates.hull import Hull
from drafting.topics.linkage.plates.layers import layers_for
from tests.support.parts import xy


def random_circles(chance):
    """On a coarse grid, so that many are in line, or inside one another."""
    return [
        Circle(complex(chance.randrange(4), chance.randrange(3)) * 10, chance.choice([2, 2, 12]))
        for _ in range(chance.randint(1, 6))
    ]


def wrapped(circles, turn=1, shift=0):
    rims = [circle.centre + circle.radius * np.exp(2j * np.pi * np.arange(360) / 360) for circle in circles]
    return shapely.multipoints(xy(np.concatenate(rims) * turn + shift)).convex_hull


def test_hulls_and_the_gaps_between_them_agree_with_shapely():
    chance = random.Random(19)
    for _ in range(60):
        first, second = random_circles(chance), random_circles(chance)
        outline = shapely.Polygon(xy(Hull(first).contour().points(360)))
        assert outline.area == pytest.approx(wrapped(first).area, 1e-3)
        turn, shift = np.exp(1j * chance.uniform(0, 7)), complex(chance.uniform(-70, 70), chance.uniform(-70, 70))
        (gap,) = Hull(first).gap(Hull(second), turn, shift)
        assert max(gap, 0) == pytest.approx(wrapped(first).distance(wrapped(second, turn, shift)), abs=2e-3)


def test_a_points_distance_from_a_hull_agrees_with_shapely_inside_and_out():
    chance = random.Random(14)
    for _ in range(20):
        circles = random_circles(chance)
        points = np.array([complex(chance.uniform(-20, 50), chance.uniform(-20, 40)) for _ in range(40)])
        shape, theirs = wrapped(circles), shapely.points(xy(points))
        signed = shapely.distance(shape.exterior, theirs) * np.where(shapely.contains(shape, theirs), -1, 1)
        assert Hull(circles).distance(points) == pytest.approx(signed, abs=2e-3)


def broken(rules, layers):
    spans = [
        [set(range(min(layers[n] for n in side), max(layers[n] for n in side) + 1)) for side in rule] for rule in rules
    ]
    return sum(bool(first & second) for first, second in spans)


def test_the_layers_found_are_as_good_as_any_by_trying_them_all():
    chance = random.Random(19)
    for _ in range(6):
        picks = [chance.sample(range(5), chance.choice([2, 3, 3])) for _ in range(chance.randint(3, 9))]
        rules = list({(frozenset(pick[:1]), frozenset(pick[1:])) for pick in picks})
        scores = {layers: broken(rules, layers) for layers in product(range(1, 6), repeat=5)}
        found, fewest = layers_for(5, rules), min(scores.values())
        assert broken(rules, found) == fewest
        if not fewest:
            clear = [layers for layers, score in scores.items() if not score]
            assert max(found) == min(map(max, [layers for layers in clear if layers[0] == 1] or clear))
