"""Pictures of a weldment in which every seam is seen, with nothing in front of the place that its arrow ends on."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
import shapely

from parts.checks.seams import Found, together
from parts.checks.surfaces import from_nearest
from parts.export.drawings.paper.sketch import Pen
from parts.export.drawings.sheets.common import meshes, seen_from
from parts.export.drawings.sheets.seam_list import Labels, Listed
from parts.export.drawings.sheets.weld_sight import Sights, seen_by, sights_of, targets_of
from parts.export.drawings.views.projection import Lines
from parts.export.drawings.views.raster import Scene
from parts.export.drawings.views.view import Leader, Tip, View
from parts.export.welding.runs import stretches
from parts.model.assembly import Placed
from parts.model.frame import Frame, Vector, Y
from parts.solids.mesh import Points, transformed

PIXELS = 900
SLANTS = (0.75, 0.6, 1.0), (1.0, 0.55, 0.4), (0.45, 1.0, 0.4), (0.3, 0.25, 1.0), (1.0, 0.25, 0.3), (0.25, 1.0, 0.3)
EYES = [(i * x, j * y, k * z) for x, y, z in SLANTS for j in (1, -1) for k in (1, -1) for i in (1, -1)]
USUAL = 8  # of those, the ones that are tried first
MOST_PICTURES = 4  # of the whole weldment
CONTEXT = 90.0  # mm that are kept round an arrow's tip, in a picture that is cut
WORTH_CUTTING = 0.3  # share of its area, at most, that is then left
DETAIL, DETAIL_SCALE = 280.0, 0.5  # mm across, at most, for it to have a scale of its own; and that scale
TOGETHER = 40.0  # mm within which the places for one arrow lie, in a picture that is cut


class Picture(NamedTuple):
    """`shown` are the pieces that are drawn."""

    view: View
    scene: Scene
    shown: Sequence[Placed]


def picture_of(shown: Sequence[Placed], eye: Vector, remark: str = "", about: Points | None = None) -> Picture:
    """It is cut down to the neighbourhood of some points, if that saves much paper."""
    frame, caption, pixels = seen_from(eye, Y), f"FROM {_side(eye)}{remark}", PIXELS
    window = None if about is None else _window(shown, frame, about)
    if window is not None:
        caption, pixels = f"PART, {caption}", PIXELS // 2
    scene = Scene(meshes(shown), frame, pixels, window)
    view = View(frame, Lines(scene.lines()[0]), caption=caption, pen=Pen.FINE)
    if window is None:
        view.shadow = scene.shadow()
    else:
        edge = shapely.box(*window[:, :2].ravel())
        view.shadow, view.scale = edge, DETAIL_SCALE if np.ptp(window, axis=0)[:2].max() <= DETAIL else None
        view.marks.append((Pen.CENTRE, edge.exterior))
    return Picture(view, scene, shown)


def _window(shown: Sequence[Placed], frame: Frame, about: Points) -> Points | None:
    into = frame.inverse()
    whole = np.concatenate([transformed(mesh.vertices, into @ at) for mesh, at in meshes(shown)])
    low, high, points = whole.min(axis=0), whole.max(axis=0), transformed(about, into)
    margin = np.array([1, 1, np.inf]) * CONTEXT
    window = np.array([points.min(axis=0) - margin, points.max(axis=0) + margin]).clip(low, high)
    return window if np.ptp(window, axis=0)[:2].prod() < WORTH_CUTTING * (high - low)[:2].prod() else None


def weld_pictures(
    parts: Sequence[Placed], seams: Sequence[Listed], labels: Labels, into: Frame, cut: bool
) -> list[Picture]:
    """The fewest of the whole that show what can be seen; then others, with the pieces that hide a seam left off.

    `parts` are on the sheet's axes, and `into` brings the seams there. With `cut`, a picture may show only a part.
    """
    by_path = {item.path: item for item in parts}
    shapes = {seam.number: targets_of(seam, into, by_path) for seam in seams}
    wanted = {seam.number: shapes[seam.number].tips for seam in seams}

    def pictured(shown: Sequence[Placed], eye: Vector, tips: dict[int, Points], caption: str) -> Picture:
        tips = {number: points for number, points in tips.items() if number in wanted}
        is_cut = cut and len(wanted) < len(seams)  # the first is whole
        if is_cut:
            tips = {number: points[from_nearest(points, points[:1]) < TOGETHER] for number, points in tips.items()}
        picture = picture_of(shown, eye, caption, np.concatenate(list(tips.values())) if is_cut else None)
        view, paths = picture.view, {item.path for item in shown}
        beads = [bead for shape in shapes.values() for pair, bead in shape.beads if pair <= paths]
        _draw_beads(picture, together(*beads))
        own = [seam for seam in seams if seam.number in tips]
        for seam in own:
            del wanted[seam.number]
            ends = [Tip(view.see(point)) for point in tips[seam.number].tolist()]
            view.leaders.append(Leader(seam.symbol.tail, ends, "weld", symbol=seam.symbol))
        if view.scale:
            _name_pieces(picture, {labels[piece.path] for seam in own for piece in seam.beads[0].pieces}, labels)
        return picture

    sights = sights_of(parts, wanted, EYES[:USUAL])
    pictures = [pictured(parts, eye, tips, "") for eye, tips in _shared_out(sights, _fewest(sights)).items()]
    for seam in seams:
        for shown, caption in _stripped(parts, seam, labels) if seam.number in wanted else ():
            present = {item.path for item in shown}
            there = {number: shapes[number].tips_among(present) for number in wanted}
            sights = sights_of(shown, there, EYES)
            if eyes := [eye for eye in EYES if seam.number in sights[eye]]:
                eye = max(eyes, key=lambda eye: len(sights[eye]))
                pictures.append(pictured(shown, eye, sights[eye], caption))
                break
        if seam.number in wanted:  # only straight out of its corner, as a torch sees it
            pair, bead = shapes[seam.number].beads[0]
            tip = bead.only(bead.stations(1))
            x, y, z = (tip.outward[0] + [1e-3, 0, 0]).tolist()
            shown = [by_path[path] for path in sorted(pair)]
            pictures.append(pictured(shown, (x, y, z), {seam.number: tip.points}, f", {seam.items} ALONE".upper()))
    return pictures


def _name_pieces(picture: Picture, names: set[str], labels: Labels) -> None:
    """A detail shows too little of its pieces to know them by."""
    for name in sorted(names):
        owners = [index for index, item in enumerate(picture.shown) if labels[item.path] == name]
        if spots := picture.scene.spots(owners):
            picture.view.leaders.append(Leader(f"#{name}", [Tip(spot) for spot in spots], "label"))


def _fewest(sights: Sights) -> list[Vector]:
    """The fewest eyes that see as many seams as can be, with the one that sees most first."""
    choices = (eyes for count in range(1, MOST_PICTURES + 1) for eyes in combinations(sights, count))
    best = max(choices, key=lambda eyes: len(set().union(*(sights[eye] for eye in eyes))))
    return sorted(best, key=lambda eye: -len(sights[eye]))


def _shared_out(sights: Sights, eyes: Sequence[Vector]) -> Sights:
    """Each seam goes to the eye that sees most of it, or else to the one that has fewer so far."""
    shares: Sights = {eye: {} for eye in eyes}  # none is left empty, or fewer would have done
    for number in sorted(set().union(*(sights[eye] for eye in eyes))):
        _, _, best = max((len(sights[eye].get(number, ())), -len(shares[eye]), eye) for eye in eyes)
        shares[best][number] = sights[best][number]
    return shares


def _stripped(parts: Sequence[Placed], seam: Listed, labels: Labels) -> Iterator[tuple[Sequence[Placed], str]]:
    """Sets of pieces to show a seam among, the best first, each with the end of its caption."""
    bead, paths = seam.beads[0], [item.path for item in parts]
    for hider in (*bead.before, *bead.under)[:1]:
        yield parts[: paths.index(hider.path)], f", BEFORE {labels[hider.path]} IS ON"
    yield parts, ""
    yield parts[: bead.stage], f", AS BUILT UP TO {seam.name}"
    yield [parts[paths.index(piece.path)] for piece in bead.pieces], f", {seam.items} ALONE".upper()


def _side(eye: Vector) -> str:
    """As the main view has it."""
    x, y, z = eye
    return f"{'ABOVE' if y > 0 else 'BELOW'}, {'FRONT' if z > 0 else 'REAR'} {'RIGHT' if x > 0 else 'LEFT'}"


def _draw_beads(picture: Picture, beads: Found) -> None:
    """A heavy line along all the weld that can be seen."""
    view, scene, shown = picture
    flat, (low, high) = np.array(view.frame[1:3]).T, scene.window[:, :2]
    beads = beads.only(((low <= beads.points @ flat) & (beads.points @ flat <= high)).all(axis=1))
    seen = beads.only(seen_by(shown, beads, np.broadcast_to(view.frame.z, beads.points.shape)))
    if seen.length:
        lines = shapely.multilinestrings((stretches(seen) @ flat).round(1))
        view.marks.append((Pen.FRAME, shapely.simplify(shapely.line_merge(lines), 0.15)))
