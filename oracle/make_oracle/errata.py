"""The places where GNU make 4.4.1 departs from its manual. reports/errata.md shows each with a makefile."""

# After each name: the section, what the manual says, and what GNU make does.
ERRATA = (
    "repeated-include-directory",  # 3.3: `-I-` forgets the directories so far; not one that is given twice
    "default-makefiles-all-made",  # 3.5: default names are tried until one is made; makes them all
    "makefiles-eval-default-goal",  # 3.4: MAKEFILES never gives the default goal; does through `eval`
    "second-restart-loses-makefile",  # 3.5: a restart reads every makefile; not always after `-f -`
    "newline-in-names",  # 3.8: a newline from an expansion is whitespace; keeps it in a name
    "second-expansion-recipe-order",  # 3.9: the rule with the recipe is expanded last; does it first
    "second-expansion-sees-later-rules",  # 3.9: `$$^` lists the earlier rules; lists later ones too
    "special-target-not-expanded-again",  # 4.9: all lists have a second expansion; not a special target's
    "regrouped-target-stays",  # 4.10: a new recipe takes a target out of its group; leaves it in
    "dot-target-recipe-warning",  # 4.11: a second recipe for `.name` gives no message; warns
    "double-colon-rules-lost-in-search",  # 4.13: each `::` rule is run; not after two names become one
    "silent-hides-ignored-error",  # 5.5: an ignored error is reported; not under `-s`
    "makeflags-argument-keeps-options",  # 5.7.3: `$(MAKE) MAKEFLAGS=` passes no options; passes them
    "environment-makeflags-strict",  # 5.7.3: `-f` and bad options in MAKEFLAGS are ignored; heeds them
    "makefile-shuffle-ignored",  # 5.7.3: options that a makefile adds are in effect; not `--shuffle`
    "mflags-omits-eval",  # 5.7.3: MFLAGS has the options of MAKEFLAGS; leaves out `--eval`
    "canned-plus-spreads",  # 5.8: a `+` in a canned recipe is for its own line; extends it to the rest
    "append-empty-text",  # 6.6: `+=` of nothing to a simple variable adds a space; adds none
    "undefined-command-line-returns",  # 6.9: `override undefine` removes an argument; restores it
    "target-value-beats-override",  # 6.11: `+=` needs `override` to add to one; not for a target
    "target-value-beats-dash-e",  # 6.11: under `-e` the environment wins; lets a target's value win
    "pattern-assignment-deferred",  # 6.12: `:::=` and `!=` expand when read; not after a pattern
    "pattern-append-repeats-command-line",  # 6.12: the command line wins over `+=`; doubles its value
    "private-not-exported",  # 6.13: a private variable can be exported; not via a pattern, loop or `::`
    "extra-prereqs-lost",  # 6.14: `.EXTRA_PREREQS` is for every target; not one that has variables
    "variables-list-assignable",  # 6.14: assigning to `.VARIABLES` is ignored; keeps it for a while
    "patsubst-literal-whitespace",  # 8.2: `patsubst` folds whitespace; not without a `%`
    "intcmp-negative-order",  # 8.4: `intcmp` compares integers; reverses two negative ones
    "file-final-carriage-return",  # 8.7: reading drops only the final newline; drops a CR before it
    "question-hides-error",  # 9.3: under `-q` an error gives status 2; not after a goal that is out of date
    "dry-run-forgets-peers",  # 9.3: `-n` prints the recipes that are needed; not those due to a group
    "double-colon-old-and-new",  # 9.4: `-o` and `-W` apply to any file; not to a `::` target
    "old-intermediate-looked-through",  # 9.4: nothing is remade for a file of `-o`; is if it is intermediate
    "library-ignores-old-and-new",  # 9.4: `-o` and `-W` apply to any file; not to one found for `-lNAME`
    "missing-tmpdir",  # 9.7: make fails if its temporary directory is missing; picks another
    "debug-print-location",  # 9.8: `--debug=p` says where the recipe is; does not
    "repeated-directory",  # 9.8: each `-C` is relative to the one before; ignores one that repeats another
    "shuffle-skips-later-rules",  # 9.8: `--shuffle` reorders prerequisites; not those of later `::` rules
    "cweb-change-file",  # 10.2: CWEB uses a `.ch` file if there is one; never does
    "default-suffix-list",  # 10.2: the default suffixes include `.lm`; has `.yl` in its place
    "fortran-preprocess-order",  # 10.2: CPPFLAGS comes before FFLAGS; has it after
    "lint-option",  # 10.2: `lint` gets `-i`; passes `-C` and the stem
    "output-option-unused",  # 10.2: every rule for an object uses OUTPUT_OPTION; three write `-o`
    "not-intermediate-used-twice",  # 10.4: `.NOTINTERMEDIATE` always holds; not if two links need a file
    "existing-file-removed",  # 10.4: make deletes intermediate files that it made; others too
    "double-colon-intermediate",  # 10.4: a named target is not intermediate; a double-colon one can be
    "double-colon-source-of-link",  # 10.4: a chain may start at any target; fails at a double-colon one
    "rejected-rule-prerequisites-stay",  # 10.8: a rejected rule adds nothing; may keep its prerequisites
    "jobserver-pipe-nonblocking",  # 13.1.1: the pipe's read side blocks; makes it non-blocking
    # This has no branch, because GNU make's side comes from how it works inside (reports/accidents.md).
    "one-shell-quoted-newline",  # 5.3.1: one shell runs the recipe; a second runs part of it again
    # These two have no branch, because the oracle cannot load objects.
    "optional-load-missing-file",  # 12.2.1: `-load` never fails; stops at a missing file
    "load-too-many-arguments",  # 12.2.3: too many arguments are an error; joins them to the last
)
