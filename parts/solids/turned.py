"""Turned bar: a profile swept round the z axis."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import ClassVar, NamedTuple

import cadquery as cq

from parts.catalog.rack import is_limited
from parts.catalog.shop import ROUND_BAR
from parts.catalog.sizes import FACING, LARGEST_BAR, SKIN, bar_for, largest_from, round_up, slab_for
from parts.model.outline import polar
from parts.model.part import Stock
from parts.model.shape import Column
from parts.solids.form import ROUND, Feature, Fit, Form, Profile
from parts.solids.hollow_bar import hollow_bar, hollow_pays
from parts.solids.kernel import revolved, swept_round
from parts.solids.mesh import Mesh
from parts.solids.profile import arc_hull, flat_layer
from parts.solids.round_meshes import chords, lathed

SAW_WANDER = 1  # mm more for each full 100 mm of diameter


class Band(NamedTuple):
    """One length of a stepped shaft or bore. `to` makes it a taper that ends at that diameter."""

    diameter: float
    length: float
    fit: str = ""
    to: float | None = None
    threaded: bool = False
    fillet: float = 0  # the radius where it meets a thicker band, if its strength relies on one


class Fillet(NamedTuple):
    """The radius of the inside corner at that diameter and z."""

    diameter: float
    z: float
    radius: float


class Threaded(NamedTuple):
    """A length of the profile that carries a coarse metric thread."""

    diameter: float
    start: float
    end: float


@dataclass(frozen=True)
class Turned(Form):
    """`profile` is a closed polygon of (diameter, z) corners: half of the part's section.

    Its solid has sharp corners, whatever its `fillets`. `parts.solids.as_made` adds them, as `arcs`.
    """

    profile: Profile
    fits: tuple[Fit, ...] = ()
    threads: tuple[Threaded, ...] = ()
    fillets: tuple[Fillet, ...] = field(default=(), kw_only=True)
    arcs: Profile = field(default=(), kw_only=True)  # corners through which the profile runs as an arc
    bar: float = field(default=0, kw_only=True)  # a thicker one than it needs, which it shares with other parts
    may_be_hollow: ClassVar[bool] = True  # its stock

    @classmethod
    def stepped(
        cls,
        outside: list[Band],
        bore: list[Band] | None = None,
        *,
        start: float = 0,
        features: tuple[Feature, ...] = (),
    ) -> "Turned":
        """Bands laid end to end from z = `start`. A bore shorter than the part is blind."""
        outer, inner = _corners(outside, start), _corners(bore or [], start)
        top, reached = outer[-1][1], inner[-1][1] if inner else start
        if reached < top - 1e-9:
            inner += [(0, reached), (0, top)]
        spans = [*_spans(outside, start), *_spans(bore or [], start)]
        fits = tuple(Fit(band.diameter, band.fit, station=low + band.length / 2) for band, low, _ in spans if band.fit)
        threads = tuple(Threaded(band.diameter, low, high) for band, low, high in spans if band.threaded)
        profile = tuple(dict.fromkeys([*outer, *reversed(inner)]))
        return cls(profile, fits, threads, fillets=tuple(_fillets(outside, start)), features=features)

    @classmethod
    def sleeve(cls, diameter: float, bore: float, length: float, fit: str = "", bore_fit: str = "") -> "Turned":
        return cls.stepped([Band(diameter, length, fit)], [Band(bore, length, bore_fit)])

    @property
    def diameter(self) -> float:
        return max(diameter for diameter, _ in self.profile)

    @property
    def length(self) -> float:
        return max(z for _, z in self.profile) - min(z for _, z in self.profile)

    @property
    def sawn_length(self) -> float:
        return round_up(self.length + FACING + SAW_WANDER * (self.diameter // 100))

    @property
    def blank_symmetry(self) -> int:
        return ROUND

    @property
    def turned_outline(self) -> Profile | None:
        return self.profile if self._is_only_turned else None

    @property
    def _is_only_turned(self) -> bool:
        """A subclass that builds its own solid may add metal, or cut teeth or a socket."""
        return type(self).blank is Turned.blank and type(self).solid is Form.solid

    @property
    def rim_corners(self) -> Profile:
        """Those on which teeth stand, and which must therefore stay as they are."""
        return ()

    @property
    def all_fits(self) -> tuple[Fit, ...]:
        return (*self.fits, *super().all_fits)

    def blank(self) -> cq.Shape:
        return self._swept(0) if self.arcs else revolved(self.profile)

    def _swept(self, seam: float) -> cq.Solid:
        """From the angle `seam`, all the way round."""
        return swept_round(cq.Wire.assembleEdges([edge_through(points, seam) for points in self.lines()]))

    def layer(self, column: Column) -> tuple[float, float] | None:
        return self._layer_of_profile(column, []) if self._is_only_turned else None

    def _layer_of_profile(self, column: Column, untrue: Sequence[Profile]) -> tuple[float, float] | None:
        """Among the corners of each of `untrue`, the solid is not as the profile has it."""
        arcs = [line for line in self.lines() if len(line) > 2]
        return flat_layer(self.profile, column, [*untrue, *map(arc_hull, arcs)])

    def lines(self) -> Iterator[Profile]:
        """Each edge of the profile: the two ends of a line, or three points of an arc."""
        twice = self.profile * 2
        for index, corner in enumerate(self.profile):
            if corner not in self.arcs:
                yield twice[index : index + 2 + (twice[index + 1] in self.arcs)]

    def facets(self) -> Mesh | None:
        return lathed(self._polygon()) if self._is_only_turned else None

    def _polygon(self) -> Profile:
        """The profile, with each arc as chords."""
        return tuple(corner for line in self.lines() for corner in (chords(line) if len(line) > 2 else line[:1]))

    def stock(self) -> Stock:
        if self.diameter > largest_from(LARGEST_BAR):
            rough = self.diameter + SKIN
            plate = slab_for(self.length)
            return Stock(f"plate {plate:g}", blank=(rough, rough), size=plate)
        bar = bar_for(self.diameter)
        bore, length = min(self.profile)[0], self.sawn_length
        if self.may_be_hollow and not is_limited(ROUND_BAR) and hollow_pays(self.diameter, bore, length, bar):
            return hollow_bar(self.diameter, bore, length)
        bar = max(bar, self.bar)
        return Stock(f"round bar Ø{bar:g}", length, size=bar)


def edge_through(points: Profile, angle: float = 0) -> cq.Edge:
    """One of a profile's `lines`, in the half plane at `angle` from the x axis."""
    places = [cq.Vector(*polar(diameter / 2, angle), z) for diameter, z in points]
    return cq.Edge.makeLine(*places) if len(places) == 2 else cq.Edge.makeThreePointArc(*places)


def _fillets(bands: list[Band], start: float) -> Iterator[Fillet]:
    for (first, _, z), (second, _, _) in pairwise(_spans(bands, start)):
        thin, thick = sorted((first, second), key=lambda band: band.diameter)
        if thin.fillet and thin.diameter < thick.diameter:
            yield Fillet(thin.diameter, z, thin.fillet)


def _corners(bands: list[Band], z: float) -> list[tuple[float, float]]:
    corners = []
    for band in bands:
        end = round(z + band.length, 9)
        corners += [(band.diameter, z), (band.diameter if band.to is None else band.to, end)]
        z = end
    return corners


def _spans(bands: list[Band], start: float) -> list[tuple[Band, float, float]]:
    """Each band, with the z at which it starts and ends."""
    heights = [z for _, z in _corners(bands, start)]
    return list(zip(bands, heights[::2], heights[1::2], strict=True))
