section: 6.5
rule: A variable never set is empty, and a built-in value can be set like any other.
cases:
  - name: unset-is-silently-empty
    cites: [6.5/12, 9.8/119]
    makefile: |
      all:
      	@echo 'a$(never_set)b'
    expect:
      stdout: |
        ab
      exact: [stderr]
  - name: built-in-is-replaced
    cites: [6.5/13, 10.3/36, 8.4/8, 6.2.2/4]
    makefile: |
      before := $(if $(RM),built-in)
      RM = erase
      all:
      	@echo '[$(before)] [$(RM)]'
    expect:
      stdout: |
        [built-in] [erase]
  - name: built-in-is-emptied
    cites: [6.5/13, 10.3/36]
    makefile: |
      RM =
      all:
      	@echo '[$(RM)]'
    expect:
      stdout: |
        []
