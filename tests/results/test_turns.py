from drafting.results.worksheet import Worksheet, symbols_in


def test_a_speed_in_rpm_goes_in_by_the_second_only_where_the_formula_says_so():
    sheet = Worksheet(with_units=True)
    sheet.let("N", 300, "rpm")
    for formula in "2·π·[N in rev/s]", "2·π·[N] / 60", "π·[N]/30", "[N] / 3":
        sheet.find("", "", 1, "", "", formula)
    numbers = [line.numbers.replace("\u00a0", " ") for line in sheet.working]
    assert numbers == ["2 × π × (300/60 rev/s)", "2 × π × 300 rpm / 60", "π × 300 rpm/30", "300 rpm / 3"]
    assert sheet.working[0].formula == "2·π·N"


def test_a_formula_rests_on_the_speed_however_it_goes_in():
    assert symbols_in("[P]/(2·π·[N_{1} in rev/s])") == ["P", "N_{1}"]
