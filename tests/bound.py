"""Reading a binding the way a user does: through `rfcheck check`."""

from tests.project import BLE


def check_bound(project, binding, files, key="power"):
    project.write(files)
    return project.check({"r": BLE | {key: binding}}, distance="100 m")


def dbm(project, binding, files):
    run = check_bound(project, binding, files)
    assert run.status == 0, run.out
    return run.json["devices"][0]["radios"][0]["power_dbm"]


def unresolved(project, binding, files, key="power"):
    """The one finding of a binding that must not resolve."""
    run = check_bound(project, binding, files, key)
    assert run.status == 2, run.out
    (finding,) = run.json["findings"]
    assert finding["id"] == "binding-unresolved", finding
    assert "fix: " in finding["message"]
    return finding


def expect(project, binding, files, expected):
    """`expected` is a power in dBm, or a part of the message that refuses one."""
    if isinstance(expected, str):
        assert expected in unresolved(project, binding, files)["message"]
    else:
        assert dbm(project, binding, files) == expected
