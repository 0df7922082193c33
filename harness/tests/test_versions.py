"""Every commit has a later version, and every report names it and the corpus."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest
from packaging.version import Version
from sample_results import mixed

from make_conformance import loader, versions
from make_conformance.corpus import profiles
from make_conformance.reports import badge, html, junit, markdown
from make_conformance.reports.summary import summary
from make_conformance.scoring.gate import Gate
from make_conformance.source_version import version_of

ROOT = Path(__file__).parents[2]


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_a_later_commit_has_a_later_version_in_a_shallow_clone_and_an_archive_too(tmp_path):
    def git(*words, **times):
        env = {"PATH": os.environ["PATH"]} | {
            f"GIT_{who}_DATE": f"{time} +0200" for who, time in times.items()
        }
        user = ["-c", "user.name=a", "-c", "user.email=a@example.org"]
        subprocess.run(["git", *user, *map(str, words)], cwd=source, env=env, check=True, capture_output=True)

    source, found = tmp_path / "source", [Version("0.1.0")]
    source.mkdir()
    (source / ".git_archival.txt").write_text("times: $Format:%ct %at$\n")
    shutil.copy(ROOT / ".gitattributes", source)
    git("init")
    git("add", ".")
    # The second commit is rebased in the same second as the first, and the third was authored long before.
    for authored, committed in [(10, 100), (20, 100), (5, 101)]:
        times = {"AUTHOR": 1_800_000_000 + authored, "COMMITTER": 1_800_000_000 + committed}
        git("commit", "--allow-empty", "-m", "A change", **times)
        found.append(Version(version_of(source)))
    assert found == sorted(set(found))
    git("clone", "--depth", "1", source.as_uri(), tmp_path / "shallow")
    git("archive", "-o", tmp_path / "archive.zip", "HEAD")
    shutil.unpack_archive(tmp_path / "archive.zip", tmp_path / "archive")
    assert version_of(tmp_path / "shallow") == version_of(tmp_path / "archive") == str(found[-1])


def test_an_sdist_keeps_its_version(tmp_path):
    (tmp_path / "PKG-INFO").write_text("Metadata-Version: 2.4\nName: make-conformance\nVersion: 0.2.7.8\n")
    assert version_of(tmp_path) == "0.2.7.8"


def test_a_part_of_the_corpus_has_the_name_that_the_version_option_prints():
    some = loader.load_cases(profiles.POSIX.cases / "P.4-stdin")
    assert f"corpus {versions.corpus_of(some)}: {profiles.POSIX.title}" in versions.describe()


@pytest.mark.parametrize(
    "render", [badge.render, html.render, junit.render, markdown.render, lambda run: summary(run, Gate())]
)
def test_every_report_names_the_version_the_corpus_and_the_edition(render):
    text = render(mixed(suite_version="0.2.7.8", corpus="gnu 0123abcd")).replace("\\", "")
    assert [words for words in ("0.2.7.8", "gnu 0123abcd", profiles.GNU.title) if words not in text] == []
