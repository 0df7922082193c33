"""Here the cases also check the oracle and GNU make against each other (docs/contributing.md)."""

from collections.abc import Callable, Generator, Iterator
from functools import cache
from pathlib import Path

import pytest

from make_conformance import loader, plugin, process
from make_conformance.case import Case
from make_conformance.corpus.profiles import GNU, Profile
from make_conformance.plugin.witnesses import WITNESSES, Witnesses
from make_conformance.process import signals

ROOT = Path(__file__).resolve().parent


def pytest_configure(config: pytest.Config) -> None:
    config.stash[WITNESSES] = Witnesses(
        cases=ROOT / "cases",
        snapshots=ROOT / "reports" / "divergences",
        posix_cases=ROOT / "cases-posix",
        posix_2024_cases=ROOT / "cases-posix-2024",
    )
    plugin.activate(config)


@pytest.fixture(scope="session", autouse=True)
def default_signals() -> Iterator[None]:
    """A shell starts `pytest &` with SIGINT ignored, which the tests' own processes must not inherit."""
    with signals.not_inherited():
        yield


@pytest.fixture(scope="session")
def shipped_cases() -> Callable[..., list[Case]]:
    """Gives the cases in a profile's own folder, loaded once for all tests. They must not be changed."""
    load = cache(loader.load_cases)

    def cases_of(profile: Profile = GNU) -> list[Case]:
        return load(profile.cases)

    return cases_of


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item: pytest.Item) -> Generator[None, None, None]:
    """A test that fails half-way leaves no process in its folder."""
    try:
        return (yield)
    except BaseException:
        if folder := getattr(item, "funcargs", {}).get("tmp_path"):
            process.kill_strays(str(folder))
        raise
