"""Choose the paper and the scale for a drawing, and set its views, tables and notes on the sheet."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import shapely

from parts.export.drawings.paper.lettering import LARGE
from parts.export.drawings.paper.packing import BOTTOM_RIGHT, MIDDLE, SPACE, TOP_LEFT, TOP_RIGHT, Block, Packing
from parts.export.drawings.paper.pdf import Page
from parts.export.drawings.paper.sketch import Box, Pen, Sketch, Text
from parts.export.drawings.paper.tables import Table, numbered, ruled, side_by_side
from parts.export.drawings.paper.title_block import ROW, WIDTH, Issue, Title, title_block
from parts.export.drawings.views.inking import in_projection, ink
from parts.export.drawings.views.view import View
from parts.model.frame import Vector

PAPERS = {"A3": (420.0, 297.0), "A2": (594.0, 420.0), "A1": (841.0, 594.0), "A0": (1189.0, 841.0)}
LEAST_SHARE = {"A3": 1.0, "A2": 0.78, "A1": 0.6, "A0": 0.0}  # of a drawing's `least`: large paper is seldom at hand
SCALES = (5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005)  # ISO 5455
IN_BETWEEN = (1.5, 1 / 1.5, 1 / 2.5, 1 / 3, 1 / 4, 1 / 7.5, 1 / 15, 1 / 25)  # taken only to save larger paper
ROUND_A_VIEW, FULL = 12.0, 0.85  # mm that its figures take at least; the share of a sheet that blocks can fill
MARGIN, FILING_MARGIN, BANNER = 10.0, 20.0, 9.0
TITLE_ROWS = 4
ENLARGED = 180.0  # mm: a small part is not drawn larger than this
PICTURE_SIZES = (0.6, 0.45, 0.35, 0.27, 0.2, 0.14)  # shares of the sheet's height: the largest that fits is used


class Marker(NamedTuple):
    """Where the general arrangement is to point for a section."""

    words: str
    point: Vector
    axis: Vector
    eye: Vector  # the normal of its plane, toward whoever sees the section


@dataclass
class Drawing:
    file: str
    title: Title
    views: Sequence[View]
    tables: Sequence[Table] = ()
    notes: Sequence[str] = ()
    picture: shapely.Geometry | None = None  # left out if there is no room
    picture_share: float = 0.6  # of the sheet's scale, at most
    least: float = 70.0  # mm: if the largest view would be smaller than this, larger paper is taken
    to_scale: bool = True
    _inked: dict[float, list[Block]] = field(default_factory=dict)
    scales: Sequence[float] = ()  # the only ones to try, the largest first
    markers: Sequence[Marker] = ()  # of its sections

    @property
    def size(self) -> float:
        return max(max(view.box.width, view.box.height) for view in self.views if not view.scale)

    def blocks(self, scale: float) -> list[Block]:
        """The views, with the largest first."""
        if scale not in self._inked:
            loose = [ink(view, scale) for view in self.views if not view.slot]
            blocks = [in_projection(self.views, scale)] if any(view.slot for view in self.views) else []
            blocks += [Block(sketch, [sketch.box.grown(3)]) for sketch in loose]
            self._inked[scale] = sorted(blocks, key=lambda block: -sum(box.width * box.height for box in block.boxes))
        return self._inked[scale]


def lay_out(drawing: Drawing, issue: Issue) -> Page:
    warned = bool(issue.warning)
    sheet, paper, scale = _set_out(drawing, warned)
    frame = _frame(paper)
    sheet.rectangle(frame, Pen.FRAME)
    title = title_block(drawing.title, issue, scale if drawing.to_scale else None, paper)
    sheet.add(title, frame.right - WIDTH, frame.bottom)
    if warned:
        sheet.rectangle(frame._replace(bottom=frame.top - BANNER), Pen.FRAME)
        middle = frame.centre[0], frame.top - BANNER / 2
        sheet.texts.append(Text.at(issue.warning, middle, (0.5, 0.5), LARGE + 2, bold=True, role="warning"))
    return Page(drawing.file, drawing.title.name, PAPERS[paper], frame, sheet)


def _frame(paper: str) -> Box:
    width, height = PAPERS[paper]
    return Box(FILING_MARGIN, MARGIN, width - MARGIN, height - MARGIN)


def _set_out(drawing: Drawing, warned: bool) -> tuple[Sketch, str, float]:
    """The views, tables and notes in their places, with the paper and the scale."""
    words = [Block(piece) for table in drawing.tables for piece in side_by_side(list(ruled(table)))]
    words += [Block(numbered(list(dict.fromkeys(drawing.notes))))] if drawing.notes else []
    words.sort(key=lambda block: -block.boxes[0].height)
    title = Block(Sketch(), [Box(0, 0, WIDTH, TITLE_ROWS * ROW)])
    for paper in PAPERS:
        frame = _frame(paper)
        area = frame._replace(top=frame.top - BANNER * warned).grown(-SPACE)
        for scale in _scales(drawing, area, LEAST_SHARE[paper]):
            if paper != "A0" and _covered(drawing, scale, [title, *words]) > FULL * area.width * area.height:
                continue
            fixed = {title: (frame.right - WIDTH, frame.bottom)}
            if len(drawing.views) == 1 and not _packed(area, fixed, [_bare(drawing.views[0], scale)], words):
                continue
            views = drawing.blocks(scale)
            if packing := _packed(area, fixed, views, words):
                if drawing.picture:
                    _add_picture(packing, drawing.picture, scale * drawing.picture_share)
                if views:
                    _centre(packing, views)
                sheet = Sketch()
                for block, place in packing.places.items():
                    sheet.add(block.sketch, *place)
                return sheet, paper, scale
    raise ValueError(f"the drawing of {drawing.title.name} does not fit on A0 at any scale")


def _bare(view: View, scale: float) -> Block:
    """The room that its lines alone take."""
    return Block(Sketch(), [Box(*(edge * (view.scale or scale) for edge in view.box))])


def _covered(drawing: Drawing, scale: float, words: list[Block]) -> float:
    """The least area that it can take, found without the cost of inking its views."""
    views = [_bare(view, scale).boxes[0].grown(ROUND_A_VIEW) for view in drawing.views]
    return sum(box.width * box.height for box in (*views, *(block.boxes[0].grown(SPACE / 2) for block in words)))


def _scales(drawing: Drawing, area: Box, least_share: float) -> Iterator[float]:
    """Those worth trying, the best first."""
    if not drawing.views:
        yield 1
        return
    boxes, size = [(view, view.box) for view in drawing.views], drawing.size
    columns = {view.slot[0]: box.width for view, box in boxes if view.slot}
    rows = {view.slot[1]: box.height for view, box in boxes if view.slot}
    loose = [box for view, box in boxes if not view.slot and not view.scale]
    width = max([sum(columns.values()), *(box.width for box in loose)])
    height = max([sum(rows.values()), *(box.height for box in loose)])
    most = min((area.width - 25) / width, (area.height - 25) / height)
    preferred = [scale for scale in SCALES if scale * size >= drawing.least or scale >= 2]
    others = sorted({*SCALES, *IN_BETWEEN} - set(preferred), reverse=True)
    usual = [*preferred, *others] if drawing.to_scale else [most * 0.92**step for step in range(40)]
    for scale in drawing.scales or usual:
        legible = scale * size >= least_share * drawing.least or scale >= 2
        if scale <= most and legible and (scale <= 1 or scale * size <= max(ENLARGED, 2.6 * drawing.least)):
            yield scale


def _packed(
    area: Box, fixed: dict[Block, tuple[float, float]], views: list[Block], words: list[Block]
) -> Packing | None:
    jobs = [(block, BOTTOM_RIGHT if views else TOP_LEFT) for block in words], [(block, TOP_LEFT) for block in views]
    for first, second in (jobs, jobs[::-1]):
        packing = Packing(area, dict(fixed))
        if all(packing.place(block, toward) for block, toward in (*first, *second)):
            return packing
    return None


def _add_picture(packing: Packing, picture: shapely.Geometry, largest_scale: float) -> None:
    box = Box(*picture.bounds)
    for share in PICTURE_SIZES:
        sketch, scale = Sketch(), min(share * packing.area.height / max(box.width, box.height), largest_scale)
        sketch.draw(Pen.FINE, shapely.transform(picture, lambda points, scale=scale: points * scale))
        if packing.place(Block(sketch, [sketch.box.grown(4)]), TOP_RIGHT):
            return


def _centre(packing: Packing, views: list[Block]) -> None:
    """Move the views, as one, into the middle of the room that is left."""
    whole = Block(Sketch(), [box.moved(*packing.places[block]) for block in views for box in block.boxes])
    others = {block: place for block, place in packing.places.items() if block not in views}
    if (tidier := Packing(packing.area, others)).place(whole, MIDDLE):
        across, up = tidier.places[whole]
        for block in views:
            x, y = packing.places.pop(block)
            packing.places[block] = x + across, y + up
