section: 5.3
rule: A recipe line does what it would do in a new shell, whatever shortcut make takes.
cases:
  - name: builtins-without-special-characters
    since: 4.3
    cites: [5.3/1, 5/3]
    makefile: |
      all:
      	@type cd
      	@ulimit -f
      	@times
      	@getopts a name -a
      	@unalias -a
      	@echo done
    expect:
      stdout: |
        {{lines}}
        done
  - name: program-written-by-an-earlier-line
    cites: [5.3/1, 6.10/10, 5.7/7, 6.2.2/4, 6.10/2, 6.10/3]
    makefile: |
      PATH := $(CURDIR)/one:$(CURDIR)/two:$(PATH)
      all:
      	@mytool
      	@cp new one/mytool
      	@mytool
    files:
      one: {dir: true}
      two/mytool: {text: "#!/bin/sh\necho old\n", mode: 755}
      new: {text: "#!/bin/sh\necho new\n", mode: 755}
    writes: [one/mytool]
    expect:
      stdout: |
        old
        new
  - name: unexecutable-file-earlier-on-the-path
    cites: [5.3/1, 6.10/10, 5.7/7, 6.2.2/4, 6.10/2, 6.10/3]
    makefile: |
      PATH := $(CURDIR)/one:$(CURDIR)/two:$(PATH)
      all:
      	@mytool
    files:
      one/mytool: "not a program\n"
      two/mytool: {text: "#!/bin/sh\necho found\n", mode: 755}
    expect:
      stdout: |
        found
  - name: script-without-interpreter-line-on-the-path
    cites: [5.3/1, 6.10/10, 5.7/7, 6.2.2/4, 6.10/2, 6.10/3]
    makefile: |
      PATH := $(CURDIR)/bin:$(PATH)
      all:
      	@mytool 'a b' c
    files:
      bin/mytool: {text: "echo \"$# [$1]\"\n", mode: 755}
    expect:
      stdout: |
        2 [a b]
  - name: relative-path-entry-after-the-directory-option
    cites: [5.3/1, 6.10/10, 9.8/6]
    env: {PATH: "bin:/usr/bin:/bin"}
    files:
      sub/Makefile: "all: ; @mytool\n"
      bin/mytool: {text: "#!/bin/sh\necho outer\n", mode: 755}
      sub/bin/mytool: {text: "#!/bin/sh\necho inner\n", mode: 755}
    args: [-s, -C, sub]
    expect:
      stdout: |
        inner
  - name: assignment-on-a-continued-line
    cites: [5.3/1, 5.1.1/3, 5.1.1/5, 5.1.1/7]
    makefile: |
      all:
      	@v=one \
      	  w=two \
      	  sh show
    files: {show: "echo $v $w\n"}
    expect:
      stdout: |
        one two
  - name: command-of-many-kilobytes
    cites: [5.3/1, 3.1.1/2, 8.6/6, 8.6/9, 6.1/9, 6.2.2/4]
    makefile: |
      d = 0 1 2 3 4 5 6 7 8 9
      words := $(foreach a,$d,$(foreach b,$d,$(foreach c,$d,dir/some-long-file-name-$a$b$c.o)))
      all:
      	@set -- $(words); echo $$#
      	@sh -c 'echo $$#' sh $(words)
    expect:
      stdout: |
        1000
        1000
  - name: environment-shell-runs-no-recipe
    cites: [5.3.2/2, 5.3.2/5, 6.10/16, 6.10/4]
    rule: The `SHELL` of the environment does not run recipes, even under `-e`.
    makefile: |
      all:
      	@v=right; echo $$v
    env: {SHELL: ./interp}
    files:
      interp: {text: "#!/bin/sh\necho wrong\n", mode: 755}
    args: [-e]
    expect:
      stdout: |
        right
