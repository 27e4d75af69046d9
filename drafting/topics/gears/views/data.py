"""The written data: what was given, and the table for the workshop."""

import math
from collections.abc import Callable, Sequence

from drafting.case.display import figure
from drafting.results.analysis import Analysis
from drafting.sheet.panels import Given, RuledTable
from drafting.topics.gears.analytic.gear import Gear
from drafting.topics.gears.analytic.pair import GearPair
from drafting.topics.gears.analytic.profile.tooth import Tooth
from drafting.topics.gears.model.keys import GearsCase
from drafting.topics.gears.model.modular import Modular
from drafting.topics.gears.model.systems import SYSTEM_NAMES, SYSTEMS
from drafting.topics.gears.model.words import called
from drafting.topics.gears.views.stating import module_in_words, size_in_words


def given(case: GearsCase, pair: GearPair) -> Given:
    """`case` is as it was typed."""
    show, (pinion, wheel) = case.as_typed, pair.gears
    normal = "Normal " if case.helix_angle else ""
    pairs = [("Gear" if case.is_lone else "Pinion (driver)", _gear_in_words(case, pinion))]
    if not case.is_lone:
        pairs.append(("Wheel", "a rack" if wheel.is_rack else _gear_in_words(case, wheel)))
    if case.ratio:
        pairs.append(("Ratio", figure(case.ratio)))
    if case.diametral_pitch:
        pairs.append((f"{normal}diametral pitch".capitalize(), f"{figure(case.diametral_pitch)} per inch"))
    elif not case.is_toothless:
        pairs.append((f"{normal}module".capitalize(), module_in_words(case, pinion.module)))
    if case.circular_pitch:
        pairs.append((f"{normal}circular pitch".capitalize(), show(case.circular_pitch, "mm")))
    if pinion.rolling:
        diameters = dict.fromkeys(show(2 * radius, "mm") for radius in pinion.rolling[::-1])
        pairs.append(("Generating circles, 2ρ", " and ".join(f"Ø{size}" for size in diameters)))
    else:
        angle = "the least" if case.pressure_angle == "min" else show(pinion.pressure_angle, "deg")
        pairs.append((f"{normal}pressure angle".capitalize(), angle))
    if not case.is_toothless:
        pairs += _depths(case, pair)
    elif case.has_tips:
        pairs += _depths(case, pair)[:1]
    if "system" in case.model_fields_set:
        pairs.append(("System", SYSTEM_NAMES[case.system]))
    if pinion.shift or wheel.shift:
        shortened = ", tips shortened" if case.tip_shortening else ""
        pairs.append(("Shift", f"{figure(pinion.shift)} and {figure(wheel.shift)}{shortened}"))
    if case.centre_distance:
        pairs.append(("Centre distance", size_in_words(case, case.centre_distance)))
    if case.backlash.value:
        pairs.append(("Backlash cut", show(case.backlash.mm(pinion.module), "mm")))
    if case.helix_angle:
        helix = show(case.helix_angle, "deg")
        pairs.append(("Helix angle", f"{helix}, herringbone" if case.herringbone else helix))
    if case.face_width:
        pairs.append(("Face width", show(case.face_width.mm(pinion.module), "mm")))
    if case.pitch_line_speed:
        pairs.append(("Pitch-line speed", show(case.pitch_line_speed, "m/s")))
    for name, member in case.members.items():
        if member.speed is not None:
            is_a_size = name == "wheel" and case.pinion.speed is not None  # its sense follows from the pinion's
            rpm = member.speed * 60 / math.tau
            pairs.append(
                (f"{name.capitalize()}'s speed", show(abs(rpm), "rpm") if is_a_size else show.turning(rpm, "rpm"))
            )
    return Given(pairs)


def _gear_in_words(case: GearsCase, gear: Gear) -> str:
    member, parts = case.members[gear.name], []
    is_given_by_size = not member.teeth and (member.diameter or member.base_diameter)
    if not (case.is_toothless or is_given_by_size):
        how = " (the least)" if member.teeth == "min" else ""
        if member.teeth is None:
            how = " (found)"
        parts.append(f"{gear.teeth} {'internal teeth' if gear.is_ring else 'teeth'}{how}")
    elif gear.is_ring:
        parts.append("internal")
    if member.diameter:
        parts.append(f"pitch diameter {size_in_words(case, member.diameter)}")
    if member.base_diameter:
        parts.append(f"base diameter {size_in_words(case, member.base_diameter)}")
    return ", ".join(parts) or "its size is to be found"


def _depths(case: GearsCase, pair: GearPair) -> list[tuple[str, str]]:
    greatest = "the greatest" if case.path_share == 1 else f"for {case.path_share:g} of the longest path"
    usual = SYSTEMS[case.system].dedendum * pair.pinion.module
    addenda, dedenda = [], []
    for gear in [pair.pinion] if case.is_lone else pair.gears:
        addenda.append(greatest if case.is_limited(gear.name) else case.as_typed(_unshortened(case, gear), "mm"))
        dedendum = case.as_typed(gear.dedendum, "mm")
        is_deepened = gear.dedendum > usual and not case.dedendum_of(gear.name)
        dedenda.append(f"{dedendum} (deepened)" if is_deepened else dedendum)
    is_shifted = pair.pinion.shift or pair.wheel.shift
    pairs = []
    for name, sizes in (("Addendum", addenda), ("Dedendum", dedenda)):
        has_length = any(size != greatest for size in sizes)
        label = f"{name} before the shift" if is_shifted and has_length else name
        pairs.append((label, " and ".join(dict.fromkeys(sizes))))
    return pairs


def _unshortened(case: GearsCase, gear: Gear) -> float:
    if not case.tip_shortening:
        return gear.addendum
    typed = case.addendum_of(gear.name)
    return typed.mm(gear.module) if isinstance(typed, Modular) else SYSTEMS[case.system].addendum * gear.module


def workshop(case: GearsCase, pair: GearPair, teeth: Sequence[Tooth], analysis: Analysis) -> RuledTable:
    def size(value: float) -> str:
        places = {"mm": 3, "cm": 4, "in": 4, "m": 6}[case.units]
        return f"{value / case.show.unit('mm')[1]:z.{places}f}".replace("-", "−") if math.isfinite(value) else "—"

    def result(key: str, tooth: Tooth) -> float:
        key = f"{key}_{tooth.gear.name}"
        return analysis[key] if key in analysis.results else math.nan

    def diameter(radius: Callable[[Tooth], float]) -> list[str]:
        return ["—" if tooth.gear.is_rack else size(2 * radius(tooth)) for tooth in teeth]

    def row(key: str) -> list[str]:
        return [size(result(key, tooth)) for tooth in teeth]

    def gauged(key: str, gauge: str, wording: Callable[[float], str]) -> list[str]:
        sizes = [(result(key, tooth), result(gauge, tooth)) for tooth in teeth]
        return [f"{size(value)} {wording(used)}" if math.isfinite(value) else "—" for value, used in sizes]

    rows = [
        ["Pitch diameter", *diameter(lambda tooth: tooth.gear.radius)],
        ["Tip diameter, as cut", *diameter(lambda tooth: tooth.tip_radius)],
        ["Root diameter", *diameter(lambda tooth: tooth.root_radius)],
        ["Chordal thickness", *row("chordal_thickness")],
        ["Chordal height", *row("chordal_height")],
        ["Tip thickness", *row("tip_thickness")],
    ]
    if not pair.is_cycloidal:
        pins = "balls" if case.helix_angle else "pins"
        rows += [
            [
                "Span",
                *gauged("span", "span_teeth", lambda count: f"over {count:g} {'tooth' if count == 1 else 'teeth'}"),
            ],
            [
                f"Size over or between {pins}" if pair.wheel.is_ring else f"Size over {pins}",
                *gauged("over_pins", "pin", lambda pin: f"with Ø{size(pin)}"),
            ],
        ]
    if pair.is_involute:
        rows.append(["Cutter's tip radius", *(size(tooth.fillet_radius) for tooth in teeth)])
    notes = []
    if case.backlash.value:
        notes.append("The sizes allow for the backlash.")
    if case.helix_angle:
        notes.append("Chordal sizes and the span are in the normal plane.")
    header = ["Size", *(f"{called(tooth.gear).capitalize()}, {case.show.unit('mm').text}" for tooth in teeth)]
    return RuledTable("For the workshop", header, rows, "lrr", " ".join(notes))
