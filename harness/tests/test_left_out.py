"""What `--gnu-version` leaves out is counted in every report."""

import itertools
import json
from pathlib import Path
from xml.etree import ElementTree

import pytest
from harness_support import case, cli, run_pytest, write_rule
from sample_results import result, results_of

from make_conformance import results
from make_conformance.case import Case, Step
from make_conformance.corpus.releases import history
from make_conformance.corpus.releases.history import History, Mark
from make_conformance.corpus.releases.standing import LeftOut
from make_conformance.loader import shipped_cases
from make_conformance.reports import html, junit, markdown
from make_conformance.reports.summary import summary
from make_conformance.scoring.gate import Gate
from make_conformance.selection import Selection, count_left_out_by_version

OPTIONS = ("--make=gnu", "--cases=cases", "--gnu-version=4.3", "--section=6", "--exclude=unwanted")
COUNTS = "1 left out, 2 left out that the release fails or lacks"


@pytest.fixture
def project(tmp_path):
    new = [case(name, since="4.4") for name in ("new", "new-and-unwanted")]
    write_rule(tmp_path / "cases" / "rule.yaml", case("one"), case("two"), case("unwanted"), *new)
    write_rule(tmp_path / "cases" / "elsewhere.yaml", case("new", since="4.4"), section="7")
    return tmp_path


def properties(text):
    return {each.get("name"): each.get("value") for each in ElementTree.fromstring(text).iter("property")}


def test_a_run_counts_each_case_once_and_only_within_the_selection(project):
    files = {"--json": "r.json", "--junit": "r.xml", "--html": "r.html", "--markdown": "r.md"}
    done = cli(project, "run", *OPTIONS, *itertools.chain(*files.items()))
    assert done.returncode == 0, done.stdout + done.stderr
    texts = {name: (project / name).read_text("utf-8") for name in files.values()}
    for text in (done.stdout, texts["r.html"], texts["r.md"]):
        assert COUNTS in text and "not measured on the release" not in text
    stored = json.loads(texts["r.json"])
    assert (stored["left_out"], stored["left_out_by_version"]) == (1, {"fails": 2, "unmeasured": 0})
    assert properties(texts["r.xml"])["left out that the release fails or lacks"] == "2"


def test_merged_shards_count_them_once(project):
    for index in (1, 2):
        cli(project, "run", *OPTIONS, f"--shard={index}/2", f"--json={index}.json")
    assert COUNTS in cli(project, "merge", "1.json", "2.json").stdout


@pytest.mark.parametrize("workers", ["-n0", "-n1"])
def test_pytest_counts_cases_however_many_makes_there_are(project, workers):
    assert run_pytest(project, *OPTIONS, "--make=again=gnu", workers).stdout.count(f"{COUNTS}\n") == 2


def test_cases_that_were_not_measured_are_counted_apart(monkeypatch):
    place = {"section": "6.1", "rule": "A rule.", "path": shipped_cases() / "rule.yaml"}
    cases = [Case(id=f"rule::{name}", name=name, steps=[Step(makefile=name)], **place) for name in "abcd"]
    known = History()
    for each, mark in zip(cases, (Mark.IDENTICAL, Mark.FAILS, Mark.SKIPPED), strict=False):
        known.record(each, {"4.3": mark})
    monkeypatch.setattr(history, "shipped", lambda: known)
    assert count_left_out_by_version(cases, Selection(gnu_version="4.3")) == LeftOut(fails=1, unmeasured=2)
    assert count_left_out_by_version(cases, Selection()) == LeftOut()


def test_every_report_gives_both_counts_however_long_the_selection():
    selection = Selection(gnu_version="4.3", ids=[f"pattern-{number}" for number in range(99)])
    run = results_of(result("f::c", "identical"), selection=selection, left_out_by_version=LeftOut(1200, 3))
    counts = "1,200 left out that the release fails or lacks, 3 left out as not measured on the release"
    for text in (summary(run, Gate()), markdown.render(run), html.render(run)):
        assert counts in text
    found = properties(junit.render(run))
    assert "--gnu-version 4.3" in found["selection"]
    assert {name: value for name, value in found.items() if "left out" in name} == {
        "left out that the release fails or lacks": "1200",
        "left out as not measured on the release": "3",
    }


def test_a_result_that_was_stored_without_the_counts_still_loads():
    path = Path(__file__).with_name("released") / "88ddd6b" / "result.json"
    assert "left_out_by_version" not in json.loads(path.read_bytes())
    assert results.read(path).left_out_by_version == LeftOut()
