section: P.11.2
rule: An included file may be empty, and only files that are open count towards the depth.
cases:
  - name: only-comments
    makefile: |
      .POSIX:
      include part.mk
      all:
      	@echo ran
    files:
      part.mk: |
        # comment
    expect:
      stdout: |
        ran

  - name: twenty-in-a-row
    makefile: |
      .POSIX:
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      include part.mk
      all:
      	@echo $(V)
    files:
      part.mk: |
        V = included
    expect:
      stdout: |
        included

  - name: from-standard-input
    files:
      part.mk: |
        V = included
    args: [-f, "-"]
    stdin: ".POSIX:\ninclude part.mk\nall:\n\t@echo $(V)\n"
    expect:
      stdout: |
        included

  - name: ends-the-rule-before-it
    makefile: |
      .POSIX:
      all: part
      	@echo all
      include part.mk
    files:
      part.mk: |
        part:
        	@echo part
    expect:
      stdout: |
        part
        all

  - name: substitution-in-the-name
    makefile: |
      .POSIX:
      V = part.c
      include $(V:.c=.mk)
      all:
      	@echo $(W)
    files:
      part.mk: |
        W = included
    expect:
      stdout: |
        included
