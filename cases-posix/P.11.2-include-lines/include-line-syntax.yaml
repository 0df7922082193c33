section: P.11.2
rule: The pathname follows `include` and blanks; a comment is dropped and macros are expanded.
cases:
  - name: tab-and-spaces
    makefile: |
      .POSIX:
      include	  part.mk
      all:
      	@echo $(V)
    files:
      part.mk: "V = included\n"
    expect:
      stdout: |
        included
  - name: comment
    makefile: |
      .POSIX:
      include part.mk   # other.mk
      all:
      	@echo $(V)
    files:
      part.mk: "V = included\n"
    expect:
      stdout: |
        included
  - name: macro
    makefile: |
      .POSIX:
      NAME = part
      include $(NAME).mk
      all:
      	@echo $(V)
    files:
      part.mk: "V = included\n"
    expect:
      stdout: |
        included
  - name: macro-as-it-is-at-that-line
    makefile: |
      .POSIX:
      NAME = part.mk
      include $(NAME)
      NAME = other.mk
      all:
      	@echo $(V)
    files:
      part.mk: "V = included\n"
    expect:
      stdout: |
        included
  - name: empty-macro-is-no-field
    makefile: |
      .POSIX:
      NONE =
      include part.mk $(NONE)
      all:
      	@echo $(V)
    files:
      part.mk: "V = included\n"
    expect:
      stdout: |
        included
  - name: word-without-a-blank-is-no-include
    makefile: |
      .POSIX:
      include=macro
      includes: ; @echo $(include)
    expect:
      stdout: |
        macro
