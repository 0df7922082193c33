section: 5.1.1
rule: >-
  The default shell keeps a backslash and newline within single quotes and drops them within double
  quotes.
cases:
  - name: single
    cites: [5.1.1/5, 5.1.1/11, 5.1.1/12, 5.1.1/7]
    makefile: |
      all:
      	@printf '%s\n' 'red \
      	green'
    expect:
      stdout: |
        red \
        green
  - name: double
    cites: [5.1.1/5, 5.1.1/11, 5.1.1/12, 5.1.1/7]
    makefile: |
      all:
      	@printf '%s\n' "red \
      	green"
    expect:
      stdout: |
        red green
  - name: both-in-a-compound-command
    cites: [5.1.1/5, 5.1.1/10, 5.1.1/11, 5.1.1/7]
    makefile: |
      all:
      	@printf '%s\n' 'a\
      	b' && printf '%s\n' "c\
      	d"
    expect:
      stdout: |
        a\
        b
        cd
