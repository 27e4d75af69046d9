import pytest

from drafting.board.geometry import NoMeeting, polar
from drafting.case.display import Display
from drafting.sheet.primitives import Box, Text
from drafting.topics.common.construction.force_polygon import ForcePolygon
from drafting.topics.common.views.force_polygon import force_polygon_view
from drafting.topics.common.views.turning import gap_from


def hung(weight=100):
    polygon = ForcePolygon()
    polygon.board.step("Lay off the weight.")
    polygon.lay_off("W", -1j * weight)
    return polygon


def test_two_strings_hold_a_weight_as_lamis_theorem_says():
    first, second = hung().close_along(("P", polar(1, 30)), ("Q", polar(1, 120)))
    assert (first.measured().value, second.measured().value) == pytest.approx((50, 50 * 3**0.5))
    assert (first.direction().value, second.direction().value) == pytest.approx((30, 120))


def test_sizes_close_a_right_triangle_on_either_side():
    ways = [hung(50).close_with_sizes(("P", 30), ("Q", 40), side)[0].direction().value for side in (1, -1)]
    assert ways == pytest.approx([143.130102, 36.869898])
    assert hung(30).close_with_line_and_size(("P", 1), ("Q", 50))[0].measured().value == pytest.approx(40)
    with pytest.raises(NoMeeting):
        hung().close_with_sizes(("P", 30), ("Q", 40))


def test_a_polygon_that_closes_by_itself_has_no_closing_side():
    polygon = ForcePolygon()
    for degrees in (0, 120, 240):
        polygon.lay_off("F", polar(10, degrees))
    assert polygon.close("R").measured().value == 0 and len(polygon.sides) == 3


@pytest.mark.parametrize("degrees", [2, 4, 8])
@pytest.mark.parametrize("heading", [10, 100, 200])
def test_the_names_of_two_close_sides_lie_each_nearer_to_its_own(degrees, heading):
    polygon = ForcePolygon()
    polygon.board.step("Lay off two sides that nearly fold back.")
    polygon.lay_off("P", polar(80, heading))
    polygon.lay_off("Q", -polar(80, heading + degrees))
    canvas = force_polygon_view("forces", "Forces", polygon).canvas(1, Display(), numbers={})
    names = {item.text: item for item in canvas.finish(Box(-99, -99, 99, 99)) if isinstance(item, Text)}
    for side in polygon.sides:
        nearest = min(polygon.sides, key=lambda other: gap_from(names[side.symbol].points, [(other.start, other.end)]))
        assert nearest is side
