"""Dimension a flat part from its pattern, so that only the edges which it really has are given.

A plain shape is marked out in full, for a shop with no cutting table. Any other gets its overall size, and
of its holes only those are placed that someone must work on after cutting.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import shapely

from parts.export.drawings.forms.holes import hole_words
from parts.export.drawings.forms.outlines import TANGENT_NOTE, as_circle, dimension_outlines, marks, roundness, seen
from parts.export.drawings.paper.lettering import exact, figure
from parts.export.drawings.views.projection import NOTHING, Lines
from parts.export.drawings.views.view import SAME, Leader, Side, View, rim
from parts.export.flat import cut_size, flat_pattern, is_close
from parts.model.frame import ORIGIN, Frame
from parts.model.outline import Outline, Point
from parts.solids import Drilling, Feature, Folded, Hole, Plate
from parts.solids.blanks import through_pockets
from parts.solids.flats import flats_of, needs_drill, through_holes
from parts.solids.plane import region

MOST_FIGURES = 14  # that a plain shape may take, its holes aside
FROM_THE_FILE = "Cut the profile, and each opening that is not placed here, from the cutting file."


@dataclass(frozen=True)
class FlatShape:
    """In the coordinates of the view that shows it."""

    outline: Outline
    cutouts: tuple[Outline, ...]  # its openings that are not round
    holes: tuple[Hole, ...]  # all that go square through, round cutouts among them
    thickness: float  # of its stock
    is_wheel: bool  # it is cut from a disc about the origin, which is its datum
    has_file: bool = True  # else it is milled from bar, and must be marked out in full

    @classmethod
    def of(cls, form: Plate | Folded, frame: Frame = ORIGIN) -> "FlatShape":
        pattern, view = flat_pattern(form), View(frame, Lines(NOTHING))
        holes, cutouts = list(_through_holes(form)), []
        for loop in (*pattern.openings, *pattern.drilled):
            circle = as_circle(loop)
            if not circle:
                cutouts.append(seen(loop, ORIGIN, view))
            elif not any(math.dist(circle[0], (hole.x, hole.y)) < SAME for hole in holes):
                holes.append(Hole(float(figure(circle[1])), *circle[0]))
        disc = as_circle(form.outline) if isinstance(form, Plate) else None
        return cls(
            seen(pattern.outline, ORIGIN, view),
            tuple(cutouts),
            tuple(hole.at(*view.see((hole.x, hole.y, 0))) for hole in holes),
            form.stock().size or form.thickness,
            is_wheel=disc is not None and math.hypot(*disc[0]) < SAME,
            has_file=bool(form.stock().blank),
        )

    @property
    def centres(self) -> list[Point]:
        return [(hole.x, hole.y) for hole in self.holes]

    @property
    def lines(self) -> Lines:
        circles = (Outline.circle(hole.diameter, (hole.x, hole.y)) for hole in self.holes)
        loops = (self.outline, *self.cutouts, *circles)
        return Lines(shapely.MultiLineString([region(loop).exterior.coords for loop in loops]))

    @cached_property
    def is_plain(self) -> bool:
        trial = View(ORIGIN, Lines(NOTHING))
        dimension_outlines(trial, [self.outline, *self.cutouts], self.centres)
        figures = {(axis, figure(point[axis])) for axis in (0, 1) for point in trial.stations[axis]}
        return not self.has_file or len(figures) + len(trial.leaders) <= MOST_FIGURES

    @property
    def placed_holes(self) -> tuple[Hole, ...]:
        """Those to be marked out on this view. A stepped hole is among the `other_features`."""
        wanted = (hole for hole in self.holes if self.is_plain or self._is_worked(hole))
        return tuple(hole for hole in wanted if not _is_stepped(hole))

    @property
    def datum(self) -> Point:
        """Each way, a straight outer edge if there is one, or else the centre that is handiest to measure from."""
        if self.is_wheel:
            return 0, 0
        circle = as_circle(self.outline)
        centre = circle[0] if circle else self._handiest_centre()
        x, y = (next(iter(self._straight_sides(axis)), centre[axis]) for axis in (0, 1))
        return x, y

    def dimension(self, view: View) -> list[str]:
        """All but the `placed_holes`. Returns the notes that go with it."""
        if self.is_plain:
            notes = [TANGENT_NOTE] * dimension_outlines(view, [self.outline, *self.cutouts], self.centres)
        else:
            notes = [FROM_THE_FILE]
            self._size_only(view)
        return notes + self._left_to_drill()

    def _size_only(self, view: View) -> None:
        if circle := as_circle(self.outline):
            view.leaders.append(Leader(f"Ø{figure(circle[1])}", rim([circle[0]], circle[1] / 2)))
        else:
            self._overall(view)
        as_cut = Drilling(tuple(hole for hole in self.holes if not self._is_worked(hole)))
        for kind, alike in as_cut.groups().items():
            centres = [(hole.x, hole.y) for hole in alike]
            view.leaders.append(Leader(hole_words(kind, len(alike)), rim(centres, kind.diameter / 2)))

    def _overall(self, view: View) -> None:
        """A datum that is no edge is tied to the outline, or a hole there could not be marked out."""
        corners = shapely.get_coordinates(view.lines.visible)
        for axis in (0, 1):
            on_an_edge = any(abs(view.datum[axis] - end) < SAME for end in self.outline.bounds[axis::2])
            if self.placed_holes and not (on_an_edge or self.is_wheel):
                view.locate(tuple(corners[corners[:, axis].argmin()].tolist()), [axis])
        view.overall(Side.TOP)
        view.overall(Side.RIGHT)

    def _left_to_drill(self) -> list[str]:
        names = dict.fromkeys(_name(hole) for hole in self.holes if self._is_drilled(hole))
        note = f"Left to drill, tap or bore: {', '.join(names)}. The table cuts these undersize, or not at all."
        return [note] if names and self.has_file else []

    def _is_drilled(self, hole: Hole) -> bool:
        beyond_the_table = needs_drill(hole.diameter, self.thickness) or is_close(hole, self.thickness)
        return cut_size(hole) < hole.diameter or beyond_the_table

    def _is_worked(self, hole: Hole) -> bool:
        return self._is_drilled(hole) or _is_stepped(hole) or bool(hole.note)

    def _straight_sides(self, axis: int) -> list[float]:
        straights = [edge for edge in self.outline.segments() if not edge.sweep]
        levels = [edge.start[axis] for edge in straights if abs(edge.start[axis] - edge.end[axis]) < 1e-6]
        return [end for end in self.outline.bounds[axis::2] if any(abs(level - end) < 1e-6 for level in levels)]

    def _handiest_centre(self) -> Point:
        """Of a plain shape, that from which the figures come out roundest. Of any other, its largest placed hole."""
        if not self.is_plain:
            largest = max(self.placed_holes, key=lambda hole: hole.diameter, default=None)
            return (largest.x, largest.y) if largest else self.outline.bounds[:2]
        found, holes = list(marks(self.outline, self.centres)), self.centres
        points = [*holes, *(mark.point for mark in found)]
        centres = [*holes, *(mark.point for mark in found if mark.centre_of)] or points

        def merit(centre: Point) -> int:
            return sum(roundness(x - centre[0], y - centre[1]) for x, y in points) + 2 * (centre in holes)

        return max(centres, key=merit)


def other_features(form: Plate | Folded) -> list[Feature]:
    """Its features, less the holes and pockets that go square through and so belong to its `FlatShape`."""
    flats = flats_of(form)
    cut = [pocket for flat in flats for pocket, _ in through_pockets(form.features, flat.frame, form.thickness)]
    others: list[Feature] = []
    for feature in form.operations:
        if isinstance(feature, Drilling):
            through = [hole for hole, _ in through_holes(feature, flats) if not _is_stepped(hole)]
            others.append(replace(feature, holes=tuple(hole for hole in feature.holes if hole not in through)))
        elif feature not in cut:
            others.append(feature)
    return others


def _through_holes(form: Plate | Folded) -> Iterator[Hole]:
    """Each at its place on the pattern."""
    for drilling in (feature for feature in form.operations if isinstance(feature, Drilling)):
        for hole, (x, y) in through_holes(drilling, flats_of(form)):
            yield replace(hole, x=x, y=y, depth=None)


def _is_stepped(hole: Hole) -> bool:
    """Such a hole must be shown from the face that it opens on."""
    return bool(hole.counterbore or hole.countersink)


def _name(hole: Hole) -> str:
    fine = f"x {exact(hole.pitch)}" if hole.pitch else ""
    return f"{'M' if hole.threaded else 'Ø'}{exact(hole.diameter)} {hole.fit or fine}".strip()
