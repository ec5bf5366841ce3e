"""Read a turned profile as a turner does: diameters, faces, tapers, chamfers and grooves."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import shapely

from parts.model.formula import atan2
from parts.model.outline import Point
from parts.model.shape import Column, Profile

CLOSE = 1e-6
LARGEST_CHAMFER, WIDEST_GROOVE = 4.0, 6.0  # mm


class Edge(NamedTuple):
    """From one (z, radius) corner to the next, with the metal on its left."""

    start: Point
    end: Point

    @property
    def run(self) -> float:
        return self.end[0] - self.start[0]

    @property
    def rise(self) -> float:
        return self.end[1] - self.start[1]

    @property
    def is_face(self) -> bool:
        return abs(self.run) < CLOSE

    @property
    def is_cylinder(self) -> bool:
        return abs(self.rise) < CLOSE

    @property
    def is_bore(self) -> bool:
        """It looks toward the axis."""
        return self.run > 0

    @property
    def looks_right(self) -> bool:
        return self.rise > 0

    @property
    def slope(self) -> float:
        """To the axis, in degrees."""
        return atan2(abs(self.rise), abs(self.run))

    @property
    def span(self) -> tuple[float, float]:
        """Its least and its greatest z."""
        return min(self.start[0], self.end[0]), max(self.start[0], self.end[0])

    def turns_left(self, following: "Edge") -> bool:
        """Whether the corner between them is an outside one."""
        return self.run * following.rise - self.rise * following.run > 0

    @property
    def middle(self) -> Point:
        return (self.start[0] + self.end[0]) / 2, (self.start[1] + self.end[1]) / 2


@dataclass(frozen=True)
class Turning:
    profile: Profile

    @cached_property
    def area(self) -> shapely.Polygon:
        """Half of the section, in (z, radius)."""
        polygon = shapely.Polygon([(z, diameter / 2) for diameter, z in self.profile])
        return shapely.orient_polygons(shapely.simplify(polygon, CLOSE))

    @cached_property
    def edges(self) -> list[Edge]:
        return [Edge(*ends) for ends in pairwise(self.area.exterior.coords)]

    @property
    def is_hollow(self) -> bool:
        return any(edge.is_bore and edge.middle[1] > CLOSE for edge in self.edges)

    def is_bore(self, diameter: float, z: float) -> bool:
        """Whether the surface there has the metal outside it."""
        return self.is_metal((z, diameter / 2 + 0.01))

    def is_metal(self, point: Point) -> bool:
        return bool(self.area.contains(shapely.Point(point)))

    def in_threes(self) -> Iterator[tuple[Edge, Edge, Edge]]:
        edges = self.edges
        return zip([edges[-1], *edges[:-1]], edges, [*edges[1:], edges[0]], strict=True)

    @cached_property
    def chamfers(self) -> list[Edge]:
        return [
            edge
            for before, edge, after in self.in_threes()
            if math.isclose(edge.slope, 45, abs_tol=1e-4)
            and abs(edge.run) <= LARGEST_CHAMFER
            and ((before.is_face and after.is_cylinder) or (before.is_cylinder and after.is_face))
        ]

    @cached_property
    def vees(self) -> list[tuple[Edge, Edge, Edge]]:
        """Flank, floor and flank of each even groove in the outside, such as a belt runs in."""
        return [
            (before, floor, after)
            for before, floor, after in self.in_threes()
            if floor.is_cylinder and not floor.is_bore and before.rise < 0 and 45 < before.slope < 89
            if abs(before.rise + after.rise) < CLOSE and abs(before.run - after.run) < 0.003
        ]

    @cached_property
    def tapers(self) -> list[Edge]:
        named = [*self.chamfers, *(edge for vee in self.vees for edge in vee)]
        return [edge for edge in self.edges if not (edge.is_face or edge.is_cylinder or edge in named)]

    @cached_property
    def grooves(self) -> list[tuple[Edge, Edge, Edge]]:
        """Wall, floor and wall."""
        return [
            (before, floor, after)
            for before, floor, after in self.in_threes()
            if floor.is_cylinder and before.is_face and after.is_face and floor.start[1] > CLOSE
            if before.rise * floor.run > 0 > after.rise * floor.run and abs(floor.run) <= WIDEST_GROOVE
        ]

    def metal_toward(self, point: Point, end: float) -> float:
        """How much metal lies between a point of the surface and one end, at that radius."""
        return float(self._core.intersection(shapely.LineString([point, (end, point[1])])).length)

    @cached_property
    def _core(self) -> shapely.Geometry:
        return self.area.buffer(-1e-3, join_style="mitre")


def flat_layer(profile: Profile, column: Column, untrue: Sequence[Profile]) -> tuple[float, float] | None:
    """See `Shape.layer`. There is none if the column meets the hull of any of `untrue`."""
    out, heights = math.hypot(column.x, column.y), [z for _, z in profile]
    inner, outer = 2 * (out - column.radius), 2 * (out + column.radius)
    strip = shapely.box(inner, max(column.low, min(heights) - 1), outer, min(column.high, max(heights) + 1))
    half = shapely.Polygon(profile)
    if not half.is_valid or any(shapely.MultiPoint(corners).convex_hull.intersects(strip) for corners in untrue):
        return None
    metal = half.intersection(strip)
    _, low, _, high = metal.bounds
    corners = set(map(tuple, shapely.get_coordinates(metal).round(9).tolist()))
    square = {(round(diameter, 9), round(z, 9)) for diameter in (inner, outer) for z in (low, high)}
    return (low, high) if isinstance(metal, shapely.Polygon) and low < high and corners == square else None


def arc_hull(arc: Profile) -> Profile:
    """A box round the arc through three corners of a profile."""
    (_, z0), (diameter, z), (_, z1) = arc
    reach = abs(z1 - z0) + abs(arc[2][0] - arc[0][0]) / 2  # no less than its chord
    return tuple((diameter + 2 * across * reach, z + along * reach) for across in (-1, 1) for along in (-1, 1))
