"""The facts that a radio states for band limits, and the names under which formulas read them."""

from typing import NamedTuple

BAND_LIMIT = "band-limit"
"""The `kind` of a rule."""
SERVICES = ("digital", "hopping", "low-power", "periodic", "point-to-point", "access-point", "client")
ASSUMED_SERVICES = ("digital", "client")
QUANTITIES = {"peak_power_mw": "conducted", "peak_eirp_mw": "EIRP", "peak_erp_mw": "ERP"}
"""The quantities that a band limit may judge. They are powers during a burst."""


class Fact(NamedTuple):
    input: str
    default: float
    other: float
    """A value far from the default, to test whether a limit depends on the fact."""
    assumed: str
    stricter: tuple[float, ...] = ()
    """Further values that may give a lower limit than the default does."""


FACTS = {
    "hopping_channels": Fact("hopping_channels", 0, 10_000, "the lower limit of a hopper counts", (1,)),
    "power_control": Fact("power_control", False, True, "none is assumed"),
    "control_only": Fact("control_only", False, True, "the lower limit for timed reports and data counts"),
    "indoor_only": Fact("indoor_only", False, True, "use outdoors is assumed"),
    "pulse_duty_cycle": Fact("pulse_duty_percent", 100, 1, "averaging gives no credit"),
    "bandwidth": Fact("bandwidth_mhz", 20, 0.001, "20 MHz is assumed; a narrower signal may get less"),
}
"""The facts, by their keys in a declaration."""
KEYS = ("service", *FACTS)

SERVICE_FLAGS = {name: name.replace("-", "_") for name in SERVICES}
BAND_FLAGS = (*SERVICE_FLAGS.values(), *(f.input for f in FACTS.values() if isinstance(f.default, bool)))
BAND_INPUTS = (
    "f_mhz",
    *QUANTITIES,
    "gain_dbi",
    "field_distance_mm",
    *SERVICE_FLAGS.values(),
    *(fact.input for fact in FACTS.values()),
)


def service_inputs(*services: str) -> dict[str, float]:
    return {flag: name in services for name, flag in SERVICE_FLAGS.items()}
