"""The first plate: space diagram, velocity polygon and acceleration polygon."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import permutations

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import bearing, unit
from drafting.board.marks import Spot, Step, Stroke
from drafting.case.display import sense_of
from drafting.case.errors import CaseError
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.sheet.frame import PAPERS
from drafting.sheet.plate import Plate
from drafting.sheet.primitives import Box
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.common.views.sides import SideNames
from drafting.topics.linkage.analytic.results import Study
from drafting.topics.linkage.construction.measuring import Polygons
from drafting.topics.linkage.construction.nodes import POLE, BodyNode, Vector
from drafting.topics.linkage.construction.polygon import Polygon
from drafting.topics.linkage.construction.stages import MISS
from drafting.topics.linkage.model.chain import FRAME, Chain
from drafting.topics.linkage.model.keys import LinkageCase
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Slide
from drafting.topics.linkage.model.ratio_display import INPUT_SPEED
from drafting.topics.linkage.views.data import Components, given
from drafting.topics.linkage.views.equivalent import equivalent_views
from drafting.topics.linkage.views.lines import lines_of_space
from drafting.topics.linkage.views.position import COUNTS
from drafting.topics.linkage.views.space import space_view

_SHORT = 0.035  # of a polygon's longest vector: anything shorter gets an enlarged detail
_CROWDING = 0.06  # likewise: images this near to such a vector are shown in its detail
_KNOT = 0.05  # of a trial's size: three images within this of one another need a larger figure
_MOST_DETAILS = 2
_FEW, _MANY = 10, 16  # vectors in a polygon
_ROOMY = 115.0  # mm from the pole: so large a polygon has room to name every component
_STUB = 14.0  # mm: a vector that is named only if there is room
_AMPLE = 200.0  # mm: a larger polygon is not worth a sheet of its own, away from the space diagram
_WITH_VELOCITY = ("v_", "slide_v_", "omega_", "rubbing_", "effort_", "velocity_ratio_", "mechanical_")
_WITH_ACCELERATION = ("a_", "slide_a_", "coriolis_", "alpha_", "radial_", "tangential_")


@dataclass
class _StepsWithTrials(Steps):
    """Trials have boards of their own, but are told just before the step that concludes from them."""

    trials: Mapping[Step, Sequence[Board]] = field(default_factory=dict)

    def told(self) -> Iterator[tuple[Step, Board]]:
        for step, board in super().told():
            if step in self.trials:
                yield from Steps(self.trials[step]).told()
            yield step, board


def polygon_plate(case: LinkageCase, polygons: Polygons, study: Study, asked: Collection[str] | None) -> Plate:
    """Whole, or as far as the results that are `asked` need."""
    velocity, acceleration, every = polygons.velocity, polygons.acceleration, study.analysis.results
    letters = iter("XYZW")
    first_views = [
        space_view(case, polygons.space),
        *equivalent_views(polygons.space),
        *_polygon_views(case, velocity, letters),
    ]
    first_boards, second_boards = [polygons.space.board, velocity.board], [acceleration.board]
    steps = partial(_StepsWithTrials, trials=velocity.trials | acceleration.trials)
    results = partial(Results, plain_symbols=True)
    nil = _nil_rates(velocity.chain)
    listed = [key for key, result in every.items() if result.listed and key not in nil]
    if not velocity.chain.has_plain_loads:  # the effort is then found with the forces
        listed = [key for key in listed if not key.startswith("effort_")]
    first_keys = [key for key in listed if key.startswith(_WITH_VELOCITY) or key == "transmission_angle"]
    second_keys = [key for key in listed if key.startswith(_WITH_ACCELERATION)]
    data, lines = given(case, study.assembly), Working(lines_of_space(case, study))
    # Not every view or result that belongs here has a board on which something asked for is measured.
    with_velocity = [*COUNTS.split(), "centre*", *(f"{start}*" for start in _WITH_VELOCITY)]
    with_acceleration = [f"{start}*" for start in _WITH_ACCELERATION]
    first = Plate(
        "Space diagram and velocity polygon",
        first_views,
        [data, lines, steps(first_boards), results(first_keys)],
        gives=with_velocity,
        only_for=[(view, ["*"]) for view in first_views],
    )
    needs_acceleration = asked is None or any(key.startswith(_WITH_ACCELERATION) for key in asked)
    if not (case.has_speeds and needs_acceleration):
        return first
    second_views = [*_polygon_views(case, acceleration, letters), *_coriolis_sketches(polygons)]
    components = Components(acceleration.components)
    second = Plate(
        "Acceleration polygon",
        second_views,
        [steps(second_boards, "Construction: accelerations"), components, results(second_keys)],
        gives=with_acceleration,
        only_for=[(view, ["*"]) for view in second_views],
    )
    return Plate(
        "Velocity and acceleration polygons",
        first_views + second_views,
        [data, lines, steps(first_boards + second_boards), components, results(first_keys + second_keys)],
        divided=[replace(first, gives=[*with_velocity, *with_acceleration]), second],
        gives=[*with_velocity, *with_acceleration],
        only_for=[*first.only_for, *second.only_for],
    )


def _nil_rates(chain: Chain) -> set[str]:
    """The results that are zero in every position, since a link on a fixed guide never turns."""
    guided = [slide.guest for slide in chain.slides.values() if slide.host == FRAME]
    keys = {f"{rate}_{body}" for body in guided for rate in ("omega", "alpha")}
    keys |= {f"v_{point}_{base}" for body in guided for point, base in permutations(chain.bodies[body], 2)}
    return keys | {f"coriolis_{name}" for name, slide in chain.slides.items() if slide.host in guided}


def _polygon_views(case: LinkageCase, polygon: Polygon, letters: Iterator[str]) -> list[View]:
    name = polygon.quantity
    if not case.has_speeds and name in map(str.lower, case.sheet.scale):
        raise CaseError("with no speed this polygon has no scale in m/s. Take this out.", f"sheet.scale.{name}")
    measure = polygon.unit if case.has_speeds else INPUT_SPEED
    longest = max(abs(image) for node, image in polygon.images.items() if not node.body)
    if polygon.chain.contacts or any(drive.motor for drive in polygon.chain.drives):
        # A rim or a motor's part may far outrun every named point.
        longest = max(longest, *(0.6 * abs(vector.end) for vector in polygon.vectors), 0)
    windows, box = _detail_windows(polygon), Box.around(np.array([POLE, *polygon.images.values()]))
    # A flat one may run across the top of a large sheet, and a long chain's has one to itself in any case.
    may_spread = not case.sheet.is_small and (box.height < box.width / 4 or len(polygon.chain.links) > 6)
    view = View(
        name,
        f"{name.capitalize()} polygon",
        polygon.board,
        over=partial(_letter_vectors, polygon, windows),
        unit=measure,
        least=57 + 4 * max(0, len(polygon.chain.links) - 4),  # so never under 45 mm
        gauge=longest,
        most=max(_AMPLE, PAPERS[case.sheet.size][0] / 2) * (1.5 if may_spread else 1),
        margin=8,
        remark="" if polygon.vectors else f"Every {name} is zero, so all the images fall on the pole.",
    )
    return [*_trial_views(polygon, measure), view, *_details(view, windows, letters)]


def _details(view: View, windows: Sequence[Box], letters: Iterator[str]) -> list[View]:
    """One that lies within another is marked on that, where its window can be seen."""
    details: list[View] = []
    for window in windows:
        around = (each for each in details if each.window and all(map(each.window.holds, window.corners)))
        letter = next(letters)
        outer = next(around, view)
        details.append(outer.detail(letter, window))
        if outer is not view:  # it holds a whole knot of vectors, and the inner one a single vector
            outer.least, details[-1].most = 50, 45
        details[-1].name = f"{view.name}-detail-{letter.lower()}"
    return details


def _trial_views(polygon: Polygon, measure: str) -> Iterator[View]:
    numbered = [each for boards in polygon.trials.values() for each in enumerate(boards, 1)]
    for at, (number, board) in enumerate(numbered, 1):
        name = f"{polygon.quantity}-trials" + (f"-{at}" if at > 1 else "")
        yield View(
            name,
            f"Trial {number}, {polygon.quantity}",
            board,
            over=partial(_name_misses, board),
            unit=measure,
            least=75 if _is_knotted(board) else 55,
            most=150,
            weight=0.7,
            margin=7,
            remark=polygon.assumed[board],
        )


def _is_knotted(board: Board) -> bool:
    """Whether several of its images lie close together."""
    spots = np.unique([mark.at for step in board.steps for mark in step.marks if isinstance(mark, Spot)])
    gaps = np.abs(spots[:, None] - spots)
    return bool((gaps < _KNOT * gaps.max()).sum(axis=1).max() > 2)


def _name_misses(board: Board, canvas: Canvas) -> None:
    for mark in board.steps[-1].marks:
        if isinstance(mark, Stroke) and mark.pen == MISS:
            canvas.note((mark.start + mark.end) / 2, "miss")


def _detail_windows(polygon: Polygon) -> list[Box]:
    spans = sorted(((vector.start, vector.end) for vector in polygon.vectors), key=lambda ends: -abs(ends[1] - ends[0]))
    longest = max((abs(end - start) for start, end in spans), default=0)
    windows: list[Box] = []
    for start, end in spans:
        length = abs(end - start)
        shown = any(window.holds(start) and window.holds(end) and length > window.width / 12 for window in windows)
        if 1e-5 * longest < length < _SHORT * longest and not shown:
            windows.append(Box.about((start + end) / 2, 3.2 * length, 3.2 * length))
    return [_with_neighbours(window, polygon, longest) for window in windows[:_MOST_DETAILS]]


def _with_neighbours(window: Box, polygon: Polygon, longest: float) -> Box:
    """Widened to take in the images that crowd round it, as long as its own short vector is still plain."""
    near = [at for at in polygon.images.values() if abs(at - window.centre) < _CROWDING * longest]
    if all(map(window.holds, near)):
        return window
    box = Box.around(np.array([window.centre, *near]))
    side = max(box.width, box.height) + window.width
    return Box.about(box.centre, side, side) if side < 4 * window.width else window


def _letter_vectors(polygon: Polygon, windows: list[Box], canvas: Canvas) -> None:
    if canvas.rough:
        return
    names, count = SideNames(canvas, polygon.board), len(polygon.vectors)
    is_roomy = any(abs(vector.end) > _ROOMY * canvas.mm for vector in polygon.vectors)
    closer = [window for window in windows if not canvas.window or window.width < canvas.window.width]
    for vector in sorted(polygon.vectors, key=lambda vector: (vector.is_sum, vector.is_under, vector.from_pole)):
        ends, length = (vector.start, vector.end), abs(vector.end - vector.start) / canvas.mm
        is_enlarged = any(all(map(window.holds, ends)) for window in closer)
        if canvas.window:
            is_wanted, is_needed = any(map(canvas.sees, ends)), all(map(canvas.sees, ends))
        else:
            is_wanted = length > 1.5
            # When room is short, the letters at its ends name a vector from the pole well enough.
            is_needed = length > _STUB and count <= _FEW
            if not vector.from_pole:
                is_needed = length > _STUB or count <= _MANY or is_roomy
        if vector.symbol and is_wanted and not is_enlarged:
            is_minor = vector.is_sum or vector.is_under
            text = vector.symbol if vector.is_under else _told_apart(polygon, vector)
            with canvas.during(vector.step):
                names.letter(ends, text, polygon.pen.colour, is_needed and not is_minor)


def _told_apart(polygon: Polygon, vector: Vector) -> str:
    """Where two vectors share a stretch of line, a symbol beside it could be either's, so it names its ends."""
    span = vector.end - vector.start
    for other in polygon.vectors:
        ends = [(end - vector.start) / span for end in (other.start, other.end)]
        low, high = sorted(end.real for end in ends)
        shared = min(high, 1) - max(low, 0)
        runs_along = max(abs(end.imag) for end in ends) < 0.01 and shared > 0.3
        if other is not vector and runs_along:
            names = [_image_at(polygon, end, vector) for end in (vector.start, vector.end)]
            return f"{vector.symbol} = {''.join(names)}" if all(names) else vector.symbol
    return vector.symbol


def _image_at(polygon: Polygon, at: complex, vector: Vector) -> str:
    """Of several images at one place, one that the vector's symbol names, or else one on a link with such a one."""
    nodes = [node for node, image in polygon.images.items() if abs(image - at) < 1e-9 * abs(vector.end - vector.start)]
    named = [name for name in polygon.chain.owners if name in vector.symbol[2:]]
    linked = {name for own in polygon.chain.bodies.values() if any(each in own for each in named) for name in own}
    return polygon.name(max(nodes, key=lambda node: (node.point in named, node.point in linked))) if nodes else ""


def _coriolis_sketches(polygons: Polygons) -> list[View]:
    velocity, views = polygons.velocity, []
    for slide in (slide for slide in velocity.chain.slides.values() if slide.host != FRAME):
        sliding = velocity.images[BodyNode(slide.at)] - velocity.images[BodyNode(slide.at, slide.host)]
        omega = velocity.clean_rate(velocity.rates[slide.host].value)
        if omega and not velocity.magnitude.is_zero(sliding):
            views.append(
                View(
                    f"coriolis-{slide.guest.lower()}",
                    f"Coriolis sense at {lettered(slide.at)}",
                    over=partial(_sketch, polygons, slide, unit(sliding), omega),
                    to_scale=False,
                    fixed=1,
                    margin=7,
                    remark=f"v^{{s}} turned 90° {sense_of(omega)}, as ω turns",
                )
            )
    return views[:2]


def _sketch(polygons: Polygons, slide: Slide, sliding: complex, omega: float, canvas: Canvas) -> None:
    coriolis = sliding * (1j if omega > 0 else -1j)
    canvas.line(-11 * sliding, 0, pens.CENTRE)
    symbols.block(canvas, 0, sliding, pens.MEDIUM)
    canvas.arrow(0, 19 * sliding, pens.VELOCITY._replace(layer="SKETCH"))
    canvas.arrow(0, 19 * coriolis, pens.ACCELERATION._replace(layer="SKETCH"))
    canvas.label(19 * sliding, f"v^{{s}}_{{{slide.at}}}", sliding, colour=pens.BLUE)
    canvas.label(19 * coriolis, f"a^{{c}}_{{{slide.at}}}", coriolis, colour=pens.RED)
    text = f"ω_{{{polygons.space.chain.number(slide.host)}}}"
    symbols.turning_arrow(canvas, 0, omega, radius=11.5, middle=bearing(sliding + coriolis), sweep=62, text=text)
