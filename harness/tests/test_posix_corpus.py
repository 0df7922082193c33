"""The POSIX corpus: its table of requirements, its dialect, its strength, and the verdict on a departure."""

import re

import pytest
from harness_support import GNU, case, cli, script, write_rule
from idle_makes import passed_by

from make_conformance import loader, results
from make_conformance.case import Expect, Step
from make_conformance.corpus import manual
from make_conformance.corpus.profiles import POSIX, POSIX_2024
from make_conformance.judge import departures, judge
from make_conformance.runner import new_workspace
from make_conformance.sandbox import Observation
from make_conformance.selection import load_corpus
from make_conformance.tools.authoring.requirements_page import requirements

# Plain `:=`, double colons, pattern rules, functions and the directives of other makes.
NEVER_STANDARD = (
    r"^[^\t#=:$\n]*(?::=|::(?!:?=)|%.*:)|\$[({]\w+ |\$\||^(?:sinclude|export|define|if\w+|vpath) "
)
# Assignment operators, nested names, `$^`, `$+` and optional includes.
NEW_IN_2024 = r"^[^\t#=$\n]*[:+?!]=|\$[({]\w*\$|\$[\^+]|^-include\s"
SPECIAL_TARGETS = {"DEFAULT", "IGNORE", "POSIX", "PRECIOUS", "SCCS_GET", "SILENT", "SUFFIXES"}
DIALECTS = {
    POSIX: (f"{NEVER_STANDARD}|{NEW_IN_2024}", SPECIAL_TARGETS, r"--|-[eiknpqrSst]*(?:f.*)?"),
    POSIX_2024: (
        NEVER_STANDARD,
        SPECIAL_TARGETS | {"NOTPARALLEL", "PHONY", "WAIT"},
        r"--|-[eiknpqrSst]*(?:f.*|j\d*)?",
    ),
}


@pytest.fixture(scope="module", params=[POSIX, POSIX_2024], ids=lambda each: each.name)
def edition(request):
    return request.param


@pytest.fixture(scope="module")
def corpus(edition, shipped_cases):
    """The cases that the edition adds."""
    return shipped_cases(edition)


def makefiles(each):
    for step in each.steps:
        texts = [step.makefile, step.stdin, *step.files.values()]
        yield from (text for text in texts if isinstance(text, str) and ".POSIX" in text)


def files_of(cases):
    return {each.id.partition("::")[0] for each in cases}


def test_the_table_names_every_case_file_and_none_from_outside_the_profile(edition, corpus):
    named = {file for requirement in requirements(edition) for file in requirement.files}
    assert files_of(corpus) <= named <= files_of(load_corpus(profile=edition.name))


def test_the_2024_table_has_every_point_of_the_summary():
    points = [re.search(r"\[([\d, ]+)\]$", each.text)[1] for each in requirements(POSIX_2024)]
    assert set(map(int, ",".join(points).split(","))) == set(range(1, 45))


def test_each_requirement_has_cases_or_a_reason_and_not_both(edition):
    assert [each for each in requirements(edition) if bool(each.files) == bool(each.reason)] == []
    assert {each.section for each in requirements(edition)} <= set(manual.standard_sections())


def test_folders_agree_with_sections(corpus):
    assert [each.id for each in corpus if not each.id.startswith(each.section + "-")] == []


def test_every_case_asks_for_the_standard_and_uses_nothing_else(edition, corpus):
    extensions, special_targets, standard_options = DIALECTS[edition]
    for each in corpus:
        assert list(makefiles(each)), each.id
        for text in makefiles(each):
            assert re.match(r"(?:#.*\n|\n)*\.POSIX:\n", text), each.id
            assert not re.search(extensions, text, re.M), each.id
            assert set(re.findall(r"^\.([A-Z_]+)", text, re.M)) <= special_targets, each.id
        options = [word for step in each.steps for word in step.args if word.startswith("-")]
        assert all(re.fullmatch(standard_options, word) for word in options), each.id


def test_errata_are_of_their_own_kind_and_explained(corpus):
    errata = [each for each in corpus if each.erratum]
    assert all(map(departures.is_on_record, errata))
    assert {each.erratum for each in errata if each.note} == {each.erratum for each in errata}


@pytest.mark.parametrize(("body", "status"), [("", "0"), ('echo "make: $*" >&2; cat Makefile >&2', "2")])
def test_a_make_that_does_no_work_passes_nothing(corpus, tmp_path, body, status):
    # It calls itself GNU make, so that the errata are open to it too.
    idle = script(
        tmp_path / "idle", f'[ "$1" != --version ] || exec echo GNU Make 4.4.1\n{body}\nexit {status}'
    )
    with new_workspace() as workspace:
        assert passed_by(workspace, workspace.install(idle), corpus, status) == []


@pytest.mark.parametrize(
    ("erratum", "version", "says", "verdict", "departs"),
    [
        ("posix-x", "GNU Make 4.4.1", "gnu", "identical", True),
        ("posix-x", "other", "gnu", "fails", True),
        ("posix-x", "other", "standard", "conforms", False),
        ("x", "other", "gnu", "identical", False),
    ],
)
def test_a_departure_excuses_only_gnu_make(tmp_path, erratum, version, says, verdict, departs):
    entry = case("c", "@echo $(SAYS)", "standard\n", erratum=erratum, gnu={"stdout": "gnu\n"})
    (loaded,) = loader.load_cases(write_rule(tmp_path / "rule.yaml", entry, section="P.1"))
    body = f'[ "$1" != --version ] || exec echo {version}\nexec {GNU} SAYS={says} "$@"'
    with new_workspace() as workspace:
        run = workspace.run_case(loaded, workspace.install(script(tmp_path / "wrapper", body)))
    assert (run.verdict, run.reason == departures.REASON) == (verdict, departs)


def test_a_result_with_a_departure_in_a_later_step_can_be_read(tmp_path):
    cli(tmp_path, "run", "--make", "gnu", "--profile", "posix", "--section", "P.11.4", "--json", "r.json")
    departed = {
        each.id for each in results.read(tmp_path / "r.json").results if each.reason == departures.REASON
    }
    assert "P.11.4-target-rules/special-precious::no-prerequisites" in departed


def test_a_free_stderr_demands_no_diagnostic():
    step = Step(expect=Expect(stderr="{{lines}}\n", status="2"))
    assert judge(step, Observation(stdout="", stderr="", status="1")).verdict == "conforms"
