"""How tight each threaded joint is to be."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from parts.catalog.fasteners import threads
from parts.checks.naming import all_named, nearest_kin, part_names
from parts.joints import Bolted, Screwed, Seated
from parts.model.assembly import Placed, PlacedJoint
from parts.model.part import Part
from parts.solids.holes import holes_of
from parts.solids.standard.fasteners import HexHead, SocketHead
from parts.solids.standard.nipples import is_nipple

NUT_FACTOR = 0.2  # torque over pull and diameter
SEATING = 100.0  # MPa in a thread that is only seated, which a hollow or a brass one stands too (assumed)
STRIPPING = 45.0  # MPa over the cylinder of a short thread that is seated (assumed)
CORE = 0.75  # of a thread's full circle that carries its pull, where the catalog lacks its size
JAM_NUTS = ("jam_nut", "lock_nut")
SET_SCREWS = "M6: 4 N*m, M8: 8 N*m, M10: 16 N*m"  # by thread, where the part gives neither that nor its bore
SET_SCREWS_BY_BORE = {30: 4, 45: 8, 65: 16}  # N*m up to each bore: from AMI's mounting instructions for MUC inserts
SWIVEL_NUTS = {"G1/4": 20, "G3/8": 35, "G1/2": 60, "G3/4": 115}  # N*m, usual on a 60 degree cone (unconfirmed)


class Tightening(NamedTuple):
    name: str
    parts: tuple[str, ...]  # what is turned
    holds: tuple[str, ...]
    quantity: int
    thread: str
    torque: str
    agent: str


def tightenings(joints: Iterable[PlacedJoint], placed: Sequence[Placed]) -> list[Tightening]:
    """A row for each joint that has a thread. One that is made several times has its fasteners added up."""
    by_path = {item.path: item.part for item in placed}
    counts: Counter[Tightening] = Counter()
    for each in joints:
        for row in _rows(each, placed, [by_path[path] for path in each.hardware]):
            counts[row._replace(quantity=0)] += row.quantity
    return [row._replace(quantity=count) for row, count in counts.items()]


def undeclared(joints: Iterable[PlacedJoint], placed: Sequence[Placed]) -> list[Tightening]:
    """Bolts and screws that belong to no joint, as in a machine that declares none."""
    joints, screws = list(joints), [item for item in placed if _is_screw(item.part)]
    known = {path for each in joints for path in each.hardware}
    for name in {name for each in joints for name in each.joint.parts}:
        known |= {item.path for item in all_named(screws, name)}
    counts = Counter(item.part.name for item in screws if item.path not in known)
    return [Tightening("in no joint", (name,), (), count, "", "not calculated", "") for name, count in counts.items()]


def hose_ends(placed: Sequence[Placed]) -> list[Tightening]:
    """A row for each size of pipe thread that the designations of the hydraulic hoses name."""
    hoses: dict[str, list[str]] = {}
    for part in (item.part for item in placed if "hydraulic hose" in item.part.designation.casefold()):
        threads = re.findall(r"\bG\d[\d/]*", part.designation)
        for thread in threads * 2 if len(threads) == 1 else threads:
            hoses.setdefault(thread, []).append(part.name)
    rows = []
    for thread, names in hoses.items():
        torque = _torque(SWIVEL_NUTS[thread]) if thread in SWIVEL_NUTS else "as the hose's maker says"
        rows.append(Tightening("hose ends", tuple(dict.fromkeys(names)), (), len(names), thread, torque, ""))
    return rows


def seating_torque(size: float, engaged: float) -> float:
    """In N*m, for a plug, a nipple or a lock nut, which clamps nothing.

    >>> round(seating_torque(16, 12))
    50
    """
    area = next((row.stress_area for row in threads() if row.diameter == size), CORE * math.pi * size**2 / 4)
    return NUT_FACTOR * size * min(SEATING * area, STRIPPING * math.pi * size * engaged) / 1000


def _rows(each: PlacedJoint, placed: Sequence[Placed], hardware: list[Part]) -> Iterator[Tightening]:
    joint = each.joint
    if not (isinstance(joint, Bolted | Screwed) or joint.secured == "set screws"):
        return
    name, holds = joint.name.replace("_", " "), part_names(placed, joint.parts, each.prefix)
    turned = tuple(dict.fromkeys(part.name for part in hardware if isinstance(part.form, HexHead | SocketHead)))
    if isinstance(joint, Bolted):
        thread = f"{joint.thread.name} nut" if joint.stud else f"{joint.thread.name} - {joint.bolt_grade}"
        yield Tightening(name, turned, holds, len(joint.pattern), thread, _torque(joint.torque), joint.agent)
    elif isinstance(joint, Screwed):
        screws, nuts = (nearest_kin(all_named(placed, part), each.prefix) for part in joint.parts)
        is_nut = any(isinstance(item.form, HexHead) for item in nuts)
        own = tuple(dict.fromkeys(item.part.name for item in (nuts if is_nut else screws)))
        others = tuple(other for other in holds if other not in own)
        torque = _how_tight(joint, [item.part for item in screws])
        turned = tuple(dict.fromkeys((*own, *turned)))
        yield Tightening(name, turned, others, 1, _thread(joint.size, nuts), torque, joint.agent)
    elif isinstance(joint, Seated):
        hubs = nearest_kin(all_named(placed, joint.outer), each.prefix)
        thread, torque = _set_screws([item.part for item in hubs])
        yield Tightening(name, holds[-1:], holds[:-1], 1, thread, torque, joint.agent)


def _set_screws(hubs: Sequence[Part]) -> tuple[str, str]:
    """Their thread and their torque. A bought hub brings its own, whose thread differs from maker to maker."""
    holes = (hole for hub in hubs if hub.kind == "made" for hole in holes_of(hub.form))
    if len(sizes := {hole.diameter for hole in holes if hole.threaded}) == 1:
        size = sizes.pop()
        return f"M{size:g} set screws", _torque(seating_torque(size, size))
    bores = [float(bore) for hub in hubs for bore in re.findall(r"bore Ø(\d+(?:\.\d+)?)", hub.designation)]
    torques = (_torque(torque) for most, torque in SET_SCREWS_BY_BORE.items() if bores and min(bores) <= most)
    return "set screws", next(torques, SET_SCREWS)


def _thread(size: float, nuts: Sequence[Placed]) -> str:
    """With its pitch, if every hole of that size in the part that it enters is fine."""
    pitches = {hole.pitch for item in nuts for hole in holes_of(item.form) if hole.threaded and hole.diameter == size}
    pitch = pitches.pop() if len(pitches) == 1 else None
    return f"M{size:g} x {pitch:g}" if pitch else f"M{size:g}"


def _how_tight(joint: Screwed, screws: list[Part]) -> str:
    torque = _torque(seating_torque(joint.size, joint.into.thickness))
    if joint.lock_nut:
        return f"set it, then its lock nut to {torque}"
    if joint.into.name.startswith(JAM_NUTS):
        return f"{torque}, against the nut that it locks"
    if joint.agent or any(map(_is_seated, screws)):
        return torque
    return "an adjustment: set it, and do not tighten it"


def _torque(value: float) -> str:
    return f"{round(value, 1 if value < 10 else None):g} N*m"


def _is_seated(part: Part) -> bool:
    """It is screwed home, and is no adjuster."""
    return is_nipple(part) or "plug" in part.designation.casefold()


def _is_screw(part: Part) -> bool:
    is_bolt = isinstance(part.form, HexHead) and part.form.length > 0
    return part.kind == "bought" and (is_bolt or isinstance(part.form, SocketHead))
