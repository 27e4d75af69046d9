"""The turning moment through the cycle, from Klein's figure at each of many crank angles."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import Floats, Line, dot
from drafting.topics.common.construction.klein import ACCELERATION, KleinFigure
from drafting.topics.engine.construction.ordinates import twice
from drafting.topics.engine.construction.position import cylinder_line, gas_load, pose_at
from drafting.topics.engine.construction.rod import RodFigure
from drafting.topics.engine.model.engine import Engine
from drafting.topics.engine.model.points import Tabulated, stations

SHOWN_EVERY = 30  # degrees
TICK = 0.1  # of the crank


class KleinLengths(NamedTuple):
    arm: float  # OM
    inertia_length: float  # ON
    rod_torque: float  # of its inertia and weight


class CycleRow(NamedTuple):
    angle: float
    gas: float
    lengths: KleinLengths
    effort: float
    torque: float


@dataclass
class CycleFigure:
    board: Board
    rows: list[CycleRow]  # at the positions that are shown
    torque: Tabulated  # of one cylinder


def draw_cycle(engine: Engine, rod: RodFigure | None) -> CycleFigure:
    is_short = engine.rod < 2 * engine.crank
    angles = stations(engine.corners, engine.period, 0.25 if is_short else 1)
    within_turn = np.round(angles % 360, 9).tolist()
    found = {angle: _lengths(engine, rod, angle) for angle in set(within_turn)}
    arm, inertia_length, rod_torque = np.array([found[angle] for angle in within_turn]).T
    weight = engine.mass * engine.gravity if engine.is_vertical else 0.0
    friction = np.where(np.array(within_turn) < 180, -engine.friction, engine.friction)
    others = weight + friction - engine.mass * engine.omega**2 * inertia_length / 1000

    def torque(side: int) -> Floats:
        return (gas_load(engine, angles, side) + others) * arm / 1000 + rod_torque

    gas, after = gas_load(engine, angles), torque(1)
    shown = np.searchsorted(angles, np.arange(0, engine.period, SHOWN_EVERY) - 1e-6)
    rows = [CycleRow(angles[at], gas[at], found[within_turn[at]], gas[at] + others[at], after[at]) for at in shown]
    both_sides = np.column_stack([torque(-1), after]).ravel()[1:-1]
    return CycleFigure(_positions(engine, rows), rows, Tabulated(twice(angles), both_sides, engine.period))


def _lengths(engine: Engine, rod: RodFigure | None, angle: float) -> KleinLengths:
    board = Board("mm", engine.rod)
    pose = pose_at(board, engine, angle)
    klein = KleinFigure(board, (0, pose.pin, pose.piston), pose.along)
    torque = 0.0
    if rod and engine.heavy_rod and engine.heavy_rod.mass:
        # By virtual work, on the two equivalent masses. Each moves at right angles to its image in OBM.
        centre, second = rod.centre.real, rod.second.real
        for distance, share in ((0, 1 - centre / second), (second, centre / second)):
            from_pin = 1 - distance / engine.rod
            velocity, acceleration = (board.divide("", pose.pin, end, from_pin) for end in (klein.m, klein.n))
            force = share * engine.heavy_rod.mass * (engine.omega**2 * acceleration / 1000 - 1j * engine.gravity)
            torque += dot(force, 1j * engine.sense * velocity) / 1000
    clean = board.magnitude.clean
    return KleinLengths(clean(dot(pose.across, klein.m)), clean(dot(pose.along, klein.n)), torque)


def _positions(engine: Engine, rows: list[CycleRow]) -> Board:
    """The rod is drawn for one stroke, since the other is its mirror image."""
    board = Board("mm", engine.rod)
    inertia = " Klein's construction gives each N (ticked), and so the inertia force mω²·ON." if engine.mass else ""
    rod = ", with the torque of the rod's two equivalent masses" if engine.heavy_rod else ""
    board.step(
        f"Draw the crank every {SHOWN_EVERY}°, and produce the rod in each position to cut the line through O ⊥ the "
        f"stroke at M (ringed).{inertia} The turning moment is F_{{P}}·OM{rod}. Do likewise between these positions. "
        "The return stroke is the mirror image."
    )
    board.circle(board.mark("O", 0, -1j * engine.sense * cylinder_line(engine), dot=False), engine.crank, pens.CENTRE)
    for angle, row in zip(range(0, 181, SHOWN_EVERY), rows, strict=False):
        pose = pose_at(Board(), engine, angle)
        m = board.meet("", Line(pose.pin, (pose.pin - pose.piston) / engine.rod), board.square_to(pose.along, 0))
        board.join(0, pose.pin, pens.CONSTRUCTION)
        board.join(pose.piston, pose.pin, pens.THIN)
        board.join(pose.pin, m, pens.CONSTRUCTION)
        board.join(0, m, pens.RESULT._replace(width=0.35))
        board.circle(m, engine.crank / 22, pens.RESULT._replace(width=0.35))
        if engine.mass:
            n = row.lengths.inertia_length * pose.along
            board.join(n, n - pose.across * engine.crank * TICK, ACCELERATION._replace(width=0.35))
    return board
