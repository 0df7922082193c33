"""What `--help` and `--version` print."""

from . import __version__
from .catalogue import HOST, VERSION
from .options import settings
from .output import STDOUT, write_unannounced


class _State:
    version_is_printed = False


_state = _State()

_VERSION = f"""\
GNU Make {VERSION} (make-oracle {__version__})
This is an independent implementation of The GNU Make Manual, not GNU Make itself.
Built for {HOST}
Copyright (C) The make-conformance contributors
License MIT: you are free to change and redistribute it.
There is NO WARRANTY, to the extent permitted by law.
"""

_OPTIONS = """\
-b, -m | Ignored for compatibility.
-B, --always-make | Unconditionally make all targets.
-C DIRECTORY, --directory=DIRECTORY | Change to DIRECTORY before doing anything.
-d | Print lots of debugging information.
--debug[=FLAGS] | Print various types of debugging information.
-e, --environment-overrides | Environment variables override makefiles.
-E STRING, --eval=STRING | Evaluate STRING as a makefile statement.
-f FILE, --file=FILE, --makefile=FILE | Read FILE as a makefile.
-h, --help | Print this message and exit.
-i, --ignore-errors | Ignore errors from recipes.
-I DIRECTORY, --include-dir=DIRECTORY | Search DIRECTORY for included makefiles.
-j [N], --jobs[=N] | Allow N jobs at once; infinite jobs with no arg.
--jobserver-style=STYLE | Select the style of jobserver to use.
-k, --keep-going | Keep going when some targets can't be made.
-l [N], --load-average[=N], --max-load[=N] | Don't start multiple jobs unless load is below N.
-L, --check-symlink-times | Use the latest mtime between symlinks and target.
-n, --just-print, --dry-run, --recon | Don't actually run any recipe; just print them.
-o FILE, --old-file=FILE, --assume-old=FILE | Consider FILE to be very old and don't remake it.
-O[TYPE], --output-sync[=TYPE] | Synchronize output of parallel jobs by TYPE.
-p, --print-data-base | Print make's internal database.
-q, --question | Run no recipe; exit status says if up to date.
-r, --no-builtin-rules | Disable the built-in implicit rules.
-R, --no-builtin-variables | Disable the built-in variable settings.
--shuffle[={SEED|random|reverse|none}] | Perform shuffle of prerequisites and goals.
-s, --silent, --quiet | Don't echo recipes.
--no-silent | Echo recipes (disable --silent mode).
-S, --no-keep-going, --stop | Turns off -k.
-t, --touch | Touch targets instead of remaking them.
--trace | Print tracing information.
-v, --version | Print the version number of make and exit.
-w, --print-directory | Print the current directory.
--no-print-directory | Turn off -w, even if it was turned on implicitly.
-W FILE, --what-if=FILE, --new-file=FILE, --assume-new=FILE | Consider FILE to be infinitely new.
--warn-undefined-variables | Warn when an undefined variable is referenced.
"""


def usage() -> str:
    lines = [f"Usage: {settings.program} [options] [target] ...", "Options:"]
    for entry in _OPTIONS.splitlines():
        spellings, meaning = entry.split(" | ")
        lines.append(
            f"  {spellings:28}{meaning}" if len(spellings) < 27 else f"  {spellings}\n{'':30}{meaning}"
        )
    return "\n".join([*lines, "", f"This program built for {HOST}", "Report bugs to <bug-make@gnu.org>", ""])


def print_version() -> None:
    """It is printed once, however many options ask for it."""
    if not _state.version_is_printed:
        _state.version_is_printed = True
        prefix = "# " if settings.print_data_base else ""
        write_unannounced(STDOUT, "".join(prefix + line for line in _VERSION.splitlines(keepends=True)))
