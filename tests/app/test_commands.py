import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from drafting.app.examples import examples
from drafting.app.version import VERSION

FOUR_BAR = examples()["four_bar"]


def run(*arguments, cwd=None, python=()):
    command = [sys.executable, *python, "-m", "drafting", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, encoding="utf-8", cwd=cwd)


def imported(*arguments):
    lines = run(*arguments, python=("-X", "importtime")).stderr.splitlines()
    return {line.rpartition("|")[2].strip().partition(".")[0] for line in lines}


def test_drawing_svg_imports_nothing_heavy(tmp_path):
    modules = imported("draw", FOUR_BAR, "-o", tmp_path, "--format", "svg")
    assert "numpy" in modules and not modules & {"svgwrite", "matplotlib", "ezdxf", "sympy", "scipy", "shapely"}


def test_a_chain_with_no_load_imports_nothing_that_solves_forces(tmp_path):
    report = run("draw", FOUR_BAR, "-o", tmp_path, "--format", "svg", python=("-X", "importtime")).stderr
    assert set(re.findall(r"linkage\.\w+\.forces\.(\w+)", report)) == {"wanted"}


def test_help_imports_nothing_heavy():
    modules = imported("--help")
    assert "click" in modules and not modules & {"numpy", "pydantic", "rich", "flask"}


def test_version():
    assert VERSION in run("--version").stdout


def test_set_overrides_a_key():
    done = run("solve", FOUR_BAR, "--json", "--set", "driver.speed=240 rpm cw", "--set", "frame.D.x=150")
    assert json.loads(done.stdout)["results"]["v_C"]["analytic"] == pytest.approx(2 * 0.382766, rel=1e-5)


def test_new_copies_comments_and_never_overwrites(tmp_path):
    assert "four_bar" in run("new").stdout
    assert run("new", "four_bar", cwd=tmp_path).returncode == 0
    assert (tmp_path / "four_bar.toml").read_bytes() == FOUR_BAR.read_bytes()
    assert run("new", "shaper", "four_bar.toml", cwd=tmp_path).returncode == 2
    assert (tmp_path / "four_bar.toml").read_bytes() == FOUR_BAR.read_bytes()


def test_bad_input_keeps_the_earlier_output(tmp_path):
    run("draw", FOUR_BAR, "-o", tmp_path, "--format", "svg")
    before = {path: path.read_bytes() for path in tmp_path.rglob("*.*")}
    done = run("draw", FOUR_BAR, "-o", tmp_path, "--format", "svg", "--set", "links.coupler.BC=5")
    assert done.returncode == 2 and "four_bar.toml: links" in done.stderr and "Traceback" not in done.stderr
    assert before and {path: path.read_bytes() for path in tmp_path.rglob("*.*")} == before


def test_check_prints_json_and_its_status_tells_the_outcome(command):
    done = command("check", FOUR_BAR, "--json", "--set", "answers.v_C=390 mm/s")
    entry = {"given": 0.39, "analytic": pytest.approx(0.382766, rel=1e-5), "unit": "m/s", "ok": True, "hint": None}
    assert done.status == 0 and json.loads(done.out)["answers"] == {"v_C": entry}
    assert command("check", FOUR_BAR, "--set", "answers.v_C=390 mm/s", "--within", "1").status == 1
    assert command("check", FOUR_BAR).status == 2


def test_check_says_why_and_where(command):
    done = command("check", FOUR_BAR, "--set", "answers.v_C=383 m/s", "--set", "answers.v_B=0.5 m/s")
    assert all(words in done.out for words in ("hint [power-of-ten]", "1 of 2 right", "first go wrong at v_C"))


def test_an_interruption_is_not_taken_for_a_wrong_answer(command, monkeypatch):
    def interrupt(*arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr("drafting.solving.solve", interrupt)
    assert command("check", FOUR_BAR).status == 130


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_a_full_disk_under_standard_output():
    with open("/dev/full", "w") as full:
        done = subprocess.run([sys.executable, "-m", "drafting", "new"], stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.returncode == 2 and "No space left" in done.stderr and "Traceback" not in done.stderr


@pytest.mark.skipif(os.name != "posix", reason="closes a stream as a POSIX shell does")
def test_a_closed_standard_error_does_not_fail_a_run():
    done = subprocess.run(
        [sys.executable, "-m", "drafting", "new"], capture_output=True, preexec_fn=lambda: os.close(2)
    )
    assert done.returncode == 0 and b"four_bar" in done.stdout


def test_a_bore_that_breaks_through_is_refused_with_nothing_drawn(command):
    done = command("solve", examples()["cam_roller"], "--set", "part.bore=900")
    assert done.status == 2 and "breaks through" in done.err


def test_format_may_be_repeated(command, tmp_path):
    command("draw", examples()["spring_check"], "--format", "svg", "--format", "dxf")
    assert {path.suffix for path in tmp_path.glob("out/*/sheet*")} == {".svg", ".dxf"}


def test_a_file_named_amiss(command, tmp_path):
    (tmp_path / "lab.toml.txt").write_bytes(FOUR_BAR.read_bytes())
    assert all("Did you mean lab.toml.txt?" in command("solve", name).err for name in ("lab", "lab.toml"))
    assert "--roster" in command("draw", "class.csv").err


def test_json_says_what_more_data_would_unlock_only_where_there_is_some(command):
    Path("count.toml").write_text('kind = "mobility"\nlinks = 6', encoding="utf-8")
    (lack,) = json.loads(command("solve", "count.toml", "--json").out)["lacking"]
    assert lack["what"] == "the mobility" and "mobility" in lack["keys"] and lack["lines"][0].startswith("pairs =")
    assert "lacking" not in json.loads(command("solve", examples()["four_bar"], "--json").out)
