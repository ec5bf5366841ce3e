"""The rigid links of a machine, and their places along each course."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from parts.checks.boxes import corners_of, upright
from parts.checks.memory import key_of, stamps
from parts.checks.motion.course import Course
from parts.checks.sweeps import frame_of, inverted, matrices, matrix
from parts.model.assembly import Assembly, Child, Model, Placed, State
from parts.model.frame import ORIGIN, Frame
from parts.solids.body import body_of
from parts.solids.mesh import Points
from parts.store import content_key

FIRST_CUTS = (0.0, 0.23, 0.5, 0.81)  # of each leg; uneven, so that whole turns cannot hide between them
STRAIGHT = 0.1  # of its length: how far the middle of a piece of path may lie from the middle of its chord
SLACK = 0.2  # mm
DEEPEST = 7  # halvings of a piece of path
CURVED = 1.25  # a point may go this much further than the ends of a nearly straight path show
SAME = 1e-6  # mm
StateKey = tuple[object, ...]


class NotFinite(Exception):
    def __init__(self, path: str, state: State) -> None:
        values = ", ".join(f"{key} = {value:.4g}" for key, value in state.items())
        super().__init__(f"{path} has no finite place at {values}")
        self.path = path


@dataclass(eq=False, repr=False)
class Mount:
    """One placement of a child. Many links hang from the same one, which is placed once in each state."""

    child: Child
    parent: "Mount | None"
    _frames: dict[StateKey, Frame] = field(default_factory=dict)

    def frame(self, state: State, key: StateKey) -> Frame:
        if key not in self._frames:
            base = self.parent.frame(state, key) if self.parent else ORIGIN
            self._frames[key] = base @ self.child.frame(state)
        return self._frames[key]


@dataclass(eq=False, repr=False)
class Link:
    """Parts that move as one. Their frames are in the link's, which is that of its `mount`, if it moves at all."""

    mount: Mount | None
    parts: list[Placed] = field(default_factory=list)
    tracks: dict[Course, Points] = field(default_factory=dict)  # its place at each station
    _places: dict[StateKey, Points] = field(default_factory=dict)

    def place(self, state: State) -> Points:
        key = (*state, *state.values())
        if key not in self._places:
            frame = self.mount.frame(state, key) if self.mount else ORIGIN
            if not math.isfinite(sum(map(sum, frame))):
                raise NotFinite(self.parts[0].path, state)
            self._places[key] = matrix(frame)
        return self._places[key]

    def moves_on(self, other: "Link", course: Course) -> bool:
        return bool(np.ptp(self.views[course] @ other.tracks[course], axis=0).max() > SAME)

    @cached_property
    def views(self) -> dict[Course, Points]:
        """The inverses of its tracks."""
        return {course: inverted(track) for course, track in self.tracks.items()}

    @cached_property
    def corners(self) -> Points:
        """Of each part's box."""
        return corners_of(self.parts)

    @cached_property
    def boxes(self) -> tuple[Points, Points]:
        """The least and the greatest of each part's corners."""
        return upright(self.corners)

    @cached_property
    def box(self) -> Points:
        """Round all its parts."""
        return np.array([self.boxes[0].min(axis=0), self.boxes[1].max(axis=0)])

    @cached_property
    def frames(self) -> Points:
        return matrices([item.frame for item in self.parts])

    @cached_property
    def inverses(self) -> Points:
        return inverted(self.frames)

    @cached_property
    def key(self) -> str:
        return key_of(self.parts)

    def key_for(self, indices: np.ndarray) -> str:
        """Of some of its parts, in that order and however often each comes, and of its box."""
        return content_key(self._stamps[indices], self.box)

    @cached_property
    def _stamps(self) -> np.ndarray:
        names = [f"{item.path} {item.part.name} {body_of(item.form).key}" for item in self.parts]
        return stamps(names, self.frames)


def links_of(model: Model, courses: Sequence[Course]) -> list[Link]:
    """Also sets each course's stations. Parts that change shape in a motion belong to no link."""
    found: dict[Mount | None, Link] = {}
    states = [model.working, *(state for course in courses for state in course.states)]
    for mount, item in _parts(model.root, states):
        found.setdefault(mount, Link(mount)).parts.append(item)
    links = list(found.values())
    for course in courses:
        course.stations = list(_stations(course, links))
        passed = [course.state(at) for at in course.stations]
        for link in links:
            link.tracks[course] = np.array([link.place(state) for state in passed])
    return _merged(links, model.working)


def _parts(
    assembly: Assembly,
    states: Sequence[State],
    above: Mount | None = None,
    moving: Mount | None = None,
    base: Frame = ORIGIN,
    prefix: str = "",
) -> Iterator[tuple[Mount | None, Placed]]:
    """Each rigid part, with the last mount above it that can move, and in that one's frame."""
    for child in assembly.children:
        mount = Mount(child, above)
        carrier, frame = (moving, base @ child.at) if isinstance(child.at, Frame) else (mount, ORIGIN)
        if isinstance(child.item, Assembly):
            yield from _parts(child.item, states, mount, carrier, frame, f"{prefix}{child.name}/")
            continue
        forms = {child.flexes(state) for state in states} if child.flexes else {child.item.form}
        if len(forms) == 1:
            yield carrier, Placed(prefix + child.name, child.item, forms.pop(), frame)


def _stations(course: Course, links: Sequence[Link]) -> Iterator[float]:
    marks = np.array([[*link.box, (0, 0, 0)] for link in links]).reshape(-1, 3, 3)

    def where(at: float) -> Points:
        state = course.state(at)
        places = np.array([link.place(state) for link in links])
        points: Points = marks @ places[:, :3, :3].swapaxes(1, 2) + places[:, None, :3, 3]
        return points.reshape(-1, 3)

    def split(start: float, end: float, first: Points, last: Points, depth: int) -> Iterator[float]:
        half, middle = (start + end) / 2, where((start + end) / 2)
        astray = np.linalg.norm(middle - (first + last) / 2, axis=1)
        if depth < DEEPEST and (astray > STRAIGHT * np.linalg.norm(last - first, axis=1) + SLACK).any():
            yield from split(start, half, first, middle, depth + 1)
            yield from split(half, end, middle, last, depth + 1)
        else:
            yield from (start, half)

    legs = len(course.states) - 1
    cuts = [*(leg + share for leg in range(legs) for share in FIRST_CUTS[:: 1 if legs < 4 else 2]), legs]
    for (start, first), (end, last) in pairwise((at, where(at)) for at in cuts):
        yield from split(start, end, first, last, 0)
    yield legs


def _merged(links: Sequence[Link], state: State) -> list[Link]:
    """Links that keep together in every motion are one."""
    kept: list[Link] = []
    paths = {link: np.concatenate([link.place(state)[None], *link.tracks.values()]) for link in links}
    views = {link: inverted(path) for link, path in paths.items()}
    for link in links:
        for other in kept:
            relative = views[other] @ paths[link]
            if np.ptp(relative, axis=0).max() < SAME:
                other.parts += [item._replace(frame=frame_of(relative[0]) @ item.frame) for item in link.parts]
                break
        else:
            kept.append(link)
    return [replace(link) for link in kept]  # which forgets the boxes of the parts that each had before
