"""Running a command as a process: its start, its signals and its end."""

import atexit
import gc
import io
import os
import signal
import sys

_STOPS = (signal.SIGINT, signal.SIGTERM)


def _interrupt(*_: object) -> None:
    """Once only: a second Ctrl+C would break off the putting back of a folder, or hang a class's workers."""
    for stop in _STOPS:
        signal.signal(stop, signal.SIG_IGN)
    raise KeyboardInterrupt


def _end_at_once(statuses: list[int]) -> None:
    """Taking every module apart, as Python would next, is a twentieth of a drawing's time and saves nothing."""
    for status in statuses:
        os._exit(status)


def run() -> None:
    statuses: list[int] = []
    atexit.register(_end_at_once, statuses)  # first, so that it follows the libraries' own tidying
    # The matrices here are tiny; starting a thread for each core would only slow the start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # looking for them reads every package's metadata
    gc.set_threshold(400_000)  # imports make many objects and little garbage
    from drafting.app.status import final_status

    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # for whatever is not printed through `say`
    for stop in _STOPS:
        if signal.getsignal(stop) != signal.SIG_IGN:
            signal.signal(stop, _interrupt)
    status = final_status(sys.argv[1:])
    statuses.append(status)
    sys.exit(status)
