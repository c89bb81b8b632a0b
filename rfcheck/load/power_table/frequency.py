"""The frequencies of a row: from one cell, a range over several, or the name of its band."""

import re
from contextlib import suppress
from functools import lru_cache
from itertools import groupby

from rfcheck.errors import quoted
from rfcheck.load.power_table.columns import Column, Columns, labels
from rfcheck.load.power_table.figures import Cells
from rfcheck.load.power_table.headings import words
from rfcheck.load.power_table.layout import Row, is_empty, is_figure
from rfcheck.model.device import Band
from rfcheck.parse import quantities
from rfcheck.parse.band_names import named
from rfcheck.parse.document import Node
from rfcheck.parse.numbers import Refused
from rfcheck.parse.sheet_cells import Cell

_END = re.compile(r"\b(low|high|mid|min|max|from|to|start|stop|end|upper|f ?[lh]\b)")
_SEVERAL = re.compile(r"\s*(?:\n|[;/&]|, |\band\b)\s*")
_WITHIN = re.compile(r"(?i)(?<![\d.,])((?:\d ?)?\d{3}(?:\.\d+)?(?: ?[-~–] ?(?:\d ?)?\d{3}(?:\.\d+)?)? ?MHz)")
_NO_BAND = re.compile(r"(?i)n ?[248]0|(lte|wcdma|umts|hs[du]?pa)[ -]?\d\d?( ?mhz)?")
"""Words in a row's name that are no band: an 802.11n or LTE channel's width, or a subtest's number."""
_ANOTHER = re.compile(r"(?i)\b(b|band|n) ?\d|(?<![\w.])\d+(?![\w.]| ?(slot|tx|rb|mhz|qam))")
_FAMILY = re.compile(r"(?i)(?<![\w.,])(?:(\d\.\d) ?G(?:Hz)?|(\d) ?GHz)\b")
_NEAR = 1.25
"""The factor by which a band may be off its name: people say `5 GHz` for one that reaches 5.9 GHz."""


def stated(row: Row, columns: list[Column], cells: Cells) -> list[Node]:
    """The frequencies in a row's frequency columns."""
    found = []
    for _, run in groupby(enumerate(columns), key=lambda pair: _range_key(*pair)):
        group = [column for _, column in run]
        held = {row[one.place].origin or one.place: one for one in group if not is_empty(row[one.place].text)}
        ends = [(row[column.place], column) for column in held.values()]
        if len(ends) == 1 and any(_awaits_an_end(row[one.place], one) for one in group):
            raise cells.refuse(
                ends[0][0], "is one end of a range that lacks the other", "fill it in, or write `-`"
            )
        unit = next((column.unit for column in group if column.unit), "")
        if ends[1:] and all(is_figure(cell.text) for cell, _ in ends):
            texts = [cells.text(cell, column.unit or unit) for cell, column in ends]
            for text, end in zip(texts, ends, strict=True):
                cells.parse(quantities.band, text, *end)
            found.append(_checked(f"{texts[0]} - {texts[-1]}", *ends[0], cells))
            found += [cells.node(text, cell) for text, (cell, _) in zip(texts[1:-1], ends[1:], strict=False)]
            continue
        for cell, column in ends:
            text = re.sub(r"\s*\n\s*(?=[-~–(])|(?<=[-~–])\s*\n\s*", " ", cell.text)
            for part in filter(None, _SEVERAL.split(text)) if not (cell.flaw or "#" in text) else [text]:
                found.append(_checked(cells.text(cell, column.unit or unit, part), cell, column, cells))
    return found


def _awaits_an_end(cell: Cell, column: Column) -> bool:
    return cell.text in ("~", "～") or (not cell.text and _range_key(0, column) == "end")


@lru_cache(maxsize=256)
def _range_key(n: int, column: Column) -> object:
    """A key that is the same for neighbouring columns that make one range."""
    text = words(column.heading.text)
    return "end" if _END.search(text) else (column.place - n, text)


def _checked(text: str, cell: Cell, column: Column, cells: Cells) -> Node:
    cells.parse(quantities.band, text, cell, column)
    return cells.node(text, cell)


def implied(row: Row, columns: Columns, cells: Cells, radio: Node | None) -> list[Node]:
    """The frequencies that a row's names imply. Empty if `radio`, the radio's own frequency, counts."""
    names = [(row[column.place], column) for column in labels(columns) if row[column.place].text]
    for column in columns.get("band", []):
        cell = row[column.place]
        if is_empty(cell.text):
            continue
        if is_figure(cell.text) and "hz" in cell.text.lower():
            return _figure_for_band(cell, column, cells, radio)
        starts = [words(column.heading.text), *(other.text for other, _ in names if other is not cell)]
        for text in (cell.text, *(f"{start}{joint}{cell.text}" for start in starts for joint in (" ", " B"))):
            with suppress(Refused):
                if named(text):
                    return [cells.node(text, cell)]
        if not (radio or _bands_in(cell.text)):
            return [_checked(cells.text(cell, ""), cell, column, cells)]
    for cell, column in names:
        within = _WITHIN.search(cell.text)
        # `160 MHz` is a width, and `900 MHz` a family of bands.
        if within and not re.fullmatch(r"(?i)(160|320|\d+[05]0) ?MHz", within[1]):
            found, band = _checked(within[1], cell, column, cells), quantities.band(within[1])
            # `915 MHz` may stand for all of the radio's band.
            return [] if radio and _reaches(radio, band, 1) and band[0] == band[1] < 1000 else [found]
    for cell, _ in names:
        bands = _bands_in(cell.text)
        if bands and not (radio and all(_reaches(radio, band, 1) for band in bands.values())):
            return [cells.node(text, cell) for text in bands]
    for cell, _ in names:
        family = _FAMILY.search(cell.text)
        if radio and family and not _reaches(radio, Band(*[1000 * float(family[1] or family[2])] * 2), _NEAR):
            fix = "add a column `Frequency (MHz)`, or add that band to the radio's `frequency`"
            raise cells.refuse(cell, f"names {quoted(family[0])}, far from the radio's `frequency`", fix)
    return []


@lru_cache(maxsize=4096)
def _bands_in(label: str) -> dict[str, Band]:
    """The bands in a row's name, like `LTE Band 4 QPSK`. Empty if the rest of it may name another."""
    parts = re.findall(r"[^\s_(),;]+", label) if len(label) <= 100 else []
    if whole := _band(" ".join(parts)):
        return {" ".join(parts): whole}
    found, rest = {}, []
    while parts:
        for size in (4, 3, 2, 1):
            text = " ".join(parts[:size])
            if re.search(r"\d", text) and (band := _band(text)):
                found[text] = band
                break
        else:
            rest.append(parts[0])
        del parts[:size]
    return {} if _ANOTHER.search(" ".join(rest)) else found


def _band(text: str) -> Band | None:
    with suppress(Refused):
        return None if _NO_BAND.fullmatch(text) else named(text)
    return None


def _figure_for_band(cell: Cell, column: Column, cells: Cells, radio: Node | None) -> list[Node]:
    text = cells.text(cell, "")
    band = cells.parse(quantities.band, text, cell, column)
    if band.low_mhz < band.high_mhz:
        return [cells.node(text, cell)]
    if radio and _reaches(radio, band, _NEAR):
        return []
    fix = "write both ends of the band, like `2402-2480 MHz`, here or as the radio's `frequency`"
    raise cells.refuse(cell, f"calls the band {quoted(text)}, which does not say where it ends", fix)


def _reaches(radio: Node, band: Band, factor: float) -> bool:
    with suppress(Refused):
        own = [quantities.band(item.text) for item in radio.items]
        return any(low / factor <= band.high_mhz and band.low_mhz <= high * factor for low, high in own)
    return True  # The radio's own frequency is refused anyway.
