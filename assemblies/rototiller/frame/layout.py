"""Where the shafts, the hood, the engine and the crossbar stand.

The machine is laid out as seen from its left: x runs rearward from the rotor's axis, y up, and z to the left
from the middle. Everything turns anticlockwise.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from assemblies.rototiller.drive.envelope import overall_width
from assemblies.rototiller.drive.sizing import Drive
from assemblies.rototiller.frame.bed import ENGINE_GAP, ENGINE_SLIDE, Bed, lightest_bed
from assemblies.rototiller.frame.stance import COLUMN, Room, Stance, take_up
from assemblies.rototiller.gauges import Gauges
from assemblies.rototiller.inputs import MOST_LEAN, Inputs
from assemblies.rototiller.rotor.duty import Duty
from assemblies.rototiller.tail.knife import KNIFE_PITCH, KNIFE_TOP, Knife
from assemblies.rototiller.tail.tubes import Leg
from parts.catalog import round_up, thread
from parts.catalog.bearing_units import BearingUnit
from parts.elements.belt_drive import IDLER_BOSS
from parts.joints import Member
from parts.model import Frame, Point, cos, heading, polar, sin

Circle = tuple[float, float, float]  # x, y, radius
SEAL_LAND = 1.25  # bolt diameters, from a bolt to the edge of its seal plate
CLAMP_OVER_BOLT = 2.5  # the diameter of the clamp plate under a bolt's head on a slot
SHAFT_PLAY = 8  # on the diameter of a shaft's opening in a side plate, since it is put in at a slant
FLANGE_STEPS = 4  # circles that stand for each straight side of a bearing's flange
SIDE_GAP = 20  # from the outermost blades to the side plates, past the bearings' bolt heads
OVER_CLAMPS = 12  # from the clamp plates to the idler's arm, past the bolts' heads
STARTER_ROOM = 40  # from the engine to the right plate
ENGINE_ROOM = 8  # round it
LOW_SLOPES, STEEPEST_BELTS = range(-40, 41), 90  # degrees at which the belts rise to the engine
OVER_CROSSBAR = 80  # of the legs' tops, besides the height through which they are raised
PAST_TYRE, BEYOND_HUB = 10, 14  # a wheel's hub over its tyre; the collar and the pin at its ends
NEAREST_LEGS, FURTHEST_LEGS = 90, 170  # from the middle: any nearer, the knife's pin could not be drawn
PAST_LUGS = 335  # from the middle: the least for a leg that stands outside the handles
INSIDE_UNITS = 45  # from a wheel's axle to the side plate, for the bearings that stand inside it
BELT_SLOPE = 20  # degrees: the most that is reckoned on before the engine is placed
HIGH_TENSILE = "10.9"  # the bolts on the chains' side: ordinary ones would slip, unless their units were larger
LEFT, RIGHT = 1, -1  # along z


class Stock(NamedTuple):
    """The sizes that the loads set, and that move the rest when they change."""

    units: tuple[BearingUnit, ...]  # of the first countershaft, the second and the rotor's driven end
    idle_unit: BearingUnit  # on the rotor's left end, which carries no chain
    rotor_shaft: float  # under the flanges
    left_plate: float
    right_plate: float
    far_unit: BearingUnit | None = None  # on the second countershaft's left end, if that is turned down to it
    rotor_bolts: str = HIGH_TENSILE  # the grade of those that hold the rotor's driven end


class Build(NamedTuple):
    """What the shop's rack, the soil and the machine's own weight decide."""

    gauges: Gauges
    hoop: tuple[float, ...]  # the diameter and the wall of the tube that guards the engine
    knife: Knife

    slope: float | None  # the least of the belts, up to an engine that stands over the wheels; or it lies low, ahead
    leg: Leg
    track: float = NEAREST_LEGS  # the least from the middle to each leg


@dataclass(frozen=True)
class Layout:
    inputs: Inputs
    duty: Duty
    drive: Drive
    build: Build
    stock: Stock

    @property
    def radius(self) -> float:
        """The rotor's."""
        return self.duty.job.radius

    @property
    def units(self) -> tuple[BearingUnit, ...]:
        return self.stock.units

    @property
    def left_units(self) -> tuple[BearingUnit, ...]:
        return self.units[0], self.stock.far_unit or self.units[1], self.stock.idle_unit

    @property
    def gauges(self) -> Gauges:
        return self.build.gauges

    @property
    def crossbar(self) -> float:
        """The side of its square tube."""
        return self.build.leg.crossbar.width

    @cached_property
    def stance(self) -> Stance:
        ahead = self.drive.belt_centres * cos(BELT_SLOPE) - self.drive.engine.rear - ENGINE_SLIDE
        if self.build.slope is not None:
            ahead = math.inf
        room = Room(self.drive, self.units[:2], self.inputs.wheels.diameter / 2, self.build.leg, self.surface, ahead)
        return room.nearest(self.over_hood)

    @cached_property
    def axes(self) -> tuple[Point, Point, Point]:
        second = polar(self.drive.second.centres, self.stance.rise)
        return polar(self.drive.first.centres, self.stance.rise, second), second, (0.0, 0.0)

    @cached_property
    def take_up(self) -> tuple[float, float, float]:
        return take_up(self.drive)

    def unit_angle(self, shaft: int) -> float:
        """A countershaft's units lie along their slots. The rotor's lie level, out of the soil."""
        return self.stance.rise if self.take_up[shaft] else 0

    def places(self, shaft: int, along: float = 0) -> list[Point]:
        """Of a point `along` a shaft's bearing unit, at both ends of its take-up."""
        return [polar(along + slid, self.unit_angle(shaft), self.axes[shaft]) for slid in {0, self.take_up[shaft]}]

    @cached_property
    def half_span(self) -> float:
        """From the middle to a side plate's inner face. A narrow rotor's frame still holds its wheels and engine."""
        engine = self.drive.engine
        beside = max(STARTER_ROOM, engine.shaft_length)  # it is set down there, and its shaft slid through the plate
        round_engine = math.ceil((ENGINE_GAP + overall_width(engine) + beside) / 2)
        return max(self.inputs.work.width / 2 + SIDE_GAP, round_up(self.build.track + self._beside_leg), round_engine)

    @cached_property
    def bed(self) -> Bed:
        return lightest_bed(self.inputs, self.drive, 2 * self.half_span, self.build.hoop[0])

    @property
    def legs(self) -> float:
        """From the middle to each wheel's leg. The nearer it is to a side plate, the less it bends the crossbar."""
        outmost = math.floor(self.half_span - self._beside_leg)
        return outmost if outmost >= PAST_LUGS else min(FURTHEST_LEGS, outmost)

    @property
    def _beside_leg(self) -> float:
        return self.build.leg.tube / 2 + self.inputs.wheels.width + PAST_TYRE + BEYOND_HUB + INSIDE_UNITS

    def face(self, side: int) -> float:
        """From the middle to a side plate's outer face."""
        return self.half_span + self.side_plate(side).thickness

    def outside(self, side: int) -> Frame:
        """On a side plate's outer face, with z pointing outward."""
        face = Frame.at(z=side * self.face(side))
        return face if side == LEFT else face.flipped()

    def side_plate(self, side: int, slotted: bool = False) -> Member:
        name, thickness = ("left", self.stock.left_plate) if side == LEFT else ("right", self.stock.right_plate)
        return replace(Member.plate(f"{name}_side_plate", self.inputs.frame.material, thickness), slotted=slotted)

    @property
    def thinner_plate(self) -> Member:
        """It stands for both, in a joint that is made at each side."""
        return Member("*_side_plate", self.inputs.frame.material, min(self.stock.left_plate, self.stock.right_plate))

    @property
    def over_hood(self) -> float:
        """The hood's outer radius."""
        return self.radius + self.inputs.frame.tip_clearance + self.gauges.hood

    @property
    def surface(self) -> float:
        """The y of the untilled ground."""
        return self.inputs.work.depth - self.radius

    def unit_shape(self, shaft: int, sealed: bool = False) -> list[tuple[float, float]]:
        """The circles round which a bearing unit's flange is drawn: how far along it each is, and its radius.

        The seal plate under it also covers its slots, and leaves land for the sealant round its bolts.
        """
        unit = self.units[shaft]
        end, ear = unit.bolt_spacing / 2, (unit.length - unit.bolt_spacing) / 2
        if sealed:
            end, ear = end + self.take_up[shaft], max(ear, round_up(SEAL_LAND * unit.bolt))
        return [(end, ear), (0, unit.width / 2), (-end, ear)]

    def unit_circles(self, *shafts: int, spare: float = 0, sealed: bool = False) -> list[Circle]:
        """What these shafts' bearing units, or their seal plates, can cover, and `spare` more all round."""
        return [
            (*place, radius + spare)
            for shaft in shafts
            for along, radius in self.unit_shape(shaft, sealed)
            for place in self.places(shaft, along)
        ]

    @cached_property
    def engine(self) -> Point:
        """Its shaft: as low as leaves room round it."""
        slopes = LOW_SLOPES if self.build.slope is None else range(math.ceil(self.build.slope), STEEPEST_BELTS)
        places = [polar(self.drive.belt_centres, 180 - slope, self.axes[0]) for slope in slopes]
        roomy = (place for place in places if self.room_round(place) >= ENGINE_ROOM)
        return next(roomy, None) or max(places, key=self.room_round)

    def room_round(self, engine: Point) -> float:
        """From the box round an engine and its bed to the hood, a bearing, or the tops of the legs and the knife.

        Its nuts are passed in under the bed, and so have a box of their own.
        """
        size = self.drive.engine
        left = engine[0] - max(size.front + ENGINE_SLIDE, self.heel)
        right = engine[0] + max(size.rear + ENGINE_SLIDE, self.heel)
        under, nut = engine[1] - size.shaft_height - self.bed.depth, thread(size.bolt)
        half = (size.bolts_along + nut.washer_diameter) / 2
        body = left, under, right, engine[1] + size.top
        nuts = engine[0] - half, under - nut.nut_height, engine[0] + half, under
        return min(_room(box, tuple(self._round_engine)) for box in (body, nuts))

    @cached_property
    def _round_engine(self) -> list[Circle]:
        """The hood, the countershafts' bearings with the straight sides of their flanges, and the column."""
        circles: list[Circle] = [(0, 0, self.over_hood), *self._column]
        for shaft in (0, 1):
            shape = self.unit_shape(shaft)
            for (start, first), (end, last) in pairwise(shape):
                for share in (step / FLANGE_STEPS for step in range(FLANGE_STEPS)):
                    places = self.places(shaft, start + share * (end - start))
                    circles += [(*place, first + share * (last - first)) for place in places]
            circles += [(*place, shape[-1][1]) for place in self.places(shaft, shape[-1][0])]
        return circles

    def from_welds(self, point: Point) -> float:
        """From a point on a side plate to the nearest of what is welded to its inner face."""
        (x, y), half = self.stance.crossbar, self.crossbar / 2
        (front, top), (rear, _) = self.bed_heels
        beds = [(start, top - self.bed.depth, start + self.bed.width, top) for start in (front, rear - self.bed.width)]
        boxes = (x - half, y - half, x + half, y + half), *beds
        to_hood = abs(math.hypot(*point) - self.over_hood)
        return min(to_hood, *(_from_box(box, *point) for box in boxes))

    @property
    def knife(self) -> Knife:
        return self.build.knife

    @cached_property
    def _column(self) -> list[Circle]:
        """Where the legs and the knife rise through their sockets."""
        (x, _), (_, y) = self.stance.axle, self.stance.crossbar
        tilth, clearance = self.inputs.work.depth, self.inputs.wheels.ground_clearance
        to_clear_road = self.knife.depth - tilth + clearance + self.build.leg.socket / 2 * sin(MOST_LEAN)
        knife = KNIFE_TOP + round_up(to_clear_road / cos(MOST_LEAN), KNIFE_PITCH)
        top = y + max(OVER_CROSSBAR + tilth + clearance, knife)
        return [(x, height, COLUMN) for height in (y, (y + top) / 2, top - COLUMN / 2)]

    @property
    def bed_heels(self) -> list[Point]:
        """Of the front angle and the rear one."""
        x, y = self.engine
        return [(x + way * self.heel, y - self.drive.engine.shaft_height) for way in (-1, 1)]

    @cached_property
    def heel(self) -> float:
        """From the engine's shaft to the heel of each angle under it."""
        return self.drive.engine.bolts_along / 2 + self.bed.gauge

    @property
    def shoulder(self) -> Frame:
        """Where the engine's shaft leaves its crankcase."""
        return Frame.at(*self.engine, self.half_span - ENGINE_GAP)

    @property
    def arm_top(self) -> float:
        """From the left plate to the outer face of the idler's arm."""
        return round_up(self.gauges.medium + OVER_CLAMPS + self.gauges.thick)

    @property
    def under_arm(self) -> float:
        """Likewise, to its inner face."""
        return self.arm_top - self.gauges.thick

    @property
    def cable_height(self) -> float:
        """Likewise, to its middle."""
        return self.arm_top - self.gauges.thick / 2

    @property
    def pulley_gap(self) -> float:
        """Likewise, to the pulleys' rims."""
        return self.arm_top + IDLER_BOSS

    @property
    def belt_plane(self) -> Frame:
        """Through the middle of the belts."""
        belt = self.drive.belt
        return Frame.at(z=self.face(LEFT) + self.pulley_gap + belt.section.face_width(belt.count) / 2)

    @property
    def belt_frame(self) -> Frame:
        """That of the drive's `belt` and its pulls."""
        return self.belt_plane.moved(*self.engine).turned(z=heading(self.engine, self.axes[0]))


def rounded(point: Point) -> Point:
    """To the nearest half millimetre, for a place that is free."""
    return round(2 * point[0]) / 2, round(2 * point[1]) / 2


@lru_cache(maxsize=1024)  # the engine is placed anew for each size of shaft that is tried
def _room(box: tuple[float, float, float, float], circles: tuple[Circle, ...]) -> float:
    return min(_from_box(box, x, y) - radius for x, y, radius in circles)


def _from_box(box: tuple[float, float, float, float], x: float, y: float) -> float:
    left, bottom, right, top = box
    return math.hypot(max(left - x, 0, x - right), max(bottom - y, 0, y - top))
