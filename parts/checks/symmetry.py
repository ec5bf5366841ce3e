"""Bring equivalent placements of one body against another to the same frame, so each is tested once."""

import math
from collections.abc import Sequence
from itertools import chain

import numpy as np

from parts.checks.boxes import frame_array
from parts.model.frame import Frame, Vector, dot
from parts.solids.form import ROUND

_SKEW: Vector = (0.8412, 0.4713, 0.2651)  # leans on no axis, so that ties are rare


def canonical(relative: Frame, first_symmetry: int, second_symmetry: int) -> Frame:
    """`relative` places the second body in the first one's frame. Each is turned only onto itself."""
    if first_symmetry != 1:
        marks = (relative.origin, relative.z, relative.x)
        x, y, _ = next(mark for mark in marks if math.hypot(mark[0], mark[1]) > 1e-6)
        azimuth = math.degrees(math.atan2(y, x))
        if first_symmetry != ROUND:
            pitch = 360 / first_symmetry
            azimuth = math.floor(azimuth / pitch + 0.4871) * pitch
        relative = Frame().turned(z=-azimuth) @ relative
    if second_symmetry == ROUND:
        return Frame.facing(relative.origin, relative.z)
    toward = math.atan2(dot(relative.y, _SKEW), dot(relative.x, _SKEW))  # the turn that points its x nearest to that
    return relative.turned(z=360 * (round(toward / math.tau * second_symmetry) % second_symmetry) / second_symmetry)


def fingerprint(frame: Frame) -> tuple[float, ...]:
    """Equal for frames within a hundredth of a micrometre of each other over a metre, or thereabouts."""
    origin = [(c * 1e5 + 0.5) // 1 / 1e5 for c in frame.origin]  # `round` takes ten times as long
    return (*origin, *[(c * 1e8 + 0.5) // 1 / 1e8 for c in (*frame.x, *frame.z)])


def fingerprints(frames: Sequence[Frame], pairs: Sequence[tuple[int, int]]) -> list[bytes]:
    """As fine as `fingerprint`, for where the second of each pair stands in the first, and all at once."""
    first, second = frame_array(frames)[np.fromiter(chain.from_iterable(pairs), int).reshape(-1, 2).T]
    second[:, 0] = (second[:, 0] - first[:, 0]) / 1000
    relative = (second @ first[:, 1:].transpose(0, 2, 1)).round(8) + 0.0
    rows: list[bytes] = relative.reshape(-1, 12).view(f"V{12 * relative.itemsize}").ravel().tolist()
    return rows
