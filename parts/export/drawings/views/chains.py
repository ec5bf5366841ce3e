"""Join short straight lines end to end, so that dashes run on round a curve and the file stays small."""

import numpy as np
import shapely
from shapely import Geometry

from parts.export.drawings.views.scanning import Indices
from parts.solids.mesh import Points

FREE = -1


def chained(segments: Points, grid: float) -> Geometry:
    """Ends on one point of the `grid` meet. Like segments are kept once, and a chain stops where three or more meet.

    This is Shapely's `line_merge`, without the cost of making a geometry of each segment.
    """
    on_grid = np.rint(segments.reshape(-1, 2) / grid).astype(np.int64)
    _, first, nodes = np.unique((on_grid[:, 0] << 32) + on_grid[:, 1], return_index=True, return_inverse=True)
    low, high = np.minimum(nodes[::2], nodes[1::2]), np.maximum(nodes[::2], nodes[1::2])
    pairs = np.sort((low * len(first) + high)[low != high])
    if not len(pairs):
        return shapely.MultiLineString()
    ends = np.column_stack(np.divmod(pairs[np.diff(pairs, prepend=-1) > 0], len(first))).ravel()
    passed, starts = _walk(_mates(ends))
    points = grid * on_grid[first[ends[passed]]]
    offsets = starts, np.array([0, len(starts) - 1])
    return shapely.from_ragged_array(shapely.GeometryType.MULTILINESTRING, points, offsets)[0]


def _mates(ends: Indices) -> Indices:
    """For each end, the only other one at its node, or `FREE`. Segment n has the ends 2n and 2n + 1."""
    by_node = np.argsort(ends)
    pairs = by_node[np.bincount(ends)[ends[by_node]] == 2].reshape(-1, 2)
    mates = np.full(len(ends), FREE)
    mates[pairs] = pairs[:, ::-1]
    return mates


def _walk(mates: Indices) -> tuple[Indices, Indices]:
    """The ends along every chain, and where each chain starts among them. What has no free end is a ring."""
    onward, is_left = mates.tolist(), [True] * (len(mates) // 2)
    passed: list[int] = []
    starts = [0]
    for end in (*np.flatnonzero(mates == FREE).tolist(), *range(0, len(mates), 2)):
        if is_left[end // 2]:
            passed.append(end)
            while end != FREE and is_left[end // 2]:
                is_left[end // 2] = False
                passed.append(far_end := end ^ 1)
                end = onward[far_end]
            starts.append(len(passed))
    return np.array(passed), np.array(starts)
