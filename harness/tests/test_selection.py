import pytest
from harness_support import case, cli, write_rule

from make_conformance.errors import UsageError
from make_conformance.loader import shipped_cases
from make_conformance.selection import find_case, load_corpus, parse_selection, select


@pytest.fixture
def folder(tmp_path):
    write_rule(tmp_path / "a" / "clean-rule.yaml", case("despite-a-file-named-clean"), case("plain"))
    write_rule(tmp_path / "b" / "other.yaml", case("plain"), case("plain-too"))
    return tmp_path


def test_every_cases_option_counts_and_a_case_named_twice_counts_once(folder):
    done = cli(folder, "list", "--cases", "a", "--cases", "b", "--cases", "b/other.yaml", "--id", "::plain")
    assert done.stdout.split() == ["clean-rule::plain", "other::plain"]


def test_two_folders_may_not_give_the_same_id(folder):
    write_rule(folder / "a" / "other.yaml", case("plain"))
    with pytest.raises(UsageError, match=r"b/other.yaml:3: the id other::plain is also taken in .*a/other"):
        load_corpus([folder / "a", folder / "b"])


@pytest.mark.parametrize(
    ("text", "id"),
    [
        ("clean-rule::despite-a-file", "a/clean-rule::despite-a-file-named-clean"),
        ("other::plain", "b/other::plain"),
        ("tests/b/other.yaml::plain[./my-make]", "b/other::plain"),
    ],
)
def test_a_case_is_found_by_any_part_that_only_it_has(folder, text, id):
    assert find_case(text, load_corpus([folder])).id == id


def test_excluding_everything_is_an_error(folder):
    with pytest.raises(UsageError, match="every case is left out by --exclude ::"):
        select(load_corpus([folder]), parse_selection(exclude=["::"]))


@pytest.mark.parametrize(("line", "offered"), [("ex", "export"), ("run --section 6.2.", "6.2.3")])
def test_the_shell_is_offered_completions(line, offered):
    env = {
        "_MAKE_CONFORMANCE_COMPLETE": "complete_bash",
        "COMP_WORDS": f"make-conformance {line}",
        "COMP_CWORD": str(len(line.split())),
    }
    assert offered in cli(None, env=env).stdout.split()


def test_with_keeps_the_cases_that_use_any_of_the_features(tmp_path):
    recipes = {"sorts": "$(sort hi)", "strips": "$(strip hi)", "both": "$(sort $(strip hi))", "plain": "hi"}
    cases = load_corpus(
        [write_rule(tmp_path / "r.yaml", *(case(n, f"@echo {r}") for n, r in recipes.items()))]
    )

    def names(**options):
        return [each.name for each in select(cases, parse_selection(**options))]

    assert names(with_features=["function:sort", "function:strip"]) == ["sorts", "strips", "both"]
    assert names(with_features=["function:sort"], without=["function:strip"]) == ["sorts"]
    with pytest.raises(UsageError, match="--with function:srot: no such feature; did you mean function:sort"):
        names(with_features=["function:srot"])


def test_an_id_or_section_of_another_profile_names_the_option():
    some = load_corpus([shipped_cases() / "07-conditionals"])
    with pytest.raises(UsageError, match=r"--section P\.4 in this profile; use --profile posix"):
        select(some, parse_selection(sections=["P.4"]))
    with pytest.raises(UsageError, match="in this profile; use --profile posix"):
        find_case("P.4-stdin/standard-input", some)
