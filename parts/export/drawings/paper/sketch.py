"""A sketch is lines and text, in millimetres on paper with y up. A whole sheet is one too."""

import math
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from parts.export.drawings.paper.lettering import ASCENT, DESCENT, NORMAL, width
from parts.model.outline import Point

ARROW = 2.8  # mm long
_CIRCLE = shapely.get_coordinates(shapely.Point(0, 0).buffer(1, quad_segs=8))


class Pen(Enum):
    """Width, dashes and grey, after ISO 128."""

    FRAME = (0.7, (), 0.0)
    OUTLINE = (0.45, (), 0.0)
    FINE = (0.25, (), 0.0)  # the outlines of assemblies and pictures
    THIN = (0.18, (), 0.0)  # dimension lines and leaders
    HATCH = (0.13, (), 0.25)
    HIDDEN = (0.2, (2.0, 1.0), 0.25)
    CENTRE = (0.16, (7.0, 1.0, 0.7, 1.0), 0.0)
    CONTEXT = (0.16, (), 0.6)
    TRAIL = (0.16, (5.0, 0.8, 0.4, 0.8, 0.4, 0.8), 0.35)  # the way by which a part goes home
    BREAK = (0.18, (0.2, 0.9), 0.0)  # where a part is broken off
    FILL = (0.0, (), 0.0)


_BROKEN = Pen.THIN, Pen.CENTRE, Pen.CONTEXT, Pen.TRAIL  # at text


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def moved(self, x: float, y: float) -> "Box":
        return Box(self.left + x, self.bottom + y, self.right + x, self.top + y)

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top


class Text(NamedTuple):
    """One line. `role` says what it is for: "dimension", "balloon", "weld" or nothing in particular."""

    words: str
    box: Box
    size: float
    turned: bool  # it reads from the right-hand side of the sheet
    bold: bool
    role: str

    @classmethod
    def at(
        cls,
        words: str,
        point: Point,
        anchor: Point = (0, 0),
        size: float = NORMAL,
        *,
        turned: bool = False,
        bold: bool = False,
        role: str = "",
    ) -> "Text":
        """`anchor` is the place in its box that goes on `point`: (0, 0) bottom left, (1, 1) top right."""
        long, high = width(words, size, bold), size * (ASCENT + DESCENT)
        across, up = (high, long) if turned else (long, high)
        left, bottom = point[0] - anchor[0] * across, point[1] - anchor[1] * up
        return cls(words, Box(left, bottom, left + across, bottom + up), size, turned, bold, role)


@dataclass
class Sketch:
    strokes: list[tuple[Pen, Geometry]] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)

    def draw(self, pen: Pen, shape: Geometry) -> None:
        if not shape.is_empty:
            self.strokes.append((pen, shape))

    def line(self, *points: Point, pen: Pen = Pen.THIN) -> None:
        self.strokes.append((pen, shapely.linestrings(points)))

    def rectangle(self, box: Box, pen: Pen = Pen.THIN) -> None:
        left, bottom, right, top = box
        self.strokes.append((pen, shapely.linearrings([(right, bottom), (right, top), (left, top), (left, bottom)])))

    def circle(self, centre: Point, radius: float, pen: Pen = Pen.THIN) -> None:
        points = radius * _CIRCLE + centre
        self.draw(pen, shapely.polygons(points) if pen is Pen.FILL else shapely.linearrings(points))

    def arrow(self, tip: Point, tail: Point, length: float = ARROW) -> None:
        """An arrowhead at `tip`, for a line that comes from `tail`."""
        run = math.dist(tip, tail) or 1
        x, y = (length * (tail[axis] - tip[axis]) / run for axis in (0, 1))
        barbs = [(tip[0] + x + side * y, tip[1] + y - side * x) for side in (0.16, -0.16)]
        self.draw(Pen.FILL, shapely.polygons([tip, *barbs]))

    def is_clear(self, text: Text, room: float = 0.4) -> bool:
        box = text.box.grown(room)
        return not any(box.meets(other.box) for other in self.texts)

    def add(self, other: "Sketch", x: float = 0, y: float = 0) -> None:
        if other.strokes:
            pens, shapes = zip(*other.strokes, strict=True)
            self.strokes += zip(pens, shapely.transform(shapes, lambda points: points + np.array([x, y])), strict=True)
        self.texts += [Text(text.words, text.box.moved(x, y), *text[2:]) for text in other.texts]

    def break_lines_at_text(self) -> None:
        """A thin line that would run through a figure stops short of it, and goes on beyond."""
        thin = [index for index, (pen, _) in enumerate(self.strokes) if pen in _BROKEN]
        if not (self.texts and thin):
            return
        words = shapely.box(*np.array([text.box.grown(0.15) for text in self.texts]).T)
        lines, met = shapely.STRtree(words).query([self.strokes[index][1] for index in thin], "intersects")
        for line in set(lines.tolist()):
            pen, shape = self.strokes[thin[line]]
            self.strokes[thin[line]] = pen, shape.difference(shapely.union_all(words[met[lines == line]]))

    @property
    def box(self) -> Box:
        boxes = [text.box for text in self.texts]
        if self.strokes:
            bounds = shapely.bounds([shape for _, shape in self.strokes])  # of an empty stroke, not numbers
            boxes.append(Box(*np.fmin.reduce(bounds)[:2].tolist(), *np.fmax.reduce(bounds)[2:].tolist()))
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return Box(float(min(lefts)), float(min(bottoms)), float(max(rights)), float(max(tops)))
