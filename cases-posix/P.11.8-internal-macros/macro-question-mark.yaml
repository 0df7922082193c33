section: P.11.8
rule: "`$?` lists the prerequisites that are newer than the target."
cases:
  - name: only-the-newer
    makefile: |
      .POSIX:
      out: a b c
      	@echo $?
    files:
      out: {age: 20}
      a: {age: 10}
      b: {age: 30}
      c: {age: 10}
    expect:
      stdout: |
        a c
  - name: missing-target
    makefile: |
      .POSIX:
      out: a b
      	@echo $?
    files:
      a: ""
      b: ""
    expect:
      stdout: |
        a b
  - name: prerequisite-just-made
    makefile: |
      .POSIX:
      out: a b
      	@echo $?
      b:
      	@touch b
    files:
      out: {age: 10}
      a: {age: 20}
    expect:
      stdout: |
        b
    writes: [b]
  - name: prerequisite-without-a-file
    makefile: |
      .POSIX:
      out: a force
      	@echo $?
      force:
    files:
      out: {age: 10}
      a: {age: 20}
    expect:
      stdout: |
        force
  - name: inference-rule
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      x.out: header
      .in.out:
      	@echo $?
    files:
      x.out: {age: 20}
      x.in: {age: 10}
      header: {age: 30}
    args: [x.out]
    expect:
      stdout: |
        x.in
  - name: inference-rule-with-an-old-source
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      x.out: header
      .in.out:
      	@echo $?
    files:
      x.out: {age: 20}
      x.in: {age: 30}
      header: {age: 10}
    args: [x.out]
    expect:
      stdout: |
        header
  - name: inference-rule-with-both-newer
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      x.out: header
      .in.out:
      	@printf '%s\n' $? | sort
    files:
      x.out: {age: 20}
      x.in: {age: 10}
      header: {age: 10}
    args: [x.out]
    expect:
      stdout: |
        header
        x.in
