"""What lies in the way of a torch or of an eye, among the pieces of a weldment."""

from collections.abc import Sequence

import numpy as np

from parts.checks.seams import TOUCH
from parts.checks.surfaces import crossed, distances
from parts.model.assembly import Placed
from parts.solids.body import body_of
from parts.solids.mesh import Points, transformed

NOTHING = -1


def struck(pieces: Sequence[Placed], starts: Points, ends: Points) -> np.ndarray:
    """For each line, the index of the first of `pieces` that it passes through, or `NOTHING`."""
    found = np.full(len(starts), NOTHING)
    if not (len(starts) and pieces):
        return found
    bodies = [body_of(piece.form) for piece in pieces]
    frames = np.array([piece.frame.inverse() for piece in pieces], float)
    turns, origins = frames[:, 1:].swapaxes(1, 2), frames[:, 0, :, None]
    own_starts, own_ends = turns @ starts.T + origins, turns @ ends.T + origins  # by piece, axis and line
    near = _near_boxes(np.array([body.box for body in bodies]), own_starts, own_ends)
    for index in np.flatnonzero(near.any(axis=1)).tolist():
        lines = np.flatnonzero(near[index] & (found == NOTHING))
        if len(lines):
            found[lines[crossed(bodies[index], own_starts[index].T[lines], own_ends[index].T[lines])]] = index
    return found


def _near_boxes(boxes: Points, starts: Points, ends: Points) -> np.ndarray:
    """For each box and each line in its frame, whether the line comes within touch of it."""
    runs = np.where(ends == starts, 1e-12, ends - starts)
    low, high = (boxes[:, 0, :, None] - TOUCH - starts) / runs, (boxes[:, 1, :, None] + TOUCH - starts) / runs
    enter, leave = np.minimum(low, high).max(axis=1), np.maximum(low, high).min(axis=1)
    return np.less(enter.clip(0, 1), leave.clip(0, 1))


def touched(pieces: Sequence[Placed], points: Points, within: float) -> np.ndarray:
    """For each point, the index of the first of `pieces` that it is in or this near to, or `NOTHING`."""
    found = np.full(len(points), NOTHING)
    for index, piece in reversed(list(enumerate(pieces))):
        found[distances(body_of(piece.form), transformed(points, piece.frame.inverse()), within) < within] = index
    return found
