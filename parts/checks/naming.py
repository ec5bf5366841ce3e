"""Which placed parts a name or a pattern means."""

import re
from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from functools import lru_cache

from parts.model.assembly import Placed


def matches(path: str, pattern: str) -> bool:
    """A pattern is a glob for a whole path or for its last steps: `cup`, `spring*`, `right/driver/*`."""
    return plain_piece(pattern) in path and (fnmatchcase(path, pattern) or fnmatchcase(path, f"*/{pattern}"))


@lru_cache(maxsize=1024)
def plain_piece(pattern: str) -> str:
    """Its longest stretch with no wildcard. Most names lack that, which is seen at once."""
    return "" if "[" in pattern else max(re.split(r"[*?]", pattern), key=len)


def is_named(item: Placed, name: str) -> bool:
    """A joint names a part by the part's own name, or by its path."""
    if plain_piece(name) == name:
        return name in (item.part.name, item.path) or item.path.endswith(f"/{name}")
    return fnmatchcase(item.part.name, name) or matches(item.path, name)


def all_named(placed: Sequence[Placed], name: str) -> list[Placed]:
    """`is_named` for many."""
    piece = plain_piece(name)
    return [item for item in placed if (piece in item.path or piece in item.part.name) and is_named(item, name)]


def nearest_kin(named: Sequence[Placed], prefix: str) -> list[Placed]:
    """Those in the subassembly whose paths start with `prefix`; if it has none, those in the next one out."""
    while prefix and not any(item.path.startswith(prefix) for item in named):
        prefix = prefix[: prefix.rfind("/", 0, -1) + 1]
    return [item for item in named if item.path.startswith(prefix)]


def part_names(placed: Sequence[Placed], patterns: Iterable[str], prefix: str = "") -> tuple[str, ...]:
    """The names, in the list of parts, of what some patterns mean in the subassembly at `prefix`."""
    found = (item for pattern in patterns for item in nearest_kin(all_named(placed, pattern), prefix))
    return tuple(dict.fromkeys(item.part.name for item in found))
