"""Read each machine's STEP and STL back, with readers that are not the kernel that wrote them."""

import re
from collections import Counter
from dataclasses import replace

import cadquery as cq
import numpy as np
import pytest
import trimesh
from steputils import p21

from parts import store
from parts.export import step, stl
from parts.export.duties import made_forms
from parts.inputs.machines import built_in
from parts.model import Assembly, Frame, Model, Part
from parts.pipeline import road
from parts.solids import Turned
from parts.solids.body import body_of
from parts.solids.mesh import STL_RECORD
from tests.support import designed, sized

each_machine = pytest.mark.parametrize("machine", sorted(built_in()))


def entities(file):
    """The parameters of each simple entity in a STEP file, by its name and its reference."""
    found = {}
    for reference, instance in p21.readfile(str(file)).data[0].instances.items():
        if isinstance(instance, p21.SimpleEntityInstance):
            found.setdefault(instance.entity.name, {})[reference] = instance.entity.params
    return found


@pytest.fixture(scope="module")
def clutch_pack(tmp_path_factory):
    folder, result = tmp_path_factory.mktemp("pack"), designed("cone_clutch")
    step.write(result, result.model, folder)
    return folder


def test_the_cone_clutch_is_ap242_in_mm_with_names_colours_and_shared_parts(clutch_pack):
    file = clutch_pack / "cone_clutch.step"
    text, read = file.read_text(encoding="utf-8"), entities(file)
    listed = {part.name: part for part, _ in designed("cone_clutch").model.parts() if part.kind != "context"}
    assert "AP242" in re.search(r"FILE_SCHEMA.*?;", text, re.S)[0]
    assert set(re.findall(r"LENGTH_UNIT\(\) NAMED_UNIT\(\*\) SI_UNIT\((.*?)\)", text)) == {".MILLI.,.METRE."}
    products = Counter(params[0] for params in read["PRODUCT"].values())
    assert {name: products[name] for name in [*listed, "shaft"]} == {**dict.fromkeys(listed, 1), "shaft": 0}
    assert len(read["MANIFOLD_SOLID_BREP"]) == len(listed)
    uses = [params[1] for params in read["NEXT_ASSEMBLY_USAGE_OCCURRENCE"].values()]
    assert {"left", "right", "spring", "spring_12"} <= set(uses)
    colours = {"#" + "".join(f"{round(255 * c):02x}" for c in params[1:]) for params in read["COLOUR_RGB"].values()}
    assert colours == {part.colour for part in listed.values()}


def test_the_cone_clutch_comes_back_with_every_solid_in_its_place(clutch_pack):
    whole = cq.importers.importStep(str(clutch_pack / "cone_clutch.step")).val()
    placed = [item for item in designed("cone_clutch").model.place() if item.part.kind != "context"]
    assert len(whole.Solids()) == len(placed)
    rotor_bolts = 8 + 1.6 + 5.3  # the rotor's flange, a washer and a head
    assert whole.BoundingBox().ylen == pytest.approx(80 + 2 * (75 + rotor_bolts), abs=0.01)  # case and clutches


@each_machine
def test_each_made_part_has_a_step_and_a_watertight_stl_of_its_volume(machine, tmp_path):
    result = designed(machine)
    step.write(result, result.model, tmp_path)
    stl.write(result, result.model, tmp_path)
    made = [part for part, _ in result.model.parts() if part.kind == "made"]
    forms = {part.name: form for part, form in made_forms(result.model)}
    products = re.findall(r"= PRODUCT\('([^']*)'", (tmp_path / f"{machine}.step").read_text(encoding="utf-8"))
    assert len(made) < len(products) == len(set(products))
    for folder in ("step", "stl"):
        assert {file.stem for file in (tmp_path / folder).iterdir()} == {part.name for part in made}
    for part in made:
        volume, mesh = body_of(forms[part.name]).volume, trimesh.load(tmp_path / "stl" / f"{part.name}.stl")
        assert mesh.is_volume, part.name
        assert mesh.volume == pytest.approx(volume, abs=0.05 * mesh.area), part.name  # the mesh strays 0.05 mm
        assert volume > 0.95 * body_of(part.form).volume, part.name  # lead-ins take little, and threads only add
        corners = body_of(part.form).mesh.vertices  # a spring's box is that of its envelope
        assert mesh.bounds == pytest.approx(np.array([corners.min(axis=0), corners.max(axis=0)]), abs=0.1), part.name
        assert "wire" not in part.form.stock().description or mesh.volume == pytest.approx(volume, rel=0.012)
        (solid,) = cq.importers.importStep(str(tmp_path / "step" / f"{part.name}.step")).solids().vals()
        assert solid.Volume(part.form.volume_tolerance) == pytest.approx(volume, rel=5e-3), part.name


def test_cadquery_loads_the_cone_clutch_with_both_of_its_sides(clutch_pack):
    loaded = cq.Assembly.load(str(clutch_pack / "cone_clutch.step"))
    placed = [item for item in designed("cone_clutch").model.place() if item.part.kind != "context"]
    assert {"left", "right"} <= {child.name for child in loaded.children}
    assert len(loaded.toCompound().Solids()) == len(placed)


def test_the_cone_clutch_cup_is_drilled_to_tap_in_its_own_file(clutch_pack):
    def radii(file):
        return {round(params[2], 3) for params in entities(file)["CYLINDRICAL_SURFACE"].values()}

    assert {radius for radius in radii(clutch_pack / "step" / "cup.step") if radius < 10} == {5.0 / 2}  # M6 x 1


def test_every_file_of_the_cone_clutch_has_the_fingerprint_in_its_header(clutch_pack):
    for file in clutch_pack.rglob("*.step"):
        (description,) = p21.readfile(str(file)).header["FILE_DESCRIPTION"].params[0]
        assert designed("cone_clutch").fingerprint in description


def test_cadquery_loads_a_subassembly_that_is_placed_twice_and_named_as_its_part(plugin, tmp_path):
    beam, root = Assembly("beam"), Assembly("frame")
    beam.add(Part("beam", Turned.sleeve(20, 10, 30), "S235"))
    root.add(beam)
    root.add(beam, Frame.at(x=100))
    root.add(Part("post", Turned.sleeve(20, 10, 50), "S235"), Frame.at(y=100))
    result = sized(plugin)
    step.write(result, Model(root, {"working": {}}), tmp_path)
    file = tmp_path / f"{result.name}.step"
    names = [params[0] for params in entities(file)["PRODUCT"].values()]
    assert len(names) == len(set(names)) == 5
    solids = cq.Assembly.load(str(file)).toCompound().Solids()
    assert sorted(tuple(round(v) for v in each.Center().toTuple()) for each in solids) == [
        (0, 0, 15),
        (0, 100, 25),
        (100, 0, 15),
    ]


def test_every_entity_of_the_cone_clutch_has_a_number_of_its_own_and_refers_only_to_others(clutch_pack):
    text = (clutch_pack / "cone_clutch.step").read_text(encoding="ascii")
    defined = [int(number) for number in re.findall(r"^#(\d+) =", text, re.M)]
    assert defined == list(range(1, len(defined) + 1))
    assert {int(number) for number in re.findall(r"#(\d+)", text)} == set(defined)


def leaning(length):
    """A pin and a post of one shape, but for the pin's length, each turned and coloured in its own way."""
    arm, root = Assembly("arm"), Assembly("frame")
    arm.add(Part("pin", Turned.sleeve(20, 10, length), "S235", colour="#ff0000"), Frame.at(x=30).turned(y=90))
    root.add(arm, Frame.at(z=100).turned(z=90))
    root.add(Part("post", Turned.sleeve(20, 10, 50), "S235", colour="#204060"), Frame.at(y=1e-9).turned(x=180))
    return Model(root, {"working": {}})


def test_step_and_stl_follow_an_edit_and_are_the_same_from_the_store(plugin, tmp_path):
    result = sized(plugin)

    def written(name, length):
        (folder := tmp_path / name).mkdir()
        for writer in (step, stl):
            writer.write(result, leaning(length), folder)
        return {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*.st*")}

    with store.temporary():
        written("before", 50)
        edited = written("edited", 60)
        body_of.cache_clear()
        assert written("stored", 60) == edited
    body_of.cache_clear()
    assert written("cold", 60) == edited

    loaded = cq.Assembly.load(str(tmp_path / "edited" / f"{result.name}.step"))
    solids = {name.rpartition("/")[2]: (shape.moved(at), colour) for shape, name, at, colour in loaded}
    for name, length, centre, rgb in (("pin", 60, (0, 60, 100), (255, 0, 0)), ("post", 50, (0, 0, -25), (32, 64, 96))):
        solid, colour = solids[name]
        assert solid.Volume() == pytest.approx(np.pi * (10**2 - 5**2) * length)
        assert solid.Center().toTuple() == pytest.approx(centre, abs=1e-6)
        assert 255 * np.array(colour.toTuple()[:3]) == pytest.approx(rgb, abs=0.01)
    records = np.fromfile(tmp_path / "edited" / f"{result.name}.stl", STL_RECORD, offset=84)
    assert records["normal"] == pytest.approx(trimesh.triangles.normals(records["corners"])[0], abs=1e-4)
    assert records["corners"].max(axis=(0, 1)) == pytest.approx((10, 90, 110))


def test_a_users_file_name_stays_text_in_step(plugin, tmp_path):
    result, name = road.check(sized(plugin)), "it's ');#9=X(' ÆØ طرح"
    step.write(replace(result, parameters=replace(result.parameters, name=name)), result.model, tmp_path)
    products = {params[0] for params in entities(tmp_path / f"{name}.step")["PRODUCT"].values()}
    assert products == {name, "base", "link", "pin"}
