"""The `[part]` table."""

from collections.abc import Callable
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BeforeValidator

from drafting.case.either import AngleOrLength
from drafting.case.errors import CaseError
from drafting.case.fields import (
    Angle,
    Millimetres,
    Reader,
    Size,
    Table,
    Whole,
    about,
    fold_key,
    reader,
    within,
    words,
)
from drafting.case.literals import described
from drafting.case.part_readers import (
    Keyway,
    read_bore,
    read_clearance,
    read_dxf_version,
    read_flat,
    read_keyway,
    read_screw,
    read_stock,
    read_switch,
    read_thickness,
    read_travel,
)
from drafting.case.quantities import Context
from drafting.case.threads import Screw

T = TypeVar("T")
M = TypeVar("M", bound=Table)
_Typed = float | str
_TypedKeyway = bool | tuple[_Typed, _Typed]
_MOST_HOLES = 72
_MISSPELT = 0.8  # a key as like one of a table's own as this is not taken for a part's name


class HoleKeys(Table):
    """Equal holes, equally spaced about the axis."""

    count: Annotated[Whole, within(1, _MOST_HOLES), about("How many holes")]
    diameter: Annotated[Size | None, about("Diameter of each hole")] = None
    circle: Annotated[Size | None, about("Diameter of the circle through their centres")] = None
    angle: Annotated[Angle | None, about("Where the first hole lies, anticlockwise from the x axis")] = None


class BoltKeys(HoleKeys):
    diameter: Annotated[Size, about("Diameter of each hole")]


class HubKeys(Table):
    diameter: Annotated[Size | None, about("Outside diameter of the hub")] = None
    length: Annotated[Size | None, about("How far the hub stands out from the part's face")] = None
    screw: Annotated[
        Screw | bool,
        reader(read_screw, _Typed | bool),
        about("The set screw's thread, such as M4, or the diameter of a plain hole for it"),
    ] = True


class CarrierKeys(Table):
    pin: Annotated[Size | None, about("Diameter of the holes for the planets' pins, if not the planets' bore")] = None
    count: Annotated[Whole, within(1, 2), about("One plate, or two with the planets between them")] = 1


class LinkKeys(Table):
    width: Annotated[Size | None, about("Width of each link")] = None
    hole: Annotated[Size | None, about("Diameter of the pins, and of their holes")] = None
    spacer: Annotated[Size | None, about("Outside diameter of the rings that fill a pin's empty layers")] = None
    washer: Annotated[Size | None, about("Thickness of a washer between each layer and the next")] = None
    travel: Annotated[
        tuple[AngleOrLength, AngleOrLength] | None,
        reader(read_travel, tuple[_Typed, _Typed]),
        about("The driver's least and greatest angle or position, if it is not to go as far as it can"),
    ] = None


def _validated(model: type[M], raw: Any, context: Context) -> M:
    from drafting.case.validation import validate_table  # which imports the case, and so this

    return validate_table(model, raw, context)


def _table_by_part(model: type[Table], read_short: Callable[[Any], Any], short: type) -> Reader:
    """A table of the model's keys, or a `short` value that stands for one; or a table of those by the parts' names."""

    def read_one(raw: Any, context: Context) -> Table | None:
        if raw is False or raw == 0:
            return None
        return _validated(model, raw if isinstance(raw, dict) else read_short(raw), context)

    def read(raw: Any, context: Context) -> Any:
        from difflib import get_close_matches

        keys = [fold_key(str(key)) for key in raw] if isinstance(raw, dict) else []
        has_names = keys and not any(get_close_matches(key, model.model_fields, cutoff=_MISSPELT) for key in keys)
        return by_part(read_one)(raw, context) if has_names else read_one(raw, context)

    typed: Any = model | short
    return reader(read, typed | dict[str, typed])


def _count_alone(raw: Any) -> dict[str, Any]:
    if raw is True:
        raise ValueError("say how many holes, as in { count = 4, diameter = 5 }.")
    return {"count": raw}


def _any_hub(raw: Any) -> dict[str, Any]:
    if raw is not True:
        raise ValueError("write true for a hub that suits the bore, or its sizes, as in { diameter = 20, length = 8 }.")
    return {}


def _carrier(raw: Any, context: Context) -> CarrierKeys | bool:
    return _validated(CarrierKeys, raw, context) if isinstance(raw, dict) else read_switch(raw, context)


def _links(raw: Any, context: Context) -> LinkKeys | None:
    if not isinstance(raw, dict | bool):
        raise ValueError("write true for sizes that suit the linkage, or give them, as in { width = 16, hole = 5 }.")
    return None if raw is False else _validated(LinkKeys, {} if raw is True else raw, context)


def by_part(read: Callable[[Any, Context], T]) -> Callable[[Any, Context], T | dict[str, T]]:
    """One value for every part, or a table of values by the parts' names."""

    def read_all(raw: Any, context: Context) -> T | dict[str, T]:
        if not isinstance(raw, dict):
            return read(raw, context)
        values = {}
        for name, each in raw.items():
            shown = described(str(name))[1:-1]
            try:
                values[shown] = read(each, context)
            except ValueError as error:
                raise CaseError(str(error), shown) from None
        return values

    return read_all


def for_part(option: Any, name: str) -> Any:
    """What an option that `by_part` has read gives the part of this name, or None."""
    if not isinstance(option, dict):
        return option
    return option.get(name, {key.lower(): value for key, value in option.items()}.get(name.lower()))


_CURVE_NAMES = {
    "arcs": "Tangent arcs, joined",
    "pieces": "Separate arcs and lines",
    "spline": "Splines",
    "lines": "Short straight lines",
}


class PartOptions(Table):
    tolerance: Annotated[
        Millimetres, within(1e-5, 1, "mm"), about("How far an outline may stray from the true curve")
    ] = 0.001
    bore: Annotated[
        float | dict[str, float],
        reader(by_part(read_bore), _Typed | dict[str, _Typed]),
        about("Diameter of the hole for the shaft"),
    ] = 0.0
    keyway: Annotated[
        Keyway | dict[str, Keyway],
        reader(by_part(read_keyway), _TypedKeyway | dict[str, _TypedKeyway]),
        about("A keyway in the bore, of the standard size unless its width and depth are given"),
    ] = False
    flat: Annotated[
        float | dict[str, float],
        reader(by_part(read_flat), _Typed | dict[str, _Typed]),
        about("Makes the bore D-shaped: the size from its flat to the far side"),
    ] = 0.0
    hexagon: Annotated[
        bool | dict[str, bool],
        reader(by_part(read_switch), bool | dict[str, bool]),
        about("Makes the bore a hexagon, whose size is across the flats"),
    ] = False
    hub: Annotated[
        HubKeys | dict[str, HubKeys | None] | None,
        _table_by_part(HubKeys, _any_hub, bool),
        about("A collar round the bore with a hole for a set screw, sized to suit unless its sizes are given"),
    ] = None
    thickness: Annotated[
        float | dict[str, float] | None,
        reader(by_part(read_thickness), _Typed | dict[str, _Typed]),
        about("Thickness of each part, without its hub"),
    ] = None
    bolts: Annotated[
        HoleKeys | dict[str, HoleKeys | None] | None,
        _table_by_part(BoltKeys, _count_alone, int),
        about("A circle of bolt holes"),
    ] = None
    lightening: Annotated[
        HoleKeys | dict[str, HoleKeys | None] | None,
        _table_by_part(HoleKeys, _count_alone, int),
        about("A circle of holes to save weight, sized to suit the part unless their size is given"),
    ] = None
    clearance: Annotated[
        float | dict[str, float],
        reader(by_part(read_clearance), _Typed | dict[str, _Typed]),
        about("Taken off every edge, inside and out, so that printed parts go together"),
    ] = 0.0
    kerf: Annotated[Millimetres, within(0, 10, "mm"), about("Width of the cut, which the outline makes up for")] = 0.0
    curves: Annotated[
        Literal["arcs", "pieces", "spline", "lines"],
        words(arc="arcs", piece="pieces", splines="spline", line="lines"),
        about("How curves are written in the DXF", _CURVE_NAMES),
    ] = "arcs"
    cutter_diameter: Annotated[Size | None, about("Of a milling cutter, whose path is then added")] = None
    dxf_version: Annotated[
        Literal["R2010", "R12"],
        BeforeValidator(read_dxf_version),
        about("The version of every DXF file", {"R12": "R12, for older laser programs"}),
    ] = "R2010"
    stock: Annotated[
        tuple[float, float] | None,
        reader(read_stock, tuple[_Typed, _Typed]),
        about("Width and height of the material, on which all the parts are then laid out"),
    ] = None
    gap: Annotated[Size, about("Material left between the parts on the stock, and at its edges")] = 3.0
    carrier: Annotated[
        CarrierKeys | bool | None,
        reader(_carrier, CarrierKeys | bool),
        about("A plate to carry the planets of a gear train"),
    ] = None
    drawing: Annotated[
        bool | dict[str, bool],
        reader(by_part(read_switch), bool | dict[str, bool]),
        about("Adds a dimensioned workshop drawing of each part"),
    ] = False
    links: Annotated[
        LinkKeys | None,
        reader(_links, LinkKeys | bool),
        about("A linkage's links and frame as plates to cut, sized to suit unless their sizes are given"),
    ] = None

    @property
    def form(self) -> str:
        """`curves`, as far as the DXF's version can hold them."""
        return "arcs" if (self.curves, self.dxf_version) == ("spline", "R12") else self.curves

    @property
    def wants_carrier(self) -> bool:
        """A set that is laid out to be cut has one, unless it is declined."""
        return bool(self.stock if self.carrier is None else self.carrier)

    @property
    def named(self) -> list[tuple[str, str]]:
        """Each key that is a table by part, with each name in it."""
        return [(key, name) for key, option in self if isinstance(option, dict) for name in option]

    @property
    def needs_checking(self) -> bool:
        """Whether anything is asked for that the parts may not suit."""
        return bool(self.model_fields_set - {"tolerance", "curves", "kerf", "cutter_diameter", "dxf_version"})
