"""Views and sections of one form. The CAD kernel sorts out the hidden lines exactly, where it can be trusted to."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain
from typing import NamedTuple

import cadquery as cq
import numpy as np
import shapely
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.GeomAbs import GeomAbs_Plane
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_VERTEX
from OCP.TopoDS import TopoDS, TopoDS_Shape
from shapely import Geometry

from parts.export.drawings.views.raster import Scene
from parts.export.drawings.views.turned_section import along_axis
from parts.model.frame import ORIGIN, Frame, Z
from parts.model.outline import Outline, Point
from parts.model.shape import Profile, Shape
from parts.solids import Turned, kernel
from parts.solids.body import Body, body_of
from parts.solids.kernel import parts_of, placed

NOTHING = shapely.MultiLineString()
PLAIN = ("PLANE", "CYLINDER", "CONE", "LINE", "CIRCLE")  # on other faces and edges the kernel can search for minutes
TURN = 0.1  # rad between the chords that stand for a curve
SAME_LINE = 0.02  # mm
PIXELS = 1100
OWN_EDGE = 0.06  # mm: a line of a mesh that is this near to a cut face is that face's own edge
IN_PLANE = 1e-4  # mm, or rad


class Lines(NamedTuple):
    """In the view's own x and y, at full size."""

    visible: Geometry
    hidden: Geometry = NOTHING
    cut: Geometry = NOTHING  # the area to hatch
    context: Geometry = NOTHING


def project(form: Shape, frame: Frame, cut: float | None = None) -> Lines:
    """As seen down the z axis of `frame`. With `cut`, everything nearer than that z is taken away."""
    if cut == 0 and frame.x == Z and not any(frame.origin) and (profile := _only_turned(form)):
        visible, area = along_axis(profile)
        return Lines(visible, cut=area)
    return Lines(*_kept("view", _lines, form, frame, cut))


def cut_face(form: Shape, frame: Frame, cut: float) -> Geometry:
    """Only the area that `project` gives to hatch."""
    return _kept("face", _face, form, frame, cut)[0]


def _kept(
    kind: str, draw: Callable[..., Sequence[Geometry]], form: Shape, frame: Frame, cut: float | None
) -> list[Geometry]:
    body = body_of(form)
    name = f"{kind} {(np.round(frame[1:], 6) + 0.0).tolist()} {cut}"
    return list(shapely.from_wkb(body.fact(name, lambda: shapely.to_wkb(draw(body, frame, cut), hex=True).tolist())))


def _only_turned(form: Shape) -> Profile | None:
    """Its profile, if that is all straight lines and nothing else is cut."""
    return form.turned_outline if isinstance(form, Turned) and not (form.operations or form.arcs) else None


def _face(body: Body, frame: Frame, cut: float) -> list[Geometry]:
    shape = body.fresh_solid()
    plane = kernel.face(Outline.circle(_reach(shape)), cut)
    if (met := kernel.boolean(BRepAlgoAPI_Common(), placed(plane, frame), [shape])) is None:
        raise kernel.BrokenSolid("the CAD kernel cannot cut a section of it")
    return [_cut_faces(met, frame, cut)]


def _reach(shape: cq.Shape) -> float:
    """More than twice as far as any of it lies from the origin."""
    return 4 * max(map(abs, kernel.rough_corners(shape.wrapped)))


def _lines(body: Body, frame: Frame, cut: float | None) -> Lines:
    shape: cq.Shape = body.fresh_solid()
    if not _is_plain(shape.wrapped):
        return _from_mesh(body, frame, cut)
    if cut is not None:
        side = _reach(shape)
        shape = kernel.cut(shape, [placed(cq.Solid.makeBox(side, side, side, (-side / 2, -side / 2, cut)), frame)])
    algorithm = HLRBRep_Algo()
    algorithm.Add(shape.wrapped)
    algorithm.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*frame.z), gp_Dir(*frame.x))))
    algorithm.Update()
    algorithm.Hide()
    found = HLRBRep_HLRToShape(algorithm)
    visible = _traced(found.VCompound(), found.OutLineVCompound())
    if cut is not None:
        return Lines(visible, cut=_cut_faces(shape, frame, cut))
    return Lines(visible, _uncovered(_traced(found.HCompound(), found.OutLineHCompound()), visible))


def _from_mesh(body: Body, frame: Frame, cut: float | None) -> Lines:
    """Of a section, only the cut face is the kernel's."""
    if cut is None:
        return Lines(*Scene([(body.mesh, ORIGIN)], frame, PIXELS).lines(hidden=True))
    (area,) = _face(body, frame, cut)
    behind = Scene([(body.mesh, ORIGIN)], frame.moved(z=cut), PIXELS, cut=[0]).lines()[0]
    if area.is_empty:
        return Lines(behind)
    clear = behind.difference(area.buffer(OWN_EDGE, join_style="mitre"))
    return Lines(shapely.multilinestrings(shapely.get_parts([area.boundary, clear])), cut=area)


def _is_plain(shape: TopoDS_Shape) -> bool:
    faces = map(kernel.surface_kind, parts_of(shape, TopAbs_FACE))
    edges = (BRepAdaptor_Curve(TopoDS.Edge(edge)).GetType() for edge in parts_of(shape, TopAbs_EDGE))
    return all(kind.name.removeprefix("GeomAbs_").upper() in PLAIN for kind in chain(faces, edges))


def _traced(*compounds: TopoDS_Shape) -> Geometry:
    edges = (edge for compound in compounds if not compound.IsNull() for edge in parts_of(compound, TopAbs_EDGE))
    return shapely.simplify(_multiline([points for edge in edges if len(points := _chords(edge)) > 1]), 1e-3)


def _multiline(pieces: list[list[Point]]) -> Geometry:
    if not pieces:
        return NOTHING
    owners = np.repeat(range(len(pieces)), list(map(len, pieces)))
    return shapely.multilinestrings(shapely.linestrings(list(chain(*pieces)), indices=owners))


def _chords(edge: TopoDS_Shape) -> list[Point]:
    points = GCPnts_TangentialDeflection(BRepAdaptor_Curve(TopoDS.Edge(edge)), TURN, 0.05)
    return [points.Value(index).Coord()[:2] for index in range(1, points.NbPoints() + 1)]


def _uncovered(hidden: Geometry, visible: Geometry) -> Geometry:
    """Hidden lines that lie on one another would fill each other's gaps, so each is kept once."""
    if hidden.is_empty:
        return hidden
    once = shapely.union_all(shapely.get_parts(hidden), grid_size=SAME_LINE / 4)
    rest = shapely.set_precision(once, 0).difference(visible.buffer(SAME_LINE, quad_segs=1))
    return shapely.line_merge(rest)


def _cut_faces(shape: cq.Shape, frame: Frame, cut: float) -> Geometry:
    """The faces that lie in the cutting plane."""
    areas = []
    for face in filter(lambda face: _lies_at(face, cut), parts_of(placed(shape, frame.inverse()).wrapped, TopAbs_FACE)):
        pieces = [_chords(edge) for edge in parts_of(face, TopAbs_EDGE)]
        corners = [BRep_Tool.Pnt_s(TopoDS.Vertex(each)).Coord()[:2] for each in parts_of(face, TopAbs_VERTEX)]
        for points in pieces:  # each must end exactly where the next begins
            for end in (0, -1):
                points[end] = min(corners, key=partial(math.dist, points[end]))
        areas.append(shapely.build_area(_multiline(pieces)))
    return shapely.union_all(areas)


def _lies_at(face: TopoDS_Shape, z: float) -> bool:
    """Whether it is flat and level, at that height."""
    surface = BRepAdaptor_Surface(TopoDS.Face(face), False)
    if surface.GetType() != GeomAbs_Plane:
        return False
    plane = surface.Plane()
    is_level = plane.Axis().Direction().IsParallel(gp_Dir(0, 0, 1), IN_PLANE)
    return bool(is_level and abs(plane.Location().Z() - z) < IN_PLANE)
