"""What each turned part has to do, read off the bearings, bushes and seals that sit on it or in it."""

from collections import defaultdict
from collections.abc import Iterator

from parts.checks.cylinders import on_axis
from parts.checks.seats import is_rolling
from parts.model.assembly import Assembly, Model, Placed, State
from parts.model.keeping import per_assembly
from parts.model.part import Part
from parts.model.shape import Shape
from parts.solids import Turned
from parts.solids.as_made import as_made
from parts.solids.profile import Turning
from parts.solids.seats import Duty, Work

HOUSED = ("unit", "pillow block")  # words for a bearing that aligns itself, and is locked to its shaft
OFF_AXIS = 1e-3  # mm


def duties_of(model: Model) -> dict[str, tuple[Duty, ...]]:
    """By the name of each made part. One that is placed several times has the duties of all its places."""
    return dict(_duties(model.root, model.working))


@per_assembly
def _duties(root: Assembly, state: State) -> dict[str, tuple[Duty, ...]]:
    placed = list(root.place(state))
    working = [(item, work) for item in placed if (work := _work(item.part))]
    found: dict[str, list[Duty]] = defaultdict(list)
    for item in placed:
        if item.part.kind == "made":
            found[item.part.name] += [duty for other, work in working for duty in _met(item, other, work)]
    return {name: tuple(sorted(set(duties))) for name, duties in found.items()}


def made_forms(model: Model) -> list[tuple[Part, Shape]]:
    """Each made part, with its form as the machine shop is to leave it."""
    duties = duties_of(model)
    return [(part, as_made(part.form, duties[part.name])) for part, _ in model.parts() if part.kind == "made"]


def _work(part: Part) -> Work | None:
    words = part.designation.casefold()
    if part.kind != "bought":
        return None
    if is_rolling(part):
        return "bearing unit" if any(word in words for word in HOUSED) else "bearing"
    if part.material == "felt":
        return "felt"
    return "seal" if "shaft seal" in words else "bush" if "bush" in words else None


def _met(item: Placed, other: Placed, work: Work) -> Iterator[Duty]:
    if not isinstance(item.form, Turned):
        return
    spans = on_axis(other, item.frame, OFF_AXIS)
    for edge in Turning(item.form.profile).edges if spans else ():
        for span in spans:
            low, high = max(span.low, edge.span[0]), min(span.high, edge.span[1])
            facing = edge.is_cylinder and span.is_bore != edge.is_bore
            if facing and abs(span.diameter - 2 * edge.start[1]) < OFF_AXIS and high - low > OFF_AXIS:
                yield Duty(work, span.diameter, round(low, 4), round(high, 4), edge.is_bore)
