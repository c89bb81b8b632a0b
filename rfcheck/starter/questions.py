"""The questions of `init`. An answer is offered only where none is stricter, since a guess could pass."""

from collections.abc import Sequence
from typing import NamedTuple

from rfcheck.errors import first_of

_MOST_LISTED = 40


class Question(NamedTuple):
    text: str
    help: str
    offer: str = ""


IS_NEAR = Question(
    "Is it worn or held, or ever used within 20 cm (8 in) of a person?",
    "If unsure, say yes: the rules are stricter close to the body.",
    "yes",
)
NEAR = Question(
    "How close can the antenna come to the skin?",
    "Measure from the antenna, through the case, like `5 mm`. 0 mm is safe, since nothing is closer.",
    "0 mm",
)
FAR = Question(
    "How far from the antenna do people always stay?",
    "20 cm is safe, since it is the least that fits your answer. The product's manual must state the gap.",
    "20 cm",
)
OF_A_RADIO = {
    "frequency": Question(
        "Which frequencies can it send on?",
        "Give each band by both its ends, like `902-928 MHz`, with commas between bands.",
    ),
    "power": Question(
        "What is the highest TX power that it is ever set to?",
        "None could be read from the firmware. Give the power at the chip's pin, like `8 dBm`.",
    ),
    "ceiling": Question(
        "What is the most that the chip can send?",
        "The firmware sets no limit that can be read, so this counts instead. "
        "See the maximum output power in the chip's data sheet, like `20 dBm`.",
    ),
    "tolerance": Question(
        "How far above its set power can one unit come out?",
        "Labs call this the tune-up tolerance. See your lab report, or the TX power accuracy in the "
        "chip's data sheet, like `2 dB`.",
    ),
    "gain": Question(
        "What is the antenna's peak gain?",
        "That is how much it focuses the power in its best direction. See the data sheet of the antenna "
        "or the module, like `2 dBi`.",
    ),
    "amplifier": Question(
        "How much does an amplifier between the chip and the antenna add?",
        "Look for a PA or front-end module on the board. Give its gain, like `20 dB`, or `0 dB` if "
        "there is none.",
    ),
}
CERTIFIED = Question(
    "Is the product already certified?",
    "Then today's figures are written under `certified`, and any rise fails, even one that the rules allow.",
    "no",
)
HOOK = Question(
    "Check each commit from now on?",
    "A git hook then refuses a commit that breaks the rules. Hooks that you already have are kept.",
    "yes",
)
WORKFLOW = Question(
    "Check each push and pull request on GitHub?",
    "This writes .github/workflows/rfcheck.yml. It catches what skipped the hook.",
    "yes",
)
ANOTHER = Question(
    "Does the product have any other transmitter?",
    "Think of a modem or a module with its own firmware, an NFC reader, a radar or a wireless charger.",
    "no",
)


def sold(noun: str, names: Sequence[str]) -> Question:
    text = f"Found: {first_of(names, _MOST_LISTED)}. Give their names with commas between. `*` is a wildcard."
    return Question(f"Which of the {len(names)} {noun}s do you sell?", text, "*")
