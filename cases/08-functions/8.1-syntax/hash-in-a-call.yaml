section: 3.1
rule: A number sign inside a call does not start a comment.
since: 4.3
cites: [3.1/19, 6.2.2/20]
cases:
  - name: plain
    makefile: |
      x := $(subst #,-,a#b) # a comment
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a-b ]

  - name: backslash-stays
    basis: observed
    makefile: |
      x := $(subst a,o,a\#b)
      all:
      	@printf '%s\n' '[$(x)]'
    expect:
      stdout: |
        [o\#b]
