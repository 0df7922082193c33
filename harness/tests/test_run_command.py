import json
import os
import signal
import subprocess
import xml.etree.ElementTree as ElementTree

import pytest
from harness_support import CLI, GNU, case, cli, script, verdicts, write, write_rule

from make_conformance import loader, results
from make_conformance.errors import UsageError
from make_conformance.selection import parse_selection, select

RUN = ("run", "--make", "gnu", "--cases", "cases")


@pytest.fixture
def project(tmp_path):
    cases = tmp_path / "cases"
    write_rule(cases / "a" / "good.yaml", case("one"), case("one-more", since="4.4"), section="6.1")
    write_rule(
        cases / "a" / "seen.yaml",
        case("worded", expect={"stdout": "hi\nmake: bye\n"}),
        section="6.10",
        basis="observed",
    )
    write_rule(
        cases / "bad.yaml", case("wrong", stdout="hi \n"), case("needy", requires=["nothing"]), section="5.2"
    )
    return tmp_path


def test_a_run_tells_what_fails_and_writes_every_report(project):
    reports = ["--json", "out/r.json", "--junit", "r.xml", "--html", "r.html", "--markdown", "r.md"]
    done = cli(project, *RUN, *reports)
    assert (done.returncode, done.stderr) == (1, "")
    assert f"gnu: {GNU} (GNU Make 4.4.1)" in done.stdout
    for text in ("section 5.2: The rule under test.", "\t@echo hi", "command: make", "- hi·↵", "+ hi↵"):
        assert text in done.stdout
    rows = [" ".join(line.split()) for line in done.stdout.splitlines()]
    assert "6 How to Use Variables 3 3 100.0% 2 66.6% 0 0" in rows
    assert "required by the manual 4 2 66.6% 2 66.6% 1 1" in rows
    assert "only observed in GNU make 1 1 100.0% 0 0.0% 0 0" in rows
    assert rows[-2:] == ["Sections that fail most on gnu:", "5.2 Recipe Echoing 1 of 1"]
    data = json.loads((project / "out" / "r.json").read_text())
    assert (data["format"], data["makes"]) == (
        1,
        [{"name": "gnu", "command": GNU, "version": "GNU Make 4.4.1"}],
    )
    assert [result["verdict"] for result in data["results"]] == [
        *["identical", "identical", "conforms", "skipped", "fails"]
    ]
    assert len(list(ElementTree.parse(project / "r.xml").iter("testcase"))) == 5
    assert "wrong" in (project / "r.html").read_text()
    assert "wrong" in (project / "r.md").read_text()


def test_only_strict_minds_a_result_that_merely_conforms(project):
    assert cli(project, *RUN, "--section", "6").returncode == 0
    assert cli(project, *RUN, "--section", "6", "--strict").returncode == 1


@pytest.mark.parametrize(
    ("options", "names"),
    [
        ({"sections": ["6.1"]}, ["one", "one-more"]),
        ({"sections": ["6.10", "05"]}, ["worded", "wrong", "needy"]),
        ({"ids": ["a/good::one"]}, ["one"]),
        ({"ids": ["good", "::w*g"]}, ["one", "one-more", "wrong"]),
        ({"basis": "observed"}, ["worded"]),
        ({"sections": ["6.1"], "gnu_version": "4.3"}, ["one"]),
        ({"sections": ["6.1"], "gnu_version": "4.4.0"}, ["one", "one-more"]),
        ({"sections": ["6.1"], "gnu_version": "4.10"}, ["one", "one-more"]),
    ],
)
def test_selection(project, options, names):
    assert [
        found.name for found in select(loader.load_cases(project / "cases"), parse_selection(**options))
    ] == names


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--section", "6", "--section", "7"], "nothing selected: no case matches --section 7"),
        (["--section", "six"], "--section six: expected a section number"),
        (["--make", "no-such-make"], "no such program"),
        (["--cases", "missing"], "missing: cannot be read"),
        (["--shard", "3/2"], "--shard 3/2: expected K/N"),
        (["--timeout", "nan"], "the time-out must be a positive number"),
        (["--json", "cases"], "cases: cannot be written: it is a folder"),
        (["--json", "r", "--html", "r"], "uses that file for something else"),
        (["--update-baseline"], "--update-baseline needs --baseline"),
        (["--baseline", "missing"], "there is no such baseline"),
        (["--colour"], "No such option"),
    ],
)
def test_a_run_that_cannot_be_made_exits_2(project, options, message):
    done = cli(project, *RUN, *options)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr
    assert "Traceback" not in done.stderr


def test_the_callers_circumstances_change_no_result(tmp_path):
    def spoil():
        os.umask(0o077)
        for number in (signal.SIGINT, signal.SIGHUP, signal.SIGUSR2, signal.SIGCHLD):
            signal.signal(number, signal.SIG_IGN)
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR1, signal.SIGTERM])

    kill_self = '(sh -c "kill -$$s \\$$\\$$; echo $$s"; :) 2>/dev/null'
    signalled = f"@for s in INT HUP USR1 USR2 TERM PIPE; do {kill_self}; done"
    write_rule(
        tmp_path / "cases" / "rule.yaml",
        case(
            "variables", "@echo [$(MAKEFLAGS)$(CFLAGS)$(MAKEFILES)$(LANG)] $(MAKELEVEL) $$LC_ALL", "[] 0 C\n"
        ),
        case(
            "modes",
            "@umask; ls -ld . d d/f | cut -c1-10",
            "0022\ndrwxr-xr-x\ndrwxr-xr-x\n-rw-r--r--\n",
            files={"d/f": ""},
        ),
        case("folder", "@cd $(CURDIR) && echo $(words $(CURDIR) $(MAKE) $(TMPDIR)) é", "3 é\n"),
        case("signals", signalled, ""),
        case("status", "@exit 3", "", {"status": 2, "stderr": "make: *** [Makefile:2: all] Error 3\n"}),
        case("input", "@cat", ""),
    )
    temporary = tmp_path / "t m$p;'é"
    temporary.mkdir()
    env = {"MAKEFLAGS": "-n", "CFLAGS": "-g", "MAKEFILES": "x", "MAKELEVEL": "3", "TMPDIR": str(temporary)}
    env |= {"LANG": "de_DE.UTF-8", "LC_ALL": "POSIX", "PYTHONIOENCODING": "ascii"}
    for jobs in ("1", "2"):
        done = cli(tmp_path, *RUN, "--strict", "--jobs", jobs, env=env, preexec_fn=spoil, input="typed\n")
        assert done.returncode == 0, done.stdout + done.stderr


def test_a_terminal_gets_a_progress_bar_and_the_makes_do_not_get_the_terminal(tmp_path):
    write_rule(tmp_path / "cases" / "rule.yaml", case("piped", "@test -t 0 -o -t 1 -o -t 2 || echo hi"))
    screen, terminal = os.openpty()
    streams = {"stdin": terminal, "stdout": terminal, "stderr": terminal}
    status = subprocess.call([*CLI, *RUN], cwd=tmp_path, env=os.environ | {"TERM": "xterm"}, **streams)
    shown = b""
    while b"skipped\r\n" not in shown:
        shown += os.read(screen, 1 << 16)
    os.close(screen)
    os.close(terminal)
    assert status == 0
    assert b"1/1" in shown


def test_several_makes_are_judged_apart(project):
    mute = script(project / "mute", "exit 0")
    done = cli(project, *RUN, "--make", f"mute={mute}", "--id", "::one", "--json", "r.json")
    assert f"mute: {mute} (no answer to --version)" in done.stdout
    assert verdicts(project / "r.json") == {
        ("a/good::one", "gnu"): "identical",
        ("a/good::one", "mute"): "fails",
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{", "is not a result"),
        ('{"format": 2}', "is in format 2"),
        ('{"format": 1, "makes": [], "results": [{"id": "x"}]}', "missing required field `section`"),
    ],
)
def test_a_damaged_result_is_refused(tmp_path, text, message):
    with pytest.raises(UsageError, match=message):
        results.read(write(tmp_path / "r.json", text))
