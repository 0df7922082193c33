section: 8.2
rule: A backslash quotes a `%` or a backslash before one, and is then removed; other backslashes stay.
cases:
  - name: quoted-percent-in-the-pattern
    cites: [8.2/10, 8.2/12, 8.2/7, 8.2/8]
    makefile: |
      all:
      	@printf '%s\n' '[$(patsubst 5\%%,<%>,5%off 5xoff)]'
    expect:
      stdout: |
        [<off> 5xoff]

  - name: only-a-quoted-percent
    cites: [8.2/10, 8.2/12, 8.2/5, 8.2/8]
    makefile: |
      all:
      	@printf '%s\n' '[$(patsubst a\%,hit,a% ab)]'
    expect:
      stdout: |
        [hit ab]

  - name: quoted-percent-in-the-replacement
    cites: [8.2/10, 8.2/12, 8.2/7]
    makefile: |
      all:
      	@printf '%s\n' '[$(patsubst %.c,\%%.o,a.c)]'
    expect:
      stdout: |
        [%a.o]

  - name: quoted-backslash
    cites: [8.2/11, 8.2/12, 8.2/7, 8.2/8]
    makefile: |
      all:
      	@printf '%s\n' '[$(patsubst d\\%,<%>,d\x dx)]'
      	@printf '%s\n' '[$(patsubst %,d\\%,x)]'
    expect:
      stdout: |
        [<x> dx]
        [d\x]

  - name: three-backslashes
    cites: [8.2/10, 8.2/11, 8.2/12, 8.2/14, 8.2/7, 8.2/8]
    makefile: |
      all:
      	@printf '%s\n' '[$(patsubst a\\\%%,<%>,a\%b a%b)]'
    expect:
      stdout: |
        [<b> a%b]

  - name: harmless-backslashes
    cites: [8.2/13, 8.2/14, 8.2/15, 8.2/7, 8.2/8]
    makefile: |
      all:
      	@printf '%s\n' '[$(patsubst a\b%\\,<%>,a\bc\\ a\bc\ abc\\)]'
    expect:
      stdout: |
        [<c> a\bc\ abc\\]

  - name: text-is-not-unquoted
    cites: [8.2/7, 8.2/12]
    makefile: |
      all:
      	@printf '%s\n' '[$(patsubst %,<%>,a\%b)]'
    expect:
      stdout: |
        [<a\%b>]

  - name: after-the-wildcard-nothing-is-unquoted
    basis: quirk
    note: GNU make stops removing backslashes at the first wildcard, and no real pattern quotes a later `%`.
    makefile: |
      all:
      	@printf '%s\n' '[$(patsubst %\%,<%>,a% b\%)]'
      	@printf '%s\n' '[$(patsubst %,%\%,a)]'
    expect:
      stdout: |
        [a% <b>]
        [a\%]
