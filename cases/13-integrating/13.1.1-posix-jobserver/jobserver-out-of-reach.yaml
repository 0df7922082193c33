section: 13.1.1
rule: A make that cannot reach the jobserver runs one job at a time, and does not pass the jobserver on.
basis: quirk
cases:
  - name: not-passed-on
    note: The case holds the exact `MAKEFLAGS` that GNU make builds after it gives up on a jobserver.
    since: 4.2
    makefile: |
      all: ; @echo '$(strip $(MAKEFLAGS))'
    env: {MAKEFLAGS: "-j2 --jobserver-auth=98,99"}
    expect:
      stdout: |
        -j1
      stderr: |
        make: warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.
  - name: old-name-of-the-option
    note: '`--jobserver-fds` is the internal option of releases before 4.2, and the case holds GNU make''s exact `MAKEFLAGS`.'
    since: 4.3
    makefile: |
      all: ; @echo '$(strip $(MAKEFLAGS))'
    env: {MAKEFLAGS: "-j2 --jobserver-fds=98,99"}
    expect:
      stdout: |
        -j1
      stderr: |
        make: warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.
