"""A quirk is reported apart, and counts only under `--strict`."""

from xml.etree import ElementTree

import pytest
from sample_results import result, results_of

from make_conformance.reports import badge, junit, markdown
from make_conformance.reports.outputs import conclude
from make_conformance.scoring.gate import Gate


@pytest.mark.parametrize("strict", [False, True])
def test_the_exit_status_and_the_reports_agree(strict, capsys):
    run = results_of(result("f::a", "identical"), result("f::odd", "fails", basis="quirk"), strict=strict)
    assert conclude(run, Gate(strict), {}, verbose=False) == int(strict)
    terminal = capsys.readouterr().out
    assert ("1 of 2 cases conform" if strict else "1 of 1 case conforms (") in terminal
    assert ElementTree.fromstring(junit.render(run)).get("failures") == str(int(strict))
    assert ("50.0% of 2" if strict else "100.0% of 1") in badge.render(run)
    for text in (terminal, markdown.render(run)):
        assert ("f::odd" in text) == strict
        assert ("matches 0 of 1 quirk" in text) != strict
