"""Write a self-contained HTML page in the house style. Every value put into it is escaped."""

import base64
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from parts.catalog.rack import as_sold
from parts.export.report import wording
from parts.export.report.mathml import equation
from parts.export.report.plots import svg

TEMPLATES = Path(__file__).with_name("templates")


def write_page(file: Path, template: Path, **context: Any) -> None:
    save_page(file, page_of(template, **context))


def page_of(template: Path, **context: Any) -> str:
    """`template` may extend `page.html` and import `macros.html`, wherever it lies itself."""
    return _environment(template.parent).get_template(template.name).render(context)


def save_page(file: Path, page: str) -> None:
    file.write_bytes(page.encode(errors="replace"))  # a file's name may hold bytes that are no letter


@cache
def _environment(folder: Path) -> Environment:
    """It keeps the templates that it has compiled."""
    environment = Environment(
        loader=FileSystemLoader([folder, TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "show": wording.quantity,
        "as_sold": as_sold,
        "words": wording.words,
        "margin": wording.margin,
        "equation": equation,
        "svg": svg,
        "png": _png_address,
    }
    return environment


def _png_address(picture: Path) -> str:
    return "data:image/png;base64," + base64.b64encode(picture.read_bytes()).decode()
