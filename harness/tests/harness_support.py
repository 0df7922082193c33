"""Small case folders, stand-in makes and ways to run the harness as a user does."""

import json
import os
import select
import subprocess
import sys
import textwrap
from functools import cache
from pathlib import Path

import forking

from make_conformance import makes

GNU = str(makes.gnu_make_file("bin/make"))
CLI = [sys.executable, "-m", "make_conformance"]
PYTEST = [sys.executable, "-m", "pytest", "-p", "no:hypothesispytest", "-p", "no:cacheprovider"]
TIMEOUT = 60


def case(name, recipe="@echo hi", stdout="hi\n", expect=None, **keys):
    return {
        "name": name,
        "makefile": f"all:\n\t{recipe}\n",
        "expect": {"stdout": stdout, **(expect or {})},
        **keys,
    }


def write_rule(path, *cases, section="6.1", **keys):
    """JSON is YAML too; one key a line keeps it recognisable as a case file."""
    entries = {"section": section, "rule": "The rule under test.", **keys, "cases": cases}
    return write(path, "".join(f"{key}: {json.dumps(value)}\n" for key, value in entries.items()))


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text), encoding="utf-8")
    return path


def script(path, body):
    write(path, f"#!/bin/sh\n{body}\n").chmod(0o755)
    return str(path)


def misbehaving_make(folder, body):
    """GNU make, except that it runs `body` instead when the makefile says `misbehave`."""
    return script(folder / "odd-make", f'grep -qs misbehave Makefile || exec {GNU} "$@"\n{body}')


def cli(folder, *arguments, **options):
    """With options for `subprocess.run`, even `env={}`, the command starts in a new Python."""
    return _run([*CLI, *arguments], folder, **options) if options else _fork([*CLI, *arguments], folder)


def invoke(*arguments):
    return cli(None, *arguments)


def run_pytest(folder, *arguments, **options):
    if options:
        return _run([*PYTEST, *arguments], folder, **options)
    # pytest would warn that it cannot rewrite the assertions of a plugin that is already imported.
    return _fork([*PYTEST, "--assert=plain", *arguments], folder)


def _fork(command, folder):
    _python, _option, module, *arguments = map(str, command)
    return _fork_server().run(module, arguments, folder, environment(), TIMEOUT)


@cache
def _fork_server():
    return forking.Server(_FIRST_ENVIRONMENT)


def _run(command, folder, env=None, **options):
    return subprocess.run(
        [str(word) for word in command],
        cwd=folder,
        env=environment(env),
        capture_output=True,
        encoding="utf-8",
        timeout=TIMEOUT,
        check=False,
        **options,
    )


def environment(extra=None):
    """Without the outer pytest's settings, and with bytecode, which halves the cost of each start."""
    dropped = ("PYTEST_", "PYTHONDONTWRITEBYTECODE")
    return {name: value for name, value in os.environ.items() if not name.startswith(dropped)} | (extra or {})


_FIRST_ENVIRONMENT = environment()  # before any test has changed it


def verdicts(path):
    results = json.loads(Path(path).read_text())["results"]
    return {(result["id"], result["make"]): result["verdict"] for result in results}


class Lifeline:
    """A FIFO that processes hold open, which shows when they have started and when the last has ended."""

    def __init__(self, path):
        os.mkfifo(path)
        self.reader = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
        self.hold = f"exec 9>'{path}'; echo >&9"

    def _read(self):
        assert select.select([self.reader], [], [], 30)[0], "nothing happened"
        return os.read(self.reader, 1)

    def wait_for_holder(self):
        assert self._read() == b"\n"

    def wait_for_end(self):
        while self._read():
            pass
        os.close(self.reader)
