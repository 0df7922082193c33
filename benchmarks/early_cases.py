"""Write `early-cases.tsv`: the digests of the cases of the two releases whose baselines hold none.

Each release loads its own cases, so that they mean what they meant then. This needs the git history.
The table changes only if `case_digest` does.
"""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import msgspec
from msgspec.structs import replace

from make_conformance.case import Case
from make_conformance.corpus import tables
from make_conformance.results import case_digest
from make_conformance.scoring.early_releases import ADDED, EDITED, SAME, TABLE

ROOT = Path(__file__).resolve().parents[1]
HEADER = """\
# Written by benchmarks/early_cases.py. Under each file of c286a3d, a case a line: its name, how it relates
# to 88ddd6b, its digest, and its digest in a copy of the corpus that is given with --cases.
"""
PRINT_CASES = """
import sys, msgspec
from pathlib import Path
from make_conformance.loader import load_cases
cases = [case for folder in sorted(Path(sys.argv[1]).glob("cases*")) for case in load_cases(folder)]
sys.stdout.buffer.write(msgspec.json.encode([msgspec.structs.replace(case, path=None) for case in cases]))
"""


def cases_of(commit: str, *, as_a_copy: bool = False) -> dict[str, Case]:
    archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
    with tempfile.TemporaryDirectory() as release, tempfile.TemporaryDirectory() as copy:
        for folder in (release, copy):
            subprocess.run(["tar", "x", "-C", folder], input=archive, check=True)
        command = [sys.executable, "-c", PRINT_CASES, copy if as_a_copy else release]
        printed = subprocess.check_output(command, env={"PYTHONPATH": f"{release}/harness:{release}/oracle"})
    return {case.id: case for case in msgspec.json.decode(printed, type=list[Case], dec_hook=lambda *_: None)}


def history(first: Case | None, second: Case) -> str:
    if first is None:
        return ADDED
    unchecked = replace(second, steps=[replace(step, writes=None) for step in second.steps])
    return SAME if case_digest(first) == case_digest(unchecked) else EDITED


def lines() -> Iterator[str]:
    first, second, copied = cases_of("88ddd6b"), cases_of("c286a3d"), cases_of("c286a3d", as_a_copy=True)
    assert first.keys() <= second.keys(), "an id was dropped"
    last_file = ""
    for id, case in second.items():
        if (file := id.rpartition("::")[0]) != last_file:
            yield file
            last_file = file
        yield "\t".join([case.name, history(first.get(id), case), case_digest(case), case_digest(copied[id])])


if __name__ == "__main__":
    (tables.FOLDER / TABLE).write_text(HEADER + "".join(f"{line}\n" for line in lines()), encoding="utf-8")
