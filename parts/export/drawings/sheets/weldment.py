"""The sheets of a weldment: where each piece goes, and the welds that hold it."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from parts.export.drawings.paper.tables import Table
from parts.export.drawings.paper.title_block import Title
from parts.export.drawings.sheets.common import by_number, kilograms, meshes, parts_list, spoken
from parts.export.drawings.sheets.layout import Drawing
from parts.export.drawings.sheets.placing import MOST_TAGS, SQUARE_TO, place
from parts.export.drawings.sheets.seam_list import finishing_table, listed, procedure_table, seam_table
from parts.export.drawings.sheets.units import Unit, units_of
from parts.export.drawings.sheets.weld_balloons import ballooned
from parts.export.drawings.sheets.weld_bores import call_out_bores
from parts.export.drawings.sheets.weld_stance import main_frame
from parts.export.drawings.sheets.weld_views import weld_pictures
from parts.export.drawings.views.projection import Lines
from parts.export.drawings.views.raster import Scene
from parts.export.drawings.views.view import BELOW, FRONT, RIGHT_OF, View, looking
from parts.export.listing import Item
from parts.export.welding.beads import beads_of
from parts.export.welding.closing import closing_seam
from parts.export.welding.finishing import ABOUT_WELDING, bored_later
from parts.model.assembly import Placed, State
from parts.model.frame import ORIGIN
from parts.model.shape import ROUND

__all__ = ["MOST_TAGS", "PIXELS", "SQUARE_TO", "WeldmentSheets", "weldment_drawing"]

PIXELS = 700
CROWDED = 6  # seams; with more, they get a sheet of their own
USUAL_VIEW, LARGE_VIEW = 140, 220  # mm across: the most that is asked for a main view, and for a crowded one
SMALLEST_PICTURE, EACH_SEAM, LARGEST_PICTURE = 130, 8, 380  # mm across, on that sheet
SMALLER = 0.8  # by which they may shrink, twice, to fit smaller paper
AXES = {FRONT: "X →  Y ↑", BELOW: "X →  Z ↓", RIGHT_OF: "Z →  Y ↑"}
HOW_TO_PLACE = (
    "X, Y and Z run from the ringed zeros, and # names the items that a figure places. Left, lower and near are as "
    "the main view shows them. A piece lies square, as drawn, unless its angle is given. Bracketed figures are for "
    "reference."
)
HOW_TO_WELD = (
    "Symbols are to ISO 2553, system A: z is a fillet's leg and s a weld's depth, and the length is that of each run. "
    "Heavy lines show the welds. Tack and check each piece before you weld it."
)
WeldmentKey = tuple[object, ...]


@dataclass
class WeldmentSheets:
    """`names` gives each weldment's name on the sheets, such as W2, by its unit's key."""

    unit: Unit
    number: str
    quantity: int
    items: Mapping[str, Item]
    names: Mapping[WeldmentKey, str]
    state: State
    goes_into: str = ""  # the larger weldments that it is built into

    def __post_init__(self) -> None:
        self.into = main_frame(self.unit).inverse()
        self.parts = [item._replace(frame=self.into @ item.frame) for item in self.unit.parts]
        self.beads = beads_of(self.unit.assembly, self.state)
        self.seams = listed(self.beads, self.labels)

    def drawings(self, crowded: float = CROWDED) -> list[Drawing]:
        """One sheet; or one to set the pieces by, and one to weld by."""
        views, size = _views(self.parts), 40 + 8 * len(set(self.labels.values()))
        placing = [self._parts_list(), *place(self._placed(), self.labels, views)]
        pieces = [] if self.goes_into else [item for item in self.parts if item.part.kind != "context"]
        boring = call_out_bores(pieces, self.labels, self.unit.assembly.notes, views)
        is_crowded = len(self.seams) > crowded
        least = min(LARGE_VIEW if is_crowded else USUAL_VIEW, size + max(views[0].box.width, views[0].box.height) / 14)
        pictures = weld_pictures(self.parts, self.seams, self.labels, self.into, cut=is_crowded)
        name, notes, welded = self.unit.assembly.name, list(self._notes()), [picture.view for picture in pictures]
        called = self.unit.assembly.title or spoken(name.removesuffix("_weldment"))
        title = self._title(f"{called} (weldment)", self.number)
        if not is_crowded:
            more = ballooned(self.parts, self.labels, pictures)
            tables = [*placing, *self._welding()]
            notes += [*boring, HOW_TO_PLACE, HOW_TO_WELD]
            return [Drawing(name, title, [*views, *welded, *more], tables, notes, least=least)]
        second = title._replace(name=title.name.replace("(weldment)", "(welds)"), number=f"{self.number}.2")
        setting = [*notes, *boring, HOW_TO_PLACE, f"The welds are on {second.number}. Read it first: some cannot wait."]
        welding = [*notes, HOW_TO_WELD, f"The items and their places are on {self.number}."]
        first = Drawing(name, title, [*views, *ballooned(self.parts, self.labels, [])], placing, setting, least=least)
        welds = Drawing(f"{name}_welds", second, welded, self._welding(), welding, to_scale=False)
        size = min(LARGEST_PICTURE, SMALLEST_PICTURE + EACH_SEAM * len(self.seams))
        scales = [size / welds.size * SMALLER**step for step in range(10)]
        return [first, replace(welds, least=0.99 * SMALLER**2 * size, scales=scales)]

    @cached_property
    def inner(self) -> list[Unit]:
        """The smaller weldments that are built into it."""
        found = [each for each in units_of(self.unit.assembly, self.state) if each.key in self.names]
        return [each for each in found if not any(each.path.startswith(f"{other.path}/") for other in found)]

    @cached_property
    def labels(self) -> dict[str, str]:
        """By path: a piece's item number, or the name of the smaller weldment that it comes in."""
        labels = {}
        for item in self.unit.parts:
            own = str(self.items[item.part.name].number) if item.part.name in self.items else spoken(item.part.name)
            labels[item.path] = next((self.names[each.key] for each in self.inner if each.holds(item)), own)
        return labels

    @cached_property
    def loose(self) -> list[Placed]:
        """The listed pieces that come one by one."""
        return [item for item in self.unit.listed if not any(each.holds(item) for each in self.inner)]

    def _placed(self) -> list[Placed]:
        """A smaller weldment is set by those of its pieces that are welded here, unless it could turn about them."""
        welded = {piece.path for bead in self.beads for piece in bead.pieces}
        spared: set[str] = set()
        for each in self.inner:
            own = [item for item in self.parts if each.holds(item)]
            if any(item.path in welded and item.form.symmetry != ROUND for item in own):
                spared |= {item.path for item in own} - welded
        return [item for item in self.parts if item.path not in spared]

    def _parts_list(self) -> Table:
        counts = Counter(self.names[each.key] for each in self.inner)
        return parts_list(self.loose, self.items, [(name, str(count), "Weldment") for name, count in counts.items()])

    def _welding(self) -> list[Table]:
        """What is in a smaller weldment is finished with the whole, after the last of the heat."""
        numbers = {item.path: str(self.items[item.part.name].number) for item in self.unit.listed}
        labels = numbers | {
            path: f"{numbers[path]} of {name}" for path, name in self.labels.items() if numbers.get(path, name) != name
        }
        finishing = finishing_table([] if self.goes_into else self.unit.listed, labels, self.unit.assembly.notes)
        procedure = procedure_table(self.beads, self.unit.listed, bool(finishing.rows), self.goes_into)
        return [seam_table(self.seams, self.labels), procedure, finishing]

    def _notes(self) -> Iterator[str]:
        """The weldment's own, and what the sheets of its pieces say of welding."""
        if self.inner:
            yield f"Weld up {', '.join(dict.fromkeys(self.names[each.key] for each in self.inner))} first."
        if self.goes_into and any(bored_later(item, self.unit.listed) for item in self.unit.listed):
            yield f"Leave its bores undersize: they are finished on {self.goes_into}."
        yield from (by_number(note, self.items) for note in self.unit.assembly.notes)
        said: dict[str, dict[str, None]] = {}
        for item in self.loose:
            closing = [seam.note] if (seam := closing_seam(item.form)) else []
            for note in (*closing, *filter(ABOUT_WELDING.search, item.part.notes)):
                said.setdefault(note, {})[self.labels[item.path]] = None
        yield from (f"Item {', '.join(labels)}: {note}" for note, labels in said.items())

    def _title(self, name: str, number: str) -> Title:
        materials = ", ".join(dict.fromkeys(item.part.material for item in self.unit.listed))
        mass = kilograms(sum(self.items[item.part.name].mass for item in self.unit.listed))
        tolerance = "ISO 13920-BF; machined 2768-m"
        return Title(name, number, materials, "see the parts list", str(self.quantity), mass, tolerance)


def weldment_drawing(
    unit: Unit, number: str, quantity: int, items: Mapping[str, Item], inner: list[str], state: State | None = None
) -> Drawing:
    """All on one sheet. `inner` names the smaller weldments that are built into it, in their order."""
    keys = dict.fromkeys(each.key for each in units_of(unit.assembly, state or {}) if each.assembly.welded)
    sheets = WeldmentSheets(unit, number, quantity, items, dict(zip(keys, inner, strict=False)), state or {})
    return sheets.drawings(crowded=np.inf)[0]


def _views(parts: list[Placed]) -> list[View]:
    views: list[View] = []
    for slot in (FRONT, BELOW, RIGHT_OF):
        frame = looking(ORIGIN, slot)
        visible, hidden = Scene(meshes(parts), frame, PIXELS).lines(hidden=True)
        views.append(
            View(
                frame,
                Lines(visible, hidden),
                slot,
                caption=AXES[slot],
                given=views[0].given if views else {},
                places=1,
                signs=(1, -1 if slot == BELOW else 1),
            )
        )
    return views
