"""No edit of a declaration ends a failure unseen."""

from copy import deepcopy

from hypothesis import given, settings
from hypothesis import strategies as st

from rfcheck.compare.device import device_changes, unexplained_pass
from rfcheck.engine.grant import breaches
from rfcheck.engine.power import tune_up_dbm
from rfcheck.findings.loosened import loosened
from tests import random_declarations as made
from tests.judging import passes, results

more = settings(max_examples=settings().max_examples * 3)


def gate_passes(device):
    outside = any(breaches(device, mode) for mode in device.transmitters)
    measured = [(mode.measured_power_dbm, tune_up_dbm(mode)[1]) for mode in device.transmitters]
    return (
        passes(device) and not outside and all(not lab or lab.number <= most + 1e-9 for lab, most in measured)
    )


def edited(declaration, path, value):
    """None removes the key."""
    copy = node = deepcopy(declaration)
    for key in path[:-1]:
        node = node.setdefault(key, {})
    node[path[-1]] = value
    if value is None:
        del node[path[-1]]
    return copy


def at(*path, values):
    return st.tuples(st.just(path), values)


additions = st.one_of(
    at("radios", "a", "modes", "new", values=made.modes),
    at("radios", "b", "modes", "new", values=made.modes),
    at("radios", "c", values=made.radios),
    at("exposure", "other", values=made.conditions),
    at("simultaneous", values=st.just([["a", "b"]])),
)
# None of these improves the product.
claims = st.one_of(
    *(at("radios", "a", key, values=values | st.none()) for key, values in made.CLAIMS.items()),
    at("radios", "a", "modes", values=st.none()),
    at("exposure", "use", values=made.conditions),
    at("simultaneous", values=made.groupings),
    at("rules", values=st.sampled_from(made.PACKS).map(lambda pack: [pack])),
)


@more
@given(made.declarations, additions)
def test_adding_a_mode_radio_condition_or_group_never_ends_a_failure(declaration, addition):
    before, after = made.loaded(declaration), made.loaded(edited(declaration, *addition))
    assert gate_passes(before) or not gate_passes(after)


@more
@given(made.declarations, st.lists(claims, min_size=1, max_size=3))
def test_a_failure_that_ends_while_the_product_stays_draws_a_warning(declaration, edits):
    later = declaration
    for edit in edits:
        later = edited(later, *edit)
    for before, after in ((one := made.loaded(declaration), other := made.loaded(later)), (other, one)):
        changes = list(device_changes(before, after, lambda _: True))
        changes += unexplained_pass(results(before), after, changes)
        # A wider tolerance may take in the measured power, and is the product's own figure.
        is_wider = any(change.field == "tolerance" and change.harsher for change in changes)
        is_cured = gate_passes(after) and not gate_passes(before)
        assert not is_cured or is_wider or list(loosened(changes, after.path))
