"""What a pytest run was asked to do, from its options and its configuration file."""

from dataclasses import dataclass
from pathlib import Path

import pytest

from .. import makes
from ..errors import UsageError
from ..process import Limits
from ..selection import Selection, parse_selection
from . import option


@dataclass
class Settings:
    specs: dict[str, str]  # by the make's name
    own_cases: Path | None
    selection: Selection
    limits: Limits
    strict: bool
    baseline: Path | None
    update_baseline: bool
    fail_on_new: bool


def read_settings(config: pytest.Config) -> Settings:
    def path_option(name: str) -> Path | None:
        value = option(config, name)
        return None if value is None else (config.invocation_params.dir / value).resolve()

    own_cases = path_option("--cases")
    if own_cases is None and config.inipath and config.getini("make_cases"):
        own_cases = (config.inipath.parent / config.getini("make_cases")).resolve()
    if own_cases and not own_cases.exists():
        raise UsageError(f"{own_cases}: there are no such cases")
    specs = option(config, "--make") or config.getini("make_specs") or makes.DEFAULT_SPECS
    timeout = config.getoption("make_timeout")
    return Settings(
        specs={make.name: spec for make, spec in zip(makes.resolve_all(specs), specs, strict=True)},
        own_cases=own_cases,
        selection=parse_selection(
            option(config, "--section"), None, option(config, "--basis"), option(config, "--gnu-version")
        ),
        limits=Limits() if timeout is None else Limits(seconds=timeout),
        strict=config.getoption("make_strict"),
        baseline=path_option("--baseline"),
        update_baseline=bool(option(config, "--update-baseline")),
        fail_on_new=bool(option(config, "--fail-on-new")),
    )
