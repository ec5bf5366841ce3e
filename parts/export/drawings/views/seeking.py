"""Search for the cheapest place for one leader's words. All lengths are in mm on paper.

A row of `lines` or of `outline` is the x and y of a start and of an end. A box is its left, bottom, right and top.
"""

import math
from typing import NamedTuple

from parts.export.drawings.views.compiling import compiled
from parts.solids.mesh import Points

LENGTHS = (8, 13, 19, 26, 34, 43, 53, 65, 80, 100, 125, 160, 210, 280, 400, 600, 1000)  # of a leader
ROUND_WORDS = 1.2  # mm that are kept clear
# What a place costs, beside one for each mm of leader.
THROUGH_TEXT, ACROSS_LEADER, ACROSS_LINE, EACH_MM_OF_SHEET = 300.0, 40.0, 4.0, 0.5
SAMPLES = 32  # along a leader, which tell how much of it lies on the part
STROKE, TOLL = 4, 5  # further columns of `lines`: the number of the stroke that each is in, and what it costs to cross
Four = tuple[float, float, float, float]


class Obstacles(NamedTuple):
    outline: Points  # of the part, anticlockwise round each area and clockwise round each hole
    lines: Points
    words: Points  # boxes
    extent: Points  # the box round everything


def cheapest(rays: Points, size: tuple[float, float], toll_on_part: float, obstacles: Obstacles) -> tuple[int, int]:
    """The number of a ray and the length along it, at which a box of this `size` is clear of everything.

    A ray is the x and y of a tip, of a direction, and of the box's least corner as measured from the knee.
    """
    types = "UniTuple(int64, 2)(float64[:, ::1], float64, float64, float64, {0}, {0}, {0}, float64[::1])"
    helpers = _is_clear, _tolls, _row, _in_box, _cross, _is_inside
    ray, length = compiled(_search, types.format("float64[:, ::1]"), *helpers)(rays, *size, toll_on_part, *obstacles)
    return ray, length


def _search(
    rays: Points,
    width: float,
    height: float,
    toll_on_part: float,
    outline: Points,
    lines: Points,
    words: Points,
    extent: Points,
) -> tuple[int, int]:
    best, least = (0, LENGTHS[0]), math.inf
    for length in LENGTHS:
        for ray in range(len(rays)):
            x, y = rays[ray, 0], rays[ray, 1]
            run, rise = rays[ray, 2] * length, rays[ray, 3] * length
            left, bottom = x + run + rays[ray, 4], y + rise + rays[ray, 5]
            right, top = left + width, bottom + height
            growth = max(extent[0] - left, 0.0) + max(extent[1] - bottom, 0.0)
            growth += max(right - extent[2], 0.0) + max(top - extent[3], 0.0)
            cost = length + EACH_MM_OF_SHEET * growth
            room = left - ROUND_WORDS, bottom - ROUND_WORDS, right + ROUND_WORDS, top + ROUND_WORDS
            if cost >= least or not _is_clear(room, outline, lines, words):
                continue
            cost += _tolls((x, y, x + run, y + rise), lines, words)
            for sample in range(SAMPLES if toll_on_part else 0):
                share = 0.02 + 0.96 * sample / (SAMPLES - 1)
                if cost < least and _is_inside(x + share * run, y + share * rise, outline):
                    cost += toll_on_part * length / SAMPLES
            if cost < least:
                best, least = (ray, length), cost
    return best


def _is_clear(room: Four, outline: Points, lines: Points, words: Points) -> bool:
    for index in range(len(words)):
        left, bottom, right, top = _row(words, index)
        if left <= room[2] and room[0] <= right and bottom <= room[3] and room[1] <= top:
            return False
    for rows in (lines, outline):
        for index in range(len(rows)):
            if _in_box(_row(rows, index), room):
                return False
    return not _is_inside(room[0], room[1], outline)


def _tolls(leader: Four, lines: Points, words: Points) -> float:
    """A stroke is paid for once, however often it is crossed."""
    total, paid = 0.0, -1.0
    for index in range(len(words)):
        total += THROUGH_TEXT * _in_box(leader, _row(words, index))
    for index in range(len(lines)):
        if lines[index, STROKE] != paid and _cross(leader, _row(lines, index)):
            total, paid = total + lines[index, TOLL], lines[index, STROKE]
    return total


def _row(rows: Points, index: int) -> Four:
    return rows[index, 0], rows[index, 1], rows[index, 2], rows[index, 3]


def _in_box(line: Four, box: Four) -> bool:
    """Whether any of the line is."""
    (x, y, u, v), (left, bottom, right, top) = line, box
    if (x < left and u < left) or (x > right and u > right) or (y < bottom and v < bottom) or (y > top and v > top):
        return False
    aside = (u - x) * (bottom + top - 2 * y) - (v - y) * (left + right - 2 * x)  # of the box's middle
    return math.fabs(aside) <= math.fabs(u - x) * (top - bottom) + math.fabs(v - y) * (right - left)


def _cross(one: Four, other: Four) -> bool:
    """Lines that touch do, but not those that run along each other."""
    (x, y, u, v), (a, b, c, d) = one, other
    turn = (u - x) * (d - b) - (v - y) * (c - a)
    along_one, along_other = (a - x) * (d - b) - (b - y) * (c - a), (a - x) * (v - y) - (b - y) * (u - x)
    return turn != 0 and along_one * (turn - along_one) >= 0 and along_other * (turn - along_other) >= 0


def _is_inside(x: float, y: float, outline: Points) -> bool:
    """By how often the outline winds round the point, so that its areas may overlap."""
    turns = 0
    for index in range(len(outline)):
        a, b, c, d = _row(outline, index)
        if (b > y) != (d > y) and a + (c - a) * (y - b) / (d - b) < x:
            turns += 1 if b > y else -1
    return turns != 0
