"""The values that `rfcheck init` leaves for the user, since a guess could pass."""

import re

from rfcheck.errors import Problem
from rfcheck.parse.advice import MEANINGS
from rfcheck.parse.document import Node
from rfcheck.parse.numbers import Refused

BLANK = "TODO"
ADVICE = MEANINGS


def refusal(node: Node, error: Refused) -> Problem:
    """The problem with a node that is not a quantity. A blank gets a message of its own."""
    key = re.search(r"(\w+):\s*$", node.location.excerpt[: node.location.column - 1][-40:])
    if node.text == BLANK and key and key[1] in ADVICE:
        return Problem(f"`{key[1]}` is still to be filled in", node.location, f"give {ADVICE[key[1]]}")
    return Problem(error.message, node.location, error.fix)
