"""Beads, filler and heat, on small weldments whose seams can be worked out by hand."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from parts import store
from parts.catalog.materials import SPRING_STEELS, steels
from parts.catalog.table import read_table
from parts.catalog.weldability import Weldability, carbon_equivalent
from parts.checks.make import check_making
from parts.export.drawings.paper.sketch import Pen, Sketch
from parts.export.drawings.paper.weld_symbol import WeldSymbol
from parts.export.drawings.sheets.units import units_of
from parts.export.drawings.sheets.weldment import weldment_drawing
from parts.export.joining import bead_words
from parts.export.listing import items
from parts.export.welding import beads as shaping
from parts.export.welding import procedure
from parts.export.welding.beads import beads_of
from parts.joints import Member, Seam, Welded
from parts.joints.fitting import join
from parts.model import Assembly, Frame, Model, Outline, Part, Sheet, Weldment
from parts.model.section import hollow_section, round_bar, round_tube
from parts.rules.statics import Load
from parts.rules.weld import preheat
from parts.solids import Bend, CutSection, Folded, Hole, Leg, Plate, Turned, tapped
from tests.support import failed

PULL = (Load((0, 0, 0), (0, 0, 1000)),)
UPRIGHT = Frame().turned(x=90)


def plate(name, length, width, thickness, *holes, steel="S235"):
    return Part(name, Plate(Outline.rectangle(length, width), thickness, holes), steel)


def bar(name, section, length, steel="S235"):
    return Part(name, CutSection(section, length), steel)


def on_base(*pieces, base=None, **options):
    """The base's top is z = 0."""
    base, weldment = base or plate("base", 500, 300, 10), Weldment("specimen", **options)
    weldment.add(base, Frame.at(z=-base.form.thickness))
    for piece in pieces:
        weldment.add(*piece)
    return weldment


def said(weldment):
    return sorted((bead_words(bead), round(bead.length)) for bead in beads_of(weldment, {}))


def drawn(weldment):
    root = Assembly("machine")
    root.add(weldment)
    listed = {item.part.name: item for item in items(Model(root, {"working": {}}))}
    return weldment_drawing(units_of(root, {})[0], "W1", 1, listed, [])


def rows(drawing, title):
    return next(table.rows for table in drawing.tables if table.title == title)


def test_a_title_heads_the_sheet_and_leaves_the_file_its_name():
    weldment = on_base((bar("post", round_tube(60, 4), 80),))
    weldment.title = "Driving link FC"
    drawing = drawn(weldment)
    assert (drawing.title.name, drawing.file) == ("Driving link FC (weldment)", weldment.name)


def test_a_post_is_welded_all_round():
    assert said(on_base((bar("post", round_tube(60, 4), 80),))) == [("z3 fillet, all round", round(60 * math.pi))]


def test_a_shaft_through_a_plate_is_welded_on_both_sides():
    weldment = on_base((bar("shaft", round_bar(30), 80), Frame.at(z=-40)), base=plate("base", 99, 99, 10, Hole(30)))
    assert said(weldment) == [("z5 fillet, all round, both sides", round(30 * math.pi))]


def test_a_bar_that_lies_on_a_plate_has_a_flare_down_each_side():
    weldment = on_base((bar("rod", round_bar(20), 100), Frame.at(z=10).turned(y=90)))
    assert said(weldment) == [("s4 flare bevel, both sides", 100)]  # the throat of z5 is 3.5


def test_a_tube_on_its_side_has_fillets_at_its_ends_and_flares_at_its_corners():
    weldment = on_base((bar("tube", hollow_section(60, 60, 4), 100), Frame.at(z=30).turned(y=90)))
    found = said(weldment)
    assert [words for words, _ in found] == ["s2.5 flare bevel"] * 2 + ["z3 fillet"] * 2
    assert [length for _, length in found] == approx([100, 100, 44, 44], abs=7)


@pytest.mark.parametrize(("wall", "words"), [(3, "s3 square butt"), (5, "s3 bevel")])
def test_a_flush_joint_is_bevelled_unless_it_is_thin(wall, words):
    weldment = Weldment("pipe")
    for name, z in (("one", 0), ("other", 50)):
        weldment.add(bar(name, round_tube(60, wall), 50), Frame.at(z=z))
    assert said(weldment) == [(f"{words}, all round", round(60 * math.pi))]


def grooved(weldment, piece, thickness, line, size):
    """With a calculated groove along that line, between a piece and the base."""
    members = Member(piece, "S235", thickness), Member("base", "S235", 10)
    join(weldment, Welded("groove", *members, Seam.runs(line), PULL, "groove", size), Frame())
    return beads_of(weldment, {})


def test_a_groove_is_cut_in_the_piece_that_has_an_edge_there_though_it_is_the_thicker():
    block = on_base((plate("block", 80, 60, 40),))
    (bead,) = grooved(block, "block", 40, [(-40, 30, 0), (40, 30, 0)], 6)
    assert (bead_words(bead), bead.bevelled.path) == ("s6 bevel, all round", "block")


def test_a_groove_beside_a_tube_is_its_flare_and_opens_no_root_in_its_wall():
    tube = on_base((bar("tube", hollow_section(60, 60, 4), 100), Frame.at(z=30).turned(y=90)))
    beads = grooved(tube, "tube", 4, [(0, 22, 0), (100, 22, 0)], 4)
    assert sorted(map(bead_words, beads)) == ["s4 bevel"] * 2 + ["s4 flare bevel"] * 2


def test_a_pin_that_stops_short_in_its_hole_is_plugged():
    weldment = on_base((bar("pin", round_bar(16), 40), Frame.at(z=-6)), base=plate("base", 99, 99, 10, Hole(16)))
    assert said(weldment) == [("d16 plug", 50), ("z5 fillet, all round", 50)]


def test_stitches_and_their_gaps_span_the_seam():
    weldment = on_base((plate("skirt", 425, 60, 2), UPRIGHT.moved(y=30)), stitched=("skirt",))
    (bead,) = beads_of(weldment, {})
    assert (bead_words(bead), bead.stitches) == ("z2 fillet, both sides, intermittent", (5, 25, 75))
    assert bead.laid == 250


def test_the_two_sides_of_a_folded_sheet_are_two_runs_even_at_its_bend():
    hood = Part("hood", Folded(2, 60, (Leg(120), Leg(120)), (Bend(90, 2),)), "S235")
    (bead,) = beads_of(on_base((hood, Frame.at(-60, 0, 30).turned(x=90)), stitched=("hood",)), {})
    assert len(bead.runs) == 2
    assert bead.length == approx(240 + math.pi / 2 * 4, abs=1)


@pytest.mark.parametrize(("ledge", "words"), [(6, "z5 fillet"), (4, "z4 fillet"), (2, "s5 bevel")])
def test_a_light_fillet_fits_its_ledge_or_gives_way_to_a_bevel(ledge, words):
    disc = Part("base", Plate(Outline.circle(40 + 2 * ledge), 10), "S235")
    assert said(on_base((bar("post", round_bar(40), 50),), base=disc)) == [(f"{words}, all round", 126)]


@pytest.mark.parametrize(("height", "faults"), [(8, {"make.welds"}), (10, set())])
def test_a_calculated_leg_taller_than_its_collar_fails(height, faults):
    weldment = on_base((Part("collar", Plate(Outline.circle(60), height), "S235"),))
    join(
        weldment, Welded("ring", Member("collar", "S235", 8), Member("base", "S235", 10), Seam.ring(60), PULL, size=10)
    )
    sheet = Sheet()
    check_making(Model(weldment, {"working": {}}), sheet)
    assert failed(sheet) == faults


def test_what_an_earlier_piece_covers_is_not_welded_and_a_later_one_must_wait():
    """Two blocks of 100 x 40 stand side by side."""
    blocks = ((plate(name, 100, 40, 30), Frame.at(y=y)) for name, y in (("first", 0), ("second", 40)))
    one, other = (bead for bead in beads_of(on_base(*blocks), {}) if bead.pieces[0].path == "base")
    assert (one.all_round, one.length, [piece.path for piece in one.under]) == (True, approx(280), ["second"])
    assert (other.all_round, other.length, other.under) == (False, approx(180), ())


def test_a_seam_that_is_shut_in_is_shown_before_its_cover_is_on():
    box = bar("box", hollow_section(100, 100, 4), 60), Frame()
    drawing = drawn(on_base((bar("stud", round_bar(20), 30),), box, (plate("lid", 120, 120, 5), Frame.at(z=60))))
    (view,) = (view for view in drawing.views for leader in view.leaders if leader.words == "J1: 1 to 2")
    assert "BEFORE 3 IS ON" in view.caption
    assert "weld before 3" in " ".join(rows(drawing, "WELDS")[0])
    assert {leader.words for view in drawing.views for leader in view.leaders if leader.kind == "balloon"} == set(
        "1234"
    )


def test_a_weldment_with_no_seam_still_has_its_sheet():
    drawing = drawn(on_base())
    assert rows(drawing, "WELDS") == []
    assert [leader.words for view in drawing.views for leader in view.leaders] == ["1"]


def test_a_piece_that_is_already_there_is_named_in_the_tail():
    drawing = drawn(on_base((bar("post", round_bar(20), 50),), base=replace(plate("deck", 99, 99, 8), kind="context")))
    assert rows(drawing, "WELDS")[0][1] == "1 to Deck"


def test_fits_and_threads_are_finished_and_masked_unless_a_piece_fills_them():
    base = plate("base", 200, 99, 10, Hole(20, -50, fit="H7"), Hole(30, fit="H11"), tapped(8, 50))
    drawing = drawn(on_base((bar("shaft", round_bar(30), 80), Frame.at(z=-40)), base=base))
    assert [row[:2] for row in rows(drawing, "AFTER WELDING")] == [
        ("1", "Ø20 H7: 20.000 to 20.021"),
        ("1", "M8 thread"),
    ]
    assert "Mask all that is listed" in dict(rows(drawing, "WELDING AND FINISH"))["Paint"]


def test_preheat_is_the_sum_of_the_standards_four_terms():
    """EN 1011-2, annex C, gives one for the steel, the thickness, the hydrogen and the heat input."""
    terms = 750 * 0.4 - 150, 160 * math.tanh(30 / 35) - 110, 62 * 4**0.35 - 100, (53 * 0.4 - 32) * 2 - 53 * 0.4 + 32
    assert preheat(0.4, 30, 4, 2) == approx(sum(terms))


@pytest.mark.parametrize(
    ("steel", "thickness", "heat", "low_hydrogen", "after"),
    [
        ("S235", 6, 0, False, "still air"),  # -19 °C, and 32 with rutile rods
        ("S355", 6, 0, True, "still air"),  # 33 °C, and 85
        ("S355", 25, 100, True, "still air"),  # 87 °C
        ("C45", 20, 250, True, "cool slowly"),  # 229 °C
    ],
)
def test_filler_and_heat_follow_the_steel_and_the_thickness(steel, thickness, heat, low_hydrogen, after):
    base = plate("base", 99, 99, thickness, steel=steel)
    beads = beads_of(on_base((bar("post", round_tube(60, 4), 80),), base=base), {})
    assert procedure.preheat_of(beads[0]) == heat
    assert procedure.filler(beads).startswith("Low-hydrogen only") == low_hydrogen
    assert after in procedure.heat_after(beads, [base])


def test_a_housing_that_is_bored_after_welding_is_stress_relieved():
    weldment = Weldment("housing")
    rings = [Part(f"ring_{size}", Turned.sleeve(size, 40, 20, bore_fit="H7"), "S235") for size in (80, 60)]
    for number, ring in enumerate(rings):
        weldment.add(ring, Frame.at(z=20 * number))
    assert procedure.heat_after(beads_of(weldment, {}), rings).startswith("Relieve at 550 °C")


def test_every_steel_of_the_catalog_has_its_own_carbon_equivalent_and_an_unknown_one_is_taken_as_hard():
    assert {*steels(), *SPRING_STEELS} <= {row.grade for row in read_table("weldability", Weldability)}
    assert carbon_equivalent("hardened steel") == carbon_equivalent("C45")


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize("both_sides", [False, True])
def test_a_symbol_reads_size_then_mark_then_length_whichever_way_its_tail_is(way, both_sides):
    sketch = Sketch()
    WeldSymbol("fillet", "z5", "120", "J1", both_sides=both_sides).draw(sketch, (0, 0), way)
    marks = [shape.bounds for pen, shape in sketch.strokes if pen is Pen.FINE]
    boxes = {text.words: text.box for text in sketch.texts}
    assert boxes["z5"].right < marks[0][0] < marks[0][2] < boxes["120"].left
    assert [bounds[1] < 0 for bounds in marks] == [False, True][: 1 + both_sides]
    assert any(pen is Pen.HIDDEN for pen, _ in sketch.strokes) != both_sides


def test_kept_beads_serve_until_a_piece_comes_near(monkeypatch):
    def with_lid(height):
        lid = plate("lid", 300, 300, 10), Frame.at(z=height)
        weldment = on_base((bar("post", round_bar(60), 30),), lid)
        (bead,) = (bead for bead in beads_of(weldment, {}) if bead.pieces[0].path == "base")
        return bead_words(bead), round(bead.length), [piece.path for piece in bead.before]

    foot = "z5 fillet, all round", round(60 * math.pi)
    with store.temporary():
        assert (with_lid(900), with_lid(30)) == ((*foot, []), (*foot, ["lid"]))
        monkeypatch.setattr(shaping, "shaped", None)
        assert (with_lid(800), with_lid(30)) == ((*foot, []), (*foot, ["lid"]))
