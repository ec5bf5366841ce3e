"""A body as prisms, read from its form: some that hold all its metal, and some that are certainly cut away."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from parts.catalog.shaft_fittings import key_for
from parts.checks.boxes import corners_at
from parts.checks.prism import Prism
from parts.model.formula import asin, tan
from parts.model.frame import ORIGIN, Frame, along, cross, unit
from parts.model.outline import Outline, polar
from parts.model.shape import Feature, Profile, Shape
from parts.solids import BentTube, CutSection, Folded, Plate
from parts.solids.body import Body, body_of, per_body
from parts.solids.form import Fused
from parts.solids.holes import Drilling
from parts.solids.mesh import Points
from parts.solids.milling import HubKeyway, HubSpline, Pocket, ShaftKeyway, ShaftSpline, key_outline
from parts.solids.standard.fasteners import HexHead


class Prisms(NamedTuple):
    each: list[Prism]
    corners: Points  # of the box round each


@per_body
def metal_of(body: Body) -> Prisms:
    return _boxed(list(_metal(body.form)))


@per_body
def cuts_of(body: Body) -> Prisms:
    """A machine's own form that builds its solid for itself may leave a feature uncut, so it is given none."""
    features = body.form.operations if type(body.form).solid.__module__.startswith("parts.solids") else ()
    through = body.span  # less than any through cut really is
    return _boxed([prism for feature in features for prism in _cuts(feature, through)])


def _boxed(prisms: list[Prism]) -> Prisms:
    bounds = ((prism.outline.bounds, prism.low, prism.high) for prism in prisms)
    boxes = np.array([(*flat[:2], low, *flat[2:], high) for flat, low, high in bounds]).reshape(-1, 2, 3)
    return Prisms(prisms, corners_at(boxes, [prism.frame for prism in prisms]))


def _metal(form: Shape) -> Iterator[Prism]:
    if isinstance(form, Plate) and _is_plain(form, Plate):
        yield Prism(form.outline, 0, form.thickness, openings=form.cutouts)
    elif isinstance(form, CutSection) and _is_plain(form, CutSection):
        section = form.section
        start, end = (abs(tan(angle)) * max(map(abs, section.outline.bounds)) for angle in form.cuts)
        yield Prism(section.outline, -start, form.length + end, openings=(section.void,) if section.void else ())
    elif isinstance(form, Fused) and _is_plain(form, Fused):
        yield from (prism.at(frame) for piece, frame in form.pieces for prism in _metal(piece))
    elif isinstance(form, Folded) and _is_plain(form, Folded):
        yield from _legs_and_bends(form)
    elif isinstance(form, BentTube) and _is_plain(form, BentTube):
        yield from _straights_and_bends(form)
    elif isinstance(form, HexHead) and _is_plain(form, HexHead) and form.length:
        yield Prism(Outline.hexagon(form.across_flats), 0, form.height)
        yield Prism(Outline.circle(form.diameter), -form.length, 0)
    elif profile := form.turned_outline:
        yield from _sleeves(profile)
    else:
        (left, bottom, low), (right, top, high) = body_of(form).box.tolist()
        yield Prism(Outline.box(left, bottom, right, top), low, high)


def _is_plain(form: Shape, kind: type) -> bool:
    """A subclass that builds its own solid may add metal."""
    return all(getattr(type(form), name) is getattr(kind, name) for name in ("blank", "solid"))


def _sleeve(outer: float, bore: float, low: float, high: float, frame: Frame = ORIGIN) -> Prism:
    return Prism(Outline.circle(outer), low, high, frame, (Outline.circle(bore),) if bore > 0 else ())


def _sleeves(profile: Profile) -> Iterator[Prism]:
    """One for each length between two corners, from its least diameter to its greatest."""
    edges = list(pairwise((*profile, profile[0])))
    for low, high in pairwise(sorted({z for _, z in profile})):
        walls = [(*a, *b) for a, b in edges if min(a[1], b[1]) <= low and high <= max(a[1], b[1])]
        diameters = [d0 + (d1 - d0) * (z - z0) / (z1 - z0) for d0, z0, d1, z1 in walls for z in (low, high)]
        if max(diameters) > 0:
            yield _sleeve(max(diameters), min(diameters), low, high)


def _sector(radius: float, width: float, angle: float) -> Outline:
    """A band round the origin, from the x axis anticlockwise."""
    inner, outer = radius - width / 2, radius + width / 2
    if inner <= 0:
        return Outline.circle(2 * outer)
    return Outline(((inner, 0, 0), (outer, 0, angle), (*polar(outer, angle), 0), (*polar(inner, angle), -angle)))


def _legs_and_bends(sheet: Folded) -> Iterator[Prism]:
    frames, half = sheet.frames(), sheet.thickness / 2
    for index, frame in enumerate(frames):
        yield from (prism.at(frame) for prism in _metal(sheet.plate(index)))
    for leg, bend, frame in zip(sheet.legs, sheet.bends, frames, strict=False):
        up, radius = math.copysign(1, bend.angle), bend.radius + half
        centre = Frame.facing((leg.length, 0, half + up * radius), (0, -up, 0), (0, 0, -up))
        yield Prism(_sector(radius, 2 * half, abs(bend.angle)), -sheet.width / 2, sheet.width / 2, frame @ centre)


def _straights_and_bends(tube: BentTube) -> Iterator[Prism]:
    """A bend is taken as solid, and square in section."""
    ways, size = tube.directions(), tube.diameter
    setbacks = [tube.radius * tan(angle / 2) for angle in tube.angles()]
    for corner, way, start, length in zip(tube.points, ways, (0, *setbacks), tube.straights(), strict=False):
        if length > 0:
            yield _sleeve(size, size - 2 * (tube.wall or size), start, start + length, Frame.facing(corner, way))
    for corner, (way, after), back, angle in zip(
        tube.points[1:], pairwise(ways), setbacks, tube.angles(), strict=False
    ):
        axis = unit(cross(way, after))
        outward = cross(way, axis)
        centre = Frame.facing(along(along(corner, way, -back), outward, -tube.radius), axis, outward)
        yield Prism(_sector(tube.radius, size, angle), -size / 2, size / 2, centre)


def _cuts(feature: Feature, through: float) -> Iterator[Prism]:
    """Each lies within the feature's own cutters. A feature of any other kind is taken to cut nothing."""
    if type(feature) is Drilling:
        for hole, mouth in zip(feature.holes, feature.frames(), strict=True):
            yield Prism(Outline.circle(hole.diameter), -(hole.depth or feature.wall or through), 0, mouth)
            if hole.counterbore:
                yield Prism(Outline.circle(hole.counterbore[0]), -hole.counterbore[1], 0, mouth)
    elif type(feature) is Pocket:
        yield Prism(feature.outline, -(feature.depth or through), 0, feature.on)
    elif type(feature) is ShaftKeyway:
        key = key_for(feature.shaft)
        yield from (Prism(key_outline(feature.length, key.width), 0, key.height, at) for at in feature.frames())
    elif type(feature) is HubKeyway:
        key = key_for(feature.bore)
        slot = Outline.box(feature.bore / 4, -key.width / 2, feature.bore / 2 + key.hub_depth, key.width / 2)
        yield from _round_z(slot.turned(feature.angle), feature.count, feature.start, feature.end)
    elif type(feature) is ShaftSpline:
        yield from _round_z(feature.gap, feature.size.teeth, feature.start, feature.end)
    elif type(feature) is HubSpline:
        size = feature.size
        half, inside, flank = asin(size.width / size.major), 0.45 * size.minor, size.width / 2
        tips = (*polar(size.major / 2, -half), 2 * half), (*polar(size.major / 2, half), 0)
        yield from _round_z(
            Outline(((inside, -flank, 0), *tips, (inside, flank, 0))), size.teeth, feature.start, feature.end
        )


def _round_z(outline: Outline, count: int, *ends: float) -> Iterator[Prism]:
    return (Prism(outline.turned(360 * step / count), min(ends), max(ends)) for step in range(count))
