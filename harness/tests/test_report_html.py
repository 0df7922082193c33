"""The HTML pages. Their browser checks are one test, so that parallel workers do not each start a browser."""

import manual_scenes
import report_scenes
from browser import tab_in_chromium
from sample_results import awkward

from make_conformance.corpus import manual_text
from make_conformance.reports import html


def test_text_cannot_end_the_data_or_add_an_element():
    page = html.render(awkward())
    assert page.count("</script>") == 2
    assert "<img" not in page
    assert "<!--" not in page
    assert page.replace("\n", "").isprintable()


def checks_in(module):
    return [check for name, check in vars(module).items() if name.startswith("check_")]


def test_pages_in_chromium(tmp_path):
    with tab_in_chromium(tmp_path) as show:
        for check in checks_in(report_scenes):
            check(lambda results: show(html.render(results)))
        for check in checks_in(manual_scenes) if manual_text.is_installed() else []:
            check(show)
