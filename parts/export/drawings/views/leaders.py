"""Find a clear place for each callout, balloon and weld symbol, and draw it with its leader."""

import math
from collections.abc import Sequence

import numpy as np
import shapely
from shapely import Geometry

from parts.export.drawings.paper.lettering import NORMAL, width
from parts.export.drawings.paper.sketch import Box, Pen, Sketch, Text
from parts.export.drawings.paper.weld_symbol import WeldSymbol
from parts.export.drawings.views.seeking import (
    ACROSS_LEADER,
    ACROSS_LINE,
    EACH_MM_OF_SHEET,
    LENGTHS,
    THROUGH_TEXT,
    Obstacles,
    cheapest,
)
from parts.export.drawings.views.view import Leader
from parts.model.outline import Point
from parts.solids.mesh import Points

__all__ = ["ACROSS_LEADER", "ACROSS_LINE", "EACH_MM_OF_SHEET", "LENGTHS", "THROUGH_TEXT", "draw_leaders"]

LINE = 4.6  # mm from one line of a callout to the next
BALLOON = 4.2  # radius
WELD = (22.0, 6.0)  # the least room that a weld symbol takes
HEADINGS = (20, 45, 70, 110, 135, 160, 200, 225, 250, 290, 315, 340)
MOST_TIPS = 32
EACH_MM_OF_METAL = 6.0  # the toll on the leader of a frame, whose arrow must be seen to come from outside its surface


def draw_leaders(sketch: Sketch, leaders: Sequence[Leader], scale: float, shadow: Geometry) -> None:
    """`shadow` is the part on paper. Words keep off it, off all else in the sketch, and off each other."""
    ruled = [shape for pen, shape in sketch.strokes if pen in (Pen.THIN, Pen.CENTRE, Pen.FRAME, Pen.FILL)]
    outline = _segments(shapely.get_rings(shapely.orient_polygons(shapely.get_parts(shapely.get_parts(shadow)))), 0)
    lines, extent = _segments(ruled, ACROSS_LINE), np.array(sketch.box)
    words = np.reshape([text.box.grown(0.3) for text in sketch.texts], (-1, 4))
    sizes = [_size(leader) for leader in leaders]
    in_order = sorted(zip(leaders, sizes, strict=True), key=lambda each: -math.prod(each[1]))
    for stroke, (leader, size) in enumerate(in_order, len(ruled)):
        rays, toll = _rays(leader, size, scale), EACH_MM_OF_METAL * bool(leader.symbols)
        ray, length = cheapest(np.array(rays), size, toll, Obstacles(outline, lines, words, extent))
        x, y, run, rise, to_left, to_bottom = rays[ray]
        knee = x + run * length, y + rise * length
        box = Box(0, 0, *size).moved(knee[0] + to_left, knee[1] + to_bottom)
        {"balloon": _balloon, "weld": _weld}.get(leader.kind, _callout)(sketch, leader, (x, y), knee, box)
        lines, words = np.concatenate([lines, [(x, y, *knee, stroke, ACROSS_LEADER)]]), np.concatenate([words, [box]])
        extent = np.concatenate([np.minimum(extent[:2], box[:2]), np.maximum(extent[2:], box[2:])])


def _segments(shapes: Sequence[Geometry], toll: float) -> Points:
    """A row for each straight piece: its two ends, the number of its shape, and the toll."""
    parts, owners = shapely.get_parts(np.array(shapes, object), return_index=True)
    points, part = shapely.get_coordinates(parts, return_index=True)
    rows = np.column_stack([points[:-1], points[1:], owners[part[1:]], np.full_like(points[1:, 0], toll)])
    return rows.compress(part[:-1] == part[1:], axis=0)


def _size(leader: Leader) -> tuple[float, float]:
    if leader.kind == "balloon":
        return 2 * BALLOON, 2 * BALLOON
    if leader.kind == "weld":
        room = _weld_symbol(leader).room
        return max(WELD[0], room.width), max(WELD[1], room.height)
    lines, room = leader.words.splitlines(), leader.symbols.room if leader.symbols else Box(0, 0, 0, 0)
    return max([room.width, *(width(line) + 2 for line in lines)]), room.height + LINE * len(lines)


def _rays(leader: Leader, size: tuple[float, float], scale: float) -> list[tuple[float, ...]]:
    """Each tip with each direction in which the leader may leave it, and where the words then lie from the knee."""
    below = _weld_symbol(leader).room.bottom if leader.kind == "weld" else 0
    below = leader.symbols.room.bottom if leader.symbols else below

    def leaving(heading: float) -> tuple[float, ...]:
        run, rise = math.cos(math.radians(heading)), math.sin(math.radians(heading))
        if leader.kind == "balloon":
            return run, rise, BALLOON * (run - 1), BALLOON * (rise - 1)
        return run, rise, -size[0] * (run < 0), below

    any_way = list(map(leaving, HEADINGS))
    return [
        (x * scale, y * scale, *way)
        for (x, y), heading in leader.tips[:: math.ceil(len(leader.tips) / MOST_TIPS) | 1]
        for way in (any_way if heading is None else [leaving(heading)])
    ]


def _callout(sketch: Sketch, leader: Leader, tip: Point, knee: Point, box: Box) -> None:
    floor, way = box.bottom, 1 if knee[0] < box.centre[0] else -1
    if leader.symbols:
        floor += leader.symbols.room.height
        leader.symbols.draw(sketch, knee, way)
    sketch.line(tip, knee, *([] if leader.symbols else [(box.left + box.right - knee[0], knee[1])]))
    sketch.arrow(tip, knee)
    for row, words in enumerate(reversed(leader.words.splitlines())):
        left = box.right - 1 - width(words) if leader.symbols and way < 0 else box.left + 1  # over its symbols
        sketch.texts.append(Text.at(words, (left, floor + 0.5 + row * LINE), role=leader.kind))


def _balloon(sketch: Sketch, leader: Leader, tip: Point, knee: Point, box: Box) -> None:
    sketch.line(tip, knee)
    sketch.circle(tip, 0.55, Pen.FILL)
    sketch.circle(box.centre, BALLOON, Pen.FINE)
    size = min(NORMAL, NORMAL * 1.55 * BALLOON / width(leader.words))
    sketch.texts.append(Text.at(leader.words, box.centre, (0.5, 0.5), size, role="balloon"))


def _weld(sketch: Sketch, leader: Leader, tip: Point, knee: Point, box: Box) -> None:
    sketch.line(tip, knee)
    sketch.arrow(tip, knee)
    _weld_symbol(leader).draw(sketch, knee, 1 if knee[0] < box.centre[0] else -1)


def _weld_symbol(leader: Leader) -> WeldSymbol:
    size, _, tail = leader.words.partition("\n")
    return leader.symbol or WeldSymbol("fillet" if size.startswith("z") else "butt", size, "", tail)
