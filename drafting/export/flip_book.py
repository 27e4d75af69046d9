"""One SVG that shows drawings in turn, by SMIL and with no script. Where SMIL does not play, the first is seen."""

from collections import Counter
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, tostring

from drafting.export.svg import blank_page, document_bytes, drawn_groups, number
from drafting.sheet.primitives import Sheet


def flip_book_svg(frames: Sequence[Sheet], seconds: float, font_face: str) -> bytes:
    """The frames are of one size. One that comes twice is written once, and so is whatever stands still."""
    document, definitions, page = blank_page(frames[0], font_face)
    distinct = {id(frame): frame for frame in frames}
    groups = {key: [(tostring(group), group) for group in drawn_groups(each)] for key, each in distinct.items()}
    uses = Counter(xml for drawn in groups.values() for xml, _ in drawn)
    shared: dict[bytes, str] = {}
    for key, drawn in groups.items():
        leaf = SubElement(page, "g", display="inline" if key == id(frames[0]) else "none")
        SubElement(leaf, "animate", _timing([id(frame) == key for frame in frames], seconds), attributeName="display")
        for xml, group in drawn:
            if uses[xml] > 1 and xml not in shared:
                shared[xml] = f"still{len(shared)}"
                group.set("id", shared[xml])
                definitions.append(group)
            leaf.append(Element("use", {"xlink:href": f"#{shared[xml]}"}) if xml in shared else group)
    return document_bytes(document)


def _timing(is_shown: list[bool], seconds: float) -> dict[str, str]:
    changes = [at for at, shown in enumerate(is_shown) if at == 0 or shown != is_shown[at - 1]]
    return {
        "values": ";".join("inline" if is_shown[at] else "none" for at in changes),
        "keyTimes": ";".join(number(at / len(is_shown), 5) for at in changes),
        "calcMode": "discrete",
        "dur": f"{number(seconds)}s",
        "repeatCount": "indefinite",
    }
