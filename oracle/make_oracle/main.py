"""The `make-oracle` command. The run itself is in phases.py."""

import gc
import os
import sys


def main() -> None:
    """Run make on the arguments and the environment of this process. It does not return."""
    gc.disable()  # nearly all that is made lasts until the end, and so does all that is imported
    # A makefile may export PYTHONPATH=. to its sub-makes, and the project may have a `signal.py` of its own.
    standard_library = os.path.dirname(os.__file__)
    sys.path.sort(key=lambda folder: not folder.startswith(standard_library))
    from .phases import run_until_exit

    run_until_exit()
