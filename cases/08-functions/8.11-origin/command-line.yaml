section: 8.11
rule: >-
  `origin` says `command line` for a variable set by an argument of make.
cases:
  - name: beats-makefile-and-environment
    cites: [8.11/14, 9.5/2, 6.10/3, 9.5/13]
    makefile: |
      v = file
      w += file
      all:
      	@echo '[$(origin v)/$(origin w)]'
    env: {v: env}
    args: [v=arg, "w:=arg"]
    expect:
      stdout: |
        [command line/command line]

  - name: in-a-sub-make
    cites: [8.11/14, 5.7.2/12, 5.7.3/11, 9.2/7, 9.5/1, 5.7.1/2]
    makefile: |
      all: ; @$(MAKE) -s child
      child: ; @echo $(origin v)
    args: [v=arg]
    expect:
      stdout: |
        command line

  - name: in-a-sub-make-under-e
    cites: [8.11/14, 5.7.2/12, 5.7.3/11, 6.10/3, 9.2/7, 9.5/1, 5.7.1/2]
    since: 4.4
    makefile: |
      all: ; @$(MAKE) -s child
      child: ; @echo $(origin v)
    args: [-e, v=arg]
    expect:
      stdout: |
        command line
