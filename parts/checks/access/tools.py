"""Tools, as sectors of rings about the z axis of what they work on, and whether one has room."""

import math
from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from typing import NamedTuple, TypeVar
from weakref import WeakKeyDictionary

import fcl
import numpy as np

from parts.checks.memory import digest, recall
from parts.checks.meshes import OUTWARD, SUNK, mesh_tree, tree_near
from parts.checks.order.site import Mask, Site
from parts.checks.sweeps import frame_of, inverted, matrix
from parts.checks.trees import Tree
from parts.model.frame import Frame
from parts.solids.mesh import Mesh, Points

T = TypeVar("T")
LARGE = 5000  # triangles, of which only those near a tool are tried
FACET = 22.5  # degrees


class Sector(NamedTuple):
    """Between two radii and two heights, `angle` degrees wide about the x axis. Its rim stands `rise` higher."""

    inner: float
    outer: float
    bottom: float
    top: float
    angle: float = 360
    rise: float = 0
    flare: float = 0  # by which its outer radius is greater at the top


class Fault(NamedTuple):
    kind: str  # the same for like faults, which are told once
    words: str
    paths: list[str]


def leans(*angles: float) -> Points:
    """The turns that hold a tool straight, and then lean it by each of `angles` toward eight sides."""
    leaning = [Frame().turned(z=side).turned(y=angle) for angle in angles for side in range(0, 360, 45)]
    return np.array([matrix(frame) for frame in (Frame(), *leaning)])


class Room:
    """The parts that stand round a piece of work."""

    def __init__(self, site: Site, present: Mask, but: list[int]) -> None:
        self.site, self.present = site, present & ~site.limp & ~site.mask(but)
        self.work = site.bodies[but[0]]  # which keeps the answers
        self.met: list[int] = []  # each part that has stopped a tool

    def takes(self, tool: Iterable[Sector], place: Points) -> bool:
        return all(self._takes(sector, place) for sector in tool)

    def kept(self, question: tuple[object, ...], box: Points, trial: Callable[[], T]) -> T:
        """The answer of a trial in which no tool leaves `box`. It is kept by the parts there, and sets `met`."""
        near = (self.present & self.site.near(*box)).nonzero()[0]

        def work() -> tuple[T, np.ndarray]:
            self.met = []
            return trial(), np.searchsorted(near, self.met)

        answer, ranks = recall(self.work, (*question, digest(self.site.stamps[near])), work)
        self.met = near[ranks].tolist()
        return answer

    def _takes(self, sector: Sector, place: Points) -> bool:
        question = sector, digest(place)
        low, high = recall(self.work, ("tool's box", *question), partial(_box, sector, place))
        near = (self.present & self.site.near(low, high)).nonzero()[0]
        if not len(near):
            return True
        work = partial(self._first_met, sector, place, near.tolist())
        first = recall(self.work, ("tool meets", *question, digest(self.site.stamps[near])), work)
        if first is not None:
            self.met.append(int(near[first]))
        return first is None

    def _first_met(self, sector: Sector, place: Points, near: list[int]) -> int | None:
        """Its place in `near`."""
        points, shape = _shape(sector)
        shape.setTransform(_transform(place))
        site, box = self.site, np.array([points.min(axis=0), points.max(axis=0)]) + SUNK * OUTWARD
        for rank, index in enumerate(near):
            if len(site.bodies[index].mesh.triangles) < LARGE:
                obstacle = _obstacle(site, index)
            elif tree := tree_near(site.bodies[index], box, frame_of(inverted(place) @ site.places[index])):
                obstacle = fcl.CollisionObject(tree.model, _transform(site.places[index]))
            else:
                continue
            if fcl.collide(shape, obstacle):
                return rank
        return None


def _box(sector: Sector, place: Points) -> tuple[Points, Points]:
    points = place[:3, :3] @ _shape(sector)[0].T + place[:3, 3:]
    return points.min(axis=1), points.max(axis=1)


def _transform(place: Points) -> fcl.Transform:
    return fcl.Transform(place[:3, :3], place[:3, 3])


_obstacles: WeakKeyDictionary[Site, dict[int, fcl.CollisionObject]] = WeakKeyDictionary()


def _obstacle(site: Site, index: int) -> fcl.CollisionObject:
    made = _obstacles.setdefault(site, {})
    if index not in made:
        made[index] = fcl.CollisionObject(mesh_tree(site.bodies[index]).model, _transform(site.places[index]))
    return made[index]


@lru_cache(maxsize=512)
def _shape(sector: Sector) -> tuple[Points, fcl.CollisionObject]:
    inner, outer, bottom, top, angle, rise, flare = sector
    section = (inner, bottom), (outer, bottom + rise), (outer + flare, top + rise), (inner, top)
    turns = np.radians(np.linspace(-angle / 2, angle / 2, math.ceil(angle / FACET) + 1))
    points = np.array([(r * math.cos(turn), r * math.sin(turn), z) for turn in turns for r, z in section])
    last = len(points) - 4
    sides = [(at + i, at + (i + 1) % 4, at + 4 + (i + 1) % 4, at + 4 + i) for at in range(0, last, 4) for i in range(4)]
    faces = np.array([*sides, range(4), range(last, last + 4)])
    triangles = np.concatenate([faces[:, :3], faces[:, (0, 2, 3)]])
    return points, fcl.CollisionObject(Tree(Mesh(points, triangles.astype(np.int32))).model, fcl.Transform())
