import re
import shutil
import subprocess
import sys

import pytest
from harness_support import GNU, case, environment, run_pytest, script, write, write_rule


@pytest.fixture
def project(tmp_path):
    write_rule(
        tmp_path / "checks" / "good.yaml", case("one"), case("two", requires=["nothing"]), section="6.1"
    )
    write_rule(tmp_path / "checks" / "bad.yml", case("wrong", stdout="hi \n"), section="5.2")
    write(tmp_path / "config.yaml", "rule: [not, ours\n")
    write(tmp_path / "test_theirs.py", "def test_theirs(): pass\n")
    return tmp_path


def collected(folder, *arguments):
    done = run_pytest(folder, "--collect-only", "-q", *arguments)
    assert done.returncode == 0, done.stdout + done.stderr
    return [line for line in done.stdout.splitlines() if "::" in line]


def test_a_failure_shows_the_rule_makefile_command_and_diff(project):
    done = run_pytest(project, "-n2", "--make", "gnu", ".")
    assert done.returncode == 1
    assert "1 failed, 2 passed, 1 skipped" in done.stdout
    for text in ("section 5.2: The rule under test.", "\t@echo hi", "command: make", "- hi·↵", "+ hi↵"):
        assert text in done.stdout
    assert f"gnu: {GNU} (GNU Make 4.4.1)" in done.stdout


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["--make", "gnu", "--cases", "checks", "-k", "wrong"], ["checks/bad.yml::wrong[gnu]"]),
        (["--make", "gnu", ".", "--section", "5"], ["checks/bad.yml::wrong[gnu]"]),
        (["--make=gnu", "--cases=checks", "--exclude", "good"], ["checks/bad.yml::wrong[gnu]"]),
        (
            ["--make=gnu", "--cases", "checks/bad.yml", "--cases", "checks/good.yaml", "-k", "not two"],
            ["checks/bad.yml::wrong[gnu]", "checks/good.yaml::one[gnu]"],
        ),
        (["checks/good.yaml::one"], ["checks/good.yaml::one[oracle]", "checks/good.yaml::one[gnu]"]),
    ],
)
def test_selection(project, arguments, expected):
    assert collected(project, *arguments) == expected


def test_the_configuration_names_cases_and_makes_and_survives_a_path_as_the_make(project):
    write(project / "pytest.ini", "[pytest]\nmake_cases = checks\nmake_specs = mine=gnu\n")
    assert collected(project, "-k", "wrong or theirs") == [
        "checks/bad.yml::wrong[mine]",
        "test_theirs.py::test_theirs",
    ]
    assert collected(project, "-k", "wrong or theirs", "--make", GNU) == [f"checks/bad.yml::wrong[{GNU}]"]


def test_a_make_alone_gets_the_shipped_cases(project, shipped_cases):
    ids = [
        line.replace(".yaml::", "::").removesuffix("[gnu]") for line in collected(project, "--make", "gnu")
    ]
    assert sorted(ids) == sorted(found.id for found in shipped_cases())


def test_a_shipped_case_that_failed_is_rerun_by_lf_and_by_its_printed_node_id(tmp_path):
    write(tmp_path / "pytest.ini", "[pytest]\n")
    picky = script(tmp_path / "picky", f'grep -qs "origin CC" Makefile && exit 1; exec {GNU} "$@"')
    (tmp_path / "below").mkdir()

    def outcome(*arguments):
        command = [sys.executable, "-m", "pytest", "-q", "-p", "no:hypothesispytest", *arguments]
        options = {"cwd": tmp_path / "below", "env": environment(), "capture_output": True, "text": True}
        return subprocess.run(command, check=False, **options).stdout

    section = [f"--make={picky}", "../08-functions/8.11-origin"]
    first = outcome(*section)
    failed = re.findall(r"^FAILED (\S+)", first, re.M)
    assert failed and " passed" in first
    assert re.search(rf"^{len(failed)} failed, \d+ deselected in", outcome("--lf", *section), re.M)
    assert re.search(r"^1 failed in", outcome(failed[0]), re.M)


def test_an_unrelated_run_is_left_alone_even_with_options_of_the_same_name(project):
    write(project / "conftest.py", "def pytest_addoption(parser): parser.addoption('--baseline')\n")
    theirs = """\
        import sys
        def test_theirs(request):
            assert request.config.getoption("--baseline") == "theirs"
            ours = sorted(name for name in sys.modules if name.startswith("make_"))
            assert ours == ["make_conformance", "make_conformance.plugin"]
    """
    write(project / "test_theirs.py", theirs)
    done = run_pytest(project, "--baseline", "theirs", env={})
    assert done.returncode == 0, done.stdout + done.stderr
    assert re.search(r"= 1 passed in", done.stdout)


def test_bad_input_is_reported_without_a_traceback(project):
    write(project / "checks" / "typo.yaml", "section: 6\nrule: x\ncasse: []\n")
    done = run_pytest(project, "--make", "gnu", "checks")
    assert done.returncode == 2
    assert "typo.yaml:3: unknown key `casse`; did you mean `cases`?" in done.stdout
    done = run_pytest(project, "--make", "no-such-make")
    assert (done.returncode, done.stderr.strip()) == (
        4,
        "ERROR: --make no-such-make: no such program: no-such-make",
    )


# The server is execnet's own, on a port that the system chooses.
SERVER = """\
from execnet.gateway_base import get_execmodel
from execnet.script import socketserver
socketserver.execmodel = get_execmodel("thread")
listener = socketserver.bind_and_listen(("127.0.0.1", 0), socketserver.execmodel)
print("port", listener.getsockname()[1], flush=True)
socketserver.startserver(listener, loop=False)
"""


def run_on_a_socket_worker(project, remote, *arguments):
    remote.mkdir(exist_ok=True)
    command = [sys.executable, "-c", SERVER]
    with subprocess.Popen(
        command, cwd=remote, env=environment(), stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            port = next(line.split()[1] for line in server.stdout if line.startswith("port"))
            return run_pytest(project, "--dist=load", f"--tx=socket=127.0.0.1:{port}//chdir=.", *arguments)
        finally:
            server.kill()


def test_a_socket_worker_runs_the_cases_and_needs_no_baseline_file(project):
    write(project / "known", "make-conformance baseline 1\n[gnu]\nbad::wrong fails\ngood::one fails\n")
    shutil.copytree(project / "checks", project / "remote" / "checks")
    done = run_on_a_socket_worker(
        project, project / "remote", "--make=gnu", "--cases=checks", "--baseline=known"
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert "1 passed, 1 skipped, 1 xfailed" in done.stdout
    assert "good::one on gnu: fails -> identical" in done.stdout


def test_a_socket_worker_that_lacks_the_make_says_so(project):
    script(project / "mine", "exit 0")
    done = run_on_a_socket_worker(project, project / "remote", "--make=./mine")
    assert done.returncode == 1
    assert "on a worker: --make ./mine: no such program" in done.stdout


@pytest.mark.parametrize("owner", ["plugin", "conftest"])
def test_another_plugin_s_profile_flag_keeps_the_word_after_it(tmp_path, owner):
    flag = "def pytest_addoption(parser):\n    parser.addoption('--profile', action='store_true')\n"
    write(tmp_path / f"{owner}.py", flag)
    write(tmp_path / "checks/conftest.py", "def pytest_addoption(parser):\n    parser.addoption('--own')\n")
    write(tmp_path / "checks/test_a.py", "def test_a():\n    assert True\n")
    loading = ["-p", "plugin"] if owner == "plugin" else []
    assert "1 passed" in run_pytest(tmp_path, *loading, "--profile", "checks", "--own=1").stdout


def test_the_spellings_with_make_work_beside_another_plugin_s_options(tmp_path):
    write(tmp_path / "conftest.py", "def pytest_addoption(parser):\n    parser.addoption('--section')\n")
    write_rule(tmp_path / "own/rule.yaml", case("a"), case("b", "@echo $(strip hi)"), case("c", section="7"))
    options = ["--make-spec", "gnu", "--make-cases", "own", "--make-section", "6", "--section", "7"]
    assert "2 passed, 1 deselected" in run_pytest(tmp_path, *options).stdout
    assert "1 passed, 2 deselected" in run_pytest(tmp_path, *options, "--make-with", "function:strip").stdout
