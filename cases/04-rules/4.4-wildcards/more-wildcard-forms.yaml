section: 4.4
rule: Wildcards are those of the shell in every detail.
cites: [4.4/2, 4.4.3/4, 4.4.3/7]
cases:
  - name: blank-classes
    basis: quirk
    note: No real makefile matches file names that hold a tab or a vertical tab.
    since: 4.3
    makefile: |
      all: ; @echo '$(wildcard a[[:blank:]]b) / $(words $(wildcard a[[:space:]]b))'
    files: {"a b": {age: 0}, "a{{x09}}b": {age: 0}, "a{{x0B}}b": {age: 0}, aXb: {age: 0}}
    expect:
      stdout: |
        a{{x09}}b a b / 6
  - name: hyphen-at-the-end-of-a-set
    since: 4.3
    makefile: |
      all: ; @echo '$(wildcard [a-]z)'
    files: {-z: {age: 0}, az: {age: 0}, bz: {age: 0}}
    expect:
      stdout: |
        -z az
  - name: range-after-other-members
    since: 4.3
    makefile: |
      all: ; @echo '$(wildcard name[xyzb-d])'
    files: {namec: {age: 0}, namex: {age: 0}, name-: {age: 0}}
    expect:
      stdout: |
        namec namex
  - name: period-matches-the-parent
    basis: quirk
    note: Shells and C libraries differ on whether `.*` matches `.` and `..`, and makefiles only filter them out.
    since: 4.3
    makefile: |
      all: ; @echo '$(wildcard .*)'
    files: {.hidden: {age: 0}}
    expect:
      stdout: |
        . .. .hidden
  - name: backslash-before-a-letter
    basis: quirk
    note: GNU make's C library drops a backslash that quotes nothing, and no makefile relies on it.
    makefile: |
      all: ; @echo '$(wildcard \d/*)'
    files: {d/a: {age: 0}}
    expect:
      stdout: |
        d/a
