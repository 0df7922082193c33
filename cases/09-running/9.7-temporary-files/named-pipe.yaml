section: 9.7
rule: The named pipe of the jobserver is in the temporary directory that the environment gives.
cases:
  - name: tmpdir
    cites: [9.7/4, 9.7/5, 13.1.1/1, 13.1.1/2, 5.4/3, 9.8/52, 13.1/5]
    since: 4.4
    makefile: |
      all: ; +@echo "$$MAKEFLAGS" | sed 's/.*--jobserver-auth=fifo://; s,/[^/]*$$,,'
    files:
      one: {dir: true}
      two: {dir: true}
    env: {TMPDIR: "{{dir}}/one"}
    args: [-j2]
    expect:
      stdout: |
        {{dir}}/one
  - name: make-tmpdir-wins
    cites: [9.7/3, 13.1.1/1, 13.1.1/2, 5.4/3, 9.8/52, 13.1/5]
    since: 4.4
    makefile: |
      all: ; +@echo "$$MAKEFLAGS" | sed 's/.*--jobserver-auth=fifo://; s,/[^/]*$$,,'
    files:
      one: {dir: true}
      two: {dir: true}
    env: {TMPDIR: "{{dir}}/one", MAKE_TMPDIR: "{{dir}}/two"}
    args: [-j2]
    expect:
      stdout: |
        {{dir}}/two
  - name: not-from-the-makefile
    cites: [9.7/5, 9.7/8, 13.1.1/2, 5.7/7, 5.7.2/16, 5.4/3, 9.8/52, 13.1.1/1, 13.1/5]
    since: 4.4
    rule: A makefile cannot move the temporary directory.
    makefile: |
      export MAKE_TMPDIR = $(CURDIR)/two
      all: ; +@echo "$$MAKEFLAGS" | sed 's/.*--jobserver-auth=fifo://; s,/[^/]*$$,,'
    files:
      one: {dir: true}
      two: {dir: true}
    env: {TMPDIR: "{{dir}}/one"}
    args: [-j2]
    expect:
      stdout: |
        {{dir}}/one
