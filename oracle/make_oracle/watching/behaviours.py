"""Behaviours: things that a makefile can depend on without using any name that an older make lacks.

The oracle knows nothing of releases. The harness dates each behaviour from its measurements.
"""

from enum import Enum


class Behaviour(Enum):
    """The section, and what make does. Those that most often break a build come first."""

    EXPORT_REACHES_SHELL = "8.14", "a `$(shell)` command gets the exported variables in its environment"
    EXPORT_RUNS_SHELL = (
        "8.14",
        "an exported variable that calls `$(shell)` is expanded for every other `$(shell)`, which is slow",
    )
    MAKEFLAGS_WHILE_READING = (
        "5.7.3",
        "while makefiles are read, `MAKEFLAGS` holds all options and the command line's variables",
    )
    SHELL_RUNS_MAKE = "8.14", "a make that `$(shell)` starts is a sub-make, and gets `MAKEFLAGS`"
    JOBSERVER_PIPE_HAS_A_NAME = "13.1.1", "under `-j`, other tools are offered the job slots as a named pipe"
    JOBSERVER_CLIENT = "13.1", "a `+` line finds the job slots through `--jobserver-auth`"
    PEER_NOT_MADE = "10.5.1", "make warns if a pattern rule's recipe does not make all of its targets"
    GROUP_MEMBER_STALE = "4.10", "a group of targets is remade if any of its members is missing or old"
    MENTION_ELSEWHERE = "10.8", "an implicit rule is not preferred just because another rule needs its source"
    INTERMEDIATE_DESPITE_VALUE = (
        "10.4",
        "a file that is named only in a target-specific value is intermediate",
    )
    FIXED_PREREQUISITE_STAYS = (
        "10.4",
        "a prerequisite that a pattern rule names without `%` is not intermediate",
    )
    INTERMEDIATE_SOURCE_STAYS = "10.4", "a file in `.INTERMEDIATE` is not deleted if no recipe has made it"
    LATE_SECOND_EXPANSION = "3.9", "prerequisites are expanded a second time only when their target is needed"
    WILDCARD_SEES_NEW_FILES = "4.4.3", "`$(wildcard)` sees files that earlier commands of the run have made"
    PHONY_MAKEFILE = "3.5", "a makefile that is phony is not remade"
    MAKEFILES_IN_ORDER = "3.5", "makefiles are remade in the order in which they were read"
    NOTPARALLEL_TARGETS = "5.4.1", "`.NOTPARALLEL` with prerequisites makes only those targets serial"
    TARGET_UNEXPORT = "6.11", "`unexport` applies to a target-specific value"
    TARGET_CONDITIONAL_KEEPS_EXPORT = "6.11", "a target-specific `?=` leaves the variable exported"
    PRIVATE_EXPORT = "6.13", "a private variable is not exported to the recipes of prerequisites"
    INCLUDE_PATH_FROM_MAKEFILE = (
        "5.7.3",
        "`-I` in a makefile's `MAKEFLAGS` applies to its own `include` lines",
    )
    INCLUDE_PATH_RESET = "9.8", "`-I-` empties the include path"
    DIRECTORY_MESSAGES_FROM_MAKEFILE = (
        "5.7.4",
        "`-w`, `-s` or `--no-print-directory` in a makefile's `MAKEFLAGS` decides its own directory messages",
    )
    JOBS_FROM_MAKEFILE = "5.7.3", "`-j` in a makefile's `MAKEFLAGS` takes effect"
    NO_BUILTINS_FROM_MAKEFILE = "5.7.3", "`-r` in a makefile's `MAKEFLAGS` removes the built-in rules"
    NO_VARIABLES_FROM_MAKEFILE = "5.7.3", "`-R` in a makefile's `MAKEFLAGS` removes the built-in variables"
    OVERRIDES_FROM_MAKEFILE = "5.7.3", "`-e` in a makefile's `MAKEFLAGS` applies to its own assignments"
    FIRST_IN_SECOND_EXPANSION = "3.9", "`$$<` among prerequisites is the first one of the earlier rules"
    HASH_IN_REFERENCE = "3.1", "a `#` inside a reference or a function call starts no comment"
    ESCAPED_HASH_IN_REFERENCE = "3.1", "`\\#` inside a function call keeps its backslash"
    APPEND_WITHOUT_SPACE = "6.6", "`+=` adds no space if the value or the new text is empty"
    SUFFIX_RULE_WITH_PREREQUISITES = (
        "10.7",
        "a suffix rule with prerequisites gets a warning, or is no suffix rule",
    )
    SHELL_BUILTIN = "5.3", "a simple command such as `command -v cc` is given to the shell"
    WILDCARD_IS_SORTED = "4.4.3", "the names that a wildcard matches are sorted"
    FILE_IS_READ = "8.7", "`$(file <name)` reads a file"
    NEWLINE_SEPARATES_WORDS = "8.2", "a newline separates words"
    POSIX_CONTINUATION = "3.1.1", "under `.POSIX`, the blanks before a backslash-newline are kept"
    POSIX_STOPS_AT_FAILURE = "5.3.2", "under `.POSIX`, a recipe line ends at its first failing command"
    DEBUG_PRINT_AND_WHY = "9.8", "`--debug=print` shows every command, and `--debug=why` the reason for it"
    DEBUG_NONE = "9.8", "`--debug=n` turns the debugging output off"
    FLAGS_AS_ONE_WORD = (
        "5.7.3",
        "`MAKEFLAGS` has the one-letter options in its first word, and the others after it",
    )
    QUOTED_PERCENT_IN_FILTER = "8.2", "a backslash quotes a `%` in a pattern of `filter`"
    DIRECTIVE_AS_VARIABLE = "6", "a variable can have the name of a directive"
    OPTIONAL_FEATURE_LISTED = "6.14", "`.FEATURES` lists words such as `undefine` and `oneshell`"
    MISSING_FILE_IS_NEWER = "10.5.3", "`$?` includes a prerequisite that has a rule but does not exist"
    EXPORT_DEFINE = "6.8", "`export` can stand before `define`"
    DEFINE_WITH_OPERATOR = "6.8", "`define` takes an assignment operator after the name"
    SHORTEST_STEM = "10.5.4", "of two pattern rules that apply, the one with the shorter stem is chosen"
    PATTERN_VALUES_BY_STEM = (
        "6.12",
        "pattern-specific values are applied from the longest stem to the shortest",
    )

    def __init__(self, section: str, sentence: str) -> None:
        self.section = section
        self.sentence = sentence

    @property
    def label(self) -> str:
        """Its name in a trace, such as `shortest-stem`."""
        return self.name.lower().replace("_", "-")
