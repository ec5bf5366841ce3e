"""`build`."""

import argparse
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from parts.cli import terminal
from parts.cli.common import (
    FAILED,
    OTHER_FAULT,
    PASSED,
    TARGET_HELP,
    Commands,
    add_command,
    add_overrides,
    positive_integer,
    show_spellings,
)
from parts.cli.faults import complain, explain
from parts.cli.watching import watch
from parts.inputs.machines import PluginError
from parts.inputs.overrides import parse_overrides
from parts.inputs.parameters import Parameters, read_parameters, read_several
from parts.inputs.problems import InputError, Problem, suggest
from parts.inputs.shipped import default_targets
from parts.pipeline.assistant import standing_assistant
from parts.pipeline.build import OUTPUTS, Built, Job, build_all
from parts.pipeline.pack import REJECTED, NotDelivered
from parts.pipeline.workers import cores


def add_commands(commands: Commands) -> None:
    parser = add_command(commands, "build", "size, model, check and export designs", _build, target=False)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"{TARGET_HELP}; default: every file in ./params")
    add_overrides(parser)
    parser.add_argument("--out", type=Path, default=Path("exports"), metavar="DIR", help="default: exports")
    parser.add_argument("--only", metavar=",".join(OUTPUTS), help="write only these, beside the lists and report.json")
    parser.add_argument("--jobs", type=positive_integer, metavar="N", help="processes to use; default: one a core")
    parser.add_argument("--no-cache", action="store_true", help="work everything out afresh")
    parser.add_argument("--watch", action="store_true", help="build again whenever a file is saved, until Ctrl-C")


def _build(arguments: argparse.Namespace) -> int:
    outputs, processes = _outputs(arguments.only), arguments.jobs or cores()
    targets, status = arguments.targets or default_targets(), PASSED

    def read() -> list[Parameters]:
        return _distinct(read_several(targets, parse_overrides(arguments.set)))

    def deliver(designs: Sequence[Parameters]) -> int:
        return _deliver([Job(design, arguments.out, outputs, not arguments.no_cache) for design in designs], processes)

    try:
        designs = read()
    except PluginError:
        if arguments.targets:
            raise
        targets, status = _usable(targets)
        designs = read()
    if arguments.out.exists() and not arguments.out.is_dir():
        raise InputError(Problem("--out", str(arguments.out), "is a file. Name a folder."))
    if not arguments.watch:
        return max(status, deliver(designs))
    with standing_assistant():  # one design at a time, so that this process keeps the solids
        return watch(designs, read, lambda saved: [deliver([design]) for design in saved], "rebuild")


def _deliver(jobs: list[Job], processes: int) -> int:
    status = PASSED
    for job in jobs:
        show_spellings(job.parameters)
    with terminal.progress() as say:
        for job, outcome in build_all(jobs, processes, say):
            if isinstance(outcome, Built):
                _show(outcome)
                status = max(status, PASSED if outcome.report["passed"] else FAILED)
            elif isinstance(outcome, NotDelivered):
                status = complain(OTHER_FAULT, str(outcome))
            else:
                status = complain(OTHER_FAULT, f"{job.parameters.name} was not built: {explain(outcome)}")
    return status


def _usable(targets: list[str]) -> tuple[list[str], int]:
    """Leave out, with a complaint, each design whose plug-in cannot be loaded. Also gives the exit status so far."""
    usable, status = [], PASSED
    for target in targets:
        try:
            with suppress(InputError):  # which is reported together with the other designs'
                read_parameters(target)
            usable.append(target)
        except PluginError as error:
            status = complain(OTHER_FAULT, f"{target} was not built: {explain(error)}")
    return usable, status


def _outputs(only: str | None) -> tuple[str, ...]:
    if only is None:
        return OUTPUTS
    asked = [word.strip().casefold() for word in only.split(",")]
    if unknown := [word for word in asked if word not in OUTPUTS]:
        raise InputError(*(Problem("--only", word, f"is not an output. {suggest(word, OUTPUTS)}") for word in unknown))
    return tuple(output for output in OUTPUTS if output in asked)


def _distinct(designs: list[Parameters]) -> list[Parameters]:
    """Refuse two designs that would land in one folder, on a disk that ignores letter case too."""
    by_folder: dict[str, Parameters] = {}
    for design in designs:
        first = by_folder.setdefault(design.name.casefold(), design)
        if first.file.resolve() != design.file.resolve():
            raise InputError(Problem(str(design.file), "", f"would be written over {first.file}. Rename one of them."))
        if design.name.casefold() == REJECTED:
            raise InputError(Problem(str(design.file), "", "has the name of the folder for failed designs. Rename it."))
    return list(by_folder.values())


def _show(built: Built) -> None:
    terminal.say("")
    terminal.show_checks(built.report, short=True)
    marked = "" if built.report["passed"] else ", marked as not for fabrication"
    terminal.show_verdict(built.report, f": {built.folder}{marked}{' (up to date)' if built.unchanged else ''}")
    for note in built.notes:
        terminal.say(note, "yellow")
    if built.outdated:
        terminal.say(f"{built.outdated} was left as it is. That earlier pack is from other parameters.", "yellow")
