"""A helical extension spring, from inside one hook at z = 0 to inside the other at its length."""

import math
from dataclasses import dataclass
from itertools import pairwise

import cadquery as cq
import numpy as np
from OCP.Geom import Geom_Plane
from OCP.gp import gp_Dir, gp_Pnt

from parts.model.formula import cos, sin
from parts.model.frame import Frame, dot
from parts.model.outline import polar
from parts.model.part import Stock
from parts.solids.coil import ARCS_PER_TURN, FEWEST_SIDES, Coil, unit_arcs, wire_surface
from parts.solids.form import Form
from parts.solids.mesh import DEFLECTION, Mesh, Points, chord_angle, tube
from parts.solids.skin import band, face_on, solid_of
from parts.solids.turned import Turned

TURN_GAP = 0.01  # share of the wire left between closed turns, so that the solid never touches itself
BEND_STEPS = (30, 60, 90)  # degrees through the bend at which the wire's path is set out
WIDEST_BEND = 70  # degrees round the body that a hook's bend may take up
SHORTEST_SHANK = 0.05  # mm
GAUSS_POINTS = 6
NUDGE = 1e-20  # an imaginary step in a parameter


@dataclass(frozen=True)
class HookedCoil(Coil):
    """`turns` run from hook to hook, whole or half, so that both hooks lie in the xz plane.

    Each hook bends up from the body on `bend_radius`, runs on in a shank, and arches over the axis.
    """

    free_length: float
    bend_radius: float

    @property
    def envelope(self) -> Form:
        reach = self.wire + 0.01 * self.mean_diameter  # the wire beyond each end, and the error of its path
        outside = self.mean_diameter + reach
        return Turned(((0, -reach), (outside, -reach), (outside, self.length + reach), (0, self.length + reach)))

    def stock(self) -> Stock:
        arches = math.pi * self.mean_diameter
        straight = max(0, self.free_length - self.turns * self.wire - self.mean_diameter)
        return Stock(f"spring wire Ø{self.wire:g}", math.pi * self.mean_diameter * self.turns + arches + straight)

    def blank(self) -> cq.Shape:
        path = self._path()
        section = np.array(unit_arcs(0.75 * math.pi, 4))
        weights = np.tile(section[:, 2], (4, 1))
        wound = band([wire_surface(poles, weights, 3) for poles in self._arcs(path, section[:, :2])], is_tube=True)
        first, last = (Geom_Plane(gp_Pnt(*tip.origin), gp_Dir(*tip.z)) for tip in (path[0], path[-1]))
        caps = face_on(first, wound.joints[:1]).Reversed(), face_on(last, wound.joints[-1:])
        return solid_of([*(face.Reversed() for face in wound.faces), *caps])

    def known_volume(self) -> float:
        """By the divergence theorem, with Gauss's rule along each arc and round each quarter of the wire."""
        path, section = self._path(), np.array(unit_arcs(0.75 * math.pi, 4))
        roots, weights = np.polynomial.legendre.leggauss(GAUSS_POINTS)
        t = (roots + 1) / 2 + NUDGE * 1j  # the imaginary part of anything that follows is its slope
        quarters = np.lib.stride_tricks.sliding_window_view(np.arange(len(section)), 3)[::2]
        poles = self._arcs(path, section[:, :2])[:, :, quarters]

        def points(along: np.ndarray, round_it: np.ndarray) -> np.ndarray:
            shares = _bernstein(round_it, 2) * section[:3, 2]
            shares /= shares.sum(axis=1, keepdims=True)
            return np.einsum("ui,vj,aiqjx->aquvx", _bernstein(along, 3), shares, poles, optimize=True)

        onward, across = points(t, t.real), points(t.real, t)
        flux = (onward.real * np.cross(across.imag, onward.imag)).sum(axis=(0, 1, 4)) / NUDGE**2
        tips = dot(path[-1].origin, path[-1].z) - dot(path[0].origin, path[0].z)
        return float(weights @ flux @ weights / 4 + math.pi * self.wire**2 / 4 * tips) / 3

    def facets(self, fewest_sides: int = FEWEST_SIDES) -> Mesh:
        """Rings of points on the wire's own faces. The kernel needs a second, and four times the triangles."""
        sides = max(fewest_sides, math.ceil(2 * math.pi / chord_angle(self.wire / 2, DEFLECTION / 3)))
        section = [polar(1, 360 * side / sides) for side in range(sides)]
        step = min(chord_angle((self.mean_diameter + self.wire) / 2, 2 * DEFLECTION / 3), math.tau / fewest_sides)
        rings: list[Points] = []
        path = self._path()
        for (start, end), poles in zip(pairwise(path), self._arcs(path, np.array(section)), strict=True):
            weights = _bernstein(np.linspace(0, 1, 2 + int(_turn(start, end) / step)), 3)
            rings += list(np.einsum("rp,psx->rsx", weights, poles)[1 if rings else 0 :])
        return tube(np.array(rings))

    def _path(self) -> list[Frame]:
        """Sections along the wire, from tip to tip. Each has z along the wire and x outward from its curve."""
        radius = self.mean_diameter / 2
        bend = min(WIDEST_BEND, math.degrees(self.bend_radius / radius))
        swept = 360 * self.turns - 2 * bend
        height = swept / 360 * self.wire * (1 + TURN_GAP) + self.length - self.free_length
        slope = height / math.radians(swept)
        top = (self.length + height) / 2

        arcs = math.ceil(swept / 360 * ARCS_PER_TURN)
        shares = [arc / arcs for arc in range(arcs + 1)]
        body = [self._on_body(bend + share * swept, top - (1 - share) * height, radius, slope) for share in shares]
        head = self._hook(360 * self.turns - bend, bend, top)
        # The foot is the head turned end for end, about the line that halves the body.
        middle = Frame.at(z=self.length / 2).turned(z=180 * self.turns)
        turned_over = middle.flipped() @ middle.inverse()
        foot = [(turned_over @ section).flipped() for section in reversed(head)]
        return [*foot, *body, *head]

    def _hook(self, start: float, bend: float, top: float) -> list[Frame]:
        """From the body's end, at the angle `start` and the height `top`, to the tip."""
        radius = self.mean_diameter / 2
        springing = self.length + self.wire / 2 - radius  # the height of the arch's centre
        rise = min(self.bend_radius, springing - top)
        run = radius * math.radians(bend)
        sections = [
            self._on_body(start + bend * sin(step), top + rise * (1 - cos(step)), run * cos(step), rise * sin(step))
            for step in BEND_STEPS
        ]
        centre = Frame.at(z=springing).turned(z=start + bend)
        arch = [centre.turned(y=-angle).moved(x=radius) for angle in (0, 90, 180)]
        has_shank = springing - top - rise > SHORTEST_SHANK
        return [*(sections if has_shank else sections[:-1]), *arch]

    def _on_body(self, angle: float, z: float, round_it: float, up: float) -> Frame:
        """A section on the body's mean cylinder, where the wire runs `round_it` for each `up`."""
        at = Frame.at(z=z).turned(z=angle).moved(x=self.mean_diameter / 2)
        return Frame.facing(at.origin, at.direction((0, round_it, up)), at.x)

    def _arcs(self, path: list[Frame], section: Points) -> Points:
        """For each length of the path, the four poles of the cubic from each point of a `section` to its fellow.

        The wire's radius is 1 in the section.
        """
        frames = np.array(path)
        points, ways = frames[:, :1] + self.wire / 2 * section @ frames[:, 1:3], frames[:, 3:]
        first, last = points[:-1], points[1:]
        turns = np.array([_turn(*ends) for ends in pairwise(path)])[:, None, None]
        handles = np.linalg.norm(last - first, axis=2, keepdims=True) / (3 * np.cos(turns / 4) ** 2)
        return np.stack([first, first + handles * ways[:-1], last - handles * ways[1:], last], axis=1)


def _bernstein(t: np.ndarray, degree: int) -> np.ndarray:
    """For each of `t`, the share that each pole has in a Bézier curve."""
    return np.column_stack([math.comb(degree, k) * t**k * (1 - t) ** (degree - k) for k in range(degree + 1)])


def _turn(start: Frame, end: Frame) -> float:
    """Of the wire between two sections, in radians."""
    return math.acos(min(1, dot(start.z, end.z)))
