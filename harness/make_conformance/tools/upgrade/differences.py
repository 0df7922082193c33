"""What two releases do differently, by the rules whose cases tell them apart."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from make_conformance.case import Case
from make_conformance.corpus import manual
from make_conformance.corpus.features import index
from make_conformance.corpus.releases import needs
from make_conformance.corpus.releases.history import History, Mark, version_key
from make_conformance.selection import section_key
from make_conformance.textio.text import counted, one_line
from make_oracle.watching.behaviours import Behaviour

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
    # The cases of these two use only features that both releases have.
    gained: list[ChangedRule] = field(default_factory=list)
    lost: list[ChangedRule] = field(default_factory=list)
    new_features: list[ChangedRule] = field(default_factory=list)  # whose cases use what one release lacks
    reworded: list[ChangedRule] = field(default_factory=list)  # both conform, and only one is identical
    both_fail: int = 0
    unmeasured: int = 0

    @property
    def earlier(self) -> str:
        return min(self.old, self.new, key=version_key)

    def groups(self, with_wording: bool = False) -> list[tuple[str, list[ChangedRule]]]:
        groups = [
            (f"Changed results: what {self.old} does, and {self.new} does not", self.lost),
            (f"Changed results: what {self.new} does, and {self.old} does not", self.gained),
            (f"New features, which {self.earlier} lacks", self.new_features),
            ("Where they differ only as the manual allows", self.reworded if with_wording else []),
        ]
        return [(title, rules) for title, rules in groups if rules]


def measured(cases: Sequence[Case], history: History) -> list[MeasuredCase]:
    ordered = sorted(cases, key=lambda case: (section_key(case.section), _file_of(case)))
    return [(case, history.marks(case)) for case in ordered]


def between(old: str, new: str, cases: Sequence[MeasuredCase]) -> Changes:
    totals = Counter(_file_of(case) for case, _ in cases)

    def uses_a_new_feature(case: Case) -> bool:
        entry = index.shipped().get(case.id)
        return bool(entry and needs.new_between(old, new, entry.usage.features))

    def rules(differ: Callable[[Mark, Mark], bool], is_new: bool | None = None) -> list[ChangedRule]:
        found = [case for case, marks in cases if differ(marks[old], marks[new])]
        found = [case for case in found if is_new in (None, uses_a_new_feature(case))]
        return [ChangedRule(list(own), totals[file]) for file, own in groupby(found, _file_of)]

    def gains(before: Mark, after: Mark) -> bool:
        return before.fails and after.passes

    def loses(before: Mark, after: Mark) -> bool:
        return before.passes and after.fails

    return Changes(
        old,
        new,
        gained=rules(gains, is_new=False),
        lost=rules(loses, is_new=False),
        new_features=rules(lambda before, after: gains(before, after) or loses(before, after), is_new=True),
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
    lines = _highlights(changes)
    for title, rules in changes.groups(with_wording):
        lines += [f"{title} ({counted(len(rules), 'rule')}):", ""]
        for section, own in by_section(rules):
            lines.append(f"{section} {manual.title(section)}")
            for rule in own:
                lines.append(f"  {one_line(rule.text)} ({rule.share})")
                lines += [f"      {case.id}" for case in rule.cases]
            lines.append("")
    lines.append(summary(changes))
    if changes.gained or changes.lost:
        lines.append("To keep only what your own makefiles meet, add --project DIR.")
    return "\n".join(lines)


def _highlights(changes: Changes) -> list[str]:
    """The behaviours that the listed cases show, which are the changes that real makefiles meet most."""
    listed = {case.id for rule in changes.gained + changes.lost for case in rule.cases}
    lines = [
        f"  {behaviour.section:<7}{behaviour.sentence}"
        for behaviour in Behaviour
        if not listed.isdisjoint(needs.examples_between(changes.old, changes.new, behaviour.label))
    ]
    if not lines:
        return []
    later = max(changes.old, changes.new, key=version_key)
    start = f"A makefile that works on {changes.old} can behave differently on {changes.new}."
    return [f"{start} Above all, in {later} but not in {changes.earlier}:", "", *lines, ""]


def summary(changes: Changes) -> str:
    changed = case_count(changes.gained + changes.lost)
    verdict = ", so a makefile that works today can be affected" if changed else ""
    return (
        f"From {changes.old} to {changes.new}, the result changes in {counted(changed, 'case')} "
        f"with no new feature{verdict}.\n"
        f"Besides, {case_count(changes.new_features):,} use features that {changes.earlier} lacks, and "
        f"{case_count(changes.reworded):,} differ only as the manual allows.\n"
        f"Not compared: {changes.both_fail:,} that both fail, "
        f"and {changes.unmeasured:,} not measured on both."
    )


def _file_of(case: Case) -> str:
    return case.id.rpartition("::")[0]
