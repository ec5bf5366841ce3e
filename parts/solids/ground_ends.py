"""The flat that is ground on each closed end of a coil, drawn straight onto the face of the last half turn."""

import math
from itertools import pairwise

import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.BRepTools import BRepTools_ReShape
from OCP.Geom import Geom_Plane, Geom_Surface
from OCP.gp import gp_Dir, gp_Pnt
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS_Edge, TopoDS_Face, TopoDS_Shape, TopoDS_Vertex

from parts.solids.mesh import Points
from parts.solids.skin import along_v, draw_on, edge, face_on, loop, plane_spline, space_spline, vertex

POINTS = 65  # along each smooth length of a flat's edge
ALONG, ROUND_IT = 2, 4  # quarter arcs, and so the range of u and v: along a half turn, and round the wire from inside
WEIGHT = math.sqrt(0.5)  # of the middle pole of a quarter arc


def ground(face: TopoDS_Face, tip: TopoDS_Edge, depth: float, is_top: bool) -> list[TopoDS_Shape]:
    """The `face` less what is ground off through the middle of its `tip`, then the flat and the half of the tip.

    `depth` is the wire's radius, in rises of a quarter turn: between 1 and 2.
    """
    surface = BRep_Tool.Surface_s(face)
    u, kept = (ALONG, (0, ROUND_IT / 2)) if is_top else (0, (ROUND_IT / 2, ROUND_IT))
    inside, outside = TopExp.FirstVertex_s(tip), vertex(middle := surface.Value(u, ROUND_IT / 2))
    start, end = (outside, inside) if is_top else (inside, outside)
    lengths = [(ALONG, ROUND_IT) - each[::-1] for each in _lengths(depth)[::-1]] if is_top else _lengths(depth)
    rim = _rim(surface, lengths, start, end, middle.Z())
    half = edge(surface.UIso(u), end, start, *kept)
    draw_on(surface, half, along_v(u))

    change = BRepTools_ReShape()
    change.Replace(tip, loop([half, *rim] if is_top else [half, *rim[::-1]]))
    chord = BRepBuilderAPI_MakeEdge(end, start).Edge()
    down, back = gp_Dir(0, 0, -1), gp_Dir(middle.Y(), -middle.X(), 0)
    flats = (
        face_on(Geom_Plane(middle, down), [*rim, chord]),
        face_on(Geom_Plane(middle, back), [half, chord.Reversed()]),
    )
    return [change.Apply(face), *(flat.Reversed() if is_top else flat for flat in flats)]


def _lengths(depth: float) -> list[Points]:
    """The (u, v) of the bottom flat's edge, from inside to outside. It is parted wherever the face has a knot."""
    joint = float(_parameter(1 / depth, pole=1))
    out = [np.linspace(*ends, POINTS) for ends in pairwise((0, joint, 1))]
    rises = depth * _height(out[0], pole=1), depth * _height(out[1], pole=1) - 1
    halves = [np.column_stack([arc + _parameter(rises[arc], pole=0.5), out[arc]]) for arc in range(ALONG)]
    return [*halves, *(each[::-1] * (1, -1) + (0, ROUND_IT / 2) for each in halves[::-1])]


def _height(t: Points, pole: float) -> Points:
    """Along a quarter arc whose three poles are at the heights 0, `pole` and 1."""
    middle = 2 * t * (1 - t) * WEIGHT
    return (middle * pole + t**2) / ((1 - t) ** 2 + middle + t**2)


def _parameter(height: Points | float, pole: float) -> Points:
    """The inverse of `_height`: the root of a quadratic."""
    linear = WEIGHT * pole + (1 - WEIGHT) * height
    return np.asarray(height / (linear + np.sqrt(linear**2 + height * (1 - 2 * linear))))


def _rim(
    surface: Geom_Surface, lengths: list[Points], start: TopoDS_Vertex, end: TopoDS_Vertex, z: float
) -> list[TopoDS_Edge]:
    corners = [start, *(vertex(surface.Value(*each[0])) for each in lengths[1:]), end]
    edges = []
    for places, ends in zip(lengths, pairwise(corners), strict=True):
        stations = places[:, 1].tolist()
        points = [gp_Pnt(*surface.Value(u, v).Coord()[:2], z) for u, v in places]
        edges.append(edge(space_spline(points, stations), *ends, stations[0], stations[-1]))
        draw_on(surface, edges[-1], plane_spline(places, stations))
    return edges
