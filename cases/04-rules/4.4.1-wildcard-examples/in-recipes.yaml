section: 4.4.1
rule: Wildcards in a recipe are left to the shell.
cases:
  - name: echoed-unexpanded
    cites: [4.4/14, 4.4.1/1, 4.4.1/2, 5.2/1]
    makefile: |
      tidy: ; rm *.bak
    files:
      a.bak: ""
      b.bak: ""
      keep: ""
    expect:
      stdout: |
        rm *.bak
      absent: [a.bak, b.bak]

  - name: sees-files-made-during-the-run
    cites: [4.4/14, 4.4.1/1]
    makefile: |
      all:
      	@touch b.t
      	@echo *.t '*.t'
    files:
      a.t: ""
    expect:
      stdout: |
        a.t b.t *.t
    writes: [b.t]
