"""Everything known about one design once it has been sized and checked."""

import hashlib
import json
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from parts.catalog.edits import edited_tables
from parts.inputs.parameters import Parameters
from parts.inputs.writing import flat_values
from parts.model.about import Plot
from parts.model.sheet import Sheet

if TYPE_CHECKING:
    from parts.model.assembly import Model

NOT_FOR_FABRICATION = "REJECTED - NOT FOR FABRICATION"
UNSTAMPED = "<prints>"  # stands for the fingerprint in a file that is kept for other designs, and is as long


@dataclass(frozen=True)
class Result:
    parameters: Parameters
    sheet: Sheet
    sizes: Any  # the machine's own sizing result; None if sizing gave up
    model: "Model | None" = None  # None before the geometry is made, or if it could not be

    @property
    def name(self) -> str:
        return self.parameters.name

    @property
    def passed(self) -> bool:
        return self.sheet.passed

    @cached_property
    def fingerprint(self) -> str:
        """Eight characters that change when any parameter does or the catalog is edited, and only then."""
        text = json.dumps([self.parameters.machine.name, flat_values(self.parameters)], sort_keys=True)
        if edited := edited_tables():
            text += json.dumps(edited)
        return hashlib.sha256(text.encode()).hexdigest()[:8]

    def plots(self) -> list[Plot]:
        machine = self.parameters.machine
        with self.parameters.shop.in_force():
            return machine.module("plots").plots(self.sizes) if self.sizes and machine.has("plots") else []
