"""Weld groups against Blodgett's examples, in inches and kips, and against closed forms."""

import math
import random

import pytest
from pytest import approx

from parts.model.formula import OutOfRange
from parts.rules import weld
from parts.rules.statics import Load
from parts.rules.weld import Seam

NONE = (0, 0, 0)


def test_a_c_shape_in_torsion():
    seam = Seam.through((3, 5), (0, 5), (0, -5), (3, -5))
    assert seam.inertia[2][2] == approx(246.27, rel=1e-4)
    assert seam.worst([Load(seam.centre, (0, -50, 0), (0, 0, 200))]).total == approx(5.4, rel=0.01)


def test_two_lines_in_bending():
    flow = Seam.sides(8, 4).worst([Load(NONE, (50, 0, 0), (0, 120, 0))])
    assert (flow.normal, flow.total) == approx((5.62, 6.435), rel=0.001)


def test_a_ring_has_the_moduli_of_a_thin_tube():
    ring = Seam.ring(100)
    assert ring.worst([Load(NONE, NONE, (1e6, 0, 0))]).normal == approx(1e6 / (math.pi * 100**2 / 4), rel=0.003)
    assert ring.worst([Load(NONE, NONE, (0, 0, 1e6))]).shear == approx(1e6 / (math.pi * 100**2 / 2), rel=0.003)


def test_two_rings_take_a_moment_as_a_couple_too():
    rings = Seam.ring(20).moved(z=500) + Seam.ring(20).moved(z=-500)
    assert rings.worst([Load(NONE, NONE, (1e6, 0, 0))]).shear == approx(1e6 / 1000 / (20 * math.pi), rel=0.003)


def test_the_worst_of_several_cases_rules():
    cases = [Load(NONE, (0, 0, force)) for force in (100, -900, 300)]
    assert Seam.box(100, 50).worst(cases).normal == approx(3)


def test_one_line_is_a_hinge():
    with pytest.raises(OutOfRange, match="about its own line"):
        Seam.through((0, 0), (100, 0)).worst([Load((0, 0, 50), (0, 10, 0))])


def test_the_fatigue_curve_has_the_standards_knees():
    assert weld.fatigue_strength(80, 2e6) == approx(80)
    assert weld.fatigue_strength(80, 2e6 / 8) == approx(160)
    assert weld.fatigue_strength(1, 1e9) == approx(0.737, abs=0.001)
    assert weld.varying_fatigue_strength(1, 5e6) == approx(0.737, abs=0.001)
    assert weld.varying_fatigue_strength(1, 1e10) == approx(0.404, abs=0.001)


@pytest.mark.parametrize("butt", [False, True])
def test_no_load_case_that_governs_is_passed_over(butt):
    draw = random.Random(1)
    seam = Seam.box(120, 40) + Seam.ring(30).moved(x=50, z=25)

    def vector(size):
        return tuple(draw.uniform(-size, size) for _ in range(3))

    for _ in range(20):
        loads = [Load(vector(60), vector(1e4), vector(3e5)) for _ in range(8)]
        alone = [seam.worst([load], butt) for load in loads]
        assert seam.worst(loads, butt) == max(
            alone, key=lambda flow: flow.normal**2 + (3 if butt else 1) * flow.shear**2
        )


def test_a_kept_answer_is_not_given_for_another_load_or_seam():
    for force, length in ((600, 100), (900, 100), (900, 50), (600, 100)):
        flow = Seam.sides(length, 10).worst([Load([0, 0, 0], [0, 0, force])])
        assert flow == approx((force / (2 * length), 0))
