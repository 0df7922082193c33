section: 5.7.3
rule: The options `-C`, `-f`, `-o` and `-W` are not put into `MAKEFLAGS`.
cases:
  - name: value
    cites: [5.7.3/2, 5.7.3/12, 5.7.2/10, 5.7.4/4, 5.7.3/7, 3.2/10, 9.8/6]
    files:
      sub/main.mk: |
        all:
        	@echo "[$$MAKEFLAGS]"
    args: [-s, -C, sub, -f, main.mk, -o, old, -W, new]
    expect:
      stdout: |
        [s]
  - name: sub-make-reads-the-default-makefile
    cites: [5.7.3/12, 3.2/1, 3.2/10, 5.7.1/2]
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
    cites: [5.7.3/12, 10.5.3/12, 9.8/62, 9.8/116, 4.2/15, 5.7.1/2, 9.2/8]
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
