section: 4.4.1
rule: Make expands a wildcard from a variable in the prerequisites, and the shell expands it in the recipe.
cites: [4.4.1/3, 4.4.1/9, 4.4.1/10, 10.5.3/26]
cases:
  - name: shell-sees-a-later-file
    makefile: |
      pages = *.t
      all: $(pages)
      	@touch b.t
      	@echo $^ / $(pages)
    files: {a.t: ""}
    expect:
      stdout: |
        a.t / a.t b.t
    writes: [b.t]
