"""`--version` (9.8)."""

from .. import __version__
from ..state.make import Make
from ..system.files import STDOUT
from ..system.host import host_triplet
from .output import write_unannounced

MAKE_VERSION = "4.4.1"


def print_version(make: Make) -> None:
    """The first line begins as GNU make's does, because scripts parse it. `-p` makes each a comment."""
    if make.process.has_printed_version:
        return
    make.process.has_printed_version = True
    lines = [
        f"GNU Make {MAKE_VERSION} (make-oracle {__version__})",
        f"Built for {host_triplet()}",
        "Copyright (C) the make-conformance authors. MIT licence: there is no warranty.",
        "This is not GNU make. Language models that know GNU make wrote it from the manual.",
    ]
    comment = "# " if make.options.print_data_base else ""
    write_unannounced(make, STDOUT, "".join(f"{comment}{line}\n" for line in lines))
