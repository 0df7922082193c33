section: 8.14
rule: The command of `shell` runs each time the call is expanded, and only then.
cases:
  - name: recursive-and-simple
    cites: [8.14/6, 6.2.1/11, 6.2.2/4, 8.14/3]
    makefile: |
      each = $(shell echo x >>each)
      once := $(shell echo x >>once)
      never = $(shell echo x >>never)
      all:
      	@echo '[$(each)$(each)$(once)$(once)]'
    expect:
      stdout: |
        []
      files:
        each: |
          x
          x
        once: |
          x
      absent: [never]

  - name: before-the-first-recipe-line
    basis: observed
    makefile: |
      all:
      	@echo new >f
      	@echo '[$(shell cat f)]'
    files: {f: old}
    expect:
      stdout: |
        [old]
    writes: [f]

  - name: after-the-prerequisites
    cites: [8.14/6, 5.1.2/2, 8.14/3, 4.3/2, 8.14/5]
    makefile: |
      all: f
      	@echo '[$(shell cat f)]'
      f: ; @echo made >f
    expect:
      stdout: |
        [made]
    writes: [f]

  - name: under-dry-run
    cites: [8.14/6, 9.3/5, 8.14/3, 8.14/5, 5.1.2/1]
    makefile: |
      all:
      	echo $(shell echo ran | tee f)
    args: [-n]
    expect:
      stdout: |
        echo ran
      files:
        f: |
          ran

  - name: each-call-has-its-own-shell
    cites: [8.14/2, 8.14/7, 8.14/4, 8.14/5, 6.2.2/4]
    makefile: |
      x := $(shell cd d; n=1)
      all:
      	@echo '[$(shell echo "$$n"; pwd -P)]'
    files: {d: {dir: true}}
    expect:
      stdout: |
        [ {{dir}}]
