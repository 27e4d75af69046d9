"""The written data of a linkage: what is given, and the table of components."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from drafting.board.geometry import bearing
from drafting.board.noise import equal
from drafting.case import units
from drafting.case.as_typed import AsTyped
from drafting.case.display import Display, ShownUnit, printed_unit, sense_of
from drafting.sheet.panels import Block, Facts, Given, RuledTable
from drafting.topics.linkage.construction.acceleration import Component
from drafting.topics.linkage.construction.space import lie_on_guide
from drafting.topics.linkage.model.chain import FRAME, Chain, Drive, PointRates
from drafting.topics.linkage.model.counting import mobility_sum, pair_counts
from drafting.topics.linkage.model.directed import Directed
from drafting.topics.linkage.model.families import four_bar
from drafting.topics.linkage.model.inputs import input_of
from drafting.topics.linkage.model.keys import Driver, LinkageCase
from drafting.topics.linkage.model.names import lettered, numbered
from drafting.topics.linkage.model.pairs import Disc, Slide
from drafting.topics.linkage.model.phases import assumed_phases
from drafting.topics.linkage.model.ratio_display import INPUT_SPEED
from drafting.topics.linkage.model.shapes import LinkShape
from drafting.topics.linkage.model.touching import typed_name
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.position.senses import along_guide

_WITHOUT_RATES = {"space", "limits", "inversions"}  # sheets


def given(case: LinkageCase, assembly: Assembly) -> Given:
    chain, show = assembly.chain, case.as_typed
    pairs = [("1 frame", _points(case.frame, show))]
    if case.joints:
        pairs.append(("Joints", _points(case.joints, show)))
    pairs += _links(case, chain)
    pairs += _discs_and_contacts(case, assembly)
    if case.driver:
        drives = zip(case.driver, assembly.placers, chain.drives, strict=True)
        pairs += [("Driver", _drive(case, assembly, driver, placer, drive)) for driver, placer, drive in drives]
    if phases := _phases(case, assembly):
        pairs.append(("Phase", ", ".join(phases)))
    if case.pins:
        pairs.append(("Pins", ", ".join(f"{lettered(name)} Ø{show(size, 'mm')}" for name, size in case.pins.items())))
    if case.has_loading:
        from drafting.topics.linkage.views.forces.given import given_loads

        pairs += given_loads(case, assembly)
    if chain.drives and not case.has_position:
        pairs.append(("Position", "none is given. Where one is drawn it is chosen, and no result depends on it"))
    if case.driver and not case.ask:
        pairs += _counts(assembly, case.show)
    return Given(pairs)


def shows_rates(case: LinkageCase) -> bool:
    """Whether any sheet may give a velocity, if only in proportion to the driver's."""
    is_kept_to_positions = case.sheets and not (case.ask or case.trace) and set(case.sheets) <= _WITHOUT_RATES
    return case.has_polygon and not is_kept_to_positions


def _points(places: Mapping[str, complex], show: AsTyped) -> str:
    return ", ".join(f"{lettered(name)}\u00a0{show.point(at)}" for name, at in places.items())


def _links(case: LinkageCase, chain: Chain) -> list[tuple[str, str]]:
    """One entry to a link: its shape, its guide, and a disc that has its name."""
    show = case.as_typed
    told = {name: [_shape(case, shape)] for name, shape in case.links.items()}
    for name in case.sliders:
        told.setdefault(name, []).append(_slide(chain, chain.slides[name], show))
    for name, disc in chain.discs.items():
        if name == disc.body:
            told.setdefault(name, []).append(f"{'a disc of ' if disc.radius else ''}{_disc(case, disc)}")
    return [(numbered(chain.number(name), name), "; ".join(parts)) for name, parts in told.items()]


def _disc(case: LinkageCase, disc: Disc) -> str:
    show, typed = case.as_typed, case.discs[disc.name].diameter
    size = f"radius {show(disc.radius, 'mm', 6)}" if typed is None else f"diameter {show(typed, 'mm', 6)}"
    return f"{size} about {lettered(disc.at)}" if disc.radius else f"a point, at {lettered(disc.at)}"


def _discs_and_contacts(case: LinkageCase, assembly: Assembly) -> list[tuple[str, str]]:
    chain, show = assembly.chain, case.as_typed
    pairs = [
        (f"Disc {name}", f"{_disc(case, disc)}, on {chain.called(disc.body)}")
        for name, disc in chain.discs.items()
        if name != disc.body
    ]
    for name, contact in chain.contacts.items():
        verb = "rolls" if contact.rolls else "slips"
        if edge := contact.edge:
            whose = "a fixed" if edge.host == FRAME else f"{chain.called(edge.host)}'s"
            where = f"{'in' if contact.is_pin_in_slot else 'on'} {whose} {edge.surface_noun} {_line(edge, show)}"
        else:
            _, mate = contact.discs
            where = f"{'inside' if contact.inside else 'on'} {chain.disc_called(mate)}"
        heading = f"Contact at {lettered(contact.mark)} ({typed_name(name)})"
        pairs.append((heading, f"{chain.disc_called(contact.disc)} {verb} {where}"))
    return pairs


def _phases(case: LinkageCase, assembly: Assembly) -> list[str]:
    if assembly.placing is None or not case.has_position:
        return []
    typed = []
    for name, (angle, travel) in case.phase.items():
        setting, unit = (travel, "mm") if name in assembly.chain.guides else (angle, "deg")
        assert setting is not None
        typed.append(f"{name} at {case.as_typed(setting, unit, 6)}")
    assumed = assumed_phases(case, assembly.placing.chain)
    return typed + [
        f"{drive.body} taken at {case.as_typed(drive.value, 'mm' if drive.slide else 'deg')}" for drive in assumed
    ]


def _counts(assembly: Assembly, show: Display) -> list[tuple[str, str]]:
    chain = assembly.chain
    pairs = [("Mobility", _mobility(chain))]
    if bar := four_bar(chain, assembly.stages):
        s, longest = min(bar.lengths), max(bar.lengths)
        sign = "<" if bar.excess < 0 else ">"
        outer, inner = show.apart(s + longest, s + longest - bar.excess, "mm")
        sums = f"s + l = {outer} {sign} p + q = {inner}" if bar.excess else f"s + l = p + q = {outer}"
        pairs.append((f"Loop {lettered(*bar.pins)}", f"{sums}, a {bar.grashof_class}"))
    return pairs


def _shape(case: LinkageCase, shape: LinkShape) -> str:
    show, first = case.as_typed, lettered(next(iter(shape.forms[0])))
    if not shape.lengths:
        return f"on the pin {first}, of any length"
    axis = lettered(*next(iter(shape.lengths)))
    size = case.show if _is_measured(case, shape) else partial(show, digits=6)
    parts = [f"{lettered(*pair)}\u00a0=\u00a0{size(length, 'mm')}" for pair, length in shape.lengths.items()]
    parts += [f"∠{lettered(*names)}\u00a0=\u00a0{show(angle, 'deg', 6)}" for names, angle in shape.angles.items()]
    for name, at in shape.offsets.items():
        if at.imag:
            across = f"{size(abs(at.imag), 'mm')} to its {'left' if at.imag > 0 else 'right'}"
            parts.append(f"{lettered(name)} {size(at.real, 'mm')} along {axis} and {across}")
        else:
            way = "beyond" if at.real < 0 else "from"
            parts.append(f"{lettered(name)} at {size(abs(at.real), 'mm')} {way} {first}")
    return ", ".join(parts)


def _is_measured(case: LinkageCase, shape: LinkShape) -> bool:
    """Whether its lengths come from its joints' coordinates, so that their later figures were never typed."""
    places = case.frame | case.joints
    return all(
        a in places and b in places and equal(abs(places[a] - places[b]), length)
        for (a, b), length in shape.lengths.items()
    )


def _line(slide: Slide, show: AsTyped) -> str:
    if slide.towards:
        return f"along {lettered(str(slide.through), slide.towards)}"
    datum = "" if slide.host == FRAME else " to its axis"
    return f"through {_start(slide, show)} at {show(slide.angle, 'deg', 6)}{datum}"


def _start(slide: Slide, show: AsTyped) -> str:
    return lettered(slide.through) if isinstance(slide.through, str) else show.point(slide.through)


def _slide(chain: Chain, slide: Slide, show: AsTyped) -> str:
    host = "" if slide.host == FRAME else f" on {chain.called(slide.host)}"
    words = f"at {lettered(slide.at)}, sliding{host} {_line(slide, show)}"
    if chain.is_block(slide.guest):
        return words
    return f"{words}, with {lie_on_guide(chain, slide, show)}"


def _drive(case: LinkageCase, assembly: Assembly, driver: Driver, placer: Drive, drive: Drive) -> str:
    setting = _named(assembly.chain, placer.body)
    if not assembly.chain.is_plain_disc(placer.body):
        setting = _setting(setting, placer, driver, case.as_typed)
    if placer.motor:
        setting += f" relative to {assembly.chain.called(placer.motor.host)}"
    if not drive.has_speed:
        return f"{setting}, {_no_speed(case, assembly.chain)}"
    if drive.point:
        return f"{setting}; {_point_rates(drive, drive.point, case.as_typed)}"
    rates = _sliding(assembly, drive, case.as_typed) if drive.slide else _turning(driver, drive, case.show)
    return (
        f"{setting}, {rates}"
        if drive.body == placer.body
        else f"{setting}; {_named(assembly.chain, drive.body)} {rates}"
    )


def _named(chain: Chain, body: str) -> str:
    """As the steps call it, without their "the"."""
    return chain.called(body).removeprefix("the ")


def _setting(link: str, placer: Drive, driver: Driver, show: AsTyped) -> str:
    slide = placer.slide
    name = lettered(slide.at) if slide and not slide.has_block else link
    if driver.setting is None:
        return name
    if slide:
        return f"{name} at {show(placer.value, 'mm', 6)} along its {slide.path_noun} from {_start(slide, show)}"
    datum = {"": "", "vertical": " from the vertical", "idc": " past i.d.c.", "odc": " past o.d.c."}
    angle = show(driver.setting, "deg", 6)
    is_sense_assumed = placer.from_dead_centre and not placer.has_speed
    sense = f" {sense_of(placer.sense)}" if is_sense_assumed else ""
    return f"{link} at {angle}{sense}{datum.get(placer.datum, f' from {placer.datum}')}"


def _no_speed(case: LinkageCase, chain: Chain) -> str:
    if not shows_rates(case):
        return "at any speed"
    symbol = input_of(chain).symbol or f"ω × {case.as_typed(chain.size, 'mm')}"
    return f"at any speed, with {symbol} called {INPUT_SPEED}"


def _point_rates(drive: Drive, point: PointRates, show: Display) -> str:
    speed = show(abs(point.speed) / 1000, "m/s", 6)
    along_guide = "forwards" if drive.sense > 0 else "backwards"
    sense = along_guide if drive.slide else sense_of(drive.sense)
    words = f"{lettered(point.name)} moves at {'' if point.acceleration else 'a steady '}{speed}"
    if point.acceleration:
        change = "speeding up" if point.acceleration * point.speed >= 0 else "slowing down"
        words += f", {change} at {show(abs(point.acceleration) / 1000, 'm/s2', 6)} along its path"
    return f"{words}, with the driver going {sense}"


def _sliding(assembly: Assembly, drive: Drive, show: Display) -> str:
    speed = along_guide(assembly, drive.body, drive.speed / 1000, "m/s", show)
    acceleration = along_guide(assembly, drive.body, drive.acceleration / 1000, "m/s2", show)
    rates = f"{speed} and {acceleration}" if drive.acceleration else f"a steady {speed}"
    return f"moving at {rates}"


def _turning(driver: Driver, drive: Drive, show: Display) -> str:
    speed = _as_typed(driver.rates["speed"], drive.speed, "rad/s", show) if drive.speed else "at rest"
    if not drive.acceleration:
        return f"{speed}, uniform" if drive.speed else speed
    change = "speeding up" if drive.acceleration * drive.speed >= 0 else "slowing down"
    return f"{speed}, {change} at {_as_typed(driver.acceleration, drive.acceleration, 'rad/s2', show)}"


def _as_typed(typed: Directed, rate: float, unit: str, show: Display) -> str:
    """An angular rate in the user's own unit, and then in radians if that is another."""
    size = units.BY_UNIT[unit].factors.get(typed.unit, 1)
    if size == 1:
        return show.turning(rate, unit, 6)
    own = ShownUnit(printed_unit(typed.unit), size)
    return f"{own(abs(rate), 6)} {sense_of(rate)} ({show(abs(rate), unit)})"


def _mobility(chain: Chain) -> str:
    counts, told = pair_counts(chain), () if chain.contacts else ("turning",)
    kinds = ", ".join(f"{count}\u00a0{kind}" for kind, count in counts._asdict().items() if count or kind in told)
    if counts.turning == sum(counts):
        kinds = "all turning"
    pairs = "1 pair" if sum(counts) == 1 else f"{sum(counts)} pairs"
    unbroken = mobility_sum(chain).replace(" ", "\u00a0")
    words = f"{len(chain.links)} links, {pairs} ({kinds}); by Kutzbach {unbroken}"
    return words if chain.kutzbach == len(chain.drives) else f"{words}, but truly {len(chain.drives)}"


class Components(NamedTuple):
    """The usual table. What is found on the polygon is given as a ruler reads it."""

    components: Sequence[Component]

    def block(self, width: float, facts: Facts) -> Block:
        rows = []
        for symbol, source, size, direction, vector in self.components:
            value = size.read_with(facts.ruler) if facts.ruler and source == "measured" else size.value
            rows.append(
                [symbol, source, facts.show(value, "m/s2"), direction, f"{bearing(vector):.1f}°" if vector else "—"]
            )
        header = ["Vector", "From", "Magnitude", "Direction", "Points at"]
        return RuledTable("Components of acceleration", header, rows, "llrlr").block(width, facts)
