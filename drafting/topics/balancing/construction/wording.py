"""The sentences that tell how each polygon was drawn."""

from itertools import pairwise

from drafting.board.board import on_paper
from drafting.board.noise import equal
from drafting.case.display import Display
from drafting.case.errors import listed
from drafting.topics.balancing.construction.polygons import DrawnShaft, LetteredPolygon
from drafting.topics.balancing.model.plan import BalancingPlan, Stage
from drafting.topics.balancing.model.shaft import Shaft, arm_between


def tell_laying(polygon: LetteredPolygon, drawn: DrawnShaft, show: Display, title: str = "") -> None:
    kind = f"{title} {'couple' if polygon.is_couple else 'force'} polygon".strip().capitalize()
    if polygon.is_couple:
        kind += f", about {plane_in_words(drawn, show)}"
    if not polygon.laid:
        polygon.laying.sentence = f"{kind}: there is no known side to lay off from {polygon.start}."
        return
    laid, unit = [side.symbol for side in polygon.laid], polygon.board.unit
    corners = [polygon.start, *map(polygon.corner, laid)]
    sides = [
        f"{start}{end}\u00a0=\u00a0{show.number(abs(side.vector), unit)} ({on_paper(abs(side.vector))})"
        for (start, end), side in zip(pairwise(corners), polygon.laid, strict=True)
    ]
    sentence = f"{kind}, in {show.unit(unit).text}: parallel to {listed(laid)}, lay off {listed(sides)}."
    about = drawn.about if polygon.is_couple else None
    if about is not None and (behind := [row.name for row in drawn.rows if row.name in laid and row.arm(about) < 0]):
        sentence += f" Reverse {listed(behind)}, since l is negative."
    polygon.laying.sentence = sentence


def plane_in_words(drawn: DrawnShaft, show: Display) -> str:
    about = drawn.about
    assert about is not None
    there = [row.name for row in drawn.rows if not row.arm(about)]
    if there:
        return f"the plane of {there[0]}"
    in_order = sorted(drawn.rows, key=lambda row: row.arm(about))
    first, last = in_order[0], in_order[-1]
    if equal(-first.arm(about), last.arm(about)):
        return f"the plane midway between {first.name} and {last.name}"
    return f"the plane at {show(about, 'mm')}"


def tell_balance(drawn: DrawnShaft, shaft: Shaft, plan: BalancingPlan, show: Display) -> None:
    for polygon, stage in zip(drawn.polygons, plan.stages, strict=True):
        tell_laying(polygon, drawn, show)
        assert polygon.ending
        polygon.ending.sentence = f"{_closure(polygon, stage)} {_measuring(stage, shaft, plan)}".strip()
    if plan.trial:
        name, field = plan.trial
        first = drawn.polygons[0].laying
        first.sentence = (
            f"Neither polygon can be closed first, so assume the {'angle' if field == 'angle' else 'mr'} of {name}, "
            f"draw both, and correct it until the second closes. This is the last trial. {first.sentence}"
        )


def tell_resultant(polygon: LetteredPolygon) -> None:
    assert polygon.ending
    word = "couple" if polygon.is_couple else "force"
    if polygon.gap().value:
        last = polygon.corner(polygon.laid[-1].symbol)
        polygon.ending.sentence = f"Join {polygon.start} to {last}, and measure this sum. Times ω², it is a {word}."
    elif polygon.laid:
        polygon.ending.sentence = f"It closes, so these {word}s balance."


def _closure(polygon: LetteredPolygon, stage: Stage) -> str:
    start = polygon.start
    tip = polygon.corner(polygon.laid[-1].symbol) if polygon.laid else start
    if not stage.openings:
        return "It closes by itself."
    if len(stage.openings) == 1:
        (side,) = polygon.closing
        if not side.measured().value:
            return f"It closes by itself, which leaves nothing for {side.symbol}."
        return f"Close it from {tip} to {start}, with the side for {side.symbol}."
    loci = [
        f"a line through {point} ∥ {opening.name}"
        if opening.has_line
        else f"an arc about {point} of {opening.name}'s length ({on_paper(abs(side.vector))})"
        for opening, side, point in zip(stage.openings, polygon.closing, (tip, start), strict=True)
    ]
    first, second = stage.names
    corner = polygon.corner(first)
    return f"Draw {listed(loci)}, to meet at {corner}. Then {tip}{corner} is {first}, and {corner}{start} is {second}."


def _measuring(stage: Stage, shaft: Shaft, plan: BalancingPlan) -> str:
    clauses = []
    for opening in stage.openings:
        rotor, wanted = shaft(opening.name), []
        if not opening.has_length and not stage.is_couple:
            wanted.append("length is mr")
        elif not opening.has_length:
            wanted.append(f"length is mrl, which gives {'l' if rotor.plane is None else 'mr'}")
        if not opening.has_line:
            is_behind = stage.is_couple and rotor.plane is not None and arm_between(rotor.plane, plan.about) < 0
            turned = ", reversed since l is negative" if is_behind else ""
            if stage.is_couple and rotor.plane is None:
                turned = ", reversed if l is negative"
            wanted.append(f"direction is θ_{{{opening.name}}}{turned}")
        whose = "Its" if len(stage.openings) == 1 else f"{opening.name}'s"
        clauses.append(f"{whose} {', and its '.join(wanted)}.")
    return " ".join(clauses)
