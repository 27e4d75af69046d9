"""TOML as people type it: what a word processor spoils is put right."""

import re
from typing import Any

import tomli

from drafting.case.errors import CaseError
from drafting.case.literals import DASHES, WIDTHLESS

MOST_DEPTH = 32
TOO_DEEP = f"lists, tables or dotted keys are nested more than {MOST_DEPTH} deep. No case needs that: flatten them."
_KEYBOARD_SIGNS = str.maketrans(DASHES, "-----", WIDTHLESS)
_AFTER = r"(?=[^\S\n]*(?:[,}\]#=.\n]|\Z))"  # what may follow a closing quote
_TOKEN = re.compile(
    r"(?P<comment>#[^\n]*)"
    r'|"""(?:[^\\]|\\.)*?(?:"{3,5}|\\?\Z)'
    r"|'''.*?(?:'{3,5}|\Z)"
    rf"""|(?:"(?:[^"\\\n]|\\[^\n])*"|'[^'\n]*'){_AFTER}"""
    rf'|(?:[“”„‟«]|"(?=[^"\n]*[“”»]))(?P<double>[^\n]*?)["“”»]{_AFTER}'
    rf"|(?:[‘’‚]|'(?=[^'\n]*’))(?P<single>[^\n]*?)['‘’]{_AFTER}"
    r"""|["'“”„‟«‘’‚][^\n]*"""
    r"""|(?P<bare>[^#"'“”„‟«‘’‚]+)""",
    re.S,
)


def parsed(text: str) -> dict[str, Any]:
    text = straightened(text)
    try:
        return tomli.loads(text)
    except ValueError:
        from drafting.case.syntax_errors import bad_syntax

        raise bad_syntax(text) from None


def straightened(text: str) -> str:
    """Curly quotes, odd spaces and dashes, and TRUE, are made plain. What is inside a string is left as it is."""
    skeleton = []

    def mended(token: re.Match[str]) -> str:
        if token.lastgroup == "bare":
            bare = re.sub(r"[^\S\n]", " ", token[0].translate(_KEYBOARD_SIGNS))
            skeleton.append(re.sub(r"(?i)(?<=[ =])(true|false)\b(?! *[=.])", lambda word: word[0].lower(), bare))
            return skeleton[-1]
        if token.lastgroup in ("double", "single"):
            return '"' + re.sub(r'["\\]', r"\\\g<0>", token[token.lastgroup]) + '"'
        return token[0]

    text = _TOKEN.sub(mended, text)
    _check_depth("".join(skeleton))
    return text


def _check_depth(skeleton: str) -> None:
    """Before parsing, which takes time and memory as the square of a dotted key's length."""
    depth = 0
    for bracket in re.findall(r"[\[\]{}]", skeleton):
        depth = max(0, depth + (1 if bracket in "[{" else -1))
        if depth > MOST_DEPTH:
            raise CaseError(TOO_DEEP)
    if any(run.count(".") > MOST_DEPTH for run in re.split(r"[,=\n]", skeleton)):
        raise CaseError(TOO_DEEP)
