"""The commands and their flags."""

from argparse import SUPPRESS, Action, ArgumentParser, HelpFormatter, Namespace
from functools import partial
from typing import Any

from rfcheck import __version__
from rfcheck.cli import terminal
from rfcheck.cli.outputs import FORMATS
from rfcheck.model.service import SERVICES

SCHEMAS = ("device", "rule-pack", "result", "settings")
SHELLS = ("bash", "zsh", "fish", "tcsh", "powershell")
_ONE_DECLARATION = "a declaration (default: the only one)"


def parser() -> ArgumentParser:
    root = _Parser(
        prog="rfcheck",
        description="Check radio products against RF exposure rules.",
        epilog="Exit status: 0 passes, 1 a gate fails, 2 could not check.",
    )
    root.add_argument("--version", action="version", version=f"rfcheck {__version__}")
    commands = root.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, purpose: str) -> ArgumentParser:
        return _coloured(commands.add_parser(name, help=purpose, description=purpose))

    check = _of_variants(_judging(command("check", "judge every declaration")))
    _paths(check)
    check.add_argument("--base", metavar="REF", help="also show what changed since this commit")
    check.add_argument("--build", metavar="DIR", help="read the config and flags that compiling wrote there")

    diff = _judging(command("diff", "judge the devices that changed, and show before and after"))
    _of_variants(diff).add_argument(
        "ref",
        metavar="REF",
        nargs="?",
        help="the commit to compare with (default: HEAD), or A...B for what B changed since it left A",
    )
    # Git gives a pre-push hook the remote's name, which lands in `ref`, and its address.
    diff.add_argument("address", nargs="?", help=SUPPRESS)
    diff.add_argument(
        "--pre-push", action="store_true", help="in a plain pre-push hook: judge the refs on standard input"
    )

    _paths(_of_variants(_judging(command("headroom", "show how far power, gain and distance may move"))))

    explain = _judging(command("explain", "show the working behind each verdict"))
    _of_variants(explain).add_argument("path", metavar="PATH", nargs="?", help=_ONE_DECLARATION)
    explain.add_argument("radio", metavar="RADIO", nargs="?", help="only this radio and its groups")

    _calc(_judging(command("calc", "judge one radio, with no file")))

    settings = _outputs(
        command("settings", "list what sets power, and who accounts for it"), ("text", "json")
    )
    _of_variants(settings).add_argument(
        "paths", metavar="PATH", nargs="*", help="only the settings in these files or folders"
    )

    accept = command("accept", "record that today's warnings were reviewed")
    _of_variants(accept).add_argument(
        "path", metavar="PATH", nargs="?", help="only for this declaration or folder"
    )
    accept.add_argument("--reason", metavar="TEXT", required=True, help="why the change is in order")
    accept.add_argument(
        "--base", metavar="REF", default="HEAD", help="the commit to compare with (default: HEAD)"
    )

    freeze = command("freeze", "write today's figures under `certified`, so that any rise fails")
    freeze.add_argument("--variant", metavar="NAME", help="only this variant")
    freeze.add_argument("path", metavar="PATH", nargs="?", help="only for this declaration or folder")

    report = command("report", "write the RF exposure exhibit")
    _of_variants(report).add_argument("path", metavar="PATH", nargs="?", help=_ONE_DECLARATION)
    report.add_argument(
        "-o", "--output", dest="file", metavar="FILE", required=True, help="a .html, .md or .pdf file"
    )
    report.add_argument(
        "--for",
        dest="regulator",
        metavar="REGULATOR",
        help="write only what one regulator needs: fcc, ised, eu, or that of your own pack",
    )
    report.add_argument("--strict", action="store_true", help="make warnings fail")
    _format(report, FORMATS, "of the verdict on standard output (default: text)")

    init = command("init", "set a repository up: a declaration, a hook and a workflow")
    init.add_argument(
        "folder", metavar="FOLDER", nargs="?", default=".", help="where to look (default: here)"
    )
    init.add_argument("-o", "--output", dest="file", metavar="FILE", help="the declaration to write")
    init.add_argument(
        "--target",
        dest="targets",
        metavar="NAME",
        action="append",
        help="a build that is sold; may be repeated",
    )
    init.add_argument("--distance", metavar="LENGTH", help="the least gap between the antenna and a person")
    init.add_argument("--gain", metavar="DBI", help="the antenna's peak gain")
    init.add_argument("--tolerance", metavar="DB", help="how far a unit may exceed the configured power")
    init.add_argument("--hook", action="store_true", help="install a hook that checks each commit")
    init.add_argument("--workflow", action="store_true", help="write a GitHub workflow for pull requests")

    actions = command("rules", "list, show or test rule packs").add_subparsers(
        dest="action", metavar="ACTION", required=True
    )
    listing = actions.add_parser("list", help="the built-in packs")
    show = actions.add_parser("show", help="a pack's rules, tables and sources")
    show.add_argument("pack", metavar="PACK", help="an id, or the path of your own pack")
    show.add_argument("rule", metavar="RULE", nargs="?", help="only this rule")
    test = actions.add_parser("test", help="run the worked examples in packs")
    test.add_argument("packs", metavar="PACK", nargs="*", help="ids or paths (default: the built-in packs)")
    for action in (listing, show, test):
        _outputs(_coloured(action), ("text", "json"))

    schema = command("schema", "print a JSON Schema, for an editor")
    schema.add_argument(
        "name",
        metavar="NAME",
        nargs="?",
        choices=SCHEMAS,
        default="device",
        help=f"{', '.join(SCHEMAS)} (default: device, for a declaration)",
    )
    schema.add_argument("-o", "--output", dest="file", metavar="FILE", help="write it to this file")

    completion = command("completion", "print a script that completes rfcheck's commands in a shell")
    completion.add_argument("shell", metavar="SHELL", choices=SHELLS, help=", ".join(SHELLS))
    completion.epilog = 'For bash, add to ~/.bashrc: eval "$(rfcheck completion bash)"'
    return root


def _calc(command: ArgumentParser) -> None:
    command.usage = (
        "%(prog)s --frequency BAND --power POWER --gain GAIN\n" + " " * 20 + "--distance LENGTH [options]"
    )
    command.epilog = "Try: rfcheck calc --frequency 915MHz --power 4dBm --gain -1dBi --distance 5mm"
    group = command.add_argument_group("the radio and its use; each quantity needs its unit")

    def figure(key: str, metavar: str, purpose: str, *choices: str) -> None:
        group.add_argument(
            "--" + key.replace("_", "-"),
            dest="figures",
            action=_InOrder,
            const=key,
            metavar=metavar,
            choices=choices or None,
            help=purpose,
        )

    figure("frequency", "BAND", "like 2402-2480MHz, 915MHz or 'LTE B13'; may be repeated")
    figure("power", "POWER", "the greatest conducted power, like 8dBm or 100mW")
    figure("gain", "GAIN", "the antenna's peak gain, like 2dBi")
    figure("distance", "LENGTH", "the least gap between the antenna and a person")
    figure("tolerance", "DB", "how far a unit may exceed that power (default: 0dB)")
    figure("duty_cycle", "PERCENT", "the most of the time that it can send (default: 100%%)")
    figure("amplifier", "DB", "the gain of an external amplifier")
    figure("loss", "DB", "the loss between the radio and the antenna")
    figure("eirp", "POWER", "radiated power, in place of --power and --gain")
    figure("erp", "POWER", "the same, relative to a dipole")
    figure("field_strength", "FIELD", "the same, as measured, like 92.4dBuV/m@3m")
    figure("body", "PART", "head-body (default), limb or implant", "head-body", "limb", "implant")
    figure("population", "WHO", "general (default) or occupational", "general", "occupational")
    figure("rules", "PACK", "ids or paths, with commas between (default: today's US and Canadian rules)")
    command.add_argument("--explain", action="store_true", help="show the working")
    group = command.add_argument_group("what a band's power limit depends on")
    figure("service", "NAME", f"{', '.join(SERVICES)} (default: digital or client)", *SERVICES)
    figure("hopping_channels", "COUNT", "the fewest channels that it hops on")
    figure("pulse_duty_cycle", "PERCENT", "the share of its worst 100 ms in which it sends")
    figure("bandwidth", "WIDTH", "that of its narrowest signal (default: 20MHz)")
    for key, purpose in (
        ("power_control", "it lowers its power by itself"),
        ("control_only", "it sends control signals, and never reports on a timer"),
        ("indoor_only", "it is certified for indoor use alone"),
    ):
        flag = "--" + key.replace("_", "-")
        group.add_argument(flag, dest="figures", action="append_const", const=(key, "true"), help=purpose)


def _coloured(command: ArgumentParser) -> ArgumentParser:
    command.add_argument("--color", choices=("auto", "always", "never"), default="auto", help="default: auto")
    return command


def _of_variants(command: ArgumentParser) -> ArgumentParser:
    command.add_argument("--variant", metavar="NAME", help="only this variant, or this build")
    return command


def _paths(command: ArgumentParser) -> None:
    explanation = "declarations or folders (default: all that git tracks or does not ignore)"
    command.add_argument("paths", metavar="PATH", nargs="*", help=explanation)


def _judging(command: ArgumentParser) -> ArgumentParser:
    command.add_argument("--strict", action="store_true", help="make warnings fail")
    return _outputs(command, FORMATS)


def _outputs(command: ArgumentParser, formats: tuple[str, ...]) -> ArgumentParser:
    _format(command, formats, f"{', '.join(formats)}; may be repeated (default: text)")
    command.add_argument(
        "-o",
        "--output",
        dest="outputs",
        action=_InOrder,
        const="output",
        metavar="FILE",
        help="write the --format before it to this file",
    )
    return command


def _format(command: ArgumentParser, formats: tuple[str, ...], purpose: str) -> None:
    command.add_argument(
        "--format",
        dest="outputs",
        action=_InOrder,
        const="format",
        choices=formats,
        metavar="FORMAT",
        help=purpose,
    )


class _Parser(ArgumentParser):
    """A parser, also for each command, that is told the width: argparse imports much to find it."""

    def __init__(self, **options: Any) -> None:
        formatter = partial(HelpFormatter, width=terminal.width() - 2)
        super().__init__(allow_abbrev=False, formatter_class=formatter, **options)


class _InOrder(Action):
    """An action that adds a flag's name and value to a shared list, where order or number matters."""

    def __call__(
        self, parser: ArgumentParser, namespace: Namespace, values: Any, flag: str | None = None
    ) -> None:
        setattr(namespace, self.dest, [*(getattr(namespace, self.dest) or ()), (self.const, values)])
