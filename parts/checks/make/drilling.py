"""Each hole has metal all round it, and a tool that can make it."""

from collections.abc import Iterator

import numpy as np

from parts.checks.make.sheet_metal import unmakeable_openings
from parts.checks.surfaces import crossed
from parts.model.frame import Frame
from parts.model.shape import Shape
from parts.solids import Drilling, Hole
from parts.solids.body import Body, body_of, per_body
from parts.solids.mesh import DEFLECTION, transformed

AROUND = np.exp(2j * np.pi * (np.arange(24) + 0.01) / 24)  # just off the axes, along which a mesh has its seams
FINEST_DRILL = 1.0  # mm
WALL = 2 * DEFLECTION  # mm outside a hole at which its wall is looked for


def faults(form: Shape) -> Iterator[str]:
    for drilling in form.operations:
        if isinstance(drilling, Drilling):
            for hole, mouth in zip(drilling.holes, drilling.frames(), strict=True):
                walled = _walled(body_of(form), hole, mouth, hole.depth or drilling.wall)
                if hole.diameter < FINEST_DRILL:
                    yield f"the Ø{hole.diameter:g} hole is finer than a workshop's least drill, Ø{FINEST_DRILL:g}"
                elif not walled.all():
                    fault = "breaks out of an edge" if walled.any() else "is drilled in the air"
                    place = ", ".join(f"{round(number, 1) + 0:g}" for number in mouth.origin)
                    yield f"the Ø{hole.diameter:g} hole at ({place}) {fault}"
    yield from unmakeable_openings(form)


@per_body
def _walled(body: Body, hole: Hole, mouth: Frame, depth: float | None) -> np.ndarray:
    """For each of many lines down the side of a hole, whether it meets metal."""
    far = float(np.linalg.norm(body.box - mouth.origin, axis=1).sum() + np.linalg.norm(np.ptp(body.box, axis=0)))
    ring = AROUND * (hole.diameter / 2 + WALL)
    starts, ends = (
        transformed(np.column_stack([ring.real, ring.imag, np.full(len(ring), z)]), mouth)
        for z in (WALL, -(depth or far))
    )
    walled = crossed(body, starts, ends)
    walled[~walled] = [body.mesh.contains(point) for point in (starts + ends)[~walled] / 2]  # wholly in the metal
    return walled
