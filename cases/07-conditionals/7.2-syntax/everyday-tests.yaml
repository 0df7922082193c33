section: 7.2
rule: The test of a conditional may be any expansion, and its lines may hold any makefile text.
cases:
  - name: goals-decide-an-include
    cites: [7.2/12, 7.2/47, 8.2/30, 9.2/12, 10.5.3/12, 3.3/1, 8.2/29, 8.2/32, 3.5/5, 3.5/6, 9.2/8, 3.3/22, 7.2/11, 6.5/12]
    makefile: |
      ifeq ($(filter clean,$(MAKECMDGOALS))$(findstring help,$(MAKECMDGOALS)),)
      include deps.mk
      endif
      all clean: ; @echo '$@ [$(v)]'
      deps.mk: ; @echo 'v = deps' >$@
    steps:
      - args: [clean]
        expect:
          stdout: |
            clean []
      - expect:
          stdout: |
            all [deps]
        writes: [deps.mk]
  - name: command-with-quotes-and-parentheses
    cites: [7.2/11, 8.1/9, 8.14/3, 7.2/12, 8.14/5]
    makefile: |
      ifeq ($(shell (echo "a b") | tr ' ' "="),a=b)
      r = yes
      endif
      all: ; @echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: number-sign-in-a-call
    cites: [3.1/19, 7.2/11, 7.2/36, 7.2/18, 8.2/29, 7.2/17, 3.1/17]
    since: 4.3
    makefile: |
      v = a\#b
      ifneq ($(findstring #,$(v)),) # a comment
      r = yes
      endif
      all: ; @echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: colon-and-semicolon-in-the-arguments
    cites: [7.2/11, 7.2/12, 7.2/8]
    makefile: |
      v = c:/a;d:/b
      ifeq ($(v),c:/a)
      r = short
      else ifeq ($(v),c:/a;d:/b)
      r = long
      endif
      all: ; @echo '[$(r)]'
    expect:
      stdout: |
        [long]
  - name: comment-touches-the-directive
    cites: [7.2/36, 7.2/40, 7.2/20, 7.2/21]
    makefile: |
      ifdef unset# one
      r = first
      else# two
      r = second
      endif# three
      all: ; @echo '[$(r)]'
    expect:
      stdout: |
        [second]
  - name: comment-after-else-looks-like-a-test
    cites: [7.2/40, 7.1/9, 7.2/12]
    makefile: |
      ifeq (a,b)
      else # ifeq (a,b)
      r = yes
      endif # ifeq (a,b)
      all: ; @echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: chain-inside-a-chain
    cites: [7.2/5, 7.2/6, 7.2/7, 7.2/12, 7.2/20, 6.6/3, 9.5/1, 7.2/11, 7.2/21]
    makefile: |
      ifeq ($(os),a)
        ifdef unset
        else ifdef unset
        endif
        r += a
      else ifeq ($(os),b)
        ifdef os
          r += b
        else ifdef os
          r += wrong
        endif
      else
        r += other
      endif
      all: ; @echo '[$(r)]'
    steps:
      - args: [os=a]
        expect: {stdout: "[a]\n"}
      - args: [os=b]
        expect: {stdout: "[b]\n"}
      - expect: {stdout: "[other]\n"}
  - name: taken-branch-does-not-affect-the-next-conditional
    cites: [7.2/6, 7.1/14, 7.2/12, 6.6/3]
    makefile: |
      ifeq (a,a)
      r += 1
      else
      endif
      ifeq (a,b)
      else ifeq (a,a)
      r += 2
      else
      endif
      ifeq (a,b)
      else
      r += 3
      endif
      all: ; @echo '[$(r)]'
    expect:
      stdout: |
        [1 2 3]
  - name: each-branch-defines-the-variable
    cites: [7.2/6, 7.2/42, 6.8/5, 7.2/20, 9.5/1, 6.8/4, 7.2/21, 5.8/15, 5.8/17, 5.2/1]
    makefile: |
      ifdef loud
      define say
      echo loud
      endef
      else
      define say
      @echo quiet
      endef
      endif
      all: ; $(say)
    steps:
      - expect: {stdout: "quiet\n"}
      - args: [loud=1]
        expect: {stdout: "echo loud\nloud\n"}
  - name: continued-shell-else-in-a-skipped-rule
    cites: [7.2/42, 5.1.1/3, 3.8/3, 7.2/20, 7.2/21, 6.5/12]
    makefile: |
      ifdef unset
      other:
      	if true; then :; \
      else \
      :; fi
      v = wrong
      endif
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        []
  - name: substitution-reference-in-braces
    cites: [7.2/11, 6.3.1/2, 7.2/12, 8.2/56]
    makefile: |
      v = a.c
      ifeq (${v:.c=.o},${firstword a.o b.o})
      r = yes
      endif
      all: ; @echo '[$(r)]'
    expect:
      stdout: |
        [yes]
  - name: last-line-has-no-newline
    rule: An `endif` or `endef` may be the last text of a file, without a newline.
    basis: observed
    makefile: |
      include a.mk b.mk
      all: ; @echo '[$(a)] [$(b)]'
    files:
      a.mk: "ifndef unset\na = 1\nendif"
      b.mk: "define b\n2\nendef"
    expect:
      stdout: |
        [1] [2]
  - name: lines-end-in-carriage-returns
    basis: observed
    rule: Conditionals and `define` work in a makefile whose lines end in a carriage return and a newline.
    makefile: "v = a\r\nifeq ($(v),a)\r\ndefine w\r\nyes\r\nendef\r\nelse\r\nw = no\r\nendif\r\nall: ; @echo '[$(w)]'\r\n"
    expect:
      stdout: |
        [yes]
  - name: skipped-special-targets-do-nothing
    cites: [7.2/42, 7.2/20, 7.2/21, 5.2/1, 5.3/2]
    makefile: |
      ifdef unset
      .SILENT:
      .ONESHELL:
      .DEFAULT_GOAL := other
      endif
      all:
      	v=1
      	@echo "[$$v]"
    expect:
      stdout: |
        v=1
        []
