"""Half-built makes, interruptions and full disks."""

import json
import os
import resource
import signal
import subprocess
import sys

import pytest
from harness_support import (
    CLI,
    PYTEST,
    Lifeline,
    case,
    cli,
    environment,
    misbehaving_make,
    script,
    write_rule,
)
from idle_makes import passed_by
from msgspec.structs import replace

from make_conformance import loader, results
from make_conformance.corpus.profiles import PROFILES
from make_conformance.process import Limits
from make_conformance.runner import Workspace, new_workspace

EAT_MEMORY = f"exec '{sys.executable}' -S -c 'import signal; kept = b\"x\" * (100 << 20); signal.pause()'"
MISBEHAVE = case("odd", "@echo hi # misbehave")


def run_odd_make(tmp_path, body, **limits):
    """The result of a case on which the make misbehaves, after which a plain case must still pass."""
    odd, plain = loader.load_cases(write_rule(tmp_path / "rule.yaml", MISBEHAVE, case("plain")))
    with new_workspace() as workspace:
        make = workspace.install(misbehaving_make(tmp_path, body))
        run = Workspace(workspace.folder, Limits(**limits)).run_case(odd, make)
        assert workspace.run_case(plain, make).verdict == "identical"
        assert not [name for name in os.listdir(workspace.folder) if name.startswith("case-")]
    assert not os.path.exists(workspace.folder)
    return results.result_of(odd, make.name, run)


@pytest.mark.parametrize(
    ("body", "limits", "reason"),
    [
        ("sleep 600", {"seconds": 0.2}, "time-out: still running after 0.2 seconds"),
        ("trap '' TERM INT HUP; while :; do sleep 600; done", {"seconds": 0.2}, "time-out"),
        ("kill -STOP $$", {"seconds": 0.2}, "time-out"),
        ("exec >&- 2>&-; sleep 600", {"seconds": 0.2}, "time-out"),
        ("yes", {}, "flood: more than 1,048,576 bytes"),
        ("yes >&2", {}, "flood"),
        (EAT_MEMORY, {"memory_bytes": 50 << 20}, "out of memory: used more than 50 MiB"),
        ("exec yes >big", {"file_bytes": 1 << 20}, "crash: ended with SIGXFSZ"),
        ("echo hi; kill -SEGV $$", {}, "crash: ended with SIGSEGV"),
        (r"printf '\377\000\033[2J'", {}, "wrong stdout"),
        ("cat; read line </dev/tty", {}, "wrong stdout"),
        ("echo hi; sleep 600 &", {"linger_seconds": 0.1}, "left a process behind"),
        ('echo hi; rm -r "$PWD"', {}, "removed its folder"),
        ('echo hi; rm -r "$TMPDIR"', {}, "removed its folder"),
        ("echo hi; mkdir -p a/b; chmod 0 a/b a . ..", {}, "its folder"),
    ],
)
def test_a_faulty_make_fails_with_the_reason(tmp_path, body, limits, reason):
    result = run_odd_make(tmp_path, body, **limits)
    assert result.verdict == "fails"
    assert reason in result.reason


def test_a_flood_does_not_swell_the_result(tmp_path):
    [seen] = run_odd_make(tmp_path, "yes").observed
    assert len(seen.stdout) < results.MAX_KEPT_TEXT + 100


@pytest.mark.parametrize("start", ["", "setsid", "env -i setsid"])
def test_no_stray_process_outlives_the_run(tmp_path, start):
    lifeline = Lifeline(tmp_path / "lifeline")
    detach = f"{start} sh -c 'echo >detached; exec sleep 600' >/dev/null 2>&1 &"
    result = run_odd_make(
        tmp_path, f"{lifeline.hold}; mkfifo detached; {detach} read line <detached; echo hi"
    )
    assert result.verdict == "identical"
    lifeline.wait_for_end()


def test_a_make_that_hangs_on_everything_is_given_up_on(tmp_path):
    write_rule(tmp_path / "cases" / "rule.yaml", *(case(f"c{number}") for number in range(50)))
    make = script(tmp_path / "hang", f"echo >>'{tmp_path}/starts'; sleep 600")
    done = cli(tmp_path, "run", "--make", make, "--cases", "cases", "--timeout", "0.2")
    assert done.returncode == 1
    assert "even on the simplest makefile" in done.stdout.split("Running")[0]
    assert "0 of 50 cases conform" in done.stdout
    (tmp_path / "starts").touch()
    assert len((tmp_path / "starts").read_text()) <= 2


@pytest.mark.parametrize(
    ("command", "number", "to_group"),
    [
        ([*CLI, "run", "--jobs=2"], signal.SIGINT, True),
        ([*CLI, "run", "--jobs=2"], signal.SIGTERM, False),
        ([*CLI, "run", "--jobs=1"], signal.SIGHUP, False),
        (PYTEST, signal.SIGTERM, False),
        ([*PYTEST, "-n2"], signal.SIGINT, True),
    ],
    ids=["ctrl-c", "sigterm", "sighup", "pytest-sigterm", "pytest-ctrl-c"],
)
def test_an_interrupted_run_leaves_nothing_and_changes_nothing(tmp_path, command, number, to_group):
    write_rule(tmp_path / "cases" / "rule.yaml", MISBEHAVE, case("plain"))
    lifeline = Lifeline(tmp_path / "lifeline")
    make = misbehaving_make(
        tmp_path, f"trap '' INT TERM; pwd >'{tmp_path}/where'; {lifeline.hold}; sleep 600"
    )
    old = "make-conformance baseline 1\n"
    (tmp_path / "known").write_text(old)
    with subprocess.Popen(
        [*command, f"--make={make}", "--cases=cases", "--baseline=known", "--update-baseline"],
        cwd=tmp_path,
        env=environment(),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),
    ) as harness:
        lifeline.wait_for_holder()
        (os.killpg if to_group else os.kill)(harness.pid, number)
        output = harness.communicate(timeout=60)[0]
    assert harness.returncode == (2 if "pytest" in command else 128 + number)
    assert b"Traceback" not in output
    lifeline.wait_for_end()
    assert not os.path.exists((tmp_path / "where").read_text().partition("/case-")[0])
    assert (tmp_path / "known").read_text() == old


def test_a_killed_worker_ends_the_run_with_a_message(tmp_path):
    write_rule(tmp_path / "cases" / "rule.yaml", MISBEHAVE, case("plain"))
    make = misbehaving_make(tmp_path, "kill -KILL $PPID")
    done = cli(tmp_path, "run", "--make", make, "--cases", "cases", "--jobs", "2")
    assert done.returncode == 2
    assert "a worker process was killed" in done.stderr


@pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="needs prlimit")
@pytest.mark.parametrize("options", [["--json", "kept"], ["--baseline", "kept", "--update-baseline"]])
def test_a_full_disk_leaves_the_old_file_whole(tmp_path, options):
    # A limit that is there from the start is refused, so the make of the last case sets it.
    limit = "import resource; resource.prlimit($PPID, resource.RLIMIT_FSIZE, (200, 200))"
    make = misbehaving_make(tmp_path, f"'{sys.executable}' -S -c \"{limit}\"; echo hi")
    write_rule(tmp_path / "cases" / "rule.yaml", *(case(f"case-{number}") for number in range(20)), MISBEHAVE)
    old = "make-conformance baseline 1\n" if "--baseline" in options else "an earlier result\n"
    (tmp_path / "kept").write_text(old)
    arguments = ["run", "--make", make, "--cases", "cases", "--jobs", "1", *options]
    done = cli(tmp_path, *arguments, env={"PYTHONDONTWRITEBYTECODE": "1"})
    assert (done.returncode, done.stderr) == (
        2,
        "make-conformance: kept: cannot be written: File too large\n",
    )
    assert (tmp_path / "kept").read_text() == old
    assert sorted(os.listdir(tmp_path)) == ["cases", "kept", "odd-make"]


def test_text_stays_text_in_the_terminal(tmp_path):
    evil = "\x1b[2J\x9b\u202e[bold]\r"
    write_rule(tmp_path / "cases" / "rule.yaml", case("odd", f"@echo '{evil}'", note=evil), rule=evil)
    make = script(tmp_path / "noisy", r"printf '\033]0;title\007\377[/red]\n'")
    done = cli(tmp_path, "run", "--make", make, "--cases", "cases", "--json", "out.json")
    assert done.returncode == 1
    assert r"\x1b[2J\x9b\u202e[bold]\r" in done.stdout
    assert r"+ \x1b]0;title\x07{{xff}}[/red]↵" in done.stdout
    assert done.stdout.replace("\n", "").replace("\t", "").isprintable()
    assert json.loads((tmp_path / "out.json").read_text())["results"][0]["note"] == evil.strip()


@pytest.mark.parametrize("profile", PROFILES)
@pytest.mark.parametrize(("status", "stderr"), [("0", ""), ("2", "make: *** Something is wrong.  Stop.\n")])
def test_a_make_that_never_does_its_job_passes_no_case(tmp_path, shipped_cases, profile, status, stderr):
    cases = shipped_cases(PROFILES[profile])
    with new_workspace() as workspace:
        make = workspace.install(script(tmp_path / "useless", f"printf '{stderr}' >&2; exit {status}"))
        assert passed_by(workspace, make, cases, status, stderr) == []
        # Real runs confirm a sample of the verdicts that were judged without one.
        sample = [replace(each, requires=[]) for each in cases[::100]]
        assert {workspace.run_case(each, make).verdict for each in sample} == {"fails"}
