section: 9.8
rule: A random shuffle keeps every dependency, and its seed is repeatable, reported in errors and passed to sub-makes.
since: 4.4
cases:
  - name: without-mode
    cites: [9.8/91, 9.8/92, 9.8/97, 10.5.3/31, 10.5.3/26, 4.3/2]
    makefile: |
      all: a b c ; @echo $^
      a b c: ; @echo part
    args: [--shuffle]
    expect:
      stdout: |
        part
        part
        part
        a b c
  - name: random
    cites: [9.8/91, 9.8/92, 9.8/96, 10.5.3/31, 10.5.3/26, 4.3/2]
    makefile: |
      all: a b c ; @echo $^
      a b c: ; @echo part
    args: [--shuffle=random]
    expect:
      stdout: |
        part
        part
        part
        a b c
  - name: same-seed-same-order
    cites: [9.8/99, 9.8/101, 9.8/102, 10.5.3/12, 9.8/85, 5.7.1/2]
    makefile: |
      top: ; @$(MAKE) --shuffle=7 all >1 && $(MAKE) --shuffle=7 all >2 && cmp 1 2 && echo same
      all: a b c d e f g
      a b c d e f g: ; @echo $@
    args: [-s]
    expect:
      stdout: |
        same
    writes: ['1', '2']
  - name: seed-in-error-message
    cites: [9.8/99, 9.8/101, 9.6/1, 5.5/3, 9/8]
    makefile: |
      all: ; @echo ran; exit 1
    args: [--shuffle=4711]
    expect:
      stdout: |
        ran
      stderr: |
        make: *** [Makefile:1: all] Error 1 shuffle=4711
      status: 2
      stderr_has: [4711]
  - name: seed-is-passed-on
    cites: [9.8/98, 9.8/101, 5.7.3/7, 5.7.2/10]
    makefile: |
      all: ; @echo "$$MAKEFLAGS"
    args: [--shuffle=4711]
    expect:
      stdout: |
        {{any}}--shuffle=4711{{any}}
  - name: bad-mode
    basis: quirk
    note: The value is nonsense, and a make that ignores it breaks no script.
    makefile: |
      all: a b c ; @echo $^
      a b c: ; @echo part
    steps:
      - args: [--shuffle=1, a]
        expect:
          stdout: |
            part
      - args: [--shuffle=smoke]
        expect:
          stderr: |
            make: *** invalid shuffle mode: Invalid value: 'smoke'.  Stop.
          status: 2
          stderr_has: [smoke]
  - name: random-seed-is-passed-on
    basis: observed
    makefile: |
      all:
      	@case '$(MAKEFLAGS)' in *--shuffle=[0-9]*) echo seeded;; esac
    args: [--shuffle]
    expect:
      stdout: |
        seeded
  - name: seed-has-32-bits
    basis: quirk
    note: The seed overflows an integer of 32 bits in GNU make.
    makefile: |
      all:
      	@echo $(filter --shuffle%,$(MAKEFLAGS))
    args: [--shuffle=4294967301]
    expect:
      stdout: |
        --shuffle=5
