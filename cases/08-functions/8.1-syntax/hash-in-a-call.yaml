section: 3.1
rule: A number sign inside a call does not start a comment.
since: 4.3
cases:
  - name: plain
    cites: [3.1/19, 6.2.2/20, 8.2/2, 3.1/14, 6.2.2/4]
    makefile: |
      x := $(subst #,-,a#b) # a comment
      all:
      	@echo '[$(x)]'
    expect:
      stdout: |
        [a-b ]

  - name: backslash-stays
    cites: [3.1/19, 8.1/15, 8.2/2, 6.2.2/4]
    makefile: |
      x := $(subst a,o,a\#b)
      all:
      	@printf '%s\n' '[$(x)]'
    expect:
      stdout: |
        [o\#b]
