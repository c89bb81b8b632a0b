"""The role of one mention, from the syntax tree around it."""

import re
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from rfcheck.source import grammars
from rfcheck.source.directives import Directive
from rfcheck.source.expressions import ANY, Code, Token, code_in, code_of, key_of
from rfcheck.source.facts import Offset, Source
from rfcheck.source.grammars import children, field, last_name, plays, text_of
from rfcheck.source.mentions import (
    ASSIGNS,
    CALLS,
    CLASS,
    DECLARES,
    FUNCTION,
    IMPORTS,
    KEY,
    OTHER,
    PARAMETER,
    PASSED,
    PROSE,
    READS,
    TYPE,
    Function,
    Mention,
    Parameter,
)

if TYPE_CHECKING:
    from tree_sitter import Node

_MACRO_FRAME = "void _(){"
_NO_PARAMETERS = ("self_parameter", "keyword_separator", "positional_separator")
_SPREADS = {"list_splat": "*", "parameter_pack_expansion": "*", "dictionary_splat": "**"}
_REFLECTS = ("getattr", "setattr", "delattr", "globals()", "locals()", "vars", "__dict__")
_WORDS = ("const", "constexpr", "static", "extern", "volatile", "mut")


class Reach(NamedTuple):
    function: int | None = None
    """The offset of the outermost function around a mention."""
    span: range | None = None
    """For the declaration of a local variable, the offsets at which its name surely means it."""


def mention_at(source: Source, name: str, start: int) -> tuple[Mention, Reach]:
    plain = Mention(name, OTHER, source, Offset(start))
    directive = source.directive_before(start)
    if directive and start < directive.end:
        return _in_directive(plain, directive), Reach()
    climb = _Climb(plain, _tree_of(source), 0)
    found = climb.mention()
    return found, climb.reach(found)


@lru_cache(maxsize=256)
def _tree_of(source: Source) -> "Node":
    text = source.text
    if source.language == "rust":  # Without its `!`, `unwrap!(...)` is a call, and its arguments are parsed.
        text = re.sub(r"(?<=\w)!(?=\()", " ", text)
    return grammars.parse(text, source.language)


def _in_directive(plain: Mention, directive: Directive) -> Mention:
    if directive.word != "define":
        is_test = directive.word.startswith(("if", "elif"))
        return (
            plain._replace(role=READS, traits=("in test", "measured"))
            if is_test
            else plain._replace(role=PROSE)
        )
    if plain.start < directive.body:  # It is the name of the macro or of a parameter.
        return plain._replace(role=PROSE)
    plain = plain._replace(macro=directive.name, is_local=plain.name in (directive.parameters or ()))
    body, start = directive.text.replace("\\", " "), directive.body
    if re.fullmatch(rf"[\s(]*{re.escape(plain.name)}[\s)]*", body):
        head = code_in(plain.source, directive.start, directive.body)
        macro = next(token for token in head[2:] if token.text == directive.name)
        return plain._replace(role=READS, traits=("alias",), targets=(macro,))
    frame = "int _=" if body.lstrip().startswith("{") and ";" not in body else _MACRO_FRAME
    closing = ";}" if frame == _MACRO_FRAME else ";"
    return _Climb(plain, grammars.parse(frame + body + closing, "c"), start - len(frame)).mention()


class _Climb:
    """Goes up from a name, over what only qualifies it, to the node that decides its role."""

    def __init__(self, plain: Mention, root: "Node", shift: int) -> None:
        """`shift` turns an offset in the tree into one in the file."""
        self._found, self._shift = plain, shift
        self._source, self._language = plain.source, plain.source.language
        start = plain.start - shift
        leaf = root.descendant_for_byte_range(start, start + len(plain.name)) or root
        self._chain = [root]
        while self._chain[-1] != leaf and (child := self._chain[-1].child_with_descendant(leaf)):
            self._chain.append(child)
        self._level = len(self._chain) - 1

    @property
    def _node(self) -> "Node":
        return self._chain[self._level]

    @property
    def _parent(self) -> "Node":
        return self._above(1)

    def _above(self, steps: int) -> "Node":
        return self._chain[max(0, self._level - steps)]

    def _nearest(self, kinds: frozenset[str]) -> "Node | None":
        return next((node for node in reversed(self._chain[: self._level]) if node.type in kinds), None)

    def _plays(self, *names: str) -> bool:
        return plays(self._node, self._parent, *names)

    def _code(self, node: "Node | None") -> Code | None:
        if node is None or node.has_error:
            return None if node is None else ()
        return code_in(self._source, node.start_byte + self._shift, node.end_byte + self._shift)

    def _names(self, nodes: list["Node"]) -> Code:
        names = (last_name(node) for node in nodes)
        return tuple(token for name in names if not name.named_children for token in self._code(name) or ())

    def _as(self, role: str, *traits: str) -> Mention:
        return self._found._replace(role=role, traits=(*self._found.traits, *traits))

    def mention(self) -> Mention:
        if self._node.type in grammars.STRINGS:
            return self._in_string()
        is_name = text_of(self._node) == self._found.name
        self._found = self._found._replace(containers=self._containers(), targets=self._targets())
        self._take_qualifiers()
        if not is_name or self._parent.has_error or any(node.is_error for node in self._chain):
            if not (is_name and self._is_sound_head()):
                return self._as(OTHER, "broken")
        return self._as_import() or self._as_type() or self._as_declared() or self._as_used()

    def _is_sound_head(self) -> bool:
        """Whether it names a function or class, in whose body alone something does not parse."""
        is_head = self._plays("name") and field(self._parent, "body") is not None
        return is_head and not any(node.is_error for node in [*self._chain, *self._parent.children])

    def reach(self, found: Mention) -> Reach:
        around = self._chain[: self._level]
        if found.role in (FUNCTION, CLASS):
            around = [node for node in around if field(node, "body") in self._chain]
        functions = [node for node in around if node.type in grammars.FUNCTIONS]
        if not functions or not found.declares or {"extern", "field", "broken"} & set(found.traits):
            return Reach(functions[0].start_byte if functions else None)
        if self._language == "python":
            return Reach(functions[0].start_byte, range(functions[-1].start_byte, functions[-1].end_byte))
        ends = grammars.FUNCTIONS | grammars.BLOCKS | {"block"}
        block = next(
            node for node in reversed(around) if node.type in ends or node.type.startswith("preproc")
        )
        other_branch = field(block, "alternative") if block.type.startswith("preproc") else None
        # In Rust, the value in `let a = a + 1` still means the earlier variable.
        start = self._parent.end_byte if self._parent.type == "let_declaration" else found.start
        return Reach(
            functions[0].start_byte, range(start, other_branch.start_byte if other_branch else block.end_byte)
        )

    def _in_string(self) -> Mention:
        """A string is prose, unless Python uses it as a key or reaches the name through it."""
        if self._language != "python" or text_of(self._node) != self._found.name:
            return self._as(PROSE)
        self._level -= 1
        holder = self._above(2) if self._parent.type == "argument_list" else self._parent
        if holder.type in ("call", "subscript") and any(
            word in text_of(children(holder)[0]) for word in _REFLECTS
        ):
            return self._as(OTHER, "reflected")
        if holder.type == "pair" and self._plays("key"):
            return self._as(KEY)._replace(value=self._code(field(holder, "value")))
        if holder.type == "subscript" and plays(holder, self._above(2), "left"):
            is_plain = self._above(2).type == "assignment"
            return self._as(KEY)._replace(
                value=self._code(field(self._above(2), "right")) if is_plain else ()
            )
        return self._as(PROSE)

    def _containers(self) -> tuple[str, ...]:
        names: list[str] = []
        for node in self._chain[:-2]:
            if node.type in grammars.CONTAINERS:
                names += re.findall(
                    r"\w+", text_of(field(node, "name") or field(node, "type")).partition("<")[0]
                )
            elif node.type == "type_definition":
                names.append(text_of(field(node, "declarator")))
            elif node.type == "function_definition":  # A method that is defined outside its class.
                names += re.findall(
                    r"(\w+)(?:<[^<>]*>)?\s*::", text_of(field(node, "declarator")).partition("(")[0]
                )
        return tuple(names)

    def _targets(self) -> Code:
        """The names that have this one as their type, or that take their type from its value."""
        for level in range(self._level, 0, -1):
            node, parent = self._chain[level], self._chain[level - 1]
            is_picked_from = parent.type in grammars.MEMBERS and node == children(parent)[0]
            if is_picked_from or node.type in grammars.ARGUMENTS or node == field(parent, "body"):
                return ()
            if node.type == "base_class_clause" or parent.type in ("alias_declaration", "type_item"):
                return (
                    self._names(parent.children_by_field_name("name"))
                    if node != field(parent, "name")
                    else ()
                )
            if parent.type in grammars.ASSIGNS:
                return (
                    self._names(parent.children_by_field_name("left"))
                    if node != field(parent, "left")
                    else ()
                )
            if parent.type in ("init_declarator", "for_range_loop") and plays(node, parent, "value", "right"):
                declaration = self._chain[level - 2] if parent.type == "init_declarator" else parent
                is_untyped = text_of(field(declaration, "type")) == "auto"
                return self._names(parent.children_by_field_name("declarator")) if is_untyped else ()
            if plays(node, parent, "type") or (
                parent.type == "let_declaration" and plays(node, parent, "value")
            ):
                declared = [
                    one for name in ("declarator", "pattern") for one in parent.children_by_field_name(name)
                ]
                declared += (one for part in parent.children if part.is_error for one in children(part))
                if parent.type in grammars.PARAMETERS:  # The function takes that type too.
                    declared += self._chain[level - 3].children_by_field_name("declarator")
                if declared and parent.type != "type_descriptor":
                    return self._names(declared)
        return ()

    def _take_qualifiers(self) -> None:
        """Climbs from `name` to `a.b::name<T>`, and notes what stands before it."""
        while self._level:
            kind = self._parent.type
            if kind in grammars.MEMBERS | grammars.PATHS and self._plays("name", "field", "attribute"):
                if not self._found.access:
                    owner = field(self._parent, "argument", "value", "object", "scope", "path")
                    access = "." if kind in grammars.MEMBERS else "::"
                    self._found = self._found._replace(owner=_object_name(owner), access=access)
            elif kind != "field_designator" and not (
                kind in grammars.TEMPLATES and self._node == children(self._parent)[0]
            ):
                return
            self._level -= 1

    def _as_import(self) -> Mention | None:
        statement = self._nearest(grammars.IMPORTS)
        if statement is None or self._plays("alias"):
            return None
        if self._parent.type == "use_as_clause" or self._above(2).type == "aliased_import":
            return self._as(READS)  # From here on, it has another name.
        module = field(statement, "module_name")
        is_module = statement.type == "import_statement"
        return self._as(IMPORTS, *(["module"] if is_module else []))._replace(
            owner=text_of(module).rpartition(".")[2]
        )

    def _as_type(self) -> Mention | None:
        parent, kind = self._parent, self._parent.type
        if (
            kind in grammars.CLASSES | grammars.ENUMS
            and self._plays("name")
            and (body := field(parent, "body"))
        ):
            listed = [one for one in children(parent) if one.type in ("base_class_clause", "argument_list")]
            bases = re.findall(
                r"\w+",
                re.sub(
                    r"<.*>|\b(?:public|private|protected|virtual)\b|\w+::", "", " ".join(map(text_of, listed))
                ),
            )
            fields = [one for one in children(body) if one.type == "field_declaration"]
            has_reference = any(one.type == "reference_declarator" for row in fields for one in children(row))
            traits = {"enum": kind in grammars.ENUMS, "reference": has_reference}
            return self._as(CLASS, *(word for word in traits if traits[word]))._replace(names=tuple(bases))
        if kind in grammars.ALIASES and self._plays("declarator", "name"):
            meant = field(parent, "type")
            if meant and (body := field(meant, "body")):
                return self._as(CLASS, *(["enum"] if meant.type in grammars.ENUMS else []))
            return self._as(CLASS, "alias")._replace(type=text_of(meant))
        if kind == "compound_literal_expression" or (
            kind == "type_descriptor" and self._above(2).type == "compound_literal_expression"
        ):
            value = field(parent if kind != "type_descriptor" else self._above(2), "value")
            return self._as(CALLS)._replace(arguments=(("", self._code(value) or ()),))
        if kind == "new_expression" and self._plays("type"):
            listed_in = field(parent, "arguments")
            is_braced = listed_in is not None and listed_in.type == "initializer_list"
            given = (("", self._code(listed_in) or ()),) if is_braced else self._arguments(listed_in)
            return self._as(CALLS)._replace(arguments=given)
        # The grammar takes a name for a type wherever it may be one, as in `sizeof(a)` or `T a(b)`.
        if self._chain[-1].type in ("type_identifier", "namespace_identifier"):
            is_argument = kind == "parameter_declaration" and not field(parent, "declarator")
            return self._as(OTHER if is_argument else TYPE)
        return self._as(TYPE) if kind in grammars.PATHS or kind == "type" else None

    def _as_declared(self) -> Mention | None:
        level, shapes = self._level, []
        while self._parent.type in grammars.DECLARATORS and not self._plays("size"):
            self._level -= 1
            shapes.append(self._node)
        parent, kind = self._parent, self._parent.type
        if kind == "function_declarator" or (kind.startswith("function_") and self._plays("name")):
            return self._as_function()
        if (
            kind in grammars.PARAMETERS and not self._plays("value", "default_value")
        ) or kind in grammars.PARAMETER_LISTS:
            return self._as_parameter(shapes)
        is_pattern = (
            kind.endswith("_pattern") and kind != "as_pattern" and not self._plays("type", "condition")
        )
        is_pattern |= self._above(2).type in ("as_pattern_target", "case_pattern")
        if self._language == "rust" and self._found.name[0].isupper() and is_pattern:
            return self._as(READS)
        is_bound = kind in grammars.BINDS and self._plays(grammars.BINDS[kind])
        if is_pattern or is_bound or kind in grammars.UNPACKS:
            return self._as(ASSIGNS if self._found.access else DECLARES)._replace(value=())
        if kind in grammars.DECLARES and self._plays(grammars.DECLARES[kind][0], "name"):
            return self._as_variable(shapes)
        self._level = level
        return None

    def _as_variable(self, shapes: list["Node"]) -> Mention:
        parent = self._parent
        if parent.type in ("enumerator", "enum_variant"):
            return self._as_enumerator()
        declaration = self._above(2) if parent.type == "init_declarator" else parent
        value = field(parent, grammars.DECLARES[parent.type][1])
        if parent.type == "field_declaration":  # Each of several fields has its value right after it.
            following = self._node.next_named_sibling
            value = following if following and plays(following, parent, "default_value") else None
        words = {text_of(one) for one in declaration.children if one.end_byte - one.start_byte < 10} & set(
            _WORDS
        )
        kinds = {shape.type for shape in shapes}
        is_const = bool(words & {"const", "constexpr"}) if self._language == "c" else "mut" not in words
        is_const &= "volatile" not in words and not kinds & {
            "pointer_declarator",
            "reference_declarator",
            "mut_pattern",
        }
        traits = {
            "const": is_const and (self._language == "c" or value is not None),
            "static": "static" in words,
            "extern": "extern" in words,
            "field": parent.type == "field_declaration",
            "reference": "reference_declarator" in kinds and "const" not in words,
            "pointer": "pointer_declarator" in kinds,
            "padded": _is_padded(shapes, value, field(declaration, "type")),
            "in class": self._above(3).type == "class_specifier",
        }
        found = self._as(DECLARES, *(word for word in traits if traits[word]))
        found = found._replace(value=self._code(value), type=_type_name(field(declaration, "type")))
        return self._as_field(found) if traits["field"] and self._language == "c" else found

    def _as_field(self, found: Mention) -> Mention:
        """Adds the fields that an initialiser fills in order, and the names under which their struct is used."""
        level = next((n for n in range(self._level, 0, -1) if self._chain[n].type in grammars.CLASSES), 0)
        struct, around = self._chain[level], self._chain[max(0, level - 1)]
        tag, rows = field(struct, "name"), children(field(struct, "body"))
        heads = (
            field(row, "declarator") for row in rows if row.type in ("function_definition", "declaration")
        )
        if not level or (tag and any(head and text_of(last_name(head)) == text_of(tag) for head in heads)):
            return found  # Its constructors give it its values.
        names = [
            text_of(last_name(one))
            + (ANY if one.type == "array_declarator" or text_of(row).startswith("struct") else "")
            for row in rows
            if row.type == "field_declaration" and not text_of(row).startswith("static")
            for one in row.children_by_field_name("declarator") or [row]
            if one.type != "function_declarator"
        ]
        is_unsure = any(row.type.startswith("preproc") for row in rows) or struct.has_error
        is_unsure |= any(one.type == "base_class_clause" for one in children(struct))
        users = [*([tag] if tag else []), *around.children_by_field_name("declarator")]
        return found._replace(names=() if is_unsure else tuple(names), targets=self._names(users))

    def _as_enumerator(self) -> Mention:
        found, entries = self._as(DECLARES, "const", "enumerator"), children(self._above(2))
        if value := field(self._parent, "value"):
            return found._replace(value=self._code(value))
        found = found._replace(traits=(*found.traits, "counted"), value=())
        if self._above(2).type.startswith("preproc") or self._above(2).has_error:
            return found
        here = Token("", self._source, found.start)
        before = entries[: entries.index(self._parent)]
        for distance, entry in enumerate(reversed(before), 1):
            if entry.type != self._parent.type:  # An `#if` hides how many entries come before.
                return found
            if value := field(entry, "value"):
                counted = (*code_of("(", here), *(self._code(value) or ()), *code_of(f") + {distance}", here))
                return found._replace(value=counted)
        return found._replace(value=code_of(str(len(before)), here))

    def _as_function(self) -> Mention:
        self._level -= 1
        head = self._node
        while self._node.type.endswith("_declarator") and self._level:
            self._level -= 1
        function, named = self._node, field(self._node, "type", "return_type")
        if function.type == "declaration" and self._nearest(grammars.FUNCTIONS):
            # `int level(BASE);` parses as a prototype. So does `LOCK set(LEVEL);`, with a macro for `LOCK`.
            may_be_call = named is not None and named.type != "primitive_type"
            given = self._arguments(field(head, "parameters")) if may_be_call else None
            return self._as(DECLARES if may_be_call else FUNCTION)._replace(
                value=(), arguments=given, type=text_of(named)
            )
        found = self._as(FUNCTION)._replace(function=self._function(function, head, with_results=True))
        return found._replace(type="" if self._language == "python" else _type_name(named))

    def _function(self, function: "Node", head: "Node", *, with_results: bool) -> Function:
        listed, body = children(field(head, "parameters")), field(function, "body")
        has_self = bool(listed) and listed[0].type == "self_parameter"
        decorators = [text_of(one) for one in children(function.parent)[:-1] if one.type == "decorator"]
        around = function.parent and function.parent.parent
        if self._language == "python" and around and listed and "@staticmethod" not in decorators:
            owner = around.parent if decorators else around
            has_self = owner is not None and owner.type == "class_definition"
        parameters, is_keyword_only = [], False
        for one in listed[1:] if has_self else listed:
            text = text_of(one).partition("=")[0]
            is_keyword_only |= self._language == "python" and text.startswith("*")
            if one.type not in _NO_PARAMETERS:
                default = self._code(field(one, "default_value", "value"))
                is_reference = "&" in text or "..." in text
                is_const = text.startswith("const ") or " const&" in text or " const &" in text
                own, type_name = text_of(last_name(one)), _type_name(field(one, "type"))
                parameters.append(Parameter(own, type_name, default, is_reference, is_const, is_keyword_only))
        name = field(head, "name", "declarator")
        has_other_callers = name is None or any(
            one not in ("@staticmethod", "@classmethod") for one in decorators
        )
        has_other_callers |= any(one.type == "virtual_specifier" for one in children(head))
        has_other_callers |= field(around, "trait") is not None
        results = self._results(function, body) if body and with_results else None
        if results is not None and set(decorators) - {"@staticmethod", "@classmethod"}:
            results = ((),)
        takes_self = has_self and "@classmethod" not in decorators
        return Function(
            text_of(name and last_name(name)), tuple(parameters), results, takes_self, has_other_callers
        )

    def _results(self, function: "Node", body: "Node") -> tuple[Code, ...]:
        """What each `return` in a function gives. Those of the functions inside it only add values."""
        found = [self._code(body) or ()] if self._language == "rust" else []
        for start in self._source.offsets("return"):
            if body.start_byte <= start - self._shift < body.end_byte:
                word = body.descendant_for_byte_range(
                    start - self._shift, start - self._shift + len("return")
                )
                if word and word.type == "return" and word.parent and (values := children(word.parent)):
                    found.append(() if word.parent.has_error else self._code(values[-1]) or ())
                elif word and word.type not in grammars.STRINGS and word.type != "return":
                    found.append(())
        return tuple(found) if not function.has_error else (*found, ())

    def _as_parameter(self, shapes: list["Node"]) -> Mention:
        if self._parent.type in grammars.PARAMETERS:
            self._level -= 1
        own, head = self._node, self._above(2)
        if self._parent.type not in grammars.PARAMETER_LISTS or head.type == "catch_clause":
            return self._as(DECLARES, "template")._replace(value=())
        function = head
        while function.type.endswith("_declarator") and function.parent:
            function = function.parent
        taken = self._function(function, head, with_results=False)
        names = [one.name for one in taken.parameters]
        found = self._as(PARAMETER)._replace(
            function=taken, is_local=True, type=_type_name(field(own, "type"))
        )
        if self._language == "python":
            found = found._replace(type="", names=tuple(re.findall(r"\w+", found.type)))
        if self._found.name not in names or not field(function, "body"):
            return found._replace(role=DECLARES if field(function, "body") else PROSE, value=())
        position = names.index(self._found.name)
        is_shared = taken.parameters[position].is_reference and not taken.parameters[position].is_const
        return found._replace(position=position, traits=("reference",) if is_shared else ())

    def _as_used(self) -> Mention:
        if self._parent.type in grammars.CALLS and self._plays("function"):
            if self._parent.has_error:
                return self._as(OTHER, "broken")
            return self._as(CALLS)._replace(arguments=self._arguments(field(self._parent, "arguments")))
        if self._parent.type == "field_initializer" and self._language == "c":
            return self._as(ASSIGNS)._replace(
                value=self._code(children(self._parent)[-1]), access=".", owner="this"
            )
        if self._parent.type == "shorthand_field_initializer":
            return self._as(READS, "shorthand")._replace(value=self._code(self._node))
        self._take_keys()
        parent, kind = self._parent, self._parent.type
        if kind in grammars.KEYS and self._plays(grammars.KEYS[kind][0]) and kind != "pair":
            return self._as(KEY)._replace(value=self._code(field(parent, "value")))
        if kind in grammars.MEMBERS:  # Only a method is left.
            return self._as(PASSED)._replace(callee=next(iter(self._names(children(parent)[-1:])), None))
        if (self._plays("left") and "assignment" in kind) or (
            kind == "named_expression" and self._plays("name")
        ):
            return self._as_assigned()
        if self._language == "c":
            return self._as_used_in_c()
        if kind == "reference_expression":
            return self._as(
                OTHER if any(one.type == "mutable_specifier" for one in children(parent)) else READS
            )
        if kind in grammars.ARGUMENTS and (callee := self._callee()):
            is_macro = self._language == "rust" and self._source.text[callee.start + len(callee.text)] == "!"
            return self._as(PASSED, *([] if is_macro else ["copied"]))._replace(callee=callee, position=0)
        is_unpacked = plays(parent, self._above(2), "left") and "assignment" in self._above(2).type
        if kind not in grammars.READS[self._language] or is_unpacked:
            return self._as(OTHER)
        if kind.startswith("for_") and self._plays("right", "value"):
            return self._as(READS)._replace(keys=(*self._found.keys, ANY))
        return self._as(READS, *(["global"] if kind == "global_statement" else []))

    def _take_keys(self) -> None:
        """Climbs from `name` to `(name[i].field)`, and notes the keys on the way."""
        keys: list[str] = []
        while self._level:
            parent, kind = self._parent, self._parent.type
            is_first = self._node == next(iter(children(parent)), None)
            if kind in grammars.SUBSCRIPTS and is_first:
                keys.append(key_of(children(parent)[-1]))
            elif kind in grammars.MEMBERS and is_first and not plays(parent, self._above(2), "function"):
                keys.append(text_of(children(parent)[-1]))
            elif kind in ("pointer_expression", "unary_expression") and text_of(parent.children[0]) == "*":
                keys.append(ANY)
            elif kind not in grammars.HANDS_ON or self._plays("condition"):
                break
            self._level -= 1
        self._found = self._found._replace(keys=tuple(keys))

    def _as_assigned(self) -> Mention:
        parent = self._parent
        if parent.type not in grammars.ASSIGNS or text_of(field(parent, "operator")) not in ("", "="):
            return self._as(OTHER)
        value = self._code(field(parent, grammars.ASSIGNS[parent.type][1]))
        if self._language != "python" or self._found.access or self._found.keys:
            return self._as(ASSIGNS)._replace(value=value)
        found, body = self._as(DECLARES)._replace(value=value), self._above(3)
        if self._above(4).type != "class_definition":
            return found
        # A dataclass or a named tuple takes its annotated fields in order.
        rows = (one for row in children(body) for one in children(row)[:1] if field(one, "type"))
        names = tuple(text_of(field(one, "left")) for one in rows)
        found = found._replace(traits=("field",))
        if found.name not in names:
            return found
        is_derived = text_of(field(self._above(4), "superclasses")) not in ("", "(NamedTuple)")
        return found._replace(
            names=() if is_derived else names, targets=self._names(children(self._above(4))[:1])
        )

    def _as_used_in_c(self) -> Mention:
        if self._parent.type == "pointer_expression":
            self._level -= 1
            while self._parent.type in ("cast_expression", "parenthesized_expression"):
                self._level -= 1
            self._found = self._as(OTHER, "address")
            return self._as_passed() if self._parent.type == "argument_list" else self._found
        parent, kind = self._parent, self._parent.type
        if kind in ("argument_list", "initializer_list", "initializer_pair"):
            return self._as_passed()
        if kind == "binary_expression":  # A stream is read into the name after `>>`.
            is_read = not (text_of(field(parent, "operator")) == ">>" and self._plays("right"))
        elif kind in (
            "init_declarator",
            "field_declaration",
            "declaration",
            "optional_parameter_declaration",
        ):
            return self._as_copied_into(self._above(2) if kind == "init_declarator" else parent, parent)
        elif kind == "for_range_loop":
            self._found = self._found._replace(keys=(*self._found.keys, ANY))
            return self._as_copied_into(parent, parent)
        elif kind == "return_statement" and (function := self._nearest(grammars.FUNCTIONS)):
            returns = text_of(field(function, "declarator")).rpartition(")")[2].partition("->")[2]
            return (
                self._as(OTHER)
                if re.search("&|decltype", returns)
                else self._as_copied_into(function, function)
            )
        elif kind == "cast_expression":
            is_read = "&" not in text_of(field(parent, "type"))
        elif kind == "sizeof_expression":
            return self._as(READS, "measured")
        else:
            is_read = kind in grammars.READS["c"] or kind in (
                "assignment_expression",
                "conditional_expression",
            )
        return self._as(READS if is_read else OTHER)

    def _as_copied_into(self, declaration: "Node", holder: "Node", *traits: str) -> Mention:
        """A name whose value starts a variable, or is returned. A reference would let that change it."""
        named, is_const = (
            field(declaration, "type"),
            any(text_of(one) == "const" for one in declaration.children[:3]),
        )
        if not is_const and any(
            one.type == "reference_declarator" for one in holder.children_by_field_name("declarator")
        ):
            return self._as(OTHER)
        return (
            self._as(READS)
            if is_const or named is None
            else self._as_given_to(named, 0, "initialises", *traits)
        )

    def _as_given_to(self, named: "Node", position: int, *traits: str) -> Mention:
        """`named` is a function or a type."""
        text = text_of(named)
        if named.type in ("primitive_type", "sized_type_specifier") or text == "auto":
            return self._as(READS)
        if text.startswith("static_cast"):
            return self._as(OTHER if "&" in text else READS)
        if "initialises" in traits and self._source.path.endswith(".c"):
            return self._as(READS)
        if named.type == "type_descriptor" or named.type in grammars.CLASSES | grammars.ENUMS:
            named = field(named, "type", "name") or named
        callee = self._names([named]) if "&" not in text else ()
        return (
            self._as(PASSED, *traits)._replace(callee=callee[0], position=position)
            if callee
            else self._as(OTHER)
        )

    def _as_passed(self) -> Mention:
        """A name in the brackets of a call, a constructor or an initialiser."""
        position = children(self._parent).index(self._node) if self._parent.type == "argument_list" else 0
        traits = ["designated"] if self._parent.type == "initializer_pair" else []
        while self._above(2).type in ("initializer_list", "initializer_pair"):
            self._level -= 1
        holder = self._above(2)
        if holder.type == "call_expression" and (function := field(holder, "function")):
            return self._as_given_to(function, position)
        if self._source.path.endswith(".c"):
            return self._as(READS)
        if holder.type in ("init_declarator", "field_declaration"):
            declaration = self._above(3) if holder.type == "init_declarator" else holder
            return self._as_copied_into(declaration, holder, *traits)
        named = children(holder)[0] if holder.type == "field_initializer" else field(holder, "type", "left")
        return self._as_given_to(named, position, "initialises", *traits) if named else self._as(OTHER)

    def _callee(self) -> Token | None:
        function = field(self._above(2), "function")
        return next(iter(self._names([function])), None) if function else None

    def _arguments(self, listed: "Node | None") -> tuple[tuple[str, Code], ...]:
        if listed and listed.type == "generator_expression":
            return (("", ()),)
        found = []
        for one in children(listed):
            if one.type == "keyword_argument":
                found.append((text_of(field(one, "name")), self._code(field(one, "value")) or ()))
            else:
                found.append(
                    (
                        _SPREADS.get(one.type, "*" if text_of(one) == "__VA_ARGS__" else ""),
                        self._code(one) or (),
                    )
                )
        return tuple(found)


def _object_name(owner: "Node | None") -> str:
    """The name in `name`, `a.name[2]`, `(*name)` or `name()`."""
    wrappers = grammars.CALLS | grammars.SUBSCRIPTS | {"parenthesized_expression", "pointer_expression"}
    while owner and owner.type in wrappers:
        owner = next(iter(children(owner)), None)
    name = text_of(last_name(owner)) if owner else ""
    return name if name.isidentifier() else ""


def _type_name(node: "Node | None") -> str:
    """The text of a type. One that is defined on the spot has only its tag."""
    return text_of(field(node, "name") if field(node, "body") else node)


def _is_padded(shapes: list["Node"], value: "Node | None", named: "Node | None") -> bool:
    """Whether the initialiser of a table may leave entries at zero."""
    arrays = [shape for shape in shapes if shape.type == "array_declarator"]
    if value is None or not (arrays or "array<" in text_of(named)):
        return False
    size = text_of(field(arrays[0], "size")) if arrays else text_of(named).rpartition(",")[2].strip(" >")
    entries = children(value)
    return size not in ("", str(len(entries))) or any(one.type.startswith("initializer_") for one in entries)
