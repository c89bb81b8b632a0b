"""Which occurrences of a name may be the same variable. In doubt they are, as that only adds values."""

import re
from functools import lru_cache
from itertools import islice
from pathlib import PurePosixPath

from rfcheck.values import roles
from rfcheck.values.declarations import has_word
from rfcheck.values.index import MOST_USES, TooMuch
from rfcheck.values.roles import ALTERED, GIVEN, PARAMETER, READ, Role
from rfcheck.values.units import Spot, occurrences

_ONE_UNIT = (".c", ".cpp", ".cc")
_BINDS = ("for_range_loop", "for_expression", "let_condition", "reference_declarator", "const_parameter")
_BLOCKS = {
    "c": ("compound_statement", "for_statement", "if_statement", "while_statement", "switch_statement"),
    "rust": ("block",),
    "python": (),
}
_STARRED = re.compile(r"\bfrom +([\w.]+) +import +\*")
_OWN = ("", "self", "Self", "cls", "this")


@lru_cache(maxsize=256)
def local(name: str, function: Spot) -> list[Role]:
    """What a function does with a name that it declares. Empty if it does not."""
    spots = list(islice(occurrences(function.unit, name, function), MOST_USES + 1))
    if len(spots) > MOST_USES:
        raise TooMuch
    plain = (spot for spot in spots if roles.whole_name(spot) == spot and spot.type != "field_identifier")
    found = list(filter(_is_variable, map(roles.role_of, plain)))
    if function.unit.language == "python":
        is_outer = any(_is_taken_from_outside(role.whole, function) for role in found)
        return [] if is_outer or all(role.kind == READ for role in found) else found
    return found if any(role.declares or _binds(role) for role in found) else []


def _is_taken_from_outside(name: Spot, function: Spot) -> bool:
    is_listed = name.parent.type in ("global_statement", "nonlocal_statement")
    return is_listed and roles.enclosing_function(name) == function


def _binds(role: Role) -> bool:
    parent = role.whole.parent.type
    is_pattern = "pattern" in parent or parent in (
        "structured_binding_declarator",
        "lambda_capture_initializer",
    )
    return role.kind == ALTERED and (parent in _BINDS or is_pattern)


def _is_variable(role: Role) -> bool:
    """False for the name of a keyword or of an entry in an initialiser, which is another thing's."""
    parent = role.whole.parent.type
    is_entry = parent == "field_initializer" and role.whole.unit.language == "rust"
    return not (role.kind == GIVEN and (is_entry or parent in ("keyword_argument", "initializer_pair")))


def is_declared_for(use: Spot, found: list[Role]) -> bool:
    """Whether one of a function's own declarations is sure to be the one that a use means."""
    return any(role.declares and _reaches(role.whole, use) for role in found)


def _reaches(declared: Spot, use: Spot) -> bool:
    language = use.unit.language
    if language != "python" and use.key[1] < declared.key[1]:
        return False
    for above in declared.above():
        if above.type in (*_BLOCKS[language], *roles.FUNCTIONS):
            return use.inside(above)
        if above.type.startswith("preproc") and not use.inside(above):
            return False
    return False


def is_template_parameter(name: Spot) -> bool:
    kinds = ("template_declaration", "impl_item")
    lists = (above.field("parameters", "type_parameters") for above in name.above() if above.type in kinds)
    return any(any(occurrences(name.unit, name.text, listed)) for listed in lists if listed)


def _is_shadowed(spot: Spot) -> bool:
    if spot.parent.type in roles.MEMBERS and spot.plays("field", "attribute"):
        return spot.unit.language != "python" and roles.receiver_of(spot) != "this"
    if spot.type == "field_identifier" or roles.whole_name(spot) != spot:
        return False
    function = roles.enclosing_function(spot)
    found = local(spot.text, function) if function else []
    return spot.text in spot.unit.parameters or is_declared_for(spot, found)


def outer(name: Spot, uses: list[Spot]) -> list[Role]:
    """What is done with a name that no function around it declares."""
    uses = [use for use in uses if use.unit.language == name.unit.language]
    if name.unit.macro:  # It means whatever has that name where the macro is used.
        plain = (use for use in uses if use.parent.type not in roles.MEMBERS or not use.plays("field"))
        found = [roles.role_of(use) for use in plain if use.text not in use.unit.parameters]
        return list(filter(_is_variable, found))
    found = [roles.role_of(use) for use in uses if not _is_shadowed(use)]
    return [role for role in found if role.kind != PARAMETER and _is_variable(role)]


def is_another_unit(path: str, home: str) -> bool:
    return path != home and path.endswith(_ONE_UNIT) and home.endswith(_ONE_UNIT)


def without_others_statics(found: list[Role], home: str) -> list[Role]:
    hidden = {role.whole.path for role in found if role.declares and has_word(role.whole, "static")}
    hidden = {path for path in hidden if is_another_unit(path, home)}
    return [role for role in found if role.whole.path not in hidden]


def of_owner(name: Spot, found: list[Role]) -> list[Role]:
    """For `Owner::name` or an imported name. Empty if the sources declare it only for something else."""
    owner = roles.receiver_of(name) or _imported_from(name, found)
    if owner in _OWN or (name.unit.language == "rust" and owner.islower()):
        return found
    if not any(role.declares and owner in _owners(role.whole) for role in found):
        return []
    listed = ("enumerator", "enum_variant")
    return [role for role in found if role.whole.parent.type not in listed or owner in _owners(role.whole)]


def _imported_from(name: Spot, found: list[Role]) -> str:
    statements = (role.whole.parent.parent for role in found if role.whole.path == name.path)
    modules = (one.children[0].text for one in statements if one.type == "import_from_statement")
    is_own = any(role.declares and role.whole.path == name.path for role in found)
    starred = [] if is_own or name.unit.language != "python" else _STARRED.findall(name.unit.source.code)
    stems = {PurePosixPath(role.whole.path).stem for role in found if role.declares}
    starred = [module for module in starred if module.rpartition(".")[2] in stems] or starred
    return next(modules, starred[0] if starred else "").rpartition(".")[2]


def _owners(declared: Spot) -> set[str]:
    """The classes, namespaces, enums and modules that a declaration lies in."""
    path = PurePosixPath(declared.path)
    heads = (above.field("name", "type") for above in declared.above())
    names = {
        part for head in heads if head and head.type != "enum_specifier" for part in head.text.split("::")
    }
    aliases = (above.field("declarator") for above in declared.above() if above.type == "type_definition")
    return {*names, *(one.text for one in aliases if one), path.stem, path.parent.name}
