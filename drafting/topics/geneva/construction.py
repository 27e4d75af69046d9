"""The triangle at which the pin enters, the mechanism at one position, and its polygons.

The driver's axis O is the origin, and in the middle of a step the crank lies along +x. So the wheel's axis Q is to
the right of O for an external wheel, and to the left for an internal one.
"""

from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from drafting.board import pens
from drafting.board.board import Board, on_paper
from drafting.board.geometry import polar, unit
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading
from drafting.board.roots import summit
from drafting.case.units import RPM
from drafting.topics.geneva.model import ANY_CENTRES, GenevaCase

_DEGREES_A_SECOND = 6  # at 1 rpm


class Triangle(NamedTuple):
    board: Board
    q: complex
    entry: complex
    leaving: complex


class GenevaPolygons(NamedTuple):
    velocity: Board
    acceleration: Board
    readings: dict[str, Reading]
    velocities: dict[str, tuple[complex, complex]]  # each vector's ends, by its symbol
    accelerations: dict[str, tuple[complex, complex]]


@dataclass
class DrawnGeneva:
    triangle: Triangle
    space: Board = field(default_factory=Board)
    pin: complex = 0
    slot: complex = 1  # the direction from Q of the slot in use, or of the one last or next in use
    polygons: GenevaPolygons | None = None
    readings: dict[str, Reading] = field(default_factory=dict)


def construct(case: GenevaCase) -> DrawnGeneva:
    drawn = DrawnGeneva(_triangle(case))
    omega = _measure_triangle(drawn, case)
    angle = case.crank_angle
    if angle is None:
        angle = _greatest_by_trial(drawn, case)
    arm = _position(drawn, case, angle)
    if omega is None:
        return drawn
    if arm is None:
        at_rest = drawn.space.measure(drawn.triangle.q, drawn.triangle.q)
        drawn.readings |= {"omega_wheel": at_rest, "alpha_wheel": at_rest}
        return drawn
    drawn.polygons = _polygons(case, drawn.pin, drawn.triangle.q, case.sense * omega, arm)
    found = drawn.polygons.readings
    if case.angle is None:
        drawn.readings["alpha_max"] = abs(found["alpha_wheel"])
    else:
        drawn.readings |= found if case.size_key else {key: found[key] for key in ("omega_wheel", "alpha_wheel")}
    return drawn


def _triangle(case: GenevaCase) -> Triangle:
    board, half_step = Board(), case.show(180 / case.slots, "deg")
    to_wheel = -1 if case.is_internal else 1
    along_slot = -to_wheel * polar(1, to_wheel * case.sense * 180 / case.slots)  # from Q to where the pin enters
    # On scrap paper, with Q at the origin, since it is not yet known where Q lies from O.
    scrap = Board()
    centres = scrap.parallel_to(1, through=0)
    if case.crank:
        crank = case.show(case.crank, "mm", 5)
        how = f"A parallel {crank} from it cuts the line of centres at O. Drop OE square to the slot."
        beside = scrap.lay_off("", 0, case.crank, square_to=along_slot)
        apart = abs(scrap.meet("", scrap.parallel_to(along_slot, through=beside), centres))
    elif case.wheel_radius:
        radius = case.show(case.wheel_radius, "mm", 5)
        how = f"Mark E {radius} along it. Square off from E to cut the line of centres at O."
        apart = abs(scrap.meet("", scrap.square_to(along_slot, through=case.wheel_radius * along_slot), centres))
    else:
        apart = case.centre_distance if case.centre_distance else ANY_CENTRES
        how = f"Mark O, {case.show(apart, 'mm', 5)} from Q on the line of centres, and drop OE square to the slot."
    board.step(
        f"From the wheel's axis Q draw the line of centres, and a slot at half a step, {half_step}, to it. {how}"
    )
    q, o = board.mark("Q", to_wheel * apart, to_wheel), board.mark("O", 0, -to_wheel)
    board.join(o, q, pens.CENTRE)
    entry = board.foot("E", o, board.parallel_to(along_slot, through=q))
    board.step(
        "The pin enters at E, moving along the slot. Draw its path about O. It leaves at F, the mirror image of E, "
        "and is deepest in the slot at M. Measure the sides of OEQ, and the angle from E through M to F."
    )
    board.circle(o, abs(entry), pens.CENTRE)
    leaving = board.mark("F", entry.conjugate())
    deepest = board.mark("M", abs(entry), 1 + 1j)
    if case.is_internal:
        board.join(o, deepest, pens.CENTRE)
    board.curve([o, entry, q, leaving], pens.MEDIUM, closed=True)
    return Triangle(board, q, entry, leaving)


def _measure_triangle(drawn: DrawnGeneva, case: GenevaCase) -> float | None:
    """Gives the size of the driver's speed, if it is known."""
    board, q, entry, leaving = drawn.triangle
    crank, radius, nearest = board.measure(0, entry), board.measure(q, entry), board.measure(q, abs(entry))
    ends = (entry, leaving) if case.sense > 0 else (leaving, entry)
    motion, dwell = (board.measure_angle(0, *way, whole_turn=True) for way in (ends, ends[::-1]))
    readings = drawn.readings
    readings |= {"motion_angle": motion, "dwell_angle": dwell, "time_ratio": motion / dwell}
    readings["velocity_ratio_max"] = crank / nearest
    if case.size_key:
        lengths = {"centre_distance": board.measure(0, q), "crank": crank, "wheel_radius": radius}
        readings |= {key: length for key, length in lengths.items() if key != case.size_key}
        readings["slot_length"] = abs(radius - nearest)
    if case.speed:
        rpm = case.speed.value
    elif case.motion_time:
        readings["speed"] = motion / (_DEGREES_A_SECOND * case.motion_time)
        rpm = readings["speed"].value
    elif case.dwell_time:
        readings["speed"] = dwell / (_DEGREES_A_SECOND * case.dwell_time)
        rpm = readings["speed"].value
    else:
        return None
    times = {"motion_time": motion / (_DEGREES_A_SECOND * rpm), "dwell_time": dwell / (_DEGREES_A_SECOND * rpm)}
    readings |= {key: time for key, time in times.items() if key != case.rate_key}
    readings["omega_max"] = readings["velocity_ratio_max"] * (rpm * RPM)
    return rpm * RPM


def _greatest_by_trial(drawn: DrawnGeneva, case: GenevaCase) -> float:
    """The crank's angle, before the line of centres, at which the wheel gains speed fastest."""
    _, q, entry, _ = drawn.triangle

    @cache
    def acceleration(angle: float) -> float:
        pin = polar(abs(entry), angle)
        return abs(_polygons(case, pin, q, 1, Board().measure(q, pin)).readings["alpha_wheel"].value)

    first = -drawn.readings["motion_angle"].value / 2
    trials = [first * (1 - count / 12) for count in range(13)]
    at = trials.index(max(trials, key=acceleration))
    return summit(acceleration, trials[max(at - 1, 0)], trials[at], trials[at + 1], 1e-5)


def _position(drawn: DrawnGeneva, case: GenevaCase, angle: float) -> Reading | None:
    """Gives the length QP, unless the wheel is resting."""
    _, q, entry, leaving = drawn.triangle
    board = drawn.space = Board(typical=abs(q))
    place = f"{case.show(abs(angle), 'deg')} {'before' if angle < 0 else 'past'} the line of centres"
    if case.angle is None:
        place += ", where trial shows the wheel's acceleration to be greatest"
    step = board.step(f"Draw the crank OP {place if angle else 'on the line of centres'}.")
    board.mark("O", 0, -1, dot=False)
    board.mark("Q", q, q, dot=False)
    drawn.pin = board.lay_off("P", 0, abs(entry), along=polar(1, case.sense * angle), pen=pens.OUTLINE)
    arm = board.measure(q, drawn.pin)
    depth = arm.value - abs(entry - q) if case.is_internal else abs(entry - q) - arm.value
    is_resting = Magnitude.of(q).exceeds(0, depth)
    if is_resting:
        step.sentence += " The pin is clear of the slots, so the wheel is at rest."
        in_slot = entry if angle < 0 else leaving
    else:
        step.sentence += " The slot lies along QP. W is the point of the wheel that is under the pin."
        in_slot = board.mark("W", drawn.pin)
        board.join(q, drawn.pin, pens.THIN)
    drawn.slot = unit(in_slot - q)
    if case.angle is not None:
        drawn.readings["wheel_turn"] = abs(board.measure_angle(q, entry, in_slot))
        if case.size_key and not is_resting:
            drawn.readings["pin_distance"] = arm
    return None if is_resting else arm


def _polygons(case: GenevaCase, pin: complex, q: complex, omega: float, arm: Reading) -> GenevaPolygons:
    slot, metres = unit(pin - q), arm / 1000
    speed = omega * abs(pin) / 1000
    board = velocity = Board("m/s", speed)
    board.step(
        f"From the pole o, q draw op, {on_paper(speed)} square to OP, for ω × OP = {case.show(abs(speed), 'm/s')}."
    )
    board.mark("o", 0)
    board.mark("q", 0)
    p = board.lay_off("p", 0, speed, square_to=pin, pen=pens.VELOCITY, arrow=True)
    board.step("Draw from q square to the slot, and from p along it, to meet at w. The wheel's speed is qw / QP.")
    w = board.meet("w", board.square_to(slot, through=0), board.parallel_to(slot, through=p))
    board.join(0, w, pens.VELOCITY, arrow=True)
    board.join(w, p, pens.VELOCITY, arrow=True)
    turning, sliding = board.measure(0, w, along=1j * slot) / metres, board.measure(w, p, along=slot)
    velocities = {"v_{P}": (0j, p), "v_{W}": (0j, w), "v_{s}": (w, p)}

    inward, coriolis, radial = speed * omega, 2 * turning.value * sliding.value, turning.value**2 * metres.value
    board = Board("m/s2", inward)
    board.step(
        f"From the pole o′, q′ draw o′p′, {on_paper(inward)} along PO, for ω² × OP = {case.show(inward, 'm/s2')}."
    )
    board.mark("o′", 0)
    board.mark("q′", 0)
    p = board.lay_off("p′", 0, inward, along=-pin, pen=pens.ACCELERATION, arrow=True)
    board.step(
        f"Draw the Coriolis component x′p′, {on_paper(coriolis)} for 2 × wp × qw / QP, to end at p′. It points as wp "
        f"does when turned a right angle with the wheel. Draw q′n′, {on_paper(radial)} along PQ, for qw² / QP."
    )
    x = board.lay_off("x′", p, -coriolis, square_to=slot)
    board.join(x, p, pens.ACCELERATION, arrow=True)
    n = board.lay_off("n′", 0, radial, along=-slot, pen=pens.ACCELERATION, arrow=True)
    board.step("Draw from n′ square to the slot, and from x′ along it, to meet at w′. The wheel's α is n′w′ / QP.")
    w = board.meet("w′", board.square_to(slot, through=n), board.parallel_to(slot, through=x))
    board.join(n, w, pens.ACCELERATION, arrow=True)
    board.join(w, x, pens.ACCELERATION, arrow=True)
    readings = {
        "omega_wheel": turning,
        "alpha_wheel": board.measure(n, w, along=1j * slot) / metres,
        "sliding_velocity": sliding,
        "coriolis": board.measure(x, p),
    }
    accelerations = {"a_{P}": (0j, p), "a^{c}": (x, p), "a^{r}_{W}": (0j, n), "a^{t}_{W}": (n, w), "a^{s}": (w, x)}
    return GenevaPolygons(velocity, board, readings, velocities, accelerations)
