"""The keys that every kind of case has."""

import re
from collections.abc import Iterable
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PrivateAttr

from drafting.case.as_typed import AsTyped
from drafting.case.asking import Ask
from drafting.case.display import Display
from drafting.case.fields import (
    POSITIVE,
    Acceleration,
    Millimetres,
    Table,
    Text,
    about,
    fold_key,
    read_value,
    reader,
    within,
    words,
)
from drafting.case.finding import Find
from drafting.case.literals import described
from drafting.case.part_options import PartOptions
from drafting.case.quantities import Context, TypedValue, split_quantity
from drafting.case.references import Keys
from drafting.case.units import GRAVITY, NUMBER, SYMBOLS

MOST_DERIVED = 20
NOT_DATA = ("kind", "format", "title", "units", "sheet", "answers", "check", "find", "derived", "ask")
Paper = Literal["A4", "A3", "A2", "A1", "A0", "ANSI A", "ANSI B", "ANSI C", "ANSI D", "ANSI E"]
_PAPER_NAMES = {"ANSI A": "ANSI A (letter)", "ANSI B": "ANSI B (tabloid)"}
_UNIT_NAMES = {"mm": "Millimetres", "cm": "Centimetres", "m": "Metres", "in": "Inches, with pounds"}
Units = Annotated[Literal["mm", "cm", "m", "in"], words(**SYMBOLS)]


def _paper(raw: Any) -> Any:
    if not isinstance(raw, str):
        return raw
    name = " ".join(raw.upper().replace("-", " ").split())
    return {"LETTER": "ANSI A", "TABLOID": "ANSI B"}.get(name, f"ANSI {name}" if name in list("ABCDE") else name)


def _scales(raw: Any) -> Any:
    if not isinstance(raw, dict):
        raise ValueError('each view has its own scale. Name the view, as in scale = { space = "1:2" }.')
    return raw


class SheetOptions(Table):
    size: Annotated[Paper, BeforeValidator(_paper), about("Size of the paper", _PAPER_NAMES)] = "A3"
    orientation: Annotated[
        Literal["auto", "landscape", "portrait"],
        words(),
        about("Which way the paper lies", {"auto": "As suits the figures"}),
    ] = "auto"
    print_on: Annotated[
        Literal["A4", "A3", "ANSI A", "ANSI B"] | None,
        BeforeValidator(_paper),
        about("Your printer's paper, if it is smaller: the PDF is cut into pages to join, at true size", _PAPER_NAMES),
    ] = None
    name: Annotated[Text, about("Your name")] = ""
    roll_no: Annotated[Text, about("Your roll or registration number")] = ""
    course: Annotated[Text, about("The course or laboratory")] = ""
    institution: Annotated[Text, about("Your college or firm")] = ""
    date: Annotated[Text, about("As it is to be printed")] = ""
    number: Annotated[Text, about("The drawing's or the experiment's number")] = ""
    checked_by: Annotated[Text, about("Who is to check the sheet")] = ""
    scale: Annotated[
        dict[str, Text],
        BeforeValidator(_scales),
        about("Name a view and fix its scale: space and 1:2, or velocity and 1 cm = 0.1 m/s"),
    ] = {}  # noqa: RUF012
    ruler: Annotated[Millimetres, within(0, 5, "mm"), about("The smallest division that is read off the sheet")] = 0.5

    @property
    def is_small(self) -> bool:
        return self.size in ("A4", "ANSI A")

    @property
    def is_low(self) -> bool:
        """Small paper on its side, which has little height over the title block."""
        return self.is_small and self.orientation == "landscape"


def _share(raw: Any, context: Context) -> float:
    number, unit, _ = split_quantity(raw, context)
    if not unit and 0 < number < 1:
        raise ValueError(f'{number:g} is ambiguous. Write "{100 * number:g}%" or "{number:g}%".')
    share = read_value(raw, NUMBER, context) if unit else number / 100
    if not 1e-6 <= share <= 0.5:
        raise ValueError(f'{100 * share:g}% is out of range. Give from 0.0001% to 50%, such as "5%".')
    return share


class CheckOptions(Table):
    within: Annotated[float, reader(_share), about("How near an answer must be, such as 5%")] = 0.05


def _result_name(raw: Any, context: Context) -> str:
    if not re.fullmatch(r"[A-Za-z]\w{0,39}", str(raw), re.A) or str(raw).lower() == "pi":
        raise ValueError(f"{described(raw)} cannot name a result. Use letters, digits and _, such as speed_ratio.")
    return str(raw)


ResultName = Annotated[str, reader(_result_name, str)]


class Case(Table):
    """A validated case. Each topic's model adds its own keys."""

    kind: Annotated[str, words(), about("The sort of problem")]
    format: Annotated[Literal[1], about("The version of the file's format")] = 1
    title: Annotated[Text, about("For the title block")] = ""
    units: Annotated[Units, about("The unit of a length that is typed without one", _UNIT_NAMES)] = "mm"
    gravity: Annotated[Acceleration, POSITIVE, about("Acceleration of free fall, if not 9.81 m/s²")] = GRAVITY
    sheet: Annotated[SheetOptions, about("What is printed on every sheet")] = SheetOptions.model_construct()
    part: Annotated[PartOptions, about("For outlines that are to be cut")] = PartOptions.model_construct()
    answers: Annotated[dict[str, Any], about("Your own answers, to be marked")] = {}  # noqa: RUF012
    check: Annotated[CheckOptions, about("How your answers are marked")] = CheckOptions.model_construct()
    ask: Annotated[Ask, about("Only the results that the question wants, with any unit: v_C, omega_rod in rpm")] = ()
    find: Annotated[Find | None, about("Vary some of the data until results meet their targets")] = None
    derived: Annotated[dict[ResultName, Text], about("Name a further result and give its sum: ratio and v_C / v_B")] = (
        Field({}, max_length=MOST_DERIVED)
    )

    _show: Display = PrivateAttr(default_factory=Display)
    _values: list[TypedValue] = PrivateAttr([])
    _warnings: list[tuple[str, str]] = PrivateAttr([])
    _sums: list[tuple[str, str]] = PrivateAttr([])
    _keys: Keys = PrivateAttr(default_factory=lambda: Keys({}, "mm"))
    _conditions: list[str] = PrivateAttr([])  # the results by which a [find] settled this case

    def asked_among(self, keys: Iterable[str]) -> list[str]:
        """The result keys that `ask` names, itself or through what it derives or finds."""
        sums = {name.lower(): text.lower() for name, text in self.derived.items()}
        names = [fold_key(wanted.name) for wanted in self.ask]
        for name in names:
            if name.partition("_")[0] == "found":
                names += map(fold_key, self._conditions)
            names += re.findall(r"\w+", sums.pop(name, ""))
        return [key for key in keys if fold_key(key) in names]

    @property
    def keys(self) -> Keys:
        """The keys as typed, for a sum to name."""
        return self._keys

    @property
    def sums(self) -> list[tuple[str, str]]:
        """The dotted keys that were typed as sums, each with "340 MPa / 5 = 68 MPa"."""
        return self._sums

    @property
    def warnings(self) -> list[tuple[str, str]]:
        """Codes and messages: where what was typed could be read in two ways, which was taken."""
        return self._warnings

    @property
    def show(self) -> Display:
        return self._show

    @property
    def as_typed(self) -> AsTyped:
        """In place of `show`, for the given data."""
        return AsTyped(self.show.units, self.show.typed, usual=self.show, values=self._values)
