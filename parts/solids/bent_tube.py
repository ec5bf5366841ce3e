"""Round tube or rod, bent to one radius along a path."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import cadquery as cq
import numpy as np
from OCP.BRepOffsetAPI import BRepOffsetAPI_MakePipe

from parts.model.formula import atan2, tan
from parts.model.frame import Frame, Vector, along, between, cross, dot, unit
from parts.model.part import Stock
from parts.model.section import round_bar, round_tube
from parts.solids.form import Form
from parts.solids.kernel import BrokenSolid
from parts.solids.mesh import DEFLECTION, Mesh, Points, chord_angle, transformed, tube
from parts.solids.round_meshes import circle, hollow_tube

SHORTEST = 1e-6  # mm: a shorter straight is none


class TubeBend(NamedTuple):
    """One row of a bender's table: feed `straight`, roll the tube by `rotation`, bend through `angle`."""

    straight: float
    rotation: float
    angle: float


@dataclass(frozen=True)
class BentTube(Form):
    """`points` are the ends and the corners of the centre line; each corner is bent to `radius`.

    A half circle is two square corners with no straight between them. With no `wall` it is a rod.
    """

    points: tuple[Vector, ...]
    diameter: float
    wall: float | None
    radius: float

    def directions(self) -> list[Vector]:
        return [unit(between(start, end)) for start, end in pairwise(self.points)]

    def angles(self) -> list[float]:
        return [atan2(math.hypot(*cross(a, b)), dot(a, b)) for a, b in pairwise(self.directions())]

    def straights(self) -> list[float]:
        """The straight lengths between tangent points."""
        setbacks = pairwise([0, *(self.radius * tan(angle / 2) for angle in self.angles()), 0])
        return [math.dist(*ends) - sum(back) for ends, back in zip(pairwise(self.points), setbacks, strict=True)]

    def bends(self) -> list[TubeBend]:
        """Rotation is right-handed about the direction of travel, from the plane of the bend before."""
        ways = self.directions()
        normals = [unit(cross(a, b)) for a, b in pairwise(ways)]
        rolls = [
            atan2(dot(cross(a, b), way), dot(a, b)) for (a, b), way in zip(pairwise(normals), ways[1:], strict=False)
        ]
        return [TubeBend(*row) for row in zip(self.straights(), [0.0, *rolls], self.angles(), strict=False)]

    @property
    def length(self) -> float:
        """Along the centre line."""
        return sum(self.straights()) + self.radius * math.radians(sum(self.angles()))

    @property
    def ends(self) -> tuple[Frame, Frame]:
        """A frame on each end, with z pointing out of the tube."""
        ways = self.directions()
        return Frame.facing(self.points[0], along((0, 0, 0), ways[0], -1)), Frame.facing(self.points[-1], ways[-1])

    def blank(self) -> cq.Shape:
        if min(self.straights()) < -SHORTEST:
            raise BrokenSolid("two of its bends run into each other")
        edges, here, ways = [], self.points[0], self.directions()
        for way, after, straight, angle in zip(
            ways, [*ways[1:], None], self.straights(), [*self.angles(), 0], strict=True
        ):
            if straight > SHORTEST:
                edges.append(cq.Edge.makeLine(here, along(here, way, straight)))
                here = along(here, way, straight)
            if after:
                setback = self.radius * tan(angle / 2)
                end = along(along(here, way, setback), after, setback)
                edges.append(cq.Edge.makeTangentArc(here, way, end))
                here = end
        sizes = [self.diameter, *([self.diameter - 2 * self.wall] if self.wall else [])]
        outer, *inner = (cq.Wire.makeCircle(size / 2, self.points[0], ways[0]) for size in sizes)
        path = cq.Wire.assembleEdges(edges)
        return cq.Shape.cast(BRepOffsetAPI_MakePipe(path.wrapped, cq.Face.makeFromWires(outer, inner).wrapped).Shape())

    def facets(self) -> Mesh:
        """Rings of points along the centre line, which is many times quicker than the kernel."""
        stations = list(self._stations(self._even_steps))

        def rings(diameter: float) -> Points:
            section = circle(self.diameter / 2) * diameter / self.diameter
            return np.array([transformed(section, frame) for frame in stations])

        outer = rings(self.diameter)
        return hollow_tube(outer, rings(self.diameter - 2 * self.wall)) if self.wall else tube(outer)

    def extremes(self) -> tuple[Vector, Vector]:
        """It reaches furthest along an axis at a section where a bend starts, ends or turns back along that axis."""
        stations = np.array(list(self._stations(_turning_points)))
        centres, ways = stations[:, 0], stations[:, 3]
        reach = self.diameter / 2 * np.hypot(np.roll(ways, 1, axis=1), np.roll(ways, 2, axis=1))
        return tuple((centres - reach).min(axis=0).tolist()), tuple((centres + reach).max(axis=0).tolist())

    def _even_steps(self, outward: Vector, way: Vector, angle: float) -> list[float]:
        steps = math.ceil(angle / math.degrees(chord_angle(self.radius + self.diameter / 2, DEFLECTION / 2)))
        return [angle * number / steps for number in range(1, steps + 1)]

    def _stations(self, steps: Callable[[Vector, Vector, float], list[float]]) -> Iterator[Frame]:
        """At both ends of each straight and at `steps` round each bend, with z along the tube."""
        ways = self.directions()
        here = Frame.facing(self.points[0], ways[0])
        yield here
        for (way, after), straight, angle in zip(pairwise(ways), self.straights(), self.angles(), strict=False):
            if straight > SHORTEST:
                yield (here := here.moved(z=straight))
            axis = unit(cross(way, after))
            centre = Frame.facing(along(here.origin, cross(axis, way), self.radius), axis)
            start = centre.inverse() @ here
            for turn in steps(cross(way, axis), way, angle):
                yield (here := centre.turned(z=turn) @ start)
        if self.straights()[-1] > SHORTEST:
            yield here.moved(z=self.straights()[-1])

    def stock(self) -> Stock:
        section = round_tube(self.diameter, self.wall) if self.wall else round_bar(self.diameter)
        return Stock(section.name, self.length, size=section.thickness)


def _turning_points(outward: Vector, way: Vector, angle: float) -> list[float]:
    """Degrees round a bend that starts `outward` of its centre, to where it is square to each axis, and to its end."""
    turns = (atan2(ahead, out) % 180 for out, ahead in zip(outward, way, strict=True))
    return [*(turn for turn in turns if turn < angle), angle]
