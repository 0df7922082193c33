section: 8.3
rule: >-
  `realpath` gives each name's canonical absolute form, and nothing for a name that cannot be
  resolved.
cases:
  - name: dots-and-slashes
    cites: [8.3/40, 8.3/41]
    makefile: |
      all:
      	@echo '[$(realpath ./d//../d/f d/ .)]'
    files: {d/f: ""}
    expect:
      stdout: |
        [{{dir}}/d/f {{dir}}/d {{dir}}]

  - name: chain-of-links
    cites: [8.3/40, 8.3/41]
    makefile: |
      all:
      	@echo '[$(realpath one)]'
    files: {d/f: "", one: {symlink: two}, two: {symlink: d/f}}
    expect:
      stdout: |
        [{{dir}}/d/f]

  - name: parent-of-a-linked-directory
    cites: [8.3/40, 8.3/41]
    makefile: |
      all:
      	@echo '[$(realpath link/..)]'
    files: {d/e/f: "", link: {symlink: d/e}}
    expect:
      stdout: |
        [{{dir}}/d]

  - name: missing-name-drops-out
    cites: [8.3/40, 8.3/42, 8.2/22]
    makefile: |
      all:
      	@echo '[$(strip $(realpath a gone b))]'
    files: {a: "", b: ""}
    expect:
      stdout: |
        [{{dir}}/a {{dir}}/b]

  - name: bad-component
    cites: [8.3/42, 8.3/43]
    makefile: |
      all:
      	@echo '[$(realpath gone/../f)]'
      	@echo '[$(realpath f/x)]'
    files: {f: ""}
    expect:
      stdout: |
        []
        []

  - name: dangling-link-and-loop
    cites: [8.3/42, 8.3/43]
    makefile: |
      all:
      	@echo '[$(realpath dangling)$(realpath loop)]'
    files: {dangling: {symlink: gone}, loop: {symlink: loop}}
    expect:
      stdout: |
        []

  - name: no-globbing
    cites: [8.3/42, 4.4.3/2]
    makefile: |
      all:
      	@echo '[$(realpath *.x)]'
    files: {a.x: ""}
    expect:
      stdout: |
        []
