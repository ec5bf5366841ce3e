"""A motion, as a course through its listed states."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from parts.model.assembly import State
from parts.store import content_key


@dataclass(eq=False)
class Course:
    """A motion. A place on it is a number from 0 to its last state's index."""

    name: str
    states: tuple[State, ...]
    stations: list[float] = field(default_factory=list)  # close enough for every link to go nearly straight between

    @cached_property
    def keys(self) -> frozenset[str]:
        """Of the state, which it changes."""
        return frozenset(key for key, value in self.states[0].items() if any(s[key] != value for s in self.states))

    @cached_property
    def key(self) -> str:
        """Not to be asked for until it has its stations."""
        return content_key(self.name, [list(state.items()) for state in self.states], np.array(self.stations))

    def state(self, at: float) -> State:
        leg, share = int(at), at % 1
        if not share:
            return self.states[leg]
        start, end = self.states[leg : leg + 2]
        return {key: value if end[key] == value else value + share * (end[key] - value) for key, value in start.items()}

    def describe(self, at: float) -> str:
        return ", ".join(f"{key} = {value:.4g}" for key, value in self.state(at).items() if key in self.keys)


def state_of(courses: Sequence[Course], at: Sequence[float]) -> State:
    """With each course at its own place."""
    state = dict(courses[0].state(at[0]))
    for course, place in zip(courses[1:], at[1:], strict=True):
        state |= {key: value for key, value in course.state(place).items() if key in course.keys}
    return state
