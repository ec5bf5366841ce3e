"""A machine that is left standing does not tip on a slope."""

import math
from collections.abc import Sequence

import numpy as np

from parts.checks.boxes import corners
from parts.checks.naming import is_named
from parts.checks.overlaps import LISTED
from parts.checks.resting import has_fallen, settle, tipping
from parts.model.assembly import Model, Placed
from parts.model.frame import Frame, Vector
from parts.model.ground import PARKED, Carried
from parts.model.sheet import Sheet
from parts.solids.body import Body, body_of, mass_of, per_body
from parts.solids.mesh import Points, transformed

SLOPE = 8.5  # degrees
GRAZE = 0.5  # mm by which a part that is no foot may seem to be under the ground
SUBJECT = "The least slope that tips the parked machine"


def check_stability(model: Model, sheet: Sheet) -> None:
    if model.stands_on is None:
        mend = "Name its feet in the model's `stands_on`, or give () if another machine always holds it."
        sheet.confirm("stability", "The model does not say whether it stands on the ground", False, mend, warn=True)
    elif not model.stands_on:
        sheet.confirm("stability", "It is built into another machine, and never stands by itself", True, "")
    elif PARKED not in model.poses:
        mend = "Add that pose, unhitched and with its stands down."
        sheet.confirm("stability", f"The machine stands on the ground, but has no pose `{PARKED}`", False, mend)
    else:
        _stand(model, model.stands_on, sheet)


def own_parts(model: Model, pose: str) -> list[Placed]:
    """Those that go wherever the machine goes: all but the context that it does not carry."""
    return [
        item
        for item in model.place(pose)
        if item.part.kind != "context" or any(is_named(item, unit.parts) for unit in model.carried)
    ]


def centre_of_mass(placed: Sequence[Placed], carried: Sequence[Carried] = ()) -> Points:
    own = [item for item in placed if item.part.kind != "context"]
    masses, centres = [mass_of(item.part) for item in own], [_centre(item) for item in own]
    for unit in carried:
        pieces = [item for item in placed if item.part.kind == "context" and is_named(item, unit.parts)]
        volumes = [body_of(item.form).volume for item in pieces]
        masses.append(unit.mass)
        centres.append(np.array(unit.centre or np.average([_centre(item) for item in pieces], 0, volumes)))
    return np.array(np.average(centres, 0, masses))


def _stand(model: Model, stands_on: Sequence[str], sheet: Sheet) -> None:
    placed = own_parts(model, PARKED)
    context = [item for item in placed if item.part.kind == "context"]
    unknown = [name for name in stands_on if not any(is_named(item, name) for item in placed)]
    unknown += [unit.parts for unit in model.carried if not any(is_named(item, unit.parts) for item in context)]
    if unknown:
        mend = "`stands_on` names the machine's own parts, and `carried` names context parts."
        sheet.confirm("stability", f"The machine has no such part as {', '.join(unknown)}", False, mend)
        return
    feet = [item for item in placed if any(is_named(item, name) for name in stands_on)]
    points = np.concatenate([transformed(body_of(item.form).mesh.vertices, item.frame) for item in feet])
    centre, blamed = centre_of_mass(placed, model.carried), feet
    where = "its centre of mass is at ({:.0f}, {:.0f}, {:.0f})".format(*centre)
    slope, ground = 0.0, settle(points, centre)
    if has_fallen(ground):
        mend = f"In pose {PARKED} {where}, and it falls over toward {_way(ground.z, -1)}. Add a leg on that side."
    elif under := [item for item in placed if _lowest(item, ground) < -GRAZE]:
        names, blamed = ", ".join(list(dict.fromkeys(item.part.name for item in under))[:LISTED]), under
        mend = f"In pose {PARKED} it comes down on {names}, which it is not meant to stand on. Add or lengthen a leg."
    else:
        slope, downhill = tipping(points, centre, ground)
        height = math.dist(centre, ground.origin)
        short = height * (math.tan(math.radians(SLOPE)) - math.tan(math.radians(slope)))
        mend = (
            f"In pose {PARKED} {where}, {height:.0f} mm above the ground, and it tips toward {_way(downhill)}. "
            f"Widen its base on that side by {math.ceil(short)} mm or more, or add a leg."
        )
    slope = sheet.record("tip_angle", max(0.0, slope), "deg", "the solids' centre of mass, over the feet that bear")
    sheet.at_least("stability", SUBJECT, slope, SLOPE, "deg", mend, parts=tuple(item.path for item in blamed))


def _way(vector: Vector, sign: int = 1) -> str:
    """Its direction as seen from above."""
    x, y = (round(sign * share / math.hypot(*vector[:2]), 2) + 0 for share in vector[:2])
    return f"({x:g}, {y:g})"


def _lowest(item: Placed, ground: Frame) -> float:
    """Its height above the ground; only a lower bound if it is clear."""
    body, seen = body_of(item.form), ground.inverse() @ item.frame
    bound = float(corners(body.box, seen)[:, 2].min())
    return bound if bound > 0 else float(transformed(body.mesh.vertices, seen)[:, 2].min())


def _centre(item: Placed) -> Points:
    return _centroid_at(body_of(item.form), item.frame)


@per_body
def _centroid_at(body: Body, frame: Frame) -> Points:
    return transformed(_centroid(body), frame)


@per_body
def _centroid(body: Body) -> Points:
    """Of the tetrahedra between the origin and each triangle of its mesh."""
    a, b, c = body.mesh.corners.transpose(1, 0, 2)
    volumes = (np.cross(a, b) * c).sum(axis=1)
    return np.array(volumes @ (a + b + c) / 4 / volumes.sum())
