"""What two releases do differently, by the rules whose cases tell them apart."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from make_conformance.case import Case
from make_conformance.corpus import manual
from make_conformance.corpus.releases.history import History, Mark
from make_conformance.selection import section_key
from make_conformance.textio.text import counted, one_line

MeasuredCase = tuple[Case, dict[str, Mark]]


class ChangedRule(NamedTuple):
    cases: list[Case]  # those that tell the releases apart
    total: int  # all of the rule's cases

    @property
    def section(self) -> str:
        return self.cases[0].section

    @property
    def text(self) -> str:
        return " ".join(self.cases[0].rule.split())

    @property
    def file(self) -> str:
        return _file_of(self.cases[0])

    @property
    def share(self) -> str:
        return f"{len(self.cases)} of {counted(self.total, 'case')}"


@dataclass
class Changes:
    old: str
    new: str
    gained: list[ChangedRule] = field(default_factory=list)
    lost: list[ChangedRule] = field(default_factory=list)
    reworded: list[ChangedRule] = field(default_factory=list)  # both conform, and only one is identical
    both_fail: int = 0
    unmeasured: int = 0

    def groups(self, with_wording: bool = False) -> list[tuple[str, list[ChangedRule]]]:
        groups = [
            (f"What {self.old} does, and {self.new} does not", self.lost),
            (f"What {self.new} does, and {self.old} does not", self.gained),
            ("Where they differ only as the manual allows", self.reworded if with_wording else []),
        ]
        return [(title, rules) for title, rules in groups if rules]


def measured(cases: Sequence[Case], history: History) -> list[MeasuredCase]:
    ordered = sorted(cases, key=lambda case: (section_key(case.section), _file_of(case)))
    return [(case, history.marks(case)) for case in ordered]


def between(old: str, new: str, cases: Sequence[MeasuredCase]) -> Changes:
    totals = Counter(_file_of(case) for case, _ in cases)

    def rules(differ: Callable[[Mark, Mark], bool]) -> list[ChangedRule]:
        found = [case for case, marks in cases if differ(marks[old], marks[new])]
        return [ChangedRule(list(own), totals[file]) for file, own in groupby(found, _file_of)]

    return Changes(
        old,
        new,
        gained=rules(lambda before, after: before.fails and after.passes),
        lost=rules(lambda before, after: before.passes and after.fails),
        reworded=rules(lambda before, after: {before, after} == {Mark.IDENTICAL, Mark.CONFORMS}),
        both_fail=sum(marks[old].fails and marks[new].fails for _, marks in cases),
        unmeasured=sum(not (marks[old].is_known and marks[new].is_known) for _, marks in cases),
    )


def case_count(rules: Sequence[ChangedRule]) -> int:
    return sum(len(rule.cases) for rule in rules)


def by_section(rules: Sequence[ChangedRule]) -> Iterator[tuple[str, Iterator[ChangedRule]]]:
    return groupby(rules, lambda rule: rule.section)


def describe(changes: Changes, with_wording: bool) -> str:
    """For the terminal."""
    lines = []
    for title, rules in changes.groups(with_wording):
        lines += [f"{title} ({counted(len(rules), 'rule')}):", ""]
        for section, own in by_section(rules):
            lines.append(f"{section} {manual.title(section)}")
            for rule in own:
                lines.append(f"  {one_line(rule.text)} ({rule.share})")
                lines += [f"      {case.id}" for case in rule.cases]
            lines.append("")
    return "\n".join([*lines, summary(changes)])


def summary(changes: Changes) -> str:
    return (
        f"{counted(case_count(changes.gained), 'case')} pass only on {changes.new}, "
        f"{case_count(changes.lost):,} only on {changes.old}, and "
        f"{case_count(changes.reworded):,} differ only as the manual allows.\n"
        f"Not compared: {changes.both_fail:,} that both fail, "
        f"and {changes.unmeasured:,} not measured on both."
    )


def _file_of(case: Case) -> str:
    return case.id.rpartition("::")[0]
