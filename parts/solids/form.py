"""What every stock form has in common: a blank, from which its features are cut.

Forms and features are frozen dataclasses of plain numbers. Equal forms are the same solid, which is
what lets a solid be built, meshed and checked once however often it is placed.
"""

import math
from dataclasses import dataclass

import cadquery as cq

from parts.model.frame import Frame
from parts.model.shape import ROUND, Callout, Feature, Fit, Profile, Shape
from parts.solids.air import AirRound
from parts.solids.bores import bores_of
from parts.solids.inlay import drilled
from parts.solids.kernel import cut, fused, one_solid, placed, rough_size

__all__ = ["ROUND", "Callout", "Feature", "Fit", "Form", "Fused", "Profile"]


@dataclass(frozen=True)
class Form(Shape):
    def blank(self) -> cq.Shape:
        """The shape before its features are cut."""
        raise NotImplementedError

    def solid(self) -> cq.Solid:
        """Build it. Use `parts.solids.body.body_of`, which builds each form once."""
        bores, features = bores_of(self)
        shape = drilled(self.blank(), bores)
        air, reach = AirRound(shape), 4 * rough_size(shape)
        for feature in features:
            if cutters := feature.overrun(air).cutters(reach):
                shape = cut(shape, cutters)
        return one_solid(shape)


@dataclass(frozen=True)
class Fused(Form):
    """Several forms as one solid, for a bought unit or a context part. Made parts are welded instead."""

    pieces: tuple[tuple[Shape, Frame], ...]

    def blank(self) -> cq.Shape:
        first, *others = (placed(form.solid(), frame) for form, frame in self.pieces)
        return fused(first, others) if others else first

    @property
    def blank_symmetry(self) -> int:
        coaxial = all(frame.origin[:2] == (0, 0) and abs(frame.z[2]) == 1 for _, frame in self.pieces)
        return math.gcd(*(form.symmetry for form, _ in self.pieces)) if coaxial else 1

    @property
    def all_fits(self) -> tuple[Fit, ...]:
        return (*super().all_fits, *(fit for form, _ in self.pieces for fit in form.all_fits))
