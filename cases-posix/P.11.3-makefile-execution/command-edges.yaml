section: P.11.3
rule: A command may be empty or begin with blanks, and its prefixes hold for it alone.
cases:
  - name: expands-to-nothing
    makefile: |
      .POSIX:
      E =
      all:
      	@$(E)
      	@echo after
    expect:
      stdout: |
        after

  - name: blanks-after-the-prefix
    makefile: |
      .POSIX:
      all:
      	@  echo one
      	-@	echo two
    expect:
      stdout: |
        one
        two

  - name: prefix-does-not-reach-the-next-target
    makefile: |
      .POSIX:
      all: a b
      a:
      	+@echo ran >a
      b:
      	echo ran >b
    args: [-n]
    expect:
      stdout: |
        {{any}}echo ran >a
        {{any}}echo ran >b
      files: {a: "ran\n"}
      absent: [b]

  - name: prefixes-hold-for-each-target-of-a-rule
    makefile: |
      .POSIX:
      all: a b
      a b:
      	-@false
      	@echo $@
    expect:
      stdout: |
        a
        b
      stderr: |
        {{lines}}

  - name: killed-command-is-ignored
    makefile: |
      .POSIX:
      all:
      	-@kill -s KILL $$$$
      	@echo after
    expect:
      stdout: |
        after
      stderr: |
        {{lines}}

  - name: percent-signs-are-written-as-they-are
    makefile: |
      .POSIX:
      all:
      	: %s %d %n
    expect:
      stdout: |
        {{any}}: %s %d %n
