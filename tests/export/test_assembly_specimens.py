"""Sections, torques, settings and the kept views, on small things whose answers are known."""

import math
from unittest.mock import patch

import pytest
import shapely

from parts import store
from parts.catalog.taper_bearings import taper_bearings
from parts.elements.belt_drive.tension import tension_setting
from parts.export.drawings.paper.sketch import Box, Pen
from parts.export.drawings.sections.conventions import face_of
from parts.export.drawings.sections.slicing import cut_through, sliced
from parts.export.drawings.sheets import common
from parts.export.drawings.sheets.arrangement import arrangement_drawing
from parts.export.drawings.sheets.sections import section_batch
from parts.export.drawings.views.inking import ink
from parts.export.drawings.views.projection import Lines
from parts.export.drawings.views.view import View
from parts.export.explode import Explosion
from parts.export.joining import consumables
from parts.export.listing import items
from parts.export.settings import settings_of
from parts.export.spreading import Backing, Spread
from parts.export.tightening import seating_torque, undeclared
from parts.joints import Seated
from parts.joints.fitting import join
from parts.model.assembly import Assembly, Model
from parts.model.frame import ORIGIN, Frame
from parts.model.ground import Carried, Ground
from parts.model.outline import Outline
from parts.model.part import Part
from parts.model.setting import Setting
from parts.model.way import Way
from parts.solids import Band, Plate, Turned
from parts.solids.body import body_of
from parts.solids.standard.fasteners import bolted_joint
from parts.solids.standard.taper_bearing import taper_bearing
from tests.support import sized

LYING = Frame.along_x()
BUSH = Part("bush", Turned.sleeve(40, 30, 20, bore_fit="H8"), "bronze")
SHAFT = Part("shaft", Turned.stepped([Band(30, 1000, "f7")]), "C45")
CUBE = Part("cube", Plate(Outline.rectangle(100, 100), 100), "S235")


def built(*children, name="stand"):
    root = Assembly(name)
    for child in children:
        root.add(*child)
    return root


def model(root, **more):
    return Model(root, {"working": {}}, **more)


@pytest.mark.parametrize(("frame", "area"), [(LYING, 2 * 5 * 20), (Frame.at(z=-10), math.pi * (20**2 - 15**2))])
def test_a_slice_of_a_sleeve_has_the_area_of_its_walls(frame, area):
    assert sliced(body_of(BUSH.form).mesh, frame).area == pytest.approx(area, rel=0.01)


def test_a_shaft_is_left_whole_along_its_length_and_cut_across_it():
    placed = model(built((SHAFT, LYING), (BUSH, LYING))).place()
    for frame, whole in ((ORIGIN, [True, False]), (Frame.along_x(x=10), [False, False])):
        assert [each.whole for each in cut_through(placed, frame, Box(-50, -50, 50, 50)).slices] == whole


@pytest.mark.parametrize("way", [1, -1])
def test_a_taper_bearings_rollers_close_in_toward_the_back_of_its_cup(way):
    placed = model(built((taper_bearing(taper_bearings()[3]), LYING if way > 0 else LYING.flipped()))).place()
    (cut,) = cut_through(placed, ORIGIN, Box(-99, 0, 99, 99)).slices
    left, bottom, right, top = (roller := face_of(cut).bare).bounds
    middle = (left + right) / 2
    first, second = (roller & shapely.box(end, bottom, middle, top).envelope for end in (left, right))
    assert way * (first.centroid.y - second.centroid.y) > 0.5


def test_a_long_shaft_is_broken_between_its_bushes():
    root = built((SHAFT, LYING), (BUSH, LYING), (BUSH, LYING.moved(z=980)))
    join(root, Seated("journal", "shaft", "bush"))
    (sheet,) = section_batch(model(root), "x", {item.part.name: item for item in items(model(root))}).draw()
    (view,) = sheet.views
    assert view.box.width < 150
    assert sorted(leader.words for leader in view.leaders) == ["1", "2", "Ø30 H8/f7"]
    assert sum(area.area for _, area in view.hatched) == pytest.approx(2 * 2 * 5 * 20, rel=0.02)


@pytest.mark.parametrize("pattern", [0, 1])
def test_hatching_fills_a_face_evenly_and_keeps_out_of_its_hole(pattern):
    face = shapely.box(0, 0, 100, 80) - shapely.box(20, 20, 60, 50)
    sketch = ink(View(ORIGIN, Lines(face.boundary), hatched=[(pattern, face)]), 1)
    (lines,) = (shape for pen, shape in sketch.strokes if pen is Pen.HATCH)
    assert lines.length == pytest.approx(face.area / 2.2, rel=0.02)
    assert face.buffer(1e-6).contains(lines)
    (x, y), (far_x, far_y) = max(lines.geoms, key=shapely.length).coords
    assert (far_y - y) / (far_x - x) == pytest.approx(-1 if pattern else 1)


def test_the_centre_of_mass_counts_what_is_carried_and_the_depth_is_from_the_ground():
    """7.85 kg at x = 0 and 50 up, and thrice that at x = 400 and 250 up. The ground is 30 up."""
    load = Part("load", CUBE.form, "S235", "context")
    root = built((CUBE,), (load, Frame.at(400, 0, 200)))
    standing = model(root, carried=[Carried("load", 3 * 7.85)], ground={"working": Ground(Frame.at(z=30), ("cube",))})
    sheet = arrangement_drawing(standing, "x-GA", (1, -1, 1), [])
    figures = {text.words for view in sheet.views for text in ink(view, 1).texts}
    assert figures == {"100", "350 TO CG", "50 TO CG", "170 TO CG", "30 DEEP"}


def test_a_unit_that_goes_in_piece_by_piece_is_not_shown_going_in_whole():
    pair = built((BUSH, Frame.at(z=100)), (BUSH, Frame.at(z=800)), name="pair")
    root = built((SHAFT,), (pair,), (Part("collar", Turned.sleeve(60, 30, 20), "C45"), Frame.at(z=500)))
    whole = Explosion(root, {}, [pair])
    assert not whole.piecemeal
    root.ways["bush_2"] = Way(after="collar")
    piecemeal = Explosion(root, {}, [pair])
    assert piecemeal.seen_from(None).in_place == {"pair/bush", "pair/bush_2"}
    assert piecemeal.seen_from(None).moves["pair/bush"] == (0, 0, 0)


def test_a_trail_leads_from_a_part_back_to_its_place():
    moves, trails, _ = Explosion(built((SHAFT,), (BUSH, Frame.at(z=900))), {}).seen_from(None)
    assert sorted(trails[0, :, 2]) == pytest.approx(sorted([910, 910 + moves["bush"][2]]))


def test_a_part_that_slides_in_sideways_goes_along_with_what_it_is_bolted_to():
    """It also touches a smaller part, which has been pulled further up."""
    root = built((CUBE,), (BUSH, Frame.at(z=80)), (CUBE, Frame.at(z=100)))
    spread = Spread([[item] for item in root.place({})], None)
    spread.moves[:2, 2] = 300, 900
    spread.back_out(Backing([2], [0, 1], [0, 1], [(1, 0, 0)], True, True, 2, (0, 0, 150), fastened_to=(0,)))
    assert spread.moves[2, 2] == 300


def test_a_picture_is_drawn_again_only_if_its_parts_have_moved():
    mesh = body_of(CUBE.form).mesh
    with store.temporary(), patch.object(common, "Scene", wraps=common.Scene) as scene:
        first, again, moved = (common.outlined([(mesh, Frame.at(x))], ORIGIN, 100) for x in (0, 0, 5))
    assert scene.call_count == 2
    assert first.equals_exact(again, 0)
    assert moved.bounds[0] == pytest.approx(first.bounds[0] + 5)


def test_a_short_thread_is_seated_more_gently():
    assert seating_torque(16, 20) == pytest.approx(0.2 * 16 * 100 * 157 / 1000, rel=0.01)
    assert seating_torque(16, 3) == pytest.approx(0.2 * 16 * 45 * math.pi * 16 * 3 / 1000)


def test_a_bolt_in_no_joint_is_listed_as_not_calculated():
    (row,) = undeclared([], model(built((bolted_joint(10, 20),), (bolted_joint(10, 20), Frame.at(50)))).place())
    assert (row.quantity, row.torque) == (2, "not calculated")


def test_a_setting_is_told_once_and_what_it_needs_is_listed():
    unit = built((BUSH,), name="unit")
    unit.adjust(Setting("End float", "0.1 to 0.2 mm", parts=("bu*",), needs="shim stock"))
    twice = model(built((unit,), (unit, Frame.at(100))))
    assert [(each.what, each.parts) for each in settings_of(twice)] == [("End float", ("bush",))]
    assert consumables(twice) == {"shim stock": "end float"}


def test_a_belt_is_set_by_a_sixteenth_of_its_pull():
    """The makers' rule, for a deflection of 1/64 of the span."""
    result = sized("elements/belt_drive")
    force = float(tension_setting(result.sizes.drive).value.split()[0])
    assert force == pytest.approx(result.sheet["belt_static_pull"] / 16, abs=0.5)
