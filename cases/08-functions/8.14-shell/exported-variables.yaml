section: 8.14
rule: Exported variables are in the environment of the command that `shell` runs.
cases:
  - name: exported-or-not
    cites: [8.14/13, 5.7.2/5, 5.7.2/31, 8.14/3, 8.14/5, 5.7.2/19]
    since: 4.4
    makefile: |
      export A = $(word)
      B = private
      word = public
      all:
      	@echo '[$(shell echo "$$A/$$B")]'
    expect:
      stdout: |
        [public/]

  - name: inherited
    cites: [8.14/13, 5.7.2/5, 8.14/3, 8.14/5, 6.10/10]
    makefile: |
      all:
      	@echo '[$(shell echo $$A)]'
    env: {A: outside}
    expect:
      stdout: |
        [outside]

  - name: inherited-and-changed
    cites: [8.14/13, 5.7.2/5, 6.10/3, 8.14/3, 8.14/5, 6.10/10]
    since: 4.4
    makefile: |
      A = inside
      all:
      	@echo '[$(shell echo $$A)]'
    env: {A: outside}
    expect:
      stdout: |
        [inside]

  - name: unexported
    basis: observed
    since: 4.4
    makefile: |
      unexport A
      all:
      	@echo '[$(shell echo "$$A")]'
    env: {A: outside}
    expect:
      stdout: |
        []

  - name: command-line
    cites: [8.14/13, 5.7.2/5, 6.10/3, 8.14/3, 8.14/5, 6.10/10, 9.5/1]
    since: 4.4
    makefile: |
      all:
      	@echo '[$(shell echo $$A)]'
    args: [A=arg]
    expect:
      stdout: |
        [arg]

  - name: target-specific
    cites: [8.14/13, 6.11/5, 6.11/7, 8.14/3, 9.2/9, 8.14/5]
    since: 4.4
    makefile: |
      one: export A = local
      one two:
      	@echo '[$(shell echo $$A)]'
    args: [one, two]
    expect:
      stdout: |
        [local]
        []

  - name: value-at-the-time
    cites: [8.14/6, 8.14/13, 8.14/3, 8.14/5, 5.7.2/19, 6.2.2/4]
    since: 4.4
    makefile: |
      export A = one
      x := $(shell echo $$A)
      A = two
      all:
      	@echo '[$(x) $(shell echo $$A)]'
    expect:
      stdout: |
        [one two]

  - name: shell-is-exported-on-request
    cites: [8.14/13, 5.7.2/8, 8.14/3, 8.14/5, 5.7.2/19]
    since: 4.4
    makefile: |
      export SHELL = /bin/sh
      all:
      	@echo '[$(shell echo $$SHELL)]'
    env: {SHELL: /users/shell}
    expect:
      stdout: |
        [/bin/sh]
