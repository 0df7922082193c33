section: 4.4
rule: Wildcards are those of the shell in every detail.
cases:
  - name: blank-classes
    since: 4.3
    basis: observed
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
    since: 4.3
    basis: observed
    makefile: |
      all: ; @echo '$(wildcard .*)'
    files: {.hidden: {age: 0}}
    expect:
      stdout: |
        . .. .hidden
  - name: backslash-before-a-letter
    basis: observed
    makefile: |
      all: ; @echo '$(wildcard \d/*)'
    files: {d/a: {age: 0}}
    expect:
      stdout: |
        d/a
