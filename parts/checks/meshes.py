"""A body's mesh, made ready to be tried against another."""

import math
from functools import cached_property

import fcl
import numpy as np

from parts.model.frame import Frame
from parts.solids.body import Body, per_body
from parts.solids.mesh import DEFLECTION, Mesh, Points, transformed

SUNK = 3 * DEFLECTION  # mm: a graze shallower than this is not seen. The two meshes and a chord may each be one out
PEEL = 0.1  # mm taken off a mesh, so that it crosses no face that its body only touches
SMALL = 1000  # triangles, of which a whole tree is always built
SIFTING = 0.02  # of the time to build a whole tree, that it takes to pick out a piece
NUDGES = np.array([(0.9, 0.3, 0.3), (-0.3, -0.9, -0.3), (0, 0, 1), (0, 0, -1)])  # none longer than 1
OUTWARD = np.array([[-1], [1]])  # for the two corners of a box


def tree_of(mesh: Mesh) -> fcl.BVHModel:
    tree = fcl.BVHModel()
    tree.beginModel(len(mesh.vertices), len(mesh.triangles))
    tree.addSubModel(mesh.vertices, mesh.triangles)
    tree.endModel()
    return tree


class _Trees:
    """A tree is slow to build, and of a large mesh most often only one end is asked about.

    So pieces serve until they have cost half as much as the whole. Either gives the same answers.
    """

    def __init__(self, mesh: Mesh) -> None:
        self.mesh, self.budget = mesh, len(mesh.triangles) / 2 if len(mesh.triangles) > SMALL else 0

    @cached_property
    def whole(self) -> fcl.BVHModel:
        self.budget = 0
        return tree_of(self.mesh)

    def near(self, box: Points, frame: Frame) -> fcl.BVHModel | None:
        if self.budget <= 0:
            return self.whole
        piece = self.mesh.within(box, frame)
        self.budget -= len(piece.triangles) + SIFTING * len(self.mesh.triangles) + SMALL / 20
        if not len(piece.triangles):
            return None
        return tree_of(piece) if self.budget > 0 else self.whole


@per_body
def _trees(body: Body) -> _Trees:
    return _Trees(body.mesh)


def mesh_tree(body: Body) -> fcl.BVHModel:
    return _trees(body).whole


def tree_near(body: Body, box: Points, frame: Frame) -> fcl.BVHModel | None:
    """Enough of a body at `frame` to answer for what lies in `box`. It may be None, if nothing does."""
    return _trees(body).near(box, frame)


def gap_within(first: Body, second: Body, relative: Frame, spare: float) -> float:
    """The distance between two surfaces; infinite if it is over `spare`."""
    near = _trees_within(first, second, relative, spare)
    gap = gap_between(*near) if near else math.inf
    return gap if gap <= spare else math.inf


def meet_when_nudged(first: Body, second: Body, relative: Frame, by: float) -> bool:
    """True if two surfaces are certainly within `by` of each other. It is far quicker than their distance."""
    if not (near := _trees_within(first, second, relative, by)):
        return False
    one, other, where = near
    still, mover = fcl.CollisionObject(one), fcl.CollisionObject(other, _at(where))
    for place in transformed(by * NUDGES, where):
        mover.setTranslation(place)
        if fcl.collide(still, mover):
            return True
    return False


def _trees_within(
    first: Body, second: Body, relative: Frame, spare: float
) -> tuple[fcl.BVHModel, fcl.BVHModel, Frame] | None:
    """What of each is within `spare` of the other's box, with the smaller body last; None if either has nothing."""
    if first.span < second.span:
        first, second, relative = second, first, relative.inverse()
    one = _tree_in_box(first, second, relative, spare)
    other = None if one is None else tree_near(second, first.box + spare * OUTWARD, relative)
    return None if other is None else (one, other, relative)


def _tree_in_box(body: Body, other: Body, relative: Frame, spare: float) -> fcl.BVHModel | None:
    """Enough of a body to answer for what is within `spare` of the other's box; None if none of its surface is."""
    low, high = grown = other.box + spare * OUTWARD
    if (tree := tree_near(body, grown, relative.inverse())) is None:
        return None
    box = fcl.CollisionObject(fcl.Box(*(high - low)), _at(relative.moved(*((low + high) / 2).tolist())))
    return tree if fcl.collide(fcl.CollisionObject(tree), box) else None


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


def crosses(first: Body, second: Body, relative: Frame) -> bool:
    """Whether the first one's surface crosses that of the peeled second."""
    one = tree_near(first, second.box + SUNK * OUTWARD, relative.inverse())
    other = None if one is None else _peeled_trees(second).near(first.box + SUNK * OUTWARD, relative)
    return other is not None and bool(fcl.collide(fcl.CollisionObject(one), fcl.CollisionObject(other, _at(relative))))


def crossings(first: Body, second: Body, relative: Frame, most: int) -> list[tuple[Points, Points]]:
    """Some triangles of the first, each with one that it `crosses`, as corners in the first one's frame."""
    if not crosses(first, second, relative):
        return []
    one, other = first.mesh.within(second.box + SUNK * OUTWARD, relative.inverse()), peeled(second)
    found = fcl.CollisionResult()
    pair = fcl.CollisionObject(tree_of(one)), fcl.CollisionObject(_peeled_trees(second).whole, _at(relative))
    fcl.collide(*pair, fcl.CollisionRequest(num_max_contacts=most), found)
    ones, others = one.corners, transformed(other.corners, relative)
    return [(ones[contact.b1], others[contact.b2]) for contact in found.contacts]


@per_body
def peeled(body: Body) -> Mesh:
    vertices = body.mesh.vertices
    return Mesh(vertices + (sunk_vertices(body) - vertices) * PEEL / SUNK, body.mesh.triangles)


@per_body
def _peeled_trees(body: Body) -> _Trees:
    return _Trees(peeled(body))
