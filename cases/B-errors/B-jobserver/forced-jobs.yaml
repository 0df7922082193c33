section: B
rule: A sub-make given its own `-jN` warns, and runs that many jobs apart from its parent's.
cites: [B/37, B/38, B/40, 5.4/3, 5.4/6, 9.2/7, 5.7.1/2]
cases:
  - name: own-job-slots
    note: The three jobs can end only if they run at once, which the parent's two slots would not allow.
    makefile: |
      all: ; @$(MAKE) -j3 three
      three: a b c
      a: ; @echo >p; read x <q
      b: ; @read x <p; echo >r; echo met
      c: ; @read x <r; echo >q
    files: {p: {fifo: true}, q: {fifo: true}, r: {fifo: true}}
    args: [-s, -j2]
    expect:
      stdout: |
        met
      stderr: |
        make[1]: warning: -j3 forced in submake: resetting jobserver mode.

  - name: serial-parent-draws-no-warning
    basis: quirk
    note: The manual describes the warning without saying that the parent must be parallel, so a make may give it here.
    rule: A sub-make with its own `-jN` does not warn when its parent is serial.
    makefile: |
      all: ; @$(MAKE) -j3 child
      child: ; @echo child
    args: [-s]
    expect:
      stdout: |
        child
      exact: [stderr]
