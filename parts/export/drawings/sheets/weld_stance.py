"""Which way up a weldment is drawn."""

import numpy as np

from parts.export.drawings.keeping import as_placed
from parts.export.drawings.sheets.common import meshes
from parts.export.drawings.sheets.setting_out import squarest_frame
from parts.export.drawings.sheets.units import Unit
from parts.model.assembly import Placed
from parts.model.frame import Frame, cross, dot
from parts.solids.mesh import transformed
from parts.store import content_key, remember_json

UPRIGHT = 0.71  # the least cosine to the vertical
SLENDER, FLAT = 2.5, 1.5  # a post's height over its width; a flat thing's width over its height


def main_frame(unit: Unit) -> Frame:
    """As it stands in the machine, seen from its broad side. A post is laid down, and a flat thing seen from above."""
    axes, sizes = remember_json(f"squared {content_key(as_placed(unit.parts))}", lambda: _squared(unit.parts))
    square, upward = Frame(*map(tuple, axes)), unit.up
    shortest, middling, longest = np.argsort(sizes, kind="stable").tolist()
    up, across = square[1 + middling], square[1 + longest]
    if abs(dot(across, upward)) > UPRIGHT and sizes[longest] < SLENDER * sizes[middling]:
        up, across = across, up
    elif abs(dot(square[1 + shortest], upward)) > UPRIGHT and sizes[middling] < FLAT * sizes[shortest]:
        up = square[1 + shortest]
    frame = Frame((0, 0, 0), across, up, cross(across, up))
    is_inverted = min(dot(frame.y, upward), dot(frame.z, upward)) < -UPRIGHT
    return frame.flipped() if is_inverted else frame


def _squared(parts: list[Placed]) -> tuple[Frame, list[float]]:
    """The frame that most of them are square to, and their overall sizes in it."""
    square = squarest_frame(parts)
    points = np.concatenate([transformed(mesh.vertices, square.inverse() @ frame) for mesh, frame in meshes(parts)])
    return square, np.ptp(points, axis=0).round(1).tolist()
