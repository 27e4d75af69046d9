"""Lettering that reads the same in CAD programs that have other fonts than ours.

Both text styles name DejaVu Sans. LibreCAD ignores that and picks one of its own fonts by the style's name: only
`iso3098` has the Greek, and only `unicode` has the primes, powers and signs.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ezdxf.document import Drawing

from drafting.board.geometry import polar
from drafting.sheet.lettering import Run, flat, runs, verbatim, width_of
from drafting.sheet.primitives import Text

LETTERS, SIGNS = STYLES = "iso3098", "unicode"
_GREEK = "\u0391-\u03d5≈≠≤≥∑∫"  # and the few signs that go with it
_SIGN = re.compile(f"[^ -)+-\\]_a-{{}}~°±À-ÿ{_GREEK}√∞]")  # what `iso3098` may lack
_GREEK_WORDS = re.compile(f"([{_GREEK}]+)")
_IN_NEITHER = str.maketrans(dict(zip("\u00a0\u2009\u202f−–—⋅∛", [*"   ---·", "³√"], strict=True)))
_FOR_DIMENSIONS = str.maketrans({"′": "'", "″": "''", "²": "^{2}", "³": "^{3}"})
_RAISED = dict(zip("⁰⁴⁵⁶⁷⁸⁹⁻", "0456789-", strict=True))  # in neither, so written small and high
_RAISED_SIGNS = re.compile(f"([{''.join(_RAISED)}]+)")
_BEARINGS = 0.2  # text heights of blank at the ends of a word, which fitting would fill with ink


class Stretch(NamedTuple):
    """One TEXT entity, and the ends of the baseline that it is to fill."""

    text: str
    style: str
    height: float
    start: complex
    end: complex


def add_styles(document: Drawing) -> None:
    for name in STYLES:
        document.styles.add(name, font="DejaVuSans.ttf")


def stretches(item: Text, as_typed: bool) -> Iterator[Stretch]:
    """Words `as_typed` are neither split nor respelt, whatever a font lacks."""
    origin, along = item.start, polar(item.height, item.angle)
    for text, style, height, place, inked in _stretches_of(item.text, as_typed):
        start = origin + place * along
        yield Stretch(text, style, height * item.height, start, start + inked * along)


@lru_cache(maxsize=2048)
def _stretches_of(text: str, as_typed: bool) -> list[tuple[str, str, float, complex, float]]:
    """Each one's words and style, and in text heights its own height, place and inked width."""
    found = []
    for run in runs(text)[0]:
        x, pieces = run.x, [run.text] if as_typed else _pieces(run.text)
        for piece in pieces:
            words = piece.strip()
            indent, width, advance = _widths(run, piece, words)
            plain, y, height = words if as_typed else words.translate(_IN_NEITHER), run.y, run.height
            if _RAISED_SIGNS.fullmatch(plain):
                plain, y, height = "".join(map(_RAISED.__getitem__, plain)), y + 0.45 * height, 0.6 * height
            if plain:
                style = SIGNS if _SIGN.search(plain) and not _GREEK_WORDS.search(plain) else LETTERS
                inked = max(width - _BEARINGS * height, width / 2)
                found.append((escaped(plain), style, height, complex(x + indent, y), inked))
            x += advance
    return found


def _widths(run: Run, piece: str, words: str) -> list[float]:
    """Of the spaces before a piece's words, of the words, and of the whole piece."""
    if words == run.text:
        return [0, run.width, run.width]
    return [width_of(verbatim(part), run.height) for part in (piece[: piece.find(words)], words, piece)]


def dimension_text(wording: str, is_unformatted: bool = False) -> str:
    """Sheet markup as the MTEXT of a dimension, which can have only the one font. In R12 it has no levels either."""
    if is_unformatted:
        return escaped(flat(wording.translate(_FOR_DIMENSIONS)).translate(_IN_NEITHER))
    text = ""
    for run in runs(wording.translate(_FOR_DIMENSIONS))[0]:
        plain = escaped(re.sub(r"[\\{}]", r"\\\g<0>", run.text.translate(_IN_NEITHER)))
        text += {0: "{}", -1: "\\S^ {};", 1: "\\S{}^ ;"}[run.level].format(plain)
    return text


def _pieces(text: str) -> list[str]:
    """A run stays whole unless it needs both fonts."""
    if text.isascii():
        return [text]
    pieces = []
    for piece in _RAISED_SIGNS.split(text):
        has_sign = _SIGN.search(piece.translate(_IN_NEITHER))
        pieces += _GREEK_WORDS.split(piece) if has_sign else [piece]
    return pieces


def escaped(text: str) -> str:
    """TEXT reads `^` as a control code, `%%` as a symbol and `\\U+` as a character's number."""
    if set(text).isdisjoint("^%\\"):
        return text
    text = re.sub(r"%{2,}", lambda found: "%%%" * len(found[0]), text.replace("^", "^ "))
    return re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text)
