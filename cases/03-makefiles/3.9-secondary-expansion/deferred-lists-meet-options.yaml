section: 3.9
rule: >-
  A prerequisite from the second expansion counts as one that was written out, under every option and mark.
cases:
  - name: always-make
    cites: [3.9/4, 9.8/4, 4.3/2]
    rule: '`-B` remakes a prerequisite that comes from the second expansion.'
    section: 9.8
    makefile: |
      .SECONDEXPANSION:
      v = mid
      out: $$(v) ; @echo out
      mid: in ; @echo mid
    files:
      in: {age: 30}
      mid: {age: 20}
      out: {age: 10}
    args: [-B]
    expect:
      stdout: |
        mid
        out

  - name: what-if-and-old-file
    cites: [3.9/4, 9.3/32, 9.8/62, 9.8/116, 4.2/15, 9.3/15]
    rule: '`-W` and `-o` apply to a prerequisite that comes from the second expansion.'
    section: 9.8
    makefile: |
      .SECONDEXPANSION:
      v = mid
      out: $$(v) ; @echo out
      mid: in ; @echo mid
    files:
      in: {age: 30}
      mid: {age: 20}
      out: {age: 10}
    steps:
      - args: [-W, mid]
        expect:
          stdout: |
            out
      - age: {in: 1}
        args: [-o, mid]
        expect:
          stdout: |
            make: 'out' is up to date.

  - name: old-target-is-not-expanded
    rule: The prerequisites of a target that `-o` names get no second expansion.
    basis: quirk
    note: Only a side effect shows whether the list is expanded, and releases of GNU make differ.
    since: 4.4
    makefile: |
      .SECONDEXPANSION:
      all: out ; @echo all
      out: $$(info expanded) ; @echo out
    steps:
      - args: [-o, out]
        expect:
          stdout: |
            all
      - expect:
          stdout: |
            expanded
            out
            all

  - name: instead-of-running
    cites: [3.9/4, 9.3/5, 9.3/18, 9.3/22, 9.3/19, 5.2/7, 9.3/23, 4.2/15, 4.3/2, 4.3/4]
    since: 4.1
    rule: '`-n`, `-q` and `-t` follow prerequisites that come from the second expansion.'
    section: 9.3
    makefile: |
      .SECONDEXPANSION:
      v = mid
      out: $$(v) ; @echo out
      mid: in ; @echo mid
    files:
      mid: {age: 30}
      out: {age: 20}
      in: {age: 10}
    steps:
      - args: [-n]
        expect:
          stdout: |
            echo mid
            echo out
      - args: [-q]
        expect: {status: 1, exact: [status]}
      - args: [-t]
        expect:
          stdout: |
            touch mid
            touch out
        writes: [mid, out]
      - args: [-q]
        expect: {}

  - name: phony-target
    cites: [3.9/4, 3.9/28, 4.9/3, 10.5.3/26]
    rule: The prerequisites of a phony target get their second expansion.
    makefile: |
      .SECONDEXPANSION:
      .PHONY: all
      all: $$@.in ; @echo from $^
      all.in: ; @:
    files: {all: {age: 10}}
    expect:
      stdout: |
        from all.in

  - name: missing-secondary-file
    cites: [3.9/4, 4.9/23, 4.9/24, 10.5.3/12, 3.9/28, 4.2/15, 4.9/18]
    rule: The deferred prerequisites of a missing secondary file decide whether it is remade.
    section: 4.9
    makefile: |
      .SECONDEXPANSION:
      .SECONDARY: mid
      out: mid ; @echo out
      mid: $$@.in ; @echo mid
    files:
      mid.in: {age: 20}
      out: {age: 10}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - age: {mid.in: 1}
        expect:
          stdout: |
            mid
            out

  - name: keep-going-past-a-missing-name
    cites: [3.9/4, 9.6/9, 9.6/10, 9.5/1, 4.3/2, 6.5/12, 9.6/7]
    rule: '`-k` goes on after a name from the second expansion that cannot be made.'
    section: 9.6
    makefile: |
      .SECONDEXPANSION:
      all: $$(v) good
      good: ; @echo good
    steps:
      - args: [-k, v=missing]
        expect:
          stdout: |
            good
          stderr: |
            make: *** No rule to make target 'missing', needed by 'all'.
            make: Target 'all' not remade because of errors.
          status: 2
          stderr_has: [missing]
      - args: [-k]
        expect:
          stdout: |
            good
