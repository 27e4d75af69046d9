"""The writing on a part's drawing: its data, and the points that no dimension gives."""

import math
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from drafting.part.outline import ArcPiece, CurvePiece, Piece
from drafting.part.wording import angle_text, size_text
from drafting.sheet.lettering import verbatim
from drafting.sheet.panels import RuledTable
from drafting.workshop.points import STEP, Edge
from drafting.workshop.subject import Subject

_PAIRS = 4  # of columns in a table of points


def data_table(subject: Subject) -> RuledTable:
    part, show, hub = subject.part, subject.show, subject.hub
    rows = [("Number to make", str(part.count)), *part.data]
    if subject.thickness:
        rows.append(("Thickness", size_text(show, subject.thickness)))
    if hub:
        rows.append(("Hub", f"Ø{subject.size(hub.diameter)} × {size_text(show, hub.length)} long"))
    if hub and hub.screw:
        drill = f"drill Ø{size_text(show, hub.screw.drill)}"
        rows.append(
            ("Set screw, at the middle of the hub", f"{drill}, tap {hub.screw.thread}" if hub.screw.thread else drill)
        )
    if subject.drive and subject.heading != 90:
        rows.append((f"Angle of the {subject.drive}, from x", angle_text(show, subject.heading % 360)))
    if part.engravings:
        rows.append(("Engrave", ", ".join(verbatim(words.text) for words in part.engravings)))
    return RuledTable(f"Data of the {verbatim(part.name)}", [], rows, "lr")


def hole_table(subject: Subject) -> RuledTable:
    rows = [[mark, *map(subject.size, (at.real, at.imag, size))] for mark, (at, size) in subject.odd_holes.items()]
    return RuledTable(f"Holes of the {verbatim(subject.part.name)}", ["Hole", "x", "y", "Ø"], rows, "lrrr")


def outline_tables(subject: Subject, edges: Sequence[Edge]) -> Iterator[RuledTable]:
    yield from (
        RuledTable(each.title, each.header, each.rows, "r" * len(each.header)) for each in subject.part.schedules
    )
    size, title = subject.size, f"Outline of the {verbatim(subject.part.name)}"
    for contour, radii, joints, on_curves in edges:
        if radii is not None:
            which = f" through R{size(radii[0])} at 0°" if len(edges) > 1 else ""
            pairs = [(f"{STEP * at}°", size(radius)) for at, radius in enumerate(radii)]
            yield _folded(title + which, ("Angle", "Radius"), pairs, "Angles are anticlockwise from x.")
            continue
        which = f", points {joints[0].number} to {joints[-1].number}" if len(edges) > 1 else ""
        rows = [[str(number), size(at.real), size(at.imag), _way(subject, piece)] for number, at, piece in joints]
        note = f"This is repeated {contour.repeat} times about the axis." if contour.repeat > 1 else ""
        yield RuledTable(title + which, ["Point", "x", "y", "To the next"], rows, "rrrl", note)
        if on_curves:
            yield _folded("Along its curves", ("x", "y"), [(size(at.real), size(at.imag)) for at in on_curves])


def _way(subject: Subject, piece: Piece) -> str:
    if isinstance(piece, ArcPiece):
        centre = complex(piece.centre)
        return f"R{subject.size(piece.radius)} about ({subject.size(centre.real)}, {subject.size(centre.imag)})"
    return "curve" if isinstance(piece, CurvePiece) else "straight"


def _folded(title: str, header: tuple[str, str], pairs: Sequence[tuple[str, str]], note: str = "") -> RuledTable:
    """A long table of two columns, cut into lengths that stand side by side."""
    height = math.ceil(len(pairs) / _PAIRS)
    lengths = [pairs[at : at + height] for at in range(0, len(pairs), height)]
    rows = [[cell for pair in across for cell in pair] for across in zip_longest(*lengths, fillvalue=("", ""))]
    return RuledTable(title, header * len(lengths), rows, "rr" * len(lengths), note)
