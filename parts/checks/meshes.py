"""A body's mesh, made ready to be tried against another."""

import math

import fcl
import numpy as np

from parts.model.frame import Frame
from parts.solids.body import Body, per_body
from parts.solids.mesh import DEFLECTION, Mesh, Points

SUNK = 3 * DEFLECTION  # mm: a graze shallower than this is not seen. The two meshes and a chord may each be one out
PEEL = 0.1  # mm taken off a mesh, so that it crosses no face that its body only touches
LARGE = 30_000  # triangles
OUTWARD = np.array([[-1], [1]])  # for the two corners of a box


def tree_of(mesh: Mesh) -> fcl.BVHModel:
    tree = fcl.BVHModel()
    tree.beginModel(len(mesh.vertices), len(mesh.triangles))
    tree.addSubModel(mesh.vertices, mesh.triangles)
    tree.endModel()
    return tree


@per_body
def mesh_tree(body: Body) -> fcl.BVHModel:
    return tree_of(body.mesh)


def tree_near(body: Body, box: Points, frame: Frame) -> fcl.BVHModel | None:
    """Enough of a body at `frame` to answer for what lies in `box`; None if nothing does.

    A spring has very many triangles, and most often only its end is asked about.
    """
    if len(body.mesh.triangles) < LARGE:
        return mesh_tree(body)
    piece = body.mesh.within(box, frame)
    if 4 * len(piece.triangles) > len(body.mesh.triangles):
        return mesh_tree(body)
    return tree_of(piece) if len(piece.triangles) else None


@per_body
def beyond_box(first: Body, second: Body, relative: Frame, spare: float) -> bool:
    """Whether the larger body's surface keeps `spare` from the other's whole box. It is far quicker than a distance."""
    if first.span < second.span:
        first, second, relative = second, first, relative.inverse()
    return _tree_in_box(first, second, relative, spare) is None


def gap_within(first: Body, second: Body, relative: Frame, spare: float) -> float:
    """The distance between two surfaces. One that is over `spare` may be given as too large."""
    if first.span < second.span:
        first, second, relative = second, first, relative.inverse()
    one = _tree_in_box(first, second, relative, spare)
    other = None if one is None else tree_near(second, first.box + spare * OUTWARD, relative)
    return math.inf if other is None else gap_between(one, other, relative)


def _tree_in_box(body: Body, other: Body, relative: Frame, spare: float) -> fcl.BVHModel | None:
    """Enough of a body to answer for what is within `spare` of the other's box; None if none of its surface is."""
    low, high = grown = other.box + spare * OUTWARD
    box = fcl.CollisionObject(fcl.Box(*(high - low)), _at(relative.moved(*((low + high) / 2).tolist())))
    tree = tree_near(body, grown, relative.inverse())
    return tree if tree is not None and fcl.collide(fcl.CollisionObject(tree), box) else None


def gap_between(first: fcl.BVHModel, second: fcl.BVHModel, relative: Frame) -> float:
    pair = fcl.CollisionObject(first), fcl.CollisionObject(second, _at(relative))
    return 0.0 if fcl.collide(*pair) else max(0.0, float(fcl.distance(*pair)))


def _at(frame: Frame) -> fcl.Transform:
    return fcl.Transform(np.array(frame[1:]).T, np.array(frame.origin))


@per_body
def sunk_vertices(body: Body) -> Points:
    """Each corner of the mesh, moved to lie about `SUNK` under every face that meets there."""
    mesh = body.mesh
    a, b, c = mesh.corners.transpose(1, 0, 2)
    normals = np.cross(b - a, c - a)
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-12)
    corners = mesh.triangles.T.ravel()

    def summed(by_triangle: Points) -> Points:
        """Each column, over the triangles that meet at each vertex."""
        return np.array([np.bincount(corners, np.tile(row, 3), len(mesh.vertices)) for row in by_triangle.T]).T

    spread = summed((normals[:, :, None] * normals[:, None, :]).reshape(-1, 9)).reshape(-1, 3, 3)
    outward = summed(normals)
    result: Points = mesh.vertices - SUNK * np.linalg.solve(spread + 0.02 * np.eye(3), outward[..., None])[..., 0]
    return result


def crossing(first: Body, second: Body, relative: Frame, most: int = 1) -> list[tuple[int, int]]:
    """Some triangles of the first, each with one of the peeled second that it crosses."""
    found = fcl.CollisionResult()
    pair = fcl.CollisionObject(mesh_tree(first)), fcl.CollisionObject(_peeled_tree(second), _at(relative))
    fcl.collide(*pair, fcl.CollisionRequest(num_max_contacts=most), found)
    return [(contact.b1, contact.b2) for contact in found.contacts]


@per_body
def peeled(body: Body) -> Mesh:
    vertices = body.mesh.vertices
    return Mesh(vertices + (sunk_vertices(body) - vertices) * PEEL / SUNK, body.mesh.triangles)


@per_body
def _peeled_tree(body: Body) -> fcl.BVHModel:
    return tree_of(peeled(body))
