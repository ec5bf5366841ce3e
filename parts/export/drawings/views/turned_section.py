"""The section of a part that is only turned, straight from its profile."""

import numpy as np
import shapely
from shapely import Geometry

from parts.model.shape import Profile
from parts.solids.profile import Turning

SKIN = 1e-4  # mm: a line that runs no deeper in the metal than this is on its face


def along_axis(profile: Profile) -> tuple[Geometry, Geometry]:
    """The lines that are seen and the area that is cut, with z across and the radius up and down.

    Each corner sweeps a circle, which is seen as a line from it toward the axis until it goes behind metal.
    """
    half = Turning(profile).area
    area = shapely.union(half, shapely.transform(half, lambda points: points * (1, -1)))
    corners = shapely.get_coordinates(half)[1:]
    radii = shapely.linestrings(np.stack([corners, corners * (1, 0)], axis=1))
    behind = shapely.intersection(radii, half.buffer(-SKIN, join_style="mitre"))
    floors = np.nan_to_num(shapely.bounds(behind)[:, 3])
    circles = [
        [(z, way * radius), (z, way * floor)]
        for (z, radius), floor in zip(corners.tolist(), floors.tolist(), strict=True)
        for way in (1, -1)
        if radius > floor
    ]
    in_air = shapely.difference(shapely.MultiLineString(circles), area)
    return shapely.line_merge(shapely.union(area.boundary, in_air)), area
