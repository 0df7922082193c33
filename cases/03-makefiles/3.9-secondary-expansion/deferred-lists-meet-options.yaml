section: 3.9
rule: >-
  A prerequisite from the second expansion counts as one that was written out, under every option and mark.
cases:
  - name: always-make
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
    since: 4.4.1
    basis: observed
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
