"""The commit that a workflow's event should be compared with."""

import json
import os
import re
from functools import reduce
from typing import Any

from rfcheck.errors import invalid, quoted
from rfcheck.tree import git


def find_base(named: str) -> str | None:
    """The commit that the user named, or else the event's. None if the event has none within reach."""
    if named:
        commit = (
            git.commit_id(named)
            or git.commit_id(f"origin/{named}")
            or git.fetch(named.removeprefix("origin/"))
        )
        if commit is None:
            fix = "check the name, or give actions/checkout `fetch-depth: 0`"
            raise invalid(f"the base {quoted(named)} is not in the clone, and cannot be fetched", fix=fix)
        return commit
    wanted = _of_event(_event())
    return (git.commit_id(wanted) or git.fetch(wanted)) if wanted else None


def _event() -> Any:
    try:
        with open(os.environ["GITHUB_EVENT_PATH"], encoding="utf-8") as file:
            return json.load(file)
    except (KeyError, OSError, ValueError):
        return {}


def _of_event(event: Any) -> str | None:
    if not (isinstance(event, dict) and "pull_request" in event):
        return _commit_at(event, "merge_group", "base_sha") or _commit_at(event, "before")
    # The default checkout is the pull request merged into its target, which may since have moved on.
    parents = git.parents_of_head()
    if len(parents) == 2 and git.commit_id("HEAD") != _commit_at(event, "pull_request", "head", "sha"):
        return parents[0]
    target = _commit_at(event, "pull_request", "base", "sha")
    return target and (git.merge_base(target, "HEAD") or target)


def _commit_at(event: Any, *keys: str) -> str | None:
    """The first push of a branch has zeros for a commit."""
    value = reduce(lambda data, key: data.get(key) if isinstance(data, dict) else None, keys, event)
    return value if isinstance(value, str) and re.fullmatch(r"(?!0+$)[0-9a-f]{40,64}", value) else None
