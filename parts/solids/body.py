"""A form, built: its solid with the box, volume and mesh that everything downstream asks for."""

import io
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, wraps
from typing import Any, TypeVar, TypeVarTuple
from weakref import WeakSet

import cadquery as cq
import numpy as np

from parts.catalog.materials import material
from parts.model.formula import OutOfRange
from parts.model.part import Part
from parts.model.shape import Shape
from parts.solids.bores import bores_of
from parts.solids.kernel import BrokenSolid, exact_corners
from parts.solids.mesh import Mesh, Points, mesh_of
from parts.solids.pierced_mesh import pierced
from parts.store import content_key, remember, remember_json

T = TypeVar("T")
More = TypeVarTuple("More")
MOST_KEPT = 2048  # bodies


@dataclass(eq=False)
class Body:
    """Each of its properties is worked out when first asked for, or taken from the open store."""

    form: Shape
    known: dict[tuple[object, ...], Any] = field(default_factory=dict, repr=False)  # see `per_body`

    @cached_property
    def key(self) -> str:
        return content_key(self.form)

    @cached_property
    def solid(self) -> cq.Solid:
        return self.fresh_solid()

    def fresh_solid(self) -> cq.Solid:
        """A copy as it was built. The kernel leaves meshes and wider tolerances on a solid that it works on."""
        return cq.Solid(cq.Shape.importBin(io.BytesIO(self._brep)).wrapped)

    @cached_property
    def _brep(self) -> bytes:
        return remember(f"solid {self.key}", lambda: _to_brep(self._build()), bytes, bytes)

    @cached_property
    def mesh(self) -> Mesh:
        return remember(f"mesh {self.key}", self._mesh, Mesh.to_bytes, Mesh.from_bytes)

    @cached_property
    def box(self) -> Points:
        """The least and the greatest corner."""
        if envelope := self.form.envelope:
            return body_of(envelope).box
        return np.array(self.fact("box", self._measure_box))

    @cached_property
    def span(self) -> float:
        """The diagonal of its box."""
        return float(np.linalg.norm(self.box[1] - self.box[0]))

    @cached_property
    def volume(self) -> float:
        return float(self.fact("volume", self._measure_volume))

    @cached_property
    def symmetry(self) -> int:
        return self.form.symmetry

    def fact(self, name: str, find: Callable[[], Any]) -> Any:
        """Anything else that depends on the form alone and can be kept as JSON."""
        return remember_json(f"{name} {self.key}", find)

    def _build(self) -> cq.Solid:
        try:
            return self.form.solid()
        except OutOfRange:
            raise
        except Exception as error:
            if isinstance(error, ValueError) or type(error).__module__.startswith("OCP"):
                raise BrokenSolid(f"the CAD kernel cannot build it ({error})") from error
            raise

    def _mesh(self) -> Mesh:
        solid = self.solid  # which must be sound in either case
        bores, cuts = bores_of(self.form)
        own: Mesh | None = None if cuts else self.form.facets()
        if own and bores:
            own = pierced(own, bores)
        return own or mesh_of(solid, self.form.evenly_curved)

    def _measure_volume(self) -> float:
        own = None if self.form.operations else self.form.known_volume()
        solid = self.solid  # which must be sound in either case
        return own or solid.Volume(self.form.volume_tolerance)

    def _measure_box(self) -> list[list[float]]:
        solid = self.solid  # likewise
        if not self.form.operations and (own := self.form.extremes()):
            return [list(corner) for corner in own]
        corners = exact_corners(solid)
        return [list(corners[:3]), list(corners[3:])]


def _to_brep(solid: cq.Solid) -> bytes:
    stream = io.BytesIO()
    solid.exportBin(stream)
    return stream.getvalue()


_in_memory: WeakSet[Body] = WeakSet()


class _Bodies:
    """The one body of each form. Comparing forms is slow, so the very object that was seen before is known at once."""

    def __init__(self) -> None:
        self._of_equal = lru_cache(maxsize=MOST_KEPT)(self._new)
        self._of_same: dict[int, tuple[Shape, Body]] = {}  # it holds each form, so that no other can take its id
        self.cache_info = self._of_equal.cache_info

    def __call__(self, form: Shape) -> Body:
        if (seen := self._of_same.get(id(form))) is None:
            if len(self._of_same) >= MOST_KEPT:
                self._of_same.clear()
            seen = self._of_same[id(form)] = form, self._of_equal(form)
        return seen[1]

    def cache_clear(self) -> None:
        self._of_same.clear()
        self._of_equal.cache_clear()

    @staticmethod
    def _new(form: Shape) -> Body:
        _in_memory.add(body := Body(form))
        return body


body_of = _Bodies()


def bulk() -> int:
    """The triangles and the answers that bodies hold. With its search trees, each takes about a kilobyte."""
    return sum(len(body.known) + (len(body.mesh.triangles) if "mesh" in vars(body) else 0) for body in _in_memory)


def per_body(work: Callable[[Body, *More], T]) -> Callable[[Body, *More], T]:
    """Keep each answer with the body that it is about, so that it outlasts an edit and goes when the body goes."""

    @wraps(work)
    def kept(body: Body, /, *more: *More) -> T:
        question = work, *(each.key if isinstance(each, Body) else each for each in more)
        if question not in body.known:
            body.known[question] = work(body, *more)
        answer: T = body.known[question]
        return answer

    return kept


def mass_of(part: Part) -> float:
    """Of one piece, in kg."""
    if part.mass is not None:
        return part.mass
    return body_of(part.form).volume * material(part.material).density / 1e9
