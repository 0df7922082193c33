section: 6.14
rule: A recipe prefix holds for all rules read until `.RECIPEPREFIX` changes again.
since: 3.82
cases:
  - name: changed-and-cleared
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
