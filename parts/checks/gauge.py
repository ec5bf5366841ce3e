"""The instruments with which a machine measures its own fits on the solids."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import cadquery as cq

from parts.checks.contacts import Contacts, mesh_gap
from parts.checks.meshes import MESH_DOUBT
from parts.checks.naming import matches
from parts.checks.seats import BEARING_RING, Seat, Verdict, judge_seats
from parts.checks.symmetry import fingerprints
from parts.joints.seated import FitKind
from parts.model.assembly import Model, Placed, State
from parts.model.frame import Frame, Vector
from parts.model.sheet import Sheet
from parts.solids.body import Body, body_of, mass_of, per_body
from parts.solids.kernel import placed as moved
from parts.solids.mesh import transformed

__all__ = ["BEARING_RING", "FitKind", "Gauge", "Patterns", "Pose", "matches"]

Pose = str | State | None
Patterns = str | Sequence[str]


@dataclass
class Gauge:
    """Readings come from the solids as placed, never from the parameters. Results go on `sheet`."""

    model: Model
    contacts: Contacts
    sheet: Sheet
    _placed: dict[str, dict[str, Placed]] = field(default_factory=dict, repr=False)  # by pose

    def find(self, patterns: Patterns, pose: Pose = None) -> list[Placed]:
        placed = self.by_path(pose).values()
        found: dict[str, Placed] = {}
        for pattern in [patterns] if isinstance(patterns, str) else patterns:
            hits = {item.path: item for item in placed if matches(item.path, pattern)}
            if not hits:
                raise LookupError(f"no placed part matches {pattern}")
            found |= hits
        return list(found.values())

    def span(self, patterns: Patterns, direction: Vector, pose: Pose = None) -> tuple[float, float]:
        """The least and the greatest reach of some parts along a direction."""
        view = Frame.facing((0, 0, 0), direction).inverse()
        low, high = zip(
            *(_span(body_of(item.form), view @ item.frame) for item in self.find(patterns, pose)), strict=True
        )
        return round(min(low), 5), round(max(high), 5)

    def gap(self, first: Patterns, second: Patterns, pose: Pose = None) -> float:
        """The least distance between two sets of parts."""
        pairs = [(a, b) for a in self.find(first, pose) for b in self.find(second, pose)]
        rough = [mesh_gap(body_of(a.form), body_of(b.form), a.frame.inverse() @ b.frame) for a, b in pairs]
        nearest = min(rough) + 2 * MESH_DOUBT
        gaps = [self.contacts.distance(*pair) for pair, about in zip(pairs, rough, strict=True) if about <= nearest]
        return math.nan if any(map(math.isnan, gaps)) else round(min(gaps), 5)

    def overlap(self, first: Patterns, second: Patterns, pose: Pose = None) -> float:
        """The volume that two sets of parts share, in mm3."""
        return sum(self.contacts.overlap(a, b) for a in self.find(first, pose) for b in self.find(second, pose))

    def mass(self, patterns: Patterns) -> float:
        return sum(mass_of(item.part) for item in self.find(patterns))

    def centre_of_mass(self, patterns: Patterns, pose: Pose = None) -> Vector:
        items, moment = self.find(patterns, pose), cq.Vector()
        for item in items:
            moment += cq.Vector(item.frame.point(*body_of(item.form).solid.Center().toTuple())) * mass_of(item.part)
        return (moment / self.mass(patterns)).toTuple()

    def fit(self, id: str, inner: str, outer: str, *allowed: FitKind, undone_in: Sequence[str] | None = None) -> None:
        """Check that each `inner` sits in an `outer` on one axis and diameter, with a fit of an allowed kind.

        Every hole of an `outer` on that axis is judged, in every pose but those that the fit is `undone_in`.
        The classes are those that the two parts carry for the measured diameter. A machine that has no joints and
        leaves `undone_in` out may draw its pins in any other pose, so only its working pose is judged.
        """
        if undone_in is None:
            undone_in = () if self.model.joints() else list(self.model.poses)[1:]
        self.seat(id, self.find(inner), self.find(outer), allowed, (inner, outer), undone_in)

    def seat(
        self,
        id: str,
        inners: Sequence[Placed],
        housings: Sequence[Placed],
        allowed: Sequence[FitKind],
        names: tuple[str, ...],
        undone_in: Sequence[str] = (),
    ) -> list[Seat]:
        """`fit` for parts that are already found. Gives the seats of the first pose that it is made in."""
        verdicts: list[Verdict] = []
        seats: list[Seat] = []
        seen: set[tuple[object, ...]] = set()
        for pose in (pose for pose in self.model.poses if pose not in undone_in):
            placed = self.by_path(pose)
            outers = [placed[item.path] for item in housings]
            for item in (placed[item.path] for item in inners):
                frames = [item.frame, *(outer.frame for outer in outers)]
                stand = item.path, *fingerprints(frames, [(0, index) for index in range(len(frames))])
                if stand not in seen:
                    found, judged = judge_seats(item, outers, placed.values(), allowed, names[1])
                    first = len(seen) < len(inners)
                    seats += found if first else []
                    verdicts += judged if first else [each.in_pose(pose) for each in judged if not each.good]
                    seen.add(stand)
        unmade = Verdict(False, f"{names[0]} is in {names[1]} in no pose", "Leave it made in one.")
        good, subject, mend = next((each for each in verdicts if not each.good), verdicts[-1] if verdicts else unmade)
        self.sheet.confirm(id, subject, good, mend, parts=names)
        return seats

    def by_path(self, pose: Pose = None) -> dict[str, Placed]:
        if repr(pose) not in self._placed:
            self._placed[repr(pose)] = {item.path: item for item in self.model.place(pose)}
        return self._placed[repr(pose)]


@per_body
def _span(body: Body, frame: Frame) -> tuple[float, float]:
    if max(abs(axis[2]) for axis in frame[1:]) == 1:  # square to the direction, so its own box is tight
        heights = transformed(body.box, frame)[:, 2]
        return float(heights.min()), float(heights.max())
    box = moved(body.solid, frame).BoundingBox()
    return box.zmin, box.zmax
