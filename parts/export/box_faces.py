"""When boxes that move along a line meet others, judged by the planes of their own faces."""

from typing import NamedTuple

import numpy as np

from parts.solids.mesh import Points


class Faces(NamedTuple):
    """The faces of some boxes that move past `others`. There is a row for each of three pairs of faces of each box."""

    own: np.ndarray
    others: np.ndarray
    normals: Points
    speed: Points  # along its normal
    half: Points  # of the travel for which those faces do not part it from each of the others

    def passage(self, centres: Points) -> tuple[Points, Points]:
        """How far on each box meets each of the others, and has left it again, as far as these faces tell."""
        own = (self.normals.reshape(3, -1, 3) * centres.take(self.own, axis=0)).sum(axis=2).reshape(-1, 1)
        middle = (self.normals @ centres.take(self.others, axis=0).T - own) / self.speed
        by_pair = 3, len(self.own), -1
        return (middle - self.half).reshape(by_pair).max(axis=0), (middle + self.half).reshape(by_pair).min(axis=0)
