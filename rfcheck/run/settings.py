"""Every setting of a repository, and who accounts for it."""

import os
from collections.abc import Iterator, Sequence

from rfcheck.bindings.accounts import lies_at, reads
from rfcheck.errors import InputError, invalid, quoted
from rfcheck.findings.problems import error_findings
from rfcheck.hardware.accounts import part_row
from rfcheck.hardware.suspects import all_parts, surely_lists_parts
from rfcheck.load.product import Choice, Failed
from rfcheck.model.build import NO_VARIANT
from rfcheck.model.device import Binding, Device
from rfcheck.model.report import Finding, Inventory, Listed
from rfcheck.run.device import Assessor
from rfcheck.run.unread import Devices, not_reading
from rfcheck.settings.accepted import entry_for, review_of
from rfcheck.settings.changes import Opaque
from rfcheck.settings.claims import Claims, claims_of
from rfcheck.settings.listing import Suspect, all_settings
from rfcheck.settings.pairing import Edit
from rfcheck.source.excerpts import locate, shown, value_of
from rfcheck.tree.base import Area, canonical, is_below, path_from
from rfcheck.tree.disk import DiskTree


def inventory(tree: DiskTree, within: Sequence[str], variant: str | None = None) -> Inventory:
    """The settings in the files or folders of `within`. Without any, those of the whole repository."""
    for path in within:
        if not os.path.exists(path) or not is_below(os.path.realpath(path), tree.root):
            raise invalid(f"{path} is not a file or folder of this project", fix="check the path")
    assessor, claims = Assessor(tree, strict=False, choice=Choice(variant)), claims_of(tree)
    by_path: dict[str, list[Device]] = {}
    findings: list[Finding] = []
    for path in tree.declarations():
        try:
            entries = assessor.load(path).entries
        except InputError as error:
            entries = (Failed(NO_VARIANT, error),)
        if own := [entry for entry in entries if isinstance(entry, Device)]:
            by_path[path] = own
        errors = (entry.error for entry in entries if isinstance(entry, Failed))
        findings += dict.fromkeys(finding for error in errors for finding in error_findings(error, path))
    devices = [device for own in by_path.values() for device in own]
    if variant is not None and not (devices or findings):
        raise invalid(f"there is no variant {quoted(variant)}", fix="`rfcheck check` lists them")
    read = [row for device in devices for row in _read_by(device)]
    suspects, opaque = all_settings(tree, canonical(tree.root), claims, {row.location.path for row in read})
    others = [row for suspect in suspects if (row := _row(suspect, by_path, claims, tree.root))]
    # A line with one value that is read and one that is not counts as not read, as it does in a diff.
    unread = {row.location[:2] for row in others if row.status == "suspected" and row.device}
    rows = [*(row for row in read if row.location[:2] not in unread), *others]
    for path, listing in all_parts(
        tree, Area((canonical(tree.root),), lambda path: not claims.ignores(path), bool)
    ):
        name, accepted = path_from(tree.root, path), claims.accepted_for(path)
        rows += filter(None, (part_row(part, devices, claims, name, accepted) for part in listing.parts))
        if listing.fault and surely_lists_parts(path) and not claims.ignores(path):
            opaque.append(Opaque(path, listing.fault))
    lines = {row.location[:2] for row in rows}
    rows += [
        Listed(
            known.location, known.location.excerpt, None, "unread", f"known to {known.subject}", device.path
        )
        for device in devices
        for known in device.unread
        if known.location[:2] not in lines
    ]
    places = [os.path.realpath(path) for path in within]

    def is_wanted(path: str) -> bool:
        return not places or any(is_below(os.path.abspath(path), place) for place in places)

    wanted = [row for row in rows if is_wanted(row.location.path)]
    return Inventory(
        settings=tuple(sorted(dict.fromkeys(wanted), key=lambda row: row.location[:3])),
        unsearched=tuple((file.path, file.why) for file in opaque if is_wanted(file.path)),
        findings=tuple(findings),
    )


def _bindings(device: Device) -> dict[Binding, tuple[str, str]]:
    """The bindings of a device, each with its radio and its key."""
    return {
        value.binding: (transmitter.radio, key)
        for transmitter in device.transmitters
        for key, value in transmitter.values
        if value.binding
    }


def _read_by(device: Device) -> Iterator[Listed]:
    for binding, (radio, key) in _bindings(device).items():
        for seen in binding.settings:
            why = f"the {key} of {radio}, by {binding.subject}"
            why += f", in {device.variant.label}" if device.variant.label else ""
            for place in (seen.location, *seen.via):
                yield Listed(place, place.excerpt.strip(), seen.text, "read", why, device.path, radio)


def _row(suspect: Suspect, by_path: Devices, claims: Claims, root: str) -> Listed | None:
    """The row of a suspect. None for one that a binding has a value from, since that is listed already."""
    statement, place = suspect.statement, locate(suspect.statement)
    row = Listed(place, shown(statement), value_of(statement), "suspected", suspect.why)
    devices = [device for own in by_path.values() for device in own]
    blind = not_reading(Edit(None, statement), claims, {}, by_path)
    for device in devices:
        for binding, (radio, key) in _bindings(device).items():
            is_seen = any(
                lies_at(statement, at) for one in binding.settings for at in (one.location, *one.via)
            )
            if blind is None and is_seen:
                return None
            if blind is None and reads(binding, statement):
                why = f"it bears on the {key} of {radio}, by {binding.subject}"
                return row._replace(status="read", why=why, device=device.path, radio=radio)
            if blind is not None and any(lies_at(statement, at) for at in binding.uncomputed):
                why = f"it cannot be computed, so the {key} of {radio} does not follow it"
                row = row._replace(why=why, device=device.path, radio=radio)
            elif blind and is_seen and not row.device:
                row = row._replace(
                    why=f"{blind[0]} is built from it too, and does not read it", device=blind[0]
                )
    for device in devices:
        for known in (known for known in device.unread if lies_at(statement, known.location)):
            return row._replace(status="unread", why=f"known to {known.subject}", device=device.path)
    if entry := claims.ignores(place.path, [statement.name]):
        return row._replace(status="ignored", why=entry.reason, device=entry.location.path)
    owners = [device for path in claims.owners(place.path) for device in by_path.get(path, ())]
    if owners and all(
        one.is_built_from and not one.is_built_from(place.path, statement.start) for one in owners
    ):
        return row._replace(status="ignored", why="no build that is judged takes it", device=owners[0].path)
    signed = claims.accepted_for(place.path)
    if accepted := signed and entry_for(
        review_of(Edit(None, statement), path_from(root, place.path)), signed
    ):
        return row._replace(status="accepted", why=accepted.reason, device=accepted.location.path)
    return row
