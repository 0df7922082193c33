section: 8.3
rule: >-
  `wildcard` lists the existing files that match a shell pattern.
cases:
  - name: star-question-mark-and-brackets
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
    makefile: |
      all:
      	@echo '[$(wildcard *.z)]'
    files: {a.x: ""}
    expect:
      stdout: |
        []

  - name: plain-name-tests-existence
    makefile: |
      all:
      	@echo '[$(wildcard here gone folder)]'
    files: {here: "", folder: {dir: true}}
    expect:
      stdout: |
        [here folder]

  - name: a-target-is-not-a-file
    makefile: |
      all:
      	@echo '[$(wildcard later)]'
      later:
    expect:
      stdout: |
        []

  - name: percent-is-plain
    makefile: |
      all:
      	@echo '[$(wildcard %.x)]'
    files: {a.x: ""}
    expect:
      stdout: |
        []

  - name: star-skips-dot-files-and-slashes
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
    since: 4.3
    basis: observed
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
