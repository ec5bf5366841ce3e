"""Spur and straight bevel gears: a turned blank with involute teeth."""

import math
from dataclasses import dataclass, field

import cadquery as cq

from parts.model.shape import Column
from parts.rules.teeth import Teeth
from parts.solids.form import Profile
from parts.solids.gear_faces import POINTS, SEAM, toothed
from parts.solids.gear_mesh import gear_mesh
from parts.solids.kernel import BrokenSolid
from parts.solids.mesh import Mesh
from parts.solids.turned import Turned

__all__ = ["POINTS", "SEAM", "Gear"]


@dataclass(frozen=True)
class Gear(Turned):
    """`profile` is the turned blank. Each of `teeth` is cut in the edge of it that lies at their tips.

    A bevel gear's blank holds the `rim` of its teeth. A spur gear's has a length at the tip diameter, between
    two flat faces that reach below the root. `toothed_bore` is a hole in the shape of a spur gear, cut in a
    length of bore at that shape's root diameter. The middle of one tooth lies on the x axis.
    """

    teeth: tuple[Teeth, ...] = field(default=(), kw_only=True)
    toothed_bore: Teeth | None = field(default=None, kw_only=True)
    may_be_hollow = False  # gear steels are seldom sold so
    evenly_curved = True

    @property
    def all_teeth(self) -> tuple[Teeth, ...]:
        return (*self.teeth, self.toothed_bore) if self.toothed_bore else self.teeth

    @property
    def blank_symmetry(self) -> int:
        return math.gcd(*(teeth.count for teeth in self.all_teeth))

    @property
    def turned_outline(self) -> Profile:
        return self.profile

    @property
    def rim_corners(self) -> Profile:
        return tuple(corner for teeth in self.all_teeth for corner in self.rim(teeth))

    def rim(self, teeth: Teeth) -> Profile:
        """The four corners of the blank that bound some teeth: foot, tip, tip, foot."""
        corners = self.profile
        for index in range(len(corners)):
            found = tuple(corners[(index + step) % len(corners)] for step in range(4))
            if _bounds(found, teeth, inward=teeth == self.toothed_bore):
                return found
        raise BrokenSolid(f"its blank has no rim for {teeth.count} teeth")

    def blank(self) -> cq.Shape:
        rims = {teeth: self.rim(teeth) for teeth in self.all_teeth}
        seam = next((-teeth.half_angle(teeth.addendum) for teeth in self.teeth if teeth.pitch_angle), 0)
        solid = self._swept(seam)
        for teeth, rim in rims.items():
            solid = toothed(solid, teeth, rim)
        return solid

    def facets(self) -> Mesh | None:
        if type(self).blank is not Gear.blank:
            return None
        return gear_mesh(self._polygon(), {teeth: self.rim(teeth) for teeth in self.all_teeth})

    def layer(self, column: Column) -> tuple[float, float] | None:
        """Only for bevel gears, and away from the rim in which their teeth are cut."""
        if type(self).blank is not Gear.blank or not all(teeth.pitch_angle for teeth in self.all_teeth):
            return None
        return self._layer_of_profile(column, [self.rim(teeth) for teeth in self.teeth])


def _bounds(corners: Profile, teeth: Teeth, inward: bool) -> bool:
    if teeth.pitch_angle:
        return teeth.rim in (corners, corners[::-1])
    (foot, z0), (land, z1), (other_land, z2), (other_foot, z3) = corners
    if land != other_land or (z0, z3) != (z1, z2):
        return False
    if inward:
        return math.isclose(land, teeth.root_diameter) and min(foot, other_foot) > teeth.tip_diameter
    return math.isclose(land, teeth.tip_diameter) and max(foot, other_foot) < teeth.root_diameter
