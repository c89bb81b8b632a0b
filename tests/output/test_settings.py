"""Changed settings that no radio reads, grouped by file."""

from markdown_it import MarkdownIt

from rfcheck.errors import Location
from rfcheck.model.report import Altered, Finding, Report
from rfcheck.output import github, markdown
from rfcheck.output.text import report as text
from rfcheck.output.text.console import cells

WHY = "its name speaks of power"
BINDING = "power: {assign: TxPowerDBm, unit: dBm}"
VALUED = Altered(
    "TxPowerDBm", "10", "17", WHY, 10, 17, 7, "by its name", "ble", "ble has 3 dB to spare", BINDING
)
LEVEL = Altered("paLevel", "2", "3", WHY)


def warning(path, line, setting, fix="fix: bind it"):
    return Finding("unread-setting", "warning", "title", Location(path, line), fix=fix, setting=setting)


def report(*findings):
    return Report("pass", (), findings)


def rows(*settings):
    findings = (warning("a.c", line, setting, "") for line, setting in enumerate(settings, 1))
    return text.render(report(*findings)).splitlines()[2:-2]


def test_one_file_is_one_warning():
    found = report(warning("a.go", 9, LEVEL), warning("a.go", 4, VALUED), warning("a.go", 12, VALUED))
    assert text.render(found).splitlines() == [
        "warning[unread-setting]: 3 settings changed, and no radio reads them",
        "  --> a.go:4",
        "   4 | TxPowerDBm  10 → 17 dBm  +7 dB  by its name; ble has 3 dB to spare",
        "   9 | paLevel     2 → 3               its name speaks of power",
        "  12 | TxPowerDBm  10 → 17 dBm  +7 dB  by its name; ble has 3 dB to spare",
        "   = a binding for ble, ready to paste:",
        f"       {BINDING}",
        "   = fix: bind it",
        "",
        "PASS  3 warnings",
    ]
    assert github.render(found).count("::warning") == 3


def test_each_kind_of_change():
    assert rows(
        Altered("a", None, "80", WHY, None, 20, None, "by a preset"),
        Altered("b", "14", None, WHY, 14),
        Altered("c", "2", "5", WHY, step_db=3, unit_from="a gain"),
        Altered("d", "x", "9", WHY, None, 9, None, "by its name"),
        Altered("e", "9 (A)", "9 (B)", WHY, 9, 9, 0, "by its name"),
    ) == [
        "   1 | a  added: 20 dBm         by a preset",
        "   2 | b  removed: 14           its name speaks of power",
        "   3 | c  2 → 5          +3 dB  a gain",
        "   4 | d  x → 9 dBm             by its name",
        "   5 | e  9 (A) → 9 (B)         stays 9 dBm by its name",
    ]


def test_what_every_row_says_is_said_once():
    assert rows(LEVEL, LEVEL) == ["   1 | paLevel  2 → 3", "   2 | paLevel  2 → 3", f"   = each: {WHY}"]


def test_a_long_row_is_broken_and_loses_nothing():
    name, before, after = "N" * 70, "f(" + "a" * 40 + ")", "g(" + "b" * 40 + ")"
    assert rows(Altered(name, before, after, "why"), LEVEL) == [
        f"   1 | {name}",
        f"         {before}",
        f"         → {after}",
        "         why",
        f"   2 | paLevel  2 → 3  {WHY}",
    ]


def test_files_with_the_same_fix_have_it_once():
    found = report(*(warning(f"f{n % 8}.c", n + 1, VALUED) for n in range(30)))
    out = text.render(found)
    assert (out.count("warning["), out.count("TxPowerDBm  10 → 17 dBm"), out.count("fix:")) == (8, 30, 1)
    assert out.endswith("For each setting in these 8 files:\n   = fix: bind it\n\nPASS  30 warnings\n")
    assert max(map(cells, out.splitlines())) <= 80
    assert markdown.render(found).count("fix:") == 1


def test_a_fix_that_some_files_share_names_them():
    found = report(warning("a.c", 1, LEVEL), warning("b.c", 1, LEVEL, "fix: other"), warning("c.c", 1, LEVEL))
    out = text.render(found)
    assert f"  --> b.c:1\n   1 | paLevel  2 → 3  {WHY}\n   = fix: other\n" in out
    assert "For each setting in a.c and c.c:\n   = fix: bind it\n" in out


def test_an_accepted_setting_shows_its_reason():
    def accepted(line, reason):
        details = ("before: 2", f"accepted at d.rf.yaml:9: {reason}")
        return warning("a.c", line, LEVEL, "")._replace(severity="note", details=details)

    found = report(accepted(1, "bench"), accepted(2, "an LED"))
    assert text.render(found).splitlines()[2:6] == [
        "   1 | paLevel  2 → 3",
        "         accepted at d.rf.yaml:9: bench",
        "   2 | paLevel  2 → 3",
        "         accepted at d.rf.yaml:9: an LED",
    ]
    assert "| 2 | paLevel | 2 → 3 | accepted at d.rf.yaml:9: an LED |" in markdown.render(found)


def test_users_text_stays_text():
    odd = Altered("<b>x</b>|", "*1*", "\x1b[2J", "`<i>`", binding="```\n<img>")
    found = report(warning("[a](b).c", 1, odd, "fix: run `rfcheck accept` on `<u>`"))
    html = MarkdownIt().enable("table").render(markdown.render(found))
    assert "<td>&lt;b&gt;x&lt;/b&gt;|</td>\n<td>*1* → \\x1b[2J</td>\n<td>`&lt;i&gt;`</td>" in html
    assert '<code class="language-yaml">```\\n&lt;img&gt;\n</code>' in html
    assert "run <code>rfcheck accept</code> on `&lt;u&gt;`" in html
    assert "([a](b).c)" in html
    assert "\x1b" not in text.render(found)
