"""The options, in the order of 9.8."""

from enum import Enum, auto
from typing import NamedTuple


class Kind(Enum):
    IGNORED = auto()
    ON = auto()
    OFF = auto()
    TEXT = auto()  # the last one counts
    LIST = auto()
    JOBS = auto()
    LOAD = auto()


class Option(NamedTuple):
    spellings: str  # with their hyphens; a letter comes first
    kind: Kind
    setting: str  # the field of `Options`
    help: str  # empty for one that only make itself uses
    argument: str = ""
    bare: str | None = None  # what it means without its argument, if that is optional

    @property
    def name(self) -> str:
        """5.7.3: the single letter is preferred."""
        return self.spellings.split()[0]

    @property
    def has_letter(self) -> bool:
        return not self.spellings.startswith("--")


OPTIONS = (
    Option("-b", Kind.IGNORED, "", "accepted, and does nothing"),
    Option("-m", Kind.IGNORED, "", "accepted, and does nothing"),
    Option("-B --always-make", Kind.ON, "always_make", "treat every target as out of date"),
    Option("-C --directory", Kind.LIST, "directories", "work in DIR", "DIR"),
    Option("-d", Kind.ON, "debug_all", "the same as --debug=a"),
    Option(
        "--debug", Kind.LIST, "debug", "tell of decisions; LEVELS are of a b v i j m p w n", "LEVELS", "basic"
    ),
    Option(
        "-e --environment-overrides", Kind.ON, "environment_overrides", "rank the environment above makefiles"
    ),
    Option("-E --eval", Kind.LIST, "evals", "read TEXT before the makefiles", "TEXT"),
    Option(
        "-f --file --makefile", Kind.LIST, "makefiles", "use FILE in place of the default makefile", "FILE"
    ),
    Option("-h --help", Kind.ON, "help", "show this list"),
    Option("-i --ignore-errors", Kind.ON, "ignore_errors", "let a command fail as if it began with `-`"),
    Option("-I --include-dir", Kind.LIST, "include_dirs", "let `include` look in DIR too", "DIR"),
    Option("-j --jobs", Kind.JOBS, "jobs", "run up to N recipes side by side, or any number", "N", ""),
    Option("--jobserver-style", Kind.TEXT, "jobserver_style", "share job slots by `fifo` or `pipe`", "STYLE"),
    Option("-k --keep-going", Kind.ON, "keep_going", "after an error, still make what does not depend on it"),
    Option(
        "-l --load-average --max-load", Kind.LOAD, "max_load", "add a job only below this load", "LOAD", ""
    ),
    Option(
        "-L --check-symlink-times", Kind.ON, "check_symlink_times", "count the times of symbolic links too"
    ),
    Option("-n --just-print --dry-run --recon", Kind.ON, "just_print", "show the commands, and run none"),
    Option(
        "-o --old-file --assume-old", Kind.LIST, "old_files", "leave FILE, and remake nothing for it", "FILE"
    ),
    Option(
        "-O --output-sync",
        Kind.TEXT,
        "output_sync",
        "group output by line, target or recurse",
        "UNIT",
        "target",
    ),
    Option("-p --print-data-base", Kind.ON, "print_data_base", "list all variables and rules at the end"),
    Option("-q --question", Kind.ON, "question", "only ask: status 1 means that there is work to do"),
    Option("-r --no-builtin-rules", Kind.ON, "no_builtin_rules", "start without implicit rules and suffixes"),
    Option(
        "-R --no-builtin-variables", Kind.ON, "no_builtin_variables", "as -r, and without CC and its kind"
    ),
    Option("-s --silent --quiet", Kind.ON, "silent", "run a command as if it began with `@`"),
    Option("--no-silent", Kind.OFF, "silent", "undo -s"),
    Option("-S --no-keep-going --stop", Kind.OFF, "keep_going", "undo -k"),
    Option(
        "--shuffle",
        Kind.TEXT,
        "shuffle",
        "reorder the work: random, reverse, none or a seed",
        "MODE",
        "random",
    ),
    Option("-t --touch", Kind.ON, "touch", "only give out-of-date targets the present time"),
    Option("--trace", Kind.ON, "trace", "the same as --debug=print,why"),
    Option("-v --version", Kind.ON, "version", "say which make this is"),
    Option(
        "-w --print-directory", Kind.ON, "print_directory", "name the directory before and after the work"
    ),
    Option("--no-print-directory", Kind.OFF, "print_directory", "never name it, not even in a sub-make"),
    Option(
        "-W --what-if --new-file --assume-new",
        Kind.LIST,
        "new_files",
        "act as if FILE had just changed",
        "FILE",
    ),
    Option(
        "--warn-undefined-variables",
        Kind.ON,
        "warn_undefined_variables",
        "report each unset name that is used",
    ),
    Option("--jobserver-auth", Kind.TEXT, "jobserver_auth", "", "AUTH"),  # 13.1
    # Observed: GNU make passes these to a sub-make or to itself, or once did.
    Option("--jobserver-fds", Kind.TEXT, "jobserver_auth", "", "AUTH"),
    Option("--sync-mutex", Kind.TEXT, "sync_mutex", "", "LOCK"),
    Option("--temp-stdin", Kind.TEXT, "temp_stdin", "", "FILE"),
)

IGNORED_IN_MAKEFLAGS = ("-C", "-f", "-h", "-o", "-W", "--temp-stdin")  # 5.7.3
