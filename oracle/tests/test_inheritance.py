"""Unusual descriptors, signals and limits that a caller can hand to make, with GNU make beside the oracle."""

import os
import resource
import signal
import socket
import subprocess

import pytest
from oracle_support import GNU, ORACLE, reset_signals

MEETING = "all: a b\na: ; @echo met >p\nb: ; @cat p\n"  # it ends only if two jobs overlap


def both(tmp_path, makefile, *arguments, prepare=lambda: None, env=None):
    def start():
        reset_signals()
        prepare()

    results = []
    for make in (GNU, ORACLE):
        folder = tmp_path / os.path.basename(make)
        folder.mkdir()
        (folder / "Makefile").write_text(makefile)
        os.mkfifo(folder / "p")
        done = subprocess.run(
            [make, *arguments],
            cwd=folder,
            env={"PATH": os.defpath, **(env or {})},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=60,
            preexec_fn=start,
            close_fds=False,
        )
        results.append((done.returncode, done.stdout, done.stderr.replace("make-oracle", "make")))
    assert results[1] == results[0]
    return results[1]


@pytest.mark.parametrize("numbers", [(3, 4), (1000, 1001)], ids=["low", "high"])
@pytest.mark.parametrize("kind", ["socket", "pipe"])
def test_any_pair_of_descriptors_can_be_the_jobserver(tmp_path, kind, numbers):
    def prepare():
        ends = [end.detach() for end in socket.socketpair()] if kind == "socket" else os.pipe()
        os.write(ends[1], b"+")
        for end, number in zip([os.dup2(end, 900 + at) for at, end in enumerate(ends)], numbers, strict=True):
            os.dup2(end, number)

    env = {"MAKEFLAGS": "-j2 --jobserver-auth={},{}".format(*numbers)}
    assert both(tmp_path, MEETING, prepare=prepare, env=env) == (0, "met\n", "")


def test_closed_standard_input(tmp_path):
    makefile = "v := $(shell echo out)\nall: ; @echo $(v)\n"
    assert both(tmp_path, makefile, prepare=lambda: os.close(0)) == (0, "out\n", "")


def test_children_that_the_caller_would_not_wait_for(tmp_path):
    done = both(tmp_path, "all: ; @exit 3\n", prepare=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
    assert done == (2, "", "make: *** [Makefile:1: all] Error 3\n")


def test_blocked_signals(tmp_path):
    def prepare():
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGCHLD, signal.SIGALRM])

    assert both(tmp_path, MEETING, "-j2", prepare=prepare) == (0, "met\n", "")


def test_few_descriptors(tmp_path):
    def prepare():
        resource.setrlimit(resource.RLIMIT_NOFILE, (16, 16))

    assert both(tmp_path, MEETING, "-j2", prepare=prepare) == (0, "met\n", "")


def test_a_small_stack(tmp_path):
    def prepare():
        resource.setrlimit(resource.RLIMIT_STACK, (1 << 20, 1 << 20))

    chain = "".join(f"t{n}: t{n + 1}\n" for n in range(300)) + "t300: ; @echo end\n"
    assert both(tmp_path, chain, prepare=prepare) == (0, "end\n", "")


def test_a_signal_as_the_first_child_starts_is_handled(tmp_path):
    # The recipe ends by itself, since make passes SIGTERM on; so nothing is left if the test fails.
    done = both(tmp_path, "out: ; @: >$@; kill $$PPID; exec sleep 30\n")
    assert done[0] == -signal.SIGTERM
    assert "Deleting file 'out'" in done[2]
