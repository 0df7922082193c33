section: P.11.2
rule: A relative pathname starts at the working directory, not at the makefile's.
cases:
  - name: makefile-in-another-directory
    files:
      sub/main.mk: |
        .POSIX:
        include part.mk
        all:
        	@echo $(V)
      part.mk: "V = working\n"
      sub/part.mk: "V = beside\n"
    args: [-f, sub/main.mk]
    expect:
      stdout: |
        working
  - name: from-an-included-file
    makefile: |
      .POSIX:
      include sub/outer.mk
      all:
      	@echo $(V)
    files:
      sub/outer.mk: "include part.mk\n"
      part.mk: "V = working\n"
      sub/part.mk: "V = beside\n"
    expect:
      stdout: |
        working
  - name: absolute
    makefile: |
      .POSIX:
      include {{dir}}/part.mk
      all:
      	@echo $(V)
    files:
      part.mk: "V = included\n"
    expect:
      stdout: |
        included
