"""Find the holes that go square through flat faces of a blank, or end in sound metal. They need no boolean."""

import math
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from parts.model.frame import Frame
from parts.model.shape import Column, Feature, Shape
from parts.solids.holes import Drilling, Hole

CLEAR = 0.05  # mm: a hole that comes nearer than this to any other face is left to the kernel
SAME = 1e-9  # mm
SQUARE = 1e-12  # rad
FLAT = 1e-6  # mm: more than the kernel widens a box by


class Bore(NamedTuple):
    """A hole along z, just as deep as it is in metal. It opens in a flat face at each of the `levels`."""

    hole: Hole
    mouth: Frame
    column: Column
    levels: tuple[float, ...]


def bores_of(form: Shape) -> tuple[list[Bore], list[Feature]]:
    """The holes of each drilling that has only such holes, and the features that are left to be cut."""
    bores: list[Bore] = []
    left = []
    for feature in form.operations:
        own = _of_drilling(form, feature) if isinstance(feature, Drilling) else []
        if own and not any(_meet(one.column, other.column) for one, other in combinations([*bores, *own], 2)):
            bores += own
        else:
            left.append(feature)
    return bores, left


def _of_drilling(form: Shape, drilling: Drilling) -> list[Bore]:
    if type(drilling).cutters is not Drilling.cutters or math.hypot(*drilling.on.z[:2]) > SQUARE:
        return []
    bores = []
    for hole, mouth in zip(drilling.holes, drilling.frames(), strict=True):
        if (bore := _bore(form, hole, mouth, hole.depth or drilling.wall or math.inf)) is None:
            return []
        bores.append(bore)
    return bores


def _bore(form: Shape, hole: Hole, mouth: Frame, depth: float) -> Bore | None:
    (x, y, start), up = mouth.origin, math.copysign(1, mouth.z[2])

    def metal(diameter: float, down_to: float) -> list[float]:
        """How far below the mouth the layer round a hole of that size starts and ends."""
        low, high = sorted((start, start - up * down_to))
        layer = form.layer(Column(x, y, diameter / 2 + CLEAR, low - CLEAR, high + CLEAR))
        return sorted(up * (start - z) for z in layer or ())

    if not (shank := metal(hole.diameter, depth)):
        return None
    entry, leaving = shank
    end, is_through = min(depth, leaving), leaving < depth + SAME
    if entry < -SAME or end < entry + CLEAR or not (is_through or leaving > depth + CLEAR / 2):
        return None
    widening = hole.profile(1)[1:-2]  # the corners of a counterbore or a countersink
    widest, sunk = max(widening)[0], -widening[-1][1]
    if len(widening) > 1:
        head = metal(widest, sunk)
        if not (head and abs(head[0]) < SAME and 0 < sunk < min(head[1], end) - CLEAR / 2):
            return None
    ends = start - up * entry, start - up * end
    kind, column = replace(hole.at(0, 0), depth=end - entry), Column(x, y, widest / 2, min(ends), max(ends))
    return Bore(kind, mouth.moved(z=-entry), column, ends if is_through else ends[:1])


def _meet(one: Column, other: Column) -> bool:
    beside = math.hypot(one.x - other.x, one.y - other.y) > one.radius + other.radius + CLEAR
    return not (beside or one.low > other.high + CLEAR or other.low > one.high + CLEAR)
