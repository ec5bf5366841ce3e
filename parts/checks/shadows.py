"""Prove two bodies clear by looking along a line: a key in its keyway, a tube in its pocket, a cable in its stop.

Seen along a line, each prism of a body has a shadow and a range of depth. A prism that lies along the line is just
that; any other is taken as the box round it. So metal may be too large, and a cut too small, but a "yes" is certain.
"""

import math
from collections.abc import Iterator
from itertools import compress
from typing import NamedTuple

import numpy as np

from parts.checks.boxes import meeting, upright
from parts.checks.cells import MOST_OUTLINES, cells
from parts.checks.prism import Prism
from parts.checks.prisms import Prisms, cuts_of, metal_of
from parts.model.frame import ORIGIN, Frame, Vector, cross
from parts.solids.body import Body
from parts.solids.mesh import Points, transformed

ROUNDING = 1e-7  # mm between two faces that lie on each other
GRAZE = 0.005  # mm: far less than a sweep of the meshes can see
LONGEST = 1e4  # mm, over which two lines that count as parallel may part by that much
MOST_VIEWS = 3
STILL = (0.0, 0.0, 0.0)


class Side(NamedTuple):
    """The prisms of one body that are near the other."""

    metal: list[Prism]
    cuts: list[Prism]


def clear_as_prisms(first: Body, second: Body, relative: Frame) -> bool:
    """True if they are certainly clear. `relative` places the second in the first one's frame."""
    doubted, one, other = _near(first, second, relative, STILL, ROUNDING)
    views = _views([*one.cuts, *other.cuts, *one.metal, *other.metal])
    while doubted.any() and (view := next(views, None)):
        doubted &= _meet_in(view, one, other, 0, ROUNDING)
    return not doubted.any()


def slides_clear_as_prisms(still: Body, mover: Body, start: Frame, shift: Vector) -> bool:
    """True if they certainly do no more than graze, all along a straight move in the frame of `still`."""
    doubted, one, other = _near(still, mover, start, shift, GRAZE)
    if doubted.any() and any(shift):
        doubted &= _meet_in(Frame.facing(STILL, shift).inverse(), one, other, math.hypot(*shift), GRAZE)
    return not doubted.any()


def _near(first: Body, second: Body, relative: Frame, shift: Vector, slack: float) -> tuple[np.ndarray, Side, Side]:
    """With whether the box of each prism of the first one's metal meets that of each of the second's."""

    def boxes(prisms: Prisms, frame: Frame, way: Vector) -> tuple[Points, Points]:
        lows, highs = upright(prisms.corners if frame is ORIGIN else transformed(prisms.corners, frame))
        return lows + [min(run, 0) + slack / 2 for run in way], highs + [max(run, 0) - slack / 2 for run in way]

    ones, others, back = metal_of(first), metal_of(second), relative.inverse()
    here, there = boxes(ones, ORIGIN, STILL), boxes(others, relative, shift)
    meet = meeting(*here, *there)
    if meet.any():
        meet &= meeting(*boxes(ones, back, STILL), *boxes(others, ORIGIN, back.direction(shift)))
    if not meet.any():
        return meet, Side([], []), Side([], [])
    rows, columns = np.asarray(meet.any(axis=1)), np.asarray(meet.any(axis=0))
    low = np.maximum(here[0][rows].min(axis=0), there[0][columns].min(axis=0))
    high = np.minimum(here[1][rows].max(axis=0), there[1][columns].max(axis=0))

    def side(metal: Prisms, chosen: np.ndarray, cuts: Prisms, frame: Frame, way: Vector) -> Side:
        near = meeting(low[None], high[None], *boxes(cuts, frame, way))[0] if cuts.each else ()
        return Side(
            *([prism.at(frame) for prism in compress(*each)] for each in ((metal.each, chosen), (cuts.each, near)))
        )

    one, other = (
        side(ones, rows, cuts_of(first), ORIGIN, STILL),
        side(others, columns, cuts_of(second), relative, shift),
    )
    return meet[rows][:, columns], one, other


def _views(prisms: list[Prism]) -> Iterator[Frame]:
    """Each takes a place to where it is seen, with z along one of the prisms."""
    tried: list[Vector] = []
    for prism in prisms:
        if len(tried) < MOST_VIEWS and all(math.hypot(*cross(prism.frame.z, way)) > ROUNDING for way in tried):
            tried.append(prism.frame.z)
            yield prism.frame.inverse()


def _meet_in(view: Frame, one: Side, other: Side, run: float, slack: float) -> np.ndarray:
    """Whether each prism of one side's metal may meet each of the other's, as that moves by `run` along the view."""
    sides = [_seen(side, view, slack / LONGEST) for side in (one, other)]
    layers = [prism for side in sides for group in side for prism in group]
    outlines = dict.fromkeys(outline for prism in layers for outline in (prism.outline, *prism.openings))
    if len(outlines) > MOST_OUTLINES:
        return np.array(True)
    bits = {outline: 1 << number for number, outline in enumerate(outlines)}
    masks = np.array([(bits[prism.outline], sum({bits[each] for each in prism.openings})) for prism in layers])
    kinds = cells(list(outlines), slack)
    inside = (kinds & masks[:, :1] != 0) & (kinds & masks[:, 1:] == 0)
    ranges = np.array([(prism.low, prism.high) for prism in layers])
    levels = np.sort(ranges, axis=None)
    lows, highs = np.array([levels[:-1], levels[1:]])[:, levels[1:] - levels[:-1] > slack]
    filled = inside[:, :, None] & ((ranges[:, :1] <= lows) & (highs <= ranges[:, 1:]))[:, None]  # by layer, cell, depth

    def metal(side: Side, first: int) -> np.ndarray:
        cuts = first + len(side.metal)
        return np.asarray(filled[first:cuts] & ~filled[cuts : cuts + len(side.cuts)].any(axis=0))

    still, moving = metal(sides[0], 0), metal(sides[1], sum(map(len, sides[0])))
    if run:
        moving = moving @ ((lows[:, None] < highs - slack) & (lows + slack < highs[:, None] + run))
    return np.asarray(still.reshape(len(still), -1) @ moving.reshape(len(moving), -1).T)


def _seen(side: Side, view: Frame, lean: float) -> Side:
    """As prisms along the view's z. One whose own z leans from that by a greater sine is boxed, or left uncut."""
    metal, cuts = ([prism.at(view) for prism in group] for group in side)
    return Side(
        [prism.end_on() if prism.lean < lean else prism.boxed() for prism in metal],
        [prism.end_on() for prism in cuts if prism.lean < lean],
    )
