"""The parts of `diff` on made-up runs: time and chance, dry runs, the origins of lines, and the display."""

from dataclasses import dataclass
from itertools import cycle

import pytest

from make_conformance.case import Step
from make_conformance.loader import load_cases
from make_conformance.makes import Make
from make_conformance.process import Limits
from make_conformance.process.signals import Interrupted
from make_conformance.reports.line_diff import diff
from make_conformance.sandbox import Observation
from make_conformance.tools.diff import comparing, dry_run, progress, reducing, report
from make_conformance.tools.diff.confinement import Confinement
from make_conformance.tools.diff.messages import ProjectPair
from make_conformance.tools.diff.origins import Origins
from make_conformance.tools.diff.progress import Checkpoint
from make_conformance.tools.diff.stage import Stage, Timed
from make_conformance.tools.reduce.comparison import Pair
from make_conformance.tools.reduce.display import describe_results

PROJECT = Step(makefile="A = 1\nexport\nB = 2\nall: ; @:\n")


@dataclass(frozen=True)
class Play(Stage):
    """`script` gives the output and the seconds of a run, so that no test waits."""

    script: object = None

    def timed(self, step, make):
        stdout, seconds = self.script(step, make.name)
        fault = "time-out: still running" if seconds > self.limits.seconds else None
        return Timed(Observation(stdout, "", "0", fault=fault), min(seconds, self.limits.seconds))


def compare(script, names=("old", "new"), timeout=600):
    stage = Play("", Limits(seconds=timeout), script=script)
    pair = ProjectPair(stage, *(Make(name=name, command=[]) for name in names), strict=False)
    found = comparing.compare_makes(pair, stage, PROJECT)
    return found, report.outcome(found), report.describe(found, Confinement())


@pytest.mark.parametrize("names", [("old", "new"), ("new", "old")])
@pytest.mark.parametrize(("timeout", "ratio"), [(600, "200"), (3, "over 150")])
def test_a_slowdown_is_reported_and_kept_whichever_make_is_first(
    monkeypatch, tmp_path, names, timeout, ratio
):
    def script(step, name):
        return "", 4 if name == "new" and "export" in step.makefile else 0.02

    found, outcome, text = compare(script, names, timeout)
    assert (outcome, f"new takes {ratio} times as long as old" in text) == (1, True)
    monkeypatch.setattr(reducing, "_unreliability", lambda *arguments: "")
    monkeypatch.setattr(reducing, "_uses", lambda *arguments: ((), []))
    reduction = reducing.reduce(found, found.pair.workspace, 500, Checkpoint(tmp_path), keep_time=False)
    assert reduction.origins == [("Makefile", 2, "export\n")]
    assert 0.02 < reduction.replay_seconds < 1


@pytest.mark.parametrize(("old", "new"), [([0.01], [0.3]), ([10], [25]), ([0.02], [4, 0.02])])
def test_a_slow_start_or_a_busy_moment_is_no_slowdown(old, new):
    seconds = {"old": cycle(old), "new": cycle(new)}
    assert compare(lambda step, name: ("", next(seconds[name])))[1] == 0


@pytest.mark.parametrize(
    ("old", "new", "outcome", "words"),
    [
        (["a\nb\n", "a\nb\n", "b\na\n"], ["b\na\n"], 0, "since it varies: the order of the lines"),
        (["a\nb\n"], ["b\na\n"], 1, "The makes differ"),
        (["a\nb\n", "b\na\n"], ["a\nc\n"], 1, "- b↵\n    + c↵"),
        (["a\n"], ["b\n", "a\n"], 1, "new gave the expected result in some of its runs"),
    ],
)
def test_chance_is_told_from_a_difference(old, new, outcome, words):
    outputs = {"old": cycle(old), "new": cycle(new)}
    _, found, text = compare(lambda step, name: (next(outputs[name]), 0.01))
    assert (found, words in text) == (outcome, True)


@pytest.mark.parametrize(
    ("stream", "one", "other", "differ"),
    [
        ("stderr", "[]", "[1]", True),
        ("stderr", "Makefile:1: v=", "Makefile:1: v=1", True),
        ("stderr", "Makefile:1: warning: old", "Makefile:1: warning: new", True),
        ("stderr", "Makefile:1: *** old.  Stop.", "Makefile:1: *** new.  Stop.", True),
        ("stderr", "a.c:1: warning: unused", "a.c:2: warning: unused", True),
        ("stderr", "Makefile:1: target 'x' is old", "Makefile:1: target 'x' is new", True),
        ("stderr", "Makefile:1: missing separator in a", "Makefile:1: missing separator in b", True),
        ("stderr", "a:1: target `x' given more than once", "a:1: target 'x' given more than once", False),
        ("stderr", "a:1: *** missing separator.  Stop.", "a:1: *** missing separator (TAB?).  Stop.", False),
        ("stdout", "make: building a", "make: building b", True),
        ("stderr", "Makefile:1: same", "Makefile:2: same", False),
        ("stderr", "make: [all] Error 1 (ignored)", "make: [Makefile:2: all] Error 1 (ignored)", False),
        ("stderr", "a.mk:1: warning: overriding commands", "a.mk:1: warning: overriding recipe", False),
        ("stdout", "make: Nothing to be done for `all'.", "make: Nothing to be done for 'all'.", False),
    ],
)
def test_only_the_wording_of_makes_own_messages_is_free(stream, one, other, differ):
    pair = ProjectPair(
        None, *(Make(name=name, command=[], version="GNU Make 4") for name in "ab"), strict=False
    )
    runs = [
        [Observation(**{"stdout": "", "stderr": "", stream: f"{text}\n"}, status="0")]
        for text in (one, other)
    ]
    difference = pair.compare([PROJECT], *runs)
    assert (difference and difference.exact) == ((stream,) if differ else None)


def test_a_stopped_reduction_leaves_its_smallest_case(tmp_path, capsys, monkeypatch):
    def script(step, name):
        if step.makefile == "export\n":
            raise Interrupted(2)
        return name * ("export" in step.makefile), 0.01

    found, _, _ = compare(script)
    monkeypatch.setattr(progress, "_SECONDS_BETWEEN_LINES", 0)
    checkpoint, out = Checkpoint(tmp_path), tmp_path / "out.yaml"
    with pytest.raises(Interrupted), checkpoint.saved_to(out, found.pair):
        reducing.reduce(found, found.pair.workspace, 500, checkpoint, keep_time=False)
    assert load_cases(out)[0].steps[0].makefile == "A = 1\nexport\n"
    said = capsys.readouterr().err
    assert "0 of at most 500 runs: 4 makefile lines and 1 file left" in said
    assert "Wrote the smallest case so far" in said


@pytest.mark.parametrize(
    ("step", "modes"),
    [
        (Step(args=["-kn", "--que", "-t"]), "nqt"),
        (Step(args=["--dry-run"]), "n"),
        (Step(args=["-j", "-n"]), "n"),
        (Step(args=["-I", "-n", "--file", "-q", "-Cnext", "--no-print-directory", "--", "-t"]), ""),
        (Step(args=["MAKEFLAGS=-n"]), "n"),
        (Step(env={"GNUMAKEFLAGS": "kn"}), "n"),
        (Step(files={"a.mk": "MAKEFLAGS += --just-print\nMAKEFLAGS += --no-builtin-rules\n"}), "n"),
    ],
)
def test_every_way_to_ask_for_a_dry_run_is_seen(step, modes):
    assert sorted(mode for _, mode in dry_run.requests(step)) == list(modes)


def test_a_line_is_followed_through_twins_edits_and_a_move():
    origins = Origins(Step(files={"Makefile": "x\na = 1 \\\n 2\nx\nv = 3\nall: $v b\n"}))
    for text in (
        "a = 1 \\\n 2\nx\nv = 3\nall: $v b\n",
        "a = 2\nx\nv = 3\nall: $v b\n",
        "a = 2\nx\nall: 3 b\n",
    ):
        origins.follow(Step(makefile=text))
    assert [origin.line for origin in origins.of("Makefile")] == [2, 4, 6]


def test_lines_are_paired_and_cut_around_their_difference():
    assert diff("cc -c a.c\ncc -c b.c\n", "note\ncc -g -c a.c\ncc -g -c b.c\n").split("\n") == [
        "+ note↵",
        "- cc·-c·a.c↵",
        "+ cc·-g·-c·a.c↵",
        "- cc·-c·b.c↵",
        "+ cc·-g·-c·b.c↵",
    ]
    text = diff(*(f"{'x' * 9000}{word}{'y' * 9000}\n" for word in ("OLD", "NEW")))
    assert ("xOLDy" in text, "xNEWy" in text, len(text) < 400) == (True, True, True)


def test_binary_files_are_described_and_many_are_counted():
    pair = Pair(None, Make(name="a", command=[]), Make(name="b", command=[]), strict=False)
    one, other = (
        Observation("", "", "0", {f"{n}.o": "\0{{xff}}" * 500 + ending for n in range(30)})
        for ending in ("a", "bc")
    )
    difference = pair.compare([PROJECT], [one], [other])
    assert difference.reason.endswith("wrong file 4.o; and 25 more")
    text = describe_results(difference, pair)
    assert "file 0.o: is binary, and differs (about 1.0 kB and 1.0 kB)\n" in text
    assert text.endswith("... and 20 more files")
