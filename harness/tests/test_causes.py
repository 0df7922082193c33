import json
import random

import pytest
from harness_support import case, cli, script, write_rule
from sample_results import MARKUP, result, results_of

from make_conformance.case import Step
from make_conformance.corpus.features import index
from make_conformance.corpus.features.index import Usage
from make_conformance.loader import load_cases
from make_conformance.reports import causes, markdown
from make_conformance.reports.summary import summary
from make_conformance.results import Cause
from make_conformance.sandbox import Observation
from make_conformance.scoring.causes import suspects
from make_conformance.scoring.causes.ranking import rank
from make_conformance.scoring.gate import Gate
from make_conformance.tools.authoring import needless


def run_of(*groups, **fields):
    """Each group is a count, a verdict or the reason of a failure, and the features of its cases."""
    found, features = [], {}
    for number, (count, outcome, used) in enumerate(groups):
        for place in range(count):
            id = f"rule{number}::c{place}"
            is_verdict = outcome in ("identical", "conforms", "skipped", "fails")
            found.append(result(id, outcome) if is_verdict else result(id, "fails", reason=outcome))
            features[id] = ["rule:explicit", *used.split()]
    results = results_of(*found, **fields)
    results.causes = rank(results, features)
    return results


def causes_of(*groups, **fields):
    return [(c.kind, c.feature or c.rule, c.cases) for c in run_of(*groups, **fields).causes]


def test_a_feature_that_only_travels_with_a_missing_one_is_not_blamed():
    groups = [
        (60, "fails", "eval call"),
        (30, "fails", "eval"),
        (9, "identical", "eval"),
        (200, "identical", ""),
    ]
    assert causes_of(*groups) == [("missing", "eval", 90)]
    assert causes_of(*groups, (5, "identical", "call")) == [("missing", "eval", 90)]


def test_a_missing_feature_is_told_from_a_wrong_one_and_the_rest_go_by_rule():
    assert causes_of(
        (30, "fails", "-n"),
        (5, "fails", "-n vpath"),
        (20, "fails", "vpath"),
        (20, "identical", "vpath"),
        (3, "fails", "subst"),
        (90, "identical", "subst"),
        (90, "identical", ""),
        (50, "skipped", "guile"),
    ) == [("missing", "-n", 35), ("partly-wrong", "vpath", 20), ("rule", "rule4", 3)]


def test_a_case_that_needs_two_missing_features_goes_to_the_option():
    groups = [(20, "fails", "option:-n"), (30, "fails", "option:-n vpath"), (40, "fails", "vpath")]
    assert causes_of(*groups, (99, "identical", "")) == [
        ("missing", "option:-n", 50),
        ("missing", "vpath", 40),
    ]


def test_a_make_with_no_functions_has_one_cause_and_one_that_lacks_some_has_one_for_each():
    def with_working(count):
        groups = [(9, "identical" if n < count else "fails", f"function:f{n}") for n in range(24)]
        return causes_of(*groups, (300, "identical", ""))

    assert with_working(0) == [("missing", "function:*", 216)]
    assert [cause[1:] for cause in sorted(with_working(12))] == [(f"function:f{n}", 9) for n in range(12, 24)]


def test_a_common_feature_that_is_a_little_wrong_does_not_swallow_a_missing_one():
    groups = [(40, "fails", "semicolon let"), (150, "fails", "semicolon"), (300, "identical", "semicolon")]
    assert causes_of(*groups, (300, "identical", "")) == [
        ("partly-wrong", "semicolon", 150),
        ("missing", "let", 40),
    ]


def test_without_a_passing_case_no_feature_is_blamed():
    assert causes_of((9, "fails", "eval"), (4, "fails", "")) == [("rule", "rule0", 9), ("rule", "rule1", 4)]


def test_a_few_cases_are_enough_if_the_contrast_is_clean():
    assert causes_of((3, "fails", "-n"), (3, "identical", "")) == [("missing", "-n", 3)]


def test_strict_counts_what_only_conforms():
    groups = [(20, "conforms", "-w"), (20, "identical", "")]
    assert (causes_of(*groups), causes_of(*groups, strict=True)) == ([], [("missing", "-w", 20)])


@pytest.mark.parametrize("seed", range(5))
def test_failures_by_chance_blame_hardly_any_feature_and_each_has_one_cause(seed):
    dice = random.Random(seed)
    names = [f"f{number}" for number in range(60)]
    results = run_of(
        *((1, dice.choice(["fails", "identical"]), " ".join(dice.sample(names, 4))) for _ in range(600))
    )
    assert sum(bool(cause.feature) for cause in results.causes) <= 1
    failing = [each.id for each in results.results if each.verdict == "fails"]
    assert sorted(id for cause in results.causes for id in cause.ids) == sorted(failing)


def test_crashes_and_hangs_lead_the_summary_though_they_are_few():
    results = run_of(
        (30, "fails", "-n"),
        (1, "step 2: crash: ended with SIGSEGV", "-n"),
        (4, "time-out: still running after 10 seconds", "-j"),
        (90, "identical", ""),
    )
    assert [cause.cases for cause in results.causes] == [30, 4, 1]
    assert [line.strip() for line in summary(results, Gate()).strip().splitlines()[:7]] == [
        "What to fix first in mine, each with its smallest case:",
        *["hangs on `-j`: 4 cases [-j]", "rule2::c0", "crashes: 1 case", "rule1::c0"],
        *["`-n` is missing: 30 cases [-n]", "rule0::c0"],
    ]
    assert "| `-n` is missing (`-n`) | 30 | `rule0::c0` |" in markdown.render(results)


def test_a_hang_on_jobs_suggests_that_they_are_not_run_at_the_same_time():
    results = run_of((4, "time-out: still running after 10 seconds", "option:-j"), (90, "identical", ""))
    advice = "the make may not run jobs at the same time"
    assert f"hangs on the `-j` option: 4 cases [option:-j]; {advice}" in summary(results, Gate())
    assert f"hangs on the `-j` option (`option:-j`); {advice}" in markdown.render(results)


def test_so_does_a_hang_without_a_feature_if_most_of_its_cases_use_jobs():
    shipped = index.shipped()
    for uses_jobs in (True, False):
        ids = [id for id in shipped if ("option:-j" in shipped[id].usage.features) == uses_jobs][:2]
        hang = Cause(make="mine", feature="", cases=2, kind="hang", smallest=ids[0], ids=ids)
        assert bool(causes.advice(hang)) == uses_jobs


def test_the_smallest_case_is_named():
    sizes = {"f::long": 50, "f::short": 5, "f::middling": 20}
    results = results_of(*(result(id, "fails", steps=[Step(makefile="x" * n)]) for id, n in sizes.items()))
    assert [cause.smallest for cause in rank(results, {})] == ["f::short"]


def test_a_make_that_cannot_start_is_reported_before_the_cases_in_its_own_words(tmp_path):
    write_rule(tmp_path / "cases" / "rule.yaml", case("one"), case("two", "@echo hi #"))
    broken = script(tmp_path / "broken", "echo 'No module named <lark>' >&2; exit 1")
    done = cli(tmp_path, "run", "--make", broken, "--cases", "cases", "--json", "r.json", "--html", "r.html")
    assert done.returncode == 1
    before = done.stdout.partition("Running 2 cases")[0]
    assert "cannot run the simplest makefile:\n    No module named <lark>\n" in before
    found = json.loads((tmp_path / "r.json").read_text())["causes"]
    assert [(cause["kind"], cause["cases"]) for cause in found] == [("broken", 2)]
    assert "No module named &lt;lark&gt;" in (tmp_path / "r.html").read_text()


def test_a_features_name_stays_text_in_markdown():
    results = run_of((9, "fails", MARKUP.replace(" ", "")), (20, "identical", ""))
    row = next(line for line in markdown.render(results).splitlines() if "is missing" in line)
    assert "(`````</script>" in row


def test_hangs_name_the_option_though_most_of_its_cases_end_well():
    hang = "time-out: still running after 10 seconds"
    groups = [
        (24, hang, "option:-j"),
        (14, hang, "option:-j option:-O"),
        (40, "identical", "option:-j option:-O"),
    ]
    assert causes_of(*groups, (170, "identical", "option:-j"), (900, "identical", "")) == [
        ("hang", "option:-j", 38)
    ]


USAGE = Usage(
    first_uses=(
        ("option:-k", 0),
        ("operator:=", 1),
        ("directive:vpath", 4),
        ("function:let", 3),
        ("automatic:^", 3),
    )
)


@pytest.mark.parametrize(
    ("seen", "count"),
    [
        (Observation("", "Makefile:2: *** missing separator.\n", "2"), 2),
        (Observation("", 'make: "{{dir}}/Makefile" line 4: Invalid line type\n', "1"), 3),
        (Observation("", "make: *** No rule to make target 'x'.\n", "2"), 4),
        (Observation("", "Makefile:3: *** unknown function\n", "2"), 5),
        (Observation("a\n", "make: *** [Makefile:1: all] Error 1\n", "2"), 5),
        (Observation("wrong\n", "Makefile:1: warning\n", "0"), 5),
    ],
)
def test_a_make_is_not_blamed_for_what_it_never_reached(seen, count):
    failure = result("a::b", "fails", steps=[Step(makefile="all:")], observed=[seen])
    features = [feature for feature, _ in USAGE.first_uses]
    assert suspects.of_failure(failure, features, USAGE) == features[:count]


def test_a_feature_is_missing_if_only_the_cases_that_do_not_need_it_pass(monkeypatch):
    groups = [(60, "fails", "variable:VPATH"), (30, "identical", "variable:VPATH"), (300, "identical", "")]
    assert causes_of(*groups) == [("partly-wrong", "variable:VPATH", 60)]
    usage = Usage(("rule:explicit", "variable:VPATH"), needless=("variable:VPATH",))
    monkeypatch.setattr(index, "shipped", lambda: {f"rule1::c{n}": index.Entry("", usage) for n in range(30)})
    assert causes_of(*groups) == [("missing", "variable:VPATH", 60)]


def test_a_name_is_needless_where_the_case_passes_with_it_misspelt(tmp_path):
    makefile = "VPATH = d\nall: x\n\t@echo $^\n"
    entries = [
        {"name": name, "makefile": makefile, "files": {path: ""}, "expect": {"stdout": f"{path}\n"}}
        for name, path in (("searched", "d/x"), ("here", "x"))
    ]
    cases = load_cases(write_rule(tmp_path / "rule.yaml", *entries))
    known = {each.id: index.Entry("", Usage(("variable:VPATH",))) for each in cases}
    assert [entry.usage.needless for entry in needless.marked(cases, known, 1).values()] == [
        (),
        ("variable:VPATH",),
    ]
