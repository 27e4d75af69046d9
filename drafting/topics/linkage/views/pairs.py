"""The symbol of each pair."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, Generic, TypeVar

from drafting.board import pens
from drafting.board.pens import Pen
from drafting.sheet import symbols
from drafting.sheet.canvas import Canvas
from drafting.topics.linkage.model.chain import FRAME
from drafting.topics.linkage.model.pairs import Contact, KinematicPair, Pin, Rolling, Slide, Slipping, Track
from drafting.topics.linkage.views import discs, guides
from drafting.topics.linkage.views.outlines import Posed, free_side

P = TypeVar("P", bound=KinematicPair)


class PairSymbol(ABC, Generic[P]):
    def __init__(self, posed: Posed, pair: P, ghosts: Sequence[Posed]) -> None:
        self.posed, self.pair, self.at, self.ghosts = posed, pair, posed.points[pair.at], ghosts

    @abstractmethod
    def draw_seat(self, canvas: Canvas) -> None:
        """The host's part, which lies behind the guest's."""

    @abstractmethod
    def draw(self, canvas: Canvas, pen: Pen) -> None: ...

    @abstractmethod
    def draw_ghost(self, canvas: Canvas) -> None:
        """Thinly, for a second position."""


class PinSymbol(PairSymbol[Pin]):
    def draw_seat(self, canvas: Canvas) -> None:
        chain = self.posed.chain
        # A swivel block has its bracket in front of it, and draws that itself.
        swivels = any(
            slide.at == self.pair.at and guides.has_block(self.posed, slide) for slide in chain.slides.values()
        )
        if self.pair.host == FRAME and not swivels:
            symbols.fixed_pivot(canvas, self.at, free_side(self.posed, self.pair.at, self.ghosts))

    def draw(self, canvas: Canvas, pen: Pen) -> None:
        symbols.pin(canvas, self.at)

    def draw_ghost(self, canvas: Canvas) -> None:
        """A ghost marks its own moving points."""


class SlideSymbol(PairSymbol[Slide]):
    def draw_seat(self, canvas: Canvas) -> None:
        posed, slide = self.posed, self.pair
        if guides.is_groove(posed.chain, slide):
            return  # drawn with its disc
        if guides.is_cylinder(posed, slide):
            guides.draw_cylinder(canvas, posed, slide)
        elif slide.host == FRAME:
            guides.draw_fixed_guide(canvas, posed, slide)
        else:
            guides.draw_slot(canvas, posed, slide)

    def draw(self, canvas: Canvas, pen: Pen) -> None:
        posed, slide = self.posed, self.pair
        if not guides.has_block(posed, slide):
            return
        at, away = discs.block_place(canvas, posed, slide)
        if at != self.at and not away:
            canvas.line(self.at, at, pen)
        symbols.block(canvas, at, posed.guide(slide).direction, pen)
        if at == self.at:
            guides.redraw_rods(canvas, posed, slide, pen)
        if slide.at in posed.chain.bodies[FRAME]:
            symbols.fixed_pivot(canvas, self.at, free_side(posed, slide.at, self.ghosts))

    def draw_ghost(self, canvas: Canvas) -> None:
        at, _ = discs.block_place(canvas, self.posed, self.pair)
        symbols.block(canvas, at, self.posed.guide(self.pair).direction, pens.THIN, None)


class TrackSymbol(PairSymbol[Track]):
    """An equivalent block is not there to be seen: its contact draws the edge."""

    def draw_seat(self, canvas: Canvas) -> None: ...

    def draw(self, canvas: Canvas, pen: Pen) -> None: ...

    def draw_ghost(self, canvas: Canvas) -> None: ...


class ContactSymbol(PairSymbol[Contact]):
    """The discs themselves are drawn with the links."""

    def draw_seat(self, canvas: Canvas) -> None:
        if edge := self.pair.edge:
            discs.draw_edge(canvas, self.posed, self.pair, edge, pens.OUTLINE)

    def draw(self, canvas: Canvas, pen: Pen) -> None:
        discs.draw_line_of_centres(canvas, self.posed, self.pair)
        if self.pair.edge and not self.pair.disc.radius:
            guides.redraw_rods(canvas, self.posed, self.pair.edge, pen)
            symbols.pin(canvas, self.at)

    def draw_ghost(self, canvas: Canvas) -> None:
        edge = self.pair.edge
        if edge and edge.host != FRAME and not discs.is_along_link(self.posed, self.pair, edge):
            canvas.line(*discs.edge_ends(canvas, self.posed, self.pair, edge), pens.THIN)


SYMBOLS: dict[type[KinematicPair], type[PairSymbol[Any]]] = {
    Pin: PinSymbol,
    Slide: SlideSymbol,
    Track: TrackSymbol,
    Rolling: ContactSymbol,
    Slipping: ContactSymbol,
}


def symbol_of(posed: Posed, pair: KinematicPair, ghosts: Sequence[Posed] = ()) -> PairSymbol[Any]:
    return SYMBOLS[type(pair)](posed, pair, ghosts)
