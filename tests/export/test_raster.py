"""The depth map, and the lines that are read off it."""

import math

import numba
import numpy as np
import pytest
import shapely

from parts.export.drawings.views.chains import chained
from parts.export.drawings.views.compiling import compiled
from parts.export.drawings.views.raster import Scene
from parts.export.drawings.views.scanning import FAR, FINE, OWNERS, scan, stretches
from parts.model.frame import ORIGIN, Frame
from parts.solids import Turned
from parts.solids.body import body_of
from parts.solids.mesh import transformed

ONE_TRIANGLE = np.array([[0, 1, 2]], np.int32)


@pytest.mark.parametrize("nearest", [math.inf, 40])
def test_a_triangle_paints_the_pixels_inside_it_with_the_depth_of_its_plane(nearest):
    """Most of them run off the map."""
    y, x = np.mgrid[:30, :40]
    plane = 20 + 0.513 * x + 0.277 * y
    for corners in np.random.default_rng(1).uniform(-20, 60, (50, 2, 3)):
        depths, heights = np.full((30, 40), FAR), 20 + 0.513 * corners[0] + 0.277 * corners[1]
        scan(depths, np.vstack([corners, heights]), ONE_TRIANGLE, 7, nearest)
        inside = shapely.contains_xy(shapely.Polygon(corners.T), x, y) & (plane <= nearest)
        assert np.array_equal(depths != FAR, inside)
        assert (depths[inside] % OWNERS == 7).all()
        assert depths[inside] // OWNERS / FINE == pytest.approx(plane[inside], abs=1.01 / FINE)


def test_an_edge_is_hidden_behind_a_wall_and_ends_at_the_border():
    depths = np.full((10, 100), FAR)
    depths[:, 30:61] = 50 * FINE * OWNERS
    behind, in_front = [(-30, 5, 20), (150, 5, 20)], [(0, 3, 60), (90, 3, 60)]
    seen, hidden = stretches(depths, np.array([behind, in_front], float), np.full(2, math.inf))
    assert seen[..., 0] == pytest.approx(np.array([(0, 30), (60, 99), (0, 90)]), abs=0.01)
    assert hidden == pytest.approx(np.array([[(30, 5), (60, 5)]]), abs=0.01)


@pytest.mark.parametrize("seed", range(5))
def test_segments_are_chained_as_shapely_merges_them(seed):
    """With a ring, forks, points, and segments that come twice or backward."""
    ring = [[(20, 0), (21, 0)], [(21, 0), (20, 1)], [(20, 0), (20, 1)]]
    segments = np.concatenate([np.random.default_rng(seed).integers(-3, 4, (60, 2, 2)), ring]).astype(float)
    once = {tuple(sorted(map(tuple, ends))) for ends in segments.tolist() if ends[0] != ends[1]}
    found = chained(np.concatenate([segments, segments[:9, ::-1] + 1e-3]), 0.25)
    assert found.normalize().equals_exact(shapely.line_merge(shapely.MultiLineString(list(once))).normalize(), 0)


def test_no_segments_make_no_chain():
    assert chained(np.zeros((0, 2, 2)), 1).is_empty


def test_a_shadow_is_the_hull_of_its_part():
    mesh, frame = body_of(Turned.sleeve(60, 30, 20)).mesh, Frame.at(5, 9).turned(30, 40)
    hull = shapely.multipoints(transformed(mesh.vertices, frame)[:, :2]).convex_hull
    assert Scene([(mesh, frame)], ORIGIN, 600).shadow().hausdorff_distance(hull) < 0.2


def test_a_loop_is_compiled_where_no_cache_can_be_written(monkeypatch):
    def doubled(number):
        return 2 * number

    def refuse(_):
        raise RuntimeError("cannot cache function: no locator available")

    monkeypatch.setattr(numba.core.dispatcher.Dispatcher, "enable_caching", refuse)
    assert compiled(doubled, "int64(int64)")(21) == 42
