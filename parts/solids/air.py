"""The open air round a blank, into which a cutter can run on without taking any more metal.

The kernel is two or three times as quick with a cutter that passes right through a surface as with one that ends on it.
"""

from collections.abc import Sequence
from functools import cached_property

import cadquery as cq
import numpy as np
from OCP.TopAbs import TopAbs_FACE
from OCP.TopoDS import TopoDS_Shape

from parts.model.frame import Frame
from parts.model.shape import OVERRUN, Air, Bounds
from parts.solids.kernel import location, parts_of, rough_corners

FLUSH = 1e-6  # mm: the kernel widens each box by a tenth of this


class AirRound:
    def __init__(self, blank: cq.Shape) -> None:
        self._blank = blank

    def __call__(self, frame: Frame, columns: Sequence[Bounds]) -> bool:
        """Whether there is no metal at all above these rectangles, which lie on the xy plane of `frame`."""
        seen = location(frame.inverse()).wrapped
        if rough_corners(self._blank.wrapped.Moved(seen))[5] < FLUSH:
            return True
        faces = np.array([rough_corners(face.Moved(seen)) for face in self._faces])
        above, wanted = faces[faces[:, 5] >= FLUSH, None], np.array(columns)
        return not ((above[..., :2] < wanted[:, 2:]) & (wanted[:, :2] < above[..., 3:5])).all(axis=-1).any()

    @cached_property
    def _faces(self) -> list[TopoDS_Shape]:
        return parts_of(self._blank.wrapped, TopAbs_FACE)


def run_on(air: Air, start: float, end: float, radius: float) -> tuple[float, float]:
    """The least and the greatest z of a cut that keeps within `radius` of the z axis, with any overrun."""
    low, high = sorted((start, end))
    column = [(-radius, -radius, radius, radius)]
    return low - OVERRUN * air(Frame.at(z=low).flipped(), column), high + OVERRUN * air(Frame.at(z=high), column)
