"""Answers about an assembly, kept for as long as nothing in it is changed."""

from collections.abc import Callable, Iterator, Mapping
from copy import copy
from functools import wraps
from itertools import chain
from operator import attrgetter
from typing import Any, Protocol, TypeVar, TypeVarTuple

T = TypeVar("T")
More = TypeVarTuple("More")
Values = Mapping[str, float]  # a state
MOST_ANSWERS = 120  # of one assembly; the checks ask for about half as many
_declared = attrgetter("name", "weld", "hitched", "children", "joints", "ways")


class Unit(Protocol):
    """What is needed here of an `Assembly`."""

    joints: list[Any]
    _answers: "Answers | None"

    def subassemblies(self) -> Iterator["Unit"]: ...


U = TypeVar("U", bound=Unit)


class Answers:
    """With a copy of what the assembly and each of its subassemblies declared when they were found."""

    def __init__(self, assembly: Unit) -> None:
        self.known: dict[tuple[object, ...], Any] = {}
        self._inner = list(dict.fromkeys(assembly.subassemblies()))
        self._declared = [tuple(map(copy, _declared(unit))) for unit in (assembly, *self._inner)]
        self._joints = self._identities(assembly)

    def hold_for(self, assembly: Unit) -> bool:
        declared = list(map(_declared, (assembly, *self._inner)))
        return declared == self._declared and self._identities(assembly) == self._joints

    def _identities(self, assembly: Unit) -> list[int]:
        """Of its joints, since two that are equal may still differ in their advice or their poses."""
        return list(map(id, chain.from_iterable(unit.joints for unit in (assembly, *self._inner))))


def per_assembly(work: Callable[[U, Values, *More], T]) -> Callable[[U, Values, *More], T]:
    """Keep the answer for each state and each further argument. It is shared, so it must not be changed.

    It may depend on the names, welds, children, joints and ways of the assembly, at any depth, and on what is hitched.
    """

    @wraps(work)
    def kept(assembly: U, state: Values, /, *more: *More) -> T:
        if not (assembly._answers and assembly._answers.hold_for(assembly)):
            assembly._answers = Answers(assembly)
        known, question = assembly._answers.known, (work, repr(dict(state)), *more)
        answer: T = known.pop(question) if question in known else work(assembly, state, *more)
        known[question] = answer
        if len(known) > MOST_ANSWERS:
            del known[next(iter(known))]  # the one that was asked for longest ago
        return answer

    return kept
