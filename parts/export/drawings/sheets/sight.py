"""Where to look at an exploded view from, and how to show what is hidden even so."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from parts.checks.boxes import corners_of
from parts.export.drawings.paper.sketch import Pen
from parts.export.drawings.sheets.common import meshes, seen_from
from parts.export.drawings.views.keeping import kept, scene_key
from parts.export.drawings.views.projection import Lines
from parts.export.drawings.views.raster import Scene
from parts.export.drawings.views.view import Leader, Tip, View
from parts.model.assembly import Placed
from parts.model.frame import Frame, Vector
from parts.solids.mesh import Points
from parts.store import remember_json

EYES = [(i * x, j * y, 0.62) for x, y in ((1, 0.6), (0.6, 1)) for i in (1, -1) for j in (1, -1)]
USUAL_SIDE = 1.5  # how much wider another view must be, to be taken for one from the side that pictures best
TRIED, TRIAL_PIXELS = 3, 600
GLIMPSE = 3  # pixels of a trial: an item that shows in fewer counts as hidden


class Apart(NamedTuple):
    """Parts that are pulled apart, and the straight lines along which they go back."""

    placed: list[Placed]
    trails: Points


def clearest(pulled: Callable[[Vector | None], Apart], labels: Sequence[str], usual: Vector) -> tuple[Apart, Frame]:
    """Of the views in which the parts are spread widest, the one that hides fewest items, and the parts for it.

    `pulled` gives the parts, pulled apart for an eye. Each has one of `labels`.
    """
    points = corners_of(pulled(None).placed).reshape(-1, 3)

    def width(eye: Vector) -> float:
        spread = np.linalg.det(np.cov(np.array(seen_from(eye)[1:3]) @ points.T))
        return float(spread) * (USUAL_SIDE if eye[0] * usual[0] >= 0 and eye[1] * usual[1] >= 0 else 1)

    trials = []
    for eye in sorted(EYES, key=width, reverse=True)[:TRIED]:
        apart, frame = pulled(eye), seen_from(eye)
        hidden = _count_hidden(apart.placed, frame, labels)
        trials.append((hidden, apart, frame))
        if not hidden:
            break
    return min(trials, key=lambda trial: trial[0])[1:]


def ballooned(apart: Apart, frame: Frame, labels: Sequence[str], pixels: int) -> tuple[View, list[str]]:
    """The view, and the labels that are wholly hidden in it. One part of each of those is dashed where it lies."""
    owners = _owners(labels)
    key = scene_key("exploded", meshes(apart.placed), frame, pixels, list(owners.values()), apart.trails.tolist())
    visible, trails, shadow, *each = kept(key, lambda: _drawn(apart, frame, list(owners.values()), pixels))
    spots, dashed = each[::2], each[1::2]
    lines = Lines(visible, shapely.MultiLineString(list(shapely.get_parts(dashed))))
    view = View(frame, lines, pen=Pen.FINE, shadow=shadow, marks=[(Pen.TRAIL, trails)])
    for label, tips in zip(owners, spots, strict=True):
        view.leaders.append(Leader(label, [Tip((x, y)) for x, y in shapely.get_coordinates(tips).tolist()], "balloon"))
    return view, [label for label, outline in zip(owners, dashed, strict=True) if not outline.is_empty]


def _drawn(apart: Apart, frame: Frame, owners: list[list[int]], pixels: int) -> list[Geometry]:
    """The lines, the trails and the shadow. Then for each item its balloon's tips, and its outline if it is hidden."""
    items = meshes(apart.placed)
    scene = Scene(items, frame, pixels)
    shapes = [scene.lines()[0], scene.seen(apart.trails), scene.shadow()]
    for own in owners:
        spots, outline = scene.spots(own), shapely.MultiLineString()
        if not spots:
            alone = Scene([items[own[0]]], frame, TRIAL_PIXELS)
            spots, outline = alone.spots([0]) or [tuple(alone.points[0][0, :2])], alone.lines()[0]
        shapes += [shapely.multipoints(spots), outline]
    return shapes


def _count_hidden(placed: list[Placed], frame: Frame, labels: Sequence[str]) -> int:
    items = meshes(placed)
    shown = remember_json(scene_key("trial", items, frame), lambda: Scene(items, frame, TRIAL_PIXELS).shown().tolist())
    return sum(max(shown[index] for index in own) < GLIMPSE for own in _owners(labels).values())


def _owners(labels: Sequence[str]) -> dict[str, list[int]]:
    owners: dict[str, list[int]] = {}
    for index, label in enumerate(labels):
        owners.setdefault(label, []).append(index)
    return owners
