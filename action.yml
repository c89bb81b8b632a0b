name: rfcheck
description: Fail the build when a firmware or hardware change breaks RF exposure compliance
branding:
  icon: radio
  color: orange

inputs:
  path:
    description: Declarations or folders, one on each line. By default, every declaration in the repository.
  base:
    description: The commit or branch to compare with, or `BRANCH...` for where the checkout left it. By default, that of the pull request, push or merge queue.
  strict:
    description: With `true`, warnings fail the step too.
    default: "false"
  build:
    description: A folder that compiling wrote to. Its config and flags are read in place of those that are inferred.
  variant:
    description: Judge only this variant, or this build.
  sarif:
    description: A file to write SARIF to, for code scanning.
  exhibit:
    description: A folder to write each device's RF exposure exhibit to.
  exhibit-for:
    description: Regulators, like `fcc, ised`. Each gets its own short exhibit, in place of the full record.
  exhibit-format:
    description: "`html`, `md` or `pdf`."
    default: html
  working-directory:
    description: Where the repository is checked out. The other paths are relative to it.
    default: .
  python:
    description: The Python to run with. By default, the first of 3.11 or later on the PATH or in the runner's tool cache.

outputs:
  status:
    description: "`pass`, `fail`, or `error` if something could not be checked."
    value: ${{ steps.check.outputs.status }}
  errors:
    description: How many findings are errors.
    value: ${{ steps.check.outputs.errors }}
  warnings:
    description: How many findings are warnings.
    value: ${{ steps.check.outputs.warnings }}
  base:
    description: The commit that was compared with, if any.
    value: ${{ steps.check.outputs.base }}
  json:
    description: The path of the whole result as JSON.
    value: ${{ steps.check.outputs.json }}
  sarif:
    description: The path of the SARIF file, if one was written.
    value: ${{ steps.check.outputs.sarif }}
  exhibit:
    description: The path of the exhibits' folder, if they were written.
    value: ${{ steps.check.outputs.exhibit }}

runs:
  using: composite
  steps:
    - id: check
      name: Check RF exposure
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        RFCHECK_PATH: ${{ inputs.path }}
        RFCHECK_BASE: ${{ inputs.base }}
        RFCHECK_STRICT: ${{ inputs.strict }}
        RFCHECK_BUILD: ${{ inputs.build }}
        RFCHECK_VARIANT: ${{ inputs.variant }}
        RFCHECK_SARIF: ${{ inputs.sarif }}
        RFCHECK_EXHIBIT: ${{ inputs.exhibit }}
        RFCHECK_EXHIBIT_FOR: ${{ inputs.exhibit-for }}
        RFCHECK_EXHIBIT_FORMAT: ${{ inputs.exhibit-format }}
        RFCHECK_PYTHON: ${{ inputs.python }}
      # -I keeps the checked-out repository off Python's path, so that no file in it can pose as a module.
      run: |
        cannot() {
          echo "status=error" >> "$GITHUB_OUTPUT"
          echo "::error title=rfcheck::$1"
          exit 2
        }
        candidates=(python3 python python3.15 python3.14 python3.13 python3.12 python3.11)
        # ubuntu-22.04 has 3.10 on the PATH, and newer ones in the tool cache.
        candidates+=("$RUNNER_TOOL_CACHE"/Python/3.*/*/{bin/python3,python.exe})
        if [ -n "$RFCHECK_PYTHON" ]; then candidates=("$RFCHECK_PYTHON"); fi
        venv="$(mktemp -d "$RUNNER_TEMP/rfcheck.XXXXXX")"
        for python in "${candidates[@]}" ""; do
          [ -n "$python" ] || cannot "rfcheck needs Python 3.11 or later with venv: run actions/setup-python first."
          if "$python" -I -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2> /dev/null; then
            "$python" -I -m venv --clear "$venv" && break
          fi
        done
        python="$venv/bin/python"
        [ -e "$python" ] || python="$venv/Scripts/python.exe"
        extra=""
        case "$RFCHECK_EXHIBIT_FORMAT" in [Pp][Dd][Ff]) extra="[pdf]" ;; esac
        (cd "$GITHUB_ACTION_PATH" && "$python" -I -m pip install --quiet --disable-pip-version-check ".$extra") ||
          cannot "rfcheck could not be installed; pip says why above."
        "$python" -I -X utf8 -m rfcheck.action
