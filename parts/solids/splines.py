"""Straight-sided splines (ISO 14), along the part's z axis."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple, Self

import cadquery as cq

from parts.catalog.shaft_fittings import SplineSize
from parts.catalog.tolerances import deviations
from parts.model.formula import acos, asin
from parts.model.outline import Outline, polar
from parts.model.shape import OVERRUN, Air
from parts.solids.air import run_on
from parts.solids.form import Callout, Feature, Fit, Profile
from parts.solids.kernel import face, prism

CUTTER = 63  # mm: the diameter of the side cutter that mills a spline


class Limits(NamedTuple):
    """A size with its deviations, and its ISO 286 class if it has one."""

    size: float
    tolerance: str
    lower: float
    upper: float


@dataclass(frozen=True)
class _Spline(Feature):
    size: SplineSize
    start: float
    end: float

    @property
    def symmetry(self) -> int:
        return self.size.teeth

    def overrun(self, air: Air) -> Self:
        start, end = run_on(air, self.start, self.end, self.size.major / 2 + OVERRUN)
        return replace(self, start=start, end=end)

    def _callout(self) -> list[Callout]:
        text = f"SPLINE {self.size.name} ISO 14, {round(abs(self.end - self.start), 1):g} LONG, SEE THE TABLE"
        return [Callout(text, (self.size.major / 2, 0, (self.start + self.end) / 2))]

    def _limits(self, *classes: str) -> tuple[Limits, Limits, Limits]:
        sizes = zip((self.size.major, self.size.minor, self.size.width), classes, strict=True)
        major, minor, width = (Limits(size, tolerance, *deviations(size, tolerance)) for size, tolerance in sizes)
        return major, minor, width


@dataclass(frozen=True)
class ShaftSpline(_Spline):
    """Sliding splines, centred on the minor diameter, milled in a length turned to the major diameter."""

    @property
    def gap(self) -> Outline:
        """Between the tooth on the x axis and the next."""
        root, pitch = asin(self.size.width / self.size.minor), 360 / self.size.teeth
        flank, out = self.size.width / 2, self.size.major / 2 + 0.2
        far = math.hypot(out, flank), asin(flank / math.hypot(out, flank))
        return Outline((
            (*polar(self.size.minor / 2, root), 0.0),
            (*polar(*far), pitch - 2 * far[1]),
            (*polar(far[0], pitch - far[1]), 0.0),
            (*polar(self.size.minor / 2, pitch - root), 2 * root - pitch),
        ))  # fmt: skip

    def cutters(self, reach: float) -> list[cq.Shape]:
        turns = (360 * tooth / self.size.teeth for tooth in range(self.size.teeth))
        return [prism(self.gap.turned(turn), self.start, self.end) for turn in turns]

    def callouts(self) -> list[Callout]:
        return self._callout()

    def limits(self) -> tuple[Limits, Limits, Limits]:
        """Of the major diameter, the minor diameter and the width of a tooth."""
        return self._limits("a11", "f7", "d10")

    def finishing(self, profile: Profile) -> tuple[Feature, ...]:
        """What the checks can do without: the cutter's run-out, at each end that lies in plain shaft."""
        edges = pairwise((*profile, profile[0]))
        lands = [sorted((z0, z1)) for (d0, z0), (d1, z1) in edges if d0 == d1 == self.size.major]
        ends = (min(self.start, self.end), -1), (max(self.start, self.end), 1)
        return tuple(
            CutterRunOut(self, z, way)
            for z, way in ends
            if any(low < z + way * self.run_out / 2 < high and low < z < high for low, high in lands)
        )

    @property
    def run_out(self) -> float:
        """How far the cutter's arc runs on past the full depth."""
        depth = (self.size.major - self.size.minor) / 2
        return math.sqrt(depth * (CUTTER - depth))

    @property
    def fits(self) -> tuple[Fit, ...]:
        return (Fit(self.size.minor, "f7"),)


@dataclass(frozen=True)
class CutterRunOut(Feature):
    """The arc that the cutter leaves in each gap of a spline, from z = `station` on, up z (`way` 1) or down."""

    spline: ShaftSpline
    station: float
    way: int

    @property
    def symmetry(self) -> int:
        return self.spline.symmetry

    def cutters(self, reach: float) -> list[cq.Shape]:
        size, pitch = self.spline.size, 360 / self.spline.size.teeth
        arbor = (size.minor + CUTTER) / 2, 0, self.station
        sweep = acos(1 - 2 * (size.major - size.minor) / CUTTER)  # until it has risen twice its depth
        section = face(self.spline.gap.turned(-pitch / 2), self.station)
        arc = cq.Solid.revolve(section, sweep, arbor, (arbor[0], self.way, self.station))
        return [arc.rotate((0, 0, 0), (0, 0, 1), (tooth + 0.5) * pitch) for tooth in range(size.teeth)]

    def callouts(self) -> list[Callout]:
        text = f"RUN-OUT OF A Ø{CUTTER} CUTTER ({round(self.spline.run_out):g} LONG)"
        return [Callout(text, (self.spline.size.major / 2, 0, self.station + self.way * self.spline.run_out / 2))]


@dataclass(frozen=True)
class HubSpline(_Spline):
    """Splines broached or slotted in a bore of the minor diameter."""

    def cutters(self, reach: float) -> list[cq.Shape]:
        flank, inside = self.size.width / 2, 0.45 * self.size.minor
        tip = math.sqrt((self.size.major / 2) ** 2 - flank**2)
        sweep = 2 * asin(self.size.width / self.size.major)
        groove = Outline(((inside, -flank, 0), (tip, -flank, sweep), (tip, flank, 0), (inside, flank, 0)))
        return [
            prism(groove.turned(360 * tooth / self.size.teeth), self.start, self.end)
            for tooth in range(self.size.teeth)
        ]

    def callouts(self) -> list[Callout]:
        return self._callout()

    def limits(self) -> tuple[Limits, Limits, Limits]:
        """Of the major diameter, the minor diameter and the width of a groove."""
        return self._limits("H10", "H7", "H9")

    @property
    def fits(self) -> tuple[Fit, ...]:
        return (Fit(self.size.minor, "H7"),)
