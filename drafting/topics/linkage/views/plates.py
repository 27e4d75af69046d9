"""The plates that a case names, or else those that suit it, and any more that its question needs."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from drafting.case.errors import CaseError
from drafting.sheet.panels import Given
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.topics.common.wanted import is_among
from drafting.topics.linkage.analytic import lacks
from drafting.topics.linkage.analytic.forces.wanted import FORCES, line_for_load, shows_forces
from drafting.topics.linkage.analytic.results import Study
from drafting.topics.linkage.construction.kennedy import MOST_LINKS_DRAWN_WHOLE
from drafting.topics.linkage.construction.methods import Methods
from drafting.topics.linkage.model.counting import is_redundant
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.position.cycle import Cycle
from drafting.topics.linkage.views.centres import centre_plate
from drafting.topics.linkage.views.data import given
from drafting.topics.linkage.views.diagrams import Diagrams
from drafting.topics.linkage.views.limits import asked_limit_plate, at_scale_of_space, limit_plate
from drafting.topics.linkage.views.polygons import polygon_plate
from drafting.topics.linkage.views.position import space_plate

if TYPE_CHECKING:
    from drafting.topics.linkage.construction.forces.analysis import DrawnForces


def linkage_plates(case: LinkageCase, methods: Methods, forces: "DrawnForces | None", study: Study) -> list[Plate]:
    plates = _Plates(case, methods, forces, study).all()
    if not any(isinstance(panel, Given) for panel in plates[0].panels):
        plates = [plates[0].with_panels(before=[given(case, study.assembly)]), *map(_without_data, plates[1:])]
    if case.ask:
        plates[0] = replace(plates[0], other_views=_perhaps_left_out(case, methods))
    return plates


def _without_data(plate: Plate) -> Plate:
    panels = [panel for panel in plate.panels if not isinstance(panel, Given)]
    return replace(plate, panels=panels, divided=[_without_data(part) for part in plate.divided])


def _perhaps_left_out(case: LinkageCase, methods: Methods) -> list[str]:
    """A case may keep a scale for a view that its question does not need."""
    names = [drawing.name for drawing in methods.limits.drawings]
    if methods.polygons and case.has_speeds:
        names += [methods.polygons.velocity.quantity, methods.polygons.acceleration.quantity]
    return names


def _side_by_side(space: Plate, limits: Plate) -> Plate:
    data, *panels = [*space.panels, *limits.panels]
    boards = [board for panel in panels if isinstance(panel, Steps) for board in panel.boards]
    keys = [key for panel in panels if isinstance(panel, Results) for key in panel.keys or ()]
    lines = [panel for panel in panels if isinstance(panel, Working)]
    views = [*space.views, *limits.views]
    return Plate("Space diagram and limits", views, [data, Steps(boards), *lines, Results(keys)], [space, limits])


def _giving(plate: Plate, keys: Sequence[str]) -> Plate:
    """As one that these results need too, whole."""
    return replace(plate, gives=[*plate.gives, *keys], divided=[_giving(part, keys) for part in plate.divided])


class _Plates:
    def __init__(self, case: LinkageCase, methods: Methods, forces: "DrawnForces | None", study: Study) -> None:
        self._case, self._methods, self._forces, self._study = case, methods, forces, study
        self._analysis, self._assembly = study.analysis, study.assembly
        self._asked = case.asked_among(study.analysis.results)
        self._shows_forces = shows_forces(case, study.assembly.chain, study.analysis)
        self._chosen: list[str] = list(dict.fromkeys(case.sheets or ()))
        if case.trace and "cycle" not in self._chosen:
            self._chosen.append("cycle")
        if case.graphs and "cycle" not in self._chosen:
            self._chosen.append("graphs")
        if case.ask:
            with_data, *others = self._for_question()
            names = [with_data, *self._chosen, *others] if case.sheets else [with_data, *others, *self._chosen]
        else:
            names = [*self._before_forces(), *self._chosen] if case.sheets else [*self._usual(), *self._chosen]
        # The polygons have the space diagram beside them, and the cycle has its graphs.
        within = {"space": "polygons", "graphs": "cycle", "effort": "cycle"}
        self._names = [name for name in dict.fromkeys(names) if within.get(name) not in names]

    def all(self) -> list[Plate]:
        makers: dict[str, Callable[[], list[Plate]]] = {
            "space": self._space,
            "polygons": self._polygons,
            "centres": self._centres,
            "klein": self._klein,
            "limits": self._limits,
            "cycle": lambda: [self._positions(), *self._graphs(), *self._force_cycle()],
            "effort": self._force_cycle,
            "forces": self._force_plates,
            "zhukovsky": list if self._has_lever_with_forces else self._levers,
            "graphs": self._graphs,
            "inversions": self._inversions,
            "working": self._working,
        }
        plates = [replace(plate, is_chosen=name in self._chosen) for name in self._names for plate in makers[name]()]
        if self._names[:2] == ["space", "limits"] and not self._case.ask:
            plates[:2] = [_side_by_side(*plates[:2])]
        return plates

    def _before_forces(self) -> list[str]:
        """The sheet from which those that are named take their directions, or their accelerations."""
        if not (self._forces and {"forces", "zhukovsky"} & set(self._chosen)):
            return []
        needs_polygons = self._forces_need_polygons or "zhukovsky" in self._chosen
        return ["polygons" if self._methods.polygons and needs_polygons else "space"]

    @property
    def _forces_need_polygons(self) -> bool:
        """For the inertia, for the way that each pair rubs, or for a lever, which is all that a redundant chain has."""
        chain = self._assembly.chain
        return chain.loading.has_inertia or bool(chain.loading.friction) or is_redundant(chain)

    def _usual(self) -> list[str]:
        case, methods, links = self._case, self._methods, len(self._assembly.chain.links)
        if methods.inversions and not case.driver:
            return ["inversions"]
        if self._shows_forces and self._forces:
            return ["polygons" if methods.polygons else "space", "forces", "zhukovsky"]
        if self._shows_forces and case.has_cycle:
            return ["space", "effort"]
        usual = ["polygons", "centres"] if methods.polygons else ["space"]
        if methods.klein and links == 4 and not self._assembly.chain.contacts:
            usual.append("klein")
        has_limits = bool(methods.limits.drawings)
        if has_limits and (links <= MOST_LINKS_DRAWN_WHOLE or not case.has_position):
            usual.append("limits")
        is_about_cycle = case.has_cycle and not case.has_position
        if is_about_cycle and (case.has_speeds or not has_limits):
            usual.append("graphs")
        return usual

    def _for_question(self) -> list[str]:
        """Those that it may need. What it does not is cut afterwards."""
        methods = self._methods
        names = ["polygons" if self._needs_polygons() else "space"]
        if methods.centre_rates:
            names.append("centres")
        if methods.klein:
            names.append("klein")
        if self._asked_like(lacks.EXTREMES):
            names.append("limits")
        if methods.inversions:
            names.append("inversions")
        if self._forces and self._shows_forces:
            names.append("forces")
        if self._forces:
            names.append("zhukovsky")
        return names

    def _asked_of_polygons(self) -> list[str]:
        """The forces that are asked for, and that rest on a polygon."""
        return self._asked_like(FORCES, "effort_*") if self._forces_need_polygons else self._asked_like("zhukovsky_*")

    def _needs_polygons(self) -> bool:
        """For a rate that is not answered from the centres or Klein's figure, or a centre that Kennedy cannot give."""
        polygons = self._methods.polygons
        if polygons is None:
            return False
        if self._asked_of_polygons():
            return True
        if self._asked_like("centre_* centres_*") and self._methods.centre_rates:
            found = self._methods.centre_rates.centres.found.values()
            if any(centre.velocities for centre in found):
                return True
        own = polygons.velocity.board, polygons.acceleration.board
        rates = self._asked_like(lacks.RATES, lacks.RATIOS, "effort_*")
        readings = [self._analysis.results[key].reading for key in rates]
        return any(read is None or any(span.board in own for span in read.spans) for read in readings)

    def _asked_like(self, *patterns: str) -> list[str]:
        return [key for key in self._asked if is_among(key, " ".join(patterns))]

    def _lacking(self, name: str, lines_for: Callable[..., list[str]]) -> CaseError:
        key = {"graphs": "graphs", "cycle": "trace"}.get(name) if name not in (self._case.sheets or ()) else None
        return lacks.lacking(f'the sheet "{name}"', lines_for(self._case, self._assembly), key or "sheets")

    def _measured(self, prefix: str) -> list[str]:
        """The keys that another method measures too, in the order of the results."""
        return [key for key in self._analysis.results if f"{prefix}_{key}" in self._analysis.results]

    def _space(self) -> list[Plate]:
        plate = space_plate(self._case, self._methods.space, self._study, "limits" in self._names)
        return [_giving(plate, self._asked_like(FORCES, "effort_*") if self._shows_forces else [])]

    def _polygons(self) -> list[Plate]:
        if self._methods.polygons is None:
            raise self._lacking("polygons", lacks.lines_for_polygon)
        asked = None if "polygons" in self._chosen or not self._case.ask else self._asked
        forces = self._asked_of_polygons()
        if asked and forces and self._assembly.chain.loading.has_inertia:
            asked = [*asked, *(f"alpha_{body}" for body in self._assembly.chain.loading.masses)]
        return [_giving(polygon_plate(self._case, self._methods.polygons, self._study, asked), forces)]

    def _drawn_forces(self, name: str) -> "DrawnForces":
        chain = self._assembly.chain
        if self._forces:
            return self._forces
        lines = lacks.lines_for_position(self._case, self._assembly)
        if chain.drives and not chain.is_loaded:
            lines.append(line_for_load(chain))
        raise lacks.lacking(f'the sheet "{name}"', lines, "sheets")

    def _force_plates(self) -> list[Plate]:
        if self._shows_forces and self._case.has_cycle and not self._case.has_position:
            return [] if "cycle" in self._names else self._force_cycle()
        from drafting.topics.linkage.views.forces.plates import force_plates

        forces = self._drawn_forces("forces")
        has_lever = self._has_lever_with_forces or (not forces.groups and "zhukovsky" not in self._names)
        return force_plates(forces, self._analysis, self._levers() if has_lever else [])

    @property
    def _has_lever_with_forces(self) -> bool:
        """A question may need one without the other, so there they are kept apart."""
        return {"forces", "zhukovsky"} <= set(self._names) and self._case.has_position and not self._case.ask

    def _levers(self) -> list[Plate]:
        from drafting.topics.linkage.views.forces.lever import lever_plates

        return lever_plates(self._case, self._drawn_forces("zhukovsky"), self._analysis)

    def _force_cycle(self) -> list[Plate]:
        if not self._shows_forces:
            return []
        from drafting.topics.linkage.views.forces.cycle import force_cycle_plates

        return force_cycle_plates(self._case, self._cycle("cycle"), has_positions="cycle" in self._names)

    def _centres(self) -> list[Plate]:
        if self._methods.centre_rates is None:
            raise self._lacking("centres", lacks.lines_for_polygon)
        is_whole = "centres" in self._chosen or not self._case.ask
        keys = self._measured("centres")
        return [
            centre_plate(self._methods.centre_rates, keys, self._case.sheet.is_small, None if is_whole else self._asked)
        ]

    def _klein(self) -> list[Plate]:
        if not (self._case.has_position and self._case.has_speeds):
            raise self._lacking("klein", lacks.lines_for_rates)
        if self._methods.klein is None:
            raise CaseError(
                "Klein's construction needs a crank that works a rod and a slider on the frame, and this chain has "
                'none. Take "klein" out.',
                "sheets",
            )
        from drafting.topics.linkage.views.klein import klein_plate

        return [klein_plate(self._methods.klein, self._measured("klein"))]

    def _limits(self) -> list[Plate]:
        return [at_scale_of_space(plate, self._case) for plate in self._limit_plates()]

    def _limit_plates(self) -> list[Plate]:
        cycle, drawings = self._cycle("limits"), self._methods.limits.drawings
        if self._case.ask and "limits" not in self._chosen:
            # What no arcs can find is shown on its graph.
            computed = [key for key in self._asked_like(lacks.EXTREMES) if not self._analysis.results[key].reading]
            bodies = [body for body in cycle.chain.moving if any(key.endswith(f"_{body}") for key in computed)]
            charts = [Diagrams(self._case, cycle, body).displacement_chart() for body in bodies]
            return [asked_limit_plate(drawings, self._study, charts, self._case.show, self._asked_like(lacks.EXTREMES))]
        if not drawings:
            raise CaseError(
                'this chain has no limit positions that arcs and tangents can find. Ask for "cycle" in place of '
                '"limits", or use `drafting sweep`.',
                "sheets",
            )
        is_graphed = "cycle" in self._names or "graphs" in self._names
        return [
            limit_plate(drawings, self._study, [] if is_graphed else [Diagrams(self._case, cycle).displacement_chart()])
        ]

    def _cycle(self, name: str) -> Cycle:
        if self._study.cycle is None:
            raise self._lacking(name, lacks.lines_for_cycle)
        return self._study.cycle

    def _positions(self) -> Plate:
        from drafting.topics.linkage.views.cycle import positions_plate

        return positions_plate(self._case, self._methods.space, Diagrams(self._case, self._cycle("cycle")))

    def _graphs(self) -> list[Plate]:
        from drafting.topics.linkage.views.cycle import graph_plates

        return graph_plates(self._case, self._cycle("graphs"), has_positions="cycle" in self._names)

    def _inversions(self) -> list[Plate]:
        if not self._methods.inversions:
            raise CaseError('inversions are drawn for a chain of four pinned links. Take "inversions" out.', "sheets")
        from drafting.topics.linkage.construction.inversions import draw_inversion
        from drafting.topics.linkage.views.inversions import inversion_plate

        drawn = [draw_inversion(each, self._case.show) for each in self._methods.inversions]
        return [inversion_plate(self._case, drawn, self._study, is_first=self._names[0] == "inversions")]

    def _working(self) -> list[Plate]:
        if not self._case.has_position:
            raise self._lacking("working", lacks.lines_for_position)
        from drafting.topics.linkage.views.forces.equations import equation_plates
        from drafting.topics.linkage.working.plates import working_plates

        plates = working_plates(self._case, self._assembly, self._analysis)
        return [*plates, *equation_plates(self._assembly, self._case.show)] if self._shows_forces else plates
