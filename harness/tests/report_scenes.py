"""The browser checks of the HTML report. Each gets a function that shows a result, and returns the page."""

from browser import is_phone_wide
from sample_results import MARKUP, SPELT_CONTROLS, awkward, mixed, result, results_of

from make_conformance.case import Expect, GnuResult, Step
from make_conformance.corpus import manual_text
from make_conformance.judge import departures
from make_conformance.scoring.causes.ranking import rank


def with_causes():
    failures = [result(f"f::dry{n}", "fails", reason="wrong status", stdout=f"said-{n}-x") for n in range(12)]
    results = results_of(*failures, *(result(f"f::plain{n}", "identical") for n in range(12)))
    results.causes = rank(results, {each.id: ["operator::::="] for each in failures})
    return results


def large():
    return results_of(
        *(result(f"f::c{case}", "conforms", f"make{make}") for case in range(250) for make in range(2))
    )


def listed(page):
    return page.locator("#cases summary .name").all_text_contents()


def opened(page):
    page.locator("#cases summary").first.click()
    return page.locator("#cases .detail").first.text_content()


def check_scores(show):
    page = show(mixed())
    cells = [" ".join(text.split()) for text in page.locator("#scores tbody td").all_text_contents()]
    assert cells[:5] == ["66.6% 2 of 3", "33.3%", "0.0% 0 of 1", "0.0%", "1"]


def check_matrix(show):
    page = show(mixed())
    assert page.locator("#matrix td").all_text_contents() == ["2/3", "3/3", "0/1", "2/2"]
    page.get_by_role("button", name="6 How to Use Variables").click()
    numbers = [title.split()[0] for title in page.locator("#matrix tbody th").all_text_contents()]
    assert numbers == ["6", "6.6", "6.10", "8"]
    page.get_by_role("button", name="in section 6.10 on mine").click()
    assert listed(page) == ["a/two::broken"]
    assert "all: ; @echo right" in opened(page)
    assert page.locator(".detail .removed").text_content().strip() == "- right↵"
    assert page.locator(".detail .added").text_content().strip() == "+ wrong↵"
    assert page.locator(".detail a").first.get_attribute("href").endswith("/Environment.html")


def check_filters(show):
    page = show(mixed())
    assert listed(page) == ["a/two::broken", "b/odd::corner"]
    page.get_by_label("Basis", exact=True).select_option("observed")
    assert listed(page) == ["b/odd::corner"]
    assert page.locator("#matrix td").all_text_contents() == ["0/1", "1/1"]
    page.get_by_label("Make", exact=True).select_option(label="gnu")
    assert page.locator("#cases").text_content() == "No case matches the filters."
    page.get_by_role("button", name="Clear").click()
    assert page.get_by_role("status").text_content() == "5 of 5"
    page.get_by_label("Search", exact=True).fill("ONE @echo")
    assert listed(page) == ["a/one::worded"]


def check_keyboard(show):
    page = show(mixed())
    page.get_by_role("button", name="Clear").focus()
    for key in ["Tab", "Enter", "Tab", "Enter"]:  # open the chapter, then choose its first cell
        page.keyboard.press(key)
    assert page.locator("#matrix [aria-expanded=true]").text_content() == "6 How to Use Variables"
    assert page.locator(":focus").get_attribute("aria-pressed") == "true"
    assert listed(page) == ["a/two::broken"]
    assert page.locator("#cases").get_by_role("img", name="mine: fails").count() == 1


def check_strict_lists_every_failure(show):
    page = show(mixed(strict=True))
    assert page.locator("#matrix td").first.text_content() == "1/3"
    assert listed(page) == ["a/one::worded", "a/two::broken", "b/odd::corner"]
    assert "33.3%" in page.locator("#scores td.share").first.text_content()


def check_quirks_are_apart_unless_strict(show):
    found = [
        result("f::odd", "fails", basis="quirk"),
        result("f::bad", "fails"),
        result("f::ok", "identical"),
    ]
    page = show(results_of(*found))
    assert listed(page) == ["f::bad"]
    assert page.locator("#matrix td").first.text_content() == "1/2"
    assert page.locator("[data-label^=quirks]").text_content().strip() == "0 of 1"
    page.get_by_label("Verdict", exact=True).select_option("differs")
    assert "mine: does not share this quirk" in opened(page)
    assert listed(show(results_of(*found, strict=True))) == ["f::odd", "f::bad"]


def check_erratum_does_not_call_gnu_makes_result_expected(show):
    step = Step(makefile="", expect=Expect(stdout="right\n"), gnu=GnuResult(stdout="buggy\n"))
    page = show(results_of(result("f::e", "conforms", erratum="slip", steps=[step], stdout="right\n")))
    assert "Both results conform" in opened(page)
    assert page.locator(".expectation h4").all_text_contents() == [
        "Expected by the manual",
        "GNU make gives instead",
    ]
    assert page.locator(".expectation pre").all_text_contents() == ["right\n", "buggy\n"]
    assert page.locator(".diff small").text_content().startswith("- GNU make, which departs from the manual,")


def check_departures_from_posix_do_not_count_as_conforming(show):
    departs = result("p::q", "identical", "gnu", "P.2", erratum="posix-q", reason=departures.REASON)
    page = show(results_of(departs, result("p::r", "identical", "gnu", "P.2"), profile="posix"))
    assert "1 of 2" in page.locator("#scores td.share").text_content()
    assert page.locator("#matrix td").first.text_content() == "1/2"
    page.get_by_role("link", name="1 of the cases").click()
    page.get_by_text("Cases 1 of 2").wait_for()
    text = opened(page)
    assert "required by the standard" in text
    assert "show p::q --profile posix --make gnu --into" in text
    assert "manual" not in page.locator("main").inner_text()


def check_address_keeps_the_view(show):
    page = show(mixed())
    page.get_by_label("Make", exact=True).select_option("mine")
    page.get_by_label("Search", exact=True).press_sequentially("odd")
    opened(page)
    page.reload()
    assert listed(page) == ["b/odd::corner"]
    assert page.locator("#cases .detail").is_visible()
    assert page.get_by_label("Make", exact=True).input_value() == "mine"
    page.go_back()
    assert page.locator("#cases .detail").count() == 0
    page.go_back()
    assert listed(page) == ["a/two::broken", "b/odd::corner"]


def check_link_opens_a_case_that_the_filters_hide(show):
    page = show(mixed())
    address = page.url
    page.goto(f"{address}#case=a/one::worded&make=unknown&section=99")
    assert "mine: conforms" in page.locator("#cases .detail").text_content()
    assert page.get_by_role("link", name="link to this case").get_attribute("href") == "#case=a/one::worded"
    page.goto(f"{address}#case=gone::away")
    page.get_by_text("This report has no case gone::away.").wait_for()


def check_copied_makefile_is_exact_and_placeholders_are_explained(show):
    makefile = "all:\r\n\t@echo {{dir}}\n"
    page = show(results_of(result("f::c", "fails", steps=[Step(makefile=makefile)])))
    assert "make-conformance show f::c --make /bin/mine --into case" in opened(page)
    assert page.locator("figure pre").first.text_content().startswith("all:")
    assert page.locator(".placeholders").text_content() == "{{dir}} stands for the folder in which make runs."
    page.get_by_role("button", name="Copy Makefile").click()
    page.get_by_text("Copied").wait_for()
    assert page.evaluate("navigator.clipboard.readText()") == makefile


def check_search(show):
    page = show(
        results_of(
            result("d/f::one", "fails", stdout="two  words\n"),
            result("d/f::one", "fails", "other", stdout="unlike\n"),
            result("d/f::fine", "identical"),
        )
    )
    search = page.get_by_label("Search", exact=True)
    opened(page)
    search.fill(page.locator(".added").first.text_content().strip("\n"))
    assert search.input_value() == "    + two··words↵"
    assert listed(page) == ["d/f::one"]
    page.get_by_label("Make", exact=True).select_option("other")
    assert listed(page) == []
    search.fill("d/f::fine")
    assert listed(page) == ["d/f::fine"]
    page.get_by_label("Make", exact=True).select_option("")
    search.fill("fine")
    page.get_by_role("button", name="Show the 1 that the filters hide").click()
    assert listed(page) == ["d/f::fine"]


def check_baseline_comes_first_and_rows_are_marked(show):
    page = show(
        results_of(
            result("f::known", "fails", change="same", known="fails"),
            result("f::broke", "fails", change="worse", known="identical"),
            result("f::mended", "identical", change="better", known="fails"),
            result("f::edited", "fails", change="new", edited=True),
            result("f::unsteady", "fails", change="same", flaky=True),
            suite_version="0.9",
            corpus="gnu 1234abcd",
        )
    )
    assert "0.9, corpus gnu 1234abcd" in page.locator("h1").text_content()
    assert page.locator("main h2").first.text_content().startswith("Against the baseline: 1 worse, 1 better")
    assert page.locator("#baseline .name").all_text_contents() == ["f::broke", "f::mended"]
    assert listed(page) == ["f::broke"]
    assert "worse than the baseline, which has identical" in opened(page)
    page.get_by_role("button", name="Clear").click()
    assert page.locator("#cases .tag").all_text_contents() == ["worse", "better", "changed", "flaky"]


def check_cited_statements(show):
    page = show(results_of(result("f::c", "fails", cites=["9.8/3"])))
    assert "9.8/3" in opened(page)
    if statement := manual_text.find("9.8/3"):
        assert page.locator("blockquote small").text_content().endswith("under -B, --always-make")
        assert page.locator("blockquote p").text_content() == statement.text


def check_causes(show):
    page = show(with_causes())
    page.locator("#causes").get_by_text("the :::= operator is missing").click()
    assert "operator::::=" in page.locator(".cause summary").first.text_content()
    rows = page.locator(".cause details")
    page.locator(".cause").get_by_role("button", name="2 more").click()
    assert rows.count() == 12
    assert (
        rows.first.locator(".name").get_attribute("data-reason")
        == "the :::= operator is missing \u00b7 wrong status"
    )
    rows.first.click()
    assert "+ said-0-x" in rows.first.locator(".detail").text_content()
    page.get_by_label("Search", exact=True).fill("said-7-x")
    assert listed(page) == ["f::dry7"]


def check_phone(show):
    page = show(with_causes())
    opened(page)
    assert is_phone_wide(page)
    boxes = [cell.bounding_box() for cell in page.locator("#scores td").all()]
    assert all(box["x"] + box["width"] <= 360 for box in boxes)


def check_text_stays_text(show):
    page = show(awkward())
    assert MARKUP + SPELT_CONTROLS in opened(page)
    assert page.locator("#matrix thead th").last.text_content() == "<b>|`" + SPELT_CONTROLS
    assert page.locator("img, th b").count() == 0


def check_large_run(show):
    page = show(large())
    assert page.get_by_role("status").text_content() == "250 of 250"
    assert len(listed(page)) == 100
    page.get_by_role("button", name="Show more").click()
    assert len(listed(page)) == 200
    page.get_by_label("Search", exact=True).fill("c249")
    assert listed(page) == ["f::c249"]
    assert page.locator("#more").is_hidden()
