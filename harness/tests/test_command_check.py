import pytest
from harness_support import invoke

from make_conformance.errors import UsageError
from make_conformance.tools.authoring.checks import check

GOOD = """\
section: 5.1
rule: A recipe runs.
cases:
  - name: runs
    makefile: |
      all:
      \t@echo ran
    expect: {stdout: "ran\\n"}
"""


def write(folder, **files):
    for name, text in files.items():
        (folder / f"{name}.yaml").write_text(text)
    return folder


def test_a_good_file_passes(tmp_path):
    run = invoke("check", "--strict", write(tmp_path, good=GOOD))
    assert (run.returncode, run.stdout, run.stderr) == (0, "1 file, 1 valid case: 0 errors, 0 warnings\n", "")


def test_every_bad_file_is_named(tmp_path):
    run = invoke("check", write(tmp_path, a=GOOD.replace("expect", "expct"), b=GOOD, c="cases: ["))
    assert run.returncode == 2
    assert "a.yaml:8: unknown key `expct`" in run.stderr
    assert "c.yaml:" in run.stderr
    assert run.stdout == "3 files, 1 valid case: 2 errors, 0 warnings\n"


def test_a_warning_fails_only_when_strict(tmp_path):
    write(tmp_path, a=GOOD.replace("5.1", "5.99"))
    run = invoke("check", tmp_path)
    assert run.returncode == 0
    assert "the manual has no section 5.99" in run.stderr
    assert invoke("check", "--strict", tmp_path).returncode == 1


def test_a_later_case_may_cite_its_own_section(tmp_path):
    write(tmp_path, a=GOOD + "  - {name: other, section: 5.99, expect: {stdout: other}}\n")
    run = invoke("check", tmp_path)
    assert "the manual has no section 5.99" in run.stderr
    assert run.stdout.endswith("0 errors, 1 warning\n")


def test_a_recipe_indented_with_spaces_is_a_warning_unless_it_is_meant(tmp_path):
    spaces = GOOD.replace("\t", "    ")
    meant = spaces.replace('stdout: "ran', 'status: 2, stderr: "Makefile:2: *** missing separator.  Stop.')
    [warning] = check([write(tmp_path, meant=meant, slip=spaces)]).warnings
    assert "slip.yaml:7: this recipe is indented with spaces" in warning


def test_equal_cases_are_a_warning(tmp_path):
    write(tmp_path, a=GOOD, b=GOOD.replace("runs", "again"), c=GOOD.replace("ran", "other"))
    [warning] = check([tmp_path]).warnings
    assert warning.endswith("b.yaml:4: `again` has the same content as a::runs")


def test_an_id_in_two_files_is_an_error(tmp_path):
    (write(tmp_path, a=GOOD) / "a.yml").write_text(GOOD)
    [error] = check([tmp_path]).errors
    assert "the id a::runs is also taken" in error


def test_a_folder_without_cases_is_refused(tmp_path):
    with pytest.raises(UsageError, match="no case files"):
        check([tmp_path])
