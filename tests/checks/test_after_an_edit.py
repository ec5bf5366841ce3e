"""What a process or a store remembers of one design never answers for another that differs."""

import random

import pytest

from parts.checks.inspection import inspect, inspect_from_the_far_end
from parts.joints import Bolted, Member
from parts.joints.fitting import join
from parts.model import Assembly, Frame, Model, Outline, Part
from parts.model.sheet import Sheet
from parts.solids import Band, Hole, Plate, Turned
from parts.solids.body import body_of
from parts.store import expecting, temporary, using

SOUND = {"post": 260, "reach": 180, "roof": 250, "well": 40, "hole": 11, "swing": 90.0}
FAULTS = [  # an edit, and a check that it must fail
    ({"post": 150}, "motion"),
    ({"reach": 270}, "motion"),
    ({"swing": 200.0}, "motion"),
    ({"post": 400}, "connection"),
    ({"roof": 50}, "interference"),
    ({"roof": 75}, "assembly_order"),
    ({"well": 21}, "tool_access"),
    ({"hole": 40}, "held"),
]


def plate(name, side, thickness, holes=()):
    return Part(name, Plate(Outline.rectangle(side, side), thickness, holes), "S235")


def machine(post, reach, roof, well, hole, swing):
    """An arm swings past a post. Beside it, a pad is bolted down in a well under a roof."""
    root, corner = Assembly("machine"), Frame.at(-150, -20)
    root.add(plate("base", 500, 10, (Hole(20), Hole(11, -150, -20))), Frame.at(z=-10))
    root.add(Part("pin", Turned.stepped([Band(20, 20), Band(30, 5)], start=-10), "S235"))
    arm = Part("arm", Plate(Outline.slot((0, 0), (reach, 0), 40), 10, (Hole(20),)), "S235")
    root.add(arm, lambda state: Frame().turned(z=state["swing"]))
    root.add(plate("post", 6, 30), Frame().turned(z=37).moved(x=post))
    root.add(plate("pad", 60, 10, (Hole(hole),)), corner)
    root.add(Part("well", Turned.sleeve(60, well, 60), "S235"), corner.moved(z=10))
    root.add(plate("pillar", 10, roof), corner.moved(y=-70))
    root.add(plate("roof", 160, 5), corner.moved(z=roof))
    layers = Member("pad", "S235", 10), Member("base", "S235", 10)
    join(root, Bolted("bolt", 10, layers, washer=False), corner.moved(z=10))
    return Model(root, {"start": {"swing": 0.0}}, {"swing": [{"swing": 0.0}, {"swing": swing}]})


def checked(**edits):
    sheet = Sheet()
    inspect(machine(**SOUND | edits), sheet)
    return sheet


def faults(sheet, id):
    return next(check.value for check in sheet.checks if check.id == id)


@pytest.mark.parametrize(("edit", "id"), FAULTS)
def test_a_fault_comes_with_an_edit_and_goes_with_it(edit, id):
    with temporary():
        before = checked()
        assert faults(checked(**edit), id) > faults(before, id)
        assert checked() == before


def test_after_random_edits_the_checks_are_those_of_a_cold_run():
    draw, edits, warm = random.Random(3), {}, []
    with temporary():
        for _ in range(8):
            key = draw.choice(list(SOUND))
            edits = edits | {key: round(SOUND[key] * draw.uniform(0.4, 1.3) + draw.uniform(0, 3))}
            warm.append((edits, checked(**edits)))
    for edits, sheet in warm[1::2]:
        body_of.cache_clear()
        with using(None):
            assert checked(**edits) == sheet


def test_the_last_stages_are_left_to_an_assistant_that_is_at_work():
    measured, sheet = [], Sheet()
    own, theirs = machine(**SOUND), machine(**SOUND)
    own.inspect, theirs.inspect = lambda _: measured.append("own"), lambda _: measured.append("theirs")

    def at_work():
        inspect_from_the_far_end(theirs, Sheet(), "design")
        return True

    with temporary(), expecting(at_work):
        inspect(own, sheet, design="design")
    assert measured == ["theirs"]
    assert sheet.checks == checked().checks
