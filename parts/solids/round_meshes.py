"""Meshes of round forms, laid out ring by ring. That is many times quicker than the kernel."""

import cmath
import math
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from parts.model.shape import Profile
from parts.solids.mesh import ANGLE, DEFLECTION, Mesh, Points, chord_angle


class _Ring(NamedTuple):
    numbers: np.ndarray  # of its points
    middles: Points  # of its sides, in turns


def lathed(profile: Profile, uneven: Mapping[tuple[float, float], Points] = {}) -> Mesh:
    """A closed polygon of (diameter, z) corners, swept round z. Each corner gets as many points as its size needs.

    One that is `uneven` has the points given for it instead. They run anticlockwise, from the first after the x axis.
    """
    circles = [uneven[corner] if corner in uneven else circle(corner[0] / 2, corner[1]) for corner in profile]
    starts = np.cumsum([0, *map(len, circles)])
    rings = [
        _Ring(np.arange(*ends), _middles(points) if corner in uneven else _even(len(points)))
        for ends, corner, points in zip(pairwise(starts), profile, circles, strict=True)
    ]
    bands = [_band(*pair) for pair in pairwise([*rings, rings[0]])]
    return _outward(np.concatenate(circles), np.concatenate(bands))


def circle_step(radius: float) -> float:
    """The arc, in radians, whose chord strays by half of `DEFLECTION` at most."""
    return min(ANGLE / 2, chord_angle(radius, DEFLECTION / 2))


def circle(radius: float, z: float = 0) -> Points:
    """Points round z, with one on each of x and y."""
    if not radius:
        return np.array([[0, 0, z]], dtype=float)
    angles = np.linspace(0, math.tau, 4 * math.ceil(math.tau / circle_step(radius) / 4), endpoint=False)
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles), np.full(len(angles), z)])


def chords(arc: Profile) -> Profile:
    """The corners, all but the last, of the chords that stand for the arc through three corners of a profile."""
    start, middle, end = (complex(diameter / 2, z) for diameter, z in arc)
    sweep = 2 * cmath.phase((end - middle) / (middle - start))
    arm = (end - start) / (cmath.rect(1, sweep) - 1)  # from its centre to its start
    steps = math.ceil(abs(sweep) / circle_step(abs(arm)))
    points = (start + arm * (cmath.rect(1, sweep * step / steps) - 1) for step in range(steps))
    return tuple((2 * point.real, point.imag) for point in points)


def hollow_tube(outer: Points, inner: Points) -> Mesh:
    """Between two runs of rings, all of equally many points."""
    rings = np.concatenate([outer, inner[::-1]])
    index = np.arange(rings.size // 3).reshape(rings.shape[:2])
    rows = [_Ring(row, _even(len(row))) for row in index]
    return _outward(rings.reshape(-1, 3), np.concatenate([_band(*pair) for pair in pairwise([*rows, rows[0]])]))


def _even(count: int) -> Points:
    return (np.arange(count) + 0.5) / count


def _middles(points: Points) -> Points:
    """Rounded, so that two rings with their points at the same angles have the same."""
    turns = np.unwrap(np.arctan2(points[:, 1], points[:, 0])) / math.tau
    return ((turns + np.append(turns[1:], turns[0] + 1)) / 2).round(9)


def _band(first: _Ring, second: _Ring) -> np.ndarray:
    """Triangles between two rings. Each side of one ring meets the other's nearest point."""
    one, other = first.numbers, second.numbers
    count, others = len(one), len(other)
    middles = np.concatenate([first.middles, second.middles])
    along_one = np.argsort(middles, kind="stable") < count
    i: np.ndarray = np.cumsum(along_one) - along_one
    j = np.arange(len(i)) - i
    here, there = one[i % count], other[j % others]
    onward = np.where(along_one, one[(i + 1) % count], other[(j + 1) % others])
    return np.column_stack([here, onward, there])[(onward != here) & (onward != there)]


def _outward(vertices: Points, triangles: np.ndarray) -> Mesh:
    used, numbers = np.unique(triangles, return_inverse=True)
    mesh = Mesh(vertices[used], numbers.reshape(-1, 3).astype(np.int32))
    return mesh if mesh.volume > 0 else Mesh(mesh.vertices, mesh.triangles[:, ::-1].copy())
