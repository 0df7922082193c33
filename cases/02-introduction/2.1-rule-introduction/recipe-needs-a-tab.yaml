section: 2.1
rule: A recipe line begins with a tab; spaces do not serve.
cases:
  - name: spaces-are-an-error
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
    since: 3.82
    makefile: |
      .RECIPEPREFIX = >
      all:
      >@echo arrow
    expect:
      stdout: |
        arrow
