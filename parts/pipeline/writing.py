"""Write the files of a pack, sharing the work with the assistant."""

import importlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from parts.export.result import NOT_FOR_FABRICATION, Result
from parts.export.summary import summary, to_json
from parts.inputs.writing import to_toml
from parts.pipeline import road
from parts.pipeline.assistant import Assistant, Claims


def write_pack(
    result: Result, outputs: Sequence[str], folder: Path, say: road.Say, second: Assistant, claims: Claims
) -> dict[str, Any]:
    """Gives what `report.json` holds. The drawings come last, since the assistant may still be at them."""
    road.load_kernel()
    say("writing lists")
    record = _write_records(result, folder)
    writers = {output: importlib.import_module(f"parts.export.{output}") for output in outputs}
    of_solids = [output for output in outputs if output != "report"] if result.model else []
    left = []
    for output in of_solids:
        if output == "drawings" or (second.worker and not claims.take(output)):
            left.append(output)
        else:
            say(f"writing {output}")
            writers[output].write(result, result.model, folder)
    if "report" in outputs:
        say("writing report")
        claims.take("plots")
        page = writers["report"].draft(result, result.model)
    if left:
        say(f"writing {', '.join(left)}")
        for _ in writers["drawings"].work_ahead(result, result.model) if second.is_at_work else ():
            if not second.is_at_work:
                break
        if not second.deliver_drawings(result.passed, folder):
            for output in left:
                writers[output].write(result, result.model, folder)
    if "report" in outputs:
        writers["report"].finish(page, folder)
    return record


def _write_records(result: Result, folder: Path) -> dict[str, Any]:
    """What every pack has, whichever outputs are asked for."""
    from parts.export.lists import write_lists
    from parts.export.workbook import write_workbook

    report = summary(result)
    (folder / "report.json").write_text(to_json(report), encoding="utf-8")
    heading = f"Every parameter of this design, fingerprint {result.fingerprint}."
    (folder / "params.toml").write_text(to_toml(result.parameters, heading), encoding="utf-8")
    write_lists(result, folder)
    if result.model:
        write_workbook(result, result.model, folder)
    if not result.passed:
        failed = (f"{check.id}: {check.message}" for check in result.sheet.checks if check.status == "fail")
        (folder / "NOT_FOR_FABRICATION.txt").write_text(
            "\n\n".join([NOT_FOR_FABRICATION, *failed]) + "\n", encoding="utf-8"
        )
    return report
