"""`rfcheck settings`. It lists and does not judge, so only a declaration that cannot be read fails it."""

from argparse import Namespace

from rfcheck.cli.outputs import deliver, open_tree
from rfcheck.output.json import inventory_data, json_text
from rfcheck.output.text import console, settings
from rfcheck.run.settings import inventory


def run(arguments: Namespace) -> int:
    found = inventory(open_tree(arguments), arguments.paths, arguments.variant)

    def render(name: str, *, width: int = 80, colour: bool = False) -> str:
        if name == "json":
            return json_text(inventory_data(found))
        return console.render(settings.lines(found, width), colour=colour)

    deliver(render, arguments)
    return 2 if found.findings else 0
