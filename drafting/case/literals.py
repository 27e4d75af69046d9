"""One number and its unit, as a person types them: '300 rpm cw', '1/3 turn', '14½°'."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import Any

from drafting.case.errors import printable
from drafting.case.units import MEASURES, SYMBOLS

LARGEST = 1e12
SMALLEST = 1e-12
MOST_LETTERS = 200
_ANTICLOCKWISE = r"ccw|acw|c\.c\.w\.?|a\.c\.w\.?|(?:anti|counter)[- ]?clock[- ]?wise"
_SENSE = re.compile(
    rf"[\s,]*[(\[]?\s*(?:in (?:the|an?) )?(?:({_ANTICLOCKWISE}|↺)|cw|c\.w\.?|clock[- ]?wise|↻)"
    r"(?: direction| sense)?\s*[)\]]?\.?$",
    re.I,
)
# Folded, "m/s * 2" would pass for the unit m/s2.
OPERATOR_AND_NUMBER = re.compile(r"(?: [-^] |(?<!\*)[*·⋅] ?|^ [-^])[\d.(]")
DASHES, WIDTHLESS = "−–—‐‑", "\u200b\u200c\u200d\u200e\u200f\u2060\xad"
_BEFORE_FOLDING = str.maketrans("º˚″”", '°°""', WIDTHLESS)
_AFTER_FOLDING = str.maketrans("⁄′’" + DASHES, "/''-----")
_UNITS = frozenset(unit for measure in MEASURES for unit in measure.factors)
_SIDE = "(mm|cm|m|in|ft|s)"  # what may be squared or cubed in words
_NUMBER = re.compile(
    r"(?P<sign>[-+]?)\s*(?:(?:(?P<whole>\d+)[\s-])?(?P<over>\d+)\s*/\s*(?P<under>\d+)(?![.,]?\d|e[-+]?\d)"
    r"|(?P<decimal>(?:\d[\d,]*\.?\d*|[.,]\d+)(?:e[-+]?\d+)?))\s*(?P<unit>.*)",
    re.I | re.A,
)

# Quantities in two or three parts, each with its unit and how many of each part make one of the part before.
_IN_PARTS = (
    (r"(\d+) ?(?:°|deg(?:ree)?s?\.?)[ ,-]*([\d.]+) ?(?:'|min(?:ute)?s?\.?)"
     r"""(?:[ ,-]*([\d.]+) ?(?:"|''|sec(?:ond)?s?\.?))?""", "deg", 60),
    (r"""(\d+) ?(?:'|ft\.?|feet|foot)[ ,-]*(\d[\d./ ]*?) ?(?:"|''|ins?\.?|inch(?:es)?)""", "ft", 12),
    (r"(\d+) ?lbs?\.?[ ,]*(\d[\d./ ]*?) ?ozs?\.?", "lb", 16),
    (r"(\d+) ?min(?:ute)?s?\.?[ ,]*([\d.]+) ?(?:s|sec(?:ond)?s?)\.?", "min", 60),
)  # fmt: skip


@lru_cache(maxsize=512)
def fold_unit(text: str) -> str:
    return text if not text or is_unit(text) else _respelt(text)


def _respelt(text: str) -> str:
    text = re.sub(r"\bper\s+(?!cent\b)", "/", text.lower())
    text = re.sub(r"\b(milli|centi|kilo)[\s-]+", r"\1", text)
    text = re.sub(r"[\s.*·⋅]*(s|min)\^?-(?:1|([23]))$", r"/\1\2", text.strip())
    text = re.sub(r"[a-z]+", lambda word: SYMBOLS.get(word[0], word[0]), text)
    text = re.sub(r"[\s.\-*·⋅^()]", "", text)
    text = re.sub(rf"(?:sq{_SIDE}s?|{_SIDE}(?:sq|squared))$", r"\1\g<2>2", text)
    text = re.sub(rf"cu{_SIDE}s?$", r"\g<1>3", text)
    return re.sub(r"^(rad|rev)(?:olution)?s?/", r"\1/", text).replace("/s/s", "/s2")


def is_unit(unit: str) -> bool:
    """Whether a folded spelling belongs to any measure."""
    return unit in _UNITS


def read_sense(text: str) -> int | None:
    """+1 or -1 for a text that is nothing but a sense of rotation."""
    match = _SENSE.fullmatch(plain(text))
    return None if match is None else 1 if match[1] else -1


def without_sense(text: str) -> tuple[str, int | None]:
    """A text less any sense of rotation at its end, and that sense."""
    if ending := _SENSE.search(text):
        return text[: ending.start()], 1 if ending[1] else -1
    return text, None


def split_literal(text: str) -> tuple[float, str]:
    """The number in a plain text, and all that follows it, as typed."""
    typed = described(text)
    if re.search(r"[\^·]|[^-+\d.].*[\d.].", text):  # a power, or figures in more than one group
        text = _in_one_part(_in_figures(text))
    match = _NUMBER.fullmatch(text)
    if re.match(r"[-+]?\d[\d.]*[Ool][\dOo.]*(?: |$)", text):
        raise ValueError(f"{typed} has a letter among its digits. Write 0 for O, and 1 for l.")
    if match and text.endswith("-"):
        raise ValueError(f"{typed} ends in a minus sign. Put it before the number, or take it out.")
    if match is None:
        raise ValueError(f"{typed} does not begin with a number. Write the number, then its unit.")
    if match["decimal"]:
        number = _decimal(match["decimal"])
    elif int(match["under"]) == 0:
        raise ValueError(f"{typed} divides by zero. Correct the fraction.")
    else:
        number = int(match["whole"] or 0) + int(match["over"]) / int(match["under"])
    return in_range(-number if match["sign"] == "-" else number), match["unit"]


def described(raw: Any) -> str:
    """A typed value as a message may quote it: short, and with nothing unprintable."""
    if isinstance(raw, list | tuple):
        return "a list"
    if isinstance(raw, dict):
        return "a table"
    if isinstance(raw, bool):
        return str(raw).lower()
    if isinstance(raw, int) and abs(raw) > LARGEST:
        return "that number"
    text = printable(str(raw)[:61])
    text = text if len(text) <= 60 else text[:57] + "..."
    return f"'{text}'" if isinstance(raw, str) else text


def plain(raw: str) -> str:
    """A word processor's signs, spaces and fractions as a keyboard has them."""
    if len(raw) > MOST_LETTERS:
        raise ValueError(f"{described(raw)} is too long for a quantity. Keep to {MOST_LETTERS} characters.")
    if raw.isascii():
        return " ".join(raw.split())
    text = re.sub(r"(?<=\d)([¼-¾⅐-⅞])", r" \1", raw).translate(_BEFORE_FOLDING)
    text = re.sub(r"\^?([⁻⁰¹²³⁴-⁹]+)", r"^\1", text)  # NFKC would make 10⁵ into 105
    return " ".join(unicodedata.normalize("NFKC", text).translate(_AFTER_FOLDING).split())


def _in_figures(text: str) -> str:
    """'2·1 × 10^5' and '210 000' as Python writes them."""
    text = re.sub(r"^([-+]?)(?=10 ?\^)", r"\g<1>1x", text)
    text = re.sub(r"^([-+]?[\d.,·]*\d\.?) ?[x×*·] ?10 ?\^ ?([-+]?\d+)(?![\d.,])", r"\1e\2", text, flags=re.I)
    text = re.sub(r"^([-+]?\d*)·(?=\d)", r"\1.", text)  # the raised decimal point of British books
    if grouped := re.match(r"[-+]?[1-9]\d{0,2}( \d{3})+(?![\d/])", text):
        text = grouped[0].replace(" ", "") + text[grouped.end() :]
    return text


def _in_one_part(text: str) -> str:
    """'60 deg 30 min' becomes '60.5 deg'."""
    for pattern, unit, base in _IN_PARTS:
        if found := re.fullmatch(rf"([-+]?) ?{pattern}", text, re.I):
            sign, whole, *lesser = found.groups()
            parts = [split_literal(part)[0] for part in lesser if part]
            if max(parts) >= base:
                raise ValueError(f"{described(text)} has a part of {base} or more. Carry it into the part before.")
            return f"{sign}{int(whole) + sum(part / base**place for place, part in enumerate(parts, 1))} {unit}"
    return text


def _decimal(text: str) -> float:
    if "," not in text:
        return float(text)
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
        raise ValueError(
            f"'{text}' is ambiguous: the comma may mark thousands or decimals. "
            f"Write {text.replace(',', '')} or {text.replace(',', '.')}."
        )
    if re.fullmatch(r"([1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[-+]?\d+)?", text):  # or lakhs
        return float(text.replace(",", ""))
    if re.fullmatch(r"\d*,\d+(e[-+]?\d+)?", text, re.I):
        return float(text.replace(",", "."))
    raise ValueError(f"the commas in '{text}' mark neither thousands nor decimals. Write it without them.")


def in_range(number: float) -> float:
    if abs(number) > LARGEST or math.isnan(number):
        raise ValueError(f"{described(number)} is not a usable number. Give a finite one, below {LARGEST:g}.")
    return float(number) if abs(number) >= SMALLEST else 0.0  # a script's cos 90° is not quite zero
