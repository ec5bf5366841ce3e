"""The chain line of a piece in an exploded view: where it starts, and which legs of its way it shows."""

import math

import numpy as np

from parts.checks.cylinders import cylinders
from parts.checks.edges import normalised
from parts.checks.order import Step
from parts.checks.surfaces import distances
from parts.model.assembly import Placed
from parts.model.frame import Vector, along, dot
from parts.solids.body import Body, body_of, per_body
from parts.solids.mesh import Points

LONG = 300.0  # mm; a way is followed no further than its first long leg
IN_LINE = 0.999  # the least cosine between a bore and the way that it slides
BESIDE = 10.0  # mm from a part at which a line still seems to start on it


def anchor_of(item: Placed, way: Vector) -> Vector:
    """Where its chain line starts: on its axis, in its largest bore that lies the `way` it goes, or else on it."""
    body = body_of(item.form)
    middle = (body.box[0] + body.box[1]) / 2
    if item.form.turned_outline:
        return item.frame.point(z=float(middle[2]))
    faces = (face.seen_from(item.frame) for face in cylinders(body) if face.is_bore)
    if bores := [face for face in faces if abs(dot(face.axis, way)) > IN_LINE * math.hypot(*way)]:
        bore = max(bores, key=lambda face: face.diameter)
        return along(bore.start, bore.axis, bore.length / 2)
    return item.frame.point(*_near_middle(body))


@per_body
def _near_middle(body: Body) -> list[float]:
    """The middle of its box or, if that is too far from it, the nearest of its vertices."""
    middle, points = body.box.mean(axis=0), body.mesh.vertices
    is_beside = distances(body, middle[None], BESIDE)[0] < BESIDE
    return list((middle if is_beside else points[np.linalg.norm(points - middle, axis=1).argmin()]).tolist())


def shown_legs(step: Step) -> list[Points]:
    """The legs that are drawn, the last as a direction. A bought part is shown on the line on which it goes home."""
    legs = []
    for leg in step.legs:
        legs.append(leg)
        if np.linalg.norm(leg) > LONG or step.site.placed[step.lead].part.kind == "bought":
            break
    return [*legs[:-1], normalised(legs[-1])]
