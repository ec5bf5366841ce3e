"""Put a spare core to work on the same design.

The assistant takes the build's work from the far end, and leaves its answers in the store for the build to
find. It also writes the drawings, and any other output that it claims first, on the guess that the solids will
pass their checks. The build never depends on it: whatever it does not deliver, the build does itself.
"""

import importlib
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from parts import store
from parts.export.result import Result
from parts.inputs.parameters import Parameters
from parts.model.assembly import Model
from parts.pipeline import road
from parts.pipeline.advising import size_and_advise
from parts.pipeline.manifest import files_in
from parts.pipeline.workers import Worker

SHARED = ("cut", "dxf", "step")  # the outputs that either process may write, as the assistant comes to them


class Claims(NamedTuple):
    """Who writes which output: whoever is first to make a folder of its name."""

    folder: Path

    @classmethod
    def inside(cls, scratch: Path) -> "Claims":
        """In a new folder, which an assistant that is still on an earlier errand knows nothing of."""
        scratch.mkdir(parents=True, exist_ok=True)
        return cls(Path(tempfile.mkdtemp(dir=scratch)))

    def take(self, output: str) -> bool:
        try:
            (self.folder / output).mkdir()
        except OSError:
            return False
        return True


class Errand(NamedTuple):
    parameters: Parameters
    cache: store.Store
    draw: bool
    export: bool = False  # whether the parts are wanted as they are made, for STEP or STL
    outputs: tuple[str, ...] = ()  # those beside the drawings that it may claim
    claims: Claims | None = None


class Drawn(NamedTuple):
    passed: bool  # the verdict that the sheets carry
    files: dict[str, bytes]


@dataclass
class Assistant:
    worker: Worker | None
    _is_out: bool = field(default=False, init=False)  # on an errand, whose outcome is still to come

    def send_on(self, errand: Errand) -> None:
        self._outcome()  # of its last errand: if both sent at once, each could wait on the other for good
        if not (self.worker and self.worker.process.is_alive()):  # a watch may outlast its assistant
            self.worker = Worker.start(_work_ahead)
        self.worker.give(0, errand)
        self._is_out = True

    def _outcome(self) -> object:
        was_out, self._is_out = self._is_out, False
        return self.worker.outcome() if self.worker and was_out else None

    @property
    def is_at_work(self) -> bool:
        return bool(self.worker and self._is_out and not self.worker.has_answered)

    def deliver_drawings(self, passed: bool, folder: Path) -> bool:
        """Wait for its drawings and what else it claimed, and write them. False if it has none with this verdict."""
        drawn = self._outcome()
        if not isinstance(drawn, Drawn) or drawn.passed != passed:
            return False
        for name, data in drawn.files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(data)
        return True


_standing: list[Assistant] = []


@contextmanager
def standing_assistant() -> Iterator[Assistant]:
    """One process runs every errand within this block, and so keeps its kernel and its solids."""
    if _standing:
        yield _standing[0]
        return
    _standing.append(second := Assistant(None))
    try:
        yield second
    finally:
        _standing.clear()
        if second.worker:
            second.worker.stop()


@contextmanager
def assistant(errand: Errand | None) -> Iterator[Assistant]:
    """With no errand, one that does nothing."""
    if errand is None:
        yield Assistant(None)
        return
    with standing_assistant() as second:
        second.send_on(errand)
        with store.expecting(lambda: not errand.draw and second.is_at_work):
            yield second


def check_assisted(parameters: Parameters, say: road.Say = road.quiet) -> Result:
    """Size and check a design on two cores. The store that they share is thrown away."""
    with store.temporary() as shared, assistant(Errand(parameters, shared, draw=False)):
        return road.check(size_and_advise(parameters), say)


def _work_ahead(errand: Errand, say: road.Say) -> Drawn | None:
    road.load_kernel()
    road.make_room()
    from parts.solids.body import body_of

    with store.using(errand.cache), errand.parameters.shop.in_force():
        sized = road.size(errand.parameters)
        model = errand.parameters.machine.module("assembly").assemble(sized.sizes)
        for item in reversed(model.place()):
            _ = body_of(item.form).mesh, body_of(item.form).box, body_of(item.form).volume
        if errand.draw:
            return _write_ahead(errand, sized, model)
        _check_ahead(errand, sized, model)
        return None


def _check_ahead(errand: Errand, sized: Result, model: Model) -> None:
    from parts.checks.inspection import inspect_from_the_far_end
    from parts.export.duties import made_forms
    from parts.solids.body import body_of

    inspect_from_the_far_end(model, sized.sheet, road.design_key(errand.parameters))
    for _, form in reversed(made_forms(model) if errand.export else []):
        _ = body_of(form).mesh


def _write_ahead(errand: Errand, sized: Result, model: Model) -> Drawn:
    from parts.export import drawings
    from parts.export.report.plots import svg

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        drawings.write(sized, model, folder)
        if "report" in errand.outputs and errand.claims and errand.claims.take("plots"):
            for plot in sized.plots():
                svg(plot)  # into the store
        for output in SHARED:
            if output in errand.outputs and errand.claims and errand.claims.take(output):
                importlib.import_module(f"parts.export.{output}").write(sized, model, folder)
        return Drawn(sized.passed, {name: (folder / name).read_bytes() for name in files_in(folder)})
