"""The result of one case on one make. `results` is the public home of these names."""

import hashlib
from typing import Literal

import msgspec
from msgspec import Struct
from msgspec.structs import astuple, replace

from .case import Basis, Case, Section, Step
from .judge import Verdict, departures
from .runner import CaseRun
from .sandbox import Observation

MAX_KEPT_TEXT = 16_000  # characters of each output or file, so that a flood cannot swell the result

Change = Literal["same", "better", "worse", "new"]
Known = Literal["identical", "conforms", "fails", "skipped", "flaky"]  # what a baseline may say of a case


class Result(Struct, kw_only=True, omit_defaults=True):
    """One case on one make."""

    id: str
    section: Section
    make: str
    verdict: Verdict
    basis: Basis
    rule: str
    reason: str = ""
    note: str = ""
    since: str | None = None
    erratum: str | None = None
    # Only with `conforms` and `fails`: the case's steps with their expectations, and what each one gave.
    steps: list[Step] = []
    observed: list[Observation] = []
    step: int = 0  # the index of the step that decided the verdict
    # Only with a baseline: how the result compares, and the verdict that the baseline holds.
    change: Change | None = None
    known: Known | None = None
    seconds: float = 0.0
    cites: list[str] = []
    digest: str = ""  # see `case_digest`; older releases wrote none
    edited: bool = False  # the baseline saw another version of the case, so `change` is `new`
    flaky: bool = False  # it passed when it was run again; the rest describes the run that failed

    def __eq__(self, other: object) -> bool:
        """The time is left out, so that equal runs give equal results."""
        return isinstance(other, Result) and astuple(untimed(self)) == astuple(untimed(other))

    def __ne__(self, other: object) -> bool:
        return not self == other


def result_of(case: Case, make_name: str, run: CaseRun) -> Result:
    differs = run.verdict in ("conforms", "fails")
    return Result(
        id=case.id,
        section=case.section,
        make=make_name,
        verdict=run.verdict,
        basis=case.basis,
        rule=case.rule,
        reason=run.reason,
        cites=case.cites,
        note=case.note,
        since=case.since,
        erratum=case.erratum,
        steps=case.steps if differs else [],
        observed=[_shortened(seen) for seen in run.observations] if differs else [],
        step=run.step if differs else 0,
        seconds=round(run.seconds, 3),
        digest=case_digest(case),
    )


def case_digest(case: Case) -> str:
    """A hash of all that can change the case's verdict. Its wording, labels and citations cannot.

    Baselines store it, so it must stay the same in every release. A key with its default value is not
    encoded, so the case format can gain keys.
    """
    decisive = [case.steps, sorted(set(case.requires)), departures.is_on_record(case)]
    return hashlib.sha256(msgspec.json.encode(decisive, order="sorted")).hexdigest()[:8]


def untimed(result: Result) -> Result:
    return replace(result, seconds=0.0)


def _shortened(seen: Observation) -> Observation:
    files = {name: text and _cut(text) for name, text in seen.files.items()}
    return replace(seen, stdout=_cut(seen.stdout), stderr=_cut(seen.stderr), files=files)


def _cut(text: str) -> str:
    if len(text) <= MAX_KEPT_TEXT:
        return text
    return f"{text[:MAX_KEPT_TEXT]}\n[{len(text) - MAX_KEPT_TEXT:,} more characters]\n"
