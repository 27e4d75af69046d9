"""The working for the load on the teeth, and its components."""

import math

from drafting.results.worksheet import Worksheet
from drafting.topics.gears.rating.analytic.lewis import module_symbol
from drafting.topics.gears.rating.analytic.mesh import RatedMesh, design_load
from drafting.topics.gears.rating.model import Rating


def work_load(s: Worksheet, rating: Rating, mesh: RatedMesh, label: str = "Design tangential load") -> float:
    """Names the data, and works the pitch line's velocity and the design load, which it gives back."""
    gear = mesh.members[0].number
    diameter, speed = f"d_{{{gear}}}", f"N_{{{gear}}}"
    s.let(diameter, mesh.diameter, "mm")
    s.let(speed, mesh.omega * 30 / math.pi, "rpm")
    s.let(module_symbol(mesh), mesh.module, "mm")
    s.let("b", mesh.face_width, "mm")
    s.let("φ", mesh.pressure_angle, "deg")
    s.let("β", mesh.helix_angle, "deg")
    s.let("C_{s}", rating.service_factor)
    if mesh.omega:
        s.find("pitch_line_speed", "Pitch-line speed", mesh.velocity, "m/s", "v", f"π·[{diameter}]·[{speed} in rev/s]")
    load = design_load(rating, mesh)
    if rating.power:
        s.let("P", rating.power, "W")
        s.find("tangential_load", label, load, "N", "F_{t}", "[C_{s}]·[P] / [v]")
    elif rating.torque:
        s.let("T", rating.torque, "N*m")
        s.find("tangential_load", label, load, "N", "F_{t}", f"2·[C_{{s}}]·[T] / [{diameter}]")
    return load


def work_components(s: Worksheet, mesh: RatedMesh, load: float) -> None:
    """The forces between spur or helical teeth."""
    phi, beta = math.radians(mesh.pressure_angle), math.radians(mesh.helix_angle)
    across, lean = load / math.cos(beta), " / cos [β]" if beta else ""
    s.find("radial_load", "Radial load", across * math.tan(phi), "N", "F_{r}", "[F_{t}]·tan [φ]" + lean)
    if beta:
        label = "Axial loads, which cancel" if mesh.herringbone else "Axial load"
        s.find("axial_load", label, load * math.tan(beta), "N", "F_{a}", "[F_{t}]·tan [β]")
    else:
        s.add("axial_load", "Axial load", 0, "N", "F_{a}", listed=False)
    s.find("normal_load", "Normal load", across / math.cos(phi), "N", "F_{n}", "[F_{t}] / cos [φ]" + lean)
