"""A helical compression spring with closed and ground ends, from z = 0 to its length."""

import math
from dataclasses import dataclass

import cadquery as cq
import numpy as np
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp_Pnt
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal, TColStd_Array2OfReal

from parts.model.part import Stock
from parts.solids.form import Form, Profile
from parts.solids.ground_ends import ground
from parts.solids.kernel import BrokenSolid
from parts.solids.mesh import DEFLECTION, Mesh, Points, chord_angle, tube
from parts.solids.skin import band, solid_of
from parts.solids.turned import Turned

END_GAP = 0.03  # share of the wire left between a closed turn and the next, so that the solid never touches itself
ARCS_PER_TURN = 4
VOLUME_STEPS = 200  # to a quarter turn, in summing what is ground off
FEWEST_SIDES = 12  # of the wire, in its mesh


def solid_length(wire: float, turns: float) -> float:
    """The shortest that a `Coil` can be."""
    return turns * wire * (1 + END_GAP)


@dataclass(frozen=True)
class Coil(Form):
    """`turns` counts the two closed end turns, and is a multiple of a quarter."""

    wire: float
    mean_diameter: float
    turns: float
    length: float
    volume_tolerance = 1e-4
    evenly_curved = True

    @property
    def envelope(self) -> Form:
        return Turned.sleeve(self.mean_diameter + self.wire, self.mean_diameter - self.wire, self.length)

    @property
    def turned_outline(self) -> Profile | None:
        return self.envelope.turned_outline

    def stock(self) -> Stock:
        return Stock(f"spring wire Ø{self.wire:g}", math.pi * self.mean_diameter * self.turns)

    def blank(self) -> cq.Shape:
        """One face for each half turn, so that grinding an end only touches the last."""
        if self.length < solid_length(self.wire, self.turns):
            raise BrokenSolid("it is squeezed shorter than its solid length")
        stations = sorted({*np.arange(0, self.turns - 1, 0.5), self.turns - 1, self.turns - 0.5, self.turns})
        heights = self._heights(np.array(stations))
        pieces = zip(stations, stations[1:], heights, heights[1:], strict=False)
        wound = band([self._piece(*ends) for ends in pieces], is_tube=True)
        depth = ARCS_PER_TURN / 2 / (1 + END_GAP)
        bottom = ground(wound.faces[0], wound.joints[0], depth, is_top=False)
        top = ground(wound.faces[-1], wound.joints[-1], depth, is_top=True)
        return solid_of([*bottom, *wound.faces[1:-1], *top])

    def known_volume(self) -> float:
        """By Pappus: each section of the wire is in a plane through the axis, and is centred on the mean circle."""
        radius = self.wire / 2
        x, y, z = self._centre_line(VOLUME_STEPS)[: 2 * VOLUME_STEPS + 1].T  # the half turn that is ground
        half = np.arccos(np.minimum(1, z / radius))
        lost, turns = radius**2 * (half - np.sin(2 * half) / 2), np.diff(np.unwrap(np.arctan2(y, x)))
        ground_off = float((lost[:-1] + lost[1:]) / 2 @ turns)
        return self.mean_diameter / 2 * (math.tau * self.turns * math.pi * radius**2 - 2 * ground_off)

    def facets(self, fewest_sides: int = FEWEST_SIDES) -> Mesh:
        """Rings of points on the faces of the wire, which is many times quicker than the kernel."""
        sides = max(fewest_sides, 2 * math.ceil(math.pi / chord_angle(self.wire / 2, DEFLECTION / 2)))
        step = min(chord_angle((self.mean_diameter + self.wire) / 2, DEFLECTION / 2), math.tau / fewest_sides)
        line = self._centre_line(math.ceil(math.pi / 2 / step))
        way, height = line[:, None, :2], line[:, 2:]

        def unground(depth: Points) -> Points:
            """Angles round what is left of the wire, whose centre is `depth` from a ground end."""
            half = np.minimum(np.arccos(np.maximum(-1, -2 * depth / self.wire)), math.pi * (1 - 1 / sides))
            return half * np.linspace(-1, 1, sides)

        at_top = np.roll(math.pi + unground(self.length - height), sides // 2, axis=1)
        angles = np.where(height < self.length / 2, unground(height), at_top)
        radii, heights = (self.mean_diameter + self.wire * np.sin(angles)) / 2, height + self.wire * np.cos(angles) / 2
        return tube(np.dstack([way * radii[..., None], heights]))

    def _centre_line(self, steps: int) -> Points:
        """As `_piece` has it, but on a radius of 1, and in so many `steps` to each quarter turn."""
        arcs = round(self.turns * ARCS_PER_TURN)
        x, y, weights = np.array(unit_arcs(0, arcs)).T
        poles = np.column_stack([x, y, self._heights(np.linspace(0, self.turns, len(x)))])
        t = np.linspace(0, 1, steps, endpoint=False)[:, None]
        shares = np.hstack([(1 - t) ** 2, 2 * t * (1 - t), t**2]) * weights[:3]
        shares /= shares.sum(axis=1, keepdims=True)
        return np.vstack([*(shares @ poles[2 * arc : 2 * arc + 3] for arc in range(arcs)), poles[-1]])

    def _heights(self, turns: Points) -> Points:
        """Of the centre of the wire, after so many `turns`."""
        closed = self.wire * (1 + END_GAP)
        return np.interp(turns, [0, 1, self.turns - 1, self.turns], [0, closed, self.length - closed, self.length])

    def _piece(self, start: float, end: float, bottom: float, top: float) -> Geom_BSplineSurface:
        """The wire from one turn count to another: a rational surface, a torus sheared into a helix."""
        arcs = round((end - start) * ARCS_PER_TURN)
        along, section = np.array(unit_arcs(2 * math.pi * start, arcs)), np.array(unit_arcs(math.pi, 4))
        radii = (self.mean_diameter + section[:, 0] * self.wire) / 2
        heights = np.linspace(bottom, top, len(along))[:, None] + section[:, 1] * self.wire / 2
        poles = np.dstack([np.outer(along[:, 0], radii), np.outer(along[:, 1], radii), heights])
        return wire_surface(poles, np.outer(along[:, 2], section[:, 2]), degree=2)


def wire_surface(poles: Points, weights: Points, degree: int) -> Geom_BSplineSurface:
    """Arcs of that `degree` along a wire, and four quarter circles round it. Each row of `poles` is one section."""
    rows, columns = weights.shape
    points, heavy = TColgp_Array2OfPnt(1, rows, 1, columns), TColStd_Array2OfReal(1, rows, 1, columns)
    for i, row in enumerate(np.dstack([poles, weights]).tolist(), 1):
        for j, (x, y, z, weight) in enumerate(row, 1):
            points.SetValue(i, j, gp_Pnt(x, y, z))
            heavy.SetValue(i, j, weight)
    (u_knots, u_counts), (v_knots, v_counts) = _arc_knots((rows - 1) // degree, degree), _arc_knots(4, 2)
    return Geom_BSplineSurface(points, heavy, u_knots, v_knots, u_counts, v_counts, degree, 2)


def unit_arcs(start: float, quarters: int) -> list[tuple[float, float, float]]:
    """Control points (x, y, weight) of quarter arcs of the unit circle."""
    points = []
    for index in range(2 * quarters + 1):
        angle, weight = start + index * math.pi / 4, math.sqrt(0.5) if index % 2 else 1.0
        points.append((math.cos(angle) / weight, math.sin(angle) / weight, weight))
    return points


def _arc_knots(quarters: int, degree: int) -> tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger]:
    """The knots of a spline of that many arcs, and how often each counts."""
    knots, counts = TColStd_Array1OfReal(1, quarters + 1), TColStd_Array1OfInteger(1, quarters + 1)
    for index in range(quarters + 1):
        knots.SetValue(index + 1, index)
        counts.SetValue(index + 1, degree + 1 if index in (0, quarters) else degree)
    return knots, counts
