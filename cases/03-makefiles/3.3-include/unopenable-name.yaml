section: 3.3
rule: An include that fails for another reason than a missing file is not searched for.
basis: observed
cases:
  - name: file-in-place-of-a-directory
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
