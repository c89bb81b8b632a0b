"""With `build`, a power may be read high. It is never lower than the real tools build it."""

import re
import shlex
import shutil
import subprocess
from pathlib import Path
from random import Random

import kconfiglib
import pytest
from hypothesis import settings
from platformio import fs
from platformio.project.config import ProjectConfig

from tests.builds import generated
from tests.builds.generated import CALLS, IDF_LEVELS, ZEPHYR_LEVELS
from tests.project import BLE, declaration

SEEDS = range(settings.default.max_examples * 2 // 3)
"""A product is too large for Hypothesis to shrink, but its profile still says how long to search."""
BY_CALL = {call: {"call": call, "argument": 1, "unit": "dBm", "ceiling": "30 dBm"} for call in CALLS}
PRESETS = ("zephyr-bluetooth", "esp-idf-ble", "esp-idf-wifi")
BINDINGS = BY_CALL | {name: {"preset": name} for name in PRESETS}

needs_cpp = pytest.mark.skipif(not shutil.which("g++"), reason="needs g++")


# Each oracle looks at the working folder, and gives the power of each radio. None if the build fails.


def compiled(units, flags):
    """The highest argument of each call, as the preprocessor leaves it."""
    command = ["g++", "-x", "c++", "-E", "-P", "-w", "-nostdinc", *flags, *units]
    done = subprocess.run(command, capture_output=True, text=True)
    calls = re.findall(r"(set_power_\w)\((.*)\)", done.stdout)
    if done.returncode or not all(re.fullmatch(r"[\d +]+", argument) for _, argument in calls):
        return None
    powers = [(call, sum(map(int, argument.split("+")))) for call, argument in calls]
    return {radio: max((dbm for call, dbm in powers if call == radio), default=1) for radio in CALLS}


def by_the_compiler(product):
    return compiled([path for path in product.files if path.endswith(".cpp")], product.flags)


def words_of(lines):
    """Flags with their arguments joined on, so that `-D A` is `-DA`."""
    return [word for line in lines for word in shlex.split(re.sub(r"(?<!\S)(-[DUI]) ", r"\1", line))]


def by_platformio(product):
    """The options and the files are PlatformIO's own. Its builder needs SCons, so that part is retold.

    See `ProcessFlags` and `ProcessUnFlags` in builder/tools/piobuild.py, and `ProjectAsLibBuilder`.
    """
    config, env = ProjectConfig("platformio.ini"), f"env:{product.build['platformio']}"
    flags, unflags, of_sources = (
        words_of(config.get(env, option, []))
        for option in ("build_flags", "build_unflags", "build_src_flags")
    )
    # `-DA` removes A whatever its value. Nothing removes a `-U`, which comes after every `-D`.
    flags = [one for one in flags if one.startswith("-U") or {one, one.partition("=")[0]}.isdisjoint(unflags)]
    flags = sorted([*flags, *of_sources], key=lambda one: one.startswith("-U"))
    units = fs.match_src_files("src", config.get(env, "build_src_filter") or "+<*>", ["c", "cpp"])
    return compiled([f"src/{unit}" for unit in units], ["-Iinclude", "-Isrc", *flags])


def choice(prefix, levels, default):
    members = "".join(f'config {prefix}{name}\n\tbool "level"\n' for name in levels)
    return f'choice\n\tprompt "power"\n\tdefault {prefix}{default}\n{members}endchoice\n'


def configured(tree, paths):
    """The SDK's Kconfig tree, with those of the files that exist laid over it in order."""
    sdk = Path("../Kconfig")  # Like an SDK, it is no part of the repository.
    sdk.write_text(tree, encoding="utf-8")
    built = kconfiglib.Kconfig(str(sdk), warn=False)
    for path in paths:
        if Path(path).exists():
            built.load_config(path, replace=False)
    return built


def chosen(built, prefix, levels):
    return levels[built.choices[0].selection.name.removeprefix(prefix)]


def by_zephyr(product):
    """The order is that of Zephyr's cmake/modules/configuration_files.cmake and kconfig.cmake."""
    keys = product.build["zephyr"]
    keys = keys if isinstance(keys, dict) else {"board": keys, "conf": []}
    board, prefix = keys["board"].partition("/")[0], "BT_CTLR_TX_PWR_"
    paths = [f"boards/acme/{board}/{board}_defconfig", "prj.conf", "socs/nrf52840.conf"]
    paths += [f"boards/{board}.conf", f"boards/{board}_nrf52840.conf", *keys["conf"]]
    built = configured(choice(prefix, ZEPHYR_LEVELS, "0"), paths)
    return {"zephyr-bluetooth": chosen(built, prefix, ZEPHYR_LEVELS)}


def by_esp_idf(product):
    """The order is that of ESP-IDF's tools/cmake/kconfig.cmake: each file, then its target's own."""
    keys = product.build["esp-idf"]
    keys = keys if isinstance(keys, dict) else {"target": keys, "defaults": ["sdkconfig.defaults"]}
    names = [name for name in keys["defaults"] if name in product.files]
    paths = [path for name in names for path in (name, f"{name}.{keys['target']}")]
    wifi, prefix = "ESP_PHY_MAX_WIFI_TX_POWER", "BT_CTRL_DFT_TX_POWER_LEVEL_"
    tree = f'config {wifi}\n\tint "power"\n\trange 10 20\n\tdefault 20\n{choice(prefix, IDF_LEVELS, "P9")}'
    built = configured(tree, paths)
    return {"esp-idf-wifi": int(built.syms[wifi].str_value), "esp-idf-ble": chosen(built, prefix, IDF_LEVELS)}


def judged(project, product, radios):
    """The power of each radio, as rfcheck judges it."""
    bound = {radio: BLE | {"power": BINDINGS[radio]} for radio in radios}
    project.write({"d.rf.yaml": declaration(bound, distance="100 m", firmware=".", build=product.build)})
    run = project.run("check", "--format", "json")
    assert run.status == 0, (run.out, run.err, product)
    return {radio["radio"]: radio["power_dbm"] for radio in run.json["devices"][0]["radios"]}


def lay_out(project, product):
    """Make the product's files the only ones."""
    for path in project.root.iterdir():
        if path.is_file():
            path.unlink()
        elif path.name != ".git":
            shutil.rmtree(path)
    project.write(product.files)


@pytest.mark.parametrize(
    ("generate", "oracle", "least_share"),
    [
        pytest.param(generated.tree_with_defines, by_the_compiler, 0.5, marks=needs_cpp),
        pytest.param(generated.tree_with_an_env, by_platformio, 0.5, marks=needs_cpp),
        pytest.param(generated.project_of_platformio, by_platformio, 0.9, marks=needs_cpp),
        (generated.application_of_zephyr, by_zephyr, 0.7),
        (generated.project_of_esp_idf, by_esp_idf, 0.7),
    ],
)
def test_a_power_is_never_low_and_often_exact(project, generate, oracle, least_share):
    is_exact = []
    for seed in SEEDS:
        random, built = Random(seed), None
        while built is None:
            product = generate(random)
            lay_out(project, product)
            built = oracle(product)
        read = judged(project, product, built)
        assert all(read[radio] >= built[radio] for radio in built), (seed, read, built, product)
        is_exact += [read[radio] == built[radio] for radio in built]
    print(f"{sum(is_exact)} of {len(is_exact)} powers were exact")
    assert sum(is_exact) >= least_share * len(is_exact)


LOUD = "int v = set_power_a(20);\n"
ON_THE_SECOND_PASS = f"#ifdef SEEN\n{LOUD}#endif\n#define SEEN\n"
LOOSE = "#ifdef __cplusplus\n#define {}\n#endif\n"
CORNERS = {
    "|| in a macro of unknown value": {
        "src/main.cpp": LOOSE.format("ANY 0 || 1") + f"#if defined(FAST) && ANY\n{LOUD}#endif\n"
    },
    "? in a macro that such a macro names": {
        "src/main.cpp": "#define PICK 1 ? 0 : 1\n"
        + LOOSE.format("ANY PICK")
        + f"#if 1 || ANY\n#else\n{LOUD}#endif\n"
    },
    "|| in a macro with parameters": {
        "src/main.cpp": f"#define ANY(a, b) a || b\n#if 0 && ANY(0, 1)\n{LOUD}#endif\n"
    },
    "a guard that is undefined": {
        "src/main.cpp": '#include "a.h"\n#undef A_H\n#include "a.h"\n',
        "src/a.h": f"#ifndef A_H\n#define A_H\n{ON_THE_SECOND_PASS}#endif\n",
    },
    "a guard that is not always defined": {
        "src/main.cpp": '#include "a.h"\n#include "a.h"\n',
        "src/a.h": f"#ifndef A_H\n#ifdef FAST\n#define A_H\n#endif\n{ON_THE_SECOND_PASS}#endif\n",
    },
    "a guard that comes after an include": {
        "src/main.cpp": '#include "a.h"\n',
        "src/a.h": f'#ifndef A_H\n#include "b.h"\n#define A_H\n{ON_THE_SECOND_PASS}#endif\n',
        "src/b.h": '#pragma once\n#include "a.h"\n',
    },
    "a pragma that comes after an include": {
        "src/main.cpp": '#include "a.h"\n',
        "src/a.h": f'#include "b.h"\n#pragma once\n{ON_THE_SECOND_PASS}',
        "src/b.h": '#pragma once\n#include "a.h"\n',
    },
    "a header that a macro includes twice": {
        "src/main.cpp": '#define TABLE "a.h"\n#include TABLE\n#include TABLE\n',
        "src/a.h": ON_THE_SECOND_PASS,
    },
    "a path that a macro puts in quotes": {
        "src/main.cpp": "#define QUOTED(path) #path\n#include QUOTED(sub/a.h)\n",
        "src/sub/a.h": LOUD,
    },
    "include_next": {
        "src/main.cpp": "#include <a.h>\n",
        "boards/a/a.h": "#include_next <a.h>\n",
        "boards/b/a.h": LOUD,
    },
    "pop_macro": {
        "src/main.cpp": '#pragma push_macro("FAST")\n#define FAST\n#pragma pop_macro("FAST")\n'
        f"#ifndef FAST\n{LOUD}#endif\n"
    },
}


@needs_cpp
@pytest.mark.parametrize("name", CORNERS)
def test_a_corner_that_chance_seldom_finds(project, name):
    ini = f"[env:node]\n{generated.BOARD}build_flags = -Iboards/a -Iboards/b\n"
    files = CORNERS[name] | {"platformio.ini": ini, "src/floor.cpp": generated.FLOOR}
    product = generated.Product(files, {"platformio": "node"})
    project.write(files)
    built = by_platformio(product)
    assert built["set_power_a"] == 20
    assert judged(project, product, built) == built


@needs_cpp
def test_a_header_that_a_define_names(project):
    main = '#ifdef TABLE\n#include TABLE\n#else\n#include "a.h"\n#endif\n'
    files = {"main.cpp": main, "a.h": LOUD, "floor.cpp": generated.FLOOR}
    product = generated.Product(files, {"defines": ['TABLE="a.h"']}, ('-DTABLE="a.h"',))
    project.write(files)
    built = by_the_compiler(product)
    assert judged(project, product, built) == built
