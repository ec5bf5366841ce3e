"""How far the boxes of two links' parts can go, and which of them can meet."""

import numpy as np

from parts.checks.boxes import corners, meeting
from parts.checks.motion.links import CURVED, Link
from parts.checks.sweeps import SUNK, carried, inverted
from parts.model.frame import ORIGIN
from parts.solids.body import Body
from parts.solids.mesh import Points


def near_in_cell(
    first: Link, second: Link, pairs: np.ndarray, middle: Points, ends: list[Points]
) -> tuple[np.ndarray, Points]:
    """The pairs whose boxes can meet in a cell, and how far each course can move them against each other."""
    near, moves = np.ones(len(pairs), dtype=bool), np.full((len(pairs), len(ends)), np.inf)
    views = (first, second, lambda places: places), (second, first, inverted)
    for side, (still, mover, seen) in enumerate(views):
        used = np.bincount(pairs[:, 1 - side], minlength=len(mover.parts)) > 0
        which, boxes = (used.cumsum() - 1)[pairs[:, 1 - side]], mover.corners[used]
        points = _by_axis(boxes, seen(middle))
        shifts = CURVED * np.abs(_by_axis(boxes, seen(np.array(ends))) - points)
        spare = shifts.max(axis=1).sum(axis=0)
        low, high = (points - spare).min(axis=1), (points + spare).max(axis=1)
        near &= _overlap(still, pairs[:, side], low.take(which, axis=1), high.take(which, axis=1))
        own = np.sqrt((shifts**2).sum(axis=2).max(axis=(1, 2))).T[which]
        moves = np.where((own.sum(axis=1) < moves.sum(axis=1))[:, None], own, moves)
    return pairs[near], moves[near]


def boxes_meet(still: Link, movers: Points, track: Points) -> np.ndarray:
    """Anywhere along a whole track: a row for each still part, and a column for each box of `movers`."""
    points = _by_axis(movers, track)
    spare = (CURVED - 1) * np.abs(np.diff(points, axis=0)).max(axis=0).max(axis=1)
    low, high = points.min(axis=0).min(axis=1) - spare, points.max(axis=0).max(axis=1) + spare
    return meeting(still.boxes[0] + SUNK / 2, still.boxes[1] - SUNK / 2, low.T, high.T)


def sag_of(bodies: tuple[Body, Body], places: Points) -> float:
    """How far a chord strays from the path through three places, where the two bodies could meet."""
    worst = 0.0
    for (still, mover), seen in ((bodies, places), (bodies[::-1], inverted(places))):
        near = carried(corners(still.box, ORIGIN), inverted(seen)).reshape(-1, 3)
        box = np.clip([near.min(axis=0), near.max(axis=0)], *mover.box)
        start, middle, end = carried(corners(box, ORIGIN), seen)
        worst = max(worst, float(np.linalg.norm(middle - (start + end) / 2, axis=1).max()))
    return worst


def _by_axis(boxes: Points, places: Points) -> Points:
    """The corners of some boxes in each of some places, by axis, corner and box, which is the quickest to search."""
    points: Points = places[..., :3, :3] @ boxes.T.reshape(3, -1) + places[..., :3, 3:]
    return points.reshape(*places.shape[:-2], *boxes.T.shape)


def _overlap(link: Link, parts: np.ndarray, low: Points, high: Points) -> np.ndarray:
    lows, highs = (side.T.take(parts, axis=1) for side in link.boxes)
    return np.asarray(((lows + SUNK / 2 < high) & (low < highs - SUNK / 2)).all(axis=0))
