section: 3.1.1
rule: A dollar sign before the backslash-newline splits a line and adds no space.
cases:
  - name: in-both-flavors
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
    makefile: |
      all: note$\
           book
      notebook:
      	@echo $@
    expect:
      stdout: |
        notebook

  - name: it-is-a-reference-to-the-name-space
    basis: observed
    makefile: |
      x = sun$\
          flower
      all:
      	@echo '[$(value x)]'
    expect:
      stdout: |
        [sun$ flower]
