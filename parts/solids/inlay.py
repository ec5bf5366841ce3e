"""Set a hole or a shank into the flat faces of a blank, without a boolean."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.BRepClass import BRepClass_FaceClassifier
from OCP.gp import gp_Pnt
from OCP.TopAbs import TopAbs_FACE, TopAbs_IN, TopAbs_WIRE
from OCP.TopoDS import TopoDS, TopoDS_Shape

from parts.solids.bores import FLAT, Bore
from parts.solids.kernel import location, parts_of, revolved, rough_corners
from parts.solids.skin import EXACT, holding, solid_of


class Inlay(NamedTuple):
    """A solid on a line along z, whose ends at the `levels` lie wholly within flat faces of a blank."""

    shape: TopoDS_Shape  # inside out, for a hole
    x: float
    y: float
    levels: tuple[float, ...]


def inlaid(blank: cq.Shape, inlays: Iterable[Inlay]) -> cq.Solid:
    faces = parts_of(blank.wrapped, TopAbs_FACE)
    levels = [_level(face) for face in faces]
    rims: dict[int, list[TopoDS_Shape]] = {}
    walls = []
    for inlay in inlays:
        for face in parts_of(inlay.shape, TopAbs_FACE):
            z = _level(face)
            if not any(abs(z - level) < FLAT for level in inlay.levels):
                walls.append(face)
                continue
            hosts = {number: faces[number] for number, level in enumerate(levels) if abs(z - level) < FLAT}
            rims.setdefault(_host(hosts, gp_Pnt(inlay.x, inlay.y, z)), []).extend(parts_of(face, TopAbs_WIRE))
    for number, wires in rims.items():
        faces[number] = holding(faces[number].EmptyCopied(), [*parts_of(faces[number], TopAbs_WIRE), *wires])
    return solid_of([*faces, *walls])


def drilled(blank: cq.Shape, bores: Sequence[Bore]) -> cq.Shape:
    tools = {hole: revolved(hole.profile(0)).wrapped.Reversed() for hole in {bore.hole for bore in bores}}
    inlays = []
    for hole, mouth, column, levels in bores:
        copy = BRepBuilderAPI_Transform(tools[hole], location(mouth).wrapped.Transformation(), True)
        inlays.append(Inlay(copy.Shape(), column.x, column.y, levels))
    return inlaid(blank, inlays) if inlays else blank


def _level(face: TopoDS_Shape) -> float:
    """Its z, or NaN unless it is flat and square to the z axis."""
    _, _, low, _, _, high = rough_corners(face)
    return (low + high) / 2 if high - low < FLAT else math.nan


def _host(faces: Mapping[int, TopoDS_Shape], point: gp_Pnt) -> int:
    """The number of the one that the point is on."""
    *others, last = faces
    states = ((number, BRepClass_FaceClassifier(TopoDS.Face(faces[number]), point, EXACT).State()) for number in others)
    return next((number for number, state in states if state == TopAbs_IN), last)
