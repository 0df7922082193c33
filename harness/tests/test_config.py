import tomllib
from pathlib import Path

import pytest
from harness_support import GNU, case, cli, script, verdicts, write, write_rule
from sample_results import mixed

from make_conformance.commands import _config
from make_conformance.errors import UsageError
from make_conformance.reports.summary import summary
from make_conformance.results import Cause
from make_conformance.scoring.gate import Gate
from make_conformance.selection import Selection


def test_the_file_gives_the_options_and_the_command_line_wins(tmp_path):
    project = tmp_path / "a project"
    write_rule(project / "cases" / "rule.yaml", case("a"), case("b"), case("c"))
    script(project / "mine", f'exec {GNU} "$@"')
    options = 'make = "mine=./mine"\ncases = ["cases"]\nexclude = ["::a"]\njson = "r.json"\n'
    write(project / "make-conformance.toml", options)
    assert cli(project, "run", "--make", "gnu").returncode == 0
    assert list(verdicts(project / "r.json")) == [("rule::b", "gnu"), ("rule::c", "gnu")]
    cli(tmp_path, "run", "--config", "a project/make-conformance.toml", "--exclude", "::b")
    assert verdicts(project / "r.json") == {("rule::c", "mine"): "identical"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("strict = true\nwithuot = []", ":2: `withuot`: no such option; did you mean `without`?"),
        ("\n\njobs = 0", ":3: `jobs`: expected `int` >= 1"),
        ("section = [6.1]", ":1: `section`: expected text in quotes, got `float`"),
        ("jobs = 1\nprofile = 'bsd'", ":2: `profile`: bsd: expected `gnu`, `posix` or `posix-2024`"),
        ("gnu-version = 'new'", ":1: `gnu-version`: new: expected a version such as 4.3"),
        ("timeout = 0", ":1: `timeout`: the time-out must be a positive number of seconds, not 0"),
        ("baseline = 3", ":1: `baseline`: expected a path in quotes"),
        (
            "update-baseline = true",
            ":1: `update-baseline`: this option can only be given on the command line",
        ),
        ("make = mine", ": is not valid TOML: Invalid value (at line 1, column 8)"),
    ],
)
def test_a_mistake_names_the_file_and_the_line(tmp_path, text, message):
    path = write(tmp_path / "c.toml", text)
    with pytest.raises(UsageError) as error:
        _config.read(path)
    assert str(error.value) == f"{path}{message}"


def test_a_number_that_is_too_long_for_python_is_a_plain_error(tmp_path):
    with pytest.raises(UsageError, match="is not valid TOML"):
        _config.read(write(tmp_path / "c.toml", "jobs = " + "9" * 5000))


def test_the_offered_lines_leave_out_what_is_missing_and_what_was_left_out_before():
    ids = {"smallest": "a/two::broken", "ids": ["a/two::broken"]}
    kinds = {"operator:!=": "missing", "option:-n": "partly-wrong"}
    causes = [Cause(make="mine", feature=name, kind=kind, cases=1, **ids) for name, kind in kinds.items()]
    text = summary(mixed(causes=causes, selection=Selection(without=["function:*"])), Gate())
    offered = text.split("make-conformance.toml:\n")[1].split("\n\n")[0]
    assert tomllib.loads(offered) == {"without": ["function:*", "operator:!="]}


def test_the_example_in_the_docs_is_valid(tmp_path):
    page = (Path(__file__).parents[2] / "docs" / "running.md").read_text(encoding="utf-8")
    assert _config.read(write(tmp_path / "c.toml", page.split("```toml\n")[1].split("```")[0])).without
