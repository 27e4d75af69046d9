"""The plates of a force analysis: the inertia, then each group from the loads back to the driver."""

from collections.abc import Sequence
from dataclasses import replace

from drafting.board.board import Board
from drafting.board.marks import Step
from drafting.results.analysis import Analysis
from drafting.sheet.panels import Panel
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.reports import Results, Steps
from drafting.sheet.views import View
from drafting.topics.common.construction.force_polygon import ForcePolygon
from drafting.topics.common.views.force_polygon import force_polygon_view
from drafting.topics.common.wanted import is_among
from drafting.topics.linkage.analytic.forces.wanted import FRICTION
from drafting.topics.linkage.construction.forces.analysis import DrawnForces
from drafting.topics.linkage.construction.forces.group import GroupFigure
from drafting.topics.linkage.model.joints import Effort, Joint
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.views.forces.free_bodies import free_body_view, link_numbers
from drafting.topics.linkage.views.forces.friction import friction_panels, friction_views
from drafting.topics.linkage.views.forces.inertia import inertia_plate
from drafting.topics.linkage.views.forces.tables import moment_table, steps_in_order

_MOST_VIEWS = 7  # that are worth trying on one sheet
_SPECK, _SHORT = 1e-3, 0.025  # of a polygon's longest side: a side between these gets an enlarged detail
_DETAILS = "VUTSR"


def force_plates(forces: DrawnForces, analysis: Analysis, levers: Sequence[Plate]) -> list[Plate]:
    """`levers` are the plates of Zhukovsky's lever, if they are to follow."""
    every = [key for group in forces.groups for key in _keys_of(group, analysis)]
    by_lever = [*FRICTION.split(), "zhukovsky_*"] if forces.senses else []
    plates = []
    if forces.inertia:
        plates.append(inertia_plate(forces.inertia, analysis, [*every, "effort_*", "zhukovsky_*", *FRICTION.split()]))
    if forces.senses and forces.has_forces:
        views = friction_views(forces)
        gives, only_for = [*every, *by_lever], [(view, ["*"]) for view in views]
        plates.append(Plate("Friction circles and angles", views, friction_panels(forces), (), gives, only_for))
    runs = [[group] for group in forces.groups if group.is_loaded]
    parts = [_group_plate(forces, run, analysis, by_lever) for run in runs]
    # A driving link alone makes a bare sheet, so it joins the lever, or the group before it, where there is room.
    # Friction's couples leave none on the lever's sheet.
    lever_has_room = len(levers) == 1 and not forces.senses
    if parts and lever_has_room and len(parts[-1].views) < _MOST_VIEWS:
        return [*plates, *parts[:-1], _with_lever(parts[-1], levers[0])]
    if len(parts) > 1 and len(parts[-2].views) + len(parts[-1].views) <= _MOST_VIEWS:
        whole = _group_plate(forces, runs[-2] + runs[-1], analysis, by_lever)
        parts[-2:] = [replace(whole, divided=parts[-2:])]
    return [*plates, *parts, *levers]


def _with_lever(driver: Plate, lever: Plate) -> Plate:
    panels = [*driver.panels, *lever.panels]
    order = [told for panel in panels if isinstance(panel, Steps) for told in panel.told()]
    keys = [key for panel in panels if isinstance(panel, Results) for key in panel.keys or ()]
    tables = [panel for panel in panels if not isinstance(panel, Steps | Results)]
    return Plate(
        f"{driver.subject}, and Zhukovsky's lever",
        [*driver.views, *lever.views],
        [steps_in_order(order), *tables, Results(keys)],
        [driver, lever],
    )


def _keys_of(group: GroupFigure, analysis: Analysis) -> list[str]:
    patterns = " ".join(_patterns(reaction.joint) for reaction in group.reactions)
    return [key for key in analysis.results if is_among(key, patterns)]


def _patterns(joint: Joint) -> str:
    if isinstance(joint, Effort):
        return f"{joint.key} forces_{joint.key}"
    if joint.is_pin:
        return f"force_{joint.name} force_{joint.name}_on_*"
    return f"normal_{joint.name} traction_{joint.name} couple_{joint.name} friction_force_{joint.name}"


def _group_plate(
    forces: DrawnForces, groups: Sequence[GroupFigure], analysis: Analysis, by_lever: Sequence[str]
) -> Plate:
    first, last = (forces.groups.index(group) for group in (groups[0], groups[-1]))
    later = {key for group in forces.groups[last + 1 :] for key in _keys_of(group, analysis)}
    own = dict.fromkeys(key for group in groups for key in _keys_of(group, analysis) if key not in later)
    views: list[View] = []
    order: list[tuple[Step, Board]] = []
    for group in groups:
        views += [free_body_view(group, bodies) for bodies in group.free_bodies]
        order += group.told
        if group.polygon.sides:
            caption = f"Force polygon of {_links_called(forces, group.bodies)}"
            view = _polygon_view(f"forces-{'-'.join(group.bodies).lower()}", caption, group.polygon, 65)
            letter = _DETAILS[forces.groups.index(group) % len(_DETAILS)]
            views += [view, *(view.detail(letter, window) for window in _short_sides(group.polygon))]
        for name, polygon in forces.pin_polygons.items():
            if polygon.sides and group is _last_at(forces, name):
                views.append(_polygon_view(f"forces-pin-{name.lower()}", f"Forces at {lettered(name)}", polygon, 40))
                order.append((polygon.board.steps[-1], polygon.board))
    listed = [key for key in own if analysis.results[key].listed]
    panels: list[Panel] = [
        steps_in_order(order),
        moment_table([each for group in groups for each in group.sums], forces.space.show),
        Results(sorted(listed, key=lambda key: key.startswith("effort_"))),
    ]
    gives = [key for group in forces.groups[first:] for key in _keys_of(group, analysis)]
    subject = f"Forces on {_links_called(forces, [body for group in groups for body in group.bodies])}"
    if forces.chain.loading.friction and not forces.has_forces:
        subject += ", with no friction"
    return Plate(subject, views, panels, gives=[*gives, *by_lever], only_for=[(view, ["*"]) for view in views])


def _links_called(forces: DrawnForces, bodies: Sequence[str]) -> str:
    return f"{'links' if len(bodies) > 1 else 'link'} {link_numbers(forces.chain, bodies)}"


def _last_at(forces: DrawnForces, pin: str) -> GroupFigure:
    """The last group to find a force at a pin."""
    joints = {each: group for group in forces.groups if group.is_loaded for each in group.reactions}
    return [group for reaction, group in joints.items() if reaction.joint.is_pin and reaction.joint.name == pin][-1]


def _short_sides(polygon: ForcePolygon) -> list[Box]:
    """A window on the longest of those that are too short to read, if there are any."""
    longest = max(abs(side.vector) for side in polygon.sides)
    short = [side for side in polygon.sides if _SPECK < abs(side.vector) / longest < _SHORT]
    if not short:
        return []
    side = max(short, key=lambda side: abs(side.vector))
    return [Box.about((side.start + side.end) / 2, 3.2 * abs(side.vector), 3.2 * abs(side.vector))]


def _polygon_view(name: str, caption: str, polygon: ForcePolygon, least: float) -> View:
    view = force_polygon_view(name, caption, polygon, least)
    view.weight, view.margin, view.most = least / 50, 7, 280
    return view
