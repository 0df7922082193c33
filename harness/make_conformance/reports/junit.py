"""JUnit XML: one test suite for each make, one test case for each result."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from make_conformance.corpus import profiles
from make_conformance.results import MakeInfo, Result, Results, is_failure, is_scored
from make_conformance.textio.text import one_line

from . import against_baseline, quotations
from .failure import explain
from .overview import left_out
from .scores import of_make


def render(results: Results) -> str:
    root = Element("testsuites", name="make-conformance")
    root.extend([_suite(make, results) for make in results.makes])
    _add_counts(root)
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _suite(make: MakeInfo, results: Results) -> Element:
    suite = Element("testsuite", name=one_line(make.name))
    properties = SubElement(suite, "properties")
    facts = {"command": make.command, "version": make.version}
    facts |= {"suite version": results.suite_version, "corpus": results.corpus}
    facts["profile"] = f"{results.profile}: {profiles.named(results.profile).title}"
    if counts := left_out(results):
        facts["selection"] = str(results.selection)
        facts |= {words: str(count) for words, count in counts.items()}
    if hint := quotations.how_to_get(against_baseline.failing(of_make(results, make.name), results.strict)):
        facts["manual"] = hint
    for name, value in facts.items():
        SubElement(properties, "property", name=name, value=one_line(value))
    suite.extend([_test_case(result, results.strict) for result in of_make(results, make.name)])
    _add_counts(suite)
    return suite


def _test_case(result: Result, strict: bool) -> Element:
    file, _, name = result.id.rpartition("::")
    # Many viewers ignore the suite, so the class name keeps the makes apart as well.
    # Jenkins takes each dot for the end of a package's name.
    classname = ".".join(part.replace(".", "_") for part in (result.make, file))
    case = Element(
        "testcase", classname=one_line(classname), name=one_line(name), time=f"{result.seconds:.3f}"
    )
    reason = one_line(against_baseline.reason(result) or result.verdict)
    failed = is_failure(result.verdict, strict)
    if result.change == "worse":
        message = f"worse than the baseline's {result.known}: {reason}"
        SubElement(case, "failure", type=result.verdict, message=message).text = explain(result)
    elif failed and not is_scored(result, strict):
        SubElement(case, "skipped", message=f"a quirk, which counts only with --strict: {reason}")
    elif failed and result.change is None:
        SubElement(case, "failure", type=result.verdict, message=reason).text = explain(result)
    elif failed:
        # The gate lets these through, so they are reported as pytest reports an expected failure.
        SubElement(case, "skipped", message=f"{_kind_of_accepted_failure(result)}: {reason}")
    elif result.verdict == "skipped":
        SubElement(case, "skipped", message=reason)
    return case


def _kind_of_accepted_failure(result: Result) -> str:
    if result.edited:
        return "failure of a case that has changed since the baseline"
    return "failure that is new to the baseline" if result.change == "new" else "known failure"


def _add_counts(element: Element) -> None:
    for attribute, tag in (("tests", "testcase"), ("failures", "failure"), ("skipped", "skipped")):
        element.set(attribute, str(len(element.findall(f".//{tag}"))))
    element.set("errors", "0")
    element.set("time", f"{sum(float(case.attrib['time']) for case in element.iter('testcase')):.3f}")
