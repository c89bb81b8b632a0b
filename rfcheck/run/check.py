"""Judges many declarations."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from rfcheck.errors import invalid, nothing_to_check, quoted, suggest
from rfcheck.findings.problems import error_findings
from rfcheck.load.product import EVERY, Choice, Failed, Product
from rfcheck.model.device import Device
from rfcheck.model.report import DeviceReport, Finding, Report
from rfcheck.run.device import Assessor
from rfcheck.run.report import gather, with_ends
from rfcheck.run.sides import Sides, against
from rfcheck.tree.disk import DiskTree

if TYPE_CHECKING:
    from rfcheck.run.changes import Changes
    from rfcheck.settings.claims import Claims


def check(
    tree: DiskTree,
    paths: Sequence[str] = (),
    *,
    base: str | None = None,
    strict: bool = False,
    headroom: bool = False,
    choice: Choice = EVERY,
) -> Report:
    """Judges every declaration that the paths stand for, as it is on disk."""
    declarations = tree.declarations(paths)
    if choice.compiled and len(declarations) > 1 and choice.variant is None:
        fix = f"name the one that it is a build of, like `{declarations[0]}`"
        raise invalid(f"--build is for one product, and there are {len(declarations)} declarations", fix=fix)
    assessor = Assessor(tree, strict=strict, headroom=headroom, choice=_for_each(choice, declarations))
    nothing = () if declarations else error_findings(nothing_to_check())
    if base is None:
        judged = _Judged(declarations, assessor, assessor.assess, choice)
        return gather(judged.devices, [*nothing, *judged.findings, *_absent(tree)], tree.root, strict=strict)
    from rfcheck.run.baseline import Baseline
    from rfcheck.settings.claims import claims_of

    with against(tree, base) as sides:
        baseline = Baseline(sides, assessor, claims_of(tree))
        judged = _Judged(declarations, assessor, baseline.compared, choice, baseline.remembering)
        others = [*nothing, *judged.findings, *baseline.removals(paths), *baseline.unread(judged.devices)]
    warned = {finding.location for finding in others}
    others += [note for note in _absent(tree) if note.location not in warned]
    return with_ends(gather(judged.devices, others, tree.root, strict=strict), sides)


def _for_each(choice: Choice, declarations: Sequence[str]) -> Choice:
    """The choice for each declaration. There is one progress bar: for them, or for the variants of one."""
    return choice if len(declarations) == 1 else choice._replace(progress=iter)


def _absent(tree: DiskTree) -> list[Finding]:
    if not tree.absent_submodules:
        return []
    from rfcheck.findings.unread import unseen_submodule

    return list(map(unseen_submodule, sorted(tree.absent_submodules)))


def check_changed(
    sides: Sides,
    wanted: Mapping[str, bool],
    claims: "Claims",
    changes: "Changes",
    *,
    strict: bool,
    choice: Choice,
    loaded: Mapping[str, Product],
) -> Report:
    """Judges the declarations in `wanted`, which says of each whether to report it even if it passes."""
    from rfcheck.run.baseline import Baseline

    assessor = Assessor(sides.after, strict=strict, choice=_for_each(choice, list(wanted)))
    assessor.loaded |= loaded
    baseline = Baseline(sides, assessor, claims)
    judged = _Judged(list(wanted), assessor, baseline.compared, choice, baseline.remembering)
    devices = [entry for entry in judged.devices if wanted[entry.path] or entry.status != "pass"]
    nothing = () if sides.after.declarations() else error_findings(nothing_to_check())
    others = [*nothing, *judged.findings, *baseline.removals(), *baseline.unread(judged.devices, changes)]
    report = gather(devices, others, sides.after.root, strict=strict)
    return with_ends(replace(report, only_changes=True), sides)


class _Judged:
    """The reports on some declarations. An error becomes a finding, so a bad one never hides the others."""

    def __init__(
        self,
        paths: Sequence[str],
        assessor: Assessor,
        judge: Callable[[Device], DeviceReport],
        choice: Choice,
        loaded: Callable[[Product], None] = lambda product: None,
    ) -> None:
        self.devices: list[DeviceReport] = []
        products: list[Product] = []
        for path in choice.progress(paths) if len(paths) > 1 else paths:
            try:
                products.append(assessor.load(path))
                loaded(products[-1])
            except Exception as error:
                self.devices.append(DeviceReport(path, "error", error_findings(error, path)))
            else:
                self.devices += (_report(entry, path, judge) for entry in products[-1].entries)
        self.findings = assessor.unlisted(products) + assessor.unbuilt(products)
        if paths and not self.devices:
            names = [
                one.label or one.build for product in products for one in product.variants if not one.skip
            ]
            fix = suggest(choice.variant or "", filter(None, names))
            self.findings += error_findings(
                invalid(f"there is no variant {quoted(choice.variant or '')}", fix=fix)
            )


def _report(entry: Device | Failed, path: str, judge: Callable[[Device], DeviceReport]) -> DeviceReport:
    try:
        if isinstance(entry, Failed):
            raise entry.error
        return judge(entry)
    except Exception as error:
        return DeviceReport(path, "error", error_findings(error, path), variant=entry.variant)
