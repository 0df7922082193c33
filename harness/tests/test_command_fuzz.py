"""`make-conformance fuzz`, on GNU make and on stand-ins with one planted fault."""

import re
import shutil

import pytest
from harness_support import GNU, cli, script, verdicts

from make_conformance.case import Step
from make_conformance.runner import new_workspace
from make_conformance.tools.fuzz.memory_errors import misuses_memory
from make_conformance.tools.reduce.comparison import install_pair


def fuzz(folder, *arguments, programs="grammar"):
    """The grammar alone spares loading the cases."""
    return cli(folder, "fuzz", "--seed", "1", "--programs", programs, *arguments)


def test_gnu_make_agrees_with_itself(tmp_path):
    done = fuzz(tmp_path, "--make", "gnu", "--strict", "--count", "40", programs="both")
    assert done.returncode == 0, done.stdout + done.stderr
    summary = re.search(
        r"40 programs of seed 1; ([\d.]+)% got past parsing; 20 made by mutating", done.stdout
    )
    assert float(summary[1]) > 70
    assert not (tmp_path / "findings").exists()


def test_findings_are_small_repeatable_and_replay(tmp_path):
    drop_option = 'for a; do shift; [ "$a" = -n ] || set -- "$@" "$a"; done'
    make = script(tmp_path / "no-n", f'{drop_option}; MAKE=$0 exec {GNU} "$@"')
    written = []
    for jobs in ("1", "2"):
        done = fuzz(tmp_path, "--make", make, "--max-findings", "1", "--out", jobs, "-j", jobs)
        assert done.returncode == 1, done.stderr
        written.append({path.name: path.read_text() for path in (tmp_path / jobs).iterdir()})
    assert written[0] == written[1]
    (text,) = written[0].values()
    assert re.search(r"-n\b", text.partition("makefile:")[2])
    assert text.count("\n") < 20
    assert "The oracle agrees with gnu" in text
    cli(tmp_path, "run", "--cases", "1", "--make", "gnu", "--make", f"other={make}", "--json", "result.json")
    by_make = {name: verdict for (_, name), verdict in verdicts(tmp_path / "result.json").items()}
    assert by_make == {"gnu": "identical", "other": "fails"}


def test_what_a_make_is_known_to_lack_is_not_generated(tmp_path):
    make = script(tmp_path / "no-n", f'for a; do [ "$a" = -n ] && exit 9; done; MAKE=$0 exec {GNU} "$@"')
    done = fuzz(tmp_path, "--make", make, "--count", "40", "--without", "option:-n")
    assert done.returncode == 0, done.stdout
    assert "Not reported" not in done.stdout
    assert "did you mean function:let" in fuzz(tmp_path, "--make", make, "--without", "function:lett").stderr


def test_one_fault_is_one_finding(tmp_path):
    make = script(tmp_path / "crashing", "test -e base && kill -SEGV $$\nexit 0")
    done = fuzz(tmp_path, "--make", make, "--against", "true", "--count", "5")
    assert "1 finding, and 4 duplicates" in done.stdout
    assert "crash: ended with SIGSEGV" in done.stdout


def test_programs_on_which_the_reference_crashes_or_varies_are_discarded(tmp_path):
    for body, counts in (("kill -SEGV $$", (4, 0)), ("echo $$", (0, 4))):
        done = fuzz(tmp_path, "--make", "gnu", "--against", script(tmp_path / "odd", body), "--count", "4")
        assert "{} on which the reference crashed, {} on which it varied".format(*counts) in done.stdout
        assert (done.returncode, "nothing was compared" in done.stderr) == (2, True)


def test_an_impossible_out_is_refused_before_the_work(tmp_path):
    (tmp_path / "file").touch()
    done = fuzz(tmp_path, "--make", "gnu", "--out", "file")
    assert (done.returncode, done.stdout) == (2, "")
    assert "is not a writable folder" in done.stderr


@pytest.mark.skipif(not shutil.which("valgrind"), reason="needs Valgrind")
def test_a_memory_error_of_the_reference_is_told_from_a_difference():
    def program(words):
        return [Step(makefile=f"all: ; @echo $(let first rest,{words},$(rest))\n")]

    with new_workspace() as workspace:
        pair = install_pair(workspace, "gnu", "true", strict=True)
        assert misuses_memory(pair, program(" "))
        assert not misuses_memory(pair, program("a b"))
