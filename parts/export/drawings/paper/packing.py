"""Find room on a sheet for blocks that must not touch."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from parts.export.drawings.paper.sketch import Box, Sketch
from parts.model.outline import Point

SPACE = 4.0  # mm between blocks
STEPS = 70  # places tried each way
ROWS_FIRST = 2.5  # how much more a step up or down counts than one across
TOP_LEFT, TOP_RIGHT, BOTTOM_RIGHT, MIDDLE = (0.0, 1.0), (1.0, 1.0), (1.0, 0.0), (0.45, 0.62)


@dataclass(eq=False)
class Block:
    """A sketch and the boxes that it fills: more than one if others may use the room between them."""

    sketch: Sketch
    boxes: Sequence[Box] = ()

    def __post_init__(self) -> None:
        self.boxes = self.boxes or [self.sketch.box]


@dataclass
class Packing:
    area: Box
    places: dict[Block, Point] = field(default_factory=dict)

    def place(self, block: Block, toward: Point) -> bool:
        """Put `block` as near as it will go to `toward`, which is in shares of the area. It may be moved again."""
        own = np.array(block.boxes)
        low, high = self.area[:2] - own[:, :2].min(axis=0), self.area[2:] - own[:, 2:].max(axis=0)
        if (low > high).any():
            return False
        x, y = (np.linspace(low[axis], high[axis], STEPS) for axis in (0, 1))
        others = ((other, place) for other, place in self.places.items() if other is not block)
        taken = [box.moved(*place).grown(SPACE) for other, place in others for box in other.boxes]
        left, bottom, right, top = np.reshape(taken, (-1, 4)).T[..., None]
        blocked = np.zeros((STEPS, STEPS), bool)
        for box in block.boxes:
            in_column = (x + box.right > left) & (x + box.left < right)
            in_row = (y + box.top > bottom) & (y + box.bottom < top)
            blocked |= in_row.T.astype(float) @ in_column > 0  # some box is in the way of both
        if blocked.all():
            return False
        wanted = low + (high - low) * toward
        distances = (x - wanted[0]) ** 2 + (ROWS_FIRST * (y[:, None] - wanted[1])) ** 2
        row, column = divmod(int(np.where(blocked, np.inf, distances).argmin()), STEPS)
        self.places[block] = float(x[column]), float(y[row])
        return True
