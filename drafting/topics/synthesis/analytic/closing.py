"""The finished linkage at any crank angle, and its transmission angles, by the cosine rule."""

import math

from drafting.board.geometry import bearing, cross, dot, polar, turn, unit
from drafting.board.noise import Magnitude, exceeds
from drafting.results.worksheet import Worksheet
from drafting.topics.synthesis.model.design import POOR_TRANSMISSION, LinkageDesign, PrecisionPosition
from drafting.topics.synthesis.model.tasks import LETTERS

WORST = "transmission_angle_worst", "Worst transmission angle", "deg", "μ"
_IN_LINE = Magnitude(1)


def position_at(design: LinkageDesign, angle: float) -> PrecisionPosition | None:
    """On the assembly of the first position; None where the chain does not close."""
    lengths, first = design.lengths, design.first
    pin = design.pivot + polar(lengths["crank"], design.crank_bearing(angle))
    if design.is_lever:
        end = design.output_pivot + lengths["lever"] * unit(pin - design.output_pivot)
        return PrecisionPosition(pin, end, _on_guide(design, end, lengths["rod"], 1) if design.guide else None)
    bends = [design.bend(position) for position in design.positions]
    side = math.copysign(1, next((bend for bend in bends if not Magnitude(design.size).is_zero(bend)), 1))
    output = _on_guide(design, pin, lengths["rod"], side) if design.slides else _rocker_pin(design, pin, side)
    if output is None:
        return None
    if first.further is None:
        return PrecisionPosition(pin, output)
    return PrecisionPosition(
        pin, output, pin + (output - pin) * (first.further - first.crank_pin) / (first[1] - first[0])
    )


def _on_guide(design: LinkageDesign, pin: complex, rod: float, side: float) -> complex | None:
    assert design.guide
    way = design.guide.direction
    sine = cross(way, design.guide.through - pin) / rod
    if exceeds(abs(sine), 1):
        return None
    return pin + rod * way * complex(side * math.sqrt(max(0, 1 - sine**2)), sine)


def _rocker_pin(design: LinkageDesign, pin: complex, side: float) -> complex | None:
    coupler, rocker, diagonal = design.lengths["coupler"], design.lengths["rocker"], design.output_pivot - pin
    cosine = (coupler**2 + abs(diagonal) ** 2 - rocker**2) / (2 * coupler * abs(diagonal)) if diagonal else math.inf
    if abs(cosine) > 1 + _IN_LINE.floor:
        return None
    return pin + coupler * unit(diagonal) * complex(cosine, side * math.sqrt(max(0, 1 - cosine**2)))


def output_of(design: LinkageDesign, position: PrecisionPosition) -> float:
    """The slider's distance along its guide from the crank's pivot, or the rocker's angle from the frame line."""
    if design.slides:
        return dot(design.frame_way, position.output_pin - design.pivot)
    return bearing((position.output_pin - design.output_pivot) / design.frame_way)


def transmission_of(design: LinkageDesign, position: PrecisionPosition) -> float:
    """Between the coupler and the rocker, or the normal to the guide."""
    other = 1j * design.frame_way if design.slides else design.output_pivot - position.output_pin
    angle = abs(turn(position.crank_pin - position.output_pin, other))
    return min(angle, 180 - angle) if design.slides else angle


def worst_between(design: LinkageDesign, start: float, end: float) -> float:
    """The least acute angle over some travel. It is at an end, or where the crank lies along or across the frame."""
    zero = bearing(design.frame_way) - design.crank_bearing(0)
    low, high = sorted((start, end))
    first_quarter = math.ceil((low - zero) / 90)
    quarters = [angle for count in range(4) if (angle := zero + 90 * (first_quarter + count)) < high]
    positions = [position_at(design, angle) for angle in (low, high, *quarters)]
    angles = [transmission_of(design, position) if position else 0.0 for position in positions]
    return min(min(angle, 180 - angle) for angle in angles)


def add_transmission(sheet: Worksheet, design: LinkageDesign) -> None:
    for name, length in design.lengths.items():
        sheet.let(LETTERS[name], length, "mm")
    key, label, unit_name, symbol = WORST
    if not _has_margin(design):
        sheet.add(key, label, 0, unit_name, symbol, note="the chain comes to a dead point within a turn")
    elif design.slides:
        sheet.let("e", sheet.magnitude("mm").clean(design.offset), "mm")
        sheet.derive(*WORST, f"acos(([a] {'−' if design.offset < 0 else '+'} [e]) / [b])")
    else:
        for end, word, sign in (("min", "Least", "−"), ("max", "Greatest", "+")):
            formula = f"acos(([b]² + [c]² − ([d] {sign} [a])²) / (2·[b]·[c]))"
            sheet.derive(f"transmission_angle_{end}", f"{word} transmission angle", "deg", f"μ_{{{end}}}", formula)
        sheet.derive(*WORST, "min([μ_{min}], 180° − [μ_{max}])")


def _has_margin(design: LinkageDesign) -> bool:
    """Whether the crank goes round with no dead point."""
    if design.slides:
        return exceeds(design.lengths["rod"], design.lengths["crank"] + abs(design.offset))
    a, b, c, d = design.lengths.values()
    size = Magnitude(design.size, 1e-8)
    return size.exceeds(b + c, d + a) and size.exceeds(abs(d - a), abs(b - c))


def warn_if_poor(sheet: Worksheet, angle: float, where: str) -> None:
    if exceeds(POOR_TRANSMISSION, angle):
        sheet.warn(
            "poor-transmission",
            f"The transmission angle falls to {sheet.show(angle, 'deg', 3)} {where}. Under {POOR_TRANSMISSION:g}° a "
            "linkage is apt to bind, and small errors in its lengths move the output far.",
        )
