section: 3.3
rule: The option `-I-` forgets the include directories set so far, the default ones too.
since: 4.4
cases:
  - name: earlier-go-and-later-stay
    cites: [3.3/20, 9.8/44, 3.3/25, 6.5/12, 3.3/16]
    makefile: |
      -include a.mk b.mk
      all:
      	@echo '[$(a)] [$(b)]'
    files:
      one/a.mk: |
        a = one
      two/b.mk: |
        b = two
    args: [-I, one, -I-, -I, two]
    expect:
      stdout: |
        [] [two]

  - name: defaults-go
    cites: [3.3/18, 3.3/19, 3.3/20, 8.3/10, 3.3/16]
    makefile: |
      all:
      	@echo '[$(notdir $(.INCLUDE_DIRS))]'
    files:
      lib: {dir: true}
    args: [-I-, -I, lib]
    expect:
      stdout: |
        [lib]
