"""Deciding which results fail a run, with or without a baseline."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from make_conformance import baseline
from make_conformance.baseline import Baseline
from make_conformance.errors import UsageError
from make_conformance.judge import Verdict
from make_conformance.results import Change, Result, fails_run, is_failure, passes
from make_conformance.runner import lacks_optional_feature
from make_conformance.textio import atomic


@dataclass
class Gate:
    strict: bool = False
    known: Baseline | None = None
    update: bool = False
    fail_on_new: bool = False

    def compare(self, result: Result) -> None:
        """Note in the result how it stands to the baseline."""
        result.known = result.change = None
        if self.known is not None:
            result.known = self.known.verdicts.get(result.make, {}).get(result.id)
            result.change = _change(result, self.strict)

    def stops(self, result: Result) -> bool:
        """Does this result, once compared, fail the run?"""
        if self.known is None:
            return fails_run(result, self.strict)
        if result.basis == "quirk" and not self.strict:
            return False
        new_failure = result.change == "new" and is_failure(result.verdict, self.strict)
        return not self.update and (result.change == "worse" or (new_failure and self.fail_on_new))

    def record(self, results: Iterable[Result], path: Path) -> None:
        """Update the baseline. It is read again, so that what was added during the run stays."""
        updated = baseline.read(path) if path.exists() else Baseline()
        for result in results:
            verdicts = updated.verdicts.setdefault(result.make, {})
            if result.id not in verdicts or not _is_untested(result):
                verdicts[result.id] = result.verdict
        baseline.write(updated, path)


def open_gate(
    path: Path | None, makes: Iterable[str], *, strict: bool, update: bool, fail_on_new: bool
) -> Gate:
    """The gate that the options ask for. What would let every failure through unnoticed is refused."""
    if path is None:
        if update or fail_on_new:
            raise UsageError(f"{'--update-baseline' if update else '--fail-on-new'} needs --baseline FILE")
        return Gate(strict)
    if update:
        atomic.check_writable(path)
        return Gate(strict, baseline.read(path) if path.exists() else Baseline(), update=True)
    if not path.exists():
        raise UsageError(f"{path}: there is no such baseline; create it with --update-baseline")
    known = baseline.read(path)
    for make in makes:
        if not known.verdicts.get(make):
            raise UsageError(
                f"{path}: has no results for `{make}` (it has: {', '.join(known.verdicts) or 'none'}); "
                "name the make with NAME=COMMAND, or add it with --update-baseline"
            )
    return Gate(strict, known, fail_on_new=fail_on_new)


def _change(result: Result, strict: bool) -> Change:
    if result.known is None:
        return "new"
    if result.verdict == "skipped":
        return "worse" if passes(result.known, strict) and not _is_untested(result) else "same"
    if result.known == "skipped":
        return "new"
    now, before = _rank(result.verdict, strict), _rank(result.known, strict)
    return "same" if now == before else "better" if now > before else "worse"


def _rank(verdict: Verdict, strict: bool) -> int:
    return {"fails": 0, "conforms": 1, "identical": 2 if strict else 1}[verdict]


def _is_untested(result: Result) -> bool:
    """A tool that this machine lacks says nothing about the make."""
    return result.verdict == "skipped" and not lacks_optional_feature(result.reason)
