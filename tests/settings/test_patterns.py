"""The examples beside each pattern."""

import pytest

from rfcheck.source.patterns import ON_TEXT, compiled, data, has_keyword, suspect, words

GROUPS = [name for name, node in data().fields.items() if isinstance(node.value, list)]
ENTRIES = [
    pytest.param(group, pattern, entry, id=f"{group}: {entry['why'].text}")
    for group in GROUPS
    for pattern, entry in compiled(group)
]


@pytest.mark.parametrize(("group", "pattern", "entry"), ENTRIES)
def test_examples(group, pattern, entry):
    def matching(key):
        return [bool(pattern.search(t if group in ON_TEXT else words(t))) for t in entry.texts_of(key)]

    assert dict(zip(entry.texts_of("is"), matching("is"), strict=True)) == dict.fromkeys(
        entry.texts_of("is"), True
    )
    assert entry.texts_of("not")
    assert [text for text, fits in zip(entry.texts_of("not"), matching("not"), strict=True) if fits] == []


@pytest.mark.parametrize("group", ["settings", "vague", "levels", "switches", "commands", "hints"])
def test_keywords_lead_to_every_example(group):
    examples = [text for _, entry in compiled(group) for text in entry.texts_of("is")]
    assert [text for text in examples if not has_keyword(text)] == []


@pytest.mark.parametrize("group", ["settings", "vague", "levels"])
def test_no_lookalike_overrules_an_example(group):
    examples = [text for _, entry in compiled(group) for text in entry.texts_of("is")]
    assert [text for text in examples if not suspect(group, text)] == []


@pytest.mark.parametrize(
    "name", ["setTxPower", "SET_TX_POWER", "set-tx-power", "SetTXPower", "_set_tx_power"]
)
def test_spellings_come_to_the_same_words(name):
    assert words(name) == "set_tx_power"
