"""The words that stand in for a pattern may never hide a match of it."""

import re

from hypothesis import given
from hypothesis import strategies as st

from rfcheck.bindings.anywhere import sign_of
from rfcheck.bindings.known import preset_specs
from rfcheck.source.literals import any_of, required

ATOMS = st.sampled_from(["a", "b", "ab", "abc", r"\.", r"\w", "[ab]", r"[^\]a]", "."])
PATTERNS = st.recursive(
    ATOMS,
    lambda inner: st.one_of(
        st.lists(inner, min_size=2, max_size=3).map("".join),
        st.lists(inner, min_size=2, max_size=3).map("|".join),
        st.builds(
            "{}{}){}".format, st.sampled_from(["(", "(?:", "(?i:"]), inner, st.sampled_from(["", "?", "+"])
        ),
        st.builds("{}{}".format, ATOMS, st.sampled_from(["?", "*", "+", "{0,2}", "{2}", "*?"])),
    ),
    max_leaves=6,
)


@given(PATTERNS, st.data())
def test_every_match_holds_a_required_word(pattern, data):
    text = data.draw(st.from_regex(pattern, fullmatch=True))
    assert any(word in text for word in required(pattern))


@given(st.sets(st.text("abX_1.", min_size=1, max_size=4), min_size=1), st.text("abX_1. ", max_size=12))
def test_any_of_finds_just_its_words(words, text):
    assert bool(re.search(any_of(words), text)) == any(word in text for word in words)


def test_every_preset_can_be_searched_for_by_words():
    signs = {sign_of(lookup) for spec in preset_specs() for lookup in spec.lookups}
    assert [sign for sign in signs if min(map(len, required(sign))) < 3] == []
