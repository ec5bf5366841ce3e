"""Prove in the plane that a round part is clear of another: most parts that touch are pins, bolts and rings.

Sweep both parts round the round one's axis. If their traces in a half plane (radius against height) do
not overlap, neither do they. Each trace may be too large but is never too small, so a "yes" is certain.
"""

import math

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from parts.checks.boxes import corners
from parts.checks.exact import TOUCHING
from parts.model.frame import Frame
from parts.solids.body import Body, per_body
from parts.solids.form import Profile
from parts.solids.holes import Drilling

ALIGNED = 1e-7  # mm off an axis, or the sine of the angle to it
SLIVER = 1e-7  # mm2: rounding between two edges on one line
FAR = 1e5  # mm


def clear_as_rings(first: Body, second: Body, relative: Frame) -> bool:
    """True if they are certainly clear. `relative` places the second in the first one's frame."""
    return ring_is_clear(first, second, relative) or ring_is_clear(second, first, relative.inverse())


def ring_is_clear(ring: Body, other: Body, where: Frame) -> bool:
    """True if `ring` is round, and certainly clear of `other` however far either is turned about its axis."""
    own = _own_trace(ring)
    if not own:
        return False
    radius = own.bounds[2]
    shared = own.intersection(_trace(other, where, radius)).area
    return bool(shared < SLIVER or math.tau * radius * shared < TOUCHING / 2)  # no boolean could find more than that


def apart_as_rings(first: Body, second: Body, relative: Frame, by: float) -> bool:
    """True if they are certainly more than `by` apart."""
    for ring, other, where in ((first, second, relative), (second, first, relative.inverse())):
        own = _own_trace(ring)
        if own and not own.dwithin(_trace(other, where, own.bounds[2] + by), by):
            return True
    return False


@per_body
def _own_trace(body: Body) -> BaseGeometry | None:
    profile = body.form.turned_outline
    trace = _polygon(profile) if profile else None
    return trace if trace and trace.is_valid else None


def _polygon(profile: Profile, frame: Frame | None = None) -> BaseGeometry:
    start, way = (frame.origin[2], math.copysign(1, frame.z[2])) if frame else (0, 1)
    return shapely.polygons(np.array([(diameter / 2, start + way * z) for diameter, z in profile]))


def _trace(body: Body, where: Frame, reach: float) -> BaseGeometry:
    """Of a body placed at `where`, as far out as the radius `reach` at least."""
    own, offset = _own_trace(body), math.hypot(*where.origin[:2])
    if own and _parallel(where) and offset < ALIGNED:
        return _polygon(body.form.turned_outline or (), where)
    if own and _parallel(where):
        # Only the rings of the body that pass within `reach` of the axis matter, and only for their heights.
        near = own.intersection(shapely.box(offset - reach, -FAR, offset + reach, FAR))
        radius = own.bounds[2]
        rims = 2 * max(0, offset - radius), 2 * (offset + radius)
        spans = [piece.bounds[1::2] for piece in shapely.get_parts(near) if not piece.is_empty and piece.area]
        bands = [((rims[0], low), (rims[1], low), (rims[1], high), (rims[0], high)) for low, high in spans]
        trace = shapely.union_all([_polygon(band, where) for band in bands])
    elif own and abs(where.z[2]) < ALIGNED / 100:
        # The axis lies in one cross-section of the body, so only the body's width near that section matters.
        station = where.inverse().origin[2]
        near = own.intersection(shapely.box(0, station - reach, FAR, station + reach))
        radius = 0 if near.is_empty else near.bounds[2]
        trace = shapely.box(0, where.origin[2] - radius, FAR, where.origin[2] + radius) if radius else shapely.Polygon()
    else:
        points = corners(body.box, where)
        trace = shapely.box(0, points[:, 2].min(), FAR, points[:, 2].max())
    for mouth, profile in _holes(body):
        at = where @ mouth
        if _parallel(at) and math.hypot(*at.origin[:2]) < ALIGNED:
            trace = trace.difference(_polygon(profile, at))
    return trace


@per_body
def _holes(body: Body) -> list[tuple[Frame, Profile]]:
    drillings = [feature for feature in body.form.operations if type(feature) is Drilling]
    through = math.dist(*body.box)  # less than any through hole is really cut
    return [
        (mouth, hole.profile(drilling.wall or through))
        for drilling in drillings
        for hole, mouth in zip(drilling.holes, drilling.frames(), strict=True)
    ]


def _parallel(frame: Frame) -> bool:
    return math.hypot(*frame.z[:2]) < ALIGNED / 100
