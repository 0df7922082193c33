"""A conformance suite for GNU make. `make_conformance.run` runs it from Python (docs/library.md)."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .api import run as run
else:

    def __getattr__(name: str) -> object:
        """Every pytest run imports this package for its plugin, so the harness is loaded only on demand."""
        if name != "run":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from .api import run

        return run
