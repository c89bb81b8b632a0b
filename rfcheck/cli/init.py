"""`rfcheck init`."""

import os
import posixpath
from argparse import Namespace
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial

from rfcheck import resources
from rfcheck.cli import terminal
from rfcheck.cli.freeze import freeze_all
from rfcheck.cli.interview import Interview
from rfcheck.cli.outputs import open_tree, show
from rfcheck.errors import InputError, Location, invalid
from rfcheck.load.product import Choice
from rfcheck.output.files import create_file, create_whole, replace_file, save_declaration
from rfcheck.output.text import console, starter
from rfcheck.parse.blanks import BLANK
from rfcheck.parse.numbers import Refused
from rfcheck.run.check import check
from rfcheck.starter import answers, draft, hook, origin, questions, workflow
from rfcheck.starter.answers import Slot
from rfcheck.starter.hook import Step
from rfcheck.starter.scan import Radio, scan
from rfcheck.tree.base import canonical, is_below, path_from
from rfcheck.tree.disk import DiskTree

_FLAGS = ("distance", "gain", "tolerance")
_NOT_SET_UP = 2


def run(arguments: Namespace) -> int:
    tree, folder = open_tree(arguments), os.path.realpath(arguments.folder)
    if not os.path.isdir(folder) or not is_below(folder, tree.root):
        raise invalid(f"{arguments.folder} is not a folder of this project", fix="name one, or none")
    colour = terminal.colour(arguments.color)
    given, interview, width = _given(arguments), Interview(colour), terminal.width()

    def say(lines: Iterable[console.Line]) -> None:
        show(console.render(lines, colour=colour))

    paths, written = _existing(tree, folder, arguments, may_skip=not given), []
    builds = 0
    if paths and arguments.targets:
        fix = "add the build under its `variants`, or name another file with --output"
        raise invalid(
            f"{paths[0]} is already there, and --target only drafts a new one", Location(paths[0]), fix
        )
    if paths:
        _refuse_idle_run(paths, given, arguments, may_ask=interview.is_open)
    else:
        paths = [_new_path(folder, arguments)]
        found = scan(tree, folder, paths[0], arguments.targets or (), interview.sold)
        say(starter.found_lines(paths[0], found, width))
        while found.radios and len(given) < len(_FLAGS) and interview.confirms(questions.ANOTHER):
            found.radios.append(Radio(f"radio{len(found.radios) + 1}", "", "", ""))
        builds = len(found.builds.sold)
        asks_gain = "gain" in given or interview.is_open
        text = draft.declaration(os.path.basename(folder) or "Device", found, asks_gain=asks_gain)
        written = _write_draft(tree, paths[0], text)
    try:
        changed = [path for path in paths if _fill(path, given, interview) or written]
        unfinished = [path for path in paths if any(slot.is_blank for slot in _slots(path))]
        may_ask = not unfinished and changed and len(given) < len(_FLAGS)
        is_certified = may_ask and interview.confirms(questions.CERTIFIED)
        # Whoever names one of the two has chosen. A hook would refuse a declaration with blanks.
        may_offer = tree.in_git and not (unfinished or arguments.hook or arguments.workflow)
        wants_hook = arguments.hook or (may_offer and interview.confirms(questions.HOOK))
        may_offer = may_offer and os.path.isdir(os.path.join(tree.root, ".github"))
        wants_workflow = arguments.workflow or (may_offer and interview.confirms(questions.WORKFLOW))
    except KeyboardInterrupt:
        say(starter.interrupted_lines(paths, width))
        raise
    if is_certified:
        with suppress(InputError):  # The verdict says why a draft does not load.
            freeze_all(open_tree(arguments), paths, colour=colour)
    steps = [Step(f"Wrote {path}.", to_commit=path) for path in changed]
    # An earlier run that was stopped has written the schema, and has not said so.
    schema = canonical(os.path.join(tree.root, draft.SCHEMA))
    schemas = written[1:]
    if not schemas and changed and tree.visible.get(schema) is False:
        schemas = [schema]
    steps += [Step(starter.schema_text(path), to_commit=path) for path in schemas]
    steps += (
        hook.install(tree.root, replace_file, partial(create_whole, is_program=True)) if wants_hook else ()
    )
    steps += _write_workflow(tree.root) if wants_workflow else ()
    tree = open_tree(arguments)
    ignored = [step.to_commit for step in steps if step.to_commit and step.to_commit not in tree.visible]
    is_gated = wants_hook or wants_workflow
    say(starter.step_lines(steps, ignored, width, in_git=tree.in_git, is_gated=is_gated))
    if unfinished:
        say(starter.unfinished_lines(unfinished, width, is_hooked=wants_hook))
    else:
        say(
            starter.verdict_lines(
                check(tree, paths, headroom=builds < 2, choice=Choice(progress=terminal.progress)), width
            )
        )
    return 0 if all(step.is_done for step in steps) else _NOT_SET_UP


def _given(arguments: Namespace) -> dict[str, str]:
    """The answers on the command line. A bad one is refused before anything is written."""
    given = {key: getattr(arguments, key) for key in _FLAGS if getattr(arguments, key) is not None}
    for key, answer in given.items():
        try:
            answers.as_yaml(key, answer)
        except Refused as error:
            raise invalid(f"--{key}: {error.message}", fix=error.fix) from None
    return given


def _new_path(folder: str, arguments: Namespace) -> str:
    path = canonical(arguments.file or posixpath.join(canonical(folder), "device.rf.yaml"))
    if not path.lower().endswith((".rf.yaml", ".rf.yml")):
        raise invalid(f"{path} would not be found as a declaration", fix="end its name with .rf.yaml")
    return path


def _existing(tree: DiskTree, folder: str, arguments: Namespace, *, may_skip: bool) -> list[str]:
    """The existing declarations to continue with, in place of a new one."""
    if arguments.file:
        return list(filter(os.path.isfile, [_new_path(folder, arguments)]))
    every = tree.declarations()
    here = [path for path in every if (posixpath.dirname(path) or ".") == canonical(folder)]
    # A hook and a workflow serve the whole repository, wherever in it they are asked for.
    only_gates = may_skip and arguments.folder == "." and (arguments.hook or arguments.workflow)
    return here or (every if only_gates else [])


def _refuse_idle_run(paths: list[str], given: dict[str, str], arguments: Namespace, *, may_ask: bool) -> None:
    """Refuses a run with nothing to do, and a flag that has no blank to fill: declared values stay."""
    slots = [slot for path in paths for slot in _slots(path)]
    for key, answer in given.items():
        own = [slot for slot in slots if slot.key == key]
        if not any(slot.is_blank for slot in own) and not (own and all(_says(slot, answer) for slot in own)):
            place = own[0].node.location if own else Location(paths[0])
            fix = f"edit it and leave out --{key}, or name another file with --output"
            raise invalid(f"{place.path} is already there, and --{key} fills only a {BLANK}", place, fix)
    can_fill = any(slot.is_blank and (may_ask or slot.key in given) for slot in slots)
    if not (can_fill or arguments.hook or arguments.workflow):
        fix = "edit it, name another file with --output, or add --hook or --workflow to set those up"
        raise invalid(f"{paths[0]} is already there", fix=fix)


def _says(slot: Slot, answer: str) -> bool:
    with suppress(Refused):
        return answers.READERS[slot.key](slot.node.text) == answers.READERS[slot.key](answer)
    return False


def _text(path: str) -> str:
    with open(path, encoding="utf-8", newline="") as file:
        return file.read()


def _slots(path: str) -> list[Slot]:
    """The slots of a declaration. A file that cannot be read has none, and the verdict says why."""
    with suppress(OSError, UnicodeError, InputError):
        return answers.slots(_text(path), path)
    return []


def _fill(path: str, given: dict[str, str], interview: Interview) -> bool:
    """Fills the blanks, and returns whether any was filled. Flags go first, and each is saved at once."""
    slots, is_changed = _slots(path), False
    is_alone = sum(slot.key == "distance" for slot in slots) == 1
    for blank in sorted((slot for slot in slots if slot.is_blank), key=lambda slot: slot.key not in given):
        if blank.key in given:
            value: str | None = answers.as_yaml(blank.key, given[blank.key])
        else:
            value = interview.value(blank, is_alone=is_alone)
        # The file is read again, since the user may have edited it while looking the answer up.
        for slot in _slots(path):
            if value and slot.is_blank and (slot.owner, slot.key) == (blank.owner, blank.key):
                save_declaration(path, answers.filled(_text(path), path, slot, value).encode())
                is_changed = True
    return is_changed


def _write_draft(tree: DiskTree, path: str, text: str) -> list[str]:
    """Writes the declaration and a copy of the schema, which then works offline and in every clone."""
    home = os.path.realpath(os.path.dirname(path))
    schema = os.path.join(tree.root if is_below(home, tree.root) else home, draft.SCHEMA)
    create_file(path, draft.modeline(path_from(home, schema)) + text)
    with suppress(InputError):
        create_file(schema, resources.read("schemas/device.schema.json"))
        return [path, canonical(schema)]
    return [path]


def _write_workflow(root: str) -> Iterator[Step]:
    path, source = canonical(os.path.join(root, workflow.PATH)), origin.origin()
    text = workflow.workflow(source, has_submodules=os.path.exists(os.path.join(root, ".gitmodules")))
    if others := workflow.in_use(os.path.dirname(path)):
        other = max(others, key=others.__getitem__)
        yield Step(f"{canonical(other)} runs rfcheck already, and was left alone.")
        if not others[other]:
            caution = (
                "It passes a loosened gate or an unread setting, since it is not strict or has no base. "
                "Give the Action `strict: true`, or run `rfcheck check --strict --base REF`."
            )
            yield Step(caution, is_caution=True)
        return
    try:
        create_file(path, text)
    except InputError as error:
        yield Step(f"{error}. Save this as a workflow yourself:", False, text)
        return
    yield Step(f"Wrote {path}.", to_commit=path)
    if source is None:
        yield Step(starter.NO_ORIGIN, is_caution=True)
