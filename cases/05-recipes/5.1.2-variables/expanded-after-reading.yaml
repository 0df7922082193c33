section: 5.1.2
rule: A recipe is expanded only after every makefile has been read.
cases:
  - name: later-assignment-wins
    makefile: |
      v := early
      all:
      	@echo $(v)
      v := late
    expect:
      stdout: |
        late
  - name: semicolon-recipe-too
    makefile: |
      v := early
      all: ; @echo $(v)
      v := late
    expect:
      stdout: |
        late
  - name: value-from-a-later-makefile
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
