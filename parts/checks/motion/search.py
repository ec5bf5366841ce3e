"""Prove two links clear of each other over some motions, by halving the range of each until that is plain.

Over a cell of those ranges no point moves further than a known bound. Parts whose boxes, or else whose meshes,
are further apart than that are clear all through it. Parts that slide on each other never are, and are swept.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise

import numpy as np

from parts.checks.contacts import Contacts
from parts.checks.meshes import MESH_DOUBT, gap_within, meet_when_nudged
from parts.checks.motion.bounds import boxes_meet, near_in_cell, sag_of
from parts.checks.motion.course import Course
from parts.checks.motion.links import Link
from parts.checks.motion.pairing import Pairing, Parts
from parts.checks.motion.period import period, teeth_stay_clear
from parts.checks.overlaps import Clash
from parts.checks.sweeps import SUNK, carried, frame_of, inverted
from parts.model.frame import Frame
from parts.solids.body import Body, per_body
from parts.solids.mesh import DEFLECTION, Points
from parts.store import remember_json

WINDING = 1.1  # a path longer than this times its chord is not nearly straight
WORTH_MEASURING = 120.0  # mm of movement; over more, few parts are far enough apart to be worth a distance
CLOSE = 1.0  # mm: parts this near are swept, since halving would not end
LONG = 4  # gaps of movement, over which one sweep is quicker than halving
FINE = 5.0  # mm of movement, below which a cell is swept and not halved
INSTANT = 1e-4  # of the way from one listed state to the next
STEPS = 8  # at which the solids are tried, from where their meshes first meet to the end of the cell
ONWARD = (0, 1 / 128, 1 / 32, *(step / STEPS for step in range(1, STEPS + 1)))  # a corner may share too little at first
MOST_CELLS = 400  # for two links in several motions at once; beyond it, cells are swept as they are

Cell = tuple[tuple[float, float], ...]  # a range of each course
Pair = tuple[str, ...]


@dataclass
class Findings:
    faults: dict[Pair, str] = field(default_factory=dict)  # by paths
    steps: dict[Pair, float] = field(default_factory=dict)  # mm, by the names of two parts that are not proved

    def step(self, names: Pair, step: float) -> None:
        self.steps[names] = max(step, self.steps.get(names, 0))


def prove_clear(first: Link, second: Link, courses: Sequence[Course], contacts: Contacts, findings: Findings) -> None:
    """Each of `courses` must move the two against each other."""
    search = _Search(first, second, courses, contacts)
    if len(pairs := search.in_doubt(findings)):
        faults, steps = remember_json(f"motion {search.key(pairs)}", lambda: search.run(pairs.tolist()))
        findings.faults |= {tuple(paths): fault for paths, fault in faults}
        for names, step in steps:
            findings.step(tuple(names), step)


@dataclass
class _Search(Pairing):
    findings: Findings = field(default_factory=Findings)
    cells: int = 0
    winding: dict[tuple[int, tuple[float, float]], bool] = field(default_factory=dict)  # by course and range

    def in_doubt(self, known: Findings) -> np.ndarray:
        doubted = np.ones((len(self.first.parts), len(self.second.parts)), dtype=bool)
        if len(self.courses) == 1:
            track = self.tracks[0]
            views = [(self.first, self.second, track, doubted), (self.second, self.first, inverted(track), doubted.T)]
            for still, mover, places, seen in sorted(views, key=lambda view: len(view[1].parts)):
                if (left := seen.any(axis=0)).any():
                    seen[:, left] &= boxes_meet(still, mover.corners[left], places)
        pairs = np.argwhere(doubted)
        return pairs[[self._paths(pair) not in known.faults for pair in pairs.tolist()]] if known.faults else pairs

    def run(self, pairs: list[Parts]) -> tuple[list[tuple[Pair, str]], list[tuple[Pair, float]]]:
        """The items of its findings, which can be stored."""
        proofs = [self.spins_clear]
        if len(self.courses) == 1:
            proofs += [self.slides_clear, self._teeth_stay_clear, self.clear_when_round, self._proved_by_its_period]
        left = [pair for pair in pairs if not any(proof(pair) for proof in proofs)]
        self._prove(tuple((0, len(course.states) - 1) for course in self.courses), np.array(left))
        return list(self.findings.faults.items()), list(self.findings.steps.items())

    def _prove(self, cell: Cell, pairs: np.ndarray) -> None:
        if not len(pairs):
            return
        self.cells += 1
        for index, span in enumerate(cell):
            if (index, span) not in self.winding:
                self.winding[index, span] = self._winds(cell, index)
            if self.winding[index, span]:
                return self._halve(cell, index, pairs)
        centre = [(start + end) / 2 for start, end in cell]
        middle = self.relative(centre)
        ends = [np.array([self.relative(_with(centre, n, at)) for at in span]) for n, span in enumerate(cell)]
        pairs, moves = near_in_cell(self.first, self.second, pairs, middle, ends)
        spent = len(cell) > 1 and self.cells > MOST_CELLS
        left = [self._open(cell, centre, *each, middle, spent) for each in zip(pairs.tolist(), moves, strict=True)]
        if any(left):
            self._halve(cell, int(moves[left].max(axis=0).argmax()), pairs[left])

    def _open(self, cell: Cell, centre: list[float], pair: Parts, moves: Points, middle: Points, spent: bool) -> bool:
        """Whether two parts are still in doubt, and the cell must be halved for them."""
        if self._paths(pair) in self.findings.faults:
            return False
        main = int(moves.argmax())
        if cell[main][1] - cell[main][0] < INSTANT:  # a jump has no path to prove
            self._step(pair, moves[main])
            return False
        if moves.sum() > WORTH_MEASURING and not spent:
            return True
        across, spare = moves.sum() - moves[main], moves.sum() + MESH_DOUBT
        close = max(CLOSE if across < FINE else 0, moves[main] / LONG if across < SUNK else 0)
        close = spare if spent or moves.sum() < FINE else min(close, spare)
        gap = _gap(*self.bodies(pair), frame_of(self.between(pair, middle)), close, spare)
        if gap > close or not close:
            return gap <= spare
        self._sweep(pair, centre, main, *cell[main])
        if across > SUNK:
            self._step(pair, 2 * across)
        return False

    def _halve(self, cell: Cell, index: int, pairs: np.ndarray) -> None:
        start, end = cell[index]
        inside = [at for at in self.courses[index].stations if start < at < end]
        cut = inside[len(inside) // 2] if inside else (start + end) / 2
        for span in ((start, cut), (cut, end)):
            self._prove((*cell[:index], span, *cell[index + 1 :]), pairs)

    def _winds(self, cell: Cell, index: int) -> bool:
        """Whether the links' path over a cell is too far from straight for its ends to bound it."""
        stations = np.array(self.courses[index].stations)
        track = self.tracks[index][(cell[index][0] <= stations) & (stations <= cell[index][1])]
        if len(track) < 3:
            return False
        for link, places in ((self.second, track), (self.first, inverted(track))):
            points = carried(link.box, places)
            length = np.linalg.norm(np.diff(points, axis=0), axis=2).sum(axis=0)
            if (length > WINDING * np.linalg.norm(points[-1] - points[0], axis=1) + SUNK).any():
                return True
        return False

    def _teeth_stay_clear(self, pair: Parts) -> bool:
        return teeth_stay_clear(*self.bodies(pair), partial(self._path, pair), self.courses[0].stations)

    def _proved_by_its_period(self, pair: Parts) -> bool:
        one, other = self.bodies(pair)
        if stretch := period((one.symmetry, other.symmetry), partial(self._path, pair), self.courses[0].stations):
            self._prove(((0, stretch),), np.array([pair]))
        return bool(stretch)

    def _path(self, pair: Parts, stops: Sequence[float]) -> Points:
        return self.between(pair, np.array([self.relative([at]) for at in stops]))

    def _sweep(self, pair: Parts, centre: list[float], index: int, start: float, end: float) -> None:
        """Along one course. Where the two meet, the exact solids have the last word."""
        bodies = self.bodies(pair)

        def places(low: float, high: float, pieces: int) -> Points:
            stops = np.linspace(low, high, pieces + 1).tolist()
            return np.array([self.relative(_with(centre, index, at)) for at in stops])

        def meets(low: float, high: float) -> bool:
            sag = sag_of(bodies, self.between(pair, places(low, high, 2)))
            return self.meet(pair, places(low, high, 2 ** math.ceil(math.log(max(1, sag / DEFLECTION), 4))))

        inside = [at for at in range(math.ceil(start), math.floor(end) + 1) if start < at < end]
        for first, last in pairwise([start, *inside, end]):  # a path may turn sharply at a listed state
            if not meets(first, last):
                continue
            low, high = first, last
            for _ in range(10):
                half = (low + high) / 2
                low, high = (low, half) if meets(low, half) else (half, high)
            if any(self._clash(pair, _with(centre, index, high + share * (last - high))) for share in ONWARD):
                return
            travel = carried(bodies[1].box, self.between(pair, places(high, last, 1)))
            self._step(pair, float(np.linalg.norm(travel[1] - travel[0], axis=1).max()) / STEPS)

    def _clash(self, pair: Parts, at: list[float]) -> bool:
        one, other = self.placed(pair, self.relative(at))
        volume = self.contacts.overlap(one, other)
        if volume != 0:
            places = (f"{each.name}, at {each.describe(place)}" for each, place in zip(self.courses, at, strict=True))
            self.findings.faults[self._paths(pair)] = (
                f"{Clash(one.path, other.path, volume)} in {' with '.join(places)}"
            )
        return volume != 0

    def _step(self, pair: Parts, step: float) -> None:
        self.findings.step((self.first.parts[pair[0]].part.name, self.second.parts[pair[1]].part.name), float(step))

    def _paths(self, pair: Parts) -> Pair:
        return tuple(sorted((self.first.parts[pair[0]].path, self.second.parts[pair[1]].path)))


@per_body
def _gap(first: Body, second: Body, relative: Frame, close: float, spare: float) -> float:
    """Between two meshes. One that is under `close` may be given as that, and one that is over `spare` is infinite."""
    if close and meet_when_nudged(first, second, relative, close):
        return close
    return gap_within(first, second, relative, spare)


def _with(values: list[float], index: int, value: float) -> list[float]:
    return [*values[:index], value, *values[index + 1 :]]
