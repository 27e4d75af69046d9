"""What is wrong with a pair's teeth as they are cut. Every gear that is written as a part is put to these checks."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from drafting.board.noise import exceeds
from drafting.case.display import Display, figure
from drafting.case.errors import listed
from drafting.topics.gears.analytic.contact import ratio_as_cut
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.limits import least_shift, rounded_up
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.profile.cutting import Cut
from drafting.topics.gears.analytic.profile.tooth import Tooth
from drafting.topics.gears.analytic.sizes import clearance_over
from drafting.topics.gears.model.words import called

# All in modules.
_THIN_TIP = 0.2
_SCANT_CLEARANCE = 0.1
_NEGLIGIBLE = 3e-4

_TRACE = 1e-3  # mm, the usual tolerance of a part


class Flaw(NamedTuple):
    code: str
    gear: Gear  # the one that suffers
    fault: str
    mend: str = ""  # by the keys of a gears case


def flaws_of(pair: GearPair, cut: Cut, show: Display, contact_ratio: float, overlap: float = 0) -> Iterator[Flaw]:
    """`contact_ratio` is the textbook's, and `overlap` what a helix adds to it."""
    if pair.interfering:
        yield _interference(show, pair)
    for tooth in (cut.pinion, cut.full_wheel):
        yield from own_flaws(show, tooth)
    for tooth, mate in ((cut.pinion, cut.full_wheel), (cut.full_wheel, cut.pinion)):
        yield from _root(show, pair, tooth, mate)
    for what in cut.fouling:
        yield _relief(show, pair, cut.wheel, what)
    as_cut = ratio_as_cut(pair, cut) if pair.is_involute else contact_ratio
    if exceeds(1, as_cut + overlap):
        yield _discontinuity(show, pair, contact_ratio + overlap, as_cut + overlap)


def own_flaws(show: Display, tooth: Tooth) -> Iterator[Flaw]:
    """Those that a gear has whatever its mate."""
    if tooth.is_undercut:
        yield _undercut(show, tooth)
    yield from _ends(show, tooth)


def _interference(show: Display, pair: GearPair) -> Flaw:
    def point(gear: Gear) -> str:
        if gear.title:  # its sheet has no M or N
            return f"{called(pair.mate(gear))}'s interference point"
        return f"interference point {'N' if gear is pair.pinion else 'M'}"

    faults = [
        f"{called(gear)}'s tips pass the {point(gear)}, being {show(pair.overrun(gear), 'mm', 3)} too long"
        for gear in pair.interfering
    ]
    return Flaw("interference", pair.pinion, f"The {listed(faults, 'and the')}.")


def _undercut(show: Display, tooth: Tooth) -> Flaw:
    gear, name = tooth.gear, called(tooth.gear)
    if gear.rolling:
        return Flaw(
            "undercut",
            gear,
            f"The {name}'s flanks close in towards the root, which weakens the teeth.",
            f"A generating diameter of {show(gear.radius, 'mm')} makes them radial.",
        )
    lost = tooth.form_radius - gear.base_radius
    height = show(lost, "mm", 2) if lost > _TRACE else "a trace"
    return Flaw(
        "undercut",
        gear,
        f"The cutter undercuts the {name}: its involute begins {height} above the base circle.",
        f"The outline is drawn so. A shift of {figure(rounded_up(least_shift(gear), 3))} avoids it.",
    )


def _ends(show: Display, tooth: Tooth) -> Iterator[Flaw]:
    gear, name = tooth.gear, called(tooth.gear)
    if not tooth.tip_thickness:
        reached, wanted = show.apart(gear.height(tooth.tip_radius), gear.height(gear.tip_radius), "mm")
        yield Flaw(
            "pointed-tooth",
            gear,
            f"The {name}'s teeth come to a point at an addendum of {reached}, short of the {wanted} wanted, and are "
            "drawn to that point.",
            "Shorten the addendum or lessen the shift or the pressure angle.",
        )
    elif exceeds(_THIN_TIP * gear.module, tooth.tip_thickness):
        thickness, least = show.apart(tooth.tip_thickness, _THIN_TIP * gear.module, "mm")
        yield Flaw(
            "thin-tip",
            gear,
            f"The {name}'s tips are only {thickness} thick, under {least} ({_THIN_TIP} module), and will chip.",
            "Shorten the addendum or lessen the shift.",
        )
    if gear.side * (tooth.root_radius - gear.root_radius) > _NEGLIGIBLE * gear.module:
        reached, wanted = show.apart(-gear.height(tooth.root_radius), -gear.height(gear.root_radius), "mm")
        yield Flaw(
            "shallow-root",
            gear,
            f"The {name}'s spaces close to a point at a dedendum of {reached}, short of the {wanted} wanted, and are "
            "drawn so.",
        )


def _root(show: Display, pair: GearPair, tooth: Tooth, mate: Tooth) -> Iterator[Flaw]:
    clearance = clearance_over(pair, tooth, mate)
    gear, name, other = tooth.gear, called(tooth.gear), called(mate.gear)
    if gear.magnitude.exceeds(_SCANT_CLEARANCE * gear.module, clearance):
        if clearance > 0:
            fault = f"clear the {name}'s roots by only {show(clearance, 'mm', 3)}"
        elif clearance < 0:
            fault = f"run into the {name}'s roots by {show(-clearance, 'mm', 3)}"
        else:
            fault = f"touch the {name}'s roots"
        wanted = gear.dedendum + 0.25 * gear.module - clearance
        how = " with tip_shortening = true" if pair.is_external and pair.shifts > 0 else ""
        yield Flaw(
            "lost-clearance",
            gear,
            f"The {other}'s tips {fault}.",
            f"Give the {name} a dedendum of {show(wanted, 'mm')}, or shorten the {other}'s addendum{how}.",
        )
    both_hobbed = pair.is_external and pair.is_involute
    if clearance < 0 or not both_hobbed:
        return
    if (depth := _bite(pair, tooth, mate)) > _NEGLIGIBLE * gear.module:
        yield Flaw(
            "fillet-fouling",
            gear,
            f"The {other}'s tips dig {show(depth, 'mm', 2)} into the {name}'s root fillets.",
            f"Give a smaller cutter_radius or a deeper dedendum, or shorten the {other}'s addendum.",
        )


def _bite(pair: GearPair, tooth: Tooth, mate: Tooth) -> float:
    """How deep the corner of the mate's tip goes into this gear's fillet, with the backlash taken up."""
    gear, other, tip = tooth.gear, mate.gear, mate.tip_radius
    radius, other_radius = pair.working_radius(gear), pair.working_radius(other)
    rolled = np.linspace(-2, 2, 801) * min(gear.pitch, 0.7 * radius)
    turn = other.half_angle(tip) - other.half_angle(other_radius) - rolled / other_radius
    corner = (pair.centre_distance - tip * np.exp(1j * turn)) * np.exp(1j * (gear.half_angle(radius) - rolled / radius))
    corner = corner[abs(corner) < tooth.form_radius]
    fillet = tooth.side[-1].along(np.linspace(1, 0, 200))
    inside = np.interp(abs(corner), abs(fillet), np.angle(fillet)) - np.angle(corner)
    return float((inside * abs(corner)).max(initial=0))


def _relief(show: Display, pair: GearPair, relieved: Tooth, what: str) -> Flaw:
    struck = "root fillets" if what == "fillet" else "tips as the teeth leave the mesh"
    lost, left = abs(relieved.tip_radius - pair.wheel.tip_radius), abs(relieved.tip_radius - relieved.root_radius)
    done = (
        f"In the part, the {called(pair.wheel)}'s tips are shortened by {show(lost, 'mm', 3)} to clear the "
        f"{called(pair.pinion)}'s {struck}, which leaves teeth {show(left, 'mm', 3)} high."
    )
    if what == "fillet" and not pair.interfering:
        done += " This is usual, and no fault."
    return Flaw(f"{what}-fouling", pair.pinion, done, "The textbook lengths are for the full addendum.")


def _discontinuity(show: Display, pair: GearPair, textbook: float, as_cut: float) -> Flaw:
    if exceeds(1, textbook):
        what, ratio = "The contact ratio", textbook
    else:
        what, ratio = "With the teeth as they are cut, the contact ratio", as_cut
    if pair.pinion.title:
        what += f" of the {called(pair.pinion)} and the {called(pair.wheel)}"
    return Flaw(
        "low-contact-ratio",
        pair.pinion,
        f"{what} is {show.apart(ratio, 1)[0]}: one pair of teeth parts before the next meets, so the drive is uneven.",
        "Give more teeth, longer teeth or closer centres.",
    )
