"""The docs say what the product does."""

import json
import os
import re
import runpy
import shlex
import subprocess
import sys

import pytest
from ruamel.yaml import YAML

from rfcheck.model.report import FINDING_IDS
from tests.firmware import conf
from tests.project import CHECKOUT, declaration, rfcheck

PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]


def text(name):
    return (CHECKOUT / name).read_text(encoding="utf-8")


def blocks(name, language="yaml"):
    return re.findall(rf"(?s)```{language}\n(.*?)```", text(name))


def block(page, words, language="yaml"):
    return next(one for one in blocks(f"docs/{page}.md", language) if words in one)


def assert_shows(out, sample):
    for line in sample.splitlines():
        assert " ".join(line.split()) in " ".join(out.split())


def with_radios(sample, distance="5 mm"):
    """A whole declaration around a sample that starts at `radios` or `firmware`."""
    top = "rfcheck: 1\ndevice: {name: Tag}\nrules: [fcc-2021]\n"
    return f"{top}exposure:\n  worn: {{distance: {distance}}}\n{sample}"


def power_read(project, line, files):
    """The dBm that a radio with this `power` line is judged at."""
    radio = f"firmware: .\nradios:\n  r:\n    frequency: 2440 MHz\n    gain: 0 dBi\n    {line}"
    project.write({"d.rf.yaml": with_radios(radio, "20 cm"), **files})
    run = project.run("check")
    assert run.status == 0, run.out
    return float(re.search(r"up to (\S+) dBm", run.out)[1])


def unmentioned(names, page):
    return [
        name for name in names if not re.search(rf"`[^`\n]*(?<!\w){re.escape(name)}\b[^`\n]*`", text(page))
    ]


def test_the_rule_reference_is_current():
    assert runpy.run_path(CHECKOUT / "scripts/rule_reference.py")["page"]() == text("docs/rules.md"), (
        "run `make docs`"
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", text(page)):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            titles = re.findall(r"(?m)^#+ (.*)", text(target).lower())
            assert anchor in [re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in titles]


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"](docs/{page.name}) |" not in text("README.md")] == []


@pytest.mark.parametrize("page", ["README.md", "docs/declaration.md", "docs/band-limits.md"])
def test_the_sample_declaration_passes(project, page):
    project.write({"d.rf.yaml": blocks(page)[0], "prj.conf": conf("0")})
    assert project.run("check").status == 0


@pytest.mark.parametrize("pack", ["acme-worn", "acme-bands"])
def test_the_sample_pack_works(project, pack):
    project.write({"acme.yaml": block("packs", pack)})
    project.write({"d.rf.yaml": declaration(rules=["fcc-2021", "./acme.yaml"])})
    assert (project.run("rules", "test", "./acme.yaml").status, project.run("check").status) == (0, 0)


@pytest.mark.parametrize(("sign", "schema"), [("\njobs:", "github-workflows"), (" script:", "gitlab-ci")])
def test_the_sample_pipelines_fit_their_schemas(tmp_path, sign, schema):
    sample = next(block for block in blocks("docs/setup.md") if sign in block)
    (tmp_path / "ci.yml").write_text(sample, encoding="utf-8")
    command = [
        sys.executable,
        "-m",
        "check_jsonschema",
        "--builtin-schema",
        f"vendor.{schema}",
        tmp_path / "ci.yml",
    ]
    assert subprocess.run(command, check=False).returncode == 0


def test_every_public_name_is_described():
    keys = set()
    json.loads(
        text("schemas/device.schema.json"),
        object_hook=lambda part: keys.update(part.get("properties", ())) or part,
    )
    action = YAML(typ="safe").load(text("action.yml"))
    pages = [page for page in PAGES if page.stem not in ("README", "rules", "packs", "upgrading")]
    assert set.intersection(*(set(unmentioned(keys, page)) for page in pages)) == set()
    assert unmentioned(FINDING_IDS, "docs/commands.md") == []
    assert unmentioned([*action["inputs"], *action["outputs"]], "docs/setup.md") == []


def test_the_demo_shows_the_diff_in_the_docs():
    done = subprocess.run(
        [sys.executable, CHECKOUT / "scripts/demo.py"], capture_output=True, encoding="utf-8", check=True
    )
    assert re.search(r"(?s)```text\n(.*?)```", text("docs/changes.md"))[1] in done.stdout


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_snippet_names_a_tag_of_rfcheck(page):
    assert re.findall(r"(?:rfcheck(?:\.git)?@|rev: )v\d\S*", text(page)) == []


def test_the_tutorial_does_what_it_says(tmp_path):
    """A `text` block is a part of what the commands before it print. Those fail if it shows an error."""
    steps = re.findall(r"(?s)```sh\n(.*?)```(?:(?:(?!```).)*```text\n(.*?)```)?", text("docs/tutorial.md"))
    path = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
    folder = tmp_path
    for commands, shown in steps:
        done = subprocess.run(
            ["sh", "-ec", commands],
            cwd=folder,
            env=os.environ | {"PATH": path},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            check=False,
        )
        assert (done.returncode != 0) == ("error[" in shown), done.stdout
        assert_shows(done.stdout, shown)
        folder = tmp_path / "tag"
    assert any("error[evaluation-required]" in shown for _, shown in steps)


def test_every_command_and_flag_is_described():
    commands = re.findall(r"(?m)^    (\w+)", rfcheck("--help").out)
    helps = "".join(rfcheck(command, "--help").out for command in commands)
    assert "--hopping-channels" in helps
    names = {*(f"rfcheck {command}" for command in commands), *re.findall(r"--[a-z-]+\w", helps)}
    assert unmentioned(names, "docs/commands.md") == []


@pytest.mark.parametrize("page", ["commands", "verdicts"])
def test_the_opening_command_prints_its_sample(monkeypatch, page):
    monkeypatch.chdir(CHECKOUT)
    run = rfcheck(*shlex.split(block(page, "rfcheck", "sh"))[1:])
    assert_shows(run.out, block(page, "exempt", "text"))


@pytest.mark.parametrize(
    ("radio", "command", "words"),
    [("lora:", "check", "together"), ("lora:", "headroom", "must fall"), ("wifi:", "check", "measured")],
)
def test_the_sample_verdicts(project, radio, command, words):
    project.write({"d.rf.yaml": with_radios(block("verdicts", radio))})
    assert_shows(project.run(command).out, block("verdicts", words, "text"))


@pytest.mark.parametrize(("argument", "words"), [("ADV_LEVEL", "4 dBm"), ("settings.level", "maximum")])
def test_the_sample_binding(project, argument, words):
    source = block("firmware", "ADV_LEVEL", "c").replace("ADV_LEVEL)", f"{argument})")
    project.write({"d.rf.yaml": with_radios(block("firmware", "radios:")), "main.c": source})
    assert_shows(project.run("check").out, block("firmware", words, "text"))


RECIPES = re.findall(r"(?m)^\| `(.*)` \| `(.*)` \| `(\{.*\})` \|$", text("docs/firmware.md"))


@pytest.mark.parametrize(("line", "name", "binding"), RECIPES)
def test_each_recipe_reads_8_dbm(project, line, name, binding):
    around = {"main.c": "void f(void) { %s }\n", "platformio.ini": "[env:tag_a]\n%s\n"}.get(name, "%s\n")
    assert power_read(project, f"power: {binding}", {name: around % line}) == 8


def test_every_firmware_reader_has_a_recipe():
    readers = {"call", "assign", "define", "kconfig", "devicetree", "platformio", "key", "regex"}
    assert readers <= {key for *_, binding in RECIPES for key in YAML(typ="safe").load(binding)}


@pytest.mark.parametrize(
    ("words", "files", "dbm"),
    [
        ("always_set", {"main.c": "void f(void) { esp_wifi_set_max_tx_power(40); }"}, 10),
        ("ceiling: 4", {"main.c": "void f(void) { sd_ble_gap_tx_power_set(1, 2, settings.level); }"}, 4),
        ("require", {"prj.conf": "CONFIG_APP_TX_POWER=8\n"}, 8),
        ("require", {"prj.conf": "CONFIG_APP_TX_POWER=8\nCONFIG_APP_BOOST=y\n"}, 20),
        ("release.conf", {"prj.conf": conf("PLUS_8"), "release.conf": conf("0")}, 0),
    ],
)
def test_the_sample_keys_of_a_binding(project, words, files, dbm):
    assert power_read(project, block("firmware", words), files) == dbm


def test_the_sample_power_table(project):
    declared = with_radios(block("tables", "radios:"), "20 cm")
    project.write({"d.rf.yaml": declared, "power.csv": block("tables", "Band", "csv")})
    run = project.run("check")
    assert (run.status, run.out.count("up to 25 dBm")) == (0, 2)


def test_the_sample_setting_is_warned_of_listed_and_accepted(project):
    source = "void f(void)\n{{\n    radio_set_tx_dbm({});\n}}\n".format
    config = "CONFIG_BT=y\n\nCONFIG_BT_CTLR_TX_PWR_0=y\n"
    project.commit({"d.rf.yaml": blocks("README.md")[0], "prj.conf": config, "src/radio.c": source(4)})
    project.write({"src/radio.c": source(8)})
    assert_shows(project.run("diff").out, block("settings", "warning[", "text"))
    assert_shows(project.run("settings").out, block("settings", "suspected:", "text"))
    project.run(*shlex.split(block("settings", "accept", "sh"))[1:])
    assert_shows((project.root / "d.rf.yaml").read_text(encoding="utf-8"), block("settings", "fingerprint"))


def test_the_sample_formula_is_in_the_sample_exhibit(monkeypatch, tmp_path):
    monkeypatch.chdir(CHECKOUT)
    rfcheck(*shlex.split(block("exhibit", "report", "sh"))[1:-1], tmp_path / "exhibit.md")
    assert_shows(text(tmp_path / "exhibit.md"), re.search(r"> (S = .*)", text("docs/exhibit.md"))[1])


def test_the_sample_product_line_is_the_example(monkeypatch):
    monkeypatch.chdir(CHECKOUT)
    assert block("builds", "variants") == text("examples/product-line/node.rf.yaml")
    assert_shows(rfcheck("check", "examples/product-line").out, block("builds", "node-pa", "text"))
