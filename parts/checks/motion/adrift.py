"""Nothing comes away from the machine as it moves."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from parts.checks.boxes import near_pairs
from parts.checks.connection import Tie, anchored, merge_touching, quickest_first, triangle_counts
from parts.checks.contacts import FLUSH, REACH, Contacts
from parts.checks.motion.course import Course
from parts.checks.motion.links import Link
from parts.checks.sweeps import carried, frame_of
from parts.model.assembly import Placed, State

MOST_STATIONS = 12  # of a course, besides its listed states


def drifting(
    links: Sequence[Link], working: State, courses: Sequence[Course], contacts: Contacts
) -> Iterator[tuple[str, str]]:
    """The path of each part that does, and when. One that hangs on a flexing part alone is not judged."""
    chains = _Chains(links, working, contacts)
    loose = chains.loose(working)
    for course in courses:
        spread = course.stations[1 :: len(course.stations) // MOST_STATIONS + 1]
        for at in sorted({*spread, *range(len(course.states))}):
            for path in sorted(chains.loose(course.state(at)) - loose):
                yield path, f"{path} comes adrift in {course.name}, at {course.describe(at)}"


class _Chains:
    """What touches within a link always does, and what touched a moment ago most likely still does."""

    def __init__(self, links: Sequence[Link], working: State, contacts: Contacts) -> None:
        self.links, self.contacts = links, contacts
        self.parts = [item for link in links for item in link.parts]
        self.owners = np.array([number for number, link in enumerate(links) for _ in link.parts])
        self.sizes = triangle_counts(self.parts)
        self.groups, self.anchor = anchored(self.parts)
        near = self._near(working)
        within = near[_alike(self.owners, near)].tolist()
        merge_touching(self._placer(working), self.groups, within, contacts.plainly_touch)
        self.ties: list[Tie] = []

    def loose(self, state: State) -> set[str]:
        part, groups, tests = (
            self._placer(state),
            self.groups.copy(),
            (self.contacts.plainly_touch, self.contacts.touch),
        )
        self.ties = merge_touching(part, groups, self.ties, *tests)
        if (groups != groups[self.anchor]).any():
            near = self._near(state)
            self.ties += merge_touching(part, groups, near[~_alike(groups, near)].tolist(), *tests)
        return {self.parts[index].path for index in np.flatnonzero(groups != groups[self.anchor])}

    def _placer(self, state: State) -> Callable[[int], Placed]:
        """Gives a part by its index. Few are asked for."""
        frames = [frame_of(link.place(state)) for link in self.links]

        def part(index: int) -> Placed:
            path, definition, form, frame = self.parts[index]
            return Placed(path, definition, form, frames[self.owners[index]] @ frame)

        return part

    def _near(self, state: State) -> np.ndarray:
        """Pairs of parts whose boxes are within reach."""
        boxes = np.concatenate([carried(link.corners, link.place(state)) for link in self.links])
        return quickest_first(near_pairs(boxes, REACH + FLUSH), self.sizes)


def _alike(numbers: np.ndarray, pairs: np.ndarray) -> np.ndarray:
    """Whether the two of each pair have the same number."""
    return np.asarray(numbers[pairs[:, 0]] == numbers[pairs[:, 1]])
