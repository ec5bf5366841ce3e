"""Follow the declared order, and find a way in at each step."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from parts.checks.edges import normalised
from parts.checks.order.directions import directions, joint_axes
from parts.checks.order.search import Block, Search
from parts.checks.order.sequence import Lot, sequence
from parts.checks.order.site import STILL, Mask, Site
from parts.checks.order.steps import Plan, Step
from parts.joints import Keyed, Screwed
from parts.model.assembly import Assembly, Model, State
from parts.model.frame import Frame
from parts.model.keeping import per_assembly
from parts.model.way import Way
from parts.solids.mesh import Points

MOST_LEGS = 3


@per_assembly
def plan_of(root: Assembly, working: State) -> Plan:
    """A function of the model alone. The check, the report and the exploded views all ask for it."""
    return _Fitter(root, working).plan()


def _until_stuck(steps: Iterator[Step], bench: Lot) -> list[Step]:
    """What is stuck on some other bench is so whichever way is taken here."""
    taken = []
    for step in steps:
        taken.append(step)
        if step.stuck and step.bench is bench:
            break
    return taken


class _Fitter:
    def __init__(self, root: Assembly, working: State) -> None:
        self.root, self.site = root, Site(root, working)
        self.sites = {tuple(working.items()): self.site}
        self.joints = Model(root, {"working": working}).joints()
        self.tree = sequence(root, self.site, self.joints)
        self.given = self.site.context & self.site.mask(self.tree.parts)  # there from the start
        for lot in self.tree.walk():
            if lot.way != Way() and self.site.context[lot.parts].all():
                self.given[lot.parts] = False
        self.axes, self.fastens = joint_axes(self.joints, self.site), self._fastens()

    def plan(self) -> Plan:
        steps = self._in_turn(self.tree.lots, self.tree, self.given, self.site.state)
        return Plan(self.site, self.joints, list(steps), self.site.mask(self.tree.parts))

    def _in_turn(self, lots: list[Lot], bench: Lot, fitted: Mask, state: State) -> Iterator[Step]:
        for lot in lots:
            if not self.given[lot.parts].all():
                yield from self._fit(lot, bench, fitted, {**state, **lot.way.state})
                fitted = fitted | self.site.mask(lot.parts)

    def _fit(self, lot: Lot, bench: Lot, fitted: Mask, state: State) -> Iterator[Step]:
        apart = lot.way.piecemeal or lot.fasteners or self.site.pliant[lot.parts].all()
        if self.given[lot.parts].any() or (lot.divisible and apart):
            yield from self._in_turn(lot.lots, bench, fitted, state)
        elif lot.divisible:
            yield from self._fit_subassembly(lot, bench, fitted, state)
        else:
            yield from self._on_the_bench(lot, state)
            yield self._step(lot, bench, fitted, self._search(lot, fitted, state), MOST_LEGS)

    def _fit_subassembly(self, lot: Lot, bench: Lot, fitted: Mask, state: State) -> list[Step]:
        """Whole if it can; else without a few parts, which follow it; else by a bent way; else built where it stands.

        The fasteners that join it to other things always follow it.
        """
        inside = self.site.mask(lot.parts)
        later = {each for each in lot.loose() if not inside[self.fastens.get(each.parts[0], [])].all()}
        if not (most := lot.without(later)).lots:
            return list(self._in_turn(lot.lots, bench, fitted, state))
        search, failure = self._search(most, fitted, state), None
        for step, caught in self._trials(most, bench, fitted, search):
            if not step.stuck:
                following = [each for each in lot.walk() if each in later or each in caught]
                steps = _until_stuck(self._in_turn(following, bench, step.present, state), bench)
                if not (steps and steps[-1].stuck):
                    return [*self._on_the_bench(step.lot, state), step, *steps]
            if not caught:
                failure = step
                if not step.stuck:
                    break
        assert failure
        if not lot.way.out:
            in_place = _until_stuck(self._in_turn(lot.lots, bench, fitted, state), bench)
            if not in_place[-1].stuck:
                return in_place
            failure = replace(failure, piecemeal=in_place[-1].piecemeal or in_place[-1])
        following = [each for each in lot.walk() if each in later]
        return [*self._on_the_bench(most, state), failure, *self._in_turn(following, bench, failure.present, state)]

    def _trials(self, lot: Lot, bench: Lot, fitted: Mask, search: Search) -> Iterator[tuple[Step, set[Lot]]]:
        """Ways to fit a subassembly, each with the parts that must be left off it."""
        step = self._step(lot, bench, fitted, search, MOST_LEGS if lot.way.out else 1)
        yield step, set()
        if lot.way.out:
            return
        lead = step.lead
        loose = {index: each for each in lot.loose() if lead not in each.parts for index in each.parts}
        for direction in search.directions:
            catching = []
            for meeting in search.meetings(direction):
                catching.append(meeting.mover)
                if meeting.mover not in loose:
                    break
            else:
                caught = {loose[index] for index in catching}
                yield replace(step, lot=lot.without(caught), legs=[direction], stuck=None), caught
                break
        yield self._step(lot, bench, fitted, search, MOST_LEGS - 1), set()

    def _on_the_bench(self, lot: Lot, state: State) -> Iterator[Step]:
        return self._in_turn([] if lot.bought else lot.lots, lot, self.site.mask([]), state)

    def _fastens(self) -> dict[int, list[int]]:
        """For each bolt, pin and retainer, the parts that it joins."""
        there = self.site.mask(self.tree.parts)
        found: dict[int, list[int]] = {}
        for each in self.joints:
            if each.hardware and not isinstance(each.joint, Keyed | Screwed):
                joined = [named[0] for named in self.site.joined(each) if named and there[named[0]]]
                found |= dict.fromkeys(self.site.indices(each.hardware), joined)
        return found

    def _search(self, lot: Lot, fitted: Mask, state: State) -> Search:
        site = self._site(state)
        rigid = [index for index in lot.parts if not site.pliant[index]]
        return Search(site, rigid or lot.parts, fitted & ~site.limp, directions(lot.parts, site, fitted, self.axes))

    def _step(self, lot: Lot, bench: Lot, fitted: Mask, search: Search, most_legs: int) -> Step:
        step, axis = Step(lot, bench, search.site, fitted, search.directions[:1]), search.directions[0]
        if search.site.pliant[search.movers].all():
            walls = search.shut_in()
            stuck = (lambda: [Block(axis, walls)]) if walls else None
            way = self._declared_heading(lot, search) if lot.way.out else min((axis, -axis), key=search.cover)
            return replace(step, legs=[way], stuck=stuck, flexed=True)
        shift, legs = STILL, list[Points]()
        if lot.way.out:
            shift, legs, met = search.follow(lot.way.out, self._base(lot, search.site))
            if met:
                return replace(step, stuck=lambda: [Block(legs[-1], met)])
        elif lot.parent and lot.parent.fasteners and (drawn := search.drawn_out(lot.parent.parts)):
            return replace(step, legs=drawn)
        if onward := search.way_out(most_legs, shift):
            return replace(step, legs=[*legs, *onward])
        return replace(step, stuck=partial(search.blocks, shift))

    def _declared_heading(self, lot: Lot, search: Search) -> Points:
        """For what may flex: where its first declared move leads, whatever it must squeeze past."""
        _, legs, _ = search.follow(lot.way.out[:1], self._base(lot, search.site))
        return normalised(legs[0])

    def _base(self, lot: Lot, site: Site) -> Frame:
        """The frame in which its way is declared."""
        return next(frame for prefix, _, frame in self.root.walk(site.state) if prefix == lot.declared_in)

    def _site(self, state: State) -> Site:
        if (key := tuple(state.items())) not in self.sites:
            self.sites[key] = Site(self.root, state)
        return self.sites[key]
