"""`rfcheck diff`."""

import os
import stat
import sys
from argparse import Namespace
from typing import TYPE_CHECKING

from rfcheck.cli import terminal
from rfcheck.cli.outputs import emit, open_tree, show
from rfcheck.errors import invalid
from rfcheck.run.sides import RANGE, Sides, as_hooked
from rfcheck.tree import git

if TYPE_CHECKING:
    from rfcheck.model.report import Report

_NOT_THE_PUSH = (
    "warning: in a pre-push hook, `rfcheck diff` judges the files on disk, and not\n"
    "  what is pushed. Call `rfcheck diff --pre-push` there."
)
_NOTHING_IN_CI = (
    "warning: `rfcheck diff` compares the disk with HEAD, and in CI they are the\n"
    "  same. Run `rfcheck check --strict --base REF` there."
)
_NO_REFS = "note: no refs came on standard input, so the current branch was judged."


def run(arguments: Namespace) -> int:
    if arguments.address is not None:
        if not arguments.pre_push:
            fix = "write `A..B` or `A...B`; in a pre-push hook, add `--pre-push`"
            raise invalid("`diff` takes one commit or range, and was given two", fix=fix)
        arguments.ref = None
    # pre-commit keeps the hook's standard input, and tells of the push in variables.
    if arguments.pre_push and "PRE_COMMIT" not in os.environ:
        return _push(arguments)
    if not RANGE.fullmatch(arguments.ref or "") and _is_in_plain_pre_push():
        print(_NOT_THE_PUSH, file=sys.stderr)
    disk = open_tree(arguments)
    with as_hooked(disk, arguments.ref) as sides:
        from rfcheck.run.diff import diff  # Meanwhile, git looks at the files.

        report = diff(sides, strict=arguments.strict, variant=arguments.variant, progress=terminal.progress)
    if arguments.ref is None and (pushed := _pushed_under_pre_commit()):
        from rfcheck.run.push import with_dropped

        report = with_dropped(report, disk, sides.base, *pushed, strict=arguments.strict)
    is_hook = "GIT_INDEX_FILE" in os.environ or "PRE_COMMIT" in os.environ
    if report is None and os.environ.get("CI") and arguments.ref is None and not (is_hook or disk.edited):
        print(_NOTHING_IN_CI, file=sys.stderr)
    if sys.stdout.isatty() and not (is_hook or arguments.outputs or _says_something(report)):
        _say_clean(arguments)
    return _emit(report, sides, arguments)


def _push(arguments: Namespace) -> int:
    from rfcheck.output.text import console
    from rfcheck.run.push import combined, judge_push

    if arguments.variant is not None:
        raise invalid("a push is judged whole", fix="leave out `--variant`")
    if arguments.ref is not None or sys.stdin is None or sys.stdin.isatty():
        fix = "call it from a pre-push hook, with no REF; by hand, run `rfcheck diff origin/main...HEAD`"
        raise invalid("`--pre-push` judges the refs that git gives a hook on standard input", fix=fix)
    listed = os.fsdecode(sys.stdin.buffer.read())
    reports = judge_push(open_tree(arguments), listed, strict=arguments.strict)
    if not listed.strip():
        print(_NO_REFS, file=sys.stderr)
    if arguments.outputs:
        return _emit(combined(reports) if reports else None, None, arguments)
    shown = [(name, report) for name, report in reports.items() if _says_something(report)]
    for number, (name, report) in enumerate(shown):
        heading = console.wrapped(name, terminal.width(), "Pushing to ", style="bold")
        gap = "\n" if number else ""
        show(gap + console.render([*heading, []], colour=terminal.colour(arguments.color)))
        emit(report, arguments)
    return max((report.exit_status for report in reports.values()), default=0)


def _emit(report: "Report | None", sides: Sides | None, arguments: Namespace) -> int:
    if report is None:
        if not arguments.outputs:
            return 0
        from rfcheck.model.report import Report
        from rfcheck.run.report import with_ends

        report = Report("pass", (), (), only_changes=True)
        report = with_ends(report, sides) if sides else report
    return emit(report, arguments)


def _says_something(report: "Report | None") -> bool:
    if report is None:
        return False
    from rfcheck.output.summary import is_news, worth_showing

    return bool(worth_showing(report)) or any(map(is_news, report.findings))


def _say_clean(arguments: Namespace) -> None:
    """Says that no change affects exposure. That is no verdict: a failing device still fails."""
    from rfcheck.output.text import console

    ref = "HEAD" if arguments.ref is None else arguments.ref
    text = f"No change {'in' if RANGE.fullmatch(ref) else 'since'} {ref} affects RF exposure."
    lines = console.wrapped(f"{text} `rfcheck check` judges every device.", terminal.width())
    show(console.render(lines, colour=False))


def _pushed_under_pre_commit() -> tuple[str | None, str] | None:
    """The remote's commit before and after the push, if pre-commit runs this for a push."""
    branch, old, new = (
        os.environ.get(f"PRE_COMMIT_{end}") for end in ("REMOTE_BRANCH", "FROM_REF", "TO_REF")
    )
    return (git.commit_id(old), git.commit_id(new) or new) if branch and old and new else None


def _is_in_plain_pre_push() -> bool:
    """Guesses whether this is a pre-push hook. Git does not say, and later commands need the pipe unread."""
    if "GIT_EXEC_PATH" not in os.environ or "GIT_INDEX_FILE" in os.environ or "PRE_COMMIT" in os.environ:
        return False
    try:
        return stat.S_ISFIFO(os.fstat(0).st_mode) and os.path.isfile(git.own_path("hooks/pre-push"))
    except OSError:
        return False
