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
_COMMON_OPTIONS: dict[str, dict[str, Any]] = {
    "--make": {"action": "append"},
    "--cases": {"action": "append"},
    "--profile": {},
    "--section": {"action": "append"},
    "--basis": {},
    "--gnu-version": {},
    "--exclude": {"action": "append"},
    "--without": {"action": "append"},
    "--baseline": {},
    "--update-baseline": {"action": "store_true"},
    "--fail-on-new": {"action": "store_true"},
}
_GROUP = "make-conformance"
_DESCRIPTION = (
    "make-conformance; as in `make-conformance run`: --make SPEC, --cases PATH, --profile gnu|posix, "
    "--section NUMBER, --basis BASIS, --gnu-version VERSION, --exclude PATTERN, --without FEATURE, "
    "--baseline FILE, --update-baseline, --fail-on-new; and"
)


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup(_GROUP, _DESCRIPTION)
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
    for name, value in itertools.pairwise(args):
        if _takes_value(name) and value in paths:
            paths.remove(value)
    yield
    if used := _COMMON_OPTIONS.keys() & _option_names(args):
        for name in sorted(used & _option_names(parser.parse_known_and_unknown_args(args)[1])):
            parser.getgroup(_GROUP).addoption(name, dest=_destination(name), **_COMMON_OPTIONS[name])


@pytest.hookimpl(tryfirst=True)
def pytest_cmdline_main(config: pytest.Config) -> int | None:
    """Start again with `--make=PATH` for `--make PATH`.

    pytest chooses its root folder and configuration file before it knows any plugin's options, so
    `--make /usr/bin/bmake` would lose the project's settings and put the cache in /usr/bin.
    """
    joined: list[str] = []
    for argument in map(str, config.invocation_params.args):
        name = joined[-1] if joined else ""
        if _takes_value(name) and option(config, name) and os.path.exists(argument):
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


def _takes_value(name: str) -> bool:
    return name in _COMMON_OPTIONS and _COMMON_OPTIONS[name].get("action") != "store_true"


def _option_names(arguments: list[str]) -> set[str]:
    return {str(argument).partition("=")[0] for argument in arguments}


def _names_yaml(argument: str) -> bool:
    return Path(str(argument).partition("::")[0]).suffix.lower() in (".yaml", ".yml")
