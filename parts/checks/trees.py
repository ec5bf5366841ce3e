"""Search trees of triangles, which tell whether two surfaces meet and how far apart they are."""

from functools import cached_property

import fcl
import numpy as np

from parts.model.frame import Frame
from parts.solids.mesh import Mesh, Points

SMALL = 1000  # triangles, of which a whole tree is always built
SIFTING = 0.02  # of the time to build a whole tree, that it takes to pick out a piece
EACH_PIECE = 50  # triangles that could be put in a tree, in the time that it takes to start one
FACE_BITS = 1 << np.arange(6, dtype=np.uint8)[:, None]  # one for each face of a box


class Tree:
    """Its methods place another thing in its own frame."""

    def __init__(self, mesh: Mesh) -> None:
        self.model = fcl.BVHModel()
        self.model.beginModel(len(mesh.vertices), len(mesh.triangles))
        self.model.addSubModel(mesh.vertices, mesh.triangles)
        self.model.endModel()

    def meets(self, other: "Tree", frame: Frame) -> bool:
        return bool(fcl.collide(self._still, other._at(frame)))

    def gap(self, other: "Tree", frame: Frame) -> float:
        return 0.0 if self.meets(other, frame) else max(0.0, float(fcl.distance(self._still, other._at(frame))))

    def crossings(self, other: "Tree", frame: Frame, most: int) -> list[tuple[int, int]]:
        """The numbers of some of its triangles, each with one of the other's that it crosses."""
        found = fcl.CollisionResult()
        fcl.collide(self._still, other._at(frame), fcl.CollisionRequest(num_max_contacts=most), found)
        return [(contact.b1, contact.b2) for contact in found.contacts]

    def enters(self, box: Points, frame: Frame) -> bool:
        """Whether any of its surface is in a box."""
        low, high = box
        solid = fcl.CollisionObject(fcl.Box(*(high - low)), _transform(frame.moved(*((low + high) / 2).tolist())))
        return bool(fcl.collide(self._still, solid))

    def _at(self, frame: Frame) -> fcl.CollisionObject:
        self._moving.setTransform(_transform(frame))
        return self._moving

    # Making either of these goes through every vertex. There are two, since a body may be tried against its like.
    @cached_property
    def _still(self) -> fcl.CollisionObject:
        return fcl.CollisionObject(self.model)

    @cached_property
    def _moving(self) -> fcl.CollisionObject:
        return fcl.CollisionObject(self.model)


class Trees:
    """A tree is slow to build, and of a large mesh most often only one end is asked about.

    So pieces serve until they have cost half as much as the whole. Either gives the same answers.
    """

    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        self.budget = len(mesh.triangles) / 2 if len(mesh.triangles) > SMALL else 0

    @cached_property
    def whole(self) -> Tree:
        self.budget = 0
        return Tree(self.mesh)

    def near(self, box: Points, frame: Frame) -> Tree | None:
        """Enough of the mesh at `frame` to answer for what lies in `box`. It may be None, if nothing does."""
        if self.budget <= 0:
            return self.whole
        piece = within(self.mesh, box, frame)
        self.budget -= SIFTING * len(self.mesh.triangles)
        if not len(piece.triangles):
            return None
        self.budget -= len(piece.triangles) + EACH_PIECE
        return Tree(piece) if self.budget > 0 else self.whole


def within(mesh: Mesh, box: Points, frame: Frame) -> Mesh:
    """Without the triangles that lie wholly beyond a face of `box` when the mesh is placed at `frame`."""
    place = np.array(frame).T
    first, second, third = faces_passed(box, place[:, 1:] @ mesh.vertices.T + place[:, :1]).take(mesh.triangles.T)
    return only(mesh, first & second & third == 0)


def faces_passed(box: Points, points: Points) -> np.ndarray:
    """For each of some points, which are stored by axis, a bit for each face of a box that it lies beyond."""
    beyond = np.concatenate([points < box[0, :, None], points > box[1, :, None]], axis=-2)
    return np.asarray((beyond * FACE_BITS).sum(axis=-2, dtype=np.uint8))


def only(mesh: Mesh, chosen: np.ndarray) -> Mesh:
    """Some of its triangles."""
    triangles, used = mesh.triangles[chosen], np.zeros(len(mesh.vertices), dtype=bool)
    used[triangles] = True
    return Mesh(mesh.vertices[used], (np.cumsum(used, dtype=np.int32) - 1)[triangles])


def _transform(frame: Frame) -> fcl.Transform:
    return fcl.Transform(np.array(frame[1:]).T, np.array(frame.origin))
