section: 6
rule: Names that differ only in case are different variables.
cases:
  - name: three-spellings
    cites: [6/11, 6/12, 6.5/12]
    makefile: |
      tool = 1
      TOOL = 2
      Tool = 3
      all:
      	@echo '[$(tool)] [$(TOOL)] [$(Tool)] [$(tOOL)]'
    expect:
      stdout: |
        [1] [2] [3] []
  - name: command-line-in-other-case
    cites: [6/11, 9.5/1, 6.5/12]
    makefile: |
      mode = file
      all:
      	@echo '[$(mode)] [$(MODE)]'
    args: [MODE=cli]
    expect:
      stdout: |
        [file] [cli]
