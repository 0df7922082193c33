section: 5.7.1
rule: A line that mentions `$(MAKE)` runs under `-t` and `-q`, and the sub-make inherits the option.
cites: [5.7.1/12, 5.7.1/13, 5.7.1/15, 9.3/19, 10.5.3/12, 9.8/105, 9.3/18, 5.7.3/1, 5.7.3/5, 5.7.1/2]
cases:
  - name: sub-make-touches
    makefile: |
      sub-build:
      	@cd sub && $(MAKE)
    files:
      sub/Makefile: |
        out:
        	echo built >$@
    args: [-t, --no-print-directory]
    expect:
      stdout: |
        touch out
        {{lines}}
      files: {sub/out: ""}
    writes: [sub-build]
  - name: other-lines-do-not-run-under-touch
    basis: observed
    makefile: |
      all:
      	@echo never >log
      	@$(MAKE) inner
      inner:
      	echo built >$@
    args: [-t, --no-print-directory]
    expect:
      stdout: |
        touch inner
        touch all
      files: {inner: "", all: ""}
      absent: [log]
  - name: sub-make-answers-the-question
    since: 4.2
    basis: observed
    makefile: |
      all:
      	@$(MAKE) out
      out: in
      	cp in out
    files:
      in: {age: 60}
      out: {age: 30}
    steps:
      - args: [-q, --no-print-directory]
        expect: {}
      - files:
          in: |
            new
        args: [-q, --no-print-directory]
        expect:
          status: 1
          exact: [status]
          files: {out: ""}
