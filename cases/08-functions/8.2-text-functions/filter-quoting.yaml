section: 8.2
rule: The patterns of `filter` and `filter-out` use `%` and backslash as those of `patsubst` do.
cases:
  - name: quoted-percent
    cites: [8.2/33, 8.2/10, 8.2/12, 8.2/36, 8.2/32]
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
    cites: [8.2/33, 8.2/11, 8.2/12, 8.2/32]
    makefile: |
      all:
      	@printf '%s\n' '[$(filter d\\%,d\x dx)]'
    expect:
      stdout: |
        [d\x]

  - name: second-percent-is-plain
    cites: [8.2/33, 8.2/9, 8.2/32]
    makefile: |
      all:
      	@echo '[$(filter %a%,bab ba%)]'
    expect:
      stdout: |
        [ba%]

  - name: percent-in-the-text-is-plain
    cites: [8.2/32, 8.2/33]
    makefile: |
      all:
      	@echo '[$(filter a.c,%.c)]'
    expect:
      stdout: |
        []

  - name: shell-wildcards-are-plain
    cites: [8.2/32, 8.2/33]
    makefile: |
      all:
      	@echo '[$(filter *.c ?,a.c b *.c)]'
    expect:
      stdout: |
        [*.c]
