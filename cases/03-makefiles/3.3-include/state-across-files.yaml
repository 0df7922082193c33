section: 3.3
rule: An included file is read as part of the makefile, and shares its state.
cases:
  - name: recipe-prefix-outlasts-the-file
    cites: [3.3/11, 6.14/24, 6.14/21, 9.2/8, 3.3/1]
    makefile: |
      include part.mk
      all: first
      >@echo all
    files:
      part.mk: |
        .RECIPEPREFIX = >
        first:
        >@echo first
    args: [all]
    expect:
      stdout: |
        first
        all

  - name: conditional-in-the-file-leaves-the-outer-one-open
    cites: [7.2/6, 7.2/47, 3.3/11, 7.2/20, 7.2/31, 6.6/3, 3.3/1]
    makefile: |
      ifndef unset
      include part.mk
      v += after
      else
      v += wrong
      endif
      all: ; @echo $(v)
    files:
      part.mk: |
        ifdef unset
        v += wrong
        else
        v += inner
        endif
    expect:
      stdout: |
        inner after

  - name: list-is-expanded-before-the-first-file-is-read
    cites: [3.3/8, 3.3/9, 6/4]
    makefile: |
      next = b.mk
      include a.mk $(next)
      all: ; @echo $(v)
    files:
      a.mk: |
        next = c.mk
      b.mk: |
        v = b
      c.mk: |
        v = c
    expect:
      stdout: |
        b

  - name: optional-does-not-extend-to-nested-includes
    cites: [3.3/23, 3.3/25, 3.3/1]
    makefile: |
      -include outer.mk
      all: ; @echo built
    files:
      outer.mk: |
        include inner.mk
    steps:
      - expect:
          stderr: |
            outer.mk:1: inner.mk: No such file or directory
            make: *** No rule to make target 'inner.mk'.  Stop.
          status: 2
      - files: {inner.mk: ""}
        expect:
          stdout: |
            built

  - name: each-file-finds-its-own-directory
    cites: [3.3/11, 6.14/3, 6.14/4, 3.3/25, 6.6/3, 8.2/61, 8.3/6, 3.3/1, 6.5/6, 6.6/9, 6.2.2/4, 8.3/7]
    makefile: |
      include one/part.mk two/part.mk
      all: ; @echo $(dirs)
    files:
      one/part.mk: |
        dirs := $(dirs) $(dir $(lastword $(MAKEFILE_LIST)))
        -include absent.mk
        include one/deep/part.mk
      one/deep/part.mk: |
        dirs += $(dir $(lastword $(MAKEFILE_LIST)))
      two/part.mk: |
        dirs += $(dir $(lastword $(MAKEFILE_LIST)))
    expect:
      stdout: |
        one/ one/deep/ two/
