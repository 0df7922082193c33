import fcntl
import os
import re
import shutil
import threading

import pytest
from harness_support import GNU, case, cli, run_pytest, script, write, write_rule
from sample_results import results_of

from make_conformance import baseline, loader, results, versions
from make_conformance.baseline import Baseline
from make_conformance.errors import UsageError
from make_conformance.results import Result, Results, case_digest
from make_conformance.scoring.gate import Gate, open_gate
from make_conformance.textio import atomic

COMMENTED = """\
# Our known results.
make-conformance baseline 1

# the main build
[my make -r] # heading
# about b
b::x fails  # to do
c dé/f::x identical
# the end
"""


def result(verdict, id="b::x", make="my make -r", basis="manual", **fields):
    return Result(id=id, section="6", make=make, verdict=verdict, basis=basis, rule="", **fields)


def record(path, *found):
    Gate(path=path).record(Results(makes=[], results=list(found)))


@pytest.mark.parametrize(
    "front", [lambda folder, *rest: cli(folder, "run", *rest), run_pytest], ids=["cli", "pytest"]
)
def test_another_make_through_baseline_pass_and_regression(tmp_path, front):
    other = (
        shutil.which("bmake") or shutil.which("ckati") or shutil.which("make", path="/usr/bin:/bin") or GNU
    )
    entries = (
        case("plain"),
        case("fragile", "@echo $(WORD)", env={"WORD": "hi"}),
        case("beyond-it", "@echo $(MAKE_VERSION)", "5.0\n"),
    )
    write_rule(tmp_path / "cases" / "rule.yaml", *entries, case("edited"))
    script(tmp_path / "mine", f'exec {other} "$@"')
    options = ["--make", "mine=./mine", "--cases", "cases"]
    options += ["--baseline", "known.txt"]
    assert front(tmp_path, *options, "--update-baseline").returncode == 0
    assert re.sub(r" [0-9a-f]{8}\n", " DIGEST\n", (tmp_path / "known.txt").read_text()) == (
        f"make-conformance baseline 2\nrecorded by make-conformance {versions.suite_version()}, "
        "corpus own cases\n\n[mine]\n"
        "rule::beyond-it fails DIGEST\nrule::edited identical DIGEST\n"
        "rule::fragile identical DIGEST\nrule::plain identical DIGEST\n"
    )

    write_rule(tmp_path / "cases" / "later.yaml", case("hard", stdout="no\n"))
    write_rule(tmp_path / "cases" / "rule.yaml", *entries, case("edited", stdout="harder\n"))
    passed = front(tmp_path, *options)
    assert passed.returncode == 0
    assert "Baseline: 0 worse, 0 fixed, 1 new (1 failing), 1 known failure, 1 changed" in passed.stdout
    assert "Cases that have changed since the baseline (1):\n  rule::edited on mine" in passed.stdout
    assert front(tmp_path, *options, "--fail-on-new").returncode == 1

    script(tmp_path / "mine", f'unset WORD; exec {other} "$@" MAKE_VERSION=5.0')
    regressed = front(tmp_path, *options)
    assert regressed.returncode == 1
    assert "Worse than the baseline (1):\n  rule::fragile on mine: identical -> fails" in regressed.stdout
    assert "Fixed since the baseline (1):\n  rule::beyond-it on mine: fails -> identical" in regressed.stdout


@pytest.mark.parametrize(
    ("known", "now", "reason", "strict", "change"),
    [
        ("conforms", "fails", "", False, "worse"),
        ("identical", "conforms", "", False, "same"),
        ("identical", "conforms", "", True, "worse"),
        ("conforms", "fails", "", True, "worse"),
        ("fails", "conforms", "", False, "better"),
        ("fails", "fails", "", False, "same"),
        ("flaky", "fails", "", False, "same"),
        ("flaky", "identical", "", False, "same"),
        ("skipped", "fails", "", False, "new"),
        ("identical", "skipped", "requires cc", False, "same"),
        ("identical", "skipped", "requires cc, load", False, "worse"),
    ],
)
def test_what_counts_as_worse(known, now, reason, strict, change):
    gate = Gate(strict, Baseline({"m": {"b::x": known}}))
    found = result(now, make="m", reason=reason)
    gate.compare(found)
    assert (found.change, gate.stops(found)) == (change, change == "worse")


def test_an_update_sorts_and_keeps_comments_and_other_entries(tmp_path):
    path = write(tmp_path / "known", COMMENTED)
    found = [
        result("conforms"),
        result("fails", "#a::x"),
        result("skipped", "c dé/f::x", reason="requires cc"),
    ]
    record(path, *found, result("fails", make="z"))
    expected = COMMENTED.replace("x fails", "x conforms").replace("# about", "./#a::x fails\n# about")
    assert path.read_text() == expected.replace("# the end", "\n[z]\nb::x fails\n# the end")
    assert baseline.read(path).verdicts["my make -r"]["#a::x"] == "fails"


def test_an_update_keeps_the_files_mode_and_links(tmp_path):
    write(tmp_path / "real", COMMENTED).chmod(0o640)
    (tmp_path / "link").symlink_to("real")
    record(tmp_path / "link", result("conforms"))
    assert "b::x conforms" in (tmp_path / "real").read_text()
    assert (tmp_path / "real").stat().st_mode & 0o777 == 0o640


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_how_a_baseline_was_saved_changes_nothing(tmp_path, encoding):
    (tmp_path / "odd").write_bytes(COMMENTED.replace("\n", " \r\n").encode(encoding))
    assert baseline.read(tmp_path / "odd") == baseline.read(write(tmp_path / "clean", COMMENTED))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("all: x\n", ":1: not a baseline"),
        (COMMENTED.replace("baseline 1", "baseline 3"), ":2: is in format 3"),
        (COMMENTED.replace("x fails", "x failed"), ":7: `failed` is not one of"),
        (COMMENTED + "b::x identical\n", ":10: b::x is listed twice"),
        (COMMENTED + "b::y fails 00000000\nb::y fails 11111111\n", ":11: b::y is listed twice"),
        (COMMENTED + "<<<<<<< HEAD\n", ":10: a merge conflict"),
        (COMMENTED + "b::y\n", ":10: expected `[make]`"),
        (COMMENTED.replace("my make", "other"), ": has no results for `my make -r` (it has: other -r)"),
        (COMMENTED.replace("b::x", "\x1b[1mb::x"), r":7: the id '\x1b[1mb::x' has an invisible character"),
    ],
    ids=range(9),
)
def test_a_bad_baseline_is_refused(tmp_path, text, message):
    path = write(tmp_path / "known", text)
    with pytest.raises(UsageError) as error:
        open_gate(path, ["my make -r"], strict=False, update=False, fail_on_new=False)
    assert str(error.value).startswith(f"{path}{message}")


@pytest.mark.parametrize(
    ("edit", "matters"),
    [
        ({"note": "Why.", "basis": "observed", "since": "4.0", "rule": "Other.", "section": "7"}, False),
        ({"expect": {"stdout": "hi\n", "status": 0, "stderr": ""}, "args": []}, False),
        ({"stdout": "ho\n"}, True),
        ({"recipe": "@echo  hi"}, True),
        ({"writes": []}, True),
        ({"requires": ["cc"]}, True),
    ],
)
def test_only_what_can_change_a_verdict_changes_a_digest(tmp_path, edit, matters):
    plain, edited = loader.load_cases(write_rule(tmp_path / "r.yaml", case("a"), case("b", **edit)))
    assert (case_digest(plain) != case_digest(edited)) == matters


def test_a_flaky_entry_stays_until_its_case_is_edited(tmp_path):
    path = tmp_path / "known"
    steps = [("fails", "00000000", True), ("identical", "00000000", False), ("identical", "11111111", False)]
    entries = []
    for verdict, digest, flaky in steps:
        record(path, result(verdict, digest=digest, flaky=flaky))
        entries.append(path.read_text().splitlines()[-1])
    assert entries == ["b::x flaky 00000000", "b::x flaky 00000000", "b::x identical 11111111"]


def test_a_quirk_gets_worse_only_under_strict():
    for strict in (False, True):
        gate = Gate(strict, Baseline({"m": {"b::x": "identical"}}), fail_on_new=True)
        found = [result("fails", id, "m", "quirk") for id in ("b::x", "b::new")]
        gate.compare_all(found)
        assert [gate.stops(each) for each in found] == [strict, strict]
        assert (found[0].change == "worse") == strict


def test_an_update_waits_for_another_and_keeps_its_entries(tmp_path, monkeypatch):
    path, is_at_the_lock, flock = tmp_path / "known", threading.Event(), fcntl.flock
    with atomic.locked(path):
        folder = os.open(tmp_path, os.O_RDONLY)
        with pytest.raises(BlockingIOError):
            flock(folder, fcntl.LOCK_SH | fcntl.LOCK_NB)
        os.close(folder)
        monkeypatch.setattr(fcntl, "flock", lambda *words: is_at_the_lock.set() or flock(*words))
        second = threading.Thread(target=record, args=(path, result("fails", make="second")))
        second.start()
        assert is_at_the_lock.wait(30)
        baseline.write(Baseline({"first": {"b::x": "identical"}}), path)
    second.join()
    assert baseline.read(path).verdicts.keys() == {"first", "second"}


@pytest.mark.parametrize(
    ("recorded", "selected", "advice"),
    [
        ("P.4-stdin/standard-input::a", "own::a", "give --profile posix in place of --cases"),
        ("P.4-stdin/standard-input::a", "08-functions/8.11-origin/undefined::a", "another profile.*posix$"),
        ("own::a", "P.4-stdin/standard-input::a", "give the --cases that it was recorded with"),
        ("own::a", "own::b", "add these with --update-baseline"),
        ("own::a", "own::a", "has changed since it was recorded"),
    ],
)
def test_a_gate_that_would_compare_nothing_is_refused(recorded, selected, advice):
    gate = Gate(known=Baseline({"m": {recorded: "identical"}}, digests={"m": {recorded: "00000000"}}))
    with pytest.raises(UsageError, match=advice):
        gate.check_overlap(["m"], {selected: "11111111"})


def test_every_front_refuses_such_a_gate(tmp_path):
    write_rule(tmp_path / "rule.yaml", case("a"))
    write(tmp_path / "known", "make-conformance baseline 1\n[gnu]\nother::a identical\n")
    options = ["--make", "gnu", "--cases", "rule.yaml"]
    cli(tmp_path, "run", *options, "--shard", "1/1", "--json", "r.json")
    commands = (["run", *options], ["merge", "r.json"], ["report", "r.json"])
    ends = [cli(tmp_path, *command, "--baseline", "known") for command in commands]
    ends.append(run_pytest(tmp_path, *options, "--baseline", "known"))
    assert [end.returncode for end in ends] == [2, 2, 2, pytest.ExitCode.USAGE_ERROR]
    assert all("nothing can be compared" in end.stdout + end.stderr for end in ends)


def test_a_saved_result_is_gated_and_serves_as_a_baseline(tmp_path):
    def save(name, verdict):
        found = [result(verdict, make=name, digest="00000000"), result("fails", "b::y", name)]
        results.write(results_of(*found), tmp_path / f"{name}.json")

    save("old", "identical")
    save("new", "fails")
    done = cli(tmp_path, "report", "new.json", "--baseline", "old.json")
    assert done.returncode == 1
    assert done.stdout.startswith("\nWorse than the baseline (1):\n  b::x on new: identical -> fails")
    assert cli(tmp_path, "report", "new.json", "--baseline", "known", "--update-baseline").returncode == 0
    assert "b::x fails 00000000" in (tmp_path / "known").read_text()
    with pytest.raises(UsageError, match="is a JSON result"):
        open_gate(tmp_path / "old.json", ["old"], strict=False, update=True)
