"""A case that passes only sometimes."""

import pytest
from harness_support import case, cli, run_pytest, write, write_rule

import make_conformance


@pytest.fixture
def project(tmp_path):
    """`flaky` passes on every third try, and `broken` on none. Each try adds a line to a file."""
    count = f"@echo >>{tmp_path}/$(NAME); "
    write_rule(
        tmp_path / "rule.yaml",
        case("flaky", count + f"test $$(wc -l <{tmp_path}/flaky) = 3 && echo hi", env={"NAME": "flaky"}),
        case("broken", count + "false", env={"NAME": "broken"}),
    )
    write(
        tmp_path / "known", "make-conformance baseline 1\n[gnu]\nrule::flaky identical\nrule::broken fails\n"
    )
    return tmp_path


def tries(project):
    return [(project / name).stat().st_size for name in ("flaky", "broken")]


@pytest.mark.parametrize(
    ("has_baseline", "retries", "expected_tries"),
    [(True, None, [3, 1]), (True, 1, [2, 1]), (True, 0, [1, 1]), (False, None, [1, 1]), (False, 5, [3, 6])],
)
def test_what_is_run_again(project, has_baseline, retries, expected_tries):
    known = project / "known" if has_baseline else None
    outcome = make_conformance.run(
        "gnu", cases=project / "rule.yaml", baseline=known, retries=retries, jobs=1
    )
    assert tries(project) == expected_tries
    assert [(each.verdict, each.flaky) for each in outcome.results] == [
        ("fails", False),
        ("fails", expected_tries[0] == 3),
    ]


@pytest.mark.parametrize(
    "front", [lambda folder, *rest: cli(folder, "run", *rest), run_pytest], ids=["cli", "pytest"]
)
def test_a_flaky_case_is_a_regression_until_the_baseline_says_so(project, front):
    options = ["--make", "gnu", "--cases", "rule.yaml", "--baseline", "known"]
    done = front(project, *options)
    assert done.returncode == 1
    assert "rule::flaky on gnu: identical -> fails (flaky" in done.stdout
    (project / "flaky").unlink()
    assert front(project, *options, "--update-baseline").returncode == 0
    assert "rule::flaky flaky " in (project / "known").read_text()
    assert front(project, *options).returncode == 0
