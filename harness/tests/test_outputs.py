"""Where reports go, and what is printed beside them."""

import errno
import itertools
import json
import os
import pwd
import signal
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from harness_support import case, cli, script, write, write_rule
from sample_results import awkward, mixed, result

from make_conformance import results
from make_conformance.errors import UsageError
from make_conformance.process.parallel import parallel_map
from make_conformance.reports import badge, html, markdown, progress
from make_conformance.reports.outputs import wanted_reports, write_reports
from make_conformance.scoring.gate import open_gate
from make_conformance.textio import atomic

RUN = ("run", "--make", "gnu", "--cases", "cases")


@pytest.fixture
def project(tmp_path):
    write_rule(tmp_path / "cases" / "6.1-a" / "rule.yaml", case("good"), case("bad", stdout="no\n"))
    return tmp_path


@pytest.mark.parametrize("name", ["-", "/dev/stdout"])
def test_standard_output_holds_the_report_alone(project, name):
    done = cli(project, *RUN, "--json", name, "--baseline", "known", "--update-baseline")
    assert len(json.loads(done.stdout)["results"]) == 2
    assert "1 of 2 cases conform" in done.stderr
    assert not (project / "-").exists()


def test_report_writes_to_standard_output_but_only_one_report(tmp_path):
    results.write(mixed(), tmp_path / "r.json")
    assert cli(tmp_path, "report", "r.json", "--html", "-").stdout == html.render(mixed())
    done = cli(tmp_path, "report", "r.json", "--html", "-", "--junit", "/dev/stdout")
    assert (done.returncode, done.stdout) == (2, "")
    assert "only one report can go to standard output" in done.stderr


def test_the_step_summary_is_added_to_and_any_other_file_replaced(tmp_path):
    results.write(mixed(), tmp_path / "r.json")
    shared, other = write(tmp_path / "step", "Built."), write(tmp_path / "other", "Built.")
    for path in (shared, other):
        cli(tmp_path, "report", "r.json", "--markdown", path, env={"GITHUB_STEP_SUMMARY": str(shared)})
    assert shared.read_text("utf-8") == "Built.\n\n" + markdown.render(mixed())
    assert other.read_text("utf-8") == markdown.render(mixed())


def test_a_writable_file_in_a_read_only_folder_is_written():
    def write_as_user(path):
        if os.geteuid() == 0:
            os.setuid(pwd.getpwnam("nobody").pw_uid)
        atomic.check_writable(path)
        atomic.write(path, "new")

    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        path = write(Path(folder, "report"), "old and longer")
        path.chmod(0o666)
        os.chmod(folder, 0o555)
        with parallel_map(write_as_user, [path], jobs=2) as done:  # in a process that may change its user
            list(done)
        assert path.read_text() == "new"


def test_a_mount_point_is_written_in_place(tmp_path, monkeypatch):
    def refuse(draft, target):
        raise OSError(errno.EBUSY, "Device or resource busy")

    monkeypatch.setattr(Path, "replace", refuse)
    atomic.write(write(tmp_path / "report", "old"), "new and longer")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"report": "new and longer"}


def test_junit_has_times_and_one_dot_in_a_class_name_and_json_has_times_on_request(project):
    cli(project, *RUN, "--json", "plain.json", "--junit", "r.xml")
    tests = list(ElementTree.parse(project / "r.xml").iter("testcase"))
    assert {test.get("classname") for test in tests} == {"gnu.6_1-a/rule"}
    assert all(float(test.get("time")) > 0 for test in tests)
    cli(project, *RUN, "--json", "timed.json", "--times")
    plain, timed = (results.read(project / name) for name in ("plain.json", "timed.json"))
    assert [bool(each.seconds) for each in plain.results + timed.results] == [False, False, True, True]
    assert plain == timed


def test_a_piped_run_tells_its_progress_now_and_then(monkeypatch, capsys):
    clock = itertools.count(step=progress.SECONDS_BETWEEN_LINES / 4)
    monkeypatch.setattr(progress, "time", type("Clock", (), {"monotonic": staticmethod(lambda: next(clock))}))
    with progress.progress_bar(10, strict=False) as advance:
        for _ in range(10):
            advance(result("f::c", "fails"))
    assert capsys.readouterr() == ("", "4 of 10 done, 4 failing\n8 of 10 done, 8 failing\n")


def test_every_report_counts_what_was_left_out(project):
    files = {"--json": "r.json", "--junit": "r.xml", "--html": "r.html", "--markdown": "r.md"}
    done = cli(project, *RUN, "--exclude", "::bad", *itertools.chain(*files.items()))
    assert done.returncode == 0
    for text in (done.stdout, (project / "r.html").read_text("utf-8"), (project / "r.md").read_text("utf-8")):
        assert "1 left out" in text
    assert results.read(project / "r.json").left_out == 1
    assert ElementTree.parse(project / "r.xml").find(".//property[@name='left out']").get("value") == "1"


@pytest.mark.parametrize(("step", "is_written"), [("fsync", False), ("replace", True)])
def test_a_signal_leaves_all_of_the_files_or_none(tmp_path, monkeypatch, step, is_written):
    """The signal comes as the second file is prepared, or as it is put in place."""
    calls, original = itertools.count(1), getattr(os, step)

    def interrupted(*arguments):
        if next(calls) == 2:
            signal.raise_signal(signal.SIGINT)
        original(*arguments)

    monkeypatch.setattr(os, step, interrupted)
    reports = {kind: tmp_path / kind for kind in ("json", "junit", "markdown")}
    with pytest.raises(KeyboardInterrupt):
        write_reports(mixed(), reports, gate=open_gate(tmp_path / "known", [], strict=False, update=True))
    assert sorted(os.listdir(tmp_path)) == (["json", "junit", "known", "markdown"] if is_written else [])


@pytest.mark.parametrize("start", ["", "# Ours.\n\n"])
def test_a_report_does_not_replace_a_baseline_that_the_command_does_not_use(tmp_path, start):
    known = write(tmp_path / "known.txt", f"{start}make-conformance baseline 2\n")
    with pytest.raises(UsageError, match="would replace a baseline"):
        wanted_reports(keep=[], json=known)


def test_a_report_replaces_neither_a_case_file_nor_a_make(project):
    (project / "link").symlink_to("cases/6.1-a/rule.yaml")
    with pytest.raises(UsageError, match="would replace a case file"):
        wanted_reports(keep=[], json=project / "link")
    with pytest.raises(UsageError, match="would replace a program"):
        wanted_reports(keep=[], html=Path(script(project / "mine", "")))
    source = write(project / "mine.sh", "exit 0")
    assert cli(project, "run", "--make", "sh mine.sh", "--cases", "cases", "--html", source).returncode == 2
    assert source.read_text() == "exit 0"


def test_an_edited_finding_is_kept(tmp_path):
    path = tmp_path / "finding.yaml"
    assert atomic.write_new(path, "found") == atomic.write_new(path, "found") == path
    path.write_text("edited")
    assert atomic.write_new(path, "found").name == "finding-2.yaml"
    assert path.read_text() == "edited"


def test_the_badge_has_a_row_for_each_make_and_text_stays_text():
    texts = [node.text for node in ElementTree.fromstring(badge.render(mixed())).findall("{*}text")]
    assert texts == ["mine: GNU make conformance", "50.0% of 4", "gnu: GNU make conformance", "100.0% of 5"]
    tags = [node.tag.partition("}")[2] for node in ElementTree.fromstring(badge.render(awkward()))]
    assert tags == ["title", "rect", "text", "rect", "text"]
