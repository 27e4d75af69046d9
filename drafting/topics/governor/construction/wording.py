"""The steps by which one position is drawn."""

from drafting.topics.governor.model.mechanism import Governor, GovernorStation


def sentences(governor: Governor, station: GovernorStation, angle: float | None) -> tuple[str, str, str]:
    """With no `angle`, the position is set out from its radius."""
    show, where, placed = governor.show, governor.position(station), _placing(governor, station, angle)
    if station is not governor.stations[0]:
        keeping = ", keeping the angle CBG" if governor.case.extension else ""
        return f"Repeat for {where}, with {placed}{keeping}.", "", ""
    pivot = "on the axis"
    if governor.arm_offset:
        pivot = f"at {show(abs(governor.arm_offset), 'mm')} {'across' if governor.arm_offset < 0 else 'from'} the axis"
    arm = f"For {where}, mark the pivot A {pivot}, and draw AB, {show(governor.arm, 'mm')} long, with {placed}."
    if governor.arm_offset and not governor.is_sprung:
        arm += " Its line cuts the axis at O, at the height h above B."
    link, moments = _of_lever(governor) if governor.is_sprung else _of_pendulum(governor)
    if governor.friction:
        moments += " Friction adds f to W as the sleeve rises, and takes it away as it falls."
    return arm, link, moments


def _placing(governor: Governor, station: GovernorStation, angle: float | None) -> str:
    if angle is None:
        assert station.radius
        return f"B at a radius of {governor.show(station.radius, 'mm')}"
    placed = f"the arm at {governor.show(angle, 'deg')} to the axis"
    return placed if station.angle is not None else f"{placed}, found by trial to give the {governor.sought(station)}"


def _of_lever(governor: Governor) -> tuple[str, str]:
    if governor.case.obliquity:
        balance = "F × BM + w × AM = (W + S)/2 × AN, with AM positive outwards"
    else:
        balance = "F × BM = (W + S)/2 × AN"
    return (
        f"Draw the sleeve arm AC = {governor.show(governor.link, 'mm')} square to AB.",
        f"The lever turns about A. Drop BM and CN to the level through A, and take moments: {balance}. Here F = mω²r.",
    )


def _of_pendulum(governor: Governor) -> tuple[str, str]:
    show, case = governor.show, governor.case
    track = f"a line {show(governor.link_offset, 'mm')} from the axis" if governor.link_offset else "the axis"
    link = f"From B swing the link, {show(governor.link, 'mm')}, to cut {track} at C."
    if case.extension:
        lean = f"at {show(case.extension_angle, 'deg')} to the axis" if case.extension_angle else "upright"
        link += f" Set the extension BG = {show(case.extension, 'mm')} {lean}."
    ball = "G" if case.extension else "B"
    sleeve = " + W/2 × IC" if governor.load or governor.friction else ""
    return (
        link,
        "B moves square to AB and C along the axis, so AB produced meets the level through C at I, the instant centre "
        f"of BC. Drop {ball}M to IC, and take moments about I: F × {ball}M = w × IM{sleeve}. The speed follows "
        "from F = mω²r.",
    )
