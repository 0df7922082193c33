section: 9.8
rule: The -j option sets how many recipes run at once, with no limit when it has no number, and the last -j counts.
cases:
  - name: short-j
    cites: [9.8/46]
    makefile: |
      all: a b ; @echo met
      a: ; @echo >pipe
      b: ; @read x <pipe
    files: {pipe: {fifo: true}}
    args: [-j, 2]
    expect:
      stdout: |
        met
  - name: short-j-joined
    cites: [9.8/46, 5.4/6]
    makefile: |
      all: a b ; @echo met
      a: ; @echo >pipe
      b: ; @read x <pipe
    files: {pipe: {fifo: true}}
    args: [-j2]
    expect:
      stdout: |
        met
  - name: jobs
    cites: [9.8/46]
    makefile: |
      all: a b ; @echo met
      a: ; @echo >pipe
      b: ; @read x <pipe
    files: {pipe: {fifo: true}}
    args: [--jobs=2]
    expect:
      stdout: |
        met
  - name: jobs-separate
    basis: observed
    makefile: |
      all: a b ; @echo met
      a: ; @echo >pipe
      b: ; @read x <pipe
    files: {pipe: {fifo: true}}
    args: [--jobs, 2]
    expect:
      stdout: |
        met
  - name: unlimited
    cites: [9.8/47, 5.4/3]
    makefile: |
      all: a b ; @echo met
      a: ; @echo >pipe
      b: ; @read x <pipe
    files: {pipe: {fifo: true}}
    args: [-j]
    expect:
      stdout: |
        met
  - name: unlimited-long
    cites: [9.8/47]
    makefile: |
      all: a b ; @echo met
      a: ; @echo >pipe
      b: ; @read x <pipe
    files: {pipe: {fifo: true}}
    args: [--jobs]
    expect:
      stdout: |
        met
  - name: last-raises
    cites: [9.8/46, 9.8/48]
    makefile: |
      all: a b ; @echo met
      a: ; @echo >pipe
      b: ; @read x <pipe
    files: {pipe: {fifo: true}}
    args: [-j1, -j2]
    expect:
      stdout: |
        met
  - name: last-lowers
    cites: [9.8/46, 9.8/48, 10.5.3/12, 5.4/8]
    makefile: |
      all: a b c
      a b c:
      	@mkdir lock
      	@echo $@
      	@true
      	@true
      	@true
      	@true
      	@rmdir lock
    files: {pipe: {fifo: true}}
    args: [-j3, -j1]
    expect:
      stdout: |
        a
        b
        c
      any_order: true
  - name: zero
    basis: quirk
    note: The manual gives `-j0` no meaning, and a make that gives it one breaks no script.
    makefile: |
      all: a b ; @echo met
      a: ; @echo >pipe
      b: ; @read x <pipe
    files: {pipe: {fifo: true}}
    steps:
      - args: [-j2]
        expect:
          stdout: |
            met
      - args: [-j0]
        expect:
          stderr: |
            make: the '-j' option requires a positive integer argument
            {{lines}}
          status: 2
  - name: not-a-number
    basis: observed
    makefile: |
      all: a b ; @echo met
      a: ; @echo >pipe
      b: ; @read x <pipe
    files: {pipe: {fifo: true}}
    steps:
      - args: [--jobs=2]
        expect:
          stdout: |
            met
      - args: [--jobs=many]
        expect:
          stderr: |
            make: the '-j' option requires a positive integer argument
            {{lines}}
          status: 2
