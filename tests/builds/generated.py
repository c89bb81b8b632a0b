"""Small random products, each with one build. Nothing here knows what the build comes to."""

from dataclasses import dataclass
from random import Random

CALLS = ("set_power_a", "set_power_b", "set_power_c", "set_power_d")
"""Each is the call of one radio, so that a high power of one does not hide a low reading of another."""
FLOOR = "".join(f"static int {call}_done = {call}(1);\n" for call in CALLS)
"""A file that gives each radio a power in every build."""
SWITCHES = ("FAST", "WIDE", "REV")
HEADERS = ("pins.h", "radio.h", "tune.h")
BOARDS = ("boards/a", "boards/b", "boards/c")
BOARD = "platform = espressif32\nboard = esp32dev\nframework = arduino\n"


@dataclass(frozen=True)
class Product:
    files: dict[str, str]
    build: dict
    """The `build` key of the declaration."""
    flags: tuple[str, ...] = ()
    """What the compiler is given that no file tells."""


def _level(random: Random) -> int:
    return random.randint(2, 20)


def _some(random: Random, items, most: int, least: int = 0) -> list:
    return random.sample(items, random.randint(least, most))


def _text(lines) -> str:
    return "".join(f"{line}\n" for line in lines)


# C sources


def _condition(random: Random, depth: int = 2) -> str:
    name, number = random.choice(SWITCHES), random.randint(0, 3)
    if depth == 0 or random.random() < 0.5:
        compared = random.choice(["==", "!=", "<", ">", "<=", ">="])
        sign = random.choice(["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"])
        return random.choice(
            [
                f"defined({name})",
                f"defined {name}",
                f"!defined({name})",
                name,
                f"!{name}",
                f"{name} {compared} {number}",
                f"({name} {sign} {random.randint(1, 3)}) {compared} {number}",
                f"{name} - 2 {compared} {number}{random.choice(['', 'u', 'L'])}",
                f"TX {compared} {_level(random)}",
                str(number % 2),
            ]
        )
    form = random.choice(["{} && {}", "{} || {}", "({}) && ({})", "!({} || {})", "({} ? {} : {})"])
    return form.format(*(_condition(random, depth - 1) for _ in range(3)))


def _body(random: Random) -> str:
    other = random.choice(SWITCHES)
    return random.choice(["0", "1", "1", "2", "3", other, f"({other} + 1)", "1 + 1", f"{other} || 1"])


def _include(random: Random) -> str:
    name = random.choice(HEADERS)
    return random.choice([f'#include "{name}"', f'#include "{name}"', f"#include <{name}>"])


def _call(random: Random) -> str:
    argument = random.choice(["TX", "TX + 1", _level(random), _level(random)])
    return f"static int v{random.getrandbits(24)} = {random.choice(CALLS)}({argument});"


def _statement(random: Random, may_include: bool) -> list[str]:
    name, level = random.choice(SWITCHES), _level(random)
    forms = [
        (3, [f"#define {name} {_body(random)}"]),
        (1, [f"#undef {name}"]),
        (1, [f"#undef {name}", f"#define {name} {_body(random)}"]),
        (2, [f"#ifndef {name}", f"#define {name} {_body(random)}", "#endif"]),
        (2, [f"#define TX {level}"]),
        (0.3, ["#undef TX"]),
        (1, ["#undef TX", f"#define TX {level}"]),
        (1, ["#ifndef TX", f"#define TX {level}", "#endif"]),
        (5, [_call(random)]),
        (3 if may_include else 0, [_include(random)]),
    ]
    weights, statements = zip(*forms, strict=True)
    return random.choices(statements, weights)[0]


def _block(random: Random, depth: int, may_include: bool) -> list[str]:
    lines = []
    for _ in range(random.randint(1, 2)):
        if depth == 0 or random.random() < 0.45:
            lines += _statement(random, may_include)
            continue
        name = random.choice([*SWITCHES, "TX"])
        heads = [random.choice([f"#ifdef {name}", f"#ifndef {name}", *[f"#if {_condition(random)}"] * 2])]
        heads += [f"#elif {_condition(random)}" for _ in range(random.choice([0, 0, 1, 2]))]
        heads += _some(random, ["#else"], 1)
        for head in heads:
            lines += [head, *_block(random, depth - 1, may_include)]
        lines.append("#endif")
    return lines


def _header(random: Random, path: str) -> str:
    """A header without a guard includes nothing, so that no chain of includes is endless."""
    style = random.choice(["by name", "by name", "by path", "pragma", "none"])
    lines = _block(random, random.choice([0, 0, 1, 2]), may_include=style != "none")
    if style == "none":
        return _text(lines)
    if style == "pragma":
        return _text(["#pragma once", f"// {path}", *lines])  # GCC takes two equal files for one.
    guard = (path if style == "by path" else path.rpartition("/")[2]).upper().translate({46: "_", 47: "_"})
    return _text([f"#ifndef {guard}", f"#define {guard}", *lines, "#endif"])


def _unit(random: Random) -> str:
    """It includes every header, since rfcheck takes one that nothing includes for a library's."""
    lines = [*_block(random, 0, True), *(f'#include "{name}"' for name in _some(random, HEADERS, 3, least=3))]
    lines += ["#ifndef TX", f"#define TX {_level(random)}", "#endif"]
    return _text([*lines, *_block(random, 2, True), *_block(random, 1, True)])


def _tree(random: Random) -> tuple[dict[str, str], list[str], list[str]]:
    """Sources, the macros that they are compiled with, and folders of `-I` that hold every header."""
    folders = _some(random, BOARDS, 2, least=1)
    units = random.choice([["main"], ["main"], ["sub/link"], ["main", "sub/link"]])
    files = {f"src/{name}.cpp": _unit(random) for name in units}
    for name in HEADERS:
        homes = [random.choice([*folders, "include"])]
        homes += random.sample([*BOARDS, "src", "src/sub"], random.choice([0, 0, 1, 2]))
        files |= {f"{home}/{name}": _header(random, f"{home}/{name}") for home in homes}
    macros = [name + random.choice(["", "=0", "=1", "=2", "=3"]) for name in _some(random, SWITCHES, 2)]
    macros += _some(random, [f"TX={_level(random)}"], 1)
    return files | {"src/floor.cpp": FLOOR}, macros, folders


def tree_with_defines(random: Random) -> Product:
    files, macros, folders = _tree(random)
    macros = macros or ["OTHER"]
    flags = [*(f"-D{macro}" for macro in macros), *(f"-I{folder}" for folder in [*folders, "include"])]
    return Product(files, {"defines": macros}, tuple(flags))


def tree_with_an_env(random: Random) -> Product:
    files, macros, folders = _tree(random)
    flags = [*(f"-D{macro}" for macro in macros), *(f"-I {folder}" for folder in folders)]
    if random.random() < 0.15:
        flags.append(f"-include {random.choice([path for path in files if path.endswith('.h')])}")
    other = f"[env:other]\n{BOARD}build_flags = -DFAST -DTX=21 -I {random.choice(BOARDS)}\n"
    ini = f"[env:node]\n{BOARD}build_flags = {' '.join(flags)}\n{other}"
    return Product(files | {"platformio.ini": ini}, {"platformio": "node"})


# PlatformIO

UNITS = ("main.cpp", "jig.c", "net/lora.cpp", "net/mesh/relay.cpp", "net2/ble.cpp", "../extra/boost.cpp")
GLOBS = (
    *UNITS,
    *("*", "*", "**", ".", "*.c", "*.cpp", "**/*.cpp", "*/", "*/*.cpp", "[jm]*", "?ig.c", "./jig.c"),
    *("net", "net/", "net*", "net/*", "net/*.cpp", "net/**", "net/**/*.cpp", "net/mesh/", "mesh", "lora.cpp"),
    *("net\\mesh", "../extra", "../extra/*.cpp", "../src/net", "jig.c/", "NET", "/net", " net"),
)


def _flag(random: Random) -> str:
    name, board = random.choice(SWITCHES), random.choice(BOARDS)
    macro = random.choice([name, f"{name}={random.randint(0, 2)}", f"TX={random.choice([5, 10, 15, 20])}"])
    forms = [f"-D{macro}", f"-D {macro}", f"'-D{macro}'", f"-I{board}", f"-I {board}", f"-U{name}", "-Os"]
    return random.choices(forms, [6, 3, 1, 2, 1, 1, 1])[0]


def _rule(random: Random) -> str:
    return f"{random.choice('+-')}<{random.choice(GLOBS)}>"


def _option(random: Random, name: str, earlier: list[str]) -> str:
    """An option, which may take in its own value in one of the `earlier` sections."""
    is_filter = name == "build_src_filter"
    items = [_rule(random) if is_filter else _flag(random) for _ in range(random.randint(1, 3))]
    if is_filter and random.random() < 0.6:
        items.insert(0, "+<*>")
    for section in _some(random, earlier, min(len(earlier), 2)):
        items.insert(random.choice([0, 0, len(items)]), f"${{{section}.{name}}}")
    if random.random() < 0.5:
        return f"{name} = {' '.join(items)}"
    comments = ["", "", "", f" ; {_flag(random)}", f"\n  ; {_rule(random)}", f"\n# {_flag(random)}"]
    return f"{name} =" + "".join(f"\n  {item}{random.choice(comments)}" for item in items)


def _inis(random: Random) -> dict[str, str]:
    chances = {"build_flags": 0.7, "build_unflags": 0.25, "build_src_filter": 0.4, "build_src_flags": 0.1}
    inis = {"platformio.ini": "[platformio]\nextra_configs =\n  ini/*.ini\n  last.ini\n"}
    holders, parents = {name: [] for name in chances}, []
    for section in ("env", "common", "radio", "env:base", "env:node", "env:other"):
        homes = _some(random, ["platformio.ini", "ini/more.ini", "last.ini"], random.choice([1, 1, 2]), 1)
        given = set()
        for home in homes:
            names = [name for name, chance in chances.items() if random.random() < chance]
            lines = [f"[{section}]", *(_option(random, name, holders[name]) for name in names)]
            if extended := _some(random, parents, min(len(parents), 2)):
                lines.append(f"extends = {', '.join(extended)}")
            inis[home] = inis.get(home, "") + _text(lines) + (BOARD if section == "env" else "")
            given.update(names)
        for name in given:
            holders[name].append(section)
        if section != "env":
            parents.append(section)
    return inis


def project_of_platformio(random: Random) -> Product:
    """The C is plain here, so that what varies is which files count and which flags hold."""
    files = {f"{board}/pins.h": f"#define PINS {_level(random)}\n" for board in BOARDS}
    for unit in UNITS:
        name, call = random.choice(SWITCHES), random.choice(CALLS)
        test = random.choice([f"#ifdef {name}", f"#ifndef {name}", f"#if {name} == 1", f"#if {name} < 2"])
        lines = random.choice(
            [
                [f"int v = {call}({_level(random)});"],
                [test, f"int v = {call}({_level(random)});", "#endif"],
                ["#ifndef TX", "#define TX 12", "#endif", f"int v = {call}(TX);"],
                ['#include "pins.h"', f"int v = {call}(PINS);"],
            ]
        )
        files[f"src/{unit}".removeprefix("src/../")] = _text(lines)
    files["lib/floor/floor.cpp"] = FLOOR
    return Product(files | _inis(random), {"platformio": "node"})


# Kconfig

ZEPHYR_LEVELS = {"PLUS_8": 8, "PLUS_4": 4, "0": 0, "MINUS_4": -4, "MINUS_20": -20}
IDF_LEVELS = {"N12": -12, "N0": 0, "P3": 3, "P9": 9, "P15": 15, "P20": 20}
_OF_A_CHOICE = ("{}=y", "{}=y", "{}=y", "{}=y", "{}=n", "# {} is not set", "#{}=y")


def _choices(random: Random, prefix: str, levels: dict[str, int]) -> list[str]:
    names = random.choices(list(levels), k=random.choice([0, 1, 1, 1, 2]))
    return [random.choice(_OF_A_CHOICE).format(prefix + name) for name in names]


def application_of_zephyr(random: Random) -> Product:
    def fragment() -> str:
        return _text(["CONFIG_BT=y", *_choices(random, "CONFIG_BT_CTLR_TX_PWR_", ZEPHYR_LEVELS)])

    files = {"CMakeLists.txt": "find_package(Zephyr)\n", "prj.conf": fragment()}
    boards = ["tag", "tag_pro"]
    for board in boards:
        folder = f"boards/acme/{board}"
        files[f"{folder}/board.yml"] = f"board:\n  name: {board}\n  socs:\n    - name: nrf52840\n"
        files[f"{folder}/{board}_defconfig"] = fragment()
        for stem in _some(random, [board, f"{board}_nrf52840"], 1):
            files[f"boards/{stem}.conf"] = fragment()
    extras = ["debug.conf", "range.conf", "conf/quiet.conf"]
    files |= {path: fragment() for path in [*extras, *_some(random, ["socs/nrf52840.conf"], 1)]}
    board, confs = random.choice(boards) + random.choice(["", "/nrf52840"]), _some(random, extras, 2)
    if confs and random.random() < 0.15:  # A file may be named twice.
        confs.append(confs[0])
    return Product(files, {"zephyr": {"board": board, "conf": confs} if confs else board})


def project_of_esp_idf(random: Random) -> Product:
    def fragment() -> str:
        forms = ["{}={}", "{}={}", "{}={}", "#{}={}", "# {} is not set"]
        lines = [
            random.choice(forms).format("CONFIG_ESP_PHY_MAX_WIFI_TX_POWER", random.randint(9, 21))
            for _ in range(random.choice([0, 1, 1, 1, 2]))
        ]
        lines += _choices(random, "CONFIG_BT_CTRL_DFT_TX_POWER_LEVEL_", IDF_LEVELS)
        return _text(["CONFIG_BT_ENABLED=y", *lines])

    targets, names = ["esp32c3", "esp32s3"], ["sdkconfig.defaults", "sdkconfig.release", "conf/quiet.cfg"]
    files = {"CMakeLists.txt": "include($ENV{IDF_PATH}/tools/cmake/project.cmake)\nproject(node)\n"}
    for name in names:
        if name != "sdkconfig.defaults" or random.random() < 0.85:
            files[name] = fragment()
        files |= {f"{name}.{target}": fragment() for target in _some(random, targets, 2)}
    target = random.choice(targets)
    defaults = _some(random, [name for name in names if name in files], 2)
    return Product(files, {"esp-idf": {"target": target, "defaults": defaults} if defaults else target})
