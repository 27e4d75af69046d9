"""A turning mass brought to rest by a steady braking torque."""

import math

from drafting.case.units import RPM
from drafting.topics.common.analytic.traced import Need, TracedSheet
from drafting.topics.common.model.stopped import Stopped

INERTIA = Need("the time to stop", 'inertia = "500 kg m2"')


def work_stopping(sheet: TracedSheet, case: Stopped) -> None:
    """The sheet knows the torque M and the speed N."""
    if case.mass and case.gyration:
        sheet.let("m", case.mass, "kg")
        sheet.let("k_{g}", case.gyration, "mm")
        inertia = sheet.find(
            "", "Moment of inertia", case.mass * (case.gyration / 1000) ** 2, "kg*m2", "I", "[m]·[k_{g}]²"
        )
    else:
        inertia = sheet.take("I", case.inertia, "kg*m2", INERTIA)
    torque, omega = sheet.value_of("M"), sheet.value_of("N") * RPM
    sheet.find("retardation", "Retardation", torque / inertia, "rad/s2", "", "[M]/[I]")
    energy = sheet.find("energy", "Energy absorbed", inertia * omega**2 / 2, "J", "E", "[I]·(2·π·[N in rev/s])²/2")
    sheet.find("stopping_time", "Time to stop", inertia * omega / torque, "s", "", "2·π·[N in rev/s]·[I]/[M]")
    sheet.find("stopping_turns", "Turns to stop", energy / (math.tau * torque), "", "", "[E]/(2·π·[M])")
