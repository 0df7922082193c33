section: 5.3
rule: Output that cannot be written is an error, but a stream that fails does no other harm.
cases:
  - name: unused-broken-output
    basis: observed
    makefile: |
      out: ; @echo text >$@
    inherit: {stdout: broken}
    expect:
      files:
        out: |
          text
  - name: unused-full-output
    basis: observed
    makefile: |
      out: ; @echo text >$@
    args: [-j2, -O]
    inherit: {stdout: full}
    expect:
      files:
        out: |
          text
      no_temporary_files: true
  - name: echo-to-a-broken-pipe
    basis: observed
    makefile: |
      all: ; @if $(MAKE)  --no-print-directory -f sub.mk 2>/dev/null; then echo success >result; else echo failure >result; fi
    files:
      sub.mk: |
        all: ; true
    inherit: {stdout: broken}
    expect:
      files:
        result: |
          failure
  - name: dry-run-to-a-full-disk
    basis: observed
    makefile: |
      all: ; @if $(MAKE) -n --no-print-directory -f sub.mk 2>/dev/null; then echo success >result; else echo failure >result; fi
    files:
      sub.mk: |
        all: ; true
    inherit: {stdout: full}
    expect:
      files:
        result: |
          failure
  - name: data-base-to-a-full-disk
    basis: observed
    makefile: |
      all: ; @if $(MAKE) -p --no-print-directory -f sub.mk 2>/dev/null; then echo success >result; else echo failure >result; fi
    files:
      sub.mk: |
        all: ; @:
    inherit: {stdout: full}
    expect:
      files:
        result: |
          failure
  - name: version-to-a-full-disk
    basis: observed
    makefile: |
      all: ; @if $(MAKE) --version --no-print-directory -f sub.mk 2>/dev/null; then echo success >result; else echo failure >result; fi
    inherit: {stdout: full}
    expect:
      files:
        result: |
          failure
  - name: warning-to-a-full-disk
    basis: quirk
    note: GNU make ignores a failure to write a warning, where reporting an error would do as well.
    makefile: |
      $(warning careful)
      all: ; @echo ran
    inherit: {stderr: full}
    expect:
      stdout: |
        ran
  - name: failure-with-a-full-error-stream
    basis: observed
    makefile: |
      .DELETE_ON_ERROR:
      out: ; @echo half >$@; echo ran; false
    inherit: {stderr: full}
    expect:
      stdout: |
        ran
      status: 2
      absent: [out]
  - name: joined-streams-keep-their-order
    basis: observed
    rule: When both streams go to one pipe, the lines come in the order of the events.
    makefile: |
      $(info one)
      $(shell echo two >&2)
      $(info three)
      all:
      	echo four >&2
      	@echo five
    inherit: {stderr: stdout}
    expect:
      stdout: |
        one
        two
        three
        echo four >&2
        four
        five
  - name: joined-streams-under-output-sync
    basis: observed
    rule: When both streams go to one pipe, `-O` keeps the order of the lines of a recipe.
    makefile: |
      all: ; @echo one; echo two >&2; echo three
    args: [-j2, -O]
    inherit: {stderr: stdout}
    expect:
      stdout: |
        one
        two
        three
