"""A body's mesh, made ready to be tried against another."""

import math

import numpy as np

from parts.checks.edges import across, normals_of
from parts.checks.trees import Tree, Trees, only, within
from parts.model.frame import Frame
from parts.solids import Coil
from parts.solids.body import Body, per_body
from parts.solids.mesh import DEFLECTION, Mesh, Points, transformed

MESH_DOUBT = 4 * DEFLECTION  # each mesh may stray by its deflection; allow twice that
SUNK = 3 * DEFLECTION  # mm: a graze shallower than this is not seen. The two meshes and a chord may each be one out
PEEL = 0.1  # mm taken off a mesh, so that it crosses no face that its body only touches
STIFF = 0.02  # keeps a corner from sliding along a face that is nearly flat
NUDGES = (0.9, 0.3, 0.3), (-0.3, -0.9, -0.3), (0, 0, 1), (0, 0, -1)  # none longer than 1
OUTWARD = np.array([[-1], [1]])  # for the two corners of a box


@per_body
def _trees(body: Body) -> Trees:
    return Trees(body.mesh)


def mesh_tree(body: Body) -> Tree:
    return _trees(body).whole


def tree_near(body: Body, box: Points, frame: Frame) -> Tree | None:
    """Enough of a body at `frame` to answer for what lies in `box`. It may be None, if nothing does."""
    return _trees(body).near(box, frame)


def gap_within(first: Body, second: Body, relative: Frame, spare: float) -> float:
    """The distance between two surfaces; infinite if it is over `spare`."""
    near = _trees_within(first, second, relative, spare)
    gap = near[0].gap(*near[1:]) if near else math.inf
    return gap if gap <= spare else math.inf


def meet_when_nudged(first: Body, second: Body, relative: Frame, by: float) -> bool:
    """True if two surfaces are certainly within `by` of each other. It is far quicker than their distance."""
    if not (near := _trees_within(_bearing(first), _bearing(second), relative, by)):
        return False
    one, other, where = near
    return any(one.meets(other, where.moved(by * x, by * y, by * z)) for x, y, z in NUDGES)


def _bearing(body: Body) -> Body:
    return _ground_ends(body) if type(body.form) is Coil else body


@per_body
def _ground_ends(body: Body) -> Body:
    """A compression spring with the mesh of only its two ends, which are where it is meant to touch."""
    heights = body.mesh.vertices[:, 2]
    at_an_end = np.minimum(heights, heights.max() - heights) < 2 * MESH_DOUBT
    ends = Body(body.form)
    ends.mesh = only(body.mesh, at_an_end[body.mesh.triangles.T].any(axis=0))
    return ends


def _trees_within(first: Body, second: Body, relative: Frame, spare: float) -> tuple[Tree, Tree, Frame] | None:
    """What of each is within `spare` of the other's box, with the smaller body last; None if either has nothing."""
    if first.span < second.span:
        first, second, relative = second, first, relative.inverse()
    grown = second.box + spare * OUTWARD
    one = tree_near(first, grown, relative.inverse())
    if one is None or not one.enters(grown, relative):
        return None
    other = tree_near(second, first.box + spare * OUTWARD, relative)
    return None if other is None else (one, other, relative)


@per_body
def sunk_vertices(body: Body) -> Points:
    """Each corner of the mesh, moved to lie about `SUNK` under every face that meets there."""
    mesh = body.mesh
    normals = normals_of(body)
    corners = mesh.triangles.T.ravel()

    def summed(by_triangle: Points) -> Points:
        """Over the triangles that meet at each vertex."""
        return np.bincount(corners, np.concatenate([by_triangle] * 3), len(mesh.vertices)).astype(float)

    x, y, z = normals
    xx, xy, xz, yy, yz, zz = map(summed, (x * x, x * y, x * z, y * y, y * z, z * z))
    rows = np.array([(xx + STIFF, xy, xz), (xy, yy + STIFF, yz), (xz, yz, zz + STIFF)])
    inverse = np.array([across(rows[1], rows[2]), across(rows[2], rows[0]), across(rows[0], rows[1])])
    outward = (inverse * np.array([summed(each) for each in normals])).sum(axis=1) / (inverse[0] * rows[0]).sum(axis=0)
    result: Points = mesh.vertices - SUNK * outward.T
    return result


def crosses(first: Body, second: Body, relative: Frame) -> bool:
    """Whether the first one's surface crosses that of the peeled second."""
    one = tree_near(first, second.box + SUNK * OUTWARD, relative.inverse())
    other = None if one is None else _peeled_trees(second).near(first.box + SUNK * OUTWARD, relative)
    return one is not None and other is not None and one.meets(other, relative)


def crossings(first: Body, second: Body, relative: Frame, most: int) -> list[tuple[Points, Points]]:
    """Some triangles of the first, each with one that it `crosses`, as corners in the first one's frame."""
    if not crosses(first, second, relative):
        return []
    piece = within(first.mesh, second.box + SUNK * OUTWARD, relative.inverse())
    ones, others = piece.corners, transformed(peeled(second).corners, relative)
    return [(ones[i], others[j]) for i, j in Tree(piece).crossings(_peeled_trees(second).whole, relative, most)]


@per_body
def peeled(body: Body) -> Mesh:
    vertices = body.mesh.vertices
    return Mesh(vertices + (sunk_vertices(body) - vertices) * PEEL / SUNK, body.mesh.triangles)


@per_body
def _peeled_trees(body: Body) -> Trees:
    return Trees(peeled(body))
