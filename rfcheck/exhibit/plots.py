"""The plots: the power that is allowed at each distance, and the share of each limit that is taken.

Dashes tell the packs apart and shade tells a failure, so that both hold in black and white.
"""

import math
from collections.abc import Callable, Iterator
from itertools import cycle

from rfcheck.exhibit import cells
from rfcheck.exhibit.blocks import Block, Label, Paragraph, Plot, Shape
from rfcheck.exhibit.cells import MARK, marked
from rfcheck.exhibit.summary import subject
from rfcheck.exhibit.worst import by_method, worst_first, worst_modes
from rfcheck.model.dossier import AllowedPower, Curve, Dossier, Judged
from rfcheck.units import decibels, length

WIDTH = 680
GRID = "#ccc"


def line(x0: float, y0: float, x1: float, y1: float, stroke: str = "#000") -> Shape:
    return Shape(f"M{x0:.1f} {y0:.1f}L{x1:.1f} {y1:.1f}", stroke)


def box(x0: float, y0: float, x1: float, y1: float, fill: str = "none") -> Shape:
    return Shape(f"M{x0:.1f} {y0:.1f}H{x1:.1f}V{y1:.1f}H{x0:.1f}Z", width=0.75, fill=fill)


def diamond(x: float, y: float) -> Shape:
    return Shape(f"M{x:.1f} {y - 6:.1f}l6 6l-6 6l-6 -6Z", stroke="#fff", fill="#000")


def shortened(text: str, most: int) -> str:
    """The text with its middle cut out. Both ends stay, since names often differ only at the end."""
    half = (most - 1) // 2
    return text if len(text) <= most else f"{text[:half]}…{text[-half:]}"


_LEFT, _RIGHT, _TOP, _BOTTOM = 50, 360, 8, 128
_LEGEND, _ROW = 380, 17
_STROKES = [(grey, dashes) for grey in ("#000", "#888") for dashes in ("none", "7 4", "2 3", "9 3 2 3")]

Scale = Callable[[float], float]


def power_plots(dossier: Dossier) -> Iterator[Block]:
    drawn = dossier.allowed_power
    text = (
        "Each line below is the greatest peak conducted power at which a mode passes on its own, with its "
        "gain, duty cycle and lab results as declared. Band limits, sums and the grant are left out, and may "
        "allow less. Where a line is missing, no power passes."
    )
    if any(curve.unchecked for one in drawn for curve in one.curves):
        text += f" A line marked {MARK} rests in some part on unchecked figures."
    if dossier.cases > len(drawn):
        text += f" Of {dossier.cases} cases, the {len(drawn)} with the least power to spare are drawn."
    yield Paragraph(text, "plot-note")
    yield from map(_plot, drawn)


def _plot(allowed: AllowedPower) -> Plot:
    result, power_dbm, span, curves = allowed
    levels = [power_dbm, *(dbm for c in curves for _, dbm in c.points if dbm is not None and dbm < math.inf)]
    step = 10 * math.ceil((max(levels) - min(levels) + 1) / 70)
    low, high = step * math.floor((min(levels) - 2) / step), step * math.ceil((max(levels) + 2) / step)

    def x(mm: float) -> float:
        along = (math.log10(max(mm, 10 ** span[0])) - span[0]) / (span[-1] - span[0])
        return round(_LEFT + (_RIGHT - _LEFT) * along, 1)

    def y(dbm: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * (min(dbm, high) - low) / (high - low), 1)

    shapes, labels = _axes(span, range(low, high + 1, step), x, y)
    row = _TOP + 8
    for one, (stroke, dashes) in zip(curves, cycle(_STROKES)):
        shapes.append(Shape(_path(one, x, y), stroke, 1.6, dashes))
        shapes.append(line(_LEGEND, row, _LEGEND + 30, row, stroke)._replace(width=1.6, dashes=dashes))
        labels.append(Label(_LEGEND + 36, row + 4, marked(shortened(one.pack.title, 42), one.unchecked)))
        row += _ROW
    shapes += [diamond(x(result.distance_mm), y(power_dbm)), diamond(_LEGEND + 15, row)]
    product = f"The product: {decibels(power_dbm, 'dBm')} at {length(result.distance_mm)}"
    labels.append(Label(_LEGEND + 36, row + 4, product, bold=True))
    caption = f"Allowed power against distance: {result.label}, {result.exposure.name}."
    return Plot(caption, WIDTH, max(_BOTTOM + 34, row + _ROW), shapes, labels)


def _axes(span: range, levels: range, x: Scale, y: Scale) -> tuple[list[Shape], list[Label]]:
    ticks = [n * 10**exponent for exponent in span for n in (1, 2, 5) if n * 10**exponent <= 10 ** span[-1]]
    shapes = [line(x(mm), _TOP, x(mm), _BOTTOM, GRID) for mm in ticks]
    shapes += [line(_LEFT, y(dbm), _RIGHT, y(dbm), GRID) for dbm in levels]
    labels = [Label(x(mm), _BOTTOM + 15, str(mm), "middle") for mm in ticks]
    labels += [Label(_LEFT - 8, y(dbm) + 4, str(dbm), "end") for dbm in levels]
    labels += [
        Label((_LEFT + _RIGHT) / 2, _BOTTOM + 30, "Distance (mm)", "middle"),
        Label(12, (_TOP + _BOTTOM) / 2, "Peak power (dBm)", "middle", upright=True),
    ]
    return [*shapes, box(_LEFT, _TOP, _RIGHT, _BOTTOM)], labels


def _path(one: Curve, x: Scale, y: Scale) -> str:
    parts, pen = [], "M"
    for mm, dbm in one.points:
        if dbm is not None:
            parts.append(f"{pen}{x(mm)} {y(dbm)}")
        pen = "M" if dbm is None else "L"
    return "".join(parts)


_BAR_LEFT, _SPAN, _BAR_ROW = 230, 260, 16
_LONGEST = 1.15
"""The length at which a bar is cut off, as a share of the limit."""
_MOST_BARS = 20


def share_plot(dossier: Dossier) -> Plot:
    shapes: list[Shape] = []
    labels: list[Label] = []
    methods = [worst_modes(alike) for part in dossier.parts for alike in by_method(part.judged)]
    y, most, cut = 0, max(1, _MOST_BARS // len(methods)), False
    for bars in methods:
        if len(bars) > most:
            bars, cut = worst_first(bars)[:most], True
        y += _BAR_ROW + 2
        title = f"{bars[0].result.pack.regulator}: {cells.method(bars[0].result)}"
        labels.append(Label(0, y - 4, shortened(title, 90), bold=True))
        top = y
        drawn = []
        for one in bars:
            result = one.result
            name = subject(result) + (f", {result.exposure.name}" if len(dossier.uses) > 1 else "")
            if result.share is not None:
                end = _x(min(result.share, _LONGEST))
                drawn.append(
                    box(_BAR_LEFT, y + 3, end, y + _BAR_ROW - 3, "#bbb" if result.passes else "#000")
                )
            y += _BAR_ROW
            labels.append(Label(_BAR_LEFT - 8, y - 4, shortened(name, 40), "end"))
            labels.append(Label(_x(_LONGEST) + 8, y - 4, _reading(one), bold=not result.passes))
        shapes += [line(_x(n / 4), top, _x(n / 4), y, GRID) for n in range(4)]
        shapes += [*drawn, line(_x(1), top, _x(1), y)._replace(width=1.5)]
    labels += [Label(_x(n / 4), y + 14, f"{n * 25}%", "middle") for n in range(5)]
    caption = "Each radio in its worst mode. The heavy line is the limit, which differs between methods."
    if cut:
        caption += f" Only the worst {most} under each method are drawn."
    return Plot(caption, WIDTH, y + 20, shapes, labels)


def _x(share: float) -> float:
    return round(_BAR_LEFT + _SPAN * share, 1)


def _reading(one: Judged) -> str:
    result = one.result
    text = marked(cells.share(result.share), one.unchecked) or "no figure"
    return text if result.passes else f"{text}, {'fails, waived' if one.waived else 'fails'}"
