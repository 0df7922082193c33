"""What MAKE_ORACLE_TRACE records (docs/oracle.md)."""

import json
import os

from oracle_support import outcome, run


def traced(folder, makefile, *arguments, **env):
    path = folder / "trace"
    done = run(folder, makefile, *arguments, env={"MAKE_ORACLE_TRACE": str(path), **env})
    return done, [json.loads(line) for line in path.read_text().splitlines()]


def brief(records, **wanted):
    return [
        (each["event"], each["section"], each["line"]) for each in records if wanted.items() <= each.items()
    ]


def test_assignments_say_what_became_of_them(tmp_path):
    makefile = "v = file\nv ?= again\noverride v += more\nifdef v\nall: ; @echo $$v\nendif\nexport v\n"
    done, records = traced(tmp_path, makefile, "v=given")
    assert done.stdout == "given more\n"
    assert brief(records, variable="v") == [
        ("assigned", "9.5", None),
        ("overruled", "9.5", 1),
        ("already_defined", "6.2.4", 2),
        ("appended", "6.6", 3),
        ("looked_up", "6.1", 4),
        ("final_value", "3.7", 3),
        ("exported", "5.7.2", 3),
    ]
    assert brief(records, verdict="true") == [("conditional", "7.2", 4)]


def test_a_rule_is_rejected_another_is_chosen_and_the_reason_to_remake_is_given(tmp_path):
    for name, time in (("n.out", 100), ("n.two", 200)):
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (time, time))
    _, records = traced(tmp_path, "%.out: %.one ; @:\n%.out: %.two ; @:\n", "-r", "n.out")
    texts = {each["event"]: (each["line"], each["text"]) for each in records if each.get("target") == "n.out"}
    assert texts["source_missing"] == (1, "`%.out: %.one` is rejected for `n.out`: `n.one` does not exist")
    assert texts["implicit_rule"] == (2, "`n.out` gets its recipe from `%.out: %.two`, with the stem `n`")
    assert texts["is_older"] == (2, "`n.out` is remade, because of `n.two`")


def test_features_are_those_that_the_makefile_uses_in_any_sub_make(tmp_path):
    makefile = "all:\n\t$(MAKE) inner\ninner:\n\t@echo $(sort $(@D))\nunused = $(shell)\n"
    _, records = traced(tmp_path, makefile, "--dry-run", MAKE_ORACLE_TRACE_ONLY="features")
    assert {each["feature"] for each in records} == {
        *("option:--dry-run", "variable:MAKE", "operator:="),
        *("function:sort", "automatic:@D", "recipe:@"),
    }


def test_a_trace_changes_nothing_that_a_makefile_sees(tmp_path):
    makefile = "all: ; @echo $(filter MAKE_ORACLE%,$(.VARIABLES)) $(filter --jobserver%,$(MAKEFLAGS))\n"
    arguments = ["-j2", "--jobserver-style=pipe"]
    assert outcome(traced(tmp_path, makefile, *arguments)[0]) == outcome(run(tmp_path, makefile, *arguments))


def test_a_trace_that_cannot_be_written_is_an_error(tmp_path):
    done = run(tmp_path, "all: ; @echo ran\n", env={"MAKE_ORACLE_TRACE": "gone/trace"})
    assert outcome(done) == (
        2,
        "",
        "make-oracle: *** MAKE_ORACLE_TRACE: gone/trace: No such file or directory.  Stop.\n",
    )


def test_one_target_and_one_variable_can_be_followed_through_a_filtered_trace(tmp_path):
    makefile = "v = top\nw = other\nall: v += mid\n%.x: v += low\nall: d/a.x b.x\nd/a.x b.x:\n"
    only = {"ONLY": "stopped", "TARGET": "a.x", "VARIABLE": "v"}
    _, records = traced(tmp_path, makefile, **{f"MAKE_ORACLE_TRACE_{key}": only[key] for key in only})
    assert {each.get("target") for each in records} == {None, "d/a.x"}
    assert {each.get("variable") for each in records} == {None, "v"}
    (seen,) = [each for each in records if each["event"] == "value_for_target"]
    assert (seen["value"], seen["from_targets"], seen["from_patterns"]) == ("top mid low", ["all"], ["d/a.x"])


def test_the_line_that_makes_a_file_intermediate_is_given_and_whether_it_will_be_deleted(tmp_path):
    rules = "all: a.out b c\n%.out: %.mid ; @:\n%.mid: ; @:\nb c: ; @:\n"

    def intermediate_files(special):
        (tmp_path / "trace").unlink(missing_ok=True)
        _, records = traced(tmp_path, rules + special, "-r")
        causes = {r["target"]: (r["cause"], r["line"]) for r in records if r["event"] == "is_intermediate"}
        return causes, {each["target"] for each in records if each["event"] == "to_be_deleted"}

    assert intermediate_files(".INTERMEDIATE: b\n.SECONDARY: c\n") == (
        {"a.mid": ("chain", 3), "b": ("intermediate", 5), "c": ("secondary", 6)},
        {"a.mid", "b"},
    )
    causes, deleted = intermediate_files("\n.SECONDARY:\n")
    assert (causes["b"], deleted) == (("all_secondary", 6), set())
