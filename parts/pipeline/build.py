"""Take designs the whole way, to their packs."""

import json
import time
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from parts import store
from parts.inputs.parameters import Parameters
from parts.inputs.writing import flat_values, values_key
from parts.pipeline import road
from parts.pipeline.advising import size_and_advise
from parts.pipeline.assistant import Claims, Errand, assistant
from parts.pipeline.manifest import Manifest
from parts.pipeline.namesakes import source_of
from parts.pipeline.pack import CACHE, NotDelivered, Shelf
from parts.pipeline.versions import code_version
from parts.pipeline.workers import run_each
from parts.pipeline.writing import write_pack

# What `--only` chooses from. Each is a module of `parts.export` with `write(result, model, folder)`.
OUTPUTS = ("step", "stl", "dxf", "cut", "drawings", "report")
TRIM_EVERY = 120  # seconds, in a watch


@dataclass(frozen=True)
class Job:
    parameters: Parameters
    out: Path
    outputs: tuple[str, ...] = OUTPUTS
    use_cache: bool = True

    @property
    def shelf(self) -> Shelf:
        return Shelf(self.out, self.parameters.name, source_of(self.parameters.file, self.out))

    @cached_property
    def key(self) -> str:
        """Of everything that its pack is made from."""
        parameters = self.parameters
        return store.content_key(
            code_version(parameters.machine), parameters.name, values_key(parameters), self.outputs
        )


@dataclass(frozen=True)
class Built:
    report: dict[str, Any]
    folder: Path
    unchanged: bool  # the pack was up to date, and was left alone
    outdated: Path | None  # an earlier pack that passed, from other parameters than this rejected one
    notes: tuple[str, ...] = ()  # what of the user's was kept, and where


def build_all(
    jobs: Sequence[Job], processes: int, say: road.Say = road.quiet
) -> Iterator[tuple[Job, Built | Exception]]:
    """Yield each job as it ends. One that goes wrong does not stop the others."""
    to_do = []
    for job in jobs:
        shelf = job.shelf
        try:
            with shelf.locked(say):
                built: Built | Exception | None = _up_to_date(job, shelf) or _from_waiting(job, shelf)
        except NotDelivered as error:
            built = error
        if built:
            yield job, built
        else:
            to_do.append(job)
    if min(processes, len(to_do)) > 1:
        to_do.sort(key=lambda job: -len(flat_values(job.parameters)))  # the largest first, so that none runs on alone
        with closing(run_each(_build_afresh, to_do, processes, say)) as outcomes:
            yield from ((to_do[index], outcome) for index, outcome in outcomes)
        return
    for count, job in enumerate(to_do):
        try:
            if count:
                road.make_room(0)
            yield job, build(job, say, assisted=processes > 1)
        except Exception as error:
            yield job, error


def build(job: Job, say: road.Say = road.quiet, assisted: bool = False) -> Built:
    def tell(step: str) -> None:
        say(f"{job.parameters.name}: {step}")

    shelf = job.shelf
    with shelf.locked(say):
        shelved = job.out / CACHE / "store" if job.use_cache else shelf.scratch
        cache = store.Store(shelved, code_version(job.parameters.machine))
        draw, export = "drawings" in job.outputs, bool({"step", "stl"} & set(job.outputs))
        claims = Claims.inside(shelf.scratch)
        errand = Errand(job.parameters, cache, draw, export, job.outputs, claims) if assisted else None
        with store.using(cache), job.parameters.shop.in_force(), assistant(errand) as second:
            result = road.check(size_and_advise(job.parameters), tell)
            with shelf.staging(result.passed, job.key) as folder:
                report = write_pack(result, job.outputs, folder, tell, second, claims)
                tell("delivering")
                written = time.time_ns()
        if job.use_cache:
            pack = shelf.folder(result.passed)
            shelf.seal.set_on(pack, Manifest.read(pack), written)
        _trim(cache, time.monotonic() // TRIM_EVERY)
        return _delivered(shelf, report, unchanged=False)


@lru_cache(maxsize=8)
def _trim(cache: store.Store, period: float) -> None:
    """Once in each period, since it looks at every entry."""
    cache.trim()


def _build_afresh(job: Job, say: road.Say) -> Built:
    """In a worker, whose last design is of no more use."""
    road.make_room(0)
    return build(job, say)


def _up_to_date(job: Job, shelf: Shelf) -> Built | None:
    for passed in (True, False):
        if report := _report_of(job, shelf, shelf.folder(passed)):
            return _delivered(shelf, report, unchanged=True)
    return None


def _from_waiting(job: Job, shelf: Shelf) -> Built | None:
    """Deliver the pack that an earlier build of this job finished, but could not put in place."""
    for waiting in (*shelf.waiting(True), *shelf.waiting(False)):
        if report := _report_of(job, shelf, waiting):
            with shelf.staging(report["passed"], job.key) as folder:
                Manifest.read(waiting).copy_files(waiting, folder)
            return _delivered(shelf, report, unchanged=False)
    return None


def _report_of(job: Job, shelf: Shelf, folder: Path) -> dict[str, Any] | None:
    """The report in a folder, if that holds the whole of this job's pack."""
    manifest = Manifest.read(folder)
    if job.use_cache and manifest.key == job.key and shelf.seal.vouches_for(folder, manifest):
        return dict(json.loads((folder / "report.json").read_text(encoding="utf-8")))
    return None


def _delivered(shelf: Shelf, report: dict[str, Any], unchanged: bool) -> Built:
    passed, good = report["passed"], shelf.folder(True)
    shelf.withdraw_waiting(passed)
    if passed:
        shelf.withdraw_rejected()
    outdated = not passed and Manifest.read(good).files
    return Built(report, shelf.folder(passed), unchanged, good if outdated else None, tuple(shelf.notes))
