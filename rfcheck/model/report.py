"""The report of a run. Every output format is written from it."""

import math
import posixpath
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from rfcheck.errors import Location
from rfcheck.model.band_result import BandGap, BandResult
from rfcheck.model.build import NO_VARIANT, Variant
from rfcheck.model.device import Device
from rfcheck.model.pack import Filing, Note
from rfcheck.model.result import Result


class Row(NamedTuple):
    before: Result | None
    after: Result
    waived: bool

    @property
    def moved(self) -> bool:
        old, new = self.before, self.after
        if old is None or old.verdict != new.verdict:
            return True
        return not math.isclose(old.share or 0, new.share or 0, rel_tol=1e-6)


class BandRow(NamedTuple):
    before: BandResult | None
    after: BandResult

    @property
    def moved(self) -> bool:
        old, new = self.before, self.after
        return old is None or (old.value_dbm, old.limit_dbm) != (new.value_dbm, new.limit_dbm)


SEVERITIES = ("error", "warning", "note")
FINDING_IDS = {
    "invalid-input": "A declaration, rule pack or argument cannot be read.",
    "binding-unresolved": "A value cannot be read from the firmware file that it is bound to.",
    "internal-error": "rfcheck itself failed.",
    "evaluation-required": "No exemption or calculation passes, so a lab test is needed.",
    "exceeds-limit": "A calculation or lab result is over its limit.",
    "exceeds-certified": "A value is outside what the grant covers.",
    "may-need-filing": "A certified product changes in a way that its grant says nothing of.",
    "outside-tolerance": "The measured power is outside the declared tolerance.",
    "low-margin": "The power headroom is less than the declared margin.",
    "gate-loosened": "A change weakens the check itself.",
    "not-compared": "The change, a device or one of its files has no base to be compared with.",
    "waived": "A waiver is declared, or covers a failure.",
    "unchecked-figures": "A pass rests on figures that were not compared with the regulation.",
    "unread-setting": "Something sets the power, and no radio reads it.",
    "doubtful-lab-result": "A lab result is not used, or its tested power is in doubt.",
    "caution": "A rule pack doubts a declared value.",
    "exceeds-band-limit": "The power during a burst is over the limit of its band, or the band is closed.",
    "breaks-requirement": "A radio breaks one of a company's own requirements.",
    "no-band-limit": "A pack of band limits has none for some of a radio's frequencies.",
    "undeclared-radio": "The firmware turns on a transmitter or an amplifier that no radio covers.",
    "unlisted-build": "The project has a build that no declaration names.",
    "sdk-changed": "The version of an SDK changed, while a power rests on its default.",
}
COULD_NOT_CHECK = ("invalid-input", "binding-unresolved", "internal-error")


class Review(NamedTuple):
    """What `rfcheck accept` records of a warning."""

    words: str
    fingerprint: str
    declaration: str | None
    """The declaration in which to record the review, if that is clear."""
    former_fingerprint: str
    """The fingerprint that release 1.1 wrote for the same warning."""


class Altered(NamedTuple):
    """A changed setting that no radio reads, with whatever can be told of its value."""

    name: str
    before: str | None
    """Its value as it is written. None if it was not there."""
    after: str | None
    why: str
    """What makes it a setting, as a clause."""
    before_dbm: float | None = None
    after_dbm: float | None = None
    step_db: float | None = None
    """By how much it rose. A gain has a step, and no dBm."""
    unit_from: str = ""
    """Where the unit came from, such as `by its name`."""
    radio: str = ""
    """The radio that it most likely belongs to."""
    verdict: str = ""
    """How it compares with that radio's headroom, as a clause like `ble has 3.3 dB to spare`."""
    binding: str = ""
    """The line that would make a radio read it, like `power: {define: TX_DBM, unit: dBm}`."""


class Finding(NamedTuple):
    id: str
    severity: str
    title: str
    location: Location | None = None
    details: tuple[str, ...] = ()
    fix: str = ""
    """What to do, starting with its label: `to pass: ...` or `fix: ...`."""
    device: str | None = None
    """The path of the declaration."""
    subject: str | None = None
    """The radio, mode or group."""
    review: Review | None = None
    """The record that accepts the finding, if it can be accepted."""
    variants: tuple[str, ...] = ()
    """The variants that it is about."""
    setting: Altered | None = None
    filings: tuple[Filing, ...] = ()

    @property
    def lines(self) -> tuple[str, ...]:
        """The lines that follow the title."""
        return (*self.details, self.fix) if self.fix else self.details

    @property
    def message(self) -> str:
        return "\n".join((self.title, *self.lines))


class Change(NamedTuple):
    radio: str | None
    """The radio that changed. None for a change to the whole device."""
    mode: str | None
    field: str
    before: str | None
    after: str | None
    location: Location
    harsher: bool | None = None
    """Whether the change makes passing harder (True) or easier (False). None if it may do either."""
    delta_db: float | None = None
    exposure: str | None = None
    loosens: bool = False
    """Whether the change weakens the check itself, as opposed to changing the product."""
    weight: float = 0.0
    """The rough effect on exposure in dB, for choosing which of several changes to blame."""
    note: str = ""
    """A sentence that says what decides the value in place of a changed `setting`."""
    state: str = ""
    """The new state in full, where `after` does not say all of it."""


class Departure(NamedTuple):
    """A way in which a certified product went beyond what it was, and that its grant sets no limit to."""

    radio: str | None
    kind: str
    """A key of a grant, or `loss`, `radio` or `variant`."""
    before: str | None
    after: str
    location: Location
    regulators: tuple[str, ...] | None = None
    """Those whose grants say nothing of it. None for all."""
    state: str = ""
    """The figures that it is reviewed with."""


class Bound(NamedTuple):
    """How far one figure may go."""

    value: float | None
    """The last value that passes. None if there is no bound, or if no value passes."""
    set_by: str = ""
    """The rule that passes at the bound and no further or, if no value passes, that fails at the very end."""

    @property
    def attainable(self) -> bool:
        return self.value is not None or not self.set_by


UNKNOWN_GAIN = Bound(None, "unknown gain")
"""The bound where the gain matters, and there is no figure from which it could rise."""


class ModeHeadroom(NamedTuple):
    """A mode's bounds, as if its radio had no other."""

    mode: str | None
    power_db: Bound
    gain_db: Bound
    greatest_gain_dbi: float | None
    """The greatest gain that passes, if there is one and the mode states a conducted power."""


class Headroom(NamedTuple):
    radio: str
    power_db: Bound
    gain_db: Bound
    min_distance_mm: dict[str, Bound]
    modes: tuple[ModeHeadroom, ...] = ()


class Comparison(NamedTuple):
    """A device, compared with the base commit."""

    changes: tuple[Change, ...]
    results_before: tuple[Result, ...]
    """The results at the base. Empty if the declaration is new, or its base cannot be checked."""
    band_limits_before: tuple[BandResult, ...] = ()
    departures: tuple[Departure, ...] = ()
    rows: tuple[Row, ...] = ()
    """The results that moved or that fail. This field and the next two are empty if nothing changed."""
    band_rows: tuple[BandRow, ...] = ()
    power_db: tuple[tuple[str, Bound | None], ...] = ()
    """Each radio that has a change or a row, with its headroom if that can be found."""


@dataclass(frozen=True)
class DeviceReport:
    path: str
    status: str
    findings: tuple[Finding, ...]
    device: Device | None = None
    """The device. None if it could not be judged."""
    results: tuple[Result, ...] = ()
    waived: frozenset[int] = frozenset()
    """The indexes of the `results` that a waiver covers."""
    headroom: tuple[Headroom, ...] | None = None
    comparison: Comparison | None = None
    band_limits: tuple[BandResult, ...] = ()
    band_gaps: tuple[BandGap, ...] = ()
    variant: Variant = NO_VARIANT
    moot_notes: frozenset[Note] = frozenset()
    """The results' notes that cannot change a verdict."""


STAGED = "staged"


@dataclass(frozen=True)
class Report:
    status: str
    devices: tuple[DeviceReport, ...]
    findings: tuple[Finding, ...]
    """The findings of every device and of the run itself, the worst first."""
    strict: bool = False
    folder: str = ""
    """The working folder, relative to the repository's root."""
    base: str | None = None
    """The base that the devices were compared with."""
    only_changes: bool = False
    """Whether to leave out the devices that pass and did not change."""
    later: str | None = None
    """What was judged: a commit's id, `STAGED`, or None for the files on disk."""

    @property
    def exit_status(self) -> int:
        return {"pass": 0, "fail": 1, "error": 2}[self.status]

    def from_root(self, path: str) -> str:
        """A path as code hosts want it: from the repository's root, and not from the working folder."""
        return posixpath.normpath(posixpath.join(self.folder, path))


class Listed(NamedTuple):
    """One setting, and who accounts for it."""

    location: Location
    text: str
    value: str | None
    status: str
    """The status: `read`, `unread` (known, and an error), `suspected`, `accepted` or `ignored`."""
    why: str
    device: str | None = None
    radio: str | None = None


class Inventory(NamedTuple):
    settings: tuple[Listed, ...]
    unsearched: tuple[tuple[str, str], ...]
    """The source files that cannot be searched, each with the reason."""
    findings: tuple[Finding, ...]


def status_of(findings: Iterable[Finding], *, strict: bool) -> str:
    status = "pass"
    for finding in findings:
        if finding.id in COULD_NOT_CHECK:
            return "error"
        if finding.severity == "error" or (strict and finding.severity == "warning"):
            status = "fail"
    return status
