"""What a plane cuts of each part, and what is seen behind it. It is all read off the meshes."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from parts.export.drawings.paper.sketch import Box
from parts.export.drawings.sections.plane import boxes_of, is_key
from parts.export.drawings.sheets.common import meshes
from parts.export.drawings.views.keeping import kept, scene_key
from parts.export.drawings.views.raster import Scene
from parts.model.assembly import Placed
from parts.model.frame import ORIGIN, Frame
from parts.solids import CutSection, Turned
from parts.solids.body import body_of
from parts.solids.mesh import Mesh, Points, transformed
from parts.solids.standard.fasteners import HexHead, SocketHead

ASIDE = 0.0137  # mm by which the cut misses the plane, in which many corners and whole faces lie
SEAM = 0.2  # mm: a line that is this near to a cut face is that face's own edge
PIXELS_A_MM = 2.4
BEHIND = 0.8  # of the pane's lesser side: what lies wholly further back is left out
LENGTHWISE = 0.5  # the sine of the steepest angle to the plane at which a pin still counts as lying along it


class Slice(NamedTuple):
    item: Placed
    area: Geometry
    whole: bool  # it is drawn uncut


class Cut(NamedTuple):
    """In the plane's own x and y."""

    slices: list[Slice]
    behind: Geometry  # the lines that are seen past the cut faces, and those of the uncut parts


def cut_through(placed: Sequence[Placed], frame: Frame, box: Box) -> Cut:
    """The parts that the xy plane of `frame` meets within `box`."""
    into = frame.inverse()
    near = [placed[index] for index in in_sight(boxes_of(placed), frame, box)]
    near = [item._replace(frame=into @ item.frame) for item in near]
    whole = [stays_whole(item) for item in near]
    own = [item.part.kind != "context" for item in near]
    key = scene_key("cut", meshes(near), box, whole, own)
    behind, *areas = kept(key, lambda: _drawn(near, whole, box))
    return Cut([Slice(*each) for each in zip(near, areas, whole, strict=True) if each[1].area], behind)


def in_sight(boxes: Points, frame: Frame, box: Box) -> list[int]:
    """The numbers of the boxes that reach what is drawn within `box` of the xy plane of `frame`."""
    seen, (low, high) = transformed(boxes, frame.inverse()), _window(box)
    return np.flatnonzero(((seen.max(axis=1) > low) & (seen.min(axis=1) < high)).all(axis=1)).tolist()


def _window(box: Box) -> Points:
    return np.array([(box.left, box.bottom, -BEHIND * min(box.width, box.height)), (box.right, box.top, 0)])


def _drawn(near: list[Placed], whole: list[bool], box: Box) -> list[Geometry]:
    """The lines behind the plane, and then the area of each part. Existing parts are as glass."""
    areas = [shapely.intersection(sliced(*each), shapely.box(*box)) for each in meshes(near)]
    own = [Slice(*each) for each in zip(near, areas, whole, strict=True) if each[0].part.kind != "context"]
    if not own:
        return [shapely.MultiLineString(), *areas]
    cut = [index for index, each in enumerate(own) if not (each.whole and each.area.area)]
    pixels = round(PIXELS_A_MM * (box.width + box.height) / 2)
    scene = Scene(meshes(each.item for each in own), ORIGIN, pixels, _window(box), cut)
    faces = shapely.union_all(shapely.buffer([own[index].area for index in cut], SEAM, join_style="mitre"))
    return [shapely.clip_by_rect(scene.lines()[0], *box).difference(faces), *areas]


def sliced(mesh: Mesh, frame: Frame) -> Geometry:
    """The area in which a mesh, placed in `frame`, meets the plane z = 0."""
    points = transformed(mesh.vertices, Frame.at(z=ASIDE) @ frame)
    above = points[:, 2] > 0
    count = above[mesh.triangles].sum(axis=1)
    triangles = mesh.triangles[(count == 1) | (count == 2)]
    if not len(triangles):
        return shapely.Polygon()
    sides = np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2).reshape(-1, 2)
    crossing = np.sort(sides[above[sides[:, 0]] != above[sides[:, 1]]])  # so that both triangles find the same point
    start, end = points[crossing[:, 0]], points[crossing[:, 1]]
    met = start[:, :2] + (end - start)[:, :2] * (start[:, 2] / (start[:, 2] - end[:, 2]))[:, None]
    return shapely.build_area(shapely.multilinestrings(met.reshape(-1, 2, 2))).simplify(ASIDE)


def stays_whole(item: Placed) -> bool:
    """Shafts, pins, bolts, nuts, washers and keys are not cut along their length (ISO 128-3).

    `item` is placed in the frame of the plane.
    """
    form = item.form
    if abs(item.frame.z[2]) > LENGTHWISE:
        return False
    if isinstance(form, HexHead | SocketHead) or is_key(item.part) or item.part.designation.startswith("Washer ISO"):
        return True
    if isinstance(form, Turned):
        on_axis = [z for diameter, z in form.profile if not diameter]
        solid = max(on_axis, default=0) - min(on_axis, default=0)
        return solid > form.length / 2 and form.length >= form.diameter
    return isinstance(form, CutSection) and form.section.round and _is_solid(form)


def _is_solid(bar: CutSection) -> bool:
    body = body_of(bar)
    return body.mesh.contains(body.box.mean(axis=0))
