section: 5.1.2
rule: A recipe is expanded only after every makefile has been read.
cases:
  - name: later-assignment-wins
    cites: [5.1.2/2, 6/5, 6.2.2/4]
    makefile: |
      v := early
      all:
      	@echo $(v)
      v := late
    expect:
      stdout: |
        late
  - name: semicolon-recipe-too
    cites: [5.1.2/2, 3.7/20, 6/5, 6.2.2/4]
    makefile: |
      v := early
      all: ; @echo $(v)
      v := late
    expect:
      stdout: |
        late
  - name: value-from-a-later-makefile
    cites: [5.1.2/2, 3.2/11, 3.2/12, 3.2/10]
    makefile: |
      all:
      	@echo $(v)
    files:
      more.mk: |
        v = second file
    args: [-f, Makefile, -f, more.mk]
    expect:
      stdout: |
        second file
