"""The given data, and the books' table of masses, radii and planes."""

from drafting.case.display import Display
from drafting.sheet.panels import Given, RuledTable
from drafting.topics.balancing.construction.polygons import DrawnShaft
from drafting.topics.balancing.construction.wording import plane_in_words
from drafting.topics.balancing.model.entries import SOUGHT
from drafting.topics.balancing.model.keys import CylinderKeys, MassKeys
from drafting.topics.balancing.model.machine import Machine
from drafting.topics.balancing.model.shaft import METRE, PlacedRotor
from drafting.topics.common.model.heaviness import MassOrWeight
from drafting.topics.common.views.given import Datum, stated

_ENTRIES = {
    "mass": ("", "kg"), "radius": ("r ", "mm"), "crank": ("crank ", "mm"), "mr": ("mr ", "kg*m"),
    "angle": ("at ", "deg"), "plane": ("plane ", "mm"), "bank": ("bank ", "deg"), "rod": ("rod ", "mm"),
    "revolving": ("revolving ", "kg"),
}  # fmt: skip
_DATA = (
    Datum("radius", "Radius", "mm"),
    Datum("crank", "Crank r", "mm"),
    Datum("stroke", "Stroke", "mm"),
    Datum("rod", "Connecting rod", "mm"),
    Datum("rod_ratio", "Rod / crank, n"),
    Datum("vee_angle", "Angle of the V", "deg"),
    Datum("cycle", "Cycle"),
    Datum("fraction", "Share balanced, c"),
    Datum("balance_radius", "Balance radius", "mm"),
    Datum("angle", "Turn of the shaft, α", "deg"),
    Datum("locomotive.wheel_spacing", "Between the wheels", "mm"),
    Datum("locomotive.wheel_diameter", "Wheel diameter D", "mm"),
    Datum("locomotive.wheel_load", "Load on a wheel, P_{0}", "N"),
)


def given(machine: Machine) -> Given:
    case, show = machine.case, machine.case.as_typed
    pairs = [(f"Cylinder {name}", _entries(keys, show)) for name, keys in case.cylinders.items()]
    pairs += [(name, _entries(keys, show)) for name, keys in case.masses.items()]
    if len(machine.cylinders) > 1 and not any(text for _, text in pairs[: len(case.cylinders)]):
        layout = ", radial" if case.layout == "radial" else ""
        pairs.append(("Cylinders", f"{len(machine.cylinders)}{layout}"))
    for name, amount in (("Reciprocating parts", case.reciprocating), ("Revolving parts", case.revolving)):
        if amount:
            pairs.append((name, show(*amount, 6)))
    if case.speed:
        speed = show(case.speed.value, case.speed.unit, 6)
        pairs.append(("Speed", f"{speed} clockwise" if case.speed.sense == -1 else speed))
    pairs += [
        ("Spacing", ", ".join(show(gap, "mm", 6) for gap in case.spacing)),
        ("Firing order", "-".join(case.firing_order)),
        ("Bearings", ", ".join(f"{name} at {show(plane, 'mm', 6)}" for name, plane in case.bearings.items())),
        ("Balance", "static only" if case.balance == "static" else ""),
        *stated(case, _DATA),
    ]
    if case.locomotive and case.locomotive.axles > 1:
        pairs.append(("Coupled axles", str(case.locomotive.axles)))
    return Given([(what, text) for what, text in pairs if text])


def _entries(keys: MassKeys | CylinderKeys, show: Display) -> str:
    """As they were typed."""
    parts = []
    for key, value in keys:
        lead, unit = _ENTRIES[key]
        if value == SOUGHT:
            parts.append(f"{key} ?")
        elif value is not None:
            parts.append(
                lead.replace(" ", "\u00a0")
                + (show(*value, 6) if isinstance(value, MassOrWeight) else show(value, unit, 6))
            )
    return ", ".join(parts)


def book_table(title: str, drawn: DrawnShaft, machine: Machine, radius: str = "r", remark: str = "") -> RuledTable:
    """In the order of the planes. `radius` heads that column: a secondary crank's is r/n."""
    show, about = machine.show, drawn.about
    length = "m" if show.units != "in" else "in"
    per_length = METRE if length == "m" else show.unit("mm").size
    product = "mr" if radius == "r" else f"m{radius}"
    header = ["Plane" if machine.has_planes else "Mass", f"m, {show.unit('kg').text}", f"{radius}, {length}", "θ"]
    header.append(f"{product}, {show.unit('kg*m').text}")
    if about is not None:
        header += [f"l, {length}", f"{product.replace('r', 'rl')}, {show.unit('kg*m2').text}"]

    def cells(row: PlacedRotor) -> list[str]:
        found = {field for name, field in drawn.readings if name == row.name}
        given_row = next((rotor for rotor in machine.rotors if rotor.name == row.name), None)
        sized = given_row.word_for("size") if given_row and "size" in found else ""

        def cell(value: float | None, size: float, is_found: bool) -> str:
            return "—" if value is None else show(value / size) + ("*" if is_found else "")

        texts = [
            f"{row.name} (R.P.)" if about is not None and not row.arm(about) else row.name,
            cell(row.mass, show.unit("kg").size, sized == "mass"),
            cell(row.radius, per_length, sized == "radius"),
            show(round(row.angle, 2) % 360, "deg") + ("*" if "angle" in found else "") if row.size else "—",
            cell(row.size, show.unit("kg*m").size, "size" in found),
        ]
        if about is None:
            return texts
        arm = row.arm(about)
        is_found = bool(arm and found & {"size", "plane"})
        return [
            *texts,
            cell(METRE * arm, per_length, "plane" in found),
            cell(row.size * arm, show.unit("kg*m2").size, is_found),
        ]

    notes = [remark]
    if about is not None:
        notes.append(f"The distance l is measured from {plane_in_words(drawn, show)}.")
    if drawn.readings:
        notes.append("*\u00a0From the polygons.")
    rows = [cells(row) for row in sorted(drawn.rows, key=lambda row: row.plane)]
    return RuledTable(title, header, rows, "lrrrrrr", " ".join(filter(None, notes)))
