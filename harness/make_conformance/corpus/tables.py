"""The tab-separated tables in the package's `data` folder."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent / "data"


def rows(name: str) -> list[list[str]]:
    text = (FOLDER / name).read_text(encoding="utf-8")
    return [line.split("\t") for line in text.splitlines() if line and not line.startswith("#")]
