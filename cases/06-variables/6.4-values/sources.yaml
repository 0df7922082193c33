section: 6.4
rule: A value can come from the command line, the makefile, a loop or binding, the environment, the rule being run, or the built-in set.
cases:
  - name: every-lasting-source
    cites: [6.4/2, 6.4/6, 6.4/8, 6.4/10, 8.4/8, 10.5.3/12, 9.5/1, 6.10/2, 10.3/36, 10.5.3/66]
    makefile: |
      f = file
      all:
      	@echo '[$(c)] [$(f)] [$(e)] [$(@)] [$(if $(RM),built-in)]'
    args: [c=cli]
    env: {e: env}
    expect:
      stdout: |
        [cli] [file] [env] [all] [built-in]
  - name: foreach-value-is-short-lived
    cites: [6.4/5, 8.6/6, 8.6/17, 9.5/1, 6.2.2/4, 8.6/9]
    makefile: |
      v = outer
      r := $(foreach v,1 2,$(v))
      all:
      	@echo '[$(r)] [$(v)]'
    args: [v=cli]
    expect:
      stdout: |
        [1 2] [cli]
  - name: let-value-is-short-lived
    cites: [6.4/4, 6.4/5, 8.5/2, 6.2.2/4, 8.5/6, 8.5/11]
    since: 4.4
    makefile: |
      v = outer
      r := $(let v,inner,$(v))
      all:
      	@echo '[$(r)] [$(v)]'
    expect:
      stdout: |
        [inner] [outer]
