"""Which views and writing go together."""

from dataclasses import replace

from drafting.results.analysis import Analysis
from drafting.sheet.narrowing import lines_for
from drafting.sheet.panels import Panel, RuledTable
from drafting.sheet.plate import Plate
from drafting.sheet.reports import Results, Steps, Working
from drafting.topics.common.wanted import is_among
from drafting.topics.gears.analytic.explaining.order import full_working, usual_working
from drafting.topics.gears.analytic.limits import remedies
from drafting.topics.gears.analytic.profile.cutting import Cut
from drafting.topics.gears.analytic.withholding import any_match
from drafting.topics.gears.construction.helix import HelixDevelopment
from drafting.topics.gears.model.keys import GearsCase
from drafting.topics.gears.views import data
from drafting.topics.gears.views.contact import ContactDetail
from drafting.topics.gears.views.helix import helix_view
from drafting.topics.gears.views.interference import interference_views
from drafting.topics.gears.views.pair import outline_view, pair_view
from drafting.topics.gears.views.rack import rack_view
from drafting.topics.gears.views.teeth import Meshing
from drafting.topics.gears.views.tooth import curve_view, nomenclature_view

_CONTACT = (
    "centre_distance base_radius_pinion base_radius_wheel "
    "working_pressure_angle path_approach path_recess path_of_contact arc_approach arc_recess arc_of_contact "
    "contact_ratio contact_ratio_as_cut action_angle_pinion action_angle_wheel pressure_angle_approach "
    "pressure_angle_recess sliding_ratio_approach sliding_ratio_recess sliding_approach sliding_recess "
    "backlash"
)
_LIMITS = "addendum_max_pinion addendum_max_wheel teeth_min_pinion pressure_angle_min"
_HELIX = (
    "normal_pitch circular_pitch axial_pitch transverse_module transverse_pressure_angle contact_ratio overlap_ratio "
    "total_contact_ratio virtual_teeth_pinion virtual_teeth_wheel"
)
_FOUND = "teeth_pinion teeth_wheel module pressure_angle"
_LONE = "base_diameter_pinion circular_pitch base_pitch working_depth clearance thickness_pinion tooth_space_pinion"
_OF_THE_TOOTH = (
    "addendum_pinion addendum_wheel dedendum_* *depth* clearance *thickness_* tooth_space_* chordal_* circular_pitch "
    "tip_* root_* span_* over_pins_* pin_* shift_min_*"
)
_OF_THE_WORKSHOP = "chordal_* span_* over_pins_* pin_* tip_thickness_*"
_OF_THE_HELIX = "normal_pitch axial_pitch transverse_* overlap_ratio total_contact_ratio lead_* virtual_teeth_*"
_REMEDIED = "teeth_min_pinion pressure_angle_min centre_distance_min"


def plates(
    typed: GearsCase,
    meshing: Meshing,
    cut: Cut,
    development: HelixDevelopment | None,
    analysis: Analysis,
    wanted: set[str],
) -> list[Plate]:
    """`wanted` holds the keys that a question asks for."""
    case, pair = meshing.case, meshing.pair
    drawn = [] if typed.is_lone else [_contact_plate(typed, meshing, analysis, wanted)]
    drawn.append(_tooth_plate(typed, meshing, cut, analysis))
    if development:
        writing: list[Panel] = [Steps([development.board]), Results(_listed(analysis, _HELIX))]
        view = helix_view(case, development)
        drawn.append(Plate("The helix and its pitches", [view], writing, gives=_OF_THE_HELIX.split()))
    if pair.interfering and not typed.is_lone:
        drawn.append(_interference_plate(meshing, analysis))
    lines = full_working(case, pair, analysis) if wanted or typed.is_lone else usual_working(case, pair, analysis)
    if typed.is_lone and not wanted:
        lines = lines_for(
            lines, [result for key, result in analysis.results.items() if result.listed or is_among(key, _LONE)]
        )
    drawn[-1] = drawn[-1].ending_with([Working(lines)])
    return drawn


def _listed(analysis: Analysis, keys: str) -> list[str]:
    return [key for key in keys.split() if key in analysis.results and analysis.results[key].listed]


def _contact_plate(typed: GearsCase, meshing: Meshing, analysis: Analysis, wanted: set[str]) -> Plate:
    case, mesh, given = meshing.case, meshing.mesh, data.given(typed, meshing.pair)
    found = [f"addendum_{name}" for name in case.members if case.is_limited(name)]
    measured = {key for key in mesh.readings if key in analysis.results and analysis.results[key].reading}
    if wanted and not wanted & measured and not any_match(wanted, "*contact_ratio*"):
        elsewhere = f"{_OF_THE_TOOTH} {_OF_THE_HELIX}" + (" pitch_line_speed" if case.rating else "")
        if meshing.pair.interfering:
            elsewhere += f" {_REMEDIED}"
        gives = [key for key in analysis.results if not is_among(key, elsewhere)]
        return Plate("The pair in mesh", [outline_view(meshing)], [given], gives=gives)
    both_at_limit = len(found) == 2 and case.path_share == 1
    keys = found + _listed(analysis, f"{_FOUND} {_CONTACT}" if typed.sizes_wanted else f"pressure_angle {_CONTACT}")
    keys += [] if both_at_limit else _listed(analysis, _LIMITS)
    contact = ContactDetail(meshing)
    views = [pair_view(meshing, contact), contact.view()]
    plate = Plate("Path and arc of contact", views, [given, Steps([mesh.board]), Results(keys)])
    return replace(plate, gives=["*contact_ratio*"], only_for=[(view, ["*"]) for view in views])


def _tooth_plate(typed: GearsCase, meshing: Meshing, cut: Cut, analysis: Analysis) -> Plate:
    case, pair = meshing.case, meshing.pair
    curves = [curve_view(cut.pinion, case.show)]
    if pair.is_composite:
        curves.append(rack_view(pair.pinion, case.show))
    views = [*curves, nomenclature_view(cut.pinion, analysis["working_depth"])]
    table = data.workshop(case, pair, [cut.pinion] if typed.is_lone else cut.teeth, analysis)
    panels: list[Panel] = [Steps([curve.board for curve in curves if curve.board]), table]
    gives = [key for key in analysis.results if is_among(key, _OF_THE_TOOTH) and not analysis.results[key].reading]
    if typed.is_lone:
        sizes = _listed(analysis, _FOUND) + [key for key in _LONE.split() if key in analysis.results]
        panels = [data.given(typed, pair), *panels, Results(list(dict.fromkeys(sizes)))]
        gives = [key for key in analysis.results if not is_among(key, _OF_THE_HELIX)]
    return Plate("The form of the teeth", views, panels, gives=gives, only_for=[(table, _OF_THE_WORKSHOP.split())])


def _interference_plate(meshing: Meshing, analysis: Analysis) -> Plate:
    pair, struck = meshing.pair, []
    for gear, letter in zip(pair.interfering, "BC", strict=False):
        gears = (meshing.pinion, meshing.wheel) if gear is pair.wheel else (meshing.wheel, meshing.pinion)
        struck += interference_views(meshing, *gears, letter)
    cures = [[name, advice] for name, advice in remedies(analysis, meshing.case.show, pair)]
    table = RuledTable("Remedies, each enough alone", [], cures)
    return Plate("Interference and its remedies", struck, [table], gives=_REMEDIED.split())
