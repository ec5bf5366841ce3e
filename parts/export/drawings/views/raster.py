"""Line drawings of many parts at once, from their meshes.

Exact hidden-line removal grows too slow for a whole machine. Here the edges are still true lines: only
the question of which stretches can be seen is put to a depth map.
"""

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from parts.export.drawings.views.chains import chained
from parts.export.drawings.views.scanning import FAR, FINE, OWNERS, Indices, Mask, scan, stretches
from parts.model.frame import Frame, Vector
from parts.model.outline import Point
from parts.solids.mesh import Mesh, Points, per_mesh, transformed

CREASE = math.cos(math.radians(36))  # a sharper fold between two triangles is an edge of the part
EDGE_ON = 1e-3
SPECK = 40  # pixels: less than this of a part is as good as hidden
SAME_POINT, STRAIGHT = 0.01, 1 / 8  # pixels within which two ends meet, and by which a line may be straightened
DEEPEST = 6  # pixels: a spot that is so far inside a part's outline is as good as any
COARSE = 120  # pixels across a large part that are searched first for a spot
LIKE_PARTS = 10  # of many, only so many are searched for spots


class Scene:
    """Meshes, each in its frame, seen down the z axis of `view`. `window` (low, high) limits what is drawn.

    Those whose numbers are in `cut` lose whatever lies in front of the view's xy plane.
    """

    def __init__(
        self,
        items: Sequence[tuple[Mesh, Frame]],
        view: Frame,
        pixels: int,
        window: Points | None = None,
        cut: Collection[int] = (),
    ) -> None:
        self._into_view, self._cut = view.inverse(), cut
        self._folds = [_folds(mesh) for mesh, _ in items]
        frames = np.array([self._into_view @ frame for _, frame in items], float)
        placed = list(zip(self._folds, frames, strict=True))
        self._rows = [frame[1:].T @ folds.vertices + frame[0, :, None] for folds, frame in placed]  # of x, y and z
        self._facing = [frame[1:, 2] @ folds.normals > EDGE_ON for folds, frame in placed]
        self.points = [rows.T for rows in self._rows]
        self.window = _bounds(self._rows) if window is None else window
        size = np.ptp(self.window, axis=0)[:2]
        self._pixel = max(math.sqrt(1.5 * size.prod()), size.max() / 2) / pixels
        self._corner = self.window[0] - 2.37 * self._pixel  # an odd share, so that no edge runs through pixel centres
        columns, rows = (size / self._pixel + 6).astype(int)
        self._map = np.full((rows, columns), FAR)
        self._plane = float(-self._corner[2] / self._pixel)  # the depth of the view's xy plane
        for owner in range(len(items)):
            self._paint(owner)

    def bring_forward(self, owner: int) -> None:
        """Put one part in front of all the others."""
        self.points[owner][:, 2] += max(points[:, 2].max() for points in self.points) - self.points[owner][:, 2].min()
        self._paint(owner)

    def lines(self, hidden: bool = False, behind: "Scene | None" = None) -> tuple[Geometry, Geometry]:
        """The visible lines and, if asked for, the hidden ones. `behind` is a scene in the same window."""
        edges = [self._edges(owner, hidden) for owner in range(len(self._folds))]
        nearest = np.repeat([self._nearest(owner) for owner in range(len(edges))], [each.shape[1] for each in edges])
        depths = np.maximum(self._map, behind._map) if behind else self._map
        ends = self._in_pixels(np.concatenate(edges, axis=1).reshape(3, -1))
        seen, unseen = stretches(depths, ends.T.reshape(-1, 2, 3), nearest, hidden)
        return self._joined(seen), self._joined(unseen) if hidden else shapely.MultiLineString()

    def seen(self, segments: Points) -> Geometry:
        """What the parts leave to be seen of some straight lines, each given by its two ends."""
        edges = (transformed(segments, self._into_view) - self._corner) / self._pixel
        return self._joined(stretches(self._map, edges, np.full(len(edges), math.inf))[0])

    def shown(self) -> Indices:
        """How many pixels show each part."""
        return np.bincount(self._map[self._map != FAR] & (OWNERS - 1), minlength=len(self._folds))

    def spots(self, owners: Sequence[int], most: int = 6) -> list[Point]:
        """Places well within what can be seen of these parts. There are none if they are wholly hidden."""
        found: list[tuple[int, Point]] = []
        searched = 0
        for owner in owners:
            depth, spots = self._spots(owner)
            found += [(depth, spot) for spot in spots]
            searched += depth > 0
            if searched == LIKE_PARTS:
                break
        best = max((depth for depth, _ in found), default=0)
        good = list(dict.fromkeys(spot for depth, spot in found if 2 * depth >= best))
        return good[:: max(1, math.ceil(len(good) / most))]

    def buried(self, point: Vector) -> float:
        """How far a point lies behind what is seen there, in pixels."""
        x, y, z = (np.array(self._into_view.point(*point)) - self._corner) / self._pixel
        patch = self._map[int(y) : int(y) + 2, int(x) : int(x) + 2]
        return max(0.0, float(patch.min() // OWNERS / FINE - z - 2))

    def shadow(self) -> Geometry:
        """Areas that cover every part, and may overlap."""
        rims = [rows[:2].take(self._rim(owner), axis=1).T for owner, rows in enumerate(self._rows)]
        hulls = shapely.convex_hull([shapely.linestrings(rim) for rim in rims if len(rim)])
        return shapely.geometrycollections(shapely.simplify(hulls, self._pixel, preserve_topology=False))

    def _in_pixels(self, rows: Points) -> Points:
        return (rows - self._corner[:, None]) / self._pixel

    def _nearest(self, owner: int) -> float:
        return self._plane if owner in self._cut else math.inf

    def _edges(self, owner: int, hidden: bool) -> Points:
        """The part's own edges, and its silhouette: for each of x, y and z, a row of their two ends."""
        folds = self._folds[owner]
        one, other = self._facing[owner].take(folds.sides)
        drawn = (one != other) | (folds.sharp if hidden else folds.sharp & one)
        return self._rows[owner].take(folds.ends.compress(drawn, axis=0), axis=1)

    def _rim(self, owner: int) -> Indices:
        """The vertices on the part's silhouette."""
        folds = self._folds[owner]
        one, other = self._facing[owner].take(folds.sides)
        return folds.ends.compress(one != other, axis=0).ravel()

    def _paint(self, owner: int) -> None:
        """The triangles that face the eye."""
        triangles = self._folds[owner].triangles.compress(self._facing[owner], axis=0)
        scan(self._map, self._in_pixels(self._rows[owner]), triangles, owner, self._nearest(owner))

    def _spots(self, owner: int) -> tuple[int, list[Point]]:
        """How far inside its outline they are, and the spots."""
        points = self._in_pixels(self._rows[owner])[:2]
        left, bottom = points.min(axis=1).astype(int).clip(0)
        right, top = np.maximum(points.max(axis=1).astype(int) + 2, (left, bottom))  # it may be out of the window
        for stride in dict.fromkeys((1 + min(right - left, top - bottom) // COARSE, 1)):
            patch = self._map[bottom:top:stride, left:right:stride]
            core, depth = (patch != FAR) & (patch & (OWNERS - 1) == owner), 0
            while depth < DEEPEST and (inner := _shrunk(core)).any():
                core, depth = inner, depth + stride
            if depth >= DEEPEST:
                break
        rows, columns = np.nonzero(core)
        if not depth and len(rows) <= SPECK:
            return 0, []
        picks = (np.array([0.5, 0.15, 0.85]) * len(rows)).astype(int)
        places = np.column_stack([left + stride * columns[picks], bottom + stride * rows[picks]])
        return min(depth, DEEPEST), [(x, y) for x, y in (self._corner[:2] + self._pixel * places).tolist()]

    def _joined(self, segments: Points) -> Geometry:
        lines = shapely.simplify(chained(segments, SAME_POINT), STRAIGHT, preserve_topology=False)
        return shapely.transform(lines, lambda points: points * self._pixel + self._corner[:2])


class _Folds(NamedTuple):
    """A mesh, laid out for drawing. Vectors are kept as a row each of x, y and z, which is far quicker to work on."""

    vertices: Points
    triangles: np.ndarray
    normals: Points
    ends: Indices  # each edge's two vertices
    sides: Indices  # two rows: the triangles on either side of each edge
    sharp: Mask


@per_mesh
def _folds(mesh: Mesh) -> _Folds:
    vertices, triangles = np.ascontiguousarray(mesh.vertices.T), mesh.triangles.astype(np.int32, copy=False)
    a, b, c = (vertices.take(corner, axis=1) for corner in triangles.T)
    (x, y, z), (u, v, w) = b - a, c - a
    normals = np.array([y * w - z * v, z * u - x * w, x * v - y * u])
    normals /= np.sqrt((normals**2).sum(axis=0)).clip(1e-12)
    starts, stops = triangles.ravel().astype(np.int64), triangles[:, [1, 2, 0]].ravel()
    low, high = np.minimum(starts, stops), np.maximum(starts, stops)
    pairs = np.argsort(low << 32 | high).reshape(-1, 2).T.copy()  # the mesh is watertight
    one, other = sides = pairs // 3
    sharp = (normals.take(one, axis=1) * normals.take(other, axis=1)).sum(axis=0) < CREASE
    return _Folds(vertices, triangles, normals, np.column_stack([low[pairs[0]], high[pairs[0]]]), sides, sharp)


def _bounds(parts: list[Points]) -> Points:
    everything = np.concatenate(parts, axis=1)
    return np.array([everything.min(axis=1), everything.max(axis=1)])


def _shrunk(mask: Mask) -> Mask:
    inner = np.zeros_like(mask)
    inner[1:-1, 1:-1] = mask[1:-1, 1:-1] & mask[:-2, 1:-1] & mask[2:, 1:-1] & mask[1:-1, :-2] & mask[1:-1, 2:]
    return inner
