"""What this repository's tests demand of its three sources: the cases, the oracle and GNU make.

`gnu` must be identical on every case. So the oracle diverges from GNU make exactly where it is not
identical, and each such case has a snapshot. `oracle-gnu` must be identical there, which proves the cause,
unless the case is a quirk, a departure from POSIX or an erratum that the oracle does not imitate.
"""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pytest

from make_conformance import loader
from make_conformance.case import Case
from make_conformance.corpus import tables
from make_conformance.corpus.features import index
from make_conformance.corpus.profiles import GNU, POSIX, POSIX_2024, Profile, of_section
from make_conformance.judge import departures
from make_conformance.makes import Make
from make_conformance.reports.failure import explain
from make_conformance.results import Result
from make_conformance.runner import CaseRun, Workspace
from make_conformance.tracing import new_trace

from . import divergences
from .items import CaseItem

_ACCEPT = "If that is right, accept it with `pytest --snapshot-update`."


@dataclass
class Witnesses:
    cases: Path
    snapshots: Path
    posix_cases: Path | None = None
    posix_2024_cases: Path | None = None

    @property
    def corpora(self) -> dict[Profile, Path]:
        folders = {GNU: self.cases, POSIX: self.posix_cases, POSIX_2024: self.posix_2024_cases}
        return {profile: folder for profile, folder in folders.items() if folder and folder.is_dir()}

    def run_oracle(self, workspace: Workspace, case: Case, oracle: Make) -> CaseRun:
        """The run also shows whether the index of features still says what the oracle uses on the case."""
        with new_trace(workspace, oracle) as trace:
            run = workspace.run_case(case, trace.make)
            usage = trace.usage(case.steps, case.requires)
        entry = index.shipped().get(case.id)
        if entry is None or run.verdict not in ("identical", "conforms"):
            return run
        if changed := {*usage.features, *usage.makefiles} ^ {*entry.usage.features, *entry.usage.makefiles}:
            option = " --all" * (entry.digest == index.digest(case))
            pytest.fail(f"The index is stale in {', '.join(sorted(changed))}: run `{index.UPDATE}{option}`.")
        return run

    def check(self, item: CaseItem, result: Result, spec: str) -> None:
        """Apply this repository's stricter checks to a result that conforms."""
        if not (item.case.path and any(map(item.case.path.is_relative_to, self.corpora.values()))):
            return
        if spec == "gnu" or (spec == "oracle-gnu" and _is_imitated(item.case)):
            _demand_identical(result)
        elif spec == "oracle":
            self._check_snapshot(item, result)

    def further_items(
        self, session: pytest.Session, paths: list[Path], makes: Collection[str]
    ) -> list[pytest.Item]:
        if "oracle" in makes and any(self.cases.is_relative_to(path) for path in paths):
            name = "every-snapshot-has-a-case"
            return [
                OrphanCheck.from_parent(session, name=name, nodeid=f"divergences::{name}", witnesses=self)
            ]
        return []

    def _check_snapshot(self, item: CaseItem, oracle: Result) -> None:
        # The oracle follows the manual, so where that departs from the standard it may side with GNU make.
        if item.case.erratum and oracle.verdict == "identical" and of_section(item.case.section) == GNU:
            pytest.fail(f"The oracle takes GNU make's side of {item.case.erratum}, and not the manual's.")
        path = self.snapshot_of(item.case)
        if oracle.verdict == "identical":
            _forbid_snapshots(item.config, [path] if path.exists() else [], "the divergence has vanished")
            return
        for spec in sorted({"gnu", "oracle-gnu"} - set(item.cases.settings.specs.values())):
            if spec == "gnu" or _is_imitated(item.case):
                _demand_identical(item.cases.run(item.case, spec))
        from . import snapshots

        change = "has changed" if path.exists() else "is new"
        if difference := snapshots.mismatch(item, divergences.describe(item.case, oracle), path):
            pytest.fail(
                f"{path}: the divergence between the oracle and GNU make {change}.\n{_ACCEPT}\n\n{difference}"
            )

    def snapshot_of(self, case: Case) -> Path:
        return self.snapshots / f"{divergences.snapshot_name(case)}.txt"


WITNESSES = pytest.StashKey[Witnesses]()


class OrphanCheck(pytest.Item):
    """An item of its own, because no worker of pytest-xdist sees all the cases run."""

    def __init__(self, *, witnesses: Witnesses, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.witnesses = witnesses

    def runtest(self) -> None:
        cases = [case for corpus in self.witnesses.corpora.values() for case in loader.load_cases(corpus)]
        wanted = set(map(self.witnesses.snapshot_of, cases))
        orphans = [path for path in sorted(self.witnesses.snapshots.rglob("*.txt")) if path not in wanted]
        _forbid_snapshots(self.config, orphans, "its case is gone")

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.witnesses.snapshots, 0, self.name


def _is_imitated(case: Case) -> bool:
    """Must `oracle-gnu` give GNU make's result byte for byte?"""
    not_imitated = [row[0] for row in tables.rows("errata-not-imitated.tsv")]
    return case.basis != "quirk" and case.erratum not in not_imitated and not departures.is_on_record(case)


def _demand_identical(result: Result) -> None:
    if result.verdict != "identical":
        pytest.fail(f"{explain(result)}In the suite's own cases, {result.make} must be identical.")


def _forbid_snapshots(config: pytest.Config, paths: list[Path], why: str) -> None:
    if config.getoption("--snapshot-update", False):
        for path in paths:
            path.unlink()
    elif paths:
        pytest.fail("".join(f"{path}: {why}.\n" for path in paths) + _ACCEPT, pytrace=False)
