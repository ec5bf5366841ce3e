"""Two links as they move against each other, and the quick proofs that serve for a whole motion at once."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import shapely

from parts.checks.contacts import Contacts
from parts.checks.motion.course import Course, state_of
from parts.checks.motion.links import CURVED, SAME, Link
from parts.checks.motion.period import stand_alike
from parts.checks.motion.spin import Spin, axis_of
from parts.checks.shadows import slides_clear_as_prisms
from parts.checks.sweeps import frame_of, inverted, meet
from parts.model.assembly import Placed
from parts.model.frame import between
from parts.model.shape import ROUND
from parts.solids import Turned
from parts.solids.body import Body, body_of, per_body
from parts.solids.mesh import Points
from parts.store import content_key

MIXED = (0, 0.37, 1)  # of the way along all courses at once, where they must only add to each other
Parts = list[int]  # the index of a part in each link
_slides_clear_as_prisms = per_body(slides_clear_as_prisms)


@dataclass
class Pairing:
    """Its places are those of the second link in the first one's frame."""

    first: Link
    second: Link
    courses: Sequence[Course]
    contacts: Contacts
    _relatives: dict[tuple[float, ...], Points] = field(default_factory=dict)

    @cached_property
    def tracks(self) -> list[Points]:
        """At the stations of each course."""
        return [self.first.views[course] @ self.second.tracks[course] for course in self.courses]

    def relative(self, at: Sequence[float]) -> Points:
        if (key := tuple(at)) not in self._relatives:
            state = state_of(self.courses, at)
            self._relatives[key] = inverted(self.first.place(state)) @ self.second.place(state)
        return self._relatives[key]

    def between(self, pair: Parts, relative: Points) -> Points:
        """Where the second part stands in the first one's frame."""
        result: Points = self.first.inverses[pair[0]] @ relative @ self.second.frames[pair[1]]
        return result

    def bodies(self, pair: Parts) -> tuple[Body, Body]:
        return body_of(self.first.parts[pair[0]].form), body_of(self.second.parts[pair[1]].form)

    def placed(self, pair: Parts, relative: Points) -> tuple[Placed, Placed]:
        other = self.second.parts[pair[1]]
        return self.first.parts[pair[0]], other._replace(frame=frame_of(relative) @ other.frame)

    def meet(self, pair: Parts, relatives: Points) -> bool:
        return meet(*self.bodies(pair), self.between(pair, relatives))

    def key(self, pairs: np.ndarray) -> str:
        """The same wherever these parts go through the same places, in motions with the same names and states.

        The links' other parts count only by the box round them.
        """
        links = [link.key_for(parts) for link, parts in zip((self.first, self.second), pairs.T, strict=True)]
        return content_key(links, [each.key for each in self.courses], self._samples)

    def spins_clear(self, pair: Parts) -> bool:
        """Round the one axis about which the links turn, and along which they slide."""
        if not self._spin:
            return False
        (one, other), (spin, here, there) = self.bodies(pair), self._spin
        return spin.clear(one, here[pair[0]], other, there[pair[1]])

    def slides_clear(self, pair: Parts) -> bool:
        """In one sweep from end to end, if the links only slide along a line."""
        if self._stroke is None:
            return False
        start, end = map(frame_of, self.between(pair, self._stroke))
        shift = between(start.origin, end.origin)
        return _slides_clear_as_prisms(*self.bodies(pair), start, shift) or not self.meet(pair, self._stroke)

    def clear_when_round(self, pair: Parts) -> bool:
        """If one or both only turn about their own axes, by the round blanks that contain them."""
        parts, places = self.placed(pair, self._samples[0]), self.between(pair, self._samples)
        for symmetries in ((ROUND, 1), (1, ROUND), (ROUND, ROUND)):
            if stand_alike(places[:1], places, symmetries):
                one, other = (_blank(item) if by == ROUND else item for item, by in zip(parts, symmetries, strict=True))
                if one and other and self.contacts.overlap(one, other) == 0:
                    return True
        return False

    @cached_property
    def _samples(self) -> Points:
        mixed = [self.relative([share * course.stations[-1] for course in self.courses]) for share in MIXED]
        return np.concatenate([mixed, *self.tracks])

    @cached_property
    def _spin(self) -> tuple[Spin, Points, Points] | None:
        """With the places of each link's parts in the frame of the axis, at the start."""
        if (axis := axis_of(self._samples)) is None:
            return None
        into, mixed = inverted(axis), self._samples[: len(MIXED)]
        together, *alone = ((into @ track)[:, 2, 3] - (into @ track[0])[2, 3] for track in (mixed, *self.tracks))
        slide = np.sum([_extremes(heights) for heights in alone], axis=0)
        if together.min() < slide[0] - SAME or together.max() > slide[1] + SAME:
            return None
        return Spin(slide), into @ self.first.frames, into @ mixed[0] @ self.second.frames

    @cached_property
    def _stroke(self) -> Points | None:
        """The two ends of a straight slide. They must be listed states, or its true ends could lie between stations."""
        track, *others = self.tracks
        shifts = track[:, :3, 3] - track[0, :3, 3]
        _, spread, ways = np.linalg.svd(shifts, full_matrices=False)
        if others or spread[1] > SAME or np.ptp(track[:, :3, :3], axis=0).max() > SAME / 1000:
            return None
        runs, listed = shifts @ ways[0], np.array(self.courses[0].stations) % 1 == 0
        if np.ptp(runs) > np.ptp(runs[listed]) + SAME:
            return None
        return track[[runs.argmin(), runs.argmax()]]


def _blank(item: Placed) -> Placed | None:
    if item.form.symmetry == ROUND:
        return item
    profile = item.form.turned_outline
    return item._replace(form=Turned(profile)) if profile and shapely.Polygon(profile).is_valid else None


def _extremes(values: Points) -> tuple[float, float]:
    """Of something that is known at each station."""
    spare = (CURVED - 1) * np.abs(np.diff(values)).max()
    return values.min() - spare, values.max() + spare
