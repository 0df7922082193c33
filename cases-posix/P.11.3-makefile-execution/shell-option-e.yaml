section: P.11.3
rule: The shell has its `-e` option exactly when errors are not ignored.
cases:
  - name: failure-ends-the-line
    makefile: |
      .POSIX:
      all:
      	@$(FIRST); echo second
    steps:
      - args: [FIRST=true]
        expect:
          stdout: |
            second
      - args: [FIRST=false]
        expect:
          stderr: |
            make: *** [Makefile:3: all] Error 1
          status: 2
  - name: tested-failure-does-not
    makefile: |
      .POSIX:
      all:
      	@false || echo handled; echo second
    expect:
      stdout: |
        handled
        second
  - name: off-with-a-hyphen
    since: 4.4
    makefile: |
      .POSIX:
      all:
      	-@false; echo second
    expect:
      stdout: |
        second
  - name: off-with-option-i
    note: POSIX runs the shell without `-e` wherever errors are ignored. GNU make drops it only for the `-` prefix.
    erratum: posix-shell-e-while-ignoring
    makefile: |
      .POSIX:
      all:
      	@false; echo second
      	@echo next
    args: [-i]
    expect:
      stdout: |
        second
        next
    gnu:
      stdout: |
        next
      stderr: |
        make: [Makefile:3: all] Error 1 (ignored)
  - name: off-with-ignore-for-all
    erratum: posix-shell-e-while-ignoring
    makefile: |
      .POSIX:
      .IGNORE:
      all:
      	@false; echo second
      	@echo next
    expect:
      stdout: |
        second
        next
    gnu:
      stdout: |
        next
      stderr: |
        make: [Makefile:4: all] Error 1 (ignored)
  - name: off-with-ignore-for-the-target
    erratum: posix-shell-e-while-ignoring
    makefile: |
      .POSIX:
      .IGNORE: all
      all:
      	@false; echo second
      	@echo next
    expect:
      stdout: |
        second
        next
    gnu:
      stdout: |
        next
      stderr: |
        make: [Makefile:4: all] Error 1 (ignored)
  - name: on-again-after-a-hyphen
    makefile: |
      .POSIX:
      all:
      	-@echo first
      	@$(FIRST); echo second
    steps:
      - args: [FIRST=true]
        expect:
          stdout: |
            first
            second
      - args: [FIRST=false]
        expect:
          stdout: |
            first
          stderr: |
            make: *** [Makefile:4: all] Error 1
          status: 2
