section: P.11.5
rule: The command line's options, except `-f` and `-p`, reach another make through `MAKEFLAGS`.
cases:
  - name: option-s
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        all:
        	echo inner
    args: [-s]
    expect:
      stdout: |
        inner
  - name: option-i
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        all:
        	@false
        	@echo after
    args: [-s, -i]
    expect:
      stdout: |
        after
      stderr: |
        {{lines}}
  - name: option-k
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        all: bad good
        bad:
        	@test $(STATUS) = 0
        good:
        	@echo good
    steps:
      - args: [-s, -k, STATUS=0]
        expect:
          stdout: |
            good
      - args: [-s, -k, STATUS=1]
        expect:
          stdout: |
            good
          stderr: |
            make[1]: *** [sub.mk:4: bad] Error 1
            make[1]: Target 'all' not remade because of errors.
            make: *** [Makefile:3: all] Error 2
          status: 2
  - name: option-e
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        V = makefile
        all:
        	@echo '[$(V)]'
    env: {V: environment}
    args: [-s, -e]
    expect:
      stdout: |
        [environment]
  - name: option-n
    makefile: |
      .POSIX:
      all:
      	+$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        out:
        	echo made >out
    args: [-n]
    expect:
      stdout: |
        {{any}}-f sub.mk
        make[1]: Entering directory '{{dir}}'
        {{any}}echo made >out
        make[1]: Leaving directory '{{dir}}'
      absent: [out]
  - name: option-t
    makefile: |
      .POSIX:
      all:
      	+$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        out:
        	echo made >out
    args: [-s, -t]
    expect:
      files: {out: ""}
  - name: option-r
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        all: tool
        	@echo done
      tool.sh: {age: 10}
    steps:
      - args: [-s, -r]
        expect:
          stderr: |
            make[1]: *** No rule to make target 'tool', needed by 'all'.  Stop.
            make: *** [Makefile:3: all] Error 2
          status: 2
          absent: [tool]
      - files:
          tool: ""
        args: [-s, -r]
        expect:
          stdout: |
            done
  - name: not-option-f
    makefile: |
      .POSIX:
      inner:
      	@echo default makefile
    files:
      top.mk: |
        .POSIX:
        all:
        	@$(MAKE) inner
        inner:
        	@echo top.mk
    args: [-s, -f, top.mk]
    expect:
      stdout: |
        default makefile
  - name: inner-make-cancels-k
    makefile: |
      .POSIX:
      all:
      	@$(MAKE) -S -f sub.mk
    files:
      sub.mk: |
        .POSIX:
        all: bad good
        bad:
        	@test $(STATUS) = 0
        good:
        	@echo good
    steps:
      - args: [-s, -k, STATUS=0]
        expect:
          stdout: |
            good
      - args: [-s, -k, STATUS=1]
        expect:
          stderr: |
            make[1]: *** [sub.mk:4: bad] Error 1
            make: *** [Makefile:3: all] Error 2
          status: 2
  - name: macro-and-variable-agree
    makefile: |
      .POSIX:
      all:
      	@test -n "$$MAKEFLAGS" && test "$$MAKEFLAGS" = '$(MAKEFLAGS)' && echo same
    args: [-k]
    expect:
      stdout: |
        same
