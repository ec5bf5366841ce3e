"""Assemblies: parts placed in frames that may depend on the machine's state."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from parts.model.frame import ORIGIN, Frame
from parts.model.ground import Carried, Ground
from parts.model.joint import Joint
from parts.model.keeping import Answers, per_assembly
from parts.model.lubrication import Lubrication
from parts.model.part import Part
from parts.model.setting import Setting
from parts.model.shape import Shape
from parts.model.way import Way

State = Mapping[str, float]  # the position of each thing that drives the machine, by name
Where = Frame | Callable[[State], Frame]


class Child(NamedTuple):
    name: str
    item: "Part | Assembly"
    at: Where
    flexes: Callable[[State], Shape] | None

    def frame(self, state: State) -> Frame:
        return self.at if isinstance(self.at, Frame) else self.at(state)


class Placed(NamedTuple):
    """One part in one place. `path` runs through its subassemblies: `right/driver/spring_3`."""

    path: str
    part: Part
    form: Shape
    frame: Frame


class Fitted(NamedTuple):
    """A joint in an assembly: where its frame is, and the paths of its fasteners."""

    joint: Joint
    at: Where
    hardware: tuple[str, ...]

    def frame(self, state: State) -> Frame:
        return self.at if isinstance(self.at, Frame) else self.at(state)


class PlacedJoint(NamedTuple):
    """One joint in one place. `prefix` starts the paths of the subassembly that it is made in."""

    joint: Joint
    prefix: str
    frame: Frame
    hardware: tuple[str, ...]


@dataclass(eq=False)
class Assembly:
    """Parts and subassemblies, in the order in which they go together.

    With `weld` it is a weldment whose fillets have that leg in mm. A `Weldment` gives each weld a size of its own.
    """

    name: str
    weld: float | None = None
    notes: tuple[str, ...] = ()
    children: list[Child] = field(default_factory=list)
    _uses: Counter[str] = field(default_factory=Counter, repr=False)
    joints: list[Fitted] = field(default_factory=list, repr=False)  # `parts.joints.fitting.join` adds to it
    lubrication: list[Lubrication] = field(default_factory=list, repr=False)
    ways: dict[str, Way] = field(default_factory=dict, repr=False)  # by the name of a part or subassembly at any depth
    hitched: bool = False  # context that is coupled to the finished machine, and is not there while it is built
    settings: list[Setting] = field(default_factory=list, repr=False)
    stitched: tuple[str, ...] = ()  # names or patterns of a weldment's pieces whose light welds are intermittent
    title: str = field(default="", kw_only=True)  # what its sheets call it, if its name would tell a shop nothing
    _answers: Answers | None = field(default=None, init=False, repr=False)

    @property
    def welded(self) -> bool:
        return bool(self.weld)

    def add(
        self,
        item: "Part | Assembly",
        at: Where = ORIGIN,
        *,
        name: str | None = None,
        flexes: Callable[[State], Shape] | None = None,
    ) -> None:
        """Place `item`. A moving item's `at` is a function of the state, and of nothing that can change.

        `flexes` gives the shape, in each state, of a part that is not rigid (a spring, a cable).
        """
        name = name or item.name
        self._uses[name] += 1
        suffix = f"_{self._uses[name]}" if self._uses[name] > 1 else ""
        self.children.append(Child(name + suffix, item, at, flexes))

    def lubricate(self, way: Lubrication) -> None:
        """Say how some of its bearings, chains or gears are oiled, or why they need not be."""
        self.lubrication.append(way)

    def adjust(self, setting: Setting) -> None:
        """Say what the fitter must set in it, and to what."""
        self.settings.append(setting)

    def place(self, state: State, base: Frame = ORIGIN, prefix: str = "") -> Iterator[Placed]:
        return iter(_placed(self, state) if base is ORIGIN and not prefix else _place(self, state, base, prefix))

    def paths(self) -> Iterator[str]:
        """Of every part in it."""
        for child in self.children:
            if isinstance(child.item, Assembly):
                yield from (f"{child.name}/{path}" for path in child.item.paths())
            else:
                yield child.name

    def walk(self, state: State, base: Frame = ORIGIN, prefix: str = "") -> Iterator[tuple[str, "Assembly", Frame]]:
        """Itself, then each placement of a subassembly at any depth: the start of its paths, and its frame."""
        yield prefix, self, base
        for child in self.children:
            if isinstance(child.item, Assembly):
                yield from child.item.walk(state, base @ child.frame(state), f"{prefix}{child.name}/")

    def subassemblies(self) -> Iterator["Assembly"]:
        """Each placement of a subassembly, at any depth, inner ones first."""
        for child in self.children:
            if isinstance(child.item, Assembly):
                yield from child.item.subassemblies()
                yield child.item


def _place(assembly: Assembly, state: State, base: Frame, prefix: str) -> list[Placed]:
    placed = []
    for name, item, at, flexes in assembly.children:
        frame = base @ (at if isinstance(at, Frame) else at(state))
        if isinstance(item, Assembly):
            placed += _place(item, state, frame, f"{prefix}{name}/")
        else:
            placed.append(Placed(prefix + name, item, flexes(state) if flexes else item.form, frame))
    return placed


@per_assembly
def _placed(assembly: Assembly, state: State) -> list[Placed]:
    return _place(assembly, state, ORIGIN, "")


@per_assembly
def _joints(root: Assembly, state: State) -> list[PlacedJoint]:
    return [
        PlacedJoint(each.joint, prefix, frame @ each.frame(state), tuple(prefix + path for path in each.hardware))
        for prefix, assembly, frame in root.walk(state)
        for each in assembly.joints
    ]


@per_assembly
def _counted(root: Assembly, state: State) -> list[tuple[Part, int]]:
    found: dict[str, Part] = {}
    counts: Counter[str] = Counter()
    for _, part, _, _ in root.place(state):
        first = found.setdefault(part.name, part)
        if first is not part and first != part:
            raise ValueError(f"two different parts are both named {part.name}")
        counts[part.name] += 1
    return [(part, counts[name]) for name, part in found.items()]


class Weldment(Assembly):
    """Pieces that are welded wherever they meet. A weld that is not declared takes the least size for its pieces.

    Weld beads are not modelled.
    """

    @property
    def welded(self) -> bool:
        return True


def stroke(start: State, end: State, steps: int) -> list[State]:
    """`steps` states evenly spaced from `start` to `end`, both included."""
    shares = [step / (steps - 1) for step in range(steps)]
    return [{key: (1 - share) * start[key] + share * end[key] for key in start} for share in shares]


@dataclass
class Model:
    """A machine ready to check: z is up. The first pose is the working one, in which it is exported.

    Everything must be held, through other parts, by a context part or, if there is none, by the first part.
    """

    root: Assembly
    poses: Mapping[str, State]
    motions: Mapping[str, Sequence[State]] = field(default_factory=dict)
    inspect: Callable[[Any], None] | None = None  # measures the machine's own fits with a `parts.checks.gauge.Gauge`
    order: Sequence[str] = ()  # notes for the fitter, which the report prints after the proven steps
    apart: Sequence[tuple[str, ...]] = ()  # sets of motions of which no two can happen at once; any others may
    stands_on: tuple[str, ...] | None = None  # its feet in the pose `parked`; () if another machine always holds it
    carried: Sequence[Carried] = ()
    ground: Mapping[str, Ground] = field(default_factory=dict)  # for each pose in which it works

    @property
    def working(self) -> State:
        return next(iter(self.poses.values()))

    def place(self, pose: str | State | None = None) -> list[Placed]:
        state = self.working if pose is None else self.poses[pose] if isinstance(pose, str) else pose
        return list(self.root.place(state))

    def joints(self, pose: str | None = None) -> list[PlacedJoint]:
        """Each place where a declared joint is made; by default, in the working pose."""
        return list(_joints(self.root, self.working if pose is None else self.poses[pose]))

    def parts(self) -> list[tuple[Part, int]]:
        """Each part with its quantity, in the order of first use."""
        return list(_counted(self.root, self.working))
