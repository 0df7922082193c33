section: P.11.6
rule: An inference rule applies only to whole suffixes, and each target gets its own source and internal macros.
cases:
  - name: suffix-begins-another
    makefile: |
      .POSIX:
      .SUFFIXES: .i .in .ou .out
      all: x.out y.ou
      .i.ou:
      	@echo short $<
      .in.out:
      	@echo long $<
    files:
      x.i: ""
      x.in: ""
      y.i: ""
      y.in: ""
    expect:
      stdout: |
        long x.in
        short y.i

  - name: suffix-ends-another
    makefile: |
      .POSIX:
      .SUFFIXES: .in .t .out
      .in.t:
      	@echo short $*
      .in.out:
      	@echo long $*
    files:
      x.in: ""
      x.ou.in: ""
    args: [x.out]
    expect:
      stdout: |
        long x

  - name: existing-file-needs-no-source
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      all: x.out
      	@echo all
      .in.out:
      	@echo inferred
    files:
      x.out: ""
    expect:
      stdout: |
        all

  - name: redefinition-replaces-every-line
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      .in.out:
      	@echo one
      	@echo two
      .in.out:
      	@echo three
    files:
      x.in: ""
    args: [x.out]
    expect:
      stdout: |
        three
      stderr: |
        {{lines}}

  - name: unknown-suffixes-give-a-target-rule
    makefile: |
      .POSIX:
      all: .one.two
      .one.two: part
      	@echo $@
      part:
      	@echo part
    expect:
      stdout: |
        part
        .one.two

  - name: macros-survive-an-inferred-prerequisite
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      x.out: y.out
      .in.out:
      	@echo $@ $< $*
    files:
      x.in: ""
      y.in: ""
    expect:
      stdout: |
        y.out y.in y
        x.out x.in x

  - name: shared-prerequisites-gain-no-source
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      all: x.out y.out
      x.out y.out: header
      .in.out:
      	@echo $@ $?
    files:
      header: {age: 30}
      x.out: {age: 20}
      y.out: {age: 20}
      x.in: {age: 10}
      y.in: {age: 10}
    expect:
      stdout: |
        x.out x.in
        y.out y.in
