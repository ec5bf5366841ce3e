"""The exact questions, put to the CAD kernel: how much do two solids overlap, and how far apart are they?"""

import math

import cadquery as cq
import numpy as np
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.BRepExtrema import BRepExtrema_DistShapeShape
from OCP.gp import gp_Pnt
from OCP.TopAbs import TopAbs_FACE, TopAbs_State

from parts.checks.meshes import MESH_DOUBT, OUTWARD, PEEL, crossings, mesh_tree
from parts.model.frame import Frame
from parts.solids.body import Body, per_body
from parts.solids.kernel import boolean, parts_of, placed, rough_corners
from parts.solids.mesh import Points, transformed
from parts.solids.skin import shell_of

TOUCHING = 1e-3  # mm3: an overlap below this is rounding between faces that meet line to line
PROBES, PROBE_DEPTH = 12, 0.25  # how many points, and how many mm under the surface


def common_volume(first: Body, second: Body, relative: Frame) -> float:
    """In mm3. NaN if the boolean failed, which must never pass for "no overlap"."""
    operation = BRepAlgoAPI_Common()
    operation.SetNonDestructive(True)
    if (shared := boolean(operation, first.solid, [placed(second.solid, relative)])) is None:
        return math.nan
    volume = sum(abs(solid.Volume()) for solid in shared.Solids())
    if volume > TOUCHING:
        return volume
    # The kernel can return nothing without a word. A point inside both solids gives it away.
    missed = _pierces(second, first, relative) or _pierces(first, second, relative.inverse())
    return math.nan if missed or _crosses(first, second, relative) else 0.0


def distance(first: Body, second: Body, relative: Frame) -> float:
    """In mm; NaN if the kernel cannot tell."""
    one: cq.Shape = first.solid
    other: cq.Shape = second.solid
    may_be_nested = _fits_box(second, first, relative) or _fits_box(first, second, relative.inverse())
    if not may_be_nested:
        reach = mesh_tree(first).gap(mesh_tree(second), relative) + 2 * MESH_DOUBT
        one, other = _faces_near(first, second, relative.inverse(), reach), _faces_near(second, first, relative, reach)
    search = BRepExtrema_DistShapeShape(one.wrapped, placed(other, relative).wrapped)
    return float(search.Value()) if search.IsDone() else math.nan


def _faces_near(body: Body, other: Body, where: Frame, reach: float) -> cq.Shape:
    """Those of a body at `where` that may be within `reach` of the other's mesh."""
    faces = parts_of(body.solid.wrapped, TopAbs_FACE)
    boxes = np.reshape([rough_corners(face) for face in faces], (-1, 2, 3)) + reach * OUTWARD
    return cq.Shape(
        shell_of(face for face, box in zip(faces, boxes, strict=True) if mesh_tree(other).enters(box, where))
    )


def _fits_box(body: Body, other: Body, where: Frame) -> bool:
    points = transformed(body.mesh.vertices, where)
    return bool(((other.box[0] - PEEL < points) & (points < other.box[1] + PEEL)).all())


def _pierces(body: Body, other: Body, where: Frame) -> bool:
    own = _probes(body)
    seen = transformed(own, where)
    boxed = ((seen > other.box[0]) & (seen < other.box[1])).all(axis=1)
    return any(
        other.mesh.contains(there) and body.mesh.contains(here) and _inside(other, there) and _inside(body, here)
        for here, there in zip(own[boxed][:PROBES], seen[boxed], strict=False)
    )


def _crosses(first: Body, second: Body, relative: Frame) -> bool:
    """Looks for such a point where the two surfaces cross, and so finds an overlap that is thin or small."""
    if len(first.mesh.triangles) < len(second.mesh.triangles):
        first, second, relative = second, first, relative.inverse()
    for face, other in crossings(first, second, relative, PROBES):
        if points := [*_through(face, other), *_through(other, face)]:
            outward = np.cross(face[1] - face[0], face[2] - face[0])
            point = np.mean(points, axis=0) - 0.7 * PEEL * outward / np.linalg.norm(outward)
            if _inside(first, point) and _inside(second, transformed(point, relative.inverse())):
                return True
    return False


def _through(face: Points, other: Points) -> list[Points]:
    """Where the sides of one triangle pass through another."""
    found = []
    for start, end in zip(other, np.roll(other, 1, axis=0), strict=True):
        ways = np.column_stack([face[1] - face[0], face[2] - face[0], start - end])
        if abs(np.linalg.det(ways)) > 1e-9:
            u, v, run = np.linalg.solve(ways, start - face[0])
            if min(u, v, 1 - u - v, run, 1 - run) > -1e-9:
                found.append(start + run * (end - start))
    return found


@per_body
def _probes(body: Body) -> Points:
    """Points just under the surface, spread over it by area."""
    a, b, c = body.mesh.corners.transpose(1, 0, 2)
    normals = np.cross(b - a, c - a)
    areas = np.linalg.norm(normals, axis=1)
    picks = np.random.default_rng(0).choice(len(areas), 200, p=areas / areas.sum())
    points: Points = (a + b + c)[picks] / 3 - PROBE_DEPTH * normals[picks] / areas[picks, None]
    return points


@per_body
def _classifier(body: Body) -> BRepClass3d_SolidClassifier:
    return BRepClass3d_SolidClassifier(body.solid.wrapped)


def _inside(body: Body, point: Points) -> bool:
    classifier = _classifier(body)
    classifier.Perform(gp_Pnt(*point), 1e-4)
    return bool(classifier.State() == TopAbs_State.TopAbs_IN)
