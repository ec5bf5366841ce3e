"""Whether a guard is closed: each gap along its edges is too narrow for what could reach the danger behind it."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import compress

import cadquery as cq
import numpy as np
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE

from parts.checks.boxes import corners_of, meeting, upright
from parts.checks.gauge import Gauge, Patterns, Pose
from parts.checks.surfaces import distances_to
from parts.model.assembly import Placed
from parts.rules.reach import ARM_REACH, safety_distance
from parts.solids.body import Body, body_of
from parts.solids.kernel import parts_of
from parts.solids.mesh import DEFLECTION, Points, transformed

STEP = 20.0  # mm between the points that are tried along an edge
EDGE = 1.75  # thicknesses: a face that is narrower is the edge of a sheet
USUAL_SHEET = 2.0  # mm, for a guard whose form has no one thickness
WIDE = 25.0  # mm, past which a gap lets an arm in however wide it is


def check_guard(gauge: Gauge, id: str, sheets: Patterns, dangers: Patterns, mend: str, pose: Pose = None) -> None:
    """The gap at each point on the edges of `sheets` is its distance from the nearest other part.

    The reach is the straight line from there to the nearest of `dangers`, which is never longer than a hand's way.
    """
    others, moving = list(gauge.by_path(pose).values()), gauge.find(dangers, pose)
    found = [(math.inf, 0.0, 0.0, "")]
    for item in gauge.find(sheets, pose):
        body = body_of(item.form)
        widest = EDGE * getattr(item.form, "thickness", USUAL_SHEET)
        points = transformed(np.array(body.fact("sheet edges", partial(_edge_points, body, widest))), item.frame)
        gaps = _nearest(points, [other for other in others if other is not item], WIDE) - 2 * DEFLECTION
        needs = np.array([safety_distance(gap) for gap in gaps])
        for need in set(needs):
            reaches = np.minimum(_nearest(points[needs == need], moving, need), ARM_REACH)
            worst = int(reaches.argmin())
            found.append((reaches[worst] / need, reaches[worst], gaps[needs == need][worst], item.path))
    share, reach, gap, path = min(found)
    width = f"over {WIDE:g}" if gap > WIDE else f"{gap:.0f}"
    open_there = f"At {path} a gap of {width} mm is {reach:.0f} mm from a moving part, and ISO 13857 asks"
    closed = "Every gap round the guards is as far from what moves as ISO 13857 asks"
    subject = closed if share >= 1 else f"{open_there} {safety_distance(gap):g} mm"
    gauge.sheet.confirm(id, subject, bool(share >= 1), mend, parts=(path,))


def _nearest(points: Points, parts: Sequence[Placed], within: float) -> Points:
    """The distance of each point from the nearest of `parts`. One that is over `within` may be given as infinite."""
    least = np.full(len(points), np.inf)
    reach = 2 * within  # a part's box, grown by `within` along its own axes, stays this near to its upright box
    low, high = points.min(axis=0, keepdims=True) - reach, points.max(axis=0, keepdims=True) + reach
    for part in compress(parts, meeting(low, high, *upright(corners_of(parts)))[0]):
        least = np.minimum(least, np.abs(distances_to(part, points, within)))
    return least


def _edge_points(body: Body, widest: float) -> list[tuple[float, float, float]]:
    """Round both faces of a sheet, and round each of its openings."""
    edges = set()
    for face in map(cq.Face, parts_of(body.solid.wrapped, TopAbs_FACE)):
        lengths = {edge: edge.Length() for edge in map(cq.Edge, parts_of(face.wrapped, TopAbs_EDGE))}
        if 2 * face.Area() <= widest * sum(lengths.values()):
            long = (edge for edge, length in lengths.items() if length > widest)
            edges |= {edge for edge in long if face.geomType() == "PLANE" or edge.geomType() != "LINE"}  # no bend
    shares = {edge: np.linspace(0, 1, math.ceil(edge.Length() / STEP) + 1) for edge in edges}
    return sorted(point.toTuple() for edge, along in shares.items() for point in edge.positions(along))
