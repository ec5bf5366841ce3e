"""Mating teeth, judged in the plane. A boolean between two gears takes a second; this takes a millisecond.

Spur teeth are the same at every height, and bevel teeth at every distance from their apex. So where two
axes are parallel, or two apexes meet, the outlines of the teeth decide. They are read from the solids.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product, starmap

import numpy as np
import shapely
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.GeomAbs import GeomAbs_BSplineSurface
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE
from OCP.TopoDS import TopoDS

from parts.model.assembly import Placed
from parts.model.formula import atan2, cos, sin, tan
from parts.model.frame import ORIGIN, Frame, Vector, along
from parts.rules.teeth import Teeth
from parts.solids.body import Body, body_of, per_body
from parts.solids.gear import Gear
from parts.solids.kernel import parts_of, surface_kind
from parts.solids.mesh import Points, transformed
from parts.store import content_key, remember

SAMPLES = 32  # along each edge
DOUBT = 0.002  # modules between an outline and its edges, at most
ALIGNED = 1e-7  # mm between apexes, or the sine of the angle between axes
LEVEL = 1e-5  # mm between two faces at one height
FAR = 1e5  # mm
EVERYWHERE = (-FAR, -FAR), (FAR, -FAR), (FAR, FAR), (-FAR, FAR)


@dataclass(frozen=True, eq=False)
class Ring:
    """The outline of some teeth, in their gear's frame."""

    teeth: Teeth
    points: Points
    hole: bool  # whether the metal is outside it

    def flat(self, points: Points, toward: Vector) -> Points:
        """Bevel teeth go through a stereographic map, which is true to scale on the pitch cone `toward` their mate."""
        if not self.teeth.pitch_angle:
            return points[..., :2]
        view = Frame.facing((0, 0, 0), along((0, 0, 1), (*toward[:2], 0), tan(self.teeth.pitch_angle)))
        seen = transformed(points, view.inverse())
        scale = 2 * self.teeth.cone_distance / (np.linalg.norm(seen, axis=-1) + seen[..., 2])
        result: Points = seen[..., :2] * scale[..., None]
        return result

    def metal(self, points: Points) -> shapely.Polygon:
        """Given its outline in the plane."""
        return shapely.Polygon(EVERYWHERE, [points]) if self.hole else shapely.Polygon(points)

    def reaches(self, points: Points) -> np.ndarray:
        """Whether each point is inside the circle of its tips, or within a module of it."""
        return np.asarray(self.hole | (self._radii(points) < self._tip + self.teeth.module))

    @cached_property
    def _tip(self) -> float:
        return float(self._radii(self.points).max())

    def _radii(self, points: Points) -> Points:
        across: Points = np.hypot(points[..., 0], points[..., 1])
        return self.teeth.cone_distance * np.arctan2(across, points[..., 2]) if self.teeth.pitch_angle else across


Gap = Callable[[float], float]  # between two outlines in mm, with the first body turned by some degrees


def clear_as_gears(first: Body, second: Body, relative: Frame) -> bool:
    """True if they are certainly clear. `relative` places the second in the first one's frame."""
    return any(
        clear_as_outlines(ring, mate, where)
        for one, other, where in ((first, second, relative), (second, first, relative.inverse()))
        for ring, mate in deciding_rings(one, other, where)
    )


def clear_as_outlines(ring: Ring, mate: Ring, relative: Frame) -> bool:
    return _gap(ring, mate, relative)(0) > 2 * DOUBT * ring.teeth.module


def backlash(gear: Placed, mate: Placed) -> float:
    """How far `gear` can rock against a still `mate`, in mm along its pitch circle.

    It is 0 if the teeth bind, infinite if they pass each other, and NaN if the two are not set to mesh.
    """
    return _backlash(body_of(gear.form), body_of(mate.form), gear.frame.inverse() @ mate.frame)


@per_body
def _backlash(gear: Body, mate: Body, relative: Frame) -> float:
    for ring, other in deciding_rings(gear, mate, relative):
        teeth, gap = ring.teeth, _gap(ring, other, relative)
        radius, pitch = teeth.pitch_diameter / 2, 360 / teeth.count
        return math.radians(sum(_free_turn(gap, way, teeth.tip_diameter / 2, pitch) for way in (1, -1))) * radius
    return math.nan


def _free_turn(gap: Gap, way: int, tip_radius: float, pitch: float) -> float:
    """Close in on the first touch, by steps in which not even a tip can cross the gap."""
    turn = 0.0
    while (left := gap(way * turn)) > 1e-3:
        turn += math.degrees(left / tip_radius)
        if turn > pitch:
            return math.inf
    return turn


def deciding_rings(first: Body, second: Body, relative: Frame) -> Iterator[tuple[Ring, Ring]]:
    """Each ring of the first one's teeth, with its mate, whose outlines alone decide whether the two bodies meet.

    The answer is the same however either is turned about its own axis.
    """
    gear, other = first.form, second.form
    if not (isinstance(gear, Gear) and isinstance(other, Gear)):
        return
    lean, heights = math.hypot(*relative.z[:2]), [relative.point(z=z)[2] for _, z in other.profile]
    for teeth, mate in product(gear.teeth, other.all_teeth):
        if teeth.pitch_angle and mate.pitch_angle:
            aligned = math.hypot(*relative.origin) < ALIGNED and lean > 0.1
            cones = (gear, teeth, other, relative), (other, mate, gear, relative.inverse())
            decides = aligned and all(starmap(_within_root_cone, cones))
        else:
            aligned = not (teeth.pitch_angle or mate.pitch_angle) and lean < ALIGNED
            beside = min(heights), max(heights)
            decides = aligned and _stands_proud(gear, teeth, *beside) and _stands_proud(other, mate, -FAR, FAR)
        if decides and (ring := _ring(first, teeth)) and (mating := _ring(second, mate)):
            yield ring, mating


def _stands_proud(gear: Gear, teeth: Teeth, low: float, high: float) -> bool:
    """Whether, between two heights, all of a gear keeps behind the roots of some spur teeth but those teeth."""
    start, end = sorted(z for _, z in gear.rim(teeth)[1:3])
    shallow, deep = teeth.root_diameter, teeth.tip_diameter
    inner, outer = (0, deep) if teeth == gear.toothed_bore else (shallow, FAR)
    ahead = shapely.box(inner, low + LEVEL, outer, high - LEVEL)
    rest = shapely.Polygon(gear.profile).difference(shapely.box(shallow - LEVEL, start, deep + LEVEL, end))
    return not rest.intersects(ahead)


def _within_root_cone(gear: Gear, teeth: Teeth, mate: Gear, relative: Frame) -> bool:
    """Whether nothing but its teeth stands out of a bevel gear's root cone, as far back as its mate reaches."""
    up, across = relative.z[2], math.hypot(*relative.z[:2])
    reach = max(teeth.rim.heel_foot.z, *(z * up + diameter / 2 * across for diameter, z in mate.profile))
    near = shapely.Polygon(gear.profile).intersection(shapely.box(0, -FAR, FAR, reach + LEVEL))
    rest = {tuple(corner) for corner in shapely.get_coordinates(near).tolist()} - set(teeth.rim[1:3])
    return all(atan2(diameter / 2, z) < teeth.cone_angle(-teeth.dedendum) for diameter, z in rest)


@per_body
def _ring(body: Body, teeth: Teeth) -> Ring | None:
    assert isinstance(body.form, Gear)
    key = f"outline {body.key} {content_key(teeth)}"
    points = remember(key, lambda: _outline(body, teeth), np.ndarray.tobytes, np.frombuffer).reshape(-1, 3)
    return Ring(teeth, points, teeth == body.form.toothed_bore) if len(points) else None


def _outline(body: Body, teeth: Teeth) -> Points:
    """Points round one end of the teeth. There are none if their edges do not close, as when a feature cuts them."""
    assert isinstance(body.form, Gear)
    distance = teeth.cone_distance if teeth.pitch_angle else body.form.rim(teeth)[1][1]
    across, up = sin(teeth.pitch_angle), cos(teeth.pitch_angle)
    pieces = []
    flanks = (
        face for face in parts_of(body.solid.wrapped, TopAbs_FACE) if surface_kind(face) == GeomAbs_BSplineSurface
    )
    for edge in (edge for face in flanks for edge in parts_of(face, TopAbs_EDGE)):
        curve = BRepAdaptor_Curve(TopoDS.Edge(edge))
        limits = curve.FirstParameter(), curve.LastParameter()
        ends = (curve.Value(limit).Coord() for limit in limits)
        if all(abs(math.hypot(x, y) * across + z * up - distance) < 0.01 for x, y, z in ends):
            stations = np.linspace(*limits, SAMPLES + 1).tolist()
            pieces.append(np.array([curve.Value(station).Coord() for station in stations]))
    pieces.sort(key=lambda piece: math.atan2(*piece[SAMPLES // 2, 1::-1]))
    for index, piece in enumerate(pieces):  # make each run toward the next
        ahead = pieces[(index + 1) % len(pieces)][::SAMPLES]
        first, last = (np.linalg.norm(ahead - end, axis=1).min() for end in piece[::SAMPLES])
        pieces[index] = piece[::-1] if first < last else piece
    if not pieces or any(math.dist(one[-1], after[0]) > 0.01 for one, after in pairwise([*pieces, pieces[0]])):
        return np.empty((0, 3))
    return np.concatenate([piece[:-1] for piece in pieces])


def _gap(ring: Ring, mate: Ring, relative: Frame) -> Gap:
    """It is never more than a module, which lets the mate's outline be cropped to where the ring reaches.

    One inside the other is looked for only where they start: no turn can bring that about before they touch.
    """
    there, inverse = transformed(mate.points, relative), relative.inverse()
    outline = ring.flat(there, relative.z)
    metal, near = mate.metal(outline), _runs(outline, ring.reaches(there))
    shapely.prepare(near)

    def gap(turn: float) -> float:
        points = transformed(ring.points, ORIGIN.turned(z=turn))
        own = ring.flat(points, relative.z)
        if not turn and (shapely.contains_xy(metal, *own[0]) or shapely.contains_xy(ring.metal(own), *outline[0])):
            return 0.0
        line = shapely.shortest_line(near, _runs(own, mate.reaches(transformed(points, inverse))))
        return ring.teeth.module if line is None else min(ring.teeth.module, float(line.length))

    return gap


def _runs(outline: Points, kept: np.ndarray) -> shapely.Geometry:
    """The stretches of a closed outline that pass through the kept points."""
    sides = np.flatnonzero(kept | np.roll(kept, -1))
    runs = np.split(sides, np.flatnonzero(np.diff(sides) > 1) + 1) if len(sides) else []
    lines = [shapely.linestrings(outline[np.append(run, run[-1] + 1) % len(outline)]) for run in runs]
    return shapely.MultiLineString(lines)
