section: 5.3
rule: The pipes that make writes to keep their flags, because other processes share them.
basis: observed
cases:
  - name: plain-run
    since: 4.4.1
    makefile: |
      all: ; @echo ran
    expect:
      stdout: |
        ran
      same_stream_flags: true
  - name: output-sync
    since: 4.4.1
    makefile: |
      all: a ; @echo all
      a: ; @echo a
    args: [-j2, -O]
    expect:
      stdout: |
        a
        all
      same_stream_flags: true
  - name: after-an-error
    since: 4.4.1
    makefile: |
      all: ; @echo ran; false
    expect:
      stdout: |
        ran
      stderr: |
        make: *** [Makefile:1: all] Error 1
      status: 2
      same_stream_flags: true
  - name: after-a-restart
    since: 4.4.1
    makefile: |
      include gen.mk
      all: ; @echo '[$(v)]'
      gen.mk: ; @echo v=1 >$@
    expect:
      stdout: |
        [1]
      same_stream_flags: true
    writes: [gen.mk]
  - name: sub-make-and-joined-streams
    since: 4.4.1
    makefile: |
      all: ; @$(MAKE) -s inner
      inner: ; @echo inner
    args: [-j2, -Orecurse, -s]
    inherit: {stderr: stdout}
    expect:
      stdout: |
        inner
      same_stream_flags: true
