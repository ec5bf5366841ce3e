"""What holds what, as it is found on the solids, and what is wrong with it."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from parts.checks.boxes import corners_of, upright
from parts.checks.cylinders import Span
from parts.checks.gauge import Gauge
from parts.checks.naming import all_named
from parts.checks.surfaces import distances_to
from parts.joints import Joint
from parts.model.assembly import Model, Placed
from parts.model.frame import Frame
from parts.solids.mesh import Points


class Slide(NamedTuple):
    """Two parts on one axis, the z of `axis`, that their joint does not make one.

    `travel` is how far `inner` may go up that axis, and down it, before it is half out. A way with 0 is not tried.
    """

    joint: Joint | None  # None for a spring, or a pin that is placed without one
    inner: Placed
    outer: Placed
    axis: Frame
    travel: tuple[float, float] = (0, 0)
    turns: bool = True
    stopped: bool = False  # the pin's own head and retainer keep it in


def travel_of(journal: Span, bore: Span) -> tuple[float, float]:
    half = journal.shared(bore) / 2
    return bore.high - journal.low - half, journal.high - bore.low - half


def fills(item: Placed, points: Points) -> np.ndarray:
    """Which of some points are in a part."""
    return distances_to(item, points, 0) < 0


def reached(starts: Iterable[str], onward: Callable[[str], Iterable[str]]) -> set[str]:
    found = set(starts)
    waiting = list(found)
    while waiting:
        more = set(onward(waiting.pop())) - found
        found |= more
        waiting += more
    return found


class Survey:
    """Parts go by their paths, and stand as in the working pose. Those that are fixed to each other are one lump."""

    def __init__(self, model: Model, gauge: Gauge) -> None:
        self.model, self.gauge, self.made = model, gauge, model.joints()
        self.working = next(iter(model.poses))
        self.by_path = gauge.by_path(self.working)
        self.placed = list(self.by_path.values())
        self.faults: dict[str, Sequence[str]] = {}  # each with the parts to blame
        self.holds: dict[str, set[str]] = defaultdict(set)
        self.slides: list[Slide] = []
        self.driven: set[str] = set()  # a belt or a chain runs on these
        self.seated: set[tuple[str, str]] = set()  # each journal and bore whose fit a `Seated` has measured
        self._lumps = {path: [path] for path in self.by_path}
        self._named: dict[str, list[Placed]] = {}
        self._paths: dict[str, dict[str, None]] = {}
        self._boxes = corners_of(self.placed)
        self._low, self._high = upright(self._boxes)
        self._index = {path: index for index, path in enumerate(self.by_path)}
        self.anchors = [item.path for item in self.placed if item.part.kind == "context"] or [self.placed[0].path]
        self.fix(self.anchors)

    def named(self, name: str) -> list[Placed]:
        if name not in self._named:
            self._named[name] = all_named(self.placed, name)
        return self._named[name]

    def paths(self, name: str) -> dict[str, None]:
        """Of the parts of that name, in order and quick to look up."""
        if name not in self._paths:
            self._paths[name] = dict.fromkeys(item.path for item in self.named(name))
        return self._paths[name]

    def box(self, item: Placed) -> Points:
        """The eight corners of its own box."""
        found: Points = self._boxes[self._index[item.path]]
        return found

    def near(self, points: Points, within: float = 0) -> list[Placed]:
        """The parts whose upright boxes come so near to the one round some points."""
        low, high = points.min(axis=0) - within, points.max(axis=0) + within
        return [self.placed[i] for i in np.flatnonzero(((self._low < high) & (low < self._high)).all(axis=1))]

    def blame(self, fault: str, parts: Sequence[str]) -> None:
        self.faults[fault] = (*self.faults.get(fault, ()), *parts)

    def tie(self, paths: Sequence[str]) -> None:
        """They hold each other, though one may move on another."""
        for path in paths[1:]:
            self.holds[path].add(paths[0])
            self.holds[paths[0]].add(path)

    def fix(self, paths: Sequence[str]) -> None:
        """They are as one."""
        self.tie(paths)
        for path in paths[1:]:
            small, large = sorted((self._lumps[paths[0]], self._lumps[path]), key=len)
            if small is not large:
                large += small
                self._lumps.update(dict.fromkeys(small, large))

    def guide(self, slide: Slide) -> None:
        self.tie([slide.inner.path, slide.outer.path])
        self.slides.append(slide)

    def lump(self, path: str) -> list[str]:
        """All that is fixed to a part, itself included. The first of them stands for the lump."""
        return self._lumps[path]

    def links(self) -> dict[str, list[tuple[Slide, str]]]:
        """For each lump, its slides on other lumps, and which those are."""
        found = defaultdict(list)
        for slide in self.slides:
            inner, outer = self.lump(slide.inner.path)[0], self.lump(slide.outer.path)[0]
            if inner != outer:
                found[inner].append((slide, outer))
                found[outer].append((slide, inner))
        return found

    def loose(self) -> dict[str, Placed]:
        """The parts that no chain of joints leads to from the frame."""
        held = reached(self.anchors, self.holds.__getitem__)
        return {item.path: item for item in self.placed if item.path not in held}
