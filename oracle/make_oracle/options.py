"""The options of 9.8, and the settings that they and the special targets control."""

from __future__ import annotations


class Settings:
    program: str  # the name that messages begin with
    called_as: str
    level = 0  # MAKELEVEL
    restarts = 0
    first_directory: str  # before -C
    directory = ""  # the working directory, after -C

    always_make = False
    check_symlink_times = False
    debug_all = False
    environment_overrides = False
    help = False
    ignore_errors = False
    just_print = False
    keep_going: bool | None = None  # None: neither the option nor its opposite was given
    no_builtin_rules = False
    no_builtin_variables = False
    print_data_base = False
    print_directory: bool | None = None
    question = False
    silent: bool | None = None
    touch = False
    trace = False
    version = False
    warn_undefined_variables = False

    jobs: int | None = None  # 0: no limit
    command_line_jobs: int | None = None
    max_load: float | None = None
    jobserver_auth: str | None = None
    jobserver_style: str | None = None
    output_sync: str | None = None
    shuffle: str | None = None
    sync_mutex: str | None = None
    temp_stdin: str | None = None

    always_make_before_reading: bool
    shuffle_before_reading: str | None
    synchronize = ""  # the kind of output synchronization in force (5.4.2)

    # Set by directives and special targets (4.9).
    all_secondary = False
    all_silent = False
    delete_on_error = False
    export_all = False
    no_intermediates = False
    not_parallel = False
    one_shell = False
    posix = False
    recipe_prefix = "\t"
    second_expansion = False

    def __init__(self) -> None:
        self.debug_options: list[str] = []
        self.debug = ""  # the letters of the kinds of debugging output that are on
        self.directories: list[str] = []
        self.evals: list[str] = []
        self.include_dirs: list[str] = []
        self.makefiles: list[str] = []
        self.new_files: list[str] = []
        self.old_files: list[str] = []

    @property
    def is_silent(self) -> bool:
        return self.silent or self.all_silent


settings = Settings()


class Option:
    """`kind` is `on`, `off`, `ignored`, `text`, `list`, `count` or `load`."""

    def __init__(
        self,
        letter: str,
        names: str,
        kind: str,
        setting: str = "",
        *,
        bare: str | None = None,
        read: bool = True,
        passed: bool = True,
    ) -> None:
        self.letter = letter
        self.names = names.split()
        self.kind = kind
        self.setting = setting
        self.bare = bare  # what it means without an argument, if the argument is optional
        self.read = read  # whether it counts in MAKEFLAGS
        self.passed = passed and read  # whether it is put into MAKEFLAGS (5.7.3)
        self.takes_argument = kind not in ("on", "off", "ignored")


# In the order in which they appear in MAKEFLAGS.
OPTIONS = [
    Option("b", "", "ignored", passed=False),
    Option("B", "always-make", "on", "always_make"),
    Option("d", "", "on", "debug_all"),
    Option("e", "environment-overrides", "on", "environment_overrides"),
    Option("E", "eval", "list", "evals", passed=False),  # passed through a variable of its own
    Option("h", "help", "on", "help", read=False),
    Option("i", "ignore-errors", "on", "ignore_errors"),
    Option("k", "keep-going", "on", "keep_going"),
    Option("L", "check-symlink-times", "on", "check_symlink_times"),
    Option("m", "", "ignored", passed=False),
    Option("n", "just-print dry-run recon", "on", "just_print"),
    Option("p", "print-data-base", "on", "print_data_base"),
    Option("q", "question", "on", "question"),
    Option("r", "no-builtin-rules", "on", "no_builtin_rules"),
    Option("R", "no-builtin-variables", "on", "no_builtin_variables"),
    Option("s", "silent quiet", "on", "silent"),
    Option("S", "no-keep-going stop", "off", "keep_going"),
    Option("t", "touch", "on", "touch"),
    Option("v", "version", "on", "version", passed=False),
    Option("w", "print-directory", "on", "print_directory"),
    Option("C", "directory", "list", "directories", read=False),
    Option("f", "file makefile", "list", "makefiles", read=False),
    Option("I", "include-dir", "list", "include_dirs"),
    Option("j", "jobs", "count", "jobs", bare=""),
    Option("l", "load-average max-load", "load", "max_load", bare=""),
    Option("o", "old-file assume-old", "list", "old_files", read=False),
    Option("O", "output-sync", "text", "output_sync", bare="target"),
    Option("W", "what-if new-file assume-new", "list", "new_files", read=False),
    Option("", "debug", "list", "debug_options", bare="basic"),
    Option("", "jobserver-auth", "text", "jobserver_auth"),
    Option("", "trace", "on", "trace"),
    Option("", "no-print-directory", "off", "print_directory"),
    Option("", "warn-undefined-variables", "on", "warn_undefined_variables"),
    Option("", "sync-mutex", "text", "sync_mutex"),
    Option("", "no-silent", "off", "silent"),
    Option("", "jobserver-fds", "text", "jobserver_auth", passed=False),
    Option("", "temp-stdin", "text", "temp_stdin", read=False),
    Option("", "shuffle", "text", "shuffle", bare="random"),
    Option("", "jobserver-style", "text", "jobserver_style", passed=False),
]
