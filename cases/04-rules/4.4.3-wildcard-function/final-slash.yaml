section: 4.4.3
rule: A final slash in a name without wildcards is dropped unless the file is a directory.
basis: quirk
cases:
  - name: plain-file-and-fifo
    note: The C library drops a final slash after a file that is no directory, where a shell would match nothing.
    makefile: |
      all:
      	@echo '$(wildcard file/ pipe/ dir/ none/)'
    files: {file: "", pipe: {fifo: true}, dir: {dir: true}}
    expect:
      stdout: |
        file pipe dir/
