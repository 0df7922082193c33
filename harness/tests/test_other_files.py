"""`strict_files` and `writes`: nothing happens to a file without the case saying so."""

import pytest
from harness_support import case, invoke, write, write_rule

from make_conformance.errors import UsageError
from make_conformance.loader import load_cases
from make_conformance.runner import new_workspace
from make_conformance.tools.authoring.recording import record, record_writes

FILES = {"old": "one", "d/in": "", "link": {"symlink": "old"}, "pipe": {"fifo": True}}
RESTORING_TIME = 'cp -p old "$$TMPDIR/t"; printf two >old; touch -r "$$TMPDIR/t" old'


@pytest.fixture(scope="module")
def gnu():
    with new_workspace() as workspace:
        yield workspace, workspace.install("gnu")


@pytest.fixture
def run(gnu, tmp_path):
    def run(recipe, expect=None, strict_files=True, **keys):
        entry = case("c", f"@{recipe}", "", expect, files=FILES, **keys)
        [loaded] = load_cases(write_rule(tmp_path / "rule.yaml", entry, strict_files=strict_files))
        return gnu[0].run_case(loaded, gnu[1])

    return run


@pytest.mark.parametrize(
    ("recipe", "expect", "reason"),
    [
        ("touch junk", {}, "created junk"),
        ("touch d/.hidden", {}, "created d/.hidden"),
        ("mkdir out", {"absent": ["out/a"]}, "created out"),
        ("mkfifo new", {}, "created new"),
        ("ln -s nowhere new", {}, "created new"),
        ("rm Makefile", {}, "removed Makefile"),
        ("rm -r d", {"absent": ["d/in"]}, "removed d"),
        ("echo >>old", {}, "changed old"),
        (RESTORING_TIME, {}, "changed old"),
        ("ln -sf pipe link", {}, "changed link"),
        ("rm pipe; mkdir pipe", {}, "changed pipe"),
        ("touch old", {"files": {"old": "one"}}, "touched old"),
        ("printf one >old", {"files": {"old": "one"}}, "touched old"),
        ("chmod +x old", {}, "changed the mode of old"),
        ("chmod 700 d", {}, "changed the mode of d"),
        ("touch a b c e f", {}, "created a, created b, created c and 2 more"),
    ],
)
def test_an_unlisted_change_fails(run, recipe, expect, reason):
    result = run(recipe, expect)
    assert (result.verdict, result.reason) == ("fails", f"{reason}, which the case does not allow")
    assert run(recipe, expect, strict_files=False).verdict == "identical"


@pytest.mark.parametrize(
    ("recipe", "keys"),
    [
        ("mkdir -p a/b; touch a/b/c", {"expect": {"files": {"./a/b/c": ""}}}),
        ("printf two >old", {"expect": {"files": {"old": "two"}}}),
        ("rm -r d", {"expect": {"absent": ["d/"]}}),
        ("touch old; rm link; mkdir a; touch a/b", {"writes": ["old", "link", "a/b", "never"]}),
        ("touch tmp.$$$$", {"writes": ["tmp.{{any}}"]}),
        ("touch d/passing; rm d/passing; touch $$TMPDIR/own; echo >pipe & read line <pipe", {}),
        ("touch new", {"erratum": "e", "gnu": {"files": {"new": ""}}}),
    ],
)
def test_what_is_said_passes(run, recipe, keys):
    assert run(recipe, **keys).verdict == "identical"


def test_writes_alone_makes_its_step_strict(run):
    assert run("touch junk", strict_files=False, writes=[]).verdict == "fails"


def test_a_file_of_an_earlier_step_must_be_left_alone(gnu, tmp_path):
    steps = [{"expect": {}, "writes": ["out"]}, {"expect": {}}]
    entry = {"name": "c", "makefile": "all: ; @touch out\n", "steps": steps}
    [loaded] = load_cases(write_rule(tmp_path / "rule.yaml", entry, strict_files=True))
    assert gnu[0].run_case(loaded, gnu[1]).reason.startswith("step 2: touched out")


def test_writes_cannot_leave_the_sandbox(run):
    with pytest.raises(UsageError, match="is not inside the sandbox"):
        run("true", writes=["../x"])


# What stands between « and » is what recording adds.
MARKED = """\
section: 5
rule: A rule.
cases:
  - name: none   # stays
    makefile: "all: ; @true"
    expect: {}
  - name: some
    makefile: "all: ; @mkdir -p d; touch d/a 'b, c' said"
    steps:
      - expect:
          files: {said: ""}«
        writes: ['b, c', d/a]»
      - {expect: {}«, writes: ['b, c', d/a, said]»}
      - writes: [d/a«, 'b, c', said»]  # short
        expect: {}
      - writes:
          - said  # long«
          - 'b, c'
          - d/a»
        expect: {}
"""


def test_recording_adds_the_lists_and_keeps_every_other_byte(gnu, tmp_path):
    pieces = MARKED.replace("»", "«").split("«")
    path = write(tmp_path / "rule.yaml", "".join(pieces[::2]))
    assert record_writes(path, tmp_path, *gnu).content.decode() == "".join(pieces)


def test_a_failing_case_gets_no_list(tmp_path):
    path = write_rule(tmp_path / "rule.yaml", case("wrong", "@touch a"))
    before = path.read_bytes()
    done = invoke("record", "--writes", path)
    assert (done.returncode, path.read_bytes()) == (1, before)
    assert "wrong stdout" in done.stderr


def test_a_recorded_case_of_a_strict_file_passes(gnu, tmp_path):
    entry = {"name": "c", "makefile": "all: ; @touch old new\n", "files": {"old": ""}}
    path = write_rule(tmp_path / "rule.yaml", entry, strict_files=True)
    path.write_bytes(record(path, tmp_path, *gnu).content)
    [loaded] = load_cases(path)
    assert (loaded.steps[0].writes, gnu[0].run_case(loaded, gnu[1]).verdict) == (["old"], "identical")


def test_a_recipe_indented_with_spaces_is_not_recorded_as_an_error(gnu, tmp_path):
    text = "section: 5\nrule: A rule.\ncases:\n  - name: c\n    makefile: |\n      all:\n          echo a\n"
    recording = record(write(tmp_path / "rule.yaml", text), tmp_path, *gnu)
    assert recording.content.decode() == text
    assert "rule.yaml:7: this recipe is indented with spaces" in recording.refused[0][1]
