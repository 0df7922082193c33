"""Deciding which results fail a run, with or without a baseline."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from make_conformance import baseline, results
from make_conformance.baseline import Baseline
from make_conformance.corpus import profiles
from make_conformance.errors import UsageError
from make_conformance.judge import Verdict
from make_conformance.results import Change, Result, Results, fails_run, is_scored, passes
from make_conformance.runner import lacks_optional_feature
from make_conformance.textio import atomic
from make_conformance.textio.textfile import read_text

from . import early_releases
from .early_releases import CaseVersion

DEFAULT_RETRIES = 2


@dataclass
class Gate:
    strict: bool = False
    known: Baseline | None = None
    update: bool = False
    fail_on_new: bool = False
    path: Path | None = None  # of the baseline
    retries: int | None = None  # None: the user did not say
    _early: dict[str, dict[str, CaseVersion]] = field(default_factory=dict, init=False)  # by make, then id

    def compare(self, result: Result, version: CaseVersion | None = None) -> None:
        """Record how the result compares with the baseline. `version` is for a result without a digest."""
        result.known = result.change = None
        result.edited = False
        if self.known is None:
            return
        result.known = self.known.verdicts.get(result.make, {}).get(result.id)
        before = self._version_in_baseline(result.make, result.id)
        now = _exactly(result.digest) if result.digest else version
        result.edited = _differ(before, now) or _fails_a_later_check(result, before)
        result.change = _change(result, self.strict)

    def compare_all(self, found: Sequence[Result]) -> None:
        early = early_releases.versions({result.id for result in found if not result.digest})
        for result in found:
            self.compare(result, early.get(result.id))

    def stops(self, result: Result) -> bool:
        """Does this result, once compared, fail the run?"""
        if self.known is None:
            return fails_run(result, self.strict)
        new_failure = result.change == "new" and fails_run(result, self.strict)
        return not self.update and (result.change == "worse" or (new_failure and self.fail_on_new))

    def retries_for(self, result: Result) -> int:
        """How often a compared result is run again, to see whether it is flaky."""
        if not fails_run(result, self.strict):
            return 0
        if self.retries is None:
            is_regression = self.known is not None and (result.change == "worse" or self.stops(result))
            return DEFAULT_RETRIES if is_regression else 0
        return self.retries if result.change != "same" or self.update else 0

    def shows_flakiness(self, failure: Result, retry: Result) -> bool:
        """Under `--strict`, a case that conforms in the baseline need only conform again."""
        return passes(retry.verdict, self.strict) or (
            failure.change == "worse" and retry.verdict == failure.known
        )

    def check_overlap(self, makes: Iterable[str], digests: Mapping[str, str]) -> None:
        """Refuse a gate that would compare nothing. `digests` are those of the selected cases, by id."""
        if self.known is None or self.update or not digests:
            return
        for make in makes:
            entries = self.known.verdicts.get(make, {})
            if not (shared := entries.keys() & digests.keys()):
                raise UsageError(
                    f"{self.path}: has none of the selected cases for `{make}`, "
                    f"so nothing can be compared; {_likely_cause(entries, digests)}"
                )
            if not self.fail_on_new and all(self._is_edited(make, id, digests[id]) for id in shared):
                raise UsageError(
                    f"{self.path}: every selected case that it has for `{make}` has changed since it was "
                    "recorded, so nothing can be compared; record them again with --update-baseline"
                )

    def _is_edited(self, make: str, id: str, digest: str) -> bool:
        return bool(digest) and _differ(self._version_in_baseline(make, id), _exactly(digest))

    def _version_in_baseline(self, make: str, id: str) -> CaseVersion | None:
        assert self.known is not None
        digests = self.known.digests.get(make, {})
        if id in digests:
            return _exactly(digests[id])
        if make not in self._early:
            self._early[make] = early_releases.versions(self.known.verdicts.get(make, {}).keys() - digests)
        return self._early[make].get(id)

    def updated(self, run: Results) -> Baseline:
        """The baseline with a run's results. It is read again, so that what others added meanwhile stays.

        Hold `atomic.locked(path)` from before this call until the baseline is written.
        """
        known = baseline.read(self.path) if self.path and self.path.exists() else Baseline()
        _enter(run, known)
        return known

    def record(self, run: Results) -> None:
        assert self.path is not None
        with atomic.locked(self.path):
            baseline.write(self.updated(run), self.path)


def open_gate(
    path: Path | None,
    makes: Collection[str],
    *,
    strict: bool,
    update: bool = False,
    fail_on_new: bool = False,
    retries: int | None = None,
) -> Gate:
    """The gate that the options ask for. What would let every failure through unnoticed is refused."""
    if retries is not None and retries < 0:
        raise UsageError(f"--retries {retries}: expected 0 or more")
    if path is None:
        if update or fail_on_new:
            raise UsageError(f"{'--update-baseline' if update else '--fail-on-new'} needs --baseline FILE")
        return Gate(strict, retries=retries)
    if update:
        atomic.check_writable(path)
    elif not path.exists():
        raise UsageError(f"{path}: there is no such baseline; create it with --update-baseline")
    known = _read(path, makes, update) if path.exists() else Baseline()
    if not update and (lacking := [make for make in makes if not known.verdicts.get(make)]):
        raise UsageError(
            f"{path}: has no results for `{lacking[0]}` (it has: {', '.join(known.verdicts) or 'none'}); "
            "name the make with NAME=COMMAND, or add it with --update-baseline"
        )
    return Gate(strict, known, update, fail_on_new and not update, path, retries)


def _read(path: Path, makes: Collection[str], update: bool) -> Baseline:
    """A baseline file, or a JSON result that serves as one."""
    text = read_text(path, results.MAX_FILE_SIZE if path.suffix == ".json" else baseline.MAX_FILE_SIZE)
    if not text.lstrip().startswith("{"):
        return baseline.parse(text, path)
    if update:
        raise UsageError(
            f"{path}: is a JSON result, which --update-baseline cannot change; name another file"
        )
    saved = results.parse(text, path)
    if len(saved.makes) == len(makes) == 1:  # two builds of one make, whatever they were called
        for result in saved.results:
            (result.make,) = makes
    known = Baseline()
    _enter(saved, known)
    return known


def _enter(run: Results, known: Baseline) -> None:
    known.suite_version, known.corpus = run.suite_version, run.corpus
    for result in run.results:
        verdicts = known.verdicts.setdefault(result.make, {})
        digests = known.digests.setdefault(result.make, {})
        if result.id in verdicts and _is_untested(result):
            continue
        # One run cannot show that a case has stopped being flaky.
        stays_flaky = verdicts.get(result.id) == "flaky" and digests.get(result.id) in (None, result.digest)
        verdicts[result.id] = "flaky" if result.flaky or stays_flaky else result.verdict
        if result.digest:
            digests[result.id] = result.digest
        else:
            digests.pop(result.id, None)


def _exactly(digest: str) -> CaseVersion:
    return CaseVersion(frozenset([digest]))


def _differ(before: CaseVersion | None, now: CaseVersion | None) -> bool:
    return before is not None and now is not None and before.digests.isdisjoint(now.digests)


def _fails_a_later_check(result: Result, before: CaseVersion | None) -> bool:
    if before is None or before.checked_other_files or result.known == "fails":
        return False
    return early_releases.fails_only_for_other_files(result)


def _change(result: Result, strict: bool) -> Change:
    known = result.known
    if known is None or result.edited:
        return "new"
    if known == "flaky" or not is_scored(result, strict):
        return "same"
    if result.verdict == "skipped":
        return "worse" if passes(known, strict) and not _is_untested(result) else "same"
    if known == "skipped":
        return "new"
    now, before = _rank(result.verdict, strict), _rank(known, strict)
    return "same" if now == before else "better" if now > before else "worse"


def _rank(verdict: Verdict, strict: bool) -> int:
    return {"fails": 0, "conforms": 1, "identical": 2 if strict else 1}[verdict]


def _is_untested(result: Result) -> bool:
    """A tool that this machine lacks says nothing about the make."""
    return result.verdict == "skipped" and not lacks_optional_feature(result.reason)


def _likely_cause(recorded: Collection[str], selected: Collection[str]) -> str:
    source, chosen = _profile_with(recorded), _profile_with(selected)
    if source and not chosen:
        return (
            f"its cases are shipped ones, so give --profile {source.name} in place of --cases, "
            "or add these with --update-baseline"
        )
    if source != chosen:
        option = f"--profile {source.name}" if source else "the --cases that it was recorded with"
        return f"its cases are {'of another profile' if source else 'not shipped ones'}, so give {option}"
    return "select the cases that it was recorded with, or add these with --update-baseline"


def _profile_with(ids: Collection[str]) -> profiles.Profile | None:
    """The shipped corpus that has the files of most of the ids."""
    files = {id.rpartition("::")[0] for id in ids}

    def count(profile: profiles.Profile) -> int:
        return sum((folder / f"{file}.yaml").is_file() for folder in profile.folders for file in files)

    best = max(profiles.PROFILES.values(), key=count)
    return best if count(best) else None
