from xml.etree import ElementTree

from sample_results import MARKUP, SPELT_CONTROLS, awkward, mixed, result, results_of

from make_conformance.reports import junit


def parse(results):
    return ElementTree.fromstring(junit.render(results).encode())


def outcomes(suite):
    return {case.get("name"): [child.tag for child in case] for case in suite.iter("testcase")}


def test_each_make_is_a_suite_with_its_counts():
    root = parse(mixed())
    counts = [[node.get(key) for key in ("name", "tests", "failures", "skipped")] for node in [root, *root]]
    assert counts == [["make-conformance", "10", "2", "1"], ["mine", "5", "2", "1"], ["gnu", "5", "0", "0"]]
    assert outcomes(root[0]) == {
        "same": [],
        "worded": [],
        "broken": ["failure"],
        "corner": ["failure"],
        "guile": ["skipped"],
    }


def test_a_failure_has_the_makefile_and_the_diff():
    failure = parse(mixed()).find(".//testcase[@classname='mine.a/two']/failure")
    assert failure.get("message") == "wrong stdout"
    assert "all: ; @echo right" in failure.text
    assert "+ wrong↵" in failure.text


def test_strict_fails_what_only_conforms():
    assert outcomes(parse(mixed(strict=True))[0])["worded"] == ["failure"]


def test_with_a_baseline_only_what_got_worse_fails():
    results = results_of(
        result("f::known", "fails", change="same", known="fails"),
        result("f::new", "fails", change="new"),
        result("f::fixed", "identical", change="better", known="fails"),
        result("f::broke", "fails", change="worse", known="identical"),
        result("f::lost", "skipped", change="worse", known="identical"),
    )
    assert outcomes(parse(results)) == {
        "known": ["skipped"],
        "new": ["skipped"],
        "fixed": [],
        "broke": ["failure"],
        "lost": ["failure"],
    }


def test_text_stays_text():
    root = parse(awkward())
    tags = [node.tag for node in root.iter()]
    assert tags == ["testsuites", "testsuite", "properties", *["property"] * 5, "testcase", "failure"]
    failure = root.find(".//failure")
    assert MARKUP + SPELT_CONTROLS in failure.text
    assert MARKUP + SPELT_CONTROLS in failure.get("message")
