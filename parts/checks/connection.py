"""Nothing floats: every part touches a chain of parts that leads to the frame or to a context part."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from parts.checks.boxes import corners_of, near_pairs
from parts.checks.contacts import FLUSH, REACH, Contacts
from parts.checks.memory import key_of
from parts.checks.overlaps import LISTED
from parts.model.assembly import Model, Placed
from parts.model.sheet import Sheet
from parts.solids.body import body_of
from parts.store import remember_json

Tie = tuple[int, int]  # two placed parts, by index
Touch = Callable[[Placed, Placed], bool]


def floating(placed: Sequence[Placed], contacts: Contacts) -> list[str]:
    """The paths of the parts that nothing holds. With no context part, the first part is the frame."""
    group, anchor = anchored(placed)
    pairs = quickest_first(near_pairs(corners_of(placed), REACH + FLUSH), triangle_counts(placed)).tolist()
    merge_touching(placed.__getitem__, group, pairs, contacts.plainly_touch, contacts.touch)
    return [item.path for item, number in zip(placed, group, strict=True) if number != group[anchor]]


def triangle_counts(placed: Sequence[Placed]) -> np.ndarray:
    return np.array([len(body_of(item.form).mesh.triangles) for item in placed])


def quickest_first(pairs: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """Those with the fewest triangles. Once they have joined the parts, the others need not be asked about."""
    return pairs[np.argsort(counts[pairs].sum(axis=1), kind="stable")]


def anchored(placed: Sequence[Placed]) -> tuple[np.ndarray, int]:
    """A number for each part, which parts that hold each other will share, and the index of a part that is held."""
    anchors = [index for index, item in enumerate(placed) if item.part.kind == "context"] or [0]
    group = np.arange(len(placed))
    group[anchors] = anchors[0]
    return group, anchors[0]


def merge_touching(part: Callable[[int], Placed], group: np.ndarray, pairs: Sequence[Tie], *tests: Touch) -> list[Tie]:
    """Give the pairs that pass one of the `tests` one number in `group`, and return the pairs that it took."""
    ties = []
    for touch in tests:
        for i, j in pairs:
            if group[i] != group[j] and touch(part(i), part(j)):
                group[group == group[j]] = group[i]
                ties.append((i, j))
    return ties


def check_connection(model: Model, contacts: Contacts, sheet: Sheet) -> None:
    loose: dict[str, str] = {}
    for pose in model.poses:
        placed = model.place(pose)
        for path in remember_json(f"floating {key_of(placed)}", partial(floating, placed, contacts)):
            loose.setdefault(path, f"{path} in pose {pose}")
    mend = (
        f"Nothing within {REACH:g} mm holds {'; '.join(list(loose.values())[:LISTED])}. Close the gap or add a fixing."
    )
    sheet.at_most("connection", "The number of floating parts", len(loose), 0, "", mend, parts=tuple(loose))
