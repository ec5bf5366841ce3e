"""Overlap and touch between placed parts, answered by the cheapest means that is still certain.

Boxes, rings, prisms, tooth outlines, centre lines and meshes may only prove that two parts are clear of each other
(or, for touch, plainly near). Whatever they leave open goes to the exact solids. Each distinct placement is asked once.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from parts.checks import exact
from parts.checks.boxes import box_gap
from parts.checks.conduits import room_in_conduit
from parts.checks.mating_teeth import clear_as_gears
from parts.checks.memory import recall
from parts.checks.meshes import MESH_DOUBT, gap_within, meet_when_nudged, mesh_tree
from parts.checks.rings import apart_as_rings, clear_as_rings
from parts.checks.shadows import clear_as_prisms
from parts.checks.symmetry import canonical, fingerprint, fingerprints
from parts.model.assembly import Placed
from parts.model.frame import Frame
from parts.solids.body import Body, body_of, per_body
from parts.solids.mesh import Points, transformed
from parts.store import remember

REACH = 0.5  # mm: parts this close hold each other
FLUSH = 1e-6  # mm: boxes that meet by less than this only touch
PLAINLY = REACH - MESH_DOUBT  # mm between meshes
FEW = 16  # corners that are tried first
Question = Callable[[Body, Body, Frame], float]


class Contacts:
    """Remembers its answers, so keep one for all the poses and motions of a machine."""

    def __init__(self) -> None:
        self._asked: dict[tuple[object, ...], float] = {}

    def overlap(self, first: Placed, second: Placed) -> float:
        """Shared volume in mm3; NaN if it could not be found."""
        for one, other in ((first, second), (second, first)):
            if envelope := one.form.envelope:
                return 0.0 if self.overlap(one._replace(form=envelope), other) == 0 else self._ask(_overlap, one, other)
        return self._ask(_overlap, first, second)

    def overlaps(self, placed: Sequence[Placed], pairs: Sequence[tuple[int, int]]) -> Iterator[float]:
        """`overlap` for many pairs. Most stand as they did in an earlier pose, which is seen in bulk."""
        bodies = [body_of(item.form) for item in placed]
        for (i, j), where in zip(pairs, fingerprints([item.frame for item in placed], pairs), strict=True):
            key = bodies[i], bodies[j], where
            if key not in self._asked:
                work = partial(self.overlap, placed[i], placed[j])
                self._asked[key] = recall(bodies[i], ("overlap", bodies[j].key, where), work)
            yield self._asked[key]

    def plainly_touch(self, first: Placed, second: Placed) -> bool:
        """Quick, but it misses parts that are only just within reach, or only at a few points."""
        return bool(self._ask(_plain_touch, first, second))

    def touch(self, first: Placed, second: Placed) -> bool:
        if self.plainly_touch(first, second):
            return True
        gap = self._ask(_rough_gap, first, second)
        return (self.distance(first, second) if abs(gap - REACH) < MESH_DOUBT else gap) <= REACH + FLUSH

    def distance(self, first: Placed, second: Placed) -> float:
        """Exact, in mm, and slow on parts with many faces."""
        return self._ask(_distance, first, second)

    def _ask(self, question: Question, first: Placed, second: Placed) -> float:
        one, other = body_of(first.form), body_of(second.form)
        relative = first.frame.inverse() @ second.frame
        work = partial(_ask_in_general, question, one, other, relative)
        return recall(one, (question, other.key, fingerprint(relative)), work)


def _ask_in_general(question: Question, first: Body, second: Body, relative: Frame) -> float:
    """Once for all the placements that their symmetries make alike."""
    relative = canonical(relative, first.symmetry, second.symmetry)
    return recall(first, (question, second.key, fingerprint(relative)), partial(question, first, second, relative))


def _overlap(first: Body, second: Body, relative: Frame) -> float:
    if box_gap(first.box, second.box, relative) > -FLUSH or clear_as_rings(first, second, relative):
        return 0.0
    if room_in_conduit(first.form, second.form, relative):
        return 0.0
    return _stored(_close_overlap, first, second, relative)


def _close_overlap(first: Body, second: Body, relative: Frame) -> float:
    if clear_as_gears(first, second, relative) or clear_as_prisms(first, second, relative):
        return 0.0
    if gap_within(first, second, relative, 2 * MESH_DOUBT) > MESH_DOUBT and not _nested(first, second, relative):
        return 0.0
    return exact.common_volume(first, second, relative)


def _plain_touch(first: Body, second: Body, relative: Frame) -> float:
    if box_gap(first.box, second.box, relative) > PLAINLY:
        return False
    if room := room_in_conduit(first.form, second.form, relative):
        return room <= PLAINLY
    return _stored(_nudged, first, second, relative)


def _nudged(first: Body, second: Body, relative: Frame) -> float:
    return meet_when_nudged(first, second, relative, PLAINLY)


def _rough_gap(first: Body, second: Body, relative: Frame) -> float:
    """Infinite if they are certainly out of reach."""
    if box_gap(first.box, second.box, relative) > REACH or apart_as_rings(first, second, relative, REACH + FLUSH):
        return math.inf
    return room_in_conduit(first.form, second.form, relative) or _stored(_small_gap, first, second, relative)


def _distance(first: Body, second: Body, relative: Frame) -> float:
    return _stored(exact.distance, first, second, relative)


def _stored(question: Question, first: Body, second: Body, relative: Frame) -> float:
    """For the questions that take longer than reading a file."""
    key = f"{question.__name__} {first.key} {second.key} {fingerprint(relative)}"
    return remember(key, lambda: float(question(first, second, relative)), lambda found: repr(found).encode(), float)


@per_body
def mesh_gap(first: Body, second: Body, relative: Frame) -> float:
    """The distance between two surfaces, to within `MESH_DOUBT`. One may still lie inside the other."""
    return mesh_tree(first).gap(mesh_tree(second), relative)


def _small_gap(first: Body, second: Body, relative: Frame) -> float:
    """As `mesh_gap` wherever the two could be within reach."""
    return gap_within(first, second, relative, REACH + 2 * MESH_DOUBT)


def _nested(first: Body, second: Body, relative: Frame) -> bool:
    """Whether one of two bodies, whose surfaces do not meet, lies wholly inside the other."""
    for inner, outer, where in ((second, first, relative), (first, second, relative.inverse())):
        some = transformed(inner.mesh.vertices[:: len(inner.mesh.vertices) // FEW + 1], where)
        boxed = _in_box(some, outer) and _in_box(transformed(inner.mesh.vertices, where), outer)
        if boxed and outer.mesh.contains(some[0]):
            return True
    return False


def _in_box(points: Points, body: Body) -> bool:
    return bool(((body.box[0] < points) & (points < body.box[1])).all())
