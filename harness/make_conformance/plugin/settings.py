"""What a pytest run was asked to do, from its options and its configuration file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pytest

from make_conformance import makes
from make_conformance.corpus import profiles
from make_conformance.corpus.profiles import Profile
from make_conformance.errors import UsageError
from make_conformance.process import Limits
from make_conformance.selection import Selection, parse_selection


@dataclass
class Settings:
    is_asked_for: bool  # an option that the plugin shares with `run` was given
    specs: dict[str, str]  # by the make's name
    own_cases: list[Path]
    profile: Profile
    selection: Selection
    limits: Limits
    strict: bool
    baseline: Path | None
    update_baseline: bool
    fail_on_new: bool
    retries: int | None


def read_settings(config: pytest.Config, options: Mapping[str, Any]) -> Settings:
    """`options` are those that the plugin shares with `run`, by name."""
    folder = config.invocation_params.dir
    own_cases = [(folder / path).resolve() for path in options["--cases"] or ()]
    if not own_cases and not options["--profile"] and config.inipath and config.getini("make_cases"):
        own_cases = [(config.inipath.parent / config.getini("make_cases")).resolve()]
    for path in own_cases:
        if not path.exists():
            raise UsageError(f"{path}: there are no such cases")
    specs = (
        options["--make"] or config.getini("make_specs") or _specs_in_node_ids(config) or makes.DEFAULT_SPECS
    )
    timeout = config.getoption("make_timeout")
    return Settings(
        is_asked_for=any(options.values()),
        specs={make.name: spec for make, spec in zip(makes.resolve_all(specs), specs, strict=True)},
        own_cases=own_cases,
        profile=profiles.named(options["--profile"]),
        selection=parse_selection(
            options["--section"],
            None,
            options["--basis"],
            options["--gnu-version"],
            options["--exclude"],
            options["--without"],
            options["--with"],
        ),
        limits=Limits() if timeout is None else Limits(seconds=timeout),
        strict=config.getoption("make_strict"),
        baseline=(folder / options["--baseline"]).resolve() if options["--baseline"] else None,
        update_baseline=bool(options["--update-baseline"]),
        fail_on_new=bool(options["--fail-on-new"]),
        retries=options["--retries"],
    )


def _specs_in_node_ids(config: pytest.Config) -> list[str]:
    """A pasted `rule.yaml::case[./my-make]` says which make it means."""
    matches = (re.fullmatch(r".*?\.ya?ml::[\w.+-]+\[(.+)\]", str(argument)) for argument in config.args)
    named = list(dict.fromkeys(match[1] for match in matches if match))
    return [] if set(named) <= set(makes.DEFAULT_SPECS) else named
