"""Every part in its place, in one state, and which of them stand in the way of a move."""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from parts.checks.boxes import upright
from parts.checks.contacts import REACH
from parts.checks.memory import digest, recall, stamps
from parts.checks.naming import is_named
from parts.checks.order.slides import free_run, front_box
from parts.checks.sweeps import SUNK, inverted, matrices
from parts.model.assembly import Assembly, Placed, PlacedJoint, State
from parts.model.frame import Frame
from parts.solids import Coil
from parts.solids.body import Body, body_of, per_body
from parts.solids.loop import Loop
from parts.solids.mesh import Points

Mask = NDArray[np.bool_]  # chooses among the parts of a site
STILL = np.eye(4)
BEYOND = 1e5  # mm: right away from the machine
SPRUNG = re.compile(r"(^|_)(circlip|split_pin)(_\d\w*)?$")
LIMP = re.compile(r"(^|_)(seal|o_ring|gasket|grommet|belt|chain|cable|conduit|rope|hose|twine|spring)(_\d\w*)?$")
_CORNERS = np.array(list(product((0, 1), repeat=3)))


class Move(NamedTuple):
    """Straight on from `shift`, a 4 x 4 matrix that has moved the parts from their places."""

    shift: Points
    direction: Points
    distance: float = BEYOND


class Meeting(NamedTuple):
    mover: int
    still: int
    run: float = 0  # mm that the mover goes first


class Site:
    """Parts are known by their index in `placed`."""

    def __init__(self, root: Assembly, state: State) -> None:
        self.state, self.placed = state, list(root.place(state))
        self.index = {item.path: index for index, item in enumerate(self.placed)}
        self.bodies = [body_of(item.form) for item in self.placed]
        self.places = matrices([item.frame for item in self.placed])
        self.stamps = stamps([body.key for body in self.bodies], self.places)
        self.inverses = inverted(self.places)
        self.boxes = np.array([body.box for body in self.bodies]).reshape(-1, 2, 3)
        self.volumes = np.ptp(self.boxes, axis=1).prod(axis=1).tolist()  # of the boxes
        self.corners = _corners(self.boxes, self.places)
        self.lows, self.highs = upright(self.corners)
        self.context = np.array([item.part.kind == "context" for item in self.placed], dtype=bool)
        flexing = {
            prefix + child.name for prefix, each, _ in root.walk(state) for child in each.children if child.flexes
        }
        self.limp = np.array([item.path in flexing or _is_limp(item) for item in self.placed], dtype=bool)
        self.pliant = self.limp | np.array([_is_bought(item, SPRUNG) for item in self.placed], dtype=bool)

    def indices(self, paths: Iterable[str]) -> list[int]:
        """Of those that are there; `held` names the others."""
        return [self.index[path] for path in paths if path in self.index]

    def mask(self, parts: list[int]) -> Mask:
        chosen = np.zeros(len(self.placed), dtype=bool)
        chosen[parts] = True
        return chosen

    def near(self, low: Points, high: Points) -> Mask:
        """The parts whose upright boxes meet this one."""
        return np.asarray(((self.lows < high) & (low < self.highs)).all(axis=1))

    def largest(self, parts: list[int]) -> int:
        return max(parts, key=self.volumes.__getitem__)

    def joined(self, each: PlacedJoint) -> list[list[int]]:
        """For each name in a joint, the parts of that name that reach it. Those of its own assembly come first."""
        hardware = self.indices(each.hardware)
        points = self.corners[hardware].reshape(-1, 3) if hardware else np.array([each.frame.origin])
        near = self.near(points.min(axis=0) - REACH, points.max(axis=0) + REACH) & ~self.mask(hardware)
        others = sorted(np.flatnonzero(near).tolist(), key=lambda i: not self.placed[i].path.startswith(each.prefix))
        return [[index for index in others if is_named(self.placed[index], name)] for name in each.joint.parts]

    def in_the_way(self, movers: list[int], fitted: Mask, move: Move, under: float = BEYOND) -> Iterator[Meeting]:
        """Each mover and fitted part that meet on the move, roughly the nearest first.

        A run is exact only if it is longer than `under`.
        """
        shift, direction, distance = move
        lead = self.bodies[movers[0]]
        question = digest(self.stamps[movers]), digest(shift), digest(direction), distance
        fronts, low, high = recall(lead, ("path", *question), partial(self._path, movers, move))
        stills = (fitted & self.near(low, high)).nonzero()[0]
        if not len(stills):
            return
        work = partial(self._suspects, movers, fronts, stills, move)
        rows, columns, slides = recall(lead, ("suspects", *question, digest(self.stamps[stills])), work)
        for row, still, slide in zip(rows.tolist(), stills[columns].tolist(), slides, strict=True):
            if (run := _free_run(self.bodies[still], self.bodies[movers[row]], slide.tobytes(), under)) < distance:
                yield Meeting(movers[row], still, run)

    def _path(self, movers: list[int], move: Move) -> tuple[Points, Points, Points]:
        """The corners of the box round each mover's leading faces, and the upright box that they all sweep."""
        shift, direction, distance = move
        places = shift @ self.places[movers]
        ahead = (direction @ places[:, :3, :3]).round(6).tolist()
        boxes = np.array([front_box(self.bodies[index], *way) for index, way in zip(movers, ahead, strict=True)])
        fronts, run = _corners(boxes, places), distance * direction
        return fronts, fronts.min(axis=(0, 1)) + np.minimum(run, 0), fronts.max(axis=(0, 1)) + np.maximum(run, 0)

    def _suspects(self, movers: list[int], fronts: Points, stills: np.ndarray, move: Move) -> tuple[np.ndarray, ...]:
        """The pairs that boxes cannot clear, by place in `movers` and in `stills`, and the slide of each."""
        shift, direction, distance = move
        places = shift @ self.places[movers]
        across = places[0, :3, np.argmin(np.abs((direction @ places[0, :3, :3]).round(6)))]
        view = np.array(Frame.facing((0, 0, 0), tuple(direction.tolist()), tuple(across.tolist()))[1:]).T
        (low, high), (their_low, their_high) = upright(fronts @ view), upright(self.corners[stills] @ view)
        gaps, pasts = their_low - high[:, None], their_high - low[:, None]
        rows, columns = np.nonzero((gaps < (-SUNK, -SUNK, distance)).all(axis=2) & (pasts > SUNK).all(axis=2))
        nearest = np.argsort(np.abs(gaps[rows, columns, 2]), kind="stable")
        rows, columns = rows[nearest], columns[nearest]
        starts = (self.inverses[stills[columns]] @ places[rows])[:, :3].reshape(-1, 12)
        return rows, columns, np.hstack([starts, direction @ self.places[stills[columns], :3, :3]]).round(7) + 0.0


def slid(shift: Points, run: Points) -> Points:
    result = shift.copy()
    result[:3, 3] += run
    return result


def _is_bought(item: Placed, names: re.Pattern[str]) -> bool:
    return item.part.kind != "made" and bool(names.search(item.part.name))


def _is_limp(item: Placed) -> bool:
    return isinstance(item.form, Coil | Loop) or _is_bought(item, LIMP)


def _corners(boxes: Points, places: Points) -> Points:
    result: Points = boxes[:, _CORNERS, np.arange(3)] @ places[:, :3, :3].swapaxes(1, 2) + places[:, None, :3, 3]
    return result


@per_body
def _free_run(still: Body, mover: Body, question: bytes, under: float) -> float:
    """Like parts in like places are asked once."""
    numbers = np.frombuffer(question)
    return free_run(still, mover, numbers[:12].reshape(3, 4), numbers[12:], under)
