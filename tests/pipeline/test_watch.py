"""`build --watch`, whose packs must be those of a cold build."""

import os
import random
from itertools import islice
from pathlib import Path

import pytest

from parts import store
from parts.export import drawings
from parts.export.drawings.keeping import as_it_stands
from parts.inputs.parameters import read_parameters
from parts.inputs.problems import InputError
from parts.inputs.writing import flat_values, to_toml
from parts.pipeline import road
from parts.viewer.watching import Watcher
from tests.pipeline.test_cache import comparable
from tests.support import contents, modelled, run, sized

EDITED = os.environ.get("EDITED", "pin_joint elements/welded_joint steering_handles").split()
EDITS = int(os.environ.get("EDITS", "3"))  # for a thorough run, name every machine and ask for more
FILE = Path("mine.toml")


def watched(command, monkeypatch, saves, *arguments):
    """Save each text in turn, and then press Ctrl-C."""
    waiting = list(saves)

    def wait(_):
        if not waiting:
            raise KeyboardInterrupt
        FILE.write_text(waiting.pop(0), encoding="utf-8")

    monkeypatch.setattr(Watcher, "wait", wait)
    return command("build", FILE, "--watch", *arguments)


def small_edits(target):
    """Files that each differ from the last in one number, by a tenth at most, and pass in sizing."""
    draw, edits = random.Random(target), {}
    values = flat_values(read_parameters(target))
    numbers = sorted(key for key, value in values.items() if isinstance(value, float) and value)
    for _ in range(100):
        key = draw.choice(numbers)
        trial = edits | {key: round(values[key] * draw.uniform(0.9, 1.1), 2)}
        try:
            parameters = read_parameters(target, trial)
        except InputError:
            continue
        if road.size(parameters).passed:
            edits = trial
            yield to_toml(parameters, "")


def test_it_rebuilds_on_each_save_and_outlives_a_bad_one(command, plugin, monkeypatch):
    start = f'extends = "{plugin}"\n'
    FILE.write_text(start)
    saves = [start + "link.lenght = 200", start + "link.length = 200", start + "pin.diameter = 10"]
    status, out, errors = watched(command, monkeypatch, saves, "--only", "stl", "--jobs", 2)
    assert (status, out.count("Watching mine.toml"), out.count("mine passed")) == (0, 4, 2)
    assert "Did you mean link.length?" in errors
    assert flat_values(read_parameters("exports/mine/params.toml"))["link.length"] == 200
    assert Path("exports/rejected/mine/NOT_FOR_FABRICATION.txt").is_file()


@pytest.mark.parametrize("target", EDITED)
def test_after_random_edits_the_pack_is_that_of_a_cold_build(target, command, plugin, monkeypatch):
    FILE.write_text(f'extends = "{target}"')
    assert watched(command, monkeypatch, islice(small_edits(target), EDITS))[0] == 0
    cold = run("build", FILE, "--no-cache", "--jobs", 1, "--out", "cold", cwd=Path.cwd())
    pack = Path("mine") if cold.returncode == 0 else Path("rejected/mine")
    assert comparable("exports" / pack) == comparable("cold" / pack)


def test_an_edit_redraws_only_the_sheets_that_it_touches_and_prints_them_as_if_fresh(plugin, tmp_path, monkeypatch):
    drawn, draw = [], drawings.part_drawing
    monkeypatch.setattr(drawings, "part_drawing", lambda part, *rest: drawn.append(part.name) or draw(part, *rest))
    with store.temporary():
        for length in (150, 200):
            drawn.clear()
            result = road.check(sized(plugin, {"link.length": length}))
            (kept := tmp_path / str(length)).mkdir()
            drawings.write(result, result.model, kept)
    assert drawn == ["link"]
    (fresh := tmp_path / "fresh").mkdir()
    drawings.write_pages(drawings.pages(result, result.model), result.name, fresh)
    assert contents(kept) == contents(fresh)


def test_a_weldment_is_redrawn_for_a_change_in_its_weld_alone():
    def source(leg):
        root = modelled("elements/welded_joint", {"welds.leg": leg}).root
        return store.content_key(as_it_stands(root, {}))

    assert source(6) == source(6) != source(8)
