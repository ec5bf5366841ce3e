"""Read `cut/` back as a cutting service would, knowing nothing of how it was nested."""

import csv
import math
from dataclasses import replace
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
import shapely

from parts import store
from parts.export import cut, nesting
from parts.export.listing import items
from parts.inputs.machines import built_in
from parts.model.assembly import Assembly, Model
from parts.model.frame import Frame
from parts.model.outline import Outline
from parts.model.part import Part
from parts.solids import Hole, Plate, tapped
from parts.solids.body import body_of
from tests.export.reading_dxf import Read, is_round
from tests.support import checked, contents, random_design, sized

SLAB = Outline.rectangle(100, 60)
READING = 0.002  # mm that the reader's own chords may be out


def rows(file):
    with file.open(encoding="utf-8-sig") as stream:
        return list(csv.DictReader(stream))


def loops_in(file):
    """Having seen that it holds nothing but closed loops, in mm."""
    document = ezdxf.readfile(file)
    space = document.modelspace()
    assert document.header["$INSUNITS"] == 4
    assert {(entity.dxftype(), entity.dxf.layer) for entity in space} <= {("LWPOLYLINE", "CUT"), ("CIRCLE", "CUT")}
    assert all(loop.closed and not is_round(loop) for loop in space.query("LWPOLYLINE")), file.name
    return Read(document).loops("CUT")


def pieces_of(loops):
    """A loop inside an even number of others is an outline. Each must be cut before the loop round it."""
    inner, outer = shapely.STRtree(loops).query(loops, "within")
    inner, outer = inner[inner != outer], outer[inner != outer]
    assert (inner < outer).all(), "order"
    depths = np.bincount(inner, minlength=len(loops))
    return [
        shapely.Polygon(
            loop.exterior,
            [
                loops[hole].exterior
                for hole in inner[outer == index]
                if depths[hole] % 2 and depths[hole] == depths[index] + 1
            ],
        )
        for index, loop in enumerate(loops)
        if depths[index] % 2 == 0
    ]


def assert_apart(pieces, size, gap, margin):
    assert all(piece.is_valid for piece in pieces), "crossing"
    one, other = shapely.STRtree(pieces).query(pieces, "dwithin", gap - READING)
    assert (one == other).all(), "gap"
    room = shapely.box(0, 0, *size).buffer(READING - margin, join_style="mitre")
    assert all(map(room.contains, pieces)), "margin"


def likeness(piece):
    """What turning and moving leave alone."""
    return piece.area, piece.length, len(piece.interiors), piece.convex_hull.area


def assert_nested(folder, model, sheet=(3000, 1500)):
    """Every flat part is on the sheets of its own plate, as often as the machine needs it, and nothing else is."""
    flat = {
        part.name: (part, count) for part, count in model.parts() if part.kind == "made" and part.form.stock().blank
    }
    listed = rows(folder / "index.csv")
    assert {row["file"] for row in listed} == {file.name for file in folder.glob("*.dxf")} == {f"{n}.dxf" for n in flat}
    wanted = []
    for row in listed:
        part, count = flat[row["file"].removesuffix(".dxf")]
        (piece,), stock = pieces_of(loops_in(folder / row["file"])), part.form.stock()
        assert (int(row["quantity"]), row["material"], float(row["thickness"])) == (count, part.material, stock.size)
        assert sorted(np.ptp(piece.exterior.coords, axis=0)) == pytest.approx(sorted(stock.blank), abs=0.02), part.name
        assert [float(row["width"]), float(row["length"])] == pytest.approx(sorted(stock.blank), abs=0.11)
        assert float(row["cut_length"]) == pytest.approx(piece.length, abs=0.6)
        for hole in map(shapely.Polygon, piece.interiors):
            across = 2 * shapely.minimum_bounding_radius(hole)
            assert across > stock.size - 0.01 or hole.area < 0.99 * math.pi * across**2 / 4, part.name
        if isinstance(part.form, Plate):  # the table takes no metal that the part needs
            assert shapely.intersects_xy(piece.buffer(0.06), *body_of(part.form).mesh.vertices.T[:2]).all(), part.name
        wanted += [((stock.size, part.material), likeness(piece))] * count

    sheets = rows(folder / "nests" / "index.csv")
    assert {row["file"] for row in sheets} == {file.name for file in folder.glob("nests/*.dxf")}
    for row in sheets:
        file, thickness = folder / "nests" / row["file"], float(row["thickness"])
        pieces, size = pieces_of(loops_in(file)), (float(row["length"]), float(row["width"]))
        gap = min(max(thickness, 5), 20)
        assert_apart(pieces, size, gap, max(gap, 10))
        assert (size[0] <= sheet[0] and size[1] <= sheet[1]) != ("order it specially" in row["note"])
        share = sum(piece.area for piece in pieces) / math.prod(size)
        assert float(row["yield_percent"]) == pytest.approx(100 * share, abs=0.51)
        picture = ElementTree.parse(file.with_suffix(".svg"))
        assert len(picture.findall(".//{*}path")) == len(pieces) == int(row["pieces"])
        for piece in pieces:
            wanted.remove(((thickness, row["material"]), pytest.approx(likeness(piece), rel=1e-3)))
    assert wanted == []
    return sheets


@pytest.fixture
def written(tmp_path, plugin):
    def write(*lots, overrides=None, name="design"):
        """Each lot is a form, how many of it there are, and perhaps a material."""
        result, root = sized(plugin, overrides), Assembly("lots")
        for number, (form, count, *material) in enumerate(lots):
            part = Part(f"part{number}", form, *(material or ["S235"]))
            for copy in range(count):
                root.add(part, Frame(), name=f"{part.name}_{copy}")
        folder, model = tmp_path / str(len(list(tmp_path.iterdir()))), Model(root, {"still": {}})
        folder.mkdir()
        cut.write(replace(result, parameters=replace(result.parameters, name=name)), model, folder)
        return folder / "cut", model

    return write


@pytest.mark.parametrize("machine", sorted(built_in()))
def test_every_flat_part_is_nested_clear_of_the_others(machine, tmp_path):
    result = checked(machine)
    cut.write(result, result.model, tmp_path)
    assert_nested(tmp_path / "cut", result.model)


def test_so_is_every_flat_part_of_random_steering_handles(tmp_path):
    result = random_design("steering_handles")
    cut.write(result, result.model, tmp_path)
    assert_nested(tmp_path / "cut", result.model)


@pytest.mark.parametrize(
    ("second", "fault"),
    [
        ((30, 10, 60, 40), "gap"),
        ((44.9, 10, 60, 40), "gap"),
        ((50, 10, 90.1, 40), "margin"),
        ((20, 20, 25, 25), "order"),
    ],
)
def test_the_reader_finds_a_bad_nest(second, fault):
    with pytest.raises(AssertionError, match=fault):
        assert_apart(pieces_of([shapely.box(10, 10, 40, 40), shapely.box(*second)]), (100, 50), 5, 10)


def test_triangles_take_less_plate_than_their_boxes(written):
    (sheet,) = assert_nested(*written((Plate(Outline.polygon((0, 0), (300, 0), (0, 200)), 5), 12)))
    assert float(sheet["length"]) * float(sheet["width"]) < 12 * 300 * 200  # with no gap or margin at all


def test_small_parts_lie_in_the_opening_of_a_large_one(written):
    frame = Plate(Outline.rectangle(400, 400), 5, cutouts=(Outline.circle(340),))
    (sheet,) = assert_nested(*written((frame, 1), (Plate(SLAB, 5, (Hole(20),)), 4)))
    assert max(float(sheet["length"]), float(sheet["width"])) <= 430


def test_a_slanting_strip_is_turned_square(written):
    (sheet,) = assert_nested(*written((Plate(Outline.rectangle(500, 40).turned(37), 5), 1)))
    assert sorted([float(sheet["length"]), float(sheet["width"])]) == pytest.approx([60, 520], abs=10)


def test_each_thickness_and_grade_has_its_own_sheets_and_as_many_as_it_needs(written):
    large = Plate(Outline.rectangle(1400, 1400), 5)
    sheets = assert_nested(*written((large, 5), (Plate(SLAB, 5), 1, "S355"), (Plate(SLAB, 8), 1)))
    assert [(row["file"], row["pieces"]) for row in sheets] == [
        *(("5mm_S235_1.dxf", "2"), ("5mm_S235_2.dxf", "2"), ("5mm_S235_3.dxf", "1")),
        *(("5mm_S355_1.dxf", "1"), ("8mm_S235_1.dxf", "1")),
    ]


def test_the_sheets_are_the_shops_own(written):
    own = {"shop.sheet_length": 1000, "shop.sheet_width": 500}
    sheets = assert_nested(*written((Plate(Outline.rectangle(450, 450), 5), 3), overrides=own), sheet=(1000, 500))
    assert [row["pieces"] for row in sheets] == ["2", "1"]


def test_a_part_longer_than_the_sheet_gets_one_to_order(written):
    sheets = assert_nested(*written((Plate(Outline.rectangle(3200, 100), 5), 2), (Plate(SLAB, 5), 1)))
    assert [(row["pieces"], bool(row["note"])) for row in sheets] == [("2", True), ("1", False)]


def test_the_table_cuts_only_what_it_can_and_leaves_metal_for_the_drill(written):
    """In 10 mm plate it stays 2 mm under the drill: 14 for M16, and 19.7 for Ø20 H7. M8 and Ø6 are too narrow."""
    holes = Hole(6, -80), tapped(8, -50), Hole(11, -20), tapped(16, 20), Hole(20, 70, fit="H7")
    folder, _ = written((Plate(Outline.rectangle(200, 60), 10, holes), 1))
    circles = ezdxf.readfile(folder / "part0.dxf").modelspace().query("CIRCLE")
    assert sorted((circle.dxf.center.x, 2 * circle.dxf.radius) for circle in circles) == [
        (-20, 11),
        (20, 12),
        (70, 17.7),
    ]
    assert rows(folder / "index.csv")[0]["note"].startswith("4 holes to drill, tap or bore")


def test_a_pins_hole_in_thick_plate_is_cut_undersize_and_a_bolts_is_not(written):
    """In 15 mm plate the table stays 3 mm under the drill. Ø17.5 clears an M16 (ISO 273)."""
    folder, _ = written((Plate(Outline.rectangle(200, 80), 15, (Hole(25.7, -50), Hole(17.5, 50))), 1))
    for file in ("part0.dxf", "nests/15mm_S235_1.dxf"):
        circles = ezdxf.readfile(folder / file).modelspace().query("CIRCLE")
        assert sorted(2 * circle.dxf.radius for circle in circles) == [17.5, 22.7]
    assert rows(folder / "index.csv")[0]["note"] == "1 hole to drill, tap or bore"


def test_no_file_of_a_rejected_design_passes_for_a_good_one(written):
    folder, _ = written((Plate(SLAB, 5), 2), overrides={"pin.diameter": 6})
    files = contents(folder)
    assert {name.rpartition("/")[2] for name in files if "index" not in name} == {
        "REJECTED_part0.dxf",
        *(f"REJECTED_5mm_S235_1.{kind}" for kind in ("dxf", "svg")),
    }
    assert all(b"REJECTED - NOT FOR FABRICATION" in data for data in files.values())


def test_one_design_gives_the_same_bytes_from_the_store_as_without(written, monkeypatch):
    lots = (Plate(Outline.around((0, 0, 30), (120, 40, 12)), 6, (Hole(20),)), 5), (Plate(SLAB, 6), 2)
    name = "<b>چرخ & \x00\udcff"
    folder, model = written(*lots, name=name)
    assert_nested(folder, model)
    with store.temporary():
        nesting.nests(items(model))
        monkeypatch.setattr(nesting, "pack", None)
        assert contents(written(*lots, name=name)[0]) == contents(folder)
