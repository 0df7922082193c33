section: 4.2
rule: A file whose time cannot be read counts as missing.
basis: observed
cases:
  - name: link-to-itself
    makefile: |
      loop:
      	@echo remade
    files: {loop: {symlink: loop}}
    expect:
      stdout: |
        remade
      stderr: |
        make: stat: loop: Too many levels of symbolic links
        make: stat: loop: Too many levels of symbolic links
