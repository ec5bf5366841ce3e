"""The proof by prisms: on pairs that just clear and just clash, and against the kernel's own solids."""

import math
import random

import numpy as np
import pytest

from parts.catalog.shaft_fittings import key_for, splines
from parts.checks.cells import cells
from parts.checks.exact import common_volume
from parts.checks.prisms import cuts_of, metal_of
from parts.checks.shadows import clear_as_prisms, slides_clear_as_prisms
from parts.model.frame import ORIGIN, Frame
from parts.model.outline import Outline
from parts.model.section import round_tube
from parts.solids import Band, BentTube, CutSection, Drilling, Folded, Hole, Plate, Turned, kernel
from parts.solids.body import body_of
from parts.solids.folded import Bend, Leg
from parts.solids.form import Fused
from parts.solids.milling import HubKeyway, HubSpline, Pocket, ShaftKeyway, ShaftSpline, key_outline
from parts.solids.standard.fasteners import hex_bolt

HAIR = 0.002  # mm
SPLINE, KEY = splines("light")[0], key_for(30)
KEYWAY = ShaftKeyway(30, 10, 40)
SHAFT = Turned.stepped([Band(30, 60)]).machined(KEYWAY)
HUB = Turned.sleeve(60, 30, 60).machined(HubKeyway(30, 0, 60, count=2, angle=90))
KEY_BAR = Plate(key_outline(40, KEY.width), KEY.height)
SPLINED = Turned.stepped([Band(SPLINE.major, 30)]).machined(ShaftSpline(SPLINE, 0, 30))
SPLINED_HUB = Turned.sleeve(60, SPLINE.minor, 30).machined(HubSpline(SPLINE, 0, 30))
SLOTTED = Plate(Outline.rectangle(40, 40), 12).machined(Pocket(Outline.slot((-5, 0), (5, 0), 6), Frame.at(z=12), 8))
DOWEL = Turned.stepped([Band(6, 20)])
BAR = BentTube(((0, 0, 0), (0, 0, 100), (80, 0, 160)), 22, 2, 60)
GRIP = Turned.stepped([Band(28, 40)], [Band(0, 3), Band(22, 37)], start=-3)
COUNTERBORED = Plate(Outline.rectangle(40, 40), 12, (Hole(6, counterbore=(14, 5)),))
SHEET = Folded(3, 30, (Leg(20), Leg(25), Leg(15)), (Bend(90, 4), Bend(-60, 5)))
EYE = Fused(((Plate(Outline.rectangle(50, 10), 10), ORIGIN), (Turned.sleeve(30, 8, 16), Frame.along_y(25, -8, 5))))

SNUG = {  # two forms, where the second just fits, and a small move that makes it clash
    "a key in its shaft, sunk": (SHAFT, KEY_BAR, KEYWAY.frames()[0], Frame.at(z=-HAIR)),
    "a key in its shaft, run on": (SHAFT, KEY_BAR, KEYWAY.frames()[0], Frame.at(x=25 * HAIR)),
    "a key in its hub": (HUB, KEY_BAR, ORIGIN.turned(z=90) @ KEYWAY.frames()[0], Frame.at(y=HAIR)),
    "splines, turned": (SPLINED, SPLINED_HUB, Frame.at(z=10).turned(z=360 / SPLINE.teeth), ORIGIN.turned(z=0.01)),
    "a dowel in a slot, aside": (SLOTTED, DOWEL, Frame.at(x=2, z=4), Frame.at(y=10 * HAIR)),
    "a dowel in a slot, at its end": (SLOTTED, DOWEL, Frame.at(x=5, z=4), Frame.at(x=HAIR)),
    "a grip on a bent bar": (BAR, GRIP, ORIGIN, Frame.at(x=HAIR)),
    "a bolt in a counterbore": (COUNTERBORED, hex_bolt(6, 20).form, Frame.at(z=7), Frame.at(z=-HAIR)),
}


@pytest.mark.parametrize(("first", "second", "place", "move"), SNUG.values(), ids=SNUG)
def test_a_snug_pair_is_clear_until_it_moves_by_a_hair(first, second, place, move):
    one, other = body_of(first), body_of(second)
    for at, clear in ((place, True), (place @ move, False)):
        assert (common_volume(one, other, at) == 0) == clear
        assert clear_as_prisms(one, other, at) == clear_as_prisms(other, one, at.inverse()) == clear


@pytest.mark.parametrize(
    ("shift", "clear"),
    [((0, 0, 50), True), ((0, 0, -0.02), False), ((3, 0, 0), False), ((0, 0, -500), False), ((0, 0.02, 0), False)],
)
def test_a_dowel_slides_only_out_of_its_slot(shift, clear):
    assert slides_clear_as_prisms(body_of(SLOTTED), body_of(DOWEL), Frame.at(x=3, z=4), shift) == clear


@pytest.mark.parametrize(("run", "clear"), [(-10, True), (-10.02, False), (90, True)])
def test_a_movers_own_bore_goes_with_it(run, clear):
    """The grip starts 10 mm short of home, and is pushed on or drawn off."""
    assert slides_clear_as_prisms(body_of(BAR), body_of(GRIP), Frame.at(z=-10), (0, 0, -run)) == clear


def solid_of(prism):
    return kernel.placed(kernel.prism(prism.outline, prism.low, prism.high, prism.openings), prism.frame)


FORMS = (SHAFT, HUB, SPLINED, SPLINED_HUB, SLOTTED, COUNTERBORED, BAR, SHEET, EYE, hex_bolt(8, 30).form)
MORE_FORMS = (
    CutSection(round_tube(30, 3), 50, (30, -45)),
    Turned.stepped([Band(20, 10, to=30), Band(12, 10)], [Band(8, 5, to=4)]).machined(
        Drilling((Hole(3),), Frame.along_x(6, 0, 15), wall=5)
    ),
)


@pytest.mark.parametrize("form", FORMS + MORE_FORMS, ids=lambda form: type(form).__name__)
def test_the_prisms_hold_all_of_a_solid_and_its_cuts_none(form):
    body = body_of(form)
    left = body.solid
    for prism in metal_of(body).each:
        left = (
            left.cut(solid_of(prism._replace(low=prism.low - 1e-3, high=prism.high + 1e-3))) if left.Solids() else left
        )
    assert sum(piece.Volume() for piece in left.Solids()) < 1e-3
    for prism in cuts_of(body).each:
        assert sum(piece.Volume() for piece in body.solid.intersect(solid_of(prism)).Solids()) < 1e-3


def test_nothing_that_clashes_is_proved_clear_in_any_place():
    draw, proved = random.Random(3), 0
    for _ in range(150):
        one, other = (body_of(draw.choice((SLOTTED, HUB, SHEET, EYE, DOWEL, GRIP))) for _ in "ab")
        turns = (draw.choice((0, 0, 90, 180, draw.uniform(0, 360))) for _ in "xyz")
        place = Frame.at(*(draw.randint(-25, 25) for _ in "xyz")).turned(*turns)
        if clear_as_prisms(one, other, place):
            proved += 1
            assert common_volume(one, other, place) == 0
    assert proved > 20


@pytest.mark.parametrize("angle", [0, 37, 90, 180, 251])
@pytest.mark.parametrize(("apart", "kinds"), [(15, {1, 2}), (14.999, {1, 2, 3}), (5.001, {1, 2, 3}), (5, {1, 3})])
def test_two_circles_share_a_cell_as_soon_as_they_cross(angle, apart, kinds):
    centre = apart * math.cos(math.radians(angle)), apart * math.sin(math.radians(angle))
    assert set(np.trim_zeros(cells([Outline.circle(20), Outline.circle(10, centre)], 1e-7))) == kinds


def test_a_hole_that_a_form_leaves_uncut_clears_nothing():
    class Undrilled(Plate):
        def solid(self):
            return self.blank()

    for kind, clear in ((Plate, True), (Undrilled, False)):
        plate = body_of(kind(Outline.rectangle(40, 40), 12, (Hole(6),)))
        assert clear_as_prisms(plate, body_of(DOWEL), ORIGIN) == clear
