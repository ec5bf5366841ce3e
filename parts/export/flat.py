"""The flat pattern of a part: what a cutting table makes of it, before any folding or machining.

It is seen from the part's top face. Nothing is cut that the finished part still needs: a hole that is
to be tapped or reamed is left undersize, one that the table cannot hold to its size is left to the drill, and
whatever does not go square through is left alone.
"""

import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import cadquery as cq

from parts import store
from parts.catalog.fasteners import threads
from parts.export.contours import Contours, circle_of
from parts.export.tracing import is_upright_prism, outline_of
from parts.model.frame import Frame
from parts.model.outline import Outline, Point
from parts.model.shape import Shape
from parts.solids import Bend, Drilling, Feature, Folded, Hole, HubKeyway, Plate, Turned
from parts.solids.flats import CLOSE, Flat, flats_of, needs_drill, spans, through_holes
from parts.solids.kernel import BrokenSolid, face, placed

REAMING = ((10, 0.2), (20, 0.3), (30, 0.5), (math.inf, 2.0))  # up to this diameter, leave so much on it, in mm
UNDER_ANY_THREAD = 0.8  # of its diameter: smaller than the tapping drill of every coarse thread from M2 up
CUT_TRUE = 6  # mm: the thickest plate in which a cutting table is taken to hold ISO 2768-m
LEAST_SPARE, SPARE = 1.0, 0.2  # mm, and share of the thickness, by which a table cuts under the drill that follows it


class BendLine(NamedTuple):
    """The middle of a bend."""

    start: Point
    end: Point
    bend: Bend
    allowance: float  # the length of sheet that it takes up, half on each side of the line


@dataclass(frozen=True)
class FlatPattern:
    outline: Outline
    openings: tuple[Outline, ...] = ()  # cut to their finished size
    pilots: tuple[Outline, ...] = ()  # round holes, cut undersize
    bend_lines: tuple[BendLine, ...] = ()
    finished: bool = True  # False if it must be machined after cutting
    drilled: tuple[Outline, ...] = ()  # plain holes that are too narrow or too close to cut, at their finished size
    starts: tuple[Outline, ...] = ()  # smaller holes that the table cuts in the wider of those, for the drill to follow
    whole: bool = True  # its loops show every feature, so the part is the same right through

    @property
    def area(self) -> float:
        return self.outline.area - sum(loop.area for loop in (*self.openings, *self.pilots, *self.drilled))

    @property
    def contours(self) -> Contours:
        """Only what the table cuts."""
        return Contours(self.outline, (*self.starts, *self.openings))


@lru_cache(maxsize=512)
def flat_pattern(form: Shape) -> FlatPattern:
    """Of any form whose stock has a blank. One that is neither plate nor folded sheet gets the bare blank."""
    if isinstance(form, Plate | Folded):
        lines = tuple(_bend_lines(form)) if isinstance(form, Folded) else ()
        kept = store.remember(store.content_key("flat pattern", form), lambda: _cut(form, lines), _encoded, _decoded)
        return replace(kept, bend_lines=lines)
    blank = form.stock().blank
    if blank is None:
        raise ValueError(f"a {type(form).__name__} is not cut from plate")
    return FlatPattern(
        Outline.circle(blank[0]) if isinstance(form, Turned) else Outline.rectangle(*blank), finished=False
    )


def cut_size(hole: Hole) -> float:
    """The tapping drill for a thread, a reaming or boring size for a fit, else the hole's own diameter."""
    if hole.threaded:
        listed = (row.tap_drill for row in threads() if row.diameter == hole.diameter)
        return next(listed, UNDER_ANY_THREAD * hole.diameter)
    return hole.diameter - (next(spare for up_to, spare in REAMING if hole.diameter <= up_to) if hole.fit else 0)


def is_close(hole: Hole, thickness: float) -> bool:
    """Whether a plain hole is sized more finely than flame or plasma holds, as a pin's is. A bolt's has room to spare.

    >>> [is_close(Hole(diameter), 15) for diameter in (25.7, 26, 17.5)], is_close(Hole(25.7), 6)
    ([True, False, False], False)
    """
    for_a_bolt = any(row.clearance_hole == hole.diameter for row in threads())
    is_fine = abs(hole.diameter - round(hole.diameter)) > CLOSE
    return thickness > CUT_TRUE and is_fine and not (for_a_bolt or hole.fit or hole.threaded)


def _bend_lines(form: Folded) -> Iterator[BendLine]:
    for next_leg, bend in zip(form.flat_starts()[1:], form.bends, strict=True):
        allowance = bend.allowance(form.thickness)
        x = next_leg - allowance / 2
        yield BendLine((x, -form.width / 2), (x, form.width / 2), bend, allowance)


def _encoded(pattern: FlatPattern) -> bytes:
    return json.dumps(asdict(pattern)).encode()


def _decoded(data: bytes) -> FlatPattern:
    fields = json.loads(data, object_hook=lambda each: _loop(**each) if "corners" in each else each)
    tuples = {name: tuple(value) for name, value in fields.items() if isinstance(value, list)}
    return FlatPattern(**(fields | tuples))


def _loop(corners: list[list[float]]) -> Outline:
    return Outline(tuple((x, y, sweep) for x, y, sweep in corners))


def _cut(form: Plate | Folded, bend_lines: tuple[BendLine, ...]) -> FlatPattern:
    """All of the pattern but its bend lines."""
    flats, thickness = flats_of(form), form.stock().size or form.thickness
    sheet = _blank(flats, bend_lines)
    tools: list[cq.Shape] = []
    undersize: list[Outline] = []
    close: list[Outline] = []
    plain = whole = True
    for feature in form.operations:
        if isinstance(feature, Drilling):
            holes = list(through_holes(feature, flats))
            circles = [(hole, Outline.circle(cut_size(hole), centre)) for hole, centre in holes]
            tools += [face(circle) for _, circle in circles]
            undersize += [circle for hole, circle in circles if cut_size(hole) < hole.diameter]
            close += [circle for hole, circle in circles if is_close(hole, thickness)]
            plain &= all(cut_size(hole) == hole.diameter for hole, _ in holes)
            whole &= len(holes) == len(feature.holes)
            whole &= not any(hole.counterbore or hole.countersink for hole, _ in holes)
        else:
            cutters = list(_through_cutters(feature, flats, 4 * sheet.BoundingBox().DiagonalLength))
            tools += [cutter for cutter in cutters if cutter]
            whole &= bool(cutters) and all(cutters)
    faces = (sheet.cut(*tools) if tools else sheet).clean().Faces()
    if len(faces) != 1:
        raise BrokenSolid(f"its flat pattern comes out as {len(faces)} pieces")
    loops = sorted(map(outline_of, faces[0].innerWires()), key=lambda loop: [round(edge, 4) for edge in loop.bounds])
    pilots = tuple(loop for loop in loops if _is_among(loop, undersize))
    plain_loops = (loop for loop in loops if loop not in pilots)
    drilled = tuple(loop for loop in plain_loops if _is_narrow(loop, thickness) or _is_among(loop, close))
    openings = tuple(loop for loop in loops if loop not in (*pilots, *drilled))
    starts = tuple(start for loop in (*pilots, *drilled) if (start := _start(loop, thickness)))
    return FlatPattern(outline_of(faces[0].outerWire()), openings, pilots, (), plain and whole, drilled, starts, whole)


def _is_narrow(loop: Outline, thickness: float) -> bool:
    circle = circle_of(loop)
    return circle is not None and needs_drill(circle[1], thickness)


def _start(pilot: Outline, thickness: float) -> Outline | None:
    """A cut edge is hard and out of square, so the drill or the boring bar must have metal left to take."""
    left, bottom, right, top = pilot.bounds
    diameter = round(right - left - max(LEAST_SPARE, SPARE * thickness), 1)
    centre = (left + right) / 2, (bottom + top) / 2
    return None if needs_drill(diameter, thickness) else Outline.circle(diameter, centre)


def _is_among(loop: Outline, circles: Sequence[Outline]) -> bool:
    return any(math.dist(loop.bounds, circle.bounds) < CLOSE for circle in circles)


def _blank(flats: Sequence[Flat], bend_lines: Sequence[BendLine]) -> cq.Shape:
    pieces: list[cq.Shape] = []
    for plate, _, start in flats:
        whole, cutouts = face(plate.outline.moved(start)), [face(cutout.moved(start)) for cutout in plate.cutouts]
        pieces.append(whole.cut(*cutouts) if cutouts else whole)
    for line in bend_lines:
        pieces.append(
            face(Outline.rectangle(line.allowance, math.dist(line.start, line.end), centre=(line.start[0], 0)))
        )
    return pieces[0].fuse(*pieces[1:], tol=CLOSE) if bend_lines else pieces[0]


def _through_cutters(feature: Feature, flats: Sequence[Flat], reach: float) -> Iterator[cq.Shape | None]:
    """Each cutter as it lies on the pattern; None for one that is left to machining."""
    if feature.fits or isinstance(feature, HubKeyway):  # closer than a cutting table can hold
        return
    for cutter in feature.cutters(reach):
        found = False
        for plate, frame, start in flats:
            seen = placed(cutter, frame.inverse())
            box = seen.BoundingBox()
            if spans(box.zmin, box.zmax, plate) and is_upright_prism(seen):
                on_flat = face(plate.outline, plate.thickness / 2).intersect(seen)
                if on_flat.Faces():
                    found = True
                    yield placed(on_flat, Frame.at(start, 0, -plate.thickness / 2))
        if not found:
            yield None
