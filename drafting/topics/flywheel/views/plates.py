"""The sheets of a flywheel."""

from drafting.results.analysis import Analysis
from drafting.sheet.panels import Panel
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.topics.common.views.chosen import with_undrawn
from drafting.topics.engine.construction.diagram import TurningDiagram
from drafting.topics.engine.model.engine import Engine
from drafting.topics.engine.views.diagram import Energies, diagram_view
from drafting.topics.engine.views.plates import positions_plate, rod_plate
from drafting.topics.flywheel.construction.plotting import DrawnFlywheel
from drafting.topics.flywheel.model.duty import duty_of, loops_of
from drafting.topics.flywheel.model.keys import STROKE_SIGNS, FlywheelCase
from drafting.topics.flywheel.views import data, wheel

_VIEWS = ("diagram", "rim", "rim-section", "rod", "positions")
_RIM = ("rim_diameter", "rim_width", "rim_thickness")


def flywheel_plates(case: FlywheelCase, drawn: DrawnFlywheel, analysis: Analysis) -> list[Plate]:
    plates, duty = [], duty_of(case)
    if duty and isinstance(duty.torque, Engine) and drawn.cycle:
        if duty.torque.heavy_rod and drawn.rod:
            plates.append(rod_plate(duty.torque.heavy_rod, drawn.rod, ["*"]))
        plates.append(positions_plate(duty.torque, drawn.cycle, ["*"]))
    has_rim = set(_RIM) <= analysis.results.keys()
    keys = [key for key, result in analysis.results.items() if result.listed]
    rim_keys = [key for key in keys if has_rim and key.startswith("rim_")]
    rim_lines = [line for line in analysis.working if set(line.keys) & set(rim_keys)]
    lines = analysis.working[: analysis.working.index(rim_lines[0])] if rim_lines else analysis.working
    writing: list[Panel] = [Results([key for key in keys if key not in rim_keys]), Working(lines)]
    if drawn.diagram:
        plates.append(_diagram_plate(case, drawn.diagram, writing))
    else:
        chart = wheel.energy_chart(analysis)
        plates.append(Plate("Energy and speed", [chart] if chart else [], writing, gives=["*"]))
    if has_rim:
        views = wheel.rim_views(*(analysis[key] for key in _RIM))
        plates.append(
            Plate("Rim", views, [Results(rim_keys), Working(analysis.working[len(lines) :])], gives=["rim_*"])
        )
    plates[0] = plates[0].with_panels(before=[data.given(case)])
    return with_undrawn(plates, _VIEWS)


def _diagram_plate(case: FlywheelCase, diagram: TurningDiagram, writing: list[Panel]) -> Plate:
    names, remark = [], ""
    if case.loops:
        names = [data.signed(size) for size in loops_of(case, case.loops).sizes]
        remark = "Loops true in area; their shapes are assumed"
    elif case.press:
        remark = "The load is taken as uniform while it lasts"
    elif not diagram.is_load_steady:
        remark = "The load is the broken line"
    view = diagram_view(diagram, names, remark, _stroke_names(case))
    panels: list[Panel] = [Steps([diagram.board]), Energies(diagram, has_angles=not case.loops), *writing]
    return Plate("Turning-moment diagram", [view], panels, gives=["*"], only_for=[(view, ["*"])])


def _stroke_names(case: FlywheelCase) -> list[str]:
    """Those of one cylinder whose strokes were typed by name."""
    duty = duty_of(case)
    has_one_cylinder = duty and len(duty.lags) == 1
    has_named_strokes = case.strokes and case.strokes.expansion is not None
    if has_one_cylinder and has_named_strokes:
        return [name.capitalize() for name in STROKE_SIGNS]
    return []
