section: 5.4.2
rule: What `$(shell)` writes to standard error is held back with the rest of the output.
basis: observed
cases:
  - name: follows-its-target
    since: 4.0
    makefile: |
      all: a b c
      a:
      	@read x <p; echo a >&2
      b:
      	@$(shell echo from-shell >&2; echo >p)read x <q
      c: a
      	@echo >q
    files: {p: {fifo: true}, q: {fifo: true}}
    args: [-j2, -Otarget]
    expect:
      stderr: |
        a
        from-shell
      exact: [stderr]
