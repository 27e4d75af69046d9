"""Every result over the cycle, worked out for one block of rows at a time."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from itertools import permutations, product
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from drafting.board.geometry import Floats
from drafting.board.noise import NOISE, Magnitude
from drafting.results.columns import Columns
from drafting.topics.common.wanted import is_among
from drafting.topics.linkage.analytic.bridging import NOISE_AT_CHANGE_POINTS, motions_over
from drafting.topics.linkage.analytic.lacks import RATES
from drafting.topics.linkage.analytic.noise import greatest_typical_rates, typical_rates
from drafting.topics.linkage.analytic.rates import motions_through, point_rates
from drafting.topics.linkage.model.chain import Chain
from drafting.topics.linkage.model.families import four_bar
from drafting.topics.linkage.model.inputs import input_rate, ratio_sources
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.pairs import Contact, Slide
from drafting.topics.linkage.position.cycle import Cycle
from drafting.topics.linkage.position.motion import Motions, travel_rates
from drafting.topics.linkage.position.pairs import ContactEquations
from drafting.topics.linkage.position.placed import PlacedChain
from drafting.topics.linkage.position.poses import Poses, point_at, travel

if TYPE_CHECKING:
    from drafting.topics.linkage.analytic.forces.state import ForceFormula, ForceState, Statics

_BLOCK = 6000  # rows whose working stays in the processor's cache
_MOST_ENTRIES = 1_000_000  # in the matrices of one block, which are large for a group of many links


Formula = Callable[["_SweptRows"], Any]
Formulas = Iterator[tuple[str, Formula]]


class Spacing(NamedTuple):
    """Evenly spaced values of a cycle's progress."""

    first: float
    step: float
    rows: int

    def between(self, start: int, stop: int) -> Floats:
        return self.first + self.step * np.arange(start, stop)


def even_spacing(cycle: Cycle, steps: int) -> Spacing:
    """From the given position until the motion repeats; or between the limits, half a step short of each."""
    if cycle.turns_fully:
        return Spacing(0.0, cycle.period / steps, steps)
    step = (cycle.high - cycle.low) / steps
    return Spacing(cycle.low + step / 2, step, steps)


def columns_of(case: LinkageCase, cycle: Cycle, spacing: Spacing, as_ratios: bool = False) -> Columns:
    chain, first = cycle.chain, cycle.chain.drives[0]
    # The driver's own column comes first in a CSV file.
    own = f"{'slide' if first.slide else 'angle'}_{first.body}"
    if first.motor:
        own = f"relative_{own}"
    families = [dict(family) for family in (_of_points(chain), _of_links(chain), _of_pairs(case, cycle))]
    families[-1] |= _of_contacts(chain)
    if chain.is_loaded:
        forces = dict(_of_forces(cycle))
        if chain.has_plain_loads:  # the efforts keep their place among the links' columns
            families[1] |= {key: forces.pop(key) for key in list(forces) if key.startswith("effort_")}
        families.append(forces)
    if as_ratios:
        families = [_with_ratios(chain, {key: formula for family in families for key, formula in family.items()})]
    formulas = {key: formula for family in families for key, formula in family.items()}
    keys = [[own], *([key for key in family if key != own] for family in families)]

    def block(wanted: Sequence[str], start: int, stop: int) -> list[Any]:
        rows = _SweptRows(cycle, spacing.between(start, stop))
        with np.errstate(all="ignore"):
            return [formulas[key](rows) for key in wanted]

    unknowns = 3 * max(len(stage.bodies) for stage in cycle.assembly.stages)
    return Columns(keys, spacing.rows, block, min(_BLOCK, _MOST_ENTRIES // unknowns**2))


def _with_ratios(chain: Chain, formulas: dict[str, Formula]) -> dict[str, Formula]:
    """In place of the rates."""

    def ratio(source: str, rows: "_SweptRows") -> Any:
        return np.abs(formulas[source](rows)) / input_rate(chain, source)

    kept = {key: formula for key, formula in formulas.items() if not is_among(key, RATES)}
    return kept | {f"velocity_ratio_{name}": partial(ratio, source) for name, source in ratio_sources(chain).items()}


def _of_points(chain: Chain) -> Formulas:
    for name in chain.moving_points:
        for key, formula in (("x", _SweptRows.x), ("y", _SweptRows.y), ("v", _SweptRows.v), ("a", _SweptRows.a)):
            yield f"{key}_{name}", partial(formula, point=name)


def _of_links(chain: Chain) -> Formulas:
    for body in chain.moving:
        for key, formula in (("angle", _SweptRows.angle), ("omega", _SweptRows.omega), ("alpha", _SweptRows.alpha)):
            yield f"{key}_{body}", partial(formula, body=body)
    for name, slide in chain.guides.items():
        yield f"slide_{name}", partial(_SweptRows.slide, slide=slide)
        yield f"slide_v_{name}", partial(_SweptRows.slide_v, slide=slide)
        yield f"slide_a_{name}", partial(_SweptRows.slide_a, slide=slide)
        yield f"coriolis_{name}", partial(_SweptRows.coriolis, slide=slide)


def _of_pairs(case: LinkageCase, cycle: Cycle) -> Formulas:
    """Of one point relative to another, and of one link relative to another."""
    for body in cycle.chain.moving:
        own = cycle.chain.bodies[body]
        for point, base in permutations(own, 2):
            metres = abs(own[point] - own[base]) / 1000
            for key, formula in (
                ("v", _SweptRows.relative),
                ("radial", _SweptRows.radial),
                ("tangential", _SweptRows.tangential),
            ):
                yield f"{key}_{point}_{base}", partial(formula, body=body, metres=metres)
    for name, diameter in case.pins.items():
        yield f"rubbing_{name}", partial(_SweptRows.rubbing, pin=name, radius=diameter / 2000)
    if bar := four_bar(cycle.chain, cycle.assembly.stages):
        yield "transmission_angle", partial(_SweptRows.transmission_angle, pins=bar.pins[1:])


def _of_contacts(chain: Chain) -> Formulas:
    """And of motors."""
    for motor in (drive.motor for drive in chain.drives if drive.motor):
        yield f"relative_angle_{motor.guest}", partial(_SweptRows.angle, body=motor.guest, base=motor.host)
    for name, contact in chain.contacts.items():
        yield f"x_{name}", partial(_SweptRows.touch, contact=contact, part=np.real)
        yield f"y_{name}", partial(_SweptRows.touch, contact=contact, part=np.imag)
        yield f"rubbing_{name}", partial(_SweptRows.slip, contact=contact)
        for body, (order, key) in product((contact.guest, contact.host), enumerate("va", 1)):
            yield f"{key}_{name}_on_{body}", partial(_SweptRows.at_contact, contact=contact, body=body, order=order)


def _of_forces(cycle: Cycle) -> Formulas:
    from drafting.topics.linkage.analytic.forces.swept import SweptForces

    swept = SweptForces(cycle)

    def column(formula: "ForceFormula", rows: _SweptRows) -> Any:
        return swept.values(formula, rows.forces(swept.statics))

    for formula in swept.formulas():
        yield formula.key, partial(column, formula)


def forces_over(cycle: Cycle, progress: Floats) -> "ForceState":
    from drafting.topics.linkage.analytic.forces.state import Statics

    return _SweptRows(cycle, progress).forces(Statics(cycle.chain, cycle.assembly.stages))


class _SweptRows:
    """One block of positions, and each result there in its own unit."""

    def __init__(self, cycle: Cycle, progress: Floats) -> None:
        self._cycle, self._chain, self._progress = cycle, cycle.chain, progress
        self._noise = NOISE_AT_CHANGE_POINTS if cycle.change_points else NOISE
        self._forces: ForceState | None = None

    @cached_property
    def _motions(self) -> Motions:
        if self._cycle.change_points:
            return motions_over(self._cycle, self._chain, self._progress)
        return motions_through(self._chain, self._cycle.assembly.stages, self._poses)

    @cached_property
    def _poses(self) -> Poses:
        """Without their rates, unless they are to be carried across a change point together."""
        if self._cycle.change_points:
            return {body: motion.pose for body, motion in self._motions.items()}
        return self._cycle.poses(self._progress)

    def forces(self, statics: "Statics") -> "ForceState":
        from drafting.topics.linkage.analytic.forces.state import ForceState

        def motions_of(chain: Chain) -> Motions:
            return self._motions if chain is self._chain else motions_over(self._cycle, chain, self._progress)

        if self._forces is None:
            self._forces = ForceState(statics, self._poses, motions_of, self._noise)
        return self._forces

    @cached_property
    def _rate_floors(self) -> dict[str, Any]:
        return self._floors(typical_rates(self._chain, self._motions))

    @cached_property
    def _highest_floors(self) -> dict[str, float]:
        return self._floors(greatest_typical_rates(self._chain))

    def _floors(self, found: dict[str, Any]) -> dict[str, Any]:
        given = self._chain.given_rates
        return {unit: Magnitude(found[unit]).floor + Magnitude(given[unit], self._noise).floor for unit in given}

    def _rate(self, values: Any, unit: str) -> Any:
        # Each row's own floor takes as long as the rates themselves, and few blocks come near it.
        if _is_clear_of(values, self._highest_floors[unit]):
            return values
        return _cleared(values, self._rate_floors[unit])

    def _length(self, values: Any) -> Any:
        return _cleared(values, Magnitude(self._chain.extent, self._noise).floor)

    def _degrees(self, way: Any) -> Any:
        return _cleared(np.degrees(np.angle(way)), Magnitude(360, self._noise).floor)

    def x(self, point: str) -> Any:
        return self._length(point_at(self._chain, self._poses, point).real)

    def y(self, point: str) -> Any:
        return self._length(point_at(self._chain, self._poses, point).imag)

    def v(self, point: str) -> Any:
        return self._rate(np.abs(point_rates(self._chain, self._motions, point)[0]) * 1e-3, "m/s")

    def a(self, point: str) -> Any:
        return self._rate(np.abs(point_rates(self._chain, self._motions, point)[1]) * 1e-3, "m/s2")

    def touch(self, contact: Contact, part: Callable[[Any], Any]) -> Any:
        return self._length(part(contact.normal(PlacedChain(self._chain, self._poses)).through))

    def slip(self, contact: Contact) -> Any:
        return self._rate(np.abs(ContactEquations(self._chain, contact).slip(self._motions, 1)) * 1e-3, "m/s")

    def at_contact(self, contact: Contact, body: str, order: int) -> Any:
        rate = self._motions[body].rates_at(contact.normal(PlacedChain(self._chain, self._poses)).through)[order - 1]
        return self._rate(np.abs(rate) * 1e-3, "m/s" if order == 1 else "m/s2")

    def angle(self, body: str, base: str | None = None) -> Any:
        axis = self._poses[body].axis
        degrees = self._degrees(axis / self._poses[base].axis if base else axis)
        return np.where(degrees < 0, degrees + 360, degrees)

    def omega(self, body: str) -> Any:
        return self._rate(self._motions[body].omega, "rad/s")

    def alpha(self, body: str) -> Any:
        return self._rate(self._motions[body].alpha, "rad/s2")

    def slide(self, slide: Slide) -> Any:
        return self._length(travel(self._chain, self._poses, slide).real)

    def slide_v(self, slide: Slide) -> Any:
        return self._rate(travel_rates(self._chain, self._motions, slide)[0].real * 1e-3, "m/s")

    def slide_a(self, slide: Slide) -> Any:
        return self._rate(travel_rates(self._chain, self._motions, slide)[1].real * 1e-3, "m/s2")

    def coriolis(self, slide: Slide) -> Any:
        return np.abs(2 * self.omega(slide.host) * self.slide_v(slide))

    def relative(self, body: str, metres: float) -> Any:
        return metres * np.abs(self.omega(body))

    def radial(self, body: str, metres: float) -> Any:
        return metres * self.omega(body) ** 2

    def tangential(self, body: str, metres: float) -> Any:
        return metres * np.abs(self.alpha(body))

    def rubbing(self, pin: str, radius: float) -> Any:
        spins = np.broadcast_arrays(*(self._motions[body].omega for body in self._chain.carriers(pin)))
        return radius * self._rate(np.ptp(spins, axis=0), "rad/s")

    def transmission_angle(self, pins: tuple[str, ...]) -> Any:
        b, c, d = (point_at(self._chain, self._poses, pin) for pin in pins)
        return np.abs(self._degrees((b - c) / (d - c)))


def _is_clear_of(values: Any, floor: float) -> bool:
    return bool(np.abs(values).min() > floor)


def _cleared(values: Any, floor: Any) -> Any:
    is_noise = np.abs(values) <= floor
    return np.where(is_noise, 0.0, values) if is_noise.any() else values
