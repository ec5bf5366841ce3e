"""Find each declared joint on the solids: the metal that its calculation counts on, its seats and its seams."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from parts.checks.cylinders import Span
from parts.checks.holding.securing import is_secured
from parts.checks.holding.survey import Slide, Survey, fills, travel_of
from parts.checks.naming import nearest_kin
from parts.checks.symmetry import fingerprints
from parts.checks.welds import shortfalls, welds_of
from parts.joints import Captive, Keyed, Pinned, Retained, Seated, Splined, Welded
from parts.joints.retained import MOST_FLOAT
from parts.model.assembly import Placed, PlacedJoint
from parts.model.frame import Frame
from parts.model.joint import FASTENER, Metal
from parts.model.outline import Point
from parts.solids.mesh import Points, transformed

AROUND = np.exp(2j * np.pi * (np.arange(12) + 0.3) / 12)  # off the axes, where keyways and flats end
Found = list[tuple[Metal, list[Placed]]]  # the parts that give each metal; none if they do not give enough


def judge_declared(survey: Survey) -> None:
    seats: dict[Seated, list[str]] = defaultdict(list)
    probed: dict[int, Found] = {}
    for index, each in enumerate(survey.made):
        joint = each.joint
        if missing := [name for name in joint.parts if not survey.named(name)]:
            survey.blame(f"{joint.name} names {missing[0]}, which is not in the model", joint.parts)
        elif lacking := [path for path in each.hardware if path not in survey.by_path]:
            survey.blame(f"{joint.name} lacks {lacking[0]}", joint.parts)
        elif isinstance(joint, Seated):
            seats[joint].append(each.prefix)
        elif isinstance(joint, Welded | Captive):
            continue
        elif survey.working in joint.undone_in:
            _probe_elsewhere(survey, index)
        else:
            probed[index] = _probe(survey, each, each.frame, survey.by_path)
            _blame(survey, each, probed[index])
            _note(survey, each, probed[index])
    for pose in list(survey.model.poses)[1:] if probed else ():
        _probe_again(survey, pose, probed)
    for seated, prefixes in seats.items():
        _seat(survey, seated, prefixes)
    _weld(survey)


def _probe(survey: Survey, each: PlacedJoint, frame: Frame, placed: Mapping[str, Placed]) -> Found:
    found = []
    for metal in each.joint.metal():
        points = transformed(_circles(metal.centre, metal.diameter, metal.heights), frame)
        paths = dict.fromkeys(each.hardware) if metal.part == FASTENER else survey.paths(metal.part)
        if placed is survey.by_path and len(paths) > 1:
            paths = dict.fromkeys(item.path for item in survey.near(points) if item.path in paths)
        inside, givers = np.zeros(len(points), dtype=bool), []
        for item in (placed[path] for path in paths):
            own = fills(item, points)
            inside |= own
            givers += [item] if own.any() else []
        shares = inside.reshape(len(metal.heights), -1).mean(axis=1)
        enough = shares.min() >= metal.least and (shares.max() == 1 or not metal.closed)
        found.append((metal, givers if enough else []))
    return found


@lru_cache(maxsize=2048)
def _circles(centre: Point, diameter: float, heights: tuple[float, ...]) -> Points:
    ring = complex(*centre) + AROUND * diameter / 2
    return np.array([(at.real, at.imag, z) for z in heights for at in ring])


def _blame(survey: Survey, each: PlacedJoint, found: Found, when: str = "") -> None:
    for metal, givers in found:
        if not givers:
            fault = f"in {each.joint.name}, {metal.part or 'the fasteners'} {metal.otherwise}{when}"
            survey.blame(fault, each.joint.parts)


def _probe_elsewhere(survey: Survey, index: int) -> None:
    """A joint that is apart at work, such as a lock for the road."""
    joint = survey.made[index].joint
    poses = [pose for pose in survey.model.poses if pose not in joint.undone_in]
    if not poses:
        survey.blame(f"{joint.name} is undone in every pose: leave it made in one", joint.parts)
    for pose in poses:
        each = survey.model.joints(pose)[index]
        found = _probe(survey, each, each.frame, survey.gauge.by_path(pose))
        _blame(survey, each, found, f" in pose {pose}")
        survey.tie([*each.hardware, *(item.path for _, givers in found for item in givers)])


def _probe_again(survey: Survey, pose: str, probed: Mapping[int, Found]) -> None:
    """The joints whose parts have moved on each other. The joint's frame may have gone with any of them."""
    placed, made = survey.gauge.by_path(pose), survey.model.joints(pose)
    for index, found in probed.items():
        each = survey.made[index]
        if pose in each.joint.undone_in or not found or not all(givers for _, givers in found):
            continue
        paths = list(dict.fromkeys([*(item.path for _, givers in found for item in givers), *each.hardware]))
        before, after = ([poses[path].frame for path in paths] for poses in (survey.by_path, placed))
        pairs = [(0, other) for other in range(len(paths))]
        if before == after or fingerprints(before, pairs) == fingerprints(after, pairs):
            continue
        if isinstance(each.joint, Splined):  # it may slide half way
            each = each._replace(joint=replace(each.joint, length=each.joint.length / 2))
        frames = [
            made[index].frame,
            *(new @ old.inverse() @ each.frame for old, new in zip(before, after, strict=True)),
        ]
        if not any(all(givers for _, givers in _probe(survey, each, frame, placed)) for frame in frames):
            when = f" in pose {pose} (if it is meant to be apart there, name the pose in `undone_in`)"
            _blame(survey, each, _probe(survey, each, frames[0], placed), when)


def _note(survey: Survey, each: PlacedJoint, found: Found) -> None:
    """What the joint makes one, and what it leaves free to slide."""
    joint, hardware = each.joint, [survey.by_path[path] for path in each.hardware]
    everything = [*hardware, *(item for _, givers in found for item in givers)]
    if not isinstance(joint, Keyed | Splined | Pinned | Retained) or not all(givers for _, givers in found):
        survey.fix([item.path for item in everything])  # a faulty joint is named once, not again for what follows
        return
    if isinstance(joint, Pinned):
        pin = found[1][1][0]
        heights = transformed(survey.box(pin), each.frame.inverse())[:, 2]
        shank = Span(joint.diameter, heights.min(), heights.max(), False)
        slides = [
            Slide(joint, pin, item, each.frame, travel_of(shank, Span(0, min(hole.heights), max(hole.heights), True)))
            for hole, givers in found[: 2 * len(joint.through) : 2]
            for item in givers
        ]
        slides = [slide._replace(stopped=bool(hardware)) for slide in slides]
    elif isinstance(joint, Retained):
        (_, kept), (_, (shaft, *_)) = found[:2]
        slides = [Slide(joint, shaft, item, each.frame, (0, 2 * MOST_FLOAT)) for item in kept]
    else:
        (_, (shaft, *_)), (_, hubs) = found[:2]
        slides = [Slide(joint, shaft, hub, each.frame, (joint.length / 2,) * 2, turns=False) for hub in hubs]
    survey.fix([slides[0].inner.path, *each.hardware])
    survey.tie([item.path for item in everything])
    for slide in slides:
        _guide(survey, slide)


def _seat(survey: Survey, joint: Seated, prefixes: Sequence[str]) -> None:
    inner, outer = (
        list({item.path: item for prefix in prefixes for item in nearest_kin(survey.named(name), prefix)}.values())
        for name in joint.parts
    )
    for seat in survey.gauge.seat(f"fit.{joint.name}", inner, outer, joint.kinds, joint.parts, joint.undone_in):
        survey.seated.add((seat.inner.path, seat.outer.path))
        if seat.kind == "interference":
            survey.fix([seat.inner.path, seat.outer.path])
        elif survey.working in joint.undone_in:
            survey.tie([seat.inner.path, seat.outer.path])
        else:
            _guide(survey, Slide(joint, seat.inner, seat.outer, seat.axis, travel_of(seat.journal, seat.bore)))


def _guide(survey: Survey, slide: Slide) -> None:
    if slide.joint and is_secured(survey, slide.joint, (slide.outer, slide.inner)):
        survey.fix([slide.inner.path, slide.outer.path])
    else:
        survey.guide(slide)


def _weld(survey: Survey) -> None:
    known, state = {}, survey.model.working
    for prefix, assembly, _ in survey.model.root.walk(state):
        if not assembly.welded:
            for each in assembly.joints:
                if isinstance(each.joint, Welded):
                    survey.blame(f"{each.joint.name} is in {assembly.name}, which is no weldment", each.joint.parts)
        elif not survey.made:  # no seam is counted on
            survey.fix([prefix + path for path in assembly.paths()])
        else:
            if assembly not in known:
                known[assembly] = welds_of(assembly, state)
                for joint, fault in shortfalls(assembly, state, known[assembly]):
                    survey.blame(f"in {joint.name}, {fault}", joint.parts)
            for weld in known[assembly]:
                survey.fix([prefix + weld.first.path, prefix + weld.second.path])
