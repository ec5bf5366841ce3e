"""Sheets that are kept in the store, ready to print, so that an edit redraws only those that it touches."""

import hashlib
import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from typing import NamedTuple

from parts.catalog.shop import the_shop
from parts.checks.boxes import frame_array
from parts.export.drawings.paper.pdf import Page
from parts.export.drawings.paper.sketch import Box, Sketch, Text
from parts.export.drawings.paper.title_block import Issue, Title
from parts.export.drawings.sheets.layout import Drawing, Marker, lay_out
from parts.joints import Welded
from parts.model.assembly import Assembly, Placed, State
from parts.solids.body import body_of
from parts.store import content_key, remember

FINGERPRINT, SHEET = "<print>", "<sheet>"  # stand in the title block for what changes with the rest of the set


class Batch(NamedTuple):
    """Sheets that are drawn together. `source` is all that they are drawn from; with none, they are not kept."""

    draw: Callable[[], list[Drawing]]
    source: object = None


@dataclass
class Proof:
    """A sheet that lacks only its place in the set. Sheets with the same `key` print alike."""

    file: str
    title: Title
    markers: Sequence[Marker]
    key: str
    print: bytes  # its paper, frame, lines and lettering as JSON, which is read only when it is issued

    def issued(self, fingerprint: str, sheet: str) -> Page:
        size, frame, paths, lettering = json.loads(self.print)
        filled = {FINGERPRINT: fingerprint, SHEET: sheet}
        texts = [Text(filled.get(words, words), Box(*box), *others) for words, box, *others in lettering]
        page = Page(self.file, self.title.name, tuple(size), Box(*frame), Sketch([], texts))
        page.paths = paths
        return page


def proofs(batch: Batch, design: str, warning: str) -> list[Proof]:
    issue = Issue(design, FINGERPRINT, SHEET, warning)

    def pull() -> list[Proof]:
        return [_proof(drawing, lay_out(drawing, issue)) for drawing in batch.draw()]

    key = _key(batch, issue)
    return remember(f"sheets {key}", pull, _to_bytes, _from_bytes) if key else pull()


def as_placed(placed: Sequence[Placed]) -> object:
    """The name, kind, shape and place of each part, as data that is quick to key by."""
    rows = [(item.part.name, item.part.kind, body_of(item.form).key) for item in placed]
    return repr(rows), frame_array([item.frame for item in placed]) + 0.0


def as_it_stands(assembly: Assembly, state: State) -> object:
    """All that its sheets show of a weldment, as plain data, with each thing that moves where it is in `state`."""
    children = [
        (
            child.name,
            as_it_stands(child.item, state) if isinstance(child.item, Assembly) else child.item,
            child.frame(state),
            child.flexes and child.flexes(state),
        )
        for child in assembly.children
    ]
    welds = [(each.joint, each.frame(state)) for each in assembly.joints if isinstance(each.joint, Welded)]
    joints = [joint for joint, _ in welds]
    laid = [(_as_laid(joint), joints.index(joint), frame) for joint, frame in welds]  # equal joints are one weld
    declared = (field.name for field in fields(assembly) if field.init and field.name not in ("children", "joints"))
    return assembly.welded, children, laid, [getattr(assembly, name) for name in declared]


def _as_laid(weld: Welded) -> object:
    """Its loads show only in its size, and in the level of quality that a swinging one calls for."""
    return replace(weld, loads=(), cycling=None, mend=""), weld.chosen_size, bool(weld.cycling)


def _key(batch: Batch, issue: Issue) -> str:
    try:
        return "" if batch.source is None else content_key(batch.source, issue, the_shop())
    except TypeError:  # a plug-in's part may hold things that have no stable content
        return ""


def _proof(drawing: Drawing, page: Page) -> Proof:
    printed = json.dumps([page.size, page.frame, page.paths, page.sketch.texts]).encode()
    return Proof(drawing.file, drawing.title, drawing.markers, hashlib.sha256(printed).hexdigest(), printed)


def _to_bytes(found: list[Proof]) -> bytes:
    """A line that lists the sheets, and then a line for the print of each."""
    heads = json.dumps([(each.file, each.title, each.markers, each.key) for each in found])
    return b"\n".join([heads.encode(), *(each.print for each in found)])


def _from_bytes(data: bytes) -> list[Proof]:
    heads, *prints = data.split(b"\n")
    return [
        Proof(file, Title(*title), [Marker(words, *map(tuple, ways)) for words, *ways in markers], key, printed)
        for (file, title, markers, key), printed in zip(json.loads(heads), prints, strict=True)
    ]
