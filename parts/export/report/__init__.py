"""`report.html`: one file that needs no network, and prints."""

import html
import re
from pathlib import Path
from typing import Any
from urllib.parse import quote

from parts.export.report import tables
from parts.export.report.page import TEMPLATES, page_of, save_page
from parts.export.result import NOT_FOR_FABRICATION, Result
from parts.export.summary import summary
from parts.model.assembly import Model

WORST_FIRST = ("fail", "warn", "pass")
LINKS = re.compile("<!-- files of (.*?) -->")  # in making.html


def write(result: Result, model: Model | None, folder: Path) -> None:
    finish(draft(result, model), folder)


def draft(result: Result, model: Model | None) -> str:
    """The page, but for its links to each part's files. So it can be set before those are written."""
    checks = result.sheet.checks
    return page_of(
        TEMPLATES / "report.html",
        result=result,
        about=result.parameters.machine.about,
        rejected=NOT_FOR_FABRICATION,
        checks={status: [check for check in checks if check.status == status] for status in WORST_FIRST},
        to_measure=summary(result, with_parts=False)["to_measure"],
        plots=result.plots(),
        comparisons=tables.comparisons(result),
        settings=tables.settings(result.parameters),
        built=_built(result, model) if model else None,
    )


def finish(page: str, folder: Path) -> None:
    """Write a `draft` in a pack, with a link to each file that a part has there."""

    def links(blank: re.Match[str]) -> str:
        files = tables.files_named(html.unescape(blank[1]), folder)
        return "".join(f'<a href="{quote(address)}">{word}</a> ' for word, address in files.items())

    save_page(folder / "report.html", LINKS.sub(links, page))


def _built(result: Result, model: Model) -> dict[str, Any]:
    """What only a design with solids has. These imports load the CAD kernel."""
    from parts.export import buying, cost, joining
    from parts.export.listing import items
    from parts.export.lubricants import lubrication_points
    from parts.export.nesting import nests
    from parts.export.report.order import stages
    from parts.export.report.scene import scene
    from parts.export.settings import settings_of

    listed = items(model)
    return {
        "scene": scene(result, model, listed),
        "listed": listed,
        "masses": {
            kind: sum(item.mass * item.quantity for item in listed if item.part.kind == kind)
            for kind in ("made", "bought")
        },
        "reworked": [part for part, _ in model.parts() if part.rework],
        "bars": buying.bars_to_buy(listed),
        "plates": nests(listed, result.parameters.shop.sheet),
        "cost": cost.estimate(model, result.parameters.shop),
        "left_out_of_cost": cost.LEFT_OUT,
        "kerf": buying.KERF,
        "joints": joining.joint_rows(model),
        "consumables": joining.consumables(model),
        "lubrication": lubrication_points(model),
        "adjustments": settings_of(model),
        "order": model.order,
        "stages": stages(model, {item.part.name: item.number for item in listed}),
    }
