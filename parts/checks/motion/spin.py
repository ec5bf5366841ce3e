"""Parts that only turn about one axis, and slide along it, are always clear if their traces round that axis are."""

from dataclasses import dataclass, field

import numpy as np

from parts.checks.memory import digest, recall
from parts.checks.rings import ring_is_clear
from parts.checks.sweeps import SUNK, carried, frame_of, inverted, matrix
from parts.model.frame import Frame
from parts.solids.body import Body
from parts.solids.mesh import Points

ON_AXIS = 1e-6
UP = np.array([[0], [1]])  # in a trace


def axis_of(track: Points) -> Points | None:
    """A frame with z on the line about which a body turns as it follows `track`; None if there is no one line."""
    moves = track @ inverted(track[0]) - np.eye(4)
    turns, shifts = moves[:, :3, :3].reshape(-1, 3), moves[:, :3, 3]
    _, sizes, ways = np.linalg.svd(turns, full_matrices=False)
    if sizes[1] < 1e-4 or sizes[2] > ON_AXIS:
        return None
    across = (shifts - np.outer(shifts @ ways[2], ways[2])).ravel()
    point = np.linalg.lstsq(turns, -across, rcond=1e-4)[0]
    if np.abs(turns @ point + across).max() > 100 * ON_AXIS:
        return None
    (x, y, z), (i, j, k) = point.tolist(), ways[2].tolist()
    return matrix(Frame.facing((x, y, z), (i, j, k)))


@dataclass
class Spin:
    """Judges bodies by their places in the frame of the axis."""

    slide: Points  # the least and the greatest by which the second moves along it
    _traces: dict[tuple[Body, bytes], tuple[Points, Points]] = field(default_factory=dict)

    def clear(self, first: Body, here: Points, second: Body, there: Points) -> bool:
        question = "spins clear", second.key, digest(np.concatenate([here, there, self.slide], axis=None))
        return recall(first, question, lambda: self._clear(first, here, second, there))

    def _clear(self, first: Body, here: Points, second: Body, there: Points) -> bool:
        for ring, place, other, where in ((first, here, second, there), (second, there, first, here)):
            coaxial = np.abs(place[:2, 2:]).max() < 100 * ON_AXIS
            if (
                coaxial
                and np.ptp(self.slide) < ON_AXIS
                and ring_is_clear(ring, other, frame_of(inverted(place) @ where))
            ):
                return True
        low, high = self._trace(second, there)
        traces = self._trace(first, here), (low + self.slide[0] * UP, high + self.slide[1] * UP)
        return any(_misses(*pair) for pair in (traces, traces[::-1]))

    def _trace(self, body: Body, place: Points) -> tuple[Points, Points]:
        """The least and the greatest radius and height of each triangle, as 2 x n."""
        key = body, place.tobytes()
        if key not in self._traces:
            x, y, z = carried(body.mesh.vertices, place).T
            corners = np.ascontiguousarray(body.mesh.triangles.T)
            flat, radii, heights = (x + 1j * y)[corners], np.hypot(x, y)[corners], z[corners]
            sides = flat[[1, 2, 0]] - flat
            seen = -flat * sides.conj()
            shares = np.clip(seen.real / np.maximum(sides.real**2 + sides.imag**2, 1e-12), 0, 1)
            nearest = np.abs(flat + sides * shares).min(axis=0)
            nearest[(seen.imag > 0).all(axis=0) | (seen.imag < 0).all(axis=0)] = 0  # the axis passes through it
            low, high = (nearest, heights.min(axis=0)), (radii.max(axis=0), heights.max(axis=0))
            self._traces[key] = np.array(low), np.array(high)
        return self._traces[key]


def _misses(whole: tuple[Points, Points], triangles: tuple[Points, Points]) -> bool:
    low, high = whole[0].min(axis=1, keepdims=True) + SUNK / 2, whole[1].max(axis=1, keepdims=True) - SUNK / 2
    return not ((triangles[0] < high) & (low < triangles[1])).all(axis=0).any()
