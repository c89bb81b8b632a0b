"""`rfcheck report`. The verdict and the exit status are those of `check`."""

import os
import re
from argparse import Namespace
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

from rfcheck.cli.choice import only_declaration
from rfcheck.cli.outputs import emit, open_tree
from rfcheck.errors import Location, invalid, quoted
from rfcheck.exhibit.blocks import Exhibit
from rfcheck.exhibit.document import compose
from rfcheck.exhibit.one_regulator import compose_for
from rfcheck.exhibit.records import Checkout
from rfcheck.exhibit.render import writer_for
from rfcheck.findings.advice import listed
from rfcheck.load.product import Choice
from rfcheck.model.device import Device
from rfcheck.model.pack import Pack
from rfcheck.model.report import DeviceReport, Report
from rfcheck.output.files import write_file
from rfcheck.run.check import check
from rfcheck.run.dossier import dossier, dossier_for
from rfcheck.tree import git
from rfcheck.tree.base import canonical
from rfcheck.tree.disk import DiskTree

_EXHIBIT = re.compile(rb"(?:\A# |<title>).*RF exposure exhibit|\A%PDF-")


def run(arguments: Namespace) -> int:
    write = writer_for(arguments.file)
    tree, path = open_tree(arguments), arguments.path
    if path is None:
        path = only_declaration(tree, "report", "-o", arguments.file)
    if os.path.isdir(path or "."):
        message = "an exhibit is for one product, and this is a folder"
        raise invalid(message, Location(path or "."), "name one declaration (*.rf.yaml)")
    report = check(tree, [path], strict=arguments.strict, choice=Choice(arguments.variant))
    if len(report.devices) > 1:
        names = listed([entry.variant.label for entry in report.devices], most=20)
        message = f"an exhibit is for one variant, and there are {len(report.devices)}: {names}"
        wanted = arguments.regulator or ""
        first = max(report.devices, key=lambda entry: bool(entry.device and packs_of(entry.device, wanted)))
        raise invalid(message, Location(path), f"add `--variant {first.variant.label}`, or another")
    entry = next(iter(report.devices), None)
    if entry and entry.device and report.status != "error":
        release_earlier(arguments.file, tree)
        state = checkout(tree, [arguments.file])
        document = exhibit_of(report, entry, entry.device, arguments.regulator, state)
        write_file(arguments.file, write(document), arguments.inputs)
    return emit(report, arguments)


def packs_of(device: Device, regulator: str) -> list[Pack]:
    """The device's exposure packs of one regulator. A pack of band limits shows nothing of exposure."""
    packs = (pack for pack in device.packs if pack.judges_exposure)
    return [pack for pack in packs if pack.regulator.casefold() == regulator.casefold()]


def exhibit_of(
    report: Report, entry: DeviceReport, device: Device, regulator: str | None, state: Checkout
) -> Exhibit:
    """The exhibit of one of the report's devices: for one regulator or, without one, the full record."""
    strict = report.strict
    of_devices = {(finding.id, finding.title) for one in report.devices for finding in one.findings}
    others = [f for f in report.findings if f.severity != "note" and (f.id, f.title) not in of_devices]
    if strict and others:  # A warning about the whole declaration fails the run, and so each of its variants.
        entry = replace(entry, status="fail", findings=(*entry.findings, *others))
    if regulator is None:
        return compose(dossier(entry, device), state, strict=strict)
    if packs := packs_of(device, regulator):
        return compose_for(dossier_for(entry, device, packs), state, strict=strict)
    regulators = dict.fromkeys(pack.regulator.lower() for pack in device.packs if pack.judges_exposure)
    names = listed([f"`--for {name}`" for name in regulators], "or")
    raise invalid(
        f"{device.title} lists no exposure rules of the regulator {quoted(regulator)}",
        device.keys.get("rules", Location(device.path)),
        f"add its pack under `rules` (`rfcheck rules list` shows them), or use {names}",
    )


def release_earlier(path: str, tree: DiskTree) -> None:
    """Lets an earlier exhibit be replaced. A search of the firmware may have opened it, as any other file."""
    real = os.path.realpath(path)
    if real in tree.opened:
        with suppress(OSError), open(real, "rb") as file:
            if _EXHIBIT.search(file.read(1024)):
                tree.opened.discard(real)


def checkout(tree: DiskTree, outputs: Collection[str]) -> Checkout:
    commit, dirty = git.head_state(ignore=outputs)
    if commit is None:
        return Checkout(None, dirty, [])
    # A clean tree says nothing of an input that git ignores, or that lies outside the repository.
    untracked = [path for path in sorted(map(canonical, tree.opened)) if not tree.visible.get(path)]
    return Checkout(commit, dirty, untracked, git.day_of(commit))
