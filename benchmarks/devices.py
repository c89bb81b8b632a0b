"""Seeded inputs for the benchmark. No two radios are alike, so no result can be reused."""

import random
import re

HEAD = """\
rfcheck: 1
device:
  name: Product {n}
  model: P-{n}
rules: [fcc-2021, ised-issue6]
exposure:
  wall:
    distance: {distance} cm
radios:
"""
MAIN, BOARD = "src/main.cpp", "boards/board0/board.h"
PROJECT = "[platformio]\nextra_configs = boards/*/platformio.ini\n"
RADIO_H = """\
#include <RadioLib.h>
class Link {
  public:
    void start(int8_t level);
  private:
    SX1262 chip;
};
"""
RADIO = """\
#include "radio.h"
static const int8_t ADVERTISING_LEVEL = 4;
void Link::start(int8_t level) {
    chip.setOutputPower(level);
    sd_ble_gap_tx_power_set(BLE_GAP_TX_POWER_ROLE_ADV, 0, ADVERTISING_LEVEL);
    esp_wifi_set_max_tx_power(60);
}
"""
BANDS_MHZ = {"ble": (2402, 2480), "lora": (902, 928), "wifi": (5180, 5825)}


def figures(chance: random.Random, band: tuple[int, int], most_dbm: float, indent: str) -> str:
    low, high = band[0] + chance.uniform(0, 5), band[1] - chance.uniform(0, 5)
    lines = [
        f"frequency: {low:.2f}-{high:.2f} MHz",
        f"power: {chance.uniform(most_dbm - 15, most_dbm):.2f} dBm",
        f"tolerance: {chance.uniform(0.5, 2):.1f} dB",
        f"gain: {chance.uniform(-1, 3):.2f} dBi",
    ]
    return "".join(f"{indent}{line}\n" for line in lines)


def device(n: int) -> str:
    """Three radios that transmit together, and pass."""
    chance = random.Random(n)
    radios = (f"  {name}:\n{figures(chance, band, 20, '    ')}" for name, band in BANDS_MHZ.items())
    return HEAD.format(n=n, distance=chance.randint(20, 40)) + "".join(radios)


def many(count: int) -> dict[str, str]:
    return {f"p{n}.rf.yaml": device(n) for n in range(count)}


def too_close(count: int) -> dict[str, str]:
    """The same devices at 5 mm from the body, where they fail."""
    return {name: re.sub("distance: .*", "distance: 5 mm", text) for name, text in many(count).items()}


def bound() -> dict[str, str]:
    """One device, whose first radio reads its power from the firmware."""
    binding = "power: {preset: zephyr-bluetooth, from: [prj.conf, boards/*.conf]}"
    return {
        "p.rf.yaml": re.sub("power: .*", binding, device(0), count=1),
        "prj.conf": "CONFIG_BT_CTLR_TX_PWR_PLUS_4=y\n",
    }


def among(files: int) -> dict[str, str]:
    """One device whose binding reaches into a tree of so many small C files."""
    tree = {
        f"src/d{n // 3000}/e{n // 100}/f{n}.c": f"int step_{n}(void) {{ return 0; }}\n" for n in range(files)
    }
    declaration = re.sub(
        "power: .*", "power: {preset: zephyr-bluetooth, from: 'src/**/*.conf'}", device(0), count=1
    )
    return {"p.rf.yaml": declaration, "src/d0/prj.conf": "CONFIG_BT_CTLR_TX_PWR_0=y\n", **tree}


def crowded(radios: int, modes: int) -> dict[str, str]:
    """One device whose radios all transmit together, each in one of many modes."""
    chance, bands = random.Random(0), list(BANDS_MHZ.values())
    text = HEAD.format(n=0, distance=30)
    for radio in range(radios):
        text += f"  radio{radio}:\n    modes:\n"
        for mode in range(modes):
            text += f"      mode{mode}:\n{figures(chance, chance.choice(bands), 10, ' ' * 8)}"
    return {"crowded.rf.yaml": text}


def product(files: int = 1500, boards: int = 100, products: int = 8) -> dict[str, str]:
    """A firmware repository of 12 MB. Each device reads three radios from all of it."""
    chance = random.Random(0)
    tree = {f"src/part{n // 50}/module{n}.cpp": _module(n, files, chance) for n in range(files)}
    tree |= {"platformio.ini": PROJECT, "src/radio.h": RADIO_H, "src/radio.cpp": RADIO, MAIN: main_file(1000)}
    for n in range(boards):
        tree[f"boards/board{n}/board.h"] = board_file(n, chance.randint(2, 10))
        tree[f"boards/board{n}/platformio.ini"] = (
            f"[env:board{n}]\nbuild_flags = -Iboards/board{n} -DBOARD={n}\n"
        )
    for n in range(products):
        text = device(n)
        for preset in ("nrf5-ble", "radiolib", "esp-idf-wifi"):
            text = re.sub("power: [-0-9].*", f"power: {{preset: {preset}}}", text, count=1)
        tree[f"p{n}.rf.yaml"] = f"{text}firmware: .\n"
    return tree


def _module(n: int, files: int, chance: random.Random) -> str:
    """Ordinary code. Some of it uses the names that the radios' values pass through, for other things."""
    text = f'#include "board.h"\n\n#define RETRIES_{n} {chance.randint(2, 9)}\n'
    for k in range(50):
        name = "level" if n % 20 == 0 else chance.choice(["count", "size", "value", "index"])
        text += (
            f"\n// Step {k} of module {n}.\nint task_{n}_{k}(State *state, int {name}) {{\n"
            f"    if ({name} > RETRIES_{n}) delay({chance.randrange(999)});\n"
            f"    return task_{chance.randrange(files)}_{k}(state, {name} + {chance.randrange(99)});\n}}\n"
        )
    return text


def board_file(n: int, dbm: int) -> str:
    pins = "".join(f"#define PIN_{pin} {(n + pin) % 48}\n" for pin in range(40))
    return f"#pragma once\n{pins}#define LORA_LEVEL {dbm}\n"


def main_file(delay_ms: int) -> str:
    steps = "".join(f"    task_{n}_0(&state, {n});\n" for n in range(1000))
    return (
        '#include "radio.h"\nState state;\nLink link;\n'
        f"void setup() {{\n    delay({delay_ms});\n    link.start(LORA_LEVEL);\n{steps}}}\n"
    )
