"""Pockets and keyways. Keyways lie along the part's z axis."""

from dataclasses import dataclass, replace
from typing import Self

import cadquery as cq

from parts.catalog.shaft_fittings import key_for
from parts.model.frame import ORIGIN, Frame
from parts.model.outline import Outline, polar
from parts.model.shape import OVERRUN, Air
from parts.solids.air import run_on
from parts.solids.form import Callout, Feature
from parts.solids.kernel import placed, prism
from parts.solids.splines import HubSpline, ShaftSpline

__all__ = ["HubKeyway", "HubSpline", "Pocket", "ShaftKeyway", "ShaftSpline", "key_outline"]

KEYWAY_DEPTH = "+0.2/0"  # mm: a key must never bear on its top


@dataclass(frozen=True)
class Pocket(Feature):
    """`outline` sunk from the xy plane of `on` down its z axis. `label` names it on the drawing."""

    outline: Outline
    on: Frame = ORIGIN
    depth: float | None = None
    label: str = "POCKET"
    fit: str = ""  # the ISO 286 class of a slot's width

    def cutters(self, reach: float) -> list[cq.Shape]:
        return [placed(prism(self.outline, -(self.depth or reach), 0), self.on)]

    def overrun(self, air: Air) -> Self:
        if not air(self.on, [self.outline.bounds]):
            return self
        return replace(self, on=self.on.moved(z=OVERRUN), depth=self.depth and self.depth + OVERRUN)

    def callouts(self) -> list[Callout]:
        left, bottom, right, top = self.outline.bounds
        depth = "THRU" if self.depth is None else f"x {self.depth:g} DEEP"
        text = f"{self.label} {round(right - left, 1):g} x {round(top - bottom, 1):g} {depth}"
        return [Callout(text, self.on.point((left + right) / 2, (bottom + top) / 2))]


@dataclass(frozen=True)
class ShaftKeyway(Feature):
    """An end-milled keyway from z = `start`; the first of `count` faces `angle` from the x axis."""

    shaft: float
    start: float
    length: float
    count: int = 1
    angle: float = 0

    def frames(self) -> list[Frame]:
        """The middle of each keyway's floor, with x along the shaft and z pointing out: where its key sits."""
        floor = self.shaft / 2 - key_for(self.shaft).shaft_depth
        middle = Frame.at(z=self.start + self.length / 2)
        turns = (self.angle + 360 * step / self.count for step in range(self.count))
        return [middle.turned(z=turn).moved(x=floor).turned(y=90) for turn in turns]

    def cutters(self, reach: float) -> list[cq.Shape]:
        key = key_for(self.shaft)
        slot = prism(key_outline(self.length, key.width), 0, key.height)
        return [placed(slot, frame) for frame in self.frames()]

    def callouts(self) -> list[Callout]:
        key = key_for(self.shaft)
        depth = f"{key.shaft_depth:g} {KEYWAY_DEPTH}"
        text = f"KEYWAY {key.keyway('N9')} x {depth} DEEP x {self.length:g} LONG, {key.standard}"
        return [Callout(_times(self.count) + text, self.frames()[0].origin)]

    @property
    def symmetry(self) -> int:
        return self.count


def key_outline(length: float, width: float) -> Outline:
    return Outline.slot(((width - length) / 2, 0), ((length - width) / 2, 0), width)


@dataclass(frozen=True)
class HubKeyway(Feature):
    """A keyway slotted along a bore from z = `start` to `end`."""

    bore: float
    start: float
    end: float
    count: int = 1
    angle: float = 0

    def cutters(self, reach: float) -> list[cq.Shape]:
        key = key_for(self.bore)
        inside, floor = self.bore / 4, self.bore / 2 + key.hub_depth
        slot = Outline.rectangle(floor - inside, key.width, centre=((floor + inside) / 2, 0))
        turns = (self.angle + 360 * step / self.count for step in range(self.count))
        return [prism(slot.turned(turn), self.start, self.end) for turn in turns]

    def overrun(self, air: Air) -> Self:
        start, end = run_on(air, self.start, self.end, self.bore / 2 + key_for(self.bore).height)
        return replace(self, start=start, end=end)

    def callouts(self) -> list[Callout]:
        key = key_for(self.bore)
        text = f"KEYWAY {key.keyway('JS9')} x {key.hub_depth:g} {KEYWAY_DEPTH} DEEP THRU, {key.standard}"
        return [Callout(_times(self.count) + text, (*polar(self.bore / 2 + key.hub_depth, self.angle), self.end))]

    @property
    def symmetry(self) -> int:
        return self.count


def _times(count: int) -> str:
    return f"{count} x " if count > 1 else ""
