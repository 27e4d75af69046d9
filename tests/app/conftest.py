from typing import NamedTuple

import pytest

from drafting.app.status import exit_status


class Done(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def command(capsys, monkeypatch, tmp_path):
    """Runs a command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        return Done(exit_status(list(map(str, arguments))), *capsys.readouterr())

    return run
