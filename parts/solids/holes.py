"""Drilled, reamed, tapped, counterbored and countersunk holes."""

import math
from collections import Counter
from dataclasses import dataclass, replace
from typing import Self

import cadquery as cq

from parts.catalog.fasteners import thread
from parts.model.frame import ORIGIN, Frame
from parts.model.outline import polar
from parts.model.shape import OVERRUN, ROUND, Air, Bounds, Callout, Feature, Fit, Profile, Shape
from parts.solids.kernel import placed, revolved


@dataclass(frozen=True)
class Hole:
    """A hole at (x, y) on some face. A thread is modelled at its nominal diameter, like its bolt."""

    diameter: float
    x: float = 0
    y: float = 0
    depth: float | None = None  # None goes right through; a blind hole is flat-bottomed
    fit: str = ""
    threaded: bool = False
    counterbore: tuple[float, float] | None = None  # diameter, depth
    countersink: float | None = None  # diameter at the face; 90 degrees
    note: str = ""
    pitch: float | None = None  # of a fine thread

    def at(self, x: float, y: float) -> "Hole":
        return replace(self, x=x, y=y)

    @property
    def text(self) -> str:
        words = [f"M{self.diameter:g}" if self.threaded else f"Ø{self.diameter:g}", self.fit]
        if self.pitch:
            words.append(f"x {self.pitch:g}")
        words.append("THRU" if self.depth is None else f"x {round(self.depth, 1):g} DEEP")
        if self.counterbore:
            words.append(f"C'BORE Ø{round(self.counterbore[0], 1):g} x {round(self.counterbore[1], 1):g} DEEP")
        if self.countersink:
            words.append(f"C'SINK Ø{round(self.countersink, 1):g} x 90°")
        return " ".join(filter(None, [*words, self.note]))

    def profile(self, reach: float) -> Profile:
        """On the origin, going down."""
        mouth: list[tuple[float, float]] = [(self.diameter, 0)]
        if self.counterbore:
            wide, deep = self.counterbore
            mouth = [(wide, 0), (wide, -deep), (self.diameter, -deep)]
        elif self.countersink:
            mouth = [(self.countersink, 0), (self.diameter, (self.diameter - self.countersink) / 2)]
        bottom = -(self.depth or reach)
        return ((0, 0), *mouth, (self.diameter, bottom), (0, bottom))


def clearance(size: float, x: float = 0, y: float = 0) -> Hole:
    """A through hole for an M`size` bolt."""
    return Hole(thread(size).clearance_hole, x, y)


def tapped(size: float, x: float = 0, y: float = 0, depth: float | None = None) -> Hole:
    return Hole(size, x, y, depth, threaded=True)


def ring(hole: Hole, count: int, pitch_diameter: float, start: float = 0) -> tuple[Hole, ...]:
    """`count` holes evenly round a pitch circle, the first `start` degrees from the x axis."""
    return tuple(hole.at(*polar(pitch_diameter / 2, start + 360 * step / count)) for step in range(count))


@dataclass(frozen=True)
class Drilling(Feature):
    """Holes that start on the xy plane of `on` and go down its z axis: `on.z` points out of the part."""

    holes: tuple[Hole, ...]
    on: Frame = ORIGIN
    wall: float | None = None  # through holes stop after this, to spare whatever lies behind

    def frames(self) -> list[Frame]:
        """The mouth of each hole, with z pointing out: where a screw's head sits."""
        return [self.on.moved(hole.x, hole.y) for hole in self.holes]

    def groups(self) -> dict[Hole, list[Hole]]:
        """The holes, sorted into those that are alike but for their place."""
        alike: dict[Hole, list[Hole]] = {}
        for hole in self.holes:
            alike.setdefault(hole.at(0, 0), []).append(hole)
        return alike

    def cutters(self, reach: float) -> list[cq.Shape]:
        tools = {kind: revolved(kind.profile(self.wall or reach)) for kind in self.groups()}
        return [placed(tools[hole.at(0, 0)], at) for hole, at in zip(self.holes, self.frames(), strict=True)]

    def overrun(self, air: Air) -> Self:
        holes, on, wall = self.holes, self.on, self.wall
        if air(on, [_square(hole.x, hole.y, max(_raised(hole).profile(1))[0]) for hole in holes]):
            holes, on, wall = tuple(map(_raised, holes)), on.moved(z=OVERRUN), wall and wall + OVERRUN
        if wall and air(on.moved(z=-wall).flipped(), [_square(hole.x, -hole.y, hole.diameter) for hole in holes]):
            wall += OVERRUN
        return replace(self, holes=holes, on=on, wall=wall)

    def callouts(self) -> list[Callout]:
        return [
            Callout(
                f"{len(holes)} x {kind.text}" if len(holes) > 1 else kind.text, self.on.point(holes[0].x, holes[0].y)
            )
            for kind, holes in self.groups().items()
        ]

    @property
    def fits(self) -> tuple[Fit, ...]:
        return tuple(Fit(hole.diameter, hole.fit, self.on.point(hole.x, hole.y)) for hole in self.holes if hole.fit)

    @property
    def symmetry(self) -> int:
        if abs(self.on.z[2]) != 1:
            return 1
        centres = [(hole.at(0, 0), complex(*self.on.point(hole.x, hole.y)[:2])) for hole in self.holes]
        off_axis = [(kind, centre) for kind, centre in centres if abs(centre) > 1e-9]
        if not off_axis:
            return ROUND
        most = math.gcd(*Counter(kind for kind, _ in off_axis).values())

        def repeats(order: int) -> bool:
            turn = complex(*polar(1, 360 / order))
            return all(
                any(kind == other and abs(centre * turn - there) < 1e-7 for other, there in off_axis)
                for kind, centre in off_axis
            )

        return next(order for order in range(most, 0, -1) if most % order == 0 and repeats(order))


def _raised(hole: Hole) -> Hole:
    """The same hole, started from `OVERRUN` higher."""
    return replace(
        hole,
        depth=hole.depth and hole.depth + OVERRUN,
        counterbore=hole.counterbore and (hole.counterbore[0], hole.counterbore[1] + OVERRUN),
        countersink=hole.countersink and hole.countersink + 2 * OVERRUN,
    )


def _square(x: float, y: float, side: float) -> Bounds:
    return x - side / 2, y - side / 2, x + side / 2, y + side / 2


def holes_of(form: Shape) -> list[Hole]:
    """Those of all its drillings."""
    return [hole for feature in form.operations if isinstance(feature, Drilling) for hole in feature.holes]
