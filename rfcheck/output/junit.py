"""JUnit XML: a suite for each device, and a case for each finding and each result that passes."""

from collections import Counter
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from rfcheck.model.report import COULD_NOT_CHECK, DeviceReport, Finding, Report
from rfcheck.output.text.console import inert, printable


def render(report: Report) -> str:
    root = Element("testsuites", name="rfcheck")
    for entry in report.devices:
        name = entry.device.title if entry.device else f"{entry.path} {entry.variant.label}".strip()
        findings = (_finding(finding, report) for finding in entry.findings)
        root.append(_suite(name, report.from_root(entry.path), [*findings, *_passes(entry)]))
    own = {(one.id, one.title, one.location) for entry in report.devices for one in entry.findings}
    others = [
        _finding(one, report) for one in report.findings if (one.id, one.title, one.location) not in own
    ]
    if others or not report.devices:
        # Some readers take a report without a case for a broken one.
        root.append(_suite("rfcheck", "rfcheck", others or [Element("testcase", name="no device changed")]))
    _count(root)
    indent(root)
    body: bytes = tostring(root, encoding="us-ascii")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{inert(body.decode(), "&#35;")}\n'


def _suite(name: str, classname: str, cases: Iterable[Element]) -> Element:
    suite = Element("testsuite", name=printable(name))
    seen: Counter[str] = Counter()
    for case in cases:
        # GitLab keeps only one of the cases that share a name, and it might keep a passing one.
        title = case.attrib["name"]
        seen[title] += 1
        case.attrib |= {
            "name": f"{title} ({seen[title]})" if seen[title] > 1 else title,
            "classname": printable(classname),
        }
        suite.append(case)
    _count(suite)
    return suite


def _count(parent: Element) -> None:
    for attribute, tag in (
        ("tests", "testcase"),
        ("failures", "failure"),
        ("errors", "error"),
        ("skipped", "skipped"),
    ):
        parent.set(attribute, str(sum(1 for _ in parent.iter(tag))))


def _finding(finding: Finding, report: Report) -> Element:
    case = Element("testcase", name=printable(f"{finding.id}: {finding.subject or finding.title}"))
    lines = [finding.title, *finding.lines]
    if place := finding.location:
        case.attrib |= {"file": printable(report.from_root(place.path)), "line": str(place.line)}
        lines.insert(1, f"at {report.from_root(place.path)}:{place.line}")
    if finding.severity == "error" or (report.strict and finding.severity == "warning"):
        tag = "error" if finding.id in COULD_NOT_CHECK else "failure"
        body = SubElement(case, tag, message=printable(finding.title), type=finding.id)
    elif finding.id == "waived" and finding.severity == "warning":
        body = SubElement(case, "skipped", message=printable(finding.title))
    else:
        body = SubElement(case, "system-out")
    body.text = "\n".join(map(printable, lines))
    return case


def _passes(entry: DeviceReport) -> Iterator[Element]:
    for result in entry.results:
        if result.passes:
            yield Element(
                "testcase", name=printable(f"{result.label}: {result.pack.id}, {result.exposure.name}")
            )
    for limit in entry.band_limits:
        if limit.passes:
            yield Element(
                "testcase", name=printable(f"{limit.transmitter.label}: {limit.pack.id}, {limit.rule.id}")
            )
