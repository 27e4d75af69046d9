"""The profile on the board: the stations, the follower at each, the envelope, and what is measured there."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from drafting.board import pens
from drafting.board.board import Board
from drafting.board.geometry import bearing, cross, dot
from drafting.board.marks import Step
from drafting.board.reading import Reading
from drafting.case.display import Display
from drafting.topics.cam.construction.diagram import CamStation, DisplacementDiagram
from drafting.topics.cam.construction.inversion import FollowerPlace, face_datum, face_of
from drafting.topics.cam.construction.tracing import FollowerTouch, Tracing
from drafting.topics.cam.construction.wording import wording_of
from drafting.topics.cam.model.nose import middle_of_nose

_CUT_AWAY = pens.HIDDEN._replace(colour=pens.RED)
_ARC = 64  # degrees of a large roller that are drawn
MEASURING = pens.RESULT._replace(width=0.25)


@dataclass
class Profile:
    tracing: Tracing
    shown: FollowerTouch  # the follower where it is drawn
    board: Board = field(default_factory=Board)
    places: list[tuple[CamStation, FollowerPlace]] = field(default_factory=list)
    steps: dict[str, Step] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    pitch_point: FollowerTouch | None = None
    reaches: list[FollowerTouch] = field(
        default_factory=list
    )  # a flat face where the contact is at each end of its travel
    face: list[complex] = field(default_factory=list)  # those two contacts, on the face as it is drawn

    @property
    def nose(self) -> complex:
        return middle_of_nose(self.tracing.envelopes[0].surface)

    def is_near(self, point: Any) -> Any:
        """Whether to draw it: a cusped cam's contact may run off to many times the cam's size."""
        return np.abs(point) < 1.5 * np.abs(self.tracing.pitch_curve).max()


def draw_profile(tracing: Tracing, diagram: DisplacementDiagram, show: Display) -> Profile:
    cam, words = tracing.cam, wording_of(tracing.cam, show)
    profile = Profile(tracing, tracing.touch(*cam.locate(cam.shown)))
    board, steps = profile.board, profile.steps
    steps["setting out"] = board.step(words.setting_out)
    if cam.is_disc:
        _set_out_circles(profile)
    else:
        _set_out_strip(profile)
    if cam.contour:
        _line_in(profile)
    steps["stations"] = board.step(words.stations)
    # The dividers carry each ordinate over from the diagram.
    profile.places = [(each, tracing.carrier.place(board, each.angle, each.point.imag)) for each in diagram.stations]
    steps["transfer"] = board.step(words.transfer)
    if cam.radius:
        board.curve(tracing.pitch_curve, pens.CENTRE)
    if cam.follower != "knife":
        if not cam.contour:
            board.step(words.envelope)
        for station, place in profile.places:
            _draw_follower(profile, place, tracing.touch(station.stroke, station.share))
    if not cam.contour:
        _line_in(profile)
    steps["measuring"] = board.step(words.measuring)
    _measure_pressure_angle(profile)
    if cam.is_flat:
        _measure_face(profile)
    _measure_shown(profile)
    return profile


def _set_out_circles(profile: Profile) -> None:
    cam, board = profile.tracing.cam, profile.board
    board.circle(0, cam.base, pens.THIN)
    if cam.radius:
        board.circle(0, profile.tracing.carrier.prime, pens.CONSTRUCTION)
    if cam.stroke_offset:
        board.circle(0, abs(cam.offset), pens.THIN)
    if cam.swings:
        board.circle(0, abs(cam.pivot), pens.CONSTRUCTION)
    if cam.face_offset:
        board.circle(0, cam.base + cam.face_offset, pens.CONSTRUCTION)
    if not cam.is_flat:
        profile.readings["prime_radius"] = board.measure(0, profile.shown.place.foot)


def _set_out_strip(profile: Profile) -> None:
    cam, board = profile.tracing.cam, profile.board
    end = board.lay_off("", 0, profile.tracing.carrier.length, along=cam.sense)
    prime = 1j * profile.tracing.carrier.prime
    board.join(prime, end + prime, pens.CONSTRUCTION)
    if cam.swings:
        board.join(cam.pivot, cam.pivot + end, pens.CONSTRUCTION)
    profile.readings["length"] = board.measure(0, end)


def _draw_follower(profile: Profile, place: FollowerPlace, touch: FollowerTouch) -> None:
    cam, board = profile.tracing.cam, profile.board
    if cam.is_flat:
        face = face_of(cam, place)
        reach = np.clip(dot(face.direction, touch.point - face.through), -2 * cam.base, 2 * cam.base)
        spare = 0.22 * (cam.base + cam.total_lift * cam.path_per_lift)
        start, end = (face.through + each * face.direction for each in (min(reach, 0) - spare, max(reach, 0) + spare))
        board.join(start, end, pens.THIN)
    elif cam.follower == "spherical" and not cam.is_grooved:
        half = face_half_angle(profile.tracing)
        board.circle(place.at, cam.radius, pens.THIN, bearing(-place.way) - half, 2 * half)
    elif cam.has_large_roller:
        board.circle(place.at, cam.radius, pens.THIN, bearing(-touch.normal) - _ARC / 2, _ARC)
    else:
        board.circle(place.at, cam.radius, pens.THIN)


def face_half_angle(tracing: Tracing) -> float:
    """Degrees of a spherical face to each side of its axis: enough to take the contact all the way round."""
    return min(90.0, 15 + max(touch.pressure_angle for touch in tracing.all_touches))


def _line_in(profile: Profile) -> None:
    board = profile.board
    profile.steps["lining in"] = board.steps[-1]
    for outline, _ in profile.tracing.outlines:
        board.curve(outline, pens.OUTLINE, closed=True)
    for envelope in profile.tracing.envelopes:
        for loop in envelope.loops:
            near = np.flatnonzero(profile.is_near(loop))
            for run in np.split(near, np.flatnonzero(np.diff(near) > 1) + 1):
                board.curve(loop[run], _CUT_AWAY)


def _measure_pressure_angle(profile: Profile) -> None:
    tracing, board, readings = profile.tracing, profile.board, profile.readings
    cam = tracing.cam
    if cam.is_flat and not cam.face_offset:
        # The protractor is laid between the face as drawn and the line along which it moves.
        touch, face = profile.shown, face_of(cam, profile.shown.place)
        legs = touch.point + cam.base * face.direction, touch.point + cam.base * touch.way
        readings["pressure_angle_max"] = abs(abs(board.measure_angle(touch.point, *legs)) - 90)
        return
    touch = profile.pitch_point = tracing.greatest(lambda touch: touch.pressure_angle, cam.moving)
    place = tracing.carrier.place(board, touch.stroke.angle(touch.share), touch.ordinate)
    # The name stands between the curve and the normal, on the side that has no leg of the angle.
    aside = 1j if cross(touch.way, touch.normal) > 0 else -1j
    vertex = board.mark("P", touch.point if cam.is_flat else place.at, towards=touch.normal * (1 + aside))
    legs = vertex + cam.base * touch.way, vertex + cam.base * touch.normal
    readings["pressure_angle_max"] = abs(board.measure_angle(vertex, *legs))
    if cam.is_disc and not cam.is_flat:
        readings["pitch_radius"] = board.measure(0, vertex)
        board.circle(0, abs(vertex), pens.PHANTOM)


def _measure_face(profile: Profile) -> None:
    """The two extreme contacts are found at their own stations, and carried over to the face where it is drawn."""
    tracing, board = profile.tracing, profile.board
    cam = tracing.cam

    def reach(touch: FollowerTouch) -> float:
        datum, along = face_datum(cam, touch.place)
        return dot(along, touch.point - datum)

    profile.reaches = [tracing.greatest(lambda touch: -reach(touch), cam.moving), tracing.greatest(reach, cam.moving)]
    datum, along = face_datum(cam, profile.shown.place)
    ends = []
    for key, touch in zip(("face_from", "face_to"), profile.reaches, strict=True):
        place = tracing.carrier.place(board, touch.stroke.angle(touch.share), touch.ordinate)
        start, way = face_datum(cam, place)
        if profile.is_near(touch.point):
            board.join(start, touch.point, MEASURING)
        profile.readings[key] = board.measure(start, touch.point, along=way)
        ends.append(board.lay_off("", datum, reach(touch), along=along))
    profile.readings["face_width"] = board.measure(ends[0], ends[1])
    profile.face = ends


def _measure_shown(profile: Profile) -> None:
    cam, board, place = profile.tracing.cam, profile.board, profile.shown.place
    if cam.swings:
        profile.readings["lift"] = abs(board.measure_angle(place.root, place.foot, place.at))
    else:
        profile.readings["lift"] = board.measure(place.foot, place.at)
