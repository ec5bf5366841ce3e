"""Welds: groups of lines under any load, least sizes, and fatigue by EN 1993-1-9."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

from parts.model.formula import require, rule
from parts.model.frame import Frame, Vector, along, between, dot, unit
from parts.model.outline import Outline, polar
from parts.model.sheet import ROUNDING
from parts.rules.linear import best_mix
from parts.rules.statics import NOTHING, Load, resultant

LEGS = (2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 15.0)  # mm
FILLER_YIELD = 420  # MPa, of the common wire and rods: ISO 14341-A G 42, ISO 2560-A E 42
RING_SIDES = 72
Stress = Callable[[float, float, float], float]  # of a weld, from its two flows and its size
Form = Literal["fillet", "bevel", "butt", "square", "flare", "plug"]  # a bevel goes part of the way; a butt, through
STITCH, STITCH_PITCH = 25.0, 100.0  # mm: the length of each, and the most from one to the next
# Detail categories of EN 1993-1-9, in MPa
THROAT, ATTACHMENT = 36, 80  # a root that is not inspected; the toe of a short lug


class Flow(NamedTuple):
    """The load on one millimetre of weld, in N/mm: across the joint's plane (along z), and in it."""

    normal: float
    shear: float

    @property
    def total(self) -> float:
        return math.hypot(self.normal, self.shear)


@dataclass(frozen=True)
class Seam:
    """Weld lines, each from one point to another. Most lie in the xy plane. `+` puts two seams together.

    >>> round(Seam.box(100, 50).length), round(Seam.ring(40).length)
    (300, 126)
    """

    lines: tuple[tuple[Vector, Vector], ...]

    @classmethod
    def through(cls, *points: tuple[float, float]) -> "Seam":
        """One run, from corner to corner."""
        return cls(tuple(((*start, 0), (*end, 0)) for start, end in pairwise(points)))

    @classmethod
    def runs(cls, *runs: Iterable[Vector]) -> "Seam":
        """Several runs in space, each from corner to corner.

        >>> Seam.runs([(0, 0, 0), (3, 4, 0), (3, 4, 2)], [(0, 0, 9), (1, 0, 9)]).length
        8.0
        """
        return cls(tuple(line for run in runs for line in pairwise(run)))

    @classmethod
    @lru_cache(maxsize=256)  # a search tries the same seam again and again, and each keeps its own properties
    def round(cls, outline: Outline) -> "Seam":
        """All round an outline, such as a tube's."""
        points = []
        for edge in outline.segments():
            points.append(edge.start)
            if edge.sweep:
                radius, centre = edge.radius, edge.centre
                sides = math.ceil(abs(edge.sweep) * RING_SIDES / 360)
                first = math.degrees(math.atan2(edge.start[1] - centre[1], edge.start[0] - centre[0]))
                points += [polar(radius, first + edge.sweep * n / sides, centre) for n in range(1, sides)]
        return cls.through(*points, points[0])

    @classmethod
    def ring(cls, diameter: float) -> "Seam":
        return cls.round(Outline.circle(diameter))

    @classmethod
    def box(cls, width: float, height: float) -> "Seam":
        """All round a rectangle whose width lies along x."""
        return cls.round(Outline.rectangle(width, height))

    @classmethod
    def sides(cls, length: float, apart: float) -> "Seam":
        """Two lines along x, as down both sides of a plate that stands on edge."""
        line = cls.through((-length / 2, 0), (length / 2, 0))
        return line.moved(y=apart / 2) + line.moved(y=-apart / 2)

    def __add__(self, other: "Seam") -> "Seam":
        return _joined(self, other)

    def placed(self, frame: Frame) -> "Seam":
        return _placed(self, frame)

    def moved(self, x: float = 0, y: float = 0, z: float = 0) -> "Seam":
        return self.placed(Frame.at(x, y, z))

    @cached_property
    def length(self) -> float:
        return sum(math.dist(*line) for line in self.lines)

    @cached_property
    def centre(self) -> Vector:
        require(self.length > 0, "a weld needs some length")
        centre = NOTHING
        for start, end in self.lines:
            centre = along(centre, along(start, end, 1), math.dist(start, end) / self.length / 2)
        return centre

    @cached_property
    def inertia(self) -> tuple[Vector, Vector, Vector]:
        """The second moments of the lines about their centre, in mm3. The polar one is the last of the last row."""
        xx = yy = zz = xy = yz = zx = 0.0
        for start, end in self.lines:
            length, run = math.dist(start, end), between(start, end)
            for (x, y, z), weight in ((between(self.centre, along(start, run, 0.5)), length), (run, length / 12)):
                xx, yy, zz = xx + weight * (y * y + z * z), yy + weight * (z * z + x * x), zz + weight * (x * x + y * y)
                xy, yz, zx = xy - weight * (x * y), yz - weight * (y * z), zx - weight * (z * x)
        return (xx, xy, zx), (xy, yy, yz), (zx, yz, zz)

    def worst(self, loads: Iterable[Load], butt: bool = False) -> Flow:
        """At the worst end of any line, in the worst of some load cases. The welds are elastic and the parts stiff.

        In a `butt` weld, shear counts for more than a normal load.
        """
        return _worst(self, tuple(Load._make(map(tuple, load)) for load in loads), butt)

    def _worst_of(self, loads: Iterable[Load], butt: bool) -> Flow:
        weight, cases = 3 if butt else 1, []
        for load in loads:
            _, force, couple = resultant([load], self.centre)
            direct, turn = along(NOTHING, force, 1 / self.length), self._turn(couple)
            cases.append((self._bound(direct, turn, weight), direct, turn))
        found = 0.0, 0.0, 0.0
        for bound, (x, y, z), (a, b, c) in sorted(cases, reverse=True):
            if bound * (1 + ROUNDING) < found[0]:
                break
            flows = [(x + b * w - c * v, y + c * u - a * w, z + a * v - b * u) for u, v, w in self._ends]
            found = max(found, *[(weight * (i * i + j * j) + k * k, abs(k), math.hypot(i, j)) for i, j, k in flows])
        return Flow(*found[1:])

    def two_sided(self, thickness: float) -> bool:
        """Whether its longest line has a twin on the other face of a plate that is no more than this thick."""
        return self._to_twin <= thickness + 0.1

    @cached_property
    def _to_twin(self) -> float:
        """From its longest line to the nearest that lies abreast of it."""
        start, end = max(self.lines, key=lambda line: math.dist(*line))
        middle, way = along(start, between(start, end), 0.5), unit(between(start, end))
        offsets = (between(middle, along(first, between(first, last), 0.5)) for first, last in self.lines)
        abreast = (math.hypot(*offset) for offset in offsets if abs(dot(offset, way)) < 0.1)
        return min((distance for distance in abreast if distance > 0.1), default=math.inf)

    def _turn(self, couple: Vector) -> Vector:
        """The flow that a couple gives 1 mm from each axis."""
        (x, y, z), _ = best_mix(self.inertia, couple)
        left = math.dist([dot(row, (x, y, z)) for row in self.inertia], couple)
        require(left <= 1e-6 * (1 + math.hypot(*couple)), "one straight weld cannot carry a moment about its own line")
        return x, y, z

    def _bound(self, direct: Vector, turn: Vector, weight: float) -> float:
        """No end has a greater square of its flow, so a load case with a low bound need not be looked into."""
        (radius, height), tilt = self._extent, math.hypot(*turn[:2])
        shear = math.hypot(*direct[:2]) + abs(turn[2]) * radius + tilt * height
        return weight * shear**2 + (abs(direct[2]) + tilt * radius) ** 2

    @cached_property
    def _extent(self) -> tuple[float, float]:
        """How far its ends lie from its centre: in the xy plane, and along z."""
        return max(math.hypot(x, y) for x, y, _ in self._ends), max(abs(z) for _, _, z in self._ends)

    @cached_property
    def _ends(self) -> set[Vector]:
        return {between(self.centre, point) for line in self.lines for point in line}


_worst = lru_cache(maxsize=512)(Seam._worst_of)  # an edit leaves most welds with the loads that they had


@lru_cache(maxsize=256)
def _joined(first: Seam, second: Seam) -> Seam:
    return Seam(first.lines + second.lines)


@lru_cache(maxsize=256)
def _placed(seam: Seam, frame: Frame) -> Seam:
    return Seam(tuple((frame.point(*start), frame.point(*end)) for start, end in seam.lines))


@rule("sqrt(2) * sqrt(q_n**2 + q_s**2) / z", "q_n q_s z", "MPa", "the resultant on the throat (EN 1993-1-8)")
def fillet_stress(normal: float, shear: float, leg: float) -> float:
    """From the flows in N/mm. It is held to the strength in shear, whichever way it points."""
    return math.sqrt(2) * math.hypot(normal, shear) / leg


@rule("sqrt(q_n**2 + q_s**2) / s", "q_n q_s s", "MPa", "the resultant on the throat (EN 1993-1-8)")
def groove_stress(normal: float, shear: float, depth: float) -> float:
    return math.hypot(normal, shear) / depth


@rule("sqrt(q_n**2 + 3 * q_s**2) / s", "q_n q_s s", "MPa", "distortion energy in a full-penetration weld")
def butt_stress(normal: float, shear: float, depth: float) -> float:
    return math.sqrt(normal**2 + 3 * shear**2) / depth


class Stitches(NamedTuple):
    number: int
    length: float
    gap: float


def stitches_in(length: float, closed: bool) -> Stitches | None:
    """Evenly spaced, with one at each end of an open run. A short run is welded whole.

    >>> stitches_in(425, closed=False), stitches_in(60, closed=False)
    (Stitches(number=5, length=25.0, gap=75), None)
    """
    if length < 2 * STITCH_PITCH:
        return None
    gaps = math.ceil(round(length if closed else length - STITCH) / STITCH_PITCH)
    count = gaps if closed else gaps + 1
    return Stitches(count, STITCH, round((length - count * STITCH) / gaps))


def preheat(carbon_equivalent: float, thickness: float, hydrogen: float, heat_input: float) -> float:
    """The least °C against cold cracking, by method B of EN 1011-2, annex C.

    It takes the CET in %, mm, ml of hydrogen in 100 g of weld, and kJ/mm. The method covers a CET of 0.2 to 0.5,
    and 10 to 90 mm. Thinner steel is taken as 10 mm.

    >>> round(preheat(0.35, 20, 2, 1.5))
    57
    """
    cooling = 160 * math.tanh(max(thickness, 10) / 35) + (53 * carbon_equivalent - 32) * heat_input
    return 697 * carbon_equivalent + cooling + 62 * math.pow(hydrogen, 0.35) - 328


def least_leg(thinner: float) -> float:
    """The least fillet that fuses and does not crack as it cools, by the thinner part (AISC 360, table J2.4).

    On sheet it is no more than the sheet's thickness.

    >>> least_leg(2), least_leg(6), least_leg(10), least_leg(25)
    (2, 3, 5, 8)
    """
    return min(thinner, 3 if thinner <= 6 else 5 if thinner <= 13 else 6 if thinner <= 19 else 8)


@rule(
    "max(C * (2 * 10**6 / N)**(1 / 3), C * 0.4**(1 / 3))",
    "C N",
    "MPa",
    "EN 1993-1-9, figure 7.1, at constant amplitude",
)
def fatigue_strength(category: float, cycles: float) -> float:
    """The range of stress that a detail stands `cycles` times. Beyond five million cycles it falls no further.

    >>> round(fatigue_strength(80, 3.1e7), 1)
    58.9
    """
    require(cycles > 0, "fatigue needs some cycles")
    return category * max(math.cbrt(2e6 / cycles), math.cbrt(0.4))


@rule(
    "max(C * (2 * 10**6 / N)**(1 / 3), C * 0.4**(1 / 3) * (5 * 10**6 / min(max(N, 5 * 10**6), 10**8))**(1 / 5))",
    "C N",
    "MPa",
    "EN 1993-1-9, figure 7.1, at varying amplitude",
)
def varying_fatigue_strength(category: float, cycles: float) -> float:
    """As `fatigue_strength`, where some cycles exceed that limit: it then falls on, to a cut-off at 100 million.

    >>> round(varying_fatigue_strength(1, 1e9), 4)
    0.4047
    """
    beyond = min(max(cycles, 5e6), 1e8)
    return fatigue_strength(category, cycles) * float((5e6 / beyond) ** (1 / 5))
