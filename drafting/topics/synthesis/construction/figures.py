"""Every board of a task."""

from typing import NamedTuple

from drafting.board.reading import Reading
from drafting.topics.synthesis.construction.figure import SynthesisFigure
from drafting.topics.synthesis.construction.lever import draw_slotting
from drafting.topics.synthesis.construction.pairs import draw_pairing
from drafting.topics.synthesis.construction.poses import draw_guiding, draw_poles
from drafting.topics.synthesis.construction.quick_return import draw_quick_return
from drafting.topics.synthesis.construction.spacing import pairs_of
from drafting.topics.synthesis.construction.transmission import draw_worst
from drafting.topics.synthesis.model.tasks import Guiding, Pairing, QuickReturn, Slotting, Task


class SynthesisFigures(NamedTuple):
    main: SynthesisFigure | None
    spacing: SynthesisFigure | None = None
    poles: SynthesisFigure | None = None
    worst: SynthesisFigure | None = None

    @property
    def readings(self) -> dict[str, Reading]:
        readings = {key: reading for figure in self if figure for key, reading in figure.readings.items()}
        frame = readings.get("length_frame")
        design = self.main.design if self.main else None
        if design and "frame" in design.lengths:
            for name in ("crank", "coupler", "rocker"):
                if length := readings.get(f"length_{name}"):
                    readings[f"ratio_{name}"] = length / (frame or design.lengths["frame"])
        return readings


def construct(task: Task) -> SynthesisFigures:
    figures = _synthesis(task)
    design = figures.main.design if figures.main else None
    # A function generator works over a short range, and has its error to show instead.
    is_generator = isinstance(task, Pairing) and task.function is not None
    if design is None or design.is_lever or is_generator:
        return figures
    return figures._replace(worst=draw_worst(design))


def _synthesis(task: Task) -> SynthesisFigures:
    if isinstance(task, Guiding):
        return SynthesisFigures(None if task.has_poles_only else draw_guiding(task), poles=draw_poles(task))
    if isinstance(task, Pairing):
        pairs, spacing = pairs_of(task)
        return SynthesisFigures(draw_pairing(task, pairs), spacing)
    if isinstance(task, QuickReturn):
        return SynthesisFigures(draw_quick_return(task))
    assert isinstance(task, Slotting)
    return SynthesisFigures(draw_slotting(task))
