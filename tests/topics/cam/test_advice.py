"""Each warning's mend is tried, and each slip is made."""

import math
import re

import pytest

import drafting
from drafting.case.dotted import with_values
from tests.support.cases import codes, example
from tests.topics.cam.cams import cam

ARM = {"type": "roller", "pivot": [90, 0], "arm": 80}
STEEP = [
    cam("knife", over=50),
    cam({"type": "roller", "offset": -9}, "uarm", over=60),
    cam(ARM, lift=15, over=90, base_radius=15),
    cam(shape="cylindrical", over=50),
    cam(pressure_angle_limit=12),
    cam({"type": "roller", "radius": 0.25}, lift=1, over=70, units="in", base_radius=1),
]
UNDERCUT = [cam("flat", over=60), example("cam_undercut"), cam({"type": "spherical", "radius": 40}, over=30)]


def warning(document, code):
    messages = [message for found, message in drafting.solve(document).warnings if found == code]
    return " ".join(messages).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("document", "code"), [*((each, "pressure-angle") for each in STEEP), *((each, "undercut") for each in UNDERCUT)]
)
def test_the_radius_or_the_strokes_advised_are_just_enough(document, code):
    message = warning(document, code)
    radius = float(re.search(r"base radius to ([\d.]+)", message)[1])
    assert not warning(document | {"base_radius": radius}, code)
    assert warning(document | {"base_radius": 0.98 * radius}, code)
    spans = {f"motion.{number}.over": int(span) for number, span in re.findall(r"motion (\d) to (\d+)°", message)}
    if spans:
        assert not warning(with_values(document, spans), code)
        assert warning(with_values(document, {key: span - 2 for key, span in spans.items()}), code)


def test_the_roller_advised_clears_the_undercut():
    document = example("cam_undercut")
    radius = float(re.search(r"radius under ([\d.]+)", warning(document, "undercut"))[1])
    assert not warning(with_values(document, {"follower.radius": radius, "base_radius": 35 - radius}), "undercut")


def test_an_oscillating_follower_is_allowed_35_degrees():
    document = cam(ARM, lift=15, over=66, base_radius=38)
    assert 30 < drafting.solve(document)["pressure_angle_max"].analytic < 35
    assert not warning(document, "pressure-angle")


@pytest.mark.parametrize("kind", ["roller", "flat"])
def test_only_a_knife_follows_uniform_velocity(kind):
    assert "modified uniform velocity" in warning(cam(kind, "uniform velocity"), "undercut")
    assert not warning(cam("knife", "uniform velocity"), "undercut")


def test_a_face_must_be_wide_enough_about_its_stem():
    assert "at least 38 mm" in warning(cam({"type": "flat", "offset": 4, "face_width": 35}), "face-width")
    assert not warning(cam({"type": "flat", "face_width": 30}), "face-width")
    assert "arm 70 mm long" in warning(example("cam_oscillating_flat", follower__arm=70), "face-width")


def test_a_nose_that_sweeps_the_pivot():
    assert "pivot-fouled" in codes(drafting.solve(cam({"type": "roller", "pivot": [50, 0], "arm": 60}, lift=25)))


def test_find_gives_the_least_base_circle_without_a_cusp():
    find = {"vary": "base_radius", "between": [5, 200], "until": {"curvature_radius_min": 0}}
    values = drafting.solve(cam("flat", over=60, find=find))
    assert values["found"].analytic == pytest.approx(70) and "undercut" not in codes(values)


OMEGA, RISE = 10 * math.pi, math.radians(120)
UNEVEN = [{"rise": 20, "over": 120, "law": "uarm", "accelerating": 0.25}, {"fall": 20, "over": 70, "law": "shm"}]
OFFSET = {"type": "knife", "offset": 6}


def jolt_angle(offset, radius=40):
    return math.degrees(math.atan((20 / RISE - offset) / math.sqrt(radius**2 - offset**2)))


@pytest.mark.parametrize(
    ("code", "document", "key", "answer"),
    [
        ("degrees-for-radians", cam(), "v_max_1", f"{math.pi / 2 * OMEGA * 0.02 / 120} m/s"),
        ("omega-not-squared", cam(), "a_max_1", f"{math.pi**2 / 2 * OMEGA * 0.02 / RISE**2} m/s2"),
        ("wrong-law", cam(), "a_max_1", f"{4 * OMEGA**2 * 0.02 / RISE**2} m/s2"),
        ("wrong-stroke", cam(motion=UNEVEN), "v_max_1", f"{2 * OMEGA * 0.02 / math.radians(70)} m/s"),
        ("equal-halves", cam(motion=UNEVEN), "a_max_1", f"{4 * OMEGA**2 * 0.02 / RISE**2} m/s2"),
        (
            "base-for-prime",
            cam({"type": "roller", "radius": 15}, "uniform velocity"),
            "pressure_angle_max",
            jolt_angle(0),
        ),
        ("diameter-for-radius", cam(), "prime_radius", 50),
        ("pitch-for-profile", cam(over=150), "curvature_radius_min", 45),
        ("wrong-side", cam(OFFSET, "uniform velocity"), "pressure_angle_max_1", jolt_angle(-6)),
        ("offset-ignored", cam(OFFSET, "uniform velocity"), "pressure_angle_max", jolt_angle(0)),
        ("one-side-of-face", cam("flat"), "face_width", 15),
    ],
)
def test_a_slip_is_recognised(code, document, key, answer):
    verdict = drafting.check(document | {"answers": {key: answer}})[key]
    assert not verdict.ok and verdict.hint.code == code
