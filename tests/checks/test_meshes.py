"""The quick questions about two meshes, against closed forms and their true distance."""

import math
import random

import pytest

from parts.checks import exact
from parts.checks.contacts import mesh_gap
from parts.checks.meshes import gap_within, meet_when_nudged
from parts.model.frame import Frame
from parts.model.outline import Outline
from parts.solids import Coil, Plate, Turned
from parts.solids.body import Body, body_of

RING, BLOCK = Turned.sleeve(140, 100, 40), Plate(Outline.rectangle(20, 20), 10)


def test_a_block_in_a_ring_is_beyond_it_by_the_room_at_its_corners():
    room = 50 - math.hypot(10, 10)
    near, far = (gap_within(body_of(RING), body_of(BLOCK), Frame.at(z=15), room + more) for more in (-0.2, 0.2))
    assert (near, far) == (math.inf, pytest.approx(room, abs=0.05))


@pytest.mark.parametrize(("gap", "meets"), [(0, True), (0.29, True), (0.31, False)])
def test_a_nudge_closes_only_a_smaller_gap(gap, meets):
    assert meet_when_nudged(body_of(BLOCK), body_of(BLOCK), Frame.at(z=10 + gap), 0.3) == meets


@pytest.mark.parametrize("large", [RING, Coil(6, 90, 5, 60)], ids=["small mesh", "large mesh, taken in pieces"])
def test_they_agree_with_the_distance_between_the_whole_meshes(large):
    draw, bar = random.Random(1), body_of(Plate(Outline.rectangle(90, 6), 3))
    for _ in range(60):
        place = Frame.at(*(draw.uniform(-70, 70) for _ in "xyz")).turned(*(draw.uniform(0, 360) for _ in "xyz"))
        true, fresh = mesh_gap(body_of(large), bar, place), Body(large)
        vars(fresh)["mesh"] = body_of(large).mesh
        vars(fresh)["box"] = body_of(large).box
        assert gap_within(fresh, bar, place, true + 1e-3) == pytest.approx(true)
        assert gap_within(bar, fresh, place.inverse(), true + 1e-3) == pytest.approx(true)
        assert not (true and meet_when_nudged(fresh, bar, place, 0.99 * true))


def test_a_solid_is_no_distance_from_one_that_holds_it():
    large, small = body_of(Plate(Outline.rectangle(60, 60), 40)), body_of(BLOCK)
    assert exact.distance(large, small, Frame.at(z=15)) == exact.distance(small, large, Frame.at(z=-15)) == 0
    assert exact.distance(large, small, Frame.at(z=42)) == pytest.approx(2)
