"""The commit that a workflow's event should be compared with."""

import os
from contextlib import suppress

from rfcheck.action import fetching
from rfcheck.action.fetching import OutOfReach
from rfcheck.action.runner import Event
from rfcheck.errors import InputError, invalid, quoted
from rfcheck.run.history import own_start
from rfcheck.tree import git


def find_base(named: str, event: Event) -> str | None:
    """The commit that the user named, or else the event's base. None if it has none, like a scheduled run."""
    if event.name == "pull_request_target" and git.top_level() and not _holds_request(event):
        raise _not_the_request()
    if named and not _is_pushed_branch(named, event):
        return _named(named)
    if event.at("pull_request") is not None or event.name.startswith("pull_request"):
        return _of_pull_request(event, _head())
    if event.at("merge_group") is not None or event.name == "merge_group":
        _head()
        return fetching.commit(_required(event, "merge_group.base_sha"))
    if (event.at("before") is not None or event.name == "push") and not event.at("deleted"):
        return _of_push(event, _head())
    return None


def replaced_commit(event: Event, base: str) -> str | None:
    """The commit that a push replaced, unless it is the base or a force-push left it out of reach."""
    if (before := event.commit("before")) and before != base and event.at("pull_request") is None:
        with suppress(OutOfReach):
            return before if fetching.fork_point(fetching.commit(before), base) else None
    return None


def _is_pushed_branch(named: str, event: Event) -> bool:
    """Whether the push is to the branch that `base` names, which would be compared with itself."""
    name = named.removesuffix("...")
    for prefix in ("refs/heads/", "refs/remotes/", "origin/"):
        name = name.removeprefix(prefix)
    return event.name == "push" and event.text("ref") == f"refs/heads/{name}"


def _named(text: str) -> str:
    name = text.removesuffix("...")
    try:
        head = _head()
        base = git.commit_id(name) or git.commit_id(f"origin/{name}")
        base = base or fetching.commit(name.removeprefix("origin/"))
        found = base if name == text else fetching.fork_point(head, base)
    except OutOfReach as error:
        fix = "check the name, or give actions/checkout `fetch-depth: 0`"
        raise invalid(f"the base cannot be read: {error}", fix=fix) from None
    if found is None:
        raise invalid(f"the base {quoted(name)} shares no commit with the checkout", fix="remove the `...`")
    return found


def _of_pull_request(event: Event, head: str) -> str:
    tip, parents = event.commit("pull_request.head.sha"), git.parents(head)
    # The default checkout is the request merged into its target, which may since have moved on.
    if len(parents) == 2 and (tip is None or tip in parents):
        return fetching.commit(parents[1] if parents[0] == tip else parents[0])
    target = fetching.commit(_required(event, "pull_request.base.sha"))
    if tip and not _holds_request(event):
        # Anything else is taken for the request as an earlier step rebased it.
        is_on_target = git.current_branch() == f"refs/heads/{event.text('pull_request.base.ref')}"
        if is_on_target or git.is_ancestor(head, target):
            raise _not_the_request()
    if git.is_ancestor(target, head) or target in parents:
        return target
    return fetching.fork_point(head, target) or target


def _of_push(event: Event, head: str) -> str | None:
    before, default = event.commit("before"), event.text("repository.default_branch")
    ref = event.text("ref") or os.environ.get("GITHUB_REF") or git.current_branch()
    if not before and not event.text("before").startswith("0" * 40):
        _required(event, "before")
    if not default or ref == f"refs/heads/{default}" or (before and not ref):
        return before and fetching.commit(before)
    try:
        fork = fetching.fork_point(head, fetching.branch(default))
    except OutOfReach:
        if not before or event.at("forced"):
            raise
        fork = None
    if fork is None:
        return before and fetching.commit(before)
    # The branch is here down to the fork, so an earlier commit that is missing is no part of its own work.
    return own_start(before and git.commit_id(before), head, fork)


def _holds_request(event: Event) -> bool:
    tip = event.commit("pull_request.head.sha")
    if event.at("pull_request.merged") and git.commit_id("HEAD") == event.commit(
        "pull_request.merge_commit_sha"
    ):
        return True
    return tip is not None and (tip in git.parents("HEAD") or git.is_ancestor(tip, "HEAD"))


def _not_the_request() -> InputError:
    return invalid(
        "the checkout does not hold the pull request, so a verdict would say nothing of it",
        fix="run on `pull_request`, and give actions/checkout no `ref`; rfcheck needs no token or secret",
    )


def _head() -> str:
    if head := git.commit_id("HEAD"):
        return head
    fix = "check out with actions/checkout; in a container, install git before that step"
    raise OutOfReach(f"git finds no commit here: {git.refusal() or 'the repository is empty'}", fix)


def _required(event: Event, path: str) -> str:
    if commit := event.commit(path):
        return commit
    raise OutOfReach(f"the event has no commit at `{path}`", "name a commit in the input `base`")
