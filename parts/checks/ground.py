"""Only what is meant to work in the soil is in it."""

from collections.abc import Iterator

import numpy as np
import shapely

from parts.checks.boxes import corners
from parts.checks.faults import Fault, report
from parts.checks.naming import is_named
from parts.checks.stability import own_parts
from parts.model.assembly import Model, Placed
from parts.model.frame import Frame
from parts.model.ground import Furrow, Ground
from parts.model.sheet import Sheet
from parts.solids.body import Body, body_of, per_body
from parts.solids.mesh import Points, transformed
from parts.solids.plane import region

GRAZE = 0.1  # mm: no deeper than this, a part only touches the soil
SINKAGE = 10  # mm by which a wheel or a skid may press into it
STEP = 1.0  # mm between the points tried along an edge that may cross a furrow's wall


def check_ground(model: Model, sheet: Sheet) -> None:
    working = next(iter(model.poses))
    if model.stands_on == () and not model.ground:
        sheet.confirm("ground", "It is built into another machine, and does not meet the ground", True, "")
    elif not model.ground:
        mend = f"Give the model a `ground` for the pose {working}, and for each other in which it works."
        sheet.confirm("ground", "The model does not say where the ground is", False, mend, warn=True)
    else:
        faults = [fault for pose, ground in model.ground.items() for fault in _faults(model, pose, ground)]
        if working not in model.ground:
            faults.append(Fault(f"the working pose, {working}, has no ground"))
        report(sheet, "ground", "The number of faults against the ground", "Raise or trim what drags", faults)


def depth_in(ground: Ground, item: Placed) -> float:
    """How far a part reaches down into the soil, in mm. Negative if it is clear."""
    return _depth(body_of(item.form), ground.surface.inverse() @ item.frame, tuple(ground.furrows))


@per_body
def _depth(body: Body, where: Frame, furrows: tuple[Furrow, ...]) -> float:
    mesh = body.mesh
    points = transformed(mesh.vertices, where)
    floors = [(region(furrow.outline).buffer(GRAZE), furrow.depth) for furrow in furrows]
    deepest = _deepest(points, floors)
    if not furrows:
        return deepest
    ends = _edges_below(points, mesh.triangles)
    ends = ends[-ends[:, :, 2].min(axis=1) > deepest]
    for floor, depth in floors:  # an edge that stays in a furrow is no deeper than its ends
        shapely.prepare(floor)
        shallow = -ends[:, :, 2].min(axis=1) - depth <= deepest
        ends = ends[~(shallow & shapely.covers(floor, shapely.linestrings(ends[:, :, :2])))]
    return max(deepest, _deepest(_along(ends), floors))


def _deepest(points: Points, floors: list[tuple[shapely.Geometry, float]]) -> float:
    """Under the surface, or under the floor of any furrow that a point is in."""
    cut = np.zeros(len(points))
    for floor, depth in floors:
        within = shapely.intersects_xy(floor, points[:, 0], points[:, 1])
        cut[within] = np.maximum(cut[within], depth)
    return float((-points[:, 2] - cut).max(initial=-np.inf))


def _faults(model: Model, pose: str, ground: Ground) -> Iterator[Fault]:
    if pose not in model.poses:
        yield Fault(f"there is a ground for {pose}, which is no pose")
        return
    placed, view = own_parts(model, pose), ground.surface.inverse()
    for name in (*ground.works, *ground.rides):
        if not any(is_named(item, name) for item in placed):
            yield Fault(f"the ground of pose {pose} names {name}, which is no part of the machine")
    low = [item for item in placed if corners(body_of(item.form).box, view @ item.frame)[:, 2].min() < SINKAGE]
    meant = [item for item in low if any(is_named(item, name) for name in (*ground.works, *ground.rides))]
    meant.sort(key=lambda item: len(body_of(item.form).mesh.triangles))  # the quickest to try comes first
    if (ground.works or ground.rides) and not any(depth_in(ground, item) > -SINKAGE for item in meant):
        yield Fault(f"in pose {pose} nothing that works in the soil or rides on it reaches it", ground.works)
    depths = [(depth_in(ground, item), item) for item in low if not any(is_named(item, name) for name in ground.works)]
    deepest: dict[str, float] = {}  # of like parts
    for depth, item in sorted(depths, key=lambda found: -found[0]):
        if depth > (SINKAGE if any(is_named(item, name) for name in ground.rides) else GRAZE):
            most = deepest.setdefault(item.part.name, depth)
            yield Fault(f"{item.part.name} is {most:.1f} mm in the soil in pose {pose}", (item.path,))


def _edges_below(points: Points, triangles: np.ndarray) -> Points:
    """The two ends of each edge of a mesh that goes below the surface."""
    edges = np.stack([triangles, np.roll(triangles, 1, axis=1)], axis=-1).reshape(-1, 2)
    ends = points[edges[edges[:, 0] < edges[:, 1]]]
    return ends[ends[:, :, 2].min(axis=1) < 0]


def _along(ends: Points) -> Points:
    """Points along each of some edges."""
    runs = ends[:, 1] - ends[:, 0]
    counts = np.ceil(np.hypot(runs[:, 0], runs[:, 1]) / STEP).astype(int)
    edge = np.repeat(np.arange(len(ends)), counts)
    shares = (np.arange(len(edge)) - np.repeat(counts.cumsum() - counts, counts)) / counts[edge]
    return np.array(ends[edge, 0] + shares[:, None] * runs[edge])
