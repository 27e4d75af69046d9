"""Velocities measured from the instant centres, link by link from the driver."""

import math
from typing import NamedTuple

from drafting.board.geometry import cross, unit
from drafting.board.reading import Reading, Span, combine
from drafting.topics.linkage.construction.kennedy import Centres
from drafting.topics.linkage.model.chain import FRAME, Drive
from drafting.topics.linkage.model.names import lettered
from drafting.topics.linkage.model.pairs import Pin, Track


class _AboutCentre(NamedTuple):
    """Turning at `rate` rad/s about `centre`, or with no centre moving at `rate` m/s along `way`."""

    rate: Reading
    centre: complex | None
    way: complex = 0


def centre_readings(centres: Centres) -> dict[str, Reading]:
    """Each centre's coordinates, which are infinite for one at infinity."""
    readings = {}
    for (first, second), found in centres.found.items():
        for axis, way in (("x", 1), ("y", 1j)):
            at = found.centre.at
            reading = combine(float, math.inf) if at is None else centres.board.measure(0, at, along=way)
            readings[f"centre_{axis}_{first}_{second}"] = readings[f"centre_{axis}_{second}_{first}"] = reading
    return readings


class CentreRates:
    """`readings` has the keys of the results that it measures, such as `v_C`."""

    def __init__(self, centres: Centres) -> None:
        self.centres, self._chain, self._board, self._show = centres, centres.chain, centres.board, centres.space.show
        self._motions: dict[str, _AboutCentre] = {}
        self._worked: set[str] = set()  # the points whose speeds a step has derived
        self.readings: dict[str, Reading] = {}
        self.velocities: dict[str, complex] = {}  # of each moving point
        self.radii: dict[Span, str] = {}  # the name of each distance that is measured from a centre
        self.first_step = len(self._board.steps)  # on the board of the centres
        for drive in self._chain.drives:
            self._start(drive)
        while self._pass_on(through_pins=True) or self._pass_on(through_pins=False):
            pass
        if self.readings:
            self._board.step("Any point of a turning link k moves at ω_{k} times its distance from I_{1k}.")

    def _start(self, drive: Drive) -> None:
        own = self._turning_centre(drive.body)
        if drive.motor:
            self._start_motor(drive, drive.motor)
            return
        if isinstance(drive.slide, Track):
            self._start_wheel(drive, drive.slide)
            return
        if drive.slide is None:
            if own is not None:
                self._settle(drive.body, _AboutCentre(combine(float, drive.speed), own))
            return
        way, host = self.centres.space.guide(drive.slide).direction, drive.slide.host
        if host == FRAME:
            self._settle(drive.body, _AboutCentre(combine(float, drive.speed / 1000), None, way))
            return
        other = self._turning_centre(host)
        if own is not None and other is not None and self._are_apart(own, other):
            omega = drive.speed / self._board.measure(other, own, along=1j * way)
            between = self._name(FRAME, host) + self._name(FRAME, drive.body)
            self._board.step(
                f"Both {self._chain.called(drive.body)} and {self._chain.called(host)} turn alike, at the sliding "
                f"velocity over {between} = "
                f"{self._show(abs(own - other), 'mm')}: {self._show.turning(omega.value, 'rad/s')}."
            )
            self._settle(host, _AboutCentre(omega, other))
            self._settle(drive.body, _AboutCentre(omega, own))

    def _start_wheel(self, drive: Drive, track: Track) -> None:
        """Its centre's speed is given, along a fixed edge."""
        space, body = self.centres.space, track.disc.body
        own, way = self._turning_centre(body), space.guide(track).direction
        if track.host == FRAME and own is not None and self._are_apart(own, space.points[track.at]):
            omega = drive.speed / self._board.measure(space.points[track.at], own, along=1j * way)
            self._board.step(
                f"{lettered(track.at)} moves at {self._show(abs(drive.speed) / 1000, 'm/s')}, and "
                f"{self._name(FRAME, body)}{lettered(track.at)} = {self._show(abs(own - space.points[track.at]), 'mm')}"
                f", so ω_{{{self._chain.number(body)}}} = {self._show.turning(omega.value, 'rad/s')}."
            )
            self._settle(body, _AboutCentre(omega, own))

    def _start_motor(self, drive: Drive, motor: Pin) -> None:
        """The pin has one speed on both links, so their rates are inversely as their distances from it."""
        own, other = (self._turning_centre(body) for body in (motor.guest, motor.host))
        if own is None or other is None or not self._are_apart(own, other):
            return
        pin, name = self.centres.space.points[motor.at], lettered(motor.at)
        omega = self._board.measure(own, pin, along=own - other) * drive.speed / self._board.measure(other, own)
        first, second = (self._name(FRAME, body) for body in (motor.guest, motor.host))
        numbers = [self._chain.number(body) for body in (motor.guest, motor.host)]
        self._board.step(
            f"{name} has one velocity on both links, so ω_{{{numbers[1]}}} = ω_{{{self._chain.subscript(drive)}}}·"
            f"{first}{name}/{second}{first} = {self._show.turning(omega.value, 'rad/s')}. With the motor's, "
            f"ω_{{{numbers[0]}}} = {self._show.turning(omega.value + drive.speed, 'rad/s')}."
        )
        self._settle(motor.host, _AboutCentre(omega, other))
        self._settle(motor.guest, _AboutCentre(omega + drive.speed, own))

    def _turning_centre(self, body: str) -> complex | None:
        """A body's centre with the frame, unless that is unknown or at infinity."""
        centre = self.centres.between(FRAME, body)
        return centre.at if centre else None

    def _name(self, first: str, second: str) -> str:
        return self.centres.name(first, second)

    def _are_apart(self, first: complex, second: complex) -> bool:
        return abs(first - second) > 1e-6 * self._chain.size

    def _pass_on(self, through_pins: bool) -> bool:
        """Find one more link's motion, through the centre that it has in common with a known link."""
        for known in self._motions:
            for body in self._chain.moving:
                if body in self._motions:
                    continue
                found = self.centres.found.get(self.centres.chord(known, body))
                usable = found and (found.is_primary or not through_pins)
                if usable and (motion := self._motion_from(known, body)):
                    self._settle(body, motion)
                    return True
        return False

    def _motion_from(self, known: str, body: str) -> _AboutCentre | None:
        common, own = self.centres.between(known, body), self.centres.between(FRAME, body)
        if common is None or own is None:
            return None
        source, omega = self._motions[known], f"ω_{{{self._chain.number(body)}}}"
        if common.at is None:
            if own.at is None or source.centre is None:
                return None
            self._board.step(
                f"{self._name(known, body)} is at infinity, so {omega} = ω_{{{self._chain.number(known)}}}."
            )
            return _AboutCentre(source.rate, own.at)
        pair = self._chain.pair_between(known, body)
        point, symbol = self._name(known, body), "v"
        if pair and pair.centre_point:
            point, symbol = lettered(pair.centre_point), f"v_{{{pair.centre_point}}}"
        speed, way = self._velocity(known, source, point, common.at)
        working = f"{symbol} = {self._show(abs(speed.value), 'm/s')}"
        is_new = point not in self._worked
        if is_new and source.centre is not None and self._are_apart(source.centre, common.at):
            arm = self._show(abs(common.at - source.centre), "mm")
            formula = f"ω_{{{self._chain.number(known)}}}·{self._name(FRAME, known)}{point}"
            working = f"{symbol} = {formula} = {self._show(abs(speed.value), 'm/s')}, at a radius of {arm}"
        if own.at is None:
            self._worked.add(point)
            self._board.step(
                f"{working}. {self._name(FRAME, body)} is at infinity, so all of {self._chain.called(body)} moves as "
                f"{point} does."
            )
            return _AboutCentre(speed, None, way)
        if not self._are_apart(own.at, common.at):
            return None
        self._worked.add(point)
        radius, line = self._radius(body, own.at, point, common.at), self._name(FRAME, body) + point
        rate = (1000 / radius) * speed * math.copysign(1, cross(common.at - own.at, way))
        self._board.step(
            f"{working}. {point} is on {self._chain.called(body)} too, and {line} = {self._show(radius.value, 'mm')}, "
            f"so {omega} = {symbol}/{line} = {self._show.turning(rate.value, 'rad/s')}."
        )
        return _AboutCentre(rate, own.at)

    def _radius(self, body: str, centre: complex, point: str, at: complex) -> Reading:
        radius = self._board.measure(centre, at)
        self.radii.setdefault(radius.spans[0], self._name(FRAME, body) + point)
        return radius

    def _velocity(self, body: str, motion: _AboutCentre, point: str, at: complex) -> tuple[Reading, complex]:
        """A signed speed, and the way along which it is positive."""
        if motion.centre is None:
            return motion.rate, motion.way
        return self._radius(body, motion.centre, point, at) * motion.rate / 1000, 1j * unit(at - motion.centre)

    def _settle(self, body: str, motion: _AboutCentre) -> None:
        self._motions[body] = motion
        if not self._chain.drive_of(body) and not self._chain.is_block(body):
            self.readings[f"omega_{body}"] = motion.rate * 0.0 if motion.centre is None else motion.rate
        for name in self._chain.bodies[body]:
            if name not in self._chain.bodies[FRAME]:
                speed, way = self._velocity(body, motion, lettered(name), self.centres.space.points[name])
                self.velocities.setdefault(name, speed.value * way)
                self.readings.setdefault(f"v_{name}", abs(speed))
