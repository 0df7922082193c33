"""From a `--make` SPEC to a program that runs through a link named `make`."""

import itertools
import os
import re
import shlex
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from msgspec import Struct

from make_conformance.corpus import gnumake_package
from make_conformance.errors import UsageError

from . import gnu_make, oracle_script

DEFAULT_SPECS = ("oracle", "gnu")

# A shell would add to the environment, and drop from it. The public `signal` would triple the cost.
_WRAPPER = """\
import _signal, posix, sys
for ignored_by_python in (_signal.SIGPIPE, _signal.SIGXFSZ):
    _signal.signal(ignored_by_python, _signal.SIG_DFL)
posix.execv({program!r}, {argv!r} + sys.argv[1:])
"""


class Make(Struct, kw_only=True):
    name: str
    command: list[str]  # with the program's path resolved
    env: dict[str, str] = {}
    is_oracle: bool = False
    # Set once the make is installed in a workspace and probed.
    link: str = ""
    package: str = ""  # the oracle's, if the link is a script that can be started warm
    version: str = ""
    features: list[str] = []
    notices: list[str] = []  # regular expressions for the lines that are this make's own
    stall: str | None = None  # the limit that it runs into on even the simplest makefiles
    is_quick: bool = False  # it is done with the simplest makefile in a moment


def resolve(spec: str) -> Make:
    name, text = spec.strip(), spec.strip()
    if not name.isprintable():
        raise UsageError(f"--make {spec!r}: a control character cannot be part of a make's name or command")
    if (named := re.fullmatch(r"([\w.+-]+)=(.*)", text)) and not os.path.isfile(text):
        name, text = named.groups()
    if text in ("oracle", "oracle-gnu"):
        env = {"MAKE_ORACLE_FOLLOW": "gnu"} if text == "oracle-gnu" else {}
        return Make(name=name, command=[sys.executable, "-m", "make_oracle"], env=env, is_oracle=True)
    if text == "gnu":
        return Make(name=name, command=[str(gnu_make.program())])
    try:
        words = [text] if os.path.isfile(text) else shlex.split(text)
    except ValueError as error:
        raise UsageError(f"--make {spec}: {str(error).lower()}") from None
    env, (program, *arguments) = _split_settings(words or [""])
    if (path := shutil.which(os.path.expanduser(program))) is None:
        if os.path.isfile(program):
            raise UsageError(
                f"--make {spec}: {program} is not an executable on PATH (try ./NAME, or chmod +x)"
            )
        if release := re.fullmatch(r"(?:(?:gnu|g?make)[ -]?)?v?(\d+(?:\.\d+)+)", text, re.I):
            raise UsageError(f"--make {spec}: {gnu_make.how_to_get(release[1])}")
        raise UsageError(f"--make {spec}: no such program: {program}")
    # The make runs in another folder, so a script among its arguments needs its full path.
    for index, word in enumerate(arguments):
        if os.path.isfile(word) and (index == 0 or re.search("[./]", word)):
            arguments[index] = os.path.abspath(word)
    return Make(name=name, command=[os.path.abspath(path), *arguments], env=env)


def resolve_all(specs: Sequence[str]) -> list[Make]:
    found = [resolve(spec) for spec in specs]
    names = [make.name for make in found]
    for name in names:
        if names.count(name) > 1:
            raise UsageError(f"--make: two makes are called {name}; tell them apart with NAME=COMMAND")
    return found


def _split_settings(words: list[str]) -> tuple[dict[str, str], list[str]]:
    """Take a leading `env NAME=VALUE...` off a command, so that the make itself is what the link leads to."""
    settings = list(itertools.takewhile(re.compile(r"\w+=").match, words[1:]))
    rest = words[1 + len(settings) :]
    if words[0] != "env" or not rest or rest[0].startswith("-"):
        return {}, words
    return {name: value for name, _, value in (setting.partition("=") for setting in settings)}, rest


def gnu_make_file(ending: str) -> Path:
    """A file of the `gnumake` wheel, found through its package and never through `PATH`."""
    if path := gnumake_package.file(ending):
        return path
    raise UsageError(f"GNU make's {ending} was not found; install it with `pip install gnumake==4.4.1`")


def install(make: Make, folder: Path) -> None:
    """Create `folder/make`, through which the make and every sub-make run."""
    folder.mkdir()
    link = folder / "make"
    make.link = str(link)
    if len(make.command) == 1:
        link.symlink_to(make.command[0])
        return
    if make.is_oracle:
        make.package = str(oracle_script.installed_package(Path(f"{folder}-library")))
        link.write_text(oracle_script.text(Path(make.package), folder), "utf-8")
    else:
        wrapper = _WRAPPER.format(program=make.command[0], argv=argv(make))
        link.write_text(oracle_script.first_line(folder) + wrapper, "utf-8")
    link.chmod(0o755)


def argv(make: Make) -> list[str]:
    """What an installed command with arguments is told. The link's name has `$(MAKE)` lead there."""
    program, *arguments = make.command
    is_a_make = re.search("make|kati", os.path.basename(program)) or all(a.startswith("-") for a in arguments)
    # An interpreter finds its library through its own name, so that name must stay.
    return [make.link if is_a_make else program, *arguments]
