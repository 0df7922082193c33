"""GNU make, wrapped to be wrong or merely different, against the shipped cases."""

import re

import pytest
from harness_support import GNU, script, write
from idle_makes import passed_by

from make_conformance.corpus import profiles
from make_conformance.runner import new_workspace
from make_conformance.sandbox.file_changes import disallowed

SECTIONS = ("4.5", "9.3", "10.2", "10.4")  # where makes write the most files
REAL = f'(exec -a "$0" {GNU} "$@")'
MISSING_FOLDER = re.compile(r"^(\w+)/%\S*:", re.M)


@pytest.fixture(scope="module")
def required(shipped_cases):
    return [case for case in shipped_cases() if case.basis == "manual" and not case.requires]


@pytest.fixture
def passed(tmp_path):
    def passed(body, cases):
        assert cases
        path = write(tmp_path / "wrapped", f"#!/usr/bin/env bash\nset -o pipefail\n{body}\n")
        path.chmod(0o755)
        with new_workspace() as workspace:
            make = workspace.install(str(path))
            verdicts = {case.id: workspace.run_case(case, make).verdict for case in cases}
        return {name: verdict for name, verdict in verdicts.items() if verdict != "fails"}

    return passed


def test_every_shipped_step_has_all_its_files_compared(shipped_cases):
    cases = [case for profile in profiles.PROFILES.values() for case in shipped_cases(profile)]
    assert [case.id for case in cases if any(step.writes is None for step in case.steps)] == []


@pytest.mark.parametrize(
    ("misdeed", "change"),
    [
        (": >junk.tmp", {"junk.tmp": "created"}),
        ("rm -f Makefile", {"Makefile": "removed"}),
        ("touch Makefile", {"Makefile": "touched"}),
    ],
)
def test_a_make_that_meddles_with_a_file_passes_nothing(passed, required, misdeed, change):
    cases = [case for case in required if case.section.startswith(SECTIONS) and case.steps[0].makefile]
    cases = [case for case in cases if not case.steps[0].signal]  # it ends the script before the misdeed
    # Of the cases whose first step plainly forbids the change, a sample is enough.
    doubtful = [case for case in cases if case.steps[0].inherit or not disallowed(case.steps[0], change)]
    assert passed(f"{REAL}; status=$?; {misdeed}; exit $status", doubtful + cases[::20]) == {}


def test_a_make_that_creates_a_missing_folder_fails(passed, required):
    def lacks_a_folder(step):
        there = {name.partition("/")[0] for name in step.files}
        return "mkdir" not in step.makefile and set(MISSING_FOLDER.findall(step.makefile)) - there

    cases = [case for case in required if case.steps[0].makefile and lacks_a_folder(case.steps[0])]
    create = r"mkdir -p . $(sed -n 's|^\([[:alnum:]_]*\)/%.*:.*|\1|p' Makefile)"
    assert passed(f"{REAL}; status=$?; {create}; exit $status", cases) == {}


def test_a_make_that_always_fails_and_quotes_its_input_passes_next_to_nothing(tmp_path, required):
    errors = [case for case in required if any(step.expect.status != "0" or step.gnu for step in case.steps)]
    quoting = script(tmp_path / "quoting", 'echo "make: *** cannot: $*" >&2; cat Makefile >&2; exit 2')
    with new_workspace() as workspace:
        found = passed_by(workspace, workspace.install(quoting), errors, "2")
    assert len(found) <= 5, found


def mention(cases, pattern):
    """Without those whose signal or terminal a wrapper's pipe would be in the way of."""
    plain = [case for case in cases if not any(step.signal or step.terminal for step in case.steps)]
    return [case for case in plain if re.search(pattern, repr(case.steps))]


def test_directory_messages_as_the_manual_shows_them_conform(passed, required):
    cases = mention(required, r"Entering|Leaving|print-directory|'-[a-z]*[wC]\b")
    as_shown = r"""s/^make[][0-9]*: \([A-Za-z]* directory\) '\(.*\)'\$/make: \1 \`\2'./"""
    found = passed(f'{REAL} | sed "{as_shown}"', cases)
    assert list(found) == [case.id for case in cases]
    assert "conforms" in found.values()


def test_a_version_text_of_its_own_conforms(passed, required):
    cases = mention(required, r"--version|--debug|--print-data-base|'-[a-z]*[vdp]\b")
    others = "Built for|Copyright .C.|License GPL|This is free software|There is NO WARRANTY"
    own = f"sed -E 's/^(# )?GNU Make 4.*/\\1Othermake 0.1, by its authors/; /^(# )?({others})/d'"
    assert list(passed(f"{REAL} | {own}", cases)) == [case.id for case in cases]
