"""Where two touching parts can be welded: the edges of each that lie on the other and are open to a torch."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from parts.checks.boxes import box_gap
from parts.checks.contacts import REACH
from parts.checks.edges import convex_edges, normalised
from parts.checks.meshes import MESH_DOUBT
from parts.checks.surfaces import crossed, distances, from_nearest
from parts.checks.symmetry import fingerprint
from parts.model.assembly import Placed
from parts.model.frame import Frame
from parts.solids.body import Body, body_of, per_body
from parts.solids.mesh import Points, transformed
from parts.store import remember

STEP = 5.0  # mm, at most, between the points of a seam
TOUCH = REACH + MESH_DOUBT / 2
PROBE = 1.5  # mm from an edge at which its faces are tried against the other part
TORCH = 250.0  # mm that must be clear of both parts, straight out of the corner
LYING = 0.02  # mm by which a face that lies on another may rise from it, near an edge
GRAZING = 40.0  # mm; two parts whose edges meet for less than this may lie on each other along a round face
COLUMNS = 15  # numbers for each point of a seam
SHORTEST = 8.0  # mm; less than this is a touch, not a seam


class Found(NamedTuple):
    """Points along a seam, the length that each stands for, and whether it lies in a corner or on a flush joint."""

    points: Points
    lengths: Points
    in_corner: np.ndarray
    outward: Points  # from each, toward the torch
    on_first: Points  # from each, across the face of the first part that the weld stands on
    on_second: Points
    flared: np.ndarray  # its corner is the groove beside a round face

    @property
    def length(self) -> float:
        return float(self.lengths.sum())

    def only(self, chosen: np.ndarray) -> "Found":
        return Found(*(column[chosen] for column in self))

    def placed(self, frame: Frame) -> "Found":
        axes = np.array(frame[1:])
        outward, on_first, on_second = self.outward @ axes, self.on_first @ axes, self.on_second @ axes
        points = transformed(self.points, frame)
        return self._replace(points=points, outward=outward, on_first=on_first, on_second=on_second)

    def swapped(self) -> "Found":
        """With its parts the other way round."""
        return self._replace(on_first=self.on_second, on_second=self.on_first)

    def stations(self, most: int) -> np.ndarray:
        """The indices of some points, each for an equal share of its length."""
        count = min(most, len(self.points))
        return np.searchsorted(np.cumsum(self.lengths), (np.arange(count) + 0.5) * self.length / count)


class Touching(NamedTuple):
    """Points along the edges of one part that lie on another."""

    points: Points
    lengths: Points
    ways: Points  # from each, into its edge's two faces
    gaps: Points


Sides = tuple[Touching, Touching]  # of the first part, and of the second


def together(*seams: Found) -> Found:
    return Found(*(np.concatenate(column) for column in zip(NO_SEAM, *seams, strict=True)))


def _from_rows(rows: Points) -> Found:
    return Found(rows[:, :3], rows[:, 3], rows[:, 4] > 0, rows[:, 5:8], rows[:, 8:11], rows[:, 11:14], rows[:, 14] > 0)


NO_SEAM = _from_rows(np.empty((0, COLUMNS)))


def seam_between(first: Placed, second: Placed) -> Found:
    """In the frame that the two are placed in."""
    one, other, relative = body_of(first.form), body_of(second.form), first.frame.inverse() @ second.frame
    if box_gap(one.box, other.box, relative) > REACH:
        return NO_SEAM
    rows = _rows(one, other, fingerprint(relative))
    return _from_rows(rows).placed(first.frame) if len(rows) else NO_SEAM


@per_body
def _rows(one: Body, other: Body, place: tuple[float, ...]) -> Points:
    """A row for each point of the seam. Like pieces in like places are searched once."""
    origin, x, z = ((a, b, c) for a, b, c in (place[:3], place[3:6], place[6:]))

    def search() -> Points:
        return np.column_stack(_search(one, other, Frame.facing(origin, z, x))).round(3)

    key = f"seam and faces {one.key} {other.key} {place}"
    return remember(key, search, np.ndarray.tobytes, np.frombuffer).reshape(-1, COLUMNS)


def _search(one: Body, other: Body, relative: Frame) -> Found:
    def from_both(along: Callable[[Body, Body, Frame, Touching], Found], on: Sides) -> tuple[Found, Found]:
        return along(one, other, relative, on[0]), along(other, one, into, on[1]).placed(relative).swapped()

    into = relative.inverse()
    sharp, smooth = (
        (_touching(one, other, into, kind), _touching(other, one, into.inverse(), kind)) for kind in (True, False)
    )
    own, others = from_both(_along_edges, sharp)
    if own.length and others.length:  # a flush joint is an edge of both
        twice = from_nearest(others.points, own.points) < STEP / 2 + TOUCH
        others = others.only(others.in_corner | ~twice)
    seam = together(own, others, *from_both(_along_flares, smooth))
    if seam.length < GRAZING:
        seam = max(seam, *from_both(_along_tangent, smooth), key=lambda found: found.length)
    return seam if seam.length >= SHORTEST else NO_SEAM


def _touching(body: Body, other: Body, into: Frame, sharp: bool) -> Touching:
    """Points along the sharp or the smooth edges of `body` that lie on `other`."""
    edges = convex_edges(body)
    chosen = edges.sharp == sharp
    (starts, ends), ways = body.mesh.vertices[edges.ends[chosen].T], edges.ways[chosen]
    spans = np.linalg.norm(ends - starts, axis=1)
    counts = np.ceil(spans / STEP).astype(int)
    enter, leave = within_reach(other, transformed(starts, into), transformed(ends, into))
    first = np.floor(enter * counts).astype(int)
    taken = np.where(enter < leave, np.ceil(leave * counts).astype(int) - first, 0)
    edge = np.repeat(np.arange(len(counts)), taken)
    share = (np.arange(len(edge)) + (first + taken - np.cumsum(taken))[edge] + 0.5) / counts[edge]
    points = starts[edge] + (ends - starts)[edge] * share[:, None]
    gaps = distances(other, transformed(points, into), TOUCH)
    near = gaps <= TOUCH
    return Touching(points[near], (spans / counts)[edge[near]], ways[edge[near]], gaps[near])


def within_reach(body: Body, starts: Points, ends: Points) -> tuple[Points, Points]:
    """The shares of each line at which it comes within touch of a body's box, and leaves it."""
    runs = np.where(ends == starts, 1e-12, ends - starts)
    crossings = (np.array([body.box[0] - TOUCH, body.box[1] + TOUCH])[:, None] - starts) / runs
    return crossings.min(axis=0).max(axis=1).clip(0, 1), crossings.max(axis=0).min(axis=1).clip(0, 1)


def _along_edges(body: Body, other: Body, relative: Frame, touching: Touching) -> Found:
    into = relative.inverse()

    def gap(points: Points) -> Points:
        return distances(other, transformed(points, into), 2 * PROBE)

    points, lengths, ways, _ = touching
    if not len(points):
        return NO_SEAM
    gaps = np.column_stack([gap(points + PROBE * ways[:, side]) for side in (0, 1)])
    free = gaps.max(axis=1) > TOUCH + PROBE / 4
    points, lengths, ways, gaps = points[free], lengths[free], ways[free], gaps[free]
    rows, lying = np.arange(len(points)), gaps.argmin(axis=1)  # the face that lies on the other part
    onward, upward = -ways[rows, lying], ways[rows, 1 - lying]
    in_corner = gap(points + PROBE * onward) <= TOUCH
    out = normalised(np.where(in_corner[:, None], onward + upward, onward))
    on_other = np.where(in_corner[:, None], onward, -upward)
    seam = Found(points, lengths, in_corner, out, upward, on_other, np.zeros(len(points), dtype=bool))
    starts, ends = (points + reach * out for reach in (PROBE, TORCH))
    hidden = crossed(body, starts, ends) | crossed(other, transformed(starts, into), transformed(ends, into))
    return seam.only(~hidden)


def _along_flares(body: Body, other: Body, relative: Frame, touching: Touching) -> Found:
    """Where a flat face that lies on the other part curves away from it, as at a tube's corner, a groove opens."""
    into = relative.inverse()

    def gap(points: Points) -> Points:
        return distances(other, transformed(points, into), 4 * PROBE)

    points, lengths, ways, gaps = touching
    if not len(points):
        return NO_SEAM
    rises = np.column_stack([gap(points + 2 * PROBE * ways[:, side]) for side in (0, 1)]) - gaps[:, None]
    onward = -ways[np.arange(len(points)), rises.argmin(axis=1)]
    opens = (np.abs(rises.min(axis=1)) < LYING) & (rises.max(axis=1, initial=0) > 2 * LYING)
    out = normalised(onward + normalised(ways.sum(axis=1)))
    grooves = _flare(points, lengths, out, onward).only(opens)
    return grooves.only(gap(grooves.points + 2 * PROBE * grooves.on_first) <= TOUCH)


def _along_tangent(body: Body, other: Body, relative: Frame, touching: Touching) -> Found:
    """A round face that lies on another has no edge there, but leaves a groove down each side."""
    points, spans, ways, _ = touching
    if len(points) < 2:
        return NO_SEAM
    way = np.linalg.svd(points - points.mean(axis=0), full_matrices=False)[2][0]
    reach, inward = points @ way, normalised(ways.sum(axis=1))
    stretch = ((reach - reach.min()) // STEP).astype(int)
    middles, inward = (
        np.array([column[stretch == each].mean(axis=0) for each in np.unique(stretch)]) for column in (points, inward)
    )
    lengths = np.full(len(middles), (np.ptp(reach) + np.median(spans)) / len(middles))
    sides = (normalised(np.cross(way, inward)) * side for side in (1, -1))
    return together(*(_flare(middles, lengths, normalised(inward + onward), onward) for onward in sides))


def _flare(points: Points, lengths: Points, outward: Points, opening: Points) -> Found:
    """Both faces of such a groove start off the way that it opens."""
    every = np.ones(len(points), dtype=bool)
    return Found(points, lengths, every, outward, opening, opening, every)
