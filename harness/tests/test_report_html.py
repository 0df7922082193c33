"""The page in Chromium. It is all one test, so that parallel workers do not each start a browser."""

import shutil

import pytest
from sample_results import MARKUP, SPELT_CONTROLS, awkward, mixed, result, results_of

from make_conformance.reports import html
from make_conformance.scoring.causes.ranking import rank


def test_text_cannot_end_the_data_or_add_an_element():
    page = html.render(awkward())
    assert page.count("</script>") == 2
    assert "<img" not in page
    assert "<!--" not in page
    assert page.replace("\n", "").isprintable()


def test_page_in_chromium(tmp_path):
    api = pytest.importorskip("playwright.sync_api")
    if (chromium := shutil.which("chromium") or shutil.which("chromium-browser")) is None:
        pytest.skip("chromium is not on PATH")
    scenes = [
        (mixed(), check_scores),
        (mixed(), check_matrix),
        (mixed(), check_filters),
        (mixed(), check_keyboard),
        (mixed(strict=True), check_strict),
        (with_causes(), check_causes),
        (with_causes(), check_phone),
        (with_baseline(), check_baseline),
        (awkward(), check_text_stays_text),
        (large(), check_large_run),
    ]
    with api.sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        problems, requests = [], []
        page.on("pageerror", lambda error: problems.append(error))
        page.on("console", lambda message: problems.append(message.text))
        page.on("request", lambda request: requests.append(request.url))
        files = [tmp_path / f"{check.__name__}.html" for _, check in scenes]
        for file, (results, check) in zip(files, scenes, strict=True):
            file.write_text(html.render(results), encoding="utf-8")
            page.goto(file.as_uri())
            check(page)
    assert problems == []
    assert requests == [file.as_uri() for file in files]


def with_baseline():
    return results_of(result("f::known", "fails", change="same"), result("f::broke", "fails", change="worse"))


def with_causes():
    failures = [result(f"f::dry{n}", "fails", reason="wrong status", stdout=f"said-{n}-x") for n in range(12)]
    results = results_of(*failures, *(result(f"f::plain{n}", "identical") for n in range(12)))
    results.causes = rank(results, {each.id: ["option:-n"] for each in failures})
    return results


def large():
    return results_of(
        *(result(f"f::c{case}", "conforms", f"make{make}") for case in range(2000) for make in range(6))
    )


def listed(page):
    return page.locator("#cases summary").all_text_contents()


def opened(page):
    page.locator("#cases summary").first.click()
    return page.locator(".detail").text_content()


def check_scores(page):
    cells = [" ".join(text.split()) for text in page.locator("#scores tbody td").all_text_contents()]
    assert cells[:5] == ["66.6% 2 of 3", "33.3%", "0.0% 0 of 1", "0.0%", "1"]


def check_matrix(page):
    assert page.locator("#matrix td").all_text_contents() == ["2/3", "3/3", "0/1", "2/2"]
    page.get_by_role("button", name="6 How to Use Variables").click()
    numbers = [title.split()[0] for title in page.locator("#matrix tbody th").all_text_contents()]
    assert numbers == ["6", "6.6", "6.10", "8"]
    page.get_by_role("button", name="in section 6.10 on mine").click()
    assert listed(page) == ["a/two::broken"]
    assert "all: ; @echo right" in opened(page)
    assert page.locator(".detail .removed").text_content().strip() == "- right↵"
    assert page.locator(".detail .added").text_content().strip() == "+ wrong↵"
    assert page.locator(".detail a").get_attribute("href").endswith("/Environment.html")


def check_filters(page):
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


def check_keyboard(page):
    page.get_by_role("button", name="Clear").focus()
    for key in ["Tab", "Enter", "Tab", "Enter"]:  # open the chapter, then choose its first cell
        page.keyboard.press(key)
    assert page.locator("#matrix [aria-expanded=true]").text_content() == "6 How to Use Variables"
    assert page.locator(":focus").get_attribute("aria-pressed") == "true"
    assert listed(page) == ["a/two::broken"]
    assert page.locator("#cases").get_by_role("img", name="mine: fails").count() == 1


def check_strict(page):
    assert page.locator("#matrix td").first.text_content() == "1/3"


def check_baseline(page):
    assert listed(page) == ["f::broke"]
    assert "worse against the baseline" in opened(page)


def check_causes(page):
    page.locator("#causes").get_by_text("option is missing").click()
    rows = page.locator(".cause details")
    page.locator(".cause").get_by_role("button", name="2 more").click()
    assert rows.count() == 12
    assert (
        rows.first.locator(".name").get_attribute("data-reason")
        == "the `-n` option is missing \u00b7 wrong status"
    )
    rows.first.click()
    assert "+ said-0-x" in rows.first.locator(".detail").text_content()
    page.get_by_label("Search", exact=True).fill("said-7-x")
    assert listed(page) == ["f::dry7"]


def check_phone(page):
    size = page.viewport_size
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert all(
        cell.bounding_box()["x"] + cell.bounding_box()["width"] <= 360
        for cell in page.locator("#scores td").all()
    )
    page.set_viewport_size(size)


def check_text_stays_text(page):
    assert MARKUP + SPELT_CONTROLS in opened(page)
    assert page.locator("#matrix thead th").last.text_content() == "<b>|`" + SPELT_CONTROLS
    assert page.locator("img, th b").count() == 0


def check_large_run(page):
    assert page.get_by_role("status").text_content() == "2,000 of 2,000"
    assert len(listed(page)) == 100
    page.get_by_role("button", name="Show more").click()
    assert len(listed(page)) == 200
    page.get_by_label("Search", exact=True).fill("c1999")
    assert listed(page) == ["f::c1999"]
    assert page.locator("#more").is_hidden()
