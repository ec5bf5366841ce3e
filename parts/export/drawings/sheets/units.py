"""The subassemblies of a machine, and which of them are the same thing placed again."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from parts.model.assembly import Assembly, Placed, State
from parts.model.frame import ORIGIN, Frame, Vector


@dataclass(frozen=True, eq=False)
class Unit:
    """One placement of a subassembly. Its `parts` are in its own frame, with paths from itself."""

    path: str
    assembly: Assembly
    frame: Frame
    parts: list[Placed]

    @cached_property
    def key(self) -> tuple[object, ...]:
        """Equal for the same parts. A weldment's must also be in the same places; others may differ by their pose."""
        places = np.round([item.frame for item in self.parts], 3).ravel().tolist() if self.assembly.welded else []
        return self.assembly.name, *(item.part.name for item in self.parts), *places

    @cached_property
    def listed(self) -> list[Placed]:
        return [item for item in self.parts if item.part.kind != "context"]

    @property
    def kinds(self) -> int:
        return len({item.part.name for item in self.listed})

    @property
    def up(self) -> Vector:
        """The way up in the machine, on its own axes."""
        x, y, z = (round(axis[2], 3) + 0.0 for axis in self.frame[1:])
        return x, y, z

    def holds(self, item: Placed) -> bool:
        """`item` has its path from the assembly that this unit was found in."""
        return item.path.startswith(f"{self.path}/")

    def contains(self, other: "Unit") -> bool:
        return other.assembly in self.assembly.subassemblies()

    def within(self, outer: "Unit") -> "Unit":
        return replace(self, frame=outer.frame @ self.frame)


def units_of(assembly: Assembly, state: State, base: Frame = ORIGIN, prefix: str = "") -> list[Unit]:
    """At any depth, outer ones first."""
    found = []
    for child in assembly.children:
        if isinstance(child.item, Assembly):
            path, frame = prefix + child.name, base @ child.frame(state)
            found.append(Unit(path, child.item, frame, list(child.item.place(state))))
            found += units_of(child.item, state, frame, f"{path}/")
    return found
