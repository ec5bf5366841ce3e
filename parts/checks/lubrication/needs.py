"""Find what rubs: each chain, gear and plain bearing, whether or not the machine says that it has one."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from parts.checks.boxes import corners_of, frame_array, near_pairs
from parts.checks.cylinders import Cylinder, cylinders
from parts.checks.naming import is_named
from parts.joints import Seated
from parts.model.assembly import Model, Placed, State
from parts.model.frame import Frame, along
from parts.model.part import Part
from parts.solids.body import Body, body_of, per_body
from parts.solids.gear import Gear

PLAY = 0.25  # mm on the diameter: in a wider bore a shaft does not bear
SHORTEST = 1.0  # mm of a journal that are in its bore
STILL = 1e-4  # by which two frames may differ and be the same


class Need(NamedTuple):
    """A chain or a gear, or else the bore of a plain bearing with the part that runs in it."""

    item: Placed
    runner: Placed | None = None
    seat: Cylinder | None = None  # where the two meet

    @property
    def items(self) -> tuple[Placed, ...]:
        return (self.runner, self.item) if self.runner else (self.item,)

    @property
    def words(self) -> str:
        return " in ".join(item.part.name for item in self.items)

    @property
    def rating(self) -> str:
        return self.item.part.lubrication


def needs_of(model: Model, placed: Sequence[Placed]) -> list[Need]:
    toothed = [Need(item) for item in placed if item.part.kind != "context" and (is_chain(item) or is_gear(item))]
    return toothed + list(_plain_bearings(model, placed))


def is_chain(item: Placed) -> bool:
    return item.part.designation.startswith("Roller chain")


def is_gear(item: Placed) -> bool:
    return isinstance(item.form, Gear) and bool(item.form.teeth)


def _plain_bearings(model: Model, placed: Sequence[Placed]) -> Iterator[Need]:
    """A journal runs if it is in a bush, if its seat is put together with grease, or if it moves in its bore."""
    joints = model.joints()
    hardware = {path for each in joints for path in each.hardware}
    greased = {each.joint for each in joints if isinstance(each.joint, Seated) and _is_greased(each.joint)}
    in_greased = [any(is_named(item, joint.outer) for joint in greased) for item in placed]
    frames = [[item.frame for item in model.place(state)] for state in _states(model)]
    moves = _moves(placed, frames)
    pairs = near_pairs(corners_of(placed), -SHORTEST)
    apart = np.abs(moves[pairs[:, 0]] - moves[pairs[:, 1]]).max(axis=(1, 2, 3)) > STILL
    for pair, moves_apart in zip(pairs.tolist(), apart.tolist(), strict=True):
        for i, j in (pair, pair[::-1]):
            runner, item = placed[i], placed[j]
            bush = item.part.material == "bronze" or item.part.lubrication == "grease nipple"
            declared = in_greased[j] and any(is_named(runner, s.inner) and is_named(item, s.outer) for s in greased)
            moving = moves_apart and not _looked_after(runner, item, hardware)
            if not (bush or declared or moving) or any(_rolls_or_seals(each.part) for each in (runner, item)):
                continue
            seat = _seat(body_of(runner.form), runner.frame, body_of(item.form), item.frame)
            if seat and (bush or declared or all(_stays(seat, runner, item, at[i], at[j]) for at in frames)):
                yield Need(item, runner, seat)


def _is_greased(joint: Seated) -> bool:
    return joint.kinds == ("clearance",) and any(word in joint.agent for word in ("grease", "oil"))


def _states(model: Model) -> list[State]:
    """Enough to show what moves against what."""
    states = list(model.poses.values())
    for steps in model.motions.values():
        states += [*steps[1:2], *steps[len(steps) // 2 :][:1], *steps[-1:]]
    return list({tuple(state.items()): state for state in states}.values())


def _moves(placed: Sequence[Placed], frames: Sequence[Sequence[Frame]]) -> np.ndarray:
    """How each part has moved from the working pose, in each state. It is the same for parts that move as one."""
    start, later = frame_array([item.frame for item in placed]), np.array([frame_array(each) for each in frames])
    turns = start[:, 1:].transpose(0, 2, 1) @ later[:, :, 1:]
    shifts = later[:, :, :1] - start[:, :1] @ turns
    return np.concatenate([shifts, turns], axis=2).swapaxes(0, 1)


def _looked_after(runner: Placed, item: Placed, hardware: set[str]) -> bool:
    """A bearing on the context, or one inside a bought unit, is not this machine's. A bolt in its nut is none."""
    kinds = {runner.part.kind, item.part.kind}
    return "context" in kinds or (kinds == {"bought"} and (runner.path not in hardware or item.path in hardware))


def _rolls_or_seals(part: Part) -> bool:
    rolls = part.kind == "bought" and part.material != "bronze" and "bearing" in part.designation.casefold()
    return rolls or part.material == "rubber"


@per_body
def _seat(runner: Body, runner_at: Frame, item: Body, item_at: Frame) -> Cylinder | None:
    """The longest length over which a journal of one is in a bore of the other."""
    bores = [face.seen_from(item_at) for face in cylinders(item) if face.is_bore]
    journals = [face for face in cylinders(runner) if not face.is_bore] if bores else []
    shared = [
        (bore.shared_length(journal.seen_from(runner_at)), bore)
        for bore in bores
        for journal in journals
        if abs(bore.diameter - journal.diameter) <= PLAY
    ]
    length, bore = max(shared, default=(0, None))
    return bore if length >= SHORTEST else None


def _stays(seat: Cylinder, runner: Placed, item: Placed, runner_at: Frame, item_at: Frame) -> bool:
    """Whether the journal is still on the bore's axis. A pin that is moved from hole to hole is no bearing."""
    bore = seat.seen_from(item_at @ item.frame.inverse())
    journal = seat.seen_from(runner_at @ runner.frame.inverse())
    return all(bore.passes_through(along(journal.start, journal.axis, run)) for run in (0, journal.length))
