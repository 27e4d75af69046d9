import math

import numpy as np
import pytest

from drafting import solving
from drafting.case.display import Display
from drafting.topics.gears.analytic.profile.cutting import cut_pair
from drafting.topics.gears.analytic.settling import pair_of
from drafting.topics.gears.construction import curves
from drafting.topics.gears.construction.involute import construct_involute
from drafting.topics.gears.views.teeth import Meshing
from tests.support.cases import drafted
from tests.support.sheets import all_text, drawing_faults
from tests.topics.gears.pairs import gears


def nearest(points, target):
    """From a polyline to a point."""
    starts, steps = points[:-1], np.diff(points)
    starts, steps = starts[steps != 0], steps[steps != 0]
    return abs(starts + np.clip(((target - starts) / steps).real, 0, 1) * steps - target).min()


@pytest.mark.parametrize("speed", ["10 rpm cw", "10 rpm ccw"])
@pytest.mark.parametrize("kind", ["external", "internal", "rack"])
def test_the_teeth_drawn_touch_at_the_points_constructed(kind, speed):
    keys = {"wheel__type": kind, "pinion__shift": 0.2, "pinion__speed": speed, "backlash": 0.1, "addendum": 1.6}
    case = solving.load(gears(24, 72, **keys)).case
    pair = pair_of(case)
    mesh = construct_involute(case, pair.mounting())
    meshing = Meshing(case, pair, mesh, cut_pair(pair))
    for rolled, names in ((meshing.start, "KG"), (0, "PP"), (meshing.end, "LH")):
        for gear, name in ((meshing.wheel, names[0]), (meshing.pinion, names[0]), (meshing.pinion, names[1])):
            assert nearest(gear.one(rolled), mesh.points[name]) < 0.005
    assert (mesh.points["K"].real < 0) == speed.endswith(" cw")


def test_the_rolled_cycloids_are_the_sides_of_the_tooth():
    case = solving.load(gears(14, 40, form="cycloidal", generating_diameter=10)).case
    tooth = cut_pair(pair_of(case)).pinion
    face, flank = curves.roll(tooth.gear, case.show)[1]
    side = 1j * tooth.alone()[:34] * np.exp(-1j * np.pi / 28)
    assert max(nearest(np.append(flank[::-1], face), point) for point in side) < 0.003


def test_an_interfering_pair_shows_where_and_how_to_mend_it():
    drawing = drafted(gears(9, 9)).drawing
    text = all_text(drawing)
    for words in ("foot of the pinion's tooth", "foot of the wheel's tooth", "Least teeth", "Least shift", "Undercut"):
        assert words in text
    assert drawing_faults(drawing) == []


@pytest.mark.parametrize(
    "document",
    [
        gears(20, 400, 1),
        gears(12, 30, wheel__type="internal"),
        gears(10, 10, form="cycloidal", wheel__type="rack"),
        gears(helix_angle=35, herringbone=True, face_width=40, pinion__hand="left", pinion__angle=7),
    ],
)
def test_other_pairs_draw_cleanly(document):
    assert drawing_faults(drafted(document).drawing) == []


def test_the_control_turns_the_teeth_and_changes_no_result():
    problem = solving.load(gears())
    control = problem.topic.control(problem.case)
    assert (control.least, control.most, control.value) == (0, 36, 0)
    rows = []
    for angle in (0, 4.5, 18):
        turned = problem.changed({control.key: angle})
        pair = pair_of(turned.case)
        meshing = Meshing(turned.case, pair, construct_involute(turned.case, pair.mounting()), cut_pair(pair))
        rows.append(meshing.wheel.row(meshing.rolled))
        assert turned.topic.analyse(turned.case).results == problem.topic.analyse(problem.case).results
    assert nearest(rows[0], rows[2][30]) < 1e-9 and nearest(rows[0], rows[1][5]) > 0.3


def test_the_contact_of_an_interfering_pinion_is_drawn_large():
    views = drafted(gears(10, 60)).drawing.views
    assert [(placed.sheet, placed.scale) for placed in views if placed.view.name == "contact"] == [(1, 10)]


@pytest.mark.parametrize(("wheel", "outside"), [(80, "For H, see"), (200, "For L and H, see")])
def test_the_detail_holds_a_long_path_or_says_where_it_ends(wheel, outside):
    text = all_text(drafted(gears(20, wheel, addendum="max")).drawing)
    assert outside in text and ("KL 34.2" in text) == (wheel == 80)


def test_a_shifted_pair_says_what_its_heights_are_measured_from():
    text = " ".join(all_text(drafted(gears(12, 24, 3, pinion__shift=0.6, tip_shortening=True)).drawing).split())
    assert "Addendum before the shift: 3 mm" in text and "from the standard pitch circles" in text


def test_the_top_land_is_dimensioned_as_the_table_gives_it():
    text = all_text(drafted(gears(23, 57, 8)).drawing)
    assert text.count("5.688") == 2 and "5.687" not in text


@pytest.mark.parametrize("paper", ["A3", "A4"])
@pytest.mark.parametrize("teeth", [(23, 57), (18, 150)])
def test_both_interference_points_are_plain_to_see(teeth, paper):
    drawing = drafted({**gears(*teeth, 8), "sheet": {"size": paper}}).drawing
    pair, contact = (next(each for each in drawing.views if each.view.name == name) for name in ("mesh", "contact"))
    assert pair.scale * pair.view.window.height > 70
    for placed in (pair, contact):
        canvas = placed.view.canvas(placed.scale, Display(), 0, {})
        items = canvas.finish(canvas.extent().grown(20))
        assert {"M", "N"} <= {item.text for item in items if hasattr(item, "text")}
    distance = Display().number(4 * teeth[1] * math.sin(math.radians(20)), "mm")
    assert f"PN = {distance}" in " ".join(all_text(drawing).split())


def test_equal_gears_are_no_thumbnail_and_their_detail_holds_both_interference_points():
    drawing = drafted(gears(40, 40, 6)).drawing
    pair, contact = drawing.views[:2]
    assert pair.scale * 240 >= 100
    limit = 120 * math.sin(math.radians(20)) * np.exp(1j * math.radians(20))
    assert contact.view.window.holds(120j + limit) and contact.view.window.holds(120j - limit)
    assert "each of radius 120 mm" in " ".join(all_text(drawing).split())


def test_the_working_finds_what_it_uses_before_it_uses_it():
    def steps(document):
        problem = solving.load(document)
        return [line.name for line in problem.topic.solve(problem.case).plates()[-1].panels[-1].lines]

    names = steps(gears(20, 40, addendum="max", path_share=0.5))
    assert max(map(names.index, ("Circular pitch", "Tip radius", "Addendum"))) < names.index("Path of approach")
    least = {"kind": "gears", "module": 6, "ratio": 3, "pinion": {"teeth": "min"}}
    assert steps(least)[:3] == ["Gear ratio", "Least teeth", "Pitch radius"]
