"""A warm start must be given all that a new process is, and nothing more."""

import json
import os

import psutil
import pytest
from harness_support import write
from msgspec.structs import replace

from make_conformance import makes
from make_conformance.case import Signal, Step
from make_conformance.makes import oracle_script
from make_conformance.process import Limits
from make_conformance.process.parallel import parallel_map
from make_conformance.runner import Workspace, new_workspace

SELF_PORTRAIT = """\
import json, os, resource, signal, sys
LOADED_BY = os.getpid()
def main():
    os.write(2, b"cold" if LOADED_BY == os.getpid() else b"warm")
    if sys.argv[1:] == ["wait"]:
        open("started", "w").close()
        signal.pause()
    env = dict(os.environ, TMPDIR=os.path.relpath(os.environ["TMPDIR"]))
    signals = [str(signal.getsignal(number)) for number in range(1, 32)]
    portrait = {
        "argv": [sys.argv, sys.orig_argv, sys.executable],
        "env": list(env.items()),
        "place": [os.getcwd(), os.umask(0), os.getsid(0) == os.getpgrp() == os.getpid()],
        "descriptors": sorted(os.listdir("/dev/fd")),
        "streams": [[os.isatty(fd), os.get_inheritable(fd)] for fd in range(3)],
        "stdin": os.read(0, 100).hex(),
        "signals": [signals, list(signal.pthread_sigmask(signal.SIG_BLOCK, []))],
        "limits": [resource.getrlimit(kind) for kind in (resource.RLIMIT_FSIZE, resource.RLIMIT_CORE)],
    }
    os.write(1, json.dumps(portrait).encode())
    os._exit(3)
"""


@pytest.fixture
def workspace():
    with new_workspace() as workspace:
        yield workspace


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    package = write(tmp_path / "make_oracle" / "main.py", SELF_PORTRAIT).parent
    monkeypatch.setattr(oracle_script, "installed_package", lambda _: package)
    make = makes.resolve("oracle-gnu")
    makes.install(make, tmp_path / "bin")
    return make


@pytest.mark.parametrize(
    "step",
    [
        Step(),
        Step(args=["a b", "{{xff}}é", "x" * 100_000], env={"B": "{{xff}}", "A": "", "PYTHONPATH": "/"}),
        Step(stdin="text", terminal=["stdout"]),
    ],
    ids=["plain", "arguments", "streams"],
)
def test_a_warm_run_sees_what_a_cold_one_does(workspace, stand_in, step):
    workspace.observe([Step(env={"EARLIER": "run"})], stand_in)
    [warm], [cold] = (workspace.observe([step], make) for make in (stand_in, replace(stand_in, package="")))
    assert (warm.stderr, cold.stderr, warm.status) == ("warm", "cold", "3")
    assert json.loads(warm.stdout) == json.loads(cold.stdout)


def test_another_locale_needs_a_cold_start(workspace, stand_in):
    assert workspace.observe([Step(env={"LC_ALL": "C.UTF-8"})], stand_in)[0].stderr == "cold"


def test_a_warm_run_is_timed_out_and_signalled(workspace, stand_in):
    [seen] = workspace.observe([Step(args=["wait"], signal=Signal("SIGTERM", "started"))], stand_in)
    assert (seen.stderr, seen.status) == ("warm", "SIGTERM")
    [seen] = Workspace(workspace.folder, Limits(seconds=0.05)).observe([Step(args=["wait"])], stand_in)
    assert seen.fault.startswith("time-out")
    assert workspace.observe([Step()], stand_in)[0].status == "3"


def test_a_package_that_does_not_load_shows_its_own_error(workspace, stand_in, tmp_path):
    write(tmp_path / "make_oracle" / "main.py", "import no_such_module")
    assert "No module named 'no_such_module'" in workspace.observe([Step()], stand_in)[0].stderr


def test_workers_have_servers_of_their_own_and_none_is_left(stand_in):
    def run(number):
        [seen] = workspace.observe([Step(args=[str(number)])], stand_in)
        return seen.stderr, json.loads(seen.stdout)["argv"][0][1]

    before = set(psutil.Process(os.getpid()).children())
    with new_workspace() as workspace:
        run(0)
        with parallel_map(run, range(8), jobs=2) as answers:
            assert list(answers) == [("warm", str(number)) for number in range(8)]
    assert set(psutil.Process(os.getpid()).children()) <= before
