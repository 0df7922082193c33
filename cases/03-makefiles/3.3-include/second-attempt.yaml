section: 3.3
rule: An `include` looks for its file when it is read, whatever became of earlier attempts.
cases:
  - name: created-after-an-optional-include
    cites: [3.3/10, 3.3/25, 8.14/3, 8.14/6]
    since: 4.4
    makefile: |
      -include part.mk
      $(shell echo 'v = made' >part.mk)
      include part.mk
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        [made]
    writes: [part.mk]

  - name: created-after-a-wildcard-missed-it
    cites: [3.3/10, 7.2/47, 7.2/12, 4.4.3/4, 8.14/3, 8.14/6, 4.4.3/5]
    makefile: |
      ifeq ($(wildcard conf/part.mk),)
      $(shell mkdir conf; echo 'v = made' >conf/part.mk)
      include conf/part.mk
      endif
      all: ; @echo '[$(v)]'
    expect:
      stdout: |
        [made]
    writes: [conf/part.mk]

  - name: rewritten-between-two-includes
    cites: [3.3/10, 3.3/11, 6.6/3, 8.14/3, 8.14/6]
    makefile: |
      include part.mk
      $(shell echo 'w += second' >part.mk)
      include part.mk
      all: ; @echo '[$(w)]'
    files:
      part.mk: |
        w += first
    expect:
      stdout: |
        [first second]
    writes: [part.mk]

  - name: created-in-a-search-directory
    cites: [3.3/16, 3.3/25, 8.14/3, 8.14/6, 3.3/1]
    makefile: |
      -include part.mk
      $(shell echo 'v = made' >lib/part.mk)
      include part.mk
      all: ; @echo '[$(v)]'
    files: {lib: {dir: true}}
    args: [-I, lib]
    expect:
      stdout: |
        [made]
    writes: [lib/part.mk]
