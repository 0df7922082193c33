section: 10.4
rule: Intermediate files in groups, among double-colon rules, and under `-o`, `-q` and `-k`.
cases:
  - name: still-missing-after-its-recipe
    basis: quirk
    note: No real makefile has a secondary file whose recipe does not create it.
    rule: An intermediate file that its recipe did not create is no reason to remake a second target.
    makefile: |
      .SECONDARY: mid
      all: first second
      first second: mid ; @echo $@
      mid: src ; @echo $@
    files: {src: {age: 20}, second: {age: 10}}
    expect:
      stdout: |
        mid
        first
  - name: old-file-needs-no-prerequisites
    cites: [9.4/13, 10.5.3/12, 4.9/18]
    section: 9.4
    rule: The prerequisites of an intermediate file that `-o` names need not exist.
    makefile: |
      all: mid ; @echo $@
      mid: nothing ; @echo $@
      .SECONDARY: mid
    files: {mid: ""}
    args: [-o, mid]
    expect:
      stdout: |
        all
  - name: old-declared-file-stays
    cites: [10.4/15, 10.5.3/12, 4.9/13, 9.8/62, 9.8/85]
    rule: An existing file that is declared intermediate and named by `-o` is not deleted.
    erratum: existing-file-removed
    note: The manual has an intermediate file deleted if make created it. GNU make also deletes one that `-o` names, even if no target needs it.
    makefile: |
      all: ; @echo $@
      .INTERMEDIATE: mid
    files: {mid: kept}
    args: [-s, -o, mid]
    expect:
      stdout: |
        all
      files: {mid: kept}
    gnu: {files: {}, absent: [mid]}
  - name: named-by-one-rule-and-a-link-of-the-next
    cites: [10.4/20, 10.5.3/12, 10.5.1/8, 9.8/85, 10.4/6, 4.2/15]
    rule: A file that one pattern rule names is not intermediate, even if a later search finds it by a pattern.
    erratum: mentioned-file-removed
    note: The manual says that a file that is mentioned as a prerequisite cannot be intermediate. GNU make deletes an existing one that it has remade, if a pattern of another rule gives the same name later.
    makefile: |
      all: n.end
      %.end: n.mid %.half ; @echo $@
      %.half: %.mid ; @echo $@
      %.mid: %.src ; @touch $@
    files: {n.mid: {age: 30}, n.half: {age: 20}, n.src: {age: 10}}
    args: [-s]
    expect:
      stdout: |
        n.half
        n.end
      files: {n.mid: ""}
    gnu: {files: {}, absent: [n.mid]}
    writes: [n.mid]
  - name: question-goes-on-to-a-later-one
    rule: Under `-q`, an intermediate prerequisite is still made after an earlier one is found out of date.
    basis: quirk
    note: GNU make stops at the first prerequisite that is out of date, except for the intermediate ones after it.
    makefile: |
      all: stale mid
      stale: ; @echo $@
      .INTERMEDIATE: mid
      $(info read)
    args: [-q]
    expect:
      stdout: |
        read
      stderr: |
        make: *** No rule to make target 'mid', needed by 'all'.  Stop.
      status: 2
  - name: double-colon-file-that-failed
    rule: Under `-n`, a double-colon intermediate file is reported as deleted though a later rule of it failed.
    basis: quirk
    note: The line tells only which of the file's rules GNU make looks at when it cleans up.
    makefile: |
      mid::
      mid:: nothing
      .INTERMEDIATE: mid
    args: [-n]
    expect:
      stdout: |
        rm mid
      stderr: |
        make: *** No rule to make target 'nothing', needed by 'mid'.  Stop.
      status: 2
  - name: keep-going-past-a-double-colon-source
    cites: [10.4/6, 4.13/7, 10.8/16, 10.5.3/12, 9.8/56, 9.2/8, 10.5.1/8]
    rule: Under `-k`, a chain that starts at a double-colon target is followed to its end.
    erratum: double-colon-source-of-link
    note: The manual lets a chain start at any file that is a target. If its rules are double-colon and do not create it, GNU make runs them and then says that there is no rule for it.
    makefile: |
      %.out: %.mid ; @echo $@
      %.mid: %.src ; @echo $@
      n.src:: ; @echo $@
      unused: n.src
    args: [-k, n.out]
    expect:
      stdout: |
        n.src
        n.mid
        n.out
    gnu:
      stdout: |
        n.src
        {{lines}}
      stderr: |
        make: *** No rule to make target 'n.src', needed by 'n.mid'.
        {{lines}}
      status: 2
  - name: what-if-on-a-double-colon-target
    cites: [9.3/15, 10.5.3/12, 8.13/12, 4.2/15]
    section: 9.3
    rule: A double-colon target that `-W` names counts as just modified.
    erratum: double-colon-old-and-new
    note: The manual has `-W` record the present time for any file. For a missing double-colon target, GNU make stops for want of a rule.
    makefile: |
      all: log ; @echo $@
      log:: input
      $(info read)
    files: {input: {age: 20}, all: {age: 10}}
    args: [-W, log]
    expect:
      stdout: |
        read
        all
    gnu:
      stdout: |
        read
      stderr: |
        make: *** No rule to make target 'log'{{any}}.  Stop.
      status: 2
  - name: phony-prerequisite-is-not-listed-as-newer
    rule: Under a bare `.SECONDARY`, `$?` leaves out a phony prerequisite.
    basis: observed
    makefile: |
      .SECONDARY:
      .PHONY: force
      out: src force ; @echo '[$?]'
    files: {out: {age: 20}, src: {age: 10}}
    expect:
      stdout: |
        [src]
