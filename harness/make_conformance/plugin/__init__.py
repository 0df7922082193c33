"""The pytest plugin's entry point (docs/running.md).

Every pytest run in the environment imports this module, so it imports nothing of the harness and does
nothing until a run asks for cases.
"""

import itertools
import os
from collections.abc import Generator
from pathlib import Path
from typing import Any

import pytest

# These names are common, so each is only claimed when it is used and no other plugin or conftest has it.
# Each also has a spelling with `--make-`, which always works.
_COMMON_OPTIONS: dict[str, dict[str, Any]] = {
    "--make": {"action": "append"},
    "--cases": {"action": "append"},
    "--profile": {},
    "--section": {"action": "append"},
    "--basis": {},
    "--gnu-version": {},
    "--exclude": {"action": "append"},
    "--with": {"action": "append"},
    "--without": {"action": "append"},
    "--baseline": {},
    "--update-baseline": {"action": "store_true"},
    "--fail-on-new": {"action": "store_true"},
    "--retries": {"type": int},
}
_CLAIMED = pytest.StashKey[list[str]]()
_GROUP = "make-conformance"
_DESCRIPTION = (
    "make-conformance; unless another plugin has the name, --make-spec may be written --make, "
    "and the other options of `make-conformance run` without `make-`"
)


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup(_GROUP, _DESCRIPTION)
    for name, settings in _COMMON_OPTIONS.items():
        group.addoption(_own_spelling(name), dest=_destination(name), help=f"as {name} of `run`", **settings)
    group.addoption("--make-strict", action="store_true", help="demand `identical`; `conforms` is not enough")
    group.addoption("--make-timeout", type=float, metavar="SECONDS", help="the limit for one run of a make")
    parser.addini("make_cases", "the folder of your own make-conformance cases", default="")
    parser.addini("make_specs", "the makes to test when --make is not given, one a line", type="linelist")


@pytest.hookimpl(wrapper=True)
def pytest_load_initial_conftests(
    early_config: pytest.Config, parser: pytest.Parser, args: list[str]
) -> Generator[None, None, None]:
    # Until an option is known, pytest takes its value for a path and would look for conftests there.
    paths = early_config.known_args_namespace.file_or_dir
    is_used = bool(_COMMON_OPTIONS.keys() & _option_names(args))
    unknown = _option_names(parser.parse_known_and_unknown_args(args)[1]) if is_used else set()
    for name, value in itertools.pairwise(args):
        if name in unknown and _takes_value(name) and value in paths and _may_be_value(name, value):
            paths.remove(value)
    yield
    if used := _COMMON_OPTIONS.keys() & _option_names(args):
        for name in sorted(used & _option_names(parser.parse_known_and_unknown_args(args)[1])):
            parser.getgroup(_GROUP).addoption(name, dest=_destination(name), **_COMMON_OPTIONS[name])
            early_config.stash.setdefault(_CLAIMED, []).append(name)


@pytest.hookimpl(tryfirst=True)
def pytest_cmdline_main(config: pytest.Config) -> int | None:
    """Start again with `--make=PATH` for `--make PATH`.

    pytest chooses its root folder and configuration file before it knows any plugin's options, so
    `--make /usr/bin/bmake` would lose the project's settings and put the cache in /usr/bin.
    """
    joined: list[str] = []
    for argument in map(str, config.invocation_params.args):
        name = joined[-1] if joined else ""
        if _takes_value(name) and name in config.stash.get(_CLAIMED, ()) and os.path.exists(argument):
            joined[-1] += f"={argument}"
        else:
            joined.append(argument)
    if len(joined) == len(config.invocation_params.args):
        return None
    return pytest.main(joined, plugins=config.invocation_params.plugins)


def pytest_configure(config: pytest.Config) -> None:
    if is_asked_for(config) or config.getini("make_cases") or any(map(_names_yaml, config.args)):
        activate(config)


def activate(config: pytest.Config) -> None:
    """Have this run collect case files."""
    from .session import CaseSession, start

    if not config.pluginmanager.has_plugin(CaseSession.NAME):
        options = {name: option(config, name) for name in _COMMON_OPTIONS}
        config.pluginmanager.register(start(config, options), CaseSession.NAME)


def is_asked_for(config: pytest.Config) -> bool:
    return any(option(config, name) for name in _COMMON_OPTIONS)


def option(config: pytest.Config, name: str) -> Any:
    """The value of one of the common options; None if it was not given to this plugin."""
    return config.getoption(_destination(name), None)


def _destination(name: str) -> str:
    return "make_conformance" + name.replace("-", "_")


def _own_spelling(name: str) -> str:
    return "--make-spec" if name == "--make" else f"--make-{name.removeprefix('--')}"


def _may_be_value(name: str, word: str) -> bool:
    """A conftest that is not yet loaded may have a flag of the same name, with a folder of tests after it."""
    return name in ("--make", "--cases") or not os.path.isdir(word)


def _takes_value(name: str) -> bool:
    return name in _COMMON_OPTIONS and _COMMON_OPTIONS[name].get("action") != "store_true"


def _option_names(arguments: list[str]) -> set[str]:
    return {str(argument).partition("=")[0] for argument in arguments}


def _names_yaml(argument: str) -> bool:
    return Path(str(argument).partition("::")[0]).suffix.lower() in (".yaml", ".yml")
