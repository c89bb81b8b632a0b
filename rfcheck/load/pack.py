"""A rule pack's YAML as a `Pack`."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise

from rfcheck import resources
from rfcheck.errors import invalid, quoted, suggest
from rfcheck.formula.compiler import Compiler
from rfcheck.model import pack as model
from rfcheck.model.pack import (
    Equivalent,
    Example,
    Filing,
    Formula,
    Grid,
    Need,
    Note,
    Pack,
    Proviso,
    Range,
    Remark,
    Rule,
    Sum,
    Symbol,
    Table,
)
from rfcheck.model.service import BAND_INPUTS, BAND_LIMIT, LATER_BAND_INPUTS, QUANTITIES
from rfcheck.parse.document import Node, parse

MAX_STEPS = 500
MAX_SWITCHES = 50
_MARKS = ("unchecked", "reproduced", "checked")
_SOURCE = (*model.SOURCE_INPUTS, *model.EXPOSURE_FLAGS)
_LAB = (*_SOURCE, *model.LAB_INPUTS, *model.LAB_FLAGS)
_GROUP = (*model.GROUP_INPUTS, *model.EXPOSURE_FLAGS)
_EVERY_INPUT = (*_LAB, *model.GROUP_INPUTS, *model.TERM_INPUTS, *model.REMARK_INPUTS)

Part = tuple[Node, str]
"""A pack or something it includes, with the best provenance that its contents may claim."""


def build_pack(root: Node, path: str | None) -> Pack:
    """The pack in a document that fits the schema. `path` is None for a built-in one."""
    own = {*root.fields_of("define"), *root.fields_of("tables")}
    kind = _sole_kind(root, root.items_of("rules"))
    later = (*model.LATER_INPUTS, *(LATER_BAND_INPUTS if kind == BAND_LIMIT else ()))
    taken = tuple(name for name in later if name in own)
    every, for_labs, for_remarks = (
        [model.input_name(name, taken) for name in names]
        for names in (_EVERY_INPUT, _LAB, (*_SOURCE, *model.REMARK_INPUTS))
    )
    for_sources: Sequence[str] = _SOURCE
    if kind == BAND_LIMIT:
        for_sources = [model.input_name(name, taken) for name in BAND_INPUTS]
        every = list(dict.fromkeys([*every, *for_sources]))
    parts = [(root, _MARKS[-1]), *(_included(node, taken) for node in root.items_of("include"))]
    definitions = {name: node for name, node, _ in _named(parts, "define")}
    compiler = Compiler(definitions, every)
    tables = {}
    for name, node, best in _named(parts, "tables"):
        tables[name] = load_table(name, node, _mark(node, best))
        compiler.add_table(tables[name], node.key_location)
    provisos = [node for part, _ in parts for node in part.items_of("lab_results_hold")]
    rule_nodes = [(node, best) for part, best in parts for node in part.items_of("rules")]
    if kind and len(rule_nodes) > len(root.items_of("rules")):
        message = f"{_SOLE_KINDS[kind]} cannot include a part that holds rules on exposure"
        raise invalid(message, root["include"].key_location, "remove that part")
    _check_ids([node for node, _ in rule_nodes] + root.items_of("group_rules"))
    other_sums = {name: _sum(node, best) for name, node, best in _named(parts, "other_sums")}
    for node, _ in rule_nodes:
        _check_sums(node, other_sums)
    rules = tuple(
        _rule(node, best, for_labs if "quantity" in node.fields else for_sources, provisos, compiler)
        for node, best in rule_nodes
    )
    needs = tuple(_need(node, compiler) for part, _ in parts for node in part.items_of("lab_results_need"))
    formulas = [formula for rule in rules for formula in rule.formulas] + [need.when for need in needs]
    pack = Pack(
        id=root["id"].text,
        title=root["title"].text,
        regulator=root.text_of("regulator", root["id"].text),
        citation=root.text_of("citation", root["title"].text),
        basis=root.texts_of("basis"),
        path=path,
        written={key: (leaf.text, leaf.location) for key, leaf in root.leaves()} if path else {},
        notes=root.texts_of("notes"),
        tables=tables,
        definitions={
            name: compiler.compile(node, every, condition=None) for name, node in definitions.items()
        },
        symbols=_symbols(parts, [*every, *definitions, *tables]),
        compile=cache(lambda text: compiler.fragment(text, root.location)),
        rules=rules,
        group_rules=tuple(
            _rule(node, _MARKS[-1], _GROUP, [], compiler) for node in root.items_of("group_rules")
        ),
        sum=_main_sum(root),
        other_sums=other_sums,
        needs=needs,
        remarks=tuple(
            _remark(node, for_remarks, compiler) for part, _ in parts for node in part.items_of("remarks")
        ),
        taken=taken,
        grant={name: node.text for name, node, _ in _named(parts, "grant")},
        filings=tuple(_filing(node, root) for part, _ in parts for node in part.items_of("filings")),
        steps_mhz=tuple(sorted({step for formula in formulas for step in formula.steps_mhz})),
        steps_mm=tuple(sorted({step for formula in formulas for step in formula.steps_mm})),
        switches=tuple(dict.fromkeys(switch for formula in formulas for switch in formula.switches)),
    )
    if max(len(pack.steps_mhz), len(pack.steps_mm)) > MAX_STEPS or len(pack.switches) > MAX_SWITCHES:
        message = "the rules change at too many frequencies or distances"
        raise invalid(message, root["rules"].key_location, "compare `f_mhz` itself, or split the pack")
    return pack


def _included(node: Node, taken: tuple[str, ...]) -> Part:
    name = node.get("part") or node
    known = resources.names("rules/shared")
    if name.text not in known:
        raise invalid(
            f"there is no shared part {quoted(name.text)}", name.location, suggest(name.text, known)
        )
    return _shared(name.text, taken), node.text_of("provenance", _MARKS[-1])


@cache
def _shared(name: str, taken: tuple[str, ...]) -> Node:
    path = f"rules/shared/{name}.yaml"
    text = resources.read(path)
    for word in taken:
        text = re.sub(rf"\b{word}\b", model.input_name(word, taken), text)
    return parse(text, path)


def _named(parts: list[Part], section: str) -> list[tuple[str, Node, str]]:
    entries: dict[str, tuple[str, Node, str]] = {}
    for part, best in parts:
        for name, node in part.fields_of(section).items():
            if name in entries:
                message = f"{quoted(name)} is also set by {node.location.path}"
                raise invalid(message, entries[name][1].key_location, "rename or remove it")
            entries[name] = name, node, best
    return list(entries.values())


def _symbols(parts: list[Part], known: Sequence[str]) -> dict[str, Symbol]:
    """The symbols, by name. The pack's own outrank those of a part, and a later part an earlier one."""
    own = parts[0][0].fields_of("symbols")
    named: dict[str, str] = {}
    for name, node in own.items():
        if name not in known:
            raise invalid(f"no formula can use {quoted(name)}", node.key_location, suggest(name, known))
        text = node["symbol"].text
        if named.setdefault(text, name) != name:
            message = f"{quoted(text)} already stands for {quoted(named[text])}"
            raise invalid(message, node["symbol"].location, "choose another, or add a subscript like `P_th`")
    found: dict[str, Symbol] = {}
    for nodes in (own, *(part.fields_of("symbols") for part, _ in reversed(parts[1:]))):
        for name, node in nodes.items():
            found.setdefault(name, Symbol(node["symbol"].text, node.text_of("meaning"), node.text_of("unit")))
    return found


def _mark(node: Node, best: str) -> str:
    return min(node["provenance"].text, best, key=_MARKS.index)


def _check_ids(nodes: list[Node]) -> None:
    seen = {"sum": nodes[0]}
    for node in nodes:
        name = node["id"]
        if (name.text == "measured") != ("quantity" in node.fields):
            fix = "give a rule for lab results both `id: measured` and a `quantity`"
            raise invalid("`quantity` and the id `measured` go together", name.location, fix)
        if name.text in seen and name.text != "measured":
            first = node if name.text == "sum" else seen[name.text]
            raise invalid(f"the rule id {quoted(name.text)} is taken", first["id"].location, "choose another")
        seen[name.text] = node


def _check_sums(rule: Node, known: Collection[str]) -> None:
    for name, node in rule.fields_of("other_terms").items():
        if name not in known:
            raise invalid(f"there is no sum {quoted(name)}", node.key_location, "add it to `other_sums`")


def _filing(node: Node, root: Node) -> Filing:
    return Filing(
        regulator=root.text_of("regulator", root["id"].text),
        changes=node.texts_of("changes"),
        needs=node["needs"].text,
        text=node["text"].text.rstrip("."),
        citation=node["citation"].text,
        provenance=node["provenance"].text,
        needs_module=bool(node.get("module") and node["module"].value),
        from_mm=float(node.text_of("from_mm", "0")),
    )


def _need(node: Node, compiler: Compiler) -> Need:
    when = compiler.compile(node["when"], _SOURCE, condition=True)
    return Need(node["quantity"].text, node["needs"].text, when, node["otherwise"].text)


def _remark(node: Node, inputs: Sequence[str], compiler: Compiler) -> Remark:
    return Remark(
        text=node["text"].text,
        when=compiler.compile(node["when"], inputs, condition=True),
        provenance=node.text_of("provenance") or None,
        severity=node.text_of("severity"),
        fix=node.text_of("fix"),
    )


def _rule(node: Node, best: str, inputs: Sequence[str], provisos: list[Node], compiler: Compiler) -> Rule:
    for_lab = "quantity" in node.fields
    if for_lab:
        if node["kind"].text != "evaluation":
            raise invalid("a lab result is no exemption", node["kind"].location, "write `kind: evaluation`")
    elif node.get("holds"):
        raise invalid("only a rule for lab results has `holds`", node["holds"].key_location, "use `applies`")
    for example in node.items_of("examples"):
        _check_example(example, for_band=node.text_of("kind") == BAND_LIMIT)
        if len(example["given"].items) > 1:
            message = "an example of a rule takes one set of inputs"
            raise invalid(message, example["given"].key_location, "write an example for each")
    results = (*inputs, *model.TERM_INPUTS)

    def optional(key: str, names: Sequence[str], *, condition: bool = False) -> Formula | None:
        return compiler.compile(node[key], names, condition=condition) if node.get(key) else None

    def notes(key: str) -> tuple[Note, ...]:
        return tuple(
            Note(
                item["text"].text,
                compiler.compile(item["when"], results, condition=True) if item.get("when") else None,
                item.text_of("provenance") or None,
                item.text_of("matters"),
            )
            for item in node.items_of(key)
        )

    usual = "none" if node.text_of("kind") in _SOLE_KINDS else "ratio"
    term = node.get("term") or Node(usual, node.location, usual)
    applies = tuple(compiler.compile(item, inputs, condition=True) for item in node.items_of("applies"))
    value, rounded = compiler.compile(node["value"], inputs), optional("rounded", inputs)
    limit = compiler.compile(node["limit"], inputs)
    rule = Rule(
        id=node["id"].text,
        title=node["title"].text,
        citation=node["citation"].text,
        kind=node.text_of("kind", "exemption"),
        provenance=_mark(node, best),
        quantity=node.text_of("quantity") or None,
        mass=optional("mass", model.EXPOSURE_FLAGS),
        applies=applies,
        holds=tuple(
            Proviso(compiler.compile(item["when"], inputs, condition=True), item["otherwise"].text)
            for item in (provisos + node.items_of("holds") if for_lab else [])
        ),
        value=value,
        rounded=rounded,
        limit=limit,
        unit=node["unit"].text,
        term=None if term.text == "none" or inputs is _GROUP else compiler.compile(term, results),
        term_when=optional("term_when", inputs, condition=True),
        term_beside_exemptions=optional("term_beside_exemptions", results),
        other_terms={
            name: compiler.compile(item, results) for name, item in node.fields_of("other_terms").items()
        },
        notes=notes("notes"),
        term_notes=notes("term_notes"),
        equivalents=tuple(
            Equivalent(
                item["title"].text,
                compiler.compile(item["value"], inputs),
                compiler.compile(item["limit"], inputs),
                item["unit"].text,
            )
            for item in node.items_of("equivalents")
        ),
        examples=_examples(node),
        figures=compiler.figures(applies, (value, limit, rounded)),
    )
    # A pass that rests on an unchecked table must say so, whatever the rule claims for itself.
    marks = {rule.provenance, *compiler.provenances(rule.formulas)}
    return replace(rule, provenance=min(marks, key=_MARKS.index))


def _check_example(example: Node, *, for_band: bool) -> None:
    """Refuses an input that belongs to the other kind of pack, since it would be silently dropped."""
    for key, node in example["given"].fields.items():
        if key not in (BAND_INPUTS if for_band else _EVERY_INPUT):
            fix = suggest(key, BAND_INPUTS if for_band else _LAB)
            raise invalid(f"`{key}` has no value here", node.key_location, fix)


def _main_sum(root: Node) -> Sum:
    node = root.get("sum")
    if node is None:
        return Sum("Sum of each radio's smallest term", root.text_of("citation", root["title"].text), "", ())
    return _sum(node, _MARKS[-1])


def _sum(node: Node, best: str) -> Sum:
    return Sum(node["title"].text, node["citation"].text, _mark(node, best), _examples(node))


def _examples(node: Node) -> tuple[Example, ...]:
    return tuple(
        Example(
            source=item["source"].text,
            location=item.location,
            given=tuple(
                {key: float(n.value) for key, n in one.fields.items()} for one in item["given"].items
            ),
            expect={key: expected.text.lower() for key, expected in item["expect"].fields.items()},
        )
        for item in node.items_of("examples")
    )


_OF_EXPOSURE_PACKS = (
    *("group_rules", "sum", "other_sums", "grant", "filings", "remarks"),
    *("lab_results_hold", "lab_results_need"),
)
_SOLE_KINDS = {BAND_LIMIT: "band limits", model.REQUIREMENT: "requirements"}
"""The kinds of rule that share a pack with no other kind."""
_OF_EXPOSURE_RULES = (
    *("rounded", "quantity", "mass", "holds", "equivalents"),
    *("term", "term_when", "term_beside_exemptions", "other_terms", "term_notes"),
)


def _sole_kind(root: Node, rules: list[Node]) -> str:
    """The kind of a pack of band limits or requirements, or else "". Keys that it cannot use are refused."""
    kind = next((rule["kind"].text for rule in rules if rule["kind"].text in _SOLE_KINDS), "")
    if not kind:
        return ""
    _refuse(root, _OF_EXPOSURE_PACKS, kind)
    for rule in rules:
        if rule["kind"].text != kind:
            other = _SOLE_KINDS.get(rule["kind"].text, "rules on exposure")
            message = f"a pack holds either {_SOLE_KINDS[kind]} or {other}"
            raise invalid(message, rule["kind"].location, "move one kind to a pack of its own")
        _refuse(rule, _OF_EXPOSURE_RULES, kind)
        if kind != BAND_LIMIT:
            continue
        if rule["value"].text.strip() not in QUANTITIES:
            fix = f"write one of {', '.join(QUANTITIES)}, and put any credit into `limit`"
            raise invalid(
                f"a band limit cannot judge {quoted(rule['value'].text)}", rule["value"].location, fix
            )
        if rule["unit"].text != "mW":
            fix = "write `unit: mW`, and a limit of 23 dBm as `10 ** 2.3`"
            raise invalid("a band limit is in mW", rule["unit"].location, fix)
    return kind


def _refuse(node: Node, keys: tuple[str, ...], kind: str) -> None:
    for key in keys:
        if key in node.fields:
            message = f"`{key}` has no meaning for {_SOLE_KINDS[kind]}"
            raise invalid(message, node[key].key_location, "remove it")


def load_table(name: str, node: Node, provenance: str) -> Table:
    if ("ranges" in node.fields) == ("grid" in node.fields):
        raise invalid(f"the table {quoted(name)} needs `ranges` or `grid`", node.key_location, "give it one")
    compiler = Compiler({}, ["f_mhz"])
    return Table(
        name=name,
        title=node["title"].text,
        citation=node["citation"].text,
        unit=node["unit"].text,
        provenance=provenance,
        ranges=tuple(_range(row, compiler) for row in node.items_of("ranges")),
        grid=_grid(node["grid"]) if node.get("grid") else None,
    )


def _range(node: Node, compiler: Compiler) -> Range:
    ends = [end for end in (node.get("to"), node.get("below")) if end]
    if len(ends) != 1 or ends[0].value <= node["from"].value:
        raise invalid("a range needs one end above its start", node.location, "give `to` or `below`, in MHz")
    value = compiler.compile(node["value"], ["f_mhz"])
    if value.switches:
        raise invalid("a range's formula must be one smooth curve", value.location, "split the range in two")
    return Range(float(node["from"].value), float(ends[0].value), "to" in node.fields, value)


def _grid(node: Node) -> Grid:
    columns, rows = node["distances_mm"].plain(), node["rows"].plain()
    for row in node["rows"].items:
        if len(row.items) != len(columns) + 1:
            raise invalid(
                "the row has the wrong length", row.location, "give a frequency, then a value per distance"
            )
    frequencies = [row[0] for row in rows]
    for key, axis in (("distances_mm", columns), ("rows", frequencies)):
        if any(first >= second for first, second in pairwise(axis)):
            raise invalid(f"`{key}` must rise", node[key].key_location, "sort it, and remove repeats")
    return Grid(
        frequencies_mhz=tuple(map(float, frequencies)),
        distances_mm=tuple(map(float, columns)),
        cells=tuple(tuple(map(float, row[1:])) for row in rows),
        interpolates_distance=node["between_distances"].text == "interpolate",
        extends_to_mhz=float(node["extend_to_mhz"].value if node.get("extend_to_mhz") else frequencies[-1]),
    )
