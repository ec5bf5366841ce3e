"""A second process may only ever save time."""

import multiprocessing
from pathlib import Path

import pytest

from parts import store
from parts.checks import inspection
from parts.export import drawings
from parts.export.summary import summary
from parts.inputs.parameters import read_parameters
from parts.model.sheet import Sheet
from parts.pipeline import road
from parts.pipeline.assistant import Claims, check_assisted
from parts.pipeline.build import Job, build
from tests.support import contents


@pytest.fixture
def drawn_here(plugin, monkeypatch):
    """The verdict on each set of drawings that this process makes."""
    verdicts, write = [], drawings.write
    monkeypatch.setattr(drawings, "write", lambda result, *rest: verdicts.append(result.passed) or write(result, *rest))
    return verdicts


def built(out: Path, say=road.quiet, assisted=True):
    return build(Job(read_parameters("pin_joint"), out, ("stl", "drawings"), use_cache=False), say, assisted)


def test_its_drawings_are_the_ones_that_the_build_would_make(drawn_here, tmp_path):
    helped = contents(built(tmp_path / "helped").folder)
    assert (drawn_here, multiprocessing.active_children()) == ([], [])
    assert helped == contents(built(tmp_path / "alone", assisted=False).folder)
    assert list(contents(tmp_path / "helped" / ".cache")) in ([], ["work/pin_joint/lock"])


def test_its_drawings_are_dropped_if_the_solids_fail(drawn_here, tmp_path, monkeypatch):
    def spoiled(_, __, sheet: Sheet):
        sheet.confirm("connection", "Planted", False, "Nothing to mend.")

    monkeypatch.setitem(inspection.SOUNDNESS, "connection", spoiled)
    assert built(tmp_path).folder.parent.name == "rejected"
    assert drawn_here == [False]


def test_the_build_outlives_it(drawn_here, tmp_path):
    def kill(_):
        for child in multiprocessing.active_children():
            child.kill()

    assert "drawings.pdf" in contents(built(tmp_path, kill).folder)
    assert drawn_here == [True]


def test_a_check_on_two_cores_says_what_one_core_says(plugin):
    parameters = read_parameters(plugin)
    assert summary(check_assisted(parameters)) == summary(road.check(road.size(parameters)))
    assert multiprocessing.active_children() == []


def test_a_stage_from_the_far_end_is_not_worked_again_and_keeps_its_failure(plugin, tmp_path, monkeypatch):
    worked = []

    def spoiled(_, __, sheet: Sheet):
        worked.append(True)
        sheet.confirm("held", "Planted", False, "Nothing to mend.", parts=("pin",))

    monkeypatch.setitem(inspection.SOUNDNESS, "held", spoiled)
    sized = road.size(read_parameters(plugin))
    model = sized.parameters.machine.module("assembly").assemble(sized.sizes)
    with store.using(store.Store(tmp_path, "")):
        inspection.inspect_from_the_far_end(model, sized.sheet.copy(), road.design_key(sized.parameters))
        failed = [(check.id, check.parts) for check in road.check(sized).sheet.checks if check.status == "fail"]
        assert (failed, len(worked)) == ([("held", ("pin",))], 1)
        road.check(road.size(read_parameters(plugin, {"pin.load": 9000})))
        assert len(worked) == 2


def test_a_stage_that_gives_up_fails_the_design(plugin, monkeypatch):
    monkeypatch.setitem(inspection.SOUNDNESS, "held", lambda _, __, sheet: sheet.record("slip", float("nan"), "", ""))
    assert not road.check(road.size(read_parameters(plugin))).passed


@pytest.mark.parametrize("spoiled", [False, True])
def test_outputs_that_it_claims_are_delivered_or_written_again(plugin, tmp_path, monkeypatch, spoiled):
    if spoiled:
        monkeypatch.setitem(inspection.SOUNDNESS, "held", lambda _, __, sheet: sheet.confirm("held", "", False, "."))
    packs = []
    for assisted in (False, True):
        job = Job(read_parameters(plugin), tmp_path / str(assisted), ("dxf", "cut", "drawings", "report"))
        packs.append(contents(build(job, assisted=assisted).folder))
        monkeypatch.setattr(Claims, "take", lambda *_: False)  # here; the assistant's process is not patched
    assert packs[0] == packs[1]
    assert b'<a href="dxf/link.dxf">DXF</a>' in packs[1]["report.html"]


def test_an_entry_is_waited_for_only_while_its_maker_is_at_work(monkeypatch):
    pauses = []
    with store.temporary() as shared:
        monkeypatch.setattr(store.time, "sleep", lambda _: pauses.append(1) or len(pauses) < 3 or shared.put("a", b""))
        store.wait_for("a", 60)
        with store.expecting(lambda: False):
            store.wait_for("a", 60)
        with store.expecting(lambda: True):
            store.wait_for("a", 0)
            assert pauses == []
            store.wait_for("a", 60)
    assert len(pauses) == 3
