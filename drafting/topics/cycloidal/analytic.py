"""The equations of a cycloidal reducer with one lobe fewer than its pins, and no friction."""

import numpy as np

from drafting.board.geometry import Floats
from drafting.board.noise import exceeds
from drafting.results.analysis import TURNING
from drafting.results.worksheet import Worksheet
from drafting.topics.cycloidal.fittings import fittings_of
from drafting.topics.cycloidal.model import CycloidalCase, Reducer, reducer_of

_OF_SIZE = "*_radius* *_diameter* eccentricity shortening lobe_height curvature_* arm_* bearing output_circle"
_MOST_LISTED = 17  # pins, of which half push
_CHOSEN = {"eccentricity": "eccentricity", "pin_diameter": "pins' diameter"}


def analyse(case: CycloidalCase) -> Worksheet:
    s, reducer = Worksheet(show=case.show, with_units=True), reducer_of(case)
    _transmission(s, case, reducer)
    if case.pin_circle is None:
        s.lack("the disc, its check and its parts", f"{_OF_SIZE} pin_force_max", "pin_circle = 100")
        return s
    _sizes(s, case, reducer)
    _curvature(s, reducer)
    if case.torque:
        _pin_force(s, case, reducer)
    _fittings(s, case, reducer)
    return s


def _transmission(s: Worksheet, case: CycloidalCase, reducer: Reducer) -> None:
    is_ring = case.output == "ring"
    if case.ratio:
        s.given("ratio", "Reduction", case.ratio, "", "i")
        s.derive("pins", "Pins", "", "n", "[i]" if is_ring else "[i] + 1")
    else:
        s.given("pins", "Pins", reducer.pins, "", "n")
    s.derive("lobes", "Lobes", "", "z", "[n] − 1")
    if not case.ratio:
        s.derive("ratio", "Reduction", "", "i", "[n] / ([n] − [z])" if is_ring else "[z] / ([n] − [z])")
    if case.speed:
        s.let("N", case.sense * case.speed.value, "rpm")
        s.derive("output_speed", "Output's speed", "rpm", "N_{o}", "[N] / [i]" if is_ring else "−[N] / [i]")
        s.results["output_speed"].senses = TURNING
    else:
        s.lack("the output's speed", "output_speed", 'speed = "1440 rpm ccw"')
    if case.torque:
        s.let("T", case.torque, "N*m")
        s.derive("output_torque", "Output's torque, with no friction", "N*m", "T_{o}", "[i]·[T]")
    else:
        s.lack("the output's torque and the force on a pin", "output_torque pin_force_max", 'torque = "2 N m"')


def _sizes(s: Worksheet, case: CycloidalCase, reducer: Reducer) -> None:
    s.judge_by("mm", s.let("R", reducer.radius, "mm"))
    s.let("r", reducer.pin, "mm")
    sizes = {"eccentricity": s.let("e", reducer.eccentricity, "mm"), "pin_diameter": 2 * reducer.pin}
    for key, name in _CHOSEN.items():
        is_chosen = getattr(case, key) is None
        s.add(key, name.capitalize(), sizes[key], "mm", listed=is_chosen)
        if is_chosen:
            s.warn("size-chosen", f"No {key} is given, so {case.show(sizes[key], 'mm')} is taken, which is usual.")
    s.derive("pitch_radius_disc", "Disc's pitch radius", "mm", "QP", "[z]·[e]")
    s.derive("pitch_radius_ring", "Ring's pitch radius", "mm", "OP", "[n]·[e]")
    s.derive("shortening", "Shortening", "", "K", "[OP] / [R]")
    s.derive("root_radius", "Root radius", "mm", "QA", "[R] − [e] − [r]")
    s.derive("tip_radius", "Tip radius", "mm", "QB", "[R] + [e] − [r]")
    s.derive("lobe_height", "Height of a lobe", "mm", "h", "2·[e]")


def _curvature(s: Worksheet, reducer: Reducer) -> None:
    """The pins' path is sharpest at the tips of shallow lobes, and on the shoulders of deep ones."""
    pins = reducer.pins
    if exceeds(s["shortening"], (pins - 2) / (2 * pins - 1)):
        formula = "[R]·√(27·(1 − [K]²)·[z] / ([n] + 1)³)"
    else:
        formula = "[R]·(1 + [K])² / (1 + [n]·[K])"
    least = s.derive("curvature_min", "Path's least convex radius", "mm", "ρ", formula)
    s.derive("curvature_min_disc", "Disc's least convex radius", "mm", "ρ_{d}", "[ρ] − [r]")
    s.derive("pin_diameter_max", "Largest pin with no undercut", "mm", "d_{max}", "2·[ρ]")
    if is_undercut(s):
        pin, most = s.show.apart(2 * reducer.pin, 2 * least, "mm")
        s.warn(
            "undercut",
            f"Pins of {pin} cut a corner on each lobe, and lose touch there, so no parts are written. Give pins "
            f"under {most}, or a smaller eccentricity.",
        )


def is_undercut(s: Worksheet) -> bool:
    return "curvature_min_disc" in s.results and s["curvature_min_disc"] <= 0


def pin_arms(case: CycloidalCase, reducer: Reducer, angles: Floats) -> Floats:
    """About Q, of the force of each pin (a column) at each angle of the eccentric (a row). An idle pin has none."""
    ahead = case.sense * (2 * np.pi * np.arange(reducer.pins) / reducer.pins - np.radians(angles)[:, None])
    shortening = reducer.pins * reducer.eccentricity / reducer.radius
    sines = np.sin(ahead) / np.sqrt(1 + shortening**2 - 2 * shortening * np.cos(ahead))
    return np.asarray(reducer.lobes * reducer.eccentricity * np.maximum(sines, 0))


def _pin_force(s: Worksheet, case: CycloidalCase, reducer: Reducer) -> None:
    """Equal pins with no play each give way, and so push, in proportion to their arms."""
    arms = pin_arms(case, reducer, np.array([case.angle]))[0]
    ahead = case.sense * (360 * int(arms.argmax()) / reducer.pins - case.angle) % 360
    s.find("", "Pin of the longest arm", ahead, "deg", "φ", "its angle ahead of the eccentric")
    s.derive("arm_max", "Longest arm", "mm", "l", "[QP]·sin [φ] / √(1 + [K]² − 2·[K]·cos [φ])")
    squares = " + ".join(f"{case.show.number(arm, 'mm')}²" for arm in arms if not s.magnitude("mm").is_zero(arm))
    total = f"Σ l² = {squares}" if reducer.pins <= _MOST_LISTED else "Σ l²"
    s.find("", "Over the pins that push", float(arms @ arms), "mm2", "S", total)
    shared = " / 2" if case.discs == 2 else ""
    s.derive("", "Torque on a disc", "N*m", "T_{d}", f"[z]·[T]{shared}")
    s.derive("pin_force_max", "Greatest force on a pin", "N", "F", "[T_{d}]·[l] / [S]")


def _fittings(s: Worksheet, case: CycloidalCase, reducer: Reducer) -> None:
    fittings = fittings_of(case, reducer)
    if fittings is None:
        s.warn(
            "no-room",
            "No usual bearing and output pins fit this disc, so no parts are written. Give bearing, output_circle and "
            "output_pin_diameter, fewer output_pins, or a smaller eccentricity.",
        )
        return
    s.add("bearing", "Hole for the eccentric", fittings.bearing, "mm", listed=False)
    s.add("output_circle", "Circle of the output pins", 2 * fittings.radius, "mm", listed=False)
    s.add("output_pin_diameter", "Output pin", s.let("d_{o}", fittings.pin, "mm"), "mm", listed=False)
    s.derive("output_hole_diameter", "Hole for an output pin", "mm", "D_{o}", "[d_{o}] + 2·[e]")
