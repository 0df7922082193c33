section: 2.1
rule: A recipe line begins with a tab; spaces do not serve.
cases:
  - name: spaces-are-an-error
    cites: [2.1/8, B/14, B/15, B/11, B/12]
    makefile: |
      all:
      	@echo tab
    steps:
      - expect:
          stdout: |
            tab
      - makefile: |
          all:
              @echo spaces
        expect:
          stderr: |
            Makefile:2: *** missing separator.  Stop.
          status: 2

  - name: space-before-the-tab
    cites: [2.1/8, 2.2/15, B/11, 9.8/85]
    makefile: |
      all:
      	 echo tab then space
    steps:
      - args: [-s]
        expect:
          stdout: |
            tab then space
      - makefile: |
          all:
           	echo space then tab
        args: [-s]
        expect:
          stderr: |
            Makefile:2: *** missing separator.  Stop.
          status: 2

  - name: another-prefix
    cites: [2.1/10, 6.14/21]
    since: 3.82
    makefile: |
      .RECIPEPREFIX = >
      all:
      >@echo arrow
    expect:
      stdout: |
        arrow
