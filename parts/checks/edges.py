"""The convex edges of a body's mesh: where it can be welded, and where it can first touch another."""

from typing import NamedTuple

import numpy as np

from parts.solids.body import Body, per_body
from parts.solids.mesh import Points

SHARP = np.cos(np.radians(25))  # faces that turn by more than this meet in an edge of the part, not just of its mesh


class Edges(NamedTuple):
    ends: np.ndarray  # two of the mesh's vertices for each
    ways: Points  # from each, straight into its two faces
    sharp: np.ndarray


@per_body
def convex_edges(body: Body) -> Edges:
    triangles, vertices = body.mesh.triangles.astype(np.int64), body.mesh.vertices.T.copy()
    start, end, apex = (triangles[:, order].ravel() for order in ((0, 1, 2), (1, 2, 0), (2, 0, 1)))
    order = np.argsort(np.minimum(start, end) << 32 | np.maximum(start, end), kind="stable")
    sides = order.reshape(-1, 2).T  # a watertight mesh has each edge twice
    ends = np.array([start[sides[0]], end[sides[0]]])
    starts = vertices.take(ends[0], axis=1)
    run = _units(vertices.take(ends[1], axis=1) - starts)
    spokes = (vertices.take(apex[side], axis=1) - starts for side in sides)
    one, other = (_units(spoke - (spoke * run).sum(axis=0) * run) for spoke in spokes)
    convex = np.flatnonzero((across(run, one) * other).sum(axis=0) < -1e-3)
    ways = np.array([one, other]).take(convex, axis=2)
    return Edges(ends.T[convex], ways.transpose(2, 0, 1), (ways[0] * ways[1]).sum(axis=0) > -SHARP)


@per_body
def normals_of(body: Body) -> Points:
    """Of its triangles, as 3 x n. Vectors that are stored by axis are several times quicker to work with."""
    a, b, c = body.mesh.vertices.T.take(body.mesh.triangles.T, axis=1).swapaxes(0, 1)
    return _units(across(b - a, c - a))


def across(first: Points, second: Points) -> Points:
    """The cross products of vectors that are stored by axis."""
    (a, b, c), (x, y, z) = first, second
    return np.array([b * z - c * y, c * x - a * z, a * y - b * x])


def _units(by_axis: Points) -> Points:
    result: Points = by_axis / np.maximum(np.sqrt((by_axis * by_axis).sum(axis=0)), 1e-12)
    return result


def normalised(vectors: Points) -> Points:
    result: Points = vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-12)
    return result
