"""The writing of the working, a panel to each section."""

from collections.abc import Sequence

from drafting.case.display import Display
from drafting.case.errors import listed
from drafting.results.analysis import Analysis
from drafting.sheet.lettering import verbatim
from drafting.sheet.panels import Panel, RuledTable
from drafting.sheet.reports import Working
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.working.algebra import Algebra
from drafting.topics.linkage.working.figures import Numerals
from drafting.topics.linkage.working.given_points import from_point
from drafting.topics.linkage.working.loops import group_lines
from drafting.topics.linkage.working.network import Network
from drafting.topics.linkage.working.panel import EquationGroup, Line, Remark
from drafting.topics.linkage.working.points import point_lines
from drafting.topics.linkage.working.relative import relative_lines
from drafting.topics.linkage.working.scope import Scope
from drafting.topics.linkage.working.series import series_panels
from drafting.topics.linkage.working.vectors import ACCELERATION, DIGITS, POSITION, VELOCITY, LoopVector, Rates

_TITLES = ("Position", "Velocity", "Acceleration")


class Sections:
    def __init__(self, network: Network, scope: Scope, algebra: Algebra, show: Display) -> None:
        self._network, self._scope, self._algebra, self._show = network, scope, algebra, show
        self._driven = {network.driven_by(drive): drive for drive in network.chain.drives}
        self._has_speeds = all(drive.has_speed for drive in network.chain.drives)

    def in_motion(self, analysis: Analysis) -> list[Panel]:
        network, scope = self._network, self._scope
        rates: Rates = {}
        for coordinate, drive in self._driven.items():
            rates |= {(coordinate, VELOCITY): drive.speed, (coordinate, ACCELERATION): drive.acceleration}
        panels = [self._vectors(), *(self._section(_TITLES[order], order, rates) for order in range(scope.order + 1))]
        panels.append(Working(relative_lines(network, rates, scope.keys, analysis, self._show), "Relative motion"))
        return panels + series_panels(network, scope, scope.order, rates, self._show)

    def without_speed(self) -> list[Panel]:
        """Each driver in turn moves at unit speed, so that the velocities are ratios."""
        panels = [self._vectors(), self._section(_TITLES[POSITION], POSITION, {})]
        for moved in self._driven if self._scope.order > POSITION else ():
            speed = 1.0 if moved.is_angle else self._figures(VELOCITY, {}).length.size
            rates = {(each, VELOCITY): speed if each == moved else 0.0 for each in self._driven}
            panels.append(self._section(f"Velocity ratios, for unit {moved.symbol(VELOCITY)}", VELOCITY, rates))
        return panels + series_panels(self._network, self._scope, POSITION, {}, self._show)

    def _figures(self, order: int, rates: Rates) -> Numerals:
        return Numerals(self._network, self._algebra, self._show, order, rates)

    def _section(self, title: str, order: int, rates: Rates) -> Panel:
        figures = self._figures(order, rates)
        lines: list[Line] = [Remark(self._opening(figures))]
        if order != POSITION and self._has_speeds:
            lines += [from_point(figures, drive, drive.point) for drive in self._driven.values() if drive.point]
        for group in self._scope.placing if order == POSITION else self._scope.groups:
            lines += group_lines(figures, group)
        if self._scope.points:
            lines += [Remark("Each point follows from one that is known."), *point_lines(figures, self._scope.points)]
        return EquationGroup(title, lines)

    def _opening(self, figures: Numerals) -> str:
        chain = self._network.chain
        coordinates = [each for each, drive in self._driven.items() if not (drive.point and self._has_speeds)]
        if figures.order == POSITION:
            placers = [drive for drive in self._network.placers if not chain.is_plain_disc(drive.body)]
            coordinates = [self._network.driven_by(drive) for drive in placers]
        given = f"Lengths are in {figures.length.text}."
        if coordinates:
            given += f" Given:\u00a0{listed(map(figures.stated, coordinates))}."
        if figures.order == POSITION and not self._scope.placing and chain.rolling:
            return f"Rolling fixes no position, so there is no loop to close. {given}"
        if figures.order == POSITION:
            return f"The vectors round a loop add up to nothing, and so do their components. {given}"
        has_travel = any(vector.travel for vector in self._algebra.lengths)
        if figures.order == VELOCITY:
            return f"Differentiate, with ω = dθ/dt{' and v = ds/dt' if has_travel else ''}. {given}"
        words = f"Differentiate again, with α = dω/dt{' and a = dv/dt' if has_travel else ''}."
        if any(vector.travel and vector.direction.angle for vector in self._algebra.lengths):
            words += " A term in 2vω is a Coriolis component."
        return f"{words} {given}"

    def _vectors(self) -> Panel:
        chain, algebra = self._network.chain, self._algebra
        vectors = sorted(algebra.lengths, key=lambda vector: (chain.number(vector.body), algebra.name(vector)))
        rows = [self._row(vector) for vector in vectors]
        notes = ["Angles and their rates are anticlockwise, from +x.", *self._shared_angles()]
        radii = {
            name: size for group in self._scope.groups for each in group.couplings for name, size in each.radii.items()
        }
        notes += [f"{name}\u00a0=\u00a0{self._show(size, 'mm', DIGITS)}." for name, size in radii.items()]
        return RuledTable("Vectors", ["Vector", "Link", "Runs", "Length", "Angle"], rows, "lllll", " ".join(notes))

    def _row(self, vector: LoopVector) -> Sequence[str]:
        length = self._algebra.lengths[vector].name
        length += ", the travel" if vector.travel else f" = {self._show(vector.length, 'mm', DIGITS)}"
        link = f"{self._network.chain.number(vector.body)} {verbatim(vector.body)}"
        if self._network.chain.is_equivalent(vector.body):
            link += ", equivalent"
        runs = f"{lettered(vector.start)} to {lettered(vector.end)}"
        return [self._algebra.name(vector), link, runs, length, vector.direction.text]

    def _shared_angles(self) -> list[str]:
        chain, notes = self._network.chain, []
        for body in chain.moving:
            axis = self._network.axis(body)
            if axis.angle and axis.angle.body != body:
                notes.append(f"Link {chain.number(body)} turns with link {axis.angle.number}, and lies at {axis.text}.")
        return notes
