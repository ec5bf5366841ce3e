"""Pull any machine apart, for the exploded drawing and the viewer.

The steps are those that `assembly_order` proves. Each piece travels with the piece that it is fitted to, then backs out
along its own way in until it is clear. Nothing turns, weldments stay whole, and context parts stay where they are.
"""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

import numpy as np

from parts.checks.boxes import frame_array
from parts.checks.order import Plan, Step, plan_of
from parts.export.spreading import GAP, LEAST_GAP, TOUCHING, Backing, Spread
from parts.export.trails import LONG, anchor_of, shown_legs
from parts.model.assembly import Assembly, Model, Placed, State, Weldment
from parts.model.frame import ORIGIN, Frame, Vector, along
from parts.solids.body import body_of
from parts.solids.loop import Loop
from parts.solids.mesh import Points
from parts.store import content_key, remember_json

__all__ = ["GAP", "LEAST_GAP", "LONG", "TOUCHING", "Explosion", "exploded", "offsets", "pulled_apart"]

TRIFLE = 0.08  # of the length of a unit: a smaller part that follows it is shown on it
CROSS_PINS = ("Linch pin", "Split pin")  # which belong to no stack


def exploded(model: Model, pose: str | State | None = None, spread: float = 1) -> list[Placed]:
    """`model.place(pose)`, pulled apart. A `spread` of 0 leaves it assembled."""
    state = model.working if pose is None else model.poses[pose] if isinstance(pose, str) else pose
    return list(pulled_apart(model.root, state, spread, working=model.working).place(state))


def pulled_apart(root: Assembly, state: State, spread: float = 1, *, working: State | None = None) -> Assembly:
    """The same tree with the same paths, its parts moved to their exploded places for this one state."""
    moves = offsets(root, state, working=working)

    def copy(assembly: Assembly, base: Frame, prefix: str) -> Assembly:
        children = []
        for child in assembly.children:
            at, path = child.frame(state), prefix + child.name
            if isinstance(child.item, Assembly):
                children.append(child._replace(item=copy(child.item, base @ at, f"{path}/"), at=at))
            else:
                origin = along(at.origin, base.inverse().direction(moves[path]), spread)
                children.append(child._replace(at=at._replace(origin=origin)))
        kind = Weldment if isinstance(assembly, Weldment) else Assembly  # a subclass may ask for more
        return kind(assembly.name, assembly.weld, assembly.notes, children)

    return copy(root, ORIGIN, "")


def offsets(
    root: Assembly,
    state: State,
    *,
    whole: Collection[Assembly] = (),
    context: bool = True,
    within: str = "",
    working: State | None = None,
    eye: Vector | None = None,
) -> dict[str, Vector]:
    """How far each part moves in an `Explosion` that is seen from `eye`."""
    return Explosion(root, state, whole, context, within, working).seen_from(eye).moves


class Pulled(NamedTuple):
    moves: dict[str, Vector]  # by path
    trails: Points  # the two ends of each straight line along which a piece goes back
    in_place: set[str]  # the paths in those that are left where they are built


class Explosion:
    """Of the parts whose paths start with `within`. Subassemblies in `whole` stay together, as weldments do.

    The machine is put together in the state `working`; by default, in `state`. `piecemeal` has the paths in
    the subassemblies that cannot go in whole. Explosions with the same `key` are alike.
    """

    def __init__(
        self,
        root: Assembly,
        state: State,
        whole: Collection[Assembly] = (),
        context: bool = True,
        within: str = "",
        working: State | None = None,
    ) -> None:
        self._placed = list(root.place(state))
        rigid = [path for path, each, _ in root.walk(state) if each.welded or each in whole]
        groups: dict[str, list[int]] = {}
        for index, item in enumerate(self._placed):
            if item.path.startswith(within) and (context or item.part.kind != "context"):
                owners = (path for path in rigid if len(path) > len(within) and item.path.startswith(path))
                groups.setdefault(next(owners, _set_of(item)), []).append(index)
        self._groups = list(groups.values())
        self._pieces = [[self._placed[index] for index in group] for group in self._groups]
        self._steps = list(self._backings(plan_of(root, state if working is None else working))) if groups else []
        bare = (self._pieces[piece] for step in self._steps if not step.whole for piece in step.movers)
        self.piecemeal = {item.path for piece in bare for item in piece}
        forms = [[(item.path, body_of(item.form).key, item.part.kind) for item in piece] for piece in self._pieces]
        places = frame_array([item.frame for piece in self._pieces for item in piece])
        self._known: dict[Vector | None, list[Any]] = {}
        self.key = content_key(repr((forms, self._steps)), places)

    def seen_from(self, eye: Vector | None) -> Pulled:
        """With an `eye`, each large unit goes on until it covers nothing from that direction."""
        if not self._pieces:
            return Pulled({}, np.zeros((0, 2, 3)), set())
        moves, trails, in_place = self._kept(eye)
        by_path = {item.path: tuple(move) for piece, move in zip(self._pieces, moves, strict=True) for item in piece}
        left = {item.path for piece in in_place for item in self._pieces[piece]}
        return Pulled(by_path, np.array(trails).reshape(-1, 2, 3), left)

    def _kept(self, eye: Vector | None) -> list[Any]:
        if eye not in self._known:
            self._known[eye] = remember_json(f"pulled apart {self.key} {eye}", lambda: self._spread(eye))
        return self._known[eye]

    def _spread(self, eye: Vector | None) -> list[Any]:
        spread = Spread(self._pieces, eye)
        if eye and not spread.large:  # then every eye sees the same
            return self._kept(None)

        def backed_out() -> list[Any]:
            for step in self._steps:
                spread.back_out(step)
            return [spread.moves.tolist(), spread.trails.tolist(), spread.in_place]

        return list(remember_json(f"spread {spread.key} {content_key(repr(self._steps))}", backed_out))

    def _backings(self, plan: Plan) -> Iterator[Backing]:
        piece_of = np.full(len(self._placed), -1)
        for piece, group in enumerate(self._groups):
            piece_of[group] = piece
        fixed = {piece for piece, parts in enumerate(self._pieces) if parts[0].part.kind == "context"}
        joints = {path: each for each in plan.joints for path in each.hardware}
        joined = {
            each.hardware: set(piece_of[[index for named in plan.site.joined(each) for index in named]].tolist())
            for each in plan.joints
            if each.hardware and piece_of[plan.site.indices(each.hardware)].max() >= 0
        }
        movable = {index: piece for piece, group in enumerate(self._groups) if piece not in fixed for index in group}
        for step in plan.steps:
            moving = [index for index in step.lot.parts if index in movable]
            fitted = set(piece_of[step.fitted].tolist()) - {-1} if moving else set()
            if not fitted or not (movers := {movable[index] for index in moving} - fitted):
                continue
            lead = step.site.largest([index for index in moving if movable[index] in movers])
            item, seats = self._placed[lead], fitted
            if joint := joints.get(item.path):  # a fastener goes along with what it joins
                hardware = piece_of[plan.site.indices(joint.hardware)].tolist()
                seats = fitted & joined[joint.hardware].union(hardware) or fitted
            largest = step.lead
            turn = np.array(self._placed[largest].frame[1:]).T @ step.site.inverses[largest, :3, :3]
            legs = [ORIGIN.point(*(turn @ leg).tolist()) for leg in shown_legs(step)]
            fastened_to = {piece for held in joined.values() if held & movers for piece in held & fitted}
            yield Backing(
                sorted(movers),
                sorted(fitted),
                sorted(seats),
                legs,
                whole=self._goes_whole(movers, step, joints),
                stacks=len(step.legs) == 1 and not item.part.designation.startswith(CROSS_PINS),
                lead=int(piece_of[lead]),
                anchor=anchor_of(item, legs[-1]),
                fastened_to=tuple(sorted(fastened_to)),
            )

    def _goes_whole(self, pieces: set[int], step: Step, fasteners: Collection[str]) -> bool:
        """Whether this step fits all of them, but for fasteners and trifles."""
        left_off = {index for piece in pieces for index in self._groups[piece]} - set(step.lot.parts)
        parts = [self._placed[index] for index in left_off if self._placed[index].path not in fasteners]
        if not parts:
            return True
        lead = self._placed[step.lead]
        return all(_set_of(item) == _set_of(lead) or _length(item) < TRIFLE * _length(lead) for item in parts)


def _set_of(item: Placed) -> str:
    """A set of belts is shown as one piece, and any other part by itself."""
    return f"{item.path.rpartition('/')[0]} {item.part.name}" if isinstance(item.form, Loop) else item.path


def _length(item: Placed) -> float:
    return float(np.ptp(body_of(item.form).box, axis=0).max())
