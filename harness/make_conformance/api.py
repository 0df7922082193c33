"""A whole run, from the options to the results with their causes: `make_conformance.run`."""

import contextlib
import itertools
import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import machine, results, tracing, versions
from .case import Case
from .corpus import profiles
from .errors import UsageError
from .makes import DEFAULT_SPECS, Make, resolve_all
from .process import Limits
from .results import MakeInfo, Result, Results, case_digest
from .runner import Workspace, new_workspace
from .scoring.causes import ranking, simplest
from .scoring.gate import Gate, open_gate
from .selection import (
    Selection,
    Shard,
    count_left_out_by_version,
    load_corpus,
    matching,
    parse_selection,
    select,
)
from .suite import run_cases

Texts = str | Sequence[str]
AnyPath = str | os.PathLike[str]


def run(
    makes: Texts = DEFAULT_SPECS,
    *,
    cases: AnyPath | Sequence[AnyPath] = (),
    profile: str | None = None,
    sections: Texts = (),
    ids: Texts = (),
    basis: str | None = None,
    gnu_version: str | None = None,
    exclude: Texts = (),
    with_features: Texts = (),
    without: Texts = (),
    shard: Shard | None = None,
    timeout: float = Limits.seconds,
    jobs: int | None = None,
    strict: bool = False,
    baseline: AnyPath | None = None,
    retries: int | None = None,
    on_result: Callable[[Result], None] = lambda result: None,
) -> Results:
    """Run cases on one or more makes, like `make-conformance run`, whose options these are.

    It prints nothing and changes no file. `on_result` gets each result of a first try as soon as it is
    known. If the run cannot be made, it raises `UsageError`.
    """
    machine.check_limits()
    specs = _listed(makes)
    if not specs:
        raise UsageError("name at least one make")
    if shard and not 1 <= shard.index <= shard.count:
        raise UsageError(f"there is no shard {shard}")
    paths = [Path(cases)] if isinstance(cases, str | os.PathLike) else [Path(path) for path in cases]
    selection = parse_selection(
        _listed(sections), _listed(ids), basis, gnu_version, *map(_listed, (exclude, without, with_features))
    )
    names = [make.name for make in resolve_all(specs)]
    gate = open_gate(None if baseline is None else Path(baseline), names, strict=strict, retries=retries)
    request = Request(
        specs, load_corpus(paths, profile), selection, shard, Limits(seconds=timeout), jobs, profile
    )
    return carry_out(request, gate, Listener(on_result))


@dataclass
class Request:
    specs: Sequence[str]
    corpus: list[Case]
    selection: Selection
    shard: Shard | None
    limits: Limits
    jobs: int | None
    profile: str | None = None  # as it was asked for


class Listener:
    """Receives a run's progress. The command line passes one that prints it."""

    def __init__(self, on_result: Callable[[Result], None] = lambda result: None) -> None:
        self.on_result = on_result

    def installed(self, make: Make, info: MakeInfo) -> None:
        pass

    @contextlib.contextmanager
    def running(self, cases: int, makes: int) -> Iterator[Callable[[Result], None]]:
        """Gives the function to call with each result."""
        yield self.on_result

    def retrying(self, make: Make, cases: int) -> None:
        pass


def carry_out(request: Request, gate: Gate, listener: Listener) -> Results:
    corpus, selection, limits = request.corpus, request.selection, request.limits
    selected = select(corpus, selection, limits)
    if gate.known is not None:
        names = [make.name for make in resolve_all(request.specs)]
        gate.check_overlap(names, {case.id: case_digest(case) for case in selected})
    to_run = request.shard.of(selected) if request.shard else selected

    with new_workspace(limits) as workspace:
        machine.check_resources(workspace)
        installed = [workspace.install(spec) for spec in request.specs]
        introduced = [_introduce(workspace, make, listener) for make in installed]
        with listener.running(len(to_run), len(installed)) as on_result:
            found = run_cases(workspace, to_run, installed, request.jobs, on_result)
        gate.compare_all(found)
        for make in installed:
            own = {result.id: result for result in found if result.make == make.name}
            _mark_flaky(workspace, make, [(case, own[case.id]) for case in to_run], gate, request, listener)

    profile = profiles.of_cases(selected, request.profile)
    outcome = Results(
        suite_version=versions.suite_version(),
        corpus=versions.corpus_of(selected, profile),
        cases_digest=results.digest(selected),
        case_count=len(selected),
        profile=profile.name,
        strict=gate.strict,
        selection=selection,
        left_out=len(matching(corpus, selection, limits)) - len(selected),
        left_out_by_version=count_left_out_by_version(corpus, selection),
        shard=request.shard,
        makes=introduced,
        results=found,
    )
    results.sort(outcome)
    needs_features = request.shard or ranking.needs_features(outcome)
    features = tracing.features_of(to_run, limits, request.jobs) if needs_features else {}
    outcome.causes = ranking.rank(outcome, features)
    if request.shard:
        outcome.features = features
    return outcome


def _listed(texts: Texts) -> list[str]:
    return [texts] if isinstance(texts, str) else list(texts)


def _introduce(workspace: Workspace, make: Make, listener: Listener) -> MakeInfo:
    info = results.make_info(make)
    if not make.stall:
        info.trouble = simplest.trouble(workspace, make)
    listener.installed(make, info)
    return info


def _mark_flaky(
    workspace: Workspace,
    make: Make,
    tried: list[tuple[Case, Result]],
    gate: Gate,
    request: Request,
    listener: Listener,
) -> None:
    """Retry the failures that may be flaky, stopping for each once it passes."""
    for done in itertools.count():
        tried = [(case, first) for case, first in tried if not first.flaky and done < gate.retries_for(first)]
        if not tried or make.stall:
            return
        listener.retrying(make, len(tried))
        again = run_cases(workspace, [case for case, _ in tried], [make], request.jobs)
        for (_, first), second in zip(tried, again, strict=True):
            first.flaky = gate.shows_flakiness(first, second)
