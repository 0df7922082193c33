section: 3.3
rule: The directive `sinclude` is another name for `-include`.
cites: [3.3/22, 3.3/25, 3.3/26, 10.5.3/12, 3.5/6]
cases:
  - name: present-absent-and-remade
    makefile: |
      all:
      	@echo '[$(x)] [$(y)]'
      sinclude absent.mk part.mk made.mk
      made.mk:
      	@echo 'y = made' >$@
    files:
      part.mk: |
        x = read
    expect:
      stdout: |
        [read] [made]
      exact: [stderr]
    writes: [made.mk]
