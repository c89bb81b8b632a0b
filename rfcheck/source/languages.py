"""Which files are source, and in which language."""

import re

_BY_SUFFIX = {
    "c": "c h cc cpp cxx c++ hh hpp hxx h++ ino pde inc inl ipp tpp def nut java cs zig dart",
    "rust": "rs",
    "python": "py pyw be star",
    "javascript": "js mjs cjs jsx ts tsx syscfg json jsonc json5 uc go kt swift",
    "lua": "lua",
    "perl": "pl pm rb php",
    "html": "html htm vue",
    "devicetree": "dts dtsi dtso overlay keymap",
    "patch": "patch diff",
    "yaml": "yaml yml slcp slcc slce",
    "lines": (
        "conf config cfg cnf ini toml env properties defaults defconfig mk mak make cmake sh bash zsh ash "
        "bat cmd ps1 service rules uci init hotplug bb bbappend bbclass nix gn gni opt options flags xml ioc "
        "cproject ewp uvprojx emproject projectspec nvram"
    ),
}
_SUFFIXES = {suffix: language for language, suffixes in _BY_SUFFIX.items() for suffix in suffixes.split()}
_BY_NAME = {
    "kconfig": r"kconfig.*|config\.in|.*\.kconfig",
    "lines": r"cmakelists\.txt|(makefile|sdkconfig|dockerfile|rc\.local|wireless|\.env)\b.*"
    r"|(boards|platform|config|cmdline|build_opt|.*(nvram|settings|params|sdio)|(reg)?db)(\.local)?\.txt",
    "javascript": r".*\.json\..*",
}
_NAMED = re.compile("|".join(f"(?P<{language}>{pattern})" for language, pattern in _BY_NAME.items()))
_NOT_SOURCE = re.compile(
    r"(readme|license|licence|copying|notice|authors|changelog|changes|news|todo|contributors|codeowners)"
    r"|.*\.(md|rst|adoc)|.*[.-]min\.js|.*[-.]lock\.(json|ya?ml)|.*\.rf\.(ya?ml|json)|secrets\.ya?ml"
    r"|\.git(ignore|attributes|modules|keep)"
)
_TEMPLATE = re.compile(r"\.(in|j2|jinja2?|tmpl|tpl|template|example|sample|dist|default|erb)$")


def language_of(path: str) -> str:
    """Empty for a file that is no source, such as prose, a picture, a declaration or `secrets.yaml`."""
    name = path.rpartition("/")[2].lower()
    if _NOT_SOURCE.fullmatch(name) or "node_modules/" in path:
        return ""
    if named := _NAMED.fullmatch(name):
        return named.lastgroup or ""
    _, dot, suffix = _TEMPLATE.sub("", name).rpartition(".")
    # Scripts and the files of /etc often have no suffix.
    return _SUFFIXES.get(suffix, "") if dot else "lines"


def may_be_binary(path: str) -> bool:
    """Whether the name leaves it open that the file is no text."""
    name = path.rpartition("/")[2].lower()
    return "." not in name or name.endswith((".ts", ".cfg", ".def", ".opt", ".nvram"))


_SCHEMATICS = (".kicad_sch", ".sch")
_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def is_schematic(path: str) -> bool:
    return path.lower().endswith(_SCHEMATICS)


def is_hardware(path: str) -> bool:
    """Editors leave copies and lock files beside an open file, and those are not."""
    name = path.rpartition("/")[2].lower()
    return name.endswith(_SCHEMATICS + _TABLES) and not name.startswith(("_autosave-", "~$", "._"))
