"""A sheet is kept through any edit that it does not show, and through none that it does."""

from dataclasses import replace

import numpy as np
import pytest

from parts import store
from parts.export import drawings
from parts.export.drawings.keeping import as_it_stands, proofs
from parts.export.drawings.sheets.arrangement import Arrangement
from parts.export.drawings.sheets.exploded import Exploder
from parts.export.drawings.sheets.sections import section_batch
from parts.export.drawings.sheets.service import service_batch
from parts.export.drawings.sheets.units import Unit
from parts.export.drawings.sheets.weld_stance import main_frame
from parts.export.listing import items
from parts.export.welding.rays import NOTHING, struck
from parts.joints import Seated, Welded
from parts.joints.fitting import join
from parts.joints.welded import Cycling
from parts.model.assembly import Assembly, Model
from parts.model.frame import ORIGIN, Frame
from parts.model.ground import Ground
from parts.model.outline import Outline
from parts.model.part import Part
from parts.model.setting import Setting
from parts.solids import Band, Plate, Turned
from tests.support import designed, modelled

LYING = Frame.along_x()
BUSH = Part("bush", Turned.sleeve(40, 30, 20, bore_fit="H8"), "bronze")
SHAFT = Part("shaft", Turned.stepped([Band(30, 100, "f7")]), "C45")
CUBE = Part("cube", Plate(Outline.rectangle(100, 100), 100), "S235")


def stand(bush=BUSH, station=0, cube=CUBE, height=900, agent="grease", setting="1 mm", notes=(), ground=None):
    """A bush on a shaft, and a cube far above them."""
    root = Assembly("stand", notes=notes)
    root.add(SHAFT, LYING)
    root.add(bush, LYING.moved(z=station))
    root.add(cube, Frame.at(z=height))
    join(root, Seated("journal", "shaft", "bush", agent=agent))
    root.adjust(Setting("Gap", setting, parts=("bush",)))
    return Model(root, {"working": {}}, ground={"working": Ground(ground, ("cube",))} if ground else {})


def batches(model):
    listed = {item.part.name: item for item in items(model)}
    (exploded,), sections = Exploder(model, listed, {}, "x", (1, -1, 1)).batches(), section_batch(model, "x", listed)
    arrangement = Arrangement(model, "x-GA", (1, -1, 1)).batch(proofs(sections, "", ""))
    return {"E": exploded, "S": sections, "T": service_batch(model, "x-T1", listed), "G": arrangement}


@pytest.mark.parametrize(
    ("edit", "redrawn"),
    [
        ({}, ""),
        ({"height": 950}, "EG"),
        ({"height": 30}, "ESG"),
        ({"cube": replace(CUBE, form=Plate(Outline.rectangle(100, 90), 100))}, "EG"),
        ({"station": 30}, "ESG"),
        ({"bush": replace(BUSH, form=Turned.sleeve(40, 30, 20, bore_fit="H9"))}, "ESG"),
        ({"bush": replace(BUSH, kind="bought", designation="Bush 30 x 40")}, "ESTG"),
        ({"agent": "oil"}, "ST"),
        ({"setting": "2 mm"}, "T"),
        ({"notes": ("Mind it.",)}, "E"),
        ({"ground": Frame.at(z=-50)}, "G"),
    ],
)
def test_an_edit_redraws_the_sheets_of_the_whole_that_show_it_and_the_others_are_as_if_fresh(edit, redrawn):
    before, after = batches(stand()), batches(stand(**edit))
    keys = [{name: store.content_key(batch.source) for name, batch in each.items()} for each in (before, after)]
    assert "".join(name for name in before if keys[0][name] != keys[1][name]) == redrawn
    for name in set(before) - set(redrawn):
        assert proofs(before[name], "", "") == proofs(after[name], "", "")


def test_a_proof_comes_out_of_the_store_as_it_went_in():
    batch = batches(stand())["S"]
    (fresh,) = proofs(batch._replace(source=None), "", "")
    assert fresh.markers
    assert proofs(batch, "", "") == [fresh]


def test_every_sheet_of_a_shipped_machine_has_a_key():
    """One that has none is drawn anew at each edit, without a word."""
    result = designed("steering_handles")
    found = drawings._Set(result, result.model).batches
    assert all(batch.source for batch in found)
    assert len({store.content_key(batch.source) for batch in found}) == len(found)


def test_a_weldment_is_redrawn_for_a_load_only_if_its_weld_changes():
    weldment = next(each for _, each, _ in modelled("elements/welded_joint").root.walk({}) if each.welded)
    fitted = next(each for each in weldment.joints if isinstance(each.joint, Welded))
    (load, *_), weld = fitted.joint.loads, replace(fitted.joint, size=None, cycling=None)

    def key(times, cycling=None):
        loads = (load._replace(force=tuple(times * share for share in load.force)),)
        joints = [fitted._replace(joint=replace(weld, loads=loads, cycling=cycling))]
        return store.content_key(as_it_stands(replace(weldment, joints=joints), {}))

    assert key(0.01) == key(0.02)
    assert key(0.01) != key(100)
    assert key(0.01) != key(0.01, Cycling(load, 1))


def test_a_weldment_is_drawn_the_same_way_up_until_it_is_turned_over_or_reshaped():
    def up(tilt, thickness=80):
        bench = Assembly("bench")
        bench.add(replace(CUBE, form=Plate(Outline.rectangle(300, 100), thickness)))
        return main_frame(Unit("bench", bench, ORIGIN.turned(x=tilt), list(bench.place({})))).y

    with store.temporary():
        assert up(0) == up(10) == (0, 0, 1)
        assert up(180) == (0, 0, -1)
        assert up(0, thickness=10) == (0, 1, 0)  # a flat thing is seen from above


def test_a_ray_strikes_the_first_listed_piece_that_is_in_its_way():
    row = Assembly("row")
    for place in (Frame.at(300), Frame.at(0).turned(z=45)):
        row.add(CUBE, place)
    starts = np.array([(-200, 0, 50), (-200, 60, 50), (-200, 75, 50), (100, 0, 50)], float)
    ends = starts + np.outer([900, 900, 900, 100], (1, 0, 0))
    assert struck(list(row.place({})), starts, ends).tolist() == [0, 1, NOTHING, NOTHING]
