"""Names of points: `A`, `O2` or `hip`, and strings of them such as `O2A` or `hip-knee`."""

import re
from typing import Any

from drafting.case.literals import described
from drafting.sheet.lettering import subscripted

_CAPITAL = r"[A-Z][0-9]{0,3}"
_POINT = re.compile(rf"{_CAPITAL}|[a-z][a-z0-9]{{0,15}}")
_PARTS = (
    "arm", "bar", "barrel", "beam", "bed", "blade", "block", "boom", "bucket", "carriage", "collar", "coupler", "crank",
    "crosshead", "cylinder", "disc", "door", "driver", "follower", "foot", "frame", "handle", "input", "jaw", "ladder",
    "leg", "lever", "link", "needle", "output", "pedal", "piston", "pitman", "plate", "platform", "plunger", "punch",
    "ram", "rocker", "rod", "shaft", "shin", "shoe", "sleeve", "slide", "slider", "strut", "swivel", "table", "thigh",
    "tie", "toggle", "tool", "trunnion", "valve", "wheel", "yoke",
    "annulus", "ball", "cam", "carrier", "cradle", "drum", "eccentric", "gear", "idler", "pin", "pinion", "planet",
    "plank", "rack", "ring", "roller", "sector", "spool", "sun",
    "brace", "bracket", "flap", "fork", "hammer", "head", "hip", "hub", "knuckle", "lid", "pendulum", "quadrant",
    "spindle", "stay", "tendon", "top", "treadle", "wiper",
)  # fmt: skip


def read_point_name(raw: Any) -> str:
    if not isinstance(raw, str) or not _POINT.fullmatch(raw):
        raise ValueError(
            f"{described(raw)} cannot name a point. Use a capital with optional digits (O2), or a word in lower case."
        )
    return raw


def split_names(text: str) -> list[str]:
    if re.fullmatch(f"(?:{_CAPITAL})+", text):
        return re.findall(_CAPITAL, text)
    return [read_point_name(name) for name in text.split("-")]


def meant_capitals(text: str) -> str:
    """A hint for `ab` typed in place of `AB`."""
    surely = re.fullmatch(r"(?:[A-Za-z][0-9]*){2}", text) and text != text.upper()
    return f" Did you mean '{text.upper()}'? Points are named in capitals." if surely else ""


def joined(*names: str) -> str:
    """As typed: `O2A`, `hip-knee`."""
    return ("" if all(name[0].isupper() for name in names) else "-").join(names)


def lettered(*names: str) -> str:
    """As lettered on a sheet, digits as subscripts."""
    return subscripted(joined(*names))


def numbered(number: int, name: str) -> str:
    """A link on a sheet: "2 crank", or "link 2" if its name says no more than that."""
    is_number = re.fullmatch(rf"(link|l)[_-]?{number}", name, re.IGNORECASE)
    return f"link {number}" if is_number else f"{number} {name}"


def is_part_name(name: str) -> bool:
    """Whether a link's name reads well after "the", as `crank` and `conrod` do and `left` and `side3` do not."""
    return name.lower().endswith(_PARTS)
