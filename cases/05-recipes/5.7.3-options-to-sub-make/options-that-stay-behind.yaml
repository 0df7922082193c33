section: 5.7.3
rule: The options `-C`, `-f`, `-o` and `-W` are not put into `MAKEFLAGS`.
cases:
  - name: value
    cites: [5.7.3/2, 5.7.3/12]
    files:
      sub/main.mk: |
        all:
        	@echo "[$$MAKEFLAGS]"
    args: [-s, -C, sub, -f, main.mk, -o, old, -W, new]
    expect:
      stdout: |
        [s]
  - name: sub-make-reads-the-default-makefile
    cites: [5.7.3/12]
    makefile: |
      all:
      	@echo default
    files:
      main.mk: |
        all:
        	@$(MAKE)
    args: [-s, -f, main.mk]
    expect:
      stdout: |
        default
  - name: sub-make-sees-real-times
    cites: [5.7.3/12]
    makefile: |
      all:
      	@$(MAKE) missing fresh
      missing fresh: in
      	@echo $@
    files:
      in: {age: 60}
      fresh: {age: 30}
    args: [-s, -o, missing, -W, in]
    expect:
      stdout: |
        missing
