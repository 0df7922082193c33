import json
import time

import pytest
from harness_support import case, cli, write_rule


def stopped(name, makefile, message, **keys):
    return {
        "name": name,
        "makefile": makefile,
        "expect": {"stderr": f"{message}.  Stop.\n", "status": 2},
        **keys,
    }


FILES = {
    "sub/old": {"text": "caf{{xE9}} {{dir}}", "age": 100, "mode": "755"},
    "link": {"symlink": "/etc/passwd"},
    "pipe": {"fifo": True},
    "rules": "v = 1\n",
    "unread.mk": "nonsense\n",
}
CASES = [
    case("plain", files=FILES, args=["-f", "Makefile", "-f", "rules"], env={"A": "b"}),
    stopped("bad", "include part\n", "part:1: *** missing separator", files={"part": "nonsense\n"}),
    stopped("halts", "$(error no)\n", "Makefile:1: *** no"),
    {
        "name": "mended",
        "steps": [
            {key: value for key, value in entry.items() if key != "name"}
            for entry in (stopped("", "endif\n", "Makefile:1: *** extraneous 'endif'"), case(""))
        ],
    },
]


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    write_rule(folder / "cases" / "a" / "rule.yaml", *CASES, case("unwanted"))
    done = cli(folder, "export", "out", "--cases", "cases", "--exclude", "unwanted")
    assert done.returncode == 0, done.stderr
    return folder / "out"


def described(out):
    return {
        each["id"].partition("::")[2]: each for each in json.loads((out / "cases.json").read_text())["cases"]
    }


def test_files_are_plain_and_have_their_bytes_and_ages(out):
    folder = out / "a" / "rule" / "plain"
    assert sorted(path.name for path in folder.iterdir()) == ["Makefile", "rules", "sub", "unread.mk"]
    assert (folder / "sub" / "old").read_bytes() == b"caf\xe9 {{dir}}"
    assert (folder / "sub" / "old").stat().st_mtime <= time.time() - 100
    assert (out / "a" / "rule" / "mended" / "step-1" / "Makefile").read_text() == "endif\n"


def test_the_description_has_all_that_a_runner_needs(out):
    cases = described(out)
    assert list(cases) == ["plain", "bad", "halts", "mended"]
    (step,) = cases["plain"]["steps"]
    assert (step["args"][-1], step["env"], step["gnu"]) == ("rules", {"A": "b"}, None)
    assert (step["expect"]["stdout"], step["expect"]["status"]) == ("hi\n", "0")
    files = {file["name"]: file for file in step["files"]}
    assert [files["sub/old"][key] for key in ("age", "mode", "placeholders")] == [100, "755", True]
    assert (files["link"]["target"], files["pipe"]["kind"]) == ("/etc/passwd", "fifo")
    assert "option:-f" in cases["plain"]["features"]


def test_only_a_syntax_error_makes_a_makefile_invalid_and_only_reading_it_makes_it_valid(out):
    files = [file for each in described(out).values() for step in each["steps"] for file in step["files"]]
    assert {
        file["path"].removeprefix("a/rule/"): file["valid"] for file in files if file.get("makefile")
    } == {
        "plain/Makefile": True,
        "plain/rules": True,
        "plain/unread.mk": None,
        "bad/Makefile": None,
        "bad/part": False,
        "halts/Makefile": None,
        "mended/step-1/Makefile": False,
        "mended/step-2/Makefile": True,
    }


def test_a_folder_in_use_is_refused(out):
    done = cli(out, "export", ".")
    assert (done.returncode, done.stderr) == (
        2,
        "make-conformance: .: is not an empty folder; name a new one\n",
    )
