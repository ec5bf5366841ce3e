"""The steps by which a machine goes together, each with its proven way in."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from parts.checks.order.search import Block
from parts.checks.order.sequence import Lot
from parts.checks.order.site import Mask, Site
from parts.model.assembly import PlacedJoint
from parts.solids.mesh import Points


@dataclass(frozen=True, eq=False)
class Step:
    """`lot` is fitted to what `bench` holds by then. The `legs` lead out again, and the last is a unit direction.

    A step that is `stuck` has no way in. Calling that finds what blocks each direction, the least blocked first.
    """

    lot: Lot
    bench: Lot
    site: Site
    fitted: Mask
    legs: list[Points]
    stuck: Callable[[], list[Block]] | None = None
    flexed: bool = False
    piecemeal: "Step | None" = None  # for a subassembly that is stuck: where building it in place fails too

    @cached_property
    def present(self) -> Mask:
        """Once it is done."""
        return self.fitted | self.site.mask(self.lot.parts)

    @cached_property
    def lead(self) -> int:
        """The largest of the parts that move."""
        return self.site.largest(self.lot.parts)


@dataclass(frozen=True, eq=False)
class Plan:
    site: Site  # in the working pose
    joints: list[PlacedJoint]
    steps: list[Step]  # those of a subassembly come before the one that fits it
    finished: Mask  # all but what is hitched to it

    def completing(self, parts: list[int]) -> Step | None:
        """The step that first brings these parts together."""
        moves = sorted({number for index in parts for number in self._moves[index]})
        return next((self.steps[number] for number in moves if self.steps[number].present[parts].all()), None)

    @cached_property
    def _moves(self) -> dict[int, list[int]]:
        """The numbers of the steps in which each part moves."""
        moves = defaultdict(list)
        for number, step in enumerate(self.steps):
            for index in step.lot.parts:
                moves[index].append(number)
        return moves
