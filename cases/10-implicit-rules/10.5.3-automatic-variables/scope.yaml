section: 10.5.3
rule: Automatic variables have values in recipes only, and afresh for each target.
cases:
  - name: empty-in-target-list
    makefile: |
      out$@: ; @echo $@
    args: [out]
    expect:
      stdout: |
        out
  - name: empty-in-prerequisites
    makefile: |
      out: $@.src ; @echo $^
    files: {.src: "", out.src: ""}
    expect:
      stdout: |
        .src
  - name: through-recursive-not-simple-variable
    makefile: |
      lazy = $@
      eager := $@
      a b: ; @echo '[$(lazy)][$(eager)]'
    args: [a, b]
    expect:
      stdout: |
        [a][]
        [b][]
  - name: empty-in-conditional
    makefile: |
      out:
      ifeq ($@,out)
      	@echo set
      else
      	@echo empty
      endif
    expect:
      stdout: |
        empty
  - name: secondary-expansion
    makefile: |
      .SECONDEXPANSION:
      out: $$@.src ; @echo $^
    files: {out.src: ""}
    expect:
      stdout: |
        out.src
  - name: bracketed-and-computed-names
    makefile: |
      n = <
      out: a.x ; @echo $(@) ${<} $($(n)) $(^:.x=.y)
    files: {a.x: ""}
    expect:
      stdout: |
        out a.x a.x a.y
