section: 8.2
rule: The patterns of `filter` and `filter-out` use `%` and backslash as those of `patsubst` do.
cases:
  - name: quoted-percent
    since: 4.0
    makefile: |
      all:
      	@printf '%s\n' '[$(filter 5\%,5% 50 5\%)]'
      	@printf '%s\n' '[$(filter-out 5\%,5% 50 5\%)]'
    expect:
      stdout: |
        [5%]
        [50 5\%]

  - name: quoted-backslash
    makefile: |
      all:
      	@printf '%s\n' '[$(filter d\\%,d\x dx)]'
    expect:
      stdout: |
        [d\x]

  - name: second-percent-is-plain
    makefile: |
      all:
      	@echo '[$(filter %a%,bab ba%)]'
    expect:
      stdout: |
        [ba%]

  - name: percent-in-the-text-is-plain
    makefile: |
      all:
      	@echo '[$(filter a.c,%.c)]'
    expect:
      stdout: |
        []

  - name: shell-wildcards-are-plain
    makefile: |
      all:
      	@echo '[$(filter *.c ?,a.c b *.c)]'
    expect:
      stdout: |
        [*.c]
