"""What the board sends when the user does something. Places are in mm."""

from typing import Literal

from pydantic import Field

from drafting.app.web.table import Request
from drafting.case.fields import LONGEST, SHORTEST

PartKind = Literal["joint", "link", "slider", "wheel", "contact", "load", "driver"]
Tool = Literal["link", "pivot", "point", "slider", "wheel", "load", "driver", "move", "turn", "set", "rename", "remove"]


class BoardPlace(Request):
    """A place on the board, and the part that is drawn there."""

    x: float = Field(default=0, ge=-LONGEST, le=LONGEST)
    y: float = Field(default=0, ge=-LONGEST, le=LONGEST)
    kind: PartKind | None = None
    name: str = ""

    @property
    def at(self) -> complex:
        return complex(self.x, self.y)


class Gesture(Request):
    do: Tool
    start: BoardPlace = BoardPlace()
    end: BoardPlace | None = None  # of a drag
    key: str = ""  # dotted, of the value that is typed
    typed: str = Field("", max_length=200)
    is_rough: bool = False  # no size has been typed yet, so the sketch has proportions but no scale
    pixel: float = Field(1, ge=SHORTEST, le=LONGEST)  # its size on the board, by which sizes are rounded
