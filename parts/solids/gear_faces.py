"""The faces of a ring of teeth, set into the rim of a turned blank. Cutting each gap would take many times as long."""

import math
from itertools import accumulate, pairwise

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve2d
from OCP.BRepTools import BRepTools_ReShape
from OCP.Geom import Geom_Curve, Geom_Surface
from OCP.GeomFill import GeomFill_Generator
from OCP.gp import gp, gp_Pnt, gp_Vec2d
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_FORWARD, TopAbs_ShapeEnum, TopAbs_VERTEX
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Shape

from parts.model.outline import polar
from parts.model.shape import Profile
from parts.rules.teeth import Place, Teeth
from parts.solids.kernel import BrokenSolid, parts_of
from parts.solids.skin import band, draw_on, loop, plane_spline, shell_of, space_spline

POINTS = 9  # along a flank, and along a fillet
SEAM = 0.02  # mm: the most that a flank's edge may stray from the back cone
SAME = 1e-6  # mm


def pitch_curves(teeth: Teeth) -> list[list[Place]]:
    """The four curves of one tooth pitch, anticlockwise: tip, flank, root, and the next tooth's flank."""
    fillet, flank = teeth.side(POINTS)
    pitch, (tip, top) = 360 / teeth.count, flank[-1]
    land = [(pitch / 2, -teeth.dedendum)]
    down = fillet[:0:-1]  # without its last point, which may lie a hair from the middle of the gap
    return [
        [(tip * step / 2, top) for step in range(-2, 3)],
        flank[::-1],
        [*down, *land, *((pitch - angle, height) for angle, height in reversed(down))],
        [(pitch - angle, height) for angle, height in flank],
    ]


def spline(teeth: Teeth, curve: list[Place], tip: tuple[float, float]) -> Geom_Curve:
    """At the end of the teeth that has the corner `tip`: on a plane, or on a back cone shrunk toward the apex."""
    scale = tip[0] / teeth.tip_diameter if teeth.pitch_angle else 1
    points = [
        gp_Pnt(
            *polar(scale * teeth.diameter(height) / 2, angle),
            scale * teeth.from_apex(height) if teeth.pitch_angle else tip[1],
        )
        for angle, height in curve
    ]
    return space_spline(points, _stations(teeth, curve))


def toothed(blank: cq.Solid, teeth: Teeth, rim: Profile) -> cq.Solid:
    """`rim` is foot, tip, tip and foot. A bevel's blank has its seam at the start of the first tip.

    Every flank of a bevel is ruled through the apex, so it is a spherical involute at any distance from it.
    """
    curves = pitch_curves(teeth)
    sides = [_ruled(*(spline(teeth, curve, tip) for tip in rim[1:3])) for curve in curves]
    turns = [math.tau * tooth / teeth.count for tooth in range(teeth.count)]
    flanks = band([side.Rotated(gp.OZ_s(), turn) for turn in turns for side in sides], is_ring=True)

    change = BRepTools_ReShape()
    land = _between(blank.wrapped, TopAbs_FACE, rim[1], rim[2])
    for foot, tip, edges in ((rim[0], rim[1], flanks.near), (rim[3], rim[2], flanks.far)):
        end = _between(blank.wrapped, TopAbs_FACE, foot, tip)
        circle = _circle(end, tip)
        if teeth.pitch_angle:
            _lay_on_cone(teeth, curves, edges, TopoDS.Face(end), circle, _circle(end, foot))
            change.Replace(TopExp.FirstVertex_s(circle), TopExp.FirstVertex_s(edges[0]))
        change.Replace(circle.Oriented(TopAbs_FORWARD), loop(edges if _is_forward(circle) else edges[::-1]))
    skin = shell_of(flanks.faces)
    change.Replace(land, skin if _is_forward(_circle(land, rim[1])) else skin.Reversed())
    return cq.Solid(change.Apply(blank.wrapped))


def _stations(teeth: Teeth, curve: list[Place]) -> list[float]:
    """Distances along a curve. Its spline takes them as parameters, on whatever surface it is drawn."""
    flat = [(math.radians(angle) * teeth.diameter(height) / 2, height) for angle, height in curve]
    return [0.0, *accumulate(math.dist(*step) for step in pairwise(flat))]


def _ruled(near: Geom_Curve, far: Geom_Curve) -> Geom_Surface:
    generator = GeomFill_Generator()
    generator.AddCurve(near)
    generator.AddCurve(far)
    generator.Perform(1e-9)
    return generator.Surface()


def _is_forward(edge: TopoDS_Edge) -> bool:
    return bool(edge.Orientation() == TopAbs_FORWARD)


def _corners(shape: TopoDS_Shape) -> list[tuple[float, float]]:
    """The diameter and z of each of its vertices."""
    points = (BRep_Tool.Pnt_s(TopoDS.Vertex(each)).Coord() for each in parts_of(shape, TopAbs_VERTEX))
    return [(2 * math.hypot(x, y), z) for x, y, z in points]


def _between(whole: TopoDS_Shape, kind: TopAbs_ShapeEnum, *corners: tuple[float, float]) -> TopoDS_Shape:
    """The turned face or the circle that has these corners of the profile. One on the axis has no vertex."""
    wanted = [corner for corner in corners if corner[0]]
    for each in parts_of(whole, kind):
        ends = _corners(each)
        if len(ends) == len(wanted) and all(min(math.dist(end, corner) for end in ends) < SAME for corner in wanted):
            return each
    raise BrokenSolid("its teeth do not close on its blank")


def _circle(face: TopoDS_Shape, corner: tuple[float, float]) -> TopoDS_Edge:
    """As the face has it: forward if it runs anticlockwise there."""
    return TopoDS.Edge(_between(face, TopAbs_EDGE, corner))


def _lay_on_cone(
    teeth: Teeth,
    curves: list[list[Place]],
    edges: list[TopoDS_Edge],
    cone: TopoDS_Face,
    tip: TopoDS_Edge,
    foot: TopoDS_Edge,
) -> None:
    """Draw each edge on the cone unrolled, which the circles at the `tip` and the `foot` give the measure of."""
    top, bottom = (BRepAdaptor_Curve2d(circle, cone) for circle in (tip, foot))
    start, seam = np.array(top.Value(0).Coord()), curves[0][0][0]
    per_degree = (top.Value(math.pi).Coord() - start) / 180
    per_mm = (start - bottom.Value(0).Coord()) / (teeth.addendum - teeth.foot)
    surface = BRep_Tool.Surface_s(cone)
    for index, curve in enumerate(curves):
        points = [start + (angle - seam) * per_degree + (height - teeth.addendum) * per_mm for angle, height in curve]
        drawn = plane_spline(points, _stations(teeth, curve))
        tolerance = draw_on(surface, edges[index], drawn)
        if tolerance > SEAM:
            raise BrokenSolid("its teeth do not close on its blank")
        for tooth in range(1, teeth.count):
            onward = gp_Vec2d(*(360 * tooth / teeth.count * per_degree))
            draw_on(surface, edges[tooth * len(curves) + index], drawn.Translated(onward), tolerance)
