"""The sheets, the page's slider, and the linkage case that is written."""

import json
import tomllib
from types import SimpleNamespace

import pytest

import drafting
from drafting import solving
from drafting.app.examples import examples
from drafting.app.web.jobs.motion import frame
from drafting.sheet.lettering import verbatim
from drafting.topics.synthesis.analytic.function import lettered
from tests.support.cases import drafted, example
from tests.support.noise import noise_of
from tests.support.sheets import all_text, drawing_faults
from tests.topics.synthesis.tasks import synthesis

SHAPER = examples()["shaper_design"]


def test_the_written_case_draws_and_is_tidied_like_the_other_files(tmp_path):
    case, folder = tmp_path / "lid.toml", tmp_path / "out/lid"
    case.write_text(examples()["two_poses"].read_text(encoding="utf-8"), encoding="utf-8")
    assert folder / "linkage.toml" in drafting.draw(case, tmp_path / "out", "svg")
    drafting.draw(folder / "linkage.toml", tmp_path / "out", "svg")
    assert json.loads((tmp_path / "out/linkage/results.json").read_bytes())["warnings"] == []
    case.write_text('kind = "synthesis"\nposes = [[0, 0, 0], [50, 20, 40]]', encoding="utf-8")
    drafting.draw(case, tmp_path / "out", "svg")
    assert not (folder / "linkage.toml").exists()


def test_a_written_case_that_the_user_has_changed_is_kept(tmp_path):
    drafting.draw(SHAPER, tmp_path, "svg")
    written = tmp_path / "shaper_design/linkage.toml"
    ours = written.read_bytes()
    written.write_bytes(ours + b"# mine\n")
    drafting.draw(SHAPER, tmp_path, "svg")
    assert (written.read_bytes(), written.with_stem("linkage.kept").read_bytes()) == (ours, ours + b"# mine\n")


def test_the_written_case_never_replaces_the_input(tmp_path):
    case = tmp_path / "linkage/linkage.toml"
    case.parent.mkdir()
    case.write_bytes(SHAPER.read_bytes())
    with pytest.raises(drafting.CaseError, match="this file is an input"):
        drafting.draw(case, tmp_path, "svg")
    assert (list(case.parent.iterdir()), case.read_bytes()) == ([case], SHAPER.read_bytes())


def test_the_written_case_keeps_the_units_and_the_title():
    title = 'A "lid" \\ #1'
    solution = solving.solve(solving.load(example("shaper_design", units="in", title=title)))[1]
    linkage = tomllib.loads(solution.files()["linkage.toml"])
    assert (linkage["title"], linkage["units"], linkage["links"]["crank"]) == (title, "in", {"AB": 80})


@pytest.mark.parametrize(
    ("name", "key", "views", "words"),
    [
        ("function_generator", "x_1", ["spacing"], "cos 30°"),
        ("function_generator", "structural_error", ["synthesis", "spacing", "linkage", "error"], "Freudenstein"),
        ("three_poses", "x_P12", ["poles"], "pole of poses 1 and 2"),
        ("crank_rocker_design", "length_crank", ["synthesis"], "Coupler over crank"),
    ],
)
def test_asking(name, key, views, words):
    done = drafted(example(name, ask=key))
    assert [view.name for plate in done.plates for view in plate.views] == views
    assert words in all_text(done.drawing) and drawing_faults(done.drawing) == []


@pytest.mark.parametrize(
    "keys",
    [
        {"time_ratio": 1, "swing": 60, "rocker": 100},
        {"time_ratio": 3, "swing": 90, "frame": 100},
        {"mechanism": "slider-crank", "time_ratio": 1, "stroke": 100, "rod": 150},
        {"poses": [[50, 0, 0], [0, 50, 0], [-50, 0, 0]], "coupler": 100},
        {"poses": [[0, 0, 0], [100, 0, 180], [50, 50, 90]]},
        {"positions": [[60, 90], [90, 105], [120, 120]], "frame": 10, "units": "cm"},
    ],
)
def test_round_numbers_leave_no_noise(keys):
    assert noise_of(synthesis(**keys)) == []


def test_the_slider_turns_the_finished_linkage():
    text = examples()["crank_rocker_design"].read_text(encoding="utf-8")
    one, other = ([figure["svg"] for figure in frame(text, angle)["figures"]] for angle in (30, 200))
    assert one[0] == other[0] and one[1] != other[1]


@pytest.mark.parametrize(
    ("typed", "raised"), [("x^1.5", "x^{1.5}"), ("2*x**2 + x^3", "2*x^{2} + x^{3}"), ("x^(1/2)", ""), ("x^1.5e0", "")]
)
def test_only_a_power_that_is_a_plain_number_is_raised(typed, raised):
    assert lettered(SimpleNamespace(text=typed)) == (raised or verbatim(typed))


def test_the_finished_linkage_has_each_size_under_its_letter():
    text = all_text(drafted(example("shaper_design")).drawing)
    assert all(size in text for size in ("a = 80", "b = 100", "c = 300", "d = 160", "h = 279.9", "travel 300"))
