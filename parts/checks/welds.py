"""The welds of a weldment: one for each two pieces that meet, each with its own size."""

import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from parts.catalog.shop import Shop, the_shop
from parts.checks.boxes import neighbours
from parts.checks.contacts import REACH
from parts.checks.naming import is_named
from parts.checks.seams import STEP, Found, seam_between, together
from parts.checks.surfaces import from_nearest
from parts.joints import Seam, Welded
from parts.model.assembly import Assembly, Placed, State
from parts.model.frame import Frame
from parts.model.keeping import per_assembly
from parts.rules.weld import least_leg
from parts.solids import Turned
from parts.solids.body import body_of
from parts.solids.mesh import Points, transformed

NEAR = 1.3 * STEP  # mm by which a counted seam may lie off the real one, as at a tube's rounded corner
ON_SEAM = 0.6 * STEP  # mm between two points of one seam that are sampled out of step, at most
ENOUGH = 0.9  # share of a counted seam that must be found


class Weld(NamedTuple):
    """With no `joint` it is lightly loaded, and takes the least size for its pieces."""

    first: Placed
    second: Placed
    seam: Found
    kind: str
    size: float
    joint: Welded | None = None
    least: bool = False  # not so where the whole weldment was given one size


def welds_of(weldment: Assembly, state: State) -> list[Weld]:
    """In the weldment's own frame. Pieces of a smaller weldment inside it were welded to each other there."""
    return list(_welds(weldment, state, the_shop()))


@per_assembly
def _welds(weldment: Assembly, state: State, shop: Shop) -> list[Weld]:
    """A weld's size depends on the steels and the stock of the `shop` that is in force."""
    placed = list(weldment.place(state))
    inner = [path for path, assembly, _ in weldment.walk(state) if path and assembly.welded]
    declared = counted_seams(weldment, state)
    boxes = np.reshape([(points.min(axis=0), points.max(axis=0)) for _, points in declared], (-1, 2, 3))
    found: list[Weld] = []
    for i, j in neighbours(placed, REACH):
        first, second = placed[i], placed[j]
        if any(first.path.startswith(path) and second.path.startswith(path) for path in inner):
            continue
        seam = seam_between(first, second)
        if not seam.length:
            continue
        low, high = seam.points.min(axis=0) - NEAR, seam.points.max(axis=0) + NEAR
        near = (declared[index] for index in np.flatnonzero(((boxes[:, 0] < high) & (low < boxes[:, 1])).all(axis=1)))
        counted = [each for each in near if _joins(each[0], first, second) and _covered(each[1], seam) > 0]
        found += _shared(first, second, seam, counted) if counted else [_light(weldment, first, second, seam)]
    return found


def shortfalls(weldment: Assembly, state: State, welds: list[Weld]) -> Iterator[tuple[Welded, str]]:
    """Each calculated weld whose seam is not really there, and what is wrong."""

    @cache
    def usable_by(joint: Welded) -> Found:
        seam = together(*(weld.seam for weld in welds if _joins(joint, weld.first, weld.second)))
        return seam.only(seam.in_corner) if joint.kind == "fillet" else seam

    for joint, points in counted_seams(weldment, state):
        usable = usable_by(joint)
        low, high = points.min(axis=0) - NEAR, points.max(axis=0) + NEAR
        usable = usable.only(((low <= usable.points) & (usable.points <= high)).all(axis=1))
        share = min(_covered(points, usable), _length_near(points, usable) / joint.seam.length)
        if share < ENOUGH:
            where = "in a corner that a torch can reach" if joint.kind == "fillet" else "where a torch can reach"
            yield joint, f"only {share:.0%} of the {joint.seam.length:.0f} mm that it counts lies {where}"


def thickness(item: Placed) -> float:
    """Of the metal that a weld stands on."""
    form = item.form
    if isinstance(form, Turned):
        bore = min(diameter for diameter, _ in form.profile)
        return min(form.length, (form.diameter - bore) / 2 if bore else form.diameter)
    made = form.stock().size if item.part.kind == "made" else None
    return made or float(np.ptp(body_of(form).box, axis=0).min())


def _shared(first: Placed, second: Placed, seam: Found, counted: list[tuple[Welded, Points]]) -> Iterator[Weld]:
    """Each stretch of a seam belongs to the calculated weld that is nearest to it."""
    nearest = np.argmin([from_nearest(seam.points, points) for _, points in counted], axis=0)
    for joint in dict.fromkeys(joint for joint, _ in counted):
        own = np.isin(nearest, [index for index, (other, _) in enumerate(counted) if other == joint])
        laid = seam.only(own & seam.in_corner if joint.kind == "fillet" else own)
        if laid.length:
            yield Weld(first, second, laid, joint.kind, joint.chosen_size, joint)


def _light(weldment: Assembly, first: Placed, second: Placed, seam: Found) -> Weld:
    thinner = min(thickness(first), thickness(second))
    if seam.only(seam.in_corner).length < seam.length / 4:
        return Weld(first, second, seam, "groove", least_leg(thinner), least=True)
    return Weld(
        first, second, seam.only(seam.in_corner), "fillet", weldment.weld or least_leg(thinner), least=not weldment.weld
    )


@per_assembly
def counted_seams(weldment: Assembly, state: State) -> list[tuple[Welded, Points]]:
    fitted = ((each.joint, each.frame(state)) for each in weldment.joints)
    return [(joint, _points(joint.seam, frame)) for joint, frame in fitted if isinstance(joint, Welded)]


def counted_part(weld: Weld, declared: list[tuple[Welded, Points]]) -> Found:
    """Of a calculated weld, the part that the calculation counts.

    Only a counted point that lies off the seam reaches as far as `NEAR`, or the far side of a thin wall would count.
    """
    counted = [points for joint, points in declared if joint == weld.joint]
    if not counted:
        return weld.seam
    points, own = np.concatenate(counted), weld.seam.points
    around = points[((own.min(axis=0) - NEAR <= points) & (points <= own.max(axis=0) + NEAR)).all(axis=1)]
    needed = np.zeros(len(own), dtype=bool)
    on_seam = from_nearest(around, own) <= ON_SEAM
    for some, reach in ((around[on_seam], ON_SEAM), (around[~on_seam], NEAR)):
        if len(some):
            needed |= from_nearest(own, some) <= reach
    return weld.seam.only(needed)


def _points(seam: Seam, frame: Frame) -> Points:
    """Evenly along its whole length."""
    starts, ends = np.array(seam.lines).transpose(1, 0, 2)
    reached = np.cumsum(np.linalg.norm(ends - starts, axis=1))
    count = max(16, math.ceil(2 * seam.length / STEP))
    stations = (np.arange(count) + 0.5) * seam.length / count
    line = np.searchsorted(reached, stations)
    back = (reached[line] - stations) / np.diff(reached, prepend=0)[line]
    return transformed(ends[line] + (starts - ends)[line] * back[:, None], frame)


def _joins(joint: Welded, first: Placed, second: Placed) -> bool:
    part, *others = joint.parts
    pairs = (first, second), (second, first)
    return any(is_named(one, part) and is_named(other, name) for one, other in pairs for name in others)


def _covered(points: Points, seam: Found) -> float:
    return float((from_nearest(points, seam.points) <= NEAR).mean()) if seam.length else 0


def _length_near(points: Points, seam: Found) -> float:
    return seam.only(from_nearest(seam.points, points) <= NEAR).length if seam.length else 0
