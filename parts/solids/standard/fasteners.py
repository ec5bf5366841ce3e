"""Bolts, screws, nuts, washers and dowels.

Each stands on its seating face at z = 0. Heads, nuts and washers rise; shanks go down.
"""

from dataclasses import dataclass, replace

import cadquery as cq

from parts.catalog.fasteners import thread
from parts.catalog.sizes import next_size
from parts.model.assembly import Assembly
from parts.model.formula import cos
from parts.model.frame import Frame
from parts.model.outline import Outline
from parts.model.part import Part
from parts.solids.form import Form, Profile
from parts.solids.inlay import Inlay, inlaid
from parts.solids.kernel import cut, prism, revolved
from parts.solids.turned import Band, Turned

ZINC, BLACK = "#c9ced3", "#3a3d42"


def slug(*sizes: float) -> str:
    """Sizes as they go into a part's name: `slug(8, 22.5)` is `8x22p5`."""
    return "x".join(f"{size:g}".replace(".", "p") for size in sizes)


@dataclass(frozen=True)
class HexHead(Form):
    """A hexagon on a shank of `length`; with no length, a nut."""

    diameter: float
    across_flats: float
    height: float
    length: float

    @property
    def blank_symmetry(self) -> int:
        return 6

    @property
    def turned_outline(self) -> Profile:
        corners, size = self.across_flats / cos(30), self.diameter
        head = (size, 0), (corners, 0), (corners, self.height)
        return (
            (*head, (0, self.height), (0, -self.length), (size, -self.length))
            if self.length
            else (*head, (size, self.height))
        )

    def blank(self) -> cq.Shape:
        hexagon, circle = Outline.hexagon(self.across_flats), Outline.circle(self.diameter)
        if not self.length:
            return prism(hexagon, 0, self.height, [circle])
        shank = Inlay(prism(circle, -self.length, 0).wrapped, 0, 0, levels=(0,))
        return inlaid(prism(hexagon, 0, self.height), [shank])


@dataclass(frozen=True)
class SocketHead(Form):
    """A turned screw with a hexagon socket sunk in its top."""

    profile: Profile
    socket: float

    @property
    def blank_symmetry(self) -> int:
        return 6

    @property
    def turned_outline(self) -> Profile:
        return self.profile

    def blank(self) -> cq.Shape:
        top = max(z for _, z in self.profile)
        return cut(revolved(self.profile), [prism(Outline.hexagon(self.socket), top - 0.6 * self.socket, top + 1)])


def hex_bolt(size: float, length: float, grade: str = "8.8") -> Part:
    row = thread(size)
    standard = "ISO 4014" if length >= 5 * size else "ISO 4017"
    name = f"bolt_m{slug(size, length)}{_suffix(grade)}"
    form = HexHead(size, row.across_flats, row.head_height, length)
    return Part(name, form, "steel", "bought", f"Hexagon bolt {standard} - {row.name} x {length:g} - {grade}", ZINC)


def set_screw(size: float, least_length: float) -> Part:
    """A hexagon screw of a stock length that is threaded up to its head. It has the frame `tip`."""
    length = next_size("bolt length", least_length)
    bolt = hex_bolt(size, length)
    designation = bolt.designation.replace("ISO 4014", "ISO 4017")
    return replace(bolt, name=f"set_{bolt.name}", designation=designation, frames={"tip": Frame.at(z=-length)})


def cap_screw(size: float, length: float, grade: str = "8.8") -> Part:
    row = thread(size)
    profile = Turned.stepped([Band(size, length), Band(row.cap_diameter, size)], start=-length).profile
    designation = f"Socket cap screw ISO 4762 - {row.name} x {length:g} - {grade}"
    name = f"cap_screw_m{slug(size, length)}{_suffix(grade)}"
    return Part(name, SocketHead(profile, row.socket), "steel", "bought", designation, BLACK)


def countersunk_screw(size: float, length: float) -> Part:
    """Its top is at z = 0, and `length` includes the head."""
    row = thread(size)
    head = (row.countersunk_diameter - size) / 2
    bands = [Band(size, length - head), Band(size, head, to=row.countersunk_diameter)]
    form = SocketHead(Turned.stepped(bands, start=-length).profile, row.socket)
    designation = f"Countersunk screw ISO 10642 - {row.name} x {length:g} - 10.9"
    return Part(f"countersunk_screw_m{slug(size, length)}", form, "steel", "bought", designation, BLACK)


def nut(size: float, locking: bool = True, grade: str = "8.8") -> Part:
    """An all-metal lock nut unless `locking` is off: farm machines shake. Its class suits a bolt of `grade`."""
    row = thread(size)
    name, kind = ("lock_nut", "Lock nut ISO 7042") if locking else ("nut", "Hexagon nut ISO 4032")
    form = HexHead(size, row.across_flats, row.nut_height, 0)
    frames = {"top": Frame.at(z=row.nut_height)}
    designation = f"{kind} - {row.name} - {grade.partition('.')[0]}"
    return Part(f"{name}_m{slug(size)}{_suffix(grade)}", form, "steel", "bought", designation, ZINC, frames)


def washer(size: float, grade: str = "8.8") -> Part:
    """Hard enough for a bolt of `grade`."""
    row = thread(size)
    form = Turned.sleeve(row.washer_diameter, row.washer_bore, row.washer_thickness)
    frames = {"top": Frame.at(z=row.washer_thickness)}
    suffix, hardness = ("", 200) if grade == "8.8" else ("_hard", 300)
    designation = f"Washer ISO 7089 - {size:g} - {hardness} HV"
    return Part(f"washer_m{slug(size)}{suffix}", form, "steel", "bought", designation, ZINC, frames)


def dowel(diameter: float, length: float) -> Part:
    """Hardened, with an extraction thread; from z = 0 up."""
    form = Turned.stepped([Band(diameter, length, "m6")])
    designation = f"Dowel pin ISO 8735 - {diameter:g} m6 x {length:g}, hardened"
    return Part(f"dowel_{slug(diameter, length)}", form, "hardened steel", "bought", designation, ZINC)


def bolted_joint(size: float, grip: float, grade: str = "8.8") -> Assembly:
    """A bolt through `grip` mm of metal from z = 0 down, with a washer and a lock nut beneath."""
    row = thread(size)
    length = next_size("bolt length", grip + row.washer_thickness + row.nut_height + 2 * row.pitch)
    joint = Assembly(f"bolted_joint_m{slug(size, round(grip, 2))}")
    beneath, plain = Frame.at(z=-grip).flipped(), washer(size)
    joint.add(hex_bolt(size, length, grade))
    joint.add(plain, beneath)
    joint.add(nut(size), beneath @ plain["top"])
    return joint


def _suffix(grade: str) -> str:
    return "" if grade == "8.8" else f"_{slug(float(grade))}"
