"""What the oracle promises as a program, beyond what the cases ask of any make."""

import os
from pathlib import Path

import pytest
from oracle_support import GNU, ORACLE, outcome, run

import make_oracle


def test_the_version_is_what_scripts_parse(tmp_path):
    first, rest = run(tmp_path, "", "--version").stdout.split("\n", 1)
    assert first == f"GNU Make 4.4.1 (make-oracle {make_oracle.__version__})"
    assert "This is not GNU make" in rest


def test_messages_use_the_name_that_it_was_called_by(tmp_path):
    (tmp_path / "gmake").symlink_to(ORACLE)
    done = run(tmp_path, "all:\n", make=tmp_path / "gmake")
    assert done.stdout == "gmake: Nothing to be done for 'all'.\n"


def test_guile_and_load_are_not_claimed(tmp_path):
    features = run(tmp_path, "all: ; @echo $(.FEATURES)\n").stdout.split()
    assert "jobserver" in features
    assert not {"guile", "load"} & set(features)


def test_the_side_reaches_sub_makes_and_must_be_known(tmp_path):
    makefile = "unexport\nall: ; @$(MAKE) -s inner\ninner: ; @echo $(intcmp -2,-1,less,more)\n"
    sides = {side: run(tmp_path, makefile, env={"MAKE_ORACLE_FOLLOW": side}) for side in ("", "gnu", "bsd")}
    assert (sides[""].stdout, sides["gnu"].stdout) == ("less\n", "more\n")
    assert sides["bsd"].returncode == 2
    assert "must be 'manual' or 'gnu'" in sides["bsd"].stderr


def test_a_project_can_export_a_pythonpath_that_hides_standard_modules(tmp_path):
    for module in ("signal", "typing", "locale", "dataclasses"):
        (tmp_path / f"{module}.py").write_text("raise SystemExit('the project')\n")
    done = run(tmp_path, "export PYTHONPATH = .\nall: ; @$(MAKE) -s inner\ninner: ; @echo $$PYTHONPATH\n")
    assert outcome(done) == (0, ".\n", "")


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
