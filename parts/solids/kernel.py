"""The bridge from the model's plain frames and outlines to CadQuery shapes."""

import math
from collections.abc import Iterable, Iterator, Sequence

import cadquery as cq
from OCP.Bnd import Bnd_Box
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepAlgoAPI import BRepAlgoAPI_BooleanOperation, BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace
from OCP.BRepPrimAPI import BRepPrimAPI_MakeRevol
from OCP.GC import GC_MakeArcOfCircle
from OCP.GeomAbs import GeomAbs_Cone, GeomAbs_Cylinder, GeomAbs_Plane, GeomAbs_SurfaceType
from OCP.gp import gp, gp_Ax3, gp_Dir, gp_Pnt, gp_Trsf
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_ShapeEnum, TopAbs_SOLID
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS, TopoDS_Shape
from OCP.TopTools import TopTools_IndexedMapOfShape, TopTools_ListOfShape

from parts.model.frame import Frame
from parts.model.outline import Outline
from parts.solids.plane import region
from parts.solids.skin import loop, plane_face, vertex

RULED = (GeomAbs_Plane, GeomAbs_Cylinder, GeomAbs_Cone)  # such a face reaches no further than its edges


class BrokenSolid(Exception):
    """The dimensions do not describe one valid solid."""


def location(frame: Frame) -> cq.Location:
    transform = gp_Trsf()
    transform.SetDisplacement(gp_Ax3(), gp_Ax3(gp_Pnt(*frame.origin), gp_Dir(*frame.z), gp_Dir(*frame.x)))
    return cq.Location(transform)


def placed(shape: cq.Shape, frame: Frame) -> cq.Shape:
    return shape.moved(location(frame))


def parts_of(shape: TopoDS_Shape, kind: TopAbs_ShapeEnum) -> list[TopoDS_Shape]:
    """Each once. CadQuery's own lists loop over the kernel's, which costs a slow C++ exception at the end of each."""
    found = TopTools_IndexedMapOfShape()
    TopExp.MapShapes_s(shape, kind, found)
    return [found.FindKey(number + 1) for number in range(found.Extent())]


def wire(outline: Outline, z: float = 0) -> cq.Wire:
    segments = list(outline.segments())
    if _is_circle(outline):  # one face all round, not two halves
        return cq.Wire.makeCircle(segments[0].radius, (*segments[0].centre, z), (0, 0, 1))
    corners = [gp_Pnt(*piece.start, z) for piece in segments]
    vertices = [vertex(corner) for corner in corners]
    edges = []
    for index, piece in enumerate(segments):
        after = (index + 1) % len(segments)
        arc = (
            [GC_MakeArcOfCircle(corners[index], gp_Pnt(*piece.middle, z), corners[after]).Value()]
            if piece.sweep
            else []
        )
        edges.append(BRepBuilderAPI_MakeEdge(*arc, vertices[index], vertices[after]).Edge())
    return cq.Wire(loop(edges))


def face(outline: Outline, z: float = 0, openings: Sequence[Outline] = ()) -> cq.Face:
    """`openings` lie inside the outline, and clear of each other."""
    if openings:
        holes = (_anticlockwise(opening, z).Reversed() for opening in openings)
        return cq.Face(plane_face(z, [_anticlockwise(outline, z), *holes]))
    return _flat(wire(outline, z))


def _anticlockwise(outline: Outline, z: float) -> TopoDS_Shape:
    rim = wire(outline, z).wrapped
    return rim if _is_circle(outline) or region(outline).exterior.is_ccw else rim.Reversed()


def _is_circle(outline: Outline) -> bool:
    return [sweep for _, _, sweep in outline.corners] in ([180, 180], [-180, -180])


def _flat(rim: cq.Wire) -> cq.Face:
    """Without CadQuery's repairs, which take longer than making it. A solid is checked once it is whole."""
    return cq.Face(BRepBuilderAPI_MakeFace(rim.wrapped, True).Face())


def prism(outline: Outline, start: float, end: float, openings: Sequence[Outline] = ()) -> cq.Solid:
    """`outline` drawn out along z."""
    return cq.Solid.extrudeLinear(face(outline, start, openings), cq.Vector(0, 0, end - start))


def revolved(profile: Sequence[tuple[float, float]]) -> cq.Solid:
    """A closed polygon of (diameter, z) corners, swept round the z axis."""
    corners = [(diameter / 2, 0.0, z) for diameter, z in profile]
    return swept_round(cq.Wire.makePolygon(corners, close=True))


def swept_round(half: cq.Wire) -> cq.Solid:
    """The solid of which this is half the section, about the z axis."""
    return cq.Solid(BRepPrimAPI_MakeRevol(_flat(half).wrapped, gp.OZ_s(), math.tau, True).Shape())


def boolean(operation: BRepAlgoAPI_BooleanOperation, shape: cq.Shape, tools: Iterable[cq.Shape]) -> cq.Shape | None:
    """Without the history and the threads that CadQuery asks for. None if the kernel fails."""
    arguments, others = TopTools_ListOfShape(), TopTools_ListOfShape()
    arguments.Append(shape.wrapped)
    for tool in tools:
        others.Append(tool.wrapped)
    operation.SetArguments(arguments)
    operation.SetTools(others)
    operation.SetToFillHistory(False)
    operation.SetCheckInverted(False)
    operation.Build()
    return cq.Shape.cast(operation.Shape()) if operation.IsDone() and not operation.Shape().IsNull() else None


def cut(shape: cq.Shape, tools: Iterable[cq.Shape]) -> cq.Shape:
    if (left := boolean(BRepAlgoAPI_Cut(), shape, tools)) is None:
        raise BrokenSolid("the CAD kernel cannot cut its features")
    return left


def fused(shape: cq.Shape, others: Iterable[cq.Shape]) -> cq.Shape:
    """With the faces that lie in one surface made one."""
    if (whole := boolean(BRepAlgoAPI_Fuse(), shape, others)) is None:
        raise BrokenSolid("the CAD kernel cannot join its pieces")
    return whole.clean()


def rough_corners(shape: TopoDS_Shape) -> tuple[float, ...]:
    """The least x, y and z of a box round it, then the greatest: quick, and never too small."""
    box = Bnd_Box()
    BRepBndLib.Add_s(shape, box, False)
    return tuple(box.Get())


def exact_corners(shape: cq.Shape) -> tuple[float, ...]:
    """The same of the least box. Measuring a curve is slow, so whatever lies inside the rest is passed over."""
    box = Bnd_Box()

    def sticking_out(shapes: list[TopoDS_Shape]) -> Iterator[TopoDS_Shape]:
        measured = [(rough_corners(each), each) for each in shapes]
        for rough, each in sorted(measured, key=lambda pair: -math.dist(pair[0][:3], pair[0][3:])):
            if box.IsOut(gp_Pnt(*rough[:3])) or box.IsOut(gp_Pnt(*rough[3:])):
                yield each

    for edge in sticking_out(parts_of(shape.wrapped, TopAbs_EDGE)):
        BRepBndLib.AddOptimal_s(edge, box, False)
    bulging = [face for face in parts_of(shape.wrapped, TopAbs_FACE) if surface_kind(face) not in RULED]
    for face in sticking_out(bulging):
        BRepBndLib.AddOptimal_s(face, box, False)
    return tuple(box.Get())


def surface_kind(face: TopoDS_Shape) -> GeomAbs_SurfaceType:
    return BRepAdaptor_Surface(TopoDS.Face(face), False).GetType()


def rough_size(shape: cq.Shape) -> float:
    """The diagonal of a box round it: quick, and never too small."""
    corners = rough_corners(shape.wrapped)
    return math.dist(corners[:3], corners[3:])


def one_solid(shape: cq.Shape) -> cq.Solid:
    solids = [cq.Solid(each) for each in parts_of(shape.wrapped, TopAbs_SOLID)]
    if len(solids) != 1:
        raise BrokenSolid(f"it comes out as {len(solids)} pieces")
    if not solids[0].isValid():
        raise BrokenSolid("its faces cross each other")
    return solids[0]
