"""The JSON result of a run (docs/result-format.md), from which every report is derived."""

import hashlib
import shlex
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from .case import Case
from .case_result import MAX_KEPT_TEXT as MAX_KEPT_TEXT
from .case_result import Change as Change
from .case_result import Known as Known
from .case_result import Result as Result
from .case_result import case_digest as case_digest
from .case_result import result_of as result_of
from .case_result import untimed
from .corpus import profiles
from .corpus.releases.standing import LeftOut as LeftOut
from .errors import UsageError
from .judge import Verdict
from .makes import Make
from .sandbox import Observation as Observation
from .selection import Selection, Shard
from .textio import atomic
from .textio.textfile import read_text

FORMAT = 1
MAX_FILE_SIZE = 1 << 30

CauseKind = Literal["broken", "crash", "hang", "missing", "partly-wrong", "rule"]


class MakeInfo(Struct, omit_defaults=True):
    name: str
    command: str  # with the program's path resolved, quoted as for a shell
    version: str  # the first line of `--version`; empty if there was no answer
    trouble: str = ""  # what it said, if it cannot run the simplest makefile


class Cause(Struct, kw_only=True, omit_defaults=True):
    """One thing to fix in a make, with the failures that are put down to it."""

    make: str
    feature: str  # empty if no feature is to blame
    cases: int
    kind: CauseKind
    uses: int = 0  # the number of judged cases that use the feature
    rule: str = ""  # with the kind `rule`: the ids' part before `::`
    smallest: str  # the id of the shortest of the cases
    ids: list[str]


class Results(Struct, kw_only=True):
    format: int = FORMAT
    suite_version: str = ""
    corpus: str = ""  # such as `gnu 3fa2c1d0`, or `own cases`
    cases_digest: str = ""  # of the selected cases, before sharding
    case_count: int = 0  # likewise
    profile: str = "gnu"
    strict: bool = False
    selection: Selection = msgspec.field(default_factory=Selection)
    left_out: int = 0  # the cases that only --exclude or --without kept from being selected
    left_out_by_version: LeftOut = LeftOut()  # none of these is counted in `left_out`
    shard: Shard | None = None
    makes: list[MakeInfo]
    causes: list[Cause] = []
    results: list[Result]
    features: dict[str, list[str]] = {}  # only in a shard, by id: `merge` works out the causes from them


def passes(verdict: Verdict, strict: bool) -> bool:
    return verdict == "identical" or (verdict == "conforms" and not strict)


def is_failure(verdict: Verdict, strict: bool) -> bool:
    """A skipped case is neither a pass nor a failure."""
    return verdict != "skipped" and not passes(verdict, strict)


def is_scored(result: Result, strict: bool) -> bool:
    """A quirk is run and reported, but counts only under `--strict`."""
    return strict or result.basis != "quirk"


def fails_run(result: Result, strict: bool) -> bool:
    """Would this result fail a run that has no baseline?"""
    return is_failure(result.verdict, strict) and is_scored(result, strict)


def make_info(make: Make) -> MakeInfo:
    settings = [f"{name}={shlex.quote(value)}" for name, value in make.env.items()]
    return MakeInfo(make.name, " ".join([*settings, shlex.join(make.command)]), make.version)


def sort(results: Results) -> None:
    """By id and then in the order of the makes, however the work was divided."""
    places = {make.name: place for place, make in enumerate(results.makes)}
    results.results.sort(key=lambda result: (result.id, places[result.make]))


def digest(cases: Sequence[Case]) -> str:
    """Equal for equal cases, wherever their files are."""
    portable = [replace(case, path=None, line=0) for case in sorted(cases, key=lambda case: case.id)]
    return hashlib.sha256(msgspec.json.encode(portable)).hexdigest()[:16]


def write(results: Results, path: Path, *, times: bool = False) -> None:
    atomic.write(path, encode(results, times=times))


def encode(results: Results, *, times: bool = False) -> bytes:
    """Without the times, equal runs give equal files."""
    if not times:
        results = replace(results, results=list(map(untimed, results.results)))
    return msgspec.json.format(msgspec.json.encode(results), indent=1) + b"\n"


class _Header(Struct):
    format: int


def read(path: Path) -> Results:
    return parse(read_text(path, MAX_FILE_SIZE), path)


def parse(text: str, path: Path) -> Results:
    """`path` is for error messages."""
    try:
        if (found := msgspec.json.decode(text, type=_Header).format) != FORMAT:
            raise UsageError(f"{path}: is in format {found}, and this version reads only format {FORMAT}")
        results = msgspec.json.decode(text, type=Results)
    except (msgspec.DecodeError, RecursionError) as error:
        raise UsageError(f"{path}: is not a result of `make-conformance run --json`: {error}") from None
    if problem := _inconsistency(results):
        raise UsageError(f"{path}: {problem}")
    return results


def _inconsistency(results: Results) -> str | None:
    names = {make.name for make in results.makes}
    if len(names) < len(results.makes):
        return "two makes have the same name"
    if results.profile not in profiles.PROFILES:
        return f"there is no profile {results.profile}"
    if results.shard and not 1 <= results.shard.index <= results.shard.count:
        return f"there is no shard {results.shard}"
    seen = set()
    for result in results.results:
        if result.make not in names:
            return f"{result.id} has a result for {result.make}, which is not among the makes"
        if (result.id, result.make) in seen:
            return f"{result.id} has two results for {result.make}"
        if len(result.observed) > len(result.steps) or not 0 <= result.step < max(len(result.steps), 1):
            return f"the result of {result.id} refers to a step that it does not have"
        seen.add((result.id, result.make))
    for cause in results.causes:
        if unknown := [id for id in (cause.smallest, *cause.ids) if (id, cause.make) not in seen]:
            return f"a cause refers to {unknown[0]}, which has no result for {cause.make}"
    return None
