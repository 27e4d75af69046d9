"""While the user types, the page draws only the sheet in view."""

import pytest

import drafting
from drafting.app.examples import examples
from drafting.app.scene import inline
from drafting.app.web.jobs.drawing import drawn
from drafting.export.svg import sheet_svg
from drafting.sheet.frame import Frame
from tests.support.cases import drafted, example


def four_bar(name):
    """Under a name of the test's own, so that no earlier drawing of it is remembered."""
    return examples()["four_bar"].read_text(encoding="utf-8") + f'\nname = "{name}"\n'


def test_sheets_drawn_singly_and_backwards_are_those_of_the_whole():
    whole = drafted(example("four_bar", sheet__name="Backwards")).drawing.sheets
    for number in (3, 2, 1):
        sheets = drawn(four_bar("Backwards"), number)["sheets"]
        assert sheets.pop(number - 1) == inline(sheet_svg(whole[number - 1]))
        assert sheets == [None, None]


@pytest.mark.parametrize(("asked", "shown"), [(2, 2), (9, 3)])
def test_each_sheet_is_inked_once_and_only_when_it_is_wanted(asked, shown, monkeypatch):
    inked, ink = [], Frame.drawn
    monkeypatch.setattr(Frame, "drawn", lambda *given: inked.append(given[2]) or ink(*given))
    alone = drawn(four_bar(f"Sheet {asked}"), asked)
    assert inked == [shown]
    assert drawn(four_bar(f"Sheet {asked}"))["results"] == alone["results"]
    assert sorted(inked) == [1, 2, 3]


def test_a_letter_that_no_font_has_is_told_of_once():
    text = four_bar("\U0010fffd")
    for sheet in (1, 2, None):
        assert [warning["code"] for warning in drawn(text, sheet)["warnings"]] == ["missing-glyph"]


def test_an_unusual_letter_is_looked_for_on_the_sheets_that_are_not_in_view(monkeypatch):
    inked, ink = [], Frame.drawn
    monkeypatch.setattr(Frame, "drawn", lambda *given: inked.append(given[2]) or ink(*given))
    assert drawn(four_bar("\\U0010fffd, escaped"), 2)["sheets"][0] is None
    assert inked == [1, 2, 3]


def test_a_breakdown_while_inking_is_one_message(monkeypatch):
    monkeypatch.setattr("drafting.solving.problem.BREAKDOWNS", (ArithmeticError,))
    monkeypatch.setattr(Frame, "drawn", lambda *_: 1 / 0)
    with pytest.raises(drafting.CaseError, match="breaks down"):
        drawn(four_bar("Breakdown"), 2)
