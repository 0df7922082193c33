"""What the oracle promises as a program, beyond what the cases ask of any make."""

import ast
import os
import signal
import sys
from pathlib import Path

import pytest
from oracle_support import GNU, ORACLE, outcome, run

import make_oracle
from make_conformance.loader import load_cases, shipped_cases
from make_oracle.errata import ERRATA

SOURCES = {path: path.read_text() for path in Path(make_oracle.__file__).parent.rglob("*.py")}


def test_the_version_is_what_scripts_parse(tmp_path):
    first, rest = run(tmp_path, "", "--version").stdout.split("\n", 1)
    assert first == f"GNU Make 4.4.1 (make-oracle {make_oracle.__version__})"
    assert "independent implementation" in rest


def test_messages_use_the_name_that_it_was_called_by(tmp_path):
    (tmp_path / "gmake").symlink_to(ORACLE)
    done = run(tmp_path, "all:\n", make=tmp_path / "gmake")
    assert done.stdout == "gmake: Nothing to be done for 'all'.\n"


def test_guile_and_load_are_not_claimed(tmp_path):
    features = run(tmp_path, "all: ; @echo $(.FEATURES)\n").stdout.split()
    assert "jobserver" in features
    assert not {"guile", "load"} & set(features)


def test_the_side_reaches_sub_makes_and_must_be_known(tmp_path):
    makefile = "unexport\nall: ; @$(MAKE) -s inner\ninner: ; @echo '$(ARFLAGS)'\n"
    sides = {side: run(tmp_path, makefile, env={"MAKE_ORACLE_FOLLOW": side}) for side in ("", "gnu", "bsd")}
    assert (sides[""].stdout, sides["gnu"].stdout) == ("rv\n", "-rv\n")
    assert sides["bsd"].returncode == 2
    assert "must be 'manual' or 'gnu'" in sides["bsd"].stderr


def test_touched_files_have_distinct_times_if_gnu_makes_do(tmp_path):
    # Not a case, because it depends on the kernel and the file system.
    names = [f"f{number}" for number in range(200)]

    def tied_times(make):
        folder = tmp_path / Path(make).name
        folder.mkdir()
        run(folder, f"{' '.join(names)}: ; false\n", "-t", *names, make=make)
        return len(names) - len({(folder / name).stat().st_mtime_ns for name in names})

    if tied_times(GNU):
        pytest.skip("file times are coarse here")
    assert tied_times(ORACLE) == 0


SHOWING_THROUGH = {
    "environment": "all: ; @env | sort\n",
    "broken-pipe": "all: ; @yes | head -n 1\n",
    "order-of-output": "all: a ; $(info three)@echo four\na: ; $(info one)@echo two\n",
    "bytes": "all: ; @echo $(sort b \xe9 a\xe9 aa \xff B) $(words a\xa0b\x85c\x1cd)\n",
}


@pytest.mark.parametrize("locale", [{}, {"LC_CTYPE": "C"}, {"LANG": "C.UTF-8"}], ids=str)
@pytest.mark.parametrize("name", SHOWING_THROUGH)
def test_python_does_not_show_through(tmp_path, name, locale):
    makefile = SHOWING_THROUGH[name].encode("latin-1")
    expected = outcome(run(tmp_path, makefile, make=GNU, env=locale))
    assert expected[1]
    assert outcome(run(tmp_path, makefile, env=locale)) == expected


def test_a_wildcard_names_a_dangling_link(tmp_path):
    os.symlink("nowhere", tmp_path / "link")
    assert run(tmp_path, "all: ; @echo $(wildcard link)\n").stdout == "link\n"


def test_only_the_standard_library_is_imported():
    imported = set()
    for node in (node for text in SOURCES.values() for node in ast.walk(ast.parse(text))):
        if isinstance(node, ast.Import):
            imported.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            imported.add(node.module)
    assert "os" in imported
    assert {name.partition(".")[0] for name in imported} <= sys.stdlib_module_names


def test_each_erratum_has_an_entry_a_case_and_a_branch():
    cases = [case for case in load_cases(shipped_cases()) if case.erratum]
    assert {case.erratum for case in cases} == set(ERRATA)
    code = "".join(SOURCES.values())
    with_branch = {name for name in ERRATA if f'follows_gnu["{name}"]' in code}
    assert with_branch == {case.erratum for case in cases if "load" not in case.requires}


def test_a_signal_that_comes_as_make_first_waits_is_handled(tmp_path):
    # The child outlives the signal until make has deleted the target, so the handler has to wait for it.
    launcher = tmp_path / "make"
    launcher.write_text(
        f"#!{sys.executable}\n"
        "import os, signal\n"
        "from make_oracle.main import main\n"
        "def set_blocking(*arguments, real=os.set_blocking):\n"
        "    open('started').read()\n"
        "    os.kill(os.getpid(), signal.SIGINT)\n"
        "    real(*arguments)\n"
        "os.set_blocking = set_blocking\n"
        "main()\n"
    )
    launcher.chmod(0o755)
    os.mkfifo(tmp_path / "started")
    done = run(tmp_path, "out: ; @: >$@; : >started; while [ -e $@ ]; do :; done\n", make=launcher)
    assert (done.returncode, done.stderr) == (-signal.SIGINT, "make: *** Deleting file 'out'\n")
