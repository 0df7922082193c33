section: 3.5
rule: Makefiles are remade as goals of their own, with chains and failures like any other, but without directory search.
cases:
  - name: intermediate-file-goes-before-the-restart
    rule: An intermediate file that was made for a makefile is deleted before the restart.
    basis: observed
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
    rule: An included file is not deleted as intermediate, although another is made from it by a chain.
    basis: observed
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
    basis: observed
    note: The manual has make remake a missing included makefile, and also has it search VPATH for every target. It does not say which comes first, and GNU make remakes the file.
    rule: A missing included file is made in the current directory, even if `VPATH` has a file of its name.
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
    rule: An optional makefile that a failing recipe wrote is not read.
    basis: quirk
    note: '3.3 ignores an optional makefile that cannot be remade, and 3.5 restarts if any has changed, so either result is reasonable.'
    makefile: |
      all: ; @echo [$(v)]
      -include part.mk
      part.mk: ; @echo v = made > $@; false
    expect:
      stdout: |
        []
    writes: [part.mk]
  - name: standard-input-is-not-remade
    rule: A makefile from standard input is not remade, even by a last-resort rule under `-B`.
    basis: observed
    args: [-B, -f, "-"]
    stdin: |
      all: ; @echo done
      %:: ; @echo wrong
    expect:
      stdout: |
        done
  - name: restarts-under-print-directory
    rule: Under `-w`, the directory is announced once, and not again after a restart.
    basis: observed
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
    rule: Under `-k`, a missing included file is reported once before its missing prerequisites, and once after them.
    basis: quirk
    note: The number and order of the messages are a matter of wording.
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
    since: 3.82
    rule: A missing file that was passed over for an optional makefile is reported when a goal needs it.
    basis: observed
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
    since: 3.82
    basis: quirk
    note: It needs one missing file below both an optional makefile and an intermediate file, which no real makefile has.
    rule: A missing file that was passed over for an optional makefile is reported when an intermediate file needs it.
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
