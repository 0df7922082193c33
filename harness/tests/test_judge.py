import pytest

from make_conformance.case import Expect, GnuResult, Signal, Step
from make_conformance.judge import judge
from make_conformance.sandbox import Observation

ERROR = {"stderr": "make: *** No rule to make target 'x'.  Stop.\n", "status": "2", "stderr_has": ["x"]}


def judged(expect, stdout="", stderr="", status="0", files=None, notices=(), **step):
    return judge(
        Step(expect=Expect(**expect), **step), Observation(stdout, stderr, status, files or {}), notices
    )


@pytest.mark.parametrize(
    ("expect", "seen", "reason"),
    [
        ({"stdout": "a\n"}, {"stdout": "b\n"}, "wrong stdout"),
        ({"stdout": "a\n"}, {"stdout": "a \n"}, "wrong stdout"),
        ({"stdout": "a\n"}, {"stdout": "a"}, "wrong stdout"),
        ({"stdout": "a\nb\n"}, {"stdout": "b\na\n"}, "wrong stdout"),
        ({"stdout": "a\na\n", "any_order": True}, {"stdout": "a\n"}, "wrong stdout"),
        ({"stdout": "make: done\n", "exact": ["stdout"]}, {}, "wrong stdout"),
        ({}, {"status": "2"}, "wrong status: 2, expected 0"),
        (ERROR, {"stderr": "x\n"}, "wrong status: 0, expected 2"),
        (ERROR | {"exact": ["status"]}, {"stderr": "x\n", "status": "1"}, "wrong status: 1, expected 2"),
        ({"files": {"f": "a"}}, {"files": {"f": "b"}}, "wrong file f"),
        ({"files": {"f": ""}}, {"files": {"f": None}}, "missing file f"),
        ({"absent": ["f"]}, {"files": {"f": ""}}, "unwanted file f"),
        (ERROR, {"status": "2"}, "no diagnostic"),
        (ERROR, {"stderr": "failed\n", "status": "2"}, "the diagnostic lacks 'x'"),
        (ERROR | {"exact": ["stderr"]}, {"stderr": "x\n", "status": "2"}, "wrong stderr"),
        (ERROR, {"stderr": "x\n", "status": "SIGSEGV"}, "crash: ended with SIGSEGV"),
        (ERROR, {"stderr": "x\n", "status": "139"}, "crash: ended with 139"),
        (ERROR, {"stderr": "Traceback (most recent call last):\nx\n", "status": "1"}, "crash"),
    ],
)
def test_fails(expect, seen, reason):
    judgement = judged(expect, **seen)
    assert judgement.verdict == "fails"
    assert judgement.reason.startswith(reason)


@pytest.mark.parametrize(
    ("expect", "seen"),
    [
        ({"stdout": "make: 'x' is up to date.\n"}, {}),
        ({"stdout": "a\n"}, {"stdout": "make[2]: Entering\na\n"}),
        ({"stdout": "a\n"}, {"stdout": "kati: hello\na\n", "notices": ["kati: .*"]}),
        ({"stdout": "a\n"}, {"stdout": "a\n", "stderr": "a warning\n"}),
        (ERROR, {"stderr": "cannot make x\n", "status": "1"}),
        (ERROR, {"stdout": "make: cannot make x\n", "status": "1"}),
    ],
)
def test_conforms(expect, seen):
    assert judged(expect, **seen).verdict == "conforms"


@pytest.mark.parametrize(
    ("expect", "stdout"),
    [
        ({"stdout": "a\nb\n", "any_order": True}, "b\na\n"),
        ({"stdout": "pid {{any}}!\n"}, "pid 123!\n"),
        ({"stdout": "a\n{{lines}}\nz\n"}, "a\nb\nc\nz\n"),
        ({"stdout": "{{xC3}}{{xa9}}\n"}, "é\n"),
    ],
)
def test_identical(expect, stdout):
    assert judged(expect, stdout=stdout).verdict == "identical"


@pytest.mark.parametrize(
    ("stdout", "verdict"),
    [
        ("make: Entering directory `/a'.\n", "conforms"),
        ("mk[1]: Entering directory '/a'\n", "conforms"),
        ("make: Entering directory `/b'.\n", "fails"),
        ("make: Leaving directory `/a'.\n", "fails"),
        ("", "fails"),
    ],
)
def test_a_directory_message_may_be_as_the_manual_shows_it(stdout, verdict):
    message = "make[1]: Entering directory '/a'\n"
    assert judged({"stdout": message, "exact": ["stdout"]}, stdout).verdict == verdict
    assert judged({"files": {"log": message}}, files={"log": stdout}).verdict == verdict


def test_any_stays_within_its_line():
    assert judged({"stdout": "a{{any}}z\n"}, stdout="a\nz\n").verdict == "fails"


def test_both_sides_of_an_erratum_conform_and_gnus_is_identical():
    sides = {"manual\n": "conforms", "gnu\n": "identical", "other\n": "fails"}
    gnu = GnuResult(stdout="gnu\n")
    assert {side: judged({"stdout": "manual\n"}, side, gnu=gnu).verdict for side in sides} == sides


def test_the_signal_that_the_case_sends_is_no_crash():
    sent = Signal("SIGQUIT", "started")
    assert judged({"status": "1"}, status="SIGQUIT", signal=sent).verdict == "conforms"
