import sys
from pathlib import Path

import pytest
from msgspec.structs import replace

from make_conformance import loader
from make_conformance.authoring import accidents_page
from make_conformance.casefiles import accidents
from make_conformance.runner import new_workspace


@pytest.fixture
def accident(monkeypatch):
    found = loader.load_cases(loader.shipped_cases() / "08-functions" / "8.11-origin")[0]
    monkeypatch.setattr(accidents, "reasons", lambda: {found.id: "The order of a <hash> table."})
    return found


def test_only_the_oracle_skips_an_accident(accident, tmp_path):
    specs = ["oracle", "oracle-gnu", str(Path(sys.executable).with_name("make-oracle")), "gnu"]
    with new_workspace() as workspace:
        makes = [workspace.install(spec) for spec in specs]

        def skips(case):
            return [workspace.run_case(case, make).verdict == "skipped" for make in makes]

        assert "The order of a <hash> table." in workspace.run_case(accident, makes[0]).reason
        assert skips(accident) == [True, True, True, False]
        assert skips(replace(accident, erratum="some")) == [False, True, False, False]
    assert accidents.excuse(replace(accident, path=tmp_path / "own.yaml"), follows_gnu=True) is None


def test_the_page_gives_the_reason(accident):
    row = f"`{accident.id}` | `oracle`, `oracle-gnu` | The order of a \\<hash\\> table. |"
    assert row in accidents_page.render([accident])
