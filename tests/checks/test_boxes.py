"""The quick sums on boxes and frames, against the plain way."""

import random
from itertools import combinations

import numpy as np
import pytest

from parts.checks.boxes import BLOCK, box_gap, corners, neighbours
from parts.checks.sweeps import matrices, matrix
from parts.model import Frame, Outline, Part, Placed
from parts.solids import Plate
from parts.solids.body import body_of

BAR = Part("bar", Plate(Outline.rectangle(90, 20, centre=(30, 5)), 8), "S235")


def scattered(count):
    draw = random.Random(count)
    places = (Frame.at(*(draw.uniform(-200, 200) for _ in "xyz")) for _ in range(count))
    return [place.turned(*(draw.uniform(0, 360) for _ in "xyz")) for place in places]


@pytest.mark.parametrize(("count", "within"), [(0, 0), (1, 0), (2 * BLOCK + 9, 0.5), (BLOCK, -30)])
def test_neighbours_are_those_found_by_trying_every_pair(count, within):
    frames = scattered(count)
    points = [corners(body_of(BAR.form).box, frame) for frame in frames]
    boxes = [(each.min(axis=0), each.max(axis=0) + within) for each in points]
    pairs = combinations(enumerate(boxes), 2)
    plain = [(i, j) for (i, one), (j, other) in pairs if all(one[0] < other[1]) and all(other[0] < one[1])]
    assert neighbours([Placed("bar", BAR, BAR.form, frame) for frame in frames], within) == plain


def test_the_gap_between_boxes_is_that_of_their_corners():
    first, second = np.array([(-5.0, 0, 2), (60, 30, 9)]), np.array([(1.0, -40, -7), (12, 80, 70)])
    for frame in scattered(50):
        views = (first, corners(second, frame)), (second, corners(first, frame.inverse()))
        plain = max(max(*(seen.min(axis=0) - box[1]), *(box[0] - seen.max(axis=0))) for box, seen in views)
        assert box_gap(first, second, frame) == pytest.approx(plain)


def test_frames_multiply_and_invert_as_their_matrices_do():
    outer, inner = scattered(2)
    assert np.allclose(
        matrices([outer @ inner, outer.inverse()]), [matrix(outer) @ matrix(inner), np.linalg.inv(matrix(outer))]
    )
    assert matrix(outer) @ (1, 2, 3, 1) == pytest.approx((*outer.point(1, 2, 3), 1))
