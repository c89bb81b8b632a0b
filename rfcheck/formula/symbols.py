"""The symbol that stands for each name of a pack's formulas."""

import re

from rfcheck.model.pack import Pack, Symbol, input_name

INPUTS = {
    "f_mhz": Symbol("f", "frequency", "MHz"),
    "d_mm": Symbol("d", "distance from the antenna to a person", "mm"),
    "power_mw": Symbol("P", "mean conducted power, with tolerance", "mW"),
    "peak_power_mw": Symbol("P_peak", "conducted power before the duty cycle", "mW"),
    "eirp_mw": Symbol("EIRP", "mean radiated power, relative to an isotropic antenna", "mW"),
    "erp_mw": Symbol("ERP", "mean radiated power, relative to a dipole", "mW"),
    "gain_dbi": Symbol("G", "antenna gain", "dBi"),
    "limb": Symbol("a limb"),
    "implant": Symbol("an implant"),
    "occupational": Symbol("occupational use"),
    "result": Symbol("X_test", "the lab's result, in W/kg, W/m², V/m or A/m"),
    "tested_power_mw": Symbol("P_test", "mean power in the test", "mW"),
    "tested_peak_power_mw": Symbol("P_peak,test", "power during a burst in the test", "mW"),
    "tested_distance_mm": Symbol("d_test", "distance in the test", "mm"),
    "tested_gain_dbi": Symbol("G_test", "antenna gain in the test", "dBi"),
    "tested_band": Symbol("a tested frequency"),
    "field_distance_mm": Symbol("d_field", "where the field strength was read", "mm"),
    "greatest_power_mw": Symbol("P_max", "greatest mean power among the radios", "mW"),
    "total_power_mw": Symbol("P_total", "total mean power of the radios", "mW"),
    "antenna_spacing_mm": Symbol("d_ant", "least gap between antennas", "mm"),
    "value": Symbol("value"),
    "limit": Symbol("limit"),
    "ratio": Symbol("ratio", "value over limit"),
}
_UNITS = (
    "mW/cm2",
    "W/m2",
    "W/kg",
    "V/m",
    "A/m",
    "mW",
    "W",
    "dBm",
    "dBi",
    "dB",
    "mm",
    "cm",
    "m",
    "MHz",
    "GHz",
)
_ENDINGS = {"_" + unit.lower().replace("/", "_"): unit for unit in _UNITS}


def symbols_of(pack: Pack) -> dict[str, Symbol]:
    """The symbol for each name. If two names would share a symbol, the later name is spelled out."""
    wanted = dict(pack.symbols)
    for name, symbol in INPUTS.items():
        wanted.setdefault(input_name(name, pack.taken), symbol)
    for name in (*pack.tables, *pack.definitions):
        symbol = wanted.get(name) or _from_name(name)
        if table := pack.tables.get(name):
            symbol = Symbol(symbol.text, symbol.meaning or table.title, table.unit)
        wanted[name] = symbol
    found: dict[str, Symbol] = {}
    taken = {"π"}
    for name, symbol in wanted.items():
        text = symbol.text if symbol.text not in taken else name.replace("_", " ").strip()
        while text in taken:
            text += "*"
        taken.add(text)
        found[name] = symbol._replace(text=text)
    return found


def _from_name(name: str) -> Symbol:
    """A symbol made from a name: `worn_cap_mw` is `worn cap`, in mW; `p_max` keeps its subscript."""
    ending = next((end for end in _ENDINGS if name.endswith(end) and "_per_" not in name), "")
    stem = name.removesuffix(ending)
    text = stem if re.fullmatch("[A-Za-z]_[A-Za-z0-9]+", stem) else stem.replace("_", " ")
    return Symbol(text, unit=_ENDINGS.get(ending, ""))
