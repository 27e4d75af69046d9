"""A governor that is given by its controlling force."""

import math
import random

import pytest

import drafting
from drafting import solving
from drafting.topics.governor.analytic import force_line
from tests.support.cases import codes, drafted, example, refusal
from tests.support.noise import noise_of
from tests.support.sheets import all_text, drawing_faults
from tests.support.working import hint, mutants, outcomes, values
from tests.topics.governor.governors import governor, hartnell
from tests.topics.governor.test_governors import keyed_in

LINE = {"slope": "3 N/mm", "intercept": "-60 N"}


def spring(**keys):
    return governor("spring", **{"ball": "5 kg", **keys})


@pytest.mark.parametrize("seed", range(6))
def test_the_line_of_a_hartnell_governor_gives_that_governors_speeds(seed):
    pick = random.Random(seed)
    radii, force = [pick.uniform(70, 90), pick.uniform(110, 130)], pick.uniform(300, 900)
    whole = values(hartnell(radii=radii, spring_rate="20 N/mm", spring_force=f"{force} N", friction="10 N"))
    forces = [f"{whole[f'controlling_force_{at}']} N" for at in (1, 2)]
    found = drafting.solve(spring(ball="2 kg", radii=radii, forces=forces, ball_friction="10 N * 80 / 200"))
    shared = found.keys() & whole.keys()
    assert len(shared) > 15 and "disagreement" not in codes(found)
    assert {key: found[key].analytic for key in shared} == pytest.approx({key: whole[key] for key in shared})


SPEEDS = [f"{30 / math.pi * math.sqrt(force / (5 * radius))!r} rpm" for force, radius in ((300, 0.12), (510, 0.19))]
WAYS = [
    {"line": LINE, "radii": [120, 190]},
    {"line": LINE, "forces": ["300 N", "510 N"]},
    {"line": LINE, "speeds": SPEEDS},
    {"radii": [120, 190], "speeds": SPEEDS},
    {"forces": ["300 N", "510 N"], "speeds": SPEEDS},
    {"line": {"slope": "3 N/mm"}, "radii": [120, 190], "forces": ["?", "510 N"]},
    {"line": {"intercept": "-60 N"}, "radii": [120, 190], "speeds": SPEEDS[:1]},
]


@pytest.mark.parametrize("way", WAYS)
def test_every_way_of_giving_the_line_gives_the_same_governor(way):
    extra = {"ball_friction": "30 N", "at_radius": 150}
    found = drafting.solve(spring(**way, **extra))
    assert not codes(found)
    assert values(spring(**way, **extra)) == pytest.approx(
        values(spring(radii=[120, 190], forces=["300 N", "510 N"], **extra))
    )
    problem = solving.load(spring(**way, **extra))
    for line in (line for line in problem.topic.analyse(problem.case).working if line.numbers):
        assert keyed_in(line.numbers) == pytest.approx(keyed_in(line.outcome), rel=5e-3), line


def test_the_added_tension_makes_it_isochronous():
    found = values(example("controlling_force"))
    forces = [f"{force + found['isochronous_tension']} N" for force in (450, 1200)]
    raised = drafting.solve(example("controlling_force", forces=forces))
    assert (found["stability"], raised["stability"].analytic, codes(raised)) == (1, 0, {"isochronous"})
    assert raised["speed_1"].graphical == pytest.approx(found["isochronous_speed"])
    assert "unstable" in codes(drafting.solve(spring(line=LINE | {"intercept": "60 N"})))


@pytest.mark.parametrize("stage", ["_speed_for", "stiffness_for"])
def test_spoilt_equations_move_no_measurement(stage, monkeypatch):
    document, true = spring(**WAYS[-1]), getattr(force_line, stage)
    before = drafting.solve(document)
    monkeypatch.setattr(force_line, stage, lambda *given: 1.05 * true(*given))
    after = drafting.solve(document)
    assert [each.graphical for each in after.values()] == [each.graphical for each in before.values()]
    assert "disagreement" in codes(after)


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (spring(radii=[100, 200]), "needs two facts, and this case has 0"),
        (spring(line=LINE, radii=[100], forces=["3 N"]), "has 3"),
        (spring(radii=[100, 100], forces=["3 N", "5 N"]), "one radius"),
        (spring(radii=[100, 200], forces=["5 N", "3 N"]), "grows with the radius"),
        (spring(line=LINE, radii=[10]), "radius over 20 mm"),
        (spring(line=LINE, speeds=["900 rpm"]), "speeds.1: no one radius"),
        (spring(line=LINE, radii=[30], ball_friction="30 N"), "under 30 N"),
        (spring(line=LINE, friction="30 N"), "ball_friction"),
        (governor("spring", line=LINE, speeds=["200 rpm"]), 'ball = "5 kg"'),
        (governor("spring", line=LINE, radii=[100], ask="speed_1"), 'ball = "5 kg"'),
        (spring(line=LINE, radii=[100], ask="insensitiveness_1"), "ball_friction = "),
    ],
)
def test_refusals(document, words):
    assert words in refusal(document)


def test_mutated_cases_are_solved_or_refused():
    assert all(outcomes(mutants(spring(**WAYS[0], ball_friction="30 N", at_radius=150)), drawn_every=4))


@pytest.mark.parametrize(
    ("answers", "code"),
    [
        ({"speed_1": "148 rpm"}, "diameter-for-radius"),
        ({"controlling_force_1": "360 N"}, "intercept-ignored"),
        ({"controlling_force_1": "420 N"}, "intercept-reversed"),
        ({"insensitiveness_1": 0.05}, "friction-one-way"),
    ],
)
def test_hints(answers, code):
    assert hint(spring(**WAYS[0], ball_friction="30 N"), **answers) == code


@pytest.mark.parametrize(
    "document",
    [
        governor("spring", line=LINE),
        spring(radii=[100, 200], forces=["300 N", "600 N"], sheet={"size": "A4", "orientation": "portrait"}),
        spring(ball="8 lb", units="in", radii=[4, 6], forces=["90 lbf", "120 lbf"], ball_friction="3 lbf"),
    ],
)
def test_unusual_lines_draw_cleanly(document):
    assert noise_of(document) == [] and drawing_faults(drafted(document).drawing) == []


def test_only_what_leads_to_the_answer_is_constructed():
    done = drafted(example("controlling_force", ask="speed_at_radius"))
    text = all_text(done.drawing)
    assert "ray through P" in text and "ray through 1" not in text and "sochron" not in text
    assert done.analysis.results["isochronous_speed"].graphical == pytest.approx(275.66, rel=1e-4)


def test_stability_is_given_in_words_and_not_as_its_sign():
    text = all_text(drafted(example("controlling_force")).drawing)
    assert text.count("Stability") == 1 and "Stability b < 0 stable" in text
