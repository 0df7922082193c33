"""Intermediate files that the makefile marks in two opposite ways (10.4)."""

import pytest
from oracle_support import run


@pytest.mark.parametrize(
    ("mark", "is_kept"),
    [(".NOTINTERMEDIATE:", True), (".NOTINTERMEDIATE: %.mid", True), (".NOTINTERMEDIATE: %.other", False)],
)
def test_notintermediate_keeps_a_file_that_intermediate_names(tmp_path, mark, is_kept):
    makefile = f"{mark}\n.INTERMEDIATE: x.mid\nout: x.mid ; @touch $@\n%.mid: ; @touch $@\n"
    assert run(tmp_path, makefile).returncode == 0
    assert (tmp_path / "out").exists()
    assert (tmp_path / "x.mid").exists() == is_kept
