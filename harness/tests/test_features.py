import json
from pathlib import Path

import pytest
from harness_support import GNU, case, cli, run_pytest, script, write_rule
from msgspec.structs import replace

from make_conformance import loader, results, tracing
from make_conformance.corpus.features import index, patterns
from make_conformance.corpus.features.index import Usage
from make_conformance.corpus.profiles import PROFILES
from make_conformance.errors import UsageError
from make_conformance.plugin.witnesses import Witnesses
from make_conformance.runner import new_workspace


@pytest.fixture(scope="module")
def shipped(shipped_cases):
    return [each for profile in PROFILES.values() for each in shipped_cases(profile)]


@pytest.fixture
def project(tmp_path):
    dry = [case(f"dry-{n}", f"@echo {n}", f"echo {n}\n", args=["-n"]) for n in range(4)]
    plain = [case(f"plain-{n}", f"@echo {n}", f"{n}\n") for n in range(4)]
    write_rule(tmp_path / "cases" / "rule.yaml", *dry, *plain)
    return tmp_path


def test_the_index_has_the_present_inputs_of_every_shipped_case(shipped):
    indexed = {(id, entry.digest) for id, entry in index.shipped().items()}
    assert indexed ^ {(each.id, index.digest(each)) for each in shipped} == set(), f"run `{index.UPDATE}`"


def test_the_oracles_own_run_fails_if_the_index_has_other_features(shipped, monkeypatch, tmp_path):
    found = next(each for each in shipped if each.section == "8.11")
    entry = index.shipped()[found.id]
    stale = Usage((*entry.usage.features, "option:-x"), entry.usage.makefiles)
    monkeypatch.setitem(index.shipped(), found.id, entry._replace(usage=stale))
    with new_workspace() as workspace, pytest.raises(pytest.fail.Exception, match="stale in option:-x"):
        Witnesses(tmp_path, tmp_path).run_oracle(workspace, found, workspace.install("oracle"))


def test_an_update_runs_only_the_cases_whose_inputs_changed(shipped, monkeypatch):
    ran = []
    monkeypatch.setattr(tracing, "trace_cases", lambda cases, *_: ran.extend(cases) or [Usage()] * len(cases))
    monkeypatch.setattr(tracing, "_traced", {})
    same, reworded, changed = shipped[:3]
    reworded = replace(reworded, steps=[replace(step, expect=None) for step in reworded.steps])
    changed = replace(changed, steps=[replace(changed.steps[0], args=["new"])])
    entries = tracing.entries_for([same, reworded, changed], index.shipped())
    assert (ran, entries[same.id]) == ([changed], index.shipped()[same.id])


def test_the_index_is_read_as_it_was_written(tmp_path):
    entries = {
        "a/b::c": index.Entry(
            "1",
            Usage(
                ("automatic:@", "option:-n"),
                ("Makefile",),
                (("option:-n", 0), ("automatic:@", 3)),
                ("option:-n",),
            ),
        ),
        "a/b::d": index.Entry("2", Usage()),
        "a/b-c::e": index.Entry(
            "3", Usage(("rule:explicit",), ("Makefile", "two words\t%41.mk"), (("rule:explicit", 1),))
        ),
    }
    index.write(entries, tmp_path / "index")
    assert index.read(tmp_path / "index") == entries


def test_features_come_from_every_step_and_sub_make_and_not_from_unused_text(tmp_path):
    entry = {
        "name": "deep",
        "makefile": "unused = $(sort a)\nall:\n\t@$(MAKE) -s -f sub.mk\n",
        "files": {"sub.mk": "all: ; @echo $(words a)\n"},
        "requires": ["guile"],
        "steps": [{"expect": {}}, {"args": ["--dry-run"], "expect": {}}],
    }
    cases = loader.load_cases(write_rule(tmp_path / "rule.yaml", entry))
    used = set(tracing.features_of(cases)["rule::deep"])
    assert used >= {"function:words", "option:-s", "option:--dry-run", "function:guile"}
    assert "function:sort" not in used


def test_the_copy_of_standard_input_is_no_makefile_of_the_case(tmp_path):
    piped = case("piped", args=["-f", "-", "-f", "Makefile"], stdin="other = 1\n")
    cases = loader.load_cases(write_rule(tmp_path / "rule.yaml", piped))
    assert tracing.usages(cases)["rule::piped"].makefiles == ("Makefile",)


@pytest.mark.parametrize(
    ("pattern", "some", "none"),
    [
        ("function:*", {"function:eval", "function:subst"}, {"option:-n"}),
        ("option:-?", {"option:-n"}, {"option:--dry-run"}),
        ("automatic:*", {"automatic:*"}, {"automatic:@"}),
        ("automatic:**", {"automatic:*", "automatic:@"}, set()),
        ("operator:?=", {"operator:?="}, {"operator:+="}),
    ],
)
def test_patterns(pattern, some, none):
    assert patterns.expand([pattern]) & (some | none) == some


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("function:evl", "function:eval"),
        ("eval", "function:eval"),
        ("directive:wildcard", "function:wildcard"),
    ],
)
def test_an_unknown_feature_suggests_the_nearest(typed, meant):
    with pytest.raises(UsageError, match=f"--without {typed}: no such feature; did you mean {meant}"):
        patterns.expand([typed])


def test_a_missing_option_is_the_cause_in_a_whole_run_and_in_merged_shards_until_it_is_left_out(project):
    lacking = script(project / "lacking", f'[ "$1" = -n ] && exit 2; exec {GNU} "$@"')
    run = ("run", "--make", f"mine={lacking}", "--cases", "cases")
    assert "the `-n` option is missing: 4 cases" in cli(project, *run, "--json", "whole.json").stdout
    (cause,) = json.loads((project / "whole.json").read_text())["causes"]
    assert (cause["make"], cause["feature"], cause["cases"]) == ("mine", "option:-n", 4)
    for k in (1, 2):
        cli(project, *run, "--shard", f"{k}/2", "--json", f"{k}.json")
    cli(project, "merge", "1.json", "2.json", "--json", "merged.json")
    assert results.read(project / "merged.json") == results.read(project / "whole.json")
    done = cli(project, *run, "--without", "option:-n")
    assert done.returncode == 0
    assert "4 of 4 cases conform (4 identical), 0 fail, 0 skipped, 4 left out" in done.stdout


def test_list_gives_the_features_as_json(project):
    listed = json.loads(cli(project, "list", "--cases", "cases", "--id", "-0", "--json").stdout)
    assert [(each["id"], each["section"], "option:-n" in each["features"]) for each in listed] == [
        ("rule::dry-0", "6.1", True),
        ("rule::plain-0", "6.1", False),
    ]


def test_pytest_leaves_out_and_counts_and_refuses_an_unknown_feature_before_its_workers_start(project):
    arguments = ("--make=gnu", "--cases=cases", "-n1", "--without")
    done = run_pytest(project, *arguments, "option:-n")
    assert "4 passed" in done.stdout and "4 left out" in done.stdout
    done = run_pytest(project, *arguments, "option:--dryrun")
    assert done.returncode == 4
    assert "did you mean option:--dry-run" in done.stderr


def test_every_released_feature_can_still_be_named():
    released = (Path(__file__).parent / "released/c286a3d/features.txt").read_text().split()
    assert (
        set(released) - {name for entry in index.shipped().values() for name in entry.usage.features} == set()
    )


def test_a_variable_on_the_command_line_is_no_use_of_makeoverrides(tmp_path):
    cases = loader.load_cases(write_rule(tmp_path / "rule.yaml", case("plain", args=["unused=1"])))
    assert "variable:MAKEOVERRIDES" not in tracing.features_of(cases)["rule::plain"]
