"""Small xlsx, ods and xls files, written without a spreadsheet library."""

import io
import struct
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZIP_DEFLATED, ZipFile

MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


class Raw(NamedTuple):
    """A cell as XML."""

    attributes: str
    content: str


def percent(fraction):
    return Raw('s="1"', f"<v>{fraction}</v>")


def day(serial):
    return Raw('s="2"', f"<v>{serial}</v>")


def formula(text, value=None):
    return Raw("", f"<f>{text}</f><v>{'' if value is None else value}</v>")


def error(text):
    return Raw('t="e"', f"<f>1/0</f><v>{text}</v>")


def zipped(members):
    data = io.BytesIO()
    with ZipFile(data, "w", ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def cell(value, address):
    if isinstance(value, str):
        value = Raw('t="inlineStr"', f"<is><t>{escape(value)}</t></is>")
    elif not isinstance(value, Raw):
        value = Raw("", f"<v>{value}</v>")
    return f'<c r="{address}" {value.attributes}>{value.content}</c>'


def xlsx(sheets, merged=(), hidden=(), more_rows="", formats=(), calculation=""):
    """`sheets` maps names to rows. `hidden` holds names of sheets and numbers of rows.

    `formats` are the number formats of the styles from 3 on.
    """
    members, listed, relations = {}, "", ""
    merges = "".join(f'<mergeCell ref="{cells}"/>' for cells in merged)
    for n, (name, rows) in enumerate(sheets.items(), 1):
        body = "".join(
            f'<row r="{r}" hidden="{int(r in hidden)}">'
            + "".join(cell(one, f"{chr(65 + c)}{r}") for c, one in enumerate(row) if one not in ("", None))
            + "</row>"
            for r, row in enumerate(rows, 1)
        )
        members[f"xl/worksheets/{n}.xml"] = (
            f"<worksheet {MAIN}><sheetData>{body}{more_rows}</sheetData>"
            f"<mergeCells>{merges}</mergeCells></worksheet>"
        )
        state = "hidden" if name in hidden else "visible"
        listed += f'<sheet name={quoteattr(name)} sheetId="{n}" state="{state}" r:id="r{n}"/>'
        relations += f'<Relationship Id="r{n}" Type="{RELATION}/worksheet" Target="worksheets/{n}.xml"/>'
    styles = "".join(f'<xf numFmtId="{n}"/>' for n in (0, 9, 14, *range(164, 164 + len(formats))))
    codes = "".join(f'<numFmt numFmtId="{n}" formatCode={quoteattr(c)}/>' for n, c in enumerate(formats, 164))
    return zipped(
        members
        | {
            "_rels/.rels": f'<Relationships><Relationship Id="r" Type="{RELATION}/officeDocument" '
            'Target="xl/workbook.xml"/></Relationships>',
            "xl/workbook.xml": f'<workbook {MAIN} xmlns:r="{RELATION}"><sheets>{listed}</sheets>'
            f"<calcPr {calculation}/></workbook>",
            "xl/_rels/workbook.xml.rels": f"<Relationships>{relations}</Relationships>",
            "xl/styles.xml": f"<styleSheet {MAIN}><numFmts>{codes}</numFmts>"
            f"<cellXfs>{styles}</cellXfs></styleSheet>",
        }
    )


def ods(rows, styles=""):
    """`rows` is the XML of one sheet's rows."""
    spaces = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "calcext"))
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {spaces}>{styles}<office:body><office:spreadsheet>"
            f'<table:table table:name="One">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        }
    )


class Record(NamedTuple):
    """A cell of an xls file: the type of its record, what follows its place and style, and its style."""

    kind: int
    content: bytes
    style: int = 0


def xls_number(value, style=0):
    return Record(0x203, struct.pack("<d", value), style)


def xls_formula(result, flags=0):
    """`result` is a number, "" or the code of an error as bytes."""
    if not isinstance(result, int | float):
        result = (b"\2\0" + result if result else b"\3").ljust(6, b"\0") + b"\xff\xff"
    else:
        result = struct.pack("<d", result)
    return Record(6, result + struct.pack("<HIHBH", flags, 0, 3, 0x1E, 1))


def xls(rows, formats=()):
    """One sheet, as [MS-XLS] and [MS-CFB] lay it out. `formats` are those of the styles from 1 on."""

    def record(kind, content):
        return struct.pack("<HH", kind, len(content)) + content

    def text(value, size="H"):
        return struct.pack(f"<{size}B", len(value), 1) + value.encode("utf-16-le")

    def part(kind, content):
        return record(0x809, struct.pack("<HH12x", 0x600, kind)) + content + record(0x0A, b"")

    cells = b""
    for r, row in enumerate(rows):
        for c, one in enumerate(row):
            if not isinstance(one, Record):
                one = Record(0x204, text(one)) if isinstance(one, str) else xls_number(one)
            cells += record(one.kind, struct.pack("<HHH", r, c, one.style) + one.content)
    keys = range(164, 164 + len(formats))
    styles = b"".join(record(0x41E, struct.pack("<H", n) + text(formats[n - 164])) for n in keys)
    styles += b"".join(record(0xE0, struct.pack("<HH16x", 0, n)) for n in (0, *keys))

    def book(start):
        return part(5, styles + record(0x85, struct.pack("<IH", start, 0) + text("One", "B")))

    stream = (book(len(book(0))) + part(0x10, cells)).ljust(4096, b"\0")

    def entry(name, kind, child, start, size):
        title = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sHBB3i36xiI4x", title, len(title), kind, 1, -1, -1, child, start, size)

    head = struct.pack("<8s16x5H6x9i", bytes.fromhex("d0cf11e0a1b11ae1"), 0x3E, 3, 0xFFFE, 9, 6, *_SECTORS)
    chain = struct.pack("<10i", -3, -2, *range(3, 10), -2)
    folder = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, 4096)
    return (
        (head + bytes(4)).ljust(512, b"\xff") + chain.ljust(512, b"\xff") + folder.ljust(512, b"\0") + stream
    )


_SECTORS = 0, 1, 1, 0, 4096, -2, 0, -2, 0
"""One sector of the allocation table, the folder in sector 1, and no small streams."""
