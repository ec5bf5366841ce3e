"""What a part's form can say about itself without the CAD kernel. `parts.solids.Form` builds the solid."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, NamedTuple, Self

from parts.model.frame import Frame, Vector

Profile = tuple[tuple[float, float], ...]  # a closed polygon of (diameter, z) corners
ROUND = 0  # the symmetry of a shape that is the same at every angle about z
Bounds = tuple[float, float, float, float]  # least x, least y, greatest x, greatest y
Air = Callable[[Frame, Sequence[Bounds]], bool]  # whether a blank has no metal above some rectangles on a frame
OVERRUN = 1.0  # mm that a cutter runs on into the air


@dataclass(frozen=True)
class Stock:
    """What a made part is cut from. `length` is set for anything sawn from a bar."""

    description: str
    length: float | None = None
    end_cuts: tuple[float, float] = (0, 0)  # degrees from square
    blank: tuple[float, float] | None = None  # the rectangle that a flat part is cut from
    size: float | None = None  # the thickness, wall or diameter at which its strength is read


class Fit(NamedTuple):
    """A diameter and its ISO 286 class: capitals for a bore, small letters for a shaft."""

    diameter: float
    tolerance: str
    axis: Vector | None = None  # a point on the axis of a drilled hole, to tell it from others of its size
    station: float | None = None  # z of the middle of a turned band, likewise


class Column(NamedTuple):
    """A cylinder along z, such as a drill sweeps."""

    x: float
    y: float
    radius: float
    low: float
    high: float


class Callout(NamedTuple):
    """Words for the drawing, and the point on the part that their leader touches."""

    text: str
    point: Vector


@dataclass(frozen=True)
class Feature:
    """Material that is machined away from a blank."""

    def cutters(self, reach: float) -> list[Any]:
        """The kernel's shapes to take away. A cut that goes right through is `reach` long."""
        raise NotImplementedError

    def overrun(self, air: Air) -> Self:
        """The same cut, made by cutters that run on wherever they would end in the `air`. That is quicker to build."""
        return self

    def callouts(self) -> list[Callout]:
        raise NotImplementedError

    @property
    def fits(self) -> tuple[Fit, ...]:
        return ()

    @property
    def symmetry(self) -> int:
        """How many times it repeats round the part's z axis. The checks rely on it: 1 is always safe."""
        return 1


@dataclass(frozen=True)
class Shape:
    """A stock form and the features that are machined in it."""

    features: tuple[Feature, ...] = field(default=(), kw_only=True)
    evenly_curved: ClassVar[bool] = False  # its faces are as curved as their edges, so finer edges serve to mesh them
    volume_tolerance: ClassVar[float | None] = None  # for faces on which the kernel's quick sum of the volume errs

    def solid(self) -> Any:
        """The kernel's solid."""
        raise NotImplementedError

    def facets(self) -> Any:
        """The mesh of its blank, if it can lay that out quicker than the kernel."""
        return None

    def extremes(self) -> tuple[Vector, Vector] | None:
        """The least and the greatest corner of its blank's box, if it can find them quicker than the kernel."""
        return None

    def known_volume(self) -> float | None:
        """That of its blank, likewise."""
        return None

    def layer(self, column: Column) -> tuple[float, float] | None:
        """The least and greatest z of the blank's metal in a column, if that fills it from side to side in one layer.

        Each end of the layer is one flat face, or lies at or beyond the column's end. None is always safe.
        """
        return None

    def stock(self) -> Stock:
        raise NotImplementedError(f"{type(self).__name__} is not a stock form, so its part cannot be made")

    @property
    def blank_symmetry(self) -> int:
        return 1

    @property
    def envelope(self) -> "Shape | None":
        """A simpler form that wholly contains this one. What clears it needs no slower, exact test."""
        return None

    @property
    def turned_outline(self) -> Profile | None:
        """A profile that, swept round z, wholly contains the form. The checks rely on it: None is always safe."""
        return None

    @property
    def operations(self) -> tuple[Feature, ...]:
        """Every feature, those that the form itself implies included."""
        return self.features

    @property
    def symmetry(self) -> int:
        return math.gcd(self.blank_symmetry, *(feature.symmetry for feature in self.operations))

    @property
    def all_fits(self) -> tuple[Fit, ...]:
        return tuple(fit for feature in self.operations for fit in feature.fits)

    def machined(self, *features: Feature) -> Self:
        return replace(self, features=(*self.features, *features))
