section: 4.5.4
rule: Directory search changes the automatic variables, and never the text of a recipe.
cases:
  - name: written-name-stays
    cites: [4.5.4/1, 4.5.4/3, 4.5.4/8, 4.5.1/3, 5.2/1]
    makefile: |
      VPATH = lib
      out: in ; echo in $<
    files:
      lib/in: ""
    expect:
      stdout: |
        echo in lib/in
        in lib/in

  - name: every-list-has-the-folders
    cites: [4.5.4/4, 4.5.3/8, 10.5.3/20, 10.5.3/31, 10.5.3/18, 4.5.1/3, 4.2/15, 10.5.3/29, 4.5.1/6]
    makefile: |
      VPATH = one two
      out: a b a ; @echo '[$@] [$<] [$^] [$+] [$?]'
    files:
      out: {age: 20}
      one/a: {age: 30}
      two/b: {age: 10}
    expect:
      stdout: |
        [out] [one/a] [one/a two/b] [one/a two/b one/a] [two/b]

  - name: folder-and-file-parts
    cites: [4.5.3/8, 10.5.3/59, 4.5.1/3]
    makefile: |
      VPATH = lib/sub
      out: in ; @echo '[$(<D)] [$(<F)]'
    files:
      lib/sub/in: ""
    expect:
      stdout: |
        [lib/sub] [in]

  - name: both-names-of-one-file
    cites: [4.5.1/10, 10.5.3/29, 10.5.3/31, 10.5.3/26]
    makefile: |
      VPATH = lib
      out: in lib/in ; @echo '[$^] [$+]'
    files:
      lib/in: ""
    expect:
      stdout: |
        [lib/in] [lib/in lib/in]
