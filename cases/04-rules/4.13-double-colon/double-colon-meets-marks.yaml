section: 4.13
rule: >-
  A mark on a double-colon target covers each of its rules.
cases:
  - name: secondary
    cites: [4.9/18, 4.9/23, 8.13/12, 4.2/15]
    rule: A missing secondary target of double-colon rules is not remade while its dependent is up to date.
    makefile: |
      $(info read)
      .SECONDARY: mid
      out: mid ; @echo out
      mid:: a ; @echo one
      mid:: b ; @echo two
    files:
      a: {age: 20}
      b: {age: 20}
      out: {age: 10}
    expect:
      stdout: |
        read
        make: 'out' is up to date.

  - name: notintermediate-under-bare-secondary
    cites: [4.9/15, 10.4/12, 4.13/11, 4.9/18, 4.2/15, 4.9/25]
    rule: '`.NOTINTERMEDIATE` on a double-colon target makes each of its rules run when it is missing.'
    since: 4.4
    section: 4.9
    makefile: |
      .SECONDARY:
      .NOTINTERMEDIATE: mid
      out: mid ; @echo out
      mid:: a ; @echo one
      mid:: b ; @echo two
    files:
      a: {age: 20}
      b: {age: 20}
      out: {age: 10}
    expect:
      stdout: |
        one
        two
        out

  - name: archive-member
    cites: [11.1/1, 4.13/9, 4.13/11, 10.5.3/18, 10.5.3/15]
    rule: An archive member may have double-colon rules.
    makefile: |
      lib.a(m.o):: a ; @echo $% from $<
      lib.a(m.o):: b ; @echo $% from $<
    files:
      a: {age: 10}
      b: {age: 10}
    expect:
      stdout: |
        m.o from a
        m.o from b

  - name: library-of-a-later-rule
    cites: [4.13/6, 4.5.6/5, 10.5.3/18, 4.5.6/4]
    rule: A `-lNAME` of one double-colon rule makes only that rule run.
    makefile: |
      out:: a ; @echo from $<
      out:: -lown ; @echo from $<
    files:
      a: {age: 30}
      out: {age: 20}
      libown.a: {age: 10}
    expect:
      stdout: |
        from libown.a

  - name: signal-in-a-later-rule
    cites: [4.13/11, 5.6/1, 5.6/2, 10.5.3/12, 4.13/7]
    rule: A signal during a later double-colon rule deletes the target, and the remaining rules do not run.
    section: 5.6
    makefile: |
      out:: ; @:
      out:: ; @touch $@; touch ready; read line <gate
      out:: ; @echo never
    files: {gate: {fifo: true}}
    signal: {name: SIGTERM, when: ready}
    expect:
      stderr: |
        {{lines}}
      status: SIGTERM
      files: {ready: ""}
      absent: [out]

  - name: each-sub-make-runs-under-dry-run
    cites: [4.13/11, 5.7.1/14, 5.7.1/15, 10.5.3/12, 9.3/5, 3.2/10, 5.7.1/2, 5.2/7, 4.10/4, 4.13/7]
    rule: Under `-n`, the sub-make of each double-colon rule runs.
    section: 5.7.1
    makefile: |
      all:: ; $(MAKE) -s -f sub.mk one
      all:: ; $(MAKE) -s -f sub.mk two
    files:
      sub.mk: |
        one two: ; @echo $@
    args: [-n]
    expect:
      stdout: |
        {{make}} -s -f sub.mk one
        echo one
        {{make}} -s -f sub.mk two
        echo two
