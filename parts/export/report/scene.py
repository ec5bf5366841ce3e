"""The model as the page's own script draws it, from the meshes that the checks have already made."""

import base64
import zlib
from collections.abc import Sequence
from typing import Any

from parts.export.explode import offsets
from parts.export.listing import Item
from parts.export.marking import AT_FAULT, covers, parts_at_fault
from parts.export.result import Result
from parts.model.assembly import Model, State
from parts.model.frame import Vector
from parts.model.shape import Shape
from parts.solids.body import body_of
from parts.solids.mesh import Mesh, per_mesh

ZLIB_HEADER, LAST_BLOCK = b"\x78\x5e", b"\x03\x00"


def scene(result: Result, model: Model, listed: Sequence[Item]) -> dict[str, Any]:
    """Each form's mesh is held once. `buffer` has, mesh by mesh, the float32 vertices and the uint32 triangles."""
    forms: dict[Shape, int] = {}

    def placements(state: State) -> list[dict[str, Any]]:
        return [
            {
                "mesh": forms.setdefault(item.form, len(forms)),
                "origin": _short(item.frame.origin, 3),
                "axes": [number for axis in item.frame[1:] for number in _short(axis, 6)],
            }
            for item in model.place(state)
        ]

    poses = [{"name": name, "placements": placements(state)} for name, state in model.poses.items()]
    numbers, at_fault = {item.part.name: item.number for item in listed}, set(parts_at_fault(result.sheet, model))
    about = result.parameters.machine.about
    hiding = set(covers(about, model))
    apart = offsets(model.root, model.working)
    meshes = [body_of(form).mesh for form in forms]
    return {
        "eye": about.seen_from,
        "parts": [
            {
                "path": item.path,
                "item": numbers.get(item.part.name),
                "colour": AT_FAULT if item.path in at_fault else item.part.colour,
                "context": item.part.kind == "context",
                "cover": item.path in hiding,
                "atFault": item.path in at_fault,
                "apart": _short(apart[item.path], 1),  # in the working pose, the only one that the page explodes
            }
            for item in model.place()
        ],
        "poses": poses,
        "meshes": [{"vertices": len(mesh.vertices), "triangles": len(mesh.triangles)} for mesh in meshes],
        "buffer": base64.b64encode(_compressed(meshes)).decode(),
    }


def _compressed(meshes: Sequence[Mesh]) -> bytes:
    """One zlib stream (RFC 1950), of blocks that each hold a mesh and so outlast an edit to the others."""
    checksum = zlib.adler32(b"")
    for mesh in meshes:
        checksum = zlib.adler32(_numbers(mesh), checksum)
    return b"".join([ZLIB_HEADER, *map(_block, meshes), LAST_BLOCK, checksum.to_bytes(4, "big")])


@per_mesh
def _block(mesh: Mesh) -> bytes:
    packer = zlib.compressobj(level=4, wbits=-zlib.MAX_WBITS)
    return packer.compress(_numbers(mesh)) + packer.flush(zlib.Z_FULL_FLUSH)


def _numbers(mesh: Mesh) -> bytes:
    return mesh.vertices.astype("<f4").tobytes() + mesh.triangles.astype("<u4").tobytes()


def _short(vector: Vector, decimals: int) -> list[float]:
    return [round(number, decimals) + 0.0 for number in vector]
