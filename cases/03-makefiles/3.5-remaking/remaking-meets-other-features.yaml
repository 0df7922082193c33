section: 3.5
rule: Makefiles are remade as goals of their own, with chains and failures like any other, but without directory search.
basis: observed
cases:
  - name: intermediate-file-goes-before-the-restart
    makefile: |
      $(info reading)
      all: ; @:
      -include a.mk
      %.mk: %.mid ; @touch $@
      %.mid: %.src ; @touch $@
    files: {a.src: {age: 60}}
    expect:
      stdout: |
        reading
        rm a.mid
        reading
    writes: [a.mk]
  - name: makefile-is-not-intermediate
    since: 4.4.1
    makefile: |
      all: ; @echo done
      include a.two a.one
      %.two: %.one ; @touch $@
      %.one: %.src ; @touch $@
    files: {a.src: {age: 60}}
    expect:
      stdout: |
        done
      files: {a.one: ""}
    writes: [a.two]
  - name: no-directory-search
    makefile: |
      VPATH = d
      all: ; @echo $(v)
      -include part.mk
      part.mk: ; @echo v = made > $@
    files:
      d/part.mk: |
        v = found
    expect:
      stdout: |
        made
    writes: [part.mk]
  - name: optional-one-is-written-and-fails
    makefile: |
      all: ; @echo [$(v)]
      -include part.mk
      part.mk: ; @echo v = made > $@; false
    expect:
      stdout: |
        []
    writes: [part.mk]
  - name: standard-input-is-not-remade
    args: [-B, -f, "-"]
    stdin: |
      all: ; @echo done
      %:: ; @echo wrong
    expect:
      stdout: |
        done
  - name: restarts-under-print-directory
    makefile: |
      $(info [$(MAKE_RESTARTS)])
      all: ; @:
      -include part.mk
      part.mk: ; @touch $@
    args: [-w]
    expect:
      stdout: |
        make: Entering directory '{{dir}}'
        []
        [1]
        make: Leaving directory '{{dir}}'
    writes: [part.mk]
  - name: missing-one-is-reported-once
    makefile: |
      all: ; @:
      include part.mk
      part.mk: one two ; @touch $@
    steps:
      - args: [-k]
        expect:
          stderr: |
            {{any}}part.mk{{any}}
            {{any}}one{{any}}
            {{any}}two{{any}}
            {{any}}part.mk{{any}}
          status: 2
          exact: [stderr]
      - files: {one: "", two: ""}
        args: [-k]
        expect:
          files: {part.mk: ""}
  - name: quiet-failure-is-reported-once
    makefile: |
      all: one two
      one two: gone ; @echo $@
      -include part.mk
      part.mk: gone ; @touch $@
    steps:
      - args: [-k]
        expect:
          stderr: |
            make: *** No rule to make target 'gone', needed by 'one'.
            make: Target 'all' not remade because of errors.
          status: 2
          stderr_has: [gone]
      - files: {gone: ""}
        args: [-k]
        expect:
          stdout: |
            one
            two
        writes: [part.mk]
  - name: quiet-failure-below-an-intermediate-file
    makefile: |
      all: mid ; @echo all
      .INTERMEDIATE: mid
      mid: gone ; @touch $@
      -include part.mk
      part.mk: gone ; @touch $@
    steps:
      - expect:
          stderr: |
            make: *** No rule to make target 'gone', needed by 'mid'.  Stop.
          status: 2
          stderr_has: [gone]
      - files: {gone: ""}
        expect:
          stdout: |
            all
            rm mid
        writes: [part.mk]
