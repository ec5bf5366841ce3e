"""Keyways, splines, teeth, and whatever else runs along the z axis and says the rest in its callouts."""

import re

from parts.catalog.shaft_fittings import key_for
from parts.export.drawings.forms import accuracy
from parts.export.drawings.forms.accuracy import graded
from parts.export.drawings.forms.draft import Draft, parallel
from parts.export.drawings.forms.finishing import spline_table
from parts.export.drawings.paper.geometric_symbols import Control, Symbols
from parts.export.drawings.paper.lettering import NORMAL, width, wrapped
from parts.export.drawings.views.projection import Lines, cut_face
from parts.export.drawings.views.view import BELOW, FRONT, Leader, Side, Span, Tip, View
from parts.model.frame import Frame, Vector, Z
from parts.model.outline import polar
from parts.solids import Feature, HubKeyway, HubSpline, ShaftKeyway, ShaftSpline
from parts.solids.standard.sprockets import SprocketTeeth

CALLOUT_WIDTH = 62.0  # mm


def dimension_axial(draft: Draft, feature: Feature) -> None:
    low, high = draft.extent(Frame())[:, 2].tolist()
    ends = [getattr(feature, name) for name in ("start", "end") if hasattr(feature, name)]
    inner = [z for z in ends if low + 0.01 < z < high - 0.01]
    for callout in feature.callouts():
        x, y, z = callout.point
        if isinstance(feature, ShaftKeyway | ShaftSpline) and draft.is_round and len(inner) == len(ends):
            view = _cross_section(draft, draft.view(FRONT), z)
        else:
            in_bore = isinstance(feature, HubKeyway | HubSpline)
            view = draft.facing((0, 0, 1 if 2 * z > low + high else -1), in_bore or not inner) or draft.view(FRONT)
        controls = _controls(draft, feature)
        tips = [Tip(view.see(_root_of(feature, callout.point)))]
        view.leaders.append(Leader(_in_lines(callout.text), tips, symbols=Symbols(controls) if controls else None))
        if isinstance(feature, ShaftSpline | HubSpline) and "TABLE" in callout.text:
            draft.tables.append(spline_table(feature))
        if pitch := getattr(feature, "pitch_diameter", None):
            view.circle((0, 0), pitch / 2)
        if isinstance(feature, ShaftSpline):  # its callout has its length, so one end is enough
            inner = inner[:1] if len(inner) == 2 else []
        for station in inner:
            locate_along(draft, (x, y, station))


def _root_of(feature: Feature, point: Vector) -> Vector:
    """A shaft's spline centres on its minor diameter, so that is where its frame points."""
    if isinstance(feature, ShaftSpline):
        return *polar(feature.size.minor / 2, 180 / feature.size.teeth), point[2]
    return point


def _controls(draft: Draft, feature: Feature) -> tuple[Control, ...]:
    match feature:
        case ShaftKeyway(size) | HubKeyway(size):
            return draft.control("symmetry", graded(key_for(size).width, accuracy.KEYWAY))
        case ShaftSpline():
            return draft.control(
                "run-out", graded(feature.size.minor, accuracy.SEAT if feature.fits else accuracy.SPROCKET)
            )
        case SprocketTeeth():
            return draft.control("run-out", graded(feature.pitch_diameter, accuracy.SPROCKET))
    return ()


def _in_lines(words: str) -> str:
    """Broken after its commas where it can be."""
    lines: list[str] = []
    for clause in re.split(r"(?<=[,:]) ", words):
        if lines and width(f"{lines[-1]} {clause}") <= CALLOUT_WIDTH:
            lines[-1] += f" {clause}"
        else:
            lines += wrapped(clause, 1.5 * CALLOUT_WIDTH, NORMAL)
    return "\n".join(lines)


def locate_along(draft: Draft, point: Vector) -> None:
    """On a turned part, from the nearest shoulder."""
    view = draft.view(BELOW if parallel(draft.main.z, Z) else FRONT)
    at = view.see(point)
    if not draft.shoulders:
        view.locate(at, [int(parallel(view.frame.y, Z))])
    elif view.claim(0, at[0]):
        z, radius = min(draft.shoulders, key=lambda shoulder: abs(shoulder[0] - at[0]))
        view.spans.append(Span((z, -radius), at, Side.BOTTOM))


def _cross_section(draft: Draft, along: View, z: float) -> View:
    letter, frame = draft.letter(), draft.main.turned(y=-90)  # looking along +z
    area = cut_face(draft.form, frame, -z)
    view = draft.add(frame, f"SECTION {letter}-{letter}", Lines(area.boundary, cut=area))
    draft.mark_axis(view)
    along.cuts.append((letter, z, 1))
    return view
