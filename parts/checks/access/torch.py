"""A welding torch on each seam, when the later of its two pieces is laid."""

from collections.abc import Iterator

import numpy as np

from parts.checks.access.tools import Fault, Room, Sector, leans
from parts.checks.memory import digest
from parts.checks.order.steps import Plan, Step
from parts.checks.order.wording import listed
from parts.checks.seams import PROBE, TOUCH, Found, together
from parts.checks.surfaces import crossed, from_nearest
from parts.checks.sweeps import carried, matrix
from parts.checks.welds import ENOUGH, NEAR, Weld, counted_part, counted_seams, welds_of
from parts.model.assembly import Model
from parts.model.frame import Frame
from parts.solids.mesh import Points

NOZZLE, STICK_OUT, NECK = 16.0, 15.0, 120.0  # mm: its diameter, how far it stands off, and its straight length
TORCH = Sector(0, 0.5, PROBE, STICK_OUT, flare=NOZZLE / 2 - 0.5), Sector(0, NOZZLE / 2, STICK_OUT, NECK)
LEANS = leans(30, 55)
HOLDS, LEAST_SHARE = 40.0, 1 / 3  # mm of a light seam, or this share of a short one
STUB = 2 * NEAR  # mm of a butted edge that may run off from a counted seam
TRIED = 40  # places along a seam, at most


def unreached_seams(model: Model, plan: Plan) -> Iterator[Fault]:
    """Like weldments are judged once."""
    judged = set()
    for prefix, weldment, _ in model.root.walk(model.working):
        if not weldment.welded or weldment in judged:
            continue
        judged.add(weldment)
        counted = counted_seams(weldment, model.working)
        welds = welds_of(weldment, model.working)
        for weld in welds:
            pieces = [plan.site.index[prefix + piece.path] for piece in (weld.first, weld.second)]
            seam = counted_part(weld, counted)
            if weld.joint:
                seam = _unbutted(seam, [each.seam for each in welds if each is not weld and each.joint == weld.joint])
            if seam.length and (step := plan.completing(pieces)):
                seam = seam.placed(step.site.placed[pieces[0]].frame @ weld.first.frame.inverse())
                yield from _shortfall(weld, seam, pieces, step)


def _unbutted(seam: Found, others: list[Found]) -> Found:
    """Without the stubs that it shares with the `others`: two pieces butt together there, and shut that edge in.

    A shared edge that is more than a stub is itself counted on, and must be reached.
    """
    if not seam.length or not others:
        return seam
    clear = seam.only(from_nearest(seam.points, together(*others).points) > TOUCH)
    return clear if clear.length and from_nearest(seam.points, clear.points).max() <= STUB else seam


def _shortfall(weld: Weld, seam: Found, pieces: list[int], step: Step) -> Iterator[Fault]:
    room, count = Room(step.site, step.present, but=pieces), min(TRIED, len(seam.points))
    needed = ENOUGH if weld.joint else min(HOLDS / seam.length, LEAST_SHARE)
    points, outward = (column[seam.stations(count)] for column in (seam.points, seam.outward))

    def short() -> int | None:
        """How many places it reaches, if they are too few."""
        reached = 0
        for point, way in zip(points, outward, strict=True):
            reached += _reaches(room, pieces, point, way)
            if reached >= needed * count:
                return None
        return reached

    question = "torch", digest(points), digest(outward), digest(step.site.stamps[pieces]), needed
    around = np.array([points.min(axis=0) - NECK - NOZZLE, points.max(axis=0) + NECK + NOZZLE])
    if (reached := room.kept(question, around, short)) is None:
        return
    first, second, *met = (step.site.placed[index].path for index in (*pieces, *room.met))
    what = f"the counted seam {weld.joint.name}" if weld.joint else "the seam"
    fault = f"a torch reaches {reached / count:.0%} of {what} between {first} and {second}, past {listed(met)}"
    yield Fault(f"{weld.first.part.name} {weld.second.part.name}", fault, [first, second, *met[:1]])


def _reaches(room: Room, pieces: list[int], point: Points, outward: Points) -> bool:
    """Straight out of the corner, which the two pieces leave open; or leaning, as far as they allow."""
    site, places = room.site, matrix(Frame.facing(tuple(point.tolist()), tuple(outward.tolist()))) @ LEANS
    if room.takes(TORCH, places[0]):
        return True
    starts, ends = np.tile(point + PROBE * outward, (len(places), 1)), point + NECK * places[:, :3, 2]
    hidden = np.zeros(len(places), dtype=bool)
    for index in pieces:
        hidden |= crossed(site.bodies[index], *carried(np.array([starts, ends]), site.inverses[index]))
    return any(room.takes(TORCH, place) for place in places[1:][~hidden[1:]])
