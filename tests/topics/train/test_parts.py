"""A train's gears as parts: the same checks as a pair's, and backlash."""

import math

import numpy as np
import pytest

import drafting
from drafting import solving
from tests.support.cases import codes, drafted, example, refusal
from tests.support.parts import exported
from tests.support.sheets import all_text, drawing_faults
from tests.topics.gears.pairs import Running, gears
from tests.topics.train.trains import planetary, train

DRIVEN = {"speeds": {"A": "100 rpm"}}


def mesh(first, second, ring=False, **keys):
    return train({"A": first, "B": second}, "A-B", internal=["B"] if ring else [], **DRIVEN, **keys)


def messages(document, code):
    return [text.replace("\u00a0", " ") for found, text in drafting.solve(document).warnings if found == code]


def pitch_thickness(part, radius, teeth):
    """Along the pitch circle, of what is centred on +x: a tooth, or a ring's space."""
    points = max((cut.points for cut in part.cuts), key=lambda points: np.ptp(abs(points)))
    excess = abs(points) - radius
    at = np.flatnonzero(excess[:-1] * excess[1:] < 0)
    crossings = points[at] + (points[at + 1] - points[at]) * excess[at] / (excess[at] - excess[at + 1])
    assert len(crossings) == 2 * teeth
    return 2 * radius * abs(np.angle(crossings)).min()


@pytest.mark.parametrize(
    ("first", "second", "ring", "keys", "expected"),
    [
        (20, 40, False, {}, set()),
        (15, 45, False, {}, {"undercut"}),
        (12, 9, False, {}, {"undercut", "interference", "low-contact-ratio"}),
        (12, 33, True, {}, {"undercut", "interference", "fillet-fouling"}),
        (40, 43, True, {}, {"fillet-fouling", "tip-fouling", "low-contact-ratio"}),
        (20, 20, False, {"pressure_angle": 35}, {"thin-tip", "shallow-root"}),
        (10, 10, False, {"pressure_angle": 35, "backlash": "0.2 module"}, {"pointed-tooth", "shallow-root"}),
    ],
)
def test_a_mesh_is_warned_of_and_cut_as_the_same_pair_of_gears(first, second, ring, keys, expected):
    document = mesh(first, second, ring, module=2, **keys)
    pair = gears(first, second, wheel__type="internal" if ring else "external", **keys)
    assert codes(drafting.solve(document)) == codes(drafting.solve(pair)) >= expected
    assert bool(expected) == bool(codes(drafting.solve(document)))
    (_, own), (_, other) = (solving.solve(solving.load(each)) for each in (document, pair))
    for part, same in zip(own.parts(), other.parts(), strict=True):
        assert part.contours[-1].points(4) == pytest.approx(same.contours[-1].points(4))


def test_the_warnings_name_the_gears_and_stand_on_the_sheet():
    document = planetary(9, 12, 33, module=1, sheet={"size": "A4"})
    assert "gear S and the gear P is 0.8969" in messages(document, "low-contact-ratio")[0]
    assert "ring R's tips are shortened by 0.507 mm to clear the gear P's" in messages(document, "fillet-fouling")[0]
    assert len(messages(document, "undercut")) == len(messages(document, "interference")) == 2
    done = drafted(document)
    assert done.analysis.warnings == drafting.solve(document).warnings
    assert "0.8969" in all_text(done.drawing) and drawing_faults(done.drawing) == []


def test_the_advice_works():
    assert "It takes 18 teeth" in messages(mesh(12, 36, module=1), "undercut")[0]
    assert [bool(messages(mesh(teeth, 36, module=1), "undercut")) for teeth in (17, 18)] == [True, False]
    (advice,) = messages(mesh(12, 36, module=1), "interference")
    # sin² φ = ((3 + 2/12)² − 3²)/7
    assert "15 teeth on the gear A at this ratio, or a pressure angle of 22.54°" in advice
    for mended in (mesh(15, 45, module=1), mesh(12, 36, module=1, pressure_angle=22.54)):
        assert not messages(mended, "interference")


def test_an_idler_is_warned_of_once():
    assert len(messages(train({"A": 20, "B": 16, "C": 20}, "A-B-C", module=1, **DRIVEN), "undercut")) == 1


def test_a_ring_clears_the_smaller_of_its_pinions_too():
    parts = exported(train({"A": 14, "R": 60, "B": 30}, "A-R-B", internal=["R"], module=1, **DRIVEN))
    for name, teeth in (("A", 14), ("B", 30)):
        pair = gears(teeth, 60, 1, wheel__type="internal")
        running = Running({"pinion": parts[f"gear-{name}"], "wheel": parts["gear-R"]}, drafting.solve(pair), pair)
        assert running.overlap(0) < 0.003


def test_a_train_with_no_module_is_not_warned_of_parts():
    assert not codes(drafting.solve(planetary(9, 12, 33)))
    assert codes(drafting.solve(planetary(9, 12, 33, backlash=0.1))) == {"no-parts"}
    assert codes(drafting.solve(example("differential", module=2, backlash=0.1))) == {"no-parts"}


def test_a_gear_that_cannot_be_cut_leaves_the_speeds_and_refuses_the_parts(tmp_path):
    results = drafting.solve(mesh(2, 40, module=1))
    assert (results["speed_B"].analytic, codes(results)) == (-5, {"cannot-cut"})
    with pytest.raises(drafting.CaseError, match=r"teeth\.A: the gear A has too few teeth"):
        drafting.draw(mesh(2, 40, module=1), tmp_path, ["svg"])


def test_backlash_comes_half_off_each_gear():
    parts = exported(planetary(30, 60, 150, module=1, backlash=0.1))
    assert pitch_thickness(parts["gear-S"], 15, 30) == pytest.approx(1.5208, abs=2e-3)
    assert pitch_thickness(parts["gear-P"], 30, 60) == pytest.approx(1.5208, abs=2e-3)
    assert math.pi - pitch_thickness(parts["gear-R"], 75, 150) == pytest.approx(1.5208, abs=2e-3)


def test_backlash_in_modules_follows_each_mesh():
    keys = {"together": ["B-C"], "modules": {"A-B": 1, "C-D": 3}, "backlash": "0.1 module"}
    parts = exported(train(dict.fromkeys("ABCD", 20), "A-B C-D", **keys, **DRIVEN))
    sizes = [pitch_thickness(parts["gear-B"], 10, 20), pitch_thickness(parts["gear-C"], 30, 20) / 3]
    assert sizes == pytest.approx([1.5208, 1.5208], abs=2e-3)


@pytest.mark.parametrize(("backlash", "words"), [(1, "more than half the thickness"), (-0.1, "is no size")])
def test_a_backlash_that_no_tooth_has_is_refused(backlash, words):
    assert words in refusal(mesh(20, 40, module=1, backlash=backlash))


def test_a_rated_pair_keeps_the_warnings_of_its_parts():
    assert "undercut" in codes(drafting.solve(example("spur_gear_strength", pinion__teeth=12)))
