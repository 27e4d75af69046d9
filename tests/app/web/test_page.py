"""The page, as a student uses it, in real Chromium. A page is slow to open, so each test is a long journey."""

import ast
import base64
import io
import math
import re
import tomllib
import zipfile
import zlib
from pathlib import Path

import pytest

import drafting
from drafting.app.examples import examples
from drafting.app.status import exit_status

expect = pytest.importorskip("playwright.sync_api").expect
HOSTILE = '</script><img src=x onerror="alert(1)"> a_{b} & <b>'


@pytest.fixture
def page(blank_page, address):
    """The four-bar, picked from the gallery."""
    visit(blank_page, address)
    blank_page.get_by_role("button", name="Four-bar chain", exact=True).click()
    expect(sheet(blank_page)).to_contain_text("0.3828")
    return blank_page


def visit(page, address):
    page.route("**/examples/*", lambda route: route.abort())  # thumbnails cost more than the rest of a test
    page.goto(address)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def pick(page, key, option):
    page.get_by_test_id(key).get_by_role("combobox").last.select_option(option)


def add(page, section, **boxes):
    press(page, f"Add: {section}")
    for label, words in boxes.items():
        box = page.locator(".adder label").filter(has=page.get_by_text(label.replace("_", " "), exact=True))
        if box.locator("select").count():
            box.locator("select").select_option(words)
        else:
            box.locator("input").fill(words)
    press(page, "Add")


def answer(page, key, typed):
    box = page.get_by_test_id(f"answers.{key}").get_by_role("textbox")
    box.fill(typed)
    box.press("Enter")
    return box


def sheet(page):
    return page.locator("#paper")


def show(page, panel):
    page.get_by_role("tab", name=panel).click()


def text_has(page, words):
    expect(page.locator("#text")).to_have_value(re.compile(re.escape(words)))


def settle(page):
    expect(page.locator("#desk")).to_have_attribute("aria-busy", "false")


def view_box(page):
    return [float(side) for side in sheet(page).locator("svg").get_attribute("viewBox").split()]


def downloaded(page, name):
    page.get_by_role("button", name="Download", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("button", name=name).click()
    return download.value


def open_file(page, name, content):
    page.locator("#file").set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})


def test_the_gallery_is_searched_and_draws_only_the_pictures_in_view(blank_page, address):
    page = blank_page
    page.set_viewport_size({"width": 390, "height": 500})
    page.goto(address)
    expect(page.locator(".card")).to_have_count(len(examples()))
    page.get_by_role("searchbox").fill("Hartnell")
    expect(page.locator(".card:visible img")).to_have_count(1)
    assert page.locator(".card img").count() < 10
    page.route("**/examples/*", lambda route: route.abort())
    for words, found, not_found in (
        ("klein", "slider_crank", "four_bar"),
        ("Klein's construction", "offset_slider_crank", "shaper"),
        ("S.H.M.", "cam_roller", "spur_pair"),
        ("universal joints", "hooke_joint", "cam_roller"),
    ):
        page.get_by_role("searchbox").fill(words)
        expect(page.locator(f"[data-name={found}]")).to_be_visible()
        expect(page.locator(f"[data-name={not_found}]")).to_be_hidden()


def test_form_text_and_sheet_stay_in_step_through_mistakes_and_reloads(page):
    crank, speed, unit = (page.get_by_label(name, exact=True) for name in ("crank AB", "Speed", "Speed, unit"))
    expect(page.locator("#text")).to_be_hidden()
    assert page.locator("#paper").bounding_box()["width"] > 950
    expect(page.get_by_test_id("units")).to_contain_text("typed without one")
    press(page, "Instant centres")
    expect(sheet(page)).to_contain_text(re.compile(r"Sheet\s*2 of"))
    press(page, "Velocity and acceleration polygons")

    crank.fill("-4")
    for _ in ("as typed", "after a reload"):
        expect(page.get_by_test_id("links.crank.AB")).to_contain_text("greater than zero")
        expect(page.get_by_role("alert")).to_contain_text("Crank AB:")
        expect(crank).to_have_attribute("aria-invalid", "true")
        expect(sheet(page)).to_contain_text("0.3828")
        page.reload()
    crank.fill("50")
    expect(sheet(page)).to_contain_text(f"{4 * math.pi * 0.05:.4f}")
    expect(page.get_by_role("alert")).to_be_empty()
    text_has(page, "crank = { AB = 50 }")

    # A speed keeps its sense through a slip, and may be a sum.
    speed.fill("6o")
    expect(speed).to_have_attribute("aria-invalid", "true")
    speed.fill("2 * (20 + 10)")
    text_has(page, '"2 * (20 + 10) rpm cw"')
    press(page, "Case text")
    page.locator("#text").fill(page.locator("#text").input_value().replace('"2 * (20 + 10) rpm cw"', "90"))
    expect(unit).to_have_value("")
    unit.select_option("rpm")
    text_has(page, '"90 rpm"')
    speed.fill("48 rpm + 25%")
    expect(unit).to_be_disabled()
    expect(sheet(page)).to_contain_text(f"{2 * math.pi * 0.05:.4f}")
    page.get_by_label("D, x").fill("links.coupler.BC")
    text_has(page, 'D = ["links.coupler.BC", 0]')
    page.get_by_label("Title", exact=True).fill(HOSTILE)
    expect(page.get_by_role("heading", level=1)).to_have_text(HOSTILE)
    expect(sheet(page)).to_contain_text("<img src=x")

    page.locator("#text").fill(page.locator("#text").input_value().replace('"crank"', '"<img src=x>"'))
    expect(page.get_by_role("alert")).to_contain_text("<img src=x>")
    assert page.locator("img[src=x]").count() == 0
    page.locator("#text").fill('kind = "linkage"\nnot toml\n')
    press(page, "Line 2:")
    assert page.locator("#text").evaluate("box => box.value.slice(box.selectionStart, box.selectionEnd)") == "not toml"
    expect(crank).to_be_disabled()


def test_a_new_linkage_is_built_by_picking_in_the_form_alone(page):
    press(page, "More: Driver")
    page.get_by_label("Acceleration", exact=True).fill("30 rad/s2 cw")
    text_has(page, '\nacceleration = "30 rad/s2 cw"')
    expect(page.get_by_test_id("driver.link").locator("option")).to_have_text(["Choose…", "crank", "coupler", "rocker"])
    add(page, "Frame", Name="G", Value="(300,0)")
    expect(page.get_by_label("G, x")).to_have_value("300")
    for name in ("G, x", "G, y"):
        page.get_by_label(name).fill("")
    page.keyboard.press("Tab")
    expect(page.get_by_label("G, x")).to_be_hidden()
    add(page, "Links", Its_name="rod", Point="C", To_point="E", Length="120")
    expect(page.get_by_role("textbox", name="rod CE")).to_have_value("120")
    expect(page.get_by_role("button", name="Add: Links")).to_be_in_viewport()
    page.get_by_text("Sliders", exact=True).click()
    add(page, "Sliders", Name="ram")
    expect(page.get_by_label("At", exact=True)).to_be_focused()
    pick(page, "sliders.ram.at", "E")
    pick(page, "sliders.ram.through", "Numbers")
    page.keyboard.type("0, 40")
    page.get_by_test_id("sliders.ram").get_by_label("Angle", exact=True).fill("0")
    text_has(page, "through = [0, 40]")
    expect(sheet(page)).to_contain_text("Velocity of E")
    press(page, "Remove: Sliders: ram")
    page.get_by_role("textbox", name="rod CE").fill("")
    page.keyboard.press("Tab")
    expect(sheet(page)).not_to_contain_text("Velocity of E")

    page.get_by_text("Find an unknown", exact=True).click()
    for key in ("links.crank.AB", "driver.angle"):
        pick(page, "find.vary", key)
    for name, ends in (("Crank AB", ("30", "55")), ("Driver angle", ("20", "80"))):
        for end, typed in zip(("from", "to"), ends, strict=True):
            page.get_by_label(f"Between: {name}, {end}").fill(typed)
    text_has(page, "between = [[30, 55], [20, 80]]")
    expect(page.get_by_test_id("find.until")).to_contain_text("missing")
    for name, target in (("x_B", "30"), ("y_B", "40")):
        add(page, "Find an unknown: until", Name=name, Value=target)
        text_has(page, f"{name} = {target}")
    expect(sheet(page)).to_contain_text("53.13°")
    expect(page.get_by_role("slider")).to_be_hidden()


def test_steps_results_and_marks_and_then_the_slider(page):
    show(page, "Results")
    page.get_by_test_id("v_C").hover()
    length = page.locator(".lit path").evaluate("path => path.getTotalLength()")
    assert length == pytest.approx(0.382766 / 0.004, abs=0.05)  # at 1 cm = 0.04 m/s
    check_stepping(page)
    press(page, "Play the steps")
    expect(page.locator("#step-count")).to_contain_text("Step 3 of")

    show(page, "Answers")
    for key, typed in {"v_C": "0.39", "omega_rocker": "4.8ccw", "a_B": "lots"}.items():
        answer(page, key, typed)
    expect(page.get_by_test_id("answers.a_B")).to_contain_text("does not begin with a number")
    expect(page.get_by_test_id("answers.v_C")).to_have_attribute("data-verdict", "right")
    expect(page.get_by_test_id("answers.omega_rocker")).to_contain_text("clockwise")
    text_has(page, '"4.8 rad/s ccw"')
    expect(page.locator("#score")).to_contain_text("1 of 2 right")
    press(page, "Show step 6")
    expect(page.locator("#step-sentence")).to_contain_text("meet at c")

    show(page, "Problem")
    press(page, "Other assembly")
    expect(page.get_by_test_id("assembly").get_by_role("combobox")).to_have_value("crossed")
    settle(page)
    page.get_by_role("slider").fill("90")
    text_has(page, "angle = 90")
    settle(page)
    press(page, "Run the mechanism")
    expect(page.locator("#figures")).to_contain_text("Acceleration polygon")
    expect(page.get_by_role("slider")).not_to_have_value("90")
    press(page, "Run the mechanism")
    text_has(page, f"angle = {page.get_by_role('slider').input_value()} ")
    expect(page.locator("#figures")).to_be_hidden()


def check_stepping(page):
    show(page, "Steps")
    third = page.locator('#paper [data-step="3"] text').first
    expect(third).to_be_hidden()
    assert view_box(page)[3] < 180  # the space diagram alone, since the polygons are not begun
    page.get_by_role("button", name="Next step").click()
    page.keyboard.press("ArrowRight")
    expect(page.locator("#step-sentence")).to_contain_text(re.compile(r"arc of 150\smm"))
    expect(third).to_be_visible()
    page.get_by_role("button", name="Previous step").click()
    expect(third).to_be_hidden()


def test_a_teacher_ticks_a_question_and_a_student_practises_it_from_the_link(page, address):
    page.get_by_label("Name", exact=True).fill("A. Teacher")
    page.get_by_text("Derived results", exact=True).click()
    add(page, "Derived results", Name="top speed", Value="max(v_C, v_B)")
    page.locator("#asking summary").click()
    page.get_by_role("checkbox", name="Ang. velocity of rocker").check()
    page.get_by_label("Unit of omega_rocker").select_option("rpm")
    page.get_by_role("checkbox", name="Top speed").check()
    text_has(page, 'ask = ["omega_rocker in rpm", "top_speed"]')
    show(page, "Results")
    expect(page.locator("#result-rows tr")).to_have_text([re.compile(r"45.69\srpm cw"), re.compile(r"0.5027\sm/s")])
    press(page, "Share")
    page.get_by_label("The question in words").fill(HOSTILE)
    page.get_by_label("Open in practice").check()
    expect(page.get_by_role("button", name="Copy link")).to_be_enabled()
    link = page.get_by_role("textbox", name="The link", exact=True).input_value()
    packed = re.fullmatch(re.escape(address) + r"#case=([\w-]+)&name=four_bar&practice=1", link)[1]
    shared = zlib.decompress(base64.urlsafe_b64decode(packed + "===")).decode()
    assert "top_speed" in shared and "Teacher" not in shared

    page.goto("about:blank")
    page.set_viewport_size({"width": 390, "height": 844})
    page.goto(link)
    reveal = page.get_by_role("button", name="Show the solution")
    expect(page.locator("#question-words")).to_have_text(HOSTILE)
    expect(page.locator("#question")).to_contain_text(re.compile(r"rocker.*in rpm.*crank AB 40\smm", re.S))
    expect(page.locator("#question-figure svg")).to_be_visible()
    answer(page, "omega_rocker", "92 / 2 cw")
    expect(page.locator("#score")).to_contain_text("1 of 1 right")
    page.reload()
    expect(page.locator("#score")).to_contain_text("1 of 1 right")
    for control in (reveal, page.locator("#tab-steps"), page.locator("#tab-results"), page.locator("#download")):
        expect(control).to_be_disabled()
    assert not re.search(r"45\.69|0\.5027|Stop practising", page.locator("body").inner_text())
    answer(page, "top_speed", "9")
    reveal.click()
    expect(sheet(page)).to_be_visible()
    expect(sheet(page)).to_contain_text("0.5027")

    swollen = base64.urlsafe_b64encode(zlib.compress(b"#" * 5_000_000)).decode().rstrip("=")
    for fragment, said in (
        (packed[:-9], "cut short"),
        (swollen, "more than"),
        ("%%", "damaged"),
        ("A" * 9000, "more than"),
    ):
        page.evaluate("fragment => location.hash = fragment", f"case={fragment}")
        expect(page.locator("#toast")).to_contain_text(said)
        text_has(page, "top_speed")


def test_a_cam_is_opened_signed_reprogrammed_and_downloaded(page):
    import ezdxf

    def motions():
        settle(page)
        return [next(iter(each.items())) for each in tomllib.loads(page.locator("#text").input_value())["motion"]]

    document = ezdxf.readfile(downloaded(page, "Velocity and acceleration polygons, DXF").path())
    lengths = [line.dxf.start.distance(line.dxf.end) for line in document.query("LINE[layer=='VELOCITY']")]
    assert pytest.approx(0.382766 / 0.004, abs=1e-3) in lengths

    case = examples()["cam_roller"].read_text(encoding="utf-8")
    open_file(page, "mine.toml", case.encode("utf-16"))
    expect(sheet(page)).to_contain_text("Displacement diagram")
    with page.expect_download() as saved:
        page.keyboard.press("Control+s")
    assert (saved.value.suggested_filename, saved.value.path().read_text(encoding="utf-8")) == ("mine.toml", case)

    press(page, "Insert after: Motion 3")
    expect(page.locator(".diagram")).to_contain_text("The motions take 330°")
    press(page, "Move up: Motion 4")
    assert motions() == [("rise", 30), ("dwell", 30), ("dwell", 30), ("fall", 30)]
    expect(page.get_by_role("button", name="Move up: Motion 3")).to_be_focused()
    page.get_by_label("Motion 3, sort").select_option("fall")
    expect(page.locator(".diagram")).to_contain_text("ends below where it began")
    press(page, "Undo")
    page.keyboard.press("Control+z")
    expect(page.get_by_label("Motion 4, sort")).to_have_value("dwell")
    press(page, "Redo")
    expect(page.get_by_label("Motion 4, sort")).to_have_value("fall")
    press(page, "Remove: Motion 2")
    assert motions() == [("rise", 30), ("dwell", 30), ("fall", 30)]
    expect(page.get_by_role("button", name="Redo")).to_be_disabled()
    pick(page, "follower.type", "knife")
    expect(page.locator("#toast")).to_contain_text("Follower diameter")
    pick(page, "follower.type", "roller")
    text_has(page, "diameter = 20\n")

    page.get_by_label("Name", exact=True).press_sequentially("A. Student", delay=25)
    page.get_by_label("Roll number", exact=True).fill("007")
    open_file(page, "theirs.toml", b'kind = "mobility"\nlinks = 6\nsheet.name = "Another"')
    expect(sheet(page)).to_contain_text("Another")
    settle(page)
    expect(page.get_by_label("Roll number", exact=True)).to_have_value("")
    for panel in ("Answers", "Results"):
        show(page, panel)
        expect(page.get_by_role("tabpanel", name=panel)).to_contain_text(re.compile("For the mobility, give.*Pairs: "))
    page.get_by_role("tabpanel", name="Results").get_by_role("button", name="Pairs: ").click()
    expect(page.get_by_label("Turning", exact=True)).to_be_visible()

    open_file(page, "train.toml", examples()["epicyclic"].read_bytes())
    expect(sheet(page)).to_contain_text(re.compile("A. Student.*007", re.S))
    expect(page.locator("#working dd").first).to_have_text(re.compile(r"− TB, so TB\s=\s20"))
    expect(page.locator("#working dd").last).to_have_text(re.compile(r"58.5/18 = 13/4 = 3.25"))
    page.get_by_label("Meshes 2, name 2").select_option("")
    text_has(page, 'meshes = ["C-B"]')
    page.get_by_label("Meshes 2, name 2").select_option("A")
    text_has(page, 'meshes = ["C-B", "B-A"]')

    open_file(page, "spring.toml", examples()["spring_check"].read_bytes())
    expect(page.get_by_test_id("teeth")).to_be_hidden()
    everything = downloaded(page, "Sheets and parts, ZIP")
    assert everything.suggested_filename == "spring.zip"
    with zipfile.ZipFile(io.BytesIO(everything.path().read_bytes())) as zipped:
        assert {"sheets.pdf", "sheet-1.svg", "steps.html", "results.json"} <= {*zipped.namelist()}
    open_file(page, "film.toml", b"#" * 300_000)
    expect(page.locator("#toast")).to_contain_text("too large")


def test_a_shaper_on_a_phone_by_keyboard_with_every_control_named(blank_page, address):
    page = blank_page
    page.set_viewport_size({"width": 360, "height": 720})
    visit(page, address)
    open_file(page, "shaper.toml", b'sheets = ["polygons"]\n' + examples()["shaper"].read_bytes())
    expect(sheet(page)).to_contain_text("Sliding velocity")
    page.get_by_role("tab", name="Problem").focus()
    for panel in ("Problem", "Sketch", "Steps", "Results", "Answers"):
        expect(page.get_by_role("tabpanel", name=panel)).to_be_visible()
        assert page.locator("html").evaluate("root => root.scrollWidth") == 360
        assert not re.findall(
            r"- (?:button|textbox|combobox|slider|link)(?! \").*", page.locator("body").aria_snapshot()
        )
        page.keyboard.press("ArrowRight")
    whole = view_box(page)
    sheet(page).press("+")
    left, _, width, _ = view_box(page)
    sheet(page).press("ArrowRight")
    assert width < 0.8 * whole[2] and view_box(page)[0] > left
    sheet(page).press("0")
    assert view_box(page) == pytest.approx(whole)
    press(page, "Fold the drawing away")
    expect(sheet(page)).to_be_hidden()
    show(page, "Answers")
    expect(answer(page, "slide_v_block", "1 along oc")).to_have_value("1 m/s along OC")


def test_lengths_typed_one_by_one_keep_the_assembly(blank_page, address):
    page = blank_page
    visit(page, address)
    hinted = examples()["four_bar"].read_text(encoding="utf-8").replace('assembly = "open"', "near.C = [160, 80]")
    open_file(page, "hinted.toml", hinted.encode())
    text_has(page, "near.C")
    for key, typed in (
        ("frame.D", "600"),
        ("links.crank.AB", "200"),
        ("links.coupler.BC", "400"),
        ("links.rocker.DC", "450"),
    ):
        page.get_by_test_id(key).get_by_role("textbox").first.fill(typed)
        text_has(page, typed)
        settle(page)
    expect(sheet(page)).to_contain_text("1.019")


def test_no_message_speaks_toml_or_names_a_command(blank_page, address):
    said = {
        "this is missing. Add it; `drafting new` lists examples to copy from.": "this is needed. Fill it in.",
        'Add speed = "600 rpm", or set `firing_order`.': "Add “Speed: 600 rpm”, or set “Firing order”.",
        "Put C = [1, -2] under [near], or add a [[driver]].": "Put “C: 1, -2” under “Near”, or add a “Driver”.",
        'Give teeth = { A = 20, B = "?" } or slips = true.': "Give “Teeth: A 20, B ?” or “Slips: yes”.",
        "'[a] = {b}' will not do: F = 3 at [10, 20].": "'[a] = {b}' will not do: F = 3 at (10, 20).",
    }
    blank_page.goto(f"{address}static/icon.svg")
    plainly = "all => import('./wording.js').then(({ plainly }) => all.map((each) => plainly(each)))"
    assert blank_page.evaluate(plainly, list(said)) == list(said.values())
    messages = blank_page.evaluate(plainly, list(every_message()))
    toml = r'`|\w = (["{[]|true|false)|\[\[|\[[a-z.]+\]|drafting [a-z]| --[a-z]|quotes|heading|(square|double) bracket'
    assert len(messages) > 500 and [each for each in messages if re.search(toml, each)] == []


def every_message():
    """Each sentence in the source that a fault or a warning may hold, with x for what is filled in."""
    package = Path(drafting.__file__).parent
    of_files = {"syntax", "syntax_errors", "decoding", "reading", "kinds"}  # which the form is never shown for
    for path in (
        path for folder in ("case", "topics", "solving", "parts") for path in (package / folder).rglob("*.py")
    ):
        for node in () if path.stem in of_files else ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and re.search(r"(Error|Fault|warn|Notice)$", ast.unparse(node.func)):
                for argument in node.args:
                    pieces = argument.values if isinstance(argument, ast.JoinedStr) else [argument]
                    yield "".join(str(piece.value) if isinstance(piece, ast.Constant) else "x" for piece in pieces)


def test_the_step_through_is_one_file_that_asks_for_nothing_else(blank_page, tmp_path):
    page, asked = blank_page, []
    for folder in ("one", "two"):
        arguments = [examples()["four_bar"], "--format", "html", "--set", f"title={HOSTILE}", "-o", tmp_path / folder]
        assert exit_status(["draw", *map(str, arguments)]) == 0
    file = tmp_path / "one/four_bar/steps.html"
    assert file.read_bytes() == (tmp_path / "two/four_bar/steps.html").read_bytes()
    page.on("request", lambda request: asked.append(request.url))
    page.goto(file.as_uri())
    expect(page.get_by_role("heading", level=1)).to_have_text(HOSTILE)
    check_stepping(page)
    assert asked == [file.as_uri()]
