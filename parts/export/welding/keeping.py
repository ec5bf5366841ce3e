"""The beads of one weld, kept in the store, so that an edit shapes anew only the welds that it comes near."""

import json
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from parts.checks.memory import key_of
from parts.checks.seams import Found
from parts.checks.welds import Weld, thickness
from parts.export.welding.bead import Bead
from parts.export.welding.runs import Run
from parts.model.assembly import Placed
from parts.rules.weld import Stitches
from parts.store import content_key, remember

KINDS = (float, float, bool, float, float, float, bool, float)  # of the columns of a seam, and of a run's ends


def kept_beads(shape: Callable[[], list[Bead]], weld: Weld, others: Sequence[Placed], more: object) -> list[Bead]:
    """`shape()`, which may depend on the weld, on the `others` round it, and on `more`. A weld's load is none of it."""
    pieces = [weld.first, weld.second, *others]
    called_for = weld.kind, weld.size, weld.joint and weld.joint.part.name, *map(thickness, pieces[:2])
    key = content_key(key_of(pieces), weld.seam, called_for, more)
    by_path = {piece.path: piece for piece in pieces}
    return remember(f"beads {key}", shape, _to_bytes, lambda data: _from_bytes(data, weld, by_path))


def _to_bytes(beads: list[Bead]) -> bytes:
    """A line of JSON, and then the numbers of every run."""
    rows = [
        {
            "runs": [[array.shape for array in (*run.seam, run.ends)] for run in bead.runs],
            "form": bead.form,
            "size": bead.size,
            "counted": bool(bead.counted),
            "bevelled": bead.bevelled and bead.bevelled.path,
            "stitches": bead.stitches,
            "before": [piece.path for piece in bead.before],
            "under": [piece.path for piece in bead.under],
        }
        for bead in beads
    ]
    arrays = (array for bead in beads for run in bead.runs for array in (*run.seam, run.ends))
    return b"".join([json.dumps(rows).encode(), b"\n", *(array.astype(float).tobytes() for array in arrays)])


def _from_bytes(data: bytes, weld: Weld, pieces: dict[str, Placed]) -> list[Bead]:
    line, _, rest = data.partition(b"\n")
    numbers = np.frombuffer(rest)

    def take(shape: list[int], kind: type) -> Any:
        nonlocal numbers
        count = math.prod(shape)
        taken, numbers = numbers[:count], numbers[count:]
        return taken.reshape(shape).astype(kind)

    def run(shapes: list[list[int]]) -> Run:
        *columns, ends = map(take, shapes, KINDS)
        return Run(Found(*columns), ends)

    return [
        Bead(
            weld,
            tuple(map(run, row["runs"])),
            row["form"],
            row["size"],
            row["counted"],
            bevelled=pieces.get(row["bevelled"]),
            stitches=row["stitches"] and Stitches(*row["stitches"]),
            before=tuple(pieces[path] for path in row["before"]),
            under=tuple(pieces[path] for path in row["under"]),
        )
        for row in json.loads(line)
    ]
