section: 3.3
rule: An `include` line may have extra blanks and a comment, needs a blank after the word, and is a recipe line if it begins with a tab.
cases:
  - name: blanks-and-a-comment
    cites: [3.3/2, 3.3/5, 3.3/6, 3.3/7, 6.6/3, 3.3/1, 3.3/10]
    makefile: |2
         include	 a.mk 	b.mk   # c.mk
      all:
      	@echo $(x)
    files:
      a.mk: |
        x += a
      b.mk: |
        x += b
    expect:
      stdout: |
        a b

  - name: tab-makes-it-a-recipe-line
    cites: [3.3/5, 9.3/5]
    makefile: |
      all:
      	include part.mk
    args: [-n]
    expect:
      stdout: |
        include part.mk

  - name: blank-is-required
    cites: [3.3/6, 3.3/8, B/11, 3.3/1]
    makefile: |
      name = part.mk
      include $(name)
      all: ; @echo $(x)
    files:
      part.mk: |
        x = read
    steps:
      - expect:
          stdout: |
            read
      - makefile: |
          name = part.mk
          include$(name)
          all: ; @echo $(x)
        expect:
          stderr: |
            Makefile:2: *** missing separator.  Stop.
          status: 2

  - name: as-the-name-of-a-variable-or-target
    basis: observed
    since: 3.82
    makefile: |
      include = value
      include: ; @echo $@ $(include)
    expect:
      stdout: |
        include value
