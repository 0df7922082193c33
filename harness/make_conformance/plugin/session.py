"""A pytest run that has cases: where they are, running them, and the baseline."""

import contextlib
import os
import signal
import threading
from collections.abc import Generator, Mapping
from pathlib import Path
from typing import Any

import msgspec
import pytest
from msgspec.structs import replace

from make_conformance import loader, machine, tracing, versions
from make_conformance.baseline import Baseline
from make_conformance.case import Case
from make_conformance.corpus import profiles
from make_conformance.corpus.features import patterns
from make_conformance.corpus.releases.standing import LeftOut
from make_conformance.errors import UsageError
from make_conformance.makes import Make
from make_conformance.reports import causes, quotations, summary
from make_conformance.reports.failure import explain
from make_conformance.reports.overview import origin
from make_conformance.results import MakeInfo, Result, Results, is_failure, make_info, result_of
from make_conformance.runner import Workspace, new_workspace
from make_conformance.scoring.causes import ranking
from make_conformance.scoring.gate import Gate, open_gate
from make_conformance.selection import count_left_out_by_version, leave_out, load_corpus, matching

from .items import CaseFile, CaseItem, looks_like_case_file
from .settings import Settings, read_settings
from .witnesses import WITNESSES

_Payload = tuple[MakeInfo, Result, list[str], int, LeftOut, str | None]


def start(config: pytest.Config, options: Mapping[str, Any]) -> "CaseSession | Refusal":
    try:
        return CaseSession(config, read_settings(config, options))
    except UsageError as error:
        if hasattr(config, "workerinput"):
            return Refusal(str(error))
        raise pytest.UsageError(str(error)) from None


class Refusal:
    """A remote worker's error, as a failed collection. Raised earlier, it would leave the run waiting."""

    def __init__(self, message: str) -> None:
        self.message = message

    @pytest.hookimpl(tryfirst=True)
    def pytest_make_collect_report(self, collector: pytest.Collector) -> pytest.CollectReport:
        return pytest.CollectReport(collector.nodeid, "failed", f"on a worker: {self.message}", [])


class CaseSession:
    """Under pytest-xdist each worker has one that runs cases, and the controller's gathers their results."""

    NAME = "make-conformance-session"

    def __init__(self, config: pytest.Config, settings: Settings) -> None:
        self.config = config
        self.settings = settings
        self.is_worker = hasattr(config, "workerinput")
        self.witnesses = config.stash.get(WITNESSES, None)
        shipped = {profile: profile.cases for profile in profiles.PROFILES.values()}
        self.corpora = shipped | (self.witnesses.corpora if self.witnesses else {})
        self.resources = contextlib.ExitStack()
        self.workspace: Workspace | None = None
        self.installed: dict[str, Make] = {}
        self.monitors: dict[str, machine.Monitor] = {}
        self.makes: dict[str, MakeInfo] = {}
        self.results: list[Result] = []
        self.features: dict[str, list[str]] = {}
        self.profiles_run: set[str | None] = set()
        self.left_out = 0
        self.left_out_by_version = LeftOut()
        self.last_words: list[str] = []
        self.gate = self._open_gate()
        self._choose_paths()
        if config.getoption("dist", "no") != "no" and not self.is_worker:
            self._check_features()
        config.add_cleanup(self.resources.close)
        self._treat_sigterm_like_ctrl_c()

    def _check_features(self) -> None:
        """A worker that meets an unknown feature can only crash, so the controller looks first."""
        try:
            patterns.expand([*self.settings.selection.without, *self.settings.selection.with_features])
        except UsageError:
            own = load_corpus(self.settings.own_cases) if self.settings.own_cases else []
            matching(own, self.settings.selection, self.settings.limits)
            leave_out(own, self.settings.selection, self.settings.limits)

    def _open_gate(self) -> Gate:
        settings = self.settings
        options: dict[str, Any] = {"update": settings.update_baseline, "fail_on_new": settings.fail_on_new}
        options["retries"] = settings.retries
        if not self.is_worker:
            return open_gate(settings.baseline, settings.specs, strict=settings.strict, **options)
        sent = self.config.workerinput[self.NAME]  # type: ignore[attr-defined]
        return Gate(settings.strict, sent and Baseline(sent[0], digests=sent[1]), **options)

    def _choose_paths(self) -> None:
        """Without paths on the command line, this plugin's options mean: run the cases, and only them."""
        config, own = self.config, self.settings.own_cases
        if config.args_source == pytest.Config.ArgsSource.ARGS:
            config.args[:] = map(self._located, config.args)
        elif self.settings.is_asked_for:
            shipped = [self.corpora[edition] for edition in self.settings.profile.editions]
            config.args[:] = map(str, own or shipped)
        else:
            given = self._given_paths()
            config.args += [str(path) for path in own if not any(map(path.is_relative_to, given))]
        self.given = self._given_paths()

    def _located(self, argument: str) -> str:
        """A case file outside the project has a node id that is relative to its own folder of cases."""
        file, separator, rest = argument.partition("::")
        if not (self.config.invocation_params.dir / file).exists():
            # pytest prints node ids relative to the working folder, as if they were under its root folder.
            within = os.path.relpath(self.config.invocation_params.dir / file, self.config.rootpath)
            for root in [*map(loader.cases_root, self.settings.own_cases), *self.corpora.values()]:
                for path in (root / within, root / file):
                    if path.exists():
                        return f"{path}{separator}{rest}"
        return argument

    def _given_paths(self) -> list[Path]:
        folder = self.config.invocation_params.dir
        return [(folder / argument.partition("::")[0]).resolve() for argument in self.config.args]

    def _treat_sigterm_like_ctrl_c(self) -> None:
        if threading.current_thread() is threading.main_thread():
            for number in (signal.SIGTERM, signal.SIGHUP):
                if signal.getsignal(number) == signal.SIG_DFL:
                    signal.signal(number, signal.default_int_handler)
                    self.resources.callback(signal.signal, number, signal.SIG_DFL)

    @pytest.hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: Any) -> None:
        """A remote worker need not have the baseline file."""
        known = self.gate.known
        node.workerinput[self.NAME] = known and (known.verdicts, known.digests)

    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> CaseFile | None:
        if not loader.is_case_file_name(file_path.name):
            return None
        path = file_path.parent.resolve() / file_path.name
        if (root := self._root_of(path)) is None:
            return None
        # pytest's own ids would depend on where the cases are, and remote workers must agree on them.
        is_installed = root in self.corpora.values() and not self.witnesses
        is_foreign = is_installed or not file_path.is_relative_to(self.config.rootpath)
        nodeid = path.relative_to(root).as_posix() if is_foreign else None
        return CaseFile.from_parent(parent, path=file_path, nodeid=nodeid, cases=self, root=root)

    def _root_of(self, path: Path) -> Path | None:
        """The folder that the file's ids are relative to; None if it is some other YAML file."""
        if corpus := next(filter(path.is_relative_to, self.corpora.values()), None):
            return corpus
        if own := next(filter(path.is_relative_to, self.settings.own_cases), None):
            return loader.cases_root(own)
        folders = [path, *path.parents] if self.settings.is_asked_for else [path]
        given = next((given for given in self.given if given in folders), None)
        return loader.cases_root(given) if given and looks_like_case_file(path) else None

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_modifyitems(self, session: pytest.Session, items: list[pytest.Item]) -> None:
        selection = self.settings.selection
        if str(selection):
            chosen = self._selected([item for item in items if isinstance(item, CaseItem)])
            self.config.hook.pytest_deselected(items=[item for item in items if item not in chosen])
            items[:] = [item for item in items if item in chosen]
        elif self.witnesses:
            items += self.witnesses.further_items(session, self.given, self.settings.specs)

    def _selected(self, items: list[CaseItem]) -> set[CaseItem]:
        selection = self.settings.selection
        collected = list({item.case.id: item.case for item in items}.values())
        try:
            wanted = matching(collected, selection, self.settings.limits)
            kept = {case.id for case in leave_out(wanted, selection, self.settings.limits)}
        except UsageError as error:
            raise pytest.UsageError(str(error)) from None
        self.left_out = len(wanted) - len(kept)
        self.left_out_by_version = count_left_out_by_version(collected, selection)
        return {item for item in items if item.case.id in kept}

    def run(self, case: Case, spec: str) -> Result:
        """Makes are installed when first needed, so a run of other tests pays nothing for them."""
        if self.workspace is None:
            self.workspace = self.resources.enter_context(new_workspace(self.settings.limits))
        if spec not in self.installed:
            machine.check_resources(self.workspace)
            self.installed[spec] = self.workspace.install(spec)
            self.monitors[spec] = machine.Monitor(self.workspace, self.installed[spec])
        make = self.installed[spec]
        if self.witnesses and spec == "oracle":
            return result_of(case, make.name, self.witnesses.run_oracle(self.workspace, case, make))
        return result_of(case, make.name, self.monitors[spec].run_case(case))

    def _run_with_retries(self, case: Case, spec: str) -> Result:
        result = self.run(case, spec)
        self.gate.compare(result)
        retries = (self.run(case, spec) for _ in range(self.gate.retries_for(result)))
        result.flaky = any(self.gate.shows_flakiness(result, retry) for retry in retries)
        return result

    def check(self, item: CaseItem) -> None:
        spec = self.settings.specs[item.make]
        try:
            item.result = result = self._run_with_retries(item.case, spec)
        except (UsageError, OSError) as error:
            # This says nothing about the make, so the run ends with status 2 and the baseline stays.
            item.session.shouldstop = str(error)
            raise
        if self.gate.stops(result):
            known = f"The baseline has `{result.known}`.\n" if result.known else ""
            known += "The case is flaky: it passed when it was run again.\n" if result.flaky else ""
            pytest.fail(explain(result) + known)
        if result.verdict == "skipped":
            pytest.skip(result.reason)
        if self.witnesses and self.gate.known is None:
            self.witnesses.check(item, result, spec)
        if is_failure(result.verdict, self.gate.strict):
            pytest.xfail(f"{_excuse(result)}: {result.reason}")

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item, call: pytest.CallInfo[None]
    ) -> Generator[None, Any, Any]:
        report = yield
        if isinstance(item, CaseItem) and item.result and call.when == "call":
            make = make_info(self.installed[self.settings.specs[item.make]])
            brief = replace(item.result, rule="", note="", observed=[])
            features = tracing.known_features_of(item.case)
            profile = profiles.name_at(item.case.path)
            # pytest sends this with the report.
            payload = make, brief, features, self.left_out, self.left_out_by_version, profile
            report.make_conformance = msgspec.json.encode(payload).decode()
            item.result = None
        return report

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if not self.is_worker and (payload := getattr(report, "make_conformance", None)):
            decoded = msgspec.json.decode(payload, type=_Payload)
            make, result, features, self.left_out, self.left_out_by_version, profile = decoded
            self.profiles_run.add(profile)
            self.features[result.id] = features
            self.makes[make.name] = make
            self.results.append(result)

    def pytest_sessionfinish(self, session: pytest.Session, exitstatus: int) -> None:
        self.resources.close()
        finished = exitstatus in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED)
        if not finished or not self.results:
            return
        try:
            self.gate.check_overlap(self.makes, {result.id: result.digest for result in self.results})
            if self.gate.update:
                self.gate.record(self._outcome())
                self.last_words.append(f"Updated the baseline {self.settings.baseline}")
        except UsageError as error:
            self.last_words.append(str(error))
            session.exitstatus = pytest.ExitCode.USAGE_ERROR

    def _outcome(self) -> Results:
        self.results.sort(key=lambda result: (result.id, result.make))
        sections = (result.section for result in self.results)
        profile = profiles.of_run(sections, [self.settings.profile.name, *self.profiles_run])
        return Results(
            suite_version=versions.suite_version(),
            corpus=versions.describe_corpora(self.profiles_run, profile),
            profile=profile.name,
            strict=self.gate.strict,
            left_out=self.left_out,
            left_out_by_version=self.left_out_by_version,
            makes=list(self.makes.values()),
            results=self.results,
        )

    def pytest_terminal_summary(self, terminalreporter: Any) -> None:
        if not self.results:
            return
        terminalreporter.section("make-conformance")
        run = self._outcome()
        terminalreporter.line(origin(run))
        run.causes = ranking.rank(run, self.features)
        for name, make in sorted(self.makes.items()):
            terminalreporter.line(summary.describe_make(make))
            if advice := summary.what_to_fix(make, causes.of_make(run, name)):
                terminalreporter.line(advice)
            terminalreporter.line(summary.totals(name, run))
        if hint := quotations.how_to_get(result for result in self.results if result.verdict == "fails"):
            terminalreporter.line(hint)
        for block in summary.changes(self.results, self.gate) + self.last_words:
            terminalreporter.line(block)


def _excuse(result: Result) -> str:
    """Why a failure does not fail the run."""
    if result.basis == "quirk":
        return "a quirk"
    if result.edited:
        return "changed since the baseline"
    return "new to the baseline" if result.change == "new" else "in the baseline"
