"""Scan triangles into a depth map, and try edges against it. All lengths are in pixels.

These two loops run over every pixel of every view, so Numba compiles them when they are first needed.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from parts.solids.mesh import Points

Indices = NDArray[np.int64]
Mask = NDArray[np.bool_]
OWNERS = 1 << 16  # a pixel holds its depth times this, plus the number of the part that it shows
FINE = 16  # steps of depth to a pixel's width
FAR = -(1 << 60)
SAMPLE, GRAZE = 1.5, 0.8  # between the places at which an edge is tried, and by which it may lie behind
OUTSIDE, SEEN, HIDDEN = 0, 1, 2


def scan(depths: Indices, points: Points, triangles: NDArray[np.int32], owner: int, nearest: float) -> None:
    """Keep in `depths` whatever is nearer than what it holds. `points` are a row each of x, y and z.

    Nothing nearer than `nearest` is painted.
    """
    types = "void(int64[:, ::1], float64[:, ::1], int32[:, ::1], int64, float64)"
    _compiled(_scan, types)(depths, points, triangles, owner, nearest)


def stretches(depths: Indices, edges: Points, nearest: Points) -> tuple[Points, Points]:
    """The ends, as x and y, of the stretches of some edges that are seen, and of those that are hidden.

    Each edge is cut off at its `nearest`, and at the border of the map.
    """
    start, run = edges[:, 0].copy(), edges[:, 1] - edges[:, 0]
    counts = np.ceil(np.hypot(run[:, 0], run[:, 1]) / SAMPLE).astype(np.int64)
    rows = np.empty((counts.sum(), 4), np.int64)
    types = "int64(int64[:, ::1], float64[:, :], float64[:, :], int64[::1], float64[::1], int64[:, ::1])"
    edge, state, first, last = rows[: _compiled(_trace, types)(depths, start, run, counts, nearest, rows)].T
    start, step = start[edge, :2], run[edge, :2] / counts[edge, None]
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
        for row in range(max(math.ceil(y[bottom]), 0), min(math.ceil(y[top]), height)):
            start, end = (bottom, middle) if row < y[middle] else (middle, top)  # the short side that this row meets
            long, short = (row - y[bottom]) / (y[top] - y[bottom]), (row - y[start]) / (y[end] - y[start])
            long_x, long_z = x[bottom] + long * (x[top] - x[bottom]), z[bottom] + long * (z[top] - z[bottom])
            short_x, short_z = x[start] + short * (x[end] - x[start]), z[start] + short * (z[end] - z[start])
            left, right = max(math.ceil(min(long_x, short_x)), 0), min(math.ceil(max(long_x, short_x)), width)
            if left >= right:
                continue
            slope = (short_z - long_z) / (short_x - long_x)
            for column in range(left, right):
                depth = long_z + slope * (column - long_x)
                if depth <= nearest:
                    depths[row, column] = max(depths[row, column], int(depth * FINE) * OWNERS + owner)


def _trace(depths: Indices, start: Points, run: Points, counts: Indices, nearest: Points, rows: Indices) -> int:
    """Fill a row for each stretch, and count them: its edge, its state, and the steps at which it starts and ends."""
    height, width = depths.shape
    filled = 0
    for edge in range(len(counts)):
        before = -1
        for step in range(counts[edge]):
            share = (step + 0.5) / counts[edge]
            x = start[edge, 0] + run[edge, 0] * share
            y = start[edge, 1] + run[edge, 1] * share
            z = start[edge, 2] + run[edge, 2] * share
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


@cache
def _compiled(loop: Callable[..., Any], types: str) -> Callable[..., Any]:
    """Numba keeps the machine code on disk. If it has nowhere to, or what it kept is damaged, it compiles afresh."""
    from numba import njit

    try:
        compiled: Callable[..., Any] = njit(types, cache=True, error_model="numpy")(loop)
    except Exception:  # a fault in the loop itself is raised again here
        compiled = njit(types, error_model="numpy")(loop)
    return compiled
