"""The sectional schematic: each body cut through its axis and hatched as one piece."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from drafting.board import pens
from drafting.board.geometry import Points
from drafting.case.display import Display
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.lettering import SMALL
from drafting.sheet.primitives import Box
from drafting.sheet.silhouette import Silhouette
from drafting.sheet.views import View
from drafting.topics.train.construction.development import TrainDevelopment
from drafting.topics.train.model.graph import Train
from drafting.topics.train.views.arranging import apex_side, arranged, proportions
from drafting.topics.train.views.seating import GearSeat, clusters_of
from drafting.topics.train.views.shafting import BORE, Shafting

_CONE = 0.72  # the share of a pitch cone that is cut away towards its apex
_NARROWEST = 0.95  # the most that it may be
_JOINT = 1e-3  # of a wall: pieces as near as this are one


@dataclass
class _PlacedShafting:
    """A cluster on the drawing: a point z of its own lies at `origin + turn × z`."""

    shafting: Shafting
    origin: complex = 0
    turn: complex = 1
    outlines: dict[str, list[list[Points]]] = field(default_factory=dict)  # by body: each piece, then its holes
    beyond: list[Points] = field(default_factory=list)  # the edges of rings, seen behind the cut
    cones: list[Points] = field(default_factory=list)  # the pitch cones of bevel wheels
    tips: dict[str, tuple[complex, complex]] = field(default_factory=dict)  # where each name goes, and which way

    def at(self, point: Any) -> Any:
        return self.origin + self.turn * point


def section_view(train: Train, development: TrainDevelopment, roles: Mapping[str, str]) -> View:
    """`roles` says "Input" or "Output" by body, the input first."""
    clusters = clusters_of(train, development)
    sizes = proportions(train, clusters)
    outer = [*roles, *(train.body[name] for name in train.speeds), *filter(train.is_end, train.teeth)]
    if not roles:
        outer += [train.body[arm] for arm in train.arms]
    placed = [_PlacedShafting(arranged(train, cluster, sizes, outer)) for cluster in clusters]
    if not train.arms and len(clusters) == 1:
        placed[0].turn = -1j  # to lie as the pitch circles do
    _turn_corners(train, placed)
    for each in placed:
        _outline(each)
    leans = {next(iter(development.heights)): -1}  # gears that mesh are hatched opposite ways
    for contact in development.contacts:
        old, new = (train.axis[gear] for gear in contact.centres)
        leans.setdefault(new, -leans[old])

    def draw(canvas: Canvas) -> None:
        for each in placed:
            _draw_bodies(canvas, each, leans)
            _draw_supports(canvas, each, roles)

    swung = any(contact.swung and not contact.mesh.bevel for contact in development.contacts)
    remark = "Opened out into one plane, so some wheels are drawn large" if swung else ""
    return View(
        "section",
        "Sectional schematic",
        over=draw,
        to_scale=False,
        least=105 if any(mesh.bevel for mesh in train.meshes) else 75,
        most=175,
        margin=10,
        remark=remark,
    )


def _turn_corners(train: Train, placed: list[_PlacedShafting]) -> None:
    """Set each cluster square to the one before it, their bevel gears touching on a common apex."""
    home = {gear: each for each in placed for gear in each.shafting.cluster.corners}
    done, mates = [placed[0]], dict.fromkeys(home, 0)
    for each in done:
        for mesh in train.meshes:
            for gear, mate in (mesh.gears, mesh.gears[::-1]):
                mate_waits = mate in home and not any(home[mate] is other for other in done)
                if home.get(gear) is each and mate_waits:
                    facing = each.turn * apex_side(each.shafting, gear)
                    apex = each.at(_hub(each.shafting, gear)) + facing * train.radius(mate)
                    outwards = 1j * each.turn * (-1) ** mates[gear]
                    other = home[mate]
                    other.turn = -outwards * apex_side(other.shafting, mate)
                    other.origin = apex + outwards * train.radius(gear) - other.turn * _hub(other.shafting, mate)
                    mates[gear] += 1
                    mates[mate] = 1 if (1j * other.turn / facing).real < 0 else 0
                    done.append(other)


def _hub(shafting: Shafting, gear: str) -> complex:
    return next(complex(shafting.x(seat), seat.axle) for seat in shafting.cluster.seats if seat.gear == gear)


def _outline(placed: _PlacedShafting) -> None:
    shafting = placed.shafting
    train, (wall, face, _) = shafting.train, shafting.sizes
    pieces: dict[str, list[Points]] = {}
    for bar in shafting.bars:
        if bar.drawn:
            pieces.setdefault(bar.body, []).append(Box(*bar[1:5]).corners)
    for seat in shafting.cluster.seats:
        rim = 2 * wall if seat.gear in train.internal else 0
        is_planet = seat.gear in train.carrier
        placed.tips[seat.gear] = (
            (complex(shafting.x(seat), (seat.axle + seat.high) / 2), 0)
            if is_planet or not rim
            else (complex(shafting.x(seat), seat.high + rim / 2), 1j)
        )
    for gear, shape in _bevel_pieces(placed):
        pieces.setdefault(train.body[gear], []).append(shape)
    for arm, point in shafting.webs.items():
        placed.tips.setdefault(arm, (point, 0))
    for body, shapes in pieces.items():
        parts = Silhouette(shapes, wall * _JOINT).parts()
        placed.outlines[body] = [[placed.at(ring) for ring in part] for part in parts]
    cut = Silhouette([shape for shapes in pieces.values() for shape in shapes], wall * _JOINT)
    placed.beyond = [
        placed.at(line)
        for seat in shafting.cluster.seats
        if seat.gear in train.internal
        for x in (shafting.x(seat) - face / 2, shafting.x(seat) + face / 2)
        for line in cut.uncovered(complex(x, seat.low), complex(x, seat.high))
    ]


def _bevel_pieces(placed: _PlacedShafting) -> Iterator[tuple[str, Points]]:
    shafting = placed.shafting
    train, cluster, (wall, face, _) = shafting.train, shafting.cluster, shafting.sizes

    def cone(
        hub: complex, apex: complex, way: complex, radius: float, bore: float, share: float = _CONE
    ) -> Iterator[Points]:
        """Both halves of a gear whose large end is at `hub`, with a plate behind it. `way` runs from apex to hub."""
        for across in (1j * way, -1j * way):
            small, back = apex + share * (hub - apex), hub + way * wall
            corners = [hub + across * radius, small + across * share * radius, small + across * bore]
            corners += [back + across * bore, back + across * (radius - wall)]
            yield np.array(corners)

    def dished(seat: GearSeat, apex: complex, bore: float) -> Iterator[Points]:
        """The rim and web of each half. The rim stands forward, round the wheels that nest in it."""
        radius, web = seat.high - seat.axle, shafting.web_shift(seat)
        hollow = max((other.high - other.axle for other in shafting.nested_in(seat)), default=0) + 2 * wall
        share, back = min(max(_CONE, hollow / radius), _NARROWEST), web + seat.back * wall
        for across in (1j, -1j):
            inner, outer = across * share * radius, across * max(radius - wall, share * radius + wall)
            yield apex + np.array(
                [seat.shift + across * radius, share * seat.shift + inner, back + inner, back + outer]
            )
            yield apex + np.array([web + across * bore, back + across * bore, back + inner, web + inner])

    for seat in cluster.seats:
        hub, radius = complex(shafting.x(seat), seat.axle), seat.high - seat.axle
        if seat.back:
            apex, way = hub - seat.shift, complex(seat.back)
        elif seat.gear in cluster.corners:
            mate = next(mesh.mate(seat.gear) for mesh in train.meshes if mesh.bevel and seat.gear in mesh.gears)
            way = complex(-apex_side(shafting, seat.gear))
            apex = hub - way * train.radius(mate)
        else:
            continue
        bore = shafting.bores.get(train.body[seat.gear], 0.0)
        is_dished = shafting.web_shift(seat) != seat.shift
        pieces = dished(seat, apex, bore) if is_dished else cone(hub, apex, way, radius, bore)
        yield from ((seat.gear, piece) for piece in pieces)
        placed.tips[seat.gear] = hub - (0.9j if is_dished else 0.5j) * radius, way
        placed.cones.append(placed.at(np.array([hub + 1j * radius, apex, hub - 1j * radius])))
    for spider in (each for one in cluster.spiders for each in (one._replace(way=one.way.conjugate()), one)):
        apex = complex(shafting.places[spider.plane], cluster.heights[train.axis[spider.arm]])
        near, far = _CONE * min(spider.distances.values()), max(spider.distances.values())
        for gear, distance in spider.distances.items():
            hub = apex + spider.way * distance
            # Its face is narrowed to clear the wheel that meshes with a gear nearer the apex.
            nearer = max((other + 3 * wall for other in spider.distances.values() if other < distance), default=0)
            share = min(max(_CONE, nearer / distance), _NARROWEST)
            yield from ((gear, half) for half in cone(hub, apex, spider.way, train.radius(gear), BORE * wall, share))
            placed.tips[gear] = hub + 0.6j * spider.way * train.radius(gear), spider.way
        for side in (1, -1):
            yield gear, _strip(apex + side * 1j * spider.way * (BORE + 0.5) * wall, spider.way, near, far, wall / 2)
        yield spider.arm, _strip(apex, spider.way, near - wall, far + 1.2 * face + wall / 2, BORE * wall)


def _strip(start: complex, way: complex, near: float, far: float, half: float) -> Points:
    return start + way * np.array([near - 1j * half, far - 1j * half, far + 1j * half, near + 1j * half])


def _draw_bodies(canvas: Canvas, placed: _PlacedShafting, leans: Mapping[str, int]) -> None:
    shafting = placed.shafting
    train = shafting.train
    arms = {train.body[arm] for arm in train.arms}
    for line in placed.beyond:
        canvas.polyline(line, pens.THIN)
    # Arms are shaded, and go first so that the holes left white in them hide nothing.
    for body in sorted(placed.outlines, key=lambda body: body not in arms):
        for shell, *holes in placed.outlines[body]:
            canvas.polyline(shell, pens.MEDIUM, closed=True, fill=pens.SHADE if body in arms else None)
            for hole in holes:
                canvas.polyline(hole, pens.MEDIUM, closed=True, fill=pens.WHITE if body in arms else None)
            if body not in arms or set(train.members(body)) & set(train.teeth):
                canvas.hatch(shell, *holes, angle=90 + 45 * leans[train.axis[body]], spacing=1.4)
    for cone in placed.cones:
        canvas.polyline(cone, pens.CENTRE)
    for axis, height in shafting.cluster.heights.items():
        bars = [bar for bar in shafting.bars if train.axis[bar.body] == axis]
        if bars:
            left, right = min(bar.left for bar in bars), max(bar.right for bar in bars)
            run = (5 if axis in train.carrier else 3) * canvas.mm
            canvas.line(placed.at(complex(left - run, height)), placed.at(complex(right + run, height)), pens.CENTRE)
    for name, (point, way) in placed.tips.items():
        canvas.note(placed.at(point), _with_size(train, name, canvas.show), placed.turn * way)


def _with_size(train: Train, member: str, show: Display) -> str:
    if member not in train.teeth or member in train.open_gears:
        return member
    size = train.teeth[member]
    return f"{member}, Ø{show.number(float(size), 'mm')}" if train.by_diameter else f"{member}, {size}T"


def _draw_supports(canvas: Canvas, placed: _PlacedShafting, roles: Mapping[str, str]) -> None:
    shafting, mm = placed.shafting, canvas.mm

    def wall(middle: complex, along: complex, length: float) -> None:
        """Hatched on the right of `along`."""
        symbols.ground(canvas, placed.at(middle - along * length / 2), placed.at(middle + along * length / 2))

    for x, axle, radius in shafting.grounds:
        for side in (1, -1):
            wall(complex(x, axle + side * radius), -side, max(9 * mm, 1.5 * shafting.sizes.face))
    for body, (point, side, radius) in shafting.ends.items():
        for up in (1, -1):
            if shafting.train.is_fixed(body):
                start = shafting.bores[body]
                length = radius - start + 5 * mm
                wall(point + 1j * up * (start + length / 2), 1j * side, length)
            elif not shafting.bores[body]:
                wall(point - side * 0.6 * shafting.sizes.gap + 1j * up * (radius + 0.6 * mm), -up, 3.6 * mm)
        if body in roles and not shafting.train.is_fixed(body):
            where = point - 1j * radius if shafting.bores[body] else point + side * 3 * mm
            way = -1j + side if shafting.bores[body] else side
            canvas.label(placed.at(where), roles[body], placed.turn * way, SMALL)
            canvas.reserve(placed.at(point + side * 7 * mm))
