"""The parts list, and the balloons that point to its items."""

from drafting.board import pens
from drafting.board.geometry import unit
from drafting.case.display import capitalised
from drafting.case.errors import listed
from drafting.part.wording import size_figure
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import verbatim
from drafting.sheet.panels import RuledTable
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.plates.members import Member
from drafting.topics.linkage.plates.stack import Stack, StackPin

BALLOON = 2.9  # its radius on the paper


class Items:
    """Numbered from 1: the links in their own order, then other plates, the spacers, the pins and the washers."""

    def __init__(self, stack: Stack) -> None:
        self._stack = stack
        self._rows: list[list[str]] = []
        self.of_member = {}
        links = [link for link in stack.members.links.values() if link in stack.layer]
        for member in dict.fromkeys([*links, *sorted(stack.layer, key=stack.layer.__getitem__)]):
            size = f"{self._size(stack.thickness(member))} thick"
            self.of_member[member] = self._add(_called(member), 1, size, member.name, str(stack.layer[member]))
        self.of_spacer = {
            thickness: self._add("Spacer", count, self._ring(thickness), stack.spacer_name(thickness))
            for thickness, count in stack.spacers.items()
        }
        by_length: dict[float, list[StackPin]] = {}
        for pin in sorted(stack.pins, key=lambda pin: pin.length):
            by_length.setdefault(round(pin.length, 6), []).append(pin)
        self.of_pin: dict[str, int] = {}
        for length, pins in by_length.items():
            name = f"Pin at {listed(lettered(pin.name) for pin in pins)}"
            number = self._add(name, len(pins), self.pin_size(length))
            self.of_pin |= {pin.name: number for pin in pins}
        if stack.washer:
            self._add("Washer, shown black", sum(len(pin.layers) - 1 for pin in stack.pins), self._ring(stack.washer))

    def table(self) -> RuledTable:
        header = ["Item", "Part", "Qty", "Layer", f"Size, {self._stack.case.units}", "File"]
        return RuledTable("Parts list", header, self._rows, "rlrrll")

    def pin_size(self, length: float) -> str:
        return f"Ø{self._size(self._stack.sizes.hole)} × {self._size(length)}"

    def _ring(self, thickness: float) -> str:
        return f"Ø{self._size(self._stack.spacer)} × {self.pin_size(thickness)}"

    def _size(self, length: float) -> str:
        return size_figure(self._stack.case.show, length)

    def _add(self, name: str, count: int, size: str, file: str = "", layer: str = "") -> int:
        self._rows.append([str(len(self._rows) + 1), name, str(count), layer, size, verbatim(file)])
        return len(self._rows)


def _called(member: Member) -> str:
    label = verbatim(member.label)
    return capitalised(label) if member.kind == "link" else f"{member.kind.capitalize()}, {label}"


def balloon(canvas: Canvas, target: complex, at: complex, number: int) -> None:
    """Its leader ends in a dot, on the face of the part."""
    canvas.dot(target, radius=0.45)
    canvas.line(target, at - unit(at - target) * BALLOON * canvas.mm, pens.DIMENSION)
    canvas.circle(at, BALLOON * canvas.mm, pens.THIN)
    canvas.text(at, str(number))
