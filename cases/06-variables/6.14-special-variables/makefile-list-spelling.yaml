section: 6.14
rule: "`MAKEFILE_LIST` holds each name as the path by which the file was opened."
cites: [6.14/2, 9.1/1]
cases:
  - name: found-in-an-include-directory
    basis: observed
    since: 4.3
    makefile: |
      include a.mk
      all:
      	@echo '[$(MAKEFILE_LIST)]'
    files:
      inc/a.mk: ""
    args: [-I, inc]
    expect:
      stdout: |
        [Makefile inc/a.mk]
  - name: leading-dot-slash-is-dropped
    basis: observed
    since: 4.3
    makefile: |
      include ./a.mk
      all:
      	@echo '[$(MAKEFILE_LIST)]'
    files:
      a.mk: ""
    args: [-f, ./Makefile]
    expect:
      stdout: |
        [Makefile a.mk]
  - name: dollar-in-a-name
    since: 4.3
    files:
      "a$b.mk": |
        all:
        	@echo '[$(MAKEFILE_LIST)]'
    args: [-f, "a$b.mk"]
    expect:
      stdout: |
        [a$b.mk]
