"""The cache may only ever save time."""

import os
import weakref
from functools import lru_cache
from pathlib import Path

import pytest

from parts import store
from parts.checks.trees import Tree
from parts.inputs.machines import built_in
from parts.pipeline import build, manifest, road, versions
from parts.solids import Turned, body
from parts.solids.body import body_of
from parts.solids.form import Form
from tests.support import contents

PACK, STORE = Path("exports/pin_joint"), Path("exports/.cache/store")
SOLIDS = 4  # three parts, and one of them again with its lead-in


@pytest.fixture
def built(command, plugin, monkeypatch):
    """Build as a new process would. Gives the output, and the forms and pairs that had to be worked out."""
    work = []
    for owner, name in ((Form, "solid"), (Tree, "meets")):
        original = getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *a, original=original, name=name: work.append(name) or original(*a))

    def run(*arguments):
        body_of.cache_clear()
        work.clear()
        status, out, _ = command("build", plugin, "--only", "step,stl,dxf", *arguments)
        assert status == 0
        return out, list(work)

    return run


def comparable(folder):
    """Every byte but the manifest's, which names the way to the parameter file."""
    files = contents(folder)
    del files[".tillwright.json"]
    return files


def test_a_build_with_nothing_changed_does_nothing(built):
    built()
    before = contents(PACK)
    out, work = built()
    assert ("up to date" in out, work, contents(PACK)) == (True, [], before)


def test_a_pack_is_not_read_until_it_is_touched_and_an_edit_cannot_hide_behind_its_old_date(built, monkeypatch):
    built()
    read, digest = [], manifest.digest
    monkeypatch.setattr(manifest, "digest", lambda file: read.append(file) or digest(file))
    assert ("up to date" in built()[0], read) == (True, [])
    bom = PACK / "bom.csv"
    bom.touch()
    assert ("up to date" in built()[0], bom in read) == (True, True)
    before = bom.stat()
    bom.write_bytes(bom.read_bytes().replace(b"link", b"rink"))
    os.utime(bom, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "up to date" not in built()[0]
    assert b"rink" in (PACK / "bom.yours.csv").read_bytes()


def test_one_edit_rebuilds_one_part_and_equals_a_cold_build(built):
    _, cold = built()
    _, warm = built("--set", "link.length=200")
    assert (cold.count("solid"), warm.count("solid")) == (SOLIDS, 1)
    assert built("--set", "link.length=200", "--no-cache", "--out", "cold")[1].count("solid") == SOLIDS
    assert comparable(PACK) == comparable(Path("cold/pin_joint"))


@pytest.mark.parametrize("spoil", [Path.unlink, lambda file: file.write_text("edited")], ids=["deleted", "edited"])
def test_a_spoiled_export_is_rebuilt_from_stored_solids_and_checks(built, spoil):
    built()
    before = comparable(PACK)
    spoil(PACK / "stl" / "pin.stl")
    assert built()[1] == []
    (PACK / "stl" / "pin.yours.stl").unlink(missing_ok=True)
    assert comparable(PACK) == before


@pytest.mark.parametrize("damage", ["emptied", "one bit", "swapped"])
def test_a_damaged_entry_is_worked_out_again(built, damage):
    built()
    before, files = comparable(PACK), sorted(STORE.iterdir())
    data = [file.read_bytes() for file in files]
    for index, file in enumerate(files):
        flipped = data[index][:-1] + bytes([data[index][-1] ^ 1])
        file.write_bytes({"emptied": b"", "one bit": flipped, "swapped": data[index - 1]}[damage])
    (PACK / "bom.csv").unlink()
    assert built()[1].count("solid") == SOLIDS
    assert comparable(PACK) == before


def test_other_code_or_libraries_share_nothing(built, monkeypatch):
    built()
    monkeypatch.setattr(build, "code_version", lambda _: "another release")
    assert built()[1].count("solid") == SOLIDS


def test_the_store_drops_its_oldest_entries(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "LARGEST", 2500)
    cache = store.Store(tmp_path, "1")
    for key in "abcde":
        cache.put(key, bytes(1000))
    cache.trim()
    assert sum(cache.get(key) is not None for key in "abcde") == 2


def test_the_caches_version_follows_code_and_catalog_but_no_design(tmp_path, monkeypatch):
    def version_with(name):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("# changed")
        return versions._digest.__wrapped__(tmp_path)

    first = version_with("sizing.py")
    assert {version_with(name) for name in ("params/a.toml", "shipped/a.toml", "data/~$keys.csv", ".a.swp")} == {first}
    assert version_with("data/keys.csv") != first
    read = []
    monkeypatch.setattr(versions, "_digest", lambda folder: read.append(folder.name))
    versions.code_version.__wrapped__(built_in()["differential"])
    assert read == ["parts", "assemblies"]


def test_bulky_bodies_are_let_go_between_designs(monkeypatch):
    sleeve = Turned.sleeve(41, 31, 21)
    held, triangles = weakref.ref(body_of(sleeve)), len(body_of(sleeve).mesh.triangles)
    monkeypatch.setattr(body, "_in_memory", weakref.WeakSet([held()]))
    monkeypatch.setattr(body, "body_of", lru_cache(body.Body))
    body.body_of(sleeve)
    for limit, left in ((triangles, 1), (triangles - 1, 0)):
        monkeypatch.setattr(road, "MOST_BULK", limit)
        road.make_room()
        assert body.body_of.cache_info().currsize == left
