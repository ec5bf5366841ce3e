"""Folded sheet: flat legs joined by parallel bends."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import cadquery as cq

from parts.model.frame import Frame
from parts.model.outline import SAME_POINT, Outline
from parts.model.part import Stock
from parts.model.shape import Bounds
from parts.solids.blanks import bounds_after, through_pockets
from parts.solids.form import Feature, Form
from parts.solids.holes import Drilling, Hole
from parts.solids.kernel import face, placed, prism
from parts.solids.plane import region
from parts.solids.plate import Plate, flat_stock

K_FACTOR = 0.44  # where the neutral layer lies in an air bend of mild steel, as a share of the thickness
ROLLED = 5  # beyond this many thicknesses of radius, the neutral layer is in the middle


@dataclass(frozen=True)
class Leg:
    """The flat between two bends. Its own x runs from 0 to `length`; its y is centred on the sheet.

    An `outline` replaces the plain rectangle, and must span the full width where it meets a bend.
    """

    length: float
    holes: tuple[Hole, ...] = ()
    cutouts: tuple[Outline, ...] = ()
    outline: Outline | None = None


@dataclass(frozen=True)
class Bend:
    """Positive angles fold up, toward the top face. `radius` is the inside one."""

    angle: float
    radius: float

    def allowance(self, thickness: float) -> float:
        """The length of flat sheet that the bend takes up."""
        neutral = K_FACTOR if self.radius <= ROLLED * thickness else 0.5
        return math.radians(abs(self.angle)) * (self.radius + neutral * thickness)


@dataclass(frozen=True)
class Folded(Form):
    """The first leg lies like a plate and runs along x. The bend lines lie along y."""

    thickness: float
    width: float
    legs: tuple[Leg, ...]
    bends: tuple[Bend, ...]  # one fewer than the legs

    def plate(self, index: int) -> Plate:
        """One leg, in its own frame."""
        leg = self.legs[index]
        outline = leg.outline or Outline.rectangle(leg.length, self.width, centre=(leg.length / 2, 0))
        return Plate(outline, self.thickness, leg.holes, leg.cutouts)

    def frames(self) -> list[Frame]:
        """Where each leg starts, on its bottom face."""
        frames = [Frame()]
        for leg, bend in zip(self.legs[:-1], self.bends, strict=True):
            axis = self._axis_height(bend)
            frames.append(frames[-1].moved(x=leg.length, z=axis).turned(y=-bend.angle).moved(z=-axis))
        return frames

    def flat_starts(self) -> list[float]:
        """Where each leg starts along the unfolded sheet."""
        starts = [0.0]
        for leg, bend in zip(self.legs[:-1], self.bends, strict=True):
            starts.append(starts[-1] + leg.length + bend.allowance(self.thickness))
        return starts

    @property
    def operations(self) -> tuple[Feature, ...]:
        drillings = (
            Drilling(leg.holes, frame.moved(z=self.thickness), wall=self.thickness)
            for leg, frame in zip(self.legs, self.frames(), strict=True)
            if leg.holes
        )
        return (*drillings, *self.features)

    def blank(self) -> cq.Shape:
        if not any(leg.outline or leg.cutouts for leg in self.legs) and region(side := self._side()).is_valid:
            return placed(prism(side, -self.width / 2, self.width / 2), Frame.against_y())
        frames = self.frames()
        pieces = [placed(self.plate(index).blank(), frame) for index, frame in enumerate(frames)]
        edge = face(Outline.rectangle(self.thickness, self.width, centre=(self.thickness / 2, 0)))
        edge = edge.rotate((0, 0, 0), (0, 1, 0), -90)
        for leg, bend, frame in zip(self.legs, self.bends, frames, strict=False):
            axis = self._axis_height(bend)
            way = -math.copysign(1, bend.angle)
            corner = cq.Solid.revolve(edge, abs(bend.angle), (0, 0, axis), (0, way, axis))
            pieces.append(placed(corner, frame.moved(x=leg.length)))
        return pieces[0].fuse(*pieces[1:], tol=1e-5).clean()

    def _side(self) -> Outline:
        """Its edge, in x and z: out along the bottom face and back along the top."""
        bottom, top = [], []
        turns = [0.0, *(bend.angle for bend in self.bends), 0.0]
        for leg, frame, (before, after) in zip(self.legs, self.frames(), pairwise(turns), strict=True):
            for x, onward, back in ((0, 0, -before), (leg.length, after, 0)):
                bottom.append((*frame.point(x=x)[::2], onward))
                top.append((*frame.point(x=x, z=self.thickness)[::2], back))
        corners = [*bottom, *reversed(top)]
        pairs = pairwise([*corners, corners[0]])
        return Outline(tuple(this for this, following in pairs if math.dist(this[:2], following[:2]) > SAME_POINT))

    def stock(self) -> Stock:
        left, bottom, right, top = zip(*self._flat_bounds(), strict=True)
        blank = max(right) - min(left), max(top) - min(bottom)
        return Stock(flat_stock(self.thickness), blank=blank, size=self.thickness)

    def _flat_bounds(self) -> Iterator[Bounds]:
        """Of each leg and each bend, on the unfolded sheet."""
        for index, (frame, start) in enumerate(zip(self.frames(), self.flat_starts(), strict=True)):
            plate = self.plate(index)
            pockets = (outline for _, outline in through_pockets(self.features, frame, self.thickness))
            left, bottom, right, top = bounds_after(plate.outline, (*plate.cutouts, *pockets))
            yield start + left, bottom, start + right, top
            if index:
                yield start, -self.width / 2, start, self.width / 2

    def _axis_height(self, bend: Bend) -> float:
        return self.thickness + bend.radius if bend.angle > 0 else -bend.radius
