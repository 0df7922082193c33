import pytest
from harness_support import invoke

CASES = """\
section: 6.6
rule: Appending adds a space.
cases:
  - {name: plain, basis: observed, expect: {}}
  - name: empty
    erratum: append-empty-text
    note: The manual has `+=` add a <space>; GNU make adds none.
    makefile: "all: ; @echo '[$(v)]'"
    args: ["v:=a", "v+="]
    expect: {stdout: "[a ]\\n"}
    gnu: {stdout: "[a]\\n"}
"""


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    (folder / "append.yaml").write_text(CASES)
    assert invoke("pages", "--cases", folder, "--out", folder / "out").returncode == 0
    return {path.name: path.read_text(encoding="utf-8") for path in (folder / "out").iterdir()}


def test_coverage_counts_rules_and_cases_and_gives_the_reasons(pages):
    assert "/Appending.html) | 1 | 2 | 1 | 1 |" in pages["coverage.md"]
    assert "/Using-Variables.html) | 1 | 2 | 1 | 1 |" in pages["coverage.md"]
    assert "/Setting.html) | 0 | 0 | 0 | 0 |" in pages["coverage.md"]
    assert "/Windows-Jobserver.html) | " in pages["coverage.md"].rpartition("nothing to test")[2]


@pytest.mark.parametrize(
    "part",
    [
        "## append-empty-text\n",
        "/Appending.html)",
        "The manual has `+=` add a \\<space\\>; GNU make adds none.",
        "all: ; @echo '[$(v)]'\ncommand: make v:=a v+=\n",
        "By the manual:\n\n```text\nstdout:\n    [a ]\n",
        "GNU make 4.4.1:\n\n```text\nstdout:\n    [a]\n",
        "- [a·]↵\n    + [a]↵",
        "Shown by 1 case: `append::empty`.",
    ],
)
def test_an_erratum_has_all_that_a_maintainer_needs(pages, part):
    assert part in pages["errata.md"]
