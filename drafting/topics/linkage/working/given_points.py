"""From the rates that are given for a point to those of the driver, which the equations take."""

from drafting.board.noise import Magnitude
from drafting.topics.linkage.model.chain import Drive, PointRates
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.working.algebra import number
from drafting.topics.linkage.working.figures import Numerals
from drafting.topics.linkage.working.panel import Remark
from drafting.topics.linkage.working.vectors import POSITION, VELOCITY


def from_point(figures: Numerals, drive: Drive, point: PointRates) -> Remark:
    coordinate, name = figures.network.driven_by(drive), lettered(point.name)
    is_velocity, size = figures.order == VELOCITY, figures.length.size
    rate = (point.speed if is_velocity else point.acceleration) / size
    symbol = f"v_{{{point.name}}}" if is_velocity else f"a^{{t}}_{{{point.name}}}"
    given = f"Given: {symbol}\u00a0=\u00a0{figures.quantity(rate)} along the path of {name}"
    given += f", counted the way it goes as {coordinate.symbol(POSITION)} grows." if rate < 0 else "."
    unknown, found = coordinate.symbol(figures.order), figures.stated(coordinate)
    if not (drive.speed or drive.acceleration):
        return Remark(f"{given} So {found}.")
    gain = point.speed / drive.speed if drive.speed else point.acceleration / drive.acceleration
    factor = number(gain * figures.size_of(coordinate) / size)
    if not point.floats:
        radius = lettered(figures.network.chain.known_pivot(drive.body), point.name)
        return Remark(f"{given} That is {radius} × {unknown} = {factor} {unknown}, so {found}.")
    steady = point.acceleration - gain * drive.acceleration
    steady = 0 if is_velocity else Magnitude(figures.spin() * figures.network.chain.extent).clean(steady) / size
    terms = f"{number(steady)} + {factor} {unknown}" if steady else f"{factor} {unknown}"
    return Remark(f"{given} With {unknown} left open, the equations below give {symbol} = {terms}, so {found}.")
