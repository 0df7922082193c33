section: 5.1.1
rule: One recipe prefix character at the start of a continuation line is removed, and nothing else.
cites: [5.1.1/5, 5.1.1/7]
cases:
  - name: second-tab-stays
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
    makefile: |
      all:
      	@echo "a\
         b"
    expect:
      stdout: |
        a   b
  - name: tab-after-a-space-stays
    makefile: |
      all:
      	@echo "a\
       	b"
    expect:
      stdout: |
        a 	b
  - name: other-prefix-is-removed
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
    since: 3.82
    makefile: |
      .RECIPEPREFIX = >
      all:
      >@echo "a\
      	b"
    expect:
      stdout: |
        a	b
