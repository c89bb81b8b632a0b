"""An exhibit as a reader sees it: parsed HTML, with its tables found by the headings above them."""

from dataclasses import dataclass, field
from html.parser import HTMLParser

from tests.project import declaration

_VOID = ("meta", "br", "hr", "img", "link")


@dataclass
class Element:
    tag: str
    attributes: dict = field(default_factory=dict)
    children: list = field(default_factory=list)

    @property
    def raw_text(self):
        if self.attributes.get("role") == "math":
            return self.attributes["aria-label"]
        return "".join(child if isinstance(child, str) else child.raw_text for child in self.children)

    @property
    def text(self):
        return " ".join(self.raw_text.split())

    def all(self, *tags):
        """Every element below, or those with one of the tags, in reading order."""
        found = []
        for child in self.children:
            if isinstance(child, Element):
                found += [child] * (not tags or child.tag in tags) + child.all(*tags)
        return found

    @property
    def front(self):
        return self.all("header")[0]

    def section(self, title):
        [found] = [section for section in self.all("section") if title in section.all("h2")[0].text]
        return found

    def rows(self, under=None):
        """The first table, or the first that has this caption or follows this heading."""
        elements = self.all("h3", "table")
        titles = [e.text if e.tag == "h3" else "".join(c.text for c in e.all("caption")) for e in elements]
        start = next(n for n, title in enumerate(titles) if under is None or title.startswith(under))
        head, *body = next(e for e in elements[start:] if e.tag == "table").all("tr")
        names = [cell.text for cell in head.all("th")]
        return [dict(zip(names, (cell.text for cell in row.all("td")), strict=True)) for row in body]

    @property
    def facts(self):
        rows = (row for row in self.all("tr") if row.all("th") and row.all("td"))
        return {row.all("th")[0].text: row.all("td")[0].text for row in rows}


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("document")]

    def handle_starttag(self, tag, attributes):
        element = Element(tag, dict(attributes))
        self.open[-1].children.append(element)
        if tag not in _VOID:
            self.open.append(element)

    def handle_endtag(self, tag):
        if tag not in _VOID:
            assert self.open.pop().tag == tag

    def handle_data(self, data):
        self.open[-1].children.append(data)


def parse(html):
    parser = _Parser()
    parser.feed(html)
    [document] = parser.open
    return document


def exhibit_of(project, path="d.rf.yaml", *flags, status=0):
    run = project.run("report", path, "-o", "exhibit.html", *flags)
    assert run.status == status, run.out
    return parse((project.root / "exhibit.html").read_text("utf-8"))


def exhibit(project, *args, status=0, flags=(), **kwargs):
    """Write `declaration(...)`, and read its exhibit."""
    project.write({"d.rf.yaml": declaration(*args, **kwargs)})
    return exhibit_of(project, "d.rf.yaml", *flags, status=status)


def wording(page):
    return {quote.attributes["lang"]: quote.text for quote in page.all("blockquote")}


def alerts(element):
    """The cells that are printed in red."""
    return [cell.text for cell in element.all("td") if "alert" in cell.attributes.get("class", "")]
