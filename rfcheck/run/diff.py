"""Judges the devices that a change touches.

Most commits touch none. To keep those quick, nothing that judges is imported until it is needed.
"""

from typing import TYPE_CHECKING

from rfcheck.load.inputs import inputs_of
from rfcheck.run.sides import Sides

if TYPE_CHECKING:
    from rfcheck.model.report import Report
    from rfcheck.run.check import Progress


def diff(sides: Sides, *, strict: bool = False, progress: "Progress" = iter) -> "Report | None":
    """None if the change touches no device."""
    declarations = sides.after.declarations()
    wanted: dict[str, bool] = {}
    """The devices to judge, and whether each is reported even if it passes."""
    for path in progress(declarations):
        inputs = None if sides.judge_all else inputs_of(sides.after, path)
        if inputs is None or not inputs.same_in(sides.before):
            wanted[path] = True
        elif any(map(sides.before.is_unversioned, inputs.files)):
            wanted[path] = False
    if declarations and not wanted and set(sides.before.declarations()).issubset(declarations):
        return None
    from rfcheck.run.check import check_changed

    return check_changed(sides, wanted, strict=strict, progress=progress)
