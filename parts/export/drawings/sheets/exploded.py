"""Exploded views, with a balloon for each item of the bill of materials.

A subassembly that is large and repeated, or that would crowd the sheet, stays whole and has a sheet of its own.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from parts.checks.naming import all_named
from parts.export.drawings.keeping import Batch, as_placed
from parts.export.drawings.paper.tables import Table
from parts.export.drawings.paper.title_block import Title
from parts.export.drawings.sheets.common import kilograms, parts_list, spoken
from parts.export.drawings.sheets.layout import Drawing
from parts.export.drawings.sheets.service import torque_table
from parts.export.drawings.sheets.sight import Apart, ballooned, clearest
from parts.export.drawings.sheets.units import Unit, units_of
from parts.export.explode import Explosion
from parts.export.listing import Item
from parts.export.tightening import Tightening, tightenings
from parts.joints import Captive
from parts.model.assembly import Model, Placed, PlacedJoint
from parts.model.frame import ORIGIN, Frame, Vector

MOST_BALLOONS = 42
WORTH_A_SHEET = 8  # kinds of part in a repeated subassembly
FEWEST_KINDS = 4  # in any other that is to stay whole
PIXELS = 1300
SMALLEST, EACH_BALLOON, LARGEST = 130, 6, 320  # mm across the view, on paper


class _Wording(NamedTuple):
    """What a sheet says, however its parts are pulled apart."""

    file: str
    title: Title
    labels: list[str]  # of each part's balloon
    tables: list[Table]
    first_notes: list[str]
    last_notes: list[str]


@dataclass
class Exploder:
    model: Model
    items: Mapping[str, Item]
    weldments: Mapping[tuple[object, ...], str]  # their labels, by `Unit.key`
    prefix: str  # of the drawing numbers
    eye: Vector
    _labels: dict[object, str] = field(default_factory=dict)

    def drawings(self) -> Iterator[Drawing]:
        return (drawing for batch in self.batches() for drawing in batch.draw())

    def batches(self) -> Iterator[Batch]:
        """One for each sheet."""
        state = self.model.working
        everything = units_of(self.model.root, state)
        waiting = [Unit("", self.model.root, ORIGIN, list(self.model.root.place(state)))]
        prefixes = {waiting[0]: ""}  # of the paths in the machine
        for unit in waiting:
            whole = self._kept_whole(unit)
            loose = [item for item in unit.listed if not any(inner.holds(item) for inner in whole)]
            if loose or len({inner.key for inner in whole}) > 1:
                self._labels.setdefault(unit.key, "E1")
            for inner in whole:
                if inner.key not in self.weldments and all(inner.key != other.key for other in waiting):
                    waiting.append(inner.within(unit))
                    prefixes[waiting[-1]] = f"{prefixes[unit]}{inner.path}/"
                    self._labels[inner.key] = f"E{len(self._labels) + 1}"
            if unit.key in self._labels:
                quantity = sum(other.key == unit.key for other in everything) or 1
                yield self._batch(unit, prefixes[unit], whole, loose, quantity)

    def _kept_whole(self, unit: Unit) -> list[Unit]:
        """The large repeated subassemblies; then, while the sheet is crowded, whichever saves most balloons."""
        inner = [each for each in units_of(unit.assembly, self.model.working) if each.listed]
        alike: dict[object, list[Unit]] = {}
        for each in inner:
            alike.setdefault(each.key, []).append(each)
        names = {item.path: item.part.name for item in unit.listed}
        held = {each: {f"{each.path}/{item.path}" for item in each.listed} for each in inner}

        def outermost(chosen: list[Unit]) -> list[Unit]:
            starts = tuple(f"{each.path}/" for each in chosen)
            return [each for each in chosen if not each.path.startswith(starts)]

        def balloons(chosen: list[Unit]) -> int:
            loose = set(names).difference(*(held[each] for each in chosen))
            return len({names[path] for path in loose}) + len({each.key for each in outermost(chosen)})

        repeated = (each for each in inner if len(alike[each.key]) > 1)
        whole = [each for each in repeated if not each.assembly.welded and each.kinds >= WORTH_A_SHEET]
        choices = [units for units in alike.values() if FEWEST_KINDS <= units[0].kinds < unit.kinds]
        while balloons(whole) > MOST_BALLOONS:
            best = min(([*whole, *units] for units in choices), key=balloons, default=whole)
            if balloons(best) >= balloons(whole):
                break
            whole = best
        return outermost(whole)

    def _batch(self, unit: Unit, prefix: str, whole: list[Unit], loose: list[Placed], quantity: int) -> Batch:
        explosion = Explosion(self.model.root, self.model.working, [inner.assembly for inner in whole], False, prefix)
        at_rest = [item._replace(path=prefix + item.path, frame=unit.frame @ item.frame) for item in unit.listed]
        label = {inner.key: self.weldments.get(inner.key) or self._labels[inner.key] for inner in whole}
        labels = [
            next((label[inner.key] for inner in whole if inner.holds(item)), str(self.items[item.part.name].number))
            for item in unit.listed
        ]
        first = {inner.key: inner for inner in whole}
        more = [
            (
                label[key],
                str(sum(other.key == key for other in whole)),
                f"{inner.assembly.title or spoken(inner.assembly.name)}: see its own sheet",
            )
            for key, inner in first.items()
        ]
        own = self._labels[unit.key]
        mass = sum(self.items[item.part.name].mass for item in unit.listed)
        name = f"Exploded view: {unit.assembly.title or spoken(unit.assembly.name).lower()}"
        title = Title(name, f"{self.prefix}-{own}", "see the parts list", "–", str(quantity), kilograms(mass), "–")
        notes = [*unit.assembly.notes, "Item numbers are those of bom.csv. The order of assembly is in report.html."]
        last_notes = self._seals(loose) + [f"Quantities are for one. The machine has {quantity}."] * (quantity > 1)
        file = "exploded_view" if own == "E1" else f"exploded_view_{own[1:]}"
        tables = [parts_list(loose, self.items, more), torque_table(self._threads(prefix, whole), self.items)]
        wording = _Wording(file, title, labels, tables, notes, last_notes)
        return Batch(
            lambda: [_drawing(explosion, at_rest, self.eye, wording)],
            (explosion.key, as_placed(at_rest), self.eye, wording),
        )

    def _seals(self, loose: list[Placed]) -> list[str]:
        """A seal is drawn as a plain ring, so its way round is given in words."""
        ways: dict[str, dict[str, None]] = {}
        for joint in (each.joint for each in self._joints):
            if isinstance(joint, Captive) and "lip" in joint.how:
                for item in all_named(loose, joint.part):
                    ways.setdefault(joint.how, {})[str(self.items[item.part.name].number)] = None
        return [f"Item {', '.join(numbers)}: {how}." for how, numbers in ways.items()]

    def _threads(self, prefix: str, whole: list[Unit]) -> list[Tightening]:
        """Those that are not on the sheet of a subassembly."""
        elsewhere = tuple(f"{prefix}{inner.path}/" for inner in whole if inner.key not in self.weldments)
        own = (each for each in self._joints if each.prefix.startswith(prefix))
        return tightenings([each for each in own if not each.prefix.startswith(elsewhere)], self._placed)

    @cached_property
    def _joints(self) -> list[PlacedJoint]:
        return self.model.joints()

    @cached_property
    def _placed(self) -> list[Placed]:
        return self.model.place()


def _drawing(explosion: Explosion, at_rest: list[Placed], usual: Vector, wording: _Wording) -> Drawing:
    """`at_rest` are the parts of the explosion, in their order."""

    def pulled(eye: Vector | None) -> Apart:
        moves, trails, _ = explosion.seen_from(eye)
        return Apart([item._replace(frame=Frame(moves[item.path]) @ item.frame) for item in at_rest], trails)

    file, title, labels, tables, first_notes, last_notes = wording
    view, hidden = ballooned(*clearest(pulled, labels, usual), labels, PIXELS)
    notes = first_notes + ["Each part goes home along its chain line."] * bool(view.marks[0][1].length)
    notes += _piecemeal(explosion, {item.path: label for item, label in zip(at_rest, labels, strict=True)})
    notes += last_notes
    notes += [f"Dashed, because other parts hide them from here: {', '.join(hidden)}."] * bool(hidden)
    least = min(SMALLEST + EACH_BALLOON * len(view.leaders), LARGEST)
    return Drawing(file, title, [view], tables, notes, least=least, to_scale=False)


def _piecemeal(explosion: Explosion, labels: Mapping[str, str]) -> Iterator[str]:
    """Notes on the subassemblies that cannot go in whole. `labels` are by path."""
    in_place = explosion.seen_from(None).in_place
    for paths, words in (
        (in_place, "Shown fitted, because they are built where they stand"),
        (explosion.piecemeal - in_place, "Shown complete, but they go in bare and their other parts follow"),
    ):
        if marks := dict.fromkeys(mark for path, mark in labels.items() if path in paths):
            yield f"{words}: {', '.join(marks)}."
