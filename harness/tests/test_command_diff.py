"""`make-conformance diff`, with and without `--reduce`."""

import os
import subprocess

import pytest
from harness_support import GNU, cli, script, verdicts, write

from make_conformance.loader import load_cases
from make_conformance.tools.diff import confinement

SYSTEM_MAKE = "/usr/bin/make"
needs_confinement = pytest.mark.skipif(not confinement.is_available(), reason="needs Landlock")


def is_version_4_3(path):
    answer = subprocess.getoutput(f"{path} --version")
    return answer.startswith("GNU Make 4.3\n")


def diff(folder, other, *arguments):
    return cli(folder, "diff", "project", "--make", "gnu", "--make", f"other={other}", *arguments)


def make_with(folder, setting):
    return script(folder / "other", f'{setting} exec {GNU} "$@"')


def state(folder):
    return {
        path: (path.lstat().st_mtime_ns, path.is_file() and path.read_bytes()) for path in folder.rglob("*")
    }


def write_large_project(folder):
    """Sixty modules, and in their midst a `$(shell)` that sees an exported variable only since 4.4."""
    modules = [
        f"# Module {n}\nSOURCES_{n} = src/m{n % 5}.c \\\n    src/common.c\nifeq ($(MODE),debug)\n"
        f"FLAGS_{n} := -g\nelse\nFLAGS_{n} := -O2\nendif\nOBJECTS += m{n}.o\n"
        f"m{n}.o: $(SOURCES_{n})\n\t$(file >$@,$(FLAGS_{n}) $^)\n"
        for n in range(60)
    ]
    modules[17] += "export CHANNEL = stable\n"
    modules[31] += "LABEL := $(shell echo $${CHANNEL:-unknown})\nBANNER = app-$(LABEL)\n"
    ending = "app: $(OBJECTS)\n\t@echo linking $(BANNER)\n"
    write(folder / "Makefile", "include config.mk\nall: app\n" + "".join(modules) + ending)
    write(folder / "config.mk", "MODE ?= debug\n")
    for name in ("m0", "m1", "m2", "m3", "m4", "common"):
        write(folder / f"src/{name}.c", "int value;\n")


@pytest.mark.skipif(not is_version_4_3(SYSTEM_MAKE), reason="needs GNU make 4.3")
def test_a_long_makefile_is_reduced_to_what_changed_in_4_4(tmp_path):
    write_large_project(tmp_path / "project")
    before = state(tmp_path / "project")
    done = diff(tmp_path, SYSTEM_MAKE, "--reduce", *["--unconfined"] * (not confinement.is_available()))
    assert done.returncode == 1, done.stderr
    assert "- linking·app-stable↵\n    + linking·app-unknown↵" in done.stdout
    assert state(tmp_path / "project") == before
    (step,) = load_cases(tmp_path / "reduced.yaml")[0].steps
    assert step.makefile.count("\n") < 10
    assert "export CHANNEL" in step.makefile
    assert not step.files
    lines = (tmp_path / "project/Makefile").read_text().split("\n")
    assert f"Makefile:{lines.index('export CHANNEL = stable') + 1}: export CHANNEL" in done.stdout
    assert "does not replay" not in done.stdout
    assert "function:shell" in done.stdout.partition("It uses")[2]
    cli(
        tmp_path, "run", "--cases", "reduced.yaml", "--make", "gnu", "--make", SYSTEM_MAKE, "--json", "r.json"
    )
    assert sorted(verdicts(tmp_path / "r.json").values()) == ["fails", "identical"]


@pytest.mark.skipif(not is_version_4_3(SYSTEM_MAKE), reason="needs GNU make 4.3")
def test_a_reduction_names_the_feature_that_the_older_release_lacks(tmp_path):
    write(tmp_path / "project/Makefile", "all: ; @echo $(let a,$(words b),$a) >&2\n")
    done = diff(tmp_path, SYSTEM_MAKE, "--reduce", "--unconfined")
    assert (done.returncode, "does not replay" in done.stdout) == (1, False)
    assert "function:let is new in GNU make 4.4.\n" in done.stdout


@pytest.mark.skipif(not is_version_4_3(SYSTEM_MAKE), reason="needs GNU make 4.3")
@pytest.mark.parametrize(
    ("makefile", "words"),
    [
        ("all: ; @echo $(q)\nq := $(findstring s,$(MAKEFLAGS))\n", "in the same way:\n    5.7.3: "),
        ("all: n.z\n%.z %.q: %.k ; touch n.z n.q\n%.k: ; touch $@\nn.x: %.x: %.k\n", "alike:\n    10.4: "),
    ],
    ids=["by-behaviour", "a-guess"],
)
def test_a_reduction_names_a_change_that_differs_in_the_same_way(tmp_path, makefile, words):
    write(tmp_path / "project/Makefile", makefile)
    text = diff(tmp_path, SYSTEM_MAKE, "--reduce", "--unconfined", "--", "prefix=/usr").stdout
    assert words in text
    assert "warn" not in text


def test_a_large_file_is_compared_to_its_end_and_a_limit_is_no_agreement(tmp_path):
    write(tmp_path / "project/Makefile", "all: ; -@truncate -s 65M big && echo $(WHO) >>big\n")
    other = make_with(tmp_path, "WHO=you")
    done = diff(tmp_path, other)
    assert (done.returncode, "wrong file big" in done.stdout) == (1, True)
    done = diff(tmp_path, other, "--max-file-size", "1")
    assert (done.returncode, "--max-file-size raises that limit" in done.stdout) == (2, True)


def test_included_makefiles_are_cut_and_scripts_are_not(tmp_path):
    write(tmp_path / "project/Makefile", "include settings\nall: ; @./show $(WHO)\n")
    write(tmp_path / "project/settings", "A = 1\nWHO ?= me\nB = 2\n")
    script(tmp_path / "project/show", 'true\necho "$1"')
    diff(tmp_path, make_with(tmp_path, "WHO=you"), "--reduce", "--unconfined", "--", "-k", "all")
    (step,) = load_cases(tmp_path / "reduced.yaml")[0].steps
    assert "A = 1" not in str(step.files)
    assert step.files["show"].text == '#!/bin/sh\ntrue\necho "$1"\n'
    assert step.args == []


def test_the_copy_keeps_ages_links_and_bytes_and_stands_for_the_folder(tmp_path):
    project = tmp_path / "project"
    write(
        project / "Makefile",
        f"all: old new\n\t@cat link $(GIVEN) >{project}/out; echo $(WHO)\nold new: data; @echo $@\n",
    )
    for time, name in enumerate(["old", "data", "new"]):
        (project / name).write_bytes(b"\xe9\0")
        os.utime(project / name, ns=(time, time))
    (project / "link").symlink_to("../outside")
    write(tmp_path / "outside", "text")
    before = state(project)
    done = diff(tmp_path, make_with(tmp_path, "WHO=you GIVEN="), "--env", "GIVEN=data")
    assert "      old↵\n    - ↵\n    + you↵\nfile out:\n    - text{{xe9}}\\x00\n    + text\n" in done.stdout
    assert state(project) == before


@needs_confinement
def test_commands_cannot_write_outside_the_copy(tmp_path):
    kept = write(tmp_path / "kept", "text")
    write(tmp_path / "project/Makefile", f"all:\n\t-@echo >{kept}\n\t-@rm -f {kept}\n\t@echo >/dev/null\n")
    assert "both exit with status 0" in diff(tmp_path, "gnu").stdout
    assert kept.read_text() == "text"
    diff(tmp_path, "gnu", "--unconfined")
    assert not kept.exists()


def test_commands_cannot_change_modes_or_times_outside_the_copy(tmp_path):
    if not confinement.strongest(str(tmp_path)).read_only_mounts:
        pytest.skip("needs a mount namespace")
    kept = write(tmp_path / "kept", "text")
    before = kept.stat()
    write(tmp_path / "project/Makefile", f"all:\n\t-@chmod 0 {kept}\n\t@touch -c {kept}\n")
    done = diff(tmp_path, "gnu")
    assert (kept.stat().st_mode, kept.stat().st_mtime_ns) == (before.st_mode, before.st_mtime_ns)
    assert (done.returncode, "Confinement seems to have stopped a command" in done.stdout) == (2, True)
    kept.touch()  # the mounts were read-only for the commands alone


def test_weaker_confinement_says_what_it_leaves_open():
    assert "mode, owner, times" in confinement.Confinement(landlock=True).gaps()
    assert "devices" in confinement.Confinement(read_only_mounts=True).gaps()


def test_two_failures_prove_nothing_and_are_shown(tmp_path):
    write(tmp_path / "project/Makefile", "all: ; @:\ndone:\n")
    done = diff(tmp_path, "gnu", "--", "al")
    assert (done.returncode, "The makes agree" in done.stdout) == (2, False)
    assert "Each exits with status 2, after:\n    make: *** No rule to make target 'al'." in done.stdout
    assert diff(tmp_path, "gnu", "--", "-q").returncode == 0
    assert "Neither had anything to do" in diff(tmp_path, "gnu", "--", "done").stdout


@pytest.mark.parametrize("is_linked", [False, True])
def test_a_project_reads_its_git_data_and_cannot_change_it(tmp_path, is_linked):
    home = tmp_path / ("main" if is_linked else "project")
    write(
        home / "Makefile", "V := $(shell git describe --tags --dirty; git tag mine)\nall: ; @echo $V $(WHO)\n"
    )
    commit = ["-c", "user.name=A", "-c", "user.email=a@example.org", "commit", "-m", "One"]
    for arguments in [
        ["init"],
        ["add", "."],
        commit,
        ["tag", "v7"],
        *[["worktree", "add", "../project"]] * is_linked,
    ]:
        subprocess.run(["git", *arguments], cwd=home, check=True, capture_output=True)
    before = state(home)
    done = diff(tmp_path, make_with(tmp_path, "WHO=you"), "--unconfined")
    assert done.stdout.endswith("stdout:\n    - v7↵\n    + v7·you↵\n")
    assert state(home) == before


def test_a_case_that_needs_the_git_data_says_that_it_does_not_replay(tmp_path):
    write(tmp_path / "project/Makefile", "all: ; @test -f .git/HEAD && echo $(WHO)\n")
    write(tmp_path / "project/.git/HEAD", "")
    done = diff(tmp_path, make_with(tmp_path, "WHO=you"), "--reduce", "--unconfined")
    doubt = "does not replay reliably: gnu failed it in 5 of 5 runs; it needs the project's version control"
    assert doubt in done.stdout
    assert doubt in load_cases(tmp_path / "reduced.yaml")[0].note


@pytest.mark.parametrize("request_", [["--", "-I", "x", "-kn"], ["--env", "MAKEFLAGS=n"]])
def test_a_dry_run_stays_dry(tmp_path, request_):
    write(tmp_path / "project/Makefile", f"$(info $(WHO))\nall: ; touch {tmp_path}/ran\n")
    done = diff(tmp_path, make_with(tmp_path, "WHO=you"), "--reduce", "--unconfined", *request_)
    assert "Wrote reduced.yaml" in done.stdout
    assert not (tmp_path / "ran").exists()


def test_both_makes_build_at_one_path(tmp_path):
    write(tmp_path / "project/Makefile", "all: ; @echo $(CURDIR) $(MAKE) $$PATH $$TMPDIR | cksum | tee sum\n")
    done = diff(tmp_path, "gnu", "--strict")
    assert done.stdout.endswith("The makes agree, and both exit with status 0.\n")
    assert "varies" not in done.stdout


def test_the_sub_makes_of_a_command_with_arguments_do_not_differ_by_their_path(tmp_path):
    write(tmp_path / "project/Makefile", "all: ; @$(MAKE) -s inner\ninner: ; @echo $(MAKE)\n")
    assert diff(tmp_path, f"{GNU} -r").returncode == 0


def test_the_jobserver_s_name_neither_varies_nor_spoils_the_case(tmp_path):
    write(
        tmp_path / "project/Makefile",
        'all: ; @echo $(if $(findstring fifo,$(MAKEFLAGS)),$(WHO)) "$$MAKEFLAGS"\n',
    )
    assert diff(tmp_path, "gnu", "--strict", "--", "-j3").returncode == 0
    done = diff(tmp_path, make_with(tmp_path, "WHO=you"), "--reduce", "--unconfined", "--", "-j3")
    assert (done.returncode, "does not replay" in done.stdout) == (1, False)
    assert "fifo:{{any}}\n" in load_cases(tmp_path / "reduced.yaml")[0].steps[0].expect.stdout


def test_wording_and_varying_files_do_not_part_the_makes(tmp_path):
    write(tmp_path / "project/Makefile", "all: ; @echo $$$$ >stamp\n")
    other = make_with(tmp_path, "echo note >&2;")
    done = diff(tmp_path, other)
    assert done.returncode == 0
    assert "since it varies: stamp\nThe makes agree, except" in done.stdout
    assert diff(tmp_path, other, "--strict").returncode == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "two runs of gnu differ from each other"),
        (["--make", "true"], "give --make twice"),
        (["--env", "A"], "write NAME=VALUE"),
        (["--reduce", "--unconfined", "--out", "project/case.yaml"], "is never changed"),
    ],
)
def test_a_run_that_cannot_be_made_says_why(tmp_path, arguments, message):
    write(tmp_path / "project/Makefile", "all: ; @echo $$$$\n")
    done = diff(tmp_path, "gnu", *arguments)
    assert done.returncode == 2
    assert message in done.stderr
