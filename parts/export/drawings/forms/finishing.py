"""Call out the lead-ins, reliefs, fillets and thread chamfers of a turned part, and tabulate its splines."""

from collections import defaultdict
from collections.abc import Sequence

import shapely

from parts.export.drawings.forms.aiming import aim
from parts.export.drawings.forms.draft import Draft
from parts.export.drawings.paper.lettering import exact, figure
from parts.export.drawings.paper.tables import Table
from parts.export.drawings.views.view import FRONT, Leader, Side, Span, Tip, View
from parts.model.outline import Point
from parts.model.shape import ROUND
from parts.solids import Feature, HubSpline, ShaftSpline, Turned
from parts.solids.corners import Corner
from parts.solids.profile import Edge
from parts.solids.splines import Limits

LEAD_IN_NOTE = "A lead-in is given by its length and its angle to the axis. Blend it into its seat."
SPACING = 0.03  # mm, of any flank from its true place; assumed
EDGES = 0.3  # mm: the chamfer on a spline's edges, and the most that its roots may be rounded


def call_out_corners(draft: Draft, corners: Sequence[Corner]) -> None:
    """Like corners share a leader, unless they could be taken for others. Fillets, which hardly show, never do."""
    alike: dict[str, list[Corner]] = defaultdict(list)
    for corner in corners:
        alike[_words(corner)].append(corner)
    for words, group in alike.items():
        aimed = [_aim(draft, corner) for corner in group]
        is_confusing = any(other.kind == group[0].kind and other not in group for other in corners)
        if len(group) == 1 or is_confusing or group[0].kind == "fillet":
            for view, tips in aimed:
                view.leaders.append(Leader(words, tips))
        else:
            view = aimed[0][0]
            tips = [tip for other, its_tips in aimed if other is view for tip in its_tips]
            view.leaders.append(Leader(f"{words}, {len(group)} PLACES", tips))
    if any(corner.kind == "lead-in" for corner in corners):
        draft.notes.append(LEAD_IN_NOTE)


def _words(corner: Corner) -> str:
    size, other = figure(corner.size), figure(corner.other)
    return {
        "lead-in": f"{size} x {other}°",
        "chamfer": f"{size} x {other}°",
        "relief": f"RELIEF {size} x {other} DEEP",
        "fillet": f"R{size}",
    }[corner.kind]


def _aim(draft: Draft, corner: Corner) -> tuple[View, list[Tip]]:
    """A form without arcs has the sharp corner that a fillet rounds."""
    if not corner.points:
        z, radius = corner.at
        return draft.view(FRONT), [Tip((z, radius)), Tip((z, -radius))]
    edge = Edge(corner.points[0], corner.points[-1])
    fillet = corner.points[1] if isinstance(draft.form, Turned) and draft.form.arcs else corner.at
    return aim(draft, edge, [{"fillet": fillet, "relief": corner.points[1]}.get(corner.kind, edge.middle)])


def call_out_extras(draft: Draft, extras: Sequence[Feature]) -> None:
    """The cuts that only the finished part has: a cutter's run-out, and a locking groove."""
    view = draft.view(FRONT)
    for feature in extras:
        for callout in feature.callouts():
            radius, _, z = callout.point
            view.point_at(callout.text, *_outermost(view, z, radius))
            if feature.symmetry == ROUND:  # it is turned, so the turner must find its middle
                end, height = min(draft.shoulders, key=lambda shoulder: abs(shoulder[0] - z))
                view.centre_lines.append(((z, -radius), (z, radius)))
                view.spans.append(Span((end, -height), (z, -radius), Side.BOTTOM))


def _outermost(view: View, z: float, radius: float) -> list[Point]:
    """Where the view's outline passes that station, which at a gap between teeth is within `radius`."""
    across = view.lines.visible.intersection(shapely.LineString([(z, -2 * radius), (z, 2 * radius)]))
    return [(z, radius)] if across.is_empty else [(z, across.bounds[1]), (z, across.bounds[3])]


def spline_table(spline: ShaftSpline | HubSpline) -> Table:
    major, minor, width = spline.limits()
    is_hub = isinstance(spline, HubSpline)
    tooth = "Groove" if is_hub else "Tooth"
    rows = [
        _row("Major diameter", major),
        _row("Minor diameter" + ", which centres" * bool(spline.fits), minor),
        _row(f"{tooth} width", width),
        ("Error of spacing", "", "", f"{SPACING:g}"),
        ("Radius at the roots", "", "", f"{EDGES:g}"),
        ("Chamfer on the edges, 45°", "", f"{EDGES:g}", f"{EDGES + 0.2:g}"),
    ]
    title = f"SPLINE: {spline.size.teeth} {'GROOVES' if is_hub else 'TEETH'} WITH PARALLEL FLANKS"
    return Table(title, ("", "Size", "Least", "Most"), rows)


def _row(name: str, limits: Limits) -> tuple[str, ...]:
    low, high = (f"{limits.size + deviation:.3f}" for deviation in (limits.lower, limits.upper))
    return name, f"{exact(limits.size)} {limits.tolerance}".strip(), low, high
