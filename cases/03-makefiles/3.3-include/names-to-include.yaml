section: 3.3
rule: The names after `include` are plain files, looked for in the standard directories too.
cases:
  - name: usr-include-is-searched
    cites: [3.3/17, 3.3/18, 8.2/32, 8.2/39, 4.4.3/4]
    makefile: |
      all: ; @test '$(sort $(filter /usr/include,$(.INCLUDE_DIRS)))' = '$(wildcard /usr/include)' && echo agreed
    expect:
      stdout: |
        agreed
  - name: parentheses-are-no-archive
    cites: [3.3/6, 11.1/3, 6.6/3, 3.3/1]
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
