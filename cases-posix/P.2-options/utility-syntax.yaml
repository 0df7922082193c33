section: P.2
rule: Options follow the utility syntax guidelines.
cases:
  - name: grouped-letters
    makefile: |
      .POSIX:
      all:
      	false
      	echo after
    args: [-is]
    expect:
      stdout: |
        after
      stderr: |
        {{lines}}
  - name: separate-letters
    makefile: |
      .POSIX:
      all:
      	false
      	echo after
    args: [-i, -s]
    expect:
      stdout: |
        after
      stderr: |
        {{lines}}
  - name: group-ends-in-an-option-with-an-argument
    files:
      other.mk: |
        .POSIX:
        all:
        	echo other
    args: [-sf, other.mk]
    expect:
      stdout: |
        other
  - name: argument-joined-to-its-option
    files:
      other.mk: |
        .POSIX:
        all:
        	@echo other
    args: [-fother.mk]
    expect:
      stdout: |
        other
  - name: two-hyphens-end-the-options
    makefile: |
      .POSIX:
      first:
      	@echo first
      second:
      	echo second
    args: [-s, "--", second]
    expect:
      stdout: |
        second
  - name: missing-option-argument
    makefile: |
      .POSIX:
      all:
      	@echo ran
    steps:
      - args: [-f, Makefile]
        expect:
          stdout: |
            ran
      - args: [-f]
        expect:
          stderr: |
            {{make}}: option requires an argument{{any}}
            {{lines}}
          status: 2
