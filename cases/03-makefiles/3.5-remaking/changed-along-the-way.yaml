section: 3.5
rule: Make restarts if any makefile has changed, whichever target it was updating at the time.
cases:
  - name: prerequisite-of-another-include
    cites: [3.5/3, 3.5/5, 3.5/6, 10.5.3/12, 3.3/1, 4.2/15, 4.3/2]
    makefile: |
      all: ; @echo '[$(v)]'
      include first.mk second.mk
      first.mk: second.mk ;
      second.mk: source ; @echo 'v = new' >$@
    files:
      first.mk: {age: 30}
      second.mk: {age: 20, text: "v = old\n"}
      source: {age: 10}
    expect:
      stdout: |
        [new]
    writes: [second.mk]

  - name: prerequisite-of-an-earlier-read-include
    cites: [3.5/3, 3.5/5, 3.5/6, 10.5.3/12, 3.3/1, 4.2/15, 4.3/2]
    since: 4.4
    makefile: |
      all: ; @echo '[$(v)]'
      include second.mk first.mk
      first.mk: second.mk ;
      second.mk: source ; @echo 'v = new' >$@
    files:
      first.mk: {age: 30}
      second.mk: {age: 20, text: "v = old\n"}
      source: {age: 10}
    expect:
      stdout: |
        [new]
    writes: [second.mk]

  - name: missing-order-only-prerequisite-of-the-main-makefile
    cites: [3.5/3, 3.5/6, 4.3/5, 10.5.3/12, 3.3/25, 3.3/22, 4.3/7, 3.5/5]
    makefile: |
      all: ; @echo '[$(v)]'
      -include part.mk
      Makefile: | part.mk
      part.mk: ; @echo 'v = made' >$@
    expect:
      stdout: |
        [made]
    writes: [part.mk]

  - name: shared-prerequisite-in-parallel
    cites: [3.5/4, 3.5/6, 6.11/17, 10.5.3/12, 6.6/3, 3.3/1, 3.3/22, 4.3/2, 4.10/4, 3.5/5, 3.3/10]
    makefile: |
      all: ; @echo '[$(v)]'
      include a.mk b.mk common.mk
      a.mk b.mk: common.mk ; @echo 'v += $@' >$@
      common.mk: ; @echo common; echo 'v += $@' >$@
    args: [-j3]
    expect:
      stdout: |
        common
        [a.mk b.mk common.mk]
    writes: [a.mk, b.mk, common.mk]

  - name: one-fails-and-one-is-made
    cites: [3.3/25, 3.5/6, 10.5.3/12, 3.5/5, 3.3/22]
    makefile: |
      all: ; @echo '[$(v)]'
      -include bad.mk good.mk
      bad.mk: ; @exit 1
      good.mk: ; @echo 'v = made' >$@
    expect:
      stdout: |
        [made]
    writes: [good.mk]

  - name: replaced-by-an-older-file
    cites: [3.5/5, 3.5/6, 10.5.3/12, 7.2/12, 3.3/1, 4.2/15]
    makefile: |
      all: ; @echo '[$(v)]'
      include part.mk
      ifeq ($(v),old)
      part.mk: source ; @mv saved $@
      endif
    files:
      saved: {age: 40, text: "v = restored\n"}
      part.mk: {age: 20, text: "v = old\n"}
      source: {age: 10}
    expect:
      stdout: |
        [restored]
    writes: [part.mk, saved]
