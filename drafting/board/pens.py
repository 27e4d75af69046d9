"""The pens. Width and dashes carry the meaning, so that a sheet survives a black-and-white printer."""

from typing import NamedTuple

INK = "#000000"
WHITE = "#ffffff"
SHADE = "#e6e6e6"
BLUE = "#12469a"
RED = "#a81f1a"
GREEN = "#166534"


class Pen(NamedTuple):
    layer: str
    width: float  # mm
    colour: str = INK
    dashes: tuple[float, ...] = ()  # mm on, mm off, ...

    @property
    def heavy(self) -> bool:
        """A light line is broken round text where it must be. Text keeps off a heavy one."""
        return self.width >= 0.35


OUTLINE = Pen("OUTLINE", 0.5)
MEDIUM = Pen("OUTLINE", 0.35)
THIN = Pen("THIN", 0.25)
CONSTRUCTION = Pen("CONSTRUCTION", 0.18, "#555555")
CENTRE = Pen("CENTRE", 0.25, INK, (8, 1.2, 0.8, 1.2))
HIDDEN = Pen("HIDDEN", 0.25, INK, (2.5, 1.2))
PHANTOM = Pen("PHANTOM", 0.25, "#333333", (7, 1, 0.7, 1, 0.7, 1))
HATCH = Pen("HATCH", 0.18)
GRID = Pen("GRID", 0.13, "#aaaaaa")
DIMENSION = Pen("DIMENSIONS", 0.18)
VELOCITY = Pen("VELOCITY", 0.5, BLUE)
ACCELERATION = Pen("ACCELERATION", 0.5, RED)
FORCE = Pen("FORCE", 0.5, GREEN)
RESULT = Pen("RESULT", 0.5, BLUE)  # a curve or length that is the answer
ALERT = Pen("RESULT", 0.5, RED)
BORDER = Pen("BORDER", 0.7)
RULE = Pen("TABLES", 0.18)
