section: 4.2
rule: A file whose time cannot be read counts as missing.
basis: quirk
cases:
  - name: link-to-itself
    note: A link to itself is a damaged tree, and another make may as well stop or say nothing.
    makefile: |
      loop:
      	@echo remade
    files: {loop: {symlink: loop}}
    expect:
      stdout: |
        remade
      stderr: |
        make: stat: loop: {{any}}
        make: stat: loop: {{any}}
