"""What is left of a flat outline once its cutouts and through pockets have taken their share of the edge."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

import shapely

from parts.model.frame import Frame
from parts.model.outline import Outline
from parts.model.shape import Bounds, Column, Feature
from parts.solids.milling import Pocket
from parts.solids.plane import CHORD, region

CLOSE = 1e-5  # mm
WEB = 0.5  # mm


def through_pockets(features: Sequence[Feature], flat: Frame, thickness: float) -> Iterator[tuple[Pocket, Outline]]:
    """Each pocket that goes square through a flat that stands on the frame `flat`, with its outline there."""
    for pocket in (feature for feature in features if isinstance(feature, Pocket)):
        seen = flat.inverse() @ pocket.on
        ends = seen.origin[2], seen.origin[2] - seen.z[2] * (pocket.depth or 1e9)
        if math.hypot(*seen.z[:2]) < 1e-9 and min(ends) < CLOSE and max(ends) > thickness - CLOSE:
            corners = ((*seen.point(x, y)[:2], sweep * seen.z[2]) for x, y, sweep in pocket.outline.corners)
            yield pocket, Outline(tuple(corners))


@lru_cache(maxsize=1024)
def bounds_after(outline: Outline, cuts: tuple[Outline, ...]) -> Bounds:
    """The box round what the cuts leave. A side that they do not move keeps its exact place."""
    if not cuts:
        return outline.bounds
    whole, *tools = shapely.make_valid([region(loop) for loop in (outline, *cuts)])  # the solid reports a bad one
    metal = whole.difference(shapely.union_all(tools))
    pieces = [piece for piece in shapely.get_parts(metal) if piece.area > CHORD * piece.length]  # no slivers
    if not pieces:
        return outline.bounds
    sides = zip(outline.bounds, shapely.total_bounds(pieces).tolist(), strict=True)
    left, bottom, right, top = (old if abs(old - new) < 2 * CHORD else new for old, new in sides)
    return left, bottom, right, top


def lie_inside(openings: Sequence[Outline], outline: Outline) -> bool:
    """Whether all are well clear of the outline's edge and of each other."""
    if not openings:
        return True
    whole, *inner = loops = [region(loop) for loop in (outline, *openings)]
    if not shapely.is_valid(loops).all():
        return False
    near = shapely.STRtree([whole.exterior, *inner]).query(inner, "dwithin", WEB)
    return near.shape[1] == len(inner) and bool(shapely.contains(whole, inner).all())  # each is near itself alone


def is_in_metal(column: Column, outline: Outline, cutouts: Sequence[Outline]) -> bool:
    """Whether its circle is inside the outline, and clear of all the cutouts."""
    centre, whole = shapely.Point(column.x, column.y), region(outline)
    nearest = shapely.distance(centre, [whole.exterior, *map(region, cutouts)]).min()
    return bool(nearest > column.radius + CHORD and whole.contains(centre))
