import pytest
from harness_support import case, cli, write_rule
from msgspec.structs import replace

from make_conformance import results
from make_conformance.errors import UsageError
from make_conformance.results import MakeInfo
from make_conformance.scoring import shards
from make_conformance.selection import Selection, Shard

RUN = ("run", "--make", "gnu", "--cases", "cases")


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """Two cases in three shards, so the last is empty."""
    folder = tmp_path_factory.mktemp("shards")
    write_rule(folder / "cases" / "rule.yaml", case("good"), case("bad", stdout="no\n"))
    statuses = [cli(folder, *RUN, "--shard", f"{k}/3", "--json", f"{k}.json").returncode for k in (1, 2, 3)]
    assert statuses == [1, 0, 0]
    return folder


def test_merged_shards_are_the_whole_run(project):
    assert cli(project, *RUN, "--json", "whole.json").returncode == 1
    merge = ("merge", "3.json", "2.json", "1.json")
    assert cli(project, *merge, "--json", "merged.json").returncode == 1
    assert (project / "merged.json").read_text() == (project / "whole.json").read_text()
    assert cli(project, *merge, "--baseline", "known", "--update-baseline").returncode == 0
    assert cli(project, *merge, "--baseline", "known").returncode == 0


def test_a_missing_shard_is_refused(project):
    done = cli(project, "merge", "1.json", "2.json", "--json", "partial.json")
    assert (done.returncode, done.stderr) == (2, "make-conformance: missing shard: 3/3\n")
    assert not (project / "partial.json").exists()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"shard": Shard(1, 3)}, "shard 1/3 is repeated"),
        ({"shard": Shard(2, 4)}, "the number of shards"),
        ({"shard": None}, "is not a shard"),
        ({"makes": [MakeInfo("gnu", "make", "GNU Make 4.3")]}, "the makes"),
        ({"selection": Selection(sections=["6"])}, "the selection"),
        ({"strict": True}, "--strict"),
        ({"cases_digest": "other"}, "the cases"),
        ({"results": []}, "the shards hold 1 results"),
    ],
)
def test_a_shard_that_does_not_belong_is_refused(project, tmp_path, changes, message):
    results.write(replace(results.read(project / "2.json"), **changes), tmp_path / "2.json")
    with pytest.raises(UsageError, match=message):
        shards.merge([project / "1.json", tmp_path / "2.json", project / "3.json"])
