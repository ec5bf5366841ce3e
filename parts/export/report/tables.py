"""Rows for the report's tables."""

from pathlib import Path
from typing import NamedTuple

from parts.export.report.wording import per_cent, quantity
from parts.export.result import Result
from parts.inputs.parameters import Parameters
from parts.inputs.writing import ASSUMED, flat_values, kinds_of, meanings_of, written
from parts.model.part import Part

AGREES = 0.01  # a printed figure within this share of the computed one is only rounded


class Comparison(NamedTuple):
    """A figure that a paper prints, beside the one computed here."""

    name: str
    printed: str
    computed: str  # empty if the sheet has no such line
    difference: str
    differs: bool
    note: str


class Setting(NamedTuple):
    key: str
    value: str
    meaning: str
    assumed: bool


def comparisons(result: Result) -> list[Comparison]:
    rows = []
    for name, figure in result.parameters.printed.items():
        step = result.sheet.steps.get(name)
        printed, difference, differs = quantity(f"{figure.value:.12g}", step.unit if step else ""), "", False
        if step and not isinstance(step.value, str):
            error = figure.value - step.value
            differs = abs(error) > AGREES * abs(step.value) + 1e-9
            difference = (per_cent(error / abs(step.value)) if step.value else "differs") if differs else "agrees"
        computed = quantity(step.value, step.unit) if step else ""
        rows.append(Comparison(name, printed, computed, difference, differs, figure.note))
    return rows


def settings(parameters: Parameters) -> list[Setting]:
    kinds, described = kinds_of(parameters), meanings_of(parameters)
    rows = []
    for key, value in flat_values(parameters).items():
        shown = value if isinstance(value, str) else written(value, kinds[key]).strip('"')
        comment = described.get(key, "")
        rows.append(Setting(key, shown, comment.removesuffix(ASSUMED).strip(), comment.endswith(ASSUMED)))
    return rows


def files_of(part: Part, folder: Path) -> dict[str, str]:
    """The part's own files in the pack: the address of each, by the word for it."""
    return files_named(part.name, folder)


def files_named(name: str, folder: Path) -> dict[str, str]:
    addresses = {"drawing": f"drawings/{name}.pdf", "DXF": f"dxf/{name}.dxf", "STEP": f"step/{name}.step"}
    return {word: address for word, address in addresses.items() if (folder / address).is_file()}
