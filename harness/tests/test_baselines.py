import shutil

import pytest
from harness_support import GNU, case, cli, run_pytest, script, write, write_rule

from make_conformance import baseline
from make_conformance.baseline import Baseline
from make_conformance.errors import UsageError
from make_conformance.results import Result
from make_conformance.scoring.gate import Gate, open_gate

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


def result(verdict, id="b::x", make="my make -r", reason=""):
    return Result(id=id, section="6", make=make, verdict=verdict, basis="manual", rule="", reason=reason)


@pytest.mark.parametrize(
    "front", [lambda folder, *rest: cli(folder, "run", *rest), run_pytest], ids=["cli", "pytest"]
)
def test_another_make_through_baseline_pass_and_regression(tmp_path, front):
    other = (
        shutil.which("bmake") or shutil.which("ckati") or shutil.which("make", path="/usr/bin:/bin") or GNU
    )
    write_rule(
        tmp_path / "cases" / "rule.yaml",
        case("plain"),
        case("fragile", "@echo $(WORD)", env={"WORD": "hi"}),
        case("beyond-it", "@echo $(MAKE_VERSION)", "5.0\n"),
    )
    script(tmp_path / "mine", f'exec {other} "$@"')
    options = ["--make", "mine=./mine", "--cases", "cases"]
    assert front(tmp_path, *options).returncode == 1
    options += ["--baseline", "known.txt"]
    assert front(tmp_path, *options, "--update-baseline").returncode == 0
    assert (tmp_path / "known.txt").read_text().splitlines()[2:] == [
        *["[mine]", "rule::beyond-it fails", "rule::fragile identical", "rule::plain identical"]
    ]

    write_rule(tmp_path / "cases" / "later.yaml", case("hard", stdout="no\n"))
    passed = front(tmp_path, *options)
    assert passed.returncode == 0
    assert "Baseline: 0 worse, 0 fixed, 1 new (1 failing), 1 known failure" in passed.stdout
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
    Gate().record([*found, result("fails", make="z")], path)
    expected = COMMENTED.replace("x fails", "x conforms").replace("# about", "./#a::x fails\n# about")
    assert path.read_text() == expected.replace("# the end", "\n[z]\nb::x fails\n# the end")
    assert baseline.read(path).verdicts["my make -r"]["#a::x"] == "fails"


def test_an_update_keeps_the_files_mode_and_links(tmp_path):
    write(tmp_path / "real", COMMENTED).chmod(0o640)
    (tmp_path / "link").symlink_to("real")
    Gate().record([result("conforms")], tmp_path / "link")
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
        (COMMENTED.replace("baseline 1", "baseline 2"), ":2: is in format 2"),
        (COMMENTED.replace("x fails", "x failed"), ":7: `failed` is not one of"),
        (COMMENTED + "b::x identical\n", ":10: b::x is listed twice"),
        (COMMENTED + "<<<<<<< HEAD\n", ":10: a merge conflict"),
        (COMMENTED + "b::y\n", ":10: expected `[make]`"),
        (COMMENTED.replace("my make", "other"), ": has no results for `my make -r` (it has: other -r)"),
        (COMMENTED.replace("b::x", "\x1b[1mb::x"), r":7: the id '\x1b[1mb::x' has an invisible character"),
    ],
    ids=range(8),
)
def test_a_bad_baseline_is_refused(tmp_path, text, message):
    path = write(tmp_path / "known", text)
    with pytest.raises(UsageError) as error:
        open_gate(path, ["my make -r"], strict=False, update=False, fail_on_new=False)
    assert str(error.value).startswith(f"{path}{message}")
