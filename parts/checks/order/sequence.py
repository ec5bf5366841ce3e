"""The declared order, as a tree of the things that are picked up and fitted."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cached_property

from parts.checks.contacts import FLUSH
from parts.checks.naming import matches, plain_piece
from parts.checks.order.site import Site
from parts.joints import Captive, Keyed, Screwed
from parts.model.assembly import Assembly, Placed, PlacedJoint
from parts.model.way import Way
from parts.solids.standard.fasteners import HexHead, SocketHead

LARGEST_SET = 4  # pieces


@dataclass(eq=False)
class Lot:
    """One part, or the lots that make a subassembly, in order."""

    path: str
    name: str
    part: int | None = None  # its index on the site
    lots: list["Lot"] = field(default_factory=list)
    parent: "Lot | None" = None
    welded: bool = False
    bought: bool = False  # it comes ready assembled
    fasteners: bool = False  # a bolt with its washers and its nut, or a pin with its retainer
    way: Way = field(default_factory=Way)
    declared_in: str = ""  # the start of the paths of the assembly that gave the way

    def walk(self) -> Iterator["Lot"]:
        yield self
        for lot in self.lots:
            yield from lot.walk()

    @cached_property
    def parts(self) -> list[int]:
        """Shared by all who ask. Only `insert` and `take_out` may change its lots."""
        return [index for lot in self.lots for index in lot.parts] if self.part is None else [self.part]

    @property
    def divisible(self) -> bool:
        return bool(self.lots) and not (self.welded or self.bought)

    def loose(self) -> Iterator["Lot"]:
        """The parts and the sets of fasteners that could be left off it."""
        for lot in self.lots:
            if lot.part is not None or lot.fasteners:
                yield lot
            elif lot.divisible:
                yield from lot.loose()

    def without(self, left_off: Collection["Lot"]) -> "Lot":
        if not self.lots:
            return self
        kept = (lot.without(left_off) for lot in self.lots if lot not in left_off)
        return replace(self, lots=[lot for lot in kept if lot.parts])

    def insert(self, lot: "Lot", position: int) -> None:
        self.lots.insert(position, lot)
        lot.parent = self
        self._recount()

    def take_out(self) -> None:
        if self.parent:
            self.parent.lots.remove(self)
            self.parent._recount()

    def _recount(self) -> None:
        for lot in _line(self):
            vars(lot).pop("parts", None)

    def put_beside(self, other: "Lot", after: bool) -> None:
        """Only a piece of a weldment goes in among its pieces."""
        self.take_out()
        while other.parent and other.parent.welded and not self.path.startswith(f"{other.parent.path}/"):
            other = other.parent
        if other.parent:
            other.parent.insert(self, other.parent.lots.index(other) + after)

    def put_on(self, other: "Lot") -> "Lot":
        """The subassembly that the two now make."""
        self.take_out()
        if other.part is not None or other.welded or other.bought:
            both = Lot(other.path, other.name, way=other.way, declared_in=other.declared_in)
            both.put_beside(other, after=False)
            other.take_out()
            other.way = Way()
            both.insert(other, 0)
            other = both
        other.insert(self, len(other.lots))
        return other


def sequence(root: Assembly, site: Site, joints: Sequence[PlacedJoint]) -> Lot:
    """The children in order, with each key and lock nut on in good time, and each declared way followed."""
    tree = _lot(root, "", site)
    for prefix, assembly, _ in reversed(list(root.walk(site.state))):
        for name, way in assembly.ways.items():
            _follow(tree, prefix, name, way)
    leaves = {lot.part: lot for lot in tree.walk() if lot.part is not None}
    for each in joints:
        if isinstance(each.joint, Keyed | Screwed):
            inner, outer = ([leaves[index] for index in named if index in leaves] for named in site.joined(each))
            for rider in (leaves[index] for index in site.indices(each.hardware)):
                if inner and outer and rider.way == Way():
                    _ride(rider, inner[0], outer[0], site)
    return tree


def _lot(assembly: Assembly, path: str, site: Site) -> Lot:
    lot = Lot(path, assembly.name, welded=assembly.welded)
    for child in assembly.children:
        inner = f"{path}/{child.name}" if path else child.name
        if isinstance(child.item, Assembly):
            if not child.item.hitched:
                lot.insert(_lot(child.item, inner, site), len(lot.lots))
        elif child.item.supplied_inside and lot.lots:
            Lot(inner, child.item.name, site.index[inner]).put_on(lot.lots[-1]).bought = True
        else:
            lot.insert(Lot(inner, child.item.name, site.index[inner]), len(lot.lots))
    lot.bought = bool(path) and _is_bought_unit(assembly, lot, site)
    lot.fasteners = bool(path) and _is_fastener_set(lot, site)
    if lot.fasteners and len(lot.lots) > 1 and _lies_under(*(site.placed[index] for index in lot.parts[:2])):
        head, washer = lot.lots[:2]
        washer.put_beside(head, after=False)
    return lot


def _is_bought_unit(assembly: Assembly, lot: Lot, site: Site) -> bool:
    """Rigid bought parts that only hold each other captive, such as a castor's fork and wheel."""
    captive = bool(assembly.joints) and all(isinstance(each.joint, Captive) for each in assembly.joints)
    return captive and all(site.placed[index].part.kind == "bought" and not site.pliant[index] for index in lot.parts)


def _is_fastener_set(lot: Lot, site: Site) -> bool:
    items = [site.placed[index] for index in lot.parts]
    if lot.welded or len(items) > LARGEST_SET or any(inner.lots for inner in lot.lots):
        return False
    fastens = any(isinstance(item.form, HexHead | SocketHead) or "_pin_" in item.part.name for item in items)
    return fastens and all(item.part.kind == "bought" for item in items)


def _lies_under(head: Placed, washer: Placed) -> bool:
    """A set lists its bolt first, but the washer under the head goes on before it."""
    top = washer.part.frames.get("top")
    return top is not None and math.dist((washer.frame @ top).origin, head.frame.origin) < FLUSH


def _named(within: Lot, prefix: str, name: str) -> Iterator[Lot]:
    """The outermost lots of that name, in order."""
    piece = plain_piece(name)
    for lot in within.lots:
        likely = (piece in lot.path or piece in lot.name) and lot.path.startswith(prefix)
        if likely and (fnmatchcase(lot.name, name) or matches(lot.path[len(prefix) :], name)):
            yield lot
        elif lot.lots:
            yield from _named(lot, prefix, name)


def _follow(tree: Lot, prefix: str, name: str, way: Way) -> None:
    lots, other = list(_named(tree, prefix, name)), way.after or way.before or way.on
    inside = {each for lot in lots for each in lot.walk()}
    targets = [lot for lot in _named(tree, prefix, other) if lot not in inside]
    if not lots or (other and not targets):
        raise ValueError(f"the way of {name} names {other if lots else name}, which is not in its assembly")
    for lot in lots:
        lot.way, lot.declared_in = way, prefix
    if way.on:
        carrier = targets[-1]
        for lot in lots:
            carrier = lot.put_on(carrier)
    elif other:
        for lot in reversed(lots) if way.after else lots:
            lot.put_beside(targets[-1 if way.after else 0], after=bool(way.after))


def _ride(rider: Lot, inner: Lot, outer: Lot, site: Site) -> None:
    """A key lies in its shaft before the hub meets it, and a lock nut is on its screw before that is screwed in."""
    inners, outers = _line(inner), _line(outer)
    depth = sum(lot in outers for lot in inners)
    if depth == len(inners):
        return
    order = inners[depth - 1].lots
    if site.context[inner.parts].all() or order.index(inners[depth]) < order.index(outers[depth]):
        rider.put_beside(outers[depth], after=False)
    else:
        rider.put_on(inners[depth])


def _line(lot: Lot) -> list[Lot]:
    """From the whole machine down to `lot`."""
    return [*_line(lot.parent), lot] if lot.parent else [lot]
