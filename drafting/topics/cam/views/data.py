"""What is given of a cam, as it was typed."""

from fractions import Fraction

import numpy as np

from drafting.board.noise import equal
from drafting.case.display import Display, figure, sense_of
from drafting.sheet.panels import Notes
from drafting.topics.cam.analytic.peaks import speed_as_typed, time_as_typed, time_for
from drafting.topics.cam.model.contour_keys import ContourKeys
from drafting.topics.cam.model.keys import CamCase, Follower
from drafting.topics.cam.model.laws import BLENDED, PolynomialLaw, TableLaw, usual
from drafting.topics.cam.model.loading import loading_of
from drafting.topics.cam.model.mechanism import Cam, FollowerMotion
from drafting.topics.cam.model.programme import CamStroke
from drafting.topics.common.views.given import Datum, stated

_MOST_QUOTED = 19  # rows of a table
_ANGLES = ("ascent", "dwell", "action", "between_flanks")


def given(case: CamCase, cam: FollowerMotion) -> Notes:
    lines = [f"Cam: {_cam(case, cam) if isinstance(cam, Cam) and not cam.contour else _bare_cam(case, cam)}"]
    if case.contour:
        lines.append(_contour(case, case.contour))
    if case.follower:
        lines.append(f"Follower: {_follower(case, case.follower, cam)}")
        lines += _loading(case, case.follower, cam)
    if not cam.contour:
        lines += motions_found(cam, case.as_typed).lines
    if cam.is_timed:
        lines.append("No speed is given, so these times are taken to fill one cycle.")
    if not (cam.repeats or cam.shape == "wedge"):
        lines.append("The follower is taken to be at rest before and after.")
    return Notes("Given", lines)


def given_contour(case: CamCase) -> Notes:
    """For one that has no follower."""
    assert case.contour
    return Notes("Given", [f"Cam: {', '.join(['disc', *_circles(case)])}", _contour(case, case.contour)])


def motions_found(cam: FollowerMotion, show: Display) -> Notes:
    names = [f"Motion {stroke.number}" if stroke.number else "The rest" for stroke in cam.strokes]
    return Notes(
        "Motions", [f"{name}: {_stroke(cam, stroke, show)}" for name, stroke in zip(names, cam.strokes, strict=True)]
    )


def _contour(case: CamCase, keys: ContourKeys) -> str:
    sizes = {key: getattr(keys, key) for key in ContourKeys.model_fields if key != "type"}
    told = [
        f"{key.replace('_', ' ')} {case.as_typed(size, 'deg' if key in _ANGLES else 'mm', 6)}"
        for key, size in sizes.items()
        if size is not None
    ]
    return f"Contour: {', '.join([keys.type, *told])}"


def _loading(case: CamCase, follower: Follower, cam: FollowerMotion) -> list[str]:
    """Whatever is taken as nothing is said to be."""
    if loading_of(case, cam) is None:
        return []
    data = [
        Datum("follower.mass", "mass", "kg"), Datum("follower.inertia", "moment of inertia", "kg*m2"),
        Datum("follower.spring.rate", "spring rate", "N/mm"), Datum("follower.spring.preload", "preload", "N"),
        Datum("follower.spring.compression", "spring compressed at no lift", "mm"),
        Datum("follower.damping", "damping ratio"), Datum("follower.damper", "damping coefficient", "N*s/m"),
        Datum("follower.load", "load", "N"), Datum("follower.rise_load", "load in a rise", "N"),
    ]  # fmt: skip
    facts = [f"{name} {value}" for name, value in stated(case, data)]
    spring, has_mass = follower.spring, follower.mass or follower.inertia
    if spring and spring.rate is None:
        facts.append("the spring's force taken as steady")
    elif spring and spring.preload is None and spring.compression is None:
        facts.append("no preload")
    if has_mass:
        facts.append("weight counted" if case.weight else "weight not counted")
    else:
        facts.append("mass neglected")
    where = ", at the arm's end" if cam.swings else ""
    return [f"Forces{where}: {', '.join(facts)}"]


def _circles(case: CamCase) -> list[str]:
    return [f"{key.replace('_', ' ')} {case.as_typed(getattr(case, key), 'mm', 6)}" for key in case.circles]


def _speed(cam: FollowerMotion) -> str:
    """If it is given."""
    return speed_as_typed(cam) if cam.speed_unit else ""


def _bare_cam(case: CamCase, motion: FollowerMotion) -> str:
    facts = [{"cylindrical": "cylinder"}.get(motion.shape, motion.shape)]
    facts += _circles(case)
    sense = motion.sense if isinstance(motion, Cam) else case.rotation or (case.speed and case.speed.sense)
    if drive := " ".join(filter(None, (_speed(motion), sense_of(sense) if sense else ""))):
        facts.append(f"{'sliding at' if motion.shape == 'wedge' else 'turning'} {drive}")
    return ", ".join(facts)


def _cam(case: CamCase, cam: Cam) -> str:
    show, speed = case.as_typed, _speed(cam)
    if cam.shape == "wedge":
        way = "left" if cam.sense > 0 else "right"
        least = show(cam.base, "mm")
        form = f"plate with {least} of metal round its groove" if cam.is_grooved else f"wedge of least height {least}"
        return f"{form}, sliding {way}" + (f" at {speed}" if speed else "")
    speed = f"{speed} " if speed else ""
    (size,) = _circles(case)
    if cam.is_disc:
        form = "grooved disc" if cam.is_grooved else "disc"
        return f"{form} of {size.replace('base radius', 'least radius')}, turning {speed}{sense_of(cam.sense)}"
    return f"cylinder of {size.removeprefix('base ')}, turning {speed}{sense_of(-cam.sense)} as seen from above"


def _follower(case: CamCase, follower: Follower, cam: FollowerMotion) -> str:
    show, radius = case.as_typed, follower.face_radius
    size = f" of radius {show(radius, 'mm', 6)}" if radius else ""
    if follower.diameter:
        size = f" Ø{show(follower.diameter, 'mm', 6)}"
    words = {
        "knife": "knife edge",
        "flat": "flat face" + (f" {show(follower.face_width, 'mm')} wide" if follower.face_width else ""),
        "roller": f"roller{size}",
        "spherical": f"spherical face{size}",
    }[follower.type]
    if cam.swings:
        pivot, face_offset, about = follower.pivot, follower.face_offset, ""
        if isinstance(cam, Cam) and not cam.is_disc:
            pivot = cam.lengths.clean_vector(cam.pivot - 1j * cam.prime)
        if pivot is not None:
            about = f" about A {show.point(pivot)}"
            about += ", measured from its lowest position" if cam.shape == "wedge" else ""
        arm = f" on an arm of {show(follower.arm, 'mm', 6)}" if follower.arm else ""
        side = "towards" if face_offset > 0 else "away from"
        offset = f", set {show(abs(face_offset), 'mm')} {side} the cam" if face_offset else ""
        return f"{words}{arm}, oscillating{about}{offset}"
    if aside := follower.offset:
        return f"{words}, offset {show(abs(aside), 'mm', 6)} to the {'right' if aside > 0 else 'left'}"
    return f"{words}, in line with the cam's axis" if cam.shape == "disc" else words


def _stroke(cam: FollowerMotion, stroke: CamStroke, show: Display) -> str:
    span, law = show(cam.along_cycle(stroke.span), cam.cycle_unit, 5), stroke.law
    if stroke.time_unit:
        span = time_as_typed(cam, stroke)
    if law is None:
        return f"dwell for {span}"
    words = f"{stroke.word} {show(abs(stroke.change), cam.lift_unit, 6)} over {span}, {law}"
    if isinstance(law, PolynomialLaw):
        return ", ".join(filter(None, (words, f"f = {_polynomial(law)}", law.conditions)))
    if isinstance(law, TableLaw):
        rows = f"{len(law.lifts)} rows"
        if len(law.lifts) <= _MOST_QUOTED:
            heights = (cam.lengths.clean(stroke.lift + each * stroke.change) for each in law.lifts)
            rows = ", ".join(show.number(height, cam.lift_unit, 6) for height in heights)
            if not np.allclose(np.diff(law.shares), law.shares[1]):
                rows += f" at {', '.join(_place(cam, stroke, share, show) for share in law.shares)}"
        return f"{words} ({rows}), joined by a cubic spline that is at rest at both ends"
    if law.name != "contour" and (law != usual(law.name) or law.name == BLENDED):
        accelerating, retarding = _shares(law.accelerating, law.retarding, show)
        words += f" ({accelerating} speeding up, {retarding} slowing)"
    return words


def _shares(first: float, last: float, show: Display) -> tuple[str, str]:
    """Of a stroke: as common fractions, if either was typed as one."""
    if any("/" in show(share) for share in (first, last)):
        return _as_fraction(first), _as_fraction(last)
    return figure(first), figure(last)


def _as_fraction(share: float) -> str:
    fraction = Fraction(share).limit_denominator(100)
    return str(fraction) if equal(share, float(fraction)) else figure(share)


def _place(cam: FollowerMotion, stroke: CamStroke, share: float, show: Display) -> str:
    """From the start of its stroke."""
    if stroke.time_unit:
        return show(time_for(cam, share * stroke.span), "s", 6)
    return show(cam.along_cycle(share * stroke.span), cam.cycle_unit, 6)


def _polynomial(law: PolynomialLaw) -> str:
    text = ""
    for power, each in enumerate(law.coefficients):
        if each:
            size = "" if abs(each) == 1 else figure(abs(each), 6)
            text += f" {'−' if each < 0 else '+'}\u00a0{size}u{f'^{{{power}}}' if power > 1 else ''}"
    return text.strip().removeprefix("+\u00a0")
