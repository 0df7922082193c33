"""In this repository the cases also check the oracle and GNU make against each other (docs/running.md)."""

from pathlib import Path

import pytest

from make_conformance import plugin
from make_conformance.plugin.witnesses import WITNESSES, Witnesses

ROOT = Path(__file__).resolve().parent


def pytest_configure(config: pytest.Config) -> None:
    config.stash[WITNESSES] = Witnesses(
        cases=ROOT / "cases", snapshots=ROOT / "reports" / "divergences", posix_cases=ROOT / "cases-posix"
    )
    plugin.activate(config)
