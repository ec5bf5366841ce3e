"""Join short straight lines end to end, so that dashes run on round a curve and the file stays small."""

import numpy as np
import shapely
from shapely import Geometry

from parts.export.drawings.views.compiling import compiled
from parts.export.drawings.views.scanning import Indices, Mask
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
    passed, starts = _chains(_mates(ends))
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


def _chains(mates: Indices) -> tuple[Indices, Indices]:
    """The ends along every chain, and where each chain starts among them. What has no free end is a ring."""
    tried = np.concatenate([np.flatnonzero(mates == FREE), np.arange(0, len(mates), 2)])
    is_left, passed, starts = np.ones(len(mates) // 2, bool), np.empty_like(mates), np.zeros_like(mates)
    types = "int64(int64[::1], int64[::1], boolean[::1], int64[::1], int64[::1])"
    count = compiled(_walk, types)(mates, tried, is_left, passed, starts)
    return passed[: starts[count]], starts[: count + 1]


def _walk(mates: Indices, tried: Indices, is_left: Mask, passed: Indices, starts: Indices) -> int:
    """Follow each of the ends `tried` whose segment is left. Fill `passed` and `starts`, and count the chains."""
    count = filled = 0
    for index in range(len(tried)):
        end = tried[index]
        if is_left[end // 2]:
            passed[filled] = end
            while end != FREE and is_left[end // 2]:
                is_left[end // 2] = False
                filled += 1
                passed[filled] = far_end = end ^ 1
                end = mates[far_end]
            filled, count = filled + 1, count + 1
            starts[count] = filled
    return count
