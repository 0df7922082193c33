"""The browser checks of the annotated manual, on two short sections with made-up cases."""

from browser import is_phone_wide
from sample_results import MARKUP, result, results_of

from make_conformance.case import Case, Expect, Step
from make_conformance.corpus import manual_text, statement_search
from make_conformance.reports.annotated import page as annotated
from make_conformance.reports.annotated.annotations import annotate, verdicts_of


def citing(name, *cites):
    step = Step(makefile=f"all: ; @echo {name}\n", expect=Expect(stdout=f"{name}\n"))
    return Case(id=f"f::{name}", name=name, section="8.4", rule=MARKUP, steps=[step], cites=list(cites))


CASES = [citing("good", "8.4/4", "8.4/5"), citing("bad", "8.4/5", "8.4/6"), citing("unrun", "8.4/7")]
RUN = results_of(
    result("f::good", "conforms"),
    result("f::bad", "fails"),
    result("f::good", "identical", "gnu"),
    result("f::bad", "identical", "gnu"),
)


def render(run=None):
    annotations = annotate(statement_search.find(["7.2", "8.4"]), CASES)
    return annotated.render(annotations, verdicts_of(run, CASES) if run else [])


def sentence(page, id):
    return page.locator(f"[id='{id}']")


def badges(page):
    return [sentence(page, f"8.4/{number}").locator(".badge").text_content() for number in range(4, 8)]


def check_sentence_opens_to_its_cases(show):
    page = show(render())
    assert badges(page) == ["1", "2", "1", "1"]
    sentence(page, "8.4/5").locator(".badge").press("Enter")
    assert page.url.endswith("#8.4/5")
    assert page.locator("#panel .name").all_text_contents() == ["f::good", "f::bad"]
    assert page.locator("#panel pre").all_text_contents()[:3] == ["all: ; @echo good\n", "make", "good\n"]
    assert page.locator("img").count() == 0
    sentence(page, "8.4/1").locator(".badge").click()
    assert page.get_by_role("status").text_content().startswith("It requires nothing: ")
    page.go_back()
    page.reload()
    assert page.locator("#panel h2 a").text_content() == "Statement 8.4/5"
    assert is_phone_wide(page)
    page.keyboard.press("Escape")
    assert page.locator("#panel").is_hidden()


def check_layout_links_and_licence(show):
    page = show(render())
    assert sentence(page, "8.4/4").locator("a:not(.badge)").get_attribute("href") == "#7.2"
    assert page.locator("[id='8.4'] dl > dt").count() == 4
    assert page.locator("[id='7.2'] pre .statement").count() > 0
    assert page.locator("#contents a[data-section]").count() == 2
    assert page.locator("#notice pre").all_text_contents() == [
        manual_text.licence_notice(),
        manual_text.full_licence(),
    ]


def check_verdicts_of_the_chosen_make(show):
    page = show(render(RUN))
    assert badges(page) == ["✓ 1", "✕ 1/2", "✕ 1/1", "\u2013 1"]
    assert "passes 1 of 3" in page.locator("#summary tfoot").inner_text()
    page.get_by_role("button", name="Next failure").click()
    assert "+ wrong" in page.locator("#panel .diff").text_content()
    assert page.locator("#panel .name").all_text_contents() == ["f::bad", "f::good"]
    page.get_by_role("combobox").select_option(label="gnu")
    page.reload()
    assert page.url.endswith("?make=gnu#8.4/5")
    assert badges(page) == ["✓ 1", "✓ 2", "✓ 1", "\u2013 1"]
    assert "passes 3 of 3" in page.locator("#summary tfoot").inner_text()
