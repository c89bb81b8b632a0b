"""Finds where this copy of rfcheck came from, so that a colleague or a CI job can get it too."""

import json
import os
import re
import shutil
import sys
import sysconfig
from importlib import metadata
from typing import NamedTuple
from urllib.parse import urlsplit
from urllib.request import url2pathname

from rfcheck.tree import git


class Origin(NamedTuple):
    url: str
    commit: str

    @property
    def on_github(self) -> str | None:
        """The repository as `owner/name`, if it is on GitHub."""
        match = re.fullmatch(r"\w+://(?:\w+@)?github\.com/([\w.-]+/[\w.-]+?)(?:\.git)?/?", self.url)
        return match[1] if match else None


def origin() -> Origin | None:
    """The origin in the installer's record (PEP 610). A clone on this machine stands for its own remote."""
    try:
        record = json.loads(metadata.distribution("rfcheck").read_text("direct_url.json") or "")
        url, commit = record["url"], record.get("vcs_info", {}).get("commit_id", "")
        if url.startswith("file:"):
            url, commit = git.published(url2pathname(urlsplit(url).path)) or ("", "")
    except (metadata.PackageNotFoundError, ValueError, KeyError):
        return None
    url = re.sub(r"^(\w+@[\w.-]+):/?", r"ssh://\1/", url)
    # The address goes into a committed file, and what stands before its host may be a token.
    url = re.sub(r"^(https?://)[^/]*@", r"\1", url)
    is_shared = re.fullmatch(r"(https?|ssh)://(\w+@)?[\w.:-]+/[\w./~%+-]+", url)
    is_whole = not record.get("subdirectory") and re.fullmatch(r"[0-9a-f]{40,64}", commit)
    return Origin(url, commit) if is_shared and is_whole else None


def program() -> str | None:
    """The path of the `rfcheck` that is running."""
    folders = [os.path.dirname(sys.argv[0]), sysconfig.get_path("scripts")]
    found = shutil.which("rfcheck", path=os.pathsep.join(filter(None, folders))) or shutil.which("rfcheck")
    return os.path.abspath(found).replace(os.sep, "/") if found else None


def is_always_on_path() -> bool:
    """Whether rfcheck is on the PATH outside a virtual environment, which is there only while active."""
    found = shutil.which("rfcheck")
    return bool(found and not os.path.exists(os.path.join(os.path.dirname(found), "..", "pyvenv.cfg")))
