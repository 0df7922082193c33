import json

import jsonschema
import pytest
from editor_yaml import schema_errors

from make_conformance.commands import schema
from make_conformance.errors import UsageError
from make_conformance.loader import load_cases

TYPED = """\
section: 6.2
rule: Scalars of every type.
since: 4.4
cases:
  - name: 1
    args: [-j, 2, true, ~]
    env: {v: 1.5}
    files: {a: 1, b: {text: 2, mode: 755, age: 10}, c: }
    expect: {stdout: , status: 2, any_order: true}
"""


def test_the_command_prints_a_valid_schema_with_javascript_patterns(capsys):
    schema.command()
    printed = capsys.readouterr().out
    jsonschema.Draft7Validator.check_schema(json.loads(printed))
    assert "\\\\Z" not in printed


def test_scalars_are_accepted_as_an_editor_types_them(tmp_path):
    (tmp_path / "typed.yaml").write_text(TYPED)
    assert len(load_cases(tmp_path)) == 1
    assert schema_errors(TYPED) == []


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ("stdout:", "stdot:"),
        ("6.2", "six"),
        ("status: 2", "status: true"),
        ("[-j, 2, true, ~]", "-j"),
        ("mode: 755", "mode: rwx"),
        ("since: 4.4", "since:"),
        ("since: 4.4", "basis: guessed"),
        ("name: 1", "note: nameless"),
    ],
)
def test_the_schema_refuses_what_the_loader_refuses(tmp_path, good, bad):
    (tmp_path / "bad.yaml").write_text(TYPED.replace(good, bad))
    with pytest.raises(UsageError):
        load_cases(tmp_path)
    assert schema_errors(TYPED.replace(good, bad))
