section: P.11
rule: A target that this run has made is up to date from then on, whatever its file is like.
cases:
  - name: shared-prerequisite-without-a-file
    makefile: |
      .POSIX:
      all: a b
      a b: shared
      	@echo $@
      shared:
      	@echo shared
    expect:
      stdout: |
        shared
        a
        b
  - name: listed-twice
    makefile: |
      .POSIX:
      all: part part
      part:
      	@echo part
    expect:
      stdout: |
        part
  - name: file-is-still-old
    makefile: |
      .POSIX:
      all: a b
      a b: stale
      	@echo $@
      stale: in
      	@echo stale
    files:
      stale: {age: 20}
      in: {age: 10}
    expect:
      stdout: |
        stale
        a
        b
  - name: operand-that-was-a-prerequisite
    makefile: |
      .POSIX:
      all: part
      part:
      	@echo part >>log
    args: [all, part]
    expect:
      stdout: |
        {{lines}}
      files: {log: "part\n"}
