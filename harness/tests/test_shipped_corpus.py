"""The shipped cases against the manual's index, the schema and the generated pages."""

from pathlib import Path

import pytest
from editor_yaml import schema_errors

from make_conformance.authoring import errata_labels, pages
from make_conformance.authoring.checks import check
from make_conformance.casefiles import accidents, manual, profiles, tables
from make_conformance.loader import case_files, shipped_cases

REPORTS = Path(__file__).parents[2] / "reports"


@pytest.fixture(scope="module")
def findings():
    return check([shipped_cases()])


def test_check_has_nothing_to_say(findings):
    assert findings.errors + findings.warnings == []


def test_every_section_has_cases_or_a_reason_and_not_both(findings):
    wanted = {each.number for each in manual.sections().values() if each.chapter in manual.TESTED_CHAPTERS}
    tested, excused = {case.section for case in findings.cases}, set(manual.untested_reasons())
    assert tested & excused == set()
    assert tested | excused == wanted


def test_folders_are_named_for_a_chapter_and_one_of_its_sections(findings):
    """A case may cite another section than its folder, because its id outlives a correction."""
    places = [[each.chapter, each.number] for each in manual.sections().values()]
    misplaced = set()
    for case in findings.cases:
        *folders, name = case.path.relative_to(shipped_cases()).parts
        numbers = [folder.partition("-")[0].lstrip("0") for folder in folders]
        if numbers not in places:
            misplaced.add("/".join([*folders, name]))
    assert misplaced == set()


def test_every_erratum_has_a_note_for_the_errata_page(findings):
    errata = [case for case in findings.cases if case.erratum]
    assert {case.erratum for case in errata if case.note} == {case.erratum for case in errata}


def test_every_erratum_has_one_row_that_sorts_it(findings):
    labels = errata_labels.labels()
    errata = {case.erratum for case in findings.cases if case.erratum}
    assert sorted(label.name for label in labels) == sorted(errata), "edit data/errata.tsv"
    assert {label.kind for label in labels} == {"bug", "text", "choice"}
    assert all(label.summary and label.upstream in {"", *errata_labels.UPSTREAM} for label in labels)


def test_accidents_are_few_and_give_up_nothing_that_the_manual_requires(findings):
    listed = [row[0] for row in tables.rows("accidents.tsv")]
    assert len(listed) == len(set(listed)) <= 40
    assert all(reason.strip() for reason in accidents.reasons().values())
    allowed = {case.id for case in findings.cases if case.basis == "observed" or case.erratum}
    assert set(listed) - allowed == set()


def test_an_editor_accepts_every_file():
    errors = {path: schema_errors(path.read_text("utf-8")) for path in case_files(shipped_cases())}
    assert errors
    assert {path: found for path, found in errors.items() if found} == {}


def test_generated_pages_are_not_stale(findings):
    generated = pages.generate(findings.cases)
    stale = [name for name, text in generated.items() if (REPORTS / name).read_text("utf-8") != text]
    assert stale == [], "run `make-conformance pages`"


def test_the_posix_corpus_is_sound_and_its_pages_are_not_stale():
    posix = check([profiles.POSIX.cases])
    assert posix.errors + posix.warnings == []
    generated = pages.generate(posix.cases, profiles.POSIX)
    stale = [name for name, text in generated.items() if (REPORTS / name).read_text("utf-8") != text]
    assert stale == [], "run `make-conformance pages --profile posix`"
