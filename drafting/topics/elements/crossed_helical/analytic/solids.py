"""Crossed helical gears as solids: two helical gears of one normal module, with teeth of full depth."""

import math
from dataclasses import replace

from drafting.case.errors import CaseError
from drafting.part.bodies import Helix
from drafting.part.outline import Part
from drafting.topics.elements.crossed_helical.model import CrossedHelicalCase, CrossedPair
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.profile.involute import involute_tooth
from drafting.topics.gears.model.systems import SYSTEMS

_SYSTEM = SYSTEMS["20 full depth"]


def crossed_parts(case: CrossedHelicalCase, pair: CrossedPair) -> list[Part]:
    """None unless the size is known, and each gear has a whole number of teeth that can be cut."""
    is_whole = all(math.isclose(teeth, round(teeth)) for teeth in pair.teeth)
    has_stand_ins = not (pair.has_teeth and pair.has_pitch and pair.has_ratio)
    if case.is_in_modules or has_stand_ins or not is_whole:
        return []
    module, hand = pair.module, 1 if case.pinion.hand == "right" else -1
    width = case.face_width.mm(module) if case.face_width else 0.0
    depths = _SYSTEM.addendum * module, _SYSTEM.dedendum * module
    parts = []
    for name, teeth, angle in zip(("pinion", "wheel"), pair.teeth, pair.helix, strict=True):
        gear = Gear(module, round(teeth), case.pressure_angle, *depths, name=name, helix_angle=abs(angle))
        helix = Helix(hand * angle, gear.radius) if angle else None
        try:
            parts.append(replace(involute_tooth(gear).part(), thickness=width, helix=helix))
        except CaseError:
            return []  # the speeds and forces hold all the same
    return parts
