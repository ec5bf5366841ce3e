"""Flat plate: an outline in the xy plane, from z = 0 up to its thickness."""

from dataclasses import dataclass, replace

import cadquery as cq

from parts.model.frame import ORIGIN, Frame
from parts.model.outline import Outline
from parts.model.part import Stock
from parts.model.shape import Column
from parts.solids.blanks import bounds_after, is_in_metal, lie_inside, through_pockets
from parts.solids.form import ROUND, Feature, Form
from parts.solids.holes import Drilling, Hole
from parts.solids.kernel import cut, prism


@dataclass(frozen=True)
class Plate(Form):
    """`holes` are drilled from the top face. `cutouts` go right through, and may notch the edge."""

    outline: Outline
    thickness: float
    holes: tuple[Hole, ...] = ()
    cutouts: tuple[Outline, ...] = ()

    @property
    def top(self) -> Frame:
        return Frame.at(z=self.thickness)

    @property
    def drilling(self) -> Drilling:
        return Drilling(self.holes, self.top)

    @property
    def operations(self) -> tuple[Feature, ...]:
        return (self.drilling, *self.features) if self.holes else self.features

    @property
    def blank_symmetry(self) -> int:
        disc = self.outline == Outline.circle(2 * self.outline.corners[0][0])
        return ROUND if disc and not self.cutouts else 1

    def blank(self) -> cq.Shape:
        if lie_inside(self.cutouts, self.outline):
            return prism(self.outline, 0, self.thickness, self.cutouts)
        return cut(
            prism(self.outline, 0, self.thickness), [prism(each, -1, self.thickness + 1) for each in self.cutouts]
        )

    def solid(self) -> cq.Solid:
        """Plain holes are drawn out with the outline, which is far quicker than cutting them."""
        openings = (*self.cutouts, *(Outline.circle(hole.diameter, (hole.x, hole.y)) for hole in self.holes))
        plain = not any(hole.depth or hole.counterbore or hole.countersink for hole in self.holes)
        if self.holes and plain and type(self) is Plate and lie_inside(openings, self.outline):
            return replace(self, holes=(), cutouts=openings).solid()
        return super().solid()

    def layer(self, column: Column) -> tuple[float, float] | None:
        is_plain = type(self).blank is Plate.blank
        return (0, self.thickness) if is_plain and is_in_metal(column, self.outline, self.cutouts) else None

    def stock(self) -> Stock:
        pockets = (outline for _, outline in through_pockets(self.features, ORIGIN, self.thickness))
        left, bottom, right, top = bounds_after(self.outline, (*self.cutouts, *pockets))
        return Stock(flat_stock(self.thickness), blank=(right - left, top - bottom), size=self.thickness)


def flat_stock(thickness: float) -> str:
    return f"{'sheet' if thickness < 3 else 'plate'} {thickness:g}"
