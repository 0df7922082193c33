"""The statements with their cases for the terminal and as JSON, and their summary by chapter."""

import json
from collections.abc import Sequence
from typing import Any

from make_conformance.case import Case
from make_conformance.corpus import manual, manual_text
from make_conformance.reports.quotations import quote
from make_conformance.reports.scores import percent
from make_conformance.textio.text import one_line

from .annotations import (
    COUNT_TITLES,
    Annotation,
    Summary,
    Verdicts,
    by_chapter,
    by_section,
    judged,
    summarize,
)

FORMAT = 1


def as_text(annotations: Sequence[Annotation], makes: Sequence[Verdicts], width: int | None = None) -> str:
    blocks = []
    for section, group in by_section(annotations).items():
        blocks.append(f"{manual.heading(section)}\n{manual.url(section)}")
        for each in group:
            notes = [_case_line(case, makes) for case in each.cases] or [f"({each.untested})"]
            blocks.append("\n".join([quote(each.id, width), *(f"  {one_line(note)}" for note in notes)]))
    return "\n\n".join(blocks)


def as_json(annotations: Sequence[Annotation], makes: Sequence[Verdicts]) -> str:
    return (
        json.dumps({"format": FORMAT, "statements": [_entry(each, makes) for each in annotations]}, indent=1)
        + "\n"
    )


def summary_table(annotations: Sequence[Annotation], makes: Sequence[Verdicts]) -> str:
    groups = {manual.heading(chapter): group for chapter, group in by_chapter(annotations).items()}
    header = ["chapter", *COUNT_TITLES]
    rows = [header + [f"{one_line(each.make.name)} passes" for each in makes]]
    for title, group in (groups | {"all": annotations}).items():
        rows.append([title, *_cells(summarize(group, makes))])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join([first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])]) for first, *rest in rows]
    return "\n".join(lines)


def _cells(summary: Summary) -> list[str]:
    shares = [
        f"{each['passes']:,} of {judged(each):,} {percent(each['passes'], judged(each)):>6}"
        for each in summary.standings
    ]
    return [*(f"{count:,}" for count in summary.counts()), *shares]


def _case_line(case: Case, makes: Sequence[Verdicts]) -> str:
    remarks = [
        f"{each.make.name}: {each.results[case.id].verdict}" for each in makes if case.id in each.results
    ]
    if case.erratum:
        remarks.insert(0, "erratum")
    return f"case {case.id} ({', '.join(remarks)})" if remarks else f"case {case.id}"


def _entry(annotation: Annotation, makes: Sequence[Verdicts]) -> dict[str, Any]:
    statement = manual_text.find(annotation.id)
    entry: dict[str, Any] = {
        "id": annotation.id,
        "section": annotation.section,
        "text": statement and statement.text,
        "cases": [case.id for case in annotation.cases],
        "untested": annotation.untested,
    }
    if makes:
        entry["verdicts"] = {each.make.name: each.standing(annotation) for each in makes}
    return entry
