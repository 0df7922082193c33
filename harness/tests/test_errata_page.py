import re

import pytest

from make_conformance.corpus.profiles import POSIX
from make_conformance.loader import load_file
from make_conformance.tools.authoring import errata_page

WORST_FIRST = [
    "double-colon-intermediate",
    "intcmp-negative-order",
    "makefile-shuffle-ignored",
    "debug-print-location",
    "append-empty-text",
    "my-own",
]


@pytest.fixture
def cases(tmp_path):
    lines = [
        f"  - {{name: {name}, erratum: {name}, expect: {{stdout: a}}, gnu: {{stdout: b}}}}\n"
        for name in reversed(WORST_FIRST)
    ]
    path = tmp_path / "errata.yaml"
    path.write_text("section: 6.6\nrule: A rule.\ncites: [6.6/10, 6.6/9]\ncases:\n" + "".join(lines))
    return load_file(path, tmp_path)


def test_index_and_entries_go_by_kind_and_worst_first(cases):
    page = errata_page.render(cases)
    index = page.partition("\n## ")[0]
    assert "model-labelled" in index
    assert re.findall(r"\]\(#(.*?)\)", index) == re.findall(r"(?m)^### (.*)", page) == WORST_FIRST
    kinds = ["Bugs in the program", "Slips in the text", "Deliberate choices", "Not sorted"]
    assert re.findall(r"(?m)^## (.*)", page) == kinds


def test_an_entry_says_what_the_development_tree_did(cases):
    news = re.findall(r"### (.*)\n\n.*August 2024 has (.*)", errata_page.render(cases))
    assert news == [("intcmp-negative-order", "fixed this."), ("debug-print-location", "corrected the text.")]


def test_an_entry_names_its_statements_by_id(cases):
    assert errata_page.render(cases).count("The statements are `6.6/9`, `6.6/10`.") == len(cases)


def test_departures_from_posix_are_not_sorted_into_kinds(cases):
    page = errata_page.render(cases, POSIX)
    assert re.findall(r"(?m)^## (.*)", page) == WORST_FIRST[::-1]
    assert "August 2024" not in page
