import pytest

from drafting.app.examples import FOLDER, examples
from tests.support.cases import drafted, example
from tests.support.sheets import bare_sheets, drawing_faults, released_on_a4, smaller_than_released


def test_example_names_are_unique():
    assert len(examples()) == len(list(FOLDER.glob("*/*.toml")))


@pytest.fixture(scope="module")
def sheets_on_a4():
    """Counted as the examples are drawn, so that none is drawn twice."""
    return {}


@pytest.mark.parametrize("size", ["A3", "A4"])
@pytest.mark.parametrize("name", examples())
def test_example_draws_cleanly(name, size, sheets_on_a4):
    done = drafted(example(name, sheet__size=size))
    assert not {"disagreement", "assembly-chosen"} & {code for code, _ in done.analysis.warnings}
    assert drawing_faults(done.drawing) == []
    if size == "A4":
        sheets_on_a4[name] = len(done.drawing.sheets)
        assert bare_sheets(done.drawing) == []
        assert name not in released_on_a4() or smaller_than_released(name, done.drawing) == []


def test_the_released_examples_take_three_tenths_fewer_a4_sheets(sheets_on_a4):
    released = released_on_a4()
    for name in released.keys() - sheets_on_a4.keys():
        sheets_on_a4[name] = len(drafted(example(name, sheet__size="A4")).drawing.sheets)
    assert sum(sheets_on_a4[name] for name in released) <= 0.7 * sum(int(row["sheets"]) for row in released.values())


@pytest.mark.parametrize("name", examples())
def test_example_has_a_title_and_comments(name):
    assert example(name)["title"]
    assert examples()[name].read_text(encoding="utf-8").startswith("# ")


@pytest.mark.parametrize("name", ["flywheel_loops", "rack_and_pinion"])
def test_the_tightest_figures_are_clean_on_letter_paper(name):
    assert drawing_faults(drafted(example(name, sheet__size="ANSI A")).drawing) == []
