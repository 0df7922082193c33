section: 10.5.3
rule: Automatic variables have values in recipes only, and afresh for each target.
cases:
  - name: empty-in-target-list
    cites: [10.5.3/7, 10.5.3/12, 9.2/8]
    makefile: |
      out$@: ; @echo $@
    args: [out]
    expect:
      stdout: |
        out
  - name: empty-in-prerequisites
    cites: [10.5.3/6, 10.5.3/8, 10.5.3/9, 10.5.3/26, 10.5.3/53, 10.5.3/34, 10.5.1/8, 8.2/39, 9.2/8]
    makefile: |
      %.up: $*.src $(@F).more ; @echo $(sort $^)
    files:
      .src: {age: 0}
      .more: {age: 0}
      n.src: {age: 0}
      n.up.more: {age: 0}
    args: [n.up]
    expect:
      stdout: |
        .more .src
  - name: through-recursive-not-simple-variable
    cites: [10.5.3/4, 10.5.3/6, 6.5/5, 6.5/6, 10.5.3/12, 9.2/8, 9.2/9]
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
    cites: [10.5.3/6, 3.7/17, 10.5.3/18, 10.5.3/26, 10.5.3/20, 7.2/18, 7.2/43, 7.2/45]
    makefile: |
      out: in
      ifneq ($^$?$<,)
      	@echo set
      else
      	@echo empty but $^
      endif
    files:
      in: {age: 0}
    expect:
      stdout: |
        empty but in
  - name: secondary-expansion
    cites: [10.5.3/10, 3.9/28, 10.5.3/26, 3.9/4]
    makefile: |
      .SECONDEXPANSION:
      out: $$@.src ; @echo $^
    files: {out.src: ""}
    expect:
      stdout: |
        out.src
  - name: bracketed-and-computed-names
    cites: [10.5.3/65, 10.5.3/66, 10.5.3/12, 6.3.1/2, 10.5.3/18, 10.5.3/26, 6.1/1, 6.3.2/3, 6.3.2/5]
    makefile: |
      n = <
      out: a.x ; @echo $(@) ${<} $($(n)) $(^:.x=.y)
    files: {a.x: ""}
    expect:
      stdout: |
        out a.x a.x a.y
