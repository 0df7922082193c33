"""syrupy snapshots for the items that run cases. Only this module needs syrupy, a development dependency."""

from pathlib import Path
from typing import Any

import pytest
from syrupy.assertion import SnapshotAssertion
from syrupy.data import SnapshotCollections
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode
from syrupy.location import PyTestLocation

from make_conformance.reports.line_diff import diff


class _TextFile(SingleFileSnapshotExtension):
    """One readable file for each snapshot, at the path that is given as the assertion's name."""

    _write_mode = WriteMode.TEXT
    file_extension = "txt"

    @classmethod
    def get_location(cls, *, test_location: PyTestLocation, index: Any) -> str:
        return str(index)

    @classmethod
    def matches_test_location(cls, *, test_location: PyTestLocation, snapshot_location: str) -> bool:
        return True

    def discover_snapshots(self, **_: Any) -> SnapshotCollections:
        """syrupy finds unused snapshots only for test functions, so `OrphanCheck` does that."""
        return SnapshotCollections()


def mismatch(item: pytest.Item, text: str, path: Path) -> str | None:
    """A diff if the snapshot is another text. With `--snapshot-update` it stores this one."""
    config: Any = item.config
    snapshot = SnapshotAssertion(
        session=config._syrupy,
        extension_class=_TextFile,
        test_location=PyTestLocation(item),
        update_snapshots=config.option.update_snapshots,
    )
    if text == snapshot(name=str(path)):
        return None
    return diff(str(snapshot.executions[0].recalled_data or ""), text)
