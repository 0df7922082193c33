"""The measured history: what selects from it, what survives an edit, and the command that writes it."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from harness_support import GNU, case, environment, invoke, script, write, write_rule
from msgspec.structs import replace
from support import behaviours, dating
from support.since import correct_since, with_since

from make_conformance.case import Case, Expect, Step
from make_conformance.corpus import manual, profiles
from make_conformance.corpus.features import index
from make_conformance.corpus.releases import history, needs
from make_conformance.corpus.releases.history import History, Mark
from make_conformance.corpus.releases.standing import account, standing
from make_conformance.errors import UsageError
from make_conformance.loader import load_cases
from make_conformance.tools.upgrade import differences, in_project
from make_oracle.watching.behaviours import Behaviour

RELEASES = ["3.81", "4.0", "4.2.1", "4.3", "4.4", "4.4.1", "4.4.90"]
BENCHMARK = Path(__file__).parents[2] / "benchmarks" / "releases.py"


def shipped_case(name="a", **keys):
    keys = {"section": "6.1", "rule": "A rule.", "path": profiles.GNU.cases / "rule.yaml"} | keys
    return Case(id=f"rule::{name}", name=name, steps=[Step(makefile=name)], **keys)


def history_of(*rows):
    known = History()
    for each, letters in rows:
        known.record(each, dict(zip(RELEASES, map(Mark, letters), strict=True)))
    return known


def test_a_release_selects_what_it_passed_and_counts_the_rest_apart(monkeypatch):
    cases = [shipped_case(name) for name in ("regressed", "new", "edited", "relabelled")]
    known = history_of((cases[0], "iiFciii"), (cases[2], "iiiiiii"), (cases[3], "iiiiiii"))
    monkeypatch.setattr(history, "shipped", lambda: known)
    cases[2] = replace(cases[2], steps=[Step(makefile="other")])
    cases[3] = replace(cases[3], section="7", basis="observed", note="Why.", rule="Other words.", since="4.4")
    assert [standing(each, "4.2.1") for each in cases] == ["fails", "unmeasured", "unmeasured", "passes"]
    assert [standing(cases[0], version) for version in ("4.0", "4.3.0")] == ["passes", "passes"]
    assert account(cases, "4.2.1").endswith("leaves out 1 that it fails, and 2 not measured on it")
    assert "leaves out 1 by `since` alone: that release was not measured" in account(cases, "3.80")
    own = replace(cases[0], path=Path("/mine/rule.yaml"), since="4.2")
    assert [standing(own, version) for version in ("4.0", "4.2.1")] == ["fails", "passes"]


@pytest.mark.parametrize(
    ("letters", "stated", "correct"),
    [
        ("iiiiiiF", None, None),
        ("Fciiiii", None, "4.0"),
        ("iiFiiii", None, "4.3"),
        ("FiiFiii", "4.0", "4.4"),
        ("Fiiiiii", "4.4", "4.0"),
        ("ciiiiii", "4.0", None),
        ("FFiiiii", "4.2", "4.2"),
        ("??FF?i?", "4.4", "4.4"),
        ("??FF?i?", None, "4.4.1"),
        ("??ii?i?", None, None),
        ("??ii?i?", "4.0", "4.0"),
        ("??ii?i?", "4.4", "4.2.1"),
        ("sssssss", "4.0", "4.0"),
    ],
)
def test_since_is_the_release_from_which_all_pass(letters, stated, correct):
    each = shipped_case(since=stated)
    known = history_of((each, letters))
    assert correct_since(each, known) == correct
    assert correct_since(replace(each, since=correct), known) == correct


def test_no_shipped_since_contradicts_the_history(shipped_cases):
    """A new or edited case has no verdicts, so it contradicts nothing until it is measured."""
    known = history.shipped()
    wrong = [each.id for each in shipped_cases() if each.since != correct_since(each, known)]
    assert wrong == [], "run `benchmarks/releases.py --correct-since`"


def rule_file(shared="", first="", second=""):
    return (
        f"section: 1\nrule:   Odd  # kept\n{shared}cases:\n  - name: a\n    note: |\n      since: 1\n{first}"
        f"    makefile: |\n      a:\n      \tb\n\n  - name: b\n{second}    expect: {{}}\n"
    )


@pytest.mark.parametrize(
    ("before", "wanted", "after"),
    [
        ({}, ["4.0", None], {"first": "    since: 4.0\n"}),
        ({"first": "    since: '4.0' # why\n"}, ["4.3", None], {"first": "    since: '4.3' # why\n"}),
        ({"shared": "since: 4.0\n"}, ["4.3", "4.3"], {"shared": "since: 4.3\n"}),
        ({"shared": "since: 4.0\n"}, [None, "4.0"], {"second": "    since: 4.0\n"}),
        (
            {"shared": "since: 4.0\n", "second": "    since: 4.4\n"},
            ["4.0", "4.0"],
            {"shared": "since: 4.0\n"},
        ),
    ],
)
def test_correcting_since_keeps_every_other_byte(before, wanted, after):
    names = dict(zip("ab", wanted, strict=True))
    assert with_since(rule_file(**before), Path("f"), names) == rule_file(**after)


def test_a_since_that_shares_its_line_is_not_touched():
    with pytest.raises(UsageError, match=r"f: `since` needs a line of its own .* a: 4\.3"):
        with_since("section: 1\ncases:\n  - {name: a, expect: {}}\n", Path("f"), {"a": "4.3"})


def test_changes_tell_gains_from_losses_wording_and_what_is_unknown():
    rows = {"gained": "FFFFiii", "lost": "iiiiFii", "worded": "cccciii", "never": "FFFFFii", "new": "???i?i?"}
    cases = [shipped_case(name) for name in rows]
    known = history_of(*zip(cases, rows.values(), strict=True))
    text = differences.describe(
        differences.between("4.3", "4.4", differences.measured(cases, known)), with_wording=False
    )
    lost, gained = text.split("what 4.4 does, and 4.3 does not")
    assert "6.1 Basics of Variable References\n  A rule. (1 of 5 cases)\n      rule::lost\n" in lost
    assert "rule::gained" in gained
    assert "rule::worded" not in text
    assert "1 differ only as the manual allows.\nNot compared: 1 that both fail, and 1 not measured" in text


def test_the_changes_command_reads_the_shipped_history():
    done = invoke("changes", "4.3", "4.4.1", "--section", "8")
    assert "8.5 The let Function\n" in done.stdout.replace("`", "").replace("'", "")
    assert "8.1 Function Call Syntax\n" not in invoke("changes", "4.3", "4.3.0").stdout
    refused = invoke("changes", "4.3", "five")
    assert (refused.returncode, "choose from 3.81, 3.82" in refused.stderr) == (2, True)


def test_changed_results_come_before_new_features(monkeypatch):
    cases = [shipped_case("feature"), shipped_case("result")]
    entry = index.Entry("", index.Usage(("function:let",)))
    monkeypatch.setattr(index, "shipped", lambda: {"rule::feature": entry})
    measured = differences.measured(cases, history_of(*((each, "FFFFiii") for each in cases)))
    for old, new in (("4.3", "4.4"), ("4.4", "4.3")):
        changed, features = differences.describe(differences.between(old, new, measured), False).split(
            "New features, which 4.3 lacks"
        )
        assert ("rule::result" in changed, "rule::feature" in changed) == (True, False)
        assert "rule::feature" in features
        assert "changes in 1 case with no new feature, so a makefile that works today can be" in features


def test_a_project_gets_only_the_changes_that_it_meets(tmp_path):
    makefile = "export v = 1\nx := $(shell echo $$v)\nq := $(findstring s,$(MAKEFLAGS))\ny := $(let a,1,#)\n"
    write(tmp_path / "Makefile", makefile + "all: ; touch made\n")
    run = in_project.dry_run(tmp_path, [], 60)
    _, certain, possible, features, unseen = in_project.describe(run, "4.3", "4.4.1", False).split("\n\n")
    assert re.findall(r"Makefile:\d+", certain + possible + features) == [f"Makefile:{n}" for n in (2, 3, 4)]
    assert "Makefile:2: x := $(shell echo $$v)" in certain
    assert ("`MAKEFLAGS`" in possible, "`let`, since 4.4" in features, "cannot see" in unseen) == (True,) * 3
    assert re.findall(r"Makefile:\d+", in_project.describe(run, "4.2.1", "4.3", False)) == ["Makefile:4"]
    assert "meets none" in in_project.describe(run, "4.0", "4.1", False)
    assert not (tmp_path / "made").exists()


def test_a_behaviour_is_dated_by_its_own_cases_and_the_dates_are_then_scored():
    groups = [
        ({"new": True}, "FFFiiii", 5, set()),
        ({"new": True}, "Fiiiiii", 1, set()),  # something else was mended here
        ({"new": True}, "Fiiiiii", 9, {"4.0"}),  # and these use a feature of that release
        ({"new": True}, "iiiiiii", 1, set()),
        ({"new": False}, "Fiiiiii", 4, set()),
        ({"steady": True}, "iiiiiii", 3, set()),
    ]
    rows, met, new_features = [], {}, {}
    for own, letters, count, releases in groups:
        for _ in range(count):
            rows.append((each := shipped_case(str(len(rows))), letters))
            met[each.id], new_features[each.id] = own, releases
    cases, known = [each for each, _ in rows], history_of(*rows)
    arrivals = behaviours.date(cases, met, new_features, known)
    assert arrivals == {"new": needs.Arrival("4.3", [f"rule::{n}" for n in range(4)])}
    score = behaviours.accuracy(cases, {}, met, arrivals, known)
    assert (len(score.false_all_clears), score.failed, score.false_alarms) == (4, 19, ["rule::15"])
    assert not score.is_good_enough


def test_every_behaviour_is_dated_and_cites_the_manual():
    dated = {
        name.removeprefix(needs.BEHAVIOUR) for name in needs.shipped() if name.startswith(needs.BEHAVIOUR)
    }
    assert dated == {each.label for each in Behaviour}
    assert {each.section for each in Behaviour} <= set(manual.sections())


def test_a_feature_s_age_is_not_taken_from_its_company_from_wording_or_from_a_mended_bug():
    groups = [
        (["plain"], "iiiiiii", 200, {}),
        (["variable:NEW", "companion", "stranger"], "FFFFiii", 6, {}),
        (["variable:NEW"], "FFFFiii", 8, {}),
        (["variable:NEW"], "iiiiiii", 5, {}),  # these pass just as well without it
        (["companion"], "iiiiiii", 7, {}),
        (["worded"], "Fiiiiii", 9, {"exact": ["stderr"]}),
        (["quoted"], "Fiiiiii", 9, {"stdout": "Looking at 'all'\n"}),
        (["regressed"], "iFFiiii", 9, {}),
        (["variable:MENDED"], "FFFiiii", 9, {}),
        (["variable:MENDED"], "iiiiiii", 1, {"stdout": "MENDED"}),
    ]
    rows, features = [], {}
    for names, letters, count, expect in groups:
        for _ in range(count):
            each = replace(
                shipped_case(str(len(rows))), steps=[Step(makefile="all:", expect=Expect(**expect))]
            )
            rows.append((each, letters))
            features[each.id] = names

    def failure(misspelt):
        return "wrong stdout" * (misspelt.steps[0].expect.stdout == "MENDED_")

    found = dating.first_releases([each for each, _ in rows], features, history_of(*rows), failure)
    old = ["plain", "companion", "regressed", "variable:MENDED"]
    assert found == dict.fromkeys(old, "3.81") | {"variable:NEW": "4.4"}


def test_the_shipped_features_are_dated():
    dates = {"function:let": "4.4", "operator::::=": "4.4", "rule:grouped": "4.3", "operator:!=": "4.0"}
    dates |= {"target:.ONESHELL": "3.82", "option:-j": "3.81", "variable:MAKEFILE_LIST": "3.81"}
    dates |= {"variable:.SHELLFLAGS": "3.82", "target:.NOTINTERMEDIATE": "4.4", "target:.POSIX": "3.81"}
    assert needs.needed_release(["target:.NOTPARALLEL", "variable:.FEATURES"]) == "3.81"
    assert needs.oldest_releases([*dates, "function:none"]) == dates
    assert [needs.needed_release(names) for names in ([], ["option:-j", "operator:!="])] == ["3.81", "4.0"]


def test_a_damaged_history_is_refused_with_its_line(tmp_path):
    (tmp_path / "h.tsv").write_text("id\tdigest\t4.3\na\t0\tx\n")
    with pytest.raises(UsageError, match=r"h\.tsv:2: expected an id"):
        history.read(tmp_path / "h.tsv")


def test_the_benchmark_adds_a_release_measures_an_edited_case_again_and_corrects_since(tmp_path):
    def refresh(*arguments):
        places = ["--cases", "cases", "--history", "h.tsv", "--page", "page.md", "-j1"]
        command = [sys.executable, BENCHMARK, *places, *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment(), capture_output=True, text=True)

    def letters():
        known = history.read(tmp_path / "h.tsv")
        return ["".join(mark.value for mark in known.marks(each).values()) for each in load_cases(cases)]

    cases = tmp_path / "cases"
    write_rule(cases / "a.yaml", case("a"))
    (cases / "b.yaml").write_text(
        "section: 1\nrule: B.\ncases:\n  - name: b\n    makefile: 'all: ; @:$(NEW)'\n    expect: {}\n"
    )
    body = f'[ "$1" = --version ] && exec echo GNU Make 4.0\nexec {GNU} "NEW=;false" "$@"'
    assert refresh("--make", "gnu", "--make", script(tmp_path / "old", body)).returncode == 1
    assert letters() == ["ii", "Fi"]
    write_rule(cases / "a.yaml", case("a", stdout="{{any}}\n"), case("new"))
    assert letters() == ["??", "??", "Fi"]
    assert "4.4.1: ran 2 cases," in refresh("--make", "gnu", "--correct-since").stdout
    assert letters() == ["?i", "?i", "Fi"]
    assert [each.since for each in load_cases(cases)] == [None, None, "4.4.1"]
    assert "is no release of GNU make" in refresh("--make", "true").stderr
