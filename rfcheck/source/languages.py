"""Which files are searched, and in which language each is written."""

import re
from collections.abc import Iterator
from functools import lru_cache

LINE_BY_LINE = ("lines", "yaml", "kconfig")
PREPROCESSED = ("c", "devicetree")
SCRIPTED = ("javascript", "html", "lua", "perl")
"""Programming languages for which there is no grammar."""

_BY_SUFFIX = {
    "c": "c h cc cpp cxx c++ cppm ccm cxxm ixx hh hpp hxx h++ ino pde inc inl ipp tpp tcc txx def nut java "
    "cs zig dart",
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
        "cproject ewp uvprojx emproject projectspec nvram bazel bzl"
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
_NO_BUILD_READS = re.compile(
    r"(readme|license|licence|copying|notice|authors|changelog|changes|news|todo|contributors|codeowners)"
    r"(\.txt)?|.*[.-]min\.js|.*[-.]lock\.(json|ya?ml)|.*\.rf\.(ya?ml|json)|secrets\.ya?ml"
    r"|\.git(ignore|attributes|modules|keep)"
)
_NEVER_OPENED = {
    "prose": "md mdx markdown rst adoc tex dox pdf doc docx odt ppt pptx rtf",
    "pictures and sound": "png jpg jpeg gif bmp ico svg webp avif tif tiff psd xcf mp3 mp4 mov wav ogg",
    "fonts": "ttf otf woff woff2 eot bdf",
    "drawings": "step stp stl 3mf obj wrl dxf dwg f3d fcstd gbr drl brd kicad_pcb kicad_mod kicad_sym",
    "what a build makes": "a o so dll exe elf axf hex uf2 srec map lst log pyc sarif",
    "archives": "zip gz tgz xz bz2 7z rar tar jar whl",
    "backups": "bak orig rej old swp",
    "secrets": "pem key p12 pfx",
}
_NEVER_OPENED_SUFFIXES = {suffix for suffixes in _NEVER_OPENED.values() for suffix in suffixes.split()}
_TEMPLATE = re.compile(r"\.(in|j2|jinja2?|tmpl|tpl|template|example|sample|dist|default|erb)$")
_INTERPRETERS = {
    "python": "python",
    "lua": "lua",
    "perl": "perl",
    "node": "javascript",
    "ucode": "javascript",
}
_OWN_OUTPUT = (
    r'\{\s*"format": ?1,\s*"(status": ?"\w+",\s*"base"|settings": ?\[\s*\{\s*"path")'
    r'|\[\s*\{\s*"description": .*\s*"check_name"'
    r'|<\?xml .*\n<testsuites name="rfcheck"'
    r'|\{\s*"\$schema": "[^"]*",\s*"title": "rfcheck '
)
"""The start of a report or schema that an earlier run left behind."""
_LIST_OF_FLAGS = r"(?m)^(?:-D|#define |[\w./:-]+ ?=)"
_SCHEMATICS = (
    *(".kicad_sch", ".sch", ".schdoc", ".prjpcb", ".dsn", ".pdsprj"),
    *(".fsch", ".dch", ".fzz", ".epro", ".eprj", ".esch"),
)
_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def is_searched(path: str) -> bool:
    """Whether a build may read a file. Any may be read, unless its name says that it is something else."""
    return _kind_of(path) is not None


def language_of(path: str) -> str:
    """The language that a file's name gives it. Empty for a kind of file that is not known to be source."""
    return _kind_of(path) or ""


def _kind_of(path: str) -> str | None:
    return None if "node_modules/" in path else _kind_by_name(path.rpartition("/")[2].lower())


@lru_cache(maxsize=4096)
def _kind_by_name(name: str) -> str | None:
    _, dot, suffix = _TEMPLATE.sub("", name).rpartition(".")
    if _NO_BUILD_READS.fullmatch(name) or (dot and suffix in _NEVER_OPENED_SUFFIXES):
        return None
    if named := _NAMED.fullmatch(name):
        return named.lastgroup
    # Scripts and the files of /etc often have no suffix.
    return _SUFFIXES.get(suffix, "") if dot else "lines"


def language_in(path: str, text: str) -> str:
    """The language of a file, by its text too. `prose` stands for one that no build reads."""
    language = language_of(path)
    if text.startswith(("{", "[", "<?xml")) and re.match(_OWN_OUTPUT, text):
        return "prose"
    if language not in ("", "lines"):
        return language
    if not language and path.lower().endswith(".txt") and not re.search(_LIST_OF_FLAGS, text):
        return "prose"
    # A `.conf` may be a C header, and a file without a suffix anything.
    first = text[:200].partition("\n")[0]
    if first.startswith("#!"):
        return next((name for word, name in _INTERPRETERS.items() if word in first), "lines")
    if first.lstrip().startswith("{"):
        return "javascript"
    return "c" if "\n#define " in f"\n{text}" and "\nCONFIG_" not in f"\n{text}" else "lines"


def is_key_value(text: str) -> bool:
    """Whether a text is mostly lines of `key=value`, whatever its file is called."""
    lines = [line for line in text[:4000].split("\n") if line.strip() and line.lstrip()[0] not in "#;["]
    pairs = sum(bool(re.match(r"\s*[\w./:-]+ ?= ?\S*\s*(?:#.*)?$", line)) for line in lines)
    return "\0" not in text[:4000] and pairs > 0.7 * len(lines)


def scripts_in(page: str) -> Iterator[tuple[int, int]]:
    """Where each script of an HTML page starts and ends. The rest of a page is prose."""
    for match in re.finditer(r"<(?i:script)\b[^>]*>((?s:.*?))(?:</(?i:script)|\Z)", page):
        yield match.span(1)


def may_be_binary(path: str) -> bool:
    """Whether the name leaves it open that the file is no text."""
    name = path.rpartition("/")[2].lower()
    return (
        "." not in name or name.endswith((".ts", ".cfg", ".def", ".opt", ".nvram")) or not language_of(path)
    )


def is_schematic(path: str) -> bool:
    return path.lower().endswith(_SCHEMATICS)


def is_hardware(path: str) -> bool:
    """Whether a file may list parts. The copies and lock files that editors leave behind do not."""
    name = path.rpartition("/")[2].lower()
    return name.endswith(_SCHEMATICS + _TABLES) and not name.startswith(("_autosave-", "~$", "._"))
