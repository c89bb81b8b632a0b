"""A small Zephyr product for tests that change it. It is exempt up to 4.3 dBm."""

from tests.project import BLE, declaration

BOUND = {**BLE, "power": {"preset": "zephyr-bluetooth", "from": ["prj.conf", "boards/*.conf"]}}


def conf(level):
    """The power is on line 2."""
    return f"CONFIG_BT=y\nCONFIG_BT_CTLR_TX_PWR_{level}=y\n"


def product(folder="", level="0", **keys):
    files = {"d.rf.yaml": declaration({"ble": BOUND}, **keys), "prj.conf": conf(level), "main.c": "int x;\n"}
    return {folder + name: text for name, text in files.items()}


def reading(path):
    """A declaration that is bound to this file."""
    return declaration({"ble": {**BLE, "power": {"preset": "zephyr-bluetooth", "from": path}}})


def changes(run):
    return [(c["field"], c["before"], c["after"]) for d in run.json["devices"] for c in d["changes"]]


def blamed(run):
    return [(f["path"], f["line"]) for f in run.json["findings"] if f["severity"] == "error"]
