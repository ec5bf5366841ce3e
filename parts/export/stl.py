"""Binary STL, in mm: the assembly, and each made part as one watertight shell."""

import struct
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from parts.export.duties import made_forms
from parts.export.result import NOT_FOR_FABRICATION, Result
from parts.model.assembly import Model
from parts.model.frame import ORIGIN, Frame
from parts.solids.body import Body, body_of, per_body
from parts.solids.coil import Coil
from parts.solids.hooked_coil import HookedCoil
from parts.solids.mesh import STL_RECORD, Mesh, Points, per_mesh, transformed

WIRE_SIDES = 36  # a polygon of so many lacks 0.5 % of its circle
Records = NDArray[np.void]  # of `STL_RECORD`
_AS_BYTES = np.dtype([("normal", "V12"), ("corners", "V36"), ("spare", "V2")])  # copied far quicker than as numbers


def write(result: Result, model: Model, folder: Path) -> None:
    header = f"Tillwright {result.fingerprint} mm {'' if result.passed else NOT_FOR_FABRICATION}"
    shown = [(body_of(item.form).mesh, item.frame) for item in model.place() if item.part.kind != "context"]
    count = sum(len(mesh.triangles) for mesh, _ in shown)
    _write(folder / f"{result.name}.stl", header, count, (_records(mesh, frame) for mesh, frame in shown))
    (folder / "stl").mkdir()
    for part, form in made_forms(model):
        records = _alone(body_of(form))
        _write(folder / "stl" / f"{part.name}.stl", header, len(records), [records])


@per_body
def _alone(body: Body) -> Records:
    form = body.form
    if isinstance(form, Coil | HookedCoil) and not form.operations:
        return _records(form.facets(WIRE_SIDES), ORIGIN)
    return _records(body.mesh, ORIGIN)


def _records(mesh: Mesh, frame: Frame) -> Records:
    records = np.zeros(len(mesh.triangles), STL_RECORD)
    corners = transformed(mesh.vertices, frame).astype(np.float32).take(mesh.triangles, axis=0)
    normals = (_normals(mesh) @ np.array(frame[1:])).astype(np.float32)
    whole = records.view(_AS_BYTES)
    whole["normal"] = normals.view("V12").ravel()
    whole["corners"] = corners.reshape(-1, 9).view("V36").ravel()
    return records


@per_mesh
def _normals(mesh: Mesh) -> Points:
    a, b, c = mesh.vertices.T.take(mesh.triangles.T, axis=1).swapaxes(0, 1)
    normals = np.cross(b - a, c - a, axis=0)
    return np.ascontiguousarray((normals / np.maximum(np.linalg.norm(normals, axis=0), 1e-30)).T)


def _write(file: Path, header: str, count: int, pieces: Iterable[Records]) -> None:
    with file.open("wb") as stream:
        stream.write(struct.pack("<80sI", header.encode(), count))
        for records in pieces:
            stream.write(records.data)
