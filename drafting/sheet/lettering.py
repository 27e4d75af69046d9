"""Text markup and true glyph widths.

`v_{C}` is a subscript and `a^{r}` a superscript. A height is that of a capital, as in ISO 3098.
"""

import json
import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

SMALL, NORMAL, LARGE = 2.5, 3.5, 5.0
CAP_HEIGHT = 0.729  # of DejaVu Sans, in em
SCRIPT = 0.72  # size of a subscript
_RISE = {0: 0.0, -1: -0.3, 1: 0.64}
# In ems, by the first word of a letter's Unicode name: a little over the mean for names set in the Noto Sans fonts.
_LETTER_WIDTHS = {
    **dict.fromkeys(("ARABIC", "BENGALI", "DEVANAGARI", "GUJARATI", "GURMUKHI", "HEBREW", "ORIYA", "THAI"), 0.68),
    **dict.fromkeys(("KANNADA", "SINHALA", "TELUGU"), 0.9),
    "TAMIL": 1.15,
}
_JOINER = "\u200d"
_VIRAMA = 9  # the combining class of the sign that joins two consonants
_MARKUP = re.compile(r"([_^])\{([^{}]*)\}")
_HIDE = str.maketrans("_^", "\ue000\ue001")
_REVEAL = str.maketrans("\ue000\ue001", "_^")


class Run(NamedTuple):
    """A stretch of text at one level (-1 below, +1 above); its place and size are in text heights."""

    text: str
    level: int
    x: float
    y: float
    height: float
    width: float


def verbatim(text: str) -> str:
    """A user's words, which are never read as markup."""
    return text.translate(_HIDE)


@lru_cache(maxsize=1024)
def subscripted(text: str) -> str:
    """The numbers of points set low: `O4E` becomes `O_{4}E`."""
    return re.sub(r"(?<=[A-Z])([0-9]+)", r"_{\1}", text)


def flat(text: str) -> str:
    """For the terminal and the page: `v_{C}` becomes `v_C`."""
    text = _MARKUP.sub(r"\1\2", text) if "{" in text else text
    return text if text.isascii() else text.translate(_REVEAL)


@cache
def _advances() -> dict[str, float]:
    table = json.loads(Path(__file__).with_name("glyph_widths.json").read_text(encoding="utf-8"))
    advances: dict[str, float] = {}
    for width, letters in table.items():
        advances |= dict.fromkeys(letters, int(width) / 1000 / CAP_HEIGHT)
    return advances


def is_plain(text: str) -> bool:
    """Whether DejaVu Sans has every letter, and each just follows the last. Only then is the width exact."""
    return (text.isascii() and text.isprintable()) or _advances().keys() >= set(text)


def is_plain_markup(text: str) -> bool:
    return text.isascii() or all(is_plain(run.text) for run in runs(text)[0])


def is_unseen(letter: str) -> bool:
    """Joiners, marks of direction and variation selectors steer other letters, and have no shape of their own."""
    return unicodedata.category(letter) == "Cf" or "VARIATION SELECTOR" in unicodedata.name(letter, "")


def is_right_to_left(text: str) -> bool:
    """A line runs the way of its first letter."""
    directions = (each for each in map(unicodedata.bidirectional, text) if each in ("L", "R", "AL"))
    return next(directions, "L") != "L"


def _advance(text: str) -> float:
    advances = _advances()
    try:
        return sum(map(advances.__getitem__, text))
    except KeyError:
        return sum(advances[letter] if letter in advances else _estimate(letter) / CAP_HEIGHT for letter in text)


def _estimate(letter: str) -> float:
    """In ems. No installed font is asked, so that a sheet is laid out alike on every computer."""
    category = unicodedata.category(letter)
    if category in ("Mn", "Me", "Cf"):
        return 0
    if unicodedata.east_asian_width(letter) in ("W", "F"):
        return 1
    script = unicodedata.name(letter, "").partition(" ")[0]
    usual = _LETTER_WIDTHS.get(script, 1.05)
    return 0.75 * usual if category == "Mc" else usual


@lru_cache(maxsize=8192)
def runs(text: str) -> tuple[tuple[Run, ...], float]:
    """The runs of a text, and its width in text heights. A subscript next to a superscript stands under it."""
    if text and "{" not in text:
        words = text if text.isascii() else text.translate(_REVEAL)
        width = _advance(words)
        return (Run(words, 0, 0.0, 0.0, 1.0, width),), width
    pieces = _MARKUP.split(text)
    levelled = [(pieces[0], 0)]
    for sign, script, rest in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        levelled += [(script, 1 if sign == "^" else -1), (rest, 0)]
    found: list[Run] = []
    width = 0.0
    for piece, level in levelled:
        if piece:
            size = SCRIPT if level else 1.0
            is_stacked = bool(found) and found[-1].level == -level != 0
            x = found[-1].x if is_stacked else width
            words = piece.translate(_REVEAL)
            found.append(Run(words, level, x, _RISE[level], size, size * _advance(words)))
            width = max(width, x + found[-1].width)
    return tuple(found), width


def width_of(text: str, height: float = SMALL) -> float:
    return runs(text)[1] * height


# A space, unless it is inside a subscript or a ratio, before an equals sign, or after a function, ∥ or ⊥.
_BREAK = re.compile(r" (?![^{}]*\}|[=:] )(?<![∥⊥] )(?<! : )(?<!\bsin )(?<!\bcos )(?<!\btan )(?<!\bln )")


def wrap(text: str, width: float, height: float = SMALL) -> list[str]:
    """Break at spaces, and inside a word only where it is wider than the line."""
    if width_of(text, height) <= width:
        return [text]
    lines: list[str] = []
    used, space = 0.0, width_of(" ", height)
    for word in (piece for whole in _BREAK.split(text) for piece in _broken(whole, width, height)):
        length = width_of(word, height)
        if lines and used + space + length <= width + 1e-6:
            lines[-1] += " " + word
            used += space + length
        else:
            lines.append(word)
            used = length
    return lines


def _broken(word: str, width: float, height: float) -> list[str]:
    if width_of(word, height) <= width + 1e-6:
        return [word]
    if len(spaced := re.split(r"[ \u00a0](?![^{}]*\})", word)) > 1:
        return [piece for each in spaced for piece in _broken(each, width, height)]
    pieces = [""]
    # At the joints of a dotted key, and between letters only where that is not enough.
    for part in re.split(r"(?<=[a-z][._\ue000])(?=[a-z])(?![^{}]*\})", word):
        bits = [part] if width_of(part, height) <= width else _syllables(part)
        for bit in bits:
            if pieces[-1] and width_of(pieces[-1] + bit, height) > width:
                pieces.append("")
            pieces[-1] += bit
    return pieces


def _syllables(word: str) -> list[str]:
    """The least pieces of a word: a subscript is whole, a mark stays with its letter, and a conjunct together."""
    pieces: list[str] = []
    for bit in re.findall(r"[_^]\{[^{}]*\}|.", word):
        clings = unicodedata.category(bit[0])[0] == "M" or is_unseen(bit[0])
        if pieces and (clings or _joins_next(pieces[-1][-1])):
            pieces[-1] += bit
        else:
            pieces.append(bit)
    return pieces


def _joins_next(letter: str) -> bool:
    return letter == _JOINER or unicodedata.combining(letter) == _VIRAMA
