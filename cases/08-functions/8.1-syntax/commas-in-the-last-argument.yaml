section: 8.1
rule: Commas after the last argument that a function takes belong to that argument.
basis: observed
cases:
  - name: text-functions
    makefile: |
      all:
      	@echo '$(subst a,b,a,a) $(patsubst a%,%,a1,a2) $(findstring b,a,b) $(filter %b,a,b) $(filter-out c,a,b) $(word 1,a,b) $(wordlist 1,1,a,b)'
    expect:
      stdout: |
        b,b 1,a2 b a,b a,b a,b a,b
  - name: file-name-functions
    makefile: |
      all:
      	@echo '$(addsuffix .x,a,b) $(addprefix x,a,b) $(join a,b,c)'
    expect:
      stdout: |
        a,b.x xa,b ab,c
  - name: control-functions
    since: 4.0
    makefile: |
      all:
      	@echo '$(if ,a,b,c) $(foreach v,1,$(v),x) $(file >out,a,b)'
    expect:
      stdout: "b,c 1,x \n"
      files:
        out: |
          a,b
  - name: newer-functions
    since: 4.4
    makefile: |
      all:
      	@echo '$(let v,1,$(v),x) $(intcmp 2,1,a,b,c,d)'
    expect:
      stdout: |
        1,x c,d
