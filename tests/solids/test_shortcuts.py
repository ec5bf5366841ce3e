"""Whatever is built without a boolean, or measured without the kernel, is as the plain way would have it."""

import math
import random
from dataclasses import replace

import cadquery as cq
import numpy as np
import pytest
from pytest import approx

from parts.catalog.shaft_fittings import key_for
from parts.model.frame import Frame
from parts.model.outline import Outline, polar
from parts.rules.teeth import Pair
from parts.solids import BentTube, Coil, Turned
from parts.solids.air import AirRound
from parts.solids.body import Body, body_of
from parts.solids.bores import bores_of
from parts.solids.coil import END_GAP
from parts.solids.folded import Bend, Folded, Leg
from parts.solids.gear import Gear
from parts.solids.holes import Drilling, Hole, ring
from parts.solids.hooked_coil import HookedCoil
from parts.solids.kernel import BrokenSolid, one_solid
from parts.solids.mesh import DEFLECTION
from parts.solids.milling import HubKeyway, Pocket
from parts.solids.plate import Plate
from parts.solids.standard.disc import Dished
from parts.solids.turned import Band
from tests.solids.test_gear import gear

# A flange from z = 0 to 10 with a rim up to 16, and a hub up to 40 that carries a second flange from 30.
SPOOL = Turned(((20, 0), (160, 0), (160, 16), (140, 16), (140, 10), (50, 10), (50, 30), (90, 30), (90, 40), (20, 40)))
WINDOWED = Plate(Outline.rectangle(160, 120, 10), 10, cutouts=(Outline.rectangle(30, 30),))
ON_FLANGE, ON_TOP = Frame.at(z=10), Frame.at(z=40)


def plainly(form):
    """By CadQuery's own booleans, with each cutter as it is declared."""
    shape = form.blank()
    for feature in form.operations:
        shape = shape.cut(*feature.cutters(1000))
    return one_solid(shape)


def assert_same(form, plain):
    body, box = Body(form), plain.BoundingBox()
    assert body.volume == approx(plain.Volume(), rel=1e-6)
    assert body.solid.Center().toTuple() == approx(plain.Center().toTuple(), abs=1e-3)
    assert sorted(face.geomType() for face in body.solid.Faces()) == sorted(face.geomType() for face in plain.Faces())
    assert body.box.ravel() == approx([box.xmin, box.ymin, box.zmin, box.xmax, box.ymax, box.zmax], abs=1e-5)
    assert body.mesh.watertight
    assert body.mesh.volume == approx(body.volume, abs=DEFLECTION * plain.Area())
    sides = np.diff(body.mesh.corners, axis=1)
    assert np.linalg.norm(np.cross(sides[:, 0], sides[:, 1]), axis=1).sum() / 2 == approx(plain.Area(), rel=3e-3)


DRILLINGS = {  # and whether each can do without a boolean
    "through": (Drilling(ring(Hole(8), 4, 115), ON_FLANGE), True),
    "from the air above": (Drilling((Hole(8, 57),), ON_TOP), True),
    "blind, from below": (Drilling((Hole(8, 35, depth=6),), Frame().flipped()), True),
    "stopped in the gap": (Drilling((Hole(8, 35),), ON_TOP, wall=15), True),
    "as deep as the metal": (Drilling((Hole(8, 35, depth=10),), ON_TOP), True),
    "counterbored": (Drilling((Hole(6, 57, counterbore=(12, 4)),), ON_FLANGE), True),
    "countersunk beside a step": (Drilling((Hole(6, 65, countersink=12),), Frame().flipped()), True),
    "through both flanges": (Drilling((Hole(8, 35),), ON_TOP), False),
    "over a step": (Drilling((Hole(8, 70),), ON_TOP), False),
    "into each other": (Drilling((Hole(8, 55), Hole(8, 60, depth=4)), ON_FLANGE), False),
    "from inside the metal": (Drilling((Hole(8, 57),), Frame.at(z=5)), False),
    "counterbored from the air": (Drilling((Hole(6, 57, counterbore=(12, 8)),), Frame.at(z=14)), False),
    "counterbored right through": (Drilling((Hole(6, 57, counterbore=(12, 11)),), ON_FLANGE), False),
    "across the hub": (Drilling((Hole(8),), Frame.along_x(25, z=20)), False),
    "across, under a flange": (Drilling((Hole(8),), Frame.along_x(25, z=28), wall=20), False),
}


@pytest.mark.parametrize(("drilling", "is_direct"), DRILLINGS.values(), ids=DRILLINGS)
def test_a_drilled_spool_is_as_if_cut(drilling, is_direct):
    form = SPOOL.machined(drilling)
    assert bool(bores_of(form)[0]) == is_direct
    assert_same(form, plainly(form))


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("blank", [SPOOL, WINDOWED], ids=["spool", "plate"])
def test_random_holes_are_as_if_cut(blank, seed):
    draw = random.Random(seed)
    kinds = Hole(5), Hole(5, depth=6), Hole(5, counterbore=(9, 3)), Hole(5, depth=8, countersink=9)
    sides = ON_FLANGE, Frame().flipped()
    holes = [draw.choice(kinds).at(*polar(draw.uniform(15, 62), 120 * step)) for step in range(3)]
    form = blank.machined(*(Drilling((hole,), draw.choice(sides)) for hole in holes))
    try:
        plain = plainly(form)
    except BrokenSolid:
        with pytest.raises(BrokenSolid):
            form.solid()
    else:
        assert_same(form, plain)


def test_a_drilled_disc_is_as_if_cut():
    form = Dished(400, 50, 5, 120, features=(Drilling(ring(Hole(12), 4, 80), Frame.at(z=5)),))
    assert bores_of(form)[0]
    assert_same(form, plainly(form))


def test_a_cutter_runs_on_only_into_air():
    air = AirRound(SPOOL.blank())
    right_through, part_way = HubKeyway(20, 0, 40).overrun(air), HubKeyway(20, 0, 25).overrun(air)
    assert right_through.start < 0 < 40 < right_through.end
    assert part_way.end == 25
    under_flange = Pocket(Outline.rectangle(8, 8, centre=(35, 0)), Frame.at(z=30), depth=25)
    assert under_flange.overrun(air) == under_flange
    on_top = replace(under_flange, on=ON_TOP, depth=4)
    assert on_top.overrun(air) != on_top
    assert Body(SPOOL.machined(on_top)).volume == approx(body_of(SPOOL).volume - 8 * 8 * 4)
    key = key_for(20)
    assert Body(SPOOL.machined(HubKeyway(20, 25, 0))).volume == approx(
        body_of(SPOOL).volume - 25 * key.width * (key.hub_depth + key.width**2 / 240), rel=1e-5
    )


@pytest.mark.parametrize("seed", range(4))
def test_a_bent_tube_knows_its_box(seed):
    corners = np.cumsum(np.random.default_rng(seed).normal(0, 400, (4, 3)), axis=0)
    form = BentTube(tuple(map(tuple, corners.tolist())), 30, 2, 40)
    box = form.solid().BoundingBox()
    assert Body(form).box.ravel() == approx([box.xmin, box.ymin, box.zmin, box.xmax, box.ymax, box.zmax], abs=1e-4)


def test_a_plain_folded_sheet_is_as_if_joined_from_its_legs():
    form = Folded(3, 50, (Leg(40), Leg(25), Leg(60)), (Bend(90, 4), Bend(-35, 10)))
    outlined = tuple(replace(leg, outline=form.plate(index).outline) for index, leg in enumerate(form.legs))
    assert_same(form, plainly(replace(form, legs=outlined)))
    middle = 40 + 25 + 60 + math.radians(90) * 5.5 + math.radians(35) * 11.5
    assert Body(form).volume == approx(3 * 50 * middle)


@pytest.mark.parametrize("form", [Coil(4, 30, 6.25, 60), Coil(1, 9, 3, 8), Coil(12, 120, 4.5, 200)])
def test_a_coil_is_its_wire_less_what_is_ground_off(form):
    radius, solid = form.wire / 2, form.solid()
    wound = math.pi * radius**2 * math.pi * form.mean_diameter * form.turns
    # At each end the wire rises out of the plane, which takes a wedge whose section has a moment of 2 r^3 / 3.
    wedge = 2 * radius**3 / 3 * math.pi * form.mean_diameter / (form.wire * (1 + END_GAP))
    assert solid.Volume(1e-6) == approx(wound - 2 * wedge, rel=2e-3)
    flats = sorted(face.Center().z for face in solid.Faces() if face.geomType() == "PLANE")
    assert (flats[0], flats[-1]) == approx((0, form.length), abs=1e-6)


@pytest.mark.parametrize("form", [Coil(4, 30, 3.25, 60), HookedCoil(2, 16, 3.5, 50, 45, 4)], ids=["ground", "hooked"])
def test_a_coil_knows_its_volume(form):
    assert form.known_volume() == approx(form.solid().Volume(1e-7), rel=2e-6)


BEVEL, SPUR = Pair.bevel((10, 14), 4, 22.5, 10, 0.3, 0.16).pinion, Pair.spur((14, 22), 3, 25, 8, 0.1, 0.12).wheel
COLLAR = Gear(Turned.stepped([Band(100, 8)], [Band(SPUR.root_diameter, 8)]).profile, toothed_bore=SPUR)
FILLETED = Turned(
    ((0, 0), (40, 0), (40, 5), (30, 5), (30 - 10 * 0.5**0.5, 10 - 5 * 0.5**0.5), (20, 10), (20, 20), (0, 20)),
    arcs=((30 - 10 * 0.5**0.5, 10 - 5 * 0.5**0.5),),
)


@pytest.mark.parametrize("form", [gear(BEVEL), gear(SPUR), COLLAR, FILLETED], ids=["bevel", "spur", "bore", "fillet"])
def test_the_own_mesh_of_a_gear_or_a_fillet_lies_on_its_solid(form):
    mesh, solid = form.facets(), form.solid()
    assert mesh.watertight
    assert mesh.volume == approx(solid.Volume(1e-6), abs=DEFLECTION * solid.Area() / 2)
    middles = (mesh.corners + np.roll(mesh.corners, 1, axis=1)).reshape(-1, 3) / 2
    tried = np.random.default_rng(0).choice(middles, 15)
    assert max(solid.Shells()[0].distance(cq.Vertex.makeVertex(*point)) for point in tried) <= DEFLECTION


def test_equal_forms_have_one_body_until_the_bodies_are_let_go():
    form = Turned.sleeve(33, 11, 7)
    body = body_of(form)
    assert body_of(form) is body_of(Turned.sleeve(33, 11, 7)) is body
    assert all(body_of(Turned.sleeve(33, 11, length)).form.length == length for length in range(1, 50))
    body_of.cache_clear()
    assert body_of(form) is not body
