"""Shop drawings of any machine, worked out from its forms and features.

`forms` decides what a part needs to be made, `views` draws and dimensions it, `sheets` sets it on a
sheet, `paper` prints that, and `keeping` keeps it for the next build.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from parts.export.drawings.keeping import Batch, Proof, as_it_stands, proofs
from parts.export.drawings.paper.pdf import Page, pdf_of, reworded, write_pdf
from parts.export.drawings.paper.title_block import Issue
from parts.export.drawings.sheets.arrangement import Arrangement
from parts.export.drawings.sheets.common import by_number
from parts.export.drawings.sheets.exploded import Exploder
from parts.export.drawings.sheets.layout import Drawing, lay_out
from parts.export.drawings.sheets.part import part_drawing
from parts.export.drawings.sheets.sections import section_batch
from parts.export.drawings.sheets.service import service_batch
from parts.export.drawings.sheets.units import Unit, units_of
from parts.export.drawings.sheets.weld_stance import main_frame
from parts.export.drawings.sheets.weldment import WeldmentSheets
from parts.export.duties import duties_of
from parts.export.listing import items
from parts.export.result import NOT_FOR_FABRICATION, UNSTAMPED, Result
from parts.export.welding.finishing import notes_for
from parts.model.assembly import Model
from parts.store import content_key, remember

S = TypeVar("S", bound=Drawing | Proof)


def write(result: Result, model: Model, folder: Path) -> None:
    """`drawings/` with a file for each sheet, and `drawings.pdf` with them all."""
    found = _Set(result, model).in_order(lambda batch: proofs(batch, _design(result), _warning(result)))
    numbered = [(proof, f"{sheet} of {len(found)}") for sheet, proof in enumerate(found, 1)]
    for file, places, title in _files([(proof.file, proof.title.name) for proof in found], result.name, folder):
        file.write_bytes(reworded(_printed(numbered[places], title), UNSTAMPED, result.fingerprint))


def _printed(numbered: list[tuple[Proof, str]], title: str) -> bytes:
    """A PDF with a blank for the fingerprint, which the store keeps."""

    def afresh() -> bytes:
        return pdf_of([proof.issued(UNSTAMPED, sheet) for proof, sheet in numbered], title)

    key = content_key([(proof.key, proof.file, proof.title.name, sheet) for proof, sheet in numbered], title)
    return remember(f"pdf {key}", afresh, bytes, bytes)


def write_pages(sheets: list[Page], design: str, folder: Path) -> None:
    for file, places, title in _files([(page.name, page.title) for page in sheets], design, folder):
        write_pdf(file, sheets[places], title)


def _files(sheets: list[tuple[str, str]], design: str, folder: Path) -> Iterator[tuple[Path, slice, str]]:
    """Each file of a set, which of the sheets it holds, and its title. A sheet is given by its name and its title."""
    (folder / "drawings").mkdir(exist_ok=True)
    for place, (name, title) in enumerate(sheets):
        yield folder / "drawings" / f"{name}.pdf", slice(place, place + 1), f"{design}: {title}"
    yield folder / "drawings.pdf", slice(None), f"{design}: drawings"


def work_ahead(result: Result, model: Model) -> Iterator[None]:
    """Leave sheets in the store for another process that is writing the set: the last first, and a batch a step."""
    for batch in reversed(_Set(result, model).batches):
        proofs(batch, _design(result), _warning(result))
        yield


def pages(result: Result, model: Model) -> list[Page]:
    """The sheets that `write` prints, drawn afresh and with their lines at hand."""
    found = drawings(result, model)
    return [
        lay_out(drawing, Issue(_design(result), result.fingerprint, f"{sheet} of {len(found)}", _warning(result)))
        for sheet, drawing in enumerate(found, 1)
    ]


def drawings(result: Result, model: Model) -> list[Drawing]:
    return _Set(result, model).in_order(lambda batch: batch.draw())


def _design(result: Result) -> str:
    return f"{result.name}: {result.parameters.machine.about.title}"


def _warning(result: Result) -> str:
    return "" if result.passed else NOT_FOR_FABRICATION


class _Set:
    """Which sheets a machine gets, and their numbers."""

    def __init__(self, result: Result, model: Model) -> None:
        machine = result.parameters.machine
        self.model, self.prefix, self.eye = model, machine.name.rpartition("/")[2], machine.about.seen_from
        self.listed = {item.part.name: item for item in items(model)}
        self.welded = [unit for unit in units_of(model.root, model.working) if unit.assembly.welded and unit.listed]
        self.distinct = {unit.key: unit for unit in self.welded}
        self.labels = {key: f"W{number}" for number, key in enumerate(self.distinct, 1)}
        self.inside = {key: units_of(unit.assembly, model.working) for key, unit in self.distinct.items()}
        self.arrangement = Arrangement(model, f"{self.prefix}-GA", self.eye)
        self.batches: list[Batch] = [  # none needs another, so any process may draw any of them
            *self.arrangement.ahead(),
            *Exploder(model, self.listed, self.labels, self.prefix, self.eye).batches(),
            section_batch(model, self.prefix, self.listed),
            service_batch(model, f"{self.prefix}-T1", self.listed),
            *map(self._weldment, self.distinct.values()),
            *self._parts(),
        ]

    def in_order(self, finish: Callable[[Batch], list[S]]) -> list[S]:
        """The arrangement, exploded views, sections and settings; then weldments, made parts and parts to rework."""
        sheets = [sheet for batch in self.batches for sheet in finish(batch)]
        sheets[:0] = finish(self.arrangement.batch(sheets))
        uses: Counter[str] = Counter()
        for sheet in reversed(sheets):  # a part keeps its own name, as its STEP and DXF files do
            uses[sheet.file] += 1
            sheet.file += f"-{sheet.title.number.rpartition('-')[2]}" if uses[sheet.file] > 1 else ""
        return sheets

    def _weldment(self, unit: Unit) -> Batch:
        state, number = self.model.working, f"{self.prefix}-{self.labels[unit.key]}"
        quantity = sum(other.key == unit.key for other in self.welded)
        outer = ", ".join(self.labels[other.key] for other in self.distinct.values() if other.contains(unit))
        inner = {each.key: self.labels[each.key] for each in self.inside[unit.key] if each.key in self.labels}
        own = {item.part.name: self.listed[item.part.name] for item in unit.listed}
        numbers = [(name, item.number, item.mass) for name, item in own.items()]
        return Batch(
            lambda: WeldmentSheets(unit, number, quantity, own, inner, state, outer).drawings(),
            (as_it_stands(unit.assembly, state), main_frame(unit), number, quantity, numbers, inner, outer),
        )

    def _parts(self) -> Iterator[Batch]:
        duties = duties_of(self.model)
        for number, part, quantity, _ in self.listed.values():
            if part.kind == "made":
                used_in, notes = self._welded_into(part.name)
                noted = replace(part, notes=tuple(by_number(note, self.listed) for note in (*part.notes, *notes)))
                yield _one_part(noted, f"{self.prefix}-{number}", quantity, used_in, duties[part.name])
        reworked = [(part, quantity) for part, quantity in self.model.parts() if part.kind == "context" and part.rework]
        for number, (part, quantity) in enumerate(reworked, 1):
            yield _one_part(part, f"{self.prefix}-R{number}", quantity, [])

    def _welded_into(self, name: str) -> tuple[list[str], list[str]]:
        """The weldments in which a part is a loose piece, and the notes on what they leave to be done."""
        labels: dict[str, None] = {}
        notes: list[str] = []
        for unit in self.distinct.values():
            for piece in (item for item in unit.listed if item.part.name == name):
                if not any(each.holds(piece) for each in self.inside[unit.key] if each.assembly.welded):
                    labels[self.labels[unit.key]] = None
                if not any(outer.contains(unit) for outer in self.welded):
                    notes += notes_for(piece, unit.listed, unit.assembly.notes)
        return list(labels), list(dict.fromkeys(notes))


def _one_part(*arguments: Any) -> Batch:
    return Batch(lambda: [part_drawing(*arguments)], arguments)
