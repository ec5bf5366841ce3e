"""Lines as the operators of a PDF path, to a hundredth of a millimetre."""

from collections.abc import Sequence
from functools import cache

import numpy as np
import shapely
from shapely import Geometry

FURTHEST = 9999  # mm from the corner of the paper


def operators(shapes: Sequence[Geometry]) -> str:
    """A set holds a million numbers, so they are spelled from tables, in cells of four letters.

    >>> operators([shapely.LineString([(0, 12.5), (-3.456, 1000)]), shapely.MultiLineString([[(1, 2), (3, 4)]])])
    '0.00 12.50 m -3.46 1000.00 l 1.00 2.00 m 3.00 4.00 l'
    """
    if not shapes:
        return ""
    parts = shapely.get_parts(shapes)
    if (shapely.get_type_id(parts) >= shapely.GeometryType.MULTIPOINT).any():
        parts = shapely.get_parts(parts)
    points, owners = shapely.get_coordinates(parts, return_index=True)
    hundredths = np.rint(100 * points.clip(-FURTHEST, FURTHEST)).astype(np.int32)
    whole, rest = np.divmod(abs(hundredths), 100)
    signs, wholes, decimals, steps = _spellings()
    cells = np.empty((len(points), 7), np.uint32)
    cells[:, 0:6:3], cells[:, 1:6:3], cells[:, 2:6:3] = signs.take(hundredths < 0), wholes[whole], decimals[rest]
    cells[:, 6] = steps.take(np.diff(owners, prepend=-1) == 0)
    return cells.tobytes().translate(None, b"\0").decode()[:-1]


@cache
def _spellings() -> list[np.ndarray]:
    """Of a sign, of whole millimetres, of their decimals, and of a step to the start of a line or along it."""
    tables = ["", "-"], list(map(str, range(FURTHEST + 1))), [f".{rest:02} " for rest in range(100)], ["m ", "l "]
    return [np.array(table, "S4").view(np.uint32) for table in tables]
