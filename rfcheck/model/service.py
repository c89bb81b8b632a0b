"""The facts that a radio states for band limits, and the names under which formulas read them."""

from typing import NamedTuple

BAND_LIMIT = "band-limit"
"""The `kind` of a rule."""
COMMON_SERVICES = ("digital", "hopping", "low-power", "periodic", "point-to-point", "access-point", "client")
"""The services that a radio which states none may turn out to have."""
SERVICES = (*COMMON_SERVICES, "hybrid", "uwb", "radar", "rfid", "standard-power", "licensed")
ASSUMED_SERVICES = ("digital", "client")
UNLIKE_THE_ASSUMED = ("uwb", "radar", "licensed")
"""The services for which the limits of the assumed ones never stand in."""
# A radio that is over the limit for `periodic` may still be a remote control, unless it is beyond either.
REMOTE_BELOW_MHZ = 1000
REMOTE_MOST_OVER_DB = 40
CELLULAR = "cellular"
TELLING_TECHNOLOGIES = (CELLULAR, "uwb")
"""The technologies that bear on band limits. A mode's `band_facts` hold one under `technology`."""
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
_STATED_FLAGS = ("bandwidth_stated", "radiated", CELLULAR)
BAND_FLAGS = (
    *SERVICE_FLAGS.values(),
    *(fact.input for fact in FACTS.values() if isinstance(fact.default, bool)),
    *_STATED_FLAGS,
)
LATER_BAND_INPUTS = (
    *(flag for name, flag in SERVICE_FLAGS.items() if name not in COMMON_SERVICES),
    *_STATED_FLAGS,
    "range_from_mhz",
    "range_to_mhz",
)
"""The inputs that were added after band limits were released, so a user's pack may already use the names."""
BAND_INPUTS = (
    "f_mhz",
    *QUANTITIES,
    "gain_dbi",
    "field_distance_mm",
    *(SERVICE_FLAGS[name] for name in COMMON_SERVICES),
    *(fact.input for fact in FACTS.values()),
    *LATER_BAND_INPUTS,
)


def service_inputs(*services: str) -> dict[str, float]:
    return {flag: name in services for name, flag in SERVICE_FLAGS.items()}
