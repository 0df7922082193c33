section: 3.3
rule: The names after `include` are plain files, looked for in the standard directories too.
basis: observed
cases:
  - name: usr-include-is-searched
    basis: manual
    makefile: |
      all: ; @test '$(sort $(filter /usr/include,$(.INCLUDE_DIRS)))' = '$(wildcard /usr/include)' && echo agreed
    expect:
      stdout: |
        agreed
  - name: parentheses-are-no-archive
    since: 3.82
    makefile: |
      include lib(one two)
      all: ; @echo '$(v)'
    files:
      "lib(one": |
        v += 1
      "two)": |
        v += 2
    expect:
      stdout: |
        1 2
