"""How far each piece of an exploded view backs out, judged on snug boxes round the pieces."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from parts.checks.edges import normalised
from parts.export.box_faces import Faces
from parts.model.assembly import Placed
from parts.model.frame import Frame, Vector, between
from parts.solids import BentTube, Folded
from parts.solids.body import body_of
from parts.solids.mesh import Points
from parts.store import content_key

GAP = 0.3  # between two pieces, as a share of their girth
LEAST_GAP = 0.03  # as a share of the size of the whole
LARGE = 0.25  # of the size of the whole: a unit as long as this would hide what lies behind it
END_ON = 0.4  # the sine of the angle from the line of sight, within which a move uncovers too little
BESIDE = 0.01  # mm: boxes that share less than this pass each other
TOUCHING = 1.0  # mm
SNUG = 1e-6  # mm: a piece takes a place that just fits it, however the sums round
STILL = 1e-9  # stands for no speed at all toward a face, so that it can be divided by
ASKEW = np.array([1, 0.37, 0.11])  # a direction that no trail is square to


class Backing(NamedTuple):
    """One step of assembly, undone: the pieces `movers` leave those that are `fitted` by then."""

    movers: list[int]
    fitted: list[int]
    seats: list[int]  # those of them that it may go along with
    legs: list[Vector]  # the last is a direction
    whole: bool  # they go in complete
    stacks: bool  # it must end up beyond those of them that its way runs along
    lead: int  # the largest of the movers
    anchor: Vector  # the point of it whose trail is drawn
    fastened_to: tuple[int, ...] = ()  # the pieces to which bolts or pins will hold it


class Spread:
    """Pieces, which are parts that move as one; snug boxes round them; and how far each has moved."""

    def __init__(self, pieces: list[list[Placed]], eye: Vector | None) -> None:
        self.moves, self.eye = np.zeros((len(pieces), 3)), eye
        self.in_place: list[int] = []  # pieces that only go along with what they are built on
        self._ways: list[tuple[int, Points]] = []  # each goes along with its piece
        boxes = [(piece, *box) for piece, group in enumerate(pieces) for item in group for box in _boxes(item)]
        self.owners = np.array([piece for piece, _, _ in boxes])
        extents, frames = np.array([box for _, box, _ in boxes]), np.array([frame for _, _, frame in boxes], float)
        sizes, self.axes = extents[:, 1] - extents[:, 0], frames[:, 1:]
        self.centres = frames[:, 0] + (extents.mean(axis=1)[:, None] @ self.axes)[:, 0]
        self.arms = self.axes * sizes[..., None] / 2  # from the centre of each to three of its faces
        self._arm_columns = self.arms.transpose(1, 2, 0).copy()  # by arm, axis and box
        self._across_sight = np.cross(np.eye(3), eye or np.zeros(3))
        self.girths = np.median(sizes, axis=1)
        self.lows, self.highs = (self.centres + way * np.abs(self.arms).sum(axis=1) for way in (-1, 1))
        own = np.array([group[0].part.kind != "context" for group in pieces])[self.owners]
        size = self._length(own) if own.any() else 0
        self.least_gap = LEAST_GAP * size
        units = (piece for piece, group in enumerate(pieces) if len(group) > 1)
        self.large = {piece for piece in units if self._length(self.owners == piece) > LARGE * size}

    @property
    def key(self) -> str:
        """Of all that it knows of the pieces. An edit that reshapes a part within its box leaves it as it is."""
        boxes = self.owners, self.centres, self.axes, self.arms, self.girths
        return content_key(boxes, len(self.moves), self.least_gap, sorted(self.large), self.eye)

    def back_out(self, step: Backing) -> None:
        """The movers start from the seat that has gone furthest their way: of equals, one that they are fastened to,
        and then the smallest.

        What does not go in whole stays where it is built, unless the parts round it have come apart.
        """
        mine, theirs, legs = self._boxes_of(step.movers), self._boxes_of(step.fitted), np.array(step.legs)
        touching = self._touching(mine, self._boxes_of(step.seats))
        moves = self.moves[self.owners[touching]]
        if not step.whole and np.ptp(moves, axis=0).max() < TOUCHING:
            self.moves[step.movers] += moves[0]
            self.in_place += step.movers
            return
        fastened = self._held_by(step.fastened_to)[touching]
        furthest = np.lexsort((-self.girths[touching], fastened, (moves @ legs[0]).round(3)))[-1]
        self.moves[step.movers] += moves[furthest]
        *first, way = legs
        bends = self.moves[step.lead] + np.cumsum([np.zeros(3), *first], axis=0)
        self.moves[step.movers] += sum(first)
        self.moves[step.movers] += way * self._travel(mine, theirs, way, step.seats if step.stacks else [])
        covers = self.large.intersection(step.movers)
        if self.eye and covers and math.hypot(*way @ self._across_sight) > END_ON * math.hypot(*self.eye):
            self.moves[step.movers] += way * self._travel(mine, theirs, way, [], self.eye)
        out = self.moves[step.lead]
        self._ways.append((step.lead, np.array([*bends, out]) - out + step.anchor))

    @property
    def trails(self) -> Points:
        """The two ends of each straight line along which a piece goes back."""
        return _merged([ends for lead, points in self._ways for ends in pairwise(points + self.moves[lead])])

    def _length(self, boxes: np.ndarray) -> float:
        return float((self.highs[boxes].max(axis=0) - self.lows[boxes].min(axis=0)).max())

    def _held_by(self, pieces: Sequence[int]) -> np.ndarray:
        """For each box, whether it is round one of these pieces."""
        chosen = np.zeros(len(self.moves), bool)
        chosen.put(pieces, True)
        return chosen.take(self.owners)

    def _boxes_of(self, pieces: Sequence[int]) -> np.ndarray:
        return np.flatnonzero(self._held_by(pieces))

    def _touching(self, mine: np.ndarray, theirs: np.ndarray) -> np.ndarray:
        """Those of their boxes that touch mine at rest; failing that, the nearest."""
        lows, highs = self.lows.take(theirs, axis=0).T[:, None], self.highs.take(theirs, axis=0).T[:, None]
        apart = np.maximum(lows - self.highs[mine].T[..., None], self.lows[mine].T[..., None] - highs, order="C")
        gaps = apart.max(axis=0).min(axis=0)
        return theirs[gaps <= max(gaps.min(), 0) + TOUCHING]

    def _travel(
        self, mine: np.ndarray, theirs: np.ndarray, way: Points, passing: list[int], eye: Vector | None = None
    ) -> float:
        """The least distance at which no box is on another, or just ahead of or behind one.

        It also lies beyond each of the pieces `passing` that its way runs along, so that a stack keeps its order.
        With `eye`, the boxes are taken as they are seen from there.
        """
        moved = self.centres + self.moves.take(self.owners, axis=0)
        my_faces = self._faces(mine, theirs, way, eye)
        enter, leave = my_faces.passage(moved)
        may_meet = (enter < leave).any(axis=0)
        if not may_meet.any():
            return 0.0
        others = theirs[may_meet]
        their_faces = self._faces(others, mine, -way, eye)

        def passage(by_mine: Sequence[Points], centres: Points) -> tuple[Points, Points]:
            entered, left = their_faces.passage(centres)
            return np.maximum(by_mine[0][:, may_meet], entered.T), np.minimum(by_mine[1][:, may_meet], left.T)

        enter, leave = passage((enter, leave), moved)
        own, girths = self.girths[mine, None], self.girths[others]
        gap = np.maximum(self.least_gap, GAP * np.minimum((girths + own) / 2, 4 * np.minimum(girths, own)))
        met, travel = enter < leave, 0.0
        enter, leave = enter - gap, leave + gap
        if (stacked := met & self._held_by(passing)[others]).any():
            on_its_way = np.less(*passage(my_faces.passage(self.centres), self.centres))
            travel = leave[stacked & on_its_way].max(initial=travel)
        for start, end in sorted(zip(enter[met].tolist(), leave[met].tolist(), strict=True)):
            if start < travel - SNUG:
                travel = max(travel, end)
        return travel

    def _faces(self, own: np.ndarray, others: np.ndarray, way: Points, eye: Vector | None) -> Faces:
        normals = self.axes.take(own, axis=0)
        if eye:
            normals = normals @ self._across_sight  # square to the edges of their outlines
        reach = np.abs(normals @ self.arms.take(own, axis=0).swapaxes(1, 2)).sum(axis=2).T.reshape(-1, 1)
        normals = normals.swapaxes(0, 1).reshape(-1, 3)
        first, second, third = np.abs(normals @ self._arm_columns.take(others, axis=2))
        speed = normals @ way[:, None]
        speed[np.abs(speed) < STILL] = STILL
        return Faces(own, others, normals, speed, np.abs((reach + first + second + third - BESIDE) / speed))


def _merged(trails: list[tuple[Points, Points]]) -> Points:
    """With those that overlap on one line made one, since their dashes would fill each other's gaps."""
    lines: dict[tuple[float, ...], list[tuple[float, float, Points, Points]]] = {}
    for ends in trails:
        if np.linalg.norm(ends[1] - ends[0]) > TOUCHING:
            start, end = sorted(ends, key=lambda point: point @ ASKEW)
            way = normalised(end - start)
            line = *way.round(3).tolist(), *(start - way * (start @ way)).round(1).tolist()
            lines.setdefault(line, []).append((float(start @ way), float(end @ way), start, end))
    found: list[list[Points]] = []
    for stretches in lines.values():
        reached = -np.inf
        for low, high, start, end in sorted(stretches, key=lambda stretch: stretch[0]):
            if low > reached:
                found.append([start, end])
            elif high > reached:
                found[-1][1] = end
            reached = max(reached, high)
    return np.array(found)


def _boxes(item: Placed) -> Iterator[tuple[Points, Frame]]:
    """One box would be mostly air round a bent tube or a folded sheet, so those get one for each leg."""
    form = item.form
    if isinstance(form, BentTube):
        half = form.diameter / 2
        for start, end in pairwise(form.points):
            run = between(start, end)
            box = np.array([(-half, -half, 0), (half, half, np.linalg.norm(run))])
            yield box, item.frame @ Frame.facing(start, run)
    elif isinstance(form, Folded):
        for index, frame in enumerate(form.frames()):
            left, bottom, right, top = form.plate(index).outline.bounds
            yield np.array([(left, bottom, 0), (right, top, form.thickness)]), item.frame @ frame
    else:
        yield body_of(form).box, item.frame
