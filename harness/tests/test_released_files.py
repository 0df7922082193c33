"""What each released commit wrote still opens, whole, and keeps its meaning.

In each folder of `released/`, `shipped/` is a file of that commit's corpus, and `shipped-baseline.txt` and
`shipped-result.json` are its results.
"""

import json
from pathlib import Path

import msgspec
import pytest
from harness_support import cli, verdicts
from msgspec.structs import replace

import make_conformance
from make_conformance import baseline, loader, results
from make_conformance.reports import badge, html, junit, markdown
from make_conformance.results import Observation, result_of
from make_conformance.runner import CaseRun
from make_conformance.scoring.gate import open_gate

RELEASED = Path(__file__).with_name("released")
LATEST = RELEASED / "c286a3d"
each_commit = pytest.mark.parametrize("folder", sorted(RELEASED.iterdir()), ids=lambda folder: folder.name)
each_kind_of_baseline = pytest.mark.parametrize("name", ["shipped-baseline.txt", "shipped-result.json"])


def within(old, new):
    if isinstance(old, dict):
        return all(key in new and within(old[key], new[key]) for key in old)
    if isinstance(old, list):
        return len(old) == len(new) and all(map(within, old, new))
    return old == new


@each_commit
def test_the_case_file_gets_the_verdicts_of_its_baseline_and_result(folder):
    now = make_conformance.run(
        "make=gnu", cases=folder / "rule.yaml", exclude="left-out", baseline=folder / "baseline.txt", jobs=1
    )
    assert {(each.id, each.make): each.verdict for each in now.results} == verdicts(folder / "result.json")
    assert {each.change for each in now.results} == {"same"}


@each_commit
def test_the_result_is_read_whole_and_makes_every_report(folder):
    saved = results.read(folder / "result.json")
    assert within(json.loads((folder / "result.json").read_bytes()), json.loads(msgspec.json.encode(saved)))
    failure = next(each for each in saved.results if each.verdict == "fails")
    assert all(failure.id.partition("::")[2] in kind.render(saved) for kind in (html, junit, markdown))
    assert "%" in badge.render(saved)


@each_commit
def test_the_baseline_is_written_back_as_it_was(folder):
    assert baseline.encode(baseline.read(folder / "baseline.txt")) == (folder / "baseline.txt").read_text()


def shipped_cases():
    """As c286a3d's corpus had them, with the check of other files."""
    cases = loader.load_cases(LATEST / "shipped")
    return [replace(case, steps=[replace(step, writes=[]) for step in case.steps]) for case in cases]


def changes(path, cases, reason="wrong stdout", stdout="wrong\n", **seen):
    """How a failure of each case stands to a baseline in which all passed."""
    found = []
    for case in cases:
        observed = Observation(stdout or case.steps[0].expect.stdout, "", "0", **seen)
        found.append(result_of(case, "make", CaseRun("fails", reason, [observed])))
    open_gate(path, ["make"], strict=False).compare_all(found)
    return ["changed" if each.edited else each.change for each in found]


@each_kind_of_baseline
def test_a_regression_counts_unless_the_case_was_edited_since_the_release(name):
    """c286a3d edited the first and the last of these cases, and added the second."""
    cases = shipped_cases()
    assert changes(RELEASED / "88ddd6b" / name, cases) == ["changed", "new", "worse", "worse", "changed"]
    assert changes(LATEST / name, cases) == ["worse"] * 5
    assert changes(LATEST / name, loader.load_cases(LATEST / "shipped")) == ["worse"] * 5
    edited = [replace(case, steps=[replace(case.steps[0], args=["-k"])]) for case in cases]
    assert changes(LATEST / name, edited) == ["changed"] * 5


@each_kind_of_baseline
def test_other_files_count_only_against_a_release_that_checked_them(name):
    unedited, junk = shipped_cases()[2:3], {"unsaid": {"junk": "created"}}
    assert changes(RELEASED / "88ddd6b" / name, unedited, "created junk", stdout="", **junk) == ["changed"]
    assert changes(RELEASED / "88ddd6b" / name, unedited, "wrong stdout; created junk", **junk) == ["worse"]
    assert changes(LATEST / name, unedited, "created junk", stdout="", **junk) == ["worse"]


def test_an_export_still_has_all_that_it_had(tmp_path):
    cli(tmp_path, "export", "now", "--cases", LATEST / "rule.yaml", "--id", "two-steps")
    old, new = (
        json.loads((path / "cases.json").read_bytes()) for path in (LATEST / "export", tmp_path / "now")
    )
    del old["suite_version"]
    assert set(old["cases"][0].pop("features")) <= set(new["cases"][0]["features"])
    assert within(old, new)
    for file in (file for step in old["cases"][0]["steps"] for file in step["files"]):
        assert (tmp_path / "now" / file["path"]).read_bytes() == (
            LATEST / "export" / file["path"]
        ).read_bytes()


def test_an_explanation_still_has_its_keys_and_their_types(tmp_path):
    done = cli(tmp_path, "explain", "two-steps", "--cases", LATEST / "rule.yaml", "--json", "-")
    old, new = json.loads((LATEST / "explanation.json").read_bytes()), json.loads(done.stdout)
    assert new["format"] == old["format"]
    assert {key: type(new.get(key)) for key in old} == {key: type(value) for key, value in old.items()}

    def kinds(explanation):
        return {(key, type(value)) for step in explanation["steps"] for key, value in step.items()}

    assert kinds(old) <= kinds(new)
    assert {step["part"] for step in old["steps"]} == {step["part"] for step in new["steps"]}
