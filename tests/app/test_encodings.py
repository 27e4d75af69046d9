import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

from drafting.app.examples import examples
from drafting.app.spelling import spelt
from drafting.app.status import exit_status

FOUR_BAR = examples()["four_bar"]


@pytest.mark.parametrize(
    ("text", "in_ascii", "in_cp1252"),
    [
        ("−40 mm", "-40 mm", "-40 mm"),
        ("4 m/s² at 60°", "4 m/s^2 at 60 deg", "4 m/s² at 60°"),
        ("ω = 2πN/60", "omega = 2 pi N/60", "omega = 2 pi N/60"),
        ("μθ ≤ Δω_2", "mu theta <= Delta omega_2", "mu theta <= Delta omega_2"),
        ("a′ → b″", "a' -> b''", "a' -> b''"),
        ("2 × 10⁻³ N·m", "2 x 10^-3 N*m", "2 × 10^-3 N·m"),
        ("5 μm, Ø20, ω²r", "5 um, dia 20, omega^2r", "5 um, Ø20, omega²r"),
        ("Zoë Łaska", r"Zo\xeb \u0141aska", r"Zoë \u0141aska"),
        ("अनु, Ζωη", r"\u0905\u0928\u0941, \u0396\u03c9\u03b7", r"\u0905\u0928\u0941, \u0396\u03c9\u03b7"),
    ],
)
def test_what_an_encoding_lacks_is_spelt_out(text, in_ascii, in_cp1252):
    assert [spelt(text, encoding) for encoding in ("ascii", "cp1252", "utf-8")] == [in_ascii, in_cp1252, text]


@pytest.mark.parametrize("encoding", ["cp1252", "ascii", "cp437"])
def test_the_table_keeps_its_signs_and_its_columns(encoding):
    command = [sys.executable, "-m", "drafting", "solve", FOUR_BAR]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": encoding})
    text = done.stdout.decode(encoding)
    assert "-40 mm" in text and "?" not in text and "\\" not in text
    lines = {line.split()[0]: line for line in text.splitlines()}
    assert lines["a_B"].rindex("6.317") == lines["Key"].index("Analytic")


def test_a_class_under_ascii_loses_no_name_and_its_files_are_unchanged(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("class.csv").write_text("name,driver.angle,answers.a_B\nZoë,60,6.3 m/s2\nअनु,−x,\n", encoding="utf-8")
    for name in ("stdout", "stderr"):
        monkeypatch.setattr(sys, name, io.TextIOWrapper(io.BytesIO(), "ascii"))
    assert exit_status(["check", str(FOUR_BAR), "--roster", "class.csv"]) == exit_status(["ω"]) == 2
    out, err = (stream.buffer.getvalue().decode("ascii") for stream in (sys.stdout, sys.stderr))
    assert r"Zo\xeb" in out and all(words in err for words in (r"\u0905\u0928\u0941", "'-x'", "'omega'"))
    assert "6.3 m/s²" in next(tmp_path.rglob("feedback.txt")).read_text(encoding="utf-8")
