"""`report --for`: the few pages for one regulator. Densities are from S = EIRP / 4πR²."""

import shutil

import pytest

from rfcheck.exhibit.identity import facts
from tests.exhibit.page import exhibit, exhibit_of
from tests.exhibit.test_methods import HOST, MPE
from tests.exhibit.test_verdicts import LOUD, WAIVER, headline
from tests.project import BLE, CHECKOUT, declaration

DEVICE = {
    "name": "Gateway",
    "model": "G-1",
    "manufacturer": "Acme",
    "applicant": "Acme Telematics",
    "address": "1 Example Road",
    "fcc_id": "2ZZZZ-G1",
    "ic": "99999-G1",
    "hardware_version": "B",
    "firmware_version": "1.10",
    "report": "RF-12",
    "date": "2027-03-31",
}
EVERYWHERE = {"rules": ["fcc-2021", "ised-issue6", "eu-1999-519"], "distance": "20 cm"}
MODULES = (("FCC", "2ZZZZ-M1"), ("ISED", "99999-M1"), ("FCC", "2ZZZZ-W1"), ("FCC", "2ZZZZ-M1"))


def exhibit_for(project, regulator, *args, **kwargs):
    return exhibit(project, *args, flags=["--for", regulator], **kwargs)


def conclusion(page):
    return page.section("Conclusion").all("p")[0].text


def test_the_first_page_says_who_files_and_for_what(project):
    assert exhibit_for(project, "fcc", HOST, device=DEVICE, **EVERYWHERE).front.facts == {
        "Applicant": "Acme Telematics",
        "Address": "1 Example Road",
        "Manufacturer": "Acme",
        "Model": "G-1",
        "FCC ID": "2ZZZZ-G1",
        "Hardware version": "B",
        "Firmware version": "1.10",
        "Report number": "RF-12",
        "Date": "2027-03-31",
        "Device category": "Mobile, used 20 cm or more from people",
        "Rules": "47 CFR 1.1307(b)(3), 1.1310; KDB 447498 D04",
    }


@pytest.mark.parametrize(
    ("regulator", "terms", "others"),
    [
        # 0.0997 / (699 / 1500), and 0.0397 / 1.
        ("fcc", ["21.4%", "3.97%", "25.4%"], ("RSS", "ISED", "99999", "1999/519")),
        # 0.997 / (0.02619 × 699^0.6834), and 0.397 / (0.02619 × 2412^0.6834).
        ("ISED", ["43.3% †", "7.4% †", "50.7% †"], ("FCC", "CFR", "2ZZZZ", "1999/519")),
        # 0.997 / (699 / 200), and 0.397 / 10.
        ("eu", ["28.5%", "3.97%", "32.5% †"], ("FCC", "RSS", "2ZZZZ", "99999", "Mobile")),
    ],
)
def test_one_method_with_its_sum_and_nothing_of_other_regulators(project, regulator, terms, others):
    page = exhibit_for(project, regulator, HOST, device=DEVICE, **EVERYWHERE)
    method, total = (heading.text for heading in page.all("h3"))
    assert "calculated power density" in method
    assert [row["Term"] for row in page.rows(total)] == terms
    assert [row["Share of limit"] for row in page.section("Conclusion").rows()] == [
        term.removesuffix(" †") for term in terms
    ]
    assert "Gateway complies with" in conclusion(page)
    assert conclusion(page).endswith("†") == terms[-1].endswith("†")
    assert [words for words in others if words in page.text] == []


def test_modes_share_a_method_where_one_passes_them_all(project):
    # At 50 cm, 4.8 W ERP are exempt, and 31.4 W EIRP meet the limit.
    radio = BLE | {"power": "30 dBm", "modes": {"low": {"power": "30 dBm"}, "high": {"power": "40 dBm"}}}
    page = exhibit_for(project, "fcc", {"r": radio}, distance="50 cm")
    assert [heading.text for heading in page.all("h3")] == [MPE]
    assert [row["Share of limit"] for row in page.rows(MPE)] == ["3.18%", "31.8%"]


def test_a_portable_that_is_exempt(project):
    page = exhibit_for(project, "ised", rules=["ised-issue5"], distance="199 mm", device=DEVICE)
    assert page.front.facts["Device category"].startswith("Portable")
    assert (page.front.facts["IC"], page.front.facts["Firmware version (FVIN)"]) == ("99999-G1", "1.10")
    assert "is exempt from routine evaluation" in conclusion(page)


def test_the_nearest_antenna_makes_a_product_portable(project):
    page = exhibit_for(project, "fcc", {"a": BLE, "b": BLE}, distance={"a": "30 cm", "b": "5 mm"})
    assert page.front.facts["Device category"].startswith("Portable")


@pytest.mark.parametrize(
    ("radios", "keys", "status", "reason"),
    [
        (LOUD, {}, 1, "6.31 mW is over 2.72 mW"),
        (LOUD, {"waivers": [WAIVER]}, 0, "a waiver covers it"),
        (dict.fromkeys("ab", BLE | {"power": "2 mW"}), {}, 1, "147% of the limit"),
        ({"ble": BLE | {"certified": {"power": "-1 dBm"}}}, {}, 1, "outside its certified power"),
        ({"ble": BLE | {"measured_power": "1 dBm"}}, {}, 1, "above its tune-up range"),
        (
            {"ble": BLE | {"power": "2 W"}},
            {"rules": ["fcc-2021", "fcc-bands"], "distance": "1 m"},
            1,
            "its band",
        ),
        (LOUD, {"rules": ["fcc-kdb-v06", "fcc-2021"]}, 1, "is not exempt"),
        (LOUD, {"rules": ["fcc-kdb-v06", "ised-issue6"]}, 1, "RSS-102"),
        (LOUD, {"rules": ["ised-issue6", "fcc-2021"]}, 1, "6.31 mW is over 2.72 mW"),
    ],
)
def test_a_product_that_fails_anything_gets_no_passing_conclusion(project, radios, keys, status, reason):
    page = exhibit_for(project, "fcc", radios, status=status, **keys)
    assert "ompliance is not shown" in headline(page)
    assert conclusion(page).startswith("This exhibit does not show")
    assert reason in page.section("Conclusion").text


@pytest.mark.parametrize("flags", [(), ("--for", "fcc")])
def test_a_warning_about_the_whole_declaration_fails_a_strict_exhibit(project, flags):
    envs = "".join(f"[env:{name}]\nplatform = espressif32\nboard = esp32dev\n" for name in ("sold", "other"))
    text = declaration(firmware=".", build={"platformio": "sold"})
    project.write({"d.rf.yaml": text, "platformio.ini": envs})
    assert headline(exhibit_of(project, "d.rf.yaml", *flags)) == "Passes"
    assert headline(exhibit_of(project, "d.rf.yaml", "--strict", *flags, status=1)).startswith("Fails")


@pytest.mark.parametrize("regulator", ["ised", "mars", ""])
def test_without_exposure_rules_of_the_regulator_nothing_is_written(project, regulator):
    project.write({"d.rf.yaml": declaration(rules=["fcc-2021", "ised-bands"])})
    run = project.run("report", "--for", regulator, "-o", "e.html")
    assert run.status == 2
    assert not (project.root / "e.html").exists()


def test_a_variant_has_its_own_identity_and_regulators(project):
    variants = {"us": {"device": {"model": "G-US"}}, "eu": {"rules": ["eu-1999-519"]}}
    project.write({"d.rf.yaml": declaration(device=DEVICE, variants=variants)})
    page = exhibit_of(project, "d.rf.yaml", "--for", "fcc", "--variant", "us")
    assert (page.front.facts["Model"], page.facts["Variant"]) == ("G-US", "us")
    assert project.run("report", "--for", "fcc", "--variant", "eu", "-o", "e.html").status == 2


def test_a_variant_whose_name_is_also_another_variants_build(project):
    shutil.copytree(CHECKOUT / "examples/product-line", project.root, dirs_exist_ok=True)
    assert exhibit_of(project, "node.rf.yaml", "--for", "fcc", "--variant", "node").facts["Variant"] == "node"


@pytest.mark.parametrize("name", ["e.html", "e.md"])
def test_an_earlier_exhibit_among_the_firmware_is_replaced_and_changes_nothing(project, name):
    env = "[env:sold]\nplatform = espressif32\nboard = esp32dev\n"
    project.commit(
        {"d.rf.yaml": declaration(firmware=".", build={"platformio": "sold"}), "platformio.ini": env}
    )
    written = set()
    for _ in range(3):
        assert project.run("report", "--for", "fcc", "-o", name).status == 0
        written.add((project.root / name).read_bytes())
    assert len(written) == 1


def test_what_a_filing_needs_is_named_even_if_it_is_missing(project):
    found = exhibit_for(project, "fcc", device={"name": "Tag", "manufacturer": "Acme"}).front.facts
    assert found["Applicant"] == "Acme"
    assert [label for label, text in found.items() if text == "not stated"] == [
        "Model",
        "FCC ID",
        "Hardware version",
        "Firmware version",
        "Date",
    ]


def test_the_date_is_that_of_the_commit_while_the_files_are(project, monkeypatch):
    monkeypatch.setenv("GIT_COMMITTER_DATE", "2020-02-03T23:30:00-08:00")
    project.commit({"d.rf.yaml": declaration()})
    assert exhibit_of(project, "d.rf.yaml", "--for", "fcc").facts["Date"] == "2020-02-03 (that of the commit)"
    assert exhibit_for(project, "fcc", distance="6 mm").facts["Date"] == "not stated"


@pytest.mark.parametrize(
    ("regulator", "lines"),
    [
        ("FCC", {"Contains FCC ID": "2ZZZZ-M1, 2ZZZZ-W1"}),
        ("ISED", {"Contains IC": "99999-M1"}),
        ("EU", {}),
        (None, {"Contains FCC ID": "2ZZZZ-M1, 2ZZZZ-W1", "Contains IC": "99999-M1"}),
    ],
)
def test_a_host_names_its_modules_and_needs_no_id_of_its_own(regulator, lines):
    pairs = facts({}, MODULES, regulator)
    assert {label: text for label, text in pairs if "Contains" in label or label in ("FCC ID", "IC")} == lines


def test_a_module_of_no_known_regulator_is_not_given_to_one():
    assert facts({}, [("", "M-1"), ("ACMA", "M-2")]) == [
        ("Contains module", "M-1"),
        ("Contains module (ACMA)", "M-2"),
    ]


@pytest.mark.parametrize("regulator", ["fcc", "ised", "eu"])
def test_a_host_on_two_modules_fits_three_pages(project, regulator):
    try:
        pytest.importorskip("weasyprint")
    except OSError:
        pytest.skip("WeasyPrint cannot load Pango")
    pypdf = pytest.importorskip("pypdf")
    radios = HOST | {"cell": {"table": "power.csv", "gain": "2 dBi"}}
    table = (CHECKOUT / "examples/lte-module/power.csv").read_text("utf-8")
    project.commit({"d.rf.yaml": declaration(radios, device=DEVICE, **EVERYWHERE), "power.csv": table})
    assert project.run("report", "--for", regulator, "-o", "exhibit.pdf").status == 0
    assert len(pypdf.PdfReader("exhibit.pdf").pages) <= 3
