"""Which of a contour's data fix it, and which are to spare."""

from dataclasses import dataclass, replace

from drafting.board.noise import exceeds
from drafting.case import units
from drafting.case.errors import CaseError, listed
from drafting.topics.cam.model.amounts import Amount
from drafting.topics.cam.model.contour_keys import ContourKeys, Form
from drafting.topics.cam.model.keys import CamCase, CamMotion, Follower

ROUNDING = 0.005  # the share by which data to spare may miss what the rest gives

_OF_DISC = ("eccentricity", "radius", "diameter")
_OF_LOBE = ("ascent", "nose_radius", "nose_distance", "flank_radius", "dwell", "action", "between_flanks")
_MISPLACED = {
    "eccentric": _OF_LOBE,
    "tangent": (*_OF_DISC, "flank_radius"),
    "circular arc": (*_OF_DISC, "between_flanks"),
}
_EXAMPLES = {
    "base": "base_radius = 30", "lift": "contour.lift = 15", "nose_radius": "contour.nose_radius = 5",
    "nose_distance": "contour.nose_distance = 40", "ascent": "contour.ascent = 60",
    "flank_radius": "contour.flank_radius = 100",
}  # fmt: skip
_LENGTHS = ("base", "lift", "nose_radius", "nose_distance")  # any three give the fourth


@dataclass(frozen=True)
class LobeData:
    """Just enough to fix the lobe; what is to be found is None. An eccentric's nose is the whole disc."""

    form: Form
    base: float | None = None
    lift: float | None = None
    nose_radius: float | None = None
    nose_distance: float | None = None
    ascent: float | None = None
    flank_radius: float | None = None
    dwell: float = 0
    action: float | None = None  # where the ascent is to be found: what it leaves of this is a dwell
    spare: tuple[tuple[str, str, float], ...] = ()  # each key that is not needed, the size that it gives, and its value

    @property
    def lengths(self) -> set[str]:
        return {name for name in _LENGTHS if getattr(self, name)}

    def dwell_after(self, ascent: float) -> float:
        """Negative if the action is too short for this ascent."""
        if self.action is None:
            return self.dwell
        left = self.action - 2 * ascent
        return left if abs(left) > ROUNDING * self.action else 0.0


def has_lobe(case: CamCase) -> bool:
    """Under a flat face an eccentric's motion is known without its size, and then there is that motion alone."""
    keys = case.contour
    if keys is None:
        return False
    is_sizeless = keys.type == "eccentric" and not (case.circles or keys.radius or keys.diameter)
    is_flat = case.follower is not None and case.follower.type == "flat"
    return not (is_sizeless and is_flat and (keys.eccentricity or keys.lift))


def with_eccentric_motion(case: CamCase) -> CamCase:
    """For a case that has a contour but no lobe."""
    if case.contour is None:
        return case
    _check_keys(case, case.contour)
    lift, half = Amount(2 * _eccentricity(case, case.contour), units.LENGTH), Amount(180, units.ANGLE)
    rise = CamMotion.model_construct(rise=lift, over=half, law="shm")
    return case.model_copy(update={"motion": [rise, CamMotion.model_construct(fall=lift, over=half, law="shm")]})


def lines_for_follower(case: CamCase) -> list[str]:
    """What a case with a lobe must add before there is a motion."""
    if case.follower is None:
        return ['follower = { type = "roller", diameter = 20 }']
    return ["follower.diameter = 20"] if case.follower.is_round and not case.follower.face_radius else []


def follower_radius(follower: Follower) -> float | None:
    return None if follower.type == "flat" else follower.face_radius


def lobe_data(case: CamCase) -> LobeData:
    keys = case.contour
    assert keys
    _check_keys(case, keys)
    if keys.type == "eccentric":
        return _disc_data(case, keys)
    data = LobeData(
        keys.type, _base(case), keys.lift, keys.nose_radius, keys.nose_distance, keys.ascent, keys.flank_radius
    )
    if len(data.lengths) == len(_LENGTHS):
        assert keys.nose_distance
        data = replace(data, nose_distance=None, spare=(("nose_distance", "nose_distance", keys.nose_distance),))
    data = _with_angles(case, keys, data)
    _check_enough(data)
    return data


def _check_keys(case: CamCase, keys: ContourKeys) -> None:
    if case.motion:
        raise CaseError("a contour fixes the follower's motion. Keep the contour or the motions.", "contour")
    if case.shape != "disc" or case.groove:
        raise CaseError(
            "a contour is the edge of a plain disc cam. Leave this out.", "groove" if case.groove else "shape"
        )
    for key in _MISPLACED[keys.type]:
        if getattr(keys, key) is not None:
            raise CaseError(f'a contour of type "{keys.type}" has no {key}. Leave it out.', f"contour.{key}")
    for first, second in (("radius", "diameter"), ("action", "between_flanks")):
        if getattr(keys, first) is not None and getattr(keys, second) is not None:
            raise CaseError(f"the {first} is given too, and fixes this. Keep one of them.", f"contour.{second}")
    follower = case.follower
    if follower is None:
        return
    # A flat face moves the same wherever its stem is.
    is_off_line = follower.offset and follower.type != "flat"
    if follower.has_arm or is_off_line:
        raise CaseError(
            "a given contour is worked only with a sliding follower in line with the cam's axis. Leave this out.",
            "follower.pivot" if follower.has_arm else "follower.offset",
        )


def _base(case: CamCase) -> float | None:
    if not case.circles:
        return None
    key, size = case.circle_key, case.circles[case.circle_key]
    if key.startswith("base"):
        return size
    if case.follower is None or lines_for_follower(case):
        raise CaseError(f"a prime circle needs the follower's size. Add {listed(lines_for_follower(case))}.", key)
    return inside_prime_circle(case, case.follower)


def inside_prime_circle(case: CamCase, follower: Follower) -> float:
    """The base radius, where the prime circle is given."""
    key, radius = case.circle_key, follower.face_radius
    size = case.circles[key]
    if not exceeds(size, radius):
        raise CaseError(
            f"a prime circle of radius {case.show(size, 'mm')} leaves no cam inside the follower's radius of "
            f"{case.show(radius, 'mm')}. Give a larger one.",
            key,
        )
    return size - radius


def _eccentricity(case: CamCase, keys: ContourKeys) -> float:
    """0 if neither it nor the lift is given."""
    if keys.lift is None:
        return 0.0 if keys.eccentricity is None else keys.eccentricity
    if keys.eccentricity and abs(keys.lift - 2 * keys.eccentricity) > ROUNDING * keys.lift:
        twice = case.show(2 * keys.eccentricity, "mm")
        message = f"an eccentric lifts its follower by twice its eccentricity, which is {twice}. Keep one of them."
        raise CaseError(message, "contour.lift")
    return keys.eccentricity or keys.lift / 2


def _disc_data(case: CamCase, keys: ContourKeys) -> LobeData:
    base, throw = _base(case), _eccentricity(case, keys) or None
    radius = keys.diameter / 2 if keys.diameter else keys.radius
    sizes = {"base_radius = 30": base, "contour.eccentricity = 20": throw, "contour.radius = 50": radius}
    missing = [line for line, size in sizes.items() if size is None]
    if len(missing) > 1:
        more = "two" if len(missing) > 2 else "one"
        raise CaseError(f"this does not fix the disc. Add {more} of {listed(missing, 'or')}.", "contour")
    if radius and not missing:
        spare = ("diameter" if keys.diameter else "radius", "nose_radius", radius)
        return LobeData("eccentric", base, nose_distance=throw, ascent=180, spare=(spare,))
    return LobeData("eccentric", base, nose_radius=radius, nose_distance=throw, ascent=180)


def _with_angles(case: CamCase, keys: ContourKeys, data: LobeData) -> LobeData:
    """The rise, the dwell and the fall make the action. Where the sizes fix the ascent, one that is typed is spare."""
    ascent, dwell = keys.ascent, keys.dwell
    action = keys.action if keys.between_flanks is None else 180 - keys.between_flanks
    if action and ascent:
        left = replace(data, action=action).dwell_after(ascent)
        if left < 0 or (dwell is not None and abs(left - dwell) > ROUNDING * action):
            taken = case.show(2 * ascent + (dwell if dwell else 0), "deg")
            message = f"the rise, any dwell and the fall take {taken}, but the action is {case.show(action, 'deg')}."
            raise CaseError(f"{message} Leave one of the angles out.", "contour.ascent")
        dwell = left if dwell is None else dwell
    elif action and dwell is not None:
        ascent = (action - dwell) / 2
        if ascent < 1:
            raise CaseError("this leaves nothing of the action for the rise and fall. Shorten it.", "contour.dwell")
    is_fixed = len(data.lengths) == 3 and (data.form == "tangent" or data.flank_radius)
    if not is_fixed:
        return replace(data, ascent=ascent or (action and action / 2), dwell=dwell if dwell else 0)
    if dwell is not None:
        spare = [("ascent" if keys.ascent else "dwell", "ascent", ascent)] if ascent else []
        return replace(data, ascent=None, dwell=dwell, spare=(*data.spare, *spare))
    return replace(data, ascent=None, action=action or (ascent and 2 * ascent))


def _check_enough(data: LobeData) -> None:
    known = data.lengths | {name for name in ("ascent", "flank_radius") if getattr(data, name)}
    unknown = [name for name in _EXAMPLES if name not in known and name not in _MISPLACED[data.form]]
    if len(data.lengths) == 3:
        unknown = [name for name in unknown if name not in _LENGTHS]
    short = (3 if data.form == "tangent" else 4) - len(known)
    # One of these sets fits a cam of any size, and the other may fit two cams.
    is_open = data.lengths == {"lift", "nose_distance" if data.form == "tangent" else "nose_radius"}
    if short <= 0 and is_open:
        short, unknown = 1, ["base"]
    if short > 0:
        count = ("one", "two", "three", "four")[short - 1]
        lines = listed([_EXAMPLES[name] for name in unknown], "or")
        raise CaseError(
            f"this does not fix the contour. Add {f'{count} of ' if unknown[1:] else ''}{lines}.", "contour"
        )
