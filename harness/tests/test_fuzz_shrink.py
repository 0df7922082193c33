"""Comparing two results, cutting a difference down, and writing it as a case."""

from dataclasses import replace

import pytest
from harness_support import GNU, script

from make_conformance.case import File, Step
from make_conformance.loader import load_file
from make_conformance.runner import new_workspace
from make_conformance.sandbox import Observation
from make_conformance.tools.fuzz.likeness import likeness
from make_conformance.tools.reduce import casefile, cuts
from make_conformance.tools.reduce.comparison import Difference, install_pair
from make_conformance.tools.reduce.shrink import Shrinker

CLUTTERED = Step(
    makefile="A = 1\nifdef A\nB := $(strip x $(if $(A),$(value ARFLAGS),y)) z\nelse\nB = 2\nendif\n"
    "all: one two\none: three\n\t@echo one\ntwo:\n\t@echo $(B)\n",
    files={"three": File(text="", age=10), "unused": "text"},
    args=["-C", ".", "-k"],
    env={"C": "3"},
)


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    other = script(tmp_path_factory.mktemp("make") / "other", f'ARFLAGS=odd exec {GNU} "$@"')
    with new_workspace() as workspace:
        yield install_pair(workspace, "gnu", f"other={other}", strict=False)


def difference_on(pair, *steps):
    steps = list(steps)
    return pair.compare(steps, pair.run(steps, pair.reference), pair.run(steps, pair.tested))


def difference_between(pair, wanted, found):
    return pair.compare([Step(makefile="all:\n")], [wanted], [found])


def replayed(difference, pair, folder):
    (folder / "case.yaml").write_text(casefile.render(difference, pair, "finding", "A test."), "utf-8")
    return load_file(folder / "case.yaml", folder)[0]


def test_the_names_in_an_rm_line_are_a_set(pair, tmp_path):
    strict = replace(pair, strict=True)
    wanted = Observation("rm b a\n", "", "0")
    assert difference_between(strict, wanted, Observation("rm a b\n", "", "0")) is None
    assert difference_between(strict, wanted, Observation("rm a c\n", "", "0"))
    elsewhere = difference_between(strict, wanted, Observation("rm a b\n", "", "2"))
    assert replayed(elsewhere, pair, tmp_path).steps[0].expect.stdout == "rm {{any}}\n"


def test_an_rm_line_may_continue_the_last_line_of_a_recipe(pair, tmp_path):
    strict = replace(pair, strict=True)

    def differ(form, status="0"):
        wanted, found = Observation(form % "b a", "", "0"), Observation(form % "a b", "", status)
        return difference_between(strict, wanted, found)

    assert not differ("open rm %s\n")
    assert not differ("openrm %s\nmake[1]: Leaving directory 'x'\n")
    assert differ("perform %s\nmore\n")
    elsewhere = differ("openrm %s\n", status="2")
    assert replayed(elsewhere, pair, tmp_path).steps[0].expect.stdout == "openrm {{any}}\n"


def test_wording_counts_only_when_strict(pair):
    results = Observation("", "make: *** no.\n", "2"), Observation("", "error\n", "1")
    assert difference_between(pair, *results) is None
    assert difference_between(replace(pair, strict=True), *results).reason == "different stderr, status"


def test_a_file_too_many_is_a_difference(pair):
    found = difference_between(pair, Observation("", "", "0"), Observation("", "", "0", {"a": ""}))
    assert found.reason == "unwanted file a"


def test_only_the_cause_is_left(pair):
    shrinker = Shrinker(pair, difference_on(pair, CLUTTERED, Step()), budget=200)
    shrinker.cut_expressions()
    (step,) = shrinker.best.steps
    assert step == Step(makefile="two:\n\techo $(value ARFLAGS)\n")
    assert shrinker.runs < 100


def test_shrinking_keeps_to_its_budget_and_its_guard(pair):
    difference = difference_on(pair, CLUTTERED)
    hurried = Shrinker(pair, difference, budget=3)
    hurried.cut_expressions()
    assert hurried.runs == 3
    guarded = Shrinker(pair, difference, 200, may_run=lambda steps: "-k" in steps[0].args)
    guarded.cut_lines()
    assert guarded.best.steps[0].args == ["-k"]


@pytest.mark.parametrize("text", ["X =\n", "a:\n", "$(", "else\nendif\n", "a: \\\n", "\t\n", ""])
def test_cuts_of_odd_text_come_to_an_end(text):
    kinds = [cut for name, cut in vars(cuts).items() if name.startswith("with")]
    assert all(len(smaller) < len(text) for cut in kinds for smaller in cut(text))


@pytest.mark.parametrize(
    "makefile", ["a:\n\tb\n", "\ta\n", "a \n", "a", "a\n\n", "a\r\n", "é{{xe9}}\u2028\n", "# a\n  b\n", ""]
)
def test_a_case_file_keeps_any_text(pair, tmp_path, makefile):
    steps = [Step(makefile=makefile, args=["no", "010", " a"]), Step(remove=["a"])]
    run = [Observation(makefile, "", "0")] * 2
    case = replayed(Difference(steps, run, run, "why", frozenset()), pair, tmp_path)
    assert (case.steps[0].makefile, case.steps[0].args) == (makefile, steps[0].args)
    assert (case.steps[1].remove, case.steps[1].expect.stdout) == (["a"], makefile)


def test_a_finding_explains_those_that_use_its_features_with_its_symptoms():
    def of(makefile, symptom="stdout"):
        return likeness(Difference([Step(makefile=makefile)], [], [], "", frozenset([symptom])))

    known = of("$(info $(let a,b,c))")
    assert known.explains(of("X := $(let i,$(sort 1),2)"))
    assert not known.explains(of("$(info $(sort a))"))
    assert not known.explains(of("$(info $(let a,b,c))", "stderr"))
    assert not of("all:").explains(known)
