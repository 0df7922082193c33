section: 4.13
rule: >-
  Each double-colon rule is judged apart under the options that change updating.
cases:
  - name: always-make
    rule: '`-B` runs every double-colon rule of a target.'
    cites: [9.8/4, 4.13/10, 4.13/11]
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
    cites: [9.3/32, 4.13/6, 9.8/116]
    rule: '`-W` runs only the double-colon rule that has that prerequisite.'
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
    rule: '`-t` touches a double-colon target once for each rule that is out of date.'
    basis: quirk
    note: GNU make touches the file once for each rule, where once would do.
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
    basis: observed
    rule: Under `-n`, a double-colon rule that would run makes the dependent out of date.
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
    cites: [4.9/28, 4.9/43, 4.13/11, 5.5/14, 4.13/7]
    rule: '`.SILENT` and `.IGNORE` cover every double-colon rule of a target.'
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
    cites: [4.9/8, 4.9/27, 10.5.3/12, 4.4.3/4, 5.5/17, 9.2/8, 4.13/7]
    rule: '`.PRECIOUS` covers a later double-colon rule of a target.'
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
    rule: Target-specific and pattern-specific `+=` apply once in each double-colon rule.
    basis: observed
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
