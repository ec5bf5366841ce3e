"""How much face a fillet has to stand on. A leg that is taller melts the edge, and has less throat than is drawn."""

import numpy as np

from parts.checks.seams import Found
from parts.checks.surfaces import distances_to
from parts.model.assembly import Placed
from parts.solids.mesh import Points

TRIED = 24  # places along a seam
RUNG = 0.5  # mm between the heights at which a face is tried
ON_FACE = 0.25  # mm by which a toe may lie off a face
FALLS_AWAY = 0.75  # mm for each mm of height; a face that curves or slopes away less than this goes on
WRAPPED = 0.25  # share of a seam that may lack face, as where it turns round the end of a lug


def face_for(leg: float, first: Placed, second: Placed, seam: Found) -> tuple[float, Placed]:
    """The tallest leg, up to `leg`, that both pieces have face for; and the piece with less."""
    seam = seam.only(seam.in_corner & ~seam.flared)
    if not seam.length:
        return leg, first
    seam = seam.only(seam.stations(TRIED))
    one, other = _heights(leg, first, seam.points, seam.on_first), _heights(leg, second, seam.points, seam.on_second)
    tallest = float(np.quantile(np.minimum(one, other), WRAPPED, method="higher"))
    return tallest, first if one.sum() <= other.sum() else second


def _heights(leg: float, piece: Placed, roots: Points, ways: Points) -> Points:
    def gaps(points: Points) -> Points:
        return distances_to(piece, points.reshape(-1, 3), 2 * leg + 1).reshape(points.shape[:-1])

    heights, doubtful = np.full(len(roots), float(leg)), gaps(roots + leg * ways) > ON_FACE
    rungs = np.arange(0, leg + RUNG, RUNG)
    ladders = roots[doubtful, None] + rungs[:, None] * ways[doubtful, None]
    ended = np.diff(gaps(ladders), axis=1) > FALLS_AWAY * RUNG
    heights[doubtful] = np.where(ended.any(axis=1), rungs[ended.argmax(axis=1)], leg)
    return heights
