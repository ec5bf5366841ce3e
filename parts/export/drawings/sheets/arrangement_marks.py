"""The figures and signs on the general arrangement: its sizes, ground, centre of mass, hitch and sections."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from parts.export.drawings.sheets.layout import Marker
from parts.export.drawings.sheets.stance import Stance
from parts.export.drawings.views.view import Leader, Side, Span, Tip, View
from parts.model.frame import Frame, Vector, dot
from parts.model.outline import Point, heading
from parts.solids.mesh import Points

OFF_CENTRE = 1.0  # mm: a centre of mass that is nearer than this to the hitch's middle needs no figure
SOIL = 0.03  # how far words keep from the ground line, as a share of its length


def mark(views: Sequence[View], stance: Stance, points: Points, markers: Sequence[Marker]) -> None:
    """`views` are the front, the plan and the end. `points` are those of the machine's own parts."""
    front, plan, end = views
    for view, side in ((front, Side.TOP), (front, Side.LEFT), (plan, Side.LEFT)):
        view.spans.append(Span(*_ends(view, points, side), side))
    _mark_centre(front, plan, stance, points)
    if stance.grounded:
        _mark_ground(front, end, stance)
    _mark_hitch(views, stance)
    for marker in markers:
        _mark_section(views, marker, stance.frame)


def _ends(view: View, points: Points, side: Side) -> tuple[Point, Point]:
    """The outermost points along one side."""
    along = points @ view.frame[1 + side.axis]
    return view.see(points[along.argmin()].tolist()), view.see(points[along.argmax()].tolist())


def _mark_centre(front: View, plan: View, stance: Stance, points: Points) -> None:
    """From the ground and the middle of the hitch; failing those, from the machine's own ends."""
    for view, side in ((front, Side.BOTTOM), (plan, Side.RIGHT), (front, Side.RIGHT)):
        centre, datum = view.see(stance.centre), _ends(view, points, side)[0]
        if (view, side) == (front, Side.RIGHT):
            datum = (centre[0], 0) if stance.grounded else datum
        elif stance.hitch:
            datum = view.see(stance.hitch.middle)
        if abs(centre[side.axis] - datum[side.axis]) >= OFF_CENTRE:
            view.spans.append(Span(datum, centre, side, "{} TO CG"))
    for view in (front, plan):
        view.centres_of_mass.append(view.see(stance.centre))


def _mark_ground(front: View, end: View, stance: Stance) -> None:
    for view in (front, end):
        left, _, right, _ = shapely.total_bounds([view.lines.visible, view.lines.context]).tolist()
        view.ground = left, right
        soil = shapely.LineString([(left, 0), (right, 0)]).buffer(SOIL * (right - left))
        view.shadow = view.lines.visible.convex_hull.union(soil)
    for x, y in map(end.see, stance.deepest.values()):
        if y < 0:
            end.spans.append(Span((x, 0), (x, y), Side.RIGHT, "{} DEEP"))


def _mark_hitch(views: Sequence[View], stance: Stance) -> None:
    if not (hitch := stance.hitch):
        return
    front, plan, end = views
    pins = np.subtract(*hitch.shoulders).tolist()
    side = max(front, end, key=lambda view: abs(dot(view.frame.z, pins)))  # which looks along them
    edge = Side.LEFT if side.see(hitch.middle)[0] < side.box.centre[0] else Side.RIGHT
    lower = side.see(hitch.middle)
    side.cross(lower)
    if stance.grounded:
        side.spans.append(Span((lower[0], 0), lower, edge, "{} TO HITCH"))
    if hitch.top:
        side.cross(side.see(hitch.top))
        _if_true(side, hitch.middle, hitch.top, edge, "{} MAST")
    _if_true(plan, *hitch.shoulders, Side.BOTTOM if side is end else Side.LEFT, "{} SPAN")


def _if_true(view: View, start: Vector, end: Vector, side: Side, words: str) -> None:
    """Dimension a length, unless the view foreshortens it."""
    ends = view.see(start), view.see(end)
    if round(abs(ends[1][side.axis] - ends[0][side.axis])) == round(math.dist(start, end)):
        view.spans.append(Span(*ends, side, words))


def _mark_section(views: Sequence[View], marker: Marker, ground: Frame) -> None:
    """In the view that looks most nearly along its line."""
    into = ground.inverse()
    view = max(views, key=lambda view: abs(dot(view.frame.z, into.direction(marker.axis))))
    point = view.see(into.point(*marker.point))
    view.planes.append((point, heading(view.see(into.direction(marker.eye)), (0, 0))))
    view.leaders.append(Leader(marker.words, [Tip(point)], "label"))
