import pytest
from harness_support import invoke
from sample_results import mixed

from make_conformance import results
from make_conformance.reports import html, junit, markdown


@pytest.fixture
def saved(tmp_path):
    results.write(mixed(), tmp_path / "result.json")
    return tmp_path / "result.json"


def test_each_report_comes_from_the_json_alone(saved, tmp_path):
    kinds = {"junit": junit, "html": html, "markdown": markdown}
    assert invoke("report", saved, *(f"--{kind}={tmp_path / kind}" for kind in kinds)).returncode == 0
    for kind, module in kinds.items():
        assert (tmp_path / kind).read_text(encoding="utf-8") == module.render(mixed())


def test_with_no_option_the_summary_is_printed(saved):
    assert invoke("report", saved).stdout == markdown.render(mixed())


def test_a_report_cannot_replace_the_result(saved):
    assert invoke("report", saved, "--html", saved).returncode == 2
    assert results.read(saved) == mixed()


def test_a_file_that_is_no_result_is_refused(saved, tmp_path):
    saved.write_text("[]")
    run = invoke("report", saved, "--html", tmp_path / "page.html")
    assert run.returncode == 2
    assert "result.json: is not a result" in run.stderr
    assert not (tmp_path / "page.html").exists()
