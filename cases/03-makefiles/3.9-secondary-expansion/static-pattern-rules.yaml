section: 3.9
rule: In a static pattern rule the second expansion also has the stem in `$$*`.
cases:
  - name: stem-selects-a-variable
    cites: [3.9/37, 4.12.1/12, 10.5.3/12, 10.5.3/26, 10.5.3/31, 4.3/2, 3.9/4, 6.3.2/3, 6.5/12]
    makefile: |
      .SECONDEXPANSION:
      all: a.out b.out
      a.out b.out: %.out: %.in $$($$*_extra)
      	@echo '$@: $^'
      a_extra = more
      a.in b.in more: ;
    expect:
      stdout: |
        a.out: a.in more
        b.out: b.in
      any_order: true

  - name: percent-inside-a-call
    basis: observed
    makefile: |
      .SECONDEXPANSION:
      a.out: %.out: $$(addprefix %.,x y)
      	@echo $^
      a.x a.y: ;
    expect:
      stdout: |
        a.x a.y

  - name: stem-keeps-its-directory
    cites: [3.9/16, 3.9/37, 4.12.1/8, 10.5.3/26, 10.5.3/56, 10.5.3/31, 3.9/4]
    makefile: |
      .SECONDEXPANSION:
      sub/a.out: %.out: src/$$*.in $$(*F).h
      	@echo $^
      src/sub/a.in a.h: ;
    expect:
      stdout: |
        src/sub/a.in a.h

  - name: earlier-prerequisites
    cites: [3.9/29, 3.9/30, 3.9/37, 3.9/38, 4.12.1/6, 8.13/12, 4.10/4, 3.9/4, 3.9/28]
    since: 4.3
    makefile: |
      .SECONDEXPANSION:
      a.out: x y x
      a.out: %.out: $$(info [$$@] [$$<] [$$^] [$$+] [$$?] [$$*])
      x y: ; @:
    expect:
      stdout: |
        [a.out] [x] [x y] [x y x] [] [a]
