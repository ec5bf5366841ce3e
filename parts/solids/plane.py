"""Outlines as polygons, to measure in the plane."""

import math
from functools import lru_cache

import numpy as np
import shapely

from parts.model.outline import Outline, heading

CHORD = 0.005  # mm between an arc and the lines that stand for it


@lru_cache(maxsize=2048)
def region(outline: Outline) -> shapely.Polygon:
    runs = []
    for edge in outline.segments():
        runs.append(np.array([edge.start]))
        if edge.sweep:
            centre, radius = edge.centre, edge.radius
            first, steps = heading(centre, edge.start), math.ceil(edge.length / math.sqrt(8 * CHORD * radius))
            angles = np.radians(first + edge.sweep * np.arange(1, steps) / steps)
            runs.append(centre + radius * np.column_stack([np.cos(angles), np.sin(angles)]))
    return shapely.Polygon(shapely.linearrings(np.concatenate(runs)))
