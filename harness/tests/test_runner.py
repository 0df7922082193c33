"""The case format at work, and the forms of `--make`."""

import locale
import shlex
import sys

import pytest
from harness_support import GNU, case, script, write, write_rule

from make_conformance import loader, makes
from make_conformance.errors import UsageError
from make_conformance.makes import gnu_make
from make_conformance.runner import new_workspace


@pytest.fixture
def run(tmp_path):
    def run(entry, spec="gnu"):
        path = entry if not isinstance(entry, dict) else write_rule(tmp_path / "rule.yaml", entry)
        return workspace.run_case(loader.load_cases(path)[0], workspace.install(spec))

    with new_workspace() as workspace:
        yield run


STEPS = {
    "name": "steps",
    "makefile": "out: in\n\tcp in out\n",
    "files": {"in": "one"},
    "steps": [
        {"expect": {"stdout": "cp in out\n"}},
        {"expect": {"stdout": "make: 'out' is up to date.\n"}},
        {"files": {"in": "two"}, "expect": {"stdout": "cp in out\n", "files": {"out": "two"}}},
        {"age": {"out": 100}, "expect": {"stdout": "cp in out\n"}},
        {"remove": ["out"], "args": ["-q"], "expect": {"status": 1, "absent": ["out"]}},
    ],
}
KINDS = {"d": {"dir": True}, "l": {"symlink": "d"}, "p": {"fifo": True}, "a/x": {"text": "", "mode": "755"}}


@pytest.mark.parametrize(
    "entry",
    [
        STEPS,
        case("stdin", "@cat", stdin="hi\n"),
        case("env-and-args", "@echo $$A $(B)", "a b\n", env={"A": "a"}, args=["B=b"]),
        case("paths", "@echo $(CURDIR) $(MAKE)", "{{dir}} {{make}}\n"),
        case("bytes", "@cat raw", "{{xff}}{{x00}}", files={"raw": "{{xFF}}{{x00}}"}),
        case("kinds", "@test -d d -a -L l -a -p p -a -x a/x && echo hi", files=KINDS),
        case("terminal", "@test -t 1 && ! test -t 2 && echo hi", terminal=["stdout"]),
        case(
            "signal",
            "@touch started; exec sleep 60",
            "",
            {"status": "SIGTERM", "stderr": "{{lines}}\n"},
            signal={"name": "SIGTERM", "when": "started"},
        ),
    ],
    ids=lambda entry: entry["name"],
)
def test_each_part_of_the_format(run, entry):
    result = run(entry)
    assert (result.verdict, result.reason) == ("identical", "")


def test_the_failing_step_is_named_and_ends_the_case(run):
    result = run(STEPS | {"steps": [STEPS["steps"][0]] * 3})
    assert (result.verdict, result.reason, len(result.observations)) == ("fails", "step 2: wrong stdout", 2)


@pytest.mark.parametrize("need", ["guile", "no-such-tool", "locale-xx_XX.UTF-8"])
def test_an_unmet_requirement_skips(run, need):
    result = run(case("needy", requires=["sh", need]))
    assert (result.verdict, result.reason) == ("skipped", f"requires {need}")


def test_an_installed_locale_meets_the_requirement_and_is_not_left_in_force(run):
    before = locale.setlocale(locale.LC_ALL)
    assert run(case("needy", requires=["locale-C.UTF-8"])).verdict == "identical"
    assert locale.setlocale(locale.LC_ALL) == before


def test_files_are_not_written_through_a_link_that_leaves_the_sandbox(run, tmp_path):
    with pytest.raises(UsageError, match=r"rule\.yaml:3: .* leaves the sandbox"):
        run(case("out", files={"link": {"symlink": str(tmp_path)}, "link/escaped": ""}))
    assert not (tmp_path / "escaped").exists()


def test_a_recipe_indented_with_spaces_is_pointed_out(run, tmp_path):
    text = """\
        section: 5.1
        rule: Recipes run.
        cases:
          - name: spaces
            makefile: |
              all: ; @true
                ifdef X
                endif
              other:
                  @echo a=b
            expect: {}
    """
    path = write(tmp_path / "rule.yaml", text)
    assert run(path).reason.endswith(f"; {path}:10: this recipe is indented with spaces, not a tab")
    assert "indented" not in run(case("other-failure", "@false")).reason


RECURSIVE = {
    "name": "recursive",
    "makefile": "all:\n\t@$(MAKE) -s sub\n\t@make -s sub\nsub:\n\t@echo $(origin CC) $(MAKE_VERSION)\n",
    "expect": {"stdout": "undefined 4.4.1\n" * 2},
}


def test_sub_makes_are_the_make_under_test_with_its_arguments(run, tmp_path):
    (tmp_path / "my tools").mkdir()
    (tmp_path / "my tools" / "my make").symlink_to(GNU)
    assert run(RECURSIVE, shlex.join([str(tmp_path / "my tools" / "my make"), "-R"])).verdict == "identical"
    assert run(RECURSIVE).verdict == "fails"


def test_a_script_named_by_a_relative_path_is_found_from_the_sandbox(run, tmp_path, monkeypatch):
    write(tmp_path / "mine.py", f"import os, sys\nos.execv({GNU!r}, ['make', '-R', *sys.argv[1:]])\n")
    monkeypatch.chdir(tmp_path)
    assert run(RECURSIVE, f"mine={shlex.quote(sys.executable)} -S mine.py").verdict == "identical"


@pytest.mark.parametrize("form", ["{gnu} -s", "{python} -IS {script}"])
def test_a_command_with_arguments_gets_the_documented_environment(run, tmp_path, form):
    (tmp_path / "gm").symlink_to(GNU)
    launcher = write(tmp_path / "gm.py", f"import os, sys\nos.execv({GNU!r}, ['make', *sys.argv[1:]])\n")
    names = "$(strip $(foreach v,$(sort $(.VARIABLES)),$(if $(filter environment,$(origin $v)),$v)))"
    makefile = f"$(info $(filter-out %FLAGS MAKELEVEL,{names}))\nall: ; @make -s sub\nsub: ;\n"
    entry = {"name": "env", "makefile": makefile, "env": {"a.b": "c"}}
    entry["expect"] = {"stdout": "HOME LC_ALL PATH TMPDIR a.b\n" * 2}
    spec = form.format(gnu=tmp_path / "gm", python=sys.executable, script=launcher)
    assert run(entry, spec).verdict == "identical"


def test_without_the_package_gnu_is_the_same_release_from_path(tmp_path, monkeypatch):
    monkeypatch.setattr(gnu_make, "_packaged", lambda: None)
    monkeypatch.setattr(gnu_make, "program", gnu_make.program.__wrapped__)  # without its cache
    monkeypatch.setenv("PATH", f"{tmp_path}/old:{tmp_path}/new")
    old = script(tmp_path / "old" / "make", "echo GNU Make 3.81")
    with pytest.raises(UsageError, match=r"needs GNU make 4\.4\.1.*put one on PATH"):
        makes.resolve("gnu")
    new = script(tmp_path / "new" / "gmake", "echo GNU Make 4.4.1")
    assert makes.resolve("gnu").command == [new]
    with pytest.raises(UsageError, match=f"is `--make 3.81={old}`"):
        makes.resolve("3.81")
    with pytest.raises(UsageError, match=r"PATH has no GNU make 4\.0: build"):
        makes.resolve("make-4.0")


def test_a_path_with_spaces_needs_no_quotes_and_no_version(run, tmp_path):
    spec = script(tmp_path / "a b" / "my make", f'[ "$1" = --version ] && exit 3\nexec {GNU} "$@"')
    assert run(case("plain"), spec).verdict == "identical"


def test_settings_before_the_command_reach_the_make(run):
    assert run(case("env", "@echo $(WORD)"), f"env WORD=hi {GNU}").verdict == "identical"


def test_a_makes_own_prefix_is_learnt(run, tmp_path):
    spec = script(tmp_path / "other", f'{GNU} "$@" | sed "s/^make:/mk:/"')
    entry = {
        "name": "idle",
        "makefile": "all:\n",
        "expect": {"stdout": "make: Nothing to be done for 'all'.\n"},
    }
    assert run(entry, spec).verdict == "conforms"


@pytest.mark.parametrize(
    ("specs", "message"),
    [
        (["no-such-make"], "no such program"),
        (["name="], "no such program"),
        (["'open"], "no closing quotation"),
        (["gnu", "gnu"], "two makes are called gnu"),
        ([__file__], "is not an executable"),
    ],
)
def test_a_bad_spec_is_refused(specs, message):
    with pytest.raises(UsageError, match=message):
        makes.resolve_all(specs)


def test_a_script_that_cannot_start_is_refused(run, tmp_path):
    path = write(tmp_path / "broken", "#!/no/such/interpreter\n")
    path.chmod(0o755)
    with pytest.raises(UsageError, match="could not be started"):
        run(case("plain"), str(path))


def test_the_heading_of_a_parallel_job_is_a_message_of_the_make(run, tmp_path):
    heading = r"""[ "$1" = -j2 ] && sed -n 's/\(.*\):$/--- \1 ---/p' Makefile"""
    make = script(tmp_path / "heading", f'{heading}; exec {GNU} "$@"')
    assert run(case("parallel", args=["-j2"]), make).verdict == "conforms"
