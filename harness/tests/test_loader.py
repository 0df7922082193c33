import pytest
from harness_support import case, write, write_rule
from msgspec.structs import replace

from make_conformance import loader
from make_conformance.errors import UsageError

CLEAN = """\
section: 6.10
rule: A café stays a café.
cases:
  - name: one
    makefile: |
      all:
      \t@echo é
    args: [010, no, null, 1.50]
    stdin: null
    expect:
      stdout: |
        é
"""
BOMB = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{name}: &{name} [{', '.join(['*' + before] * 9)}]\n"
    for before, name in zip("abcdefghi", "bcdefghij", strict=True)
)


def loaded(path):
    return [replace(case, path=None) for case in loader.load_cases(path)]


def test_scalars_stay_what_was_typed(tmp_path):
    [found] = loaded(write(tmp_path / "rule.yaml", CLEAN))
    assert (found.id, found.section, found.line) == ("rule::one", "6.10", 4)
    assert (found.steps[0].args, found.steps[0].stdin) == (["010", "no", "null", "1.50"], "null")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_how_and_where_a_file_was_saved_changes_nothing(tmp_path, encoding, line_end):
    odd = tmp_path / "mes règles" / "rule.yml"
    odd.parent.mkdir()
    odd.write_bytes(CLEAN.replace("\n", line_end).encode(encoding))
    assert loaded(odd.parent) == loaded(write(tmp_path / "rule.yaml", CLEAN))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.encode("cp1252"), ":2: byte 0xe9 is not valid UTF-8, so the file may be in a legacy encoding"),
        (CLEAN.replace("stdout", "stdot"), ":11: unknown key `stdot`; did you mean `stdout`?"),
        (CLEAN.replace("rule:", "rules:"), ":2: unknown key `rules`; did you mean `rule`?"),
        (CLEAN.replace("stdin", "args"), ":9: the key `args` is repeated"),
        (CLEAN.replace("      \t", "\t"), ":7: found a tab"),
        (CLEAN.replace("6.10", "six"), ":1: bad value for `section`: expected a section number"),
        (CLEAN.replace("one", "é"), ":4: bad value for `name`: expected ASCII letters"),
        (
            CLEAN.replace(": 6", ":\xa06"),
            ":2: mapping values are not allowed in this context (line 1 has a no-",
        ),
        (CLEAN.replace("stdin: null", "files: {a: {txt: b}}"), ":9: unknown key `txt`; did you mean `text`?"),
        (CLEAN.replace("stdin: null", "erratum: x"), ":4: `erratum` and `gnu`"),
        (CLEAN.partition("    expect")[0], ":4: `expect` is missing"),
        (CLEAN + "  - {name: one, expect: {}}\n", ":13: the case name `one` is repeated"),
        (CLEAN + "---\na: b\n", ":14: a case file holds one YAML document"),
        ("", ":1: not a case file"),
        (BOMB, ":6: aliases expand the file past"),
        ("a: " + "[" * 50, ":1: values are nested more than 20 deep"),
        ("#" * (loader.MAX_FILE_SIZE + 1), ": is larger than the limit of 1,048,576 bytes"),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) and value.startswith(":") else "",
)
def test_a_bad_file_is_refused_with_its_line_and_cause(tmp_path, content, message):
    path = tmp_path / "rule.yaml"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    with pytest.raises(UsageError) as error:
        loader.load_cases(path)
    assert str(error.value).startswith(f"{path}{message}")


@pytest.mark.parametrize("name", ["../out", "/out", "a/../../out", "{{dir}}/out", "{{x2e}}./out", "."])
@pytest.mark.parametrize("key", ["files", "remove", "absent"])
def test_a_name_that_leaves_the_sandbox_is_refused(tmp_path, name, key):
    keys = {
        "files": {"files": {name: ""}},
        "remove": {"remove": [name]},
        "absent": {"expect": {"absent": [name]}},
    }
    with pytest.raises(UsageError, match=r"rule\.yaml:3: the file name .* is not inside the sandbox"):
        loader.load_cases(write_rule(tmp_path / "rule.yaml", case("one", **keys[key])))


def test_an_accent_gives_one_id_however_it_is_stored(tmp_path):
    [found] = loaded(write(tmp_path / "re\N{COMBINING GRAVE ACCENT}gle.yaml", CLEAN))
    assert found.id == "règle::one"


def test_two_files_cannot_share_an_id(tmp_path):
    write(tmp_path / "rule.yaml", CLEAN)
    write(tmp_path / "rule.yml", CLEAN)
    with pytest.raises(UsageError, match="the id rule::one is also taken"):
        loader.load_cases(tmp_path)


def test_hidden_files_and_folders_are_not_cases(tmp_path):
    write(tmp_path / "part" / "rule.yaml", CLEAN)
    write(tmp_path / ".github" / "ci.yml", "on: push\n")
    write(tmp_path / "part" / "._rule.yaml", "junk")
    assert [found.id for found in loaded(tmp_path)] == ["part/rule::one"]
