"""Judges every device, and gives the runner the results before the step fails."""

import os
import re
import tempfile
from collections import Counter
from dataclasses import replace
from urllib.parse import quote

from rfcheck.action import runner
from rfcheck.action.base import find_base, replaced_commit
from rfcheck.action.fetching import OutOfReach, fetch_submodules
from rfcheck.action.ownership import trusted_checkout
from rfcheck.builds.compiled import read_compiled
from rfcheck.cli import terminal
from rfcheck.cli.outputs import declared_inputs, show
from rfcheck.errors import invalid, quoted
from rfcheck.findings.problems import error_findings, error_report
from rfcheck.findings.uncompared import lost_base
from rfcheck.load.product import Choice
from rfcheck.model.report import Finding, Report
from rfcheck.output import github, json, markdown, sarif
from rfcheck.output.files import write_file
from rfcheck.output.text import report as text
from rfcheck.run.check import check
from rfcheck.run.push import with_dropped
from rfcheck.run.report import with_findings
from rfcheck.tree import git
from rfcheck.tree.disk import DiskTree

_NO_BASE = "There is no base commit to compare with, so every device is judged and no diff is shown."


def main() -> int:
    terminal.prepare_streams()
    with trusted_checkout():
        return _run(DiskTree())


def _run(tree: DiskTree) -> int:
    try:
        report = _judge(tree)
        remark = "" if report.base else _NO_BASE
    except Exception as error:
        report, remark = error_report(error), ""
    if report.status == "error":
        tree.opened |= declared_inputs()
    outputs: dict[str, object] = {}
    for name, write in (("exhibit", _write_exhibits), ("sarif", _write_sarif), ("json", _write_json)):
        try:
            outputs[name] = write(report, tree)
        except Exception as error:
            report = replace(report, status="error", findings=(*error_findings(error), *report.findings))
    severities = Counter(finding.severity for finding in report.findings)
    outputs |= {"errors": severities["error"], "warnings": severities["warning"]}
    runner.set_outputs({"status": report.status, "base": report.base or "", **outputs})
    runner.add_summary(markdown.render(report) + (f"\n{remark}\n" if remark else ""))
    colour = not os.environ.get("NO_COLOR")
    show((f"{remark}\n\n" if remark else "") + text.render(report, colour=colour) + github.render(report))
    return report.exit_status


def _judge(tree: DiskTree) -> Report:
    paths = [line.strip() for line in runner.text_input("path").splitlines() if line.strip()]
    strict = runner.choice_input("strict", ("false", "true")) == "true"
    named, event = runner.text_input("base"), runner.event()
    choice = _choice(tree)
    try:
        base = find_base(named, event)
    except OutOfReach as error:
        report = check(tree, paths, strict=strict, choice=choice)
        return with_findings(report, [*report.findings, lost_base(error)])
    failures = dict(fetch_submodules(tree.root, base)) if base else {}
    report = check(tree, paths, strict=strict, base=base, choice=choice)
    if base and not (named or paths) and (old := replaced_commit(event, base)):
        report = with_dropped(report, tree, base, old, git.commit_id("HEAD") or old, strict=strict) or report
    return replace(report, findings=tuple(_with_cause(finding, failures) for finding in report.findings))


def _choice(tree: DiskTree) -> Choice:
    folder = runner.text_input("build")
    return Choice(runner.text_input("variant") or None, read_compiled(folder, tree) if folder else None)


def _with_cause(finding: Finding, failures: dict[str, str]) -> Finding:
    """The finding, with git's message if it is about a submodule that could not be fetched."""
    said = failures.get(finding.location.path) if finding.location else None
    return finding._replace(details=(*finding.details, f"git says: {said}")) if said else finding


def _write_json(report: Report, tree: DiskTree) -> str:
    path = os.path.join(tempfile.mkdtemp(dir=os.environ.get("RUNNER_TEMP")), "rfcheck.json")
    write_file(path, json.render(report).encode())
    return path


def _write_sarif(report: Report, tree: DiskTree) -> str:
    if path := runner.text_input("sarif"):
        write_file(path, sarif.render(report).encode(), tree.opened)
    return path and os.path.abspath(path)


def _write_exhibits(report: Report, tree: DiskTree) -> str:
    """Writes an exhibit for each device that was judged, in folders like those of the declarations."""
    folder = runner.text_input("exhibit")
    names = (name.strip().lower() for name in re.split(r"[,\n]", runner.text_input("exhibit-for")))
    regulators: list[str | None] = list(dict.fromkeys(filter(None, names)))
    if regulators and not folder:
        raise invalid(
            "the input `exhibit-for` needs a folder to write to", fix="give the input `exhibit` too"
        )
    if not folder:
        return ""
    from rfcheck.cli.report import checkout, exhibit_of, packs_of, release_earlier
    from rfcheck.exhibit.render import writer_for

    suffix = runner.choice_input("exhibit-format", ("html", "md", "pdf"))
    write, state = writer_for(f"exhibit.{suffix}"), checkout(tree, [])
    written = set()
    paths = dict.fromkeys(entry.path for entry in report.devices if entry.device)
    choice = _choice(tree) if paths else Choice()
    for path in paths:
        # Judged again without the base: an exhibit is of the product, and not of a change to it.
        alone = check(tree, [path], strict=report.strict, choice=choice)
        for entry in alone.devices:
            name = re.sub(r"(?i)^(\.\./)*|\.rf\.yaml$", "", report.from_root(path))
            if entry.variant.label:
                name += "/" + _in_file_name(entry.variant.label)
            for regulator in regulators or [None]:
                if entry.device and (regulator is None or packs_of(entry.device, regulator)):
                    document = exhibit_of(alone, entry, entry.device, regulator, state)
                    file = ".".join(filter(None, [name, _in_file_name(regulator or ""), suffix]))
                    target = os.path.join(folder, file)
                    release_earlier(target, tree)
                    write_file(target, write(document), tree.opened)
                    written.add(regulator)
    if (
        missing := [name for name in regulators if name and name not in written]
    ) and report.status != "error":
        raise invalid(
            f"no device lists exposure rules of the regulator {quoted(missing[0])}",
            fix="correct the input `exhibit-for`, or add that regulator's pack under `rules`",
        )
    return os.path.abspath(folder)


def _in_file_name(text: str) -> str:
    return quote(text, safe="").replace(".", "%2E")
