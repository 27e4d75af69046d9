"""Letters that cannot be printed on this computer, and what to do about them."""

import unicodedata
from collections.abc import Iterable
from functools import cache
from importlib import import_module

from drafting.case.errors import listed
from drafting.export.own_font import texts_of
from drafting.results.analysis import Notice
from drafting.sheet.lettering import is_plain, is_unseen
from drafting.sheet.primitives import Sheet

_BOX = "□"
_MOST_NAMED = 6
_EAST_ASIAN = ("Han", "Hiragana", "Katakana", "Hangul", "Bopomofo")
_NO_SCRIPT = ("Common", "Inherited", "Unknown")


@cache
def can_shape() -> bool:
    """Pyodide has no HarfBuzz."""
    try:
        import_module("uharfbuzz")
    except ImportError:
        return False
    return True


def with_boxes(text: str) -> str:
    """What can be printed of a text without shaping."""
    return "".join(letter if is_plain(letter) else _BOX for letter in _composed(text))


def missing_glyphs(sheets: Iterable[Sheet]) -> Notice | None:
    texts = sorted(text for text in texts_of(sheets) if not is_plain(text))
    missing = list(dict.fromkeys("".join(map(_missing_from, texts))))
    if not missing:
        return None
    named = [_named(letter) for letter in missing[:_MOST_NAMED]]
    if len(missing) > _MOST_NAMED:
        named.append(f"{len(missing) - _MOST_NAMED} more")
    if can_shape():
        cause, mend = f"No font on this computer can print {listed(named)}", _what_to_install(missing)
    else:
        cause = f"Printing {listed(named)} needs the uharfbuzz package"
        mend = "Install it with `pip install uharfbuzz`, or print the SVG sheets from a browser."
    return Notice("missing-glyph", f"{cause}, so the PDF and PNG sheets show a box for each. {mend}")


def _composed(text: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFC", text) if not is_unseen(letter))


def _missing_from(text: str) -> str:
    if not can_shape():
        return "".join(letter for letter in _composed(text) if not is_plain(letter))
    from drafting.export.shaping import shaped

    return shaped(text).missing


def _named(letter: str) -> str:
    """With its number, since the terminal may lack the letter too."""
    code = f"U+{ord(letter):04X}"
    return f"{letter} ({code})" if unicodedata.category(letter)[0] in "LNPS" else code


def _what_to_install(letters: list[str]) -> str:
    from fontTools.unicodedata import script, script_name

    fonts, packages = set(), set()
    for name in {script_name(script(letter)) for letter in letters}.difference(_NO_SCRIPT):
        fonts.add("Noto Sans CJK" if name in _EAST_ASIAN else f"Noto Sans {name}".removesuffix(" Latin"))
        packages.add("fonts-noto-cjk" if name in _EAST_ASIAN else "fonts-noto-core")
    if not fonts:
        return "Install a black-and-white font that has them (Noto Emoji, Noto Sans Symbols 2), or leave them out."
    command = f"apt install {' '.join(sorted(packages))}"
    return f"Install {listed(sorted(fonts))} (on Debian or Ubuntu, `{command}`), and draw again."
