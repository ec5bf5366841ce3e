"""The mesh of a drilled blank, from the blank's own. Only the flat faces in which the holes open are laid out anew."""

from collections.abc import Sequence

import numpy as np
import shapely

from parts.solids.bores import FLAT, Bore
from parts.solids.mesh import Mesh, Points, transformed, welded
from parts.solids.round_meshes import lathed


def pierced(blank: Mesh, bores: Sequence[Bore]) -> Mesh | None:
    """There is none if it does not come out watertight."""
    tools = {hole: lathed(hole.profile(0)) for hole in {bore.hole for bore in bores}}
    metal = blank.corners
    pieces = []
    mouths: dict[float, list[Points]] = {}
    for hole, mouth, _, levels in bores:
        wall = transformed(tools[hole].vertices, mouth)[tools[hole].triangles[:, ::-1]]
        for level in levels:
            is_open = _at(wall, level)
            mouths.setdefault(round(level, 6), []).append(wall[is_open])
            wall[np.abs(wall[..., 2] - level) < FLAT, 2] = round(level, 6)
            wall = wall[~is_open]
        pieces.append(wall)
    for level, openings in mouths.items():
        is_flat = _at(metal, level)
        metal[np.abs(metal[..., 2] - level) < FLAT, 2] = level
        for way in (1, -1):
            if len(flat := metal[is_flat & (way * _upward(metal) > 0)]):
                holes = [_area(each) for each in openings if way * _upward(each)[0] < 0]
                pieces.append(_laid(_area(flat).difference(shapely.MultiPolygon(holes)), level, way))
        metal = metal[~is_flat]
    mesh = welded(np.concatenate([metal, *pieces]))
    return mesh if mesh.watertight else None


def _at(corners: Points, level: float) -> np.ndarray:
    return np.asarray((np.abs(corners[..., 2] - level) < FLAT).all(axis=1))


def _upward(corners: Points) -> Points:
    """Twice the area of each triangle seen from above: negative if it looks down."""
    a, b = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    return np.asarray(a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0])


def _area(corners: Points) -> shapely.Geometry:
    return shapely.coverage_union_all(shapely.polygons(corners[..., :2]))


def _laid(area: shapely.Geometry, z: float, way: int) -> Points:
    """The corners of triangles that cover an area, and look up (`way` 1) or down."""
    plan = shapely.get_coordinates(shapely.constrained_delaunay_triangles(area)).reshape(-1, 4, 2)[:, :3]
    corners = np.dstack([plan, np.full(plan.shape[:2], z)])
    return np.where(way * _upward(corners)[:, None, None] > 0, corners, corners[:, ::-1])
