section: 8.3
rule: >-
  `abspath` makes each name absolute and tidies it as text, without looking at the file system.
cases:
  - name: missing-files
    cites: [8.3/5, 8.3/44, 8.3/45]
    makefile: |
      all:
      	@echo '[$(abspath a   b/c .)]'
    expect:
      stdout: |
        [{{dir}}/a {{dir}}/b/c {{dir}}]

  - name: dots-and-slashes
    cites: [8.3/44]
    makefile: |
      all:
      	@echo '[$(abspath /a/./b//c/../d ///e)]'
    expect:
      stdout: |
        [/a/b/d /e]

  - name: above-the-root
    cites: [8.3/44]
    makefile: |
      all:
      	@echo '[$(abspath / /.. /a/../../b)]'
    expect:
      stdout: |
        [/ / /b]

  - name: names-that-begin-with-dots
    cites: [8.3/44]
    makefile: |
      all:
      	@echo '[$(abspath /.a/..b/...)]'
    expect:
      stdout: |
        [/.a/..b/...]

  - name: links-stay
    cites: [8.3/44, 8.3/45]
    makefile: |
      all:
      	@echo '[$(abspath link/f link/..)]'
    files: {d/e/f: "", link: {symlink: d/e}}
    expect:
      stdout: |
        [{{dir}}/link/f {{dir}}]

  - name: trailing-slash-goes
    basis: observed
    makefile: |
      all:
      	@echo '[$(abspath /a/b/ /c//)]'
    expect:
      stdout: |
        [/a/b /c]

  - name: tilde-is-plain
    basis: quirk
    note: GNU make takes `~` as a directory's name here, which no makefile intends.
    makefile: |
      all:
      	@echo '[$(abspath ~/a)]'
    expect:
      stdout: |
        [{{dir}}/~/a]

  - name: assigning-curdir-has-no-effect
    cites: [8.3/44, 5.7/10]
    makefile: |
      CURDIR = /elsewhere
      all:
      	@echo '[$(abspath a)]'
    expect:
      stdout: |
        [{{dir}}/a]

  - name: after-changing-directory
    cites: [8.3/44, 9.8/6]
    files:
      sub/Makefile: |
        all: ; @echo '[$(abspath a)]'
    args: [-s, -C, sub]
    expect:
      stdout: |
        [{{dir}}/sub/a]
