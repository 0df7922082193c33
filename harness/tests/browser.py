"""One Chromium for all the browser tests of a module, and pages that may load nothing but themselves."""

import contextlib
import shutil

import pytest

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]


@contextlib.contextmanager
def tab_in_chromium(folder):
    """Gives a function that shows a page's text and returns the tab. An error or a request fails the test."""
    api = pytest.importorskip("playwright.sync_api")
    if (chromium := shutil.which("chromium") or shutil.which("chromium-browser")) is None:
        pytest.skip("chromium is not on PATH")
    problems, files = [], []

    def show(text):
        files.append(folder / f"{len(files)}.html")
        files[-1].write_text(text, encoding="utf-8")
        page.set_viewport_size({"width": 1360, "height": 900})
        page.goto(files[-1].as_uri())
        return page

    def check_request(request):
        if not request.url.startswith(files[-1].as_uri()):
            problems.append(request.url)

    with api.sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET)
        page = browser.new_context(permissions=["clipboard-read", "clipboard-write"]).new_page()
        page.on("pageerror", lambda error: problems.append(error))
        page.on("console", lambda message: problems.append(message.text))
        page.on("request", check_request)
        yield show
    assert problems == []


def is_phone_wide(page):
    page.set_viewport_size({"width": 360, "height": 700})
    return page.evaluate("document.documentElement.scrollWidth") <= 360
