section: 4.13
rule: >-
  A mark on a double-colon target covers each of its rules.
cases:
  - name: secondary
    basis: observed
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
    since: 4.4.1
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
    basis: observed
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
