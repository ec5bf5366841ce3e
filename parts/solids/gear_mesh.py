"""The mesh of a gear, laid out from one pitch of its teeth. That is many times quicker than the kernel."""

import math
from collections.abc import Mapping
from itertools import pairwise

import numpy as np
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.Geom import Geom_Curve
from OCP.GeomAdaptor import GeomAdaptor_Curve

from parts.model.shape import Profile
from parts.rules.teeth import Teeth
from parts.solids.gear_faces import pitch_curves, spline
from parts.solids.mesh import ANGLE, DEFLECTION, Mesh, Points
from parts.solids.round_meshes import circle_step, lathed

LEAST_STEP = 1e-5  # rad round the axis between two points, which keeps them apart in an STL file


def gear_mesh(profile: Profile, rims: Mapping[Teeth, Profile]) -> Mesh | None:
    """Each point of a tooth's outline is joined straight to the foot. There is none if a flank overhangs."""
    rings: dict[tuple[float, float], Points] = {}
    for teeth, rim in rims.items():
        tips = _outlines(teeth, rim)
        angles = np.unwrap(np.arctan2(tips[0][:, 1], tips[0][:, 0]))
        if np.diff(angles).min() < LEAST_STEP:
            return None
        first = int(np.argmin(angles % math.tau))
        way = np.column_stack([np.cos(angles), np.sin(angles), np.zeros(len(angles))])
        feet = {(diameter, z): diameter / 2 * way + (0, 0, z) for diameter, z in (rim[0], rim[3]) if diameter}
        if not rings.keys().isdisjoint(rim):
            return None
        for corner, points in (*zip(rim[1:3], tips, strict=True), *feet.items()):
            rings[corner] = np.roll(points, -first, axis=0)
    return lathed(profile, rings)


def _outlines(teeth: Teeth, rim: Profile) -> list[Points]:
    """Round each end of the teeth. The two have their points at the same angles."""
    wider, step = max(rim[1:3]), circle_step(max(rim)[0] / 2)
    pitch = np.array([point for curve in pitch_curves(teeth) for point in _points(spline(teeth, curve, wider), step)])
    turns = np.exp(1j * math.tau * np.arange(teeth.count) / teeth.count)
    plan = np.outer(turns, pitch[:, 0] + 1j * pitch[:, 1]).ravel()
    outline = np.column_stack([plan.real, plan.imag, np.tile(pitch[:, 2], teeth.count)])
    if teeth.pitch_angle:
        return [outline * diameter / wider[0] for diameter, _ in rim[1:3]]
    return [outline * (1, 1, 0) + (0, 0, z) for _, z in rim[1:3]]


def _points(curve: Geom_Curve, step: float) -> list[tuple[float, float, float]]:
    """All but its last. No two are more than about `step` apart round the axis."""
    chosen = GCPnts_TangentialDeflection(GeomAdaptor_Curve(curve), ANGLE / 2, DEFLECTION / 2)
    stations = []
    for start, end in pairwise(chosen.Parameter(number + 1) for number in range(chosen.NbPoints())):
        turn = np.angle(complex(*curve.Value(end).Coord()[:2]) / complex(*curve.Value(start).Coord()[:2]))
        stations += np.linspace(start, end, 1 + int(abs(turn) / step), endpoint=False).tolist()
    return [curve.Value(station).Coord() for station in stations]
