"""The wheel, the driver's plate and its locking disc, as shapes. The wheel has a slot on +x, and the driver its pin."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drafting.board.geometry import bearing, polar
from drafting.board.noise import exceeds
from drafting.case.errors import CaseError
from drafting.part.bore import bore_of
from drafting.part.outline import ArcPiece, Contour, LinePiece, Part, Piece, circle
from drafting.part.wording import size_text
from drafting.topics.geneva.model import GenevaCase

_CLEARANCE = 0.02  # of the pin, unless it is given
_LAND = 0.75  # pins' diameters, between a slot and the locking disc, unless its radius is given
_RELIEF = 0.01  # of the locking radius: how far the hollow keeps from the wheel's tips, beyond the clearance


@dataclass(frozen=True)
class GenevaFittings:
    slots: int
    centres: float
    pin: float
    clearance: float
    lock: float  # the locking disc's radius

    @property
    def half_step(self) -> float:
        return 180 / self.slots

    @property
    def crank(self) -> float:
        return polar(self.centres, self.half_step).imag

    @property
    def mouth(self) -> float:
        """From the wheel's axis, along a slot, to where the pin enters."""
        return polar(self.centres, self.half_step).real

    @property
    def slot(self) -> float:
        return self.pin + self.clearance

    @property
    def plate(self) -> float:
        return self.crank + self.pin

    @property
    def tip(self) -> complex:
        """Where the wheel's locking arc begins, beside the slot on +x."""
        return complex(self.mouth, self.crank - self.lock - self.clearance / 2)

    @property
    def corner(self) -> complex:
        """Of the slot on +x, at its mouth."""
        return complex(self.mouth, self.slot / 2)

    def slot_pieces(self, is_internal: bool) -> list[Piece]:
        """In along the lower wall, round the end, and out."""
        way = 1 if is_internal else -1
        end = self.centres + way * self.crank
        wall = LinePiece(complex(end, self.slot / 2), self.corner)
        return [wall.mirrored(), ArcPiece(end, self.slot / 2, 270, way * 180), wall]

    def wheel(self) -> Contour:
        land, radius = LinePiece(self.corner, self.tip), self.lock + self.clearance / 2
        locking = ArcPiece(polar(self.centres, self.half_step), radius, 270, 2 * self.half_step - 180)
        return Contour([land.mirrored(), *self.slot_pieces(False), land, locking], repeat=self.slots)

    def ring(self) -> Contour:
        """The inside of an internal wheel."""
        start = bearing(self.corner)
        rim = ArcPiece(0, abs(self.corner), start, 2 * (self.half_step - start))
        return Contour([*self.slot_pieces(True), rim], repeat=self.slots, hole=True)

    @cached_property
    def hollow(self) -> float:
        """Where the disc's hollow crosses the crank's line.

        The hollow is an arc between the ends of the locking arc. A circle about the wheel's axis would not do, for the
        tips swing a little beyond it, so they are followed through a step.
        """
        end = polar(self.lock, 90 - self.half_step)
        crank = np.exp(1j * np.radians(np.linspace(-1, 1, 401) * (90 - self.half_step)))
        slot = self.crank * crank - self.centres
        tips = (self.centres + np.outer([self.tip, self.corner], slot / abs(slot))) / crank
        beyond = tips[tips.real < end.real]
        centres = (abs(beyond) ** 2 - self.lock**2) / (2 * (beyond.real - end.real))
        deepest = np.min(centres - abs(centres - end), initial=end.real)
        return float(deepest) - self.clearance / 2 - _RELIEF * self.lock

    @property
    def hollow_arc(self) -> ArcPiece:
        end = polar(self.lock, 90 - self.half_step)
        centre = (self.lock**2 - self.hollow**2) / (2 * (end.real - self.hollow))
        spread = 180 - bearing(end - centre)
        return ArcPiece(centre, centre - self.hollow, 180 + spread, -2 * spread)

    def disc(self) -> Contour:
        start = 90 - self.half_step
        return Contour([ArcPiece(0, self.lock, start, 360 - 2 * start), self.hollow_arc])

    @property
    def dowel(self) -> float:
        return float(f"{self.lock / 9:.1g}")

    @property
    def dowel_at(self) -> complex:
        return polar(0.75 * self.lock, 150)

    def dowels(self) -> list[Contour]:
        """Holes that set the disc on the plate."""
        return [circle(self.dowel / 2, at, hole=True) for at in (self.dowel_at, self.dowel_at.conjugate())]


def fittings_of(case: GenevaCase, centres: float) -> GenevaFittings:
    """The given sizes, with usual ones for the rest. Refuses those that leave no wheel."""
    crank = centres * math.sin(math.pi / case.slots)
    pin = case.pin_diameter
    if pin is None:
        room = crank - case.locking_radius if case.locking_radius and case.locking_radius < crank else crank
        pin = float(f"{min(crank / 5, (centres - crank) / 2, room):.2g}")
    clearance = _CLEARANCE * pin if case.clearance is None else case.clearance
    lock = case.locking_radius if case.locking_radius else crank - (0.5 + _LAND) * pin - clearance
    fittings = GenevaFittings(case.slots, centres, pin, clearance, lock)
    _check_slots(case, fittings)
    if not case.is_internal:
        _check_lock(case, fittings)
    elif case.locking_radius:
        raise CaseError("an internal wheel is drawn with no locking disc. Take this out.", "locking_radius")
    return fittings


def _check_slots(case: GenevaCase, sizes: GenevaFittings) -> None:
    nearest = sizes.mouth * math.tan(math.pi / case.slots)
    if not case.is_internal:
        nearest = (sizes.centres - sizes.crank) * math.sin(math.pi / case.slots)
    if not exceeds(2 * nearest, sizes.slot):
        slot, most = case.show.apart(sizes.slot, 2 * nearest, "mm")
        raise CaseError(
            f"slots {slot} wide would run into each other, as they do from {most}. Give a smaller pin or clearance.",
            "pin_diameter" if case.pin_diameter else "clearance",
        )


def _check_lock(case: GenevaCase, sizes: GenevaFittings) -> None:
    most = sizes.crank - sizes.slot / 2 - sizes.clearance / 2
    if case.locking_radius and not exceeds(most, sizes.lock):
        given, limit = case.show.apart(sizes.lock, most, "mm")
        raise CaseError(
            f"a disc of {given} leaves the wheel no tip beside its slots. Give under {limit}, or a smaller pin.",
            "locking_radius",
        )
    is_crescent = sizes.lock > 0 and sizes.hollow > -0.5 * sizes.lock
    if not is_crescent:
        key = next(key for key in ("locking_radius", "pin_diameter", "clearance") if getattr(case, key) is not None)
        raise CaseError(
            "the wheel's tips would sweep away most of the locking disc. Give a locking_radius nearer the crank's "
            f"{case.show(sizes.crank, 'mm')}, with a pin small enough to allow it.",
            key,
        )


def parts_of(case: GenevaCase, sizes: GenevaFittings) -> list[Part]:
    notices = []
    bore = bore_of(case, "wheel")
    if bore and exceeds(bore.diameter / 2, sizes.centres - sizes.plate):
        message = (
            "The driver's plate reaches under the wheel's bore, so the wheel's shaft must come from the other side."
        )
        notices.append(("shaft-in-the-way", message))
    pin = circle(sizes.pin / 2, sizes.crank, hole=True)
    data = [("Slots in the wheel", str(sizes.slots)), ("Centre distance", size_text(case.show, sizes.centres))]
    of_wheel = [*data, ("Width of a slot", size_text(case.show, sizes.slot))]
    of_driver = [*data, ("Crank radius", size_text(case.show, sizes.crank))]
    return [
        Part("wheel", [sizes.wheel()], keyway_angle=sizes.half_step, data=of_wheel),
        Part("driver", [circle(sizes.plate), pin, *sizes.dowels()], notices, keyway_angle=180, data=of_driver),
        Part("locking-disc", [sizes.disc(), *sizes.dowels()], bored=sizes.hollow > 0, keyway_angle=180),
    ]
