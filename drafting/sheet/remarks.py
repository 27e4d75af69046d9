"""Warnings as they stand on a sheet to be handed in, whose reader has no case file."""

import re
from collections.abc import Iterable

from drafting.sheet.lettering import verbatim

_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-Z])")
_ON_TYPING = re.compile(r"\b[Ww]rite\b|\[[a-z.]+\]|`")
_KEY = re.compile(r"\b[a-z]+(?:_[a-z]+)+\b")


def remarks(warnings: Iterable[tuple[str, str]]) -> list[str]:
    """Without their advice on what to type, which is all that there is to `assembly-chosen`."""
    return [verbatim(_in_words(message)) for code, message in warnings if code != "assembly-chosen"]


def _in_words(message: str) -> str:
    finding, *others = _SENTENCE_END.split(message)
    text = " ".join([finding, *filter(_is_for_reader, others)])
    return _KEY.sub(lambda key: key[0].replace("_", " "), text.replace("`", ""))


def _is_for_reader(sentence: str) -> bool:
    return "taken" in sentence or not _ON_TYPING.search(sentence)
