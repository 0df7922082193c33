section: 5.1
rule: Every recipe line begins with a tab.
cites: [5.1/5, B/11, B/14, 9/7]
cases:
  - name: spaces-do-not-count
    makefile: |
      all:
      	@echo tabbed
    steps:
      - expect:
          stdout: |
            tabbed
      - makefile: |
          all:
              @echo spaced
        expect:
          stderr: |
            Makefile:2: *** missing separator.  Stop.
          stderr_has: [Makefile]
          status: 2
  - name: space-before-the-tab
    makefile: |
      all:
      	@echo one
    steps:
      - expect:
          stdout: |
            one
      - makefile: |
          all:
          	@echo one
           	@echo two
        expect:
          stderr: |
            Makefile:3: *** missing separator.  Stop.
          status: 2
  - name: further-blanks-are-dropped
    basis: quirk
    note: The case pins only the blanks at the start of an echoed line.
    rule: Blanks after the first tab are not part of the command that is printed.
    makefile: |
      all:
      		echo tabs
      	   echo spaces
    expect:
      stdout: |
        echo tabs
        tabs
        echo spaces
        spaces
  - name: last-line-without-newline
    rule: The last recipe line of a file needs no newline.
    basis: observed
    files:
      gen.mk: |
        all:
        	@printf 'last:\n\t@echo unterminated' >Makefile
    steps:
      - args: [-f, gen.mk]
        expect: {}
        writes: [Makefile]
      - expect:
          stdout: |
            unterminated
