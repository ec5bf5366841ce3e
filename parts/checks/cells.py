"""The cells into which some outlines cut the plane, with their arcs taken exactly.

The plane is cut into upright strips at every corner and crossing. Within a strip the edges keep their order, so one
line up its middle passes through all of its cells.
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np

from parts.model.outline import Outline, Segment
from parts.solids.mesh import Points

NARROW = 0.01  # of the thickness of a cell that is passed over: the width of a strip that is
MOST_OUTLINES = 63  # each has a bit of one integer

# An edge that goes only to the right: its two x, a point on a line or an arc's centre, a line's slope, and an arc's
# radius, which is negative below the centre.
Run = tuple[float, float, float, float, float, float]


def cells(outlines: Sequence[Outline], thin: float) -> np.ndarray:
    """Each kind of cell, as a number with a bit set for each outline that it is inside.

    A cell that is `thin` is rounding between two edges that lie on each other, and is passed over.
    """
    own = [_all_runs(outline) for outline in outlines]
    bits, runs = np.repeat(1 << np.arange(len(own)), [len(each) for each in own]), np.concatenate(own)
    start, end, x, y, slope, radius = runs.T
    cuts = np.sort(np.concatenate([start, end, _crossings(runs)]))
    middles = ((cuts[:-1] + cuts[1:]) / 2)[cuts[1:] - cuts[:-1] > NARROW * thin, None]
    bulges = np.copysign(np.sqrt(np.maximum(radius**2 - (middles - x) ** 2, 0)), radius)
    heights = np.where((start < middles) & (middles < end), y + slope * (middles - x) + bulges, np.nan)
    inside = np.bitwise_xor.accumulate(bits[np.argsort(heights)], axis=1)
    heights.sort()
    return np.unique(inside[:, :-1][heights[:, 1:] - heights[:, :-1] > thin])


@lru_cache(maxsize=4096)
def _all_runs(outline: Outline) -> Points:
    return np.array([run for edge in outline.segments() for run in _runs(edge) if run[0] < run[1]]).reshape(-1, 6)


def _runs(edge: Segment) -> Iterator[Run]:
    (x0, y0), (x1, y1), sweep = edge if edge.sweep >= 0 else (edge.end, edge.start, -edge.sweep)
    if not sweep:
        yield min(x0, x1), max(x0, x1), x0, y0, (y1 - y0) / (x1 - x0 or 1), 0
        return
    (x, y), radius = edge.centre, edge.radius
    first = math.atan2(y0 - y, x0 - x) / math.pi  # in half turns
    halves = range(math.floor(first), math.ceil(first + sweep / 180))
    stops = x0, *(x + radius * (-1) ** half for half in halves[1:]), x1
    for half, ends in zip(halves, pairwise(stops), strict=True):
        yield min(ends), max(ends), x, y, 0, radius * (-1) ** half


def _crossings(runs: Points) -> Points:
    """Each x at which two runs cross or touch, among others at which they only come near."""
    start, end = np.maximum.outer(runs[:, 0], runs[:, 0]), np.minimum.outer(runs[:, 1], runs[:, 1])
    one, other = np.nonzero((start < end) & (runs[:, None, 5] ** 2 <= runs[:, 5] ** 2))  # a line comes first
    (x0, y0, slope0, r0), (x1, y1, slope1, r1) = runs[one, 2:].T, runs[other, 2:].T
    dx, dy = x0 - x1, y0 - y1
    # From the second's point, both crossings lie on the line a x + b y = c: the first itself, or the common chord.
    a, b, c = np.where(r0, [dx, dy, (dx**2 + dy**2 + r1**2 - r0**2) / 2], [-slope0, r0 + 1, dy - slope0 * dx])
    with np.errstate(all="ignore"):
        square = a**2 + b**2
        half_chord = b * np.sqrt(np.maximum(r1**2 * square - c**2, 0))
        found = x1 + np.where(r1, (a * c + half_chord * [[-1], [1]]) / square, c / (a + slope1))
    result: Points = found[(start[one, other] < found) & (found < end[one, other])]
    return result
