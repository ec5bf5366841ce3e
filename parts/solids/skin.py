"""Solids put together from faces that already share their edges. That needs neither sewing nor a boolean."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypeVar

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Builder
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.Geom import Geom_Curve, Geom_Plane, Geom_Surface
from OCP.Geom2d import Geom2d_Curve, Geom2d_Line
from OCP.Geom2dAPI import Geom2dAPI_Interpolate
from OCP.GeomAPI import GeomAPI_Interpolate
from OCP.gp import gp, gp_Dir2d, gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_HArray1OfPnt, TColgp_HArray1OfPnt2d
from OCP.TColStd import TColStd_HArray1OfReal
from OCP.TopExp import TopExp
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Edge, TopoDS_Face, TopoDS_Shape, TopoDS_Shell, TopoDS_Solid, TopoDS_Vertex, TopoDS_Wire

S = TypeVar("S", bound=TopoDS_Shape)
EXACT = 1e-7  # mm: the kernel's least tolerance
PROBES = 100  # along an edge, to find how far it strays from a surface
SPARE = 1.2  # times that, for its tolerance
BUILDER = BRep_Builder()
HERE = TopLoc_Location()


class Band(NamedTuple):
    """Faces in a row, with the edges along each side of it and the `joints` across it, from its start to its end."""

    faces: list[TopoDS_Face]
    near: list[TopoDS_Edge]
    far: list[TopoDS_Edge]
    joints: list[TopoDS_Edge]


def band(surfaces: Sequence[Geom_Surface], *, is_ring: bool = False, is_tube: bool = False) -> Band:
    """Each surface ends, in u, where the next starts; all have one range of v.

    A ring ends where it started. A tube is closed in v, so its two sides are one seam.
    """
    _, _, low, high = surfaces[0].Bounds()
    across = [surface.UIso(surface.Bounds()[0]) for surface in surfaces]
    across += [] if is_ring else [surfaces[-1].UIso(surfaces[-1].Bounds()[1])]
    starts = [vertex(curve.Value(low)) for curve in across]
    ends = starts if is_tube else [vertex(curve.Value(high)) for curve in across]
    made = Band([], [], [], [edge(*each, low, high) for each in zip(across, starts, ends, strict=True)])
    for index, surface in enumerate(surfaces):
        first, last, _, _ = surface.Bounds()
        after = (index + 1) % len(across)
        near = edge(surface.VIso(low), starts[index], starts[after], first, last)
        if is_tube:
            BUILDER.UpdateEdge(far := near, along_u(low), along_u(high), surface, HERE, EXACT)
        else:
            far = edge(surface.VIso(high), ends[index], ends[after], first, last)
            BUILDER.UpdateEdge(near, along_u(low), surface, HERE, EXACT)
            BUILDER.UpdateEdge(far, along_u(high), surface, HERE, EXACT)
        behind, ahead = made.joints[index], made.joints[after]
        BUILDER.UpdateEdge(behind, along_v(first), surface, HERE, EXACT)
        BUILDER.UpdateEdge(ahead, along_v(last), surface, HERE, EXACT)
        made.faces.append(face_on(surface, [near, ahead, far.Reversed(), behind.Reversed()]))
        made.near.append(near)
        made.far.append(far)
    return made


def draw_on(surface: Geom_Surface, edge: TopoDS_Edge, line: Geom2d_Curve, tolerance: float | None = None) -> float:
    """Tell an edge that it is `line` on a surface. Gives its tolerance: unless known, from how far the two stray."""
    if tolerance is None:
        curve = BRepAdaptor_Curve(edge)
        stations = np.linspace(curve.FirstParameter(), curve.LastParameter(), PROBES).tolist()
        tolerance = EXACT + SPARE * max(
            curve.Value(t).Distance(surface.Value(*line.Value(t).Coord())) for t in stations
        )
    BUILDER.UpdateEdge(edge, line, surface, HERE, tolerance)
    for end in (TopExp.FirstVertex_s(edge), TopExp.LastVertex_s(edge)):
        BUILDER.UpdateVertex(end, tolerance)
    return tolerance


def plane_spline(points: Iterable[Sequence[float]], stations: Sequence[float]) -> Geom2d_Curve:
    """Through each point at its station."""
    through = _filled(TColgp_HArray1OfPnt2d, [gp_Pnt2d(*point) for point in points])
    spline = Geom2dAPI_Interpolate(through, _filled(TColStd_HArray1OfReal, stations), False, 1e-9)
    spline.Perform()
    return spline.Curve()


def space_spline(points: Sequence[gp_Pnt], stations: Sequence[float]) -> Geom_Curve:
    through = _filled(TColgp_HArray1OfPnt, points)
    spline = GeomAPI_Interpolate(through, _filled(TColStd_HArray1OfReal, stations), False, 1e-9)
    spline.Perform()
    return spline.Curve()


def _filled(kind: Any, values: Sequence[object]) -> Any:
    array = kind(1, len(values))
    for index, value in enumerate(values, 1):
        array.SetValue(index, value)
    return array


def along_u(v: float) -> Geom2d_Line:
    return Geom2d_Line(gp_Pnt2d(0, v), gp_Dir2d(1, 0))


def along_v(u: float) -> Geom2d_Line:
    return Geom2d_Line(gp_Pnt2d(u, 0), gp_Dir2d(0, 1))


def vertex(point: gp_Pnt) -> TopoDS_Vertex:
    BUILDER.MakeVertex(made := TopoDS_Vertex(), point, EXACT)
    return made


def edge(curve: Geom_Curve, start: TopoDS_Vertex, end: TopoDS_Vertex, first: float, last: float) -> TopoDS_Edge:
    """The kernel refuses it if the vertices are not on the curve at those two parameters."""
    return BRepBuilderAPI_MakeEdge(curve, start, end, first, last).Edge()


def loop(edges: Iterable[TopoDS_Shape]) -> TopoDS_Wire:
    BUILDER.MakeWire(wire := TopoDS_Wire())
    wire.Closed(True)
    return holding(wire, edges)


def face_on(surface: Geom_Surface, edges: Iterable[TopoDS_Shape]) -> TopoDS_Face:
    """The edges run anticlockwise about the surface's normal."""
    BUILDER.MakeFace(face := TopoDS_Face(), surface, EXACT)
    return holding(face, [loop(edges)])


def plane_face(z: float, wires: Iterable[TopoDS_Shape]) -> TopoDS_Face:
    """It looks up z. Its outer wire runs anticlockwise, and the others clockwise."""
    BUILDER.MakeFace(face := TopoDS_Face(), Geom_Plane(gp_Pnt(0, 0, z), gp.DZ_s()), EXACT)
    return holding(face, wires)


def shell_of(faces: Iterable[TopoDS_Shape]) -> TopoDS_Shell:
    BUILDER.MakeShell(shell := TopoDS_Shell())
    return holding(shell, faces)


def solid_of(faces: Iterable[TopoDS_Shape]) -> cq.Solid:
    """They face out. It is for `one_solid` to prove that they close."""
    shell = shell_of(faces)
    shell.Closed(True)
    BUILDER.MakeSolid(solid := TopoDS_Solid())
    return cq.Solid(holding(solid, [shell]))


def holding(parent: S, children: Iterable[TopoDS_Shape]) -> S:
    for child in children:
        BUILDER.Add(parent, child)
    return parent
