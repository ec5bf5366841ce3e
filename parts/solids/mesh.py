"""Triangle meshes of solids, for STL files, pictures and quick distance bounds."""

import math
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, wraps
from itertools import compress
from pathlib import Path
from typing import TypeVar
from weakref import WeakKeyDictionary

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.GeomAbs import GeomAbs_Plane
from OCP.IMeshTools import IMeshTools_MeshAlgoType, IMeshTools_Parameters
from OCP.StlAPI import StlAPI_Writer
from OCP.TopAbs import TopAbs_FACE

from parts.model.frame import Frame
from parts.solids.kernel import BrokenSolid, parts_of, surface_kind
from parts.solids.skin import shell_of

DEFLECTION = 0.05  # mm between a triangle and the true surface
ANGLE = 0.6  # rad between neighbouring triangles
UNPROBED = 0.5  # of `DEFLECTION`, for the edges of faces whose insides are not probed
STL_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
T = TypeVar("T")
Points = NDArray[np.float64]
_RAY = Frame().turned(17.3, 31.7, 7.9)  # along nothing that a designer would draw, so the ray grazes no edge


def transformed(points: Points, frame: Frame) -> Points:
    result: Points = points @ np.array(frame[1:]) + np.array(frame.origin)
    return result


@dataclass(frozen=True, eq=False)
class Mesh:
    vertices: Points
    triangles: NDArray[np.int32]

    @property
    def corners(self) -> Points:
        return self.vertices[self.triangles]

    @property
    def volume(self) -> float:
        a, b, c = self.corners.transpose(1, 0, 2)
        return float((np.cross(a, b) * c).sum() / 6)

    @cached_property
    def watertight(self) -> bool:
        """Every edge is run once in each direction."""
        starts = self.triangles.astype(np.int64).ravel()
        ends = np.roll(self.triangles, -1, axis=1).astype(np.int64).ravel()
        forward, backward = np.sort(starts << 32 | ends), np.sort(ends << 32 | starts)
        return len(starts) > 0 and np.array_equal(forward, backward) and bool(np.all(np.diff(forward)))

    def contains(self, point: Points) -> bool:
        """By counting the triangles that a ray from `point` crosses. Not to be trusted on the surface itself."""
        corners, low, high = self._seen_along_ray
        x, y, _ = start = transformed(point, _RAY)
        near = corners[(low[0] < x) & (x < high[0]) & (low[1] < y) & (y < high[1])] - start
        after = np.roll(near, -1, axis=1)
        areas = near[..., 0] * after[..., 1] - near[..., 1] * after[..., 0]  # each weighs the opposite corner
        pierced = (areas > 0).all(axis=1) | (areas < 0).all(axis=1)
        ahead = (areas * np.roll(near[..., 2], -2, axis=1)).sum(axis=1) * areas.sum(axis=1) > 0
        return bool(np.count_nonzero(pierced & ahead) % 2)

    @cached_property
    def _seen_along_ray(self) -> tuple[Points, Points, Points]:
        corners = transformed(self.vertices, _RAY)[self.triangles]
        return corners, corners.min(axis=1).T.copy(), corners.max(axis=1).T.copy()

    def to_bytes(self) -> bytes:
        count = len(self.vertices).to_bytes(4, "little")
        return b"".join([count, self.vertices.astype("<f4").tobytes(), self.triangles.astype("<i4").tobytes()])

    @classmethod
    def from_bytes(cls, data: bytes) -> "Mesh":
        vertices = np.frombuffer(data, "<f4", 3 * int.from_bytes(data[:4], "little"), offset=4)
        triangles = np.frombuffer(data, "<i4", offset=4 + vertices.nbytes)
        return cls(vertices.astype(np.float64).reshape(-1, 3), triangles.astype(np.int32).reshape(-1, 3))


def per_mesh(work: Callable[[Mesh], T]) -> Callable[[Mesh], T]:
    """Keep each answer for as long as its mesh is in use."""
    answers: WeakKeyDictionary[Mesh, T] = WeakKeyDictionary()

    @wraps(work)
    def kept(mesh: Mesh) -> T:
        if mesh not in answers:
            answers[mesh] = work(mesh)
        return answers[mesh]

    return kept


def mesh_of(solid: cq.Solid, evenly_curved: bool = False) -> Mesh:
    """Meshes a copy, because a mesh left on a solid spoils its bounding box."""
    for finer, by_kind in ((1, True), (1, False), (0.4, False)):
        copy = solid.copy()
        settings = IMeshTools_Parameters()
        settings.Deflection, settings.Angle = DEFLECTION * finer, ANGLE * finer
        if evenly_curved:
            settings.Deflection *= UNPROBED
            settings.ControlSurfaceDeflection = False
        if by_kind:
            _mesh_by_kind(copy, settings)
        else:
            BRepMesh_IncrementalMesh(copy.wrapped, settings)
        mesh = _triangles(copy)
        if mesh.watertight and mesh.volume <= 0:
            raise BrokenSolid("it is inside out")
        if mesh.watertight:
            return mesh
    raise BrokenSolid("its surface cannot be meshed watertight, as when two features meet edge to edge")


def _mesh_by_kind(solid: cq.Shape, settings: IMeshTools_Parameters) -> None:
    """The kernel's second mesher is thrice as quick, but strays from a curved face. So it takes only the flat ones."""
    faces = parts_of(solid.wrapped, TopAbs_FACE)
    is_flat = [surface_kind(face) == GeomAbs_Plane for face in faces]
    BRepMesh_IncrementalMesh(shell_of(face for face, flat in zip(faces, is_flat, strict=True) if not flat), settings)
    settings.MeshAlgo = IMeshTools_MeshAlgoType.IMeshTools_MeshAlgoType_Delabella
    BRepMesh_IncrementalMesh(shell_of(compress(faces, is_flat)), settings)


def chord_angle(radius: float, sag: float) -> float:
    """The arc, in radians, from which a chord strays by `sag`."""
    return 2 * math.acos(max(0, 1 - sag / radius))


def tube(rings: Points) -> Mesh:
    """Through convex rings of equally many points, with both ends closed. Each runs right-handed about the way on."""
    index = np.arange(rings.size // 3).reshape(rings.shape[:2])
    beside = np.roll(index, -1, axis=1)
    walls = (index[:-1], beside[:-1], beside[1:]), (index[:-1], beside[1:], index[1:])
    ends = [np.broadcast_arrays(ring[0], ring[1:-1], ring[2:]) for ring in (index[0, ::-1], index[-1])]
    triangles = np.concatenate([np.stack(corners, axis=-1).reshape(-1, 3) for corners in (*walls, *ends)])
    return Mesh(rings.reshape(-1, 3), triangles.astype(np.int32))


def _triangles(meshed: cq.Shape) -> Mesh:
    """Through a file, which is many times faster than asking the kernel for each point."""
    writer = StlAPI_Writer()
    writer.ASCIIMode = False
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "mesh.stl")
        if not writer.Write(meshed.wrapped, str(file)):
            raise OSError(f"could not write a mesh in {folder}")
        return welded(np.fromfile(file, STL_RECORD, offset=84)["corners"])


def welded(loose: Points) -> Mesh:
    """From the three corners of each triangle. Those that an STL file could not tell apart become one."""
    corners = np.where(np.abs(loose) < 1e-6, 0, loose).astype(np.float32).reshape(-1, 3)
    order = np.lexsort(corners.T)
    is_new = np.append(True, np.diff(corners[order], axis=0).any(axis=1))[: len(order)]
    first, triangles = order[is_new], np.empty((len(order) // 3, 3), np.int32)
    triangles.ravel()[order] = np.cumsum(is_new) - 1
    whole = (triangles != np.roll(triangles, 1, axis=1)).all(axis=1)
    return Mesh(corners[first].astype(np.float64), triangles[whole])
