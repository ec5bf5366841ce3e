"""Whether one body runs into another as it moves, with no steps between which it could slip through.

Two faceted bodies can first meet only where an edge or a corner of one reaches the other. So the edges of each are
drawn out into the surface that they sweep, and that is tried against the other's mesh. The edges are first sunk a
little into their own body, so that faces may slide on each other.
"""

from collections.abc import Sequence

import numpy as np

from parts.checks.boxes import frame_array
from parts.checks.edges import across, convex_edges
from parts.checks.meshes import OUTWARD, SUNK, sunk_vertices, tree_near
from parts.checks.occupancy import near_surface
from parts.checks.trees import Tree, faces_passed, only
from parts.model.frame import ORIGIN, Frame
from parts.solids.body import Body, per_body
from parts.solids.mesh import Mesh, Points

__all__ = ["SUNK", "carried", "frame_of", "inverted", "matrices", "matrix", "meet", "slides_into", "sunk_vertices"]

MANY = 100  # more moving edges than this are first tried against a grid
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


def _edges_cross(still: Body, mover: Body, places: Points) -> bool:
    points = places[:, :3, :3] @ sunk_vertices(mover).T + places[:, :3, 3:]  # by place, by axis, by vertex
    step, (start, end) = _edges_in_box(still.box, points, convex_edges(mover).ends.T)
    if not len(step):
        return False
    before, after = step * points.shape[2], (step + 1) * points.shape[2]
    quads = np.array([before + start, before + end, after + end, after + start])
    points = points.swapaxes(0, 1).reshape(3, -1)
    if len(step) > MANY:
        quads = quads[:, near_surface(still, points.take(quads, axis=1))]
    triangles = np.hstack([quads[[0, 1, 2]], quads[[0, 2, 3]]])
    a, b, c = points.take(triangles, axis=1).swapaxes(0, 1)
    wide = (across(b - a, c - a) ** 2).sum(axis=0) > FLAT**2
    if not wide.any():
        return False
    swept = only(Mesh(points.T, triangles.T.astype(np.int32)), wide)
    around = np.array([swept.vertices.min(axis=0), swept.vertices.max(axis=0)]) + SUNK * OUTWARD
    tree = tree_near(still, around, ORIGIN)
    return tree is not None and tree.meets(Tree(swept), ORIGIN)


def _edges_in_box(box: Points, points: Points, ends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each step and edge, by its two ends, that does not stay wholly beyond one face of the box."""
    faces = faces_passed(box, points)
    faces = faces[:-1] & faces[1:]
    step, edge = np.nonzero(faces.take(ends[0], axis=1) & faces.take(ends[1], axis=1) == 0)
    return step, ends[:, edge]
