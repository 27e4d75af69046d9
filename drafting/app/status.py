"""One command, from its arguments to its exit status."""

import io
import sys

import click

from drafting.app.commands import BAD_INPUT, main
from drafting.app.terminal import print_error, say
from drafting.case.errors import CaseError

INTERRUPTED = 130


def exit_status(arguments: list[str]) -> int:
    """Run one command. Click alone would end an interrupted one with 1, which here means a wrong answer."""
    try:
        status = main(arguments, prog_name="drafting", standalone_mode=False)
        return 0 if status is None else status
    except click.ClickException as error:
        usage = io.StringIO()
        error.show(usage)
        say(usage.getvalue().rstrip("\n"), err=True)
    except CaseError as error:
        print_error(error)
    except (click.Abort, KeyboardInterrupt):
        say("Interrupted. Nothing is left half written.", err=True)
        return INTERRUPTED
    return BAD_INPUT


def final_status(arguments: list[str]) -> int:
    """With all that was printed written out, which may itself fail."""
    try:
        try:
            return exit_status(arguments)
        finally:
            sys.stdout.flush()
    except OSError as error:
        print_error(f"cannot {f'use {error.filename}' if error.filename else 'write the output'} ({error.strerror}).")
        return BAD_INPUT
