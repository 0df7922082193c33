"""`explain`, on cases and on projects."""

import json
import os

import pytest
from harness_support import case, cli, write, write_rule

from make_conformance.errors import UsageError
from make_conformance.loader import load_cases
from make_conformance.tools.explain.of_case import explain_case
from make_conformance.tools.explain.of_project import explain_project
from make_conformance.tools.explain.question import Question

PROJECT = """\
FLAGS = -O0
FLAGS := -O2
FLAGS ?= -O3
prog: FLAGS += -g
other: FLAGS = -x
%.o: FLAGS += -p
prog: a.o b.o ; echo $(FLAGS) >$@
%.o: %.s ; touch $@
%.o: %.c ; touch $@
a.o: a.h
other: ; touch $(let a b,1 2,$b)
"""


def lay_out(folder, makefile, *oldest_first):
    write(folder / "Makefile", makefile)
    for minutes, name in enumerate(oldest_first):
        os.utime(write(folder / name, ""), (60 * minutes + 60,) * 2)
    return folder


@pytest.fixture
def project(tmp_path):
    return lay_out(tmp_path, PROJECT, "a.c", "b.c", "a.o", "b.o", "prog", "a.h")


def ask(folder, *arguments, target=None, variable=None, is_dry=True):
    return explain_project(folder, arguments, Question(target, variable, False), is_dry, 60)


def steps(explanation, part=0):
    return [(line.line, line.text) for line in explanation.blocks[part].lines]


def test_the_chain_of_causes_leads_to_the_newer_file_and_nothing_is_run(project):
    explanation = ask(project, target="./prog")
    assert explanation.blocks[0].heading == "`prog` would be remade"
    assert steps(explanation)[2:] == [
        (7, "`prog` would be remade, because of `a.o`"),
        (9, "`a.o` would be remade, because of `a.h`"),
        (None, "`a.h` is newer, by 3 minutes"),
        (7, "`echo -O2 -g >prog` would be run"),
    ]
    assert (project / "prog").read_text() == ""
    assert "option:-n" not in explanation.features
    assert ask(project, target="prog", is_dry=False).blocks[0].heading == "`prog` is remade"
    assert (project / "prog").read_text() == "-O2 -g\n"


def test_a_target_that_is_up_to_date_has_its_rule_and_its_own_value(project):
    explanation = ask(project, target="b.o", variable="FLAGS")
    assert explanation.blocks[0].heading == "`b.o` would not be remade"
    assert steps(explanation)[1:3] == [
        (8, "`%.o: %.s` is rejected for `b.o`: `b.s` does not exist"),
        (9, "`b.o` gets its recipe from `%.o: %.c`, with the stem `b`"),
    ]
    assert steps(explanation, 1) == [
        (1, "`FLAGS = -O0` loses: Makefile:2 replaces it"),
        (2, "`FLAGS := -O2` sets it"),
        (3, "`FLAGS ?= -O3` loses: it is defined already (origin: file)"),
        (4, "`prog: FLAGS += -g` adds to it, and `b.o` inherits that"),
        (6, "`%.o: FLAGS += -p` adds to it"),
        (5, "the values for `other` do not apply to `b.o`"),
        (6, "for `b.o`, it is `-O2 -g -p` (recursive; origin: file)"),
    ]


def test_the_command_line_beats_every_assignment(project):
    found = steps(ask(project, "FLAGS=mine", variable="FLAGS"))
    assert found[0] == (None, "`FLAGS = mine` on the command line sets it")
    assert [line for line, text in found if " loses: " in text] == [1, 2, 3, 4, 5, 6]


def test_a_private_value_is_not_inherited_and_a_nearer_one_hides(tmp_path):
    lay_out(tmp_path, "v = g\ntop: v = t\nmid: private v = m\ntop: mid\nmid: low\nlow:\n")
    assert steps(ask(tmp_path, target="low", variable="v"), 1)[:3] == [
        (1, "`v = g` loses: a value that is nearer to the target hides it"),
        (2, "`top: v = t` sets it, and `low` inherits that"),
        (3, "`mid: private v = m` loses: it is private, so it is not inherited"),
    ]


def test_a_value_is_followed_up_to_the_make_that_exports_it(tmp_path):
    lay_out(tmp_path, "export v = top\nall: ; $(MAKE) -C sub\n")
    write(tmp_path / "sub/Makefile", "v += low\nx: ; echo $v\n")
    explanation = ask(tmp_path, target="sub/x", variable="v")
    assert explanation.blocks[1].heading == "`v` is exported by the top make"
    assert steps(explanation, 1)[0] == (1, "`v = top` sets it")
    assert steps(explanation, 2)[:2] == [
        (None, "the environment's `top` sets it"),
        (1, "`v += low` adds to it"),
    ]


def test_a_long_chain_is_cut_in_the_middle(tmp_path):
    rules = "".join(f"f{n}: f{n + 1} ; touch $@\n" for n in range(40))
    found = steps(ask(lay_out(tmp_path, rules, *[f"f{n}" for n in range(41)]), target="f0"))
    assert len(found) == 20
    assert found[-2] == (None, "`f40` is newer, by 1 minute")


def test_a_missing_intermediate_file_is_not_the_cause(tmp_path):
    lay_out(tmp_path, "%.b: %.a old ; touch $@\n%.c: %.b ; touch $@\n", "old", "x.c", "x.a")
    found = [text for _, text in steps(ask(tmp_path, "x.c", target="x.c"))]
    assert [text for text in found if "newer" in text] == ["`x.a` is newer, by 1 minute"]


def test_a_sub_make_is_followed_and_what_a_dry_run_hides_from_it_is_told(tmp_path):
    lay_out(tmp_path, "all:\n\t$(MAKE) -C lib\n\t$(MAKE) -C app\n", "lib/l.a", "app/x", "lib/l.c")
    write(tmp_path / "lib/Makefile", "l.a: l.c ; touch $@\n")
    write(tmp_path / "app/Makefile", "x: ../lib/l.a ; touch $@\n")
    heading, lines = ask(tmp_path, target="app/x").blocks[0]
    assert heading.startswith("`x` would be remade in a real run")
    assert heading.endswith("in the sub-make in `app`")
    assert ("lib/Makefile", "`l.a` would be remade, because of `l.c`") in [(e.file, e.text) for e in lines]


def test_a_target_that_is_never_considered_or_cannot_be_made(project):
    assert [part.heading for part in ask(project, target="other").blocks] == [
        "`other` is never considered",
        "As a goal of its own: `other` would be remade",
    ]
    assert steps(ask(project, "prog", target="porg"))[-1] == (None, "the nearest that this run knows: `prog`")
    (project / "a.h").unlink()
    assert "No rule to make target 'a.h', needed by 'a.o'" in steps(ask(project, target="prog"))[-1][1]


def test_a_project_ends_with_its_release_and_json_has_standard_output_to_itself(project):
    lines = cli(project, "explain", ".", "--", "other").stdout.splitlines()
    assert "dry run" in lines[0]
    assert "This covers only what this run did" in lines[-2]
    assert lines[-1] == "needs at least GNU make 4.4: Makefile:11 uses `let`"
    whole = json.loads(cli(project, "explain", ".", "--target=a.o", "--json", "-").stdout)
    assert (whole["format"], whole["needs"], "rule:pattern" in whole["features"]) == (1, "3.81", True)
    step = {
        "section": "4.2",
        "text": "`a.o` would be remade, because of `a.h`",
        "file": "Makefile",
        "line": 9,
    }
    assert any(step.items() <= each.items() for each in whole["steps"])


@pytest.mark.parametrize(
    ("makefile", "release", "line"),
    [
        (".SHELLFLAGS := -ec\nall: ; false; true\n", "3.82", 1),
        ("define x =\n1\nendef\nall: ; : $x\n", "3.82", 1),
        ('x := $(shell echo "#hi")\nall:\n', "4.3", 1),
        ("export v = 1\nx := $(shell echo $$v)\nall:\n", "4.4", 2),
        ("all: t-a.x\n%.x: ; : long\nt-%.x: ; : short\n", "3.82", 3),
        ("all: t-a.x\n$(foreach p,%.x t-%.x,$(eval $p: ; : $p))\n", "3.82", 2),
        ("export v = 1\nx := $(shell v=2; echo $$v) $(findstring s,$(MAKEFLAGS))\nall:\n", "3.81", None),
        (".POSIX:\nall: t-a.x ; echo $(x) # $(y#)\n%.x: %.gone ; :\nt-%.x: ; :\n", "3.81", None),
    ],
)
def test_the_release_counts_behaviours_as_well_as_names(tmp_path, makefile, release, line):
    explanation = ask(lay_out(tmp_path, makefile))
    place = f"Makefile:{line} " if line else "this run relies on nothing"
    assert explanation.ending[-1].startswith(f"needs at least GNU make {release}: {place}")
    assert not any(feature.startswith("behaviour") for feature in explanation.features)


def test_an_intermediate_file_has_its_line_and_its_fate(tmp_path):
    lay_out(tmp_path, "out: mid ; touch $@\nmid: in ; touch $@\n.SECONDARY:\n", "in", "out")
    found = steps(ask(tmp_path, target="out"))
    assert [line for line, text in found if "`mid` is intermediate, because `.SECONDARY`" in text] == [3]
    lay_out(tmp_path, "out: mid ; touch $@\nmid: in ; touch $@\n.INTERMEDIATE: mid\n", "out", "in")
    assert "`mid` will be deleted" in steps(ask(tmp_path, target="mid"))[-1][1]


@pytest.mark.parametrize("output", ["make[1]: Entering directory", "one gone"])
def test_a_fatal_error_is_followed_back_to_the_expansion_behind_it(tmp_path, output):
    makefile = f"APPS := $(shell echo '{output}')\nFINE = one\nall: $(FINE) $(APPS)\n"
    *_, stop, reference, call = steps(ask(lay_out(tmp_path, makefile, "one")))
    assert stop[1].startswith("make stops")
    assert [reference, call] == [
        (3, f"`$(APPS)` gave `{output}`"),
        (1, f"`$(shell echo '{output}')` gave `{output}`"),
    ]


def test_a_restart_is_not_another_make(tmp_path):
    lay_out(tmp_path, "all: new.mk\ninclude new.mk\nnew.mk: ; touch $@\n")
    ((heading, lines),) = ask(tmp_path, target="new.mk").blocks
    assert heading == "`new.mk` is remade"
    assert lines[-1].text == "make then starts over, and reads its makefiles again"


def test_a_makefile_cannot_drive_the_terminal(tmp_path):
    text = ask(lay_out(tmp_path, "v = \x1b[2J\nall:\n"), variable="v").as_text(verbose=False)
    assert "\x1b" not in text
    assert "`v = \\x1b[2J`" in text


def test_a_runaway_makefile_is_stopped(tmp_path):
    lay_out(tmp_path, "v := $(shell while :; do sleep 1; done)\n")
    done = cli(tmp_path, "explain", ".", "--timeout", "0.5")
    assert done.returncode == 2
    assert "time-out" in done.stderr


@pytest.mark.parametrize(("arguments", "complaint"), [([], "no makefile"), (["--bogus"], "--bogus")])
def test_a_run_that_reads_nothing_is_an_error(tmp_path, arguments, complaint):
    with pytest.raises(UsageError, match=complaint):
        ask(tmp_path, *arguments)


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [(["./gone"], "no such folder"), (["Makefile"], "is a file"), (["id", "--run"], "goes with a folder")],
)
def test_what_is_neither_a_case_nor_a_folder_is_refused(project, arguments, complaint):
    done = cli(project, "explain", *arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert complaint in done.stderr


def test_a_case_is_told_by_what_decided_it_over_steps_and_sub_makes(tmp_path):
    makefile = "used = 1\nidle = 2\nifdef used\nall: ; @$(MAKE) -s out\nendif\nout: ; @touch $(strip $@)\n"
    entry = {
        "name": "two",
        "makefile": makefile,
        "steps": [{"expect": {"files": {"out": ""}}}, {"expect": {}}],
    }
    path = write_rule(tmp_path / "rule.yaml", entry, basis="observed")
    short = cli(tmp_path, "explain", "two", "--cases", path).stdout
    for text in ("observed", "`used = 1`", "`ifdef used` is true", "the sub-make starts", "`$(strip out)`"):
        assert text in short
    assert short.index("`touch out` is run") < short.index("step 2") < short.index("`out` is up to date")
    whole = explain_case(load_cases(path)[0], Question(None, None, True), 30).as_text(verbose=True)
    for text in ("`idle = 2`", "`Makefile` is considered", "`CC`", "is tried for"):
        assert text in whole
        assert text not in short
    assert f"explain rule::two --cases={path}" in cli(tmp_path, "show", "two", "--cases", path).stdout


@pytest.mark.parametrize(
    ("keys", "caveat"),
    [
        ({"requires": ["guile"]}, "The oracle cannot run this case"),
        ({"stdout": "other\n"}, "do not lead to the expected result"),
        ({"erratum": "odd", "gnu": {"stdout": "no\n"}}, "the erratum `odd`"),
    ],
)
def test_what_the_steps_cannot_show_is_said(tmp_path, keys, caveat):
    (one,) = load_cases(write_rule(tmp_path / "rule.yaml", case("one", **keys)))
    assert caveat in explain_case(one, Question(None, None, False), 30).notes[-1]


def test_a_quirk_is_called_one(tmp_path):
    (one,) = load_cases(write_rule(tmp_path / "rule.yaml", case("one", basis="quirk")))
    assert "is a quirk" in "".join(explain_case(one, Question(None, None, False), 30).notes)
