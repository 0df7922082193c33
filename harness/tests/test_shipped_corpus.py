"""The shipped cases against the manual's index, the schema and the generated pages."""

from pathlib import Path

import pytest
from editor_yaml import schema_errors

from make_conformance.corpus import manual, profiles, statements, tables
from make_conformance.judge import departures
from make_conformance.loader import case_files, shipped_cases
from make_conformance.tools.authoring import errata_labels, pages
from make_conformance.tools.authoring.checks import check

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


def test_every_quirk_says_why_it_is_one(findings):
    assert [case.id for case in findings.cases if case.basis == "quirk" and not case.note] == []


def test_every_erratum_is_a_manual_case(findings):
    assert [case.id for case in findings.cases if case.erratum and case.basis != "manual"] == []


def test_no_erratum_is_named_like_a_departure_from_posix(findings):
    """GNU make's side of it would then fail every other make."""
    assert [case.id for case in findings.cases if departures.is_on_record(case)] == []


def test_few_errata_lack_gnu_make_s_side_in_the_oracle(findings):
    listed = [row[0] for row in tables.rows("errata-not-imitated.tsv")]
    assert len(listed) <= 15
    assert set(listed) <= {case.erratum for case in findings.cases}


def test_the_manual_cases_and_no_others_cite_statements(findings):
    assert [case.id for case in findings.cases if bool(case.cites) != (case.basis == "manual")] == []


def test_every_statement_is_cited_or_has_a_reason_and_not_both(findings):
    cited = {id for id, cases in statements.citing_cases(findings.cases).items() if cases}
    excused = set(statements.untested())
    assert cited & excused == set()
    assert cited | excused == set(statements.digests())


def test_nearly_every_testable_statement_has_a_case(findings):
    cited = [id for id, cases in statements.citing_cases(findings.cases).items() if cases]
    still_open = [id for id, why in statements.untested().items() if why.kind == "open"]
    assert len(cited) / (len(cited) + len(still_open)) >= 0.98


def test_an_editor_accepts_every_file():
    errors = {path: schema_errors(path.read_text("utf-8")) for path in case_files(shipped_cases())}
    assert errors
    assert {path: found for path, found in errors.items() if found} == {}


def test_generated_pages_are_not_stale(findings):
    generated = pages.generate(findings.cases)
    stale = [name for name, text in generated.items() if (REPORTS / name).read_text("utf-8") != text]
    assert stale == [], "run `make-conformance pages`"


@pytest.mark.parametrize("profile", [profiles.POSIX, profiles.POSIX_2024], ids=lambda each: each.name)
def test_the_posix_corpus_is_sound_and_its_pages_are_not_stale(profile):
    posix = check(profile.folders)
    assert posix.errors + posix.warnings == []
    generated = pages.generate(list(filter(profile.includes, posix.cases)), profile)
    stale = [name for name, text in generated.items() if (REPORTS / name).read_text("utf-8") != text]
    assert stale == [], f"run `make-conformance pages --profile {profile.name}`"
