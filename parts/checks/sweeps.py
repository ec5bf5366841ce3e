"""Whether one body runs into another as it moves, with no steps between which it could slip through.

Two faceted bodies can first meet only where an edge or a corner of one reaches the other. So the edges of each are
drawn out into the surface that they sweep, and that is tried against the other's mesh. The edges are first sunk a
little into their own body, so that faces may slide on each other.
"""

from collections.abc import Sequence
from itertools import product

import fcl
import numpy as np

from parts.checks.boxes import frame_array
from parts.checks.edges import convex_edges
from parts.checks.meshes import SUNK, mesh_tree, sunk_vertices
from parts.model.frame import Frame
from parts.solids.body import Body, per_body
from parts.solids.mesh import Points

__all__ = ["SUNK", "carried", "frame_of", "inverted", "matrices", "matrix", "meet", "slides_into", "sunk_vertices"]

MANY, GRID = 1500, 48  # more moving edges than this are first tried against a grid of so many cells each way
FLAT = 1e-6  # mm2: an edge that slides along itself sweeps nothing


def matrix(frame: Frame) -> Points:
    """A frame as the 4 x 4 matrix that takes its points to its parent's."""
    (u, v, w), (a, b, c), (d, e, f), (g, h, i) = frame
    return np.array((a, d, g, u, b, e, h, v, c, f, i, w, 0, 0, 0, 1), dtype=float).reshape(4, 4)


def matrices(frames: Sequence[Frame]) -> Points:
    places = np.tile(np.eye(4), (len(frames), 1, 1))
    places[:, :3] = frame_array(frames)[:, (1, 2, 3, 0)].swapaxes(1, 2)
    return places


def frame_of(place: Points) -> Frame:
    x, y, z, origin = ((a, b, c) for a, b, c in place[:3].T.tolist())
    return Frame(origin, x, y, z)


def inverted(places: Points) -> Points:
    result = np.zeros(places.shape)
    result[..., :3, :3] = places[..., :3, :3].swapaxes(-1, -2)
    result[..., :3, 3:] = -result[..., :3, :3] @ places[..., :3, 3:]
    result[..., 3, 3] = 1
    return result


def carried(points: Points, places: Points) -> Points:
    """Any array of points, put in one place or in each of several."""
    moved = points.reshape(-1, 3) @ places[..., :3, :3].swapaxes(-1, -2) + places[..., None, :3, 3]
    result: Points = moved.reshape(*places.shape[:-2], *points.shape)
    return result


def meet(still: Body, mover: Body, places: Points) -> bool:
    """`places` are where `mover` stands in the frame of `still`, in turn. Between them its points go straight.

    The two must be clear of each other at the start.
    """
    return _meet(still, mover, np.ascontiguousarray(places, dtype=float).tobytes())


@per_body
def _meet(still: Body, mover: Body, path: bytes) -> bool:
    places = np.frombuffer(path).reshape(-1, 4, 4)
    return _edges_cross(still, mover, places) or _edges_cross(mover, still, inverted(places))


def slides_into(still: Body, mover: Body, start: Frame, shift: tuple[float, float, float]) -> bool:
    """`meet` for a straight move. `start` and `shift` are in the frame of `still`."""
    places = np.array([matrix(start)] * 2)
    places[1, :3, 3] += shift
    return meet(still, mover, places)


def _near(still: Body, points: Points, step: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """Which moves of edges have a box that comes into a cell of a coarse grid that the still body's surface is in."""
    corners = np.concatenate([points[step[:, None], ends], points[step[:, None] + 1, ends]], axis=1)
    counts = _occupied(still)
    low, high = _cells(still, corners)
    inside = sum(
        (-1) ** sum(sides) * counts[tuple((low if side else high + 1)[:, axis] for axis, side in enumerate(sides))]
        for sides in product((0, 1), repeat=3)
    )
    return np.asarray(inside) > 0


@per_body
def _occupied(body: Body) -> np.ndarray:
    """For each corner of the grid, how many cells below it the box of some triangle comes into."""
    low, high = _cells(body, body.mesh.corners)
    marks = np.zeros((GRID + 1,) * 3, dtype=np.int32)
    for sides in product((0, 1), repeat=3):
        corner = tuple((high + 1 if side else low)[:, axis] for axis, side in enumerate(sides))
        np.add.at(marks, corner, (-1) ** sum(sides))
    filled = marks.cumsum(0).cumsum(1).cumsum(2)[:-1, :-1, :-1] > 0
    return np.pad(filled.cumsum(0, dtype=np.int32).cumsum(1).cumsum(2), (1, 0)).astype(np.int32)


def _cells(body: Body, corners: Points) -> tuple[np.ndarray, np.ndarray]:
    """The first and the last cell of each group of corners."""
    cells = np.clip((corners - body.box[0]) / np.ptp(body.box, axis=0) * GRID, 0, GRID - 1).astype(int)
    return cells.min(axis=1), cells.max(axis=1)


def _edges_cross(still: Body, mover: Body, places: Points) -> bool:
    ends = convex_edges(mover).ends
    points = carried(sunk_vertices(mover), places)
    sides = ((points < still.box[0]) @ (1, 2, 4) | (points > still.box[1]) @ (8, 16, 32))[:, ends]
    outside = sides[..., 0] & sides[..., 1]  # the faces of the box that a whole edge lies beyond
    step, edge = np.nonzero(outside[:-1] & outside[1:] == 0)
    if len(edge) > MANY:
        near = _near(still, points, step, ends[edge])
        step, edge = step[near], edge[near]
    before, after = points[step[:, None], ends[edge]], points[step[:, None] + 1, ends[edge]]
    halves = (
        np.stack([before[:, 0], before[:, 1], after[:, 1]], 1),
        np.stack([before[:, 0], after[:, 1], after[:, 0]], 1),
    )
    corners = np.concatenate(halves)
    areas = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1)
    corners = corners[areas > FLAT]
    if not len(corners):
        return False
    swept = fcl.BVHModel()
    swept.beginModel(3 * len(corners), len(corners))
    swept.addSubModel(corners.reshape(-1, 3), np.arange(3 * len(corners)).reshape(-1, 3))
    swept.endModel()
    return bool(fcl.collide(*(fcl.CollisionObject(tree, fcl.Transform()) for tree in (mesh_tree(still), swept))))
