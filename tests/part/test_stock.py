"""The files that hold all the parts, read back and held against shapely."""

from itertools import combinations

import numpy as np
import pytest
import shapely

import drafting
from drafting import CaseError
from drafting.export.parts import stock_files
from drafting.part.cutting import Cutting
from drafting.part.outline import Part, circle
from drafting.results.analysis import Analysis
from tests.part.shapes import case_with, polygon
from tests.support.cases import example
from tests.support.parts import ReadPart


def plate(name, width, height, count=1, turn=1):
    corners = (turn * corner for corner in (0, width, complex(width, height), 1j * height))
    return Part(name, [polygon(*corners)], bored=False, count=count)


def bodies(source):
    """Each piece of material that the cuts free, roughly."""
    rings = [cut.polygon.simplify(0.005) for cut in ReadPart(source).cuts]
    whole = shapely.build_area(shapely.MultiLineString([ring.exterior for ring in rings]))
    assert all(a.exterior.disjoint(b.exterior) for a, b in combinations(rings, 2))
    return list(shapely.get_parts(whole))


def laid(parts, **options):
    files = stock_files(Cutting(parts, case_with(**options)), ["dxf"], Analysis())
    return [bodies(content) for content in files.values()]


def assert_apart_and_inside(piece, stock, gap):
    assert all(a.distance(b) > gap - 0.02 for a, b in combinations(piece, 2))
    assert all(shapely.box(0, 0, *stock).buffer(0.02 - gap).contains(body) for body in piece)


@pytest.mark.parametrize("seed", range(5))
def test_every_part_is_there_in_its_number_and_clear_of_the_rest(seed):
    random = np.random.default_rng(seed)
    radii, sides, counts = random.uniform(3, 30, 2), random.uniform(5, 70, (2, 2)), random.integers(1, 5, 5).tolist()
    parts = [
        *(Part(f"disc{at}", [circle(radii[at])], count=counts[at]) for at in range(2)),
        *(plate(f"plate{at}", *sides[at], counts[2 + at], np.exp(1j * at * seed)) for at in range(2)),
        Part("ring", [circle(45), circle(38, hole=True)], bored=False, count=counts[4]),
    ]
    areas = [*(np.pi * radii**2), *sides.prod(axis=1), np.pi * (45**2 - 38**2)]
    pieces = laid(parts, stock=[200, 120], gap=2)
    for piece in pieces:
        assert_apart_and_inside(piece, (200, 120), 2)
    found = sorted(body.area for piece in pieces for body in piece)
    assert found == pytest.approx(sorted(np.repeat(areas, counts)), rel=3e-3)


def test_an_exact_fit_takes_one_piece_and_a_little_more_takes_two():
    squares = [plate("square", 20, 20, 6)]
    assert [len(piece) for piece in laid(squares, stock=[72, 49])] == [6]
    assert [len(piece) for piece in laid(squares, stock=[71.9, 49])] == [4, 2]


def test_a_long_part_lies_aslant_if_it_must():
    ((bar,),) = laid([plate("bar", 115, 4)], stock=[100, 100])
    assert_apart_and_inside([bar], (100, 100), 3)


def test_the_gap_is_what_is_left_after_the_cut():
    (piece,) = laid([Part("disc", [circle(10)], count=3)], stock=[200, 40], kerf=1, gap=2)
    assert_apart_and_inside([body.buffer(0.5) for body in piece], (200, 40), 2)


def test_nothing_is_laid_on_the_island_within_a_groove():
    grooved = Part("grooved", [circle(45), circle(40, hole=True), circle(35)], bored=False)
    (piece,) = laid([grooved, Part("disc", [circle(5)])], stock=[120, 100])
    assert sorted(body.area / np.pi for body in piece) == pytest.approx([25, 425, 1225], rel=3e-3)


def test_what_lies_inside_is_cut_first():
    parts = [Part("ring", [circle(45), circle(38, hole=True)], bored=False), Part("disc", [circle(20)])]
    content = stock_files(Cutting(parts, case_with(stock=[100, 100], bore=6)), ["dxf"], Analysis())["cut-1.dxf"]
    sizes = [np.ptp(cut.points.real) for cut in ReadPart(content).layer("CUT")]
    assert sizes == pytest.approx([6, 40, 76, 90], abs=1e-3)


def test_stock_that_is_too_small_is_refused_with_a_size_that_will_do():
    parts = [plate("bar", 30, 120), Part("disc", [circle(40)])]
    with pytest.raises(CaseError, match=r"the bar and disc do not fit .* They need 126 by 86.mm"):
        laid(parts, stock=[90, 60])
    assert len(laid(parts, stock=[126, 86])) == 2


def test_a_planetary_set_is_one_file_with_its_planets_and_carrier(tmp_path):
    case = example("epicyclic", module=1.5, part={"stock": [250, 130], "bore": 5, "tolerance": 0.02})
    folder = drafting.draw(case, tmp_path, ["dxf"])[0].parent
    assert [path.name for path in folder.glob("cut-*")] == ["cut-1.dxf"]
    piece = bodies(folder / "cut-1.dxf")
    assert_apart_and_inside(piece, (250, 130), 3)
    counts = {"gear-A": 1, "gear-B": 4, "gear-C": 1, "carrier": 1}
    areas = [bodies(folder / f"parts/{name}.dxf")[0].area for name, count in counts.items() for _ in range(count)]
    assert sorted(body.area for body in piece) == pytest.approx(sorted(areas), rel=1e-3)
