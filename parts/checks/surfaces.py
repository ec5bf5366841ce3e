"""Many points against one body's mesh: how far from it they are, and what lies along a ray."""

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray, vtk_to_numpy
from vtkmodules.vtkCommonCore import reference, vtkDoubleArray, vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData, vtkStaticCellLocator
from vtkmodules.vtkFiltersCore import vtkImplicitPolyDataDistance

from parts.checks.memory import digest, recall
from parts.model.assembly import Placed
from parts.solids.body import Body, body_of, per_body
from parts.solids.mesh import Points, transformed

BATCH = 1_000_000  # pairs of points that are compared at once


def distances(body: Body, points: Points, within: float) -> Points:
    """To the surface, and negative inside it. Points further than `within` outside the body's box get infinity."""
    found = np.full(len(points), np.inf)
    near = ((points > body.box[0] - within) & (points < body.box[1] + within)).all(axis=1)
    if near.any():
        values = vtkDoubleArray()
        _field(body).FunctionValue(numpy_to_vtk(points[near], deep=True), values)
        found[near] = vtk_to_numpy(values)
    return found


def distances_to(item: Placed, points: Points, within: float) -> Points:
    """`distances` from a placed part. The answer is kept, and must not be changed."""
    body = body_of(item.form)

    def work() -> Points:
        return distances(body, transformed(points, item.frame.inverse()), within)

    return recall(body, ("distances", item.frame, digest(points), within), work)


def from_nearest(points: Points, among: Points) -> Points:
    """How far each point is from the nearest of some others. Loading SciPy's tree for this takes longer than it."""
    pieces = np.array_split(points, 1 + len(points) * len(among) // BATCH)
    squares = [((among**2).sum(axis=1) - 2 * piece @ among.T).min(axis=1, initial=np.inf) for piece in pieces]
    result: Points = np.sqrt(np.maximum(np.concatenate(squares) + (points**2).sum(axis=1), 0))
    return result


def crossed(body: Body, starts: Points, ends: Points) -> np.ndarray:
    """Whether each line passes through the surface."""
    locator, spare = _locator(body), (reference(0.0), [0.0] * 3, [0.0] * 3, reference(0))
    lines = zip(starts.tolist(), ends.tolist(), strict=True)
    return np.array([locator.IntersectWithLine(start, end, 1e-6, *spare) for start, end in lines], dtype=bool)


@per_body
def _triangles(body: Body) -> vtkPolyData:
    points, cells, data = vtkPoints(), vtkCellArray(), vtkPolyData()
    points.SetData(numpy_to_vtk(body.mesh.vertices, deep=True))
    cells.SetData(3, numpy_to_vtkIdTypeArray(body.mesh.triangles.astype(np.int64).ravel(), deep=True))
    data.SetPoints(points)
    data.SetPolys(cells)
    return data


@per_body
def _field(body: Body) -> vtkImplicitPolyDataDistance:
    field = vtkImplicitPolyDataDistance()
    field.SetInput(_triangles(body))
    return field


@per_body
def _locator(body: Body) -> vtkStaticCellLocator:
    locator = vtkStaticCellLocator()
    locator.SetDataSet(_triangles(body))
    locator.BuildLocator()
    return locator
