"""Judges the devices that a change touches.

Most commits touch none. To keep those quick, nothing that judges is imported until it is needed.
"""

from functools import cache
from typing import TYPE_CHECKING

from rfcheck.load.inputs import claims_of, inputs_of
from rfcheck.run.changes import Changes, changes_between
from rfcheck.run.sides import Sides

if TYPE_CHECKING:
    from rfcheck.model.report import Report
    from rfcheck.run.check import Progress


def diff(sides: Sides, *, strict: bool = False, progress: "Progress" = iter) -> "Report | None":
    """None if the change touches no device and no setting."""
    declarations, claims = sides.after.declarations(), claims_of(sides.after)

    @cache
    def changes() -> Changes:
        """Asked for late, while git looks. They only warn, so without `strict` less is searched."""
        return changes_between(sides, claims, quick=not strict)

    wanted: dict[str, bool] = {}
    """The devices to judge, and whether each is reported even if it passes."""
    for path in progress(declarations):
        inputs = (
            None
            if sides.judge_all or sides.is_first_push
            else inputs_of(sides.after, path, claims, lambda: changes().paths)
        )
        if inputs is None or not inputs.same_in(sides.before):
            wanted[path] = True
        elif any(map(sides.before.is_unversioned, inputs.files)):
            wanted[path] = False
    is_quiet = not wanted and changes().is_empty
    if declarations and is_quiet and set(sides.before.declarations()).issubset(declarations):
        return None
    from rfcheck.run.check import check_changed

    return check_changed(sides, wanted, claims, changes(), strict=strict, progress=progress)
