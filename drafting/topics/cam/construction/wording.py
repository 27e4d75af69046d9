"""The sentences of the profile's construction, for each kind of cam and follower."""

from dataclasses import dataclass

from drafting.case.display import Display, sense_of
from drafting.case.errors import listed
from drafting.topics.cam.model.mechanism import Cam


@dataclass
class Wording:
    cam: Cam
    show: Display

    @property
    def setting_out(self) -> str:
        cam = self.cam
        if cam.shape == "wedge" and cam.swings:
            return (
                f"Draw the cam's lower edge, a prime line {self._mm(cam.prime)} above it, and a level line through the "
                "pivot A."
            )
        if cam.shape == "wedge":
            return f"Draw the cam's lower edge, and a prime line {self._mm(cam.prime)} above it."
        if cam.is_cylinder:
            return (
                f"Unroll the cylinder to a length of 2πR = {self._mm(cam.length)}, and draw a prime line "
                f"{self._mm(cam.prime)} above its lower edge."
            )
        circles = [f"the base circle (R{self._number(cam.base)})"]
        if cam.radius:
            circles.append(f"the prime circle (R{self._number(cam.prime)})")
        if cam.stroke_offset:
            circles.append(f"the offset circle (R{self._number(abs(cam.offset))})")
        if cam.swings:
            circles.append(f"the pivot circle (R{self._number(abs(cam.pivot))})")
        if cam.face_offset:
            circles.append(f"a circle for the arm to touch (R{self._number(cam.base + cam.face_offset)})")
        return f"About O draw {listed(circles)}."

    @property
    def stations(self) -> str:
        cam = self.cam
        if not cam.is_disc:
            way = "right" if cam.sense > 0 else "left"
            held = f"Hold the cam still, and step off the stations to the {way}, against its motion"
            if cam.swings:
                return f"{held}, along the pivot's line. About each, swing an arc of {self._mm(cam.arm)}."
            return f"{held}."
        held = f"Hold the cam still, and step off the stations {sense_of(-cam.sense)}, against its rotation"
        if cam.swings:
            return f"{held}, round the pivot circle. About each, swing an arc of {self._mm(cam.arm)}."
        if cam.stroke_offset:
            return f"{held}. Through each draw a tangent to the offset circle."
        return f"{held}. Draw a radial line through each."

    @property
    def transfer(self) -> str:
        cam = self.cam
        if cam.swings:
            along = f"along its arc from the {self._circle}"
        elif cam.is_disc:
            along = f"outwards from the {self._circle}"
        else:
            along = "upwards"
        carried = f"Transfer each ordinate to its station, {along}, to give 0′, 1′, 2′ etc."
        if cam.is_flat:
            return carried
        return f"{carried} A fair curve through them is the {'pitch curve' if cam.radius else 'profile'}."

    @property
    def envelope(self) -> str:
        cam = self.cam
        if cam.is_flat:
            where = "square to its radial line"
            if cam.swings:
                where = "parallel to the arm" if cam.face_offset else "along the arm"
            return f"At each point draw the face, {where}. The profile touches them all."
        shape = "the roller" if cam.follower == "roller" else "the spherical face"
        if cam.has_large_roller:
            shape = "an arc of the roller"
        result = "The groove's two walls touch" if cam.is_grooved else "The profile is the curve that touches"
        return f"About each point draw {shape}, R{self._number(cam.radius)}. {result} them all."

    @property
    def measuring(self) -> str:
        cam = self.cam
        if cam.is_flat:
            face = "Find where the contact runs farthest along the face each way, and measure between the two."
            if cam.face_offset:
                return f"{face} At P, measure φ between the normal and the face's motion."
            return f"{face} φ\u00a0is 90° less the angle between the face and its motion."
        circle = ", and draw the pitch circle through it" if cam.is_disc else ""
        return (
            f"Find the pitch point P, where the {'pitch curve' if cam.radius else 'profile'} is steepest{circle}. "
            "Measure φ between the normal there and the follower's direction of motion."
        )

    @property
    def _circle(self) -> str:
        if not self.cam.is_disc:
            return "prime line"
        return "prime circle" if self.cam.radius else "base circle"

    def _mm(self, length: float) -> str:
        return self.show(length, "mm")

    def _number(self, length: float) -> str:
        return self.show.number(length, "mm")


class ContourWording(Wording):
    """The profile is given, and the lifts are taken from it."""

    @property
    def setting_out(self) -> str:
        return f"Copy the contour. {super().setting_out}"

    @property
    def stations(self) -> str:
        assert self.cam.contour
        joints = " One is at the end of each flank." if self.cam.contour.flank_angle else ""
        return f"{super().stations}{joints}"

    @property
    def transfer(self) -> str:
        if self.cam.is_flat:
            placing = "Square to each line draw the face, touching the contour"
        elif self.cam.radius:
            placing = "With its centre on each line draw the follower, touching the contour"
        else:
            placing = "Mark where each line cuts the contour"
        return f"{placing}, to give 0′, 1′, 2′ etc. The lift is measured out from the {self._circle}."


def wording_of(cam: Cam, show: Display) -> Wording:
    return (ContourWording if cam.contour else Wording)(cam, show)
