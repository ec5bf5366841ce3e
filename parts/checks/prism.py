"""An outline drawn out along a line, and how it is seen along another."""

import math
from functools import lru_cache
from typing import NamedTuple

from parts.model.formula import atan2
from parts.model.frame import ORIGIN, Frame, Vector, dot, unit
from parts.model.outline import Outline


class Prism(NamedTuple):
    """An outline, less its `openings`, drawn out along the z axis of `frame`."""

    outline: Outline
    low: float
    high: float
    frame: Frame = ORIGIN
    openings: tuple[Outline, ...] = ()

    def at(self, frame: Frame) -> "Prism":
        return Prism(self.outline, self.low, self.high, frame @ self.frame, self.openings)

    @property
    def lean(self) -> float:
        """The sine of its angle to the z axis."""
        return math.hypot(*self.frame.z[:2])

    def end_on(self) -> "Prism":
        """The same prism with no frame of its own, if it does not lean."""
        (u, v, w), (a, b, _), (c, d, _), (_, _, up) = self.frame
        up = math.copysign(1, up)
        outline, *openings = (
            Outline(tuple([(u + a * x + c * y, v + b * x + d * y, up * sweep) for x, y, sweep in each.corners]))
            for each in (self.outline, *self.openings)
        )
        low, high = sorted((w + up * self.low, w + up * self.high))
        return Prism(outline, low, high, ORIGIN, tuple(openings))

    def boxed(self) -> "Prism":
        """An upright box that holds it, if it leans."""
        x, y, _ = onward = unit((*self.frame.z[:2], 0))
        (start, end), (right, left), (low, high) = map(self._reach, (onward, (-y, x, 0), ORIGIN.z))
        corners = (start, right), (end, right), (end, left), (start, left)
        return Prism(Outline(tuple((u * x - v * y, u * y + v * x, 0) for u, v in corners)), low, high)

    def _reach(self, way: Vector) -> tuple[float, float]:
        """The least and the greatest, along a direction."""
        start, x, y, z = (dot(each, way) for each in self.frame)
        near, far = sorted((start + z * self.low, start + z * self.high))
        left, right = _across(self.outline, atan2(y, x))
        return near + left * math.hypot(x, y), far + right * math.hypot(x, y)


@lru_cache(maxsize=4096)
def _across(outline: Outline, heading: float) -> tuple[float, float]:
    left, _, right, _ = outline.turned(-heading).bounds
    return left, right
