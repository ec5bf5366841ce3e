"""Each quick way of drawing agrees with a slow and plain one."""

from unittest.mock import patch

import numpy as np
import pytest
import shapely

from parts import store
from parts.export.drawings.forms import draft_of
from parts.export.drawings.paper.operators import operators
from parts.export.drawings.views import seeking
from parts.export.drawings.views.projection import cut_face, project
from parts.export.drawings.views.seeking import Obstacles, cheapest
from parts.export.explode import offsets
from parts.export.spreading import Spread
from parts.model.assembly import Assembly
from parts.model.frame import Frame, Z
from parts.model.part import Part
from parts.solids import Drilling, Hole, ShaftKeyway, Turned
from parts.solids.turned import Band

SIDE = Frame.facing((0, 0, 0), (0, 1, 0), Z)
PROFILES = {
    "stepped bore": ((20, 0), (56, 0), (60, 2), (60, 30), (40, 30), (40, 50), (30, 50), (30, 20), (20, 15)),
    "blind bore": ((0, 0), (50, 0), (50, 40), (24, 40), (20, 38), (20, 10), (0, 6)),
    "groove in a face": ((10, 0), (90, 0), (90, 20), (70, 20), (76, 8), (40, 8), (30, 14), (30, 26), (10, 26)),
}


@pytest.mark.parametrize("profile", PROFILES.values(), ids=PROFILES)
def test_a_section_from_a_profile_is_that_which_the_kernel_cuts(profile):
    quick, slow = project(Turned(profile), SIDE, 0), project(Turned(profile), SIDE, 1e-9)
    assert quick.cut.symmetric_difference(slow.cut).area < 1e-4
    assert quick.visible.buffer(0.01).contains(slow.visible)
    assert slow.visible.buffer(0.01).contains(quick.visible)


def test_a_section_that_is_traced_from_a_mesh_shows_only_the_far_half():
    def section(facing):
        mouth = Frame.facing((0, 20 * facing, 15), (0, facing, 0))
        return project(
            Turned.sleeve(40, 20, 30).machined(Drilling((Hole(x=0, y=0, diameter=8, depth=15),), mouth)), SIDE, 0
        )

    walls = shapely.union(shapely.box(0, 10, 30, 20), shapely.box(0, -20, 30, -10))
    plain = shapely.union(walls.boundary, shapely.box(0, -10, 30, 10).boundary)
    with_hole = shapely.union(plain, shapely.Point(15, 0).buffer(4).boundary)
    for lines, expected in ((section(1), plain), (section(-1), with_hole)):
        assert lines.cut.symmetric_difference(walls).area < 1e-4
        assert lines.visible.buffer(0.2).contains(expected)
        assert expected.buffer(0.2).contains(lines.visible)


def test_a_cut_face_is_that_of_its_own_place():
    shaft = Turned.stepped([Band(30, 20), Band(50, 20)])
    areas = [cut_face(shaft, Frame(), z).area for z in (10, 30)]
    assert areas == pytest.approx([np.pi * 15**2, np.pi * 25**2], rel=3e-3)


def test_the_leader_of_a_fillet_on_a_keyed_shaft_ends_on_its_arc():
    shaft = Turned.stepped([Band(30, 60, fillet=3), Band(50, 20)], features=(ShaftKeyway(30, 10, 30),))
    view = draft_of(shaft).views[0]
    (leader,) = (leader for leader in view.leaders if leader.words == "R3")
    inset = 3 * (1 - np.sqrt(0.5))
    for (z, radius), _ in leader.tips:
        assert (z, abs(radius)) == pytest.approx((60 - inset, 15 + inset))
        assert view.lines.visible.distance(shapely.Point(z, radius)) < 0.12


def test_numbers_are_spelled_as_python_spells_them():
    points = np.random.default_rng(0).uniform(-1200, 1200, (500, 2))
    steps = [f"{x:.2f} {y:.2f} {'l' if index % 5 else 'm'}" for index, (x, y) in enumerate(points)]
    lines = shapely.multilinestrings(points.reshape(-1, 5, 2))
    assert operators([shapely.GeometryCollection([lines])]) == " ".join(steps)


@pytest.mark.parametrize("seed", range(8))
def test_a_leader_takes_the_cheapest_of_all_clear_places(seed):
    random, size = np.random.default_rng(seed), np.array([14.0, 5.0])
    part = shapely.Point(0, 0).buffer(45).difference(shapely.Point(8, 0).buffer(20))
    strokes = random.uniform(-90, 90, (14, 1, 2)) + random.uniform(-40, 40, (14, 3, 2))
    words = np.tile(random.uniform(-80, 60, (8, 2)), 2) + np.array([0, 0, 25, 9])
    angles, toll_on_part = random.uniform(0, 2 * np.pi, 30), 6.0 * (seed % 2)
    rays = np.column_stack([random.uniform(-30, 30, (30, 2)), np.cos(angles), np.sin(angles), [-size / 2] * 30])

    def cost(ray, length):
        tip, knee = rays[ray, :2], rays[ray, :2] + length * rays[ray, 2:4]
        low, high = knee - size / 2, knee + size / 2
        room, leader = shapely.box(*low - 1.2, *high + 1.2), shapely.LineString([tip, knee])
        lines, boxes = shapely.linestrings(strokes), shapely.box(*words.T)
        if shapely.intersects(room, [part, *lines, *boxes]).any():
            return np.inf
        on_part = shapely.contains_xy(part, tip + np.linspace(0.02, 0.98, 32)[:, None] * (knee - tip)).mean()
        growth = np.maximum([*(-50 - low), *(high - 50)], 0).sum()
        tolls = 4 * shapely.intersects(leader, lines).sum() + 300 * shapely.intersects(leader, boxes).sum()
        return length * (1 + toll_on_part * on_part) + growth / 2 + tolls

    def rows(chains):
        pieces = ((number, chain, index) for number, chain in enumerate(chains) for index in range(len(chain) - 1))
        return np.array([(*chain[index], *chain[index + 1], number, 4) for number, chain, index in pieces])

    pieces = shapely.orient_polygons([part, part.intersection(shapely.box(-50, -10, 50, 50))])  # which overlap
    outline = rows([ring.coords[:] for ring in shapely.get_rings(pieces)])
    obstacles = Obstacles(outline, rows(strokes), words, np.array([-50.0, -50, 50, 50]))
    least = min(cost(ray, length) for ray in range(len(rays)) for length in seeking.LENGTHS)
    assert cost(*cheapest(rays, tuple(size), toll_on_part, obstacles)) == pytest.approx(least)


def test_an_explosion_is_spread_again_only_if_a_box_has_changed():
    def pulled(bore, length):
        stack = Assembly("stack")
        stack.add(Part("base", Turned.sleeve(90, 30, 20), "S355"))
        stack.add(Part("ring", Turned.sleeve(50, bore, length), "S355"), Frame.at(z=20))
        with patch.object(Spread, "back_out", autospec=True, side_effect=Spread.back_out) as spread:
            return offsets(stack, {}), spread.called

    with store.temporary():
        first, bored, longer = pulled(30, 10), pulled(34, 10), pulled(30, 16)
    assert (first[1], bored[1], longer[1]) == (True, False, True)
    assert (bored[0], longer[0]) == (pulled(34, 10)[0], pulled(30, 16)[0])
