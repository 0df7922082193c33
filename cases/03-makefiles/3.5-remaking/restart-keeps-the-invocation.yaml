section: 3.5
rule: After a restart make has the same arguments, environment and directory as before.
cases:
  - name: variables-and-goals
    cites: [3.5/6, 9.2/9, 9.5/1, 6.10/2, 10.5.3/12, 3.5/5, 3.3/1, 3.3/22, 4.10/4]
    makefile: |
      include made.mk
      made.mk:
      	@touch $@
      one two:
      	@echo '$@ [$(cli)] [$(outer)]'
    args: [two, "cli=a  b", one]
    env: {outer: env}
    expect:
      stdout: |
        two [a  b] [env]
        one [a  b] [env]
    writes: [made.mk]

  - name: exports-do-not-leak
    cites: [3.5/6, 5.7.2/19, 3.5/5, 3.3/1, 4.2/15, 6.5/12, 5.7.2/3, 5.7.2/16]
    makefile: |
      all:
      	@echo "[$(x)] [$$x]"
      include conf.mk
      conf.mk: conf.in
      	@echo "remaking [$$x]"; cp conf.in conf.mk
    files:
      conf.mk:
        age: 20
        text: |
          export x = old
      conf.in: {age: 10}
    expect:
      stdout: |
        remaking [old]
        [] []
    writes: [conf.mk]

  - name: directory-is-entered-once
    cites: [3.5/6, 9.8/6, 5.7.2/41, 10.5.3/12, 3.5/5, 3.3/1, 3.3/22, 5.7.4/3]
    files:
      sub/Makefile: |
        all:
        	@echo '[$(x)] [$(MAKELEVEL)]'
        include made.mk
        made.mk:
        	@echo 'x = made' >$@
    args: [-C, sub]
    expect:
      stdout: |
        make: Entering directory '{{dir}}/sub'
        [made] [0]
        make: Leaving directory '{{dir}}/sub'
    writes: [sub/made.mk]
