"""The general arrangement: the whole machine as it works, with its overall sizes and how it stands."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial

import numpy as np
from shapely import Geometry

from parts.export.drawings.keeping import Batch, Proof, as_placed
from parts.export.drawings.paper.sketch import Pen
from parts.export.drawings.paper.tables import Table
from parts.export.drawings.paper.title_block import Title
from parts.export.drawings.sheets.arrangement_marks import mark
from parts.export.drawings.sheets.common import kilograms, meshes, outlined, seen_from, spoken
from parts.export.drawings.sheets.layout import Drawing, Marker
from parts.export.drawings.sheets.stance import Stance, stance_of, vertices
from parts.export.drawings.views.keeping import kept, scene_key
from parts.export.drawings.views.projection import NOTHING, Lines
from parts.export.drawings.views.raster import Scene
from parts.export.drawings.views.view import BELOW, FRONT, RIGHT_OF, Slot, View, looking
from parts.export.listing import items
from parts.model.assembly import Model, Placed
from parts.model.frame import Frame, Vector
from parts.solids.mesh import Points
from parts.store import content_key

PIXELS = 700
SURROUNDINGS = 0.06  # how far round the machine its context is shown, as a share of its size
SLOTS = FRONT, BELOW, RIGHT_OF
ON_THE_CENTRE = "CG, the quartered circle, is the centre of mass. It and the mass leave out weld metal, paint and oil."
ON_THE_CONTEXT = "Grey lines are existing parts, which the overall sizes and the mass leave out."


class Arrangement:
    """Its views need nothing of the other sheets, so they can be drawn ahead of the sheet that lists those."""

    def __init__(self, model: Model, number: str, eye: Vector) -> None:
        self.eye, self.stance = eye, stance_of(model)
        placed = self.stance.placed
        self.own = [item for item in placed if item.part.kind != "context"] or placed
        self.context = [item for item in placed if item.part.kind == "context" and self.own is not placed]
        mass = sum(item.mass * item.quantity for item in items(model))
        weight, tolerance = kilograms(mass), "sizes are nominal"
        self.title = Title("General arrangement", number, "see the parts lists", "–", "1", weight, tolerance)
        self.figures = Table("AT WORK", (), list(_figures(model, self.stance, mass)))
        self.pose = next(iter(model.poses))
        self._key = content_key(as_placed(placed), as_placed(self.stance.carried), eye)

    def ahead(self) -> list[Batch]:
        """They give no sheet. Each leaves the lines of one view in the store."""

        def keeping(draw: Callable[[], object], name: object) -> Batch:
            def no_sheet() -> list[Drawing]:
                draw()
                return []

            return Batch(no_sheet, (self._key, name))

        return [*(keeping(partial(self._view, slot), slot) for slot in SLOTS), keeping(self._picture, "picture")]

    def batch(self, others: Sequence[Drawing | Proof]) -> Batch:
        """The sheet itself, which lists the `others` and shows where their sections lie."""
        titles = [other.title for other in others]
        index = [(str(sheet), title.number.rpartition("-")[2], title.name) for sheet, title in enumerate(titles, 2)]
        markers = [marker for other in others for marker in other.markers]
        standing = self.stance._replace(placed=[], carried=[])  # which are in the key
        source = self._key, standing, self.title, self.figures, self.pose, index, markers
        return Batch(lambda: [self._drawing(index, markers)], source)

    def _drawing(self, index: Sequence[tuple[str, ...]], markers: Sequence[Marker]) -> Drawing:
        views = [self._view(slot) for slot in SLOTS]
        mark(views, self.stance, self._points, markers)
        level = ", with the ground level" * self.stance.grounded
        notes = [f"Shown in the pose “{self.pose}”{level}.", ON_THE_CENTRE]
        notes += [ON_THE_CONTEXT] * bool(self.context)
        tables = [Table("SHEETS", ("Sheet", "No.", "Title"), index, 70), self.figures]
        picture = self._picture()
        return Drawing("general_arrangement", self.title, views, tables, notes, picture, picture_share=1, least=150)

    def _view(self, slot: Slot) -> View:
        frame = looking(self._main, slot)
        return View(frame, _lines(self.own, self.context, self._framed, frame), slot, pen=Pen.FINE, places=0)

    def _picture(self) -> Geometry:
        return outlined(meshes(self.own), seen_from(self.eye), PIXELS)

    @cached_property
    def _points(self) -> Points:
        return vertices(self.own)

    @cached_property
    def _framed(self) -> Points:
        """All that the views must hold."""
        return np.concatenate([self._points, vertices(self.stance.carried)]) if self.stance.carried else self._points

    @cached_property
    def _main(self) -> Frame:
        """The machine is seen on its long side."""
        length, width = np.ptp(self._points[:, 0]), np.ptp(self._points[:, 1])
        return seen_from((0, -1, 0) if length >= width else (1, 0, 0))


def arrangement_drawing(model: Model, number: str, eye: Vector, others: Sequence[Drawing | Proof]) -> Drawing:
    return Arrangement(model, number, eye).batch(others).draw()[0]


def _lines(own: list[Placed], context: list[Placed], points: Points, frame: Frame) -> Lines:
    """The context is drawn as if it were glass, so that it hides nothing of the machine."""
    seen = np.array(frame[1:]) @ points.T
    window = np.array([seen.min(axis=1), seen.max(axis=1)])
    window += SURROUNDINGS * np.ptp(window, axis=0).max() * np.array([[-1], [1]]) * bool(context)

    def draw() -> list[Geometry]:
        scene = Scene(meshes(own), frame, PIXELS, window)
        grey = Scene(meshes(context), frame, PIXELS, window).lines(behind=scene)[0] if context else NOTHING
        return [scene.lines()[0], grey]

    visible, grey = kept(scene_key("arrangement", meshes([*own, *context]), len(own), frame, window.tolist()), draw)
    return Lines(visible, context=grey)


def _figures(model: Model, stance: Stance, mass: float) -> Iterator[tuple[str, str]]:
    yield "Mass", kilograms(mass)
    if carried := sum(unit.mass for unit in model.carried):
        yield "With what it carries, which CG counts", kilograms(mass + carried)
    if stance.grounded:
        yield "Centre of mass above the ground", f"{stance.centre[2]:.0f} mm"
    for name, (_, _, height) in stance.deepest.items():
        if height < 0:
            yield f"Working depth of the {spoken(name).lower()}", f"{-height:.0f} mm"
    if hitch := stance.hitch:
        yield "Three-point hitch", hitch.category
        yield "Lower pins", f"Ø{hitch.pin:g}, {hitch.span:.0f} mm between their shoulders"
        if stance.grounded:
            heights = dict.fromkeys(f"{z:.0f}" for z in sorted(z for _, _, z in hitch.shoulders))
            yield "Their height above the ground", f"{' and '.join(heights)} mm"
        if hitch.top:
            yield "Top link's pin, from their axis", f"{math.dist(hitch.top, hitch.middle):.0f} mm"
