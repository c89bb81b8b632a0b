"""`rfcheck explain`. Formats other than text are those of `check`."""

from argparse import Namespace
from typing import Any

from rfcheck.cli.choice import names_a_path, only_declaration
from rfcheck.cli.outputs import deliver, open_tree
from rfcheck.cli.terminal import progress
from rfcheck.errors import Location, invalid, quoted, suggest
from rfcheck.load.product import Choice
from rfcheck.output import formats
from rfcheck.output.text import explain
from rfcheck.run.check import check
from rfcheck.run.explanation import explanations


def run(arguments: Namespace) -> int:
    tree, path, wanted = open_tree(arguments), arguments.path, arguments.radio
    if path and wanted is None and not names_a_path(tree, path):
        path, wanted = None, path
    if path is None:
        path = only_declaration(tree, "explain", *([] if wanted is None else [wanted]))
    choice = Choice(arguments.variant, lists_assumptions=True, progress=progress)
    report = check(tree, [path], strict=arguments.strict, choice=choice)
    radios = [radio for entry in report.devices if entry.device for radio in entry.device.radios]
    if radios and wanted is not None and wanted not in radios:
        message = f"there is no radio {quoted(wanted)}"
        raise invalid(message, Location(report.devices[0].path), suggest(wanted, radios))

    def render(name: str, **options: Any) -> str:
        if name == "text":
            return explain.render(report, explanations(report, wanted), **options)
        return formats.render(name, report)

    deliver(render, arguments)
    return report.exit_status
