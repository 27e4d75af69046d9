import math
from dataclasses import replace

import pytest

from drafting.case.dotted import with_values
from drafting.sheet.drawing import compose
from drafting.sheet.reports import Working
from drafting.topics.linkage.working.panel import BoxedValues, LinearSystem, Remark
from drafting.topics.linkage.working.plates import working_plates
from tests.support.cases import example
from tests.support.noise import noise_in
from tests.support.sheets import all_text, drawing_faults
from tests.topics.linkage.chains import random_linkage
from tests.topics.linkage.printed import evaluated, sections, table, texts, worked, wrong_equations

ARM = {
    "kind": "linkage",
    "frame": {"shoulder": [10, 20]},
    "links": {"upper": {"shoulder-elbow": 300}, "fore": {"elbow-hand": 250}},
    "driver": [{"link": "upper", "angle": 30, "speed": "2 rad/s"}, {"link": "fore", "angle": 100, "speed": "-1 rad/s"}],
}


def printed(plate, title):
    return [text.replace("\u00a0", " ") for text in texts(sections(plate)[title])]


def solved(plate, title):
    lines = [line for line in sections(plate)[title] if isinstance(line, BoxedValues)]
    return {text.split()[0]: evaluated(text.split()[2], {}) for text in texts(lines)}


@pytest.mark.parametrize("seed", range(20))
def test_the_solver_satisfies_every_printed_equation(seed):
    assert wrong_equations(random_linkage(seed)) == []


@pytest.mark.parametrize(
    "name",
    ["coupled_wheels", "double_butterfly", "five_bar", "hand_pump", "hydraulic_boom", "oldham_coupling", "stephenson"],
)
def test_triads_cylinders_and_several_drivers(name):
    assert wrong_equations(example(name)) == []


@pytest.mark.parametrize("document", [ARM, example("shaper", units="in")], ids=["open chain", "inches"])
def test_without_a_loop_and_in_other_units(document):
    assert wrong_equations(document) == []


def test_a_false_equation_would_be_seen(monkeypatch):
    monkeypatch.setattr("drafting.topics.linkage.working.vectors.Direction.degrees", property(lambda way: 10.0))
    assert wrong_equations(example("four_bar"))


@pytest.mark.parametrize("name", ["jansen_leg", "stephenson", "whitworth"])
def test_there_is_a_loop_for_each_pair_more_than_the_moving_links(name):
    _, assembly, _, plate = worked(example(name))
    loops = [line for line in sections(plate)["Position"] if isinstance(line, Remark) and line.text.startswith("Loop")]
    assert len(loops) == len(assembly.chain.pairs) - len(assembly.chain.moving)
    assert all(
        len(line.matrix) == len(line.unknowns) for line in sections(plate)["Velocity"] if type(line) is LinearSystem
    )


def test_the_four_bar_reads_as_in_the_books():
    plate = worked(example("four_bar"))[-1]
    assert printed(plate, "Position")[0] == "r_{2} cos θ_{2} + r_{3} cos θ_{3} − r_{4} cos θ_{4} − r_{1} = 0"
    assert printed(plate, "Velocity")[1] == (
        "r_{2} ω_{2} cos θ_{2} + r_{3} ω_{3} cos θ_{3} − r_{4} ω_{4} cos θ_{4} = 0"
    )


def test_a_turning_guide_has_a_coriolis_term():
    assert "+ 2 v_{5} ω_{3} sin θ_{3}" in printed(worked(example("shaper"))[-1], "Acceleration")[0]


def series_rows(**settings):
    rows = table(worked(example("slider_crank", **settings))[-1], "Series against exact")
    return [[evaluated(cell.split()[0], {}) for cell in row[1:]] for row in rows]


@pytest.mark.parametrize("speed", ["300 rpm cw", "300 rpm ccw"])
def test_series_and_exact_values_are_the_books(speed):
    r, n, omega, theta = 0.15, 4, 10 * math.pi, math.radians(110)
    sin, cos, root = math.sin(theta), math.cos(theta), math.sqrt(n**2 - math.sin(theta) ** 2)
    sin2, cos2 = math.sin(2 * theta), math.cos(2 * theta)
    expected = [
        (1000 * r * (1 - cos + sin**2 / (2 * n)), 1000 * r * (1 - cos + n - root)),
        (omega * r * (sin + sin2 / (2 * n)), omega * r * (sin + sin2 / (2 * root))),
        (omega**2 * r * (cos + cos2 / n), omega**2 * r * (cos + (n**2 * cos2 + sin**4) / root**3)),
        (omega * cos / n, omega * cos / root),
        (-(omega**2) * sin / n, -(omega**2) * sin * (n**2 - 1) / root**3),
    ]
    for row, (series, exact) in zip(series_rows(driver__angle=110, driver__speed=speed), expected, strict=True):
        assert row[:2] == pytest.approx([series, exact], rel=1e-4)
        assert row[2] == pytest.approx(100 * (series / exact - 1), abs=0.006)


@pytest.mark.parametrize(
    ("offset", "guide", "speed"), [(60, 0, "9 rad/s"), (-60, 180, "9 rad/s"), (60, 20, "-9 rad/s")]
)
def test_series_with_an_offset_and_a_speeding_crank_tend_to_the_exact(offset, guide, speed):
    document = {
        "kind": "linkage",
        "frame": {"O": [0, 0]},
        "links": {"crank": {"OB": 100}, "rod": {"BA": 3000}},
        "sliders": {"piston": {"at": "A", "through": [0, offset], "angle": guide}},
        "driver": {"link": "crank", "angle": 50, "speed": speed, "acceleration": "40 rad/s2"},
        "near": {"A": [3000, 0]},
    }
    errors = [evaluated(row[3], {}) for row in table(worked(document)[-1], "Series against exact")]
    assert len(errors) == 5 and max(map(abs, errors)) < 0.15


def test_no_series_where_there_is_no_slider_crank():
    assert not any("series" in panel.title.lower() for panel in worked(example("shaper"))[-1].panels)


@pytest.mark.parametrize(("name", "count"), [("four_bar", 1), ("five_bar", 2), ("hydraulic_boom", 1)])
def test_with_no_speed_the_velocities_are_ratios(name, count):
    case, assembly, analysis, _ = worked(example(name))
    drives, chain = assembly.chain.drives, assembly.chain
    still = replace(assembly, chain=chain.with_drives(*(replace(each, speed=0, acceleration=0) for each in drives)))
    plate = working_plates(case, still, analysis)[0]
    position, *titles = sections(plate)
    assert position == "Position" and len(titles) == count
    for symbol in (symbol for symbol in solved(plate, titles[0]) if symbol[0] == "ω"):
        speeds = [drive.speed / (1000 if drive.slide else 1) for drive in drives]
        omega = sum(speed * solved(plate, title)[symbol] for speed, title in zip(speeds, titles, strict=True))
        assert omega == pytest.approx(analysis[f"omega_{chain.moving[int(symbol[3]) - 2]}"], rel=1e-3)


def test_asking_keeps_the_orders_loops_and_points_that_lead_to_the_answer():
    plate = worked(example("shaper", ask=["omega_lever"]))[-1]
    assert list(sections(plate)) == ["Position", "Velocity"]
    assert [row[0] for row in table(plate, "Vectors")] == ["R_{1}", "R_{2}", "S_{5}"]
    plate = worked(example("shaper", ask=["share"], derived={"share": "x_D / 2"}))[-1]
    assert list(sections(plate)) == ["Position"]
    assert [text[:5] for text in printed(plate, "Position") if text[0] in "xy"] == ["x_{D}", "y_{D}"]


def test_relative_motion_is_worked_when_it_is_asked_for():
    keys = ["v_D_C", "radial_D_C", "tangential_C_O", "a_C_D", "coriolis_block"]
    case, _, analysis, plate = worked(example("shaper", ask=keys))
    lines = next(panel.lines for panel in plate.panels if isinstance(panel, Working))
    assert [line.outcome for line in lines] == [case.show(analysis[key], analysis.results[key].unit) for key in keys]


@pytest.mark.parametrize(
    ("name", "size"), [("offset_slider_crank", "A3"), ("shaper", "A4"), ("stephenson", "A4"), ("hand_pump", "A3")]
)
def test_sheets_are_clean(name, size):
    case, _, analysis, plate = worked(with_values(example(name), {"sheet.size": size}))
    drawing = compose(case, name, [plate], analysis)
    assert drawing_faults(drawing) == [] and noise_in(all_text(drawing)) == []


def test_a_system_too_wide_for_its_column_is_written_out():
    system = LinearSystem([["−0.012345"] * 9] * 2, list("abcdefghi"), ["1", "2"], ["a = 1", "b = 2"])
    assert [item.text for item in system.row(120).draw(0j)] == ["a = 1", "b = 2"]
