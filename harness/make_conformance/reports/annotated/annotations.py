"""What is known about each statement: its cases, why it has none, and how a make did on them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from make_conformance.case import Case
from make_conformance.corpus import manual, statements
from make_conformance.corpus.statement_search import section_of
from make_conformance.results import MakeInfo, Result, Results, case_digest

Kind = statements.Kind | Literal["tested"]
Standing = Literal["passes", "partly", "fails", "not-run"]

COUNT_TITLES = ["statements", "with cases", "require nothing", "untestable", "no case yet"]


@dataclass(frozen=True)
class Annotation:
    id: str
    cases: list[Case]

    @property
    def section(self) -> str:
        return section_of(self.id)

    @property
    def kind(self) -> Kind:
        if self.cases:
            return "tested"
        return reason.kind if (reason := statements.untested().get(self.id)) else "open"

    @property
    def untested(self) -> str | None:
        """Why there is no case."""
        return None if self.cases else str(statements.untested().get(self.id, "It has no case yet"))


@dataclass
class Verdicts:
    """One make's results on the cases, by their ids."""

    make: MakeInfo
    results: dict[str, Result] = field(default_factory=dict)
    outdated: int = 0  # results that were set aside, because their cases have changed since the run

    def counts(self, annotation: Annotation) -> tuple[int, int]:
        """The statement's cases that conform and that fail. Even a strict run is measured by the manual."""
        scored = [case for case in annotation.cases if case.basis != "quirk" and case.id in self.results]
        verdicts = Counter(self.results[case.id].verdict for case in scored)
        return verdicts["identical"] + verdicts["conforms"], verdicts["fails"]

    def standing(self, annotation: Annotation) -> Standing:
        conforming, failing = self.counts(annotation)
        if failing:
            return "partly" if conforming else "fails"
        return "passes" if conforming else "not-run"


@dataclass
class Summary:
    """The number of statements of each kind, and for each make the number of tested ones by standing."""

    kinds: Counter[Kind]
    standings: list[Counter[Standing]]

    def counts(self) -> list[int]:
        """In the order of `COUNT_TITLES`."""
        kinds = self.kinds
        return [kinds.total(), kinds["tested"], kinds["informative"], kinds["untestable"], kinds["open"]]


def annotate(ids: Iterable[str], cases: Iterable[Case]) -> list[Annotation]:
    citing = statements.citing_cases(cases)
    return [Annotation(id, citing[id]) for id in ids]


def verdicts_of(results: Results, cases: Iterable[Case]) -> list[Verdicts]:
    """The citations are today's, so a result from a release that had none can be used too."""
    by_id = {case.id: case for case in cases if case.cites}
    digests = {id: case_digest(by_id[id]) for id in by_id.keys() & {each.id for each in results.results}}
    by_make = {make.name: Verdicts(make) for make in results.makes}
    for result in results.results:
        if result.id not in digests:
            continue
        if result.digest in ("", digests[result.id]):
            by_make[result.make].results[result.id] = result
        else:
            by_make[result.make].outdated += 1
    return list(by_make.values())


def summarize(annotations: Sequence[Annotation], makes: Sequence[Verdicts] = ()) -> Summary:
    tested = [each for each in annotations if each.cases]
    standings = [Counter(map(make.standing, tested)) for make in makes]
    return Summary(Counter(each.kind for each in annotations), standings)


def by_chapter(annotations: Iterable[Annotation]) -> dict[str, list[Annotation]]:
    groups = defaultdict(list)
    for annotation in annotations:
        groups[manual.chapter_of(annotation.section)].append(annotation)
    return dict(groups)


def by_section(annotations: Iterable[Annotation]) -> dict[str, list[Annotation]]:
    groups = defaultdict(list)
    for annotation in annotations:
        groups[annotation.section].append(annotation)
    return dict(groups)


def judged(standings: Counter[Standing]) -> int:
    return standings.total() - standings["not-run"]
