"""Draw views to scale, and set them round the main one."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely import Geometry

from parts.export.drawings.paper.packing import Block
from parts.export.drawings.paper.sketch import Box, Pen, Sketch, Text
from parts.export.drawings.paper.title_block import ratio
from parts.export.drawings.views.dimension_lines import draw_dimensions
from parts.export.drawings.views.leaders import draw_leaders
from parts.export.drawings.views.projection import NOTHING
from parts.export.drawings.views.view import View
from parts.model.outline import heading, polar

HATCHING = 2.2  # mm between its lines
RUN_OUT = 2.5  # of a centre line, past what it belongs to
BETWEEN_VIEWS = 12.0
LETTER, TRACE = 4.5, 5.0  # mm: of a view's letter, and half the trace of a plane on an arrangement
SPACINGS = (1.0, 0.62, 1.5, 0.4)  # shares of the usual, for the patterns of neighbouring parts; each leans both ways
SLIVER = 0.6  # mm: a cut face that is thinner than this on paper is blacked in
TUFT, MASS_MARK = 2.5, 2.4  # mm: the strokes under the ground line, and the radius of the centre of mass


def ink(view: View, scale: float) -> Sketch:
    sketch, scale = Sketch(), view.scale or scale

    def scaled(shape: Geometry) -> Geometry:
        return shapely.transform(shape, lambda points: points * scale)

    visible = scaled(view.lines.visible)
    sketch.draw(Pen.CONTEXT, scaled(view.lines.context))
    sketch.draw(Pen.HATCH, _hatching(scaled(view.lines.cut)))
    for pattern, area in view.hatched:
        _hatch_face(sketch, scaled(area), pattern)
    sketch.draw(Pen.HIDDEN, scaled(view.lines.hidden))
    sketch.draw(view.pen, visible)
    for pen, shape in view.marks:
        sketch.draw(pen, scaled(shape))
    _centre_lines(sketch, view, scale)
    _stance(sketch, view, scale)
    _planes(sketch, view, scale)
    draw_dimensions(sketch, view, scale)
    _pointers(sketch, view, scale)
    if view.leaders:
        draw_leaders(sketch, view.leaders, scale, scaled(view.shadow) if view.shadow else visible.convex_hull)
    if view.caption:
        caption = f"{view.caption} ({ratio(scale)})" if view.scale else view.caption
        sketch.texts.append(Text.at(caption, (view.box.centre[0] * scale, sketch.box.top + 3), (0.5, 0), bold=True))
    sketch.break_lines_at_text()
    return sketch


def in_projection(views: Sequence[View], scale: float) -> Block:
    """Views in their slots, in line with each other and just clear."""
    sketches = {view.slot: ink(view, scale) for view in views if view.slot}
    boxes = {slot: sketch.box for slot, sketch in sketches.items()}
    shifts: list[dict[int, float]] = []
    for axis in (0, 1):
        ranks = sorted({slot[axis] for slot in boxes})
        shift = {ranks[0]: 0.0}
        for before, rank in pairwise(ranks):
            high = max(box[axis + 2] for slot, box in boxes.items() if slot[axis] == before)
            low = min(box[axis] for slot, box in boxes.items() if slot[axis] == rank)
            shift[rank] = shift[before] + high + BETWEEN_VIEWS - low
        shifts.append(shift)
    whole, taken = Sketch(), []
    for (column, row), sketch in sketches.items():
        whole.add(sketch, shifts[0][column], shifts[1][row])
        taken.append(boxes[column, row].moved(shifts[0][column], shifts[1][row]))
    return Block(whole, taken)


def _hatching(area: Geometry, share: float = 1, leftward: bool = False) -> Geometry:
    if area.is_empty:
        return area
    spacing = share * min(HATCHING, max(0.8, 2 * area.area / area.length))  # closer in thin walls
    lean = -1 if leftward else 1
    axes = np.array([(1, lean), (-lean, 1)]) / math.sqrt(2)  # along the lines, and across them
    points, rings = shapely.get_coordinates(shapely.get_rings(shapely.get_parts(area)), return_index=True)
    points = points @ axes.T / spacing
    joined = rings[:-1] == rings[1:]
    start, end = points[:-1][joined], points[1:][joined]
    first, last = (np.ceil(pick(start[:, 1], end[:, 1])) for pick in (np.minimum, np.maximum))
    counts = (last - first).astype(np.int64)  # of the lines that cross each edge
    edge = np.repeat(np.arange(len(counts)), counts)
    step = np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge]
    line, run = first[edge] + step, (end - start)[edge]
    along = start[edge, 0] + run[:, 0] * (line - start[edge, 1]) / run[:, 1]
    crossings = np.column_stack([along, line])[np.lexsort((along, line))]  # in, out, in, out
    return shapely.multilinestrings((spacing * crossings @ axes).reshape(-1, 2, 2)) if len(edge) else NOTHING


def _hatch_face(sketch: Sketch, area: Geometry, pattern: int) -> None:
    if area.is_empty:
        return
    if 2 * area.area / area.length < SLIVER:
        islands = shapely.multipolygons([each for each in shapely.get_parts(area) if each.area])
        sketch.draw(Pen.FILL, shapely.orient_polygons(islands).boundary)
    else:
        sketch.draw(Pen.HATCH, _hatching(area, SPACINGS[pattern // 2 % len(SPACINGS)], leftward=bool(pattern % 2)))


def _stance(sketch: Sketch, view: View, scale: float) -> None:
    """The ground line, and the quartered circle of a centre of mass."""
    if view.ground:
        left, right = view.ground[0] * scale - 2 * TUFT, view.ground[1] * scale + 2 * TUFT
        sketch.line((left, 0), (right, 0), pen=Pen.OUTLINE)
        tufts = [((x, 0), (x - TUFT, -TUFT)) for x in np.arange(left + TUFT, right, TUFT)]
        sketch.draw(Pen.CONTEXT, shapely.MultiLineString(tufts))
    for x, y in view.centres_of_mass:
        centre = x * scale, y * scale
        sketch.circle(centre, MASS_MARK, Pen.OUTLINE)
        for start in (0, 180):
            arc = [polar(MASS_MARK, start + angle, centre) for angle in range(0, 91, 15)]
            sketch.draw(Pen.FILL, shapely.Polygon([centre, *arc]))


def _planes(sketch: Sketch, view: View, scale: float) -> None:
    """A short trace of each, with an arrow on either end that looks the way of its section."""
    for (x, y), toward in view.planes:
        ends = [polar(TRACE, toward + side, (x * scale, y * scale)) for side in (90, -90)]
        sketch.line(*ends, pen=Pen.FRAME)
        for end in ends:
            tail = polar(-TRACE, toward, end)
            sketch.line(tail, end, pen=Pen.FINE)
            sketch.arrow(end, tail)


def _centre_lines(sketch: Sketch, view: View, scale: float) -> None:
    for start, end in dict.fromkeys(view.centre_lines):
        way = heading(start, end)
        ends = ((-RUN_OUT, start), (RUN_OUT, end))
        sketch.line(*(polar(past, way, (x * scale, y * scale)) for past, (x, y) in ends), pen=Pen.CENTRE)
    for (x, y), radius in view.crosses.items():
        for way in (0, 90, 180, 270):  # each from the middle, so that the dashes cross there
            centre = x * scale, y * scale
            sketch.line(centre, polar(radius * scale + RUN_OUT * (1 if radius else 0.6), way, centre), pen=Pen.CENTRE)


def _pointers(sketch: Sketch, view: View, scale: float) -> None:
    """Cutting planes, and the arrows that name other views."""
    for letter, x, way in view.cuts:
        for edge, out in ((view.box.top, 1), (view.box.bottom, -1)):
            x_on_paper, y = x * scale, edge * scale + 3 * out
            while True:
                text = _letter(letter, (x_on_paper - 9.5 * way, y + 2 * out))
                room = Box(x_on_paper - 6 - 6 * way, y + 2 * out - 2, x_on_paper + 6 - 6 * way, y + 2 * out + 2)
                if sketch.is_clear(text._replace(box=room), 1.5):
                    break
                y += 2 * out
            sketch.line((x_on_paper, edge * scale), (x_on_paper, y), pen=Pen.CENTRE)
            sketch.line((x_on_paper, y), (x_on_paper, y + 4 * out), pen=Pen.FRAME)
            sketch.line((x_on_paper - 7 * way, y + 2 * out), (x_on_paper, y + 2 * out))
            sketch.arrow((x_on_paper, y + 2 * out), (x_on_paper - way, y + 2 * out), 3.5)
            sketch.texts.append(text)
    for letter, (x, y), toward in view.arrows:
        target, back = (x * scale, y * scale), 3.0
        part = shapely.transform(view.lines.visible, lambda points: points * scale)
        while True:
            text = _letter(letter, polar(-back - 13, toward, target))
            tip, tail = polar(-back, toward, target), polar(-back - 9.5, toward, target)
            arrow = text._replace(box=Box(*shapely.LineString([tip, tail]).bounds))
            is_clear = sketch.is_clear(text) and sketch.is_clear(arrow, 0.8)
            if is_clear and not part.intersects(shapely.box(*text.box.grown(1))):
                break
            back += 2
        sketch.line(tip, tail, pen=Pen.FINE)
        sketch.arrow(tip, tail, 4)
        sketch.texts.append(text)


def _letter(letter: str, at: tuple[float, float]) -> Text:
    return Text.at(letter, at, (0.5, 0.5), LETTER, bold=True)
