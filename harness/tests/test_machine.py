"""A fault of the machine ends the run, and is never the make's failure."""

import os
import resource
from types import SimpleNamespace

import pytest
from harness_support import GNU, case, cli, run_pytest, script, write, write_rule

import make_conformance
from make_conformance.errors import UsageError

KNOWN = "make-conformance baseline 1\n[mine]\nrule::a identical\nrule::b identical\n"


def run(folder, *cases, make="gnu"):
    return make_conformance.run(make, cases=write_rule(folder / "rule.yaml", *cases), jobs=1)


@pytest.mark.parametrize(
    "front", [lambda folder, *rest: cli(folder, "run", "-j1", *rest), run_pytest], ids=["cli", "pytest"]
)
def test_a_deleted_make_is_exit_2_and_leaves_the_baseline_alone(tmp_path, front):
    mine = script(tmp_path / "mine", f'exec {GNU} "$@"')
    write_rule(tmp_path / "rule.yaml", case("a", f"@rm {mine}; echo hi"), case("b"))
    known = write(tmp_path / "known", KNOWN)
    options = ["--make", "mine=./mine", "--cases", "rule.yaml", "--baseline", "known", "--update-baseline"]
    done = front(tmp_path, *options)
    assert done.returncode == 2
    assert "the make was deleted during the run" in done.stdout + done.stderr
    assert known.read_text() == KNOWN


@pytest.mark.parametrize(
    ("damage", "message"), [("rm inner", "can no longer be started"), ("echo >>outer", "was changed")]
)
def test_a_make_that_is_rebuilt_or_deleted_behind_a_script(tmp_path, damage, message):
    outer = script(tmp_path / "outer", f'exec {script(tmp_path / "inner", f"exec {GNU} $@")} "$@"')
    with pytest.raises(UsageError, match=message):
        run(tmp_path, case("a", f"@cd {tmp_path}; {damage}; echo hi"), case("b"), make=outer)


@pytest.mark.parametrize("shortage", [{"f_bavail": 10}, {"f_favail": 3}])
def test_a_temporary_folder_that_fills_up(tmp_path, monkeypatch, shortage):
    def statvfs(path):
        roomy = dict.fromkeys(["f_blocks", "f_bavail", "f_bfree", "f_files", "f_favail"], 10**6)
        lacking = shortage if (tmp_path / "full").exists() else {}
        return SimpleNamespace(**roomy | lacking, f_frsize=4096, f_flag=0)

    monkeypatch.setattr(os, "statvfs", statvfs)
    with pytest.raises(UsageError, match="no space is left in the temporary folder"):
        run(tmp_path, case("a", f"@touch {tmp_path}/full"))


def test_a_full_disk_is_noticed_by_its_message_unless_the_case_asks_for_it(tmp_path):
    complaint = "@printf 'cp: No space left %s device' on >&2"
    with pytest.raises(UsageError, match="filled up during rule::a"):
        run(tmp_path, case("a", complaint))
    assert run(tmp_path, case("a", complaint + " # /dev/full")).results[0].verdict == "fails"


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_stream_that_the_case_makes_full_is_not_a_full_disk(tmp_path):
    complains = case("a", "@printf 'write error: No space left %s device' on >&2", inherit={"stdout": "full"})
    assert run(tmp_path, complains).results[0].verdict == "fails"


def test_too_few_descriptors(tmp_path):
    write_rule(tmp_path / "rule.yaml", case("a"))
    options = {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (16, 16))}
    done = cli(tmp_path, "run", "--make", "gnu", "--cases", "rule.yaml", **options)
    assert done.returncode == 2
    assert "ulimit -n" in done.stderr
