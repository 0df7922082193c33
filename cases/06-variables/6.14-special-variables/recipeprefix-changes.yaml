section: 6.14
rule: A recipe prefix holds for all rules read until `.RECIPEPREFIX` changes again.
since: 3.82
cases:
  - name: changed-and-cleared
    cites: [6.14/22, 6.14/24, 4.3/2]
    makefile: |
      all: a b c d
      a:
      	@echo 'a'
      .RECIPEPREFIX = >
      b:
      >@echo b
      .RECIPEPREFIX = !
      c:
      !@echo c
      .RECIPEPREFIX =
      d:
      	@echo 'd'
    expect:
      stdout: |
        a
        b
        c
        d
      any_order: true
  - name: carries-into-and-out-of-includes
    cites: [6.14/21, 6.14/24, 3.3/1, 9.2/8, 4.3/2]
    makefile: |
      .RECIPEPREFIX = >
      include part.mk
      all: dep
      !@echo all
    files:
      part.mk: |
        dep:
        >@echo dep
        .RECIPEPREFIX = !
    args: [all]
    expect:
      stdout: |
        dep
        all
  - name: old-prefix-is-an-error
    cites: [6.14/21, 6.14/23, B/11, B/14, 9/7]
    makefile: |
      .RECIPEPREFIX = >
      all:
      >@echo ok
    steps:
      - expect:
          stdout: |
            ok
      - makefile: |
          .RECIPEPREFIX = >
          all:
          	@echo ok
        expect:
          stderr: |
            Makefile:3: *** missing separator.  Stop.
          status: 2
