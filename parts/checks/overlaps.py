"""The pairs of placed parts that overlap."""

import math
from collections.abc import Sequence
from itertools import starmap
from typing import NamedTuple

from parts.checks.boxes import neighbours
from parts.checks.contacts import FLUSH, Contacts
from parts.checks.memory import key_of
from parts.model.assembly import Placed
from parts.model.sheet import show
from parts.store import remember_json

LISTED = 5  # clashes named in a message


class Clash(NamedTuple):
    first: str
    second: str
    volume: float  # mm3; NaN where the kernel could not prove the two apart

    def __str__(self) -> str:
        amount = "could not be shown apart" if math.isnan(self.volume) else f"share {show(self.volume, 'mm3')}"
        return f"{self.first} and {self.second} {amount}"


def clashes(placed: Sequence[Placed], contacts: Contacts) -> list[Clash]:
    pairs = neighbours(placed, -FLUSH)
    found = zip(pairs, contacts.overlaps(placed, pairs), strict=True)
    return [Clash(placed[i].path, placed[j].path, volume) for (i, j), volume in found if volume != 0]


def stored_clashes(placed: Sequence[Placed], contacts: Contacts) -> list[Clash]:
    """`clashes`, found once for a pose and for any state of a motion that is the same."""
    return list(starmap(Clash, remember_json(f"clashes {key_of(placed)}", lambda: clashes(placed, contacts))))
