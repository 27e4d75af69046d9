from drafting.sheet.lettering import flat
from drafting.sheet.remarks import remarks
from tests.support.cases import drafted, example
from tests.support.sheets import all_text


def test_a_sheet_says_what_was_taken_and_only_the_terminal_what_to_type():
    done = drafted(example("four_bar", sheets=["space"], loads={"C": {"force": "50 N", "angle": 0}}))
    assert "write C = " in dict(done.analysis.warnings)["load-at-pin"]
    text = all_text(done.drawing)
    assert "is taken to act on" in text and "write" not in text


def test_the_finding_stays_whatever_it_names_and_keys_become_words():
    message = "'rod' has no `gyration`, so 0.5 is taken. Raise base_radius to 9.5 mm. Or put C = [1, 2] under [near]."
    assert [flat(each) for each in remarks([("any", message), ("assembly-chosen", "Open.")])] == [
        "'rod' has no gyration, so 0.5 is taken. Raise base radius to 9.5 mm."
    ]
