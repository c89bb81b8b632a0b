"""The manual's wording states each condition that the pass rests on."""

import json
import re

import pytest

from tests.exhibit.page import exhibit, exhibit_of, wording
from tests.project import BLE


def test_french_is_for_canada(project):
    assert list(wording(exhibit(project))) == ["en"]
    texts = wording(exhibit(project, rules=["ised-issue6"], distance="8 in"))
    assert "at least 20.4 cm" in texts["en"]  # 203.2 mm, rounded up.
    assert "au moins 20,4 cm" in texts["fr"]


def test_wording_takes_the_greatest_of_the_radios_distances(project):
    page = exhibit(project, {"a": BLE, "b": BLE}, distance={"a": "5 mm", "b": "30 mm"})
    assert "at least 30 mm" in wording(page)["en"]


def test_wording_does_not_promise_a_greater_distance_that_fails(project):
    # Excluded at 15 cm, where gain plays no part; from 20 cm, √(7943 mW / 4π) = 25.14 cm is needed.
    radio = BLE | {"power": "27 dBm", "gain": "12 dBi"}
    page = exhibit(project, {"ble": radio}, rules=["fcc-kdb-v06"], distance="15 cm")
    assert page.section("Separation distance").rows()[0]["Least distance"] == "25.15 cm"
    assert "at least 25.2 cm" in wording(page)["en"]


@pytest.mark.parametrize(
    ("distance", "condition", "english", "french"),
    [
        ("0 mm", {}, "in contact with the body", "au contact du corps"),
        ("0 mm", {"body": "limb"}, "not cover the head", "ni pour la tête"),
        ("5 mm", {"body": "limb"}, "5 mm from hands", "5 mm des mains"),
        ("0 mm", {"body": "implant"}, "as an implant", "comme implant"),
        ("5 mm", {"population": "occupational"}, "only for use at work", "usage professionnel"),
    ],
)
def test_wording_follows_the_condition(project, distance, condition, english, french):
    texts = wording(exhibit(project, rules=["ised-issue6"], distance=distance, exposure=condition))
    assert english in texts["en"]
    assert french in texts["fr"]


def test_wording_names_the_radios_that_must_be_off(project):
    text = """
rfcheck: 1
device: {name: Tag}
rules: [fcc-2021]
exposure:
  worn: {distance: 0 mm, radios: [ble]}
  docked: {distance: 20 cm}
radios:
  ble: {frequency: 2402 MHz, power: 0 dBm, gain: 0 dBi}
  wifi: {frequency: 2412 MHz, power: 20 dBm, gain: 0 dBi}
"""
    project.write({"d.rf.yaml": text})
    assert (
        "one of the following ways. (1) Keep the 2412 MHz transmitter switched off. The product may be used "
        "in contact with the body. (2) Keep its antennas at least 20 cm from the body of every person."
    ) in wording(exhibit_of(project))["en"]


def in_conditions(project, conditions):
    device = {"rfcheck": 1, "device": {"name": "Radio"}, "rules": ["ised-issue6"], "radios": {"uhf": BLE}}
    project.write({"d.rf.yaml": json.dumps(device | {"exposure": conditions})})
    return exhibit_of(project)


def test_a_nearer_distance_is_offered_only_with_its_accessory(project):
    worn = {"distance": "0 mm", "accessory": "clip C1"}
    page = in_conditions(project, {"face": {"distance": "25 mm"}, "worn": worn})
    english, french = (quote.text for quote in page.all("blockquote"))
    assert (
        "(1) Keep its antennas at least 25 mm from the body of every person. (2) Use it only with this "
        "accessory: clip C1. The product may be used in contact with the body."
    ) in english
    assert "(2) Utilisez-le uniquement avec cet accessoire : clip C1." in french


@pytest.mark.parametrize("order", [1, -1])
def test_of_conditions_that_a_user_cannot_tell_apart_the_greater_distance_is_stated(project, order):
    conditions = [("face", {"distance": "25 mm"}), ("worn", {"distance": "0 mm"})]
    page = in_conditions(project, dict(conditions[::order]))
    assert "at least 25 mm" in wording(page)["en"]
    assert "contact" not in wording(page)["en"]
    assert "states more than the distance of worn" in page.text


def test_the_trunk_and_the_hands_each_have_their_distance(project):
    page = in_conditions(
        project, {"near": {"distance": "20 cm"}, "held": {"distance": "0 mm", "body": "limb"}}
    )
    assert (
        "at least 20 cm from the head and the trunk of every person. The product may be used in contact with "
        "hands, wrists, feet and ankles. The antenna"
    ) in wording(page)["en"]


def test_radios_are_named_as_a_user_knows_them(project):
    radios = {
        "cell": BLE | {"frequency": "LTE B4"},
        "wl": BLE | {"technology": "wifi"},
        "sub": BLE | {"frequency": "433.92 MHz"},
    }
    texts = wording(exhibit(project, radios, rules=["ised-issue6"], distance="20 cm"))
    for name in ("the cellular transmitter", "the Wi-Fi transmitter", "the 433.92 MHz transmitter"):
        assert f"gain of {name} must" in texts["en"]
    for name in ("l’émetteur cellulaire", "l’émetteur Wi-Fi", "l’émetteur à 433,92 MHz"):
        assert f"de {name} ne" in texts["fr"]
    assert set(radios).isdisjoint(" ".join(texts.values()).split())


SAR = {"exposure": "use", "sar": "0.5 W/kg", "distance": "5 mm", "gain": "0 dBi", "report": "R-7"}
BANDS = {
    "low": {"frequency": "2412 MHz", "gain": "1 dBi"},
    "high": {"frequency": "5180 MHz", "gain": "4 dBi"},
}
CHAINS = [{"power": "0 dBm", "gain": "3 dBi"}, {"power": "0 dBm", "gain": "1 dBi"}]


@pytest.mark.parametrize(
    ("radio", "english", "french"),
    [
        (BLE | {"duty_cycle": "12.5 %"}, "(its duty cycle) must not exceed 12.5 %", "dépasser 12,5 %"),
        (
            BLE | {"gain": "-1.5 dBi"},
            "gain of the transmitter must not exceed -1.5 dBi.",
            "dépasser -1,5 dBi",
        ),
        (BLE | {"gain": ["1 dBi", "3 dBi"]}, "must not exceed 3 dBi.", "dépasser 3 dBi."),
        (BLE | {"loss": "2 dB"}, "a loss of at least 2 dB", "au moins 2 dB"),
        (BLE | {"antenna": "chip {0}"}, "of this type: chip {0}.", "de ce type : chip {0}."),
        ({"power": "0 dBm", "modes": BANDS}, "1 dBi (2412 MHz); 4 dBi (5180 MHz)", "un seul mode à la fois"),
        (BLE | {"modes": {"a": {}, "b": {"duty_cycle": "5 %"}}}, "exceed 5 % (b).", "dépasser 5 % (b)."),
        ({"frequency": "5180 MHz", "chains": CHAINS, "correlated": True}, "3 dBi / 1 dBi", "3 dBi / 1 dBi"),
    ],
)
def test_wording_holds_the_radio_to_what_was_declared(project, radio, english, french):
    texts = wording(exhibit(project, {"r": radio}, rules=["ised-issue6"], distance="20 cm"))
    assert english in texts["en"]
    assert french in texts["fr"]


def test_wording_states_no_condition_that_is_none(project):
    text = wording(exhibit(project, {"a": BLE | {"duty_cycle": "100 %", "loss": "0 dB"}, "b": BLE}))["en"]
    for words in ("duty", "loss", "same time", "accessory", "each other", "one mode"):
        assert words not in text


def test_wording_names_the_test_and_its_accessory(project):
    radio = BLE | {"power": "16 dBm", "measured": [SAR | {"power": "16 dBm"}]}
    text = wording(exhibit(project, {"wifi": radio}, exposure={"accessory": "belt clip BC-1"}))["en"]
    assert "only with this accessory: belt clip BC-1." in text
    assert "by a test (R-7): use it only as tested" in text


def test_wording_names_a_test_that_only_the_sum_needs(project):
    nfc = {
        "frequency": "13.56 MHz",
        "power": "0.5 mW",
        "gain": "0 dBi",
        "measured": [SAR | {"power": "0.5 mW"}],
    }
    assert "R-7" in wording(exhibit(project, {"ble": BLE, "nfc": nfc}))["en"]
    assert "R-7" not in wording(exhibit(project, {"ble": BLE, "nfc": nfc}, simultaneous="none"))["en"]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"simultaneous": "none"}, "No two of these may transmit at the same time: a, b and c."),
        ({"simultaneous": [["a", "b"], ["b", "c"]]}, "may transmit at the same time: a and b; b and c."),
        ({"antenna_spacing": "2 cm"}, "at least 20 mm from each other"),
    ],
)
def test_wording_says_which_radios_may_be_together(project, keys, words):
    text = wording(exhibit(project, dict.fromkeys("abc", BLE), distance="20 cm", **keys))["en"]
    assert words in re.sub(r"the 2402-2480 MHz transmitter “(.)”", r"\1", text)
