"""Turned parts: the axis lies across the sheet, and whatever has a bore is cut open along it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely
import shapely.affinity

from parts.export.drawings.forms.draft import Draft, parallel
from parts.export.drawings.forms.features import dimension_features
from parts.export.drawings.forms.finishing import call_out_corners, call_out_extras
from parts.export.drawings.forms.holes import THREAD_CORE
from parts.export.drawings.forms.teeth import blank_of, draw_teeth
from parts.export.drawings.forms.tolerancing import tolerance_surfaces
from parts.export.drawings.forms.turned_sizes import dimension_diameters, dimension_lengths, dimension_slopes
from parts.export.drawings.paper.sketch import Pen
from parts.export.drawings.views.projection import project
from parts.export.drawings.views.view import FRONT, Side, View
from parts.model.frame import Frame, Z
from parts.model.outline import heading, polar
from parts.solids import Drilling, Feature, HubKeyway, Pocket, ShaftKeyway, ShaftSpline, Turned
from parts.solids.as_made import as_made
from parts.solids.corners import corners_of
from parts.solids.profile import CLOSE, Turning
from parts.solids.seats import Duty, seats_of

HALVES_BELOW = 120  # mm: up to here ISO 2768-f allows 0.15 at most, so a rounding of 0.05 would tell


def draft_turned(form: Turned, as_bought: Sequence[float] = (), duties: tuple[Duty, ...] | None = ()) -> Draft:
    """`as_bought` are the diameters of a bar or tube that is used as it comes. An existing part has no `duties`."""
    is_new = duties is not None and not as_bought
    turning, shown, duties = Turning(form.profile), blank_of(form), duties or ()
    is_disc = form.length < form.diameter
    sectioned = turning.is_hollow or (is_disc and bool(form.operations))
    if is_new:
        shown = as_made(shown, duties, filleted=not sectioned and _is_milled(form.operations))
    up = _best_cut(form.operations) if sectioned else _first_side_cut(form.operations) - 90
    main = Frame.facing((0, 0, 0), (*polar(1, up + 90), 0), Z)
    draft = Draft(shown, main, (turning.area.bounds[0], 0, 0), is_round=True)
    view = draft.view(FRONT, project(shown, main, 0) if sectioned else None)

    view.halves_below = HALVES_BELOW
    draft.shoulders = [max(edge, key=lambda point: point[1]) for edge in turning.edges if edge.is_face]
    inside = Side.TOP if is_disc else Side.BOTTOM  # a shaft has its diameters on top
    dimension_lengths(view, form, turning, inside)
    dimension_diameters(view, replace(form, fits=shown.fits), turning, is_disc, as_bought)
    dimension_slopes(view, form, turning)
    _draw_threads(view, form, turning)
    for z, radius in (end for taper in turning.tapers if taper.is_bore == sectioned for end in taper):
        view.marks.append(
            (Pen.OUTLINE, shapely.LineString([(z, -radius), (z, radius)]))
        )  # too gentle for a mesh to show
    view.shadow = _shadow(view, turning, sectioned)
    if is_new:
        tolerance_surfaces(draft, form, seats_of(form, duties))
        call_out_corners(draft, corners_of(form, duties))
        call_out_extras(draft, shown.features[len(form.features) :])
    dimension_features(draft, form.operations, turning.is_hollow)
    draw_teeth(draft, form)
    if sectioned:
        _draw_hole_axes(view, form.operations)
        if end := next((view for view in draft.views if view.slot in ((1, 0), (-1, 0))), None):
            letter = draft.letter()
            view.caption = f"SECTION {letter}-{letter}"
            end.cuts.append((letter, 0, -1 if end.slot == (1, 0) else 1))
        else:
            view.caption = "SECTION"
    return draft


def _is_milled(features: Sequence[Feature]) -> bool:
    """Such a shaft is traced from a mesh in any case, so it is drawn as it is made, fillets and all."""
    return any(isinstance(cut, ShaftKeyway | ShaftSpline) for cut in features) or bool(list(_side_cuts(features)))


def _shadow(view: View, turning: Turning, sectioned: bool) -> shapely.Geometry:
    """Words may stand beside a thin step, and inside a wide bore."""
    halves = [turning.area, shapely.affinity.scale(turning.area, 1, -1, origin=(0, 0))]
    lines = [view.lines.visible, *(shape for _, shape in view.marks)]
    strips = shapely.buffer(shapely.get_parts(lines), 0.05, quad_segs=1)
    if sectioned:
        return shapely.geometrycollections([*halves, *strips])
    whole = shapely.union_all([*halves, *strips])
    return shapely.geometrycollections([shapely.Polygon(each.exterior) for each in shapely.get_parts(whole)])


def _angles(feature: Feature) -> Iterator[tuple[object, float]]:
    """Each kind of cut in a feature, with an angle round the axis at which it lies."""
    if isinstance(feature, HubKeyway | ShaftKeyway):
        yield feature, feature.angle
    elif isinstance(feature, Drilling | Pocket):
        mouths = feature.frames() if isinstance(feature, Drilling) else [feature.on]
        for index, mouth in enumerate(mouths):
            toward = mouth.origin if parallel(mouth.z, Z) else mouth.z
            if math.hypot(*toward[:2]) > CLOSE:
                kind = feature.holes[index].at(0, 0) if isinstance(feature, Drilling) else feature.outline
                yield kind, round(heading((0, 0), toward[:2]), 6)


def _best_cut(features: Sequence[Feature]) -> float:
    """The angle of the plane that passes through the most kinds of cut."""
    found = [cut for feature in features for cut in _angles(feature)]
    sideways = list(_side_cuts(features))
    rings_only = all(isinstance(feature, Drilling) and feature.symmetry != 1 for feature in features)
    choices = [angle for _, angle in found if rings_only or angle % 90 == 0]

    def kinds_cut(plane: float) -> int:
        return len({kind for kind, angle in found if abs((angle - plane + 90) % 180 - 90) < 1e-3})

    def faces_the_eye(plane: float) -> int:
        """A cut in the half that is taken away would need a view of its own."""
        return sum(abs((angle - plane - 90 + 180) % 360 - 180) < 1e-3 for angle in sideways)

    plane = max(choices, key=kinds_cut, default=90 if found else 0)
    return min((plane, plane + 180), key=faces_the_eye)


def _first_side_cut(features: Sequence[Feature]) -> float:
    """Turned toward the eye, so that its shape shows: a keyway, or else a cross hole or a flat."""
    keyways = [feature.angle for feature in features if isinstance(feature, ShaftKeyway)]
    return next(iter([*keyways, *_side_cuts(features)]), 90)


def _side_cuts(features: Sequence[Feature]) -> Iterator[float]:
    for cut in features:
        if isinstance(cut, Drilling | Pocket) and not parallel(cut.on.z, Z):
            yield from (angle for _, angle in _angles(cut))


def _draw_threads(view: View, form: Turned, turning: Turning) -> None:
    """ISO 6410: the roots in a thin line, and a thick one where an outside thread stops in plain shaft."""
    faces = [edge.start[0] for edge in turning.edges if edge.is_face]
    for diameter, start, end in form.threads:
        is_inside = turning.is_bore(diameter, (start + end) / 2)
        root = diameter / 2 * (1 if is_inside else THREAD_CORE)
        for radius in (root, -root):
            view.marks.append((Pen.THIN, shapely.LineString([(start, radius), (end, radius)])))
        for z in () if is_inside else (start, end):
            if all(abs(z - face) > CLOSE for face in faces):
                view.marks.append((Pen.OUTLINE, shapely.LineString([(z, -diameter / 2), (z, diameter / 2)])))


def _draw_hole_axes(view: View, features: Sequence[Feature]) -> None:
    """Of the holes that the section passes through."""
    for drilling in (feature for feature in features if isinstance(feature, Drilling)):
        for hole, mouth in zip(drilling.holes, drilling.frames(), strict=True):
            ends = mouth.origin, mouth.point(z=-(hole.depth or drilling.wall or 1e4))
            if all(abs(view.frame.inverse().point(*end)[2]) < 0.01 for end in ends):
                beside = view.lines.cut.buffer(0.51 * max(hole.diameter, hole.countersink or 0))
                axis = shapely.LineString([view.see(end) for end in ends]).intersection(beside)
                if (axis := axis.intersection(view.lines.cut.envelope)).length:
                    points = shapely.get_coordinates(axis).tolist()
                    view.centre_lines.append((tuple(min(points)), tuple(max(points))))
                    for way in (1, -1) if hole.threaded else ():
                        root = shapely.LineString([view.see(end) for end in ends]).offset_curve(way * hole.diameter / 2)
                        view.marks.append((Pen.THIN, root.intersection(view.lines.cut)))
