"""An expected result as plain text."""

from make_conformance.case import Expect
from make_conformance.reports.failure import describe_parts
from make_conformance.reports.steps import result_parts


def describe_result(expect: Expect) -> str:
    return describe_parts(result_parts(expect))
