"""`rfcheck accept`."""

import json
import os

import pytest
from ruamel.yaml import YAML

from tests.sources import KNOWN, call, device, unread

PLAIN = device()
OLD = '{change: old, reason: old, fingerprint: "0"}'
LAYOUTS = {
    "comments": f"# top\n{PLAIN}  # under radios\n\n# last\n",
    "CRLF": PLAIN.replace("\n", "\r\n"),
    "no last newline": PLAIN.rstrip(),
    "document marks": f"---\n{PLAIN}...\n",
    "indented": "".join(f"  {line}\n" for line in PLAIN.splitlines()),
    "block": f"accepted:\n  - {OLD} # why\n\n# next\n{PLAIN}",
    "block at the margin": f"{PLAIN}accepted:\n- {OLD}",
    "flow": f"{PLAIN}accepted: [{OLD}] # why\n",
    "empty flow": f"accepted: []\n{PLAIN}",
    "empty": f"accepted: # none yet\n{PLAIN}",
    "empty and last": f"{PLAIN}accepted:",
    "null": f"{PLAIN}accepted: null # none yet\n",
    "a long last key": PLAIN + "variants:\n" + "".join(f"  # {n}\n" for n in range(400)) + "  only: {}\n",
    "JSON": json.dumps(YAML(typ="safe").load(PLAIN), indent=2),
    "JSON with an entry": json.dumps(YAML(typ="safe").load(f"{PLAIN}accepted: [{OLD}]"), indent=2),
    "JSON on one line": json.dumps(YAML(typ="safe").load(PLAIN) | {"accepted": []}),
}


@pytest.fixture
def raised(project):
    project.commit({"d.rf.yaml": PLAIN, "r.c": call(4)})
    project.write({"r.c": call(8)})
    return project


def accept(project, *arguments, reason="measured"):
    return project.run("accept", "--reason", reason, *arguments)


def strict(project, *arguments):
    return project.run("diff", "--strict", *arguments).status


def entries(project, path="d.rf.yaml"):
    return YAML(typ="safe").load(project.root / path).get("accepted", [])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_text_is_only_added(project, layout, encoding):
    before = LAYOUTS[layout]
    project.commit({"d.rf.yaml": before.encode(encoding), "r.c": call(4)})
    project.write({"r.c": call(8)})
    assert (accept(project).status, strict(project)) == (0, 0)
    data = (project.root / "d.rf.yaml").read_bytes()
    after = data.decode(encoding)
    rest = iter(after)
    assert all(character in rest for character in before.replace("null", ""))
    assert data.startswith("".encode(encoding))
    assert after.count("\r\n") == (after.count("\n") if layout == "CRLF" else 0)
    assert "JSON" not in layout or json.loads(after)["accepted"]


def test_a_legacy_code_page_is_kept(raised):
    before = f"# 5 µs\n{PLAIN}".encode("cp1252")
    raised.write({"d.rf.yaml": before})
    assert (accept(raised, reason="Müller").status, strict(raised)) == (0, 0)
    assert (raised.root / "d.rf.yaml").read_bytes().startswith(before)
    assert "Müller" in raised.run("diff").out


@pytest.mark.parametrize("reason", ['a: "b" # c\\', "no", "12", "*x {y} ± 😀", "a\x1b[31m\x7f", "😀\u200b"])
def test_any_reason_is_kept(raised, reason):
    assert (accept(raised, reason=reason).status, strict(raised)) == (0, 0)
    assert [entry["reason"] for entry in entries(raised)] == [reason]


def test_a_blank_reason_is_refused(raised):
    assert (accept(raised, reason=" ").status, entries(raised)) == (2, [])


def test_the_entry_says_what_changed_and_the_note_says_why(raised):
    accept(raised)
    assert entries(raised)[0]["change"] == "r.c: radio_set_tx_power(4) → radio_set_tx_power(8)"
    assert unread(raised.json("diff"), "note") == [("r.c", 3)]
    assert "measured" in raised.run("diff").out


def test_twice_adds_nothing(raised):
    assert (accept(raised).status, accept(raised).status, len(entries(raised))) == (0, 0, 1)


def test_a_read_only_file_is_left_alone(raised):
    (raised.root / "d.rf.yaml").chmod(0o444)
    run = accept(raised)
    assert (run.status, "read-only" in run.out, entries(raised)) == (2, True, [])


def test_a_failed_write_leaves_the_file_whole(raised, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "replace", full)
    assert (accept(raised).status, entries(raised)) == (2, [])
    assert sorted(os.listdir()) == [".git", "d.rf.yaml", "r.c"]


@pytest.mark.parametrize("join", ["merge", "rebase"])
def test_it_outlasts_a_merge_or_rebase(raised, join):
    raised.git("checkout", "-qb", "topic")
    accept(raised)
    raised.commit({})
    raised.git("checkout", "-q", "main")
    raised.commit({"r.c": "#include <radio.h>\n\n" + call(4)})
    raised.git("checkout", "-q", "topic")
    raised.git(join, "main")
    assert unread(raised.json("diff", "main"), "note") == [("r.c", 5)]


def test_it_holds_from_any_folder(raised, monkeypatch):
    raised.write({"docs/a.md": ""})
    monkeypatch.chdir("docs")
    accept(raised)
    monkeypatch.chdir("..")
    assert strict(raised) == 0


@pytest.mark.parametrize("files", [{"r.c": call(9)}, {"s.c": call(8)}, {"r.c": call(8) + call(8)}])
def test_anything_else_warns_again(raised, files):
    accept(raised)
    raised.write(files)
    assert strict(raised) == 1


def test_one_setting_on_a_line_does_not_answer_for_another(project):
    line = "void f(void) {{ ble_set_tx_power({}); lora_set_tx_power({}); }}\n".format
    project.commit({"d.rf.yaml": PLAIN, "r.c": line(1, 2)})
    project.write({"r.c": line(3, 4)})
    assert (accept(project).status, strict(project)) == (0, 0)
    project.write({"r.c": line(3, 22)})
    assert strict(project) == 1


def test_an_error_is_never_accepted(project):
    project.commit({"d.rf.yaml": device(firmware=".")})
    project.write({"a.conf": KNOWN})
    assert (accept(project).status, entries(project), project.run("check").status) == (1, [], 1)


def test_a_loosened_gate(project):
    project.commit({"d.rf.yaml": PLAIN})
    project.write({"d.rf.yaml": PLAIN.replace("50 cm", "60 cm")})
    assert (strict(project), accept(project).status, strict(project)) == (1, 0, 0)
    text = (project.root / "d.rf.yaml").read_text(encoding="utf-8")
    project.write({"d.rf.yaml": text.replace("60 cm", "70 cm", 1)})
    assert strict(project) == 1


def test_a_removed_declaration_is_accepted_in_one_that_stays(project):
    project.commit({"d.rf.yaml": PLAIN, "old/d.rf.yaml": device(device={"name": "Old"})})
    project.write({"old/d.rf.yaml": None})
    assert (strict(project), accept(project).status, strict(project)) == (1, 0, 0)


def test_each_product_accepts_its_own(project):
    project.commit({"a/d.rf.yaml": PLAIN, "b/d.rf.yaml": PLAIN})
    project.write({"a/r.c": call(1), "b/r.c": call(2)})
    accept(project, "b")
    assert unread(project.json("diff")) == [("a/r.c", 3)]
    project.write({"a/d.rf.yaml": (project.root / "b/d.rf.yaml").read_bytes(), "b/d.rf.yaml": PLAIN})
    assert unread(project.json("diff")) == [("a/r.c", 3), ("b/r.c", 3)]
