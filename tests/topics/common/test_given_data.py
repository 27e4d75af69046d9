"""The given data is as it was typed, in every kind, and the working does not find it again."""

import pytest

from drafting import solving
from drafting.sheet.panels import Given, Notes
from drafting.sheet.reports import Working
from tests.support.cases import example


def panels(document):
    problem = solving.load(document)
    return [panel for plate in problem.topic.solve(problem.case).plates() for panel in plate.panels]


def given(document):
    texts = []
    for panel in panels(document):
        if isinstance(panel, Given):
            texts += [f"{what}: {value}" for what, value in panel.pairs]
        elif isinstance(panel, Notes) and panel.title == "Given":
            texts += panel.lines
    return "; ".join(texts).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("name", "key", "typed", "printed"),
    [
        ("ladder", "links__ladder__AB", "4 m", "AB = 4 m"),
        ("shaper", "frame__A", [0, "0.4 m"], "A (0 mm, 0.4 m)"),
        ("shaper", "driver__angle", -60, "crank at −60°"),
        ("shaper", "driver__angle", 405, "crank at 405°"),
        ("shaper", "driver__angle", "1/8 turn", "crank at 1/8 turn (45°)"),
        ("toggle_press", "loads__D", "50 kgf at -30", "50 kgf (490.3 N) at −30°"),
        ("open_belt", "centres", "2 m", "C: 2 m"),
        ("open_belt", "driver__speed", "20 rad/s", "20 rad/s (191 rpm)"),
        ("roller_chain", "power", "10 metric hp", "10 metric hp (7355 W)"),
        ("porter", "arm", "25 cm", "Arm a: 25 cm"),
        ("porter", "ball", "5000 g", "m = 5000 g"),
        ("engine_forces", "pressure", "6 bar", "6 bar"),
        ("engine_forces", "back_pressure", "0.05 N/mm^2", "0.05 N/mm²"),
        ("flywheel_press", "press__plate", '1"', "1 in (25.4 mm)"),
        ("flywheel_harmonics", "torque", {"mean": "500 kgf m", "sin3": "60 kgf m"}, "500 + 60 sin 3θ kgf m"),
        ("worm_drive", "face_width", "6 cm", "b: 6 cm"),
        ("balance_locomotive", "speed", "60 mph", "60 mph"),
        ("geneva_wheel", "centre_distance", "12 cm", "12 cm"),
        ("simple_train", "speeds__A", "5 rev/s cw", "5 rev/s (300 rpm) clockwise"),
        ("cam_roller", "follower__diameter", "2 cm", "Ø2 cm"),
        ("bevel_gears", "pinion__speed", "100 rad/s", "100 rad/s"),
        ("incline", "effort_angle", "0.25 rad", "0.25 rad (14.32°)"),
        ("incline", "friction", "30%", "μ: 30%"),
        ("incline", "friction", "1/3", "μ: 1/3"),
        ("balance_locomotive", "fraction", "2/3", "c: 2/3"),
        ("ball_bearing", "life", "90 min", "90 min (1.5 h)"),
        ("thick_cylinder", "units", "in", " in"),
    ],
)
def test_a_value_keeps_its_unit(name, key, typed, printed):
    assert printed in given(example(name, **{key: typed}))


def test_a_value_that_was_not_typed_is_in_the_usual_unit():
    case = solving.load(example("ladder", units="mm")).case
    assert [case.as_typed(size, "mm") for size in (4000, -4000, 2000)] == ["4\u00a0m", "−4\u00a0m", "2000\u00a0mm"]


def test_a_count_is_never_a_percentage():
    case = solving.load(example("flywheel_press", press__efficiency="100%")).case
    assert case.as_typed(1) == "1"


@pytest.mark.parametrize(
    "name", ["balance_four_in_line", "engine_forces", "flywheel_loops", "geneva_wheel", "hooke_joint"]
)
def test_radians_a_second_are_not_worked_back_from_rpm(name):
    def outcomes(speed):
        working = (panel for panel in panels(example(name, speed=speed)) if isinstance(panel, Working))
        return [line.outcome for panel in working for line in panel.lines]

    assert outcomes("20 rad/s").count("20\u00a0rad/s") == outcomes("190.986 rpm").count("20\u00a0rad/s") - 1


def test_sums_follow_the_given_data_in_a_printers_signs():
    _, solution = solving.solve(solving.load(example("four_bar", links__crank__AB="2 * 5^2 - 10")))
    data, sums = (panel for panel in solution.plates()[0].panels if isinstance(panel, Given))
    assert (data.title, sums.title) == ("Given", "Data worked out")
    assert [(what, text.replace("\u00a0", " ")) for what, text in sums.pairs] == [("Crank AB", "2 × 5² − 10 = 40 mm")]
