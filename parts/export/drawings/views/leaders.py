"""Find a clear place for each callout, balloon and weld symbol, and draw it with its leader."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from shapely import Geometry

from parts.export.drawings.paper.lettering import NORMAL, width
from parts.export.drawings.paper.sketch import Box, Pen, Sketch, Text
from parts.export.drawings.paper.weld_symbol import WeldSymbol
from parts.export.drawings.views.view import Leader
from parts.model.outline import Point

LINE = 4.6  # mm from one line of a callout to the next
BALLOON = 4.2  # radius
WELD = (22.0, 6.0)  # the least room that a weld symbol takes
HEADINGS = (20, 45, 70, 110, 135, 160, 200, 225, 250, 290, 315, 340)
LENGTHS = np.array([8, 13, 19, 26, 34, 43, 53, 65, 80, 100, 125, 160, 210, 280, 400, 600, 1000])
MOST_TIPS = 32
FIRST_BATCH = 32  # options that are tried together
ROUND_WORDS = 1.2  # mm that are kept clear
OUTWARD = np.array([-1, -1, 1, 1])  # the way in which each edge of a box grows
# What a place costs, beside one for each mm of leader.
THROUGH_TEXT, ACROSS_LEADER, ACROSS_LINE, EACH_MM_OF_SHEET = 300.0, 40.0, 4.0, 0.5
EACH_MM_OF_METAL = 6.0  # for a frame, whose arrow must be seen to come from outside its surface


def draw_leaders(sketch: Sketch, leaders: Sequence[Leader], scale: float, shadow: Geometry) -> None:
    """`shadow` is the part on paper. Words keep off it, off all else in the sketch, and off each other."""
    shapely.prepare(shadow)
    ruled = [shape for pen, shape in sketch.strokes if pen in (Pen.THIN, Pen.CENTRE, Pen.FRAME, Pen.FILL)]
    words = [shapely.box(*text.box.grown(0.3)) for text in sketch.texts]
    obstacles = np.array([*ruled, *words], object)
    tolls = np.repeat([ACROSS_LINE, THROUGH_TEXT], [len(ruled), len(words)])
    extent = np.array(sketch.box)
    sizes = [_size(leader) for leader in leaders]
    for leader, size in sorted(zip(leaders, sizes, strict=True), key=lambda each: -math.prod(each[1])):
        tips, knees, boxes = _options(leader, size, scale)
        growth = np.maximum(OUTWARD[:, None] * (boxes.T.copy() - extent[:, None]), 0).sum(axis=0)
        cost = np.hypot(*(knees - tips).T) + EACH_MM_OF_SHEET * growth
        tree = shapely.STRtree(obstacles)
        best, least = 0, math.inf
        for batch in _batches(cost):
            if not len(batch := batch[cost[batch] < least]):
                break
            middles = (boxes[batch, :2] + boxes[batch, 2:]) / 2
            batch = batch[~shapely.contains_xy(shadow, *middles.T)]  # which is far quicker to ask
            rooms = shapely.box(*(boxes[batch] + ROUND_WORDS * OUTWARD).T)
            free = ~shapely.intersects(shadow, rooms)
            free[np.flatnonzero(free)[tree.query(rooms[free], "intersects")[0]]] = False
            if not len(batch := batch[free]):
                continue
            lines = shapely.linestrings(np.stack([tips[batch], knees[batch]], axis=1))
            crosser, crossed = tree.query(lines, "intersects")
            total = cost[batch] + np.bincount(crosser, tolls[crossed], len(batch))
            if leader.symbols:
                total += EACH_MM_OF_METAL * _within(shadow, tips[batch], knees[batch])
            if total.min() < least:
                best, least = batch[total.argmin()], total.min()
        tip, knee, box = tuple(tips[best].tolist()), tuple(knees[best].tolist()), Box(*boxes[best].tolist())
        {"balloon": _balloon, "weld": _weld}.get(leader.kind, _callout)(sketch, leader, tip, knee, box)
        obstacles = np.append(obstacles, [shapely.box(*box), shapely.linestrings([tip, knee])])
        tolls = np.append(tolls, [THROUGH_TEXT, ACROSS_LEADER])
        extent = np.concatenate([np.minimum(extent[:2], box[:2]), np.maximum(extent[2:], box[2:])])


def _batches(cost: np.ndarray) -> Iterator[np.ndarray]:
    """The numbers of the options, the cheapest first. Most leaders are placed by the first few."""
    waiting, count = np.argsort(cost, kind="stable"), FIRST_BATCH
    while len(waiting):
        yield waiting[:count]
        waiting, count = waiting[count:], 2 * count


def _within(shadow: Geometry, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """About how much of each line lies on the part."""
    points = starts[:, None] + (ends - starts)[:, None] * np.linspace(0.02, 0.98, 32)[:, None]
    share: np.ndarray = shapely.contains_xy(shadow, points[..., 0], points[..., 1]).mean(axis=1)
    lengths: np.ndarray = share * np.hypot(*(ends - starts).T)
    return lengths


def _size(leader: Leader) -> tuple[float, float]:
    if leader.kind == "balloon":
        return 2 * BALLOON, 2 * BALLOON
    if leader.kind == "weld":
        room = _weld_symbol(leader).room
        return max(WELD[0], room.width), max(WELD[1], room.height)
    lines, room = leader.words.splitlines(), leader.symbols.room if leader.symbols else Box(0, 0, 0, 0)
    return max([room.width, *(width(line) + 2 for line in lines)]), room.height + LINE * len(lines)


def _options(leader: Leader, size: tuple[float, float], scale: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Every tip, knee and box that will be tried."""
    tips = leader.tips[:: math.ceil(len(leader.tips) / MOST_TIPS) | 1]
    rays = np.array([(*tip.point, way) for tip in tips for way in (HEADINGS if tip.heading is None else [tip.heading])])
    angles = np.radians(rays[:, 2])
    starts = np.repeat(rays[:, :2] * scale, len(LENGTHS), axis=0)
    ways = np.repeat(np.column_stack([np.cos(angles), np.sin(angles)]), len(LENGTHS), axis=0)
    knees = starts + ways * np.tile(LENGTHS, len(rays))[:, None]
    if leader.kind == "balloon":
        corners = knees + BALLOON * ways - BALLOON
    else:
        below = -_weld_symbol(leader).room.bottom if leader.kind == "weld" else 0
        below = -leader.symbols.room.bottom if leader.symbols else below
        corners = knees - np.column_stack([(ways[:, 0] < 0) * size[0], np.full(len(knees), below)])
    return starts, knees, np.hstack([corners, corners + size])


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
