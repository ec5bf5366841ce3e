"""The proofs that two parts are clear without a boolean, each against what the kernel finds."""

from dataclasses import replace

import pytest

from parts.checks.conduits import room_in_conduit
from parts.checks.exact import common_volume
from parts.checks.rings import apart_as_rings, clear_as_rings
from parts.model.frame import ORIGIN, Frame
from parts.solids import Band, BentTube, Drilling, Hole, Turned
from parts.solids.body import body_of

CORNERS = (100, 0, 0), (100, 80, 0), (50, 80, 0)
CONDUIT = BentTube(((0, 0, 0), *CORNERS, (50, 40, 0)), 5, 1.25, 15)
WIRE = BentTube(((-20, 0, 0), *CORNERS, (50, 20, 0)), 2, None, 15)


@pytest.mark.parametrize(
    ("wire", "at", "clear"),
    [
        (WIRE, ORIGIN, True),
        (WIRE, Frame.at(z=0.5), False),
        (replace(WIRE, diameter=2.6), ORIGIN, False),
        (replace(WIRE, radius=18), ORIGIN, False),
        (replace(WIRE, points=((-20, 0, 1), *WIRE.points[1:])), ORIGIN, False),
        (replace(WIRE, points=(*WIRE.points[:-1], (50, -0.5, 0))), ORIGIN, False),
    ],
    ids=["through it", "lifted", "too thick", "a wider bend", "askew", "on into its side"],
)
def test_a_wire_is_clear_only_along_the_middle_of_its_conduit(wire, at, clear):
    room = (5 - 2 * 1.25 - 2) / 2 if clear else 0
    assert room_in_conduit(CONDUIT, wire, at) == room_in_conduit(wire, CONDUIT, at.inverse()) == room
    assert (common_volume(body_of(CONDUIT), body_of(wire), at) == 0) == clear


def crossed_pins(station, sunk=0):
    """A headed pin stands on the Ø20 shank of a larger one, through a hole that is `station` from the Ø30 head."""
    mouth = Frame.along_x(10, 0, station)
    large = Turned.stepped([Band(30, 10), Band(20, 50)], start=-10).machined(Drilling((Hole(5),), mouth))
    small = Turned.stepped([Band(5, 30), Band(8, 3)], start=-30)
    return body_of(large), body_of(small), mouth.moved(z=-sunk)


@pytest.mark.parametrize(
    ("station", "sunk", "clear"), [(30, 0, True), (4.1, 0, True), (3.5, 0, False), (30, 0.05, False)]
)
def test_a_cross_pin_is_judged_by_the_width_of_the_shank_beside_it(station, sunk, clear):
    pins = crossed_pins(station, sunk)
    assert clear_as_rings(*pins) == (common_volume(*pins) == 0) == clear


@pytest.mark.parametrize(("by", "apart"), [(0.9, True), (1.1, False)])
def test_a_pin_that_points_at_a_shank_is_as_far_from_it_as_its_tip(by, apart):
    assert apart_as_rings(*crossed_pins(30)[:2], Frame.along_x(41, 0, 45), by) == apart
