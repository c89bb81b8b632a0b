"""Judges the devices that a change touches.

Most commits touch none. To keep those quick, nothing that judges is imported until it is needed.
"""

from typing import TYPE_CHECKING

from rfcheck.errors import InputError
from rfcheck.load.reading import Consulted, Reading, read_named_files, recall, remember
from rfcheck.run.changes import changes_between
from rfcheck.run.sides import Sides
from rfcheck.settings.claims import Claims, claims_of
from rfcheck.tree.base import Tree

if TYPE_CHECKING:
    from rfcheck.load.product import Product, Progress
    from rfcheck.model.report import Report


def diff(
    sides: Sides, *, strict: bool = False, variant: str | None = None, progress: "Progress" = iter
) -> "Report | None":
    """The report on a change, or None if it touches no device and no setting."""
    declarations, claims = sides.after.declarations(), claims_of(sides.after)
    changes = changes_between(sides, claims)
    wanted: dict[str, bool] = {}
    """The devices to judge, and whether each is reported even if it passes."""
    loaded: dict[str, Product] = {}
    for path in progress(declarations) if len(declarations) > 1 else declarations:
        is_new = variant is not None or sides.judge_all or sides.is_first_push or path not in claims.roots
        alone = progress if len(declarations) == 1 else iter
        consulted = None if is_new else _consulted(path, sides, claims, changes.paths, alone, loaded)
        if consulted is None or consulted.carried_to(sides.before, claims.firmware.get(path)) is None:
            wanted[path] = True
        elif any(map(sides.before.is_unversioned, consulted.paths)):
            wanted[path] = False
    if (
        declarations
        and not wanted
        and changes.is_empty
        and set(sides.before.declarations()) <= set(declarations)
    ):
        return None
    from rfcheck.load.product import Choice
    from rfcheck.run.check import check_changed

    choice = Choice(variant, progress=progress)
    return check_changed(sides, wanted, claims, changes, strict=strict, choice=choice, loaded=loaded)


def _consulted(
    path: str,
    sides: Sides,
    claims: Claims,
    changed: set[str],
    progress: "Progress",
    loaded: dict[str, "Product"],
) -> Consulted | None:
    """What a device rests on after the change. None if it may rest on any of the changed files."""
    kept = recall(sides.after, path)
    found = kept and kept.carried_to(sides.after, claims.firmware.get(path))
    if found is None or (found.may_fail_unseen and claims.searches(path, changed)):
        return _load(path, sides.after, claims, progress, loaded, is_near=claims.searches(path, changed))
    if found != kept:
        remember(sides.after, path, found)
    return found


def _load(
    path: str,
    tree: Tree,
    claims: Claims,
    progress: "Progress",
    loaded: dict[str, "Product"],
    *,
    is_near: bool,
) -> Consulted | None:
    """Loads a declaration into `loaded`. `is_near` says that the change touches its `firmware`.

    A device that does not load, or that fails with a value that cannot be computed, may rest on any source.
    """
    from rfcheck.load.catalogue import Catalogue
    from rfcheck.load.product import Choice
    from rfcheck.run.device import load_latest

    reading = Reading(tree)
    try:
        loaded[path], found = load_latest(reading, path, Catalogue(reading), Choice(progress=progress))
    except InputError:
        read_named_files(claims.roots[path], reading)
        return None if is_near else reading.consulted(did_load=False)
    except Exception:  # The same fault is reported when the device is judged.
        return None
    if path not in claims.firmware:
        remember(tree, path, found)
    return None if is_near and found.may_fail_unseen else found
