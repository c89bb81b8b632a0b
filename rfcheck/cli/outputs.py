"""Sends a report to each format and file that was asked for."""

import errno
import os
import sys
from argparse import Namespace
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from rfcheck.cli import terminal
from rfcheck.errors import InputError, invalid
from rfcheck.output import formats
from rfcheck.tree.disk import DiskTree

if TYPE_CHECKING:
    from rfcheck.model.report import Report

FORMATS = ("text", "json", "github", "markdown", "sarif", "gitlab", "junit")

Target = tuple[str, str | None]
"""A format, and its file or None for standard output."""


def targets(arguments: Namespace) -> list[Target]:
    """The formats and files asked for. An `--output` belongs to the `--format` before it, or the first."""
    given: list[tuple[str, str]] = getattr(arguments, "outputs", None) or []
    names = [value for flag, value in given if flag == "format"] or ["text"]
    files: dict[int, str] = {}
    position = -1
    for flag, value in given:
        if flag == "format":
            position += 1
        elif max(position, 0) in files or _place(value) in map(_place, files.values()):
            raise invalid(
                f"--output {value} needs a --format and a file of its own", fix="give them in pairs"
            )
        else:
            files[max(position, 0)] = value
    paths = {n: path for n, path in files.items() if path != "-"}
    return list(dict.fromkeys((name, paths.get(n)) for n, name in enumerate(names)))


def _place(path: str) -> str:
    return os.path.normcase(os.path.abspath(path))


def emit(report: "Report", arguments: Namespace, wanted: list[Target] | None = None) -> int:
    """Write a report in each format, and return the exit status."""

    def render(name: str, **options: Any) -> str:
        return formats.render(name, report, **options)

    if report.status == "error" and any(path for _, path in wanted or targets(arguments)):
        arguments.inputs = {*arguments.inputs, *declared_inputs()}
    deliver(render, arguments, wanted)
    return report.exit_status


def deliver(render: Callable[..., str], arguments: Namespace, wanted: list[Target] | None = None) -> None:
    """Writes each format. `render` takes its name and, for text on standard output, `width` and `colour`.

    Files come first, so that standard output tells of it if one cannot be written.
    """
    for name, path in sorted(wanted or targets(arguments), key=lambda target: target[1] is None):
        if path is not None:
            from rfcheck.output.files import write_file

            write_file(path, render(name).encode(errors="backslashreplace"), arguments.inputs)
        elif name == "text":
            show(render(name, width=terminal.width(), colour=terminal.colour(arguments.color)))
        else:
            show(render(name))


def open_tree(arguments: Namespace) -> DiskTree:
    """The working tree. Whatever is read from it is safe from being overwritten by an output."""
    tree = DiskTree()
    arguments.inputs = tree.opened
    return tree


def declared_inputs() -> set[str]:
    """The real path of each file that a declaration names, which a run that stopped early has not opened."""
    from rfcheck.load.catalogue import Catalogue
    from rfcheck.load.product import load_product
    from rfcheck.load.reading import read_named_files
    from rfcheck.parse.document import read_document

    tree = DiskTree()
    with suppress(InputError):
        for path in tree.declarations():
            with suppress(Exception):  # The fault that stopped the run must not stop its report too.
                read_named_files(read_document(tree, path), tree)
                load_product(tree, path, Catalogue(tree))
    return tree.opened


def emit_error(error: Exception, arguments: Namespace) -> None:
    from rfcheck.findings.problems import error_report

    report = error_report(error)
    try:
        wanted = targets(arguments)
    except InputError:
        wanted = []
    for target in wanted:
        with suppress(InputError):
            emit(report, arguments, [target])
    if all(path for _, path in wanted):
        sys.stderr.write(formats.render("text", report, width=terminal.width()))


def show(text: str) -> None:
    """Prints text. If the reader has gone away, as `head` does, the exit status stays the same."""
    try:
        sys.stdout.write(text)
        sys.stdout.flush()
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second.
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
