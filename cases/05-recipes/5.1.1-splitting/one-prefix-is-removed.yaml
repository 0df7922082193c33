section: 5.1.1
rule: One recipe prefix character at the start of a continuation line is removed, and nothing else.
cases:
  - name: second-tab-stays
    cites: [5.1.1/5, 5.1.1/7]
    makefile: |
      all:
      	@printf '%s\n' 'a\
      		b\
      			c'
    expect:
      stdout: |
        a\
        	b\
        		c
  - name: spaces-stay
    cites: [5.1.1/5, 5.1.1/7]
    makefile: |
      all:
      	@echo "a\
         b"
    expect:
      stdout: |
        a   b
  - name: tab-after-a-space-stays
    cites: [5.1.1/5, 5.1.1/7]
    makefile: |
      all:
      	@echo "a\
       	b"
    expect:
      stdout: |
        a 	b
  - name: other-prefix-is-removed
    cites: [5.1.1/5, 5.1.1/7, 6.14/21]
    since: 3.82
    makefile: |
      .RECIPEPREFIX = >
      all:
      >@echo "a\
      >b"
    expect:
      stdout: |
        ab
  - name: tab-stays-under-another-prefix
    cites: [5.1.1/5, 5.1.1/7, 6.14/21]
    since: 3.82
    makefile: |
      .RECIPEPREFIX = >
      all:
      >@echo "a\
      	b"
    expect:
      stdout: |
        a	b
