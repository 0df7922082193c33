"""Small results for the tests of the reports."""

from make_conformance.case import Expect, Step
from make_conformance.results import MakeInfo, Result, Results
from make_conformance.sandbox import Observation

MARKUP = "</script><img src=x onerror=alert(1)><!-- ]]> &amp; ``` ` | \\| *b* [l](http://x) $m$ {{ 7*7 }} \"'"
CONTROLS = "\x00\x1b[31m\r\u202e\ufffe"
SPELT_CONTROLS = r"\x00\x1b[31m\r\u202e\ufffe"


def result(id, verdict, make="mine", section="6.6", basis="manual", stdout="wrong\n", **fields):
    if verdict in ("fails", "conforms"):
        fields = {
            "reason": "wrong stdout",
            "steps": [Step(makefile=f"all: ; @echo right # {id}\n", expect=Expect(stdout="right\n"))],
            "observed": [Observation(stdout, "", "0")],
        } | fields
    fields.setdefault("rule", "A `rule`.")
    return Result(id=id, section=section, make=make, verdict=verdict, basis=basis, **fields)


def results_of(*results, **fields):
    names = dict.fromkeys(result.make for result in results)
    makes = [MakeInfo(name, f"/bin/{name}", f"{name} 1.0") for name in names]
    return Results(makes=makes, results=list(results), **fields)


def mixed(**fields):
    """`mine` conforms on 2 of 3 manual cases and on 0 of 1 observed, and one is skipped."""
    mine = [
        result("a/one::same", "identical"),
        result("a/one::worded", "conforms"),
        result("a/two::broken", "fails", section="6.10"),
        result("b/odd::corner", "fails", section="8.2", basis="observed"),
        result("b/odd::guile", "skipped", section="8.15", reason="requires guile"),
    ]
    gnu = [result(each.id, "identical", "gnu", each.section, each.basis) for each in mine]
    return results_of(*mine, *gnu, **fields)


def awkward():
    """Markup and control characters in every text that a case or a make supplies."""
    text = MARKUP + CONTROLS + "\n\n# heading\n</details>"
    step = Step(makefile=text, files={text: text}, args=[text], env={"v": text}, expect=Expect(stdout=text))
    failure = result(
        f"{MARKUP}::{CONTROLS}",
        "fails",
        make=f"<b>|`{CONTROLS}",
        steps=[step],
        observed=[Observation("out" + text, text, "0")],
        **dict.fromkeys(["reason", "rule", "note", "since", "erratum"], text),
    )
    return results_of(failure, suite_version=text)
