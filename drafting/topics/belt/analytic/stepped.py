"""Stepped pulleys: the pair of diameters, for each speed, that keeps one length of belt."""

from dataclasses import replace

from drafting.board.noise import exceeds
from drafting.board.roots import boundary
from drafting.case.errors import CaseError
from drafting.topics.belt.analytic.symbols import carry_radii
from drafting.topics.belt.model.drive import BeltDrive
from drafting.topics.common.analytic import wrapping
from drafting.topics.common.analytic.traced import TracedSheet


def step_for(first: BeltDrive, centres: float, rpm: float, number: int) -> BeltDrive:
    """The first step's belt, moved to the step that turns the driven shaft at `rpm`."""
    assert first.driver.rpm and first.speed
    layout = first.keys.layout
    wanted = wrapping.length(layout, first.driver.radius, first.driven.radius, centres)
    ratio = first.kept * first.driver.rpm / rpm

    def length(radius: float) -> float:
        return wrapping.length(layout, radius, ratio * radius, centres)

    touching = centres / (1 + ratio)
    radius = boundary(lambda radius: length(radius) < wanted, 0, touching)
    would_touch = not exceeds(length(touching), wanted)
    would_vanish = 2 * radius * min(1, ratio) <= first.thickness + 1e-6 * centres
    if would_touch or would_vanish:
        raise CaseError(
            "no pair of pulleys gives this speed with the first step's belt: they would touch, or one would vanish. "
            "Lengthen the centres, or bring the speeds closer.",
            f"steps.{number}",
        )
    return replace(
        first,
        keys=first.keys.model_copy(update={"centres": centres if first.spaced else None, "length": None}),
        driver=replace(first.driver, pitch=2 * radius),
        driven=replace(first.driven, pitch=2 * radius * ratio, rpm=rpm),
        speed=first.speed * radius / first.driver.radius,
    )


def work_step(drive: BeltDrive, first: BeltDrive, sheet: TracedSheet) -> None:
    slip = "·(1 − [s])" if drive.kept != 1 else ""
    sheet.find("", "Ratio of radii", drive.driven.radius / drive.driver.radius, "", "i", f"[N_{{1}}]{slip}/[N_{{2}}]")
    less = " − [t]" if drive.thickness else ""
    if drive.crossed:
        sheet.let("(R + r)", first.driver.radius + first.driven.radius, "mm")
        formula = f"2·[(R + r)]/(1 + [i]){less}"
    else:
        formula = "by trial, for the same L as on step 1"
    for wheel, how in zip(drive.wheels, (formula, f"2·[i]·[r_{{1}}]{less}"), strict=True):
        size, symbol = 2 * wheel.radius - drive.thickness, f"d_{{{wheel.number}}}"
        using = ["i", "(R + r)" if drive.crossed else "L"]
        sheet.find(f"diameter_{wheel.name}", f"Diameter of {wheel.name}", size, "mm", symbol, how, using=using)
        carry_radii(drive, sheet)
    sheet.add("speed_driven", "Speed of driven", drive.driven.rpm, "rpm")
    assert drive.speed
    slip = "·(1 − [s_{1}])" if drive.keys.driver.slip else ""
    sheet.aside("belt_speed", "Speed of the belt", drive.speed, "m/s", "v", f"2·π·[r_{{1}}]·[N_{{1}} in rev/s]{slip}")
