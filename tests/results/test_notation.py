from drafting.results.worksheet import Worksheet


def test_a_size_is_printed_between_bars():
    sheet = Worksheet()
    sheet.let("a", -3)
    assert sheet.derive("", "", "", "", "abs(2·([a] + 1)) + abs([a])") == 7
    assert sheet.working[0][1:3] == ("|2·(a + 1)| + |a|", "|2 × ((−3) + 1)| + |(−3)|")


def test_a_rate_is_bracketed_only_where_it_divides():
    sheet = Worksheet(with_units=True)
    sheet.let("k", 5, "N/mm")
    sheet.find("", "", 1, "", "", "[k]/[k]")
    assert sheet.working[0].numbers.replace("\u00a0", " ") == "5 N/mm/(5 N/mm)"


def test_a_heading_names_only_the_units_that_go_in_bare_and_a_speed_is_worked_with_its_own():
    sheet = Worksheet()
    sheet.let("d", 80, "mm")
    sheet.let("N", 1750, "rpm")
    sheet.derive("", "", "mm", "r", "[d]/2")
    sheet.find("", "", 7.33, "m/s", "v", "π·[d]·[N in rev/s]")
    assert [line.numbers for line in sheet.working] == ["80/2", "π × 80\u00a0mm × (1750/60 rev/s)"]
    assert sheet.title == "Working, in mm"
