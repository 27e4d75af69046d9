"""From a case to its chain, checking that every name in it stands for something."""

import math
from dataclasses import replace

from drafting.board.geometry import bearing
from drafting.case.errors import CaseError, Fault, faults_of, suggest
from drafting.case.literals import described
from drafting.topics.linkage.model.chain import FRAME, Chain, Drive
from drafting.topics.linkage.model.inputs import with_rates
from drafting.topics.linkage.model.keys import MOST_LINKS, Driver, LinkageCase
from drafting.topics.linkage.model.lookup import body_named, line_on, require, two_points
from drafting.topics.linkage.model.names import meant_capitals, split_names
from drafting.topics.linkage.model.pair_keys import Slider
from drafting.topics.linkage.model.pairs import Pin, Slide
from drafting.topics.linkage.model.shapes import Figure
from drafting.topics.linkage.model.touching import disc_links, on_rail, with_contacts

_DATUMS = {"inner dead centre": "idc", "outer dead centre": "odc", "tdc": "idc", "bdc": "odc", "horizontal": ""}


def build_chain(case: LinkageCase) -> Chain:
    bodies: dict[str, Figure] = {FRAME: dict(case.frame)}
    bodies |= {name: shape.forms[0] for name, shape in case.links.items()}
    bodies |= {name: {slider.at: 0j} for name, slider in case.sliders.items() if name not in bodies}
    bodies |= disc_links(case)
    if len(bodies) > MOST_LINKS:
        raise CaseError(f"there are {len(bodies)} links with the frame and sliders. Keep to {MOST_LINKS}.", "links")
    faults: list[Fault] = []
    slides: dict[str, Slide] = {}
    drives: list[Drive] = []
    for name, slider in case.sliders.items():
        try:
            slides[name] = _slide(name, slider, bodies)
        except CaseError as error:
            faults += faults_of(error)
    chain = Chain(bodies, slides, ())
    if case.discs or case.contacts:
        # What holds a contact cannot be told while a slider is refused.
        if faults:
            raise CaseError(faults=faults)
        chain = with_contacts(case, chain)
    for number, driver in enumerate(case.driver, 1):
        try:
            key = "driver" if len(case.driver) == 1 else f"driver.{number}"
            slider_is_refused = driver.slider in case.sliders and driver.slider not in slides
            if not slider_is_refused:
                drives.append(_drive(driver, key, chain, drives))
        except CaseError as error:
            faults += faults_of(error)
    if not case.has_speeds:
        drives = [
            replace(drive, speed=0 if at else drive.sense, acceleration=0, has_speed=False)
            for at, drive in enumerate(drives)
        ]
    chain = chain.with_drives(*drives)
    faults += _stray_names(case, chain)
    if case.has_loading or case.weight:
        from drafting.topics.linkage.model.loaded import loaded, loading_faults

        faults += loading_faults(case, chain)
        chain = chain if faults else loaded(case, chain)
    if faults:
        raise CaseError(faults=faults)
    return chain


def _slide(name: str, slider: Slider, bodies: dict[str, Figure]) -> Slide:
    key, host = f"sliders.{name}", body_named(slider.on)
    require(host, [body for body in bodies if body != name], "a body that it can slide on", f"{key}.on")
    require(slider.at, bodies[name], f"a point of the link '{name}', which this slider guides", f"{key}.at")
    if slider.at in bodies[host]:
        raise CaseError(f"{slider.at} is a point of '{host}' too, so it cannot slide there. Name another.", f"{key}.at")
    if slider.guided_angle and len(bodies[name]) == 1:
        raise CaseError(
            f"'{name}' is a block, with no length to set at an angle. Name the slider after the link that it guides, "
            "or leave this out; `angle` turns the guide itself.",
            f"{key}.link_angle",
        )
    return Slide(name, host, slider.at, *line_on(slider, bodies[host], host, key), slider.guided_angle)


def _drive(driver: Driver, key: str, chain: Chain, others: list[Drive]) -> Drive:
    """By which the chain is put together. Where the speed is another part's, this has none."""
    bodies, setting = chain.bodies, 0.0 if driver.setting is None else driver.setting
    if driver.slider is not None:
        what = "a slider or a straight contact" if chain.contacts else "a slider"
        require(driver.slider, chain.guides, what, f"{key}.slider")
        drive = Drive(driver.slider, chain.guides[driver.slider], setting, 1, 0, key)
    else:
        assert driver.link is not None
        require(driver.link, list(bodies)[1:], "a moving link", f"{key}.link")
        datum, zero = _datum(driver.datum, bodies[FRAME], f"{key}.from")
        drive = Drive(driver.link, None, zero, 1, 0, key, datum, motor=_motor(driver, chain, key))
    if driver.speed_of in (None, drive.body):
        drive = with_rates(drive, driver)
    else:
        is_own_point = driver.speed is not None and driver.speed_of in bodies.get(drive.body, ())
        runs_backwards = is_own_point and driver.rates["speed"].value < 0
        drive = replace(drive, speed=-1 if runs_backwards else 1, has_speed=False)
    if drive.slide is None:
        drive = drive.set_to(math.fmod(setting, 360) * (drive.sense if drive.from_dead_centre else 1))
    drive = on_rail(chain, drive, driver)
    if any((other.body, other.joint) == (drive.body, drive.joint) for other in others):
        raise CaseError(f"'{drive.body}' is driven twice. Keep one of its drivers.", key)
    return replace(drive, has_setting=driver.setting is not None)


def _motor(driver: Driver, chain: Chain, key: str) -> Pin | None:
    if driver.link is None or driver.relative_to is None or body_named(driver.relative_to) == FRAME:
        return None
    link, base = driver.link, driver.relative_to
    require(base, [body for body in chain.moving if body != link], "another moving link", f"{key}.relative_to")
    if driver.datum is not None:
        raise CaseError(f"this angle is measured from the axis of '{base}' already. Leave this out.", f"{key}.from")
    pin = next((name for name in chain.bodies[link] if name in chain.bodies[base]), None)
    if pin is None:
        raise CaseError(
            f"'{link}' and '{base}' share no point, so there is no pin for a motor to work at. Name a link that "
            f"'{link}' is pinned to.",
            f"{key}.relative_to",
        )
    return Pin(link, base, pin)


def _datum(text: str | None, frame: Figure, key: str) -> tuple[str, float]:
    if text is None:
        return "", 0
    word = text.lower().replace(".", "").replace("center", "centre")
    word = _DATUMS.get(word, word)
    if word == "vertical":
        return word, 90
    if word in ("", "idc", "odc"):
        return word, 0
    is_one_word = text.islower() and "-" not in text
    if is_one_word and not meant_capitals(text):
        choices = suggest(text, ["vertical", "idc", "odc"])
        raise CaseError(
            f'{described(text)} is neither two frame points, such as "AD", nor a known word. {choices}', key
        )
    first, second = two_points(text, frame, FRAME, key)
    return text, bearing(frame[second] - frame[first])


def _stray_names(case: LinkageCase, chain: Chain) -> list[Fault]:
    pins = list(dict.fromkeys(pin.at for pin in chain.true_pins))
    tables = (
        ("near", case.near, list(chain.owners), "a point of this linkage"),
        ("trace", case.trace, chain.moving_points, "a moving point"),
        ("graphs", case.graphs, [*chain.moving, *chain.moving_points], "a moving link, slider or point"),
        ("pins", case.pins, pins, "a pin between two links"),
    )
    faults = [
        Fault(f"{table}.{described(name)[1:-1]}", f"{described(name)} is not {what}. {suggest(name, known)}")
        for table, names, known, what in tables
        for name in names
        if name not in known
    ]
    for link, shape in case.links.items():
        carries_guide = any(slider.on == link for slider in case.sliders.values())
        touches = any(link in (contact.guest, contact.host) for contact in chain.contacts.values())
        if not (shape.lengths or carries_guide or touches):
            message = "this link has no length, and carries no guide. Write a length, such as AB = 40."
            faults.append(Fault(f"links.{link}", message))
        # `ab = 40` beside a true length is read as a point, which is seldom what was meant.
        for name in shape.offsets:
            if meant_capitals(name) and split_names(name.upper())[0] in chain.bodies[link]:
                faults.append(Fault(f"links.{link}.{name}", f"this names one point.{meant_capitals(name)}"))
    return faults
