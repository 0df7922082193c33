"""What a case says that make inherits, what it leaves behind, and what the machine must be able to do."""

import os
import resource
import subprocess

import psutil
import pytest
from harness_support import GNU, case, script, write_rule

from make_conformance import loader, runner
from make_conformance.case import Expect, GnuResult, Step
from make_conformance.corpus import gnumake_package
from make_conformance.errors import UsageError
from make_conformance.judge import judge
from make_conformance.makes import gnu_make
from make_conformance.process import Limits, process_table
from make_conformance.sandbox import Observation, needs
from make_conformance.tools.authoring.reproduction import lay_out


@pytest.fixture(scope="module")
def workspace():
    with runner.new_workspace() as opened:
        yield opened


@pytest.fixture(scope="module")
def gnu(workspace):
    return workspace.install("gnu")


def loaded(folder, entry):
    (one,) = loader.load_cases(write_rule(folder / "rule.yaml", entry))
    return one


@pytest.mark.parametrize(
    ("inherit", "recipe", "stdout"),
    [
        ({"umask": "077"}, "umask", "0077\n"),
        ({"limits": {"descriptors": 32}}, "ulimit -n", "32\n"),
        ({"limits": {"stack_bytes": 1 << 21}}, "ulimit -s", "2048\n"),
        ({"unprivileged": True}, ": >a; chmod 0 a; cat a 2>/dev/null || echo denied", "denied\n"),
        ({"ignored_signals": ["SIGHUP"]}, "kill -HUP $$$$; echo alive", "alive\n"),
        ({"open_descriptors": [7]}, "(echo x >&7) 2>/dev/null && echo open", "open\n"),
        ({"stderr": "stdout"}, "echo joined >&2", "joined\n"),
        ({"stderr": "full"}, "echo x >&2 || echo full", "full\n"),
        ({"stderr": "broken"}, "trap '' PIPE; echo x >&2 || echo broken", "broken\n"),
        ({"environment": ["ODD", "A=first"]}, "echo $(A)", "first\n"),
    ],
)
def test_each_setting_reaches_the_make(workspace, gnu, tmp_path, inherit, recipe, stdout):
    run = workspace.run_case(loaded(tmp_path, case("a", f"@{recipe}", stdout, inherit=inherit)), gnu)
    if run.verdict == "skipped":
        pytest.skip(run.reason)
    assert run.verdict == "identical"
    assert workspace.run_case(loaded(tmp_path, case("a", f"@{recipe}", stdout)), gnu).verdict == "fails" or (
        "unprivileged" in inherit
    )


def test_a_limit_of_one_process_makes_every_fork_fail(workspace, gnu, tmp_path):
    run = workspace.run_case(loaded(tmp_path, case("a", inherit={"limits": {"processes": 1}})), gnu)
    if run.verdict == "skipped":
        pytest.skip(run.reason)
    assert (run.observations[0].stdout, run.observations[0].status) == ("", "2")
    assert "cannot start the make" not in run.observations[0].stderr


def test_a_make_that_cannot_start_under_a_memory_limit_is_skipped(workspace, gnu, tmp_path):
    limited = loaded(tmp_path, case("a", inherit={"limits": {"memory_bytes": 1 << 30}}))
    if (run := workspace.run_case(limited, gnu)).verdict == "skipped":
        pytest.skip(run.reason)
    assert run.verdict == "identical"
    greedy = script(tmp_path / "greedy", f'test "$(ulimit -v)" = 1048576 && exit 1\nexec {GNU} "$@"')
    assert workspace.run_case(limited, workspace.install(greedy)).reason == "requires memory-limit"
    idle = workspace.install(script(tmp_path / "idle", "exit 0"))
    assert workspace.run_case(limited, idle).verdict == "fails"


@pytest.mark.parametrize(
    ("inherit", "unmet"),
    [
        ({"limits": {"descriptors": 100}, "open_descriptors": [79]}, []),
        ({"limits": {"descriptors": 101}}, ["a limit on descriptors of at least 101"]),
        ({"open_descriptors": [80]}, ["a limit on descriptors of at least 81"]),
    ],
)
def test_a_limit_above_the_machine_s_own_skips_the_case(gnu, tmp_path, monkeypatch, inherit, unmet):
    monkeypatch.setattr(resource, "getrlimit", lambda kind: (80, 100))
    assert needs.unmet(loaded(tmp_path, case("a", inherit=inherit)), gnu, str(tmp_path)) == unmet


def test_the_script_of_show_into_inherits_the_same(gnu, tmp_path):
    one = loaded(tmp_path, case("a", "@umask", inherit={"umask": "027"}))
    script_path = lay_out(one, 0, gnu, tmp_path / "out", Limits())
    assert subprocess.run([script_path], capture_output=True, text=True).stdout == "0027\n"


@pytest.mark.parametrize(
    ("key", "misdeed", "reason"),
    [
        ("no_temporary_files", ': >"$TMPDIR/left"', "left 1 temporary file"),
        (
            "same_stream_flags",
            "dd if=/dev/null oflag=nonblock 2>/dev/null",
            "left the flags of stdout changed",
        ),
    ],
)
def test_what_a_make_leaves_behind_fails_only_where_the_case_asks(
    workspace, gnu, tmp_path, key, misdeed, reason
):
    untidy = workspace.install(script(tmp_path / "untidy", f'{misdeed}\nexec {GNU} "$@"'))
    asking = loaded(tmp_path, case("a", expect={key: True}))
    assert workspace.run_case(asking, gnu).verdict == "identical"
    assert workspace.run_case(asking, untidy).reason == reason
    assert workspace.run_case(loaded(tmp_path, case("a")), untidy).verdict == "identical"


def test_a_bad_inherit_is_refused_with_its_line(tmp_path):
    with pytest.raises(UsageError, match=r"rule.yaml:3: bad value for `umask`: expected three octal"):
        loaded(tmp_path, case("a", inherit={"umask": "9"}))
    with pytest.raises(UsageError, match=r"rule.yaml:3: unknown limit `memory`; expected one of `desc"):
        loaded(tmp_path, case("a", inherit={"limits": {"memory": 1}}))


@pytest.mark.parametrize(
    ("ar", "is_skipped"), [("exit 1", True), ("echo m.o 1970", True), ("echo 2001", False)]
)
def test_an_ability_is_found_by_trying_it(gnu, tmp_path, monkeypatch, ar, is_skipped):
    script(tmp_path / "bin/ar", ar)
    monkeypatch.setattr(needs, "tool_path", lambda: f"{tmp_path}/bin:/usr/bin:/bin")
    one = loaded(tmp_path, case("a", requires=["ar-dates"]))
    assert needs.unmet(one, gnu, str(tmp_path)) == (["ar-dates"] if is_skipped else [])


@pytest.mark.parametrize(
    "report", ["==7==ERROR: AddressSanitizer: heap-use-after-free", "a.c:1:2: runtime error: x"]
)
def test_a_sanitizer_s_report_is_a_crash_even_where_an_error_is_expected(report):
    step = Step(expect=Expect(stderr="{{lines}}\n", status="2"))
    assert judge(step, Observation("", f"make: *** {report}\n", "2")).reason.startswith("crash")


def test_exact_does_not_pin_the_wording_of_gnu_make_s_side():
    step = Step(expect=Expect(stdout="a\n", exact=["stderr"]), gnu=GnuResult(stderr="overriding recipe\n"))
    assert judge(step, Observation("a\n", "replacing commands\n", "0")).verdict == "conforms"
    assert judge(step, Observation("b\n", "replacing commands\n", "0")).verdict == "fails"


def test_a_run_goes_on_without_proc(monkeypatch, tmp_path):
    monkeypatch.setattr(psutil, "PROCFS_PATH", str(tmp_path / "none"), raising=False)
    assert process_table.usage_of_session(1).memory_bytes == 0
    assert process_table.working_under(str(tmp_path)) == []


def test_on_macos_a_running_status_does_not_mean_busy(monkeypatch):
    session = os.getsid(0)
    assert not process_table.usage_of_session(session).is_waiting
    monkeypatch.setattr(psutil, "MACOS", True)
    assert process_table.usage_of_session(session).is_waiting


def test_gnu_is_the_real_program_of_the_right_release(tmp_path, monkeypatch):
    files = {
        "gnumake.scripts/make": script(tmp_path / "real", "echo GNU Make 4.4.1"),
        "bin/make": script(tmp_path / "launcher", "echo GNU Make 4.4.1"),
    }
    monkeypatch.setattr(gnumake_package, "file", files.get)
    monkeypatch.setenv("PATH", "")
    assert gnu_make.program.__wrapped__() == files["gnumake.scripts/make"]
    files.pop("gnumake.scripts/make")
    script(tmp_path / "launcher", "echo GNU Make 4.3")
    with pytest.raises(UsageError, match=r"needs GNU make 4\.4\.1"):
        gnu_make.program.__wrapped__()
