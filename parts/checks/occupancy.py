"""A coarse grid over a body's box, which tells at once whether a region is clear of its surface."""

from itertools import product

import numpy as np

from parts.solids.body import Body, per_body
from parts.solids.mesh import Points

GRID = 40  # cells each way; any count of them fits in 16 bits
SIDES = np.array(list(product((0, 1), repeat=3)))
SIGNS = (-1) ** SIDES.sum(axis=1)
STRIDES = np.array([(GRID + 1) ** 2, GRID + 1, 1])


def near_surface(body: Body, shapes: Points) -> np.ndarray:
    """Whether the box of each shape comes into a cell that the box of a triangle does. They are 3 x corners x n."""
    return np.asarray(SIGNS @ _occupied(body).take(_cell_corners(body, shapes)) != 0)


@per_body
def _occupied(body: Body) -> np.ndarray:
    """For each corner of the grid, how many cells below it the box of some triangle comes into."""
    corners = _cell_corners(body, body.mesh.vertices.T[:, body.mesh.triangles.T])
    starts, ends = (np.bincount(corners[sign == SIGNS].ravel(), minlength=(GRID + 1) ** 3) for sign in (1, -1))
    filled = _running((starts - ends).astype(np.int32).reshape((GRID + 1,) * 3))[:-1, :-1, :-1] > 0
    counts = np.zeros((GRID + 1,) * 3, dtype=np.uint16)
    counts[1:, 1:, 1:] = filled
    return _running(counts)


def _running(counts: np.ndarray) -> np.ndarray:
    """Each summed, in place, with all that are below it along the three axes."""
    for axis in range(3):
        np.cumsum(counts, axis=axis, out=counts)
    return counts


def _cell_corners(body: Body, shapes: Points) -> np.ndarray:
    """The numbers of the eight corners of the block of cells round each shape, as 8 x n."""
    start, end = body.box[:, :, None]
    bounds = np.array([shapes.min(axis=1), shapes.max(axis=1)])
    cells = np.clip((bounds - start) / (end - start) * GRID, 0, GRID - 1).astype(int)
    cells[1] += 1
    return np.asarray((cells * STRIDES[:, None])[SIDES, np.arange(3)].sum(axis=1))
