"""One blade: a serrated triangle, bent sideways from a root that two bolts hold on its flange.

Radii run from the rotor's axis, along the blade's middle.
"""

import math
from dataclasses import dataclass, replace
from itertools import product

from assemblies.rototiller.gauges import plates_for
from assemblies.rototiller.inputs import BLADE_BOLTS, BLADE_THICKNESSES, Inputs
from parts.catalog import rack, round_down, round_up, thread
from parts.catalog.shop import PLATE, cache_per_shop
from parts.elements.framework import Cut, Steel
from parts.elements.shaft import first_that_passes
from parts.joints import Bolted, Member
from parts.model import Frame, Outline, Sheet, cos, sin
from parts.rules import Load, bolt, strength

WELD_ROOM = 6  # round the shaft, for the fillets that hold a flange
BOLT_RADII = (1 / 4, 1 / 3, 0.4)  # of the rotor's: further out, the flange is heavier but the bolts' lever is shorter
TIP = 10.0  # width of the blade's end
PLAIN = 4.0  # of the slanted leg, between the bend and the first tooth
SHORTEST_EDGE = 20  # that is toothed
STEEPEST = 55  # degrees of bend
SIDE_SHARE = 0.25  # sideways force over cutting force
STEEL = 7.85e-6  # kg/mm3
BOLTS_MASS = 9e-5  # kg of its two bolts with their nuts, for each mm3 of their thread cubed
HOLE_NOTCH = 2.7  # stress at a hole's edge over that of the net section in bending; fitted to the blade's FEA
FLAT_NOTCH = 1.9  # likewise, when it is bent the flat way; the two peaks lie apart


@dataclass(frozen=True)
class Blade:
    material: str
    thickness: float
    bolt: float
    bolt_radius: float  # to the line between its two bolts
    angle: float  # of the bend
    length: float  # of the slanted leg
    teeth: int

    @property
    def bolt_spacing(self) -> float:
        return 3 * self.bolt

    @property
    def width(self) -> float:
        return 5.5 * self.bolt

    @property
    def edge(self) -> float:
        """From the bolts to the inner end."""
        return 1.5 * self.bolt

    @property
    def to_bend(self) -> float:
        """From the bolts. Any nearer, bending would pull their holes out of round."""
        return thread(self.bolt).clearance_hole / 2 + 2 * self.thickness + self.bend_radius

    @property
    def bend_radius(self) -> float:
        return 2 * self.thickness

    @property
    def tip_radius(self) -> float:
        bend = (self.bend_radius + self.thickness) * sin(self.angle)
        return self.bolt_radius + self.to_bend + bend + self.length * cos(self.angle)

    @property
    def reach(self) -> float:
        """Sideways, from the middle of a flange as thick as the blade."""
        return 1.5 * self.thickness + self.bend_radius * (1 - cos(self.angle)) + self.length * sin(self.angle)

    @property
    def mass(self) -> float:
        """With its bolts and nuts."""
        arc = math.radians(self.angle) * (self.bend_radius + self.thickness / 2)
        plain = (self.edge + self.to_bend + arc + PLAIN) * self.width
        toothed = (self.length - PLAIN) * ((self.width + TIP) / 2 - self.tooth_depth)
        holes = 2 * math.pi * thread(self.bolt).clearance_hole ** 2 / 4
        return STEEL * (plain + toothed - holes) * self.thickness + BOLTS_MASS * self.bolt**3

    @property
    def flange_diameter(self) -> float:
        return round_up(2 * (math.hypot(self.bolt_radius, self.bolt_spacing / 2) + self.edge))

    def flange_mass(self, shaft: float) -> float:
        return STEEL * math.pi * (self.flange_diameter**2 - shaft**2) / 4 * self.thickness

    @property
    def heads(self) -> Frame:
        """The frame of its bolts, from the middle of its flange."""
        return Frame.at(x=self.bolt_radius, z=1.5 * self.thickness)

    def strike(self, force: float) -> Load:
        """The soil's on its tip, from the middle of its flange. The side force lifts it off the flange."""
        return Load((self.tip_radius, 0, self.reach), (0, force, SIDE_SHARE * force))

    @property
    def tooth_depth(self) -> float:
        return min(3.0, round(0.35 * (self.length - PLAIN) / self.teeth, 1))

    def gullets(self) -> list[tuple[float, float]]:
        """The foot of each tooth: how far along the slanted leg, and half the width that is left there."""
        pitch = (self.length - PLAIN) / self.teeth
        stations = (PLAIN + pitch * (tooth + 0.3) for tooth in range(self.teeth))
        return [(along, self._half_width(along) - self.tooth_depth) for along in stations]

    def outline(self) -> Outline:
        """Of the slanted leg. Both edges are toothed, so a worn blade can be swapped to the flange's other face."""
        pitch = (self.length - PLAIN) / self.teeth
        edge = [(0.0, self.width / 2), (PLAIN, self.width / 2)]
        for tooth, gullet in enumerate(self.gullets(), 1):
            edge += [gullet, (PLAIN + pitch * tooth, self._half_width(PLAIN + pitch * tooth))]
        edge = [(round(x, 2), round(y, 2)) for x, y in edge]
        return Outline.polygon(*((x, -y) for x, y in edge), *reversed(edge))

    def _half_width(self, along: float) -> float:
        return (self.width + (TIP - self.width) * (along - PLAIN) / (self.length - PLAIN)) / 2


def size_blade(
    inputs: Inputs, rotor: float, shaft: float, flanges: int, force: float, sheet: Sheet
) -> tuple[Blade, Bolted]:
    """The lightest that passes, for a `rotor` of that radius on a `shaft` of that diameter."""

    def rate(blade: Blade, sheet: Sheet) -> Bolted:
        bolts = _rate(inputs, blade, shaft, force, sheet)
        _check_way_in(blade, bolts, (inputs.work.width - 2 * blade.reach) / (flanges - 1), sheet)
        return bolts

    given = inputs.blade
    bolts = [given.bolt] if given.bolt else BLADE_BOLTS[1:]  # an M6 does not last in soil
    thicknesses = [given.thickness] if given.thickness else plates_for(BLADE_THICKNESSES)
    tried = (_shape(inputs, rotor, shaft, *sizes) for sizes in product(bolts, thicknesses, BOLT_RADII))
    each = inputs.rotor.blades_per_flange
    shapes = sorted(filter(None, tried), key=lambda blade: each * blade.mass + blade.flange_mass(shaft))
    shapes.sort(key=lambda blade: not rack.has(PLATE, blade.thickness))
    if not shapes:
        subject = "There is room between the flange and the tip circle for a blade that reaches so far sideways"
        sheet.give_up("blade_length", subject, "Raise rotor.radius, or lower blade.reach or blade.bolt.")
    shapes.append(max(shapes, key=lambda blade: (blade.bolt, blade.thickness, blade.bolt_radius)))  # if none passes
    blade = first_that_passes(shapes, rate)
    how = "that of the lightest blade and flange that pass"
    sheet.choose("blade_bolt", given.bolt, "mm", how, lambda: blade.bolt)
    sheet.choose("blade_thickness", given.thickness, "mm", how, lambda: blade.thickness)
    sheet.record("blade_bend", blade.angle, "deg", "the least that reaches far enough sideways")
    return blade, rate(blade, sheet)


def _check_way_in(blade: Blade, bolts: Bolted, pitch: float, sheet: Sheet) -> None:
    """A bolt goes in between its blade and the next flange."""
    room, needed = pitch - 2 * blade.thickness, bolts.length + bolts.thread.head_height
    subject = "The room between a blade and the next flange, to put its bolts in,"
    mend = "Lower blade.thickness, blade.bolt or rotor.flanges, or raise blade.reach."
    sheet.at_least("blade_bolt_room", subject, room, needed, "mm", mend, parts=("flange*",))


def _shape(inputs: Inputs, rotor: float, shaft: float, size: float, thickness: float, share: float) -> Blade | None:
    """The root clears the flange's weld, and the washers of the next blade's bolts."""
    given, between = inputs.blade, 360 / inputs.rotor.blades_per_flange
    flat = Blade(given.material, thickness, size, 0, 0, 0, given.teeth)
    beside = flat.width / 2 + 1 + thread(size).washer_diameter / 2 + flat.bolt_spacing / 2 * cos(between)
    inmost = max(shaft / 2 + WELD_ROOM + flat.edge, share * rotor)
    radius = round_up(max(inmost, beside / sin(between) if between < 180 else 0))
    bolted = replace(flat, bolt_radius=radius)
    bend = _bend(bolted, rotor, given.reach)
    return replace(bolted, angle=bend[0], length=bend[1]) if bend else None


@cache_per_shop
def _bend(flat: Blade, rotor: float, reach: float) -> tuple[float, float] | None:
    """The least angle, and the length beyond it, that give that `reach` sideways with the tip at the radius `rotor`."""
    tip = math.sqrt(rotor**2 - (TIP / 2) ** 2)
    for angle in range(5, STEEPEST + 1):
        stub = replace(flat, angle=angle)
        blade = replace(stub, length=round_down((tip - stub.tip_radius) / cos(angle), 0.1))
        if blade.length >= PLAIN + SHORTEST_EDGE and blade.reach >= reach:
            return angle, blade.length
    return None


def _rate(inputs: Inputs, blade: Blade, shaft: float, force: float, sheet: Sheet) -> Bolted:
    """Its bolts are rated as if they had slipped."""
    t, width, hole = blade.thickness, blade.width, thread(blade.bolt).clearance_hole
    plies = Member.plate("blade", blade.material, t), Member.plate("flange", inputs.frame.material, t)
    lever = blade.tip_radius - blade.bolt_radius
    mend = "Raise blade.thickness, blade.bolt or rotor.flanges, or take a stronger blade.material."
    steel = Steel(blade.material, sheet, inputs.strength.safety_factor, mend)

    twisting = sheet.derive("blade_twist", "N*m", "F * e / 1000", "the tip's offset", F=force, e=blade.reach - 1.5 * t)
    shear = sheet.apply("blade_shear", strength.rectangle_shear, twisting, width, t)
    both_ways = "6 * F * L / (t * w**2) + 6 * k * F * L / (w * t**2)"
    bending = sheet.derive(
        "blade_root_bending",
        "MPa",
        both_ways,
        strength.BEAM,
        F=force,
        L=lever - blade.to_bend,
        t=t,
        w=width,
        k=SIDE_SHARE,
    )
    root = sheet.apply("blade_root_stress", strength.von_mises, bending, shear)
    steel.hold("blade_root", "the blade, at its bend", root, plies[0])

    def at_gullet(along: float, half: float) -> float:
        moment = force * (blade.length - along)
        return 6 * moment / (t * (2 * half) ** 2) + 6 * SIDE_SHARE * moment / (2 * half * t**2)

    worst = max(at_gullet(*gullet) for gullet in blade.gullets())
    sheet.record("blade_tooth_stress", worst, "MPa", "bending both ways, at the foot of the worst tooth")
    steel.hold("blade_teeth", "the blade, between its teeth", worst, plies[0])

    strike = blade.strike(force).seen_from(Frame.at(x=shaft / 2))
    cut = Cut(edge=abs(strike.couple[2]) / 1000, flat=abs(strike.couple[1]) / 1000, twist=strike.couple[0] / 1000)
    disc = replace(steel, grade=inputs.frame.material)
    disc.check("flange_root", "a flange, beside the shaft", disc.plate("flange", t, width + shaft / 2, [cut]))

    pattern = (0, blade.bolt_spacing / 2), (0, -blade.bolt_spacing / 2)
    load, beside = blade.strike(force).seen_from(blade.heads), (width - blade.bolt_spacing) / 2
    bolts = Bolted("tine_bolts", blade.bolt, plies, pattern, (load,), carried_by="shanks", edge=beside)
    bolts = steel.checked(replace(bolts, factor=steel.factor, mend=mend))
    on_bolt = max(bolt.share_load(pattern, load, blade.edge)).shear
    sheet.record("blade_bolt_force", on_bolt, "N", "a couple and a shear")
    sheet.derive("blade_bolt_shear", "MPa", "F / A_s", "in the thread", F=on_bolt, A_s=bolts.thread.stress_area)

    net = "6 * F * L * w / (t * (w**3 - 2 * d**3 - 6 * d * s**2))"
    across = sheet.derive(
        "blade_net_bending", "MPa", net, strength.BEAM, F=force, L=lever, t=t, w=width, d=hole, s=blade.bolt_spacing
    )
    edge = sheet.derive(
        "blade_hole_edge", "MPa", "K * sigma + F / (d * t)", "notch and bolt bearing",
        K=HOLE_NOTCH, sigma=across, F=on_bolt, d=blade.bolt, t=t,
    )  # fmt: skip
    flatwise = sheet.derive(
        "blade_hole_face", "MPa", "K * 6 * k * F * L / ((w - 2 * d) * t**2)", "the side force, on a thin blade",
        K=FLAT_NOTCH, k=SIDE_SHARE, F=force, L=lever, w=width, d=hole, t=t,
    )  # fmt: skip
    stress = sheet.apply("blade_hole_stress", strength.von_mises, max(edge, flatwise), shear)
    steel.hold("blade_holes", "the blade, at its bolt holes", stress, plies[0])
    return bolts
