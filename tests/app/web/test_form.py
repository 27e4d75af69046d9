"""The form that is built for a case, and the edits that it makes to the text."""

import math
import re
import tomllib

import pytest

import drafting
from drafting import CaseError
from drafting.app.examples import examples
from drafting.app.web.gallery import _TOPICS, gallery
from drafting.app.web.jobs import measures
from drafting.app.web.jobs.drawing import drawn
from drafting.app.web.jobs.editing import edited
from drafting.app.web.jobs.fields import Builder
from drafting.app.web.jobs.form import edited_form
from drafting.app.web.jobs.question import figure
from drafting.app.web.jobs.sharing import shared
from drafting.case.reading import read_text
from drafting.topics.kinds import KINDS


def text_of(name):
    return examples()[name].read_text(encoding="utf-8")


def fields_of(text):
    return {field["key"]: field for section in edited_form(text)["sections"] for field in section["fields"]}


def after(text, *edits):
    return edited(text, tomllib.loads(text), edits)


def leaves(value, key=""):
    if isinstance(value, list) and value and isinstance(value[0], dict):
        value = dict(enumerate(value, 1))
    if not isinstance(value, dict):
        return {key}
    return {leaf for name, inner in value.items() for leaf in leaves(inner, f"{key}.{name}".lstrip("."))}


@pytest.mark.parametrize("name", examples())
def test_every_value_of_a_bundled_case_has_a_field_that_gives_it_back(name):
    text = text_of(name)
    given = {key: field for key, field in fields_of(text).items() if field["value"] is not None}
    assert given.keys() == {key for key in leaves(tomllib.loads(text)) if not re.match(r"(kind|ask|answers)\b", key)}
    edits = [{"key": key, "typed": field["value"], "words": field["shape"] == "words"} for key, field in given.items()]
    assert after(text, *edits) == text


def test_fields_have_units_choices_and_notes():
    linkage, cam = fields_of('units = "in"\n' + text_of("four_bar")), fields_of(text_of("cam_oscillating_roller"))
    assert [linkage[key]["unit"] for key in ("links.crank.AB", "frame.D", "driver.angle", "part.kerf")] == [
        *("in", "in", "°", "mm")
    ]
    assert "rpm cw" in linkage["driver.speed"]["units"]
    assert fields_of(text_of("shaper"))["sliders.ram.through"]["unit"] == "mm"
    assert "anticlockwise" in linkage["driver.angle"]["note"]
    assert (cam["motion.1.rise"]["unit"], fields_of(text_of("cam_roller"))["motion.1.rise"]["unit"]) == ("°", "mm")
    assert "cycloidal" in cam["motion.1.law"]["choices"] and cam["shape"]["default"] == "disc"


def test_a_field_has_its_units_before_it_is_filled():
    linkage, cam = fields_of(text_of("four_bar")), fields_of(text_of("cam_oscillating_roller"))
    assert {"rad/s2 cw", "m/s2"} <= {*linkage["driver.acceleration"]["units"]}
    assert {field["unit"] for key, field in cam.items() if key.endswith((".rise", ".fall", ".over"))} == {"°"}
    assert "rpm" in fields_of(text_of("five_bar"))["driver.2.speed"]["units"]
    overlong = fields_of(text_of("cam_roller").replace("over = 120", "over = 400"))
    assert not any(field["units"] for key, field in overlong.items() if key.endswith((".rise", ".fall", ".over")))


def test_a_case_that_cannot_be_solved_still_has_a_form():
    assert fields_of('kind = "novel"\n[shaft]\nlength = 3\nborn = 2020-01-01')["shaft.length"]["value"] == "3"
    assert fields_of('kind = "cam"\nfollower = 3\nmotion = [1, { a = 2 }]\nsheet = []')["follower"]["value"] == "3"
    assert fields_of('kind = "spring"')["wire_sizes"]["value"] is None


@pytest.mark.parametrize(
    ("edit", "old", "new"),
    [
        ({"key": "driver.angle", "typed": "75"}, "angle = 60 ", "angle = 75 "),
        ({"key": "frame.D", "typed": ["4 in", "-2.5"]}, "D = [150, 0]", 'D = ["4 in", -2.5]'),
        ({"key": "links.coupler.E", "typed": "[75, 20]"}, "BC = 150 }", "BC = 150, E = [75, 20] }"),
        ({"key": "links.stay.CE", "typed": "9"}, "DC = 80 }\n", "DC = 80 }\nstay = { CE = 9 }\n"),
        ({"key": "links.rocker.DC"}, "rocker = { DC = 80 }\n", ""),
        ({"key": "title", "typed": 'A "1.10" \\ #'}, '"Four-bar chain"', '"A \\"1.10\\" \\\\ #"'),
        ({"key": "frame", "value": {"A": [0, 0], "D": [1, -2]}}, "D = [150, 0]", "D = [1, -2]"),
    ],
)
def test_an_edit_changes_nothing_else(edit, old, new):
    assert after(text_of("four_bar"), edit) == text_of("four_bar").replace(old, new)


def test_tables_are_added_to_a_list_and_taken_from_it():
    text = text_of("cam_offset_roller")
    first, _, *rest = tomllib.loads(text)["motion"]
    changed = after(text, {"key": "motion.2"}, {"key": f"motion.{len(rest) + 2}", "typed": "{ dwell = 10 }"})
    assert tomllib.loads(changed)["motion"] == [first, *rest, {"dwell": 10}]
    assert changed.startswith(text.partition("[[motion]]")[0])


def test_a_new_table_comes_after_its_like_since_links_are_numbered_in_order():
    text = after(text_of("shaper"), {"key": "sliders.new", "value": {}}, {"key": "sliders.new.at", "typed": "C"})
    assert list(tomllib.loads(text)["sliders"]) == ["block", "ram", "new"] and text.count("#") == text_of(
        "shaper"
    ).count("#")
    assert after("[[m]]\na = 1\n", {"key": "m.2", "typed": "{ a = 2 }"}) == "[[m]]\na = 1\n\n[[m]]\na = 2\n"


def test_a_list_of_inline_tables_keeps_its_lines():
    text = "duty = [  # shares\n  { load = 1 },\n  { load = 2 },\n]\n"
    assert after(text, {"key": "duty.2.load", "typed": "5"}) == text.replace("2", "5")
    assert after(text, {"key": "duty.3", "typed": "{ load = 3 }"}) == text.replace("]", "  { load = 3 },\n]")


def test_a_table_in_braces_keeps_its_lines_when_a_value_changes():
    text = "[links]  # in mm\ncrank = {\n  AB = 40,  # short\n}\n"
    assert edited(text, read_text(text), [{"key": "links.crank.AB", "typed": "50"}]) == text.replace("40", "50")


def test_units_come_back_when_a_mistake_in_another_field_is_mended(monkeypatch):
    monkeypatch.setattr(measures, "_taken", {})
    edited_form(text_of("five_bar"), [{"key": "driver.1.angle", "typed": "6o"}])
    assert "rpm" in fields_of(text_of("five_bar"))["driver.2.speed"]["units"]


def test_an_edit_that_cannot_be_made_is_refused():
    for edit in ({"key": "driver.angle.x", "typed": "1"}, {"key": "a", "value": [None]}, {"key": "", "typed": "1"}):
        with pytest.raises(CaseError):
            after(text_of("four_bar"), edit)


def test_a_key_has_its_line_of_help_and_its_choices_their_long_names():
    form = edited_form(text_of("four_bar"))
    fields = fields_of(text_of("four_bar"))
    assert fields["part.kerf"]["about"].startswith("Width of the cut")
    assert fields["units"]["choice_names"]["mm"] == "Millimetres"
    assert next(each for each in form["sections"] if each["key"] == "derived")["about"].startswith("Name a further")


@pytest.mark.parametrize(("typed", "unit"), [("2 * 10", "mm"), ("2 *", ""), ("motion.3.fall", "")])
def test_a_sum_does_not_make_a_field_ask_for_a_unit(typed, unit):
    fields_of(text_of("cam_roller"))  # as the page opens it: a rise that the fall does not match cannot tell its unit
    text = after(text_of("cam_roller"), {"key": "motion.1.rise", "typed": typed})
    field = fields_of(text)["motion.1.rise"]
    assert (field["value"], field["units"], field["unit"]) == (typed, [], unit)


def test_a_find_has_a_range_for_each_unknown():
    text = after(text_of("four_bar"), {"key": "find.vary", "typed": ["driver.angle"]})
    assert fields_of(text)["find.between"]["shape"] == "pair"
    text = after(text, {"key": "find.vary", "typed": ["driver.angle", "frame.D.x"]})
    assert fields_of(text)["find.between"]["parts"] == ["driver.angle", "frame.D.x"]
    ranges = [["10", "pi rad"], ["100", "2 * 100"]]
    text = after(text, {"key": "find.between", "typed": ranges})
    assert tomllib.loads(text)["find"]["between"] == [[10, "pi rad"], [100, "2 * 100"]]
    assert fields_of(text)["find.between"]["value"] == ranges


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_of_every_kind_has_help_and_every_choice_a_name_in_words(kind):
    for section in Builder(kind).sections({}):
        assert section.about or not section.key
        for field in section.fields:
            assert field.about, field.key
            codes = {"shm", "uarm", "cw", "ccw", "idc", "odc"} & set(field.choices)
            assert codes <= field.choice_names.keys()


def test_points_links_and_gears_are_offered_by_name():
    shaper, train = fields_of(text_of("shaper")), fields_of(text_of("epicyclic"))
    assert shaper["sliders.block.at"]["names"] == ["A", "B", "C", "D", "O"]
    assert shaper["sliders.block.on"]["names"] == ["frame", "crank", "lever", "rod"]
    assert (shaper["sliders.block.along"]["names"], shaper["sliders.ram.along"]["names"]) == (
        ["OC", "CO"],
        ["OA", "AO"],
    )
    assert shaper["trace"]["names"] == ["B", "C", "D"] and shaper["links.crank.AB"]["names"] is None
    assert (train["meshes"]["names"], train["meshes"]["is_joined"], train["planets"]["names"]) == ([*"ABC"], True, None)
    press = fields_of(text_of("by_coordinates"))
    assert press["sliders.ram.at"]["names"] == press["links.coupler"]["names"] == [*"ABCDEO"]
    assert 'internal = ["1"]' in after("", {"key": "internal", "typed": ["1"], "words": True})


def chosen(form, key, typed):
    return edited_form(form["text"], [{"key": key, "typed": typed, "choice": True}], aside=form["aside"])


@pytest.mark.parametrize(
    ("name", "key", "other", "dropped"),
    [
        ("cam_roller", "follower.type", "knife", {"follower.diameter"}),
        ("cam_roller", "follower.type", "spherical", set()),
        ("v_belt", "belt.type", "flat", {"groove_angle"}),
        ("proell", "type", "porter", {"extension"}),
    ],
)
def test_a_change_of_type_sets_aside_what_no_longer_applies_and_brings_it_back(name, key, other, dropped):
    first = edited_form(text_of(name))
    second = chosen(first, key, other)
    assert leaves(tomllib.loads(first["text"])) - leaves(tomllib.loads(second["text"])) == dropped
    drafting.solve(tomllib.loads(second["text"]))
    third = chosen(second, key, fields_of(first["text"])[key]["value"])
    assert (tomllib.loads(third["text"]), third["aside"]) == (tomllib.loads(first["text"]), None)


def test_a_wrong_value_is_not_dropped_with_a_change_of_type():
    form = edited_form(text_of("cam_roller"), [{"key": "base_radius", "typed": "-4"}])
    assert tomllib.loads(chosen(form, "follower.type", "knife")["text"])["base_radius"] == -4


@pytest.mark.parametrize(
    ("name", "key", "other"),
    [("cam_eccentric_jump", "contour.type", "tangent"), ("eccentric_and_lever", "contacts.face.slips", "false")],
)
def test_a_table_is_not_dropped_for_what_a_change_of_type_leaves_it_lacking(name, key, other):
    form = edited_form(text_of(name))
    changed = tomllib.loads(chosen(form, key, other)["text"])
    assert changed.keys() == tomllib.loads(form["text"]).keys()


def diagram_after(*edits):
    return next(each for each in edited_form(text_of("cam_roller"), edits)["sections"] if each["sorts"])["diagram"]


def test_the_programme_is_drawn_even_while_it_does_not_add_up():
    for over, said in ((120, "The other 60° is a dwell"), (240, "60° too much")):
        diagram = diagram_after({"key": "motion.1.over", "typed": str(over)})
        angles, lifts = zip(*diagram["strokes"][0]["points"], strict=True)
        assert lifts == pytest.approx([(1 - math.cos(math.pi * angle / over)) / 2 for angle in angles], abs=1e-3)
        assert angles[-1] == over and said in diagram["said"]
    assert diagram_after({"key": "motion.1.over", "typed": "x"}) is None


def test_a_lone_driver_gains_a_second_and_an_entry_that_is_not_there_cannot_move():
    assert len(tomllib.loads(after(text_of("four_bar"), {"key": "driver.2", "copy": True}))["driver"]) == 2
    with pytest.raises(CaseError):
        after(text_of("cam_roller"), {"key": "motion.9", "move": -1})


def test_a_link_carries_no_name_answer_or_comment_unless_it_is_wanted():
    private = {"sheet.name": "Asha", "sheet.roll_no": "R17", "answers.v_C": "0.38 m/s", "title": "No. #4"}
    text = after(text_of("four_bar"), *({"key": key, "value": value} for key, value in private.items())) + "# v is 7.7"
    plain = shared(text, "Find it.\nkind = 3")["text"]
    assert plain.startswith("# Find it. kind = 3\n") and not re.search(r"Asha|R17|0\.38|7\.7", plain)
    assert tomllib.loads(plain) == tomllib.loads(text_of("four_bar")) | {"title": "No. #4"}
    assert tomllib.loads(shared(text, with_name=True, with_answers=True)["text"]) == tomllib.loads(text)


def test_a_question_has_no_figure_that_would_be_its_answer():
    assert figure(text_of("cam_roller")) == {"svg": None}


def test_a_blank_key_is_shown_if_cases_like_this_one_have_it():
    design, porter = fields_of(text_of("crank_rocker_design")), fields_of('kind = "governor"\ntype = "porter"')
    assert design["mechanism"]["is_usual"] and porter["arm"]["is_usual"] and not porter["ball_arm"]["is_usual"]


def test_every_folder_of_examples_has_its_place_in_the_gallery():
    assert {path.parent.name for path in examples().values()} <= _TOPICS.keys()


def test_the_examples_found_by_klein_have_his_construction():
    found = [each for each in gallery() if "Klein" in each["words"]]
    assert found and all("Klein's construction" in drawn(each["text"], 1)["sheetNames"] for each in found)
