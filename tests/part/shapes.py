"""Parts from closed forms, so that the fitter is tested apart from any topic."""

import math

import numpy as np

from drafting.case.base import Case
from drafting.case.validation import validate
from drafting.export.parts import part_files
from drafting.part.cutting import Cutting
from drafting.part.outline import ArcPiece, Contour, CurvePiece, LinePiece, Part
from drafting.results.analysis import Analysis
from tests.support.parts import ReadPart


def case_with(units="mm", **options):
    return validate(Case, {"kind": "cam", "units": units, "part": options})


def written(part, **options):
    """The files by their endings, and what was reported."""
    analysis = Analysis()
    files = part_files(Cutting([part], case_with(**options)), ["dxf", "svg"], analysis)
    return {name.rpartition(".")[2]: content for name, content in files.items()}, analysis


def read_back(part, **options):
    files, analysis = written(part, **options)
    return ReadPart(files["dxf"]), analysis


def polygon(*corners, hole=False):
    return Contour([LinePiece(a, b) for a, b in zip(corners, [*corners[1:], corners[0]], strict=True)], hole=hole)


def ellipse(a=40, b=25):
    return Part("ellipse", [Contour([CurvePiece(lambda t: a * np.cos(t) + 1j * b * np.sin(t), 0, 2 * math.pi)])])


def flower(seed):
    """A random smooth outline with hollows."""
    random = np.random.default_rng(seed)
    orders = random.integers(2, 12, 3)
    sizes = random.uniform(0.5, 5, 3) * np.exp(1j * random.uniform(0, 7, 3))

    def at(t):
        return (20 + (sizes * np.exp(1j * orders * t[:, None])).real.sum(axis=1)) * np.exp(1j * t)

    return Part("flower", [Contour([CurvePiece(at, 0, 2 * math.pi)])])


def roller_cam(base=20, roller=5, lift=25):
    """Cycloidal rise over 120°, dwell 60°, fall over 90°."""

    def stroke(start, over, low, high):
        def at(u):
            radius = base + roller + low + (high - low) * (u - np.sin(2 * np.pi * u) / (2 * np.pi))
            normal = radius - 1j * (high - low) * (1 - np.cos(2 * np.pi * u)) / math.radians(over)
            return (radius - roller * normal / abs(normal)) * np.exp(1j * np.radians(start + over * u))

        return CurvePiece(at)

    pieces = [
        stroke(0, 120, 0, lift),
        ArcPiece(0, base + lift, 120, 60),
        stroke(180, 90, lift, 0),
        ArcPiece(0, base, 270, 90),
    ]
    return Part("cam", [Contour(pieces)], keyway_angle=150)


def gear(teeth=20, module=2):
    """A 20° gear cut by a rack with a tip radius of 0.38 module; 18 teeth or more, so that it is not undercut."""
    phi, pitch, nose = math.radians(20), teeth * module / 2, 0.38 * module
    base, depth = pitch * math.cos(phi), 1.25 * module - nose
    across = math.pi * module / 4 + depth * math.tan(phi) + nose / math.cos(phi)

    def involute(roll):
        return base * (1 + 1j * roll) * np.exp(1j * (math.pi / 2 / teeth + math.tan(phi) - phi - roll))

    def trochoid(slide):
        reach = -depth + 1j * slide
        return (pitch + reach + nose * reach / abs(reach)) * np.exp(1j * (across - slide) / pitch)

    last = depth / math.tan(phi)
    low = (pitch * math.sin(phi) - depth / math.sin(phi) - nose) / base
    high = math.sqrt((pitch + module) ** 2 - base**2) / base
    flank, fillet = CurvePiece(involute, high, low), CurvePiece(trochoid, -last, 0)
    tip, foot = np.degrees(np.angle(involute(high))), math.degrees(across / pitch)
    land, root = (
        ArcPiece(0, pitch + module, -tip, 2 * tip),
        ArcPiece(0, pitch - 1.25 * module, foot, 360 / teeth - 2 * foot),
    )
    pieces = [fillet.mirrored(), flank.mirrored(), land, flank, fillet, root]
    return Part("gear", [Contour(pieces, repeat=teeth)], keyway_angle=0)
