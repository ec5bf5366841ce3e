"""Run every check of the geometry, in order."""

import json
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from parts.checks.access import check_access
from parts.checks.connection import check_connection
from parts.checks.contacts import Contacts
from parts.checks.gauge import Gauge
from parts.checks.ground import check_ground
from parts.checks.interference import check_poses
from parts.checks.joints import check_joints
from parts.checks.lubrication import check_lubrication
from parts.checks.make import check_making
from parts.checks.motion import check_motions, prove_from_the_far_end
from parts.checks.order import check_order
from parts.checks.stability import check_stability
from parts.model.assembly import Model
from parts.model.sheet import Check, NoSize, Sheet, Step
from parts.solids.body import body_of, mass_of
from parts.solids.kernel import BrokenSolid
from parts.store import remember, wait_for

SOUND = "Every part is one valid, watertight solid"
Stage = Callable[[Model, Contacts, Sheet], None]


def _stand(model: Model, contacts: Contacts, sheet: Sheet) -> None:
    check_stability(model, sheet)
    check_ground(model, sheet)


def _make(model: Model, contacts: Contacts, sheet: Sheet) -> None:
    check_lubrication(model, sheet)
    check_making(model, sheet)


def _hold(model: Model, contacts: Contacts, sheet: Sheet) -> None:
    check_joints(model, Gauge(model, contacts, sheet), sheet)


def _assemble(model: Model, contacts: Contacts, sheet: Sheet) -> None:
    check_order(model, sheet)
    check_access(model, sheet)


def _measure(model: Model, contacts: Contacts, sheet: Sheet) -> None:
    """The machine's own fits, which may read what the stages of `SOUNDNESS` wrote."""
    if model.inspect:
        model.inspect(Gauge(model, contacts, sheet))


# No stage reads what another writes, so they can be worked in any order and in any process.
CLEARANCE: dict[str, Stage] = {"interference": check_poses, "motion": check_motions}
SOUNDNESS: dict[str, Stage] = {
    "connection": check_connection,
    "ground": _stand,
    "lubrication and making": _make,
    "held": _hold,
    "assembly order": _assemble,
}
# These are left to a process that works from the far end. After an edit, it alone has their answers in memory.
AWAITED = ("ground", "lubrication and making", "held", "assembly order", "fits")
PATIENCE = 4.0  # seconds for each


def inspect(model: Model, sheet: Sheet, say: Callable[[str], None] = lambda _: None, design: str = "") -> bool:
    """Write the checks on `sheet`. False if a solid is broken, so that nothing else could be checked.

    `design` is a key to everything that the model is made from. With it, each stage's lines are kept in the store.
    """

    def begin(stage: str) -> None:
        say(stage)
        if design and stage in AWAITED:
            wait_for(_key(stage, design), PATIENCE)

    say("solids")
    if not _check_solids(model, sheet):
        return False
    _weigh(model, sheet)
    contacts, sized = Contacts(), sheet.copy()
    try:
        for name, stage in (CLEARANCE | SOUNDNESS).items():
            begin(name)
            sheet.adopt(_lines(name, partial(stage, model, contacts), sized, design))
        begin("fits")
        sheet.adopt(_lines("fits", partial(_measure, model, contacts), sheet, design))
    except BrokenSolid as error:
        mend = f"A flexible part fails as it moves: {error}. Shorten the motion or give the part more room."
        sheet.confirm("solids.moving", "Springs and cables keep a valid shape", False, mend)
    return True


def inspect_from_the_far_end(model: Model, sheet: Sheet, design: str) -> None:
    """Leave in the store what `inspect` comes to last, while another process starts from the beginning."""
    _weigh(model, sheet)
    contacts, sized = Contacts(), sheet.copy()
    for name, stage in reversed(SOUNDNESS.items()):
        sheet.adopt(_lines(name, partial(stage, model, contacts), sized, design))
    _lines("fits", partial(_measure, model, contacts), sheet, design)
    prove_from_the_far_end(model, contacts)


def _key(stage: str, design: str) -> str:
    return f"{stage} of {design}"


def _lines(name: str, write: Callable[[Sheet], None], sized: Sheet, design: str) -> Sheet:
    """What one stage adds to the sheet."""

    def work() -> Sheet:
        sheet = sized.copy()
        with suppress(NoSize):  # its failed check is on the sheet
            write(sheet)
        steps = {name: step for name, step in sheet.steps.items() if name not in sized.steps}
        return Sheet(steps, sheet.checks[len(sized.checks) :])

    return remember(_key(name, design), work, _to_bytes, _from_bytes) if design else work()


def _to_bytes(sheet: Sheet) -> bytes:
    return json.dumps([list(sheet.steps.values()), sheet.checks], default=float).encode()


def _from_bytes(data: bytes) -> Sheet:
    rows, verdicts = json.loads(data)
    steps, checks = (Step(*row) for row in rows), (Check(*row) for row in verdicts)
    return Sheet({step.name: step for step in steps}, [check._replace(parts=tuple(check.parts)) for check in checks])


def _weigh(model: Model, sheet: Sheet) -> None:
    listed = [(part, count) for part, count in model.parts() if part.kind != "context"]
    sheet.record("mass", sum(mass_of(part) * count for part, count in listed), "kg", "measured on the solids")


def _check_solids(model: Model, sheet: Sheet) -> bool:
    faults: dict[str, str] = {}
    blamed = []
    for item in model.place():
        try:
            _ = body_of(item.form).mesh
        except BrokenSolid as error:
            faults[item.part.name] = f"{item.part.name}: {error}"
            blamed.append(item.path)
    mend = f"Move the sizes that shape these back toward the shipped ones: {'; '.join(faults.values())}."
    return sheet.confirm("solids", SOUND, not faults, mend, parts=tuple(blamed))
