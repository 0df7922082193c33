"""What the options (9.8) and the special targets (4.9) have asked for."""

from dataclasses import dataclass, field
from enum import Enum

from .variables import Origin

NO_LIMIT = 0  # of jobs


class Sync(Enum):
    """5.4.2: how much output is held back to be shown in one piece."""

    NONE = "none"
    LINE = "line"
    TARGET = "target"
    RECURSE = "recurse"


@dataclass(eq=False, repr=False)
class Options:
    always_make: bool = False
    check_symlink_times: bool = False
    debug_all: bool = False
    environment_overrides: bool = False
    help: bool = False
    ignore_errors: bool = False
    just_print: bool = False
    no_builtin_rules: bool = False
    no_builtin_variables: bool = False
    print_data_base: bool = False
    question: bool = False
    touch: bool = False
    trace: bool = False
    version: bool = False
    warn_undefined_variables: bool = False

    # None: neither the option nor its opposite was given.
    keep_going: bool | None = None
    print_directory: bool | None = None
    silent: bool | None = None

    jobs: int | None = None
    max_load: float | None = None
    jobserver_auth: str | None = None
    jobserver_style: str | None = None
    output_sync: str | None = None
    shuffle: str | None = None
    sync_mutex: str | None = None
    temp_stdin: str | None = None

    debug: list[str] = field(default_factory=list)
    directories: list[str] = field(default_factory=list)
    evals: list[str] = field(default_factory=list)
    include_dirs: list[str] = field(default_factory=list)
    makefiles: list[str] = field(default_factory=list)
    new_files: list[str] = field(default_factory=list)
    old_files: list[str] = field(default_factory=list)

    # What follows from them.
    goals: list[str] = field(default_factory=list)
    debug_levels: str = ""  # the first letter of each kind of debugging that is on
    given: set[str] = field(default_factory=set)  # each option, by its first spelling
    origins: dict[str, Origin] = field(default_factory=dict)  # of the settings that an option can reverse


@dataclass(eq=False, repr=False)
class Modes:
    """Set by directives and special targets."""

    all_secondary: bool = False
    all_silent: bool = False
    delete_on_error: bool = False
    export_all: bool = False
    no_intermediates: bool = False
    not_parallel: bool = False
    one_shell: bool = False
    posix: bool = False
    recipe_prefix: str = "\t"
    second_expansion: bool = False
