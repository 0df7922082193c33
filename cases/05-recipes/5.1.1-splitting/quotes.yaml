section: 5.1.1
rule: >-
  The default shell keeps a backslash and newline within single quotes and drops them within double
  quotes.
cases:
  - name: single
    makefile: |
      all:
      	@printf '%s\n' 'red \
      	green'
    expect:
      stdout: |
        red \
        green
  - name: double
    makefile: |
      all:
      	@printf '%s\n' "red \
      	green"
    expect:
      stdout: |
        red green
  - name: both-in-a-compound-command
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
