"""What a rule asks, and the tables and symbols behind it, as its pack gives them."""

from collections.abc import Iterable, Iterator, Sequence

from rfcheck.exhibit import cells
from rfcheck.exhibit.blocks import Block, Paragraph, introduced, table
from rfcheck.exhibit.typeset import Typeset
from rfcheck.findings.wording import LAB_QUANTITIES
from rfcheck.model.dossier import Legend, Limits, Method
from rfcheck.model.pack import Range
from rfcheck.model.working import Math
from rfcheck.units import figure, length, unit_name

_MOST_COLUMNS = 7


def statement(method: Method) -> Paragraph:
    rule, asked = method.rule, method.statement
    doubt = f"the note marked {cells.MARK} below" if any(row.unchecked for row in method.rows) else ""
    pieces: list[str | Math] = [
        f"{rule.kind.capitalize()} under {cells.cited(rule.citation, rule.provenance, doubt)}."
    ]
    for words, conditions in (("It applies where", asked.applies), ("A result holds while", asked.holds)):
        for n, condition in enumerate(conditions):
            pieces += ["; " if n else f" {words}: ", condition]
        pieces.append("." if conditions else "")
    for quantity, when in asked.needs:
        pieces += [f" It needs a result for {LAB_QUANTITIES[quantity]} beside it where: ", when, "."]
    return Paragraph(Typeset(*pieces, " It is met when ", asked.criterion, ".", inline=True), "lead-in")


def tables(found: Iterable[Limits]) -> Iterator[Block]:
    for one in found:
        yield from _table(one)


def _table(limits: Limits) -> Iterator[Block]:
    source = limits.table
    unit = f", in {unit_name(source.unit)}" if source.unit else ""
    caption = Typeset(
        f"{source.title}, ", limits.symbol, f"{unit}: {cells.cited(source.citation, source.provenance)}"
    )
    if grid := source.grid:
        columns = [length(mm) for mm in grid.distances_mm]
        rows = [
            {
                "MHz": cells.amount(f_mhz, 8),
                **{d: cells.amount(n, 8) for d, n in zip(columns, row, strict=True)},
            }
            for f_mhz, row in zip(grid.frequencies_mhz, grid.cells, strict=True)
        ]
        yield from table(caption, rows, "grid")
        between = "interpolated" if grid.interpolates_distance else "read at the smaller one"
        yield Paragraph(
            f"It is interpolated in frequency, up to {figure(grid.extends_to_mhz, 8)} MHz; between two "
            f"distances it is {between}.",
            "aside",
        )
        return
    spans = [_span(row) for row in source.ranges]
    pairs = list(zip(spans, (Typeset(formula, inline=True) for formula in limits.formulas), strict=True))
    if len(set(spans)) == len(spans) <= _MOST_COLUMNS:
        yield from table(caption, [{"MHz": Typeset(limits.symbol), **dict(pairs)}])
    else:
        yield from table(caption, ({"Frequency (MHz)": span, "Value": formula} for span, formula in pairs))


def _span(row: Range) -> str:
    return f"{figure(row.from_mhz, 8)} to {'' if row.includes_end else 'below '}{figure(row.to_mhz, 8)}"


def symbols(legend: Sequence[Legend]) -> list[Block]:
    lines = []
    for symbol, meaning, unit in legend:
        words = ", ".join(filter(None, [meaning, unit and f"in {unit_name(unit)}"]))
        lines.append(Typeset(symbol, f": {words}"))
    return introduced("Symbols", sorted(lines, key=str.casefold), "symbols")
