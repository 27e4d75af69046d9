"""The manual's examples run, and its links lead somewhere."""

import re
import shlex
import tomllib
from pathlib import Path

import pytest

from drafting.app.status import exit_status
from tests.support.cases import codes, drafted
from tests.support.sheets import drawing_faults

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


EXAMPLES = {f"{page.stem}-{at}": block for page in PAGES for at, block in enumerate(blocks(page, "toml"), 1)}


@pytest.mark.parametrize("name", [name for name, block in EXAMPLES.items() if re.search("^kind =", block, re.M)])
def test_a_case_in_the_manual_draws(name):
    done = drafted(tomllib.loads(EXAMPLES[name]))
    assert not {"disagreement", "assembly-chosen"} & codes(done.analysis)
    assert drawing_faults(done.drawing) == []


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.M | re.S)


def anchors(page):
    """As GitHub makes them from headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def leads_somewhere(link, page):
    name, _, anchor = link.partition("#")
    target = page.parent / name if name else page
    return target.exists() and (not anchor or anchor in anchors(target))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)]+)", prose(page))
    assert [link for link in links if not leads_somewhere(link, page)] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


def test_the_first_problem_runs_and_prints_what_the_page_shows(tmp_path, monkeypatch, capsys):
    page = ROOT / "docs/first-problem.md"
    monkeypatch.chdir(tmp_path)
    Path("engine.toml").write_text("\n".join(blocks(page, "toml")), encoding="utf-8")
    for command in "".join(blocks(page, "sh")).splitlines():
        assert exit_status(shlex.split(command, comments=True)[1:]) == ("check" in command), command
    printed = " ".join("".join(capsys.readouterr()).split())
    for line in "".join(blocks(page, "text")).splitlines():
        assert " ".join(line.split()) in printed
