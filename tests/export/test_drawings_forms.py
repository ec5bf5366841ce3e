"""Each kind of form gets the dimensions that it takes to make it, once. The expected figures are worked by hand."""

import math
from collections import Counter

import pytest

from parts.catalog.shaft_fittings import SplineSize
from parts.export.drawings.paper.sketch import Pen
from parts.export.drawings.paper.title_block import Issue
from parts.export.drawings.sheets.layout import lay_out
from parts.export.drawings.sheets.part import part_drawing
from parts.export.drawings.views.projection import project
from parts.export.drawings.views.view import BELOW, FRONT, LEFT_OF, RIGHT_OF, looking
from parts.model.frame import ORIGIN, Frame
from parts.model.outline import Outline
from parts.model.part import Part
from parts.model.section import hollow_section, round_tube
from parts.rules.teeth import Teeth
from parts.solids import (
    Band,
    Bend,
    BentTube,
    Coil,
    CutSection,
    Drilling,
    Fit,
    Folded,
    Hole,
    HubKeyway,
    HubSpline,
    Leg,
    Plate,
    Pocket,
    ShaftKeyway,
    ShaftSpline,
    Turned,
    ring,
    tapped,
)
from parts.solids.gear import Gear
from parts.solids.seats import Duty


def drawn(form, **more):
    return part_drawing(Part("sample", form, "S235", **more), "test-1", 1, [])


def sheet(form, **more):
    return lay_out(drawn(form, **more), Issue("test", "00000000", "1 of 1", ""))


def words(page, role="dimension"):
    return [text.words for text in page.sketch.texts if text.role == role]


def assert_figures(form, *expected):
    page = sheet(form)
    assert Counter(words(page)) == Counter(expected)
    return page


def rows(page):
    return " | ".join(words(page, "table"))


def test_a_shaft_has_each_diameter_shoulder_groove_thread_and_keyway():
    bands = [
        Band(20, 25, threaded=True),
        Band(30, 60, "k6"),
        Band(40, 35),
        Band(25, 18, "h6"),
        Band(23.9, 1.3),
        Band(25, 4, "h6"),
    ]
    page = assert_figures(
        Turned.stepped(bands, features=(ShaftKeyway(30, 32, 40),)),
        *("M20", "Ø30 k6", "Ø40", "Ø25 h6", "Ø23.9", "Ø25 h6"),
        *("143.3", "25", "85", "23.3", "1.3", "4"),  # overall; two from the left; one from the right; the groove
        *("KEYWAY 8 N9 x 4 +0.2/0 DEEP x 40 LONG,", "DIN 6885", "7"),
        *("2 x 45°", "1 x 30°", "0.5 x 30°", "0.5 x 30°", "RELIEF 2.5 x 0.3 DEEP"),
    )
    assert "Ø30 k6 | 30.002 | 30.015" in rows(page)  # ISO 286-2
    assert "8 N9 | 7.964 | 8.000" in rows(page)
    assert "M20 | 2.5" in rows(page)
    assert "SECTION B-B" in words(page, "")


def test_a_flange_is_sectioned_and_has_its_bolt_circle_and_keyway():
    holes = Drilling(ring(Hole(9, counterbore=(15, 4)), 6, 90), Frame.at(z=12))
    form = Turned.stepped([Band(120, 12), Band(50, 28)], [Band(30, 40, "H7")], features=(holes, HubKeyway(30, 0, 40)))
    page = assert_figures(
        form,
        *("Ø120", "Ø50", "Ø30 H7", "40", "28"),
        *("6 x Ø9 THRU", "C'BORE Ø15 x 4 DEEP", "EQUALLY SPACED ON Ø90 PCD"),
        *("KEYWAY 8 JS9 x 3.3 +0.2/0 DEEP THRU,", "DIN 6885", "1 x 45°, 2 PLACES"),
    )
    assert any(pen is Pen.HATCH and shape.length > 100 for pen, shape in page.sketch.strokes)


def test_a_gauged_taper_is_made_to_its_angle_and_a_chamfer_needs_no_more_figures():
    small = 60 - 2 * 40 * 0.17632698070846498  # tan 10
    form = Turned(((small, 0), (80, 0), (80, 38), (76, 40), (60, 40)), (Fit(60, "H8"),))
    assert_figures(form, "Ø80", "Ø60 H8", "(Ø45.9)", "TAPER 10° TO THE AXIS", "CHAMFER 2 x 45°", "40")


def test_a_fit_goes_to_the_bore_or_the_outside_by_its_letter_and_never_to_a_spline():
    spline = ShaftSpline(SplineSize("light", 6, 26, 30, 6, ""), 0, 30)
    form = Turned.stepped([Band(30, 30), Band(25, 10), Band(30, 20, "k5")], features=(spline,))
    figures = words(sheet(form))
    assert (figures.count("(Ø30)"), figures.count("Ø30 k5")) == (1, 1)
    assert "SPLINE 6 x 26 x 30 ISO 14" in " ".join(figures)


def test_belt_grooves_are_given_once_and_placed_by_their_middles():
    vees = [(size, middle + z) for middle in (10, 25) for size, z in ((100, -6), (80, -2), (80, 2), (100, 6))]
    groove = "43.6° GROOVE, 12 WIDE AT THE TOP, 2 PLACES"  # 2 atan(4 / 10)
    form = Turned(((20, 0), (100, 0), *vees, (100, 35), (20, 35)))
    assert_figures(form, "3 x Ø100", "2 x Ø80", "Ø20", "35", "10", "25", groove)


def test_a_flat_that_starts_in_the_air_is_as_deep_as_its_cut():
    flat = Pocket(Outline.rectangle(10, 60), Frame.at(z=30).turned(y=90).moved(z=25), 9, "FLAT")
    form = Turned.stepped([Band(40, 60), Band(50, 10)], features=(flat,))
    assert_figures(form, "Ø40", "Ø50", "70", "60", "25", "35", "FLAT x 4 DEEP")


def test_a_window_across_a_sleeve_is_pointed_out_on_its_walls_and_not_on_the_uncut_outside():
    window = Pocket(Outline.rectangle(30, 100), Frame.at(z=50).turned(y=90).moved(z=51), 26, "WINDOW")
    form = Turned.stepped([Band(140, 10), Band(100, 80)], [Band(80, 90)], features=(window,))
    (leader,) = (each for view in drawn(form).views for each in view.leaders if "WINDOW" in each.words)
    ends = [tip.point for tip in leader.tips]
    assert len(ends) == 2 and math.dist(*ends) == pytest.approx(30)


def test_two_seats_of_one_diameter_each_keep_their_own_fit():
    form = Turned.stepped([Band(30, 20, "m6"), Band(28, 30), Band(30, 20, "h6")])
    texts = sorted(sheet(form).sketch.texts, key=lambda text: text.box.left)
    assert [text.words for text in texts if text.role == "dimension" and "Ø" in text.words] == [
        "Ø30 m6",
        "Ø28",
        "Ø30 h6",
    ]


def test_a_bore_and_an_outside_of_one_size_are_both_given():
    funnel = Turned(((40, 0), (50, 0), (60, 20), (50, 20)))
    assert_figures(funnel, "Ø40", "Ø50", "Ø50", "Ø60", "20", "(14° TO THE AXIS), 2 PLACES")


def test_radial_holes_have_their_angles():
    screws = (
        Drilling((tapped(6),), Frame.at(z=8).turned(z=turn).turned(y=90).moved(z=25), 12) for turn in (0, 120, 240)
    )
    figures = words(sheet(Turned.sleeve(50, 30, 20).machined(*screws)))
    assert figures.count("8") == 1
    assert "RADIAL, 0°, 120°, 240° CLOCKWISE FROM THE TOP" in figures


def test_a_plate_has_its_outline_holes_slot_and_thickness():
    outline = Outline.rectangle(120, 70, 8, centre=(60, 35))
    form = Plate(outline, 6, (Hole(11, 15, 20), Hole(11, 15, 50)), (Outline.slot((70, 20), (100, 20), 9),))
    assert_figures(form, "0", "15", "70", "100", "120", "20", "50", "70", "4 x R8", "2 x R4.5", "2 x Ø11 THRU", "6")


def test_a_link_is_marked_out_from_its_holes():
    form = Plate(Outline.around((0, 0, 20), (150, 0, 12)), 10, (Hole(20, fit="H7"), Hole(12, 150)))
    page = assert_figures(form, "150", "R20", "R12", "Ø20 H7 THRU", "Ø12 THRU", "10")
    assert any("tangent" in note for note in words(page, "note"))


def test_saw_teeth_are_given_once_with_their_count():
    teeth = [(100 - 5 * step, 30 + 4 * (step % 2)) for step in range(21)]
    figures = words(sheet(Plate(Outline.polygon((0, 0), (100, 0), *teeth), 4)))
    assert Counter(figures) == Counter(["10 EQUAL TEETH (PITCH 10)", "95", "100", "30", "34", "4"])


def test_holes_that_look_alike_are_tagged():
    holes = (Hole(10, 20, 10), Hole(10, 80, 30), tapped(10, 20, 30), tapped(10, 80, 10))
    page = sheet(Plate(Outline.rectangle(100, 40, centre=(50, 20)), 8, holes))
    assert Counter(words(page, "label")) == {"a": 2, "b": 2}
    assert {"HOLES a: 2 x Ø10 THRU", "HOLES b: 2 x M10 THRU"} <= set(words(page))


def test_a_blind_cut_from_behind_gets_a_view_from_behind():
    pocket = Pocket(Outline.rectangle(30, 12), Frame.at(10, 5).flipped(), 3)
    form = Plate(Outline.rectangle(100, 40), 8, features=(pocket,))
    assert_figures(form, "100", "40", "8", "POCKET 30 x 12 x 3 DEEP", "60", "25")
    assert (2, 0) in [view.slot for view in drawn(form).views]


def test_a_sloping_hole_has_its_place_its_angle_and_a_view_of_its_own():
    hole = Drilling((Hole(5, depth=10),), Frame.at(10, 20, 6).turned(z=-30).turned(x=-90))
    page = sheet(Plate(Outline.rectangle(100, 40), 12, features=(hole,)))
    assert {"Ø5 x 10 DEEP", "60", "6", "CUT ALONG A, 60° TO THE HORIZONTAL"} <= set(words(page))
    assert "VIEW A" in words(page, "")


def test_a_mitred_tube_has_its_length_over_the_points_and_its_cross_holes():
    holes = Drilling((Hole(13, 100, 0),), Frame.facing((-20, 0, 0), (-1, 0, 0), (0, 0, 1)))
    assert_figures(
        CutSection(hollow_section(40, 60, 3), 400, (45, 0), features=(holes,)),
        *("430 OVER THE LONG POINTS", "CUT 45° FROM SQUARE", "(40)", "(60)"),
        *("Ø13 THRU", "BOTH WALLS", "130", "30"),
    )


def test_a_plain_tube_has_its_stock_sizes_only_for_reference():
    assert_figures(CutSection(round_tube(30, 3), 80), "80", "(Ø30)", "(Ø24)")


def test_a_folded_sheet_has_its_flat_pattern_and_bend_data():
    form = Folded(2, 50, (Leg(60, (Hole(9, 20, 0),)), Leg(30)), (Bend(90, 3),))
    allowance = "6.1"  # pi / 2 x (3 + 0.44 x 2)
    page = assert_figures(form, "(65)", "(35)", "20", "63", "96.1", "25", "50", "Ø9 THRU")
    assert f"B1 | up | 90° | 3 | {allowance}" in rows(page)
    assert set(words(page, "label")) == {"B1", "B1 UP"}


def test_a_bent_tube_has_a_benders_table():
    form = BentTube(((0, 0, 0), (300, 0, 0), (300, 200, 0), (300, 200, 150)), 25, 2, 50)
    page = sheet(form)
    assert "B1 | 250 | 0° | 90° | B2 | 100 | 90° | 90° | End | 100" in rows(page)
    assert Counter(words(page)) == Counter(["300", "200", "150", "(Ø25 x 2 WALL)"])
    assert any("607.1" in note for note in words(page, "note"))  # 450 and two quarter circles


def test_a_spring_has_its_data_table():
    page = sheet(Coil(2, 16, 4, 20), table=(("Free length", "31 mm"),))
    assert "Free length | 31 mm" in rows(page)
    assert Counter(words(page)) == Counter(["(20 AS SHOWN)", "(Ø18)", "(Ø14)"])


def test_a_gear_is_its_blank_with_teeth_left_unhatched():
    gear = Gear(((20, 0), (66, 0), (66, 15), (20, 15)), teeth=(Teeth(20, 3, 20, 15),))
    assert_figures(gear, "Ø66", "Ø20", "15", "20 SPUR TEETH", "SEE THE TABLE")
    assert drawn(gear).views[0].lines.cut.bounds[3] == pytest.approx(60 / 2 - 1.25 * 3, abs=0.02)


def test_views_stand_in_first_angle():
    """The view from above goes below the main one, and the view from the left goes to its right."""
    assert [looking(ORIGIN, slot).z for slot in (FRONT, BELOW, RIGHT_OF, LEFT_OF)] == [
        (0, 0, 1),
        (0, 1, 0),
        (-1, 0, 0),
        (1, 0, 0),
    ]
    assert (looking(ORIGIN, BELOW).x, looking(ORIGIN, RIGHT_OF).y) == ((1, 0, 0), (0, 1, 0))


@pytest.mark.parametrize("turn", [0, 90, 37])
def test_a_sleeve_from_the_side_is_a_rectangle_with_its_bore_hidden(turn):
    side = Frame().turned(z=turn).turned(y=90)
    lines = project(Turned.sleeve(40, 20, 30), side)
    assert lines.visible.buffer(0.01).contains(lines.visible.envelope.exterior)
    assert lines.hidden.length == pytest.approx(2 * 30, abs=0.2)
    assert project(Turned.sleeve(40, 20, 30), side, 0).cut.area == pytest.approx(2 * 10 * 30)


def frames(form, *duties):
    """Each leader's frames, finish and datum, by the diameter or the face at which it points."""
    found = {}
    for leader in part_drawing(Part("sample", form, "S235"), "test-1", 1, [], duties).views[0].leaders:
        if symbols := leader.symbols:
            (z, radius), (other_z, _) = leader.tips[0].point, leader.tips[-1].point
            place = f"face {z:g}" if z == other_z else leader.words or f"Ø{2 * abs(radius):g}"
            found[place] = [each[:3] for each in symbols.controls], symbols.finish, symbols.datum
    return found


def test_a_shaft_is_checked_from_its_two_bearing_seats():
    """IT5, IT6 and IT7 are 9, 13 and 21 um from 18 to 30 mm, and 11, 16 and 25 from there to 50."""
    shaft = Turned.stepped([Band(25, 40, "h6"), Band(30, 16, "k6"), Band(45, 80), Band(35, 17, "k6")])
    axis = ("A-B",)
    assert frames(shaft, Duty("bearing", 30, 40, 56, False), Duty("bearing", 35, 136, 153, False)) == {
        "Ø25": ([("run-out", 0.02, axis)], 0.8, ""),
        "Ø30": ([("cylindricity", 0.005, ()), ("run-out", 0.012, axis)], 0.8, "A"),
        "Ø35": ([("cylindricity", 0.006, ()), ("run-out", 0.016, axis)], 0.8, "B"),
        "face 56": ([("run-out", 0.012, axis)], None, ""),
        "face 136": ([("run-out", 0.012, axis)], None, ""),
    }


def test_a_cover_is_checked_from_its_face_and_its_short_spigot():
    """From 80 to 120 mm IT6 is 22 um, from 120 to 180 IT5 is 18, and from 50 to 80 IT7 is 30."""
    bolts = Drilling(ring(Hole(9), 6, 130), Frame.at(z=15))
    cover = Turned.stepped([Band(100, 5, "h6"), Band(150, 10)], [Band(60, 15, "H7")], features=(bolts,))
    found = frames(cover)
    assert found["face 5"] == ([("flatness", 0.02, ())], 1.6, "A")
    assert found["Ø100"] == ([("cylindricity", 0.012, ()), ("squareness", 0.02, ("A",))], 0.8, "B")
    assert found["Ø60"] == ([("run-out", 0.03, ("A", "B"))], 1.6, "")
    assert "Ø0.5" in words(sheet(cover), "tolerance")  # half of the play of M8 in Ø9


def test_only_the_track_of_a_seal_is_plunge_ground_on_a_long_seat():
    shaft, seal = Turned.stepped([Band(30, 200, "h7")]), Duty("seal", 30, 50, 57, False)
    assert {place: finish for place, (_, finish, _) in frames(shaft, seal).items()} == {"SEAL TRACK": 0.4, "Ø30": 1.6}
    page = lay_out(part_drawing(Part("sample", shaft, "S235"), "test-1", 1, [], (seal,)), Issue("", "", "", ""))
    assert {"47", "13"} <= set(words(page))  # 3 beside it on each side


def test_a_plain_pin_has_a_finish_and_no_datum():
    assert frames(Turned.stepped([Band(30, 80, "h9")])) == {"Ø30": ([], 1.6, "")}


def test_a_spline_has_the_limits_of_each_of_its_sizes():
    size = SplineSize("light", 6, 26, 30, 6, "")
    shaft = rows(sheet(Turned.stepped([Band(30, 30), Band(25, 10)], features=(ShaftSpline(size, 0, 30),))))
    assert all(row in shaft for row in ("30 a11 | 29.570 | 29.700", "26 f7 | 25.959 | 25.980", "6 d10 | 5.922 | 5.970"))
    hub = rows(sheet(Turned.sleeve(50, 26, 30).machined(HubSpline(size, 0, 30))))
    assert all(row in hub for row in ("30 H10 | 30.000 | 30.084", "26 H7 | 26.000 | 26.021", "6 H9 | 6.000 | 6.030"))


@pytest.mark.parametrize(("depth", "said"), [(5, ["M6 x 5 DEEP"]), (17, ["M6 THRU", "ONE WALL ONLY"])])
def test_a_tapped_hole_that_breaks_into_the_bore_has_no_depth(depth, said):
    nipple = Drilling((tapped(6, depth=depth),), Frame.along_x(17, 0, 30))
    page = assert_figures(Turned.sleeve(34, 20, 100).machined(nipple), "Ø34", "Ø20", "100", "30", *said)
    assert any("bottoming" in note for note in words(page, "note")) == (depth == 5)


def test_a_hole_in_one_end_of_a_shaft_names_that_end():
    form = Turned.stepped([Band(30, 200)], features=(Drilling((tapped(8, depth=12),), Frame.at(z=200)),))
    assert_figures(form, "Ø30", "200", "M8 x 12 DEEP", "IN THE RIGHT-HAND END")


def test_a_bored_seat_in_a_plate_is_square_to_its_face():
    page = sheet(Plate(Outline.rectangle(120, 80), 50, (Hole(40, fit="H7"),)))
    assert (words(page, "tolerance"), words(page, "datum")) == (["Ø0.05", "A"], ["A"])  # 0.1 in 100


def test_a_carburised_seat_is_ground_last():
    form = Turned.stepped([Band(30, 80, "k6")])
    assert any("grind it after hardening" in note for note in drawn(form, notes=("Carburise 1 deep.",)).notes)
    assert not any("grind" in note for note in drawn(form).notes)


def test_a_close_hole_in_thick_plate_is_not_left_as_flame_cut():
    def warned(diameter, thickness):
        form = Plate(Outline.rectangle(120, 80), thickness, (Hole(diameter),))
        return any(f"Left to drill, tap or bore: Ø{diameter}." in note for note in drawn(form).notes)

    assert (warned(25.7, 15), warned(26, 15), warned(25.7, 4)) == (True, False, False)
