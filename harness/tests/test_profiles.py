import json
import re

import pytest
from harness_support import case, cli, run_pytest, write_rule
from msgspec.structs import replace

from make_conformance import loader
from make_conformance.corpus import manual, profiles
from make_conformance.errors import UsageError
from make_conformance.selection import load_corpus, parse_selection, select


def test_each_profile_lists_its_own_corpus():
    posix = load_corpus(profile="posix")
    assert {profiles.of_section(each.section) for each in posix} == {profiles.POSIX}
    assert sorted(cli(None, "list", "--profile", "posix").stdout.split()) == sorted(each.id for each in posix)


def test_a_part_of_the_posix_corpus_keeps_its_ids():
    whole = load_corpus(profile="posix")
    assert whole[0] in loader.load_cases(whole[0].path)


def test_an_unknown_profile_is_refused():
    with pytest.raises(UsageError, match="--profile bsd: expected `gnu`, `posix` or `posix-2024`"):
        load_corpus(profile="bsd")


def test_the_standards_headings_are_selected_like_sections():
    cases = [replace(load_corpus(profile="posix")[0], section=number) for number in ("P.1", "P.11.2")]
    assert select(cases, parse_selection(["p.11"])) == cases[1:]
    assert [manual.chapter_of(number) for number in ("P.11.2", "P.1", "11.2")] == ["P.11", "P.1", "11"]


def test_reports_name_the_standard_and_its_headings(tmp_path):
    write_rule(tmp_path / "cases" / "rule.yaml", case("wrong", stdout="no\n"), section="P.11.5")
    reports = ["--json", "r.json", "--html", "r.html", "--markdown", "r.md"]
    done = cli(tmp_path, "run", "--make", "gnu", "--cases", "cases", *reports)
    for text in ("section P.11.5 Macros:", "P.11 Extended Description ", "required by the standard"):
        assert text in done.stdout
    assert json.loads((tmp_path / "r.json").read_text())["profile"] == "posix"
    assert "| standard: conforms |" in (tmp_path / "r.md").read_text()
    assert "Required by the standard" in (tmp_path / "r.html").read_text()
    assert "the manual" not in done.stdout + (tmp_path / "r.html").read_text().partition("<script")[0]


def test_the_2024_edition_shares_the_cases_that_it_has_not_withdrawn():
    old, new = ({each.id: each for each in load_corpus(profile=name)} for name in ("posix", "posix-2024"))
    assert old.keys() - new.keys() == {id for id, each in old.items() if each.withdrawn} != set()
    assert all(new[id] == old[id] for id in old.keys() & new.keys())
    assert {profiles.name_at(new[id].path) for id in new.keys() - old.keys()} == {"posix-2024"}


@pytest.mark.parametrize(("profile", "year"), [("posix", "2017"), ("posix-2024", "2024")])
def test_a_run_of_shared_cases_names_the_edition_that_was_asked_for(tmp_path, profile, year):
    reports = [
        "--json",
        "r.json",
        "--html",
        "r.html",
        "--markdown",
        "r.md",
        "--junit",
        "r.xml",
        "--badge",
        "r.svg",
    ]
    done = cli(tmp_path, "run", "--make", "gnu", "--profile", profile, "--section", "P.4", *reports)
    saved = json.loads((tmp_path / "r.json").read_text())
    assert (saved["profile"], saved["corpus"].split()[0]) == (profile, profile)
    for text in [done.stdout, *((tmp_path / name).read_text() for name in reports[3::2])]:
        assert set(re.findall(r"POSIX\.1-(\d+)", text)) == {year}


def test_a_withdrawn_case_says_so_when_it_fails_and_is_not_run_for_2024(tmp_path):
    entries = case("old", stdout="no\n", withdrawn="It is optional."), case("kept")
    write_rule(tmp_path / "rule.yaml", *entries, section="P.1")
    run = ["run", "--make", "gnu", "--cases", "rule.yaml", "--profile"]
    assert "Withdrawn in POSIX.1-2024: It is optional." in cli(tmp_path, *run, "posix").stdout
    assert "1 of 1 case" in cli(tmp_path, *run, "posix-2024").stdout


@pytest.mark.parametrize("profile", ["posix", "posix-2024"])
def test_pytest_collects_the_profile(tmp_path, profile):
    lines = run_pytest(tmp_path, "--collect-only", "-q", "--make=gnu", "--profile", profile).stdout.split()
    ids = [line.replace(".yaml::", "::").removesuffix("[gnu]") for line in lines if "::" in line]
    assert sorted(ids) == sorted(each.id for each in load_corpus(profile=profile))
