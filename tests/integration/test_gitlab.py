"""The GitLab job of docs/setup.md, run as its shell would."""

import os
import subprocess
import sys

import pytest
from ruamel.yaml import YAML

from tests.firmware import product
from tests.history import LOOSER, ZEROS, commit_on
from tests.test_docs import blocks


@pytest.mark.parametrize(
    ("variable", "status"), [("CI_MERGE_REQUEST_DIFF_BASE_SHA", 1), ("CI_COMMIT_BEFORE_SHA", 1), ("OTHER", 0)]
)
def test_a_request_and_a_push_are_both_compared(project, variable, status):
    job = YAML(typ="safe").load(next(block for block in blocks("docs/setup.md") if " script:" in block))
    told = {"CI_COMMIT_BEFORE_SHA": ZEROS, variable: commit_on(project, "main", product())}
    project.commit(LOOSER)
    path = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
    script = "\n".join(line for line in job["rfcheck"]["script"] if not line.startswith("pip "))
    done = subprocess.run(["sh", "-ec", script], env=os.environ | told | {"PATH": path}, check=False)
    assert done.returncode == status
