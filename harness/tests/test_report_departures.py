"""GNU make's recorded departures from POSIX do not fail its run, and no report counts them as conforming."""

from sample_results import result, results_of

from make_conformance.judge import departures
from make_conformance.reports import badge, markdown
from make_conformance.reports.summary import summary
from make_conformance.scoring.gate import Gate

RUN = results_of(
    result("p::departs", "identical", "gnu", "P.2", erratum="posix-q", reason=departures.REASON),
    result("p::follows", "identical", "gnu", "P.2"),
    profile="posix",
)


def test_the_terminal_summary():
    text = summary(RUN, Gate())
    assert "gnu: 1 of 2 cases conform (1 identical), 0 fail" in text
    assert "gnu departs from the standard on 1 case" in text
    assert "manual" not in text


def test_markdown_and_the_badge():
    assert "50.0% (1/2)" in markdown.render(RUN)
    assert "departs from the standard on 1 case" in markdown.render(RUN)
    assert "50.0% of 2" in badge.render(RUN)
