"""The points by which each piece of a weldment is set in place."""

import math
from itertools import combinations
from typing import NamedTuple

import numpy as np

from parts.export.drawings.forms.draft import parallel
from parts.export.drawings.forms.outlines import as_circle, marks
from parts.model.assembly import Placed
from parts.model.frame import Frame, Vector, X, Y, Z
from parts.model.shape import Shape
from parts.solids import BentTube, CutSection, Folded, Hole, Plate
from parts.solids.body import body_of
from parts.solids.form import ROUND
from parts.solids.mesh import transformed

SIDES = ("left", "right"), ("lower", "upper"), ("far", "near")  # of each axis, as the main view shows them
LONG_EDGE = 0.3  # share of a plate's size


class Setting(NamedTuple):
    """A point of a piece, the axes of the weldment along which it is dimensioned, and the way to look at it."""

    point: Vector
    axes: tuple[int, ...]
    name: str
    is_centre: bool = False
    seen_along: int | None = None


def axis_of(direction: Vector) -> int | None:
    return next((index for index, axis in enumerate((X, Y, Z)) if parallel(direction, axis)), None)


def is_square(item: Placed) -> bool:
    """Whether it lies along the weldment's axes, so that one point fixes it."""
    if axis_of(item.frame.z) is None:
        return False
    is_aligned = axis_of(item.frame.x) is not None and axis_of(item.frame.y) is not None
    return is_aligned or isinstance(item.form, BentTube) or item.form.symmetry == ROUND


def settings(item: Placed) -> list[Setting]:
    """A round piece by its axis and one end, a plate by a face and a hole or two edges, a bar by three faces."""
    form, normal = item.form, axis_of(item.frame.z)
    if isinstance(form, BentTube):
        return [Setting(item.frame.point(*form.points[end]), (0, 1, 2), "end", True) for end in (0, -1)]
    centre = _centre(item)
    if normal is not None and centre:
        across = tuple(axis for axis in range(3) if axis != normal)
        return [
            _face(item, normal),
            Setting(item.frame.point(*centre), across, _centre_name(item, centre), True, normal),
            *_against_turning(item, centre, across),
        ]
    if is_square(item) or (isinstance(form, Folded) and axis_of(item.frame.y) is not None):
        return [_face(item, axis) for axis in range(3)]
    first = line_of(item)[0]
    if normal is not None and isinstance(form, Plate):
        across = tuple(axis for axis in range(3) if axis != normal)
        return [_face(item, normal), first._replace(axes=across, seen_along=normal)]
    return [first]


def _against_turning(item: Placed, centre: Vector, across: tuple[int, ...]) -> list[Setting]:
    """A second figure for a plate that is set by a hole, and that has no long edge to hold a square to."""
    form = item.form
    if not isinstance(form, Plate) or as_circle(form.outline) or not is_square(item):
        return []
    straights = (np.abs(np.subtract(*edge[:2])) for edge in form.outline.segments() if not edge.sweep)
    longest = max((run.max() for run in straights if run.min() < 1e-6), default=0)
    if longest >= LONG_EDGE * np.ptp(body_of(form).box, axis=0).max():
        return []
    pivot = item.frame.point(*centre)
    choices = [
        Setting(item.frame.point(hole.x, hole.y), (axis,), _named(hole), True) for hole in form.holes for axis in across
    ]
    choices += [_face(item, axis, end) for axis in across for end in (0, 1)]

    def lever(setting: Setting) -> float:
        (other,) = set(across) - set(setting.axes)
        return round(abs(setting.point[other] - pivot[other]), 3)

    best = max(choices, key=lever)
    is_twin = best.name == _centre_name(item, centre)
    return [best._replace(name=f"other {best.name}") if is_twin else best]


def _named(hole: Hole) -> str:
    return f"{'M' if hole.threaded else 'Ø'}{hole.diameter:g} hole"


def line_of(item: Placed) -> tuple[Setting, Setting]:
    """Two points, far apart, that give the lie of a piece that is not square."""
    form, box = item.form, body_of(item.form).box
    named: list[tuple[str, Vector]]
    if isinstance(form, Plate | Folded):
        plate = form if isinstance(form, Plate) else form.plate(0)
        named = [(_named(hole), (hole.x, hole.y, 0)) for hole in plate.holes]
        if circle := as_circle(plate.outline):
            named = [
                ("centre", (*circle[0], 0)),
                *[entry for entry in named if math.dist(entry[1][:2], circle[0]) > 1][:1],
            ]
        if len(named) < 2:
            corners = [
                ("centre of arc" if mark.centre_of else "corner", (*mark.point, 0)) for mark in marks(plate.outline)
            ]
            rim = [("edge", (*edge.start, 0)) for edge in plate.outline.segments()] if circle else []
            named = _farthest([*named, *corners, *rim], keep_first=bool(named))
        named = _farthest(named, keep_first=bool(_centre(item)))
        if axis_of(item.frame.z) is None:  # no figure places the face that they are on
            axis = int(np.argmax(np.abs(item.frame.z)))
            named = [(f"{name} in {SIDES[axis][item.frame.z[axis] < 0]} face", point) for name, point in named]
    elif isinstance(form, BentTube):
        named = [("end", form.points[0]), ("end", form.points[-1])]
    else:
        ends = (0, form.length) if isinstance(form, CutSection) else box[:, 2].tolist()
        is_angle = isinstance(form, CutSection) and form.section.outline.bounds[:2] == (0, 0)
        named = [("heel of end" if is_angle else "middle of end", (0, 0, z)) for z in ends]
        if axis_of(item.frame.z) is not None:  # only turned about its own axis
            name, (x, y, _) = _mark_on_side(form)
            named[1] = name, (x, y, ends[0])
    first, second = (Setting(item.frame.point(*point), (0, 1, 2), name, True) for name, point in named)
    return first, second


def squarest_frame(parts: list[Placed]) -> Frame:
    """The weldment's own axes, or those of one of its pieces if more of the others are square to that."""

    def merit(frame: Frame) -> int:
        into = frame.inverse()
        return sum(is_square(item._replace(frame=into @ item.frame)) for item in parts)

    return max(dict.fromkeys([Frame(), *(item.frame._replace(origin=(0, 0, 0)) for item in parts)]), key=merit)


def _mark_on_side(form: Shape) -> tuple[str, Vector]:
    """Something off a bar's axis that tells which way it is turned."""
    marked = [callout.point for feature in form.operations for callout in feature.callouts() if any(callout.point[:2])]
    if marked:
        return "first cut or hole", marked[0]
    body = body_of(form)
    for end, cut in enumerate(form.stock().end_cuts if isinstance(form, CutSection) else ()):
        if cut:
            heights = body.mesh.vertices[:, 2] * (1 if end else -1)
            x, y, z = body.mesh.vertices[heights > heights.max() - 1e-3].mean(axis=0).tolist()
            return "side of the long point", (x, y, z)
    return "middle of side", (float(body.box[1, 0]), 0, 0)


def _centre(item: Placed) -> Vector | None:
    form = item.form
    if isinstance(form, Plate):
        if circle := as_circle(form.outline):
            return *circle[0], 0
        fitted = [hole for hole in form.holes if hole.fit]
        has_edges = (
            len([edge for edge in form.outline.segments() if not edge.sweep and 0 in np.subtract(*edge[:2]).round(6)])
            >= 3
        )
        holes = fitted or (form.holes if not has_edges or len(form.holes) == 1 else ())
        largest = max(holes, key=lambda hole: hole.diameter, default=None)
        return (largest.x, largest.y, 0) if largest else None
    is_round = form.turned_outline is not None or (isinstance(form, CutSection) and form.section.round)
    return (0, 0, float(body_of(form).box[0, 2])) if is_round else None


def _centre_name(item: Placed, centre: Vector) -> str:
    if not isinstance(item.form, Plate) or as_circle(item.form.outline):
        return "axis"
    return next(_named(hole) for hole in item.form.holes if (hole.x, hole.y) == centre[:2])


def _face(item: Placed, axis: int, end: int | None = None) -> Setting:
    """At its low `end` (0) or its high one. By default at the more flat, so that a rule can be held to it."""
    points = transformed(body_of(item.form).mesh.vertices.round(4), item.frame)
    ends = [points[abs(points[:, axis] - end) < 1e-3] for end in (points[:, axis].min(), points[:, axis].max())]
    is_flat = [bool(np.sort(np.ptp(face, axis=0))[1] > 0.01) for face in ends]
    end = int(is_flat[1] and not is_flat[0]) if end is None else end
    x, y, z = min(ends[end].tolist(), key=sum)
    return Setting((x, y, z), (axis,), f"{SIDES[axis][end]} {'face' if is_flat[end] else 'edge'}")


def _farthest(named: list[tuple[str, Vector]], keep_first: bool) -> list[tuple[str, Vector]]:
    pairs = [(one, other) for one, other in combinations(named, 2) if one == named[0] or not keep_first]
    one, other = max(pairs, key=lambda pair: math.dist(pair[0][1], pair[1][1]))
    return [one, other]
