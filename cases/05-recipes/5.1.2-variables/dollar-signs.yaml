section: 5.1.2
rule: One dollar sign refers to a make variable; two give the shell a dollar sign.
cases:
  - name: same-name-in-both
    cites: [5.1.2/4, 5.1.2/5, 6.1/9]
    makefile: |
      v = make
      all:
      	v=shell; echo $v $$v $${v}
    expect:
      stdout: |
        v=shell; echo make $v ${v}
        make shell shell
  - name: single-dollar-takes-one-letter
    cites: [5.1.2/3, 5.1.2/5, 6.5/12, 6.1/9]
    makefile: |
      all:
      	@name=x; echo $name
    expect:
      stdout: |
        ame
  - name: quotes-and-backslash-do-not-protect
    cites: [5.1.2/1, 5.1.2/4, 5.1/4]
    makefile: |
      v = value
      all:
      	@printf '%s\n' '$(v)' '\$(v)'
    expect:
      stdout: |
        value
        \value
  - name: four-dollars
    cites: [5.1.2/3, 5.1.2/4]
    makefile: |
      all:
      	@echo '$$$$'
    expect:
      stdout: |
        $$
  - name: result-is-not-expanded-again
    cites: [5.1.2/3, 5.1.2/4, 6.2.2/5, 6.2.2/4]
    makefile: |
      v = wrong
      w := $$(v)
      all:
      	@echo '$(w)'
    expect:
      stdout: |
        $(v)
  - name: loop-over-a-make-list
    cites: [5.1.2/4, 5.1.2/6, 5.1.1/7, 5.2/1, 5.1.1/5]
    since: 3.82
    makefile: |
      pets = cat dog
      all:
      	for p in $(pets); do \
      	  echo "<$$p>"; \
      	done
    expect:
      stdout: |
        for p in cat dog; do \
          echo "<$p>"; \
        done
        <cat>
        <dog>
