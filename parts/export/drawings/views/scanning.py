"""Scan triangles into a depth map, and try edges against it. All lengths are in pixels."""

import math

import numpy as np
from numpy.typing import NDArray

from parts.export.drawings.views.compiling import compiled
from parts.solids.mesh import Points

Indices = NDArray[np.int64]
Mask = NDArray[np.bool_]
OWNERS = 1 << 16  # a pixel holds its depth times this, plus the number of the part that it shows
FINE = 16  # steps of depth to a pixel's width
FAR = -(1 << 60)
SAMPLE, GRAZE = 1.5, 0.8  # between the places at which an edge is tried, and by which it may lie behind
SLIVER = 1e-9  # a triangle that is no wider has no slope that can be trusted
OUTSIDE, SEEN, HIDDEN = 0, 1, 2


def scan(depths: Indices, points: Points, triangles: NDArray[np.int32], owner: int, nearest: float) -> None:
    """Keep in `depths` whatever is nearer than what it holds. `points` are a row each of x, y and z.

    Nothing nearer than `nearest` is painted.
    """
    types = "void(int64[:, ::1], float64[:, ::1], int32[:, ::1], int64, float64)"
    compiled(_scan, types)(depths, points, triangles, owner, nearest)


def stretches(depths: Indices, edges: Points, nearest: Points, hidden: bool = True) -> tuple[Points, Points]:
    """The ends, as x and y, of the stretches of some edges that are seen, and if asked, of the hidden.

    Each edge is cut off at its `nearest`, and at the border of the map.
    """
    across, up = edges[:, 1, 0] - edges[:, 0, 0], edges[:, 1, 1] - edges[:, 0, 1]
    counts = np.ceil(np.sqrt(across * across + up * up) / SAMPLE).astype(np.int64)
    rows = np.empty((counts.sum(), 4), np.int64)
    types = "int64(int64[:, ::1], float64[:, :, :], int64[::1], float64[::1], int64[:, ::1])"
    rows = rows[: compiled(_trace, types)(depths, edges, counts, nearest, rows)]
    edge, state, first, last = rows.compress((rows[:, 1] == SEEN) | (hidden & (rows[:, 1] == HIDDEN)), axis=0).T
    start, step = edges[edge, 0, :2], np.column_stack([across[edge], up[edge]]) / counts[edge, None]
    ends = np.stack([start + step * first[:, None], start + step * last[:, None]], axis=1)
    return ends[state == SEEN], ends[state == HIDDEN]


def _scan(depths: Indices, points: Points, triangles: NDArray[np.int32], owner: int, nearest: float) -> None:
    height, width = depths.shape
    x, y, z = points[0], points[1], points[2]
    for index in range(len(triangles)):
        bottom, middle, top = triangles[index, 0], triangles[index, 1], triangles[index, 2]
        if y[bottom] > y[middle]:
            bottom, middle = middle, bottom
        if y[middle] > y[top]:
            middle, top = top, middle
        if y[bottom] > y[middle]:
            bottom, middle = middle, bottom
        first, bend, last = max(math.ceil(y[bottom]), 0), math.ceil(y[middle]), min(math.ceil(y[top]), height)
        if first >= last or min(x[bottom], x[middle], x[top]) > width or max(x[bottom], x[middle], x[top]) < 0:
            continue
        x0, y0, z0, x1, y1 = x[bottom], y[bottom], z[bottom], x[middle], y[middle]
        long = (x[top] - x0) / (y[top] - y0)  # how far each side leans in a row
        lower, upper = (x1 - x0) / (y1 - y0), (x[top] - x1) / (y[top] - y1)
        z_up = (z[top] - z0) / (y[top] - y0)  # along the long side
        widest = x1 - x0 - long * (y1 - y0)
        if math.fabs(widest) < SLIVER:
            continue
        z_across = (z[middle] - z0 - z_up * (y1 - y0)) / widest
        for row in range(first, last):
            long_x, long_z = x0 + long * (row - y0), z0 + z_up * (row - y0)
            short_x = x0 + lower * (row - y0) if row < bend else x1 + upper * (row - y1)
            left, right = max(math.ceil(min(long_x, short_x)), 0), min(math.ceil(max(long_x, short_x)), width)
            for column in range(left, right):
                depth = long_z + z_across * (column - long_x)
                if depth <= nearest:
                    pixel = np.uint64(row), np.uint64(column)  # an index that may be negative is far slower
                    depths[pixel] = max(depths[pixel], int(depth * FINE) * OWNERS + owner)


def _trace(depths: Indices, edges: Points, counts: Indices, nearest: Points, rows: Indices) -> int:
    """Fill a row for each stretch, and count them: its edge, its state, and the steps at which it starts and ends."""
    height, width = depths.shape
    filled = 0
    for edge in range(len(counts)):
        before = -1
        for step in range(counts[edge]):
            share = (step + 0.5) / counts[edge]
            x = edges[edge, 0, 0] + (edges[edge, 1, 0] - edges[edge, 0, 0]) * share
            y = edges[edge, 0, 1] + (edges[edge, 1, 1] - edges[edge, 0, 1]) * share
            z = edges[edge, 0, 2] + (edges[edge, 1, 2] - edges[edge, 0, 2]) * share
            state = OUTSIDE
            if 0 <= x < width - 1 and 0 <= y < height - 1 and z <= nearest[edge]:
                i, j = int(y), int(x)
                furthest = min(depths[i, j], depths[i, j + 1], depths[i + 1, j], depths[i + 1, j + 1])
                state = SEEN if z + GRAZE >= furthest // OWNERS / FINE else HIDDEN
            if state != before:
                rows[filled, 0], rows[filled, 1], rows[filled, 2] = edge, state, step
                filled, before = filled + 1, state
            rows[filled - 1, 3] = step + 1
    return filled
