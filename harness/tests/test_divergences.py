"""The snapshots, in a small copy of this repository's set-up."""

from pathlib import Path

import pytest
from harness_support import case, run_pytest, write, write_rule

ERRATUM = case(
    "flags", "@echo $(intcmp -2,-1,rv,-rv)", "rv\n", erratum="order", gnu={"stdout": "-rv\n"}, note="A dash."
)
SNAPSHOT = """\
rule::flags
section: 10.3 Variables Used by Implicit Rules
erratum: order

rule:
    The rule under test.
note:
    A dash.

Makefile:
    all:
    \t@echo $(intcmp -2,-1,rv,-rv)
command: make

the oracle:
    stdout:
        rv↵
    stderr: (empty)
    status: 0

GNU make:
    stdout:
        -rv↵
    stderr: (empty)
    status: 0
"""


@pytest.fixture
def project(tmp_path):
    write(tmp_path / "conftest.py", (Path(__file__).parents[2] / "conftest.py").read_text())
    write_rule(tmp_path / "cases" / "rule.yaml", ERRATUM, case("plain"), section="10.3")
    return tmp_path


def snapshots(project):
    return {path.name: path.read_text() for path in (project / "reports" / "divergences").glob("*")}


def test_a_new_divergence_fails_until_it_is_accepted(project):
    done = run_pytest(project)
    assert "1 failed, 4 passed" in done.stdout
    assert "the divergence between the oracle and GNU make is new" in done.stdout
    assert snapshots(project) == {}
    assert run_pytest(project, "--snapshot-update").returncode == 0
    assert snapshots(project) == {"10.3-rule--flags.txt": SNAPSHOT}
    assert run_pytest(project).returncode == 0


def test_stale_snapshots_fail_in_parallel_until_they_are_accepted(project):
    folder = project / "reports" / "divergences"
    write(folder / "10.3-rule--flags.txt", SNAPSHOT.replace("-rv", "-r"))
    write(folder / "10.3-rule--plain.txt", SNAPSHOT)
    write(folder / "10.3-gone--case.txt", SNAPSHOT)
    done = run_pytest(project, "-n2")
    assert "3 failed, 2 passed" in done.stdout
    assert "flags.txt: the divergence between the oracle and GNU make has changed" in done.stdout
    assert "plain.txt: the divergence has vanished" in done.stdout
    assert "10.3-gone--case.txt: its case is gone" in done.stdout
    assert run_pytest(project, "-n2", "--snapshot-update").returncode == 0
    assert snapshots(project) == {"10.3-rule--flags.txt": SNAPSHOT}


def test_no_snapshot_excuses_a_case_on_which_gnu_is_not_identical(project):
    write_rule(project / "cases" / "rule.yaml", case("worded", stdout="hi\nmake: bye\n"))
    done = run_pytest(project, "--snapshot-update")
    assert done.returncode == 1
    assert "own cases, gnu must be identical" in done.stdout
    assert "own cases, oracle-gnu must be identical" in done.stdout
    assert snapshots(project) == {}


def test_an_erratum_that_the_oracle_lacks_fails(project):
    unknown = case("unknown", stdout="ho\n", erratum="unknown", gnu={"stdout": "hi\n"})
    write_rule(project / "cases" / "rule.yaml", unknown)
    done = run_pytest(project, "--snapshot-update")
    assert done.returncode == 1
    assert "The oracle takes GNU make's side of unknown" in done.stdout


def test_a_snapshot_holds_nothing_that_the_case_leaves_free(project):
    quirk = case(
        "odd", "@echo $$$$; echo kept; echo $(intcmp -2,-1,rv,-rv)", "{{lines}}\nkept\n-rv\n", basis="quirk"
    )
    write_rule(project / "cases" / "rule.yaml", quirk)
    assert run_pytest(project, "--snapshot-update").returncode == 0
    (text,) = snapshots(project).values()
    assert "the oracle:\n    stdout:\n        {{lines}}↵\n        kept↵\n    stderr" in text
