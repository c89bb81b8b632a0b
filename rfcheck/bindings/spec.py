"""A binding's keys, laid over those of its preset. The tests hold the presets to their schema."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from rfcheck import resources
from rfcheck.bindings import readers
from rfcheck.bindings.setting import Query, number_in, switch_text, wildcard
from rfcheck.errors import InputError, Location, invalid, quoted, suggest
from rfcheck.parse.blanks import refusal
from rfcheck.parse.document import Node, parse
from rfcheck.parse.numbers import Refused
from rfcheck.parse.quantities import power_dbm
from rfcheck.source.build import Build
from rfcheck.source.index import Sign
from rfcheck.tree.base import Tree, is_glob
from rfcheck.tree.text import File


@cache
def preset_ids() -> tuple[str, ...]:
    return tuple(resources.names("presets"))


@cache
def preset(preset_id: str) -> Node:
    path = f"presets/{preset_id}.yaml"
    return parse(resources.read(path), path)


def runs_on(preset_id: str, build: Build | None) -> bool:
    """Whether a preset may be that of a radio in a build. A chip with no radio may have one beside it."""
    keys, chip = preset(preset_id), build and build.chip
    if build and keys.get("needs_zephyr") and not build.may_be_zephyr:
        return False
    if not (chip and keys.get("chips")):
        return True
    has_radio = not chip.radios or keys.texts_of("technology")[0] in chip.radios
    return chip.family in keys.texts_of("chips") and has_radio


def _in_build(base: Node, build: Build) -> Node:
    """A preset with the keys that it has for a build, and with the figures of the build's chip."""
    fields = {
        key: node
        for key, node in (base.fields | base.fields_of("in_build")).items()
        if node.value is not None
    }
    if build.chip and build.chip.radios and (base.get("chips") or base.get("on_chip")):
        figures = build.chip.radios.get(base.texts_of("technology")[0], {})
        fields |= {key: Node(text, base.location, text) for key, text in figures.items()}
    return Node(fields, base.location)


Read = Callable[[str], float]
CODE_READERS = ("call", "assign")


class Quantity(NamedTuple):
    number: float
    text: str


class Lookup(NamedTuple):
    """One reader and what it looks for. A preset may have several; its schema explains their keys."""

    reader: str
    names: tuple[str, ...]
    options: dict[str, str]
    files: tuple[str, ...]
    not_files: tuple[str, ...]
    unit: str
    scale: float | None
    table: dict[str | float, Quantity] | None
    range: tuple[float, float] | None
    role: str
    ignore: float | None
    automatic: float | None
    ignored_with: Sign | None
    only_with: tuple[Sign, ...]
    why: str
    means: Quantity | None
    default: Quantity | None
    maximum: Quantity | None
    keys: Node

    def own(self, layers: Sequence[File]) -> list[File]:
        fits, excluded = wildcard(self.files or ("*",)), wildcard(self.not_files or ("",))
        return [layer for layer in layers if fits(layer.path.lower()) and not excluded(layer.path.lower())]


class Spec(NamedTuple):
    declared_at: Location
    subject: str
    """What is looked for, for people."""
    preset: str
    has_reader: bool
    """Whether the binding names a reader of its own."""
    lookups: tuple[Lookup, ...]
    require: dict[str, str]
    default: Quantity | None
    ceiling: Quantity | None
    if_included: Quantity | None
    derived: tuple[str, ...]
    maximum: Quantity | None
    maximum_with: tuple[tuple[Sign, Quantity], ...]
    every_build: tuple[str, ...]
    always_set: bool
    every_build_with: Sign | None
    every_build_unless: Sign | None
    sdk: tuple[str, ...]
    default_with: tuple[tuple[Sign, Quantity], ...]
    displaces: tuple[tuple[str, str], ...]
    zmk: bool
    has_glob: bool
    """Whether `from` holds a glob."""

    def query(self, lookup: Lookup, tree: Tree, guard: str = "") -> Query:
        """The question for a reader: about the lookup's own names, or about one symbol under `require`."""
        names = (guard,) if guard else lookup.names
        return Query(names, tree, self.declared_at, lookup.options, lookup.keys, bool(guard))


@cache
def preset_specs() -> list[Spec]:
    nowhere = Location("")
    return [
        load_spec(Node({"preset": Node(name, nowhere, name)}, nowhere), power_dbm) for name in preset_ids()
    ]


def sign_of(node: Node) -> Sign:
    """A sign as a preset writes it: a text, a list of texts, or a `regex` that is `with` its keywords."""
    if node.get("regex"):
        return Sign(node.texts_of("with"), node["regex"].text)
    return Sign.of(*(item.text for item in (node.get("with") or node).items))


def load_spec(node: Node, read: Read, build: Build | None = None) -> Spec:
    """The keys of a binding. `read` parses the kind of quantity that is bound."""
    named = [key for key in node.fields if key in readers.PUBLIC]
    if len(named) > 1 or not (named or node.get("preset")):
        fix = "give `preset`, or exactly one of " + ", ".join((*readers.PUBLIC, "part"))
        raise invalid("a binding needs one way to find its value", node.key_location, fix)
    base = _in_build(_preset(node), build) if build else _preset(node)

    def quantity(entry: Node | None) -> Quantity | None:
        return _quantity(entry, read, node) if entry else None

    def by_sign(key: str) -> tuple[tuple[Sign, Quantity], ...]:
        return tuple((sign_of(entry), _quantity(entry["power"], read, node)) for entry in base.items_of(key))

    # The binding's own keys reach every lookup, and a reader of its own replaces the preset's.
    entries = [Node({}, node.location)] if named else base["read"].items
    shared = {key: child for key, child in base.fields.items() if key in ("unit", "scale", "map", "levels")}
    given = {key: child for key, child in node.fields.items() if key != "default"}
    lookups = tuple(_lookup(Node(shared | e.fields | given, node.location), read, node) for e in entries)
    if node.get("env") and all(lookup.reader != "platformio" for lookup in lookups):
        raise invalid("`env` has a meaning only for PlatformIO", node["env"].key_location, "remove it")
    _check_code_keys(node)
    # A guard of the user's own does not switch off those of the preset; `require: {}` does.
    cleared = node.get("require") and not node["require"].fields
    for_map = {} if node.get("map") else base.fields_of("map_requires")
    guards = {} if cleared else base.fields_of("require") | for_map | node.fields_of("require")
    return Spec(
        declared_at=node.key_location,
        subject=", ".join(lookups[0].names) if named else f"preset {node['preset'].text.lower()}",
        preset="" if named else node["preset"].text.lower(),
        has_reader=bool(named),
        lookups=lookups,
        require={name: switch_text(wanted) for name, wanted in guards.items()},
        default=quantity(node.get("default") or base.get("default")),
        ceiling=quantity(node.get("ceiling") or base.get("ceiling")),
        if_included=quantity(base.get("if_included")),
        derived=base.texts_of("derived"),
        maximum=quantity(base.get("maximum")),
        maximum_with=by_sign("maximum_with"),
        default_with=() if node.get("default") else by_sign("default_with"),
        displaces=tuple((pattern, other.text) for pattern, other in base.fields_of("displaces").items()),
        zmk=bool(base.get("zmk")),
        has_glob=any(map(is_glob, node.texts_of("from"))),
        every_build_with=next(map(sign_of, base.items_of("every_build_with")), None),
        every_build_unless=next(map(sign_of, base.items_of("every_build_unless")), None),
        sdk=base.texts_of("sdk"),
        every_build=base.texts_of("every_build"),
        always_set=bool(node.get("always_set") and node["always_set"].value),
    )


def _check_code_keys(node: Node) -> None:
    if node.get("call") and not node.get("argument"):
        fix = "add `argument`: its position from 1, or its keyword"
        raise invalid(
            "the binding does not say which argument holds the value", node["call"].key_location, fix
        )
    if node.get("argument") and not node.get("call"):
        raise invalid(
            "`argument` has a meaning only beside `call`", node["argument"].key_location, "remove it"
        )
    for name in (*node.items_of("call"), *node.items_of("assign")):
        if not (name.text.isidentifier() and name.text.isascii()):
            fix = "give the last name alone, like `setPower` for `radio.setPower()`"
            raise invalid(
                f"{quoted(name.text)} is not the name of a function or variable", name.location, fix
            )
    for key, fits in (
        ("always_set", not node.get("from")),
        ("env", node.get("from")),
        ("regex", node.get("from")),
    ):
        if node.get(key) and not fits:
            message = f"`{key}` {'has no meaning beside' if node.get('from') else 'needs'} `from`"
            raise invalid(
                message, node[key].key_location, "remove one" if node.get("from") else "name the files"
            )


def _preset(node: Node) -> Node:
    name = node.get("preset")
    if name is None:
        return Node({}, node.location)
    if name.text.lower() not in preset_ids():
        fix = suggest(name.text, preset_ids())
        raise invalid(f"there is no preset {quoted(name.text)}", name.location, fix)
    return preset(name.text.lower())


def _quantity(entry: Node, read: Read, binding: Node) -> Quantity:
    try:
        return Quantity(read(entry.text), entry.text)
    except Refused as error:
        if entry.location.path == binding.location.path:
            raise InputError(refusal(entry, error)) from None
        message = "this preset gives a power, which is not what this key takes"
        raise invalid(message, binding["preset"].location, "use a reader in place of the preset") from None


def _lookup(keys: Node, read: Read, binding: Node) -> Lookup:
    def quantity(key: str) -> Quantity | None:
        return _quantity(keys[key], read, binding) if keys.get(key) else None

    table: dict[str | float, Quantity] = {}
    for raw, entry in keys.fields_of("map").items():
        number = number_in(raw)
        if number in table:
            raise invalid(f"{quoted(raw)} is in `map` twice", entry.key_location, "keep only one")
        table[raw if number is None else number] = _quantity(entry, read, binding)
    reader = next(key for key in keys.fields if key in (*readers.PUBLIC, *readers.FOR_PRESETS))
    return Lookup(
        reader=reader,
        names=keys.texts_of(reader),
        options={
            key: keys[key].text
            for key in ("env", "when", "substitutions", "includes", "builds", "for_each_in")
            if keys.get(key)
        },
        files=keys.texts_of("files"),
        not_files=keys.texts_of("not_files"),
        unit=keys.text_of("unit"),
        scale=keys["scale"].value if keys.get("scale") else None,
        table=table if keys.get("map") else None,
        range=tuple(keys["range"].plain()) if keys.get("range") else None,
        role=keys.text_of("role", "sets"),
        ignore=keys["ignore"].value if keys.get("ignore") else None,
        automatic=keys["automatic"].value if keys.get("automatic") else None,
        ignored_with=next(map(sign_of, keys.items_of("ignored_with")), None),
        only_with=tuple(map(sign_of, keys.items_of("only_with"))),
        why=keys.text_of("why"),
        means=quantity("means"),
        default=quantity("default"),
        maximum=quantity("maximum"),
        keys=keys,
    )
