import pytest
from harness_support import invoke

from make_conformance.case import Expect
from make_conformance.loader import load_cases
from make_conformance.runner import new_workspace
from make_conformance.tools.authoring.recording import record

HEAD = "section: 5\nrule: A rule.\ncases:\n"
# The lines marked `+` are what recording adds.
MARKED = """\
# Café 😀
section:   5.2   # spacing stays
rule: 'A rule.'
cases:
  - name: first
    makefile: |
      all:
      \t@echo é; echo; echo two
+    expect:
+      stdout: |
+        é
+
+        two

  # about the second
  - name: second
    expect: {stdout: wrong but the author's}
  - name: third
    makefile: "out: in ; @cp in out; rm -f old"
    files: {in: one, old: "", sub/kept: ""}
    steps:
      - args: [out]  # builds
+        expect:
+          files:
+            out: one
+          absent: [old]
      - expect: {status: 9}
      - args: [other]
+        expect:
+          stderr: |
+            make: *** No rule to make target 'other'.  Stop.
+          status: 2
"""
BEFORE = "".join(line for line in MARKED.splitlines(keepends=True) if not line.startswith("+"))
AFTER = MARKED.replace("\n+", "\n")


@pytest.fixture(scope="module")
def record_file():
    with new_workspace() as workspace:
        make = workspace.install("gnu")
        yield lambda path: record(path, path.parent, workspace, make)


@pytest.mark.parametrize(
    ("mark", "encoding", "newline"),
    [
        ("", "utf-8", "\n"),
        ("\ufeff", "utf-8", "\r\n"),
        ("\ufeff", "utf-16-le", "\r\n"),
        ("", "utf-16-be", "\n"),
    ],
)
def test_nothing_else_in_the_file_changes(tmp_path, record_file, mark, encoding, newline):
    path = tmp_path / "a.yaml"
    path.write_bytes((mark + BEFORE.replace("\n", newline)).encode(encoding))
    assert record_file(path).content.decode(encoding) == mark + AFTER.replace("\n", newline)


@pytest.mark.parametrize(
    "case",
    [
        "- {name: a, makefile: 'a: ; @echo hi'}\n",
        "- {name: a, makefile: 'a: ; @echo hi',}\n",
        "- {name: a, makefile: 'a: ; @echo hi', steps: [{}, {args: [a]}]}\n",
        "- name: a\n  makefile: |\n    a: ; @echo hi",
        "- name: a\n  makefile: |+\n    a: ; @echo hi\n\n",
        "- name: a\n  makefile: 'a: ; @echo hi'\n  args:\n  - a\n          # deep comment\n",
        "- name: a\n  makefile: 'a: ; @echo hi'\n  env: {\n    v: 1\n  }",
        "- name: a\n  note: &text 'a: ; @echo hi'\n  makefile: *text\n",
        "- name: a\n  makefile: 'a: ; @echo hi'\n  stdin:\n\n",
    ],
)
def test_any_yaml_style_is_filled_in(tmp_path, record_file, case):
    path = tmp_path / "a.yaml"
    path.write_text(HEAD + case)
    content = record_file(path).content
    rest = iter(content)
    assert all(byte in rest for byte in path.read_bytes())
    path.write_bytes(content)
    assert all(step.expect == Expect(stdout="hi\n") for step in load_cases(path)[0].steps)


def test_awkward_output_reads_back_the_same(tmp_path, record_file):
    path = tmp_path / "a.yaml"
    recipe = r"printf ' a \t\r\351\033\302\205#: \n\n'; printf no >&2; pwd >here"
    path.write_text(f"{HEAD}- name: a\n  makefile: |\n    a: ; @{recipe}\n")
    path.write_bytes(record_file(path).content)
    assert load_cases(path)[0].steps[0].expect == Expect(
        stdout=" a \t\r{{xe9}}\x1b\x85#: \n\n", stderr="no", files={"here": "{{dir}}\n"}
    )


@pytest.mark.parametrize(
    ("case", "reason"),
    [
        ("makefile: 'a: ; @echo $$$$'", "varies from run to run"),
        ("makefile: 'a: ; @yes'", "flood"),
        ("requires: [no-such-tool]", "requires no-such-tool"),
        ("erratum: e, gnu: {status: 2}", "the manual's result"),
        ("steps: [&same {args: [a]}, *same]", "an alias"),
    ],
)
def test_a_result_that_cannot_be_trusted_is_not_recorded(tmp_path, record_file, case, reason):
    path = tmp_path / "a.yaml"
    path.write_text(f"{HEAD}- {{name: a, {case}}}\n")
    recording = record_file(path)
    assert (recording.content, recording.recorded) == (path.read_bytes(), [])
    assert reason in recording.refused[0][1]


def test_a_step_that_another_case_borrows_is_left_alone(tmp_path, record_file):
    path = tmp_path / "a.yaml"
    path.write_text(HEAD + "- {name: a, steps: [&s {args: [a]}]}\n- {name: b, env: {v: 1}, steps: [*s]}\n")
    assert record_file(path).content == path.read_bytes()


def test_the_command_writes_what_it_can_and_exits_1_for_the_rest(tmp_path):
    (tmp_path / "a.yaml").write_text(BEFORE, encoding="utf-8")
    (tmp_path / "b.yaml").write_text(HEAD + "- {name: b, requires: [no-such-tool]}\n")
    run = invoke("record", tmp_path)
    assert run.returncode == 1
    assert run.stdout.startswith("recorded a::first\nrecorded a::third\n2 cases recorded")
    assert "`b` was not recorded" in run.stderr
    assert (tmp_path / "a.yaml").read_text(encoding="utf-8") == AFTER


def test_a_bad_file_stops_the_command_before_any_change(tmp_path):
    (tmp_path / "a.yaml").write_text(BEFORE, encoding="utf-8")
    (tmp_path / "b.yaml").write_text("rule: [")
    assert invoke("record", tmp_path).returncode == 2
    assert (tmp_path / "a.yaml").read_text(encoding="utf-8") == BEFORE
