section: 5.3.1
rule: With `.ONESHELL` all the lines of a recipe go to one shell.
cases:
  - name: state-carries-over
    cites: [5.3.1/4, 5.3.1/6]
    since: 3.82
    makefile: |
      .ONESHELL:
      all:
      	@cd sub
      	v=kept
      	echo $$v; pwd
    files:
      sub: {dir: true}
    expect:
      stdout: |
        kept
        {{dir}}/sub
  - name: each-target-has-its-own
    cites: [5.3.1/4, 4.9/56, 4.3/2]
    since: 3.82
    makefile: |
      .ONESHELL:
      all: dep
      	@echo "[$$v]"; pwd
      dep:
      	@cd /; export v=kept
      	echo "[$$v]"
    expect:
      stdout: |
        [kept]
        []
        {{dir}}
  - name: prerequisites-do-not-narrow-it
    cites: [5.3.1/4, 4.9/56]
    since: 3.82
    makefile: |
      .ONESHELL: other
      all:
      	@v=kept
      	echo "[$$v]"
      other:
    expect:
      stdout: |
        [kept]
  - name: not-inherited-by-a-sub-make
    cites: [5.3.1/4, 5.3/1, 5.7.1/2, 3.2/10]
    rule: '`.ONESHELL` holds for its own makefile, not for a sub-make''s.'
    makefile: |
      .ONESHELL:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        all:
        	@v=kept
        	@echo "[$$v]"
    expect:
      stdout: |
        make[1]: Entering directory '{{dir}}'
        []
        make[1]: Leaving directory '{{dir}}'
  - name: quotes-span-the-first-two-lines
    cites: [5.3.1/4, 5.3.1/5]
    since: 4.4
    erratum: one-shell-quoted-newline
    note: >-
      The manual says that the whole recipe goes to a single invocation of the shell. If its first line is
      a simple command that ends inside single quotes, GNU make does that, and then gives the lines after
      the first to another shell.
    makefile: |
      .ONESHELL:
      all:
      	@echo 'one
      	two'
    expect:
      stdout: |
        one
        two
    gnu:
      stderr: |
        {{any}}
        {{lines}}
        make: *** [Makefile:3: all] Error 2
      status: 2
