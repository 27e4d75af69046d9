"""Whether what `[part]` asks for suits a case's parts, so that `solve` refuses it as `draw` would."""

from collections.abc import Sequence

from drafting.case.base import Case
from drafting.case.errors import CaseError, listed, suggest
from drafting.case.part_options import PartOptions
from drafting.part.bore import DRIVES, bore_of
from drafting.part.cutting import Cutting
from drafting.part.holes import HOLE_NAMES
from drafting.part.outline import Part
from drafting.part.walls import check_walls
from drafting.results.analysis import Analysis

_NEEDING_A_BORE = *DRIVES, "hub"
_OF_BORE = "bore", *_NEEDING_A_BORE
_OF_ANY_PART = *HOLE_NAMES, "clearance", "thickness", "stock", "drawing"


def check_parts(cutting: Cutting, analysis: Analysis, solids: Sequence[Part] = ()) -> None:
    """`solids` are not cut flat. Their walls are checked only as they are written."""
    case, parts = cutting.case, cutting.parts
    options, every = case.part, [*parts, *solids]
    _warn_of_unused(options, every, analysis)
    _check_names(options, every)
    _check_drives(case, [part.name for part in every if part.bored])
    if not parts:
        return
    for part in parts:
        check_walls(part, case, analysis)
    if options.clearance or options.stock:
        cutting.try_out()


def _given(options: PartOptions, keys: Sequence[str]) -> list[str]:
    return [key for key in keys if getattr(options, key)]


def _warn_of_unused(options: PartOptions, parts: Sequence[Part], analysis: Analysis) -> None:
    def unused(code: str, cause: str, keys: list[str], mend: str = "") -> None:
        if keys:
            verb = "are" if len(keys) > 1 else "is"
            analysis.warn(code, f"{cause}, so {listed(f'`{key}`' for key in keys)} {verb} not used. {mend}".strip())

    if not parts:
        unused("no-parts", "This case has no parts", _given(options, _OF_ANY_PART))
    if not any(part.bored for part in parts):
        cause = "This case has no part that sits on a shaft"
        unused("no-bore", cause, _given(options, _OF_BORE))
        if parts:
            unnamed = [key for key in _given(options, list(HOLE_NAMES)) if not isinstance(getattr(options, key), dict)]
            unused("no-bore", cause, unnamed, f"Name the part, as in {{ {parts[0].name} = {{ count = 4, ... }} }}.")
    if options.carrier and not any(part.name.startswith("carrier") for part in parts):
        unused("no-carrier", "This case has no carrier that can be cut", ["carrier"])
    if options.links and not any(part.name.startswith("link-") for part in parts):
        unused("no-links", "This case has no linkage", ["links"])
    if "gap" in options.model_fields_set and not options.stock:
        unused("no-stock", "No stock is given", ["gap"], "Add one, such as stock = [600, 400].")


def _check_names(options: PartOptions, parts: Sequence[Part]) -> None:
    for key, name in options.named:
        names = [part.name for part in parts if part.bored or key not in _OF_BORE]
        if names and name.lower() not in map(str.lower, names):
            cause = f"no part of this name takes a {key}" if key in _OF_BORE else "this case has no part of this name"
            raise CaseError(f"{cause}. {suggest(name, names)}", f"part.{key}.{name}")


def _check_drives(case: Case, names: list[str]) -> None:
    for key in _given(case.part, _NEEDING_A_BORE) if names else ():
        option = getattr(case.part, key)
        if isinstance(option, dict):
            unbored = [name for name, size in option.items() if size and not bore_of(case, name)]
        else:
            unbored = [] if any(bore_of(case, name) for name in names) else names
        if unbored:
            raise CaseError(
                f"a {key} needs a bore. Give one for the {listed(unbored)}, such as bore = 20.", f"part.{key}"
            )
