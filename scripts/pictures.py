"""Redraw the sheets that the manual shows: `make pictures`.

A link to `out/pictures/NAME.png` is the first sheet of the bundled case NAME, and `NAME-2.png` its second.
"""

import io
import re
from pathlib import Path

from PIL import Image

from drafting import solving
from drafting.app.examples import examples
from drafting.app.rendering import draft
from drafting.export.png import sheet_png

ROOT = Path(__file__).parents[1]
FOLDER = ROOT / "out/pictures"


def save_small(png: bytes, target: Path) -> None:
    """With a palette, which makes line work much smaller."""
    picture = Image.open(io.BytesIO(png)).convert("RGB")
    # The usual method goes by counts of pixels, and so greys the few that are coloured.
    picture.quantize(200, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(target, optimize=True)
    print(target.relative_to(ROOT))


def main() -> None:
    text = "".join(page.read_text(encoding="utf-8") for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")])
    for stem in sorted(set(re.findall(r"out/pictures/([\w-]+)\.png", text))):
        name, _, number = stem.partition("-")
        if name in examples():
            sheet = draft(solving.load(examples()[name])).drawing.sheets[int(number or 1) - 1]
            save_small(sheet_png(sheet, 110), FOLDER / f"{stem}.png")


if __name__ == "__main__":
    main()
