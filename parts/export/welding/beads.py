"""The beads of a weldment: each run of each weld, with the form and the size that it really has."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from parts.catalog.shop import Shop, the_shop
from parts.checks.boxes import corners_of
from parts.checks.naming import is_named
from parts.checks.seams import SHORTEST, STEP, Found
from parts.checks.surfaces import from_nearest
from parts.checks.welds import Weld, counted_part, counted_seams, welds_of
from parts.export.welding import reach
from parts.export.welding.bead import Bead
from parts.export.welding.forms import shaped, whole_seam
from parts.export.welding.keeping import kept_beads
from parts.joints import Welded
from parts.model.assembly import Assembly, Placed, State
from parts.model.keeping import per_assembly
from parts.rules.weld import stitches_in
from parts.solids.mesh import Points


class _Bench(NamedTuple):
    """A weldment's pieces in order, with each one's box and the number that are in place once it is."""

    pieces: list[Placed]
    boxes: Points
    stages: dict[str, int]


def beads_of(weldment: Assembly, state: State) -> list[Bead]:
    """In the order in which they can be laid. Those of a smaller weldment inside it belong to that."""
    return list(_beads(weldment, state, weldment.stitched, the_shop()))


@per_assembly
def _beads(weldment: Assembly, state: State, stitched: tuple[str, ...], shop: Shop) -> tuple[Bead, ...]:
    """Their sizes depend on the stock of the `shop` that is in force."""
    bench, declared = _bench(weldment, state), counted_seams(weldment, state)
    beads: list[Bead] = []
    for weld in welds_of(weldment, state):
        if (weld.first.part.kind, weld.second.part.kind) != ("context", "context"):
            is_stitched = any(is_named(piece, name) for piece in weld[:2] for name in stitched)
            beads += _of_weld(weld, declared, bench, is_stitched and not weld.joint)
    held = {piece.path for bead in beads if bead.length >= SHORTEST for piece in bead.pieces}
    needed = (bead for bead in beads if bead.length >= SHORTEST or any(each.path not in held for each in bead.pieces))
    return tuple(sorted(needed, key=lambda bead: bead.stage))


def _bench(weldment: Assembly, state: State) -> _Bench:
    pieces = list(weldment.place(state))
    boxes = corners_of(pieces)
    stages = {item.path: count for count, item in enumerate(pieces, 1)}
    for prefix, inner, _ in weldment.walk(state):
        if prefix and inner.welded and (paths := [prefix + path for path in inner.paths()]):  # it comes whole
            stages |= dict.fromkeys(paths, max(stages[path] for path in paths))
    return _Bench(pieces, np.stack([boxes.min(axis=1), boxes.max(axis=1)], axis=1), stages)


def _of_weld(weld: Weld, declared: list[tuple[Welded, Points]], bench: _Bench, is_stitched: bool) -> list[Bead]:
    own, whole = (weld.first.path, weld.second.path), weld.seam if is_stitched else whole_seam(weld)
    stage = max(bench.stages[path] for path in own)
    low, high = whole.points.min(axis=0) - reach.NECK, whole.points.max(axis=0) + reach.NECK
    near = np.flatnonzero(((bench.boxes[:, 0] < high) & (low < bench.boxes[:, 1])).all(axis=1))
    others = [bench.pieces[index] for index in near if bench.pieces[index].path not in own]
    are_there = [bench.stages[piece.path] <= stage for piece in others]
    declared = [(joint, points) for joint, points in declared if joint == weld.joint]

    def shape() -> list[Bead]:
        counted = counted_part(weld, declared).points if weld.joint else np.empty((0, 3))
        return list(_laid(weld, whole, counted, others, are_there, is_stitched))

    more = whole, [points for _, points in declared], are_there, is_stitched
    return [replace(bead, stage=stage) for bead in kept_beads(shape, weld, others, more)]


def _laid(
    weld: Weld, whole: Found, counted: Points, others: list[Placed], are_there: list[bool], is_stitched: bool
) -> Iterator[Bead]:
    """`are_there` tells which of the `others` are in place when it is welded."""
    own = weld.first, weld.second
    there = [piece for piece, is_there in zip(others, are_there, strict=True) if is_there]
    later = [piece for piece, is_there in zip(others, are_there, strict=True) if not is_there]
    if len(counted):
        twins = [piece for piece in others if piece.part.name in (own[0].part.name, own[1].part.name)]
        whole = reach.without_slots(whole, twins, from_nearest(whole.points, counted) < STEP / 10) if twins else whole
    seam = reach.laid_part(whole, own, there, from_nearest(whole.points, counted) < STEP / 10)
    for bead in shaped(weld, seam, counted, is_stitched):
        stitches = stitches_in(bead.length, bead.all_round) if is_stitched and bead.form != "plug" else None
        before, under = reach.shut_in_by(bead.seam, own, later), reach.lying_on(bead.seam, later)
        yield replace(bead, stitches=stitches, before=tuple(before), under=tuple(under))
