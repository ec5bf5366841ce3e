"""No two parts overlap, in any pose or anywhere along a motion. No pair is excused."""

from parts.checks.contacts import Contacts
from parts.checks.motion import check_motions
from parts.checks.overlaps import LISTED, Clash, clashes, stored_clashes
from parts.model.assembly import Model
from parts.model.sheet import Sheet

__all__ = ["LISTED", "Clash", "check_motions", "check_poses", "clashes"]


def check_poses(model: Model, contacts: Contacts, sheet: Sheet) -> None:
    found: dict[tuple[str, str], str] = {}
    for name, state in model.poses.items():
        for clash in stored_clashes(model.place(state), contacts):
            found.setdefault((clash.first, clash.second), f"{clash} in pose {name}")
    more = f"; and {len(found) - LISTED} more" if len(found) > LISTED else ""
    mend = f"Make room where {'; '.join(list(found.values())[:LISTED])}{more}. The view command marks these parts."
    subject = f"The number of overlapping pairs in {len(model.poses)} poses"
    blamed = tuple(dict.fromkeys(path for pair in found for path in pair))
    sheet.at_most("interference", subject, len(found), 0, "", mend, parts=blamed)
