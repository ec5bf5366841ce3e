"""Hold a check's advice against one design's keys, and drop what cannot be done there."""

from fnmatch import fnmatchcase
from functools import cache, reduce
from typing import Any

from parts.catalog.materials import material
from parts.inputs.layers import Stack
from parts.inputs.machines import Machine, find_machine
from parts.inputs.parameters import Parameters
from parts.inputs.schema import AUTO, Key, Number, keys, links
from parts.inputs.steels import Grade
from parts.model.advice import Remedy, only
from parts.model.sheet import Sheet

NO_FURTHER = "The keys that would help can go no further."
ALWAYS_SETTLED = ("*safety*", "*_factor")  # in a machine that names none, too


def drop_impossible_advice(sheet: Sheet, parameters: Parameters) -> None:
    """Advice is worded for any design. This one's key may be "auto" already, or at the end of its range."""
    for place, check in enumerate(sheet.checks):
        if check.status != "pass":
            mend = only(check.mend, lambda remedy: is_possible(remedy, parameters, sheet))
            sheet.checks[place] = check._replace(mend=mend or (check.mend and NO_FURTHER))


def is_possible(remedy: Remedy, parameters: Parameters, sheet: Sheet) -> bool:
    """A name that is no key of the machine's is given the benefit of the doubt."""
    key, kind = find_key(parameters.machine, remedy.key)
    if kind is None:
        return True
    now = value_of(parameters, key)
    if remedy.way == "auto":
        return kind.auto and now != AUTO
    if isinstance(kind, Grade) and remedy.way == "stronger":
        strongest = max(map(strength_of, kind.words))
        return not (now in kind.words and strength_of(now) == strongest) and float(remedy.value or 0) <= strongest
    if not isinstance(kind, Number) or isinstance(remedy.value, str):
        return remedy.value != now
    least, most = span_of(kind)
    if remedy.value is not None:
        return least <= remedy.value <= most and remedy.value != now
    return taken_as(parameters, key, sheet) != {"up": most, "down": least}.get(remedy.way)


@cache
def find_key(machine: Machine, name: str) -> tuple[str, Key | None]:
    """The whole path of a key, which may be a linked design's, and its kind."""
    key = Stack(machine).route(name)
    return key, keys(machine.schema).get(key)


@cache
def _is_unique(machine: Machine, name: str) -> bool:
    """Whether just one table has a key of that name."""
    return sum(other.endswith(f".{name}") for other in keys(machine.schema)) == 1


def value_of(parameters: Parameters, key: str) -> Any:
    value = reduce(getattr, key.split("."), parameters.inputs)
    return AUTO if value is None else value


def taken_as(parameters: Parameters, key: str, sheet: Sheet) -> Any:
    """A key's value, or the number that its "auto" came to if the sheet has a line of the key's name.

    The line may leave out the table's name, if no other table has such a key.
    """
    now, kind = value_of(parameters, key), find_key(parameters.machine, key)[1]
    step, name = sheet.steps.get(key.replace(".", "_")), key.rpartition(".")[2]
    if not step and _is_unique(parameters.machine, name):
        step = sheet.steps.get(name)
    if now == AUTO and step and kind and step.unit == kind.unit and not isinstance(step.value, str):
        return step.value
    return now


def span_of(kind: Number) -> tuple[float, float]:
    return (min(kind.among), max(kind.among)) if kind.among else (kind.least, kind.most)


def strength_of(steel: str) -> float:
    return material(steel).yield_strength


def is_settled(machine: Machine, key: str) -> bool:
    """Whether it is a limit, a safety factor or the property of a thing: to change it would only hide a fault."""
    return any(fnmatchcase(key, pattern) for pattern in (*ALWAYS_SETTLED, *_patterns(machine, "settled")))


def is_duty(machine: Machine, key: str) -> bool:
    """Whether it states the job."""
    return any(fnmatchcase(key, pattern) for pattern in _patterns(machine, "duty"))


def _patterns(machine: Machine, field: str) -> tuple[str, ...]:
    """From its `ABOUT`, and from those of the designs that it links."""
    found: tuple[str, ...] = getattr(machine.about, field)
    for name, link in links(machine.schema).items():
        if linked := find_machine(link.machine):
            found += tuple(f"{name}.{pattern}" for pattern in _patterns(linked, field))
    return found
