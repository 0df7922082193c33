section: 8.3
rule: >-
  `wildcard` lists the existing files that match a shell pattern.
cases:
  - name: star-question-mark-and-brackets
    cites: [8.3/38, 8.3/39, 4.4/2, 4.4.3/7]
    since: 4.3
    makefile: |
      all:
      	@echo '[$(wildcard *.x)]'
      	@echo '[$(wildcard ?.x)]'
      	@echo '[$(wildcard [b-c]*)]'
    files: {a.x: "", bb.x: "", c.y: ""}
    expect:
      stdout: |
        [a.x bb.x]
        [a.x]
        [bb.x c.y]

  - name: no-match
    cites: [8.3/39, 4.4.3/5, 8.3/38]
    makefile: |
      all:
      	@echo '[$(wildcard *.z)]'
    files: {a.x: ""}
    expect:
      stdout: |
        []

  - name: plain-name-tests-existence
    cites: [8.3/46, 4.4.3/4, 4.4.3/5, 4.4.3/8, 8.3/39]
    makefile: |
      all:
      	@echo '[$(wildcard here gone folder)]'
    files: {here: "", folder: {dir: true}}
    expect:
      stdout: |
        [here folder]

  - name: a-target-is-not-a-file
    cites: [8.3/38, 8.3/39]
    makefile: |
      all:
      	@echo '[$(wildcard later)]'
      later:
    expect:
      stdout: |
        []

  - name: percent-is-plain
    cites: [8.3/38, 8.3/39]
    makefile: |
      all:
      	@echo '[$(wildcard %.x)]'
    files: {a.x: ""}
    expect:
      stdout: |
        []

  - name: star-skips-dot-files-and-slashes
    cites: [8.3/38, 4.4/2, 8.3/39]
    makefile: |
      all:
      	@echo '[$(wildcard *.x)]'
      	@echo '[$(wildcard */*.x)]'
    files: {.h.x: "", d/a.x: "", b.x: ""}
    expect:
      stdout: |
        [b.x]
        [d/a.x]

  - name: overlapping-patterns-repeat
    cites: [4.4.3/4, 4.4.3/8, 8.3/39]
    since: 4.3
    makefile: |
      all:
      	@echo '[$(wildcard b* *.x)]'
    files: {a.x: "", b.x: ""}
    expect:
      stdout: |
        [b.x a.x b.x]

  - name: spelling-of-the-directory-stays
    basis: observed
    makefile: |
      all:
      	@echo '[$(wildcard ./d/../d/*.x)]'
    files: {d/a.x: ""}
    expect:
      stdout: |
        [./d/../d/a.x]
