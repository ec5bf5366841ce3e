"""A wire in its conduit, judged by their centre lines. Their meshes are close all along, and slow to measure."""

import math
from itertools import pairwise

import numpy as np

from parts.checks.rings import ALIGNED
from parts.model.formula import cos, tan
from parts.model.frame import ORIGIN, Frame, Vector, between, cross, dot, unit
from parts.model.shape import Shape
from parts.solids import BentTube
from parts.solids.mesh import Points

LEAST_ROOM = 0.01  # mm round the wire, which is far more than the two lines may differ by
CHORDS = 64  # that stand for a bend
MOST_STATIONS = 2000  # along a wire


def room_in_conduit(first: Shape, second: Shape, relative: Frame) -> float:
    """The gap round a wire, in mm, if one certainly runs clear through the other; else 0.

    `relative` places the second in the first one's frame.
    """
    if not (type(first) is BentTube and type(second) is BentTube):
        return 0.0
    wire, conduit = sorted((first, second), key=lambda tube: tube.diameter)
    room = (conduit.diameter - wire.diameter) / 2 - conduit.wall if conduit.wall else 0.0
    in_place = np.allclose(relative, ORIGIN, rtol=0, atol=ALIGNED / 100)
    return room if room >= LEAST_ROOM and in_place and _runs_through(wire, conduit) else 0.0


def _runs_through(wire: BentTube, conduit: BentTube) -> bool:
    """Round the same bends, and straight on from both ends."""
    if (wire.points[1:-1], wire.radius) != (conduit.points[1:-1], conduit.radius) or wire.radius < conduit.diameter:
        return False
    in_line = _lies_between(conduit.points[0], *wire.points[:2]) and _lies_between(
        conduit.points[-1], *wire.points[-2:]
    )
    return in_line and not _comes_back(wire, conduit.diameter)


def _lies_between(point: Vector, start: Vector, end: Vector) -> bool:
    way, offset = unit(between(start, end)), between(start, point)
    return math.hypot(*cross(way, offset)) < ALIGNED and 0 <= dot(way, offset) <= math.dist(start, end)


def _comes_back(wire: BentTube, within: float) -> bool:
    """Whether its centre line may come so near to itself. It takes half a turn of its tightest bend to do so."""
    line, step = _centre_line(wire), within / 2
    runs = np.cumsum([0, *np.linalg.norm(np.diff(line, axis=0), axis=1)])
    stations = np.linspace(0, runs[-1], math.ceil(runs[-1] / step) + 1)
    if len(stations) > MOST_STATIONS:
        return True
    points = np.column_stack([np.interp(stations, runs, values) for values in line.T])
    squares = (points**2).sum(axis=1)
    near = squares[:, None] + squares - 2 * points @ points.T < (within + 2 * step) ** 2
    first, second = stations[np.argwhere(near).T]
    return bool((second - first > math.pi * wire.radius - 2 * step).any())


def _centre_line(tube: BentTube) -> Points:
    """Its ends, and points round each bend, which is a rational quadratic curve."""
    pieces, t = [np.array(tube.points[:1])], np.linspace(0, 1, CHORDS + 1)[:, None]
    for corner, ways, angle in zip(tube.points[1:-1], pairwise(tube.directions()), tube.angles(), strict=True):
        back, on = tube.radius * tan(angle / 2) * np.array(ways)
        weight = (1 - t) ** 2 + 2 * t * (1 - t) * cos(angle / 2) + t**2
        pieces.append(corner + (t**2 * on - (1 - t) ** 2 * back) / weight)
    return np.concatenate([*pieces, tube.points[-1:]])
