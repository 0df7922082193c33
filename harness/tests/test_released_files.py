"""A case file, a baseline and a result of commit 88ddd6b still open, whole, and keep their meaning."""

import json
from pathlib import Path

import msgspec
from harness_support import cli, verdicts

from make_conformance import results

RELEASED = Path(__file__).with_name("released")


def test_the_case_file_gets_the_verdicts_of_its_baseline_and_result(tmp_path):
    arguments = ["--cases", RELEASED / "rule.yaml", "--baseline", RELEASED / "baseline.txt", "--fail-on-new"]
    done = cli(tmp_path, "run", "--make", "make=gnu", *arguments, "--json", "now.json")
    assert done.returncode == 0, done.stdout + done.stderr
    assert verdicts(tmp_path / "now.json") == verdicts(RELEASED / "result.json")
    assert {result.change for result in results.read(tmp_path / "now.json").results} == {"same"}


def test_the_result_is_read_whole():
    def within(old, new):
        if isinstance(old, dict):
            return all(key in new and within(old[key], new[key]) for key in old)
        if isinstance(old, list):
            return len(old) == len(new) and all(map(within, old, new))
        return old == new

    path = RELEASED / "result.json"
    assert within(json.loads(path.read_bytes()), json.loads(msgspec.json.encode(results.read(path))))


def test_the_result_still_makes_a_report(tmp_path):
    done = cli(tmp_path, "report", RELEASED / "result.json", "--markdown", "out.md")
    assert "Traceback" not in done.stderr
    assert "rule::fails" in (tmp_path / "out.md").read_text()
