# Commit c286a3d wrote the other files in this folder, all but `shipped*` from this one. Never regenerate them.
section: 6.10
rule: The keys that this release added keep their meaning.
strict_files: true
cases:
  - name: writes-what-it-may
    section: 6.11
    makefile: "all: ; @touch allowed\n"
    writes: [allowed]
    expect: {}
  - name: writes-another-file
    makefile: "all: ; @touch junk\n"
    expect: {}
  - name: two-steps
    basis: observed
    makefile: "NAME := $(strip out )\n$(NAME): in\n\tcp $< $@\n"
    files: {in: "text\n"}
    steps:
      - expect: {stdout: "cp in out\n", files: {out: "text\n"}}
      - expect: {stdout: "make: 'out' is up to date.\n"}
  - name: conforms
    makefile: "all:\n"
    expect: {}
  - name: left-out
    makefile: "all: ; @echo $(sort a)\n"
    expect: {stdout: "a\n"}
