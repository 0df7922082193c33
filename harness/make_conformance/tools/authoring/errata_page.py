"""reports/errata.md: each place where GNU make departs from its manual, written for make's maintainers."""

from collections import defaultdict
from collections.abc import Sequence

from make_conformance.case import Case, Step, gnu_expectation, manual_expectation
from make_conformance.corpus.profiles import GNU, POSIX, POSIX_2024, Profile, of_section
from make_conformance.reports.failure import compare, describe_steps
from make_conformance.reports.markup import code, escape, fenced, prose, section_link, table
from make_conformance.sandbox import Observation
from make_conformance.selection import section_key
from make_conformance.textio.text import counted

from . import errata_labels
from .expectation import describe_result

_TEXTS = {
    GNU: ("its manual", "The GNU Make Manual, edition 0.77"),
    POSIX: ("the standard", "the standard, POSIX.1-2017"),
    POSIX_2024: ("the standard", "the standard, POSIX.1-2024"),
}
_INTRODUCTION = """\
Each entry is a statement of TEXT, that GNU make 4.4.1 does not follow,
with a makefile that shows it. Either the text or the program may be the one to change.

To reproduce one, create its files in an empty folder and run its command with `LC_ALL=C`. The files are
shown indented by four spaces, and recipe lines begin with a tab after those. In a result, `{{dir}}` is
that folder, `{{make}}` is make's path, and `{{any}}` and `{{lines}}` are text that does not matter.
A byte that cannot be printed is spelt like `{{x0d}}` or `\\r`.
`make-conformance show ID --into FOLDER` lays a case out with a script that runs it.

Generated from the cases by `make-conformance pages`."""
_SORTING = """\
The errata are sorted by kind, and worst first: lost files and wrong builds come before wording. The sorting
is model-labelled, not the view of make's maintainers. The last column says what GNU make's development tree
of August 2024 has done about each, and a blank means that no change is known. The suite has run that tree:
its verdicts are under 4.4.90 in [what changed between releases](releases.md).

An id such as `6.11/14` names a sentence of the manual, which `make-conformance manual 6.11/14` prints."""


def render(cases: Sequence[Case], profile: Profile = GNU) -> str:
    source, title = _TEXTS[profile]
    errata: dict[str, list[Case]] = defaultdict(list)
    for case in sorted(cases, key=lambda case: section_key(case.section)):
        if case.erratum:
            errata[case.erratum].append(case)
    blocks = [f"# Where GNU make 4.4.1 departs from {source}", _INTRODUCTION.replace("TEXT", title)]
    if profile != GNU:
        rows = [[_link(name), _sections(group, profile)] for name, group in errata.items()]
        blocks.append(table(["erratum", "section"], "ll", rows))
        for name, group in errata.items():
            blocks += _entry(name, group, profile)
    else:
        blocks += _sorted_by_kind(errata)
    return "\n\n".join(blocks) + "\n"


def _sorted_by_kind(errata: dict[str, list[Case]]) -> list[str]:
    """The index, a table for each kind, and then the entries in the same order."""
    index, entries = [_SORTING], []
    for kind, labels in errata_labels.by_kind(errata).items():
        rows = [
            [_link(each.name), each.harm, prose(each.summary), _sections(errata[each.name]), each.upstream]
            for each in labels
        ]
        header = ["erratum", "harm", "what GNU make does", "section", "August 2024"]
        index += [f"**{errata_labels.KINDS[kind]}: {len(labels)}**", table(header, "lllll", rows)]
        entries.append(f"## {errata_labels.KINDS[kind]}")
        for each in labels:
            heading, *body = _entry(each.name, errata[each.name])
            news = [errata_labels.UPSTREAM[each.upstream]] if each.upstream else []
            entries += [f"#{heading}", *news, *body]
    return index + entries


def _link(name: str) -> str:
    return f"[{escape(name)}](#{_anchor(name)})"


def _entry(name: str, cases: list[Case], profile: Profile = GNU) -> list[str]:
    case = _simplest(cases)
    index = next(index for index, step in enumerate(case.steps) if step.gnu)
    step = case.steps[index]
    source = of_section(case.section).source
    which = f" in step {index + 1}" if index else ""
    return [
        f"## {escape(name)}",
        f"Section {_sections(cases, profile)}.{_statements(cases)}",
        prose(case.note or case.rule),
        fenced(describe_steps(case.steps[: index + 1])),
        f"By {source}{which}:",
        fenced(describe_result(manual_expectation(step))),
        f"GNU make 4.4.1{which}:",
        fenced(describe_result(gnu_expectation(step))),
        *_whitespace_difference(step, source),
        f"Shown by {counted(len(cases), 'case')}: "
        + ", ".join(code(other.id) for other in [case, *(other for other in cases if other is not case)])
        + ".",
    ]


def _simplest(cases: list[Case]) -> Case:
    return min(cases, key=lambda case: (not case.note, len(describe_steps(case.steps))))


def _whitespace_difference(step: Step, source: str) -> list[str]:
    """Results that differ only in whitespace look alike, so their difference is spelt out."""
    wanted, gnu = manual_expectation(step), gnu_expectation(step)
    if "".join(describe_result(wanted).split()) != "".join(describe_result(gnu).split()):
        return []
    key = f"They differ only in whitespace (`-` {source}, `+` GNU make; `·` a space, `↵` a newline):"
    return [key, fenced(compare(wanted, Observation(gnu.stdout, gnu.stderr, gnu.status, dict(gnu.files))))]


def _sections(cases: list[Case], profile: Profile = GNU) -> str:
    numbers = dict.fromkeys(case.section for case in cases)
    return ", ".join(section_link(number, profile) for number in numbers)


def _statements(cases: list[Case]) -> str:
    """By id only, since the page is committed and the manual's text may not be."""
    ids = {id for case in cases for id in case.cites}
    listed = ", ".join(map(code, sorted(ids, key=lambda id: section_key(id.replace("/", ".0.")))))
    return f" The {'statement is' if len(ids) == 1 else 'statements are'} {listed}." if ids else ""


def _anchor(name: str) -> str:
    return name.lower().replace(".", "").replace("+", "")
