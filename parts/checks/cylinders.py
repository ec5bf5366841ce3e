"""Find the cylindrical faces of solids, and the ones on which two parts meet."""

import math
from typing import NamedTuple

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_Cylinder
from OCP.TopAbs import TopAbs_FACE, TopAbs_Orientation
from OCP.TopoDS import TopoDS

from parts.model.assembly import Placed
from parts.model.frame import Frame, Vector, along, between, cross, dot
from parts.solids.body import Body, body_of, per_body
from parts.solids.kernel import parts_of
from parts.solids.mesh import Points

COAXIAL = 1e-4  # mm


class Cylinder(NamedTuple):
    diameter: float
    start: Vector
    axis: Vector
    length: float
    is_bore: bool

    def seen_from(self, frame: Frame) -> "Cylinder":
        return self._replace(start=frame.point(*self.start), axis=frame.direction(self.axis))

    def passes_through(self, point: Vector) -> bool:
        return math.hypot(*cross(between(self.start, point), self.axis)) <= COAXIAL

    def distance_along(self, point: Vector) -> float:
        """How far a point lies beyond either end; 0 between them."""
        run = dot(between(self.start, point), self.axis)
        return max(0, -run, run - self.length)

    def shared_length(self, other: "Cylinder") -> float:
        """How far the two run together on one axis; 0 if they do not."""
        ends = [along(other.start, other.axis, run) for run in (0, other.length)]
        if not all(map(self.passes_through, ends)):
            return 0
        near, far = sorted(dot(between(self.start, end), self.axis) for end in ends)
        return max(0, min(far, self.length) - max(near, 0))


class Span(NamedTuple):
    """A journal or a bore on some frame's z axis, from the height `low` to `high`."""

    diameter: float
    low: float
    high: float
    is_bore: bool

    @property
    def length(self) -> float:
        return self.high - self.low

    def shared(self, other: "Span") -> float:
        """How far the two run together; if they do not, less the gap between them."""
        return min(self.high, other.high) - max(self.low, other.low)


def on_axis(item: Placed, axis: Frame, off: float = COAXIAL) -> list[Span]:
    """Its cylinders that lie within `off` of the z axis of a frame, lowest first. Faces that run on are one span."""
    return list(_on_axis(body_of(item.form), item.frame, axis, off))


@per_body
def _on_axis(body: Body, place: Frame, axis: Frame, off: float) -> list[Span]:
    faces, ends = _ends(body)
    seen = (ends @ np.array(place[1:]) + np.subtract(place.origin, axis.origin)) @ np.array(axis[1:]).T
    found = []
    for index in np.flatnonzero((np.hypot(seen[..., 0], seen[..., 1]) <= off).all(axis=1)).tolist():
        low, high = sorted(seen[index, :, 2].tolist())
        found.append(Span(round(faces[index].diameter, 4), low, high, faces[index].is_bore))
    spans: list[Span] = []
    for span in sorted(found, key=lambda span: (span.is_bore, span.diameter, span.low)):
        last = spans[-1] if spans else None
        if last and (last.diameter, last.is_bore) == (span.diameter, span.is_bore) and last.shared(span) > -COAXIAL:
            spans[-1] = last._replace(high=max(last.high, span.high))
        else:
            spans.append(span)
    return sorted(spans, key=lambda span: span.low)


@per_body
def _ends(body: Body) -> tuple[tuple[Cylinder, ...], Points]:
    faces = cylinders(body)
    ends = [(face.start, along(face.start, face.axis, face.length)) for face in faces]
    return faces, np.array(ends).reshape(-1, 2, 3)


@per_body
def cylinders(body: Body) -> tuple[Cylinder, ...]:
    rows = body.fact("cylinders", lambda: _measured(body))
    return tuple(Cylinder(size, tuple(start), tuple(axis), length, bore) for size, start, axis, length, bore in rows)


def _measured(body: Body) -> list[Cylinder]:
    found = []
    for face in parts_of(body.solid.wrapped, TopAbs_FACE):
        surface = BRepAdaptor_Surface(TopoDS.Face(face))
        if surface.GetType() == GeomAbs_Cylinder:
            cylinder, first = surface.Cylinder(), surface.FirstVParameter()
            axis = cylinder.Axis().Direction().Coord()
            is_bore = (face.Orientation() == TopAbs_Orientation.TopAbs_REVERSED) == cylinder.Direct()
            start = along(cylinder.Location().Coord(), axis, first)
            found.append(Cylinder(2 * cylinder.Radius(), start, axis, surface.LastVParameter() - first, is_bore))
    return found


def seat(inner: Placed, outer: Placed) -> tuple[Cylinder, Cylinder] | None:
    """The journal of `inner` and the bore of `outer` that share an axis and are nearest in size.

    Of several that match, such as the two diameters of a spline, the smallest is the seat.
    """
    journals = [face.seen_from(inner.frame) for face in cylinders(body_of(inner.form)) if not face.is_bore]
    bores = [face.seen_from(outer.frame) for face in cylinders(body_of(outer.form)) if face.is_bore]
    pairs = [(journal, bore) for journal in journals for bore in bores if journal.shared_length(bore) > COAXIAL]
    return min(
        pairs, key=lambda pair: (round(abs(pair[0].diameter - pair[1].diameter), 4), pair[0].diameter), default=None
    )
