"""Whether one part, pushed straight, runs into another."""

import numpy as np

from parts.checks.boxes import corners
from parts.checks.meshes import SUNK, crosses
from parts.checks.shadows import slides_clear_as_prisms
from parts.checks.sweeps import slides_into
from parts.model.assembly import Placed
from parts.model.frame import Frame, Vector, along
from parts.solids import Coil
from parts.solids.body import Body, body_of, per_body
from parts.solids.hooked_coil import HookedCoil

SAMPLES = (1, 0.5, 0.2)  # shares of a move
UPWARD = 0.5  # the least rise of a way out that a part's own weight keeps it from taking: 30 degrees


def runs_into(mover: Placed, still: Placed, shift: Vector) -> bool:
    return plainly_runs_into(mover, still, shift) or _swept(*_question(mover, still, shift))


def plainly_runs_into(mover: Placed, still: Placed, shift: Vector) -> bool:
    """Quick, but it tries only a few places on the way."""
    return _sampled(*_question(mover, still, shift))


def turns_into(mover: Placed, still: Placed, axis: Frame, angle: float) -> bool:
    """As it is turned about the z of `axis`."""
    start = axis.inverse() @ mover.frame
    places = (still.frame.inverse() @ axis.turned(z=share * angle) @ start for share in SAMPLES)
    return any(_cross(_body(mover), _body(still), place) for place in places)


def is_compression_spring(item: Placed) -> bool:
    return isinstance(item.form, Coil) and not isinstance(item.form, HookedCoil)


def _body(item: Placed) -> Body:
    """A compression spring bears as the tube that it fills."""
    return body_of(item.form.envelope or item.form if is_compression_spring(item) else item.form)


def _rounded(vector: Vector) -> Vector:
    return round(vector[0], 7), round(vector[1], 7), round(vector[2], 7)


def _question(mover: Placed, still: Placed, shift: Vector) -> tuple[Body, Body, Frame, Vector]:
    """As `still` sees it, so that like pairs ask alike."""
    view = still.frame.inverse()
    start = Frame(*(_rounded(vector) for vector in view @ mover.frame))
    return _body(mover), _body(still), start, _rounded(view.direction(shift))


@per_body
def _sampled(mover: Body, still: Body, start: Frame, shift: Vector) -> bool:
    places = (start._replace(origin=along(start.origin, shift, share)) for share in SAMPLES)
    return _may_meet(mover, still, start, shift) and any(_cross(mover, still, place) for place in places)


@per_body
def _swept(mover: Body, still: Body, start: Frame, shift: Vector) -> bool:
    return _may_meet(mover, still, start, shift) and slides_into(still, mover, start, shift)


def _cross(mover: Body, still: Body, place: Frame) -> bool:
    if len(mover.mesh.triangles) > len(still.mesh.triangles):  # the smaller is peeled
        return crosses(mover, still, place.inverse())
    return crosses(still, mover, place)


@per_body
def _may_meet(mover: Body, still: Body, start: Frame, shift: Vector) -> bool:
    return _boxes_meet(mover, still, start, shift) and not slides_clear_as_prisms(still, mover, start, shift)


def _boxes_meet(mover: Body, still: Body, start: Frame, shift: Vector) -> bool:
    back = start.inverse()
    for box, other, way in (
        (still.box, corners(mover.box, start), np.array(shift)),
        (mover.box, corners(still.box, back), -np.array(back.direction(shift))),
    ):
        swept = np.concatenate([other, other + way])
        if (swept.min(axis=0) > box[1] - SUNK).any() or (swept.max(axis=0) < box[0] + SUNK).any():
            return False
    return True
