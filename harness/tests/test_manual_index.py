import re

import pytest

from make_conformance.corpus import manual, manual_text, statements
from make_conformance.makes import gnu_make_file

HEADING = re.compile(r"^(?:Appendix )?((?:\d+|[A-Z])(?:\.\d+)*) (.+)\n[*=.-]{4,}$", re.M)


def test_the_index_is_that_of_the_installed_manual():
    text = "".join(gnu_make_file(f"share/info/make.info-{part}").read_text("latin-1") for part in (1, 2, 3))
    installed = [
        (number, title, re.search(r"Node: ([^,\n]+)", node)[1])
        for node in text.split("\x1f")
        for number, title in HEADING.findall(node)
    ]
    assert list(manual.sections().values()) == installed


@pytest.mark.parametrize(
    ("number", "page"),
    [
        ("5.3.1", "One-Shell.html"),
        ("5.7.2", "Variables_002fRecursion.html"),
        ("5.7.4", "_002dw-Option.html"),
        ("B", "Error-Messages.html"),
    ],
)
def test_links_are_spelt_as_texinfo_names_its_pages(number, page):
    assert manual.url(number) == "https://www.gnu.org/software/make/manual/html_node/" + page


def test_an_unknown_section_has_no_title_or_link():
    assert (manual.title("99"), manual.url("99")) == ("", "")


def test_the_numbering_of_statements_holds():
    """Cases and saved results cite these ids, so a change to the splitting must not move one."""
    assert {each.id: each.digest for each in manual_text.statements()} == statements.digests()


def test_a_statement_keeps_its_example_and_its_table_entry():
    assert manual_text.find("6.11/6").text.splitlines()[1].startswith("    TARGET")
    assert "--always-make" in manual_text.find("9.8/3").term
    assert manual_text.find("6.11/999") is None
