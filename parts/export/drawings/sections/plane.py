"""Choose the plane through a shaft line, and the panes of it that are worth drawing."""

import math
from collections.abc import Sequence
from itertools import compress, product
from typing import NamedTuple

import numpy as np

from parts.checks.boxes import frame_array
from parts.checks.seats import Seat
from parts.export.drawings.paper.sketch import Box
from parts.export.drawings.sections.shaft_lines import ON_LINE, ShaftLine
from parts.model.assembly import Placed
from parts.model.frame import Frame, Vector, X, Y, Z, cross, dot
from parts.model.outline import Point
from parts.model.part import Part
from parts.solids.body import Body, body_of
from parts.solids.mesh import Points, transformed

MARGIN = 22.0  # mm of the surroundings that are shown
WIDEST = 150.0  # mm from the line, beyond which a wheel is broken off
ROUND_A_BORE = 0.62  # of the largest seat, which is shown from the line however wide that is
CORNERS = np.array(list(product((0, 1), repeat=3)))
CENTRED = 0.15  # of its width, by which a wheel's middle may be off the line
SHORT = 130.0  # mm: the longest of the small parts; a wheel or a sleeve of twice this is still shown unbroken
WORTH_A_BREAK, BREAK = 90.0, 10.0  # mm of plain length that are left out, and the gap that shows it
IN_PLANE = 0.1  # of its size, by which a small part's middle may be off a plane that shows it
UPRIGHT = 0.7  # the cosine from the vertical, within which a line is drawn standing


class Pane(NamedTuple):
    """A piece of the plane, and how far it is moved along the line to close up the breaks."""

    box: Box
    shift: tuple[float, float]


class Plane(NamedTuple):
    """The xy plane of `frame`, seen down its z axis. The line is its x axis, or its y axis if it is `upright`."""

    frame: Frame
    upright: bool
    panes: list[Pane]

    def on_seat(self, seat: Seat) -> list[Point]:
        """The two places on the drawing where it cuts a seat; none unless it cuts that along its axis."""
        axis = self.frame.inverse() @ seat.axis
        middle = (max(seat.journal.low, seat.bore.low) + min(seat.journal.high, seat.bore.high)) / 2
        (x, y, z), (run, rise, out) = axis.point(z=middle), axis.z
        if abs(z) > ON_LINE or abs(out) > ON_LINE:
            return []
        radius = seat.bore.diameter / 2
        sides = [(x - way * rise * radius, y + way * run * radius) for way in (1, -1)]
        return [
            (x + shift[0], y + shift[1])
            for x, y in sides
            for box, shift in self.panes
            if box.left <= x <= box.right and box.bottom <= y <= box.top
        ]


def plane_through(line: ShaftLine, placed: Sequence[Placed], boxes: Points) -> Plane:
    """It goes through the keys, and as many kinds of screw, spring and nipple as it then can.

    `boxes` are the `boxes_of` the parts.
    """
    upright = abs(line.axis.z[2]) > UPRIGHT
    leaning = dot(line.axis.z, Z if upright else (1, 0.37, 0))
    axis = line.axis if leaning > 0 else line.axis.flipped()
    into = axis.inverse()
    own = [item for item in line.parts if item.part.kind != "context"]
    measured = (_extent(body_of(item.form), into @ item.frame) for item in own)
    wheels = [(box, radius) for box, radius in measured if _is_centred(box)]
    bore = max(seat.bore.diameter for _, seat in line.seatings)
    radius = max((radius for _, radius in wheels), default=bore)
    reach = min(max(radius, bore / 2), max(WIDEST, ROUND_A_BORE * bore)) + MARGIN

    spans = [_span(seat, into) for _, seat in line.seatings]
    spans += [span for box, _ in wheels for span in _ends(*box[:, 2])]
    start, end = min(spans)[0] - MARGIN / 2, max(high for _, high in spans) + MARGIN / 2
    near, extents = _small_parts(placed, transformed(boxes, into), start, end)
    centred, middles = _is_centred(extents), extents.mean(axis=1)[:, :2]
    spans += [(low, high) for low, high in extents[centred, :, 2].tolist()]
    beside = ~centred & (np.hypot(*middles.T) < reach)
    across = _across(axis, upright, list(compress(near, beside)), middles[beside])
    x, y = (across, axis.z) if upright else (axis.z, across)
    return Plane(Frame(axis.origin, x, y, cross(x, y)), upright, _panes(spans, reach, upright))


def _extent(body: Body, frame: Frame) -> tuple[Points, float]:
    """Its least and its greatest corner when it is placed in `frame`, and how far it then reaches from the z axis."""
    rows = transformed(body.mesh.vertices, frame).T.copy()
    return np.array([rows.min(axis=1), rows.max(axis=1)]), float(np.hypot(*rows[:2]).max())


def _small_parts(placed: Sequence[Placed], boxes: Points, start: float, end: float) -> tuple[list[Placed], Points]:
    """Those between two stations of the line, and the least and the greatest corner of each. All is in its frame."""
    lows, highs = boxes.min(axis=1), boxes.max(axis=1)
    small = ((highs - lows).max(axis=1) < SHORT) & (highs[:, 2] > start) & (lows[:, 2] < end)
    small &= [item.part.kind != "context" for item in placed]
    return list(compress(placed, small)), np.stack([lows[small], highs[small]], axis=1)


def boxes_of(placed: Sequence[Placed]) -> Points:
    """The eight corners of each part's box."""
    boxes = np.array([body_of(item.form).box for item in placed]).reshape(-1, 2, 3)
    frames = frame_array([item.frame for item in placed])
    points: Points = boxes[:, CORNERS, np.arange(3)] @ frames[:, 1:] + frames[:, :1]
    return points


def is_key(part: Part) -> bool:
    return part.designation.startswith("Parallel key")


def _span(seat: Seat, into: Frame) -> tuple[float, float]:
    """Where a journal and its bore run together."""
    ends = max(seat.journal.low, seat.bore.low), min(seat.journal.high, seat.bore.high)
    low, high = sorted((into @ seat.axis).point(z=end)[2] for end in ends)
    return low, high


def _is_centred(extents: Points) -> np.ndarray:
    """Of one part or of many, each given by its least and its greatest corner."""
    low, high = extents[..., 0, :2], extents[..., 1, :2]
    return np.asarray((np.abs(low + high) / 2 <= CENTRED * (high - low)).all(axis=-1))


def _ends(low: float, high: float) -> list[tuple[float, float]]:
    """Of a long part, only the ends matter."""
    return [(low, high)] if high - low <= 2 * SHORT else [(low, low), (high, high)]


def _across(axis: Frame, upright: bool, parts: Sequence[Placed], middles: Points) -> Vector:
    """The direction in the plane that is square to the line. If no other shows more, it is the nearest to upward."""
    usual = next(way for way in ((X, Y) if upright else (Z, X)) if abs(dot(way, axis.z)) <= UPRIGHT + 0.1)
    square = math.atan2(dot(usual, axis.y), dot(usual, axis.x))
    angles = [square, square + math.pi / 2, *np.arctan2(middles[:, 1], middles[:, 0]).tolist()]
    girths = np.median(np.ptp(np.reshape([body_of(item.form).box for item in parts], (-1, 2, 3)), axis=1), axis=1)

    def shown(angle: float) -> tuple[int, int]:
        met = np.abs(middles @ (-math.sin(angle), math.cos(angle))) <= IN_PLANE * girths
        kinds = {parts[index].part.name: parts[index].part for index in np.flatnonzero(met).tolist()}
        return sum(map(is_key, kinds.values())), len(kinds)

    best = max(angles, key=shown)
    sign = 1 if math.cos(best - square) > -1e-9 else -1
    return axis.direction((sign * math.cos(best), sign * math.sin(best), 0))


def _panes(spans: list[tuple[float, float]], reach: float, upright: bool) -> list[Pane]:
    stretches: list[list[float]] = []
    for low, high in sorted((float(low) - MARGIN, float(high) + MARGIN) for low, high in spans):
        if stretches and low - stretches[-1][1] < WORTH_A_BREAK:
            stretches[-1][1] = max(stretches[-1][1], high)
        else:
            stretches.append([low, high])
    panes, reached = [], stretches[0][0]
    for low, high in stretches:
        shift = reached - low
        lying = Pane(Box(low, -reach, high, reach), (shift, 0))
        panes.append(Pane(Box(-reach, low, reach, high), (0, shift)) if upright else lying)
        reached += high - low + BREAK
    return panes
