"""Grants, modules, `freeze`, and the filing that a change likely needs."""

import json

import pytest
from ruamel.yaml import YAML

from tests.project import BLE, declaration

LORA = {"frequency": "902-928 MHz", "power": "20 dBm", "gain": "3 dBi", "loss": "1 dB", "antenna": "dipole"}
EVERYWHERE = ["fcc-2021", "ised-issue6", "eu-1999-519"]
MODULE = "frequency: 902-928 MHz\npower: 20 dBm\nloss: 1 dB\ncertified: {id: M1, gain: 3 dBi}\n"


def product(lora=None, *, granted=None, others=None, distance="20 cm", rules=EVERYWHERE, **top):
    radio = LORA | {"certified": granted or {"id": "2ZZZZ-S1"}} | (lora or {})
    radio = {key: value for key, value in radio.items() if value is not None}
    return {"d.rf.yaml": declaration({"lora": radio} | (others or {}), rules=rules, distance=distance, **top)}


def needs(finding):
    return [one["needs"] for one in finding["filings"]]


@pytest.mark.parametrize(
    ("inside", "outside", "filings"),
    [
        ({"eirp": "22 dBm"}, {"eirp": "21.9 dBm"}, ["new", "class-3", "reassess"]),
        ({"net_gain": "2 dBi"}, {"net_gain": "1.9 dBi"}, ["class-2", "class-2", "reassess"]),
        ({"antenna": ["patch", "Di-pole"]}, {"antenna": "patch"}, ["class-2", "class-2", "reassess"]),
        ({"service": "hopping"}, {"service": ["digital"]}, ["new", "new", "reassess"]),
        ({"with": ["ble"]}, {"with": []}, ["new", "new", "reassess"]),
        ({"with": "bluetooth"}, {"with": "wifi"}, ["new", "new", "reassess"]),
        ({"duty_cycle": "10 %"}, {"duty_cycle": "9 %"}, ["class-2", "class-3", "reassess"]),
    ],
)
def test_each_key_of_a_grant(project, inside, outside, filings):
    keys, others = {"service": "hopping", "duty_cycle": "10 %"}, {"ble": BLE | {"frequency": "BLE"}}
    project.commit(product(keys, granted=outside, others=others))
    [found] = project.json("check").findings("exceeds-certified")
    assert needs(found) == filings
    project.write(product(keys, granted=inside, others=others))
    run = project.json("diff")
    assert (run.status, len(run.findings("gate-loosened"))) == (0, 1)


def test_a_type_of_antenna_that_is_not_stated_does_not_pass(project):
    project.write(product({"antenna": None}, granted={"antenna": "dipole"}))
    assert "state its `antenna`" in project.json("check").findings("exceeds-certified")[0]["message"]


def test_one_figure_outside_many_grants_is_one_finding(project):
    grants = [{"regulator": "fcc", "gain": "2 dBi"}, {"regulator": "ISED", "gain": "1 dBi"}]
    project.write(product({"modes": {"a": {}, "b": {"power": "9 dBm"}}}, granted=grants))
    [found] = project.json("check").findings("exceeds-certified")
    assert [one["regulator"] for one in found["filings"]] == ["FCC", "ISED"]
    assert "1 dBi or less" in found["message"]


def test_a_misspelt_regulator_is_refused(project):
    project.write(product(granted={"regulator": "FFC", "gain": "0 dBi"}))
    run = project.json("check")
    assert (run.status, "FCC, ISED" in run.out) == (2, True)


@pytest.mark.parametrize(
    ("later", "loosens"),
    [
        ([{"regulator": "FCC", "gain": "3 dBi"}], True),
        ([{"regulator": name, "gain": "3 dBi"} for name in ("FCC", "ISED", "EU")], False),
        ([{"gain": "9 dBi"}, {"gain": "3 dBi"}], False),
    ],
)
def test_the_tightest_grant_under_each_regulator_is_compared(project, later, loosens):
    project.commit(product(granted={"gain": "3 dBi"}))
    project.write(product(granted=later))
    assert bool(project.json("diff").findings("gate-loosened")) == loosens


@pytest.mark.parametrize(
    ("later", "fcc"),
    [
        (product({"antenna": "patch"}), "class-2"),
        (product({"loss": "0 dB"}), "class-2"),
        (product({"gain": "4 dBi"}), "class-2"),
        (product({"power": "21 dBm"}), "new"),
        (product({"frequency": "863-928 MHz"}), "new"),
        (product(distance="19 cm", rules=["fcc-2021"]), "new"),
        (product(others={"ble": BLE}), "new"),
        (product(others={"m": {"module": "m.yaml", "gain": "0 dBi"}}), "class-1"),
    ],
)
def test_a_change_that_the_grant_has_no_key_for(project, later, fcc):
    project.commit(product() | {"m.yaml": MODULE})
    project.write(later)
    [found] = project.json("diff").findings("may-need-filing")
    assert (found["severity"], needs(found)[0]) == ("warning", fcc)
    project.run("accept", "--reason", "asked")
    assert project.run("diff", "--strict").status == 0


@pytest.mark.parametrize(
    "keys", [{"power": "19 dBm"}, {"loss": "2 dB"}, {"antenna": "Dipole"}, {"service": "hopping"}]
)
def test_a_change_that_needs_no_filing(project, keys):
    project.commit(product())
    project.write(product(keys))
    assert project.json("diff").findings("may-need-filing") == []


def test_a_change_inside_the_grant_says_so(project):
    project.commit(product(granted={"power": "22 dBm"}))
    project.write(product({"power": "22 dBm"}, granted={"power": "22 dBm"}))
    run = project.run("diff", "--strict")
    assert (run.status, run.out.count("inside the grant")) == (0, 1)


def test_without_a_grant_nothing_needs_filing(project):
    project.commit(product({"certified": None}))
    project.write(product({"certified": None, "antenna": "patch"}, others={"ble": BLE}))
    assert project.run("diff", "--strict").status == 0


@pytest.mark.parametrize("own", [{"gain": "9 dBi"}, None])
@pytest.mark.parametrize("is_variant", [False, True])
def test_a_host_cannot_widen_a_modules_grant(project, own, is_variant):
    keys = {"gain": "4 dBi", "certified": own, "loss": None}
    top = {"variants": {"a": {"radios": {"r": keys}}}} if is_variant else {}
    project.write({"m.yaml": MODULE})
    radio = {"module": "m.yaml", "gain": "0 dBi"} | ({} if is_variant else keys)
    run = project.check({"r": radio}, distance="20 cm", **top)
    assert len(run.findings("exceeds-certified")) == 1
    assert run.json["devices"][0]["radios"][0]["eirp_mw"] == pytest.approx(10**2.4)


@pytest.mark.parametrize("text", [None, "", "[1]", "module: m.yaml\n", "powr: 1 dBm\n", "power: [\n"])
def test_a_bad_module_is_refused(project, text):
    project.write({} if text is None else {"m.yaml": text})
    run = project.check({"r": BLE | {"module": "m.yaml"}})
    assert [one["id"] for one in run.json["findings"]] == ["invalid-input"]
    assert "m.yaml" in run.out


def test_an_edit_to_a_module_is_a_change_and_no_setting(project):
    project.commit(
        {
            "m.yaml": MODULE,
            "d.rf.yaml": declaration({"r": {"module": "m.yaml", "gain": "0 dBi"}}, distance="1 m"),
        }
    )
    project.write({"m.yaml": MODULE.replace("20 dBm", "19 dBm")})
    run = project.json("diff", "--strict")
    assert (run.status, [one["path"] for one in run.json["devices"][0]["changes"]]) == (0, ["m.yaml"])


TOP = "rfcheck: 1\ndevice: {name: D}\nrules: [fcc-2021]\nexposure: {use: {distance: 20 cm}}\n"
KEYS = "frequency: BLE, power: 4 ± 1 dBm, gain: 2 dBi"
FROZEN = {"power": "5 dBm", "gain": "2 dBi", "frequency": "2402-2480 MHz", "distance": "20 cm"}
LAYOUTS = {
    "flow.rf.yaml": TOP + f"radios: {{r: {{{KEYS},}}}}  # }}\n",
    "block.rf.yaml": TOP
    + "radios:\n  r:\n    frequency: BLE\n    power: 4 ± 1 dBm\n    gain:\n    - 2 dBi\n# End",
    "windows.rf.yaml": "\ufeff"
    + (TOP + f"radios:\n  r: {{{KEYS}}}\nantenna_spacing: 1 mm\n").replace("\n", "\r\n"),
    "a.rf.json": json.dumps(YAML(typ="safe").load(TOP + f"radios: {{r: {{{KEYS}}}}}"), indent=2),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_freeze_adds_to_any_layout_and_takes_nothing_away(project, name):
    project.write({name: LAYOUTS[name]})
    assert "replace them with those of the grant" in " ".join(project.run("freeze").out.split())
    text = (project.root / name).read_bytes().decode()
    assert (json.loads if name.endswith("json") else YAML(typ="safe").load)(text)["radios"]["r"][
        "certified"
    ] == FROZEN
    left = iter(text)
    assert all(character in left for character in LAYOUTS[name])
    assert "already" in project.run("freeze").out
    assert project.run("check", "--strict").status == 0


def test_freeze_never_widens(project):
    grants = [{"regulator": "FCC", "power": "10 dBm"}]
    project.commit(product(granted=grants, variants={"a": {}, "b": {"radios": {"lora": {"gain": "1 dBi"}}}}))
    assert project.run("freeze").status == 0
    run = project.json("diff")
    assert run.findings("gate-loosened") == []
    assert [one["variants"] for one in run.findings("exceeds-certified")] == [["a", "b"]]


def test_freeze_holds_each_mode_to_its_own_power(project):
    project.write(product({"certified": None, "modes": {"high": {}, "low": {"power": "10 dBm"}}}))
    project.run("freeze")
    file = project.root / "d.rf.yaml"
    file.write_text(file.read_text().replace('"power": "10 dBm"', '"power": "11 dBm"'))
    assert "lora (low) is outside" in project.json("check").findings("exceeds-certified")[0]["message"]


@pytest.mark.parametrize(
    "radios", [f"radios: {{a: &r {{{KEYS}}}, b: *r}}\n", "radios: {a: {frequency: BLE}}\n"]
)
def test_freeze_leaves_a_file_alone_that_it_cannot_edit(project, radios):
    project.write({"d.rf.yaml": TOP + radios})
    assert project.run("freeze").status == 2
    assert (project.root / "d.rf.yaml").read_text(encoding="utf-8") == TOP + radios


@pytest.mark.parametrize(
    ("body", "mass", "verdicts"),
    [
        ("head-body", "(1 g)", ["compliant", "compliant", "evaluation-required"]),
        ("head-body", "(10g)", ["evaluation-required", "evaluation-required", "compliant"]),
        ("limb", "(10 g)", ["compliant"] * 3),
        ("limb", "(1 g)", ["evaluation-required"] * 3),
    ],
)
def test_a_sar_result_serves_only_a_limit_of_its_mass(project, body, mass, verdicts):
    lab = {"exposure": "use", "distance": "0 mm", "power": "20 dBm", "gain": "3 dBi", "report": "R"}
    project.write(
        product({"measured": [lab | {"sar": f"1.3 W/kg {mass}"}]}, distance="0 mm", exposure={"body": body})
    )
    run = project.json("check")
    assert [one["verdict"] for one in run.json["devices"][0]["results"]] == verdicts
    assert ("it is averaged over" in run.out) == ("evaluation-required" in verdicts)


def test_a_result_for_each_mass_passes_without_a_word(project):
    lab = {"exposure": "use", "distance": "0 mm", "power": "20 dBm", "gain": "3 dBi", "report": "R"}
    labs = [lab | {"sar": "1.3 W/kg (1 g)"}, lab | {"sar": "1.9 W/kg (10 g)"}]
    project.write(product({"measured": labs}, distance="0 mm"))
    run = project.json("check", "--strict")
    assert (run.status, run.findings("doubtful-lab-result")) == (0, [])


def test_a_mode_that_is_only_renamed_needs_no_filing(project):
    project.commit(product({"modes": {"slow": {"power": "10 dBm"}, "fast": {}}}))
    project.write(product({"modes": {"quiet": {"power": "10 dBm"}, "fast": {}}}))
    assert project.run("diff", "--strict").status == 0


def warned(project, command="diff"):
    return [one["message"].partition(",")[0] for one in project.json(command).findings("may-need-filing")]


MIMO = {"power": None, "gain": None, "chains": [{"power": "10 dBm", "gain": "2 dBi"}] * 2}
BAND_ONLY = {"frequency": "902-928 MHz"}
WORN = ("exposure:", "exposure:\n  worn: {distance: 19 cm}")


@pytest.mark.parametrize(
    ("earlier", "later", "title"),
    [
        (
            product(granted=BAND_ONLY),
            product({"modes": {"boost": {"power": "21 dBm"}}}, granted=BAND_ONLY),
            "the power of lora rose",
        ),
        (
            product(MIMO | {"correlated": False}),
            product(MIMO | {"correlated": True}),
            "the antenna gain of lora rose",
        ),
        (product(), {"d.rf.yaml": product()["d.rf.yaml"].replace(*WORN)}, "people come nearer to lora"),
        (product(), product({"power": "21 dBm"}, granted={"power": "21 dBm"}), "the power of lora rose"),
        (
            product({"module": "m.yaml"}) | {"m.yaml": MODULE},
            {"m.yaml": MODULE.replace("M1", "M2")},
            "lora is a new transmitter",
        ),
    ],
)
def test_a_change_is_known_by_its_effect(project, earlier, later, title):
    project.commit(earlier)
    project.write(later)
    assert warned(project) == [title]


def test_each_regulators_grant_needs_the_key(project):
    grants = [{"regulator": "FCC", "gain": "6 dBi"}, {"regulator": "ISED", "id": "9-A"}]
    project.commit(product(granted=grants))
    project.write(product({"gain": "4 dBi"}, granted=grants))
    [found] = project.json("diff").findings("may-need-filing")
    assert [one["regulator"] for one in found["filings"]] == ["ISED"]


@pytest.mark.parametrize(
    ("own", "is_warned"),
    [({}, False), ({"gain": "1 dBi"}, False), ({"gain": "4 dBi"}, True), ({"certified": None}, True)],
)
def test_a_new_variant_of_a_certified_product(project, own, is_warned):
    project.commit(product(granted={"power": "20 dBm"}, variants={"a": {}}))
    project.write(product(granted={"power": "20 dBm"}, variants={"a": {}, "b": {"radios": {"lora": own}}}))
    assert warned(project) == (["a variant is new"] if is_warned else [])


def test_a_review_is_for_the_band_and_power_that_it_saw(project):
    project.commit(product())
    project.write(product({"modes": {"eu": {"frequency": "868 MHz", "power": "5 dBm"}}}))
    project.run("accept", "--reason", "asked")
    file = project.root / "d.rf.yaml"
    file.write_text(file.read_text(encoding="utf-8").replace('"5 dBm', '"15 dBm'), encoding="utf-8")
    assert project.run("diff", "--strict").status == 1


@pytest.mark.parametrize(
    "own",
    [
        {"table": "host.csv"},
        {"table": None, "frequency": "LTE B4", "power": "20 dBm"},
        {
            "modes": {"mine": {"frequency": "1720 MHz", "power": "20 dBm"}},
            "table": {"from": "m.csv", "skip": "*B4"},
        },
    ],
)
def test_a_hosts_own_modes_keep_the_grants_of_the_modules(project, own):
    table = "Band,Max power (dBm),Max gain allowed (dBi)\nLTE B2,25,8\nLTE B4,25,5\n"
    project.write(
        {"m.yaml": "table: m.csv\n", "m.csv": table, "host.csv": "Band,Max power (dBm)\nLTE B4,22\n"}
    )
    for gain, breaches in (("5 dBi", 0), ("6 dBi", 1)):
        run = project.check({"r": {"module": "m.yaml", "gain": gain, **own}}, distance="1 m")
        assert (run.status, len(run.findings("exceeds-certified"))) == (breaches, breaches)


ONE_REGULATOR = [
    "    certified: {regulator: FCC, id: 1, power: 9 dBm}\n",
    "    certified:\n      regulator: FCC  # The US\n      power: 9 dBm\n",
    "    certified:\n    - {regulator: FCC, power: 9 dBm}\n",
]


@pytest.mark.parametrize("grant", ONE_REGULATOR)
@pytest.mark.parametrize("own", ["", ", certified: null", ", certified: {gain: 9 dBi}"])
def test_what_is_frozen_holds_under_every_regulator(project, grant, own):
    radio = f"radios:\n  r:\n    frequency: BLE\n    power: 4 dBm\n{grant}    gain: 0 dBi\n"
    line = f"variants:\n  us: {{}}\n  eu: {{rules: [eu-1999-519], radios: {{r: {{power: 2 dBm{own}}}}}}}\n"
    project.write({"d.rf.yaml": TOP + radio + line})
    run, file = project.run("freeze"), project.root / "d.rf.yaml"
    if "gain" in own and "- {" not in grant:
        assert (run.status, "list of whole grants" in " ".join((run.out + run.err).split())) == (2, True)
        return
    assert (run.status, project.run("check").status, "already" in project.run("freeze").out) == (0, 0, True)
    file.write_text(
        file.read_text(encoding="utf-8").replace("r: {power: 2", "r: {power: 3"), encoding="utf-8"
    )
    assert [one["variants"] for one in project.json("check").findings("exceeds-certified")] == [["eu"]]


def test_one_variant_is_frozen_alone(project):
    radio = "radios:\n  r: {frequency: BLE, power: 4 dBm, gain: 0 dBi}\n"
    project.write({"d.rf.yaml": f"{TOP}{radio}variants:\n  sold: {{}}\n  next: {{}}\n"})
    wrong = project.run("freeze", "--variant", "solt")
    assert (wrong.status, "`sold`" in wrong.out + wrong.err) == (2, True)
    assert project.run("freeze", "--variant", "sold").status == 0
    text = (project.root / "d.rf.yaml").read_text(encoding="utf-8")
    project.write({"d.rf.yaml": text.replace("BLE, power: 4", "BLE, power: 5")})
    assert [one["variants"] for one in project.json("check").findings("exceeds-certified")] == [["sold"]]


def test_a_frozen_variant_does_not_hide_the_grants_above_it(project):
    variants = {"a": {}, "b": {"radios": {"lora": {"gain": "1 dBi"}}}}
    project.write(product(granted=[{"id": "F1", "power": "21 dBm"}], variants=variants))
    project.run("freeze")
    file = project.root / "d.rf.yaml"
    file.write_text(file.read_text(encoding="utf-8").replace("21 dBm", "19 dBm"), encoding="utf-8")
    assert [one["variants"] for one in project.json("check").findings("exceeds-certified")] == [["a", "b"]]


def test_freeze_holds_a_modules_modes_and_the_conducted_power_of_a_radiated_figure(project):
    module = "frequency: BLE\ngain: 3 dBi\nmodes: {low: {power: 1 dBm}, high: {power: 9 dBm}}\n"
    radios = "radios:\n  m: {module: m.yaml}\n  e: {frequency: BLE, eirp: 9 dBm, gain: 6 dBi}\n"
    project.write({"d.rf.yaml": TOP + radios, "m.yaml": module})
    project.run("freeze")
    text = (project.root / "d.rf.yaml").read_text(encoding="utf-8")
    project.write(
        {"d.rf.yaml": text.replace("6 dBi", "5 dBi", 1), "m.yaml": module.replace("1 dBm", "2 dBm")}
    )
    titles = [one["message"].split("\n")[0] for one in project.json("check").findings("exceeds-certified")]
    assert titles == ["m (low) is outside its certified power", "e is outside its certified power"]
