"""Numbering the stations, and lining them up."""

from collections.abc import Iterator, Sequence

from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import width_of
from drafting.topics.cam.construction.diagram import CamStation

_LINE = 3.9  # mm from one number to another above it


def legible(
    canvas: Canvas, marks: Sequence[tuple[CamStation, complex]], suffix: str = ""
) -> Iterator[tuple[str, complex]]:
    """The numbers that have room. The ends of strokes come first, then the even stations."""
    kept: list[tuple[float, complex]] = []
    for station, at in sorted(marks, key=lambda mark: (0 < mark[0].share < 1, mark[0].number % 2)):
        text = f"{station.number}{suffix}"
        half = width_of(text) / 2 + 0.45
        gaps = ((half + room, (at - other) / canvas.mm) for room, other in kept)
        if all(abs(gap.real) >= width or abs(gap.imag) >= _LINE for width, gap in gaps):
            kept.append((half, at))
            yield text, at


def centre_on(canvas: Canvas, x: float, width: float = 0) -> None:
    """Take as much paper on each side of `x`, and `width` in all, so that views set one over another are in line."""
    extent, middle = canvas.extent(), canvas.paper(x)
    reach = max(extent.right - middle.real, middle.real - extent.left, width / 2) * canvas.mm
    canvas.reserve(x - reach, x + reach)
