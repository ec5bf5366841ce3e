"""How far one body can slide in a straight line before it meets another.

This is the sweep of `parts.checks.sweeps`, seen along the line of the move, where it gives the distance at once.
Two faceted bodies first meet where a corner of one lies over a face of the other, or where two edges cross.
"""

import math
from collections.abc import Iterator
from itertools import starmap
from typing import NamedTuple

import numpy as np

from parts.checks.edges import convex_edges, normals_of
from parts.checks.sweeps import sunk_vertices
from parts.model.frame import Frame
from parts.solids.body import Body, per_body
from parts.solids.mesh import Points

LEADING = 1e-3  # a face leads if it leans forward by more than this, in radians
EDGE_ON = 1e-9  # mm2: what shows less area than this is seen edge on
BATCH, FEW = 50_000, 16  # pairs of boxes that are compared at once, and corners that are tried first
BACKWARD = np.array([[1], [1], [-1]])


class Front(NamedTuple):
    """The faces of a body that lead in some direction. Only they can run into anything: a shank follows its head.

    For speed, every array here has its things in its last axis: points are 3 x n, and edges are 2 x n of them.
    """

    points: Points  # sunk a little, so that faces may slide on each other
    edges: np.ndarray
    triangles: np.ndarray


@per_body
def front(body: Body, *direction: float) -> Front:
    mesh = body.mesh
    triangles = mesh.triangles[direction @ normals_of(body) > LEADING]
    used = np.zeros(len(mesh.vertices), dtype=bool)
    used[triangles] = True
    numbers, ends = np.cumsum(used) - 1, convex_edges(body).ends
    edges, points = ends[used[ends[:, 0]] & used[ends[:, 1]]], mesh.vertices[used].T.copy()
    sunk = (points + sunk_vertices(body)[used].T) / 2
    return Front(sunk, numbers[edges].T.copy(), numbers[triangles].T.copy())


@per_body
def front_box(body: Body, *direction: float) -> Points:
    """The least and the greatest corner of those faces."""
    leading = np.flatnonzero(direction @ normals_of(body) > LEADING)
    lows, highs = _face_boxes(body)
    return np.array([lows.take(leading, axis=1).min(axis=1), highs.take(leading, axis=1).max(axis=1)])


def free_run(still: Body, mover: Body, start: Points, direction: Points, under: float = 0) -> float:
    """In mm, and infinite if they never meet. The matrix `start` and the unit `direction` are in the frame of `still`.

    If they meet within `under`, the first such distance to be found is given, which is quicker than the least.
    """
    view = np.array(Frame.facing((0, 0, 0), tuple(direction.tolist()))[1:])
    ahead = front(mover, *(direction @ start[:3, :3]).round(6).tolist())
    facing = front(still, *(-direction).round(6).tolist())
    mine, theirs = view @ start[:3, :3] @ ahead.points + view @ start[:3, 3:], view @ facing.points
    run = math.inf
    for gaps in _gaps(mine, ahead, theirs, facing):
        run = min(run, gaps[gaps >= 0].min(initial=math.inf))  # what lies behind is never met
        if run < under:
            break
    return float(run)


@per_body
def _face_boxes(body: Body) -> tuple[Points, Points]:
    corners = body.mesh.vertices.T.take(body.mesh.triangles.T, axis=1)
    return corners.min(axis=1), corners.max(axis=1)


def _gaps(mine: Points, ahead: Front, theirs: Points, facing: Front) -> Iterator[Points]:
    """The mover's points go along z. A few of the corners are tried first: they show most things that are blocked."""
    back, backs = mine * BACKWARD, theirs * BACKWARD
    codes, their_codes = _beyond(mine, theirs), _beyond(backs, back)
    if np.bitwise_and.reduce(codes) or np.bitwise_and.reduce(their_codes):
        return
    corners, their_corners = mine[:, None, codes == 0], backs[:, None, their_codes == 0]
    faces, their_faces = _within(back, ahead.triangles, codes), _within(theirs, facing.triangles, their_codes)
    trials = (corners, their_faces), (their_corners, faces)
    for near, far in trials:
        if near.shape[2] > 4 * FEW:
            yield from starmap(_corners_over_faces, _paired(near[..., :: near.shape[2] // FEW], far))
    for near, far in trials:
        yield from starmap(_corners_over_faces, _paired(near, far))
    edges, their_edges = _within(mine, ahead.edges, codes), _within(theirs, facing.edges, their_codes)
    yield from starmap(_crossing_edges, _paired(edges, their_edges))


def _beyond(near: Points, far: Points) -> np.ndarray:
    """For each near point, a bit for each side on which it misses the box of the far ones as it moves along z."""
    result: np.ndarray = (1, 2, 4) @ (near > far.max(axis=1)[:, None]) + (8, 16, 0) @ (near < far.min(axis=1)[:, None])
    return result


def _within(points: Points, shapes: np.ndarray, codes: np.ndarray) -> Points:
    """The edges or triangles that do not lie wholly beyond one side, as 3 x corners x n."""
    return points.take(shapes[:, np.bitwise_and.reduce(codes[shapes]) == 0], axis=1)


def _paired(near: Points, far: Points) -> Iterator[tuple[Points, Points]]:
    """Of two lists of corners, edges or triangles, the pairs whose boxes would meet as the first moves along z."""
    if not near.size or not far.size:
        return
    low, high, far_low, far_high = near.min(axis=1), near.max(axis=1), far.min(axis=1), far.max(axis=1)
    order, batch = np.argsort(low[0]), max(FEW, BATCH // far.shape[2])
    for first in range(0, len(order), batch):
        rows = order[first : first + batch]
        (x0, y0, z0), (x1, y1, _) = low[:, rows, None], high[:, rows, None]
        columns = np.flatnonzero((far_high[0] >= x0[0]) & (far_low[0] <= x1.max()))
        (left, bottom, _), (right, top, back) = far_low.take(columns, axis=1), far_high.take(columns, axis=1)
        meeting = np.flatnonzero((x0 <= right) & (left <= x1) & (y0 <= top) & (bottom <= y1) & (z0 <= back))
        if len(meeting):
            row, column = np.divmod(meeting, len(columns))
            yield near.take(rows[row], axis=2), far.take(columns[column], axis=2)


def _corners_over_faces(corners: Points, triangles: Points) -> Points:
    """How far each corner is from its triangle, if it lies over it."""
    spokes = triangles - corners
    weights = _area(spokes[:2, (1, 2, 0)], spokes[:2, (2, 0, 1)])
    total = weights.sum(axis=0)
    over = (weights * total >= 0).all(axis=0) & (np.abs(total) > EDGE_ON)
    result: Points = (weights * spokes[2]).sum(axis=0)[over] / total[over]
    return result


def _crossing_edges(near: Points, far: Points) -> Points:
    """How far apart each two edges are, if they are seen to cross."""
    run, far_run, apart = near[:, 1] - near[:, 0], far[:, 1] - far[:, 0], far[:, 0] - near[:, 0]
    span = _area(run, far_run)
    span[np.abs(span) < EDGE_ON] = np.nan
    share, far_share = _area(apart, far_run) / span, _area(apart, run) / span
    gaps: Points = apart[2] + far_share * far_run[2] - share * run[2]
    return gaps[(np.abs(share - 0.5) <= 0.5) & (np.abs(far_share - 0.5) <= 0.5)]


def _area(first: Points, second: Points) -> Points:
    result: Points = first[0] * second[1] - first[1] * second[0]
    return result
