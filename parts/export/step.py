"""STEP AP242, in mm, with names, colours and one product for each part however often it is placed."""

from collections.abc import Collection
from itertools import chain, count
from pathlib import Path

from parts.export.duties import made_forms
from parts.export.result import NOT_FOR_FABRICATION, Result
from parts.export.step_file import Component, Product, StepFile
from parts.export.step_shapes import translated
from parts.model.assembly import Assembly, Model
from parts.model.part import Part
from parts.solids.body import Body, body_of


def write(result: Result, model: Model, folder: Path) -> None:
    mark = "" if result.passed else f" ({NOT_FOR_FABRICATION})"
    about = f"Tillwright {result.fingerprint}{mark}"
    tree = _Tree(model, result.name)
    tree.file.assembly(result.name + mark, tree.components(model.root))
    tree.file.save(folder / f"{result.name}.step", about)
    (folder / "step").mkdir()
    for part, form in made_forms(model):
        alone = StepFile()
        alone.part(part.name + mark, translated(body_of(form)), part.colour)
        alone.save(folder / "step" / f"{part.name}.step", f"{about}: inside threads are at tapping size")


class _Tree:
    """The products of a model in its working pose. No subassembly takes the name of a part, or the `title`."""

    def __init__(self, model: Model, title: str) -> None:
        self.file = StepFile()
        self._state = model.working
        self._names = {title, *(part.name for part, _ in model.parts())}
        self._parts: dict[str, dict[str, Product]] = {}  # by name, then by the key of the form

    def components(self, assembly: Assembly) -> list[Component]:
        """A subassembly is a product for each placement, because CadQuery's reader refuses two of one name."""
        found = []
        for child in assembly.children:
            item = child.item
            if isinstance(item, Part) and item.kind != "context":
                product = self._part(item, body_of(child.flexes(self._state) if child.flexes else item.form))
            elif isinstance(item, Assembly) and (inner := self.components(item)):
                beside = {other.name for other in assembly.children if other is not child}
                product = self.file.assembly(self._unused(child.name, beside), inner)
            else:
                continue
            found.append(Component(child.name, product, child.frame(self._state)))
        return found

    def _part(self, part: Part, body: Body) -> Product:
        ways = self._parts.setdefault(part.name, {})  # a belt or a spring may lie in several
        if body.key not in ways:
            name = self._unused(part.name) if ways else part.name
            ways[body.key] = self.file.part(name, translated(body), part.colour)
        return ways[body.key]

    def _unused(self, name: str, beside: Collection[str] = ()) -> str:
        """A second `beam` is `beam.2`."""
        options = chain([name], (f"{name}.{number}" for number in count(2)))
        found = next(option for option in options if option not in self._names and option not in beside)
        self._names.add(found)
        return found
