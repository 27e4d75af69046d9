"""Whatever is done to a bundled case, it gives a result or a CaseError."""

import json
import math
import random
import re
from contextlib import suppress

import pytest

import drafting
from drafting import solving
from drafting.app.examples import examples
from drafting.app.rendering import draft, files_of
from drafting.case.errors import CaseError
from drafting.export.results_json import results_document
from drafting.marking.verdicts import mark
from drafting.solving.problem import BREAKDOWNS
from drafting.topics.linkage import topic
from tests.support.cases import example

FACTORS = (0, -1, 0.5, 2, 1.07, 10, 1e3, 1e-3, 1e6, 1e-6)
STRAYS = (math.nan, math.inf, 1e300, 10**30, "", "x", "?", "5 kg", True, [], [1, 2], [[0]], {}, {"x": 1})
FIRST_OF_EACH_KIND = {example(name)["kind"]: name for name in reversed(examples())}


def slots(value):
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        yield value, key
        if isinstance(inner, dict | list):
            yield from slots(inner)


def scaled(value, factor):
    if isinstance(value, str):
        return re.sub(r"^[\d.]+(?= )", lambda number: repr(float(number[0]) * factor), value)
    return value * factor if type(value) in (int, float) else value


def mutant(name, chance, numbers_only=False):
    document = example(name)
    for _ in range(chance.choice((1, 1, 2))):
        numbers = [(holder, key) for holder, key in slots(document) if scaled(holder[key], 3) != holder[key]]
        if numbers and (numbers_only or chance.random() < 0.6):
            holder, key = chance.choice(numbers)
            holder[key] = scaled(holder[key], chance.choice(FACTORS))
        else:
            holder, key = chance.choice(list(slots(document)))
            if chance.random() < 0.4:
                del holder[key]
            else:
                holder[key] = json.loads(json.dumps(chance.choice(STRAYS)))
    return document


def solve_and_mark(document):
    problem, solution = solving.solve(solving.load(document))
    json.dumps(results_document("", "", solution.analysis), allow_nan=False)
    mark(problem.changed({"answers": {next(reversed(solution.analysis.results)): 0}}), solution.analysis)


def draw(document):
    for content in files_of(draft(solving.load(document)), ["svg"]).values():
        assert not re.search(rb"\b(nan|inf)\b", content)


@pytest.mark.parametrize("name", examples())
def test_mutated_values(name):
    chance = random.Random(name)
    for _ in range(3):
        with suppress(CaseError):
            solve_and_mark(mutant(name, chance))


@pytest.mark.parametrize("name", FIRST_OF_EACH_KIND.values())
def test_mutated_values_through_to_the_sheets(name):
    with suppress(CaseError):
        draw(mutant(name, random.Random(name), numbers_only=True))


@pytest.mark.parametrize("name", examples())
def test_mutated_bytes(name):
    chance, content = random.Random(name), examples()[name].read_bytes()
    content = re.sub(rb"(?m)^#.*\n| +#.*", b"", content)
    for _ in range(10):
        at = chance.randrange(len(content))
        stray = chance.choice([b"", b"\xff", b"\0", "“".encode(), *(bytes([code]) for code in b"\"'[]{}=,.\\\n -9e")])
        with suppress(CaseError):
            solving.load_text(content[:at] + stray + content[at + chance.choice((0, 1, 9)) :])


def test_arithmetic_that_breaks_down_is_not_a_traceback(monkeypatch):
    monkeypatch.setattr("drafting.solving.problem.BREAKDOWNS", BREAKDOWNS)
    for failing in (lambda *_: 1 / 0, lambda *_: math.acos(2)):
        monkeypatch.setattr(topic, "TOPIC", topic.TOPIC._replace(solve=failing, sweep=failing))
        for call in (drafting.solve, drafting.check, drafting.sweep, drafting.draw):
            with pytest.raises(CaseError, match=r"four_bar\.toml: the working breaks down"):
                call(examples()["four_bar"])
