"""Changed settings that no radio reads, arranged for people: a warning for each file, a row for each line."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rfcheck.findings.advice import listed
from rfcheck.model.report import Altered, Finding
from rfcheck.output.summary import counted
from rfcheck.units import decibels, signed

_CIRCUMSTANCES = ("accepted at ", "in the push to ", "in the variant")
"""How the details start that a run adds to a finding. A row says what the other details say."""


class SettingRow(NamedTuple):
    line: int
    name: str
    change: str
    step: str
    remark: str
    circumstances: tuple[str, ...]


class SettingsFile(NamedTuple):
    id: str
    severity: str
    path: str
    rows: list[SettingRow]
    shared: list[str]
    """What is true of every row, and so is taken out of the rows."""
    bindings: list[tuple[str, str]]
    """Each binding that is offered, after the words that introduce it."""
    fixes: list[str]

    @property
    def title(self) -> str:
        them = "it" if len(self.rows) == 1 else "them"
        return f"{counted(len(self.rows), 'setting')} changed, and no radio reads {them}"


class SharedFix(NamedTuple):
    """The fix of several files, which follows the last of them."""

    scope: str
    fix: str


def by_file(findings: Iterable[Finding]) -> Iterator[Finding | SettingsFile | SharedFix]:
    """The findings in order. The changed settings of one severity stand together, where the first was."""
    places: dict[tuple[str, str] | int, list[Finding]] = {}
    for number, finding in enumerate(findings):
        is_changed = finding.setting and finding.location and finding.severity != "error"
        key = (finding.id, finding.severity) if is_changed else number
        places.setdefault(key, []).append(finding)
    for key, own in places.items():
        yield from own if isinstance(key, int) else _files(own)


def _files(findings: Sequence[Finding]) -> Iterator[SettingsFile | SharedFix]:
    files: dict[str, list[tuple[SettingRow, Altered]]] = {}
    fixes: dict[str, dict[str, None]] = {}
    for finding in findings:
        if finding.location and finding.setting:
            path = finding.location.path
            row = _row(finding.location.line, finding.setting, finding.details)
            files.setdefault(path, []).append((row, finding.setting))
            if finding.fix:
                fixes.setdefault(finding.fix, {})[path] = None
    for path, own in files.items():
        rows, shared = _without_shared(sorted((row for row, _ in own), key=lambda row: row.line))
        offers = {one.binding: (_offer(one), one.binding) for _, one in own if one.binding}
        bindings = [] if findings[0].severity == "note" else [*offers.values()]  # A note was accepted.
        alone = [fix for fix, paths in fixes.items() if [*paths] == [path]]
        yield SettingsFile(findings[0].id, findings[0].severity, path, rows, shared, bindings, alone)
    for fix, paths in fixes.items():
        if len(paths) > 1:
            scope = f"these {len(paths)} files" if len(paths) == len(files) else listed([*paths], most=8)
            yield SharedFix(f"For each setting in {scope}:", fix)


def _offer(setting: Altered) -> str:
    return f"a binding for {setting.radio or 'its radio'}, ready to paste:"


def _row(line: int, setting: Altered, details: Sequence[str]) -> SettingRow:
    before, after = setting.before, setting.after
    basis = setting.why if setting.after_dbm is None and setting.step_db is None else setting.unit_from
    if setting.after_dbm is not None and setting.after_dbm == setting.before_dbm:
        # Only the written form shows what changed.
        basis = f"stays {decibels(setting.after_dbm, 'dBm')} {basis}".rstrip()
    elif setting.after_dbm is not None:
        after = decibels(setting.after_dbm, "dBm")
        if setting.before_dbm is not None:
            before = decibels(setting.before_dbm, "").rstrip()
    remark = "; ".join(filter(None, [basis, setting.verdict])) or setting.why
    circumstances = tuple(detail for detail in details if detail.startswith(_CIRCUMSTANCES))
    return SettingRow(
        line, setting.name, _change(before, after), signed(setting.step_db), remark, circumstances
    )


def _change(before: str | None, after: str | None) -> str:
    if before is None:
        return f"added: {after}"
    return f"removed: {before}" if after is None else f"{before} → {after}"


def _without_shared(rows: list[SettingRow]) -> tuple[list[SettingRow], list[str]]:
    """The rows, less what all of them say, and what that is."""
    shared = []
    if len(rows) > 1 and len({row.remark for row in rows}) == 1:
        shared.append(f"each: {rows[0].remark}")
        rows = [row._replace(remark="") for row in rows]
    if len({row.circumstances for row in rows}) == 1:
        shared += rows[0].circumstances
        rows = [row._replace(circumstances=()) for row in rows]
    return rows, shared
