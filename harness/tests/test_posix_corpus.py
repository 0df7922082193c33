"""The POSIX corpus: its table of requirements, its dialect, its strength, and the verdict on a departure."""

import re

import pytest
from harness_support import GNU, case, cli, script, write_rule
from msgspec.structs import replace

from make_conformance import loader, results
from make_conformance.case import Expect, Step
from make_conformance.corpus import manual
from make_conformance.judge import departures, judge
from make_conformance.runner import new_workspace
from make_conformance.sandbox import Observation
from make_conformance.selection import load_corpus
from make_conformance.tools.authoring.requirements_page import requirements

# Assignment operators, double colons, pattern rules, functions, nested names and directives of other makes.
EXTENSIONS = re.compile(
    r"^[^\t#=\n]*(?:[:+?!]=|::|%.*:)|\$[({](?:\w+ |\w*\$)|\$[\^+|]|^(?:-include|export|define|if\w+|vpath) ",
    re.M,
)
SPECIAL_TARGETS = {"DEFAULT", "IGNORE", "POSIX", "PRECIOUS", "SCCS_GET", "SILENT", "SUFFIXES"}


@pytest.fixture(scope="module")
def corpus():
    return load_corpus(profile="posix")


def makefiles(each):
    for step in each.steps:
        texts = [step.makefile, step.stdin, *step.files.values()]
        yield from (text for text in texts if isinstance(text, str) and ".POSIX" in text)


def test_the_table_names_exactly_the_case_files(corpus):
    named = {file for requirement in requirements() for file in requirement.files}
    assert named == {each.id.partition("::")[0] for each in corpus}


def test_each_requirement_has_cases_or_a_reason_and_not_both():
    assert [each for each in requirements() if bool(each.files) == bool(each.reason)] == []
    assert {each.section for each in requirements()} <= set(manual.standard_sections())


def test_folders_agree_with_sections(corpus):
    assert [each.id for each in corpus if not each.id.startswith(each.section + "-")] == []


def test_every_case_asks_for_the_standard_and_uses_nothing_else(corpus):
    for each in corpus:
        assert list(makefiles(each)), each.id
        for text in makefiles(each):
            assert re.match(r"(?:#.*\n|\n)*\.POSIX:\n", text), each.id
            assert not EXTENSIONS.search(text), each.id
            assert set(re.findall(r"^\.([A-Z_]+)", text, re.M)) <= SPECIAL_TARGETS, each.id
        options = [word for step in each.steps for word in step.args if word.startswith("-")]
        assert all(re.fullmatch(r"--|-[eiknpqrSst]*(?:f.*)?", word) for word in options), each.id


def test_errata_are_of_their_own_kind_and_explained(corpus):
    errata = [each for each in corpus if each.erratum]
    assert all(map(departures.is_on_record, errata))
    assert {each.erratum for each in errata if each.note} == {each.erratum for each in errata}


@pytest.mark.parametrize("body", ["exit 0", 'echo "make: $*" >&2; cat Makefile >&2; exit 2'])
def test_a_make_that_does_no_work_passes_nothing(corpus, tmp_path, body):
    # It calls itself GNU make, so that the errata are open to it too.
    idle = script(tmp_path / "idle", f'[ "$1" != --version ] || exec echo GNU Make 4.4.1\n{body}')
    with new_workspace() as workspace:
        make = workspace.install(idle)
        for each in corpus:
            unconditional = replace(each, requires=[])
            assert workspace.run_case(unconditional, make).verdict == "fails", each.id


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
