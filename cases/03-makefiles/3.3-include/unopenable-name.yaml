section: 3.3
rule: An include that fails for another reason than a missing file is not searched for.
basis: quirk
cases:
  - name: file-in-place-of-a-directory
    note: GNU make gives up the search only because the system reports another error than a missing file, and no makefile relies on it.
    since: 4.4
    makefile: |
      -include plain/part.mk
      all:
      	@echo '[$(v)]'
    files:
      plain: ""
      lib/plain/part.mk: |
        v = found
    args: [-I, lib]
    expect:
      stdout: |
        []
