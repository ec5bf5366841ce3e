"""Cutting files: one DXF, 1:1 in mm, for each part that is cut from plate or sheet."""

import io
import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path

from ezdxf import options, units, zoom
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from parts.catalog.rack import with_unit
from parts.export.contours import Contours, circle_of
from parts.export.flat import BendLine, FlatPattern, flat_pattern
from parts.export.listing import Item, items
from parts.export.result import NOT_FOR_FABRICATION, UNSTAMPED, Result
from parts.model.assembly import Model
from parts.model.formula import tan
from parts.model.outline import Outline
from parts.solids.flats import needs_drill
from parts.store import content_key, remember_text

CUT, DRILL, BEND, NOTES = "CUT", "DRILL", "BEND", "NOTES"
COLOURS = {CUT: 7, DRILL: 5, BEND: 1, NOTES: 8}  # black or white, blue, red, grey
DASHES = [8.0, 5.0, -3.0]  # mm: the whole pattern, a dash, a gap
LINE_PITCH = 1.7  # times the height of the letters


def write(result: Result, model: Model, folder: Path) -> None:
    (folder / "dxf").mkdir()
    for item in items(model):
        if item.part.kind == "made" and item.part.form.stock().blank:
            pattern = flat_pattern(item.part.form)
            text = _written(cutting_file, pattern, _notes(result, item, pattern)).replace(UNSTAMPED, result.fingerprint)
            (folder / "dxf" / f"{item.part.name}.dxf").write_text(text, encoding="utf-8")


def cutting_file(pattern: FlatPattern, notes: Sequence[str]) -> Drawing:
    """Inner loops come before the outline, as they must be cut. No words lie on the part."""
    document = new("R2010", units=units.MM)
    document.linetypes.add("DASHED", DASHES)
    for name, colour in COLOURS.items():
        document.layers.add(name, color=colour, linetype="DASHED" if name == BEND else "Continuous")
    space = document.modelspace()
    for layer, loops in ((DRILL, (*pattern.pilots, *pattern.drilled)), (CUT, (*pattern.openings, pattern.outline))):
        for loop in loops:
            _draw(space, loop, layer)

    left, bottom, right, top = pattern.outline.bounds
    height = round(max(1.5, (right - left) / 60), 1)
    _bends(space, pattern.bend_lines, top + height, height)
    for row, note in enumerate(notes, 1):
        text = space.add_text(_literal(note), height=height, dxfattribs={"layer": NOTES})
        text.set_placement((left, bottom - height * (1 + LINE_PITCH * row)))

    space.reset_extents((left, bottom, 0), (right, top, 0))
    zoom.window(
        space,
        (left - 4 * height, bottom - 16 * height),
        (right + 4 * height, top + (30 if pattern.bend_lines else 4) * height),
    )
    return _in_order(document)


def save_contours(parts: Sequence[Contours], file: Path, warning: str = "") -> None:
    """Closed loops on one layer, in the order of cutting, and nothing else unless there is a warning."""
    file.write_text(_written(_bare_contours, parts, warning), encoding="utf-8")


def _bare_contours(parts: Sequence[Contours], warning: str) -> Drawing:
    lefts, bottoms, rights, tops = zip(*(part.outline.bounds for part in parts), strict=True)
    left, bottom, right, top = min(lefts), min(bottoms), max(rights), max(tops)
    document = new("R2010", units=units.MM)
    document.layers.add(CUT, color=COLOURS[CUT])
    space = document.modelspace()
    for loop in (loop for part in parts for loop in part.loops):
        _draw(space, loop, CUT)
    if warning:
        words = space.add_text(warning, height=(right - left) / len(warning), dxfattribs={"layer": CUT})
        words.set_placement((left, (bottom + top) / 2))
    space.reset_extents((left, bottom, 0), (right, top, 0))
    zoom.window(space, (left, bottom), (right, top))
    return _in_order(document)


def _written(draw: Callable[..., Drawing], *arguments: object) -> str:
    """The text of the file that `draw` makes of these arguments. It is kept in the store."""

    def text() -> str:
        stream = io.StringIO()
        with _undated():
            draw(*arguments).write(stream)
        return stream.getvalue()

    return remember_text(f"{draw.__name__} {content_key(arguments)}", text)


def _in_order(document: Drawing) -> Drawing:
    """Left to itself, ezdxf lists its classes in a new order each run."""
    for kind in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(kind)
    return document


def _draw(space: Modelspace, loop: Outline, layer: str) -> None:
    if circle := circle_of(loop):
        (x, y), diameter = circle
        space.add_circle((round(x, 7) + 0, round(y, 7) + 0), round(diameter / 2, 7), dxfattribs={"layer": layer})
        return
    vertices = [(round(x, 7) + 0, round(y, 7) + 0, tan(sweep / 4)) for x, y, sweep in loop.corners]
    space.add_lwpolyline(vertices, format="xyb", close=True, dxfattribs={"layer": layer})


def _bends(space: Modelspace, lines: Sequence[BendLine], above: float, height: float) -> None:
    """Each line has its label in line with it, in letters small enough to clear the next."""
    height = min([height, *(math.dist(one.start, other.start) / LINE_PITCH for one, other in pairwise(lines))])
    for start, end, bend, allowance in lines:
        space.add_line(start, end, dxfattribs={"layer": BEND})
        angle, radius, length = (f"{round(number, 2):g}" for number in (abs(bend.angle), bend.radius, allowance))
        words = f"{'UP' if bend.angle > 0 else 'DOWN'} {angle} DEG R{radius} OVER {length}"
        label = space.add_text(words, height=height, rotation=90, dxfattribs={"layer": NOTES})
        label.set_placement((end[0], above), align=TextEntityAlignment.MIDDLE_LEFT)


def _notes(result: Result, item: Item, pattern: FlatPattern) -> list[str]:
    part = item.part
    widths = [loop.bounds[2] - loop.bounds[0] for loop in pattern.pilots]
    to_drill = pattern.drilled or any(needs_drill(width, getattr(part.form, "thickness", 0)) for width in widths)
    notes = [
        "" if result.passed else NOT_FOR_FABRICATION,
        f"Item {item.number}, {part.name}: {item.quantity} off, "
        f"{with_unit(part.form.stock().description)}, {part.material}",
        f"Design {result.name}, fingerprint {UNSTAMPED}",
        "1:1 in mm, no allowance for the kerf",
        f"Holes on layer {DRILL} to tap, ream or bore are undersize" if pattern.pilots else "",
        f"Drill each hole on layer {DRILL}: the table cannot cut it to size" if to_drill else "",
        "" if pattern.finished else "Machine after cutting: see the drawing",
    ]
    return [note for note in notes if note]


def _literal(text: str) -> str:
    """Spelled so that CAD shows it as it is: `%%`, `^` and `\\U+` would begin codes, and a line end a new tag."""
    text = re.sub(r"[\x00-\x1f\x7f\x85\u2028\u2029]", " ", text.encode(errors="replace").decode())
    text = re.sub(r"%{2,}", lambda run: "%%%" * len(run[0]), text).replace("^", "^ ")
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text)


@contextmanager
def _undated() -> Iterator[None]:
    """No clock time and no random id in the file, so that one design always gives the same bytes."""
    before, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before
