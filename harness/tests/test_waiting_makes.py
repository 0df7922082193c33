"""A make that waits holds up no worker, and loses nothing by it."""

from harness_support import case, write_rule
from msgspec.structs import replace

from make_conformance import loader, process
from make_conformance.process import Limits, Pace
from make_conformance.runner import CaseRun, Workspace, new_workspace
from make_conformance.suite import run_cases


def test_blocked_cases_let_later_ones_run(tmp_path):
    """Five cases can end only once the last one runs, and there are two jobs."""
    blocked = [case(f"blocked-{n}", f"@mkfifo p; ln -s $$PWD/p {tmp_path}/{n}; cat p") for n in range(5)]
    wake = f"for n in 0 1 2 3 4; do until test -p {tmp_path}/$$n; do :; done; echo hi >{tmp_path}/$$n; done"
    others = [case(f"plain-{n}") for n in range(90)]  # so that the blocked ones share chunks
    cases = loader.load_cases(
        write_rule(tmp_path / "r.yaml", *blocked, *others, case("last", f"@{wake}", ""))
    )
    with new_workspace() as workspace:
        results = run_cases(workspace, cases, [replace(workspace.install("gnu"), is_quick=True)], jobs=2)
    assert [(result.id, result.verdict) for result in results] == [(each.id, "identical") for each in cases]


def test_a_time_out_tells_blocked_from_slow(tmp_path, monkeypatch):
    entries = case("blocked", "@mkfifo p; cat p"), case("slow", "@while :; do :; done")
    blocked, slow = loader.load_cases(write_rule(tmp_path / "r.yaml", *entries))
    with new_workspace() as workspace:
        make = workspace.install("gnu")
        assert Workspace(workspace.folder, Limits(seconds=0.3)).run_case(slow, make).pace.was_too_slow
        monkeypatch.setattr(process, "_BUSY_SHARE", 0.9)  # so that a slow start cannot matter
        run = Workspace(workspace.folder, Limits(seconds=1)).run_case(blocked, make)
    assert run.reason.startswith("time-out")
    assert not run.pace.was_too_slow


def test_a_case_that_may_have_been_crowded_out_gets_another_try(tmp_path):
    class Crowded(Workspace):
        def run_case(self, case, make):
            if case.name == "sleeper":
                return CaseRun("identical", pace=Pace(resumed_seconds=5))
            if (tmp_path / "tried").exists():
                return CaseRun("identical")
            (tmp_path / "tried").touch()
            return CaseRun("fails", "time-out", pace=Pace(was_too_slow=True))

    cases = loader.load_cases(write_rule(tmp_path / "r.yaml", case("sleeper"), case("slow")))
    announced = []
    with new_workspace() as workspace:
        make = replace(workspace.install("gnu"), is_quick=True)
        results = run_cases(Crowded(workspace.folder, workspace.limits), cases, [make], 2, announced.append)
    assert [result.verdict for result in results + announced] == ["identical"] * 4
