"""What the board draws. Each part is drawn between marks: the case's points, and the ends of guides and spokes."""

from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from drafting.app.web.jobs.sketch.layout import Document, Layout, geometry_of
from drafting.board.geometry import bearing
from drafting.case.errors import CaseError
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.loaded import loaded, loading_faults
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.model.touching import typed_name
from drafting.topics.linkage.position.assembly import Assembly
from drafting.topics.linkage.position.controls import control
from drafting.topics.linkage.position.cycle import Cycle
from drafting.topics.linkage.position.poses import Poses, holder, travel
from drafting.topics.linkage.position.senses import directed

_STOPS = 180  # in a turn, or from limit to limit
_MOST_STOPS = 720
_OVERRUN = 0.12  # of the chain's size, by which a guide runs past its block's travel
Part = dict[str, Any]


class SketchMotion(NamedTuple):
    """The motion, at even steps of the value that the page's slider has."""

    key: str
    values: np.ndarray
    wraps: bool
    poses: Poses


class SketchFigure:
    def __init__(self, layout: Layout, is_moving: bool) -> None:
        self._layout, self._chain = layout, layout.chain
        self._travel = _travel(layout) if is_moving else None
        chain, poses = layout.chain, layout.assembly.poses
        owners = {name: holder(chain, poses, name) for name in layout.points}
        self._marks = {name: (body, chain.bodies[body][name]) for name, body in owners.items()}

    def data(self, document: Document) -> dict[str, Any]:
        layout = self._layout
        parts = [*self._contacts(), *self._wheels(), *self._links(), *self._sliders(), *self._joints()]
        parts += [*self._drivers(), *self._loads(document)]
        places = {name: layout.assembly.poses[body].point(own) for name, (body, own) in self._marks.items()}
        return {
            "unit": {"name": layout.case.units, "size": layout.unit},
            "parts": parts,
            "marks": {name: self._pairs(at) for name, at in (places | layout.points).items()},
            "cycle": self._cycle(),
        }

    def _pairs(self, places: Any) -> list[Any]:
        decimals = 5 - int(np.floor(np.log10(self._chain.size)))
        return np.round(np.stack([np.real(places), np.imag(places)], axis=-1), decimals).tolist()

    def _cycle(self) -> dict[str, Any] | None:
        if self._travel is None:
            return None
        key, values, wraps, poses = self._travel
        paths = {
            name: poses[body].point(own) + 0 * values for name, (body, own) in self._marks.items() if body != FRAME
        }
        is_solved = np.isfinite(list(paths.values())).all(axis=0)
        marks = {name: self._pairs(path[is_solved]) for name, path in paths.items()}
        return {"key": key, "values": values[is_solved].round(6).tolist(), "wraps": wraps, "marks": marks}

    def _mark(self, name: str, body: str, own: complex) -> str:
        self._marks[name] = body, own
        return name

    def _joints(self) -> list[Part]:
        chain, parts = self._chain, []
        guided = {slide.at for slide in chain.slides.values() if slide.host == FRAME}
        for name in self._layout.points:
            is_fixed, is_pin = name in chain.bodies[FRAME], len(chain.carriers(name)) > 1
            parts.append(_part("joint", name, marks=[name], isFixed=is_fixed, isPin=is_pin, isGuided=name in guided))
        return parts

    def _links(self) -> list[Part]:
        parts = []
        for name in self._layout.case.links:
            marks = list(self._chain.bodies[name])
            if len(marks) == 1:  # a slotted lever that has only its pivot
                marks.append(self._mark(f"{name}:tip", name, self._chain.size * _OVERRUN))
            parts.append(_part("link", name, marks=marks, isDriver=self._chain.drive_of(name) is not None))
        return parts

    def _line(self, name: str, slide: Slide) -> list[str]:
        """The ends of a guide or an edge. One on a link reaches back to where it is stated."""
        chain = self._chain
        origin, way = slide.stated_line(chain)
        poses = self._travel.poses if self._travel else self._layout.assembly.poses
        travels = travel(chain, poses, slide).real
        overrun = chain.size * _OVERRUN * (1 if self._travel else 2)
        ends = [float(np.nanmin(travels)) - overrun, float(np.nanmax(travels)) + overrun]
        marks = [self._mark(f"{name}:{at}", slide.host, origin + way * end) for at, end in enumerate(ends)]
        return [*marks, self._mark(f"{name}:origin", slide.host, origin)]

    def _sliders(self) -> list[Part]:
        slides = {name: self._chain.slides[name] for name in self._layout.case.sliders}
        return [
            _part("slider", name, marks=[slide.at, *self._line(name, slide)], isFixed=slide.host == FRAME)
            for name, slide in slides.items()
        ]

    def _wheels(self) -> list[Part]:
        parts = []
        for name, disc in self._chain.discs.items():
            spoke = self._mark(f"{name}:spoke", disc.body, self._chain.bodies[disc.body][disc.at] + disc.radius)
            parts.append(_part("wheel", name, marks=[disc.at, spoke], radius=disc.radius, isFixed=disc.body == FRAME))
        return parts

    def _contacts(self) -> list[Part]:
        parts = []
        for name, contact in self._chain.contacts.items():
            part = _part("contact", typed_name(name), isFixed=contact.host == FRAME)
            if contact.edge:
                parts.append(part | {"marks": [contact.at, *self._line(name, contact.edge)]})
            else:
                parts.append(part | {"marks": [contact.at, contact.mate.at], "radius": contact.radii[0]})
        return parts

    def _drivers(self) -> list[Part]:
        parts, chain = [], self._chain
        for number, drive in enumerate(directed(self._layout.case, self._layout.assembly).chain.drives):
            if drive.slide:
                marks = [drive.slide.at, *self._line(drive.body, drive.slide)[:2]]
            else:
                own = chain.bodies[drive.body]
                pivot = drive.motor.at if drive.motor else chain.pivot(drive.body) or next(iter(own))
                tips = [name for name in own if name != pivot]
                marks = [pivot, tips[0] if tips else self._mark(f"{drive.body}:arm", drive.body, chain.size / 2)]
            sense = drive.sense if drive.has_speed else 0
            parts.append(_part("driver", str(number), marks=marks, sense=sense, body=drive.body))
        return parts

    def _loads(self, document: Document) -> list[Part]:
        """None if one of them cannot be read, which the list of needs then says."""
        with suppress(CaseError):
            case = geometry_of(document, "loads")
            if not loading_faults(case, self._chain):
                chain = directed(case, Assembly(loaded(case, self._chain), [], self._layout.assembly.poses)).chain
                parts = [
                    _part("load", force.name, marks=[force.point], angle=bearing(force.vector))
                    for force in chain.loading.forces
                ]
                for name, load in chain.loads.items():
                    if load.is_torque:
                        marks = list(chain.bodies[name])[:2]
                    else:
                        marks = [chain.slides[name].at, *self._line(name, chain.slides[name])[:2]]
                    parts.append(_part("load", name, marks=marks, sense=-1 if load.size < 0 else 1))
                return parts
        return []


def _part(kind: str, name: str, **more: Any) -> Part:
    return {"id": f"{kind}:{name}", "kind": kind, "name": name, **more}


def _travel(layout: Layout) -> SketchMotion | None:
    with suppress(CaseError):
        if slider := control(layout.case):
            cycle = Cycle(directed(layout.case, layout.assembly))
            stops = min(_STOPS * max(1, cycle.turns), _MOST_STOPS)
            values = np.linspace(slider.least, slider.most, stops + 1)
            progress = (values - slider.value) * slider.sense * (1 if slider.unit == "deg" else layout.unit)
            poses = cycle.poses(progress % cycle.period if slider.wraps else progress)
            return SketchMotion(slider.key, values, slider.wraps, poses)
    return None
