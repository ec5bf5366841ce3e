"""The fitter's sheet: every tightening torque, what to grease, what to set, and the machine's own notes."""

from collections.abc import Iterable, Mapping

from parts.export.drawings.keeping import Batch
from parts.export.drawings.paper.tables import Table
from parts.export.drawings.paper.title_block import Title
from parts.export.drawings.sheets.common import by_number
from parts.export.drawings.sheets.layout import Drawing
from parts.export.joining import consumables
from parts.export.listing import Item
from parts.export.lubricants import lubrication_points
from parts.export.settings import settings_of
from parts.export.tightening import Tightening, hose_ends, tightenings, undeclared
from parts.model.assembly import Model

NONE = "–"
NOTES = (
    "Item numbers are those of bom.csv. The order of assembly, part by part, is in report.html.",
    "Tighten a group of bolts crosswise, first to half the torque. Check them after the first hours of work.",
    "Bolts' torques are calculated, and some are eased for a thin or a soft part: do not take them from a general "
    "table. The other torques, and the intervals, are workshop custom: a maker's own figure comes first.",
)


def service_batch(model: Model, number: str, items: Mapping[str, Item]) -> Batch:
    """One sheet, or none if there is nothing to tighten, grease or set."""
    placed, joints = model.place(), model.joints()
    greasing = [
        (point.where, _numbers(point.parts, items), point.lubricant, point.how, point.when or NONE)
        for point in lubrication_points(model)
    ]
    settings = [(each.what, _numbers(each.parts, items), each.value, each.how or NONE) for each in settings_of(model)]
    tables = [
        torque_table([*tightenings(joints, placed), *hose_ends(placed), *undeclared(joints, placed)], items),
        Table("SETTINGS", ("What", "Items", "Set to", "How"), settings, 90),
        Table("GREASING AND OILING", ("Where", "Items", "With", "How, and how much", "When"), greasing, 60),
    ]
    if not any(table.rows for table in tables):
        return Batch(list)
    steps = [(str(step), by_number(words, items)) for step, words in enumerate(model.order, 1)]
    tables += [
        Table("FITTING THIS MACHINE", ("Step", "Do"), steps, widest=180),
        Table("HAVE AT HAND", ("What", "For"), list(consumables(model).items())),
    ]
    title = Title("Torques, greasing and settings", number, NONE, NONE, NONE, NONE, NONE)
    return Batch(lambda: [Drawing("torques_and_settings", title, [], tables, NOTES, to_scale=False)], (title, tables))


def torque_table(rows: Iterable[Tightening], items: Mapping[str, Item]) -> Table:
    cells = [
        (
            row.name,
            _numbers(row.parts, items),
            _numbers(row.holds, items),
            str(row.quantity),
            row.thread or NONE,
            row.torque,
            row.agent or NONE,
        )
        for row in rows
    ]
    return Table("TIGHTENING, LIGHTLY OILED", ("Joint", "Turn", "Holds", "Qty", "Thread", "Torque", "With"), cells, 70)


def _numbers(names: Iterable[str], items: Mapping[str, Item]) -> str:
    """An existing part has no number."""
    return ", ".join(str(items[name].number) for name in names if name in items) or NONE
