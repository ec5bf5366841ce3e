"""Follow the grease from each nipple, along the drillings of the solids, to the bearings that it reaches."""

import math
from collections.abc import Iterator, Sequence
from operator import sub

import numpy as np

from parts.checks.boxes import corners
from parts.checks.cylinders import Cylinder, cylinders
from parts.checks.lubrication.needs import Need
from parts.checks.naming import is_named
from parts.joints import Screwed
from parts.model.assembly import Model, Placed
from parts.model.frame import Frame, along
from parts.solids.body import Body, body_of, per_body
from parts.solids.mesh import Points
from parts.solids.standard.nipples import is_nipple

WIDEST = 12  # mm: a larger bore is no grease way
BEYOND = 0.3  # mm past its ends that a drilling is followed, to see what it opens into
STEP = 0.25  # mm between the points tried along it


def greased(model: Model, placed: Sequence[Placed], needs: Sequence[Need]) -> set[int]:
    """The indices of the `needs` that a nipple feeds."""
    fed: set[int] = set()
    for tip, holder in _nipples(model, placed):
        for index, need in enumerate(needs):
            if need.seat and index not in fed and any(_meet(holder, item) for item in need.items):
                bores = [bore for item in (*need.items, holder) for bore in _bores(item)]
                points = _flow(tip, [bore for bore in bores if bore.diameter <= WIDEST])
                free = points[_about(points, need.seat)[1] >= need.seat.diameter / 2]
                chambers = _chambers(need, needs, placed)
                if _on_journal(points, need.seat) or any(_inside(free, chamber) for chamber in chambers):
                    fed.add(index)
    return fed


def _nipples(model: Model, placed: Sequence[Placed]) -> Iterator[tuple[Points, Placed]]:
    """The inner end of each nipple that a joint holds, and the part that it is screwed into."""
    screwed = {each.joint for each in model.joints() if isinstance(each.joint, Screwed)}
    for nipple in (item for item in placed if is_nipple(item.part)):
        tip = np.array(nipple.frame.point(z=body_of(nipple.form).box[0, 2] + BEYOND))
        names = [joint.into.name for joint in screwed if is_named(nipple, joint.part)]
        for item in placed:
            if any(is_named(item, name) for name in names) and _meet(nipple, item):
                yield tip, item


def _meet(one: Placed, other: Placed) -> bool:
    """Whether their upright boxes do."""
    (low, high), (other_low, other_high) = (_upright(body_of(item.form), item.frame) for item in (one, other))
    return max(map(sub, (*low, *other_low), (*other_high, *high))) < BEYOND


@per_body
def _upright(body: Body, frame: Frame) -> tuple[list[float], list[float]]:
    points = corners(body.box, frame)
    return points.min(axis=0).tolist(), points.max(axis=0).tolist()


def _bores(item: Placed) -> list[Cylinder]:
    return [face.seen_from(item.frame) for face in cylinders(body_of(item.form)) if face.is_bore]


def _flow(tip: Points, ways: Sequence[Cylinder]) -> Points:
    """Points along the axes of all the ways that are open to `tip`."""
    reached = [way for way in ways if _inside(tip[None], way)]
    for way in reached:
        reached += [
            other
            for other in ways
            if other not in reached and (_inside(_axis(way), other) or _inside(_axis(other), way))
        ]
    return np.concatenate([tip[None], *map(_axis, reached)])


def _on_journal(points: Points, seat: Cylinder) -> bool:
    runs, radii = _about(points, seat)
    return bool(((runs > 0) & (runs < seat.length) & (abs(radii - seat.diameter / 2) <= STEP)).any())


def _chambers(need: Need, needs: Sequence[Need], placed: Sequence[Placed]) -> Iterator[Cylinder]:
    """The length of a boss's bore between this bush and another on the same journal."""
    seat, others = need.seat, [other.seat for other in needs if other is not need and other.runner is need.runner]
    for other in others:
        if not (seat and other and seat.passes_through(other.start)):
            continue
        ends, _ = _about(_axis(other), seat)
        low, high = (seat.length, float(ends.min())) if ends.mean() > 0 else (float(ends.max()), 0)
        space = seat._replace(start=along(seat.start, seat.axis, low), length=high - low)
        for boss in (item for item in placed if item is not need.item and _meet(item, need.item)):
            for bore in _bores(boss):
                if bore.shared_length(space) >= space.length - STEP > 0:
                    yield space._replace(diameter=bore.diameter)


def _axis(way: Cylinder) -> Points:
    runs = np.linspace(-BEYOND, way.length + BEYOND, math.ceil((way.length + 2 * BEYOND) / STEP) + 1)
    return np.array(way.start + runs[:, None] * way.axis)


def _about(points: Points, cylinder: Cylinder) -> tuple[Points, Points]:
    """How far along a cylinder's axis each point is, and how far from it."""
    offsets = points - cylinder.start
    return offsets @ cylinder.axis, np.linalg.norm(np.cross(offsets, cylinder.axis), axis=1)


def _inside(points: Points, way: Cylinder) -> bool:
    runs, radii = _about(points, way)
    return bool(((runs >= 0) & (runs <= way.length) & (radii < way.diameter / 2)).any())
