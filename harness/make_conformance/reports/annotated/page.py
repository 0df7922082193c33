"""The annotated manual: one HTML file with the text, the cases of each statement, and the licence."""

from collections.abc import Sequence

from make_conformance import versions
from make_conformance.corpus import info_markup, manual, manual_text
from make_conformance.reports import case_data, templates
from make_conformance.reports.case_data import Data

from .annotations import Annotation, Verdicts, by_chapter, by_section, judged, summarize
from .outline import outline


def render(annotations: Sequence[Annotation], makes: Sequence[Verdicts] = (), run: str = "") -> str:
    """`annotations` are those of whole sections. `run` describes where the verdicts come from."""
    groups = by_section(annotations)
    sections = [each for each in manual.sections().values() if each.number in groups]
    return templates.fill(
        "manual.html",
        notice=manual_text.licence_notice(),
        licence=manual_text.full_licence(),
        suite=f"make-conformance {versions.suite_version()}",
        run=run,
        makes=makes,
        chapters={
            manual.sections()[number]: summarize(group, makes)
            for number, group in by_chapter(annotations).items()
        },
        total=summarize(annotations, makes),
        judged=judged,
        sections={section: outline(manual_text.section(section.number).passages) for section in sections},
        annotations={each.id: each for each in annotations},
        spans=info_markup.spans,
        links={
            each.node: f"#{each.number}" if each.number in groups else each.url
            for each in manual.sections().values()
        },
        data=_data(annotations, makes),
    )


def _data(annotations: Sequence[Annotation], makes: Sequence[Verdicts]) -> Data:
    cases = {case.id: case for each in annotations for case in each.cases}
    places = {id: place for place, id in enumerate(cases)}
    return {
        "makes": [case_data.of_make(each.make) for each in makes],
        "statements": {
            each.id: case_data.filled(
                cases=[places[case.id] for case in each.cases],
                untested=each.untested,
                verdicts=[[make.standing(each), *make.counts(each)] for make in makes if each.cases],
            )
            for each in annotations
        },
        "cases": [case_data.of_case(case) | {"results": _results(id, makes)} for id, case in cases.items()],
    }


def _results(id: str, makes: Sequence[Verdicts]) -> list[Data | None]:
    return [case_data.of_result(each.results[id], False) if id in each.results else None for each in makes]
