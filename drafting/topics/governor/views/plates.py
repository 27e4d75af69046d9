"""The sheets of a governor, and their written data."""

from collections.abc import Sequence
from dataclasses import dataclass

from drafting.results.analysis import Analysis, Result
from drafting.sheet.charts import Chart
from drafting.sheet.panels import Block, Facts, Given, Notes, Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.sheet.views import View
from drafting.topics.common.views.chosen import kept_whole, with_undrawn
from drafting.topics.common.wanted import is_among, wanted_results
from drafting.topics.governor.analytic.locating import Located
from drafting.topics.governor.construction.figures import PositionFigure
from drafting.topics.governor.construction.measuring import DrawnGovernor
from drafting.topics.governor.model.mechanism import WAYS, Governor, GovernorStation
from drafting.topics.governor.views.arrangement import arrangement_view
from drafting.topics.governor.views.controlling import controlling_chart
from drafting.topics.governor.views.moments import moments_view, polygon_view, which_position

_READING = [
    "The curve is the inward force that the loads put on a ball. Each straight line is the centrifugal force at one "
    "speed, F = mω²r, and the balls stand where the line of their speed cuts the curve.",
    "The governor is stable where the curve climbs more steeply than the line through it, isochronous where the two "
    "run together, and unstable where the curve is the flatter.",
]
_NARROW_RANGE = 0.1  # of the mean speed
_SMALL_DIFFERENCE = "The range of speed is a small difference, so it magnifies the ruler's error."


def governor_plates(located: Located, drawn: DrawnGovernor, analysis: Analysis) -> list[Plate]:
    governor = located.governor
    if analysis.asked or not governor.is_loaded:
        plate = (
            _answers_plate(located, drawn, analysis) if analysis.asked else _outline_plate(governor, drawn, analysis)
        )
        names = ["space", *(f"{view}-{each.number}" for view in ("position", "forces") for each in governor.stations)]
        return with_undrawn([plate], names)
    return [_positions_plate(located, drawn, analysis), _construction_plate(located.governor, drawn, analysis)]


def _outline_plate(governor: Governor, drawn: DrawnGovernor, analysis: Analysis) -> Plate:
    """With no loads there are the positions alone."""
    panels: list[Panel] = [_given(governor), Steps([drawn.whole]), Working(analysis.working), Results()]
    return Plate("Positions", [arrangement_view(governor, drawn)], panels)


def _answers_plate(located: Located, drawn: DrawnGovernor, analysis: Analysis) -> Plate:
    """The constructions on which the answers are measured; the whole governor, for those that are only calculated."""
    governor, wanted = located.governor, wanted_results(analysis)
    measured = {span.board for result in wanted if result.reading for span in result.reading.spans}
    places = list(zip(governor.stations, drawn.figures, drawn.polygons, strict=False))
    polygons = [(station, polygon) for station, _, polygon in places if polygon.board in measured]
    # A polygon is drawn parallel to its position, and the second position repeats the steps of the first.
    needed = [at for at, (_, figure, polygon) in enumerate(places, 1) if {figure.board, polygon.board} & measured]
    positions = [(station, figure) for station, figure, _ in places[: max(needed, default=0)]]
    boards = [figure.board for _, figure in positions] + [polygon.board for _, polygon in polygons]
    views: list[View | Chart] = [moments_view(governor, *each) for each in positions]
    views += [polygon_view(governor, *each) for each in polygons]
    if any(result.key == "stability" for result in wanted):
        views.append(controlling_chart(located))
    if drawn.whole in measured or not views:
        views.append(arrangement_view(governor, drawn))
    if drawn.whole in measured:
        boards.append(drawn.whole)
    takes_moments = any(is_among(result.key, "speed* sensitiveness spring_*") for result in wanted)
    arms = _MomentArms(governor, positions if takes_moments else [])
    panels: list[Panel] = [_given(governor, wanted), Steps(boards), arms, Working(analysis.working)]
    return kept_whole(Plate("Construction and working", views, panels))


def _positions_plate(located: Located, drawn: DrawnGovernor, analysis: Analysis) -> Plate:
    whole, chart = arrangement_view(located.governor, drawn), controlling_chart(located)
    given, lines = _given(located.governor), analysis.working
    cut = next(at for at, (label, *_) in enumerate(lines) if label in ("Sleeve lift", "Least speed"))
    return Plate(
        "Extreme positions and controlling force",
        [whole, chart],
        [given, Working(lines)],
        divided=[
            Plate("Extreme positions", [whole], [given, Working(lines[:cut])]),
            Plate(
                "Controlling force",
                [chart],
                [Working(lines[cut:], "Working: range and stability"), Notes("Reading the diagram", _READING)],
            ),
        ],
    )


def _construction_plate(governor: Governor, drawn: DrawnGovernor, analysis: Analysis) -> Plate:
    measured = [key for key, result in analysis.results.items() if result.listed and result.reading]
    left, boards, parts = measured, [], []
    for station, figure, polygon in zip(governor.stations, drawn.figures, drawn.polygons, strict=True):
        is_last = station is governor.stations[-1]
        own_boards = [figure.board, polygon.board]
        if is_last:
            own_boards.append(drawn.whole)
        keys = [key for key in left if is_last or key.endswith(f"_{station.number}")]
        parts.append(
            Plate(
                f"Construction for {governor.position(station)}",
                [moments_view(governor, station, figure), polygon_view(governor, station, polygon)],
                [
                    Steps(own_boards),
                    _MomentArms(governor, [(station, figure)], _caution(keys, analysis)),
                    Results(keys),
                ],
            )
        )
        boards += own_boards
        left = [key for key in left if key not in keys]
    arms = _MomentArms(governor, list(zip(governor.stations, drawn.figures, strict=True)), _caution(measured, analysis))
    return Plate(
        f"{'Moments' if governor.is_sprung else 'Instant centres'} and force polygons",
        [part.views[at] for at in (0, 1) for part in parts],
        [Steps(boards), arms, Results(measured)],
        divided=parts,
    )


def _caution(keys: Sequence[str], analysis: Analysis) -> str:
    is_narrow = "sensitiveness" in keys and abs(analysis["sensitiveness"]) < _NARROW_RANGE
    return _SMALL_DIFFERENCE if is_narrow else ""


@dataclass
class _MomentArms:
    """As a ruler reads them."""

    governor: Governor
    positions: Sequence[tuple[GovernorStation, PositionFigure]]
    note: str = ""

    def block(self, width: float, facts: Facts) -> Block:
        case, rows = self.governor.case, []
        ball = "G" if case.extension else "B"
        names = [f"{ball}M", "AM", "AN"] if self.governor.is_sprung else [f"{ball}M", "IM", "IC"]
        for station, figure in self.positions:
            arms = figure.force_arm, -figure.ball_arm if self.governor.is_sprung else figure.ball_arm, figure.sleeve_arm
            read = [facts.show(arm.read_with(facts.ruler) if facts.ruler else arm.value, "mm") for arm in arms]
            position = f"{station.number}{which_position(station)}"
            rows.append([position, read[0], read[1] if case.obliquity else "neglected", read[2]])
        is_sleeve_loaded = self.governor.is_sprung or self.governor.load or self.governor.friction
        header, *rows = (row if is_sleeve_loaded else row[:-1] for row in [["Position", *names], *rows])
        return RuledTable("Moment arms, as measured", header, rows, "lrrr", self.note).block(width, facts)


def _ways(governor: Governor) -> str:
    """How each given speed is read, where friction makes that matter."""
    names = {way: name for name, way in WAYS.items()}
    stations = sorted(station for station in governor.stations if station.speed and governor.friction)
    return " and ".join(dict.fromkeys(names[station.way] for station in stations))


def _given(governor: Governor, wanted: Sequence[Result] = ()) -> Given:
    case, show = governor.case, governor.case.as_typed

    def length(value: float | None, is_assumed: bool = False) -> str:
        if not value:
            return ""
        return f"{show(value, 'mm', 6)} (assumed)" if is_assumed else show(value, "mm", 6)

    def each(values: list[float | None], unit: str) -> str:
        return " and ".join("?" if value is None else show(value, unit, 6) for value in values)

    ball = f"m = {show(governor.mass, 'kg')}, w = {show(governor.weight, 'N')}"
    pairs = [("Each ball", ball)] if case.ball else []
    if case.ball is None and governor.is_loaded:
        pairs.append(("Each ball", f"{ball} (assumed)"))
    if governor.load:
        mass = f"{show(case.sleeve.value, 'kg')}, " if case.sleeve.unit == "kg" else ""
        pairs.append(("Sleeve", f"{mass}W = {show(governor.load, 'N')}"))
    if governor.friction:
        pairs.append(("Friction f", show(governor.friction, "N")))
    if governor.is_sprung:
        pairs += [
            ("Ratio of the arms a/b", show(case.arm_ratio) if case.arm_ratio else ""),
            ("Ball arm a", length(governor.arm, case.has_ratio_alone)),
            ("Sleeve arm b", length(governor.link, case.has_ratio_alone)),
            ("Pivot radius e", length(governor.arm_offset, case.pivot_radius is None)),
            ("Obliquity of the arms", "allowed for" if case.obliquity else "neglected"),
            ("Spring rate k", show(case.spring_rate, "N/mm", 6) if case.spring_rate else ""),
            ("Initial spring force", show(case.spring_force, "N", 6) if case.spring_force is not None else ""),
            ("Initial compression δ", length(case.spring_compression)),
        ]
    else:
        crossed = " (crossed)" if governor.arm_offset < 0 else ""
        pairs += [
            ("Arm a", length(governor.arm, case.arm is None)),
            ("Link b", length(governor.link, case.link is None)),
            ("Arm's offset e", length(governor.arm_offset) + crossed),
            ("Link's offset d", length(governor.link_offset, case.link_offset is None)),
            ("Extension x", length(case.extension)),
        ]
    pairs += [
        ("Radii", each(case.radii, "mm")),
        ("Arm angles", each(case.arm_angles, "deg")),
        ("Speeds", each(case.speeds, "rpm")),
        ("At those speeds the sleeve is", _ways(governor)),
        ("Sleeve lift", length(case.sleeve_lift)),
        ("Further radius r_{3}", length(case.at_radius)),
    ]
    has_effort = not wanted or any(result.key in ("effort", "power") for result in wanted)
    if governor.is_loaded and has_effort:
        assumed = "" if "speed_rise" in case.model_fields_set else " (assumed)"
        pairs.append(("Speed rise c, for the effort", f"{show(100 * case.speed_rise)}%{assumed}"))
    return Given([(what, value) for what, value in pairs if value])
