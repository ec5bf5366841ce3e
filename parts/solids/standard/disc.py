"""A concave plough disc. Its back sits on z = 0, and its hollow faces up z."""

import math
from dataclasses import dataclass

import cadquery as cq

from parts.catalog.discs import DiscSize, HubSize
from parts.model.frame import Frame
from parts.model.part import Part
from parts.model.shape import Column
from parts.rules.disc import dish_rise, sphere_radius
from parts.solids.form import ROUND, Form, Profile
from parts.solids.holes import Drilling, Hole, clearance, ring
from parts.solids.mesh import Mesh
from parts.solids.standard.fasteners import slug
from parts.solids.turned import Turned

BEVEL, EDGE = 10, 1  # the width that is ground on the back, and the thickness that it leaves


@dataclass(frozen=True)
class Dished(Form):
    """A cap of a sphere with a `flat` centre of that diameter. The thickness is measured along the axis."""

    diameter: float
    concavity: float
    thickness: float
    flat: float

    def back(self, radius: float) -> float:
        """The height of the convex side at a radius."""
        return dish_rise(sphere_radius(self.diameter, self.concavity), self.flat, radius)

    @property
    def blank_symmetry(self) -> int:
        return ROUND

    @property
    def turned_outline(self) -> Profile:
        """Chords of the face lie outside the metal already; those of the back are lowered by their sag."""
        radii = [(self.flat + (self.diameter - self.flat) * step / 8) / 2 for step in range(9)]
        chord = math.hypot(radii[-1] - radii[-2], self.back(radii[-1]) - self.back(radii[-2]))
        sag = chord**2 / (4 * sphere_radius(self.diameter, self.concavity))  # twice the true one
        back = [(2 * radius, self.back(radius) - sag) for radius in radii]
        face = [(2 * radius, self.back(radius) + self.thickness) for radius in reversed(radii)]
        return (0, 0), (self.flat, 0), *back, *face, (0, self.thickness)

    def layer(self, column: Column) -> tuple[float, float] | None:
        return (0, self.thickness) if math.hypot(column.x, column.y) + column.radius < self.flat / 2 else None

    def blank(self) -> cq.Shape:
        return self._turned().blank()

    def facets(self) -> Mesh | None:
        return self._turned().facets()

    def _turned(self) -> Turned:
        flat, rim, thickness = self.flat / 2, self.diameter / 2, self.thickness

        def at(radius: float, above: float = 0) -> tuple[float, float]:
            return 2 * radius, self.back(radius) + above

        arcs = at((flat + rim) / 2), at((flat + rim) / 2, thickness)
        back = (0, 0), at(flat), arcs[0], at(rim - BEVEL), at(rim, thickness - EDGE)
        face = at(rim, thickness), arcs[1], at(flat, thickness), (0, thickness)
        return Turned((*back, *face), arcs=arcs)


def plough_disc(size: DiscSize, hub: HubSize, centre_hole: float = 0) -> Part:
    """With a blind centre, unless it has a `centre_hole` of that diameter."""
    middle = [Hole(centre_hole)] if centre_hole else []
    holes = Drilling((*ring(clearance(hub.bolt), hub.bolts, hub.bolt_circle), *middle), Frame.at(z=size.thickness))
    form = Dished(size.diameter, size.concavity, size.thickness, hub.flat, features=(holes,))
    centre = f"flat centre Ø{hub.flat:g}"
    centre = f"{centre}, bored Ø{centre_hole:g}," if centre_hole else f"blind {centre}"
    designation = (
        f"Plain plough disc Ø{size.diameter:g} x {size.thickness:g}, concavity {size.concavity:g}, boron steel, "
        f"{centre} with {hub.bolts} holes for M{hub.bolt} on Ø{hub.bolt_circle:g}"
    )
    return Part(f"disc_{slug(size.diameter, size.thickness)}", form, "steel", "bought", designation, "#5b6168")
