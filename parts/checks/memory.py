"""Keys for answers that depend on where parts stand, so that an edit redoes only what it moves."""

import hashlib
from collections.abc import Callable, Sequence
from typing import TypeVar

import numpy as np

from parts.checks.boxes import frame_array
from parts.model.assembly import Placed
from parts.solids.body import Body, body_of
from parts.store import content_key

T = TypeVar("T")
DIGEST = 16  # bytes


def recall(body: Body, question: tuple[object, ...], work: Callable[[], T]) -> T:
    """`per_body` for work whose arguments would make a poor key. `question` holds all else that it depends on."""
    if question not in body.known:
        body.known[question] = work()
    answer: T = body.known[question]
    return answer


def digest(array: np.ndarray, label: str = "") -> bytes:
    """Stands for an array's numbers in a question."""
    return hashlib.sha256(label.encode() + array.tobytes()).digest()[:DIGEST]


def stamps(names: Sequence[str], places: np.ndarray) -> np.ndarray:
    """A digest of each name with its place, so that any choice of parts is keyed by indexing."""
    return np.frombuffer(b"".join(map(digest, places, names)), dtype=f"V{DIGEST}")


def key_of(placed: Sequence[Placed]) -> str:
    """The same for the same parts in the same places."""
    names = " ".join([f"{item.path} {item.part.name} {item.part.kind} {body_of(item.form).key}" for item in placed])
    return content_key(names, frame_array([item.frame for item in placed]))
