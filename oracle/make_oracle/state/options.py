"""What the options (9.8) and the special targets (4.9) have asked for."""

from enum import Enum

from .variables import Origin

NO_LIMIT = 0  # of jobs


class Sync(Enum):
    """5.4.2: how much output is held back to be shown in one piece."""

    NONE = "none"
    LINE = "line"
    TARGET = "target"
    RECURSE = "recurse"


class Options:
    always_make = False
    check_symlink_times = False
    debug_all = False
    environment_overrides = False
    help = False
    ignore_errors = False
    just_print = False
    no_builtin_rules = False
    no_builtin_variables = False
    print_data_base = False
    question = False
    touch = False
    trace = False
    version = False
    warn_undefined_variables = False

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

    def __init__(self) -> None:
        self.debug: list[str] = []
        self.directories: list[str] = []
        self.evals: list[str] = []
        self.include_dirs: list[str] = []
        self.makefiles: list[str] = []
        self.new_files: list[str] = []
        self.old_files: list[str] = []

        # What follows from them.
        self.goals: list[str] = []
        self.debug_levels = ""  # the first letter of each kind of debugging that is on
        self.given: set[str] = set()  # each option, by its first spelling
        self.origins: dict[str, Origin] = {}  # of the settings that an option can reverse

    def copy(self) -> "Options":
        other = Options()
        vars(other).update(vars(self))
        return other


class Modes:
    """Set by directives and special targets."""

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
        self.bare_special_targets: set[str] = set()  # those that a rule names without prerequisites
