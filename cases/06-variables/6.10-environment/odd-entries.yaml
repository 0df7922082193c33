section: 6.10
rule: An odd entry in the environment does not disturb make.
cases:
  - name: without-an-equals-sign
    basis: observed
    note: Some programs pass such an entry on, and a build that they start must still work.
    rule: An entry without `=` is ignored.
    makefile: |
      all: ; @echo '$(origin odd) [$(odd)] [$(v)]'
    inherit: {environment: [odd, v=1]}
    expect:
      stdout: |
        undefined [] [1]
  - name: without-an-equals-sign-and-a-restart
    basis: quirk
    note: Such an entry is a malformed environment, which no shell produces.
    since: 4.4.1
    makefile: |
      include gen.mk
      all: ; @$(MAKE) -s inner
      inner: ; @echo '$(origin odd) [$(shell echo $$v)]'
      gen.mk: ; @touch $@
    inherit: {environment: [odd, v=1]}
    expect:
      stdout: |
        undefined [1]
    writes: [gen.mk]
  - name: special-names-without-an-equals-sign
    basis: quirk
    note: Such an entry is a malformed environment, which no shell produces.
    makefile: |
      all: ; @echo '$(MAKELEVEL) [$(MAKE_RESTARTS)] $(SHELL)'
    inherit: {environment: [MAKEFLAGS, MAKELEVEL, SHELL, MAKEFILES, MAKE_RESTARTS]}
    expect:
      stdout: |
        0 [] /bin/sh
  - name: without-an-equals-sign-defines-nothing
    basis: observed
    note: Some programs pass such an entry on, and a build that they start must still work.
    since: 4.4.1
    makefile: |
      all: ; @echo '[$(filter odd%,$(.VARIABLES))] [$(v)]'; env | grep '^odd' || echo none
    inherit: {environment: [odd, v=1]}
    expect:
      stdout: |
        [] [1]
        none
  - name: empty-entry
    basis: quirk
    note: Such an entry is a malformed environment, which no shell produces.
    makefile: |
      all: ; @echo '[$(v)]'
    inherit: {environment: ["", v=1]}
    expect:
      stdout: |
        [1]
  - name: empty-name
    basis: quirk
    note: Such an entry is a malformed environment, which no shell produces.
    makefile: |
      all: ; @echo '[$(v)]'
    inherit: {environment: ["=odd", v=1]}
    expect:
      stdout: |
        [1]
  - name: repeated-name
    basis: quirk
    note: GNU make takes the last of two entries with one name, where `getenv` takes the first.
    makefile: |
      all: ; @echo '[$(v)]' "[$$v]"
    inherit: {environment: [v=first, v=last]}
    expect:
      stdout: |
        [last] [last]
  - name: exported-bash-function
    basis: observed
    makefile: |
      all: ; @echo '[$(v)]' $(shell echo ran)
    inherit: {environment: ["BASH_FUNC_f%%=() {  echo \"${1:-$(pwd}\"\n}", v=1]}
    expect:
      stdout: |
        [1] ran
  - name: bytes-that-are-no-text
    cites: [6.10/2, 5.7.2/5]
    makefile: |
      all: ; @printf '%s %s\n' '$(v)' "$$v"
    inherit: {environment: ["n{{xFE}}=1", "v=a{{xFF}}b"]}
    expect:
      stdout: |
        a{{xFF}}b a{{xFF}}b
  - name: nothing-at-all
    basis: observed
    rule: Make runs with an empty environment.
    since: 4.4.1
    makefile: |
      all: ; @env -i '{{make}}' -j2 -O inner
      inner: ; @echo '$(MAKELEVEL) [$(HOME)]'
    expect:
      stdout: |
        0 []
  - name: stale-working-directory
    cites: [5.7/7, 8.3/44]
    rule: A wrong `PWD` does not change what make takes for its working directory.
    makefile: |
      all: ; @echo '$(CURDIR) $(abspath x)'
    env: {PWD: /}
    expect:
      stdout: |
        {{dir}} {{dir}}/x
  - name: level-that-is-no-number
    basis: quirk
    note: GNU make takes a `MAKELEVEL` that is no number for 0, and nothing sets one.
    makefile: |
      all: ; @echo $$MAKELEVEL
    env: {MAKELEVEL: high}
    expect:
      stdout: |
        1
  - name: unknown-locale
    basis: observed
    makefile: |
      all: ; @echo '$(sort b a)'
    env: {LC_ALL: xx_YY.none}
    expect:
      stdout: |
        a b
      stderr: |
        {{lines}}
