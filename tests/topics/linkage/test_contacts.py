"""Discs that roll and slip, and a motor at a moving pin."""

import math
import re

import numpy as np
import pytest

import drafting
from drafting import solving
from drafting.case.dotted import with_values
from drafting.topics.linkage.position.controls import control
from drafting.topics.linkage.working.panel import BoxedValues
from tests.support.cases import codes, drafted, example, refusal
from tests.support.noise import noise_of
from tests.support.sheets import all_text, drawing_faults
from tests.support.working import hint
from tests.topics.linkage.printed import evaluated, sections, texts, worked
from tests.topics.linkage.rolling import FORMS, form, random_contact


def changed(name, without=(), **settings):
    document = form(name) if name in FORMS else example(name)
    document = {key: value for key, value in document.items() if key not in without}
    return with_values(document, {key.replace("__", "."): value for key, value in settings.items()})


def measured(document):
    results = drafting.solve(document)
    assert "disagreement" not in codes(results)
    return {key: result.graphical for key, result in results.items()}


def assert_measures(document, within=1e-7, **expected):
    found = measured(document)
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=within, abs=1e-8)


@pytest.mark.parametrize("seed", range(36))
def test_random_chains_agree_by_both_routes(seed):
    results = drafting.solve(random_contact(seed))
    assert "disagreement" not in codes(results) and results["mobility"].analytic == 1
    keys = [key for key in results if "_touch_on_" in key and not key.endswith("frame")]
    keys += [key for key in results if key.startswith(("omega_", "alpha_")) and not key.endswith("touch")]
    assert [results[key].graphical for key in keys] == pytest.approx([results[key].analytic for key in keys], abs=1e-7)


def rates_of_surfaces(document, steps):
    """For each link at the contact, its velocity there, from the differences of a sweep's positions alone."""
    swept, contact = drafting.sweep(document, steps=steps), document["contacts"]["touch"]
    tick = np.diff(np.unwrap(np.radians(swept["angle_crank"])))[0] / swept["omega_crank"][0]
    touch, velocities = swept["x_touch"] + 1j * swept["y_touch"], {}
    for name in contact.get("between") or [contact["disc"], contact.get("on", "frame")]:
        body = document["discs"].get(name, {}).get("on", name)
        if body == "frame":
            velocities[body] = 0 * touch[1:-1]
            continue
        point = document["discs"][name]["at"] if name in document["discs"] else "E"
        at = swept[f"x_{point}"] + 1j * swept[f"y_{point}"] if f"x_{point}" in swept else None
        at = np.full(steps, complex(*document["frame"][point])) if at is None else at
        spin = np.gradient(np.unwrap(np.radians(swept[f"angle_{body}"])), tick)
        velocities[body] = (np.gradient(at, tick) + 1j * spin * (touch - at))[1:-1] / 1000
    return swept, velocities


@pytest.mark.parametrize("seed", range(18))
def test_rolling_never_slips_over_a_sweep_and_a_cam_slips_as_it_is_said_to(seed):
    document = random_contact(seed)
    swept, velocities = rates_of_surfaces(document, 6000)
    first, second = velocities.values()
    within = 1e-4 * abs(swept["omega_crank"][0]) * 0.1
    slip = swept["rubbing_touch"][1:-1] if document["contacts"]["touch"].get("slips") else 0
    assert np.abs(np.abs(first - second) - slip).max() < within
    for body, velocity in velocities.items():
        assert np.abs(np.abs(velocity) - swept[f"v_touch_on_{body}"][1:-1]).max() < within


def test_a_sweep_keeps_the_phase_until_the_motion_repeats():
    swept = drafting.sweep(example("geared_five_bar"), steps=72)
    turned = 10 * np.arange(72)  # two turns of the crank, and three of the follower
    for key, expected in (("angle_crank", 70 + turned), ("angle_follower", 110 - 1.5 * turned)):
        assert np.exp(1j * np.radians(swept[key])) == pytest.approx(np.exp(1j * np.radians(expected)))


def test_the_pages_slider_keeps_the_phase():
    document = example("geared_five_bar")
    moved = with_values(document, {"driver.angle": 100, **control(solving.load(document).case).keeping(100)})
    assert_measures(moved, 1e-4, angle_follower=110 - 1.5 * 30)


@pytest.mark.parametrize("seed", range(6))
def test_the_working_arrives_at_the_same_rates(seed):
    _, assembly, analysis, plate = worked(random_contact(seed))
    for title, letter, key in (("Velocity", "ω", "omega"), ("Acceleration", "α", "alpha")):
        boxed = [
            text.split() for text in texts(line for line in sections(plate)[title] if isinstance(line, BoxedValues))
        ]
        found = {words[0]: evaluated(words[2], {}) for words in boxed if words[0].startswith(letter)}
        right = {
            f"{letter}_{{{assembly.chain.number(body)}}}": analysis[f"{key}_{body}"] for body in assembly.chain.moving
        }
        assert found and found == pytest.approx({symbol: right[symbol] for symbol in found}, rel=1e-4)


def test_a_double_gear_between_racks():
    """Beer and Johnston's sample problem: 8 rad/s, 2 m/s and 1.697 m/s. Its accelerations are from memory."""
    document = example("double_gear")
    assert_measures(document, 4e-4, omega_gear=-8, v_R=2, v_D=1.697, alpha_gear=-20)
    assert_measures(document, 1e-3, a_upper_on_gear=8.12, a_lower_on_gear=9.6, a_D=12.95)


def epicyclic(sun, planet, driver):
    return {
        "kind": "linkage",
        "frame": {"O": [0, 0]},
        "links": {"arm": {"OA": sun + planet}},
        "discs": {
            "sun": {"at": "O", "radius": sun},
            "planet": {"at": "A", "radius": planet},
            "ring": {"at": "O", "radius": sun + 2 * planet, "on": "frame"},
        },
        "contacts": {"inner": {"between": ["sun", "planet"]}, "outer": {"between": ["ring", "planet"], "inside": True}},
        "driver": driver,
    }


def test_two_published_epicyclic_trains():
    """A worked example with 32, 20 and 72 teeth, and a test question with 20, 40 and 100."""
    rpm = math.pi / 30
    by_arm = epicyclic(32, 20, {"link": "arm", "angle": 90, "speed": "18 rpm ccw"})
    assert_measures(by_arm, omega_sun=58.5 * rpm, omega_planet=-46.8 * rpm)
    assert_measures(epicyclic(20, 40, {"link": "sun", "speed": "60 rpm ccw"}), omega_arm=10 * rpm)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("rack", {"slide_v_rack": 0.4, "slide_a_rack": 0.16, "a_mesh_on_pinion": math.hypot(4, 0.16)}),
        ("plank", {"v_C": 0.5, "a_C": 1, "omega_roller": -10, "a_ground_on_roller": 5}),
        ("planet", {"omega_planet": 20, "a_mesh_on_planet": 20**2 * 0.09 * 0.03 / 0.12}),
        ("bowl", {"v_C": 0.3, "a_C": 0.3**2 / 0.15, "a_seat_on_ball": 6**2 * 0.2 * 0.05 / 0.15}),
        ("wheel_on_lever", {"omega_wheel": 2 - 1 / 0.05, "coriolis_road": 4}),
        ("flat_follower", {"slide_v_follower": 0.15 * 3**0.5, "slide_a_follower": -1.8, "rubbing_face": 12 * 0.0725}),
    ],
)
def test_closed_forms(name, expected):
    assert_measures(form(name), **expected)


def lower_pairs(name, **settings):
    return changed(name, without=("discs", "contacts"), **settings)


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("roller_follower", {"links__coupler": {"CB": 65}}),
        ("pin_in_slot", {"sliders": {"block": {"at": "A", "on": "lever", "along": "PE"}}}),
        ("eccentric_and_lever", {"sliders": {"block": {"at": "C", "on": "lever", "through": [0, -50]}}}),
    ],
)
def test_a_cam_pair_moves_as_its_equivalent_linkage_which_is_drawn(name, settings):
    same = measured(lower_pairs(name, **settings))
    assert_measures(changed(name), **{key: same[key] for key in ("angle_lever", "omega_lever", "alpha_lever")})
    assert "Equivalent linkage" in all_text(drafted(changed(name)).drawing)


def test_a_centre_is_at_a_rolling_contact_and_on_a_cams_common_normal():
    planet = measured(form("planet"))
    assert planet["centre_x_frame_planet"] == pytest.approx(90 * math.cos(math.radians(40)))
    assert_measures(form("flat_follower"), centre_x_cam_follower=25 * math.cos(math.pi / 6), centre_y_cam_follower=0)


def test_a_motor_at_a_pin_moves_the_chain_as_its_own_link_would():
    fan = drafting.solve(example("oscillating_fan"))
    head, crank = fan["omega_head"].analytic, fan["omega_crank"].analytic
    assert crank - head == pytest.approx(math.tau / 10)
    assert (fan["angle_crank"].analytic - fan["angle_head"].analytic) % 360 == pytest.approx(260)
    alpha = fan["alpha_head"].analytic
    driver = {
        "link": "head",
        "angle": fan["angle_head"].analytic,
        "speed": f"{abs(head)!r} rad/s {'ccw' if head > 0 else 'cw'}",
        "acceleration": f"{abs(alpha)!r} rad/s2 {'ccw' if alpha > 0 else 'cw'}",
    }
    near = {"B": [fan["x_B"].analytic, fan["y_B"].analytic]}
    plain = changed("oscillating_fan", without=("driver", "near")) | {"driver": driver, "near": near}
    assert_measures(plain, omega_crank=crank, alpha_crank=alpha, a_B=fan["a_B"].analytic)


def test_the_force_on_a_cam_by_moments_about_the_levers_pivot():
    found = measured(example("eccentric_and_lever"))
    normal = 100 * 240 * math.cos(math.radians(found["angle_lever"])) / found["slide_face"]
    assert found["normal_face"] == pytest.approx(normal)
    assert found["effort_cam"] * 12 == pytest.approx(normal * found["slide_face"] / 1000 * found["omega_lever"])


def test_a_solid_roller_needs_half_as_much_again_to_speed_it_up():
    driver = {"slider": "ground", "speed": "1 m/s", "acceleration": "2 m/s2"}
    roller = changed("plank", without=("sliders", "driver", "phase"), masses={"roller": "10 kg"}, weight=True)
    del roller["contacts"]["top"]
    assert_measures(roller | {"driver": driver}, effort_ground=30, traction_ground=10, normal_ground=98.1)


@pytest.mark.parametrize(
    ("name", "settings", "code", "is_given"),
    [
        ("eccentric_and_lever", {}, "contact-parts", False),
        ("eccentric_and_lever", {"loads__E": "100 N upwards"}, "contact-parts", True),
        ("roller_follower", {"loads": {"lever": "5 N m cw"}}, "contact-parts", False),
        ("roller_follower", {"loads": {"lever": "5 N m ccw"}}, "contact-parts", True),
        ("bowl", {"masses": {"ball": "1 kg"}, "weight": True}, "contact-parts", False),
        ("bowl", {"masses": {"ball": "1 kg"}, "weight": True, "phase__seat": 90}, "contact-parts", True),
        ("pin_in_slot", {"loads": {"lever": "5 N m ccw"}}, "contact-parts", False),
        ("planet", {"masses": {"planet": "1 kg"}}, "mass-as-bar", True),
        ("planet", {"without": ["phase"]}, "phase-assumed", True),
        ("rack", {}, "phase-assumed", False),
    ],
)
def test_warnings(name, settings, code, is_given):
    assert (code in codes(drafting.solve(changed(name, **settings)))) == is_given


def test_hints():
    assert hint(form("planet"), omega_planet="15 rad/s ccw") == "relative-to-arm"
    assert hint(form("rack"), a_mesh_on_pinion="0.16 m/s2") == "contact-points-alike"


@pytest.mark.parametrize(
    ("name", "settings", "pattern"),
    [
        ("planet", {"discs__sun__radius": 80}, "centres 120 mm apart, and their radii add up to 110 mm"),
        ("planet", {"discs__sun__radius": 150}, "add inside = true"),
        ("planet", {"discs__sun__on": "sun"}, "If 'sun' is fixed, give its disc on = \"frame\""),
        ("planet", {"contacts__mesh__between": ["sun", "plant"]}, "Did you mean 'planet'"),
        ("bowl", {"discs__ball__radius": 200}, "of one size"),
        ("rack", {"discs__pinion__radius": 45}, "kept 40 mm from that, and its radius is 45 mm"),
        ("roller_follower", {"links__lever__PB": 30}, "'roller' cannot touch 'cam' .* 60.57 mm too short"),
        ("eccentric_and_lever", {"discs__cam__radius": 200}, "163.6 mm apart, .* only from 200 mm"),
        ("eccentric_and_lever", {"contacts__face__slips": False}, "contacts.face: .*locked.*add slips = true"),
        ("pin_in_slot", {"contacts__slot__slips": False}, "no radius to roll on"),
        ("geared_five_bar", {"without": ["phase"]}, "phase.follower = 60"),
        ("geared_five_bar", {"phase__left": 20}, "puts 'left' at 57.54° already"),
        ("oscillating_fan", {"driver__link": "rod"}, "driver.relative_to"),
    ],
)
def test_refusals(name, settings, pattern):
    assert re.search(pattern, refusal(changed(name, **settings)))


@pytest.mark.parametrize("name", ["rack", "bowl", "flat_follower"])
def test_round_numbers_give_no_noise(name):
    assert noise_of(form(name)) == []


@pytest.mark.parametrize("name", ["planet", "wheel_on_lever", "pin_in_slot", "sun_and_planet_engine"])
def test_the_working_is_drawn_cleanly(name):
    assert drawing_faults(drafted(changed(name, sheets=["working"])).drawing) == []


@pytest.mark.parametrize("key", ["a_mesh_on_planet", "omega_planet", "centre_x_frame_planet"])
def test_one_result_may_be_asked_for(key):
    done = drafted(changed("planet", ask=[key]))
    assert drawing_faults(done.drawing) == [] and done.analysis.results[key].graphical is not None


def test_a_wheel_that_drags_a_bar_along_its_road_needs_no_place_on_it():
    """The pin is 2 ahead of the centre and 3 up, and the bar's foot is 8 further on."""
    document = {
        "kind": "linkage", "units": "m", "frame": {"O": [0, 0]}, "assembly": "open",
        "links": {"wheel": {"CP": 2}, "bar": {"PQ": math.hypot(3, 8)}},
        "discs": {"wheel": {"at": "C", "radius": 3}},
        "contacts": {"road": {"disc": "wheel", "through": "O", "side": "left"}},
        "sliders": {"foot": {"at": "Q", "through": "O"}},
        "driver": {"link": "wheel", "angle": 0, "speed": "1 rad/s cw"},
    }  # fmt: skip
    results = drafting.solve(document)
    assert not results.warnings
    assert [results[key].graphical for key in ("omega_bar", "v_Q")] == pytest.approx([2 / 8, 3 + 3 * 2 / 8])
    placed_by_foot = {"slider": "foot", "position": 10, "speed": "1 m/s"}
    assert "phase" in refusal(document | {"driver": placed_by_foot})
    assert "phase.road" in refusal(with_values(document, {"sliders.foot.angle": 20}))
