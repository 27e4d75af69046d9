"""For a band lined with blocks: one block's angle of friction, and the fan of the blocks' triangles of forces."""

from drafting.board import pens
from drafting.board.geometry import polar
from drafting.board.noise import Magnitude
from drafting.board.reading import Reading
from drafting.case.display import figure as in_figures
from drafting.topics.common.construction.friction import (
    ANY_SIZE,
    LINE_OF_ACTION,
    FrictionFigure,
    set_off_friction,
    torque_to_carry,
)
from drafting.topics.common.model.shafts import rpm_of
from drafting.topics.elements.band_brake.model import BandBrakeCase


def construct(case: BandBrakeCase) -> list[FrictionFigure]:
    """A plain band has no construction."""
    if not (case.blocks and case.whole_lap and case.friction):
        return []
    count, angle = case.blocks.count, case.whole_lap / case.blocks.count
    block = _block(case, case.friction, angle)
    friction_angle = block.readings.pop("friction_angle").value
    ratio = _fan(case, count, angle, friction_angle, None).readings["tension_ratio"].value
    fan = _fan(case, count, angle, friction_angle, _slack(case, ratio))
    if fan.to_scale:
        _take_moments(case, fan.readings)
    return [block, fan]


def _block(case: BandBrakeCase, friction: float, angle: float) -> FrictionFigure:
    """It lies on top of the drum."""
    figure = FrictionFigure("block", "One block", "mm", to_scale=False)
    board = figure.board
    board.step(
        f"Draw one block, covering 2β = {case.show(angle, 'deg')}, and its radius OC. Square to this, towards the "
        f"tight side, lay off OA = μ·OC = {in_figures(friction)} OC. The drum's reaction lies along AC, at φ to OC."
    )
    contact = board.mark("C", 1j * ANY_SIZE, -case.sense - 1j)
    board.join(contact, board.mark("O", 0, -case.sense), pens.CENTRE)
    end = set_off_friction(board, "A", contact, 0, friction, case.sense)
    board.join(end, contact, LINE_OF_ACTION, arrow=True)
    figure.mark_angle(contact, 0, end, "φ", 0.6)
    figure.readings["friction_angle"] = abs(board.measure_angle(contact, 0, end))
    return figure


def _slack(case: BandBrakeCase, ratio: float) -> float | None:
    """The size of the fan that suits the load, from the ratio of a rough one."""
    lever, torque = case.lever, torque_to_carry(case.torque, case.power, rpm_of(case.speed))
    if torque and case.band_radius:
        return 1000 * torque / case.band_radius / (ratio - 1)
    if case.effort and lever and lever.effort_arm:
        moment = ratio * lever.tight_arm + lever.slack_arm
        return case.effort * lever.effort_arm / moment if Magnitude(lever.slack_arm).exceeds(moment, 0) else None
    return case.tension_tight / ratio if case.tension_tight else case.tension_slack


def _fan(case: BandBrakeCase, count: int, angle: float, friction_angle: float, slack: float | None) -> FrictionFigure:
    """Each ray from the pole is the band's pull between two blocks, and each side across is a block's reaction."""
    figure = FrictionFigure("tensions", "Tensions, block by block", to_scale=bool(slack))
    board, size = figure.board, slack or ANY_SIZE
    opening = "A rough fan gives the ratio of the tensions, and the load then fixes their size. "
    board.step(
        f"{opening if slack and not case.tension_slack else ''}From the pole p lay off "
        f"{figure.sized('T_{2}', size, case.show)}, to 0. Draw a ray ∥ to the band beyond each block, each turned by "
        "2β from the last."
    )

    def along_band(blocks_passed: float) -> complex:
        """Towards the tight end, which is on the right if the drum turns anticlockwise."""
        return case.sense * polar(1, case.sense * angle * (count / 2 - blocks_passed))

    board.mark("p", 0, -case.sense)
    points = [board.lay_off("0", 0, size, along=along_band(0))]
    low = figure.side("T_{2}", 0, points[0])
    board.step(
        "A block is held by two pulls and its reaction, which is at φ to the ⊥ to their bisector. So draw this from 0 "
        f"to cut the next ray in 1, and so on to {count}. The last ray is T_{{1}}."
    )
    for number in range(1, count + 1):
        ray = board.parallel_to(along_band(number), 0)
        reaction = board.parallel_to(
            along_band(number - 0.5) * polar(1, case.sense * (90 + friction_angle)), points[-1]
        )
        is_named = number in (1, count) or count <= 16 or number % 5 == 0
        points.append(board.meet(str(number) if is_named else "", ray, reaction))
        board.join(points[-2], points[-1], pens.FORCE._replace(width=0.35))
    high = figure.side("T_{1}", 0, points[-1])
    figure.readings["tension_ratio"] = high.measured() / low.measured()
    figure.readings["tension_ratio_block"] = board.measure(0, points[-1]) / board.measure(0, points[-2])
    if slack:
        figure.readings |= {"tension_tight": high.measured(), "tension_slack": low.measured()}
    return figure


def _take_moments(case: BandBrakeCase, readings: dict[str, Reading]) -> None:
    tight, slack, lever = readings["tension_tight"], readings["tension_slack"], case.lever
    if case.band_radius and not case.power:
        readings["torque"] = (tight - slack) * (case.band_radius / 1000)
    if lever and lever.effort_arm:
        readings["effort"] = (tight * lever.tight_arm + slack * lever.slack_arm) / lever.effort_arm
        readings["effort_reversed"] = (tight * lever.slack_arm + slack * lever.tight_arm) / lever.effort_arm
