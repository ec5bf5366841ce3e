"""Sprockets with true teeth, and roller chains shown as a band. The teeth are centred on z = 0; the hub rises."""

from dataclasses import dataclass, replace

import cadquery as cq
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism
from OCP.gp import gp_Vec

from parts.catalog.chains import RollerChain
from parts.catalog.shaft_fittings import key_for
from parts.catalog.sizes import next_size
from parts.model.assembly import Assembly
from parts.model.formula import asin, require
from parts.model.frame import Frame
from parts.model.outline import Outline, polar
from parts.model.part import Part, Stock
from parts.rules.belt_path import BeltPath
from parts.rules.sprocket import ONE_PIECE, Sprocket
from parts.solids.form import Callout, Feature, Form, Profile
from parts.solids.holes import Hole
from parts.solids.kernel import cut, face, one_solid, prism, revolved, wire
from parts.solids.loop import Loop
from parts.solids.milling import HubKeyway
from parts.solids.plate import Plate
from parts.solids.turned import Band, Turned

WELD = 4
SIDE_PLAY, TIP_PLAY = 0.25, 0.5  # mm between the teeth and the band that stands for the chain
BRIGHT, OILED = "#aeb4ba", "#44474c"


@dataclass(frozen=True)
class SprocketTeeth(Feature):
    """Cut in the rim of a blank from z = `start` to `end`. The relief on their sides is not modelled."""

    sprocket: Sprocket
    start: float
    end: float

    @property
    def pitch_diameter(self) -> float:
        return self.sprocket.pitch_diameter

    @property
    def symmetry(self) -> int:
        return self.sprocket.teeth

    def cutters(self, reach: float) -> list[cq.Shape]:
        outside = wire(Outline.circle(self.sprocket.tip_diameter + 10), self.start)
        waste = cq.Face.makeFromWires(outside, [wire(self.sprocket.outline(), self.start)])
        return [cq.Solid.extrudeLinear(waste, cq.Vector(0, 0, self.end - self.start))]

    def callouts(self) -> list[Callout]:
        return [Callout(f"{self.sprocket.teeth} TEETH, ISO 606", (self.sprocket.root_diameter / 2, 0, self.end))]


@dataclass(frozen=True)
class PlateWheel(Plate):
    """A disc with `SprocketTeeth`, drawn out from its finished outline: cutting many teeth is slow."""

    @property
    def turned_outline(self) -> Profile | None:
        return Turned.sleeve(2 * self.outline.bounds[2], self.holes[0].diameter, self.thickness).profile

    def stock(self) -> Stock:
        (teeth,) = self.features
        assert isinstance(teeth, SprocketTeeth)
        return Plate(teeth.sprocket.outline(), next_size("plate", self.thickness)).stock()

    def solid(self) -> cq.Solid:
        (teeth,), (bore,) = self.features, self.holes
        assert isinstance(teeth, SprocketTeeth)
        return prism(teeth.sprocket.outline(), 0, self.thickness, (Outline.circle(bore.diameter), *self.cutouts))


@dataclass(frozen=True)
class OnePiece(Turned):
    """A turned blank with a `HubKeyway` and `SprocketTeeth`, sewn from its finished faces for the same reason."""

    @property
    def turned_outline(self) -> Profile | None:
        return self.profile

    def solid(self) -> cq.Solid:
        keyway, teeth = self.features
        assert isinstance(keyway, HubKeyway)
        assert isinstance(teeth, SprocketTeeth)
        rim, bore = teeth.sprocket.outline(), _keyed_bore(keyway.bore)
        hub = Outline.circle(max(diameter for diameter, z in self.profile if z > teeth.end))
        faces = []
        for outer, inner, z in ((rim, bore, teeth.start), (rim, hub, teeth.end), (hub, bore, keyway.end)):
            faces.append(face(outer, z, [inner]))
        for wall, low, high in (
            (rim, teeth.start, teeth.end),
            (hub, teeth.end, keyway.end),
            (bore, teeth.start, keyway.end),
        ):
            faces += cq.Shape.cast(
                BRepPrimAPI_MakePrism(wire(wall, low).wrapped, gp_Vec(0, 0, high - low)).Shape()
            ).Faces()
        sewn = cq.Solid.makeSolid(cq.Shell.makeShell(faces))
        cones = (line for line in self.lines() if line[0][0] != line[1][0] and line[0][1] != line[1][1])
        lead_ins = [revolved((*cone, (0, cone[1][1]), (0, cone[0][1]))) for cone in cones]
        return one_solid(cut(sewn, lead_ins) if lead_ins else sewn)


def _keyed_bore(bore: float) -> Outline:
    key = key_for(bore)
    half, floor = asin(key.width / bore), bore / 2 + key.hub_depth
    x, y = polar(bore / 2, half)
    return Outline(((x, y, 360 - 2 * half), (x, -y, 0), (floor, -y, 0), (floor, y, 0)))


def sprocket(
    name: str,
    size: Sprocket,
    bore: float,
    length: float,
    material: str = "C45",
    windows: tuple[Outline, ...] = (),
    bar: float = 0,
) -> Part | Assembly:
    """Keyed, with the keyway facing x. `length` is through the bore, from the back of the teeth.

    Whichever way it is made, the part that holds the bore has a name that starts with `name` and the one
    with the teeth has the data table. `windows` are cut through a plate wheel. One that is turned in one piece
    may be given a thicker `bar` than it needs.
    """
    require(bore <= size.largest_bore, f"a {size.teeth}-tooth {size.chain.name} sprocket cannot be bored to {bore:g}")
    width, hub = size.chain.tooth_width, size.hub(bore)
    start, keyway = -width / 2, HubKeyway(bore, -width / 2, length - width / 2)
    notes: tuple[str, ...] = ("Relieve both sides of the teeth, and harden them to 40 HRC or more.",)
    bored = [Band(bore, length, "H7")]
    form: Form
    if size.tip_diameter <= ONE_PIECE:
        bands, teeth = [Band(size.tip_diameter, width), Band(hub, length - width)], SprocketTeeth(size, start, -start)
        form = replace(OnePiece.stepped(bands, bored, start=start, features=(keyway, teeth)), bar=bar)
        return Part(name, form, material, colour=BRIGHT, notes=notes, table=data_table(size))

    disc, seat = Outline.circle(size.tip_diameter), (Hole(hub, fit="H8"),)
    form = PlateWheel(disc, width, seat, windows, features=(SprocketTeeth(size, 0, width),))
    notes_on_welding = ("Weld on the hub's side. Runout of the teeth 0.5 at most.",)
    weldment = Assembly(name, weld=WELD, notes=notes_on_welding)
    boss = Turned.stepped([Band(hub, length, "h8")], bored, start=start, features=(keyway,))
    weldment.add(Part(f"{name}_hub", boss, "S355", colour=BRIGHT))
    cutting = "Laser-cut or mill the teeth: plasma or flame will not hold the table's limits."
    notes = (cutting, f"Face it to {width:g} mm, at least from the tips to 15 mm below the roots.", *notes)
    wheel = Part(f"{name}_wheel", form, material, colour=BRIGHT, notes=notes, table=data_table(size))
    weldment.add(wheel, Frame.at(z=start))
    return weldment


def data_table(size: Sprocket) -> tuple[tuple[str, str], ...]:
    chain = size.chain
    return (
        ("Chain", chain.name),
        ("Pitch", f"{chain.pitch:g}"),
        ("Roller diameter", f"{chain.roller:g}"),
        ("Teeth", f"{size.teeth}"),
        ("Pitch diameter", f"{size.pitch_diameter:.2f}"),
        ("Root diameter", f"{size.root_diameter:.2f} +0/-0.25"),
        ("Tip diameter", f"{size.tip_diameter:g}"),
        (f"Over Ø{chain.roller:g} pins", f"{size.over_pins:.2f} +0/-0.25"),
        ("Seating radius", f"{size.seating_radius:.2f}"),
        ("Seating angle", f"{size.seating_angle:.1f}°"),
        ("Flank radius", f"{size.flank_radius:.1f}"),
        ("Tooth width", f"{chain.tooth_width:g} h14"),
        ("Side relief", f"{0.13 * chain.pitch:.1f} at R{chain.pitch:g}"),
    )


def roller_chain_band(name: str, chain: RollerChain, links: int, path: BeltPath) -> Part:
    """`path` runs round the pitch circles. The band is as deep and wide as the chain, and straddles the teeth."""
    depth, outer, inner = chain.plate_depth / 2, chain.width / 2, chain.tooth_width / 2 + SIDE_PLAY
    roof = (1.125 * chain.pitch - chain.roller) / 2 + TIP_PLAY  # above the tips of any number of teeth
    side = ((depth, outer), (-depth, outer), (-depth, inner), (roof, inner))
    form = Loop(path, (*side, *((out, -across) for out, across in reversed(side))))
    designation = f"Roller chain {chain.name}, {links} links with a connecting link"
    mass = round(chain.mass_per_metre * links * chain.pitch / 1000, 2)
    return Part(name, form, "steel", "bought", designation, OILED, mass=mass)
