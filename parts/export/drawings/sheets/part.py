"""The sheet of one made part, or of an existing part that must be machined."""

import re
from collections.abc import Iterator

from parts.catalog.fasteners import coarse_pitch, threads
from parts.catalog.materials import material
from parts.catalog.rack import as_sold
from parts.catalog.sizes import round_up
from parts.catalog.tolerances import grade_of
from parts.export.drawings.forms import draft_of
from parts.export.drawings.forms.accuracy import LOCATING
from parts.export.drawings.forms.aiming import keep_to_lines
from parts.export.drawings.forms.bars import coil_table
from parts.export.drawings.forms.draft import Draft
from parts.export.drawings.forms.tolerancing import is_as_drawn
from parts.export.drawings.paper.geometric_symbols import Symbols
from parts.export.drawings.paper.lettering import exact, figure
from parts.export.drawings.paper.tables import Table
from parts.export.drawings.paper.title_block import Title
from parts.export.drawings.sheets.common import kilograms, limits_of, pictured, spoken
from parts.export.drawings.sheets.layout import Drawing
from parts.export.drawings.views.view import RIGHT_OF, Leader
from parts.export.flat import CUT_TRUE, flat_pattern
from parts.model.frame import ORIGIN
from parts.model.part import Part
from parts.model.shape import Shape
from parts.solids import Coil, Plate, Turned
from parts.solids.body import body_of, mass_of
from parts.solids.holes import holes_of
from parts.solids.profile import Turning
from parts.solids.seats import Duty

FRAMED, ROUND_CROWD = 130, 110  # mm: the most asked for a part with many frames, and for one with end views
SHORT_RUN_OUT = 1.25  # pitches (ISO 3508, unconfirmed)
STEEL_LIKE = 7000  # kg/m3: nothing lighter is painted
PAINTED = "Prime and paint it, 120 µm in all, but for threads, fits, and faces that slide, seal or lie in oil."
GRINDING = 0.3  # mm on a diameter (assumed)
TO_THE_BOTTOM = "The depth of a tapped hole is that of the drill. Finish it with a bottoming tap."
BLIND_THREAD = re.compile(r"\bM\d[\d. x]* DEEP")
WIDTH_AND_CLASS = re.compile(r"(?<![\d.Ø])(\d+(?:\.\d+)?) ((?:JS|js|[C-HKMNPc-hkmnp])\d\d?)\b")


def part_drawing(part: Part, number: str, quantity: int, used_in: list[str], duties: tuple[Duty, ...] = ()) -> Drawing:
    """`duties` are the bearings, bushes and seals that sit on it."""
    is_made = part.kind == "made"
    form, draft = part.form, draft_of(part.form, duties if is_made else None)
    for view in draft.views:
        keep_to_lines(view)
    title = Title(
        spoken(part.name) + ("" if is_made else " (rework)"),
        number,
        part.material,
        _stock(form) if is_made else "existing part",
        str(quantity) if is_made or quantity == 1 else f"{quantity} places",
        kilograms(mass_of(part)) if is_made else "–",
        general_tolerance(form),
    )
    data = part.table or (coil_table(form) if isinstance(form, Coil) else ())
    tables = [Table("DATA", (), data), *draft.tables, _limits(part, draft), _threads(form)]
    hand = -1 if any(view.slot == RIGHT_OF for view in draft.views) else 1  # so that the end that is drawn shows
    is_flat = isinstance(form, Plate) and flat_pattern(form).whole
    picture = None if is_flat else pictured([(body_of(form).mesh, ORIGIN)], draft.main, 420, hand)
    return Drawing(
        part.name, title, draft.views, tables, list(_notes(part, draft, used_in)), picture, least=_legible(draft)
    )


def general_tolerance(form: Shape) -> str:
    if isinstance(form, Coil):
        return "±2 % on diameters"
    return "ISO 2768-fK" if isinstance(form, Turned) else "ISO 2768-mL"


def _legible(draft: Draft) -> float:
    """The least size on paper: more for a slender shaft, and for a view with many points to tell apart."""
    points = max(len({*view.stations[0], *view.stations[1]}) for view in draft.views)
    slender = draft.form.length / draft.form.diameter if isinstance(draft.form, Turned) and draft.form.features else 0
    crowd = max(7 * points, min(16 * len(draft.views[0].leaders), FRAMED) * bool(draft.datums))
    has_end_views = draft.is_round and sum(bool(view.slot) for view in draft.views) > 1
    return min(300, max(62, min(crowd, ROUND_CROWD) if has_end_views else crowd, 12 * slender))


def _notes(part: Part, draft: Draft, used_in: list[str]) -> Iterator[str]:
    form = part.form
    yield from (*part.notes, *draft.notes)
    if part.kind == "context":
        yield "Its own sizes are as the parameter file gives them: measure the real part before cutting it."
    elif isinstance(form, Turned):
        skin = f", but for the bar's own Ø{exact(form.diameter)}" * is_as_drawn(form, form.diameter)
        yield f"Machine all over{skin}. Unless shown: Ra 3.2, and inside corners R0.3 at most."
        yield from _thread_notes(form)
        if _is_ground_last(part):
            yield f"Leave {GRINDING:g} on each diameter of grade {LOCATING} or finer, and grind it after hardening."
    elif form.stock().blank:
        yield f"Cutting file: cut/{part.name}.dxf. For a template with every hole, print the one in dxf/ at 1:1."
        if (form.stock().size or 0) > CUT_TRUE and not part.table:
            yield "Edges may stay as cut, within class 1 of ISO 9013, unless a class or a note asks for more."
    leaders = [leader for view in draft.views for leader in view.leaders]
    if any(BLIND_THREAD.search(leader.words) for leader in leaders):
        yield TO_THE_BOTTOM
    if any(_has_frame(leader, "position") for leader in leaders):
        yield "The sizes that place a hole with a position frame are theoretically exact."
    fitted = [hole for hole in holes_of(form) if hole.fit and grade_of(hole.fit) <= LOCATING]
    framed = " ".join(leader.words for leader in leaders if _has_frame(leader, "squareness"))
    if not draft.datums and any(f"Ø{hole.diameter:g} {hole.fit}" not in framed for hole in fitted):
        yield f"Hold holes of grade {LOCATING} or finer square to the face within 0.1 in 100."
    if not draft.datums and len(fitted) > 1:
        yield f"Hold the centres of holes of grade {LOCATING} or finer to ±0.1 of one another."
    if fitted and part.kind == "made":
        yield f"Chamfer both ends of each drilled hole of grade {LOCATING} or finer: 0.5 x 45°, and 1 x 45° above Ø18."
    if used_in and any("BEVEL" in hole.note and "°" not in hole.note for hole in holes_of(form)):
        yield f"A bevel is at 45°, and as deep as the size s of its weld on {used_in[0]}."
    if used_in:
        yield f"Welded into {', '.join(used_in)}."
    elif part.kind == "made" and _is_metal(part) and not isinstance(form, Coil):
        yield "Leave it unpainted." if isinstance(form, Turned) else PAINTED
    yield "Remove burrs and sharp edges. Figures in brackets are for reference."


def _is_metal(part: Part) -> bool:
    """A part that brings its own mass may be of a material that the catalog lacks."""
    return part.mass is None and material(part.material).density > STEEL_LIKE


def _is_ground_last(part: Part) -> bool:
    """Carburising moves a seat by more than its tolerance. A part whose notes speak of grinding has its own order."""
    notes = " ".join(part.notes).casefold()
    has_seats = any(grade_of(fit.tolerance) <= LOCATING for fit in part.form.all_fits)
    return has_seats and "carburise" in notes and "grind" not in notes


def _has_frame(leader: Leader, characteristic: str) -> bool:
    return any(control.characteristic == characteristic for control in (leader.symbols or Symbols()).controls)


def _thread_notes(form: Turned) -> Iterator[str]:
    turning = Turning(form.profile)
    for diameter, *ends in form.threads:
        if not turning.is_bore(diameter, sum(ends) / 2):
            run_out = figure(round_up(SHORT_RUN_OUT * coarse_pitch(diameter), 0.5))
            yield f"M{diameter:g} is a full thread to within {run_out} of its end or its shoulder."
        elif any(turning.is_metal((z + way, 0.1)) for z in ends for way in (0.1, -0.1)):
            yield TO_THE_BOTTOM


def _stock(form: Shape) -> str:
    stock = form.stock()
    if stock.blank:
        return f"{as_sold(stock.description)}, blank {figure(stock.blank[0], 1)} x {figure(stock.blank[1], 1)}"
    return (
        f"{as_sold(stock.description)}, {figure(stock.length, 1)} long" if stock.length else as_sold(stock.description)
    )


def _limits(part: Part, draft: Draft) -> Table:
    """Every toleranced size on the sheet, worked out, so that nobody needs the ISO 286 tables."""
    callouts = [leader.words.replace("\n", " ") for view in draft.views for leader in view.leaders]
    widths = (found for words in (*callouts, *part.notes) for found in WIDTH_AND_CLASS.findall(words))
    sizes = [
        *(("Ø", fit.diameter, fit.tolerance) for fit in (*part.form.all_fits, *draft.form.all_fits)),
        *(("", float(size), grade) for size, grade in widths),
    ]
    rows = [
        (f"{sign}{exact(size)} {grade}", *limits) for sign, size, grade in sizes if (limits := limits_of(size, grade))
    ]
    return Table("LIMITS, ISO 286", ("Size", "Least", "Most"), list(dict.fromkeys(rows)))


def _threads(form: Shape) -> Table:
    sizes = {hole.diameter for hole in holes_of(form) if hole.threaded and not hole.pitch}
    sizes |= {thread.diameter for thread in (form.threads if isinstance(form, Turned) else ())}
    listed = {row.diameter: (figure(row.pitch), f"Ø{figure(row.tap_drill)}") for row in threads()}
    rows = [(f"M{figure(size)}", *listed.get(size, ("coarse", ""))) for size in sorted(sizes)]
    fine = sorted({(hole.diameter, hole.pitch) for hole in holes_of(form) if hole.pitch})
    rows += [(f"M{figure(size)} x {figure(pitch)}", figure(pitch), f"Ø{figure(size - pitch)}") for size, pitch in fine]
    return Table("THREADS, 6H AND 6g", ("Size", "Pitch", "Drill, if tapped"), rows)
