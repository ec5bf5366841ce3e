"""An assembly is placed once for each state, and again whenever anything in it is changed."""

from copy import copy
from dataclasses import replace

import pytest

from parts.joints import Captive
from parts.model import Assembly, Frame, Model, Part
from parts.model.assembly import Fitted
from parts.model.keeping import MOST_ANSWERS, per_assembly
from parts.model.shape import Shape
from parts.model.way import Way

PIN = Part("pin", Shape(), "S275")


@pytest.fixture
def model() -> Model:
    root, inner = Assembly("root"), Assembly("inner")
    inner.add(PIN, Frame.at(x=1))
    inner.joints.append(Fitted(Captive("kept", "pin", ("pin",), "by itself"), Frame(), ()))
    root.add(inner, lambda state: Frame.at(z=state["lift"]))
    return Model(root, {"low": {"lift": 0}, "high": {"lift": 5}})


def origins(model: Model, pose: str) -> list[tuple[float, ...]]:
    return [item.frame.origin for item in model.place(pose)]


def test_a_change_at_any_depth_is_seen(model):
    inner = model.root.children[0].item
    assert (origins(model, "low"), origins(model, "high"), model.parts()) == ([(1, 0, 0)], [(1, 0, 5)], [(PIN, 1)])
    inner.children[0] = inner.children[0]._replace(at=Frame.at(x=2))
    assert origins(model, "high") == [(2, 0, 5)]
    inner.add(PIN)
    assert model.parts() == [(PIN, 2)]
    model.poses["high"]["lift"] = 7
    assert origins(model, "high") == [(2, 0, 7), (0, 0, 7)]


def test_a_joint_that_compares_equal_is_still_another(model):
    joints = model.root.children[0].item.joints
    assert model.joints()[0].joint.undone_in == ()
    joints[0] = joints[0]._replace(joint=replace(joints[0].joint, undone_in=("high",)))
    assert model.joints()[0].joint.undone_in == ("high",)


def test_neither_a_copy_nor_a_changed_answer_spoils_the_original(model):
    model.place().clear()
    twin = copy(model.root)
    twin.children = []
    assert list(twin.place(model.working)) == []
    assert origins(model, "low") == [(1, 0, 0)]


def test_work_is_done_once_until_a_way_changes_or_its_answer_is_crowded_out(model):
    asked = []
    note = per_assembly(lambda _, state: asked.append(state["lift"]))
    for _ in range(2):
        note(model.root, {"lift": -1})
    assert asked == [-1]
    model.root.children[0].item.ways["pin"] = Way(piecemeal=True)
    lifts = [-1, *range(MOST_ANSWERS), -1]
    for lift in lifts:
        note(model.root, {"lift": lift})
    assert asked == [-1, *lifts]


def test_each_further_argument_has_its_own_answer(model):
    scaled = per_assembly(lambda _, state, factor: state["lift"] * factor)
    assert [scaled(model.root, {"lift": 2}, factor) for factor in (3, 4)] == [6, 8]
