section: 4.4.3
rule: A final slash in a name without wildcards is dropped unless the file is a directory.
basis: observed
cases:
  - name: plain-file-and-fifo
    makefile: |
      all:
      	@echo '$(wildcard file/ pipe/ dir/ none/)'
    files: {file: "", pipe: {fifo: true}, dir: {dir: true}}
    expect:
      stdout: |
        file pipe dir/
