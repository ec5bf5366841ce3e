"""No two parts clash anywhere along a motion, or in motions that can happen at once.

Between two listed states, each number of the state changes evenly. `links` sorts the parts into rigid links and
follows them. `pairing`, `spin` and `period` prove pairs that only slide, spin or repeat, and `search` proves the rest.
"""

from collections.abc import Iterator
from itertools import combinations, starmap

from parts.checks.contacts import Contacts
from parts.checks.motion.adrift import drifting
from parts.checks.motion.course import Course
from parts.checks.motion.links import Link, NotFinite, links_of
from parts.checks.motion.search import Findings, prove_clear
from parts.checks.overlaps import LISTED, stored_clashes
from parts.model.assembly import Model, Placed, State
from parts.model.sheet import Sheet
from parts.store import content_key, remember_json

JUMP = 100  # mm


def check_motions(model: Model, contacts: Contacts, sheet: Sheet) -> None:
    if not (courses := _courses(model)):
        return
    findings = Findings()
    faults, flexing = findings.faults, list[str]()
    try:
        links = links_of(model, courses)
        flexing += _at_listed_states(model, courses, contacts, findings)
        for first, second, together in _proofs(model, links, courses):
            prove_clear(first, second, together, contacts, findings)
        for path, fault in _drifting(links, model.working, courses, contacts):
            faults.setdefault((path,), fault)
    except NotFinite as error:
        faults[error.path,] = str(error)
    unproved = "; ".join([*flexing, *starmap(_stepped, findings.steps.items())])
    sheet.record("motion_unproved", unproved or "none", "", "checked at steps; all else is proved along its whole path")
    more = f"; and {len(faults) - LISTED} more" if len(faults) > LISTED else ""
    mend = f"Mend it where {'; '.join(list(faults.values())[:LISTED])}{more}. The view command marks these parts."
    subject = f"The number of faults along the whole of {', '.join(model.motions)}"
    blamed = tuple(dict.fromkeys(path for paths in faults for path in paths))
    sheet.at_most("motion", subject, len(faults), 0, "", mend, parts=blamed)


def prove_from_the_far_end(model: Model, contacts: Contacts) -> None:
    """The work of `check_motions` in the opposite order. Its answers are left in the store."""
    if not (courses := _courses(model)):
        return
    links = links_of(model, courses)
    _drifting(links, model.working, courses, contacts)
    for first, second, together in reversed(list(_proofs(model, links, courses))):
        prove_clear(first, second, together, contacts, Findings())
    for course in reversed(courses):
        for state in reversed(course.states):
            stored_clashes(model.place(state), contacts)


def _courses(model: Model) -> list[Course]:
    return [Course(name, tuple(states)) for name, states in model.motions.items() if states]


def _proofs(model: Model, links: list[Link], courses: list[Course]) -> Iterator[tuple[Link, Link, tuple[Course, ...]]]:
    """Two links that one of some motions does not move against each other are left to the proof without it."""
    moving = {
        pair: {course for course in courses if pair[0].moves_on(pair[1], course)} for pair in combinations(links, 2)
    }
    for together in _at_once(model, courses):
        yield from ((*pair, together) for pair, own in moving.items() if own.issuperset(together))


def _at_listed_states(model: Model, courses: list[Course], contacts: Contacts, findings: Findings) -> Iterator[str]:
    """Exactly, and with the parts that flex. It names those, since they are judged nowhere else."""
    for course in courses:
        placings = [model.place(state) for state in course.states]
        for number, placed in enumerate(placings, 1):
            for clash in stored_clashes(placed, contacts):
                when = f"at step {number} of {len(placings)} of {course.name}"
                findings.faults.setdefault(tuple(sorted(clash[:2])), f"{clash} {when}")
        flexing = (each[0].part.name for each in zip(*placings, strict=True) if _flexes(each))
        if names := ", ".join(dict.fromkeys(flexing)):
            yield f"{names}, flexing in {course.name}, at its {len(placings)} listed states"


def _flexes(places: tuple[Placed, ...]) -> bool:
    first = places[0].form
    return any(item.form is not first and item.form != first for item in places)


def _drifting(links: list[Link], working: State, courses: list[Course], contacts: Contacts) -> list[list[str]]:
    ways = [(link.key, link.place(working), *link.tracks.values()) for link in links]
    key = content_key(ways, [course.key for course in courses])
    found: list[list[str]] = remember_json(f"adrift {key}", lambda: list(drifting(links, working, courses, contacts)))
    return found


def _stepped(names: tuple[str, ...], step: float) -> str:
    return f"{' and '.join(names)}, " + (f"in steps of {step:.2g} mm" if step < JUMP else "across a jump")


def _at_once(model: Model, courses: list[Course]) -> Iterator[tuple[Course, ...]]:
    """Each motion alone, then each set of them that drive different things and that nothing keeps apart."""
    apart = [set(names) for names in model.apart]

    def compatible(first: Course, second: Course) -> bool:
        others = set(first.states[0]) - first.keys - second.keys
        alike = all(first.states[0][key] == second.states[0].get(key) for key in others)
        return alike and not first.keys & second.keys and not any({first.name, second.name} <= each for each in apart)

    moving = [course for course in courses if course.keys]
    for count in range(1, len(moving) + 1):
        for chosen in combinations(moving, count):
            if all(compatible(*pair) for pair in combinations(chosen, 2)):
                yield chosen
