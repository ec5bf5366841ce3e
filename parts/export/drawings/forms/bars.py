"""Sawn sections, bent tubes and coil springs."""

import math

import numpy as np
import shapely

from parts.export.drawings.forms.bores import tolerance_bores
from parts.export.drawings.forms.draft import Draft, parallel
from parts.export.drawings.forms.features import dimension_features
from parts.export.drawings.forms.outlines import seen, traced
from parts.export.drawings.forms.sloping import on_the_faces
from parts.export.drawings.forms.turned import draft_turned
from parts.export.drawings.paper.lettering import exact, figure
from parts.export.drawings.paper.sketch import Pen
from parts.export.drawings.paper.tables import Table
from parts.export.drawings.views.projection import Lines
from parts.export.drawings.views.view import FRONT, RIGHT_OF, Leader, Side, Span, Tip, View, looking, rim
from parts.model.formula import tan
from parts.model.frame import ORIGIN, Frame, Vector, Y, Z, along, between, cross, unit
from parts.model.outline import Outline
from parts.solids import BentTube, Coil, CutSection, Fit, Turned
from parts.solids.hooked_coil import HookedCoil

SECTION_SIZE = 24.0  # mm on paper, at least, for a tube's cross-section
SCALES = (0.2, 0.5, 1, 2, 5, 10)


def draft_section(form: CutSection) -> Draft:
    """From the side on which the end cuts show, with the cross-section beside it."""
    if profile := form.turned_outline:
        sizes = sorted({diameter for diameter, _ in profile})
        turned = Turned(profile, (Fit(sizes[-1], form.fit),) if form.fit else (), features=form.features)
        return draft_turned(turned, as_bought=sizes)

    left, bottom, right, top = form.section.outline.bounds
    on_edge = any(form.cuts) or top - bottom >= right - left
    main = Frame.facing((0, 0, 0), (-1, 0, 0) if on_edge else (0, -1, 0), Z)
    draft = Draft(form, main, is_round=form.section.round)
    if form.section.round:
        draft.datum = (float(draft.extent(main)[0, 0]), 0, 0)
    side = draft.view(FRONT)
    side.overall(Side.BOTTOM, "{} OVER THE LONG POINTS" if any(form.cuts) else "{}")
    for end, way, cut in zip((0, form.length), (1, -1), form.cuts, strict=True):
        if cut:
            points = [side.see((0, y, end + way * y * tan(cut))) for y in np.linspace(bottom, top, 5)[1:-1].tolist()]
            side.point_at(f"CUT {figure(abs(cut))}° FROM SQUARE", *points)
    features = list(on_the_faces(draft, form.operations, form.section.outline, form.length))
    dimension_features(draft, features, hollow=form.section.void is not None)

    view = next((view for view in draft.views if view.slot and parallel(view.frame.z, Z)), None)
    if view is None:
        probe = View(looking(main, RIGHT_OF), Lines(shapely.Point()))
        outer, void = seen(form.section.outline, ORIGIN, probe), form.section.void
        void = void and seen(void, ORIGIN, probe)
        view = draft.view(RIGHT_OF, _section(outer, void))
        view.caption = "SECTION"
    if form.section.round:
        words = f"Ø{{}} {form.fit}" if form.fit else "(Ø{})"
        view.spans.append(Span((0, bottom), (0, top), Side.RIGHT, words))
    else:
        view.overall(Side.TOP if not view.caption else Side.BOTTOM, "({})")
        view.overall(Side.RIGHT, "({})")
        tolerance_bores(draft)
    return draft


def draft_bent_tube(form: BentTube) -> Draft:
    """The corners of its centre line on the views, and the same shape as a bender's table."""
    ways, bends = form.directions(), form.bends()
    normals = [unit(cross(ways[index], ways[index + 1])) for index in range(len(bends))] or [
        Frame.facing((0, 0, 0), ways[0]).x
    ]
    chord = between(form.points[0], form.points[-1])
    spans = [between(start, end) for start, end in zip(form.points, form.points[1:], strict=False)]
    is_even = math.isclose(math.hypot(*spans[0]), math.hypot(*spans[-1])) and math.hypot(*chord) > 1
    across = spans[len(spans) // 2] if is_even and len(spans) % 2 else max(spans, key=lambda span: math.hypot(*span))
    main = Frame.facing((0, 0, 0), normals[spans.index(across) - 1 if spans.index(across) else 0], across)
    draft = Draft(form, main, main.inverse().point(*form.points[0]))
    is_flat = all(parallel(normal, main.z) for normal in normals)
    for view in [draft.view(slot) for slot in ((FRONT,) if is_flat else (FRONT, RIGHT_OF))]:
        view.lines, view.places = Lines(view.lines.visible), 1
        strips = shapely.buffer(shapely.get_parts(view.lines.visible), form.diameter / 2, quad_segs=4)
        view.shadow = shapely.geometrycollections(strips)  # to buffer many close lines as one can take seconds
        corners = [view.see(point) for point in form.points]
        view.marks.append((Pen.CENTRE, shapely.LineString(corners)))
        for corner in corners:
            view.locate(corner)
    front = draft.view(FRONT)
    front.leaders.append(Leader("START", _beside(front, form, form.points[0], ways[0]), "label"))
    for number, bend in enumerate(bends, 1):
        inward = unit(between(ways[number - 1], ways[number]))
        crown = along(form.points[number], inward, form.radius * (math.hypot(1, tan(bend.angle / 2)) - 1))
        heading = between(along((0, 0, 0), ways[number - 1], -1), ways[number])
        front.leaders.append(Leader(f"B{number}", _beside(front, form, crown, heading), "label"))
    dimension_features(draft, form.operations, hollow=form.wall is not None)

    bore = Outline.circle(form.diameter - 2 * form.wall) if form.wall else None
    section = draft.add(ORIGIN, "SECTION", _section(Outline.circle(form.diameter), bore))
    section.scale = next((scale for scale in SCALES if scale * form.diameter >= SECTION_SIZE), SCALES[-1])
    section.cross((0, 0), form.diameter / 2)
    wall = f" x {exact(form.wall)} WALL" if form.wall else ""
    section.leaders.append(Leader(f"(Ø{exact(form.diameter)}{wall})", rim([(0, 0)], form.diameter / 2)))

    rows = [
        (f"B{number}", figure(bend.straight, 1), f"{figure(bend.rotation, 1)}°", f"{figure(bend.angle, 1)}°")
        for number, bend in enumerate(bends, 1)
    ]
    rows.append(("End", figure(form.straights()[-1], 1), "", ""))
    title = f"BENDS, R{figure(form.radius)} ON THE CENTRE LINE"
    draft.tables.append(Table(title, ("Bend", "Straight before it", "Roll", "Through"), rows))
    draft.notes.append(f"Developed length {figure(form.length, 1)} on the centre line. Angles are after springback.")
    draft.notes.append("The views give the corners of the centre line, which the bent part must meet within 2.")
    if not is_flat:
        draft.notes.append(
            "Roll turns the plane of bending from that of the bend before, clockwise looking along the tube from START."
        )
    return draft


def _beside(view: View, form: BentTube, point: Vector, heading: Vector) -> list[Tip]:
    """The tube's two edges in a view, where its centre line passes `point` along `heading`."""
    across = view.frame.x if parallel(unit(heading), view.frame.z) else unit(cross(heading, view.frame.z))
    return [Tip(view.see(along(point, across, side * form.diameter / 2))) for side in (1, -1)]


def draft_coil(form: Coil) -> Draft:
    draft = Draft(form, Frame.facing((0, 0, 0), Y, Z), (0, 0, 0), is_round=True)
    view, outside = draft.view(FRONT), (form.mean_diameter + form.wire) / 2
    view.lines = Lines(view.lines.visible)
    view.spans.append(Span((0, -outside), (form.length, -outside), Side.BOTTOM, "({} AS SHOWN)"))
    end = draft.view(
        RIGHT_OF, Lines(_section(*(Outline.circle(form.mean_diameter + way * form.wire) for way in (1, -1))).visible)
    )
    end.spans.append(Span((0, -outside), (0, outside), Side.RIGHT, "(Ø{})"))
    end.spans.append(Span((form.wire - outside, 0), (outside - form.wire, 0), Side.BOTTOM, "(Ø{})"))
    return draft


def coil_table(form: Coil) -> tuple[tuple[str, str], ...]:
    """For a spring whose part brings no table of its own."""
    hooked = isinstance(form, HookedCoil)
    return (
        ("Wire", f"Ø{exact(form.wire)}"),
        ("Mean diameter", f"{figure(form.mean_diameter)} mm"),
        ("Turns in all", exact(form.turns)),
        ("Hand and ends", "right; hooks in line" if hooked else "right; closed and ground"),
    )


def _section(outer: Outline, void: Outline | None) -> Lines:
    metal = traced(outer).difference(traced(void)) if void else traced(outer)
    return Lines(metal.boundary, cut=metal)
