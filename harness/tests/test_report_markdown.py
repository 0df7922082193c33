from html.parser import HTMLParser

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from sample_results import MARKUP, SPELT_CONTROLS, awkward, mixed, result, results_of

from make_conformance.reports import markdown, markup


class Rendered(HTMLParser):
    """What a reader sees of some Markdown."""

    def __init__(self, source):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(source))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.text += data


def test_scores_keep_bases_and_skipped_cases_apart():
    text = markdown.render(mixed())
    assert "| `mine` | `mine 1.0` | 66.6% (2/3) | 33.3% | 0.0% (0/1) | 0.0% | 1 |" in text
    assert "| `gnu` | `gnu 1.0` | 100.0% (4/4) | 100.0% | 100.0% (1/1) | 100.0% | 0 |" in text


def test_failures_are_listed_and_explained():
    text = markdown.render(mixed())
    assert "### `mine`: 2 failures" in text
    assert "### `gnu`" not in text
    assert "- `a/two::broken` wrong stdout" in text
    assert "html_node/Environment.html) | 1 | 1 |" in text
    assert "+ wrong↵" in text


def test_with_a_baseline_changes_are_listed_and_known_failures_are_not():
    text = markdown.render(
        results_of(
            result("f::known", "fails", change="same"),
            result("f::new", "fails", change="new"),
            result("f::fixed", "identical", change="better"),
            result("f::broke", "fails", change="worse"),
        )
    )
    assert "1 worse, 1 better, 1 new" in text
    for label, name in [("Worse", "broke"), ("New and failing", "new"), ("Better", "fixed")]:
        assert f"**{label}**\n\n- `f::{name}`" in text
    assert "f::known" not in text


@pytest.mark.parametrize("make_count", [6, 40])
def test_size_is_bounded_and_no_make_crowds_out_another(make_count):
    failures = [
        result(f"{'é' * 300}::{case}", "fails", f"make{make}", stdout="\x00" * 2_000)
        for make in range(make_count)
        for case in range(30)
    ]
    text = markdown.render(results_of(*failures))
    assert len(text.encode()) <= markdown.MAX_BYTES
    assert "### `make5`: 30 failures" in text
    assert "left out for lack of room" in text
    assert text.count("<details>") == text.count("</details>")


def test_text_stays_text():
    page = Rendered(markdown.render(awkward()))
    assert page.tags == Rendered(markdown.render(results_of(result("f::plain", "fails")))).tags
    assert MARKUP + SPELT_CONTROLS in page.text
    assert page.text.replace("\n", "").replace("\t", "").isprintable()


@settings(derandomize=True, max_examples=150, database=None, deadline=None)
@given(st.text("a1 .)`*_[]()<>&|\\~#-+=!:/;", min_size=1).map(str.strip).filter(bool))
def test_escaped_text_and_code_read_back_unchanged(text):
    for form, tags in ((markup.escape(text), []), (markup.code(text), ["code"])):
        alone = Rendered(form)
        assert (alone.tags, alone.text.strip()) == (["p", *tags], text)
        cell = Rendered(markup.table([form], "l", []))
        assert (cell.tags, cell.text.strip()) == (["table", "thead", "tr", "th", *tags], text)


def test_prose_keeps_only_code_spans():
    page = Rendered(markup.prose("`$*` and $* are\n*not* <b>"))
    assert (page.tags, page.text) == (["p", "code"], "$* and $* are *not* <b>\n")
