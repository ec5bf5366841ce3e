"""The places on a seam at which an arrow may end, and the eyes that see them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from parts.checks.edges import normalised
from parts.checks.seams import Found, together
from parts.checks.surfaces import from_nearest
from parts.export.drawings.sheets.seam_list import Listed
from parts.export.welding.rays import NOTHING, struck, touched
from parts.export.welding.runs import directions
from parts.model.assembly import Placed
from parts.model.frame import Frame, Vector
from parts.solids.mesh import Points

TRIED, TRIED_BEADS = 10, 3  # places along a run, and like beads, from which an arrow's tip is chosen
OFF_END = 0.2  # share of a run, at each end, where another seam may be taken for it
FACING = 0.12  # the least cosine between the way to the eye and the normal of a face that is seen
LIFT, BEAD = 0.7, 3.0  # mm out of a corner: just clear of its faces, and clear of a bead
MOUTH, DEEPEST = 1.5, 20  # mm: the width at which a flare's groove shows, and how far from its root that may be
FAR = 1e4  # mm to the eye
Sights = dict[Vector, dict[int, Points]]  # for each eye, the tips that it sees of each seam, by the seam's number


class Targets(NamedTuple):
    """The beads of one symbol and the places for its arrow on each, with the paths of their two pieces."""

    beads: list[tuple[set[str], Found]]
    places: list[tuple[set[str], Found]]

    @property
    def tips(self) -> Found:
        return together(*(tips for _, tips in self.places))

    def tips_among(self, paths: set[str]) -> Found:
        return together(*(tips for pair, tips in self.places if pair <= paths))


def targets_of(seam: Listed, into: Frame, parts: dict[str, Placed]) -> Targets:
    shape = Targets([], [])
    for index, bead in enumerate(seam.beads):
        pair = {piece.path for piece in bead.pieces}
        pieces = [parts[path] for path in sorted(pair)]
        shape.beads.append((pair, _at_mouth(bead.seam.placed(into), pieces)))
        for run in bead.runs if index < TRIED_BEADS else ():
            middle = run.seam.only(from_nearest(run.seam.points, run.ends) >= min(OFF_END * bead.length, 30))
            middle = middle if middle.length else run.seam
            shape.places.append((pair, _at_mouth(middle.only(middle.stations(TRIED)).placed(into), pieces)))
    return shape


def _at_mouth(seam: Found, pieces: Sequence[Placed]) -> Found:
    """The root of a flare is too narrow to see, so its points are moved out to where the groove opens."""
    if not seam.flared.any():
        return seam
    points, flared = seam.points.copy(), seam.flared
    up = normalised(seam.outward - (seam.outward * seam.on_first).sum(axis=1, keepdims=True) * seam.on_first)
    narrow = flared.copy()
    for _ in range(DEEPEST):
        points[narrow] += seam.on_first[narrow]
        gaps = [touched([piece], points[narrow], MOUTH) == NOTHING for piece in pieces]
        narrow[narrow] = ~np.any(gaps, axis=0)
        if not narrow.any():
            break
    return seam._replace(
        points=points, outward=np.where(flared[:, None], normalised(seam.on_first + up / 2), seam.outward)
    )


def seen_by(shown: Sequence[Placed], seam: Found, eyes: Points) -> np.ndarray:
    """At which points both faces of the joint are turned to the eye, and nothing is in front. Each has its eye."""
    seen = np.ones(len(seam.points), dtype=bool)
    for face in (seam.on_first, seam.on_second):
        normals = normalised(seam.outward - (seam.outward * face).sum(axis=1, keepdims=True) * face)
        seen &= (normals * eyes).sum(axis=1) > FACING
    starts = seam.points[seen] + LIFT * seam.outward[seen]
    seen[seen] = struck(shown, starts, starts + FAR * eyes[seen]) == NOTHING
    return seen


def _plainly_seen(shown: Sequence[Placed], seam: Found, eyes: Points) -> np.ndarray:
    """Where an arrow may end: the eye sees the root, each side of it and the bead, with metal right behind."""
    seen = seen_by(shown, seam, eyes)
    above, aside = seam.points + BEAD * eyes, FACING * BEAD * normalised(np.cross(eyes, directions(seam)))
    for starts in (seam.points + BEAD * seam.outward, seam.points + LIFT * eyes, above + aside, above - aside):
        seen[seen] = struck(shown, starts[seen], (starts + FAR * eyes)[seen]) == NOTHING
    seen[seen] = struck(shown, (seam.points + LIFT * eyes)[seen], (seam.points - LIFT * eyes)[seen]) != NOTHING
    return seen


def sights_of(shown: Sequence[Placed], wanted: dict[int, Found], eyes: Sequence[Vector]) -> Sights:
    tips = together(*wanted.values())
    numbers = np.repeat(list(wanted), [len(seam.points) for seam in wanted.values()])
    ways = np.repeat(normalised(np.array(eyes)), len(numbers), axis=0)
    each = _plainly_seen(shown, together(*[tips] * len(eyes)), ways).reshape(len(eyes), -1)
    return {
        eye: {int(number): tips.points[seen & (numbers == number)] for number in np.unique(numbers[seen])}
        for eye, seen in zip(eyes, each, strict=True)
    }
