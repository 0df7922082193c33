section: 4.13
rule: >-
  Each double-colon rule is judged apart under the options that change updating.
basis: observed
cases:
  - name: always-make
    makefile: |
      out:: a ; @echo one
      out:: b ; @echo two
    files:
      a: {age: 20}
      b: {age: 20}
      out: {age: 10}
    args: [-B]
    expect:
      stdout: |
        one
        two

  - name: what-if-on-one-prerequisite
    makefile: |
      out:: a ; @echo one
      out:: b ; @echo two
    files:
      a: {age: 20}
      b: {age: 20}
      out: {age: 10}
    args: [-W, b]
    expect:
      stdout: |
        two

  - name: touch
    makefile: |
      out:: a ; @echo one
      out:: b ; @echo two
    files:
      out: {age: 20}
      a: {age: 10}
      b: {age: 10}
    args: [-t]
    expect:
      stdout: |
        touch out
        touch out
    writes: [out]

  - name: dry-run-reaches-the-dependent
    makefile: |
      top: out ; echo top
      out:: a ; echo one
      out:: b ; echo two
    files:
      a: {age: 40}
      out: {age: 30}
      b: {age: 20}
      top: {age: 10}
    args: [-n]
    expect:
      stdout: |
        echo two
        echo top

  - name: silent-and-ignore-cover-every-rule
    makefile: |
      .SILENT: out
      .IGNORE: out
      out:: ; echo one
      out:: ; echo two; false
    expect:
      stdout: |
        one
        two
      stderr: |
        make: [Makefile:4: out] Error 1 (ignored)

  - name: precious-covers-a-later-rule
    makefile: |
      .DELETE_ON_ERROR:
      .PRECIOUS: out
      out:: ; @:
      out:: ; @touch $@; false
      look: ; @echo '[$(wildcard out)]'
    steps:
      - expect:
          stderr: |
            make: *** [Makefile:4: out] Error 1
          status: 2
        writes: [out]
      - args: [look]
        expect:
          stdout: |
            [out]

  - name: append-is-applied-once
    makefile: |
      v = global
      out: v += own
      %t: v += pattern
      out:: ; @echo '$@ [$(v)]'
      out:: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        out [global pattern own]
        out [global pattern own]
