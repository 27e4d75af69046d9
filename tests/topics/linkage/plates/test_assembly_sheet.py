import tomllib

import pytest

from drafting import solving
from drafting.app.rendering import files_of
from tests.support.cases import drafted, example
from tests.support.sheets import all_text, drawing_faults


def test_the_sheet_lists_every_part_and_the_stock_holds_them():
    done = drafted(example("plates_jansen_leg"))
    words = all_text(done.drawing)
    for entry in ("link-frame", "link-tendon", "Ø8 × Ø4 × 3", "Pin at C", "Ø4 × 12", "Layer 4", "makes a whole turn"):
        assert entry in words
    files = [f"link-{name}" for name in ("frame", *done.problem.case.links)]
    assert sorted(files, key=words.index) == files  # so that an item has its link's number
    assert {"cut-1.svg", "parts/link-foot.svg", "parts/spacer.svg"} <= files_of(done, ["svg"]).keys()


@pytest.mark.parametrize(("name", "size"), [("whitworth", "A3"), ("scotch_yoke", "A4")])
def test_no_lettering_is_crowded_and_a_collision_is_told(name, size):
    done = drafted(example(name, part={"links": True}, sheets=["space"], sheet={"size": size}))
    assert not drawing_faults(done.drawing)
    assert ("Collision:" in all_text(done.drawing)) == (name == "whitworth")


def test_the_plan_is_drawn_within_a_travel_that_leaves_out_the_cases_position():
    words = all_text(drafted(example("plates_shaper", part={"links": {"travel": [100, 140]}})).drawing)
    assert "With the crank at 120°" in words
    assert "goes from 100° to 140°" in words


def test_the_sheet_is_kept_when_a_question_is_asked():
    assert "Parts list" in all_text(drafted(example("four_bar", part={"links": True}, ask=["v_C"])).drawing)


@pytest.mark.parametrize("name", ["crank_rocker_design", "shaper_design", "three_poses"])
def test_a_synthesis_writes_a_case_that_gives_the_same_plates(name):
    options = {"links": {"hole": "1/8 in", "washer": 0.5}, "thickness": 4, "kerf": 0.1, "stock": [2000, 2000]}
    problem, design = solving.solve(solving.load(example(name, part=options)))
    again, linkage = solving.solve(solving.load(tomllib.loads(design.files()["linkage.toml"])))
    assert again.case.part == problem.case.part
    assert linkage.parts() == design.parts()
    assert linkage.analysis["layers"] == design.analysis["layers"] >= 3
    assert design.plates()[-1].subject == "Assembly of the plates"
