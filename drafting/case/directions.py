"""The four directions of the paper, as people say them after a quantity: '2 m/s to the left', '300 N upwards'."""

import re
from typing import Any

WAYS = {"to the right": 0.0, "upward": 90.0, "to the left": 180.0, "downward": 270.0}  # degrees from +x
_ACROSS = r"(?:horizontally )?(?:from (?:the )?{other} )?(?:to(?:wards?)? (?:the )?)?{side}(?:wards?)?"
_UPRIGHT = r"(?:vertically |straight )?{side}(?:wards?)?"
_SAID = {
    "to the right": _ACROSS.format(side="right", other="left") + "|→",
    "upward": _UPRIGHT.format(side="up") + "|↑",
    "to the left": _ACROSS.format(side="left", other="right") + "|←",
    "downward": _UPRIGHT.format(side="down") + "|↓",
}
_TELLTALES = ("right", "up", "left", "down", *"→↑←↓")
_LONGEST = 100


def nearest_way(degrees: float) -> str:
    return list(WAYS)[round(degrees / 90) % 4]


def before_words(words: str, text: str) -> str | None:
    """What stands before some closing words. One of `WAYS` may be said in any of its usual forms."""
    pattern = _SAID.get(words, re.escape(words))
    match = re.fullmatch(rf"(.+?)[ ,]+\(?(?:{pattern})\)?", " ".join(text.split()), re.I)
    return match[1] if match else None


def split_way(raw: Any) -> tuple[Any, str]:
    """A typed value without its direction, and that direction as a key of `WAYS`, or "" if it has none."""
    if isinstance(raw, str) and len(raw) <= _LONGEST and any(word in raw.lower() for word in _TELLTALES):
        for way in WAYS:
            if size := before_words(way, raw):
                return size, way
    return raw, ""
