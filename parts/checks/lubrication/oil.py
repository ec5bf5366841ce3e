"""Whether an oil can reaches a part, and whether a bath holds oil that the teeth dip into."""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from parts.checks.boxes import corners_of
from parts.checks.lubrication.needs import Need, is_chain
from parts.checks.surfaces import crossed
from parts.model.assembly import Placed
from parts.model.frame import Frame, along
from parts.solids.body import body_of
from parts.solids.mesh import Points, transformed

SPOUT, DRIP = 6, 15  # mm: the diameter of an oil can's spout, and how far short of the part it may stop
CREEP = 20  # mm that oil creeps along a joint into a bearing
SPOTS = 16  # tried on each part
DIP = 3  # mm of a tooth or a chain that must be under the oil
_STEPS = np.array([way for way in product((1, 0, -1), repeat=3) if any(way)])
WAYS = _STEPS / np.linalg.norm(_STEPS, axis=1, keepdims=True)


class Scene:
    """Placed parts, through which straight lines are tried."""

    def __init__(self, placed: Sequence[Placed]) -> None:
        boxes = corners_of(placed)
        self.placed, self.low, self.high = placed, boxes.min(axis=1), boxes.max(axis=1)
        self.size = float(np.linalg.norm(self.high.max(axis=0) - self.low.min(axis=0)))

    def free(self, starts: Points, ends: Points, without: Sequence[Placed] = ()) -> np.ndarray:
        """Whether each line meets no part."""
        runs = np.where(ends == starts, 1e-9, ends - starts)
        first, second = ((bound[:, None] - starts) / runs for bound in (self.low, self.high))
        enters, leaves = np.minimum(first, second).max(axis=2), np.maximum(first, second).min(axis=2)
        boxed = np.maximum(enters, 0) <= np.minimum(leaves, 1)
        free, out = np.ones(len(starts), dtype=bool), {item.path for item in without}
        for index in np.argsort(-boxed.sum(axis=1), kind="stable"):
            item, tried = self.placed[index], boxed[index] & free
            if tried.any() and item.path not in out:
                view = item.frame.inverse()
                own = transformed(starts[tried], view), transformed(ends[tried], view)
                free[tried] = ~crossed(body_of(item.form), *own)
        return free

    def holds_oil(self, point: Points, level: Frame, without: Sequence[Placed] = ()) -> bool:
        """Whether there is a wall on every side of a point, and a floor under it."""
        ways = WAYS[WAYS[:, 2] <= 0] @ np.array(level[1:])
        return not self.free(np.tile(point, (len(ways), 1)), point + self.size * ways, without).any()


def within_reach(scene: Scene, need: Need, caps: Sequence[Placed], from_below: bool) -> bool:
    """Whether a straight spout can come up to it from outside, along the axis of a cap or some other way."""
    ways = WAYS if from_below else WAYS[WAYS[:, 2] >= 0]
    for cap, side in product(caps, (1, -1)):
        mouth, way = _middle(cap), side * np.array(cap.frame.z)
        inward = mouth[None], mouth[None] - scene.size * way
        for item in need.items:
            runs = _runs_to(item, *inward)
            if runs is not None and _spout_fits(scene, mouth - runs * way, way[None], caps):
                return True
    if seat := need.seat:
        stations = (along(seat.start, seat.axis, share * seat.length) for share in (0, 0.5, 1))
        return any(_spout_fits(scene, at + ways * (seat.diameter / 2 + CREEP), ways, caps) for at in stations)
    return any(_spout_fits(scene, spot, ways, caps) for spot in _spots(need.item))


def bath_faults(scene: Scene, served: Sequence[Need], plug: Placed, level: Frame) -> Iterator[str]:
    view, wet = level.inverse(), [item for need in served for item in need.items]
    if transformed(_middle(plug), view)[2] < 0:
        yield f"its oil would run out at {plug.part.name}, which is under the level"
    box = body_of(plug.form).box
    ends = np.array([plug.frame.point(z=z) for z in (box[0, 2] - DIP, box[1, 2] + DIP)])
    opens = scene.free(ends[:1], ends[1:], [plug]).all()
    if not opens or not any(scene.holds_oil(end, level) for end in ends):
        yield f"{plug.part.name} does not open into its case"
    toothed = [need.item for need in served if not need.seat] or wet
    lowest = [min(transformed(_vertices(item), view).tolist(), key=lambda point: point[2]) for item in toothed]
    deepest = min(height for _, _, height in lowest)
    for item, (x, y, height) in zip(toothed, lowest, strict=True):
        foot, surface = (np.array(level.point(x, y, z)) for z in (height, max(height, 0)))
        if is_chain(item) or height == deepest:
            if height > -DIP:
                yield f"the oil must stand {height + DIP:.1f} mm higher for {item.part.name} to dip into it"
            at_level = (scene.holds_oil(point, level, [item]) for point in (surface, _waterline(item, level)))
            if not scene.holds_oil(foot, level, [item]) or not any(at_level):
                yield f"no case holds oil round {item.part.name}"
        elif scene.free(foot[None], foot[None] - scene.size * np.array(level.z), wet).all():
            yield f"{item.part.name} is not over the bath"


def _waterline(item: Placed, level: Frame) -> Points:
    """On the oil's surface, where the part comes nearest to it. A sloping case may have its roof over the foot."""
    points = transformed(_vertices(item), level.inverse())
    x, y, _ = points[np.abs(points[:, 2]).argmin()]
    return np.array(level.point(x, y, 0))


def _spout_fits(scene: Scene, spots: Points, ways: Points, caps: Sequence[Placed]) -> bool:
    """Along any of `ways`: first its middle, which must be free right up to that way's spot, then its sides."""
    spots = np.broadcast_to(spots, ways.shape)
    free = scene.free(spots + ways / 2, spots + scene.size * ways, caps)
    for spot, way in zip(spots[free], ways[free], strict=True):
        spout = Frame.facing(tuple(spot), tuple(way))
        sides = np.array([spout.turned(z=turn).point(SPOUT / 2, 0, DRIP) for turn in range(0, 360, 90)])
        if scene.free(sides, sides + scene.size * way, caps).all():
            return True
    return False


def _runs_to(item: Placed, start: Points, end: Points) -> float | None:
    """How far along a line it first meets a part, to a tenth of a millimetre."""
    body, view = body_of(item.form), item.frame.inverse()
    start, end = transformed(start, view), transformed(end, view)
    if not crossed(body, start, end)[0]:
        return None
    near = start
    while np.linalg.norm(end - near) > 0.1:
        middle = (near + end) / 2
        near, end = (near, middle) if crossed(body, start, middle)[0] else (middle, end)
    return float(np.linalg.norm(near - start))


def _spots(item: Placed) -> Points:
    """Points spread over a chain or a gear."""
    points = _vertices(item)
    picked, gaps = [0], np.full(len(points), np.inf)
    for _ in range(SPOTS - 1):  # each as far as it can be from those before it
        gaps = np.minimum(gaps, np.linalg.norm(points - points[picked[-1]], axis=1))
        picked.append(int(gaps.argmax()))
    return points[picked]


def _vertices(item: Placed) -> Points:
    return transformed(body_of(item.form).mesh.vertices, item.frame)


def _middle(item: Placed) -> Points:
    return transformed(body_of(item.form).box.mean(axis=0), item.frame)
