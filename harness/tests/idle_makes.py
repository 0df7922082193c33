"""Which cases a make passes that does no work. Judging what it prints spares most of the runs."""

from msgspec.structs import replace

from make_conformance.judge import judge
from make_conformance.sandbox import Observation

FILES = ("files", "absent")
DIAGNOSTICS = ("stderr", "stderr_has")


def passed_by(workspace, make, cases, status, stderr=None):
    """The make always ends with `status` and no standard output. `stderr` is None if that varies."""
    assert cases
    assert not make.stall
    seen = Observation(stdout="", stderr=stderr or "", status=status)
    unknown = FILES if stderr is not None else FILES + DIAGNOSTICS

    def is_sure_to_fail(step):
        # What a make inherits may close or join its streams.
        return not step.inherit and judge(_without(step, unknown), seen, make.notices).verdict == "fails"

    doubtful = [replace(case, requires=[]) for case in cases if not any(map(is_sure_to_fail, case.steps))]
    return [case.id for case in doubtful if workspace.run_case(case, make).verdict != "fails"]


def _without(step, parts):
    """The step as if it asked nothing of these parts of the result."""

    def cleared(result):
        return result and replace(result, **{part: getattr(type(result)(), part) for part in parts})

    return replace(step, expect=cleared(step.expect), gnu=cleared(step.gnu))
