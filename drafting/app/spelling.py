"""Text for a stream whose encoding lacks some of its letters, as redirected output does on Windows."""

import re
import unicodedata

_SIGNS = {
    "−": "-", "–": "-", "‐": "-", "‑": "-", "—": "--", "·": "*", "⋅": "*", "×": "x", "÷": "/", "⁄": "/", "±": "+/-",
    "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "→": "->", "←": "<-", "′": "'", "″": "''", "‴": "'''", "‘": "'",
    "’": "'", "“": '"', "”": '"', "…": "...", "†": "+", "\u2009": " ", "\u202f": " ",
}  # fmt: skip
# These are set apart from a letter or digit beside them.
_WORDS = {
    "°": "deg", "∞": "infinity", "√": "sqrt", "∛": "cbrt", "∑": "sum", "∫": "integral", "∂": "d", "∠": "angle",
    "⊥": "perpendicular to", "∥": "parallel to", "↑": "up", "↓": "down", "↺": "ccw", "↻": "cw", "✓": "right",
    "✗": "wrong", "⌀": "dia", "¼": "1/4", "½": "1/2", "¾": "3/4", "λ": "lambda", "Λ": "Lambda", "µ": "mu",
}  # fmt: skip
_PIECE = (
    r"(?P<raised>[⁺⁻⁰¹²³⁴-⁹]+)|(?P<lowered>[₀-₉]+)|(?P<micro>[μµ](?=(?:m|reyn)\b))|(?P<diameter>Ø(?= ?\d))"
    r"|(?P<name>[\u0370-\u03ff\u1f00-\u1fff]{3,})"  # so many Greek letters together are a word, and not symbols
    r"|[^\x00-\x7f]"
)


def spelt(text: str, encoding: str) -> str:
    """A symbol that the encoding lacks is spelt out. Any other letter is given by its code, as in `\\u0905`."""
    if _can_encode(text, encoding):
        return text
    plain = re.sub(_PIECE, lambda piece: piece[0] if _can_encode(piece[0], encoding) else _spelling(piece), text)
    return plain.encode(encoding, errors="backslashreplace").decode(encoding)


def _can_encode(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeError:
        return False
    return True


def _spelling(piece: re.Match[str]) -> str:
    sign, kind = piece[0], piece.lastgroup
    if kind in ("raised", "lowered"):
        return ("^" if kind == "raised" else "_") + unicodedata.normalize("NFKC", sign).replace("−", "-")
    if kind == "micro":
        return "u"
    if kind == "name":
        return sign
    word = "dia" if kind == "diameter" else _WORDS.get(sign) or _greek_name(sign)
    if not word:
        return _SIGNS.get(sign, sign)
    before, after = piece.string[piece.start() - 1 : piece.start()], piece.string[piece.end() : piece.end() + 1]
    is_joined = (after.isalpha() or after.isdecimal()) and not _greek_name(after)  # which leaves its own space
    return f"{' ' if before.isalnum() else ''}{word}{' ' if is_joined else ''}"


def _greek_name(letter: str) -> str:
    found = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, ""))
    if not found:
        return ""
    return found[2].lower() if found[1] == "SMALL" else found[2].capitalize()
