"""Boxes round bodies: the cheapest proof that two of them are apart."""

import math
from collections.abc import Sequence
from itertools import chain, product

import numpy as np

from parts.model.assembly import Placed
from parts.model.frame import Frame
from parts.solids.body import body_of
from parts.solids.mesh import Points, transformed

_CORNERS = np.array(list(product((0, 1), repeat=3)))
FEW = 400  # pairs of boxes; more are quicker to compare one axis at a time
BLOCK = 128  # boxes that are tried against the others at once


def corners(box: Points, frame: Frame) -> Points:
    return transformed(box[_CORNERS, np.arange(3)], frame)


def frame_array(frames: Sequence[Frame]) -> Points:
    """As `np.array` would give them, but several times sooner."""
    return np.fromiter(chain.from_iterable(chain.from_iterable(frames)), float, 12 * len(frames)).reshape(-1, 4, 3)


def corners_of(placed: Sequence[Placed]) -> Points:
    """The eight corners of each part's box."""
    boxes = np.array([body_of(item.form).box for item in placed]).reshape(-1, 2, 3)
    return corners_at(boxes, [item.frame for item in placed])


def corners_at(boxes: Points, frames: Sequence[Frame]) -> Points:
    """The eight corners of each box, at its own frame."""
    places = frame_array(frames)
    points: Points = boxes[:, _CORNERS, np.arange(3)] @ places[:, 1:] + places[:, :1]
    return points


def upright(boxes: Points) -> tuple[Points, Points]:
    """The least and the greatest of each box's corners. They are stored by axis, which is far quicker to search."""
    by_corner = boxes.transpose(1, 2, 0).copy()
    return by_corner.min(axis=0).T, by_corner.max(axis=0).T


def meeting(lows: Points, highs: Points, other_lows: Points, other_highs: Points) -> np.ndarray:
    """Whether each of some upright boxes overlaps each of some others: a row for each of the first."""
    if len(lows) * len(other_lows) < FEW:
        return np.asarray(((lows[:, None] < other_highs) & (other_lows < highs[:, None])).all(axis=2))
    found = np.ones((len(lows), len(other_lows)), dtype=bool)
    for low, high, other_low, other_high in zip(lows.T, highs.T, other_lows.T, other_highs.T, strict=True):
        found &= (low[:, None] < other_high) & (other_low < high[:, None])
    return found


def neighbours(placed: Sequence[Placed], within: float) -> list[tuple[int, int]]:
    """Index pairs whose upright boxes come `within` mm; a negative distance asks for that much overlap."""
    firsts, seconds = near_pairs(corners_of(placed), within).T.tolist()
    return list(zip(firsts, seconds, strict=True))


def near_pairs(boxes: Points, within: float) -> np.ndarray:
    """`neighbours` as an array, given the corners of each box."""
    if not len(boxes):
        return np.empty((0, 2), dtype=int)
    low, high = upright(boxes)
    axis = int(np.argmax(np.ptp(low, axis=0)))  # sweep along the way that spreads them out most
    order = np.argsort(low[:, axis])
    low, high = np.asfortranarray(low[order]), np.asfortranarray(high[order] + within)
    ends = np.searchsorted(low[:, axis], high[:, axis])
    found = []
    for start in range(0, len(order), BLOCK):
        some = slice(start, start + BLOCK)
        later = slice(start, ends[some].max())
        rows, columns = np.nonzero(meeting(low[some], high[some], low[later], high[later]))
        found.append(start + np.array([rows, columns])[:, rows < columns])
    one, other = order[np.concatenate(found, axis=1)]
    numbers = np.sort(np.minimum(one, other) * len(order) + np.maximum(one, other))
    return np.column_stack(np.divmod(numbers, len(order)))


def box_gap(first: Points, second: Points, relative: Frame) -> float:
    """A lower bound on the distance between two boxes, along the faces of each; negative if none parts them."""
    ones, others = first.tolist(), second.tolist()
    return max(_gap(ones, others, relative), _gap(others, ones, relative.inverse()))


def _gap(box: list[list[float]], other: list[list[float]], where: Frame) -> float:
    """Along the faces of the first. On so few numbers, plain arithmetic is far quicker than arrays."""
    (left, front, bottom), (right, back, top) = other
    middle = where.point((left + right) / 2, (front + back) / 2, (bottom + top) / 2)
    widest = -math.inf
    for low, high, centre, x, y, z in zip(*box, middle, *where[1:], strict=True):
        reach = (abs(x) * (right - left) + abs(y) * (back - front) + abs(z) * (top - bottom)) / 2
        widest = max(widest, centre - reach - high, low - centre - reach)
    return widest
