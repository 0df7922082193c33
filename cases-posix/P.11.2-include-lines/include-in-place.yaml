section: P.11.2
rule: The file that an include line names is read as if it stood in place of the line.
cases:
  - name: macros
    makefile: |
      .POSIX:
      include part.mk
      all:
      	@echo $(V)
    files:
      part.mk: "V = included\n"
    expect:
      stdout: |
        included
  - name: rules
    makefile: |
      .POSIX:
      all: part
      include part.mk
    files:
      part.mk: |
        part:
        	@echo part
    expect:
      stdout: |
        part
  - name: between-two-definitions
    makefile: |
      .POSIX:
      V = before
      W = before
      include part.mk
      W = after
      all:
      	@echo $(V) $(W)
    files:
      part.mk: |
        V = included
        W = included
    expect:
      stdout: |
        included after
  - name: gives-the-default-target
    makefile: |
      .POSIX:
      include part.mk
      later:
      	@echo later
    files:
      part.mk: |
        first:
        	@echo first
    expect:
      stdout: |
        first
  - name: same-file-twice
    makefile: |
      .POSIX:
      N = a
      include part.mk
      N = b
      include part.mk
      all: a b
    files:
      part.mk: |
        $(N):
        	@echo $@
    args: [all]
    expect:
      stdout: |
        a
        b
  - name: missing-file-is-an-error
    makefile: |
      .POSIX:
      include part.mk
      all:
      	@echo ran
    files:
      part.mk: ""
    steps:
      - expect:
          stdout: |
            ran
      - remove: [part.mk]
        expect:
          stderr: |
            Makefile:2: part.mk: No such file or directory
            make: *** No rule to make target 'part.mk'.  Stop.
          status: 2
