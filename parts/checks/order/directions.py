"""The directions in which a part or a subassembly is most likely to come out."""

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from parts.checks.boxes import meeting
from parts.checks.contacts import REACH
from parts.checks.order.site import Mask, Site
from parts.joints import Captive, Seated, Welded
from parts.model.assembly import PlacedJoint
from parts.solids.mesh import Points

MOST_AXES = 2  # of the neighbours, that are tried
PARALLEL = 1 - 1e-7  # the cosine between two axes that are one
UPWARD_FIRST = np.eye(3)[::-1]
JointAxes = dict[int, list[tuple[Points, list[int]]]]


def joint_axes(joints: Sequence[PlacedJoint], site: Site) -> JointAxes:
    """For each part, the axis of each of its joints in the part's own frame, and the parts of that joint."""
    found = defaultdict(list)
    for each in joints:
        if not isinstance(each.joint, Seated | Captive | Welded):  # these have no axis
            joined = [index for named in site.joined(each) for index in named]
            for index in joined:
                found[index].append((np.array(each.frame.z) @ site.places[index, :3, :3], joined))
    return found


def directions(parts: list[int], site: Site, fitted: Mask, joints: JointAxes) -> list[Points]:
    """Along its joints, its own z, its neighbours' axes, then its other axes and its assembly's.

    Of two senses, the one that leads away from its neighbours comes first.
    """
    turns = site.places[:, :3, :3]
    touching = meeting(site.lows[parts] - REACH, site.highs[parts] + REACH, site.lows, site.highs) & fitted
    own, others = np.array(parts)[touching.any(axis=1)].tolist(), np.flatnonzero(touching.any(axis=0)).tolist()
    x, y, z = turns[site.largest(parts)].T
    jointed = [turns[i] @ axis for i in parts for axis, to in joints.get(i, ()) if fitted[to].any()]
    shared = Counter(map(tuple, turns[own + others, :, 2].round(9).tolist())).most_common(MOST_AXES)
    around = turns[site.largest(others)].T if others else ()
    likely = np.array([*jointed, z, *(axis for axis, _ in shared), x, y, *around, *UPWARD_FIRST])
    axes = likely[(np.abs(likely @ likely.T) >= PARALLEL).argmax(axis=1) == np.arange(len(likely))]  # the first of each
    away = site.corners[own].mean(axis=(0, 1)) - site.corners[others].mean(axis=(0, 1)) if own else z
    senses = np.where(axes @ away > -1e-6, [[1], [-1]], [[-1], [1]]).T
    return list((senses[:, :, None] * axes[:, None]).reshape(-1, 3))
