"""Where the processor time of a `build` goes, in imports of CadQuery: `python -m benchmarks.stages`.

One process builds a machine cold, and then after each of the `EDITS`. Words after it pick machines.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from itertools import pairwise
from pathlib import Path

from benchmarks.edits import EDITS

STAGES = {  # each column, and the steps of a build that it sums
    "Sizing": ("sizing", "loading CadQuery"),
    "Solids": ("solids",),
    "Interference": ("interference",),
    "Motion": ("motion",),
    "Other checks": ("connection", "ground", "lubrication and making", "held", "assembly order", "fits"),
    "Lists and cost": ("writing lists",),
    "STEP, STL": ("writing step", "writing stl"),
    "DXF": ("writing dxf", "writing cut"),
    "Drawings": ("writing drawings",),
    "Report": ("writing report",),
    "Delivery": ("delivering",),
}
WORK = ("cold", "no solid", "a few")


def rows(machine: str) -> None:
    import cadquery  # noqa: F401 (before anything of the project's, so that it is timed alone)

    unit = time.process_time()
    from parts.pipeline.tuning import collect_rarely

    collect_rarely()
    with tempfile.TemporaryDirectory() as out:
        for count, work in enumerate(WORK):
            spent = timed_build(machine, EDITS[machine][:count], Path(out))
            shares = [sum(spent[step] for step in steps) / unit for steps in STAGES.values()]
            cells = (f"{share:.2f}" for share in (*shares, sum(spent.values()) / unit))
            print(f"| `{machine}`, {work} | {' | '.join(cells)} |", flush=True)


def timed_build(machine: str, edits: tuple[str, ...], out: Path) -> dict[str, float]:
    """Processor seconds, by the step that the build says it is at."""
    from parts.inputs.parameters import read_parameters
    from parts.pipeline.build import Job, build

    overrides = {key: json.loads(value) for key, value in (edit.split(" = ") for edit in edits)}
    marks = [("sizing", time.process_time())]
    job = Job(read_parameters(machine, overrides), out)
    build(job, lambda step: marks.append((step.removeprefix(f"{machine}: "), time.process_time())))
    spent: dict[str, float] = defaultdict(float)
    for (step, start), (_, end) in pairwise([*marks, ("", time.process_time())]):
        spent[step] += end - start
    return spent


def main(words: list[str]) -> None:
    print(f"| | {' | '.join(STAGES)} | In all |\n|{'---|' * (len(STAGES) + 2)}", flush=True)
    for machine in (name for name in EDITS if not words or any(word in name for word in words)):
        subprocess.run([sys.executable, "-c", f"from benchmarks.stages import rows; rows({machine!r})"], check=True)


if __name__ == "__main__":
    main(sys.argv[1:])
