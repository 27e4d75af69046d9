"""The panel of chief results that a belt's or chain's data does not reach."""

from drafting.case.errors import listed
from drafting.sheet.lettering import verbatim
from drafting.sheet.panels import Notes
from drafting.topics.common.analytic.traced import TracedSheet

_OWNERS = {"driver": "the driver's", "driven": "the driven wheel's", "belt": "the belt's"}
_WORDS = {
    "centres": "the centre distance",
    "friction": "the coefficient of friction",
    "lap": "the angle of lap",
    "belt.max_tension": "the tension allowed",
    "belt.max_stress": "the stress allowed",
}


def wanting(sheet: TracedSheet) -> Notes:
    """The results' own notes name the keys to add. A sheet names the data in words."""
    lines = []
    for result in (result for result in sheet.results.values() if result.analytic is None):
        needs = [_in_words(need.key) for need in sheet.needs_for(result.key)]
        why = f"needs {listed(needs)}" if needs else verbatim(result.note)
        lines.append(f"{result.label}: {why}.")
    return Notes("Left without a value", lines)


def _in_words(key: str) -> str:
    table, _, name = key.rpartition(".")
    return _WORDS.get(key) or f"{_OWNERS.get(table, 'the')} {name.replace('_', ' ')}"
