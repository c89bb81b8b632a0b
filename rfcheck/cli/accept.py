"""`rfcheck accept`."""

from argparse import Namespace
from dataclasses import replace

from rfcheck.cli import terminal
from rfcheck.cli.outputs import emit, open_tree, show
from rfcheck.errors import invalid
from rfcheck.load.product import Choice
from rfcheck.model.report import Review
from rfcheck.output.files import save_declarations
from rfcheck.output.text import accepted, console
from rfcheck.run.check import check
from rfcheck.run.editing import with_value


def run(arguments: Namespace) -> int:
    reason = " ".join(arguments.reason.split())
    if not 0 < len(reason) <= 1000:
        raise invalid("the reason must have 1 to 1,000 characters", fix="say who checked what, and how")
    tree = open_tree(arguments)
    paths = [] if arguments.path is None else [arguments.path]
    report = check(tree, paths, base=arguments.base, choice=Choice(arguments.variant))
    if report.status == "error":
        return emit(report, arguments)
    declarations = [entry.path for entry in report.devices]
    reviews: dict[str, dict[str, Review]] = {}
    for finding in report.findings:
        if finding.review and finding.severity == "warning":
            owner = finding.review.declaration
            path = owner if owner is not None and owner in declarations else declarations[0]
            reviews.setdefault(path, {})[finding.review.fingerprint] = finding.review
    # Every edit is worked out before any file is written.
    edited = {}
    for path, own in reviews.items():
        entries = [{"change": one.words, "reason": reason, "fingerprint": key} for key, one in own.items()]
        edited[path] = with_value(tree.read(path), path, ["accepted"], entries)
    save_declarations(edited)
    errors = replace(report, findings=tuple(f for f in report.findings if f.severity == "error"))
    lines = accepted.lines({path: [*own.values()] for path, own in reviews.items()}, errors, terminal.width())
    show(console.render(lines, colour=terminal.colour(arguments.color)))
    return report.exit_status
