"""Sheets of sections through the shaft lines. Small sections share a sheet."""

from collections import Counter
from collections.abc import Mapping
from itertools import count
from string import ascii_uppercase
from typing import NamedTuple

from parts.checks.seats import is_rolling
from parts.export.drawings.keeping import Batch, as_placed
from parts.export.drawings.paper.packing import TOP_LEFT, Block, Packing
from parts.export.drawings.paper.sketch import Box, Sketch
from parts.export.drawings.paper.tables import Table
from parts.export.drawings.paper.title_block import Title
from parts.export.drawings.sections.plane import Plane, boxes_of, plane_through
from parts.export.drawings.sections.section import Section, fit_of, section_of
from parts.export.drawings.sections.shaft_lines import ShaftLine, shaft_lines
from parts.export.drawings.sections.slicing import in_sight
from parts.export.drawings.sheets.common import described, spoken
from parts.export.drawings.sheets.layout import Drawing, Marker
from parts.export.listing import Item
from parts.model.assembly import Model, Placed
from parts.solids.mesh import Points

LETTERS = [letter for letter in ascii_uppercase if letter not in "IOQ"]
ROUND_IT = 26.0  # mm of paper that a section's balloons take, on each side
ROOM = Box(0, 0, 556, 392)  # for the sections on a sheet of A2
TABLES = (Box(426, 0, 556, 270), Box(366, 0, 556, 80))  # where its lists, notes and title block go
LARGEST = 490.0, 290.0  # mm across and up, of one section on paper
LEAST_SCALES = (1 / 1.5, 1 / 2, 1 / 2.5, 1 / 3)  # the first at which it is no larger; full size is used if it fits
NOTES = (
    "Shafts, pins, keys and fasteners are not cut. A dotted edge is a break: the part goes on.",
    "Each plane is turned about its shaft to meet its keys, and the most screws and nipples.",
    "The general arrangement shows where each section lies. Any torques and settings are on sheet T1.",
    "A fit gives the bore's class first.",
)
BEARINGS = (
    "Balls and rollers are symbols, which show the way that a bearing faces. Press it only by the ring that is tight. "
    "A fit beside its ring gives only the other part's class."
)
SEALS = "A shaft seal is drawn plain. Grease its lip, and fit it with its spring toward the lubricant."


class _Cutting(NamedTuple):
    """A shaft line, the plane through it, and how many like it the machine has."""

    line: ShaftLine
    plane: Plane
    alike: int


def section_batch(model: Model, prefix: str, items: Mapping[str, Item]) -> Batch:
    """The sections share their sheets and their letters, so they are drawn together."""
    placed = model.place()
    boxes = boxes_of(placed)
    cuttings = _cuttings(model, placed, boxes)
    panes = [(each.plane.frame, pane.box) for each in cuttings for pane in each.plane.panes]
    near = [placed[index] for index in sorted({index for pane in panes for index in in_sight(boxes, *pane)})]
    seats = [seat for each in cuttings for _, seat in each.line.seatings]
    parts = {item.part.name: item.part for item in (*near, *(item for seat in seats for item in seat[:2]))}
    numbers = [(name, item.number) for name, item in items.items() if name in parts]
    return Batch(
        lambda: _drawings(cuttings, near, prefix, items),
        ([_as_cut(each) for each in cuttings], as_placed(near), parts, numbers, prefix),
    )


def _drawings(cuttings: list[_Cutting], placed: list[Placed], prefix: str, items: Mapping[str, Item]) -> list[Drawing]:
    sections = []
    for line, plane, alike in cuttings:
        if (section := section_of(line, plane, placed, items)).cut:
            section.view.caption = _name(line).upper() + f" ({alike} ALIKE)" * (alike > 1)
            sections.append(section)
    letters = (letter * times for times in count(1) for letter in LETTERS)
    drawings = []
    for number, shared in enumerate(_shared(sections), 1):
        lettered = {next(letters): section for section in shared}
        for letter, section in lettered.items():
            section.view.caption = f"{letter}-{letter}: {section.view.caption}"
        drawings.append(_drawing(lettered, prefix, number, items))
    return drawings


def _cuttings(model: Model, placed: list[Placed], boxes: Points) -> list[_Cutting]:
    """The line with most seats comes first. One that an earlier plane shows whole needs none of its own."""
    found: list[_Cutting] = []
    for line, alike in sorted(shaft_lines(model), key=lambda each: -len(each[0].seatings)):
        hosts = (other for other, plane, _ in found if all(len(plane.on_seat(seat)) == 2 for _, seat in line.seatings))
        if host := next(hosts, None):
            host.seatings.extend(line.seatings)
        else:
            found.append(_Cutting(line, plane_through(line, placed, boxes), alike))
    return found


def _as_cut(cutting: _Cutting) -> object:
    """All that a sheet shows of it. The loads of its joints are left out, since nearly any edit changes them."""
    line, plane, alike = cutting
    seats = [(joint.agent, joint.secured, seat.inner.path, seat.outer.path, seat[2:]) for joint, seat in line.seatings]
    return line.axis, seats, as_placed(line.parts), plane, alike


def _name(line: ShaftLine) -> str:
    """After the made part with most seats; of several, the one inside."""
    parts = [seat.inner for _, seat in line.seatings] + [seat.outer for _, seat in line.seatings]
    seats = Counter(item.path for item in parts)
    chief = max(parts, key=lambda item: (item.part.kind == "made", item.part.kind == "bought", seats[item.path]))
    return spoken(chief.part.name)


def _marker(words: str, section: Section) -> Marker:
    seat = section.line.seatings[0].seat
    middle = seat.axis.point(z=(seat.bore.low + seat.bore.high) / 2)
    return Marker(words, middle, section.line.axis.z, section.plane.frame.z)


def _scale(section: Section) -> float:
    most = min(LARGEST[0] / section.view.box.width, LARGEST[1] / section.view.box.height)
    return next((scale for scale in LEAST_SCALES if scale <= most), LEAST_SCALES[-1])


def _shared(sections: list[Section]) -> list[list[Section]]:
    """Those of each sheet: the largest first, each on the first sheet that has room for it."""
    sheets: list[tuple[Packing, list[Section]]] = []
    for section in sorted(sections, key=lambda each: -each.view.box.width * each.view.box.height):
        block = Block(Sketch(), [Box(*(edge * _scale(section) for edge in section.view.box)).grown(ROUND_IT)])
        shared = next((shared for packing, shared in sheets if packing.place(block, TOP_LEFT)), None)
        if shared is None:
            packing, shared = Packing(ROOM, {Block(Sketch(), TABLES): (0, 0)}), []
            if not packing.place(block, TOP_LEFT):
                packing.places[Block(Sketch(), [ROOM])] = (0, 0)  # it has the sheet to itself
            sheets.append((packing, shared))
        shared.append(section)
    return [shared for _, shared in sheets]


def _drawing(sections: Mapping[str, Section], prefix: str, number: int, items: Mapping[str, Item]) -> Drawing:
    name = f"Section{'s' * (len(sections) > 1)} {', '.join(f'{letter}-{letter}' for letter in sections)}"
    title = Title(name, f"{prefix}-S{number}", "see the parts list", "–", "–", "–", "–")
    views = [section.view for section in sections.values()]
    cut = {item.part.name for section in sections.values() for item in section.cut}
    rows = [(str(item.number), described(item.part)) for name, item in items.items() if name in cut]
    tables = [Table("PARTS IN SECTION", ("Item", "Description"), rows), _fits(sections, items)]
    notes = [*NOTES, *[BEARINGS] * any(is_rolling(items[name].part) for name in cut)]
    notes += [SEALS] * any("shaft seal" in items[name].part.designation.casefold() for name in cut)
    notes += ["Grey outlines are existing parts."] * any(view.lines.context.length > 0 for view in views)
    drawing = Drawing("sections" if number == 1 else f"sections_{number}", title, views, tables, notes)
    drawing.least = 0.99 * drawing.size * min(map(_scale, sections.values()))
    drawing.markers = [_marker(f"{letter}-{letter} (S{number})", section) for letter, section in sections.items()]
    return drawing


def _fits(sections: Mapping[str, Section], items: Mapping[str, Item]) -> Table:
    def called(item: Placed) -> str:
        return str(items[item.part.name].number) if item.part.name in items else spoken(item.part.name).lower()

    rows = (
        (
            letter,
            f"{called(seat.inner)} in {called(seat.outer)}",
            fit_of(seat),
            seat.kind or "–",
            ", ".join(filter(None, (joint.agent, joint.secured))) or "–",
        )
        for letter, section in sections.items()
        for joint, seat in section.line.seatings
    )
    return Table("FITS", ("In", "Items", "Size", "Kind", "With"), list(dict.fromkeys(rows)))
