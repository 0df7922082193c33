section: 3.1.1
rule: A dollar sign before the backslash-newline splits a line and adds no space.
cases:
  - name: in-both-flavors
    cites: [3.1.1/11, 3.1.1/12, 3.1.1/13, 3.1.1/14]
    makefile: |
      simple := sun$\
                flower
      recursive = rain$\
      	bow$\
      	s
      all:
      	@echo '[$(simple)] [$(recursive)]'
    expect:
      stdout: |
        [sunflower] [rainbows]

  - name: in-a-prerequisite
    cites: [3.1.1/11, 3.1.1/12, 3.1.1/13, 3.1.1/14, 10.5.3/12]
    makefile: |
      all: note$\
           book
      notebook:
      	@echo $@
    expect:
      stdout: |
        notebook

  - name: it-is-a-reference-to-the-name-space
    basis: quirk
    note: This shows how the unexpanded value is stored. GNU make's development tree has changed that, and the expansion is the same.
    makefile: |
      x = sun$\
          flower
      all:
      	@echo '[$(value x)]'
    expect:
      stdout: |
        [sun$ flower]
