section: 6.10
rule: >-
  Make works when the environment lacks the usual variables or holds odd entries.
cases:
  - name: no-path-simple-command
    rule: Without `PATH`, a simple command is found in the system's default directories.
    basis: observed
    since: 4.4
    makefile: |
      all: ; @unset PATH; $(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @cat text
      text: |
        found
    expect:
      stdout: |
        found

  - name: no-path-shell-command
    rule: Without `PATH`, the shell still starts, and make does not define the variable.
    basis: observed
    since: 4.4
    makefile: |
      all: ; @unset PATH; $(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        sub: ; @cat <text && echo '[$(origin PATH)] $(shell cat text)'
      text: |
        found
    expect:
      stdout: |
        found
        [undefined] found

  - name: unexported-path
    rule: After `unexport PATH`, a simple command is still found.
    basis: observed
    since: 4.4
    makefile: |
      unexport PATH
      all: ; @cat text
    files:
      text: |
        found
    expect:
      stdout: |
        found

  - name: empty-environment
    basis: observed
    rule: With an empty environment, `SHELL` and `MAKELEVEL` have their defaults.
    since: 4.4
    makefile: |
      all: ; @env -i $(MAKE) -f sub.mk
    files:
      sub.mk: |
        sub: ; @echo '[$(SHELL)] [$(MAKELEVEL)]'
    expect:
      stdout: |
        [/bin/sh] [0]

  - name: no-path-over-a-restart
    rule: Without `PATH`, make can still remake a makefile and restart.
    basis: observed
    since: 4.4
    makefile: |
      all: ; @unset PATH; $(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        include gen.mk
        sub: ; @echo '$@ [$(v)]'
        gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        sub [1]
    writes: [gen.mk]

  - name: no-home
    rule: Without `HOME`, a name that starts with `~/` does no harm.
    basis: observed
    makefile: |
      all: ; @unset HOME; $(MAKE) -s -f sub.mk
    files:
      sub.mk: |
        -include ~/no-such-makefile
        sub: ; @echo '[$(wildcard ~/no-such-file)] [$(origin HOME)]'
    expect:
      stdout: |
        [] [undefined]

  - name: no-home-draws-no-warning
    basis: quirk
    note: It needs a missing `HOME`, a `~` and `--warn-undefined-variables` together, and a warning would do no harm.
    makefile: |
      all: ; @unset HOME; $(MAKE) -s --warn-undefined-variables -f sub.mk
    files:
      sub.mk: |
        sub: ~/no-such-file ; @echo $(notdir $<)
        %-file: ;
    expect:
      stdout: |
        no-such-file
      exact: [stderr]

  - name: home-only-as-an-argument
    basis: quirk
    note: GNU make takes the meaning of `~` from the make variable `HOME`, which command lines do not set for that.
    rule: The `HOME` that is set on the command line gives `~` its meaning.
    makefile: |
      all: ; @unset HOME; $(MAKE) -s -f sub.mk HOME=d
    files:
      sub.mk: |
        sub: ~/f ; @echo '$@ [$^]'
      d/f: ""
    expect:
      stdout: |
        sub [d/f]

  - name: entry-without-an-equals-sign
    since: 4.0
    basis: quirk
    note: An entry without `=` is a malformed environment, which no shell produces.
    rule: An entry of the environment that has no `=` is ignored.
    requires: [cc]
    makefile: |
      all: start ; @./start $(MAKE)
      start: ; @cc -o $@ start.c
    files:
      start.c: |
        #include <stdio.h>
        #include <stdlib.h>
        #include <unistd.h>
        int main(int argc, char **argv) {
          static char path[65536];
          char *env[] = {"bare", "v=1", path, 0}, *args[] = {argv[1], "-f", "sub.mk", 0};
          snprintf(path, sizeof path, "PATH=%s", getenv("PATH"));
          return execve(argv[1], args, env);
        }
      sub.mk: |
        sub: ; @echo '[$(v)] [$(bare)] $(shell echo ran)'
    expect:
      stdout: |
        [1] [] ran
    writes: [start]
