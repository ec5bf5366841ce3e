"""A `Captive` part must be one that its neighbours can really keep. Touching them is not enough."""

from collections.abc import Sequence

import numpy as np

from parts.checks.boxes import box_gap
from parts.checks.contacts import REACH, mesh_gap
from parts.checks.holding.fasteners import is_standard
from parts.checks.holding.pushing import UPWARD, is_compression_spring, runs_into
from parts.checks.holding.securing import is_secured
from parts.checks.holding.survey import Slide, Survey
from parts.checks.meshes import MESH_DOUBT
from parts.checks.naming import nearest_kin
from parts.joints import Captive
from parts.model.assembly import Placed
from parts.model.frame import Vector, along, unit
from parts.solids import BentTube, Coil
from parts.solids.body import body_of
from parts.solids.loop import Loop

GRIPPED = 4  # of the six ways: one part is round the other


def judge_captives(survey: Survey) -> None:
    """Those that are kept by being shut in come last: most of them are held by another joint already."""
    shut_in = []
    for each in survey.made:
        joint = each.joint
        if isinstance(joint, Captive) and all(map(survey.named, joint.parts)):
            for item in nearest_kin(survey.named(joint.part), each.prefix):
                holders = _holders(survey, joint, item)
                if holders and not _kept_by_its_kind(survey, joint, item, holders):
                    shut_in.append((joint, item, holders))
    escaping, loose = [], survey.loose()
    for joint, item, holders in shut_in:
        paths = [item.path, *(other.path for other in holders)]
        if any(path in loose for path in paths):
            if _has_way_out(survey, joint, item):
                escaping.append((joint, item))
            else:
                survey.tie(paths)
    loose = survey.loose()
    for joint, item in escaping:
        if item.path in loose:
            mend = "shut it in, fasten it, or say how it is bonded or `secured`"
            survey.blame(f"in {joint.name}, nothing keeps {item.part.name} from leaving: {mend}", (item.path,))


def _holders(survey: Survey, joint: Captive, item: Placed) -> list[Placed]:
    """Those that it lies against in the working pose. It must lie against one of each name in every pose."""
    found: list[Placed] = []
    for name in joint.by:
        near = [other for other in survey.named(name) if _within(survey, item, other, joint.play)]
        found += near
        if not near:
            survey.blame(f"in {joint.name}, {item.part.name} is not within reach of {name}", (item.path,))
            continue
        for pose in (pose for pose in list(survey.model.poses)[1:] if pose not in joint.undone_in):
            placed = survey.gauge.by_path(pose)
            others = (placed[other.path] for other in (*near, *survey.named(name)))
            if not any(_within(survey, placed[item.path], other, joint.play) for other in others):
                fault = f"in {joint.name}, {item.part.name} is not within reach of {name} in pose {pose}"
                survey.blame(f"{fault} (if it is meant to be apart there, name the pose in `undone_in`)", (item.path,))
                break
    return found


def _within(survey: Survey, item: Placed, other: Placed, play: float) -> bool:
    one, two, relative = body_of(item.form), body_of(other.form), item.frame.inverse() @ other.frame
    if item is other or box_gap(one.box, two.box, relative) > play + MESH_DOUBT:
        return False
    if play <= REACH:
        return survey.gauge.contacts.touch(item, other)
    return survey.gauge.contacts.touch(item, other) or mesh_gap(one, two, relative) <= play + MESH_DOUBT


def _kept_by_its_kind(survey: Survey, joint: Captive, item: Placed, holders: Sequence[Placed]) -> bool:
    """Notes what holds a bonded part, a belt, a spring, a cable or a piece of a bought unit. False for any other."""
    paths = [other.path for other in holders]
    if is_secured(survey, joint, [item, *holders]):
        if joint.secured and not _is_gripped(item, holders):
            fault = f"in {joint.name}, {item.part.name} does not go round what its {joint.secured} should grip"
            survey.blame(fault, (item.path,))
        survey.fix([item.path, *paths])
    elif isinstance(item.form, Loop | Coil):
        if not _is_stretched(item, holders):
            survey.blame(f"in {joint.name}, {item.part.name} is held at one end only: give it two", (item.path,))
        for path in paths:  # it holds nothing itself
            survey.holds[path].add(item.path)
        if isinstance(item.form, Loop):
            survey.driven.update(paths)
        elif is_compression_spring(item):  # it keeps its seats in line
            survey.slides.append(Slide(None, holders[0], holders[-1], item.frame))
    elif _is_cable(item):
        survey.tie([item.path, *paths])
    elif gripping := [other.path for other in holders if _is_own_fixing(item, other)]:
        survey.fix([item.path, *gripping])
    else:
        return False
    return True


def _is_cable(item: Placed) -> bool:
    return item.part.kind == "bought" and (isinstance(item.form, BentTube) or item.form is not item.part.form)


def _is_stretched(item: Placed, holders: Sequence[Placed]) -> bool:
    """Between two parts. A compression spring may also have both its seats in one."""
    if is_compression_spring(item):
        return all(any(runs_into(item, other, shift) for other in holders) for shift in _shifts(item)[4:])
    return len(holders) > 1


def _is_own_fixing(item: Placed, other: Placed) -> bool:
    """Two bought parts are taken for one unit. One that goes round or into another has its own clamp or grip."""
    bought = [each.part.kind == "bought" and not is_standard(each.part) for each in (item, other)]
    if all(bought) and not _is_cable(other):
        return True
    return any(bought) and not isinstance(other.form, Coil) and _is_gripped(item, [other])


def _is_gripped(item: Placed, holders: Sequence[Placed]) -> bool:
    return sum(any(runs_into(item, other, shift) for other in holders) for shift in _shifts(item)) >= GRIPPED


def _has_way_out(survey: Survey, joint: Captive, item: Placed) -> bool:
    lump = survey.lump(item.path)
    for shift in _shifts(item, joint.play):
        if joint.secured != "weight" or unit(shift)[2] < UPWARD:
            others = survey.near(np.concatenate([survey.box(item), survey.box(item) + shift]))
            if not any(runs_into(item, other, shift) for other in others if other.path not in lump):
                return True
    return False


def _shifts(item: Placed, play: float = REACH) -> list[Vector]:
    """Both ways along each of its own axes, by half its size."""
    sizes = np.ptp(body_of(item.form).box, axis=0).tolist()
    ways = zip(item.frame[1:], sizes, strict=True)
    return [along((0, 0, 0), axis, sign * (size / 2 + 2 * play)) for axis, size in ways for sign in (1, -1)]
